//! Finding m and t: a line slides until two hatched areas are equal (Figures 2 and 3).

use super::pair::resting;
use super::pair_layout::{PairLayout, Side, placed};
use crate::draw::Scene;
use crate::draw::display::Texture;
use crate::draw::geometry::{Rect, point, rect};
use crate::draw::layout::LINE;
use crate::draw::shape::Layer;
use crate::draw::tween::ease;
use crate::maths::Formula;
use crate::maths::symbols::{LAMBDA, M, T};
use crate::story::proof::Stack;
use crate::text::Number;
use crate::text::number::brief;

struct SlidingLine<'a> {
    side: Side,
    name: Formula,
    goal: &'a Number,
    /// What the areas left and right of the line are called.
    labels: [&'a str; 2],
    /// The bottom and height of a stack's hatching, if it is left and if it is right of the line.
    bands: &'a dyn Fn(&Stack) -> [(f64, f64); 2],
}

pub fn find_m(scene: &mut Scene, area: Rect, pose: usize, t: f64) {
    let (tale, layout) = (&scene.story.proof, PairLayout::new(scene, area));
    let lambda = tale.lambda.value;
    let bands = |stack: &Stack| {
        [(stack.load(), stack.largest() + lambda - stack.load()), (lambda, stack.load() - lambda)]
    };
    let search =
        SlidingLine { side: Side::F, name: M, goal: &tale.m, labels: ["lack", "surplus"], bands: &bands };
    let x = search.draw(scene, &layout, pose, t);

    scene.group("lambda");
    let first = &tale.functions[tale.poses[pose].f][0];
    let style = scene.strong().centred();
    scene.line(layout.f.at(x, lambda), layout.f.at(1.0, lambda).moved(5.0, 0.0), scene.theme.text.line(1.2));
    if !scene.narrow {
        scene.text(layout.f.at(1.0, lambda).moved(13.0, 0.0), LAMBDA, style);
    }
    let (low, high) =
        (layout.f.at(0.0, first.largest()).moved(-5.0, 0.0), layout.f.at(0.0, first.load()).moved(-5.0, 0.0));
    let bracket = [low.moved(3.0, 0.0), low, high, high.moved(3.0, 0.0)];
    scene.path(crate::draw::geometry::polyline(bracket), None, Some(scene.theme.text.line(1.2)));
    scene.text(low.lerp(high, 0.5).moved(-7.0, 0.0), LAMBDA, style);
}

pub fn find_t(scene: &mut Scene, area: Rect, pose: usize, t: f64) {
    let (tale, layout) = (&scene.story.proof, PairLayout::new(scene, area));
    let bands = |stack: &Stack| [(stack.largest(), stack.liquid.value), (0.0, stack.largest())];
    SlidingLine { side: Side::G, name: T, goal: &tale.t, labels: ["liquid", "solid"], bands: &bands }
        .draw(scene, &layout, pose, t);
}

impl SlidingLine<'_> {
    /// Returns where the line is.
    fn draw(&self, scene: &mut Scene, layout: &PairLayout, pose: usize, t: f64) -> f64 {
        let tale = &scene.story.proof;
        let start = scene.items.len();
        resting(scene, layout, pose);
        for item in &mut scene.items[start..] {
            item.dim(if item.job.is_some() { 0.75 } else { 0.4 });
        }
        let (line, plot) = (self.goal.value * ease(t), layout.plot(self.side));
        for side in [Side::G, Side::F] {
            layout.foot(
                scene,
                side,
                (side == self.side).then_some((self.name, line, (t >= 1.0).then_some(self.goal))),
            );
        }

        let function = if self.side == Side::F { tale.poses[pose].f } else { tale.poses[pose].g };
        let mut areas = [0.0; 2];
        for (index, (x, stack)) in placed(&tale.functions[function]).enumerate() {
            let cut = line.clamp(x, x + stack.width.value);
            let parts = [(x, cut - x), (cut, x + stack.width.value - cut)];
            for (half, ((from, width), (y, height))) in parts.into_iter().zip((self.bands)(stack)).enumerate()
            {
                if width > 1e-9 && height > 1e-9 * plot.y.1 {
                    scene.group(("hatch", index, half));
                    hatch(scene, plot.rect(from, y, width, height), half);
                    areas[half] += width * height;
                }
            }
        }
        let right_of = |line: f64| {
            let part = |(x, stack): (f64, &Stack)| {
                (x + stack.width.value - line.max(x)).max(0.0) * (self.bands)(stack)[1].1.max(0.0)
            };
            placed(&tale.functions[function]).map(part).sum::<f64>()
        };
        // The right area starts far larger than it ends, and at first its bar is cut off.
        let most = right_of(0.0).min(2.0 * right_of(self.goal.value));
        self.balance(scene, layout.panel, areas, most, t >= 1.0);
        line
    }

    /// The two areas as bars.
    fn balance(&self, scene: &mut Scene, panel: Rect, areas: [f64; 2], most: f64, level: bool) {
        scene.group("balance");
        let (strong, small) = (scene.strong(), scene.small().centred());
        scene.text(point(panel.x + 8.0, panel.y + 12.0), "hatched areas", strong);
        let foot = if scene.narrow { 20.0 } else { LINE + 2.0 };
        let inner = panel.inset(30.0 + LINE, 8.0, foot, 8.0);
        let bars = inner.columns([1.0, 1.0], 30.0);
        scene.line(
            point(inner.x, inner.bottom()),
            point(inner.right(), inner.bottom()),
            scene.theme.text.line(1.3),
        );
        for (half, slot) in bars.into_iter().enumerate() {
            scene.group(("balance", half));
            let height = if most > 0.0 { slot.h * (areas[half] / most).min(1.0) } else { 0.0 };
            let bar = rect(slot.x, slot.bottom() - height, slot.w, height);
            hatch(scene, bar, half);
            let area = if level { brief(areas[0]) } else { crate::text::number::rounded(areas[half]) };
            let style = if strong.width(&area) > slot.w + 12.0 {
                small.color(strong.color)
            } else {
                strong.centred()
            };
            scene.text(point(bar.centre().x, bar.y - 12.0), area, style);
            let side = format!("{}, {}", self.labels[half], ["left", "right"][half]);
            scene.text_within(
                point(bar.centre().x, bar.bottom() + 15.0),
                &[&side, self.labels[half]],
                slot.w + 24.0,
                small,
            );
            if level && half == 0 {
                scene.text(point(inner.centre().x, bar.y - 12.0), "=", strong.centred());
            }
        }
    }
}

/// `half` is 0 left of a line, and 1 right of it.
pub fn hatch(scene: &mut Scene, place: Rect, half: usize) {
    let (color, texture) =
        [(scene.theme.accent, Texture::Hatch), (scene.theme.text, Texture::BackHatch)][half];
    scene.rect(place, 0.0, Some(color.faded(0.08)), Some(color.line(1.0))).layer(Layer::Over);
    scene.texture(place, texture, color.faded(0.8).line(1.1));
}
