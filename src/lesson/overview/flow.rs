//! The overview's motion: the jobs flow from the inputs into the buckets, and on into the outputs. It starts and
//! ends on the complete picture, so that it can follow a still copy of that picture without a jump.

use super::blocks::PlacedPiece;
use crate::draw::Scene;
use crate::draw::geometry::Rect;
use crate::draw::shape::Layer;
use crate::draw::tween::{ease, phase};

/// The part of the motion in which the buckets and the outputs turn pale, to be filled again.
const EMPTYING: (f64, f64) = (0.04, 0.14);
pub const INTO_BUCKETS: (f64, f64) = (0.14, 0.5);
pub const INTO_OUTPUTS: (f64, f64) = (0.53, 0.89);
/// How long a section takes to get its colour back, after its jobs have left.
const REFILLING: f64 = 0.11;
/// The share of its section's time for which each piece is in flight.
const FLIGHT: f64 = 0.6;

/// How pale a section is at time `t`, because its jobs leave it in this `window`.
pub fn paleness_of_source(window: (f64, f64), t: f64) -> f64 {
    if t > window.0 { 1.0 - ease(phase(t, window.1, window.1 + REFILLING)) } else { 0.0 }
}

/// Draws the parts of `sources` that are on their way to `targets` at time `t`, and returns how pale each target is.
/// Within the `window` they set off in turn, from left to right.
pub fn fly(
    scene: &mut Scene,
    sources: &[PlacedPiece],
    targets: &[PlacedPiece],
    window: (f64, f64),
    t: f64,
) -> Vec<f64> {
    let lefts = || targets.iter().map(|target| target.rect.x);
    let (first, last) = (lefts().fold(f64::MAX, f64::min), lefts().fold(f64::MIN, f64::max));
    let fly_to = |target: &PlacedPiece| {
        let start = (1.0 - FLIGHT) * (target.rect.x - first) / (last - first).max(1.0);
        let flown = ease(phase(phase(t, window.0, window.1), start, (start + FLIGHT).min(1.0)));
        if flown >= 1.0 {
            return 0.0;
        }
        for source in sources.iter().filter(|source| t > window.0 && source.job == target.job) {
            let from = source.from.max(target.from);
            let width = (source.from + source.width).min(target.from + target.width) - from;
            if width > 1e-9 {
                let rect = part(source, from, width).lerp(part(target, from, width), flown);
                scene
                    .block(target.job, rect, from, width)
                    .key(("in flight", target.job))
                    .layer(Layer::Flying);
            }
        }
        ease(phase(t, EMPTYING.0, EMPTYING.1))
    };
    targets.iter().map(fly_to).collect()
}

fn part(piece: &PlacedPiece, from: f64, width: f64) -> Rect {
    let unit = piece.rect.w / piece.width;
    Rect { x: piece.rect.x + (from - piece.from) * unit, w: width * unit, ..piece.rect }
}
