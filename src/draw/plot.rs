//! A rectangle of the stage with a scale on each side, and round values along it.

use std::ops::Range;

use plotters::coord::ranged1d::Ranged;
use plotters::coord::types::RangedCoordf64;

use super::geometry::{Point, Rect, lerp, point, rect};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Plot {
    pub area: Rect,
    /// The values at the left and right edges.
    pub x: (f64, f64),
    /// The values at the bottom and top edges.
    pub y: (f64, f64),
}

impl Plot {
    /// An empty range is widened, so that the scale stays finite.
    pub fn new(area: Rect, x: Range<f64>, y: Range<f64>) -> Self {
        let ends = |Range { start, end }: Range<f64>| {
            (start, if end - start > 1e-12 * start.abs() { end } else { start + start.abs().max(1.0) })
        };
        Self { area, x: ends(x), y: ends(y) }
    }

    /// Probability across, size up.
    pub fn distribution(area: Rect, top: f64) -> Self {
        Self::new(area, 0.0..1.0, 0.0..top)
    }

    pub fn at(self, x: f64, y: f64) -> Point {
        let part = |value: f64, (from, to): (f64, f64)| (value - from) / (to - from);
        point(self.area.x + part(x, self.x) * self.area.w, self.area.bottom() - part(y, self.y) * self.area.h)
    }

    pub fn value_at(self, p: Point) -> [f64; 2] {
        let (across, up) = ((p.x - self.area.x) / self.area.w, (self.area.bottom() - p.y) / self.area.h);
        [lerp(self.x.0, self.x.1, across), lerp(self.y.0, self.y.1, up)]
    }

    /// The rectangle whose lower left corner is at (x, y).
    pub fn rect(self, x: f64, y: f64, width: f64, height: f64) -> Rect {
        let (a, b) = (self.at(x, y + height), self.at(x + width, y));
        rect(a.x, a.y, b.x - a.x, b.y - a.y)
    }
}

/// At most about `count` round values within a range, with their labels.
pub fn ticks((from, to): (f64, f64), count: f64) -> Vec<(f64, String)> {
    // Plotters' search assumes values of ordinary magnitude, so it is given the range rescaled.
    let unit = 10f64.powf((to - from).log10().floor());
    if !unit.is_normal() || (from / unit).abs() > 1e9 {
        return Vec::new();
    }
    let values = RangedCoordf64::from(from / unit..to / unit).key_points(count.max(3.0) as usize);
    let step = unit * values.get(1).map_or(0.1, |second| second - values[0]);
    let (divisor, suffix) = [(1e9, "G"), (1e6, "M"), (1e3, "k")]
        .into_iter()
        .find(|&(divisor, _)| step >= divisor * 0.999 && to >= 1e5)
        .unwrap_or((1.0, ""));
    let places = (-(step / divisor * 1.001).log10().floor()).max(0.0) as usize;
    let label = |value: f64| match value {
        _ if value.abs() < step / 2.0 => "0".into(),
        _ if from == 0.0 && (to >= 1e13 || places > 5) => format!("{value:.1e}"),
        _ => format!("{:.places$}{suffix}", value / divisor),
    };
    values.into_iter().map(|value| (value * unit, label(value * unit))).collect()
}
