//! Each bucket's largest job slid under the bucket before, those jobs stacked against the cap, and an instance that
//! comes near twice the cap.

use serde::{Deserialize, Serialize};

use crate::draw::Scene;
use crate::draw::geometry::{Rect, point};
use crate::draw::layout::{LINE, at_most, panels};
use crate::draw::plot::Plot;
use crate::draw::shape::Layer;
use crate::draw::theme::Tone;
use crate::draw::tween::{ease, phase, staggered};
use crate::lesson::reasons::ReasonFigure;
use crate::lesson::reasons::shared::two_sizes::TwoSizes;
use crate::maths::symbols::{CAP, MEAN_LOAD, TWICE_CAP};
use crate::maths::tex;
use crate::pictures::buckets::BucketRow;
use crate::pictures::distribution::largest;
use crate::pictures::proof::pair_layout::{self, Side};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Figure {
    Slide,
    Sum { cap: f64 },
    Tight(TwoSizes),
}

impl ReasonFigure for Figure {
    fn draw(&self, scene: &mut Scene, area: Rect, t: f64) {
        match *self {
            Self::Slide => slide(scene, area, t),
            Self::Sum { cap } => sum(scene, area, cap, t),
            Self::Tight(member) => tight(scene, area, member, t),
        }
    }
}

/// Above, the buckets. Below, their areas, with the next bucket's largest job inside each.
fn slide(scene: &mut Scene, area: Rect, t: f64) {
    let (story, own) = (scene.story, scene.story.machine());
    let (top, count) = (largest(story, story.focus), own.buckets.len());
    let area = at_most(area, 260.0 * count as f64).inset(LINE, 2.0, LINE, 2.0);
    let [above, below] = area.rows([1.0; 2], LINE + 4.0);
    let [buckets, areas] = [above, below].map(|area| BucketRow::across(area, count, top));
    scene.group("buckets");
    scene.label_above(
        above,
        &["the buckets, with the largest job of each outlined", "the buckets"],
        scene.label_style(),
    );
    let pieces = Vec::from_iter(buckets.pieces(story, story.focus));
    for &(_, piece, place) in &pieces {
        scene.block(piece.job, place, piece.from, piece.share.value);
    }
    buckets.walls(scene, story.focus, top);
    buckets.numbers(scene, story.focus, 12.0);
    scene.tone_outline(pieces[0].2.shrunk(-1.0), Tone::Green);

    scene.group("areas");
    for (_, _, place) in areas.pieces(story, story.focus) {
        scene.shade(place, Tone::Blue).layer(Layer::Under);
    }
    scene.line(
        point(below.x, below.bottom()),
        point(below.right(), below.bottom()),
        scene.theme.faint.line(1.0),
    );
    let wordings = [
        "the same buckets as areas: each holds the next one’s largest job",
        "each area holds the next one’s job",
    ];
    scene.label_below(below, &wordings, scene.label_style());
    for bucket in 1..count {
        scene.group(("slid", bucket));
        let Some(&(_, piece, start)) = pieces.iter().find(|piece| piece.0 == bucket) else { continue };
        let end = areas.bucket(bucket - 1).rect(0.0, 0.0, 1.0, story.jobs[piece.job].sizes[story.focus]);
        let (from, to) = staggered(bucket - 1, count - 1);
        let moved = ease(phase(t, from, to));
        scene.tone_outline(start.shrunk(-1.0), Tone::Orange);
        let reach = (0.2 * end.w).min(28.0);
        let (tail, head) =
            (point(start.x + 2.0, start.bottom() + 3.0), point(end.right() - reach, end.y - 4.0));
        scene.arrow(tail, head, scene.tone_color(Tone::Orange).line(1.8)).opacity(phase(moved, 0.7, 1.0));
        scene.block(piece.job, start.lerp(end, moved), 0.0, 1.0).key(("slid", bucket)).layer(Layer::Blocks);
        scene.tone_outline(start.lerp(end, moved), Tone::Orange);
    }
}

/// The lines at the cap and at twice the cap, across both plots.
fn caps(scene: &mut Scene, [left, right]: [Plot; 2], cap: f64) {
    scene.group("caps");
    for (height, name) in [(cap, CAP), (2.0 * cap, TWICE_CAP)] {
        let (from, to) = (left.at(0.0, height), right.at(1.0, height));
        scene.line(from, to, scene.tone_color(Tone::Red).dashed(1.5));
        scene.text(from.moved(-5.0, 0.0), name, scene.tone_style(Tone::Red).right());
    }
}

fn two_plots(scene: &Scene, area: Rect, parts: [f64; 2], cap: f64) -> [Plot; 2] {
    panels(scene, area.inset(0.0, 0.0, 0.0, 14.0), parts).map(|panel| Plot::distribution(panel, 2.0 * cap))
}

fn sum(scene: &mut Scene, area: Rect, cap: f64, t: f64) {
    let ([input, _], [_, worst]) = (scene.story.proof.after(0), scene.story.proof.after(1));
    let [given, towers] = two_plots(scene, area, [1.0, 1.2], cap);
    let mean: f64 = input.iter().map(|stack| stack.load() * stack.width.value).sum();
    scene.group("input");
    scene.label_above(given.area, &["the input’s stacks", "input"], scene.label_style());
    pair_layout::function(scene, given, Side::G, input, 0.75);
    scene.tone_line(&[given.at(0.0, mean), given.at(1.0, mean)], Tone::Blue);
    scene.label_below(
        given.area,
        &[&format!("their mean load is {MEAN_LOAD}"), &format!("mean load {MEAN_LOAD}")],
        scene.tone_style(Tone::Blue),
    );

    scene.group("towers");
    let (first, mut y) = (worst[0].largest(), 0.0);
    for (rank, &(job, size)) in worst[0].solids.iter().enumerate() {
        scene.block(job, towers.rect(0.0, y, 0.42, size), 0.0, 1.0).key(("tower", rank)).layer(Layer::Blocks);
        y += size;
    }
    towers.floor(scene);
    scene.label_above(
        towers.area,
        &["the worst that a matching can take", "the worst load"],
        scene.label_style(),
    );
    scene.label_below(
        towers.rect(0.0, 0.0, 0.42, 0.0),
        &["a job from each bucket", "one per bucket", "jobs"],
        scene.small(),
    );
    scene.label_below(towers.rect(0.58, 0.0, 0.42, 0.0), &["their bound", "bound"], scene.small());
    let moves = [
        (
            towers.rect(0.0, 0.0, 0.42, first),
            towers.rect(0.58, 0.0, 0.42, first),
            Tone::Green,
            "first job".into(),
            0.0,
        ),
        (
            given.rect(0.0, 0.0, 1.0, mean),
            towers.rect(0.58, first, 0.42, mean),
            Tone::Blue,
            MEAN_LOAD.to_string(),
            0.4,
        ),
    ];
    for (from, to, tone, name, start) in moves {
        let place = from.lerp(to, ease(phase(t, start, start + 0.6)));
        scene.shade(place, tone);
        if place.h >= 16.0 && t >= start + 0.5 {
            scene.text_within(place.centre(), &[&name, "first"], place.w - 2.0, scene.tone_style(tone));
        }
    }
    caps(scene, [given, towers], cap);
}

fn tight(scene: &mut Scene, area: Rect, member: TwoSizes, t: f64) {
    let (optimal, [cheapest, _]) = (member.optimal(), member.matchings());
    let [left, right] = two_plots(scene, area, [1.0; 2], member.size as f64);
    scene.group("optimal");
    scene.label_above(left.area, &["the best schedule", "the best"], scene.label_style());
    member.draw(scene, left, &optimal, tex!(r"k"));
    scene.group("rounded");
    scene.label_above(
        right.area,
        &["the best that a matching could do", "the best matching"],
        scene.label_style(),
    );
    member.draw_moving(scene, right, [&optimal, &cheapest], tex!(r"k"), t);
    scene.faded(phase(t, 0.85, 1.0), |scene| {
        scene.tone_outline(member.place(right, 0, 0, member.size + cheapest[0]).shrunk(-1.0), Tone::Orange);
    });
    for plot in [left, right] {
        scene.label_below(plot.area, &["a column for each machine", "machines"], scene.small());
    }
    caps(scene, [left, right], member.size as f64);
}
