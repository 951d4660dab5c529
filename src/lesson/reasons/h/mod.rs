//! The formula h for the ratio, and why one size of solid is enough (Lemma 4.9).

mod figure;

use super::claim::{AT_MOST, ClaimLine, EQUALS, PLUS};
use super::shared::average::{RatioAverage, WeightedRatio};
use super::shared::{heaviest_part, ratio};
use super::{Pages, Reason, ReasonPage, StandIn, Woven};
use crate::Exact;
use crate::draw::theme::Tone;
use crate::lesson::subject::Subject;
use crate::maths::symbols::{
    COST_F, COST_G, COST_RATIO, DEPTH_IN_G, F, G, GAMMA, H, LAMBDA, LAMBDA_OVER_GAMMA, T,
};
use crate::maths::tex;
use crate::proof::Part;
use crate::text::Number;

pub use self::figure::Figure;

pub const REASONS: &[Reason] = &[
    Reason {
        id: "why-h",
        question: "Why this formula?",
        offered_by: &["surface"],
        woven: Woven::Before(&["surface"]),
        per_machine: true,
        stand_in: StandIn::EVERY_STEP,
        pages: areas,
    },
    Reason {
        id: "why-h-mix",
        question: "Why is one size enough?",
        offered_by: &["split"],
        woven: Woven::Before(&["surface"]),
        per_machine: true,
        stand_in: StandIn::EVERY_STEP,
        pages: mixture,
    },
];

fn areas(subject: &Subject) -> Pages {
    let (Part { gamma, cost_f, cost_g, .. }, t, lambda) =
        (heaviest_part(subject)?, &subject.proof.t, &subject.proof.lambda);
    let (tale, triangle) = (&subject.story.proof, lambda.square().half());
    let solid = |line: ClaimLine| {
        line.sign(EQUALS)
            .term(
                Tone::Blue,
                tex!(r"t\gamma^2"),
                &(t * gamma.square()),
                "the solid’s own square, with the chance t",
            )
            .sign(PLUS)
    };
    Ok(vec![
        ReasonPage::new("The cost of f, area by area", Figure::Areas { of_f: true }, 2.2)
            .says(
                format!("Cost is area, and liquid makes the staircase a slope. With the chance {T}, a pattern of {F} pays a square, a rectangle and a triangle; otherwise only the triangle."),
                format!("Lemma 4.9. Here {T} = {}, {GAMMA} = {} and {LAMBDA} = {}.", tale.t, Number::amount(gamma), tale.lambda),
            )
            .claims(
                solid(ClaimLine::new().term(None, COST_F, cost_f, "the mean cost of the two patterns"))
                    .term(Tone::Orange, tex!(r"t\gamma\lambda"), &(t * gamma * lambda), "the liquid waiting for the solid, with the chance t")
                    .sign(PLUS)
                    .term(Tone::Green, tex!(r"\frac{\lambda^2}{2}"), &triangle, "the liquid waiting for itself, in both patterns"),
            ),
        ReasonPage::new("The cost of g, and the ratio h", Figure::Areas { of_f: false }, 2.2)
            .says(
                format!("In {G} the solid stands alone. The same liquid has only the width {}, so it is {DEPTH_IN_G} deep. The cost of {F} over this cost is {H} = {}.", tex!(r"1-t"), Number::ratio(cost_f, cost_g)),
                format!("Lemma 4.9. Scaling all sizes leaves {H} as it is, so only {T} and {LAMBDA_OVER_GAMMA} matter."),
            )
            .claims(
                solid(ClaimLine::new().term(None, COST_G, cost_g, "the mean cost of the two patterns")).term(
                    Tone::Green,
                    tex!(r"\frac{\lambda^2}{2(1-t)}"),
                    &(&triangle / (Exact::ONE - t)),
                    "the deeper liquid’s triangle, with the chance 1 − t",
                ),
            ),
    ])
}

fn mixture(subject: &Subject) -> Pages {
    let parts = &subject.proof.parts;
    subject.require(parts.len() > 1, "has solids of one size only")?;
    let highest = (0..parts.len()).max_by_key(|&at| &parts[at].cost_f / &parts[at].cost_g).unwrap_or(0);
    let share = |(at, part): (usize, &Part)| WeightedRatio {
        name: format!("{GAMMA} = {}", Number::amount(&part.gamma)).into(),
        weight: (&part.weight * &part.cost_g).to_f64(),
        ratio: Number::ratio(&part.cost_f, &part.cost_g),
        tone: (at == highest).then_some(Tone::Orange),
    };
    let (parts, whole): (Vec<WeightedRatio>, _) =
        (parts.iter().enumerate().map(share).collect(), ratio(&subject.proof.level_g));
    let most = parts[highest].ratio.clone();
    let average = RatioAverage {
        parts,
        level: ("the pair".into(), whole.clone(), Tone::Blue),
        width_means: format!("the cost of {G}").into(),
        shows_guarantee: false,
    };
    Ok(vec![
        ReasonPage::new("A mixture is no worse than its worst part", Figure::Average(average), 1.8)
            .says(
                format!("Give each size {GAMMA} a pair of its own, with the same {T} and {LAMBDA}. Both costs are means over those pairs, so the ratio is an average of their ratios {H}, and cannot pass the highest."),
                format!("Lemma 4.9. It is enough, then, to bound {H} for a single size."),
            )
            .claims(
                ClaimLine::new()
                    .term(Tone::Blue, COST_RATIO, whole, "the ratio of the whole pair")
                    .sign(AT_MOST)
                    .term(Tone::Orange, tex!(r"\max_\gamma h"), most, "the highest ratio of a part"),
            ),
    ])
}
