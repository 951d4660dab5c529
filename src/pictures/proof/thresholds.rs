//! Finding m and t: a line slides until two hatched areas are equal (Figures 2 and 3).

use super::pair::resting;
use super::pair_layout::{PairLayout, Side, placed};
use crate::draw::Scene;
use crate::draw::display::Texture;
use crate::draw::geometry::{Point, Rect, point, polyline, rect};
use crate::draw::layout::LINE;
use crate::draw::plot::Plot;
use crate::draw::shape::Layer;
use crate::draw::tween::ease;
use crate::maths::Formula;
use crate::maths::symbols::{LAMBDA, M, T};
use crate::story::proof::Stack;
use crate::text::Number;
use crate::text::number::{brief, rounded};

/// A stack's index and the side of the line, with the part in the plot's own units, y upward.
type Hatched = ((usize, usize), Rect);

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

    scene.group("aim");
    let f = &tale.functions[tale.poses[pose].f];
    scene.path(polyline(outline_of_aim(layout.f, f, x, lambda)), None, Some(scene.theme.text.dashed(1.6)));
    let [low, high] = [f[0].largest(), f[0].load()].map(|y| layout.f.at(0.0, y).moved(-5.0, 0.0));
    let bracket = [low.moved(3.0, 0.0), low, high, high.moved(3.0, 0.0)];
    scene.path(polyline(bracket), None, Some(scene.theme.text.line(1.2)));
    scene.text(low.lerp(high, 0.5).moved(-7.0, 0.0), LAMBDA, scene.strong().centred());
}

/// The line along the top of liquid that is `lambda` deep, on the largest jobs up to `m`.
pub fn outline_of_aim(plot: Plot, f: &[Stack], m: f64, lambda: f64) -> Vec<Point> {
    let left = placed(f).filter(|(x, _)| *x < m - 1e-9);
    let steps = left.flat_map(|(x, stack)| {
        [x, m.min(x + stack.width.value)].map(|x| plot.at(x, stack.largest() + lambda))
    });
    steps.chain([m, 1.0].map(|x| plot.at(x, lambda))).collect()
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
        let stacks = &tale.functions[function];
        let now = self.hatched(stacks, line, plot.y.1);
        for &(key, part) in &now {
            scene.group(("hatch", key));
            hatch(scene, plot.rect(part.x, part.y, part.w, part.h), key.1);
        }
        let view = self
            .hatched(stacks, self.goal.value, plot.y.1)
            .into_iter()
            .map(|part| part.1)
            .reduce(Rect::union);
        self.magnify(scene, layout, &now, view, t >= 1.0);
        line
    }

    /// The hatched parts for a place of the line. `top` is the height of the plot.
    fn hatched(&self, stacks: &[Stack], line: f64, top: f64) -> Vec<Hatched> {
        let mut parts = Vec::new();
        for (index, (x, stack)) in placed(stacks).enumerate() {
            let cut = line.clamp(x, x + stack.width.value);
            let halves = [(x, cut - x), (cut, x + stack.width.value - cut)];
            for (half, ((from, width), (y, height))) in
                halves.into_iter().zip((self.bands)(stack)).enumerate()
            {
                if width > 1e-9 && height > 1e-9 * top {
                    parts.push(((index, half), rect(from, y, width, height)));
                }
            }
        }
        parts
    }

    /// Fills the panel with `view`, which holds all that is hatched in the end, and writes the two areas under it.
    fn magnify(
        &self,
        scene: &mut Scene,
        layout: &PairLayout,
        parts: &[Hatched],
        view: Option<Rect>,
        level: bool,
    ) {
        scene.group("lens");
        let (panel, strong, small) = (layout.panel, scene.strong(), scene.small().centred());
        // In a low panel, the words stand beside the lens.
        let is_low = panel.w > 1.6 * panel.h;
        let [lens, words] = if is_low {
            panel.inset(2.0, 0.0, 2.0, 8.0).columns([1.0; 2], 12.0)
        } else {
            [panel.inset(LINE + 8.0, 8.0, 42.0, 8.0), panel.inset(0.0, 8.0, 0.0, 8.0)]
        };
        scene.text_within(
            point(words.x, panel.y + 12.0),
            &["the hatched areas, magnified", "hatched, magnified", "magnified"],
            words.w + 8.0,
            strong,
        );
        let edge = scene.theme.muted.line(1.0);
        scene.rect(lens, 6.0, None, Some(edge));
        if let Some(view) = view {
            scene.rect(
                layout.plot(self.side).rect(view.x, view.y, view.w, view.h).shrunk(-4.0),
                6.0,
                None,
                Some(edge),
            );
            let plot = Plot::new(lens.shrunk(7.0), view.x..view.right(), view.y..view.bottom());
            for &(key, part) in parts {
                let (x, y) = (part.x.max(view.x), part.y.max(view.y));
                let (width, height) =
                    (part.right().min(view.right()) - x, part.bottom().min(view.bottom()) - y);
                if width > 1e-9 && height > 1e-9 * view.h {
                    scene.group(("magnified", key));
                    hatch(scene, plot.rect(x, y, width, height), key.1);
                }
            }
        }

        scene.group("areas");
        let area = |half: usize| {
            parts.iter().filter(|part| part.0.1 == half).fold(0.0, |sum, part| sum + part.1.area())
        };
        let y = if is_low { panel.y + 36.0 } else { lens.bottom() + 13.0 };
        for (half, slot) in words.columns([1.0; 2], 14.0).into_iter().enumerate() {
            let color = [scene.theme.accent, scene.theme.text][half];
            let number = if level { brief(area(0)) } else { rounded(area(half)) };
            let style = if strong.width(&number) > slot.w { small } else { strong.centred() };
            scene.text(point(slot.centre().x, y), number, style.color(color));
            let side = format!("{}, {}", self.labels[half], ["left", "right"][half]);
            scene.text_within(
                point(slot.centre().x, y + 18.0),
                &[&side, self.labels[half]],
                slot.w + 10.0,
                small.color(color),
            );
        }
        if level {
            scene.text(point(words.centre().x, y), "=", strong.centred());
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
