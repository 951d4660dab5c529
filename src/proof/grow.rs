//! Lemma 4.8: the solids left of t grow until each is the whole load of its pattern in g, and the others
//! become liquid.

use super::function::{Column, Function, Pair};
use crate::Exact;

/// The t at which g has as much liquid on [0, t) as it has solid on [t, 1).
pub fn threshold(g: &Function) -> Exact {
    g.inverse_integral(Column::load, g.integral(Column::largest))
}

/// Every load of g stays as it is. Each pattern of f gets g's new solid, if there is one, and `lambda` of
/// liquid.
pub fn grow(g: &Function, t: &Exact, lambda: &Exact) -> Pair {
    let (mut left, mut right) = g.cut(t);
    for column in &mut left {
        column.solids[0].size += std::mem::take(&mut column.liquid);
    }
    for column in &mut right {
        column.liquid = column.load();
        column.solids.clear();
    }
    let g: Function = left.into_iter().chain(right).collect();
    let f = g.columns().iter().map(|column| Column { liquid: lambda.clone(), ..column.clone() }).collect();
    Pair { f, g }
}
