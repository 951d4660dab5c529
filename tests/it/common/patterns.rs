//! Patterns of the proof, built and changed by hand.

use roundsmith::Exact;
use roundsmith::proof::{Column, Pair, Solid};

pub fn area(columns: &[Column], height: impl Fn(&Column) -> Exact) -> Exact {
    columns.iter().map(|column| height(column) * &column.width).sum()
}

/// What two patterns gain together by exchanging their jobs of one row. Either may have none.
pub fn swap_gain(a: &Column, b: &Column, row: usize) -> Exact {
    let taking = |own: &Column, other: &Column| {
        let kept = own.solids.iter().enumerate().filter(|(at, _)| *at != row).map(|(_, solid)| solid);
        Column { solids: kept.chain(other.solids.get(row)).cloned().collect(), ..own.clone() }.cost()
    };
    taking(a, b) + taking(b, a) - a.cost() - b.cost()
}

/// Solids of size γ on the width t. In f the liquid is λ deep; in g as much stands right of t.
pub fn ideal_pair(t: &Exact, gamma: &Exact, lambda: &Exact) -> Pair {
    let rest = Exact::ONE - t;
    let side = |left: Exact, right: Exact| {
        let solids = vec![Solid { job: 0, size: gamma.clone() }];
        let left = Column { width: t.clone(), solids, liquid: left };
        [left, Column { width: rest.clone(), solids: Vec::new(), liquid: right }].into_iter().collect()
    };
    let depth = if lambda.is_zero() { Exact::ZERO } else { lambda / &rest };
    Pair { f: side(lambda.clone(), lambda.clone()), g: side(Exact::ZERO, depth) }
}
