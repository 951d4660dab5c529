//! Two stacks, the square on their difference, and their cost.

use serde::{Deserialize, Serialize};

use super::DIFFERENCE;
use crate::draw::Scene;
use crate::draw::geometry::{Rect, lerp, rect};
use crate::draw::layout::panels;
use crate::draw::plot::Plot;
use crate::draw::theme::Tone;
use crate::draw::tween::{ease, phase};
use crate::lesson::reasons::ReasonFigure;
use crate::maths::tex;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Figure {
    pub sizes: Vec<f64>,
    /// The jobs that go to the second machine, in turn.
    pub order: Vec<usize>,
    /// How many of them have gone when the motion starts, and when it ends.
    pub moves: [usize; 2],
}

impl ReasonFigure for Figure {
    fn draw(&self, scene: &mut Scene, area: Rect, t: f64) {
        let [first, last] = self.moves;
        let now = lerp(first as f64, last as f64, t);
        let gone = |turn: usize| ease(phase(now, turn as f64, turn as f64 + 1.0));
        let total: f64 = self.sizes.iter().sum();
        let load_after = |moved: usize| self.order[..moved].iter().map(|&job| self.sizes[job]).sum::<f64>();
        let there: f64 = self.order.iter().enumerate().map(|(turn, &job)| gone(turn) * self.sizes[job]).sum();
        let [stacks, square, cost] = panels(scene, area, [1.25, 1.0, 0.7]);
        let plot = Plot::distribution(stacks, (total - load_after(first)).max(load_after(last)));

        scene.group("two machines");
        scene.label_above(stacks, &["two identical machines", "two machines"], scene.label_style());
        let kept = (0..self.sizes.len()).filter(|job| !self.order.contains(job));
        let mut floor = 0.0;
        for job in kept.chain(self.order.iter().rev().copied()) {
            let size = self.sizes[job];
            let mut place = plot.rect(0.0, floor, 0.42, size);
            if let Some(turn) = self.order.iter().position(|&other| other == job) {
                place = place.lerp(plot.rect(0.58, load_after(turn), 0.42, size), gone(turn));
            }
            scene.block(job, place, 0.0, 1.0);
            floor += size;
        }
        plot.floor(scene);
        let (low, high) = (there.min(total - there), there.max(total - there));
        plot.level(scene, high, scene.theme.faint.dashed(1.0));
        scene.dimension_line(plot.at(0.5, low), plot.at(0.5, high), Tone::Orange);
        let side = if high == there { 0.38 } else { 0.62 };
        let label = plot.at(side, (low + high) / 2.0);
        scene.text(
            label.moved(0.0, (plot.at(0.0, low).y - 9.0 - label.y).min(0.0)),
            DIFFERENCE,
            scene.tone_style(Tone::Orange),
        );

        scene.group("square");
        let widest = total - 2.0 * load_after(first);
        // At the stacks' scale if there is room, so that the square's side is the marked difference.
        let unit =
            (square.w.min(square.h) / widest.max(f64::MIN_POSITIVE)).min(plot.rect(0.0, 0.0, 1.0, 1.0).h);
        let of_side = |side: f64| rect(square.x, square.bottom() - unit * side, unit * side, unit * side);
        scene.label_above(
            square,
            &[&format!("the square {}", tex!(r"d^2")), &tex!(r"d^2").to_string()],
            scene.tone_style(Tone::Orange),
        );
        for moved in first..now.ceil() as usize {
            scene.rect(
                of_side((total - 2.0 * load_after(moved)).abs()),
                0.0,
                None,
                Some(scene.theme.faint.dashed(1.0)),
            );
        }
        scene.shade(of_side(high - low), Tone::Orange);
        scene.label_below(square, &["dashed: before each move", "dashed: before"], scene.small());

        scene.group("cost");
        scene.label_above(cost, &["the cost", "cost"], scene.label_style());
        let fixed = [self.sizes.iter().map(|size| size * size / 2.0).sum(), total * total / 4.0];
        let plot = Plot::distribution(cost, fixed[0] + fixed[1] + widest * widest / 4.0);
        let parts = [
            (fixed[0], Tone::Blue, tex!(r"Q/2")),
            (fixed[1], Tone::Green, tex!(r"S^2/4")),
            ((high - low).powi(2) / 4.0, Tone::Orange, tex!(r"d^2/4")),
        ];
        let mut floor = 0.0;
        for (height, tone, name) in parts {
            let place = plot.rect(0.0, floor, 1.0, height);
            scene.shade(place, tone);
            if place.h >= 20.0 {
                scene.text(place.centre(), name, scene.tone_style(tone));
            }
            floor += height;
        }
        plot.floor(scene);
    }
}
