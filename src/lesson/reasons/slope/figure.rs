//! The worst output taken apart: its rows, its rests, and its last pattern beside its first.

use serde::{Deserialize, Serialize};

use crate::draw::Scene;
use crate::draw::geometry::{Rect, point};
use crate::draw::plot::Plot;
use crate::draw::shape::Layer;
use crate::draw::theme::Tone;
use crate::draw::tween::{ease, phase};
use crate::lesson::reasons::ReasonFigure;
use crate::lesson::reasons::shared::worst_output::{height, rest, worst};
use crate::maths::symbols::{LAMBDA, LOAD};
use crate::maths::tex;
use crate::pictures::proof::pair_layout::{placed, skyline};
use crate::story::proof::Stack;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Figure {
    /// The rows pulled apart, with the ends of one of them marked.
    Rows { marked: usize },
    /// Each pattern without its largest job.
    Rests,
    /// The last pattern beside the first, which is shifted down by a row.
    Shift,
}

impl ReasonFigure for Figure {
    fn draw(&self, scene: &mut Scene, area: Rect, t: f64) {
        match self {
            Self::Rows { marked } => rows(scene, area, *marked, t),
            Self::Rests => rests(scene, area, t),
            Self::Shift => shift(scene, area, t),
        }
    }
}

fn rows(scene: &mut Scene, area: Rect, marked: usize, t: f64) {
    let (f, [whole, apart]) = worst(scene, area, 0.0);
    scene.label_above(apart.area, &["its rows, pulled apart", "its rows"], scene.label_style());
    // The first pattern has the tallest job of each row. A quarter of the height goes to the gaps.
    let (first, top) = (&f[0].solids, f[0].load());
    let apart = Plot::distribution(apart.area, 4.0 / 3.0 * top);
    let (gap, mut floor) = (top / 3.0 / (first.len() - 1) as f64, 0.0);
    for (row, &(_, tallest)) in first.iter().enumerate() {
        scene.group(("row", row));
        let size = |stack: &Stack| stack.solids.get(row).map_or(0.0, |solid| solid.1);
        for (x, stack) in placed(f) {
            let Some(&(job, size)) = stack.solids.get(row) else { break };
            let (width, below) = (stack.width.value, stack.solids[..row].iter().map(|solid| solid.1).sum());
            let place = whole.rect(x, below, width, size).lerp(apart.rect(x, floor, width, size), ease(t));
            scene.block(job, place, x, width).key(("apart", row)).layer(Layer::Flying);
        }
        scene.faded(phase(t, 0.8, 1.0), |scene| {
            apart.level(scene, floor, scene.theme.text.line(1.0));
            if row == marked {
                for (x, stack, tone) in [(0.0, &f[0], Tone::Blue), (1.0, &f[f.len() - 1], Tone::Orange)] {
                    height(scene, apart, x, [floor, floor + size(stack)], "", tone);
                }
            }
        });
        floor += tallest + gap;
    }
}

fn rests(scene: &mut Scene, area: Rect, t: f64) {
    let (f, [whole, rests]) = worst(scene, area, 0.0);
    let lambda = rest(&f[0]);
    height(scene, whole, 0.0, [f[0].largest(), f[0].load()], LAMBDA, Tone::Blue);
    scene.label_above(
        rests.area,
        &["the rests: all but the largest job", "the rests"],
        scene.tone_style(Tone::Orange),
    );
    for (x, stack) in placed(f) {
        let (width, mut y) = (stack.width.value, 0.0);
        for (rank, &(job, size)) in stack.solids.iter().enumerate().skip(1) {
            let place =
                whole.rect(x, y + stack.largest(), width, size).lerp(rests.rect(x, y, width, size), ease(t));
            scene.block(job, place, x, width).key(("rest", rank)).layer(Layer::Flying);
            y += size;
        }
    }
    rests.floor(scene);
    scene.faded(phase(t, 0.8, 1.0), |scene| {
        rests.level(scene, lambda, scene.tone_color(Tone::Blue).dashed(1.4));
        scene.tone_line(&skyline(rests, f, rest), Tone::Orange);
        height(scene, rests, 0.0, [0.0, lambda], LAMBDA, Tone::Blue);
    });
}

fn shift(scene: &mut Scene, area: Rect, t: f64) {
    let (f, [whole, beside]) = worst(scene, area, 0.9);
    let (first, last) = (&f[0], &f[f.len() - 1]);
    height(scene, whole, 0.0, [first.largest(), first.load()], LAMBDA, Tone::Blue);
    height(scene, whole, 1.0, [0.0, last.load()], LOAD, Tone::Green);

    // Rows stand apart by as much as there is room for.
    let gap = ((beside.y.1 - last.load()) / last.solids.len() as f64).min(0.05 * beside.y.1);
    let floors: Vec<f64> =
        last.solids.iter().scan(0.0, |y, solid| Some(std::mem::replace(y, *y + solid.1 + gap))).collect();
    let sides = [
        (first, 0.0, 1, 0.06, Tone::Blue, ["first, a row down", "first"]),
        (last, 1.0 - last.width.value, 0, 0.6, Tone::Green, ["last", "last"]),
    ];
    for (stack, x, skipped, to, tone, names) in sides {
        scene.group(("shift", tone));
        let (moved, mut y) = (ease(phase(t, 0.4 * skipped as f64, 0.5 + 0.4 * skipped as f64)), 0.0);
        for (rank, &(job, size)) in stack.solids.iter().enumerate() {
            let home = whole.rect(x, y, stack.width.value, size);
            if let Some(row) = rank.checked_sub(skipped) {
                let place = beside.rect(to, floors.get(row).copied().unwrap_or(0.0), 0.34, size);
                if let Some(kept) = scene
                    .items
                    .iter_mut()
                    .find(|item| item.block().is_some_and(|block| block.rect.contains(home.centre())))
                {
                    kept.dim(0.0);
                }
                scene
                    .block(job, home.lerp(place, moved), 0.0, 1.0)
                    .key(("shifted", tone, rank))
                    .layer(Layer::Flying);
                scene.hotspot(place, tone);
                if skipped == 1 && place.h >= 14.0 {
                    scene
                        .text(
                            point(beside.area.centre().x, place.centre().y),
                            tex!(r"\le"),
                            scene.label_style(),
                        )
                        .opacity(phase(t, 0.9, 1.0));
                }
            }
            y += size;
        }
        let foot = beside.rect(to, 0.0, 0.34, 0.0);
        scene.label_below(foot, &names, scene.tone_style(tone));
    }
    beside.floor(scene);
    scene.label_above(beside.area, &["row for row"], scene.label_style());
}
