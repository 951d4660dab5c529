//! A machine's buckets in a row, and all machines' rows together.

use crate::scene::Scene;
use crate::scene::geometry::{Rect, point, rect};
use crate::scene::parts::{LINE, at_most, largest, width_label};
use crate::scene::plot::Plot;
use crate::story::{Piece, Slice, Story};

#[derive(Clone, Copy)]
pub struct Row {
    /// Of the first bucket.
    pub plot: Plot,
    pub gap: f64,
}

impl Row {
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
            if plot.area.w >= 20.0 {
                for x in [0.0, 1.0] {
                    let wall = scene.line(plot.at(x, 0.0), plot.at(x, height), scene.theme.faint.line(1.4));
                    wall.layer(crate::scene::shape::Layer::Under);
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

pub fn all(scene: &mut Scene, area: Rect) {
    let story = scene.story;
    let count = story.machines.len();
    let most = story.machines.iter().map(|machine| machine.buckets.len()).max().unwrap_or(1).max(1);
    let top = (0..count).map(|machine| largest(story, machine)).fold(0.0, f64::max);
    let columns = if scene.narrow {
        count.div_ceil(12)
    } else if count > 3 && most <= 4 {
        count.div_ceil(7).max(2)
    } else {
        count.div_ceil(7)
    };
    let (rows, gap) = (count.div_ceil(columns), point(if columns > 2 { 18.0 } else { 36.0 }, 8.0));
    let names =
        story.machines.iter().map(|machine| scene.strong().width(&machine.label())).fold(0.0, f64::max);
    let area = at_most(area, columns as f64 * (names + 50.0 + 240.0 * most as f64));
    for (index, machine) in story.machines.iter().enumerate() {
        let cell = area.cell(index, columns, rows, gap);
        let (margin, foot) = ((names + 12.0).min(cell.w / 3.0), if cell.h > 60.0 { LINE } else { 0.0 });
        let row =
            Row::across(rect(cell.x + margin, cell.y + 4.0, cell.w - margin, cell.h - foot - 4.0), most, top);
        row.walls(scene, index, top);
        scene.group(("machine", index));
        let style = if cell.h < 24.0 { scene.small() } else { scene.strong() };
        scene.text(
            point(cell.x, row.plot.area.centre().y),
            style.clip(&machine.label(), margin - 2.0),
            style,
        );
        if machine.buckets.is_empty() {
            scene.text(point(cell.x + margin, row.plot.area.centre().y), "idle", scene.small());
        }
        for (_, piece, rect) in row.pieces(story, index) {
            scene
                .block(piece.job, rect, piece.from, piece.share.value)
                .tip(format!("A share of {}", piece.share.exact));
            if foot > 0.0 {
                width_label(scene, rect, &piece.share, false);
            }
        }
    }
}
