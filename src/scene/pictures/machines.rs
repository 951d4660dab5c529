//! The machines' distributions side by side on one scale, and one of them alone.

use super::output;
use crate::scene::Scene;
use crate::scene::geometry::{Rect, point, rect};
use crate::scene::parts::{
    LINE, at_most, cost_heading, grid, heading, stacks, tallest, weights, width_label,
};
use crate::scene::plot::Plot;
use crate::scene::tween::{ease, phase};
use crate::story::{Column, Machine, Piece};

/// A plot for each machine, with room for a heading above and weights below if they are tall enough.
pub fn plots(scene: &mut Scene, area: Rect, top: f64) -> Vec<Plot> {
    let count = scene.story.machines.len();
    let axis = Plot::y_axis_room(scene, top);
    let gap = point(if scene.narrow || count > 8 { 14.0 } else { 26.0 }, 6.0);
    let area = at_most(area, axis + 320.0 * count as f64).inset(0.0, 0.0, 0.0, axis);
    let (columns, rows) = grid(area, count, gap, if count > 10 { 70.0 } else { 115.0 });
    let plot = |machine| {
        let cell = area.cell(machine, columns, rows, gap);
        let plot = Plot::distribution(
            cell.inset(if rows > 1 { LINE } else { 32.0 }, 0.0, if cell.h > 90.0 { LINE } else { 2.0 }, 0.0),
            top,
        );
        if machine % columns == 0 && plot.area.h > 60.0 {
            scene.group(("size axis", machine / columns));
            let last = area.cell((machine + columns).min(count) - 1, columns, rows, gap);
            plot.y_axis(scene, last.right() - area.x);
        }
        plot
    };
    (0..count).map(plot).collect()
}

pub fn has_foot(plot: Plot) -> bool {
    plot.area.h > 68.0
}

pub fn title(scene: &mut Scene, plot: Plot, index: usize, cost: Option<&crate::story::Number>) {
    scene.group(("machine", index));
    let (name, y) =
        (scene.story.machines[index].label(), plot.area.y - if plot.area.h > 200.0 { 20.0 } else { 12.0 });
    match cost {
        Some(cost) => cost_heading(scene, plot.area, y, &[&name], cost),
        None => heading(scene, plot.area, y, &[&name], &[]),
    }
}

pub fn highest(scene: &Scene, side: fn(&Machine) -> &Vec<Column>) -> f64 {
    let machines = scene.story.machines.iter().enumerate();
    machines.map(|(index, machine)| tallest(scene.story, index, side(machine))).fold(0.0, f64::max)
}

fn cap_lines(scene: &mut Scene, plots: &[Plot], multiples: &[(f64, &str)]) {
    let Some(cap) = &scene.story.cap else { return };
    for (index, plot) in plots.iter().enumerate() {
        for &(times, name) in multiples.iter().filter(|(times, _)| times * cap.value <= plot.y.1) {
            scene.group(("cap", index, name));
            plot.level(scene, times * cap.value, scene.theme.bound.dashed(1.4));
            if index == plots.len() - 1 {
                let text = if times == 1.0 { format!("T = {cap}") } else { name.into() };
                let style = scene.small().bold().right().color(scene.theme.bound);
                scene.text_within(
                    plot.at(1.0, times * cap.value).moved(0.0, -10.0),
                    &[&text, name],
                    plot.area.w,
                    style,
                );
            }
        }
    }
}

/// A cap far above the stacks is left out, so that they are not squashed.
fn with_cap(scene: &Scene, top: f64, times: f64) -> f64 {
    let cap = scene.story.cap.as_ref().filter(|cap| cap.value < 3.0 * top);
    top.max(cap.map_or(0.0, |cap| 1.1 * times * cap.value))
}

pub fn inputs(scene: &mut Scene, area: Rect, picked: Option<usize>) {
    let plots = plots(scene, area, with_cap(scene, highest(scene, |machine| &machine.input), 1.0));
    for (index, (machine, &plot)) in scene.story.machines.iter().zip(&plots).enumerate() {
        title(scene, plot, index, Some(&machine.input_cost));
        stacks(scene, plot, index, &machine.input, |block, job| {
            block.dim(f64::from(picked.is_some_and(|picked| picked != job)));
        });
        match picked {
            _ if !has_foot(plot) => {}
            None => weights(scene, plot, &machine.input),
            Some(job) => {
                let mut x = 0.0;
                for column in &machine.input {
                    let foot = plot.rect(x, 0.0, column.weight.value, 0.0);
                    width_label(scene, foot, &column.weight, column.jobs.contains(&job));
                    x += column.weight.value;
                }
            }
        }
    }
    cap_lines(scene, &plots, &[(1.0, "T")]);
}

pub fn outputs(scene: &mut Scene, area: Rect) {
    let plots = plots(scene, area, with_cap(scene, highest(scene, |machine| &machine.output), 2.0));
    for (index, (machine, &plot)) in scene.story.machines.iter().zip(&plots).enumerate() {
        title(scene, plot, index, Some(&machine.output_cost));
        stacks(scene, plot, index, &machine.output, |_, _| {});
        if has_foot(plot) {
            weights(scene, plot, &machine.output);
        }
    }
    cap_lines(scene, &plots, &[(1.0, "T"), (2.0, "2T")]);
}

/// Each fraction of a job is spread over the whole width, and so is that much lower.
pub fn smeared(scene: &mut Scene, area: Rect, machines: &[Vec<Piece>]) {
    let story = scene.story;
    let height = |machine: usize, piece: &Piece| piece.share.value * story.jobs[piece.job].sizes[machine];
    let loads =
        machines.iter().enumerate().map(|(i, pieces)| pieces.iter().map(|piece| height(i, piece)).sum());
    let plots = plots(scene, area, loads.fold(highest(scene, |machine| &machine.input), f64::max));
    for (index, (pieces, &plot)) in machines.iter().zip(&plots).enumerate() {
        title(scene, plot, index, None);
        let mut y = 0.0;
        for piece in pieces {
            scene.block(
                piece.job,
                plot.rect(0.0, y, 1.0, height(index, piece)),
                piece.from,
                piece.share.value,
            );
            y += height(index, piece);
        }
        plot.floor(scene);
    }
}

/// The outputs with the matchings in one order, and the random point sweeping to its place.
pub fn draw(scene: &mut Scene, area: Rect, t: f64) {
    let (story, theme) = (scene.story, scene.theme);
    let (drawn, target) = story.drawn;
    let plots = plots(scene, area, highest(scene, |machine| &machine.output));
    let places = output::in_order(story);
    let (needle, settled) = (target * ease(phase(t, 0.0, 0.7)), ease(phase(t, 0.65, 1.0)));
    for (index, &plot) in plots.iter().enumerate() {
        title(scene, plot, index, None);
        for stack in output::stacks(story, index, &places, Some(drawn)) {
            let dim = if stack.matching == drawn { 0.0 } else { settled };
            for (slice, rect) in stack.rects(story, plot) {
                scene.block(slice.job, rect, slice.from, stack.width).dim(dim);
            }
        }
        plot.floor(scene);
        let (foot, stroke) = (plot.at(needle, 0.0), theme.text.line(1.6));
        scene.line(foot, plot.at(needle, plot.y.1), theme.text.faded(1.0 - settled).dashed(1.2));
        let tip = [foot.moved(0.0, 1.0), foot.moved(5.0, 8.0), foot.moved(-5.0, 8.0), foot.moved(0.0, 1.0)];
        scene.path(crate::scene::geometry::polyline(tip), Some(theme.text), Some(stroke));
        if has_foot(plot) {
            for (number, (x, matching)) in places.iter().zip(&story.matchings).enumerate() {
                let under = plot.rect(*x, 0.0, matching.weight.value, 0.0).moved(0.0, 5.0);
                width_label(scene, under, number + 1, number == drawn && t >= 0.7);
            }
        }
    }
}

pub fn focus(scene: &mut Scene, area: Rect) {
    let (story, theme) = (scene.story, scene.theme);
    let own = story.machine();
    let top = tallest(story, story.focus, &own.input);
    let (axis, side) = (Plot::y_axis_room(scene, top), if scene.narrow { 0.0 } else { 310.0 });
    let area = at_most(area, 820.0);
    let plot = Plot::distribution(area.inset(32.0, side, LINE + 2.0, axis), top);
    scene.group(("size axis", 0usize));
    plot.y_axis(scene, plot.area.w);
    scene.group(("machine", story.focus));
    heading(scene, plot.area, area.y + 12.0, &[&own.label()], &["width is probability, height is size"]);
    stacks(scene, plot, story.focus, &own.input, |_, _| {});
    weights(scene, plot, &own.input);
    if scene.narrow {
        return;
    }

    scene.group("patterns");
    let panel = rect(plot.area.right() + 50.0, plot.area.y, side - 50.0, plot.area.h);
    let (text, pitch) = (scene.small().size(15.0).color(theme.text), 28.0);
    let fits = ((panel.h / pitch) as usize).saturating_sub(2);
    let shown = if own.input.len() > fits { fits.saturating_sub(1) } else { own.input.len() };
    let mut y = panel.centre().y - pitch * (own.input.len().min(fits) + 1) as f64 / 2.0;
    scene.text(point(panel.x, y), "pattern", scene.small());
    scene.text(point(panel.right(), y), "chance × cost", scene.small().right());
    for column in &own.input[..shown] {
        y += pitch;
        let product = format!("{} × {}", column.weight, column.cost);
        let names: Vec<String> = column.jobs.iter().map(|&job| story.jobs[job].label()).collect();
        let names = if names.is_empty() { "idle".into() } else { names.join(", ") };
        scene.text(point(panel.x, y), text.clip(&names, panel.w - text.width(&product) - 14.0), text);
        scene.text(point(panel.right(), y), product, text.right());
    }
    if shown < own.input.len() {
        y += pitch;
        scene.text(point(panel.x, y), format!("and {} more", own.input.len() - shown), scene.small());
    }
    scene.line(point(panel.x, y + 17.0), point(panel.right(), y + 17.0), theme.faint.line(1.0));
    scene.text(point(panel.x, y + 35.0), "expected", scene.strong());
    scene.text(point(panel.right(), y + 35.0), &own.input_cost, scene.strong().right());
}
