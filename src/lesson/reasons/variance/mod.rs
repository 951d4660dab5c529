//! With the same jobs, only the variance of the load tells two costs apart.

mod figure;

use super::shared::variance::{HALF_VAR_G, Variance, difference};
use super::{Pages, Reason, ReasonPage, StandIn, Woven};
use crate::draw::theme::Tone;
use crate::lesson::subject::Subject;
use crate::maths::symbols::{F, G, MEAN_LOAD, PATTERN_COST, SQUARES};
use crate::maths::tex;
use crate::proof::Column;
use crate::text::Number;

pub use self::figure::Figure;

pub const REASONS: &[Reason] = &[Reason {
    id: "why-variance",
    question: "Why can the same jobs cost more?",
    offered_by: &["start-compatible"],
    woven: Woven::Before(&["start-structure", "worst"]),
    per_machine: true,
    stand_in: StandIn::TOUR,
    pages,
}];

fn pages(subject: &Subject) -> Pages {
    let (f, g) = (&subject.proof.start.f, &subject.proof.start.g);
    subject.require(f.cost() != g.cost(), "costs the same after the rounding")?;
    let figure = Figure(Variance::of([(format!("input {G}"), g), (format!("output {F}"), f)]));
    let (mean, of_f) = (Number::amount(&g.integral(Column::load)), tex!(r"\frac{\operatorname{Var} f}{2}"));
    Ok(vec![
        ReasonPage::new("Only unevenness can cost more", figure, 2.4)
            .says(
                format!("A pattern costs {PATTERN_COST}. With the same jobs, {F} and {G} have the same mean {SQUARES} and the same mean load, {MEAN_LOAD} = {mean}. They differ only in the variance of the load."),
                format!("An overline is a mean over the width, and {}.", tex!(r"\overline{S^2} = (\overline{S})^2 + \text{Var}")),
            )
            .claims(difference(tex!(r"\operatorname{cost} f - \operatorname{cost} g"), [(f, of_f, Tone::Orange), (g, HALF_VAR_G, Tone::Blue)])),
    ])
}
