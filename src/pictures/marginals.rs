//! The machine in focus at work: its input on the left, and on the right its marginals being
//! gathered, sorted and poured. A width means the same probability on both sides.

use std::ops::Range;

use super::buckets::BucketRow;
use super::distribution::{largest, stacks, tallest, weights};
use crate::draw::Scene;
use crate::draw::geometry::{Rect, point, rect};
use crate::draw::layout::{LINE, at_most, heading, width_label};
use crate::draw::plot::Plot;
use crate::draw::shape::Layer;
use crate::draw::tween::{ease, phase, staggered};
use crate::sort::StableSort;
use crate::story::Piece;

/// Beyond this many buckets the input would be too narrow to read, and is left out.
const MOST_BESIDE_INPUT: usize = 6;
/// How far above the floor the jobs wait, as a part of the height.
const LIFT: f64 = 0.3;

struct PouringLayout {
    input: Option<Plot>,
    row: BucketRow,
    /// All the buckets.
    span: Rect,
    /// The size up to which the walls reach.
    walls: f64,
    /// How far above the floor the jobs wait.
    lift: f64,
}

impl PouringLayout {
    fn new(scene: &mut Scene, area: Rect, title: &str, aside: &str) -> Self {
        let (story, own) = (scene.story, scene.story.machine());
        let count = own.buckets.len().max(1);
        let beside = count <= if scene.narrow { 1 } else { MOST_BESIDE_INPUT };
        let (size, load) = (largest(story, story.focus), tallest(story, story.focus, &own.input));
        let height = area.h - 34.0 - 2.0 * LINE;
        let top =
            scene.frozen_in_drag("marginals", (size / (1.0 - LIFT)).max(if beside { load } else { 0.0 }));
        let axis = Plot::y_axis_room(scene, top);
        let arrow = if beside { 56.0 } else { 0.0 };
        let units = count + usize::from(beside);
        let area = at_most(area, axis + arrow + 330.0 * units as f64);
        let whole =
            BucketRow::across(rect(area.x + axis, area.y + 34.0, area.w - axis - arrow, height), units, top);
        let first = whole.bucket(units - count);
        let row = BucketRow { plot: Plot { area: first.area.moved(arrow, 0.0), ..first }, ..whole };
        let span = Rect { w: area.right() - row.plot.area.x, ..row.plot.area };

        scene.group(("size axis", 0usize));
        whole.plot.y_axis(scene, 0.0);
        let name = story.label(&own.name);
        if beside {
            scene.group(("machine", story.focus));
            let over = Rect { w: whole.plot.area.w + arrow - 12.0, ..whole.plot.area };
            heading(scene, over, area.y + 12.0, &[&format!("Input of {name}"), "Input"], &[]);
            weights(scene, whole.plot, &own.input);
            scene.group("arrow");
            let middle = point(span.x - (arrow + row.gap) / 2.0, span.bottom() - 0.25 * span.h);
            scene.arrow(middle.moved(-11.0, 0.0), middle.moved(11.0, 0.0), scene.theme.muted.line(1.8));
        }
        scene.group("marginals heading");
        let title = format!("{title} of {name}");
        heading(scene, span, area.y + 12.0, &[&title], &[aside, ""]);
        let lift = LIFT * height;
        Self {
            input: beside.then_some(whole.plot),
            row,
            span,
            walls: (lift - 28.0).max(12.0) * top / height,
            lift,
        }
    }

    /// The input, pale but for the jobs in `lit`.
    fn ghost(&self, scene: &mut Scene, lit: &[Piece]) {
        let (story, Some(plot)) = (scene.story, self.input) else { return };
        scene.group(("machine", story.focus));
        stacks(scene, plot, story.focus, &story.machine().input, |block, job| {
            let dim = f64::from(lit.iter().all(|piece| piece.job != job));
            block.key(("input", &story.jobs[job].name)).dim(dim).layer(Layer::Under).window(0.0, 1.0);
        });
    }
}

pub fn line_up(scene: &mut Scene, area: Rect, sorted: bool, t: f64) {
    let (story, own) = (scene.story, scene.story.machine());
    let layout = PouringLayout::new(scene, area, "Marginals", "width is the chance of running here");
    layout.ghost(scene, &[]);
    let mut order: Vec<&Piece> = own.marginals.iter().collect();
    if !sorted {
        order.stable_sort_by_key(|piece| piece.job);
    }
    let gap = (layout.row.gap * own.buckets.len().saturating_sub(1) as f64 / order.len() as f64).min(8.0);
    let lined_up = |scene: &mut Scene| {
        scene.group("marginals");
        let mut x = 0.0;
        for (index, piece) in order.iter().enumerate() {
            let (width, size) = (piece.share.value, story.jobs[piece.job].sizes[story.focus]);
            let place = layout.row.plot.rect(x, 0.0, width, size).moved(gap * index as f64, 0.0);
            let (from, to) = if sorted { (0.0, 1.0) } else { staggered(index, order.len()) };
            scene.resizable_block(piece.job, story.focus, place, piece.from, width).window(from, to);
            scene.group(("share", piece.job, 0usize));
            width_label(scene, place, &piece.share, false);
            x += width;
        }
    };
    match layout.input {
        Some(plot) => scene.between(
            t,
            |scene| {
                scene.group("unmoved");
                stacks(scene, plot, story.focus, &own.input, |_, _| {});
            },
            lined_up,
        ),
        None => lined_up(scene),
    }
    scene.group("marginals floor");
    Plot { area: layout.span, ..layout.row.plot }.floor(scene);
}

pub fn pour(scene: &mut Scene, area: Rect, poured: &Range<usize>, t: f64) {
    let (story, own, theme) = (scene.story, scene.story.machine(), scene.theme);
    let layout = PouringLayout::new(scene, area, "Buckets", "each holds one job’s worth of probability");
    layout.ghost(scene, &own.marginals[poured.clone()]);
    layout.row.walls(scene, story.focus, layout.walls);
    layout.row.numbers(scene, story.focus, 14.0 + LINE);

    let pieces: Vec<_> = layout.row.pieces(story, story.focus).collect();
    for (index, (parts, marginal)) in
        pieces.chunk_by(|a, b| a.1.job == b.1.job).zip(&own.marginals).enumerate()
    {
        let (job, active) = (marginal.job, poured.contains(&index));
        let own_t = match active {
            true => {
                let (from, to) = staggered(index - poured.start, poured.len());
                phase(t, from, to)
            }
            false => f64::from(index < poured.start),
        };
        let landing = if parts.len() > 1 { 0.5 } else { 1.0 };
        let (fallen, parted) = (ease(phase(own_t, 0.0, landing)), ease(phase(own_t, 0.7, 1.0)));
        let whole = Rect { w: parts.iter().map(|part| part.2.w).sum(), ..parts[0].2 }
            .moved(0.0, -layout.lift * (1.0 - fallen));

        scene.group(("share", job, 0usize));
        if own_t <= landing && own_t < 1.0 {
            scene.resizable_block(job, story.focus, whole, marginal.from, marginal.share.value);
            if own_t == 0.0 {
                width_label(scene, whole, &marginal.share, false);
            }
            if active {
                let target = Rect { y: parts[0].2.y, ..whole };
                scene
                    .rect(target, 2.0, None, Some(theme.job(job).dashed(1.2)))
                    .layer(Layer::Under)
                    .opacity(phase(own_t, 0.0, 0.1));
            }
            continue;
        }
        for (part, &(_, piece, place)) in parts.iter().enumerate() {
            scene.group(("share", job, part));
            let place = place.moved(-layout.row.gap * (1.0 - parted) * part as f64, 0.0);
            scene
                .resizable_block(job, story.focus, place, piece.from, piece.share.value)
                .tip(format!("A share of {}", piece.share.exact));
            if own_t >= 0.9 {
                width_label(scene, place, &piece.share, active);
            }
        }
        if active && parts.len() > 1 {
            scene.group(("cut", job));
            let top = point(parts[0].2.right() + layout.row.gap * parted / 2.0, parts[0].2.y - 12.0);
            let depth = (parts[0].2.h + 12.0) * phase(own_t, 0.5, 0.7);
            scene.line(top, top.moved(0.0, depth), theme.bound.dashed(2.0));
        }
    }
}
