//! The proof's plan.

mod figure;

use super::claim::{AT_MOST, ClaimLine};
use super::shared::stages::{REAL_RATIO, SIMPLE_RATIO, Stages};
use super::{Pages, Reason, ReasonPage, StandIn, Woven};
use crate::draw::theme::Tone;
use crate::lesson::subject::Subject;
use crate::maths::symbols::{BOUND, COST_RATIO, F, G, H};
use crate::maths::tex;
use crate::text::wording::AUTHORS;

pub use self::figure::Figure;

pub const REASONS: &[Reason] = &[Reason {
    id: "why-plan",
    question: "Why reshape the pair?",
    offered_by: &["start"],
    woven: Woven::Before(&["start"]),
    per_machine: true,
    stand_in: StandIn::TOUR,
    pages,
}];

fn pages(subject: &Subject) -> Pages {
    let stages = Stages::of(subject)?;
    let [real, .., simple] = stages.ratios.clone();
    Ok(vec![
        ReasonPage::new("The plan of the proof", Figure(stages), 2.6)
            .says(
                format!("Take one machine, with input {G} and output {F}. Real pairs are too varied to bound. So each stage trades the pair for a simpler one whose ratio is no lower, until a formula {H} is left."),
                format!("§4 of {AUTHORS}. A ratio below 1 needs no proof."),
            )
            .claims(
                ClaimLine::new()
                    .term(Tone::Blue, COST_RATIO, real, REAL_RATIO)
                    .sign(AT_MOST)
                    .term(Tone::Purple, tex!(r"h(t, \gamma, \lambda)"), simple, SIMPLE_RATIO)
                    .sign(AT_MOST)
                    .bound(BOUND),
            ),
    ])
}
