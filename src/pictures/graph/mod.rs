//! The fractional matching: jobs above, buckets below. Peeling a matching lifts a slice from each
//! of its buckets into its job, so the buckets empty as the jobs fill.

mod layout;

use std::ops::Range;

use self::layout::{FRACTIONS, GraphLayout, MOST_LABELLED};
use super::distribution::largest;
use super::machine_grid::mark_focus;
use crate::draw::Scene;
use crate::draw::geometry::{Point, Rect, Segment, point, rect};
use crate::draw::shape::Layer;
use crate::draw::tween::{ease, phase, staggered};
use crate::story::Slice;
use crate::text::Number;

/// With more matchings than this, those that share an edge and follow one another are one block.
const MOST_APART: usize = 12;
/// How strongly the lines of the machines behind the one in front show.
const BEHIND: f64 = 0.3;

pub fn draw(scene: &mut Scene, area: Rect, peeled: &Range<usize>, left: &[Number], t: f64) {
    let layout = GraphLayout::new(scene, area);
    let lifted = |matching: usize| match peeled.contains(&matching) {
        true => {
            let (from, to) = staggered(matching - peeled.start, peeled.len());
            ease(phase(phase(t, 0.1, 1.0), from, to))
        }
        false => f64::from(matching < peeled.start),
    };
    frames(scene, &layout);
    slices(scene, &layout, peeled, lifted);
    edges(scene, &layout, peeled, left, t);
    strip(scene, layout.strip, peeled, lifted);
}

/// The jobs' outlines and the buckets, with their names.
fn frames(scene: &mut Scene, layout: &GraphLayout) {
    let (story, theme) = (scene.story, scene.theme);
    let style = scene.small().bold().centred().color(theme.text);
    let is_named = |index: usize| {
        !layout.is_in_front[index]
            || style.width(&story.jobs[index].name).min(44.0) <= layout.jobs[index].1 - 2.0
    };
    let named = (0..story.jobs.len()).all(is_named);
    for (index, (job, &(plot, pitch))) in story.jobs.iter().zip(&layout.jobs).enumerate() {
        scene.group(("job", &job.name));
        let hosts = (0..story.machines.len())
            .filter(|&at| story.machines[at].marginals.iter().any(|p| p.job == index));
        let host = hosts.max_by(|&a, &b| job.sizes[a].total_cmp(&job.sizes[b]));
        let outline = plot.rect(0.0, 0.0, 1.0, host.map_or(0.0, |host| job.sizes[host]));
        let color = theme.job(index);
        scene
            .rect(
                outline,
                2.0,
                Some(color.faded(0.1)),
                Some(color.line(if layout.is_in_front[index] { 1.2 } else { 0.7 })),
            )
            .layer(Layer::Under)
            .job(index);
        let Some(host) = host else { continue };
        scene.job_edge(index, host, outline);
        if named && layout.is_in_front[index] {
            let name = scene.name_within(&job.name, style, pitch - 2.0);
            scene.text(point(outline.centre().x, outline.y - 11.0), name, style).job(index);
        }
    }
    let room = |index: usize| {
        let (row, count) = (layout.machines[index], story.machines[index].buckets.len() as f64);
        count * (row.plot.area.w + row.gap) - row.gap
    };
    // If one name has no room, all but the one in front become numbers. A number with no room is left out.
    let all_fit = |width: &dyn Fn(usize) -> f64| {
        (0..story.machines.len())
            .all(|index| story.machines[index].buckets.is_empty() || width(index) <= room(index) + 1.0)
    };
    let with_names = all_fit(&|index| style.width(&story.machines[index].name).min(44.0));
    let with_numbers = all_fit(&|index| style.width(&(index + 1).to_string()));
    for (index, (machine, row)) in story.machines.iter().zip(&layout.machines).enumerate() {
        let Some(last) = machine.buckets.len().checked_sub(1) else { continue };
        row.walls(scene, index, largest(story, index));
        scene.group(("machine", index));
        let (from, to) = (row.plot.at(0.0, 0.0), row.bucket(last).at(1.0, 0.0));
        let foot = if layout.is_behind(index) { 0.0 } else { layout.foot };
        let (at, room) = (from.lerp(to, 0.5).moved(0.0, 15.0 + foot), room(index));
        let style = if layout.front == Some(index) { style.color(theme.accent) } else { style };
        if with_names || layout.front == Some(index) {
            scene.text(at, scene.name_within(&machine.name, style, room + 1.0), style);
        } else if with_numbers {
            scene.text(at, index + 1, style);
        }
        if layout.front == Some(index) {
            mark_focus(scene, rect(from.x, row.plot.area.y, room, at.y + 7.0 - row.plot.area.y).shrunk(-4.0));
        }
    }
}

fn slices(scene: &mut Scene, layout: &GraphLayout, peeled: &Range<usize>, lifted: impl Fn(usize) -> f64) {
    let story = scene.story;
    let mut filled = vec![0.0; story.jobs.len()];
    // For each job, the block that later matchings may still widen: its slice, width and flight.
    let mut open: Vec<Option<(Slice, f64, f64)>> = vec![None; story.jobs.len()];
    let mut place = |scene: &mut Scene, (slice, width, flight): (Slice, f64, f64)| {
        let home = layout.machines[slice.machine].slice(story, &slice, width);
        let goal = layout.jobs[slice.job].0.rect(
            filled[slice.job],
            0.0,
            width,
            story.jobs[slice.job].sizes[slice.machine],
        );
        filled[slice.job] += width;
        let layer = if flight > 0.0 && flight < 1.0 { Layer::Over } else { Layer::Blocks };
        scene.block(slice.job, home.lerp(goal, flight), slice.from, width).layer(layer);
    };
    for (index, matching) in story.matchings[..peeled.end].iter().enumerate() {
        let (width, flight) = (matching.weight.value, lifted(index));
        for slice in &matching.slices {
            if flight == 0.0 {
                continue;
            }
            match &mut open[slice.job] {
                Some((last, wide, same))
                    if story.matchings.len() > MOST_APART
                        && (last.machine, last.bucket, *same) == (slice.machine, slice.bucket, flight) =>
                {
                    *wide += width;
                }
                other => {
                    other.replace((*slice, width, flight)).into_iter().for_each(|done| place(scene, done))
                }
            }
        }
    }
    open.into_iter().flatten().for_each(|done| place(scene, done));

    // What has not left a piece is its right end.
    let gone = story.matchings[..peeled.end].iter().enumerate().filter(|(index, _)| lifted(*index) > 0.0);
    let mut taken: Vec<Vec<(usize, usize, f64)>> = vec![Vec::new(); story.jobs.len()];
    for (slice, width) in gone.flat_map(|(_, m)| m.slices.iter().map(|slice| (slice, m.weight.value))) {
        match taken[slice.job].iter_mut().find(|edge| (edge.0, edge.1) == (slice.machine, slice.bucket)) {
            Some(edge) => edge.2 += width,
            None => taken[slice.job].push((slice.machine, slice.bucket, width)),
        }
    }
    for (machine, row) in layout.machines.iter().enumerate() {
        for (bucket, piece, whole) in row.pieces(story, machine) {
            let taken = taken[piece.job]
                .iter()
                .find(|edge| (edge.0, edge.1) == (machine, bucket))
                .map_or(0.0, |edge| edge.2);
            let rest = piece.share.value - taken;
            scene.job_edge(piece.job, machine, whole);
            if taken > 0.0 {
                scene
                    .rect(whole.shrunk(0.7), 1.0, Some(scene.theme.job(piece.job).faded(0.1)), None)
                    .layer(Layer::Under)
                    .key(("gone", machine, bucket, piece.job))
                    .window(0.0, 0.01);
            }
            if rest > 1e-9 {
                let place = whole.inset(0.0, 0.0, 0.0, whole.w * taken / piece.share.value);
                scene.block(piece.job, place, piece.from + taken, rest);
            }
        }
    }
}

fn edges(scene: &mut Scene, layout: &GraphLayout, peeled: &Range<usize>, left: &[Number], t: f64) {
    let (story, theme) = (scene.story, scene.theme);
    let mut used: Vec<Vec<(usize, usize, f64)>> = vec![Vec::new(); story.jobs.len()];
    for matching in &story.matchings[peeled.clone()] {
        for slice in &matching.slices {
            match used[slice.job].iter_mut().find(|edge| (edge.0, edge.1) == (slice.machine, slice.bucket)) {
                Some(edge) => edge.2 += matching.weight.value,
                None => used[slice.job].push((slice.machine, slice.bucket, matching.weight.value)),
            }
        }
    }
    let pieces = layout
        .machines
        .iter()
        .enumerate()
        .flat_map(|(i, row)| row.pieces(story, i).map(move |piece| (i, piece)));
    let mut labels = Vec::new();
    for ((machine, (bucket, piece, place)), rest) in pieces.zip(left) {
        let now =
            used[piece.job].iter().find(|edge| (edge.0, edge.1) == (machine, bucket)).map(|edge| edge.2);
        if now.is_none() && rest.value == 0.0 {
            continue;
        }
        scene.group(("edge", machine, bucket, piece.job));
        let from = layout.jobs[piece.job].0.at(0.5, 0.0).moved(0.0, 1.0);
        let rim = point(place.centre().x, layout.machines[machine].plot.area.y);
        let bend = 0.45 * (rim.y - from.y);
        let curve = Segment::Curve(from.moved(0.0, bend), rim.moved(0.0, -bend), rim);
        let path = vec![Segment::Move(from), curve, Segment::Line(point(rim.x, place.y))];
        let behind = layout.is_behind(machine);
        let thick = if behind || layout.front.is_none() && left.len() > MOST_LABELLED { 1.8 } else { 4.0 };
        let color = theme.job(piece.job).faded(if behind { BEHIND } else { 1.0 });
        let (stroke, layer) = match now {
            Some(_) => (color.line(0.75 * thick), Layer::Blocks),
            None if peeled.is_empty() => (color.faded(0.85).line(0.6 + thick * rest.value), Layer::Under),
            None => (color.faded(0.2).line(0.6 + thick * rest.value), Layer::Under),
        };
        scene.path(path, None, Some(stroke)).job(piece.job).layer(layer);
        if layout.foot > 0.0 && rest.value > 0.0 && !behind {
            let shown = if now.is_some() { phase(t, 0.85, 1.0) } else { 1.0 };
            // What is left of a piece is its right end.
            let middle = place.right() - place.w * rest.value / piece.share.value / 2.0;
            label(scene, point(middle, place.bottom()), rest, (piece.job, shown), &mut labels);
        }
    }
}

/// Writes a fraction under its piece, in the first row where it stands clear; with no such row, it is left out.
fn label(scene: &mut Scene, foot: Point, share: &Number, (job, shown): (usize, f64), taken: &mut Vec<Rect>) {
    let (style, text) = (scene.small().centred(), share.to_string());
    let spot = |row: f64| {
        Rect::around(foot.moved(0.0, 12.0 + row * FRACTIONS), style.width(&text) + 10.0, FRACTIONS - 1.0)
    };
    if let Some(spot) =
        [0.0, 1.0].map(spot).into_iter().find(|spot| taken.iter().all(|other| !spot.overlaps(*other)))
    {
        taken.push(spot);
        if spot.y > foot.y + FRACTIONS {
            scene.line(foot, point(foot.x, spot.y), scene.theme.faint.line(1.0)).opacity(shown);
        }
        scene.text(spot.centre(), text, style).job(job).opacity(shown);
    }
}

/// The matchings so far, each as wide as its weight.
fn strip(scene: &mut Scene, strip: Rect, peeled: &Range<usize>, lifted: impl Fn(usize) -> f64) {
    let (story, theme) = (scene.story, scene.theme);
    scene.group("strip");
    scene.rect(strip, 5.0, None, Some(theme.faint.dashed(1.0))).layer(Layer::Under);
    if peeled.is_empty() {
        let wordings =
            ["whole matchings will fill this bar, each as wide as its chance", "room for whole matchings"];
        scene.text_within(strip.centre(), &wordings, strip.w, scene.small().centred());
    }
    let mut x = strip.x;
    for (index, matching) in story.matchings[..peeled.end].iter().enumerate() {
        scene.group(("matching", index));
        let (weight, cost, grown) = (&matching.weight, &matching.cost, lifted(index));
        let cell = rect(x, strip.y, weight.value * strip.w, strip.h);
        x += cell.w;
        let fill = theme.accent.mix(theme.background, if peeled.contains(&index) { 0.0 } else { 0.82 });
        let gap = (cell.w / 8.0).min(1.0);
        let face = Rect { w: cell.w * grown, ..cell }.inset(0.0, gap, 0.0, gap);
        scene.rect(face, (cell.w / 6.0).min(5.0), Some(fill), None).tip(format!(
            "Matching {}: chance {}, cost {}",
            index + 1,
            weight.exact,
            cost.exact
        ));
        if cell.w > 24.0 {
            let wordings = [
                format!("chance {weight} · cost {cost}"),
                format!("{weight} · cost {cost}"),
                weight.to_string(),
            ];
            let style = scene.small().centred().bold().color(fill.ink());
            if let Some(text) =
                scene.text_within(cell.centre(), &wordings.each_ref().map(|w| &**w), cell.w - 8.0, style)
            {
                text.opacity(phase(grown, 0.85, 1.0));
            }
        }
    }
}
