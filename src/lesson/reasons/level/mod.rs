//! From the worst output to solids under liquid of one depth (Lemma 4.7).

mod figure;

use super::claim::{AT_LEAST, AT_MOST, CLOSE, ClaimLine, EQUALS, OPEN, PLUS, TIMES};
use super::page::Faint;
use super::shared::average::{RatioAverage, WeightedRatio};
use super::shared::ratio;
use super::shared::worst_output::first_and_last;
use super::{Pages, Reason, ReasonPage, StandIn, Woven};
use crate::Exact;
use crate::draw::theme::Tone;
use crate::lesson::subject::Subject;
use crate::maths::symbols::{COST_RATIO, F, G, LAMBDA, LOAD, M, OTHER_LOAD, SQUARES, WIDTH};
use crate::maths::tex;
use crate::text::Number;

pub use self::figure::Figure;

pub const REASONS: &[Reason] = &[
    Reason {
        id: "why-level",
        question: "What is the aim?",
        offered_by: &["liquify-m"],
        woven: Woven::Before(&["liquify-m", "liquify"]),
        per_machine: true,
        stand_in: StandIn::EVERY_STEP,
        pages: aim,
    },
    Reason {
        id: "why-level-melt",
        question: "Why can melting not lower the ratio?",
        offered_by: &["liquify-why", "liquify"],
        woven: Woven::Before(&["level-f"]),
        per_machine: true,
        stand_in: StandIn::EVERY_STEP,
        pages: melt,
    },
    Reason {
        id: "why-level-pump",
        question: "Why does levelling f add cost?",
        offered_by: &["level-f"],
        woven: Woven::Before(&["level-f"]),
        per_machine: true,
        stand_in: StandIn::EVERY_STEP,
        pages: pump,
    },
];

fn aim(subject: &Subject) -> Pages {
    let [_, last] = first_and_last(subject)?;
    Ok(vec![
        ReasonPage::new("The aim: liquid of one depth", Figure::Aim, 2.2)
            .says(
                format!("Split without end, a job is liquid: it adds to {LOAD}, but not to {SQUARES}. We want {F} simple enough for a formula: liquid {LAMBDA} deep everywhere, on at most one whole job, a solid."),
                "Lemma 4.7. Melting only the rests gives at most that much liquid, and melting everything at least that much.",
            )
            .claims(
                ClaimLine::about("every pattern", "the last")
                    .term(None, tex!(r"\text{rest}"), &last.rest(), "its liquid, if its largest job stays whole")
                    .sign(AT_MOST)
                    .term(Tone::Blue, LAMBDA, &subject.proof.lambda, "the depth that the liquid is to have")
                    .sign(AT_MOST)
                    .term(None, tex!(r"\text{load}"), &last.load(), "its liquid, if all its jobs melt"),
            ),
    ])
}

fn melt(subject: &Subject) -> Pages {
    let (before, after) = (&subject.proof.worst, &subject.proof.liquify);
    let (left, saved) = (after.g.cost(), before.g.cost() - after.g.cost());
    subject.require(saved.is_positive(), "has nothing to melt")?;
    subject.require(before.f.cost() > before.g.cost(), "loses nothing in the rounding")?;
    let new = tex!(r"\frac{\operatorname{cost} f - \delta}{\operatorname{cost} g - \delta}");
    let delta = tex!(r"\delta");
    let average = RatioAverage {
        parts: vec![
            WeightedRatio {
                name: "what remains".into(),
                weight: left.to_f64(),
                ratio: ratio(after),
                tone: Some(Tone::Orange),
            },
            WeightedRatio {
                name: format!("saved: {delta}").into(),
                weight: saved.to_f64(),
                ratio: Number::ratio(&saved, &saved),
                tone: None,
            },
        ],
        level: ("before".into(), ratio(before), Tone::Blue),
        width_means: format!("the cost of {G}").into(),
        shows_guarantee: false,
    };
    Ok(vec![
        ReasonPage::new("Melting cannot lower the ratio", Figure::Average(average), 1.8)
            .says(
                format!("Melting saves {F} and {G} the same {delta} = {}: a part with ratio 1. The old ratio, at least 1, is an average of that part and what remains, so what remains is no lower.", Number::amount(&saved)),
                "Fact 4.6. For a ratio below 1 there is nothing to prove.",
            )
            .claims(
                ClaimLine::new()
                    .term(Tone::Orange, new, ratio(after), "the ratio after melting")
                    .sign(AT_LEAST)
                    .term(Tone::Blue, COST_RATIO, ratio(before), "the ratio before"),
            ),
    ])
}

fn pump(subject: &Subject) -> Pages {
    let (columns, lambda) = (subject.proof.liquify.f.columns(), &subject.proof.lambda);
    let surplus = |at: usize| &columns[at].liquid - lambda;
    let by_area = |&at: &usize| surplus(at) * &columns[at].width;
    let [to, from] = [(0..columns.len()).min_by_key(by_area), (0..columns.len()).max_by_key(by_area)]
        .map(|at| at.unwrap_or(0));
    let depth = surplus(from).min(-surplus(to));
    subject.require(depth.is_positive(), "has no liquid to level in f")?;
    let width = (&columns[from].width).min(&columns[to].width);
    let (climb, square): (Exact, _) = (&depth * (columns[to].load() - columns[from].load()), depth.square());
    let figure = Figure::Pump { from, to, depth: depth.to_f64(), width: width.to_f64() };
    let too_faint = climb.is_zero().then(|| Faint {
        cause: subject.cause("pumps between equal loads"),
        title: "Onto a higher load, it adds more",
        caption: format!("The liquid climbs from {OTHER_LOAD} to a higher load {LOAD}. Besides the square {}, that adds the strip {}. Neither is ever negative.", tex!(r"d^2"), tex!(r"d(S-S')")),
    });
    Ok(vec![
        ReasonPage { too_faint, ..ReasonPage::new("The liquid of f is pumped uphill", figure, 2.4) }
            .says(
                format!("Left of {M} the liquid is a rest, at most {LAMBDA}; right of {M} it is a whole load, at least {LAMBDA}. So it moves left, where loads are no lower: a depth {} goes from {OTHER_LOAD} to {}.", tex!(r"d"), tex!(r"S \ge S'")),
                format!("Lemma 4.7. This is one move. Each adds to the cost of {F}, and {G} is untouched."),
            )
            .claims(
                ClaimLine::new()
                    .term(None, tex!(r"\Delta \operatorname{cost} f"), &((&climb + &square) * width), "what this move adds to the cost of f")
                    .sign(EQUALS)
                    .term(None, WIDTH, Number::fraction(width), "the width of the liquid that moves")
                    .sign(TIMES)
                    .sign(OPEN)
                    .term(Tone::Orange, tex!(r"d(S-S')"), &climb, "its depth times the difference of the loads")
                    .sign(PLUS)
                    .term(Tone::Green, tex!(r"d^2"), &square, "its depth, squared")
                    .sign(CLOSE),
            ),
    ])
}
