//! The machines' distributions side by side on one scale, and one of them alone.

use super::distribution::{stacks, tallest, weights};
use super::machine_grid::{MachineCell, MachineGrid};
use super::output;
use crate::draw::Scene;
use crate::draw::geometry::{Rect, point, rect};
use crate::draw::layout::{LINE, at_most, heading, width_label};
use crate::draw::plot::Plot;
use crate::draw::tween::{ease, phase};
use crate::story::{Column, Machine, Piece};
use crate::text::Number;

pub fn highest(scene: &Scene, side: fn(&Machine) -> &Vec<Column>) -> f64 {
    let machines = scene.story.machines.iter().enumerate();
    machines.map(|(index, machine)| tallest(scene.story, index, side(machine))).fold(0.0, f64::max)
}

/// They are named once: on the enlarged machine, or else on the last.
fn cap_lines(scene: &mut Scene, grid: &MachineGrid, multiples: &[(f64, &str)]) {
    let Some(cap) = &scene.story.cap else { return };
    let named = if scene.story.has_crowded_machines() { 0 } else { grid.cells.len() - 1 };
    for (index, MachineCell { plot, .. }) in grid.cells.iter().enumerate() {
        for &(times, name) in multiples.iter().filter(|(times, _)| times * cap.value <= plot.y.1) {
            scene.group(("cap", index, name));
            plot.level(scene, times * cap.value, scene.theme.bound.dashed(1.4));
            let body = plot.rect(0.0, 0.0, 1.0, times * cap.value);
            if index == named {
                let text = if times == 1.0 { format!("T = {cap}") } else { name.into() };
                let style = scene.small().bold().right().color(scene.theme.bound);
                scene.text_within(point(body.right(), body.y - 10.0), &[&text, name], body.w, style);
            }
            let label = (index == named).then(|| body.inset(0.0, 0.0, 0.0, (body.w - 48.0).max(0.0)));
            scene.cap_edge(cap.value, body, label, false);
        }
    }
}

/// A cap far above the stacks is left out, so that they are not squashed.
fn with_cap(scene: &Scene, top: f64, times: f64) -> f64 {
    let cap = scene.story.cap.as_ref().filter(|cap| cap.value < 3.0 * top);
    top.max(cap.map_or(0.0, |cap| 1.1 * times * cap.value))
}

pub fn costs<'a>(scene: &Scene<'a>, side: fn(&Machine) -> &Number) -> Vec<&'a Number> {
    scene.story.machines.iter().map(side).collect()
}

pub fn inputs(scene: &mut Scene, area: Rect, picked: Option<usize>) {
    let top = with_cap(scene, highest(scene, |machine| &machine.input), 1.0);
    let grid = MachineGrid::new(scene, area, top, &costs(scene, |machine| &machine.input_cost));
    grid.each(scene, |scene, cell| {
        let (machine, plot) = (&scene.story.machines[cell.machine], cell.plot);
        cell.title(scene, Some((&machine.input_cost, scene.small())));
        stacks(scene, plot, cell.machine, &machine.input, |block, job| {
            block.dim(f64::from(picked.is_some_and(|picked| picked != job)));
        });
        match picked {
            _ if !cell.has_foot => {}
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
    });
    cap_lines(scene, &grid, &[(1.0, "T")]);
}

pub fn outputs(scene: &mut Scene, area: Rect) {
    let top = with_cap(scene, highest(scene, |machine| &machine.output), 2.0);
    let grid = MachineGrid::new(scene, area, top, &costs(scene, |machine| &machine.output_cost));
    grid.each(scene, |scene, cell| {
        let machine = &scene.story.machines[cell.machine];
        cell.title(scene, Some((&machine.output_cost, scene.small())));
        stacks(scene, cell.plot, cell.machine, &machine.output, |_, _| {});
        if cell.has_foot {
            weights(scene, cell.plot, &machine.output);
        }
    });
    cap_lines(scene, &grid, &[(1.0, "T"), (2.0, "2T")]);
}

/// Each fraction of a job is spread over the whole width, and so is that much lower.
pub fn smeared(scene: &mut Scene, area: Rect, machines: &[Vec<Piece>]) {
    let story = scene.story;
    let height = |machine: usize, piece: &Piece| piece.share.value * story.jobs[piece.job].sizes[machine];
    let loads =
        machines.iter().enumerate().map(|(i, pieces)| pieces.iter().map(|piece| height(i, piece)).sum());
    let top = loads.fold(highest(scene, |machine| &machine.input), f64::max);
    MachineGrid::new(scene, area, top, &[]).each(scene, |scene, cell| {
        cell.title(scene, None);
        let mut y = 0.0;
        for piece in &machines[cell.machine] {
            let height = height(cell.machine, piece);
            scene.block(piece.job, cell.plot.rect(0.0, y, 1.0, height), piece.from, piece.share.value);
            y += height;
        }
        cell.plot.floor(scene);
    });
}

/// The outputs with the matchings in one order, and the random point sweeping to its place.
pub fn draw(scene: &mut Scene, area: Rect, t: f64) {
    let (story, theme) = (scene.story, scene.theme);
    let (drawn, target) = story.drawn;
    let places = output::in_order(story);
    let (needle, settled) = (target * ease(phase(t, 0.0, 0.7)), ease(phase(t, 0.65, 1.0)));
    MachineGrid::new(scene, area, highest(scene, |machine| &machine.output), &[]).each(
        scene,
        |scene, cell| {
            let plot = cell.plot;
            cell.title(scene, None);
            for stack in output::stacks(story, cell.machine, &places, Some(drawn)) {
                let dim = if stack.matching == drawn { 0.0 } else { settled };
                for (slice, rect) in stack.rects(story, plot) {
                    scene.resizable_block(slice.job, slice.machine, rect, slice.from, stack.width).dim(dim);
                }
            }
            plot.floor(scene);
            let (foot, stroke) = (plot.at(needle, 0.0), theme.text.line(1.6));
            scene.line(foot, plot.at(needle, plot.y.1), theme.text.faded(1.0 - settled).dashed(1.2));
            let size = if cell.has_foot { 1.0 } else { 0.6 };
            let tip = [(0.0, 1.0), (5.0, 8.0), (-5.0, 8.0), (0.0, 1.0)]
                .map(|(x, y)| foot.moved(size * x, size * y));
            scene.path(crate::draw::geometry::polyline(tip), Some(theme.text), Some(stroke));
            if cell.has_foot {
                for (number, (x, matching)) in places.iter().zip(&story.matchings).enumerate() {
                    let under = plot.rect(*x, 0.0, matching.weight.value, 0.0).moved(0.0, 5.0);
                    width_label(scene, under, number + 1, number == drawn && t >= 0.7);
                }
            }
        },
    );
}

pub fn focus(scene: &mut Scene, area: Rect) {
    let (story, theme) = (scene.story, scene.theme);
    let own = story.machine();
    let top = scene.frozen_in_drag("focus", tallest(story, story.focus, &own.input));
    let (axis, side) = (Plot::y_axis_room(scene, top), if scene.narrow { 0.0 } else { 310.0 });
    let area = at_most(area, 820.0);
    let plot = Plot::distribution(area.inset(32.0, side, LINE + 2.0, axis), top);
    scene.group(("size axis", 0usize));
    plot.y_axis(scene, plot.area.w);
    scene.group(("machine", story.focus));
    heading(
        scene,
        plot.area,
        area.y + 12.0,
        &[&story.label(&own.name)],
        &["width is probability, height is size"],
    );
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
        let names: Vec<String> = column.jobs.iter().map(|&job| story.job_label(job)).collect();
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
