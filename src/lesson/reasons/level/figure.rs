//! What the worst output is to become, and the liquid pumped toward that.

use std::f64::consts::PI;

use serde::{Deserialize, Serialize};

use crate::draw::Scene;
use crate::draw::geometry::{Rect, Segment, lerp, point, polyline, rect};
use crate::draw::layout::panels;
use crate::draw::plot::Plot;
use crate::draw::shape::Layer;
use crate::draw::theme::Tone;
use crate::draw::tween::{ease, phase};
use crate::lesson::reasons::ReasonFigure;
use crate::lesson::reasons::shared::average::RatioAverage;
use crate::lesson::reasons::shared::worst_output::{height, worst};
use crate::maths::symbols::{F, LAMBDA, LOAD, M, OTHER_LOAD};
use crate::maths::tex;
use crate::pictures::proof::pair_layout::{self, Side, liquid, placed, tallest};
use crate::pictures::proof::thresholds::outline_of_aim;
use crate::story::Story;
use crate::story::proof::Stack;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Figure {
    /// The worst output beside what it is to become.
    Aim,
    /// The ratio before melting, as an average of what is saved and what remains.
    Average(RatioAverage),
    /// Liquid `depth` deep and `width` wide goes from one pattern of f to another.
    Pump { from: usize, to: usize, depth: f64, width: f64 },
}

impl ReasonFigure for Figure {
    fn draw(&self, scene: &mut Scene, area: Rect, t: f64) {
        match *self {
            Self::Aim => aim(scene, area, t),
            Self::Average(ref average) => average.draw(scene, area, t),
            Self::Pump { from, to, depth, width } => pump(scene, area, [from, to], [width, depth], t),
        }
    }

    fn table_rows(&self, _: &Story) -> Vec<[String; 2]> {
        if let Self::Average(average) = self { average.table_rows() } else { Vec::new() }
    }
}

fn mark_m(scene: &mut Scene, plot: Plot, m: f64) {
    scene.line(plot.at(m, 0.0).moved(0.0, 5.0), plot.at(m, plot.y.1), scene.theme.text.dashed(1.2));
    scene.text(plot.at(m, 0.0).moved(0.0, 14.0), M, scene.label_style());
}

fn aim(scene: &mut Scene, area: Rect, t: f64) {
    let tale = &scene.story.proof;
    let (f, [_, wanted]) = worst(scene, area, 0.0);
    let (aim, m, lambda) = (tale.after(3)[1], tale.m.value, tale.lambda.value);
    scene.copy("aim", |scene| {
        scene.faded(phase(t, 0.1, 0.45), |scene| pair_layout::function(scene, wanted, Side::F, aim, 0.0))
    });
    let whole = 1.0 - phase(t, 0.15, 0.85);
    if whole > 0.0 {
        scene.copy("melting", |scene| {
            scene.faded(whole, |scene| pair_layout::function(scene, wanted, Side::F, f, 0.0))
        });
    }

    scene.group("aim");
    scene.label_above(wanted.area, &["the aim, with the same area", "the aim"], scene.label_style());
    scene.faded(phase(t, 0.85, 1.0), |scene| {
        scene.label_below(
            wanted.rect(0.0, 0.0, m, 0.0),
            &["solids: jobs kept whole", "solids"],
            scene.label_style(),
        );
        let last = &aim[aim.len() - 1];
        height(scene, wanted, 1.0, [last.largest(), last.load()], LAMBDA, Tone::Blue);
        let pool = wanted.rect(0.0, aim[0].largest(), aim[0].width.value, lambda);
        let style = scene.label_style();
        let spot = Rect::around(pool.centre(), style.width("liquid") + 10.0, 20.0);
        if spot.w <= pool.w && spot.h <= pool.h {
            scene.rect(spot, 5.0, Some(scene.theme.background.faded(0.85)), None);
            scene.text(spot.centre(), "liquid", style);
        }
    });
}

fn pump(scene: &mut Scene, area: Rect, [from, to]: [usize; 2], [width, depth]: [f64; 2], t: f64) {
    let (tale, [_, f]) = (&scene.story.proof, scene.story.proof.after(2));
    let [left, right] = panels(scene, area, [1.25, 1.0]);
    let plot = Plot::distribution(left, 1.04 * tallest(f));
    let places: Vec<(f64, &Stack)> = placed(f).collect();
    let ((source, low), (target, high)) = (places[from], places[to]);
    scene.group("pump");
    scene.label_above(
        left,
        &[&format!("{F}, with its aim dashed"), &format!("output {F}")],
        scene.label_style(),
    );
    pair_layout::function(scene, plot, Side::F, f, 0.9);
    scene.path(
        polyline(outline_of_aim(plot, f, tale.m.value, tale.lambda.value)),
        None,
        Some(scene.theme.text.dashed(1.4)),
    );
    mark_m(scene, plot, tale.m.value);

    let moved = ease(phase(t, 0.0, 0.65));
    let (start, end) =
        (plot.rect(source, low.load() - depth, width, depth), plot.rect(target, high.load(), width, depth));
    scene
        .rect(start, 0.0, Some(scene.theme.background), Some(scene.theme.wave.dashed(1.0)))
        .layer(Layer::Blocks);
    let slab = start.lerp(end, moved).moved(0.0, -14.0 * (PI * moved).sin());
    liquid(scene, Side::F, slab, 0.0, 1.0).key("pumped").layer(Layer::Flying);
    scene.rect(slab, 0.0, None, Some(scene.theme.accent.line(1.6)));
    scene.faded(phase(t, 0.55, 0.7), |scene| {
        let (tail, head) = (point(start.centre().x, start.y - 3.0), point(end.centre().x + 3.0, end.y - 3.0));
        let crest = (head.y - 24.0).max(left.y - 10.0);
        let bend = point(lerp(head.x, tail.x, 0.3), crest);
        let stroke = scene.theme.accent.line(1.8);
        scene.path(
            vec![Segment::Move(tail), Segment::Curve(point(tail.x, crest), bend, head)],
            None,
            Some(stroke),
        );
        scene.arrow(head.lerp(bend, 0.05), head, stroke);
    });
    // Each load is named under the slab's place, or lower if the two are close.
    let crowded = start.centre().x - end.centre().x < 26.0;
    for (place, name, down) in [(start, OTHER_LOAD, if crowded { 28.0 } else { 12.0 }), (end, LOAD, 12.0)] {
        let spot = Rect::around(
            point(place.centre().x, (place.bottom() + down).min(left.bottom() + down - 24.0)),
            20.0,
            16.0,
        );
        scene.rect(spot, 4.0, Some(scene.theme.background.faded(0.85)), None);
        scene.text(spot.centre(), name, scene.label_style());
    }

    scene.group("pump gain");
    scene.label_above(right, &["what it adds, magnified", "what it adds"], scene.label_style());
    let climb = (high.load() - low.load()).max(0.0);
    let unit = ((right.w - 14.0) / (climb + depth)).min((0.45 * right.h).max(30.0) / depth);
    let strip = Rect::around(right.centre().moved(7.0, 0.0), unit * (climb + depth), unit * depth);
    let grown = lerp(0.0, climb * unit, moved);
    scene.shade(Rect { w: grown, ..strip }, Tone::Orange);
    scene.shade(rect(strip.x + grown, strip.y, strip.h, strip.h), Tone::Green);
    let (symbol, style) = (tex!(r"d"), scene.small().centred().color(scene.theme.text));
    scene.text(point(strip.x - 9.0, strip.centre().y), symbol, style);
    scene.text(point(strip.x + grown + strip.h / 2.0, strip.y - 10.0), symbol, style);
    let name = if climb * unit < 0.5 { tex!(r"S-S' = 0") } else { tex!(r"S-S'") };
    scene.text(point(strip.x + grown / 2.0, strip.bottom() + 14.0), name, scene.tone_style(Tone::Orange));
}
