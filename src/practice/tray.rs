//! A tray of jobs beside the stacks that they go to, as two of the exercises draw it.

use crate::draw::geometry::{Rect, rect};
use crate::draw::layout::{LINE, at_most};
use crate::draw::plot::Plot;

/// A tray for jobs of up to `largest`, and beside or under it room for stacks of up to `top`, on one scale.
/// Each has a line above it for a heading and one under it for labels.
pub fn tray_and_stacks(narrow: bool, area: Rect, largest: f64, top: f64) -> [Plot; 2] {
    let (head, foot) = (LINE + 6.0, LINE + 2.0);
    if narrow {
        let unit = (area.h - 2.0 * (head + foot) - 4.0) / (largest + top);
        let tray = rect(area.x, area.y + head, area.w, unit * largest);
        let stacks = rect(area.x, area.bottom() - foot - unit * top, area.w, unit * top);
        return [Plot::distribution(tray, largest), Plot::distribution(stacks, top)];
    }
    let halves = at_most(area, 1000.0).inset(head, 0.0, foot, 0.0).columns([1.0, 1.15], 44.0);
    halves.map(|half| Plot::distribution(half, top))
}

/// The place of a job among `count` in a tray.
pub fn slot(tray: Plot, job: usize, count: usize, size: i64) -> Rect {
    tray.rect((job as f64 + 0.06) / count as f64, 0.0, 0.88 / count as f64, size as f64)
}
