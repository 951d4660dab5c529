//! The sweep chart: the costs against one job's size.

use serde::Deserialize;

use super::{SCALE, display_list};
use crate::draw::Scene;
use crate::draw::display::DisplayList;
use crate::draw::geometry::{Rect, point, rect};
use crate::draw::plot::Plot;
use crate::draw::shape::Layer;
use crate::draw::theme::Theme;
use crate::explore::SweepPoint;
use crate::story::Story;

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Sweep {
    /// In CSS pixels.
    pub width: f64,
    pub height: f64,
    pub dark: bool,
    /// The size at the right edge.
    pub top: f64,
    /// By size.
    pub points: Vec<SweepPoint>,
    /// Show each cost over the LP's, which brings out differences of a few percent.
    pub relative: bool,
}

impl Sweep {
    /// The picture, and the pixels at which the sizes 0 and `top` lie.
    pub fn draw(&self, story: &Story) -> (DisplayList, [f64; 2]) {
        let theme = Theme::of(self.dark);
        let mut scene = Scene::new(story, theme, false, None);
        let line = |cost: fn(&SweepPoint) -> f64| -> Vec<(f64, f64)> {
            self.points.iter().map(|p| (p.size, cost(p) / if self.relative { p.lp } else { 1.0 })).collect()
        };
        let optimum = if self.points.iter().all(|p| p.proved) { "optimum" } else { "best found" };
        let series = [
            ("LP", line(|p| p.lp), theme.faint.line(5.0)),
            (optimum, line(|p| p.optimum), theme.text.line(1.1)),
            ("expected", line(|p| p.expected), theme.accent.line(2.2)),
        ];
        let costs = || series.iter().flat_map(|series| &series.1).map(|point| point.1);
        let most = costs().fold(0.0, f64::max);
        let least = costs().fold(most, f64::min);
        let margin = 0.08 * (most - least).max(0.02 * most);
        let whole = rect(0.0, 0.0, self.width / SCALE, self.height / SCALE);
        let left = Plot::y_axis_room(&scene, most + margin).max(if self.relative { 48.0 } else { 0.0 });
        let plot =
            Plot::new(whole.inset(28.0, 10.0, 24.0, left), 0.0..self.top, least - margin..most + margin);

        let shade = theme.accent.faded(0.1);
        for (from, to) in self.fractional_stretches() {
            let band = plot.rect(from, plot.y.0, to - from, plot.y.1 - plot.y.0);
            scene.rect(band, 0.0, Some(shade), None).layer(Layer::Under);
        }
        if most > 0.0 {
            plot.y_axis(&mut scene, plot.area.w);
        }
        plot.x_axis(&mut scene);
        for (_, points, stroke) in [0, 2, 1].map(|index| &series[index]) {
            plot.curve(&mut scene, points, *stroke);
        }

        let (mut key, style) = (point(0.0, 10.0), scene.small());
        for (name, _, stroke) in &series {
            scene.line(key, key.moved(12.0, 0.0), *stroke);
            scene.text(key.moved(16.0, 0.0), name, style);
            key = key.moved(style.width(name) + 28.0, 0.0);
        }
        scene.rect(Rect::around(key.moved(6.0, 0.0), 12.0, 12.0), 2.0, Some(shade), None);
        scene.text(key.moved(16.0, 0.0), "fractional", style);

        (display_list(&scene, self.width, self.height), [plot.area.x * SCALE, plot.area.right() * SCALE])
    }

    /// Each reaches half way to the integral points beside it.
    fn fractional_stretches(&self) -> Vec<(f64, f64)> {
        let size = |index: usize| self.points[index.min(self.points.len() - 1)].size;
        let wall = |index: usize| (size(index.saturating_sub(1)) + size(index)) / 2.0;
        let (mut stretches, mut start) = (Vec::new(), 0);
        for run in self.points.chunk_by(|a, b| a.fractional == b.fractional) {
            if run[0].fractional {
                stretches.push((wall(start), wall(start + run.len())));
            }
            start += run.len();
        }
        stretches
    }
}
