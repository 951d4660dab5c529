//! Every bucket as a bar of one width, for the argument that a matching can always be peeled.

use serde::{Deserialize, Serialize};

use crate::draw::Scene;
use crate::draw::geometry::{Rect, point, rect};
use crate::draw::layout::{LINE, at_most};
use crate::draw::plot::Plot;
use crate::draw::shape::Layer;
use crate::draw::theme::Tone;
use crate::draw::tween::{ease, phase};
use crate::lesson::reasons::ReasonFigure;
use crate::maths::symbols::WIDTH;
use crate::story::Piece;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Figure {
    /// Every bucket, topped up with dummy jobs.
    Dummies,
    /// The buckets, with these jobs gathered from them.
    Hall { jobs: Vec<usize> },
    /// The buckets, with the first matching taken off.
    Peel,
}

impl ReasonFigure for Figure {
    fn draw(&self, scene: &mut Scene, area: Rect, t: f64) {
        match self {
            Self::Dummies => dummies(scene, area, t),
            Self::Hall { jobs } => gather(scene, area, jobs, t),
            Self::Peel => peel(scene, area, t),
        }
    }
}

/// A gap that is narrower is rounding error in a sum of shares.
const SLIVER: f64 = 1e-9;

struct Bar<'a> {
    machine: usize,
    bucket: usize,
    pieces: &'a [Piece],
    plot: Plot,
}

impl Bar<'_> {
    fn placed(&self) -> impl Iterator<Item = (f64, &Piece)> {
        self.pieces.iter().scan(0.0, |x, piece| Some((std::mem::replace(x, *x + piece.share.value), piece)))
    }

    fn filled(&self) -> f64 {
        self.pieces.iter().map(|piece| piece.share.value).sum()
    }

    fn part(&self, from: f64, width: f64) -> Rect {
        self.plot.rect(from, 0.0, width, 1.0)
    }
}

/// The buckets, a machine to a column if there is room, named and empty.
fn bars<'a>(scene: &mut Scene<'a>, area: Rect) -> Vec<Bar<'a>> {
    let busy: Vec<_> =
        scene.story.machines.iter().enumerate().filter(|(_, own)| !own.buckets.is_empty()).collect();
    let deepest = busy.iter().map(|(_, own)| own.buckets.len()).max().unwrap_or(1);
    let columns = busy.len().min(((area.w / 70.0) as usize).max(1));
    let columns = busy.len().div_ceil(busy.len().div_ceil(columns));
    let (area, gap) =
        (at_most(area, 230.0 * columns as f64), point(if scene.narrow { 12.0 } else { 28.0 }, 4.0));
    let mut bars = Vec::new();
    for (index, &(machine, own)) in busy.iter().enumerate() {
        scene.group(("bars", machine));
        let cell = area.cell(index, columns, busy.len().div_ceil(columns), gap).inset(0.0, 3.0, 0.0, 3.0);
        let cell = Rect::around(cell.centre(), cell.w, cell.h.min(LINE + 76.0 * deepest as f64));
        let head = if cell.h > 44.0 { LINE } else { 0.0 };
        if head > 0.0 {
            let names = [
                &*format!("buckets of {}", scene.story.label(&own.name)),
                &scene.name_within(&own.name, scene.small(), cell.w),
            ];
            scene.text_within(point(cell.x, cell.y + 9.0), &names, cell.w, scene.small());
        }
        for (bucket, pieces) in own.buckets.iter().enumerate() {
            let rows = cell.inset(head, 0.0, 2.0, 0.0);
            let place = rows.cell(bucket, 1, deepest, point(0.0, (0.22 * rows.h / deepest as f64).min(12.0)));
            bars.push(Bar { machine, bucket, pieces, plot: Plot::distribution(place, 1.0) });
        }
    }
    for bar in &bars {
        scene.group(("bar", bar.machine, bar.bucket));
        scene.rect(bar.plot.area, 2.0, None, Some(scene.theme.faint.line(1.0))).layer(Layer::Under);
    }
    bars
}

fn dummy(scene: &mut Scene, place: Rect, tone: Option<Tone>) {
    match tone {
        Some(tone) => scene.shade(place.shrunk(0.7), tone),
        None => scene.rect(place.shrunk(0.7), 2.0, Some(scene.theme.rule), None),
    };
    let style = scene.small().centred().color(tone.map_or(scene.theme.muted, |tone| scene.tone_color(tone)));
    if place.h >= 15.0 {
        scene.text_within(place.centre(), &["dummy"], place.w - 4.0, style);
    }
}

fn dummies(scene: &mut Scene, area: Rect, t: f64) {
    for bar in bars(scene, area) {
        scene.group(("bar", bar.machine, bar.bucket));
        for (x, piece) in bar.placed() {
            scene.block(piece.job, bar.part(x, piece.share.value), piece.from, piece.share.value);
        }
        let jobs = bar.part(0.0, bar.filled());
        scene.tone_line(
            &[point(jobs.x, jobs.bottom() + 1.5), point(jobs.right(), jobs.bottom() + 1.5)],
            Tone::Blue,
        );
        scene.hotspot(jobs, Tone::Blue);
        let gap = (1.0 - bar.filled()) * ease(t);
        if gap > SLIVER {
            dummy(scene, bar.part(bar.filled(), gap), Some(Tone::Orange));
        }
    }
}

fn gather(scene: &mut Scene, area: Rect, jobs: &[usize], t: f64) {
    let height = (0.13 * area.h).clamp(18.0, 36.0);
    let bars = bars(scene, area.inset(0.0, 0.0, height + LINE + 12.0, 0.0));
    let (count, unit) = (jobs.len() as f64, bars[0].plot.area.w.min((area.w - 8.0) / jobs.len() as f64));
    let row =
        rect(area.centre().x - unit * count / 2.0, area.bottom() - height - LINE - 2.0, unit * count, height);
    let row = Plot::new(row, 0.0..count, 0.0..1.0);
    for bar in &bars {
        scene.group(("bar", bar.machine, bar.bucket));
        for (x, piece) in bar.placed() {
            let (place, width) = (bar.part(x, piece.share.value), piece.share.value);
            let chosen = jobs.iter().position(|&job| job == piece.job);
            scene.block(piece.job, place, piece.from, width).dim(f64::from(chosen.is_none()));
            if let Some(index) = chosen {
                let flown = place
                    .lerp(row.rect(index as f64 + piece.from, 0.0, width, 1.0), ease(phase(t, 0.1, 0.8)));
                scene
                    .block(piece.job, flown, piece.from, width)
                    .key(("gathered", piece.job))
                    .layer(Layer::Flying);
            }
        }
        if bar.filled() < 1.0 - SLIVER {
            dummy(scene, bar.part(bar.filled(), 1.0 - bar.filled()), None);
        }
        if bar.pieces.iter().any(|piece| jobs.contains(&piece.job)) {
            scene.tone_outline(bar.plot.area.shrunk(-1.5), Tone::Green);
        }
    }
    scene.group("gathered");
    scene.faded(phase(t, 0.75, 1.0), |scene| {
        scene.tone_outline(row.area.shrunk(-2.0), Tone::Blue);
        let fewer = row.rect(0.0, 0.0, count - 1.0, 1.0);
        scene.line(
            point(fewer.right(), fewer.y - 6.0),
            point(fewer.right(), fewer.bottom() + 18.0),
            scene.theme.text.dashed(1.5),
        );
        let room = crate::text::wording::count(jobs.len() - 1, "bucket");
        scene.label_below(
            fewer.inset(0.0, 8.0, -2.0, 8.0),
            &[&format!("room in {room}"), &room],
            scene.small(),
        );
        scene.label_below(
            row.rect(count - 1.0, 0.0, 1.0, 1.0).inset(0.0, 8.0, -2.0, 8.0),
            &["left over"],
            scene.small(),
        );
    });
}

/// In each bar the matching's slice moves to the right end, and parts from the rest.
fn peel(scene: &mut Scene, area: Rect, t: f64) {
    let matching = &scene.story.matchings[0];
    let (width, moved, parted) = (matching.weight.value, ease(phase(t, 0.1, 0.6)), ease(phase(t, 0.6, 1.0)));
    for (index, bar) in bars(scene, area.inset(0.0, 0.0, 4.0, 0.0)).into_iter().enumerate() {
        scene.group(("bar", bar.machine, bar.bucket));
        let taken =
            matching.on(bar.machine).iter().find(|slice| slice.bucket == bar.bucket).map(|slice| slice.job);
        let (mut shift, mut source, mut from) = (0.0, bar.filled(), 0.0);
        for (x, piece) in bar.placed() {
            let cut = if Some(piece.job) == taken { width } else { 0.0 };
            if piece.share.value - cut > SLIVER {
                let rest = bar.part(x + cut - (shift + cut) * moved, piece.share.value - cut);
                scene.block(piece.job, rest, piece.from + cut, piece.share.value - cut).dim(0.7 * parted);
            }
            if cut > 0.0 {
                (shift, source, from) = (width, x, piece.from);
            }
        }
        let cut = width - shift;
        if 1.0 - bar.filled() - cut > SLIVER {
            dummy(scene, bar.part(bar.filled() + cut - width * moved, 1.0 - bar.filled() - cut), None);
        }
        let slice =
            bar.part(source, width).lerp(bar.part(1.0 - width, width), moved).moved(4.0 * parted, 0.0);
        if let Some(job) = taken {
            scene.block(job, slice, from, width).layer(Layer::Flying);
        } else {
            dummy(scene, slice, None);
        }
        scene.tone_outline(slice.shrunk(-0.5), Tone::Orange);
        let rest = bar.part(0.0, 1.0 - width);
        scene
            .tone_line(
                &[point(rest.x, rest.bottom() + 1.5), point(rest.right(), rest.bottom() + 1.5)],
                Tone::Green,
            )
            .opacity(parted);
        let name = scene.story.machine_label(bar.machine);
        let heading = scene.small().width(&format!("buckets of {name}"));
        if index == 0 && !scene.narrow && slice.x - bar.plot.area.x > heading + 20.0 {
            scene.text(point(slice.centre().x, slice.y - 13.0), WIDTH, scene.tone_style(Tone::Orange));
        }
    }
}
