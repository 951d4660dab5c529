//! Lemma 4.5: the costliest output that the buckets allow.

use super::function::{Column, Function, Solid, match_widths};
use crate::rounding::Bucket;
use crate::sort::StableSort;
use crate::{Exact, Instance};

/// The worst-case output. Each bucket's shares are laid along [0, 1) in pouring order, and the pattern at x
/// takes from each bucket the job at x. Every sequence of swaps ends in this function, once its patterns are
/// sorted.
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
    cuts.stable_sort();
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

/// The search for a swap is quadratic and serves only to show an example, so it looks at no more columns than
/// this.
const MAX_SEARCHED_COLUMNS: usize = 10;

/// The indices of the widest columns, which are the ones searched for a swap.
pub(crate) fn widest_columns(columns: &[Column]) -> Vec<usize> {
    let mut order = Vec::from_iter(0..columns.len());
    order.stable_sort_by(|&a, &b| columns[b].width.cmp(&columns[a].width));
    order.truncate(MAX_SEARCHED_COLUMNS);
    order
}

/// The load that `to` gains if it and `from` exchange their jobs from this bucket. `None` if it gains none,
/// or if a pattern would then hold a job twice.
pub(crate) fn load_gained_by_swap(to: &Column, from: &Column, bucket: usize) -> Option<Exact> {
    let (larger, smaller) = (from.solids.get(bucket)?, to.solids.get(bucket));
    let size_difference = &larger.size - smaller.map_or(&Exact::ZERO, |solid| &solid.size);
    let allowed = size_difference.is_positive()
        && !to.solids.contains(larger)
        && !smaller.is_some_and(|solid| from.solids.contains(solid));
    allowed.then_some(size_difference)
}

/// The swap among the widest columns that raises the cost most. Patterns of equal load swap too:
/// the paper asks for a strictly heavier one, and so would stall on {3, 1} and {2, 2}.
pub fn best_swap(f: &Function) -> Option<Swap> {
    let (x, y, bucket) = costliest_swap(f)?;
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
pub(crate) fn costliest_swap(f: &Function) -> Option<(usize, usize, usize)> {
    let columns = f.columns();
    let widest: Vec<(usize, Exact)> =
        widest_columns(columns).into_iter().map(|at| (at, columns[at].load())).collect();

    let mut best = (Exact::ZERO, None);
    for (x, heavy) in &widest {
        for (y, light) in widest.iter().filter(|(_, light)| light <= heavy) {
            let (to, from) = (&columns[*x], &columns[*y]);
            for bucket in 0..from.solids.len() {
                let Some(size_difference) = load_gained_by_swap(to, from, bucket) else { continue };
                let gain =
                    (heavy - light + &size_difference) * size_difference * (&to.width).min(&from.width);
                if gain > best.0 {
                    best = (gain, Some((*x, *y, bucket)));
                }
            }
        }
    }
    best.1
}
