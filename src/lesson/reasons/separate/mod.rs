//! Why g's solids can be parted, to one a pattern, without raising its cost (Lemma 4.7).

mod figure;

use super::claim::{ABOVE, AT_MOST, ClaimLine, EQUALS, MINUS, PLUS, TIMES};
use super::shared::exchange::{Exchange, ExchangeKind, TRADE_WIDTH, without};
use super::{Pages, Reason, ReasonPage, StandIn, Woven};
use crate::Exact;
use crate::draw::theme::Tone;
use crate::lesson::subject::Subject;
use crate::maths::symbols::{F, G, LOAD, M, OTHER_LOAD, SIZE, SQUARES, WIDTH};
use crate::maths::tex;
use crate::proof::{Column, Solid, next_trade};
use crate::story::proof::Stack;
use crate::text::Number;

pub use self::figure::Figure;

pub const REASONS: &[Reason] = &[
    Reason {
        id: "why-separate",
        question: "Why can the solids be parted at no cost?",
        offered_by: &["separate-g-even", "separate-g"],
        woven: Woven::Before(&["separate-g-even", "separate-g"]),
        per_machine: true,
        stand_in: StandIn::TWO_SOLIDS,
        pages: vacancy,
    },
    Reason {
        id: "why-separate-2",
        question: "Why is this trade free?",
        offered_by: &["separate-g-even", "separate-g"],
        woven: Woven::Before(&["align-g"]),
        per_machine: true,
        stand_in: StandIn::TWO_SOLIDS,
        pages: even,
    },
    Reason {
        id: "why-separate-3",
        question: "Why does this trade save?",
        offered_by: &["separate-g-even", "separate-g"],
        woven: Woven::Before(&["align-g"]),
        per_machine: true,
        stand_in: StandIn::TWO_SOLIDS,
        pages: short,
    },
];

fn vacancy(subject: &Subject) -> Pages {
    let (g, m) = (&subject.proof.level_f.g, &subject.proof.m);
    let doubled = g.integral(|column| Exact::from(column.solids.len().max(1) as i64 - 1));
    subject.require(doubled.is_positive(), "has no two solids in a pattern of g")?;
    let free = g.integral(|column| Exact::from(i64::from(column.solids.is_empty())));
    Ok(vec![
        ReasonPage::new("There is always a pattern to move to", Figure::Vacancy, 2.0)
            .says(
                format!("Next we part the solids of {G}, to one a pattern. Side by side, as in {F}, they are {} wide. So as long as some are stacked on others, a pattern of {G} has no solid at all.", tex!(r"m \le 1")),
                "Lemma 4.7. A stacked solid can move there, and there are two cases.",
            )
            .claims(
                ClaimLine::new()
                    .term(Tone::Green, tex!(r"\text{no solid}"), Number::fraction(&free), "the width of g’s patterns of pure liquid")
                    .sign(EQUALS)
                    .constant(tex!(r"1"))
                    .sign(MINUS)
                    .term(Tone::Blue, M, Number::fraction(m), "the width of all solids")
                    .sign(PLUS)
                    .term(Tone::Orange, tex!(r"\text{stacked}"), Number::fraction(&doubled), "the width of the solids that stand on another")
                    .sign(ABOVE)
                    .constant(tex!(r"0")),
            ),
    ])
}

/// A pattern with a spare solid, that solid, the pattern that takes it, and the figure of their trade.
fn trade<'a>(
    subject: &Subject<'a>,
    kind: ExchangeKind,
) -> Result<(&'a Column, &'a Exact, &'a Column, Figure), String> {
    let even = kind == ExchangeKind::Even;
    let columns = if even { &subject.proof.level_f } else { &subject.proof.traded }.g.columns();
    let (x, y) = next_trade(columns, even).ok_or_else(|| subject.cause("has no trade of this kind"))?;
    let (crowded, host, last) = (&columns[x], &columns[y], columns[x].solids.len() - 1);
    let Solid { job, size } = &crowded.solids[last];
    let returned = size.min(&host.liquid);
    let rests = [&without(crowded, last).0, &Column { liquid: &host.liquid - returned, ..host.clone() }]
        .map(Stack::new);
    let tops = [(Some(*job), size.to_f64()), (None, returned.to_f64())];
    Ok((crowded, size, host, Figure::Exchange(Box::new(Exchange { kind, rests, tops }))))
}

fn even(subject: &Subject) -> Pages {
    let (crowded, p, host, figure) = trade(subject, ExchangeKind::Even)?;
    let (mut rest, solid) = without(crowded, crowded.solids.len() - 1);
    rest.liquid += p;
    let taker = Column { solids: solid.into_iter().collect(), liquid: &host.liquid - p, ..host.clone() };
    Ok(vec![
        ReasonPage::new("A solid for as much liquid is free", figure, 2.0)
            .says(
                format!("If the pattern with no solid is deep enough, the solid {SIZE} trades places with just as much liquid. Each load {LOAD} stays, and so do the solids, and with them the sum of {SQUARES}."),
                format!("Lemma 4.7, first case. The cost of {G} does not change."),
            )
            .claims(
                ClaimLine::about("if", "here")
                    .term(Tone::Blue, SIZE, p, "the size of the solid")
                    .sign(AT_MOST)
                    .term(Tone::Orange, OTHER_LOAD, &host.liquid, "the load of the pattern of pure liquid"),
            )
            .claims(
                ClaimLine::new()
                    .term(Tone::Green, tex!(r"\text{before}"), &(crowded.cost() + host.cost()), "the cost of the two patterns before the trade")
                    .sign(EQUALS)
                    .term(Tone::Purple, tex!(r"\text{after}"), &(rest.cost() + taker.cost()), "their cost after it"),
            ),
    ])
}

fn short(subject: &Subject) -> Pages {
    let (crowded, p, host, figure) = trade(subject, ExchangeKind::Short)?;
    let (rest, step, width) = (crowded.load() - p, p - &host.liquid, (&crowded.width).min(&host.width));
    Ok(vec![
        ReasonPage::new("A solid for less liquid saves", figure, 2.2)
            .says(
                format!("If the pattern with no solid holds only {}, all of that comes back. This is a swap undone: the larger thing leaves a rest of {} for a rest of 0, which saves the green rectangle.", tex!(r"S' < p"), tex!(r"S-p")),
                format!("Lemma 4.7, second case, with {SIZE} = {} and {OTHER_LOAD} = {}. Only {G} gets cheaper, so the ratio rises.", Number::amount(p), Number::amount(&host.liquid)),
            )
            .claims(
                ClaimLine::new()
                    .term(Tone::Green, tex!(r"\text{saved}"), &(&rest * &step * width), "what the trade takes off the cost of g")
                    .sign(EQUALS)
                    .term(None, WIDTH, Number::fraction(width), TRADE_WIDTH)
                    .sign(TIMES)
                    .term(Tone::Blue, tex!(r"(p-S')"), &step, "by how much the solid is larger than the liquid")
                    .sign(TIMES)
                    .term(Tone::Orange, tex!(r"(S-p)"), &rest, "the rest of the solid’s pattern"),
            ),
    ])
}
