//! Lemma 4.5: the costliest output that the buckets allow.

use super::function::{Column, Function, Solid, match_widths};
use crate::rounding::Bucket;
use crate::{Exact, Instance};

/// The buckets laid on top of one another: where every sequence of swaps ends, once sorted.
pub fn stacked(instance: &Instance, machine: usize, buckets: &[Bucket]) -> Function {
    let ends = |bucket: &Bucket| {
        let mut x = Exact::ZERO;
        let end = |share: &crate::rounding::Share| {
            x += &share.share;
            (x.clone(), share.job)
        };
        bucket.iter().map(end).collect()
    };
    let layers: Vec<Vec<(Exact, usize)>> = buckets.iter().map(ends).collect();
    let mut cuts: Vec<Exact> = layers.iter().flatten().map(|end| end.0.clone()).chain([Exact::ONE]).collect();
    cuts.sort();
    cuts.dedup();

    let mut left = Exact::ZERO;
    let column = |right: Exact| {
        let jobs = layers.iter().filter_map(|layer| layer.iter().find(|end| end.0 >= right));
        let solids = jobs.map(|&(_, job)| Solid { job, size: instance.size(machine, job).clone() }).collect();
        let width = &right - std::mem::replace(&mut left, right.clone());
        Column { width, solids, liquid: Exact::ZERO }
    };
    cuts.into_iter().map(column).collect()
}

/// Two patterns exchange their elements from one bucket, and the heavier gets the larger.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Swap {
    pub bucket: usize,
    /// The job that goes to the heavier pattern.
    pub larger: usize,
    /// `None` if the heavier pattern had nothing from this bucket.
    pub smaller: Option<usize>,
    pub result: Function,
}

/// The search is quadratic and serves only to show an example, so it looks at this many columns.
const SEARCHED: usize = 10;

/// The columns among which swaps are looked for.
pub(crate) fn widest(columns: &[Column]) -> Vec<usize> {
    let mut order = Vec::from_iter(0..columns.len());
    order.sort_by(|&a, &b| columns[b].width.cmp(&columns[a].width));
    order.truncate(SEARCHED);
    order
}

/// The size that `to` gains by swapping its job of a bucket for that of `from`. `None` if it gains none, or if
/// a pattern would then hold a job twice.
pub(crate) fn size_moved(to: &Column, from: &Column, bucket: usize) -> Option<Exact> {
    let (larger, smaller) = (from.solids.get(bucket)?, to.solids.get(bucket));
    let step = &larger.size - smaller.map_or(&Exact::ZERO, |solid| &solid.size);
    let allowed = step.is_positive()
        && !to.solids.contains(larger)
        && !smaller.is_some_and(|solid| from.solids.contains(solid));
    allowed.then_some(step)
}

/// The swap among the widest columns that raises the cost most. Patterns of equal load swap too:
/// the paper asks for a strictly heavier one, and so would stall on {3, 1} and {2, 2}.
pub fn best_swap(f: &Function) -> Option<Swap> {
    let (x, y, bucket) = dearest_swap(f)?;
    let mut columns = f.columns().to_vec();
    let (x, y) = match_widths(&mut columns, x, y);
    let larger = columns[y].solids.remove(bucket);
    let smaller = (bucket < columns[x].solids.len()).then(|| columns[x].solids.remove(bucket));
    let jobs = (larger.job, smaller.as_ref().map(|solid| solid.job));
    columns[x].solids.insert(bucket, larger);
    columns[y].solids.splice(bucket..bucket, smaller);
    Some(Swap { bucket, larger: jobs.0, smaller: jobs.1, result: columns.into_iter().collect() })
}

/// The heavier column, the lighter one and the bucket of [`best_swap`].
pub(crate) fn dearest_swap(f: &Function) -> Option<(usize, usize, usize)> {
    let columns = f.columns();
    let widest: Vec<(usize, Exact)> =
        widest(columns).into_iter().map(|at| (at, columns[at].load())).collect();

    let mut best = (Exact::ZERO, None);
    for (x, heavy) in &widest {
        for (y, light) in widest.iter().filter(|(_, light)| light <= heavy) {
            let (to, from) = (&columns[*x], &columns[*y]);
            for bucket in 0..from.solids.len() {
                let Some(step) = size_moved(to, from, bucket) else { continue };
                let gain = (heavy - light + &step) * step * (&to.width).min(&from.width);
                if gain > best.0 {
                    best = (gain, Some((*x, *y, bucket)));
                }
            }
        }
    }
    best.1
}
