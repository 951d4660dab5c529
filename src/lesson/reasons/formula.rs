//! The formula h, and why it never passes (1 + √2)/2 (Lemma 4.9).

use super::{Pages, ratio};
use crate::Exact;
use crate::draw::theme::Tone;
use crate::lesson::Reason;
use crate::lesson::claim::{AT_MOST, EQUALS, Line, MINUS, PLUS};
use crate::lesson::figure::{Blend, Figure, Share};
use crate::lesson::subject::Subject;
use crate::maths::symbols::{
    COST_F, COST_G, COST_RATIO, DEPTH_IN_G, F, G, GAMMA, H, LAMBDA, LAMBDA_OVER_GAMMA, RHO, RHO_IS, T,
};
use crate::maths::{Formula, tex};
use crate::proof::{PEAK, Part};
use crate::rounding::GUARANTEE;
use crate::story::proof::Tale;
use crate::text::Number;

/// The heaviest part, if it has both a solid and liquid.
fn heaviest<'a>(subject: &Subject<'a>) -> Result<&'a Part, String> {
    let part = subject.proof.parts.iter().rev().max_by_key(|part| &part.weight);
    part.filter(|_| subject.proof.lambda.is_positive()).ok_or_else(|| subject.lacks("has no liquid"))
}

pub fn areas(subject: &Subject) -> Pages {
    let (Part { gamma, cost_f, cost_g, .. }, t, lambda) =
        (heaviest(subject)?, &subject.proof.t, &subject.proof.lambda);
    let (tale, triangle) = (&subject.story.proof, lambda.square().half());
    let solid = |line: Line| {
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
        Reason::new("The cost of f, area by area", Figure::Areas { of_f: true }, 2.2)
            .says(
                format!("Cost is area, and liquid makes the staircase a slope. With the chance {T}, a pattern of {F} pays a square, a rectangle and a triangle; otherwise only the triangle."),
                format!("Lemma 4.9. Here {T} = {}, {GAMMA} = {} and {LAMBDA} = {}.", tale.t, Number::amount(gamma), tale.lambda),
            )
            .claims(
                solid(Line::new().term(None, COST_F, cost_f, "the mean cost of the two patterns"))
                    .term(Tone::Orange, tex!(r"t\gamma\lambda"), &(t * gamma * lambda), "the liquid waiting for the solid, with the chance t")
                    .sign(PLUS)
                    .term(Tone::Green, tex!(r"\frac{\lambda^2}{2}"), &triangle, "the liquid waiting for itself, in both patterns"),
            ),
        Reason::new("The cost of g, and the ratio h", Figure::Areas { of_f: false }, 2.2)
            .says(
                format!("In {G} the solid stands alone. The same liquid has only the width {}, so it is {DEPTH_IN_G} deep. The cost of {F} over this cost is {H} = {}.", tex!(r"1-t"), Number::ratio(cost_f, cost_g)),
                format!("Lemma 4.9. Scaling all sizes leaves {H} as it is, so only {T} and {LAMBDA_OVER_GAMMA} matter."),
            )
            .claims(
                solid(Line::new().term(None, COST_G, cost_g, "the mean cost of the two patterns")).term(
                    Tone::Green,
                    tex!(r"\frac{\lambda^2}{2(1-t)}"),
                    &(&triangle / (Exact::ONE - t)),
                    "the deeper liquid’s triangle, with the chance 1 − t",
                ),
            ),
    ])
}

pub fn mixture(subject: &Subject) -> Pages {
    let parts = &subject.proof.parts;
    subject.shows(parts.len() > 1, "has solids of one size only")?;
    let highest = (0..parts.len()).max_by_key(|&at| &parts[at].cost_f / &parts[at].cost_g).unwrap_or(0);
    let share = |(at, part): (usize, &Part)| Share {
        name: format!("{GAMMA} = {}", Number::amount(&part.gamma)),
        weight: (&part.weight * &part.cost_g).to_f64(),
        ratio: Number::ratio(&part.cost_f, &part.cost_g),
        tone: (at == highest).then_some(Tone::Orange),
    };
    let (parts, whole): (Vec<Share>, _) =
        (parts.iter().enumerate().map(share).collect(), ratio(&subject.proof.level_g));
    let most = parts[highest].ratio.clone();
    let blend = Blend {
        parts,
        level: ("the pair".into(), whole.clone(), Tone::Blue),
        across: format!("the cost of {G}"),
        bounded: false,
    };
    Ok(vec![
        Reason::new("A mixture is no worse than its worst part", Figure::Mixture(blend), 1.8)
            .says(
                format!("Give each size {GAMMA} a pair of its own, with the same {T} and {LAMBDA}. Both costs are means over those pairs, so the ratio is an average of their ratios {H}, and cannot pass the highest."),
                format!("Lemma 4.9. It is enough, then, to bound {H} for a single size."),
            )
            .claims(
                Line::new()
                    .term(Tone::Blue, COST_RATIO, whole, "the ratio of the whole pair")
                    .sign(AT_MOST)
                    .term(Tone::Orange, tex!(r"\max_\gamma h"), most, "the highest ratio of a part"),
            ),
    ])
}

const ROOM: Formula = tex!(r"\rho \operatorname{cost} g - \operatorname{cost} f");
const ROOM_MEANS: &str = "how far f stays under the bound";

/// A cost with √2 in it, for a solid whose square is `square`. At the peak a difference is rounding error.
fn irrational(value: f64, square: f64) -> Number {
    if value.abs() < 1e-12 * square { Number::amount(&Exact::ZERO) } else { Number::computed(value) }
}

pub fn room(subject: &Subject) -> Pages {
    let Part { gamma, cost_f, cost_g, .. } = heaviest(subject)?;
    let (t, lambda, square) = (&subject.proof.t, &subject.proof.lambda, gamma.square().to_f64());
    let (cross, spare) = (t * gamma * lambda, GUARANTEE - 1.0);
    let solid = spare * t.to_f64() * square;
    let liquid = (spare + t.to_f64()) * (lambda.square().half() / (Exact::ONE - t)).to_f64();
    let room = irrational(GUARANTEE * cost_g.to_f64() - cost_f.to_f64(), square);
    Ok(vec![
        Reason::new("The room under the bound", Figure::Room([solid, cross.to_f64(), liquid]), 2.0)
            .says(
                format!("To bound {H} by {RHO_IS}, take the cost of {F} from {RHO} times that of {G}: the room. Only one of its terms is negative. The other two must always cover it."),
                format!("Lemma 4.9. Here {GAMMA} = {}.", Number::amount(gamma)),
            )
            .claims(
                Line::new()
                    .term(Tone::Purple, ROOM, room, ROOM_MEANS)
                    .sign(EQUALS)
                    .term(Tone::Blue, tex!(r"(\rho-1)\, t\gamma^2"), Number::computed(solid), "what the bound spares on the solid’s square")
                    .sign(MINUS)
                    .term(Tone::Orange, tex!(r"t\gamma\lambda"), &cross, "the liquid waiting for the solid, which only f pays")
                    .sign(PLUS)
                    .term(Tone::Green, tex!(r"\frac{\rho-1+t}{2(1-t)}\, \lambda^2"), Number::computed(liquid), "what it spares on the liquid’s triangles"),
            ),
    ])
}

/// The two squares at a point (t, λ/γ) of the map, for the size of the heaviest part's solid.
pub fn slack(tale: &Tale, [t, r]: [f64; 2]) -> [f64; 2] {
    let scale = GUARANTEE * tale.parts.first().map_or(1.0, |part| part.gamma.value).powi(2);
    [t * (r - PEAK[1]).powi(2), (r * (t - PEAK[0])).powi(2) / (1.0 - t)].map(|square| scale * square)
}

/// The claim of [`squares`] at a point, which the reader may move.
pub fn identity(tale: &Tale, [t, r]: [f64; 2]) -> Line {
    let square = tale.parts.first().map_or(1.0, |part| part.gamma.value).powi(2);
    let (cost_f, cost_g) = (t + t * r + r * r / 2.0, t + r * r / (2.0 * (1.0 - t)));
    let number = |value: f64| irrational(value, square);
    let [first, second] = slack(tale, [t, r]).map(number);
    Line::new()
        .term(None, ROOM, number(square * (GUARANTEE * cost_g - cost_f)), ROOM_MEANS)
        .sign(EQUALS)
        .term(
            Tone::Blue,
            tex!(r"\rho\, t \big(\lambda - (\sqrt2-1)\gamma\big)^2"),
            first,
            "a square that is 0 where λ/γ = √2 − 1",
        )
        .sign(PLUS)
        .term(
            Tone::Orange,
            tex!(r"\rho\, \frac{\lambda^2 (t-t^*)^2}{1-t}"),
            second,
            "a square that is 0 where t = t*",
        )
}

pub fn squares(subject: &Subject) -> Pages {
    let gamma = &heaviest(subject)?.gamma;
    let tale = &subject.story.proof;
    Ok(vec![
        Reason::new("Two squares are never negative", Figure::Squares { climbs: false }, 1.4)
            .says(
                format!("Complete the square in {GAMMA}, using {}. What is left is a square too, as {} = {}. So {} all over the map.", tex!(r"\rho\,(\sqrt2-1) = 1/2"), tex!(r"\rho-1+t-2\rho\,t(1-t)"), tex!(r"2\rho\,(t-t^*)^2"), tex!(r"h \le \rho")),
                format!("Lemma 4.9. The numbers are the ring’s, for {GAMMA} = {}, and {}.", Number::amount(gamma), tex!(r"t^* = 1-1/\sqrt2")),
            )
            .claims(identity(tale, [tale.t.value, (&subject.proof.lambda / gamma).to_f64()])),
        Reason::new("Both squares vanish at the peak", Figure::Squares { climbs: true }, 2.6)
            .says(
                format!("Each square is 0 along the line of its colour. Where the two cross, there is no room left, and {}. So no smaller number bounds {H}.", tex!(r"h = \rho")),
                "Lemma 4.10 builds instances whose worst output comes as near to it as one likes.",
            )
            .claims(identity(tale, PEAK)),
    ])
}
