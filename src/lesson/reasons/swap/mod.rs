//! Why a swap toward the heavier pattern adds cost (Lemma 4.5).

mod figure;

use super::claim::{ClaimLine, EQUALS, TIMES};
use super::shared::exchange::{Exchange, ExchangeKind, TRADE_WIDTH, without};
use super::{Pages, Reason, ReasonPage, StandIn, Woven};
use crate::draw::theme::Tone;
use crate::lesson::subject::Subject;
use crate::maths::symbols::{F, WIDTH};
use crate::maths::tex;
use crate::proof::costliest_swap;
use crate::story::proof::Stack;
use crate::text::Number;

pub use self::figure::Figure;

pub const REASONS: &[Reason] = &[Reason {
    id: "why-swap",
    question: "Why does a swap add cost?",
    offered_by: &["worst-swap-"],
    woven: Woven::Before(&["worst-swap-2", "worst"]),
    per_machine: true,
    stand_in: StandIn::TWO_SOLIDS,
    pages,
}];

fn pages(subject: &Subject) -> Pages {
    let f = &subject.proof.start.f;
    let (heavy, light, bucket) = costliest_swap(f).ok_or_else(|| subject.cause("has no swap to show"))?;
    let [(heavy, smaller), (light, larger)] = [heavy, light].map(|at| without(&f.columns()[at], bucket));
    let [a, b] =
        [&smaller, &larger].map(|solid| solid.as_ref().map(|solid| solid.size.clone()).unwrap_or_default());
    let (step, lead, width) = (&b - &a, heavy.load() - light.load(), (&heavy.width).min(&light.width));
    let tops = [(&smaller, &a), (&larger, &b)]
        .map(|(solid, size)| (solid.as_ref().map(|solid| solid.job), size.to_f64()));
    let figure = Figure(Exchange { kind: ExchangeKind::Swap, rests: [&heavy, &light].map(Stack::new), tops });
    let none = if smaller.is_none() {
        format!(" Here one pattern has none: {}.", tex!(r"a=0"))
    } else {
        String::new()
    };
    Ok(vec![
        ReasonPage::new("Why a swap adds cost", figure, 2.2)
            .says(
                format!("Besides its own square, a job adds to a pattern’s cost its size times the rest of the load, {}. So putting the larger job, {}, on the larger rest adds the green rectangle.", tex!(r"R"), tex!(r"b")),
                format!("Lemma 4.5. Both jobs come from one bucket, so {F} keeps its rows.{none}"),
            )
            .claims(
                ClaimLine::new()
                    .term(Tone::Green, tex!(r"\Delta \operatorname{cost} f"), &(&step * &lead * width), "what the swap adds to the cost of f")
                    .sign(EQUALS)
                    .term(None, WIDTH, Number::fraction(width), TRADE_WIDTH)
                    .sign(TIMES)
                    .term(Tone::Blue, tex!(r"(b-a)"), &step, "by how much the larger job is larger")
                    .sign(TIMES)
                    .term(Tone::Orange, tex!(r"(R-R')"), &lead, "by how much the larger rest is larger"),
            ),
    ])
}
