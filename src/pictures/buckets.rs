//! A machine's buckets in a row, and all machines' rows together.

use super::distribution::{largest, widest_machine};
use super::machine_grid::mark_focus;
use crate::draw::Scene;
use crate::draw::geometry::{Rect, point, rect};
use crate::draw::layout::{LINE, at_most, width_label};
use crate::draw::plot::Plot;
use crate::rounding::Edge;
use crate::story::{Piece, Slice, Story};

#[derive(Clone, Copy)]
pub struct BucketRow {
    /// Of the first bucket.
    pub plot: Plot,
    pub gap: f64,
}

impl BucketRow {
    /// `count` buckets across `area`, whose top stands for the size `top`.
    pub fn across(area: Rect, count: usize, top: f64) -> Self {
        let count = count.max(1) as f64;
        let gap = (0.12 * area.w / count).min(16.0);
        let unit = (area.w - gap * (count - 1.0)) / count;
        Self { plot: Plot::distribution(Rect { w: unit, ..area }, top), gap }
    }

    pub fn bucket(self, index: usize) -> Plot {
        Plot { area: self.plot.area.moved(index as f64 * (self.plot.area.w + self.gap), 0.0), ..self.plot }
    }

    /// Each piece with its bucket and rectangle.
    pub fn pieces(self, story: &Story, machine: usize) -> impl Iterator<Item = (usize, &Piece, Rect)> {
        story.machines[machine].buckets.iter().enumerate().flat_map(move |(bucket, pieces)| {
            pieces.iter().scan(0.0, move |x, piece| {
                let rect = self.bucket(bucket).rect(
                    *x,
                    0.0,
                    piece.share.value,
                    story.jobs[piece.job].sizes[machine],
                );
                *x += piece.share.value;
                Some((bucket, piece, rect))
            })
        })
    }

    /// Where a matching's slice lies in its bucket.
    pub fn slice(self, story: &Story, slice: &Slice, width: f64) -> Rect {
        let pieces = &story.machines[slice.machine].buckets[slice.bucket];
        let place = pieces.iter().position(|piece| piece.job == slice.job).unwrap_or(0);
        let x: f64 = pieces[..place].iter().map(|piece| piece.share.value).sum();
        let size = story.jobs[slice.job].sizes[slice.machine];
        self.bucket(slice.bucket).rect(x + slice.from - pieces[place].from, 0.0, width, size)
    }

    /// Floors and walls, up to the size `height`.
    pub fn walls(self, scene: &mut Scene, machine: usize, height: f64) {
        for index in 0..scene.story.machines[machine].buckets.len() {
            scene.group(("bucket", machine, index));
            let plot = self.bucket(index);
            plot.floor(scene);
            if plot.area.w >= 13.0 {
                for x in [0.0, 1.0] {
                    let wall = scene.line(
                        plot.at(x, 0.0),
                        plot.at(x, height),
                        scene.theme.faint.line((plot.area.w / 20.0).min(1.4)),
                    );
                    wall.layer(crate::draw::shape::Layer::Under);
                }
            }
        }
    }

    pub fn numbers(self, scene: &mut Scene, machine: usize, below: f64) {
        for index in 0..scene.story.machines[machine].buckets.len() {
            scene.group(("bucket", machine, index));
            let (area, number) = (self.bucket(index).area, (index + 1).to_string());
            let style = scene.small().centred().color(scene.theme.text);
            scene.text_within(
                point(area.centre().x, area.bottom() + below),
                &[&format!("bucket {number}"), &number],
                area.w,
                style,
            );
        }
    }
}

/// `dim` says how pale each share is, from 0 to 1.
pub fn all(scene: &mut Scene, area: Rect, dim: &dyn Fn(Edge) -> f64) {
    let story = scene.story;
    let count = story.machines.len();
    let most = story.machines.iter().map(|machine| machine.buckets.len()).max().unwrap_or(1).max(1);
    let top = scene
        .frozen_in_drag("buckets", (0..count).map(|machine| largest(story, machine)).fold(0.0, f64::max));
    let names = widest_machine(story, scene.strong());
    let crowded = story.has_crowded_machines();
    let (area, columns) = if crowded {
        let [near, far] = area.rows([1.0, 1.25], 10.0);
        machine_row(scene, near, story.focus, (story.machine().buckets.len(), top), names, dim);
        (
            far.inset(0.0, 4.0, 0.0, 4.0),
            count.div_ceil((far.h / 38.0).max(1.0) as usize).min(if scene.narrow { 4 } else { 6 }),
        )
    } else if scene.narrow {
        (area, 1)
    } else {
        (area, count.div_ceil(7).max(if count > 3 && most <= 4 { 2 } else { 1 }))
    };
    let columns = scene.frozen_in_drag("columns", columns as f64) as usize;
    let (rows, gap) = (count.div_ceil(columns), point(if columns > 2 { 18.0 } else { 36.0 }, 8.0));
    let area = at_most(area, columns as f64 * (names + 50.0 + 240.0 * most as f64));
    for index in 0..count {
        let cell = area.cell(index, columns, rows, gap);
        let draw = |scene: &mut Scene| machine_row(scene, cell, index, (most, top), names, dim);
        if crowded && index == story.focus {
            mark_focus(scene, cell.shrunk(-4.0));
            scene.copy("echo", draw);
        } else {
            draw(scene);
        }
    }
}

/// A machine's name, which gets up to the width `names`, and its buckets in a row that has room for `most`.
fn machine_row(
    scene: &mut Scene,
    cell: Rect,
    index: usize,
    (most, top): (usize, f64),
    names: f64,
    dim: &dyn Fn(Edge) -> f64,
) {
    let (story, machine) = (scene.story, &scene.story.machines[index]);
    let (margin, foot) =
        ((names + 12.0).min((cell.w / 3.0).max(34.0)), if cell.h > 60.0 { LINE } else { 0.0 });
    let row = BucketRow::across(
        rect(cell.x + margin, cell.y + 4.0, cell.w - margin, cell.h - foot - 4.0),
        most,
        top,
    );
    row.walls(scene, index, top);
    scene.group(("machine", index));
    let style = if cell.h < 24.0 || margin < names { scene.small() } else { scene.strong() };
    let style = if story.has_crowded_machines() && index == story.focus {
        style.color(scene.theme.accent)
    } else {
        style
    };
    let middle = row.plot.area.centre().y;
    scene.text(point(cell.x, middle), scene.name_within(&machine.name, style, margin - 2.0), style);
    if machine.buckets.is_empty() {
        scene.text(point(cell.x + margin, middle), "idle", scene.small());
    }
    for (bucket, piece, rect) in row.pieces(story, index) {
        let tip = format!("A share of {}", piece.share.exact);
        let dim = dim(Edge { machine: index, bucket, job: piece.job });
        scene.resizable_block(piece.job, index, rect, piece.from, piece.share.value).tip(tip).dim(dim);
        if foot > 0.0 {
            width_label(scene, rect, &piece.share, false);
        }
    }
}
