//! The proof's usual layout: g and f on one scale, and a panel beside or below them.

use crate::draw::Scene;
use crate::draw::geometry::{Point, Rect, point, rect};
use crate::draw::layout::{LINE, cost_heading};
use crate::draw::plot::Plot;
use crate::draw::shape::Item;
use crate::maths::Formula;
use crate::maths::symbols::{F, G};
use crate::story::proof::Stack;
use crate::text::Number;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Side {
    G,
    F,
}

impl Side {
    /// The longer first.
    pub fn names(self) -> [String; 2] {
        let (role, symbol) = if self == Self::G { ("input", G) } else { ("output", F) };
        [format!("{role} {symbol}"), symbol.to_string()]
    }
}

pub struct PairLayout {
    pub g: Plot,
    pub f: Plot,
    /// With its heading and labels.
    pub panel: Rect,
}

/// Each stack with its left edge.
pub fn placed(stacks: &[Stack]) -> impl Iterator<Item = (f64, &Stack)> {
    stacks.iter().scan(0.0, |x, stack| Some((std::mem::replace(x, *x + stack.width.value), stack)))
}

/// The stretch `from .. from + width` of a side's liquid.
pub fn liquid<'s>(scene: &'s mut Scene, side: Side, place: Rect, from: f64, width: f64) -> &'s mut Item {
    scene.slab(place, scene.theme.liquid).melt(1.0).key((side, "liquid")).span(from, width)
}

/// A solid over the stretch `from .. from + width` of its side. It can be dragged until the proof changes its size.
pub fn solid<'s>(
    scene: &'s mut Scene,
    job: usize,
    size: f64,
    place: Rect,
    (from, width): (f64, f64),
) -> &'s mut Item {
    let story = scene.story;
    if story.jobs[job].sizes.get(story.focus) == Some(&size) {
        scene.job_edge(job, story.focus, place);
    }
    scene.block(job, place, from, width)
}

impl PairLayout {
    /// Draws the axes. The scale is the same in every step.
    pub fn new(scene: &mut Scene, area: Rect) -> Self {
        let top = 1.1 * scene.story.proof.functions.iter().flatten().map(Stack::load).fold(0.0, f64::max);
        let top = scene.frozen_in_drag("proof", top);
        let (pair, panel) = match scene.narrow {
            true => {
                let [pair, panel] = area.rows([2.1, 1.0], 6.0);
                (pair, panel)
            }
            false => {
                let [pair, panel] = area.columns([2.75, 1.0], 30.0);
                (pair, panel)
            }
        };
        let inner = pair.inset(30.0, 0.0, LINE + 2.0, Plot::y_axis_room(scene, top));
        let [g, f] = inner
            .columns([1.0, 1.0], if scene.narrow { 18.0 } else { 36.0 })
            .map(|part| Plot::distribution(part, top));
        scene.group("proof axis");
        g.y_axis(scene, 0.0);
        g.floor(scene);
        f.floor(scene);
        Self { g, f, panel }
    }

    /// For drawing either side in one place.
    pub fn at(plot: Plot) -> Self {
        Self { g: plot, f: plot, panel: Rect::default() }
    }

    pub fn plot(&self, side: Side) -> Plot {
        if side == Side::G { self.g } else { self.f }
    }

    pub fn heading(&self, scene: &mut Scene, side: Side, cost: impl ToString) {
        scene.group((side, "heading"));
        let (area, [long, short]) = (self.plot(side).area, side.names());
        cost_heading(scene, area, area.y - 18.0, &[&long, &short], cost);
    }

    /// 0 and 1 under a side, unless a named `mark`, which gets a line, is in their way.
    pub fn foot(&self, scene: &mut Scene, side: Side, mark: Option<(Formula, f64, Option<&Number>)>) {
        let (plot, style) = (self.plot(side), scene.strong().size(14.5).centred());
        let mut taken = Rect::default();
        if let Some((name, x, value)) = mark {
            scene.group((side, name.plain()));
            let text = value.map_or(name.to_string(), |value| format!("{name} = {value}"));
            let (foot, half) = (plot.at(x, 0.0), style.width(&text) / 2.0);
            let centre = point(
                foot.x.max(plot.area.x + half - 8.0).min(plot.area.right() - half + 8.0),
                foot.y + 15.0,
            );
            taken = Rect::around(centre, 2.0 * half + 10.0, 14.0);
            scene.line(foot.moved(0.0, 5.0), plot.at(x, plot.y.1), scene.theme.text.dashed(1.4));
            scene.text(centre, text, style);
        }
        scene.group((side, "foot"));
        for (x, text) in [(0.0, "0"), (1.0, "1")] {
            let at = plot.at(x, 0.0).moved(3.0 - 6.0 * x, 15.0);
            if !taken.overlaps(rect(at.x - 4.0, at.y - 4.0, 8.0, 8.0)) {
                scene.text(at, text, scene.small().centred());
            }
        }
    }

    /// A side at rest. `finish` gets each solid, with its job.
    pub fn stacks(&self, scene: &mut Scene, side: Side, stacks: &[Stack], finish: impl Fn(&mut Item, usize)) {
        let plot = self.plot(side);
        for (x, stack) in placed(stacks) {
            let (width, mut y) = (stack.width.value, 0.0);
            let tip = |what: String| {
                (stacks.len() <= 24).then(|| format!("{what}, over a width of {}", stack.width.exact))
            };
            for (rank, &(job, size)) in stack.solids.iter().enumerate() {
                let block =
                    solid(scene, job, size, plot.rect(x, y, width, size), (x, width)).key((side, rank));
                block.tip = tip(format!("A solid of size {}", crate::text::number::brief(size)));
                finish(block, job);
                y += size;
            }
            if stack.liquid.value > 0.0 {
                let block = liquid(scene, side, plot.rect(x, y, width, stack.liquid.value), x, width);
                block.tip = tip(format!("Liquid {} deep", stack.liquid.exact));
            }
        }
    }
}

/// The line along the top of each stack's `height`.
pub fn skyline(plot: Plot, stacks: &[Stack], height: impl Fn(&Stack) -> f64) -> Vec<Point> {
    placed(stacks)
        .flat_map(|(x, stack)| [x, x + stack.width.value].map(|x| plot.at(x, height(stack))))
        .collect()
}

pub fn tallest(stacks: &[Stack]) -> f64 {
    stacks.iter().map(Stack::load).fold(0.0, f64::max)
}

/// Draws a function on its floor. `dim` runs from 0, in full colour, to 1, pale.
pub fn function(scene: &mut Scene, plot: Plot, side: Side, stacks: &[Stack], dim: f64) {
    for item in scene.drawing(|scene| PairLayout::at(plot).stacks(scene, side, stacks, |_, _| {})) {
        item.dim(if item.job.is_some() { dim } else { dim / 2.0 });
    }
    plot.floor(scene);
}
