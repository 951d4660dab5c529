//! Why growing the solids costs f twice what it costs g, and why that is safe (Lemma 4.8).

mod figure;

use super::claim::{AT_LEAST, CLOSE, ClaimLine, EQUALS, MINUS, OPEN, PLUS, TIMES};
use super::shared::average::{RatioAverage, WeightedRatio};
use super::shared::ratio;
use super::{Pages, Reason, ReasonPage, StandIn, Woven};
use crate::Exact;
use crate::draw::theme::Tone;
use crate::lesson::subject::Subject;
use crate::maths::symbols::{BETA, F, G, SIZE};
use crate::maths::tex;
use crate::proof::{Column, Function, Pair};
use crate::text::Number;

pub use self::figure::Figure;

pub const REASONS: &[Reason] = &[Reason {
    id: "why-grow",
    question: "Why does f gain twice what g does?",
    offered_by: &["grow-t", "grow"],
    woven: Woven::Before(&["level-g"]),
    per_machine: true,
    stand_in: StandIn::EVERY_STEP,
    pages,
}];

fn pages(subject: &Subject) -> Pages {
    let (before, after) = (&subject.proof.align_g, &subject.proof.grow);
    let (left, right) = before.g.cut(&subject.proof.t);
    let sum = |columns: &[Column], of: fn(&Column) -> Exact| {
        columns.iter().map(|column| of(column) * &column.width).sum::<Exact>()
    };
    let area = sum(&right, Column::largest);
    subject.require(area.is_positive(), "has no solid that grows")?;
    let low = sum(&right, |column| column.largest().square().half()) / &area;
    let high = sum(&left, |column| (column.load().square() - column.largest().square()).half()) / &area;

    let gain = |side: fn(&Pair) -> &Function, of: fn(&Column) -> Exact| {
        side(after).integral(of) - side(before).integral(of)
    };
    let (loads, squares) =
        (|column: &Column| column.load().square().half(), |column: &Column| column.largest().square().half());
    let (beta, in_f) = (gain(|pair| &pair.g, squares), after.f.cost() - before.f.cost());
    let (old, new) = (ratio(before), ratio(after));
    let average = RatioAverage {
        parts: vec![
            WeightedRatio {
                name: "before".into(),
                weight: before.g.cost().to_f64(),
                ratio: old.clone(),
                tone: Some(Tone::Blue),
            },
            WeightedRatio {
                name: format!("gain: {BETA}").into(),
                weight: beta.to_f64(),
                ratio: Number::ratio(&in_f, &beta),
                tone: Some(Tone::Green),
            },
        ],
        level: ("after".into(), new.clone(), Tone::Orange),
        width_means: format!("the cost of {G}").into(),
        shows_guarantee: false,
    };
    let of_squares = "what half the mean sum of squares gains";
    Ok(vec![
        ReasonPage::new("Growing lifts the solids’ area", Figure::Lift { centres: [low.to_f64(), high.to_f64()] }, 2.4)
            .says(
                format!("{} is the solids’ area times the height of its centre of mass, since {}. Growing takes area from smaller solids and puts it on top of larger ones: from low to high, a gain of {}.", tex!(r"\overline{Q}/2"), tex!(r"p^2/2 = p \cdot p/2"), tex!(r"\beta \ge 0")),
                format!("Lemma 4.8. The solids of {F} and {G} are the same, so both gain this."),
            )
            .claims(
                ClaimLine::new()
                    .term(None, BETA, &beta, of_squares)
                    .sign(EQUALS)
                    .term(Tone::Purple, tex!(r"\text{area}"), &area, "the area that moves")
                    .sign(TIMES)
                    .sign(OPEN)
                    .term(Tone::Green, tex!(r"\text{high}"), &high, "the height of that area’s centre of mass afterwards")
                    .sign(MINUS)
                    .term(Tone::Orange, tex!(r"\text{low}"), &low, "the height of its centre of mass before")
                    .sign(CLOSE),
            ),
        ReasonPage::new("f gains twice what g does", Figure::Gains { beta: Number::amount(&beta) }, 2.4)
            .says(
                format!("In {G}, solid and liquid only change places, so no load changes. In {F} a load is {}, and the mean of {SIZE} stays, so {} gains just what {} does.", tex!(r"p+\lambda"), tex!(r"S^2/2"), tex!(r"p^2/2")),
                format!("Lemma 4.8. Of {}, only the first term changes on average.", tex!(r"p^2 + 2p\lambda + \lambda^2")),
            )
            .claims(
                ClaimLine::new()
                    .term(None, tex!(r"\Delta \operatorname{cost} g"), &(after.g.cost() - before.g.cost()), "what the cost of g gains")
                    .sign(EQUALS)
                    .term(Tone::Green, BETA, &beta, of_squares),
            )
            .claims(
                ClaimLine::new()
                    .term(None, tex!(r"\Delta \operatorname{cost} f"), &in_f, "what the cost of f gains")
                    .sign(EQUALS)
                    .term(Tone::Orange, BETA, &gain(|pair| &pair.f, loads), "what half the mean squared load gains")
                    .sign(PLUS)
                    .term(Tone::Green, BETA, &gain(|pair| &pair.f, squares), of_squares),
            ),
        ReasonPage::new("Growing pulls the ratio toward 2", Figure::Average(average), 1.8)
            .says(
                format!("The new ratio is an average of the old one and the gain’s, {}. So a ratio below 2 rises; any other may fall, but not below 2.", tex!(r"2\beta/\beta = 2")),
                "Lemma 4.8. The bound to come is below 2, which rules the second case out.",
            )
            .claims(
                ClaimLine::new()
                    .term(Tone::Orange, tex!(r"\frac{\operatorname{cost} f + 2\beta}{\operatorname{cost} g + \beta}"), new, "the ratio after growing")
                    .sign(AT_LEAST)
                    .term(Tone::Blue, tex!(r"\min\Big(2, \frac{\operatorname{cost} f}{\operatorname{cost} g}\Big)"), old, "the ratio before, or 2 if that is less"),
            ),
    ])
}
