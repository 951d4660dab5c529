//! Why a fractional matching is a mixture of whole ones.

mod figure;

use super::claim::{AT_MOST, ClaimLine, EQUALS, MINUS, PLUS};
use super::{Pages, Reason, ReasonPage, StandIn, Woven};
use crate::Exact;
use crate::draw::theme::Tone;
use crate::lesson::subject::Subject;
use crate::maths::tex;
use crate::rounding::Bucket;
use crate::sort::StableSort;
use crate::text::Number;
use crate::text::wording::count;

pub use self::figure::Figure;

pub const REASONS: &[Reason] = &[Reason {
    id: "why-matching",
    question: "Why is there always a matching to peel?",
    offered_by: &["matchings-graph", "matchings-peel-"],
    woven: Woven::Before(&["matchings-peel-1"]),
    per_machine: false,
    stand_in: StandIn::FRACTIONAL,
    pages,
}];

/// More cannot be told apart on a slide.
const MOST_BUCKETS: usize = 30;
const JOBS_GATHERED: usize = 3;

fn pages(subject: &Subject) -> Pages {
    subject.require_lp()?;
    let (story, rounding) = (subject.story, &subject.analysis.rounding);
    let buckets: Vec<&Bucket> = rounding.machines.iter().flat_map(|machine| &machine.buckets).collect();
    let [first, _, ..] = &rounding.matchings[..] else {
        return Err("this solution is a matching already".into());
    };
    if buckets.len() > MOST_BUCKETS {
        return Err(format!("{} buckets are too many to draw", buckets.len()));
    }
    let whole = |number: usize| Exact::from(number as i64);
    let (jobs, dummies) = (story.jobs.len(), buckets.len() - story.jobs.len());
    let touched =
        |jobs: &[usize]| buckets.iter().filter(|bucket| bucket.iter().any(|x| jobs.contains(&x.job))).count();
    // Shared jobs that touch few buckets come nearest to breaking Hall's condition.
    let mut chosen: Vec<usize> = Vec::new();
    while chosen.len() < JOBS_GATHERED.min(jobs) {
        let rest = (0..jobs).filter(|job| !chosen.contains(job));
        let next = rest.min_by_key(|&job| (touched(&[job]) == 1, touched(&[&chosen[..], &[job]].concat())));
        chosen.extend(next);
    }
    chosen.stable_sort();

    let (left, k, thinnest) = (tex!(r"W"), tex!(r"k"), tex!(r"w"));
    let filling = match dummies {
        0 => format!("Here all have exactly {left}; gaps would be filled with dummy jobs."),
        _ => format!(
            "Pour {} of width {left} into the gaps: now all have exactly {left}.",
            count(dummies, "dummy job")
        ),
    };
    let (gathered, reached) = (chosen.len(), touched(&chosen));
    let names = story.names(chosen.iter().copied());
    Ok(vec![
        ReasonPage::new("Top the buckets up with dummy jobs", Figure::Dummies, 1.6)
            .says(
                format!("Matchings are taken out one by one. Say each job has a width {left} left, at first 1, and each bucket at most {left}. {filling}"),
                "Algorithm 1, step 4. A bucket that is matched to a dummy hands its machine nothing.",
            )
            .claims(
                ClaimLine::new()
                    .term(Tone::Blue, tex!(r"\text{jobs} \cdot W"), &whole(jobs), "the width of all the jobs")
                    .sign(PLUS)
                    .term(Tone::Orange, tex!(r"\text{dummies} \cdot W"), &whole(dummies), "the width of all the gaps")
                    .sign(EQUALS)
                    .term(None, tex!(r"\text{buckets} \cdot W"), &whole(buckets.len()), "the width of all the buckets"),
            ),
        ReasonPage::new("Any k jobs touch at least k buckets", Figure::Hall { jobs: chosen }, 2.0)
            .says(
                format!("Any {k} jobs, dummies too, are {} wide, and a bucket holds only {left}. So they touch at least {k} buckets, and by Hall’s theorem each job can have a bucket of its own.", tex!(r"kW")),
                format!("That is a matching. Here {names} cannot fit in {}, and touch {reached}.", gathered - 1),
            )
            .claims(
                ClaimLine::new()
                    .term(Tone::Blue, tex!(r"k\,W"), &whole(gathered), "the width of the chosen jobs")
                    .sign(AT_MOST)
                    .term(Tone::Green, tex!(r"\text{buckets touched} \cdot W"), &whole(reached), "the room in the buckets that hold them"),
            ),
        ReasonPage::new("Peel it off, and the same holds again", Figure::Peel, 2.2)
            .says(
                format!("Take that matching off, as wide as its thinnest share, {thinnest}. That share is gone, and every job and bucket has {} left: the same case with a smaller {left}.", tex!(r"W-w")),
                "So peeling never gets stuck. It ends, since each round removes a share.",
            )
            .claims(
                ClaimLine::new()
                    .term(None, left, &Exact::ONE, "what each job and bucket had")
                    .sign(MINUS)
                    .term(Tone::Orange, thinnest, Number::fraction(&first.weight), "the matching’s thinnest share, which becomes its chance")
                    .sign(EQUALS)
                    .term(Tone::Green, tex!(r"\text{the next } W"), Number::fraction(&(Exact::ONE - &first.weight)), "what each job and bucket has left"),
            ),
    ])
}
