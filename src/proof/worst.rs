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
    let mut widest: Vec<(usize, Exact)> = columns.iter().map(Column::load).enumerate().collect();
    widest.sort_by(|a, b| columns[b.0].width.cmp(&columns[a.0].width));
    widest.truncate(SEARCHED);

    let mut best = (Exact::ZERO, None);
    for (x, heavy) in &widest {
        for (y, light) in widest.iter().filter(|(_, light)| light <= heavy) {
            let (to, from) = (&columns[*x], &columns[*y]);
            let holds = |column: &Column, solid: &Solid| column.solids.contains(solid);
            for (bucket, larger) in from.solids.iter().enumerate() {
                let smaller = to.solids.get(bucket);
                let step = &larger.size - smaller.map_or(&Exact::ZERO, |solid| &solid.size);
                if step.is_positive() && !holds(to, larger) && !smaller.is_some_and(|s| holds(from, s)) {
                    let gain = (heavy - light + &step) * step * (&to.width).min(&from.width);
                    if gain > best.0 {
                        best = (gain, Some((*x, *y, bucket)));
                    }
                }
            }
        }
    }
    best.1
}
