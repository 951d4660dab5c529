//! The cheapest matching of the buckets, which the decomposition need not use. The cost panel leads here.

mod figure;

use super::claim::{AT_MOST, ClaimLine};
use super::{Pages, Reason, ReasonPage, StandIn, Woven};
use crate::Exact;
use crate::api::Analysis;
use crate::draw::theme::Tone;
use crate::lesson::subject::Subject;
use crate::maths::tex;
use crate::rounding::is_full;
use crate::story::Timetable;

pub use self::figure::Figure;

pub const REASONS: &[Reason] = &[Reason {
    id: "why-cheapest",
    question: "Do the buckets allow a cheaper schedule?",
    // With no step of its own, it opens over whichever step is on show.
    offered_by: &[],
    woven: Woven::Never,
    per_machine: false,
    stand_in: StandIn::TOUR,
    pages,
}];

fn pages(subject: &Subject) -> Pages {
    subject.require_lp()?;
    let Analysis { instance, rounding, .. } = subject.analysis;
    let (cheapest, peeled) = (subject.analysis.cheapest_matching(), &rounding.matchings[rounding.best()]);
    let found = Timetable::new(instance, |machine| cheapest.jobs_on(machine));
    let best_peeled = Timetable::new(instance, |machine| peeled.jobs_on(machine));
    let (name, symbol, meaning) = match cheapest.proved {
        true => {
            ("cheapest matching", tex!(r"\text{cheapest}"), "the least cost of any matching of the buckets")
        }
        false => ("cheapest matching found", tex!(r"\text{found}"), "the least cost that the search found"),
    };
    let (cost, peeled_cost) = (found.cost.clone(), best_peeled.cost.clone());
    let (caption, figure) = if cheapest.cost < peeled.cost {
        (
            format!(
                "The matchings that were peeled cost {peeled_cost} at best. The same buckets allow others, which the peeling did not use, and one of those costs only {cost}."
            ),
            Figure::Rivals(Box::new([
                ("Peeled matching, at best".into(), best_peeled),
                (if cheapest.proved { "Cheapest matching" } else { "Found by search" }.into(), found),
            ])),
        )
    } else if rounding.matchings.len() == 1 {
        (
            format!("The LP solution is integral, so its buckets have just one matching. It costs {cost}."),
            Figure::Schedule(found),
        )
    } else {
        let others = if cheapest.proved {
            "No other matching of the buckets costs less"
        } else {
            "The search found no cheaper one"
        };
        (
            format!("The best of the matchings that were peeled costs {cost}. {others}."),
            Figure::Schedule(found),
        )
    };
    let note = match cheapest.proved {
        true => {
            "Not in the paper. It is proved that no matching costs less. In general, that proof takes a long search."
        }
        false => {
            "Not in the paper. The search stopped at its limit on effort, so a cheaper matching may exist."
        }
    };
    let claim = ClaimLine::new()
        .term(Tone::Blue, symbol, &cheapest.cost, meaning)
        .sign(AT_MOST)
        .term(None, tex!(r"\text{best peeled}"), &peeled.cost, "the least cost of a peeled matching")
        .sign(AT_MOST)
        .term(None, tex!(r"\text{expected}"), &rounding.expected_cost, "the peeled matchings’ mean cost");
    let buckets = || rounding.machines.iter().flat_map(|machine| &machine.buckets);
    let full = buckets().filter(|bucket| is_full(bucket));
    let [full, jobs, all] =
        [full.count(), instance.jobs.len(), buckets().count()].map(|it| Exact::from(it as i64));
    let counts = ClaimLine::new()
        .term(None, tex!(r"\text{full buckets}"), &full, "the buckets that every matching must use")
        .sign(AT_MOST)
        .term(None, tex!(r"\text{jobs}"), &jobs, "how many buckets a matching uses")
        .sign(AT_MOST)
        .term(None, tex!(r"\text{buckets}"), &all, "all buckets, the part-full ones too");
    let chosen = cheapest.edges.iter().map(|edge| (edge.machine, edge.bucket)).collect();
    Ok(vec![
        ReasonPage::new(&format!("The {name}, as a schedule"), figure, 0.0).says(caption, note).claims(claim),
        ReasonPage::new("Where its jobs lie in the buckets", Figure::Buckets(chosen), 1.2).says(
            "It takes every job once: one from each full bucket, and at most one from a bucket that is part full. The shares that it does not use are pale.",
            "The peeled matchings obey the same rule. Together they must also use up every share exactly.",
        ).claims(counts),
    ])
}
