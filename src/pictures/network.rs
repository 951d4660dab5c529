//! Jobs that have two machines each, as the lines of a graph on the machines (Figure 4).

use crate::draw::Scene;
use crate::draw::geometry::{Rect, point};
use crate::draw::layout::{LINE, grid};
use crate::draw::shape::Layer;
use crate::story::Network;

pub fn draw(scene: &mut Scene, area: Rect, networks: &[Network]) {
    let gap = point(if scene.narrow { 18.0 } else { 0.045 * area.w }, 8.0);
    let (columns, rows) = grid(area, networks.len(), gap, 135.0);
    for (index, network) in networks.iter().enumerate() {
        let cell = area.cell(index, columns, rows, gap);
        let head = if network.heading.is_empty() { 0.0 } else { LINE + 8.0 };
        let side = cell.w.min(cell.h - head);
        let square = Rect::around(
            cell.centre().moved(0.0, head / 2.0),
            cell.w.min(1.35 * side),
            if rows == 1 { (cell.h - head).min(1.25 * side) } else { side },
        );
        scene.group(("network", index));
        let style = scene
            .small()
            .size(if cell.w > 190.0 { 15.0 } else { 13.5 })
            .bold()
            .centred()
            .color(scene.theme.text);
        let brief = network.heading.rsplit(": ").next().unwrap_or_default();
        scene.text_within(
            point(square.centre().x, square.y - 16.0),
            &[&network.heading, brief],
            cell.w + 8.0,
            style,
        );
        graph(scene, square, network, index);
    }
}

fn graph(scene: &mut Scene, square: Rect, network: &Network, copy: usize) {
    let (story, theme) = (scene.story, scene.theme);
    let (count, side) = (story.machines.len(), square.w.min(square.h));
    let radius = (side / 13.0).clamp(14.0, 26.0);
    let turn = |machine: usize| std::f64::consts::TAU * (machine as f64 - 1.5) / count as f64;
    let reach =
        |along: fn(f64) -> f64| (0..count).map(|machine| along(turn(machine)).abs()).fold(0.3, f64::max);
    let inner = square.shrunk(radius + 4.0);
    let place = |i: usize| {
        inner.centre().moved(
            inner.w / 2.0 * turn(i).cos() / reach(f64::cos),
            inner.h / 2.0 * turn(i).sin() / reach(f64::sin),
        )
    };
    let top = story.jobs.iter().map(|job| job.size.value).fold(0.0, f64::max);

    for (index, job) in story.jobs.iter().enumerate() {
        let mut ends = (0..count).filter(|&machine| job.sizes[machine] > 0.0);
        let (Some(a), Some(b)) = (ends.next(), ends.next()) else { continue };
        scene.group(("network job", copy, index));
        let stroke = theme.job(index).line(1.0 + radius / 5.0 * job.size.value / top);
        match network.machine_of.as_ref().map(|of| if of[index] == a { (b, a) } else { (a, b) }) {
            Some((other, own)) => {
                let (from, to) = (place(other), place(own));
                let length = (to.x - from.x).hypot(to.y - from.y);
                scene.line(from, to, theme.rule.line(1.2)).layer(Layer::Under);
                let size = (side / 8.0).clamp(16.0, 34.0)
                    * (0.6 + 0.4 * job.size.value / top).max(15.0 / (side / 8.0).clamp(16.0, 34.0));
                let centre = to.lerp(from, ((radius + 0.8 * size + 6.0) / length).min(0.45));
                scene.line(centre, to, stroke).layer(Layer::Under).job(index);
                let block =
                    scene.block(index, Rect::around(centre, size, size), 0.0, 1.0).label(&job.size.shown);
                if copy > 0 {
                    block.key(("network", copy, index));
                }
            }
            None => {
                scene.line(place(a), place(b), stroke).layer(Layer::Under).job(index);
                // Off the middle on a diagonal, where two lines cross.
                let along = if (b - a) * 2 == count { 0.3 } else { 0.5 };
                let text = format!("{}: {}", story.label(&job.name), job.size.shown);
                let width = scene.strong().width(&text) + 16.0;
                let block =
                    Rect::around(place(a).lerp(place(b), along), width, 20.0 + 26.0 * job.size.value / top);
                scene.block(index, block, 0.0, 1.0).label(text);
            }
        }
    }
    for (index, machine) in story.machines.iter().enumerate() {
        scene.group(("network machine", copy, index));
        let hosted = network.machine_of.iter().flatten().zip(&story.jobs).filter(|(host, _)| **host == index);
        let crowded = hosted.clone().count() > 1 && hosted.clone().any(|(_, job)| job.size.value == top);
        scene.rect(
            Rect::around(place(index), 2.0 * radius, 2.0 * radius),
            radius,
            Some(theme.panel),
            Some(if crowded { theme.bound.line(3.0) } else { theme.faint.line(1.4) }),
        );
        let style = if radius < 20.0 { scene.small().color(theme.text) } else { scene.strong() };
        scene.text_within(
            place(index),
            &[&story.label(&machine.name), &(index + 1).to_string()],
            2.0 * radius - 2.0,
            style.centred(),
        );
    }
}
