//! The order of a distribution's columns. Elsewhere they are sorted by cost, so that they change places as a size
//! changes. Here the order does not depend on the sizes, and in a drag a column that stays keeps its place.

use crate::draw::Scene;
use crate::sort::StableSort;

/// With more columns than this nobody follows a single one, so they are left in the order that they have.
pub const MOST_ARRANGED: usize = 12;

/// A column of an input, which is a set of jobs on one machine, or of the outputs, which is a set on every machine.
pub struct SetColumn {
    /// Each machine with its jobs, in increasing order.
    sets: Vec<(usize, Vec<usize>)>,
    width: f64,
}

impl SetColumn {
    pub fn new(sets: impl Iterator<Item = (usize, Vec<usize>)>, width: f64) -> Self {
        let mut sets = Vec::from_iter(sets);
        sets.iter_mut().for_each(|(_, jobs)| jobs.stable_sort());
        Self { sets, width }
    }
}

/// The left edge of each column, within [0, 1). `section` tells the inputs from the outputs.
pub fn left_edges(scene: &mut Scene, section: &str, columns: &[SetColumn]) -> Vec<f64> {
    let mut order = Vec::from_iter(0..columns.len());
    let is_arranged = columns.len() <= MOST_ARRANGED;
    if is_arranged {
        let rank = |index: usize| columns[index].sets.iter().map(|(_, jobs)| (jobs.is_empty(), jobs));
        order.stable_sort_by(|&a, &b| rank(a).cmp(rank(b)));
        order = near_old_places(scene, section, columns, order);
    }
    let (mut edges, mut x) = (vec![0.0; columns.len()], 0.0);
    for index in order {
        let SetColumn { sets, width } = &columns[index];
        if is_arranged {
            scene.keep_for_drag((section, sets), x);
            sets.iter().for_each(|set| scene.keep_for_drag((section, set), x));
        }
        edges[index] = x;
        x += width;
    }
    edges
}

/// Puts each column that was there when the drag began as near to its old place as it can be. The new ones fill the
/// gaps, in the order of the places that their sets had. Outside a drag all columns are new, and keep their `order`.
fn near_old_places(scene: &Scene, section: &str, columns: &[SetColumn], order: Vec<usize>) -> Vec<usize> {
    let (mut old, mut new) = (Vec::new(), Vec::new());
    for index in order {
        let sets = &columns[index].sets;
        let places = Vec::from_iter(sets.iter().filter_map(|set| scene.at_drag_start((section, set))));
        match scene.at_drag_start((section, sets)) {
            Some(place) => old.push((place, index)),
            None if places.is_empty() => new.push((1.0, index)),
            None => new.push((places.iter().sum::<f64>() / places.len() as f64, index)),
        }
    }
    for list in [&mut old, &mut new] {
        list.stable_sort_by(|a, b| a.0.total_cmp(&b.0));
    }
    let (mut order, mut x) = (Vec::new(), 0.0);
    for (place, index) in old {
        // A filler that fits is best. Failing that, one that leaves less of a shift than the gap would.
        let fitting = |new: &[(f64, usize)], x: f64, part: f64| {
            new.iter().position(|&(_, other)| x + part * columns[other].width < place + 1e-9)
        };
        while let Some(at) = fitting(&new, x, 1.0).or_else(|| fitting(&new, x, 0.51)) {
            let (_, filler) = new.remove(at);
            order.push(filler);
            x += columns[filler].width;
        }
        order.push(index);
        x += columns[index].width;
    }
    order.extend(new.into_iter().map(|(_, index)| index));
    order
}
