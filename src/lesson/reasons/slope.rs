//! The shape of the worst output (Lemma 4.5), and the two bounds by λ that follow from it.

use super::Pages;
use crate::Exact;
use crate::draw::theme::Tone;
use crate::lesson::Reason;
use crate::lesson::claim::{AT_LEAST, AT_MOST, Line};
use crate::lesson::figure::Figure;
use crate::lesson::subject::Subject;
use crate::maths::symbols::{LAMBDA, LOAD};
use crate::maths::tex;
use crate::proof::Column;

const FIRST_REST: &str = "the first pattern without its largest job";

/// The first and the last pattern of the worst output.
pub(super) fn ends<'a>(subject: &Subject<'a>) -> Result<[&'a Column; 2], String> {
    let [first, .., last] = subject.proof.worst.f.columns() else {
        return Err(subject.lacks("has a single pattern"));
    };
    subject.shows(subject.proof.lambda.is_positive(), "has a single bucket")?;
    Ok([first, last])
}

pub fn rows(subject: &Subject) -> Pages {
    let [first, last] = ends(subject)?;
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
        Reason::new("Every row falls to the right", Figure::Rows(row), 1.8)
            .says(
                "Order the patterns by falling load. If a row rose, the heavier pattern would hold the smaller job, on the larger rest: a swap would add cost. In the worst output none does.",
                "Lemma 4.5. A row is a bucket, and a missing job counts as size 0.",
            )
            .claims(
                Line::about("in every row", &format!("row {}", row + 1))
                    .term(Tone::Blue, tex!(r"\text{left}"), &left, "the size of a job of the row")
                    .sign(AT_LEAST)
                    .term(Tone::Orange, tex!(r"\text{right}"), &right, "the size of one further right"),
            ),
        Reason::new("No rest is above λ", Figure::Slope, 1.8)
            .says(
                format!("Take the bottom row away, and with it each pattern’s largest job. The other rows all fall, so the rests fall too. Call the first rest {LAMBDA}: none is larger."),
                "Lemma 4.7.",
            )
            .claims(
                Line::about("every pattern", "the last")
                    .term(Tone::Orange, tex!(r"\text{rest}"), &last.rest(), "a pattern’s load without its largest job")
                    .sign(AT_MOST)
                    .term(Tone::Blue, LAMBDA, &subject.proof.lambda, FIRST_REST),
            ),
    ])
}

pub fn loads(subject: &Subject) -> Pages {
    let ([_, last], lambda) = (ends(subject)?, &subject.proof.lambda);
    let reason = Reason::new("No load is below λ", Figure::Shift, 2.4)
        .says(
            format!("No job of a bucket is smaller than one of the next. So, row for row, the last pattern is at least the first without its largest job. The least load is at least {LAMBDA}."),
            "Lemma 4.7. This is the only use that the proof makes of the sorting.",
        )
        .claims(
            Line::about("every pattern", "the last")
                .term(Tone::Green, LOAD, &last.load(), "a pattern’s load")
                .sign(AT_LEAST)
                .term(Tone::Blue, LAMBDA, lambda, FIRST_REST),
        );
    let faint = (last.load() == *lambda).then(|| subject.lacks("has only ties"));
    Ok(vec![Reason { faint, ..reason }])
}
