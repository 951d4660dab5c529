//! The shape of the worst output (Lemma 4.5), and the two bounds by λ that follow from it.

mod figure;

use super::claim::{AT_LEAST, AT_MOST, ClaimLine};
use super::page::Faint;
use super::shared::worst_output::first_and_last;
use super::{Pages, Reason, ReasonPage, StandIn, Woven};
use crate::Exact;
use crate::draw::theme::Tone;
use crate::lesson::subject::Subject;
use crate::maths::symbols::{LAMBDA, LOAD};
use crate::maths::tex;

pub use self::figure::Figure;

pub const REASONS: &[Reason] = &[
    Reason {
        id: "why-slope",
        question: "Why this shape, and how does it help?",
        offered_by: &["worst"],
        woven: Woven::Before(&["liquify-why", "liquify"]),
        per_machine: true,
        stand_in: StandIn::EVERY_STEP,
        pages: rows,
    },
    Reason {
        id: "why-slope-load",
        question: "Why is no load below λ?",
        offered_by: &["worst"],
        woven: Woven::Before(&["liquify-why", "liquify"]),
        per_machine: true,
        stand_in: StandIn::EVERY_STEP,
        pages: loads,
    },
];

const FIRST_REST: &str = "the first pattern without its largest job";

fn rows(subject: &Subject) -> Pages {
    let [first, last] = first_and_last(subject)?;
    let sizes = |row: usize| {
        [first, last].map(|end| end.solids.get(row).map_or(Exact::ZERO, |solid| solid.size.clone()))
    };
    let fall = |&row: &usize| {
        let [left, right] = sizes(row);
        (right.is_positive() && left > right, left - right)
    };
    let row = (0..first.solids.len()).max_by_key(fall).unwrap_or(0);
    let [left, right] = sizes(row);
    Ok(vec![
        ReasonPage::new("Every row falls to the right", Figure::Rows { marked: row }, 1.8)
            .says(
                "Order the patterns by falling load. If a row rose, the heavier pattern would hold the smaller job, on the larger rest: a swap would add cost. In the worst output none does.",
                "Lemma 4.5. A row is a bucket, and a missing job counts as size 0.",
            )
            .claims(
                ClaimLine::about("in every row", &format!("row {}", row + 1))
                    .term(Tone::Blue, tex!(r"\text{left}"), &left, "the size of a job of the row")
                    .sign(AT_LEAST)
                    .term(Tone::Orange, tex!(r"\text{right}"), &right, "the size of one further right"),
            ),
        ReasonPage::new("No rest is above λ", Figure::Rests, 1.8)
            .says(
                format!("Take the bottom row away, and with it each pattern’s largest job. The other rows all fall, so the rests fall too. Call the first rest {LAMBDA}: none is larger."),
                format!("Lemma 4.7. The next aim is to melt all rests to one depth, and {LAMBDA} will be that depth."),
            )
            .claims(
                ClaimLine::about("every pattern", "the last")
                    .term(Tone::Orange, tex!(r"\text{rest}"), &last.rest(), "a pattern’s load without its largest job")
                    .sign(AT_MOST)
                    .term(Tone::Blue, LAMBDA, &subject.proof.lambda, FIRST_REST),
            ),
    ])
}

fn loads(subject: &Subject) -> Pages {
    let ([_, last], lambda) = (first_and_last(subject)?, &subject.proof.lambda);
    let reason = ReasonPage::new("No load is below λ", Figure::Shift, 2.4)
        .says(
            format!("No job of a bucket is smaller than one of the next. So, row for row, the last pattern is at least the first without its largest job. The least load is at least {LAMBDA}."),
            format!("Lemma 4.7. So every pattern has enough for liquid {LAMBDA} deep. The sorting is used here, and to put the largest jobs in the bottom row."),
        )
        .claims(
            ClaimLine::about("every pattern", "the last")
                .term(Tone::Green, LOAD, &last.load(), "a pattern’s load")
                .sign(AT_LEAST)
                .term(Tone::Blue, LAMBDA, lambda, FIRST_REST),
        );
    let too_faint = (last.load() == *lambda).then(|| Faint {
        cause: subject.cause("has only ties"),
        title: "Without ties, the load is above λ",
        caption: format!("The sizes fall from one bucket to the next, so the last pattern wins a row outright. Its load is more than {LAMBDA}, not just equal to it."),
    });
    Ok(vec![ReasonPage { too_faint, ..reason }])
}
