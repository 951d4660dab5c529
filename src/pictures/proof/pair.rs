//! The pair at rest, and in the middle of a transformation.

use std::f64::consts::PI;

use super::motion::{self, BlockMove};
use super::pair_layout::{PairLayout, Side, liquid, placed, solid};
use super::trace;
use crate::draw::Scene;
use crate::draw::geometry::{Rect, lerp, point, rect};
use crate::draw::layout::width_label;
use crate::draw::shape::Layer;
use crate::draw::tween::{ease, phase};
use crate::maths::symbols::{M, T};
use crate::story::proof::{Act, Pose, Stack};
use crate::text::Number;
use crate::text::number::{brief, rounded};

fn sides(pose: &Pose) -> [(Side, usize, &Number); 2] {
    [(Side::G, pose.g, &pose.cost_g), (Side::F, pose.f, &pose.cost_f)]
}

/// m belongs to f from the melting until the solids grow, and to g once it is lined up; then t does.
fn feet(scene: &mut Scene, layout: &PairLayout, place: f64) {
    let tale = &scene.story.proof;
    for side in [Side::G, Side::F] {
        let m_shown_from = if side == Side::F { 2.0 } else { 5.0 };
        let mark = if tale.lambda.value == 0.0 {
            None
        } else if place >= 6.0 {
            Some((T, tale.t.value, Some(&tale.t)))
        } else if place >= m_shown_from {
            Some((M, tale.m.value, Some(&tale.m)))
        } else {
            None
        };
        layout.foot(scene, side, mark);
    }
}

pub fn resting(scene: &mut Scene, layout: &PairLayout, pose: usize) {
    let tale = &scene.story.proof;
    for (side, function, cost) in sides(&tale.poses[pose]) {
        layout.heading(scene, side, cost);
        layout.stacks(scene, side, &tale.functions[function], |_, _| {});
    }
}

pub fn still(scene: &mut Scene, area: Rect, pose: usize, picked: Option<usize>) {
    let (tale, layout) = (&scene.story.proof, PairLayout::new(scene, area));
    trace::draw(scene, layout.panel, pose, 1.0);
    let Some(picked) = picked else {
        resting(scene, &layout, pose);
        return feet(scene, &layout, tale.poses[pose].place);
    };
    for (side, function, cost) in sides(&tale.poses[pose]) {
        layout.heading(scene, side, cost);
        layout.stacks(scene, side, &tale.functions[function], |block, job| {
            block.dim(f64::from(job != picked));
        });
        for (x, stack) in placed(&tale.functions[function]) {
            let holds = stack.solids.iter().any(|solid| solid.0 == picked);
            width_label(scene, layout.plot(side).rect(x, 0.0, stack.width.value, 0.0), &stack.width, holds);
        }
    }
}

/// f's elements rise into a row for each bucket.
pub fn structure(scene: &mut Scene, area: Rect, t: f64) {
    let (story, layout) = (scene.story, PairLayout::new(scene, area));
    let (tale, pose) = (&story.proof, &story.proof.poses[0]);
    layout.heading(scene, Side::G, &pose.cost_g);
    layout.heading(scene, Side::F, &pose.cost_f);
    layout.stacks(scene, Side::G, &tale.functions[pose.g], |block, _| {
        block.dim(ease(t));
    });
    feet(scene, &layout, 0.0);

    let size = |piece: Option<&crate::story::Piece>| {
        piece.map_or(0.0, |piece| story.jobs[piece.job].sizes[story.focus])
    };
    let buckets = &story.machine().buckets;
    let stacked: f64 = buckets.iter().map(|bucket| size(bucket.first())).sum();
    let gap = (layout.f.y.1 - stacked) / buckets.len().max(2) as f64;
    let (mut floors, mut labelled) = (vec![0.0], f64::MAX);
    for (index, bucket) in buckets.iter().enumerate() {
        scene.group(("row", index));
        let (most, least) = (size(bucket.first()), size(bucket.last()));
        let band = layout.f.rect(0.0, floors[index], 1.0, most);
        floors.push(floors[index] + most + gap);
        let shown = phase(t, 0.6, 1.0);
        scene
            .rect(band.inset(-1.0, -5.0, -1.0, -5.0), 4.0, Some(scene.theme.rule), None)
            .layer(Layer::Under)
            .opacity(shown);
        if !scene.narrow && band.centre().y < labelled - 17.0 {
            labelled = band.centre().y;
            let sizes = if most == least {
                format!("size {}", brief(most))
            } else {
                format!("sizes {} to {}", brief(least), brief(most))
            };
            let (at, name) = (point(band.right() + 16.0, labelled), format!("bucket {}", index + 1));
            let style = scene.small().size(14.5).color(scene.theme.text);
            if let Some(text) =
                scene.text_within(at, &[&format!("{name}: {sizes}"), &name], area.right() - at.x, style)
            {
                text.opacity(shown);
            }
        }
    }
    for (x, stack) in placed(&tale.functions[pose.f]) {
        let (width, mut y) = (stack.width.value, 0.0);
        for (rank, &(job, size)) in stack.solids.iter().enumerate() {
            let place = layout.f.rect(x, lerp(y, floors[rank], ease(t)), width, size);
            solid(scene, job, size, place, (x, width)).key((Side::F, rank));
            y += size;
        }
    }
    if scene.narrow {
        trace::draw(scene, layout.panel, 0, 1.0);
    }
}

pub fn change(scene: &mut Scene, area: Rect, pose: usize, act: Act, t: f64) {
    let (tale, layout) = (&scene.story.proof, PairLayout::new(scene, area));
    let (before, after) = (&tale.poses[pose - 1], &tale.poses[pose]);
    trace::draw(scene, layout.panel, pose, ease(t));
    feet(scene, &layout, if act == Act::Align && t < 1.0 { before.place } else { after.place });
    let mut rise = 0.0;
    for ((side, from, old), (_, to, new)) in sides(before).into_iter().zip(sides(after)) {
        let (from, to) = (&tale.functions[from], &tale.functions[to]);
        let moves = match act {
            Act::Align => motion::reordered(from, to),
            _ => motion::in_place(from, to, act == Act::Melt),
        };
        if act == Act::Grow {
            rise = if side == Side::G { squares_gained(&moves, ease(t)) / 2.0 } else { 2.0 * rise };
            rise_bar(scene, &layout, side, rise, after.cost_f.value - before.cost_f.value);
        }
        let cost = if t >= 1.0 {
            new.to_string()
        } else if act == Act::Grow && t > 0.0 {
            rounded(old.value + rise)
        } else {
            old.to_string()
        };
        layout.heading(scene, side, cost);
        if t <= 0.0 || t >= 1.0 || std::ptr::eq(from, to) {
            layout.stacks(scene, side, if t <= 0.0 { from } else { to }, |_, _| {});
        } else {
            moving(scene, &layout, side, &moves, act, t);
        }
        if !std::ptr::eq(from, to) {
            annotations(scene, &layout, side, (from, &moves), act, t);
        }
    }
}

fn squares_gained(moves: &[BlockMove], t: f64) -> f64 {
    let solids = moves.iter().filter(|part| part.job.is_some());
    solids.map(|part| part.width * (lerp(part.from[2], part.to[2], t).powi(2) - part.from[2].powi(2))).sum()
}

/// What a side's cost has gained, as a bar on one scale for both.
fn rise_bar(scene: &mut Scene, layout: &PairLayout, side: Side, rise: f64, most: f64) {
    scene.group((side, "rise"));
    let area = layout.plot(side).area;
    let style = scene.small().bold().color(scene.theme.accent);
    if rise > 0.0 && most > 0.0 {
        let room = area.w - style.width(&format!("+{}", rounded(most))) - 12.0;
        let bar = rect(area.x, area.y - 1.0, room * (rise / most).min(1.0), 8.0);
        scene.rect(bar, 2.0, Some(scene.theme.accent), None);
        let text = format!("+{}", brief(rise));
        let at = point(bar.right() + 6.0, bar.centre().y);
        scene.rect(
            rect(at.x - 2.0, at.y - 8.0, style.width(&text) + 4.0, 16.0),
            3.0,
            Some(scene.theme.background),
            None,
        );
        scene.text(at, text, style);
    }
}

pub fn moving(scene: &mut Scene, layout: &PairLayout, side: Side, moves: &[BlockMove], act: Act, t: f64) {
    // Jobs melt where they stand before the solids sink through them.
    let moved = ease(if act == Act::Melt { phase(t, 0.55, 1.0) } else { t });
    let swing = (PI * moved).sin();
    for (index, part) in moves.iter().enumerate() {
        let [x, y, height] = [0, 1, 2].map(|k| lerp(part.from[k], part.to[k], moved));
        let hop = match act {
            _ if !part.flies() => 0.0,
            Act::Align if part.to[0] > part.from[0] => 0.0,
            _ if part.to[0] > part.from[0] => 6.0,
            _ => 20.0,
        };
        let place = layout.plot(side).rect(x, y, part.width, height).moved(0.0, -hop * swing);
        let block = match part.job {
            Some(job) => scene.block(job, place, 0.0, 1.0),
            None => liquid(scene, side, place, 0.0, 1.0),
        };
        block.key((side, "moving", index));
        if part.melts {
            block.melt(ease(phase(t, 0.0, 0.5)));
        } else if hop > 0.0 || act == Act::Melt {
            block.layer(Layer::Flying);
        } else if act == Act::Swap {
            block.dim((4.0 * t.min(1.0 - t)).min(0.8));
        }
    }
}

/// What stays on the picture to show what happened: outlines, old levels and the way the liquid went.
fn annotations(
    scene: &mut Scene,
    layout: &PairLayout,
    side: Side,
    (before, moves): (&[Stack], &[BlockMove]),
    act: Act,
    t: f64,
) {
    let (plot, theme) = (layout.plot(side), scene.theme);
    scene.group((side, "remarks"));
    if matches!(act, Act::Swap | Act::Separate) {
        for part in moves.iter().filter(|part| part.flies()) {
            let place = plot.rect(part.to[0], part.to[1], part.width, part.to[2]);
            scene.rect(place.shrunk(0.5), 2.0, None, Some(theme.text.line(2.0))).opacity(phase(t, 0.85, 1.0));
        }
    }
    if matches!(act, Act::LevelF | Act::LevelG) {
        let skyline = placed(before)
            .flat_map(|(x, stack)| [plot.at(x, stack.load()), plot.at(x + stack.width.value, stack.load())]);
        scene
            .path(crate::draw::geometry::polyline(skyline), None, Some(theme.muted.dashed(1.2)))
            .opacity(phase(t, 0.0, 0.2));
    }
    if matches!(act, Act::LevelF | Act::LevelG | Act::Separate) {
        let centre = |sign: f64| {
            let gains = moves.iter().filter(|part| part.job.is_none()).map(|part| {
                (part.width * (sign * (part.to[2] - part.from[2])).max(0.0), part.from[0] + part.width / 2.0)
            });
            let (moment, total) =
                gains.fold((0.0, 0.0), |(moment, total), (gain, x)| (moment + gain * x, total + gain));
            (total > 0.0).then(|| plot.at(moment / total, plot.y.1).moved(0.0, 6.0))
        };
        if let (Some(from), Some(to)) = (centre(-1.0), centre(1.0))
            && (from.x - to.x).abs() > 12.0
        {
            scene.arrow(from, to, theme.wave.line(2.4)).opacity(phase(t, 0.0, 0.2));
        }
    }
}
