//! What is known of the LP's integrality gap, and what a gap does and does not limit (Theorem 1.2).

mod figure;

use std::sync::OnceLock;

use self::figure::Row;
use super::claim::{AT_MOST, ClaimLine, EQUALS, TIMES};
use super::{Pages, Reason, ReasonPage, StandIn, Woven, status};
use crate::Exact;
use crate::api::Analysis;
use crate::draw::theme::Tone;
use crate::lesson::subject::Subject;
use crate::maths::symbols::{BOUND, RHO, RHO_IS};
use crate::maths::tex;
use crate::text::Number;

pub use self::figure::Figure;

const GAP: Reason = Reason {
    id: "why-gap",
    question: "How far can the LP be from the best schedule?",
    offered_by: &["gap-optimum", "wider-gap-optimum", "schedule-cost"],
    woven: Woven::Never,
    per_machine: false,
    stand_in: StandIn::FRACTIONAL,
    pages: range,
};

pub const REASONS: &[Reason] = &[
    GAP,
    Reason { id: "why-gap-loss", pages: loss, ..GAP },
    Reason { id: "why-gap-status", pages: status, ..GAP },
];

/// With more jobs, the search for the optimum would slow a drag down.
const MOST_JOBS: usize = 10;

#[derive(Clone, PartialEq)]
struct Costs {
    lp: Exact,
    optimum: Exact,
    rounded: Exact,
}

impl Costs {
    fn of(analysis: &Analysis) -> Self {
        let (lp, rounded) = (analysis.solution.value.clone(), analysis.rounding.expected_cost.clone());
        Self { lp, optimum: analysis.optimum().schedule.cost, rounded }
    }

    fn gap(&self) -> Number {
        Number::fraction(&(&self.optimum / &self.lp))
    }
}

/// The instance with the gap, and a tight one.
fn paper() -> &'static [Costs; 2] {
    static PAPER: OnceLock<[Costs; 2]> = OnceLock::new();
    PAPER.get_or_init(|| {
        [StandIn::FRACTIONAL, StandIn::TWO_SIZES].map(|stand_in| Costs::of(stand_in.subject().analysis))
    })
}

/// The paper's two instances, and then the reader's if its gap is known and it is neither of them.
fn instances(subject: &Subject) -> Vec<(&'static str, Costs)> {
    let paper = paper();
    let instance = &subject.analysis.instance;
    let is_known =
        subject.require_optimal().is_ok() && instance.cap.is_none() && instance.jobs.len() <= MOST_JOBS;
    let own = is_known.then(|| Costs::of(subject.analysis)).filter(|own| !paper.contains(own));
    ["the paper’s gap instance", "a small tight instance", "your instance"]
        .into_iter()
        .zip(paper.iter().cloned().chain(own))
        .collect()
}

fn rows(instances: &[(&str, Costs)]) -> Vec<Row> {
    let row = |(name, costs): &(&str, Costs)| Row {
        name: (*name).into(),
        gap: costs.gap(),
        rounded: Number::ratio(&costs.rounded, &costs.lp),
    };
    instances.iter().map(row).collect()
}

fn range(subject: &Subject) -> Pages {
    let instances = instances(subject);
    let (paper, machines) = (&instances[0].1, &subject.analysis.instance.machines);
    let note = match instances.len() > 2
        && machines.iter().any(|machine| machine.smith_ratio != machines[0].smith_ratio)
    {
        true => {
            "Theorem 1.2. Your Smith ratios differ by machine, which is a wider model than the theorem’s."
        }
        false => "Theorem 1.2. A gap is the best schedule’s cost over the LP’s.",
    };
    Ok(vec![
        ReasonPage::new("The worst gap lies between two numbers", Figure { rows: rows(&instances), shows_loss: false }, 2.0)
            .says(
                format!("One instance has a gap of {}, so the worst gap is at least that. The rounding always finds a schedule within {RHO_IS} times the LP, so no gap is above {RHO}.", paper.gap()),
                note,
            )
            .claims(
                ClaimLine::about("the paper’s", "instance")
                    .term(None, tex!(r"\text{best}"), &paper.optimum, "the cost of the best schedule")
                    .sign(EQUALS)
                    .term(Tone::Green, tex!(r"\text{gap}"), paper.gap(), "the best schedule’s cost over the LP’s")
                    .sign(TIMES)
                    .term(None, tex!(r"\text{LP}"), &paper.lp, "the LP’s optimum"),
            ),
    ])
}

fn loss(subject: &Subject) -> Pages {
    let instances = instances(subject);
    let (name, costs) = &instances[instances.len() - 1];
    Ok(vec![
        ReasonPage::new("A gap is not the rounding’s fault", Figure { rows: rows(&instances), shows_loss: true }, 2.0)
            .says(
                "Measured against the LP, a rounding pays for the gap, which no schedule avoids, and then for its own loss. A tight instance has no gap: its loss is all the rounding’s.",
                "So a gap limits what can be proved against this LP’s value. It does not limit how near a rounding comes to the best schedule.",
            )
            .claims(
                ClaimLine::about("always", if name.starts_with("your") { "yours" } else { "tight" })
                    .term(None, tex!(r"\frac{\text{rounded}}{\text{LP}}"), Number::ratio(&costs.rounded, &costs.lp), "the mean cost of the matchings, over the LP’s")
                    .sign(EQUALS)
                    .term(Tone::Green, tex!(r"\frac{\text{best}}{\text{LP}}"), costs.gap(), "the gap")
                    .sign(TIMES)
                    .term(Tone::Orange, tex!(r"\frac{\text{rounded}}{\text{best}}"), Number::ratio(&costs.rounded, &costs.optimum), "the rounding’s own loss")
                    .sign(AT_MOST)
                    .bound(RHO),
            ),
    ])
}

fn status(_: &Subject) -> Pages {
    let gap = paper()[0].gap();
    status::page(
        "The gap: what is known",
        format!(
            "A better rounding of this LP may exist. But against the LP’s value, none can promise a factor below {gap}."
        ),
        [
            &format!("The Configuration-LP’s worst gap is at least {gap} and at most {BOUND}."),
            &format!(
                "The instance with gap {gap} is the paper’s (Theorem 1.2). Its LP and its best schedule are worked out here."
            ),
            "Where between the two the worst gap lies.",
        ],
    )
}
