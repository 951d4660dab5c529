//! Lemma 4.8: the first solids grow until each fills its pattern of g, and the others vanish.

use super::function::{Column, Function, Pair};
use crate::Exact;

/// The t at which g's liquid to the left equals its solids to the right.
pub fn threshold(g: &Function) -> Exact {
    g.reach(Column::load, g.integral(Column::largest))
}

/// Every load of g stays as it is; f takes over g's new solids, under its level `lambda` of liquid.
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
