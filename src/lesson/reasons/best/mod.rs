//! Why the algorithm needs no luck: there are few matchings, and the cheapest is no dearer than their mean (§3).

mod figure;

use self::figure::Token;
use super::claim::{AT_MOST, ClaimLine, PLUS};
use super::{Pages, Reason, ReasonPage, StandIn, Woven, status};
use crate::Exact;
use crate::draw::theme::Tone;
use crate::lesson::subject::Subject;
use crate::maths::tex;
use crate::rounding::{Edge, Matching};
use crate::text::Number;

pub use self::figure::Figure;

const BEST: Reason = Reason {
    id: "why-best",
    question: "Does it need luck?",
    offered_by: &["schedule-draw"],
    woven: Woven::Never,
    per_machine: false,
    stand_in: StandIn::TOUR,
    pages: cheapest,
};

pub const REASONS: &[Reason] = &[
    BEST,
    Reason { id: "why-best-count", pages: count, ..BEST },
    Reason { id: "why-best-status", pages: status, ..BEST },
];

/// More do not fit on a phone.
const MOST_MATCHINGS: usize = 12;
const MOST_SHARES: usize = 48;

fn cheapest(subject: &Subject) -> Pages {
    let rounding = &subject.analysis.rounding;
    let (best, mean) = (&rounding.matchings[rounding.best()].cost, &rounding.expected_cost);
    if best == mean {
        return Err("every matching of yours costs the same".into());
    }
    let figure = Figure::Costs { best: Number::amount(best), mean: Number::amount(mean) };
    Ok(vec![
        ReasonPage::new("The cheapest is no dearer than the mean", figure, 1.6)
            .says(
                "The guarantee is about the matchings’ mean cost. They cannot all lie above their own mean, so the cheapest keeps the guarantee too. Price them all, and take that one.",
                "§3. No random number is needed then: the algorithm is deterministic.",
            )
            .claims(
                ClaimLine::new()
                    .term(Tone::Blue, tex!(r"\text{cheapest}"), best, "the cost of the cheapest peeled matching")
                    .sign(AT_MOST)
                    .term(None, tex!(r"\text{mean}"), mean, "the matchings’ costs, averaged by their chances"),
            ),
    ])
}

fn count(subject: &Subject) -> Pages {
    subject.require_lp()?;
    let rounding = &subject.analysis.rounding;
    let matchings = &rounding.matchings;
    let shares: usize = rounding.machines.iter().flat_map(|own| &own.buckets).map(Vec::len).sum();
    if matchings.len() == 1 {
        return Err("you have a single matching".into());
    }
    if matchings.len() > MOST_MATCHINGS || shares > MOST_SHARES {
        return Err("you have too many shares to draw".into());
    }
    let last = |test: &dyn Fn(&Matching) -> bool| matchings.iter().rposition(test);
    let (mut tokens, mut part_full) = (Vec::new(), Vec::new());
    for (machine, own) in rounding.machines.iter().enumerate() {
        for (bucket, shares) in own.buckets.iter().enumerate() {
            for x in shares {
                let used_up =
                    last(&|matching| matching.edges.contains(&Edge { machine, bucket, job: x.job }));
                tokens.extend(used_up.map(|matching| Token { job: Some(x.job), matching }));
            }
            let skips = |matching: &Matching| {
                matching.edges.iter().all(|edge| (edge.machine, edge.bucket) != (machine, bucket))
            };
            part_full.extend(last(&skips).map(|matching| Token { job: None, matching }));
        }
    }
    let [count, shares, buckets] =
        [matchings.len(), shares, part_full.len()].map(|count| Exact::from(count as i64));
    tokens.append(&mut part_full);
    Ok(vec![
        ReasonPage::new("There are few matchings to price", Figure::Tokens(tokens), 2.6)
            .says(
                "Each matching is peeled off as thick as it can be. It stops because a share runs out, or a part-full bucket can be skipped no more. Neither happens twice, so each matching uses up a token.",
                "A share is a job’s part in one bucket. There are about as many as machines times jobs, at most.",
            )
            .claims(
                ClaimLine::new()
                    .term(None, tex!(r"\text{matchings}"), &count, "how many matchings there are")
                    .sign(AT_MOST)
                    .term(None, tex!(r"\text{shares}"), &shares, "the jobs’ parts in all buckets")
                    .sign(PLUS)
                    .term(Tone::Orange, tex!(r"\text{part-full buckets}"), &buckets, "the buckets that some matching skips"),
            ),
    ])
}

fn status(_: &Subject) -> Pages {
    status::page(
        "Without luck: what is known",
        "Chance only helps the proof along. The algorithm itself can list the matchings and keep the cheapest.",
        [
            "The cheapest of a short list of matchings keeps the factor 1.21 against the LP solution.",
            "That solution can be found in polynomial time, to within 1 + ε of the LP’s optimum (Sviridenko and Wiese).",
            "Whether a fast algorithm can do better, say by choosing among the LP’s optimal solutions. Taking the cheapest peeled matching does not.",
        ],
    )
}
