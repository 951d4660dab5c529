//! Fact 4.6 and the first stage of Lemma 4.7: all but the largest elements melt.

use super::function::{Column, Function, Pair, narrow};
use crate::Exact;

/// The least m that leaves λ of liquid on average when f keeps only f₁ on [0, m).
pub fn threshold(f: &Function, lambda: &Exact) -> Exact {
    f.reach(Column::largest, f.integral(Column::load) - lambda)
}

/// In g it is free which copies of a job stay solid; here they are the leftmost.
pub fn melt(pair: &Pair, m: &Exact) -> Pair {
    let (left, right) = pair.f.cut(m);
    let mut unplaced: Vec<(usize, Exact)> = Vec::new();
    for column in &left {
        match unplaced.last_mut() {
            Some((job, width)) if *job == column.solids[0].job => *width += &column.width,
            _ => unplaced.push((column.solids[0].job, column.width.clone())),
        }
    }
    let f = (left.into_iter().map(|column| keeping(column, |rank| rank == 0)))
        .chain(right.into_iter().map(|column| keeping(column, |_| false)));

    let mut g = pair.g.columns().to_vec();
    let mut index = 0;
    while index < g.len() {
        let wanted = |job| unplaced.iter().position(|entry| entry.0 == job && entry.1.is_positive());
        let kept: Vec<Option<usize>> = g[index].solids.iter().map(|solid| wanted(solid.job)).collect();
        if let Some(width) = kept.iter().flatten().map(|&entry| &unplaced[entry].1).min() {
            narrow(&mut g, index, width);
        }
        for &entry in kept.iter().flatten() {
            unplaced[entry].1 -= &g[index].width;
        }
        g[index] = keeping(g[index].clone(), |rank| kept[rank].is_some());
        index += 1;
    }
    Pair { f: f.collect(), g: g.into_iter().collect() }
}

fn keeping(mut column: Column, keeps: impl Fn(usize) -> bool) -> Column {
    for (rank, solid) in std::mem::take(&mut column.solids).into_iter().enumerate() {
        if keeps(rank) {
            column.solids.push(solid);
        } else {
            column.liquid += solid.size;
        }
    }
    column
}
