//! Why h never exceeds (1 + √2)/2 (Lemma 4.9).

mod figure;

use super::claim::{ClaimLine, EQUALS, MINUS, PLUS};
use super::shared::heaviest_part;
use super::{Pages, Reason, ReasonPage, StandIn, Woven};
use crate::Exact;
use crate::draw::theme::Tone;
use crate::lesson::subject::Subject;
use crate::maths::symbols::{F, G, GAMMA, H, RHO, RHO_IS};
use crate::maths::{Formula, tex};
use crate::proof::{PEAK, Part};
use crate::rounding::GUARANTEE;
use crate::story::proof::Tale;
use crate::text::Number;

pub use self::figure::Figure;

pub const REASONS: &[Reason] = &[
    Reason {
        id: "why-peak-room",
        question: "Why is this the top, and what follows?",
        offered_by: &["peak"],
        woven: Woven::Before(&["peak"]),
        per_machine: true,
        stand_in: StandIn::EVERY_STEP,
        pages: room,
    },
    Reason {
        id: "why-peak",
        question: "Why is the room never negative?",
        offered_by: &["peak"],
        woven: Woven::Before(&["peak"]),
        per_machine: true,
        stand_in: StandIn::EVERY_STEP,
        pages: squares,
    },
];

const ROOM: Formula = tex!(r"\rho \operatorname{cost} g - \operatorname{cost} f");

const ROOM_MEANS: &str = "how far f stays under the bound";

/// A cost with √2 in it, for a solid whose size squared is `square`. A tiny one is rounding error, and shows as 0.
fn irrational(value: f64, square: f64) -> Number {
    if value.abs() < 1e-12 * square { Number::amount(&Exact::ZERO) } else { Number::computed(value) }
}

fn room(subject: &Subject) -> Pages {
    let Part { gamma, cost_f, cost_g, .. } = heaviest_part(subject)?;
    let (t, lambda, square) = (&subject.proof.t, &subject.proof.lambda, gamma.square().to_f64());
    let (cross, spare) = (t * gamma * lambda, GUARANTEE - 1.0);
    let solid = spare * t.to_f64() * square;
    let liquid = (spare + t.to_f64()) * (lambda.square().half() / (Exact::ONE - t)).to_f64();
    let room = irrational(GUARANTEE * cost_g.to_f64() - cost_f.to_f64(), square);
    Ok(vec![
        ReasonPage::new("The room under the bound", Figure::Room([solid, cross.to_f64(), liquid]), 2.0)
            .says(
                format!("To bound {H} by {RHO_IS}, take the cost of {F} from {RHO} times that of {G}: the room. Only one of its terms is negative. The other two must always cover it."),
                format!("Lemma 4.9. Here {GAMMA} = {}.", Number::amount(gamma)),
            )
            .claims(
                ClaimLine::new()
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
fn slack(tale: &Tale, [t, r]: [f64; 2]) -> [f64; 2] {
    let scale = GUARANTEE * tale.parts.first().map_or(1.0, |part| part.gamma.value).powi(2);
    [t * (r - PEAK[1]).powi(2), (r * (t - PEAK[0])).powi(2) / (1.0 - t)].map(|square| scale * square)
}

/// The claim of [`squares`] at a point, which the reader may move.
fn identity(tale: &Tale, [t, r]: [f64; 2]) -> ClaimLine {
    let square = tale.parts.first().map_or(1.0, |part| part.gamma.value).powi(2);
    let (cost_f, cost_g) = (t + t * r + r * r / 2.0, t + r * r / (2.0 * (1.0 - t)));
    let number = |value: f64| irrational(value, square);
    let [first, second] = slack(tale, [t, r]).map(number);
    ClaimLine::new()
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

fn squares(subject: &Subject) -> Pages {
    let gamma = &heaviest_part(subject)?.gamma;
    let tale = &subject.story.proof;
    Ok(vec![
        ReasonPage::new("Two squares are never negative", Figure::Squares { climbs: false }, 1.4)
            .says(
                format!("The room is a sum of two squares, each with a factor that is never negative. One is centred on {}, and the other on {}. So {} all over the map.", tex!(r"\lambda/\gamma = \sqrt2-1"), tex!(r"t^* = 1-1/\sqrt2"), tex!(r"h \le \rho")),
                format!("Lemma 4.9. To check it, complete the square in {GAMMA}. The numbers are the ring’s, for {GAMMA} = {}.", Number::amount(gamma)),
            )
            .claims(identity(tale, [tale.t.value, (&subject.proof.lambda / gamma).to_f64()])),
        ReasonPage::new("Both squares vanish at the peak", Figure::Squares { climbs: true }, 2.6)
            .says(
                format!("Each square is 0 along the line of its colour. Where the two cross, there is no room left, and {}. So no smaller number bounds {H}.", tex!(r"h = \rho")),
                "Lemma 4.10 builds instances whose worst output comes as near to it as one likes.",
            )
            .claims(identity(tale, PEAK)),
    ])
}
