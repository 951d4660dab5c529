//! The cost of independent choices as areas, and its bounds as bars.

use serde::{Deserialize, Serialize};

use super::TRIANGLE;
use crate::draw::Scene;
use crate::draw::geometry::{Rect, point, rect};
use crate::draw::layout::{at_most, panels};
use crate::draw::plot::Plot;
use crate::draw::theme::Tone;
use crate::draw::tween::{ease, phase, staggered};
use crate::lesson::reasons::ReasonFigure;
use crate::lesson::reasons::shared::bars::{self, Bar};
use crate::maths::symbols::{MEAN_LOAD, MEAN_SQUARES};
use crate::maths::tex;
use crate::pictures::distribution::largest;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Figure {
    /// What each job pays alone, beside what each pair pays.
    Areas,
    Bars(Vec<Bar>),
}

impl ReasonFigure for Figure {
    fn draw(&self, scene: &mut Scene, area: Rect, t: f64) {
        match self {
            Self::Areas => areas(scene, area, t),
            Self::Bars(bars) => bars::draw(scene, at_most(area, 820.0), bars, t),
        }
    }
}

/// With more jobs, each job's pairs are drawn as one column.
const MOST_IN_PAIRS: usize = 16;
/// The thickness of the rows of jobs along the triangle's sides.
const EDGE: f64 = 17.0;

fn areas(scene: &mut Scene, area: Rect, t: f64) {
    let story = scene.story;
    // Each job with where it starts and how long it is, when share times size is laid end to end.
    let mut load = 0.0;
    let lay = |piece: &crate::story::Piece| {
        let length = piece.share.value * story.jobs[piece.job].sizes[story.focus];
        load += length;
        (piece.job, load - length, length)
    };
    let jobs = Vec::from_iter(story.machine().marginals.iter().map(lay));
    let halves = panels(scene, area, [1.0; 2]);
    let top = largest(story, story.focus).max(load);
    let unit = ((halves[0].w - EDGE) / load).min((halves[0].h - EDGE) / top);
    let [alone, pairs] = halves.map(|half| {
        let place = Rect::around(half.centre().moved(-EDGE / 2.0, -EDGE / 2.0), unit * load, unit * top);
        Plot::new(place, 0.0..load, 0.0..top)
    });
    let framed =
        |plot: Plot, half: Rect| Rect { x: half.x, w: half.w, ..plot.area.inset(0.0, 0.0, -EDGE, 0.0) };
    let under = |place: Rect| rect(place.x, place.bottom() + 2.0, place.w, EDGE - 2.0);

    scene.group("alone");
    let frame = framed(alone, halves[0]);
    scene.label_above(
        frame,
        &[&format!("each job alone: {MEAN_SQUARES} in all"), &format!("alone: {MEAN_SQUARES}")],
        scene.tone_style(Tone::Green),
    );
    let sides = [tex!(r"x_j p_j"), tex!(r"p_j")];
    scene.label_below(frame, &[&format!("{} wide, {} high", sides[0], sides[1])], scene.small());
    for &(job, x, length) in &jobs {
        let place = alone.rect(x, 0.0, length, story.jobs[job].sizes[story.focus] * ease(phase(t, 0.0, 0.3)));
        scene.shade(place, Tone::Green);
        scene.block(job, under(place), 0.0, 1.0).key(("alone", job));
    }

    scene.group("pairs");
    let frame = framed(pairs, halves[1]);
    scene.label_above(frame, &["a rectangle for each pair", "each pair"], scene.tone_style(Tone::Orange));
    let other = tex!(r"x_k p_k");
    scene.label_below(
        frame,
        &[
            &format!("{} wide, {other} high; each side is {MEAN_LOAD}", sides[0]),
            &format!("{} by {other}", sides[0]),
        ],
        scene.small(),
    );
    for (index, &(job, x, length)) in jobs.iter().enumerate() {
        scene.block(job, under(pairs.rect(x, 0.0, length, 0.0)), 0.0, 1.0).key(("across", job));
        let side = pairs.rect(load, x, 0.0, length);
        scene.block(job, rect(side.x + 2.0, side.y, EDGE - 2.0, side.h), 0.0, 1.0).key(("up", job));
        let (from, to) = staggered(index, jobs.len());
        let grown = ease(phase(phase(t, 0.2, 0.85), from, to));
        let column = [(job, 0.0, x)];
        for &(_, y, height) in if jobs.len() > MOST_IN_PAIRS { &column } else { &jobs[..index] } {
            scene.shade(pairs.rect(x, grown * y, length, grown * height), Tone::Orange);
        }
    }
    scene.faded(phase(t, 0.8, 1.0), |scene| {
        let corners = [(0.0, 0.0), (load, load), (load, 0.0), (0.0, 0.0)];
        scene.tone_line(&corners.map(|(x, y)| pairs.at(x, y)), Tone::Purple);
        let middle = pairs.at(load / 2.0, load / 2.0);
        scene.text(point(middle.x - 6.0, middle.y - 12.0), TRIANGLE, scene.tone_style(Tone::Purple).right());
    });
}
