//! The smallest reason, to be copied for a new one. It is compiled only into the tests.

mod figure;

pub use self::figure::Figure;
use super::claim::{AT_MOST, ClaimLine};
use super::{Pages, Reason, ReasonPage, StandIn, Woven};
use crate::draw::theme::Tone;
use crate::lesson::subject::Subject;
use crate::maths::symbols::{COST_F, COST_G};

pub const REASONS: &[Reason] = &[Reason {
    id: "why-template",
    question: "What does the rounding lose?",
    offered_by: &["tight-list"],
    woven: Woven::Never,
    per_machine: true,
    stand_in: StandIn::TOUR,
    pages,
}];

fn pages(subject: &Subject) -> Pages {
    let (input, output) = (subject.proof.start.g.cost(), subject.proof.start.f.cost());
    subject.require(input < output, "loses nothing in the rounding")?;
    let figure = Figure { costs: [input.to_f64(), output.to_f64()] };
    Ok(vec![
        ReasonPage::new("The output costs more", figure, 1.0)
            .says(format!("On {}, the output costs more than the input.", subject.machine_name()), "§3.")
            .claims(
                ClaimLine::new()
                    .term(Tone::Blue, COST_G, &input, "the cost of the input")
                    .sign(AT_MOST)
                    .term(Tone::Orange, COST_F, &output, "the cost of the output"),
            ),
    ])
}
