//! f with the line m, and g with the line t, each between two hatched areas.

use super::{AREAS, NAMES, NOTCHES, Problem, in_notches};
use crate::draw::Scene;
use crate::draw::display::Color;
use crate::draw::geometry::{Rect, point, rect};
use crate::draw::layout::{LINE, at_most, heading};
use crate::draw::plot::Plot;
use crate::draw::shape::Layer;
use crate::maths::symbols::{F, G, LAMBDA, M, T};
use crate::pictures::proof::thresholds::hatch;
use crate::practice::board::{Board, Medium, Slider};

pub fn draw(board: &mut Board, work: &Problem, area: Rect) {
    let (narrow, sheet) = (board.scene.narrow, board.medium == Medium::Worksheet);
    let top = work.load(&work.f[0]) as f64;
    let foot = if sheet { LINE } else { 34.0 + if narrow { 3.0 * 18.0 } else { LINE + 18.0 } };
    let inner = at_most(area, 900.0).inset(LINE + 6.0, 8.0, foot, 8.0);
    let [f, g] =
        inner.columns([1.0, 1.0], if narrow { 30.0 } else { 70.0 }).map(|half| Plot::distribution(half, top));
    let [m, t] = work.marks.map(|notch| notch as f64 / NOTCHES as f64);
    let (scene, width, lambda) = (&mut board.scene, 1.0 / work.f.len() as f64, work.lambda() as f64);
    let (theme, label) = (scene.theme, scene.small().bold().centred());

    for column in 0..work.f.len() {
        let (x, mut y) = (column as f64 * width, 0.0);
        let [solid, load, other] =
            [work.largest(column), work.load(&work.f[column]), work.load(&work.g[column])]
                .map(|size| size as f64);
        for &job in &work.f[column] {
            let size = work.sizes[job] as f64;
            sized(scene, job, f.rect(x, y, width, size), size);
            y += size;
        }
        scene.group(("g", column));
        if sheet {
            let place = g.rect(x, 0.0, width, other);
            scene.rect(place, 0.0, None, Some(theme.text.line(1.2)));
            scene.text(point(place.centre().x, place.bottom() + 16.0), format!("load {other}"), label);
            continue;
        }
        // The parts of the column left of m, left of t and left of both.
        let [kept, left, both] = [m, t, m.min(t)].map(|line| (line - x).clamp(0.0, width));
        let job = work.f[column][0];
        scene.copy("g", |scene| sized(scene, job, g.rect(x, 0.0, kept, solid), solid));
        for (place, depth) in [
            (g.rect(x, solid, kept, other - solid), other - solid),
            (g.rect(x + kept, 0.0, width - kept, other), other),
        ] {
            scene.slab(place, theme.liquid).melt(1.0).dim(0.4);
            number(scene, place, depth, theme.liquid);
        }
        let hatched = [
            (f.rect(x, load, kept, solid + lambda - load), 0),
            (f.rect(x + kept, lambda, width - kept, load - lambda), 1),
            (g.rect(x, solid, both, other - solid), 0),
            (g.rect(x + both, 0.0, left - both, other), 0),
            (g.rect(x + both, 0.0, kept - both, solid), 1),
        ];
        for (index, (place, half)) in
            hatched.into_iter().enumerate().filter(|(_, (place, _))| place.area() > 0.5)
        {
            scene.group(("hatch", column, index));
            hatch(scene, place, half);
        }
    }

    scene.group("lambda");
    let depth = format!("{LAMBDA} = {lambda}");
    heading(
        scene,
        f.area,
        f.area.y - 18.0,
        &[&format!("worst output {F}"), &format!("output {F}")],
        &[&depth],
    );
    heading(scene, g.area, g.area.y - 18.0, &[&format!("input {G}")], &[]);
    if !sheet {
        scene.line(f.at(m, lambda), f.at(1.0, lambda).moved(4.0, 0.0), theme.text.line(1.2));
        scene.text(f.at(1.0, lambda).moved(12.0, 0.0), LAMBDA, scene.strong().centred());
    }
    for (line, plot) in [f, g].into_iter().enumerate() {
        ruler(&mut board.scene, plot, line);
        match sheet {
            true => board.grid_lines(plot, NOTCHES),
            false => threshold(board, work, plot, line),
        }
    }
}

/// A pale job that is known by its size.
fn sized(scene: &mut Scene, job: usize, place: Rect, size: f64) {
    let face = scene.theme.job(job).mix(scene.theme.background, 0.62);
    scene.group(("sized", job));
    scene.slab(place, face);
    number(scene, place, size, face);
}

/// On a patch, so that no hatching or line crosses it.
fn number(scene: &mut Scene, place: Rect, size: f64, face: Color) {
    let style = scene.strong().size(14.5).centred();
    let patch = Rect::around(place.centre(), style.width(&size.to_string()) + 5.0, 16.0);
    if patch.w <= place.w + 4.0 {
        scene.rect(patch, 3.0, Some(face), None).layer(Layer::Text);
        scene.text(place.centre(), size, style);
    }
}

fn ruler(scene: &mut Scene, plot: Plot, line: usize) {
    scene.group(("ruler", line));
    plot.floor(scene);
    for notch in 0..=NOTCHES {
        let foot = plot.at(notch as f64 / NOTCHES as f64, 0.0);
        scene.line(foot, foot.moved(0.0, 5.0), scene.theme.muted.line(1.0));
    }
}

/// The line, its knob and its value, and under them what the areas are called. Their sizes wait for a check.
fn threshold(board: &mut Board, work: &Problem, plot: Plot, line: usize) {
    let (scene, places) = (&mut board.scene, work.places());
    let (theme, value, floor) = (scene.theme, in_notches(&places[line]), plot.area.bottom());
    let x = plot.at(places[line].to_f64(), 0.0).x;
    scene.group(("threshold", line));
    scene.line(point(x, floor + 8.0), point(x, plot.area.y), theme.text.dashed(1.6));
    let (style, text) = (scene.strong().centred(), format!("{} = {value}", [M, T][line]));
    let half = style.width(&text) / 2.0 - 6.0;
    let y = floor + if board.medium == Medium::Stage { 41.0 } else { 22.0 };
    scene.text(point(x.clamp(plot.area.x + half, plot.area.right() - half), y), text, style);

    for (half, size) in work.areas(&places)[line].iter().enumerate() {
        let corner = match scene.narrow {
            true => point(plot.area.x, y + 20.0 + 18.0 * half as f64),
            false => point(plot.area.x + 0.5 * plot.area.w * half as f64, y + 24.0),
        };
        scene.group(("key", line, half));
        hatch(scene, rect(corner.x, corner.y - 7.0, 14.0, 14.0), half);
        let size = if board.judged { in_notches(size) } else { "?".into() };
        scene.text(
            corner.moved(21.0, 0.0),
            format!("{} {size}", AREAS[line][half]),
            scene.small().color(theme.text),
        );
    }
    board.slider(Slider {
        index: line,
        label: NAMES[line].into(),
        text: value,
        value: work.marks[line],
        ends: [(0, plot.area.x), (NOTCHES, plot.area.right())],
        y: floor + 18.0,
        color: theme.accent,
    });
}
