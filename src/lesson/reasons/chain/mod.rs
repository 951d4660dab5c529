//! The chain of inequalities from the real ratio to the bound, and from one machine to the theorem.

mod figure;

use super::claim::{AT_MOST, ClaimLine, TIMES};
use super::shared::average::{RatioAverage, WeightedRatio};
use super::shared::stages::{REAL_RATIO, SIMPLE_RATIO, Stages};
use super::{Pages, Reason, ReasonPage, StandIn, Woven};
use crate::draw::theme::Tone;
use crate::lesson::subject::Subject;
use crate::lp::Certificate;
use crate::maths::symbols::{H, RHO, RHO_IS};
use crate::maths::tex;
use crate::text::Number;

pub use self::figure::Figure;

pub const REASONS: &[Reason] = &[
    Reason {
        id: "why-chain",
        question: "Why does that bound the real pair?",
        offered_by: &["peak"],
        woven: Woven::AtEnd,
        per_machine: true,
        stand_in: StandIn::TOUR,
        pages: proved,
    },
    Reason {
        id: "why-chain-2",
        question: "Why does that prove the theorem?",
        offered_by: &["peak"],
        woven: Woven::AtEnd,
        per_machine: false,
        stand_in: StandIn::FRACTIONAL,
        pages: theorem,
    },
];

fn proved(subject: &Subject) -> Pages {
    let stages = Stages::of(subject)?;
    let [real, worst, melted, simple] = stages.ratios.clone();
    Ok(vec![
        ReasonPage::new("The chain, from the real ratio to the bound", Figure::Stages(stages), 3.0)
            .says(
                format!("No step lowers the ratio, except that growing may lower one above 2, though not below 2. It ends at {}, so that never happened: the real ratio is at most {RHO} too.", tex!(r"h \le \rho < 2")),
                "Theorem 4.1. The steps: swap; melt, pump and part; grow, level and take the highest part.",
            )
            .claims(
                ClaimLine::new()
                    .term(Tone::Blue, tex!(r"\text{real}"), real, REAL_RATIO)
                    .sign(AT_MOST)
                    .term(Tone::Orange, tex!(r"\text{worst}"), worst, "the ratio when no swap is left")
                    .sign(AT_MOST)
                    .term(Tone::Green, tex!(r"\text{melted}"), melted, "the ratio with one solid a pattern, and liquid of one depth in f")
                    .sign(AT_MOST)
                    .term(Tone::Purple, H, simple, SIMPLE_RATIO)
                    .sign(AT_MOST)
                    .bound(RHO),
            ),
    ])
}

fn theorem(subject: &Subject) -> Pages {
    subject.require_lp()?;
    let (story, solution, rounding) = (subject.story, &subject.analysis.solution, &subject.analysis.rounding);
    let busy = story.machines.iter().zip(&rounding.machines).filter(|(_, own)| own.input_cost.is_positive());
    let parts = busy.map(|(machine, own)| WeightedRatio {
        name: story.label(&machine.name).into(),
        weight: machine.input_cost.value,
        ratio: Number::ratio(&own.output_cost, &own.input_cost),
        tone: Some(Tone::Blue),
    });
    let average = RatioAverage {
        parts: parts.collect(),
        level: ("in all".into(), Number::ratio(&rounding.expected_cost, &solution.value), Tone::Orange),
        width_means: "the cost of each machine’s input".into(),
        shows_guarantee: true,
    };
    let (gap, epsilon) = (subject.analysis.proved_gap(), tex!(r"\varepsilon"));
    let ending = match (subject.analysis.certificate(), &story.cap) {
        (Certificate::None, _) => "the solution that was rounded".into(),
        (Certificate::Optimal { .. }, None) => "the LP, and the LP costs at most the best schedule".into(),
        (Certificate::Optimal { .. }, Some(_)) => {
            "the LP, and the LP at most any schedule within the cap".into()
        }
        (Certificate::Bounded { .. }, cap) => format!(
            "the LP solution, and that at most {} times any schedule{}",
            tex!(r"1+\varepsilon"),
            if cap.is_some() { " within the cap" } else { "" }
        ),
    };
    let nearly = match gap {
        Some(gap) => {
            format!("Here the LP is solved nearly, as in the paper, and {epsilon} = {}.", gap.percent)
        }
        None => format!(
            "In polynomial time the LP is solved nearly, for a factor of {}.",
            tex!(r"\rho + \varepsilon")
        ),
    };
    Ok(vec![
        ReasonPage::new("From one machine to the theorem", Figure::Average(average), 1.8)
            .says(
                format!("Each machine’s output costs at most {RHO} times its input, and expected costs add. So on average the schedule costs at most {RHO} times {ending}."),
                format!("Theorem 1.1, with {RHO_IS}. {nearly}"),
            )
            .claims(
                ClaimLine::new()
                    .term(Tone::Orange, tex!(r"\textstyle\sum_i \operatorname{cost} f_i"), &rounding.expected_cost, "the expected cost of the schedule")
                    .sign(AT_MOST)
                    .bound(RHO)
                    .sign(TIMES)
                    .term(Tone::Blue, tex!(r"\textstyle\sum_i \operatorname{cost} g_i"), &solution.value, "the cost of the LP solution"),
            ),
    ])
}
