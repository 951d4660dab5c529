//! How the LP is solved without listing its variables: column generation.

mod figure;

use self::figure::Round;
use super::claim::{AT_MOST, ClaimLine};
use super::{Pages, Reason, ReasonPage, StandIn, Woven};
use crate::draw::theme::Tone;
use crate::lesson::subject::Subject;
use crate::lp::textbook;
use crate::maths::tex;
use crate::text::Number;
use crate::text::wording::count;
use crate::{Exact, compare};

pub use self::figure::Figure;

pub const REASONS: &[Reason] = &[Reason {
    id: "why-columns",
    question: "How is the LP solved?",
    offered_by: &["lp-machines"],
    woven: Woven::Before(&["lp-focus"]),
    per_machine: false,
    stand_in: StandIn::FRACTIONAL,
    pages,
}];

fn pages(subject: &Subject) -> Pages {
    subject.require_optimal()?;
    let (instance, value) = (&subject.analysis.instance, &subject.analysis.solution.value);
    let greedy = compare::list_schedule(instance);
    if instance.cap.as_ref().is_some_and(|cap| greedy.makespan(instance) > *cap) {
        return Err("the greedy schedule passes the cap".into());
    }
    let run = textbook::run(instance, &greedy.machine_of).ok_or("a plain run would be too long to draw")?;
    let [first, .., last] = &run.rounds[..] else { return Err("one round settles this instance".into()) };

    let mut best = f64::MIN;
    let round = |round: &textbook::TextbookRound| {
        best = best.max(round.lower.to_f64());
        Round { pool: round.pool, used: round.used.clone(), bounds: [best, round.upper.to_f64()] }
    };
    let pool =
        Figure { sets: run.pool.clone(), rounds: run.rounds.iter().map(round).collect(), all_rounds: false };
    let bounds = |when: &str, lower: &Exact, upper: &Exact| {
        ClaimLine::about("every round", when)
            .term(
                Tone::Green,
                tex!(r"\textstyle\sum u - \sum v"),
                lower,
                "the lower bound that the round’s prices prove",
            )
            .sign(AT_MOST)
            .term(None, tex!(r"\text{LP}"), value, "the optimum over all sets")
            .sign(AT_MOST)
            .term(Tone::Blue, tex!(r"\text{pool}"), upper, "the cost of the cheapest mix of the pool’s sets")
    };
    let sets = count(last.pool - instance.machines.len(), "set");
    Ok(vec![
        ReasonPage::new("Solve over a few sets, then ask the prices", pool.clone(), 1.6)
            .says(
                format!("With {} jobs a machine has up to {} sets. So solve over a small pool, at first the greedy schedule’s, and read its prices. Any machine with a more profitable set adds its best.", tex!(r"n"), tex!(r"2^n")),
                "At a given load, profit adds up job by job, so finding that set is a knapsack problem.",
            )
            .claims(bounds("the first", &first.lower, &first.upper)),
        ReasonPage::new("Repeat until the bounds meet", Figure { all_rounds: true, ..pool }, (0.4 * run.rounds.len() as f64).clamp(1.5, 5.0))
            .says(
                format!("After {} rounds and {sets}, the bounds meet at {}. This is column generation, run plainly; Roundsmith’s own solver takes short cuts.", run.rounds.len(), Number::amount(&last.upper)),
                format!("§2 cites Sviridenko and Wiese for coming within {} in polynomial time.", tex!(r"1+\varepsilon")),
            )
            .claims(bounds("the last", &last.lower, &last.upper)),
    ])
}
