//! Spreading liquid evenly: that of f in the second stage of Lemma 4.7, and that of g in Lemma 4.8 (d).

use super::function::{Column, Function};
use crate::Exact;

/// Gives every pattern right of `x` the same amount of liquid, and keeps the total.
pub fn level_right_of(function: &Function, x: &Exact) -> Function {
    let (left, right) = function.cut(x);
    let total: Exact = right.iter().map(|column| &column.liquid * &column.width).sum();
    let levelled = right.into_iter().map(|column| Column { liquid: &total / (Exact::ONE - x), ..column });
    left.into_iter().chain(levelled).collect()
}
