//! A machine's output distribution: how it is put together, and how it compares with the input.

use super::buckets::BucketRow;
use super::distribution::{self, largest, tallest, weights};
use crate::draw::Scene;
use crate::draw::geometry::{Rect, point, rect};
use crate::draw::layout::{LINE, at_most, cost_heading, heading};
use crate::draw::plot::Plot;
use crate::draw::shape::Layer;
use crate::draw::tween::{ease, phase, staggered};
use crate::story::{Column, Slice, Story};
use crate::text::Number;

/// Beyond this many, the buckets do not fit beside the input and output.
const MOST_BUCKETS: usize = 5;

/// The stack that a machine gets from consecutive matchings that give it the same jobs.
pub struct OutputStack<'a> {
    /// The first of the run.
    pub matching: usize,
    pub slices: &'a [Slice],
    pub x: f64,
    pub width: f64,
}

impl<'a> OutputStack<'a> {
    pub fn rects(&self, story: &'a Story, plot: Plot) -> impl Iterator<Item = (&'a Slice, Rect)> {
        self.slices.iter().scan(0.0, move |y, slice| {
            let size = story.jobs[slice.job].sizes[slice.machine];
            *y += size;
            Some((slice, plot.rect(self.x, *y - size, self.width, size)))
        })
    }
}

/// `places` has each matching's left edge. The matching `apart` is never joined with its neighbours.
pub fn stacks<'a>(
    story: &'a Story,
    machine: usize,
    places: &[f64],
    apart: Option<usize>,
) -> Vec<OutputStack<'a>> {
    let mut stacks: Vec<OutputStack> = Vec::new();
    for (index, (matching, &x)) in story.matchings.iter().zip(places).enumerate() {
        let (slices, width) = (matching.on(machine), matching.weight.value);
        let alone =
            apart.is_some_and(|apart| story.matchings.len() <= 8 || index == apart || index == apart + 1);
        match stacks.last_mut() {
            Some(last) if !alone && last.slices.iter().map(|s| s.job).eq(slices.iter().map(|s| s.job)) => {
                last.width += width
            }
            _ => stacks.push(OutputStack { matching: index, slices, x, width }),
        }
    }
    stacks
}

fn left_edges(widths: impl Iterator<Item = f64>) -> Vec<f64> {
    widths.scan(0.0, |x, width| Some(std::mem::replace(x, *x + width))).collect()
}

pub fn in_order(story: &Story) -> Vec<f64> {
    left_edges(story.matchings.iter().map(|matching| matching.weight.value))
}

/// Each matching's place within its pattern of the focused machine's output.
fn by_pattern(story: &Story) -> Vec<f64> {
    let output = &story.machine().output;
    let mut free = left_edges(output.iter().map(|column| column.weight.value));
    let place = |matching: &crate::story::Matching| {
        let jobs = || matching.on(story.focus).iter().map(|slice| slice.job);
        let column = output.iter().position(|column| column.jobs.iter().copied().eq(jobs())).unwrap_or(0);
        free[column] += matching.weight.value;
        free[column] - matching.weight.value
    };
    story.matchings.iter().map(place).collect()
}

/// The size axis and the input.
fn input(scene: &mut Scene, plot: Plot, grid: f64) {
    let (story, own) = (scene.story, scene.story.machine());
    scene.group(("size axis", 0usize));
    plot.y_axis(scene, grid);
    scene.group("input");
    titled(scene, plot, &["Input"], &own.input_cost);
    distribution::stacks(scene, plot, story.focus, &own.input, |block, job| {
        block.key(("input", &story.jobs[job].name));
    });
    weights(scene, plot, &own.input);
}

fn titled(scene: &mut Scene, plot: Plot, titles: &[&str], cost: &Number) {
    if plot.area.w >= 120.0 {
        return cost_heading(scene, plot.area, plot.area.y - 22.0, titles, cost);
    }
    heading(scene, plot.area, plot.area.y - 30.0, titles, &[]);
    scene.text_within(
        point(plot.area.x, plot.area.y - 12.0),
        &[&cost.to_string()],
        plot.area.w,
        scene.small(),
    );
}

fn inner(scene: &Scene, area: Rect, top: f64) -> Rect {
    area.inset(if scene.narrow { 42.0 } else { 34.0 }, 0.0, LINE + 2.0, Plot::y_axis_room(scene, top))
}

pub fn build(scene: &mut Scene, area: Rect, t: f64) {
    let (story, own) = (scene.story, scene.story.machine());
    let top = tallest(story, story.focus, &own.input).max(tallest(story, story.focus, &own.output));
    let top = scene.frozen_in_drag("output", top);
    let count = if scene.narrow || own.buckets.len() > MOST_BUCKETS { 0 } else { own.buckets.len() };
    let area = inner(scene, at_most(area, 340.0 * (2 + count) as f64), top);
    let (gap, arrow) = (if scene.narrow { 18.0 } else { 28.0 }, if count > 0 { 50.0 } else { 0.0 });
    let unit = (area.w - gap - arrow - 10.0 * count.saturating_sub(1) as f64) / (2 + count) as f64;
    let plot = |x: f64| Plot::distribution(rect(area.x + x, area.y, unit, area.h), top);
    let (output, row) = (plot(unit + gap), BucketRow { plot: plot(2.0 * unit + gap + arrow), gap: 10.0 });

    input(scene, plot(0.0), 2.0 * unit + gap);
    scene.group("output");
    output.floor(scene);
    if t < 1.0 {
        heading(scene, output.area, output.area.y - if unit < 120.0 { 30.0 } else { 22.0 }, &["Output"], &[]);
    } else {
        titled(scene, output, &["Output"], &own.output_cost);
        weights(scene, output, &own.output);
    }
    if count > 0 {
        scene.group("source");
        heading(scene, row.plot.area, area.y - 22.0, &["Buckets"], &[]);
        let middle = point(row.plot.area.x - arrow / 2.0, area.bottom() - 0.2 * area.h);
        scene.arrow(middle.moved(11.0, 0.0), middle.moved(-11.0, 0.0), scene.theme.muted.line(1.8));
        for (_, piece, place) in row.pieces(story, story.focus) {
            scene.job_edge(piece.job, story.focus, place);
            scene.ghost(piece.job, place, piece.from, piece.share.value).window(0.95, 1.0);
        }
        row.walls(scene, story.focus, largest(story, story.focus));
        row.numbers(scene, story.focus, 14.0);
    }
    let stacks = stacks(story, story.focus, &by_pattern(story), None);
    for (index, stack) in stacks.iter().enumerate() {
        let (from, to) = staggered(index, stacks.len());
        let flight = ease(phase(t, from, to));
        for (slice, goal) in stack.rects(story, output) {
            let (place, opacity) = match count {
                0 => (goal.moved(0.0, -20.0 * (1.0 - flight)), flight),
                _ => (row.slice(story, slice, stack.width).lerp(goal, flight), 1.0),
            };
            let layer = if flight > 0.0 && flight < 1.0 { Layer::Flying } else { Layer::Blocks };
            scene
                .resizable_block(slice.job, slice.machine, place, slice.from, stack.width)
                .layer(layer)
                .opacity(opacity);
        }
    }
}

pub fn compare(scene: &mut Scene, area: Rect, worst: &[Column], worst_cost: &Number) {
    let (story, own) = (scene.story, scene.story.machine());
    let top = [&own.input[..], &own.output, worst]
        .map(|side| tallest(story, story.focus, side))
        .into_iter()
        .fold(0.0, f64::max);
    let top = scene.frozen_in_drag("output", top);
    let area = inner(scene, area, top);
    let [left, middle, right] = area
        .columns([1.0; 3], if scene.narrow { 12.0 } else { 40.0 })
        .map(|part| Plot::distribution(part, top));
    input(scene, left, area.w);

    scene.group("output");
    middle.floor(scene);
    titled(scene, middle, &["Output"], &own.output_cost);
    weights(scene, middle, &own.output);
    for stack in stacks(story, story.focus, &by_pattern(story), None) {
        for (slice, place) in stack.rects(story, middle) {
            scene.resizable_block(slice.job, slice.machine, place, slice.from, stack.width);
        }
    }

    scene.group("worst");
    titled(scene, right, &["Worst-case bound", "Worst case", "Worst"], worst_cost);
    distribution::stacks(scene, right, story.focus, worst, |block, job| {
        block.key(("worst", &story.jobs[job].name));
    });
    weights(scene, right, worst);
}
