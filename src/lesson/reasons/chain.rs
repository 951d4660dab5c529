//! The proof's plan, and at its end the chain from the real ratio to the theorem.

use super::{Pages, ratio};
use crate::draw::theme::Tone;
use crate::lesson::Reason;
use crate::lesson::claim::{AT_MOST, Line, TIMES};
use crate::lesson::figure::{Blend, Figure, Share};
use crate::lesson::subject::Subject;
use crate::lp::Certificate;
use crate::maths::symbols::{BOUND, COST_RATIO, F, G, H, RHO, RHO_IS};
use crate::maths::tex;
use crate::text::Number;
use crate::text::wording::AUTHORS;

/// The ratio at four stages, and the part that is the last of them.
fn stages(subject: &Subject) -> Result<([Number; 4], usize), String> {
    let (proof, parts) = (subject.proof, &subject.story.proof.parts);
    subject.shows(proof.worst.f.cost() > proof.worst.g.cost(), "loses nothing in the rounding")?;
    let part =
        (0..parts.len()).max_by(|&a, &b| parts[a].ratio.value.total_cmp(&parts[b].ratio.value)).unwrap_or(0);
    Ok(([ratio(&proof.start), ratio(&proof.worst), ratio(&proof.align_g), parts[part].ratio.clone()], part))
}

const REAL: &str = "the real output’s cost over the input’s";
const SIMPLE: &str = "the ratio of a pair that three numbers describe";

pub fn plan(subject: &Subject) -> Pages {
    let (ratios, part) = stages(subject)?;
    let [real, .., simple] = ratios.clone();
    Ok(vec![
        Reason::new("The plan of the proof", Figure::Chain { ratios, part, proved: false }, 2.6)
            .says(
                format!("Take one machine, with input {G} and output {F}. We reshape both, in ways that cannot hide a high ratio of their costs, until it is a formula {H}. Then algebra bounds {H}."),
                format!("§4 of {AUTHORS}. A ratio below 1 needs no proof."),
            )
            .claims(
                Line::new()
                    .term(Tone::Blue, COST_RATIO, real, REAL)
                    .sign(AT_MOST)
                    .term(Tone::Purple, tex!(r"h(t, \gamma, \lambda)"), simple, SIMPLE)
                    .sign(AT_MOST)
                    .bound(BOUND),
            ),
    ])
}

pub fn proved(subject: &Subject) -> Pages {
    let (ratios, part) = stages(subject)?;
    let [real, worst, melted, simple] = ratios.clone();
    Ok(vec![
        Reason::new("The chain, from the real ratio to the bound", Figure::Chain { ratios, part, proved: true }, 3.0)
            .says(
                format!("No step lowers the ratio, except that growing may lower one above 2, though not below 2. It ends at {}, so that never happened: the real ratio is at most {RHO} too.", tex!(r"h \le \rho < 2")),
                "Theorem 4.1. The steps: swap; melt, pump and part; grow, level and take the highest part.",
            )
            .claims(
                Line::new()
                    .term(Tone::Blue, tex!(r"\text{real}"), real, REAL)
                    .sign(AT_MOST)
                    .term(Tone::Orange, tex!(r"\text{worst}"), worst, "the ratio when no swap is left")
                    .sign(AT_MOST)
                    .term(Tone::Green, tex!(r"\text{melted}"), melted, "the ratio with one solid a pattern, and liquid of one depth in f")
                    .sign(AT_MOST)
                    .term(Tone::Purple, H, simple, SIMPLE)
                    .sign(AT_MOST)
                    .bound(RHO),
            ),
    ])
}

pub fn theorem(subject: &Subject) -> Pages {
    subject.has_machines()?;
    let (story, solution, rounding) = (subject.story, &subject.analysis.solution, &subject.analysis.rounding);
    let busy = story.machines.iter().zip(&rounding.machines).filter(|(_, own)| own.input_cost.is_positive());
    let parts = busy.map(|(machine, own)| Share {
        name: story.label(&machine.name),
        weight: machine.input_cost.value,
        ratio: Number::ratio(&own.output_cost, &own.input_cost),
        tone: Some(Tone::Blue),
    });
    let blend = Blend {
        parts: parts.collect(),
        level: ("in all".into(), Number::ratio(&rounding.expected_cost, &solution.value), Tone::Orange),
        across: "the cost of each machine’s input".into(),
        bounded: true,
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
        Reason::new("From one machine to the theorem", Figure::Blend(blend), 1.8)
            .says(
                format!("Each machine’s output costs at most {RHO} times its input, and expected costs add. So on average the schedule costs at most {RHO} times {ending}."),
                format!("Theorem 1.1, with {RHO_IS}. {nearly}"),
            )
            .claims(
                Line::new()
                    .term(Tone::Orange, tex!(r"\textstyle\sum_i \operatorname{cost} f_i"), &rounding.expected_cost, "the expected cost of the schedule")
                    .sign(AT_MOST)
                    .bound(RHO)
                    .sign(TIMES)
                    .term(Tone::Blue, tex!(r"\textstyle\sum_i \operatorname{cost} g_i"), &solution.value, "the cost of the LP solution"),
            ),
    ])
}
