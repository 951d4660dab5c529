//! Fact 4.6 and the first stage of Lemma 4.7: all but the largest elements become liquid.

use super::function::{Column, Function, Pair, split_column};
use crate::Exact;

/// The least m that leaves λ of liquid on average when f keeps only f₁ on [0, m).
pub fn threshold(f: &Function, lambda: &Exact) -> Exact {
    f.inverse_integral(Column::largest, f.integral(Column::load) - lambda)
}

/// In f, only the largest element of each pattern on [0, m) stays solid. In g, each job stays solid over the
/// same total width. The paper leaves open in which patterns; here they are the leftmost.
pub fn liquify(pair: &Pair, m: &Exact) -> Pair {
    let (left, right) = pair.f.cut(m);
    // For each job, the width over which it has yet to be kept solid in g.
    let mut to_keep: Vec<(usize, Exact)> = Vec::new();
    for column in &left {
        match to_keep.last_mut() {
            Some((job, width)) if *job == column.solids[0].job => *width += &column.width,
            _ => to_keep.push((column.solids[0].job, column.width.clone())),
        }
    }
    let f = (left.into_iter().map(|column| liquify_except(column, |rank| rank == 0)))
        .chain(right.into_iter().map(|column| liquify_except(column, |_| false)));

    let mut g = pair.g.columns().to_vec();
    let mut index = 0;
    while index < g.len() {
        let wanted = |job| to_keep.iter().position(|entry| entry.0 == job && entry.1.is_positive());
        let kept: Vec<Option<usize>> = g[index].solids.iter().map(|solid| wanted(solid.job)).collect();
        if let Some(width) = kept.iter().flatten().map(|&entry| &to_keep[entry].1).min() {
            split_column(&mut g, index, width);
        }
        for &entry in kept.iter().flatten() {
            to_keep[entry].1 -= &g[index].width;
        }
        g[index] = liquify_except(g[index].clone(), |rank| kept[rank].is_some());
        index += 1;
    }
    Pair { f: f.collect(), g: g.into_iter().collect() }
}

fn liquify_except(mut column: Column, keeps: impl Fn(usize) -> bool) -> Column {
    for (rank, solid) in std::mem::take(&mut column.solids).into_iter().enumerate() {
        if keeps(rank) {
            column.solids.push(solid);
        } else {
            column.liquid += solid.size;
        }
    }
    column
}
