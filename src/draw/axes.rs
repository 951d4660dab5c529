//! The lines and ticks of a plot, drawn.

use super::Scene;
use super::display::Stroke;
use super::geometry::point;
use super::plot::{Plot, ticks};
use super::shape::Layer;
use super::text::SMALL;

impl Plot {
    pub fn floor(self, scene: &mut Scene) {
        let y = self.area.bottom();
        scene.line(point(self.area.x, y), point(self.area.right(), y), scene.theme.text.line(1.3));
    }

    pub fn level(self, scene: &mut Scene, y: f64, stroke: Stroke) {
        scene.line(self.at(self.x.0, y), self.at(self.x.1, y), stroke);
    }

    pub fn upright(self, scene: &mut Scene, x: f64, stroke: Stroke) {
        scene.line(self.at(x, self.y.0), self.at(x, self.y.1), stroke);
    }

    /// The room that [`Self::y_axis`] needs on the left for values from 0 to `top`.
    pub fn y_axis_room(scene: &Scene, top: f64) -> f64 {
        let widest =
            ticks((0.0, top), 6.0).iter().map(|tick| scene.small().width(&tick.1)).fold(0.0, f64::max);
        widest.max(17.0) + 9.0
    }

    /// Round values down the left side, with grid lines that reach `grid` to the right.
    pub fn y_axis(self, scene: &mut Scene, grid: f64) {
        let ticks = ticks(self.y, (self.area.h / 38.0).min(6.0));
        let pitch = if let [a, b, ..] = &ticks[..] { self.rect(0.0, a.0, 0.0, b.0 - a.0).h } else { SMALL };
        // On a very low plot, some are left out so that they do not overlap.
        for (value, label) in ticks.into_iter().step_by((SMALL / pitch).ceil().max(1.0) as usize) {
            let at = self.at(self.x.0, value);
            scene.text(at.moved(-8.0, 0.0), &label, scene.small().right());
            if grid > 0.0 && value != self.y.0 {
                let key = (scene.items.last().map(|text| text.key), "grid");
                scene.line(at, at.moved(grid, 0.0), scene.theme.rule.line(1.0)).layer(Layer::Under).key(key);
            }
        }
    }

    /// The floor, with round values under it. They take 24 units.
    pub fn x_axis(self, scene: &mut Scene) {
        self.floor(scene);
        let widest = ticks(self.x, 10.0).iter().map(|tick| scene.small().width(&tick.1)).fold(0.0, f64::max);
        for (value, label) in ticks(self.x, (self.area.w / (widest + 30.0)).min(10.0)) {
            let at = self.at(value, self.y.0);
            let text = scene.text(at.moved(0.0, 16.0), &label, scene.small().centred()).key;
            scene.line(at, at.moved(0.0, 4.0), scene.theme.muted.line(1.0)).key((text, "tick"));
        }
    }
}
