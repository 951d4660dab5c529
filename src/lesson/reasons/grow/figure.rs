//! The solids as they grow: how far their area is lifted, and what each half of each cost gains.

use serde::{Deserialize, Serialize};

use crate::draw::Scene;
use crate::draw::geometry::{Rect, lerp, point, polyline};
use crate::draw::layout::{LINE, at_most, panels};
use crate::draw::plot::Plot;
use crate::draw::shape::Layer;
use crate::draw::theme::Tone;
use crate::draw::tween::{ease, phase};
use crate::lesson::reasons::ReasonFigure;
use crate::lesson::reasons::shared::average::RatioAverage;
use crate::maths::symbols::{BETA, F, G, T};
use crate::maths::tex;
use crate::pictures::proof::pair_layout::{self, PairLayout, Side, skyline, tallest};
use crate::pictures::proof::{motion, pair};
use crate::story::Story;
use crate::story::proof::Act;
use crate::text::Number;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Figure {
    /// The solids as they grow, with the heights of the centres of mass of what is lost and what is gained.
    Lift { centres: [f64; 2] },
    /// A table of what growing adds to each half of each cost: β, or nothing.
    Gains { beta: Number },
    /// The new ratio, as an average of the old one and the gain's.
    Average(RatioAverage),
}

impl ReasonFigure for Figure {
    fn draw(&self, scene: &mut Scene, area: Rect, t: f64) {
        match self {
            Self::Lift { centres } => lift(scene, area, *centres, t),
            Self::Gains { beta } => gains(scene, area, beta, t),
            Self::Average(average) => average.draw(scene, area, t),
        }
    }

    fn table_rows(&self, _: &Story) -> Vec<[String; 2]> {
        if let Self::Average(average) = self { average.table_rows() } else { Vec::new() }
    }
}

fn lift(scene: &mut Scene, area: Rect, heights: [f64; 2], t: f64) {
    let tale = &scene.story.proof;
    let ([before, _], [after, _]) = (tale.after(5), tale.after(6));
    let moves = motion::in_place(before, after, false);
    let solids = || moves.iter().filter_map(|part| Some((part.job?, part)));
    let top = solids().map(|(_, part)| part.to[2]).fold(0.0, f64::max);
    let panels = panels(scene, area, [1.0; 2]);
    let plots = panels.map(|panel| Plot::new(panel, 0.0..tale.m.value, 0.0..top));
    for (stage, (plot, title, now)) in
        [(plots[0], "the solids before", 0.0), (plots[1], "after", ease(t))].into_iter().enumerate()
    {
        scene.group(("lift", stage));
        scene.label_above(plot.area, &[title, title.trim_start_matches("the solids ")], scene.label_style());
        for (index, (job, part)) in solids().enumerate() {
            let (x, from, size) = (part.from[0], part.from[2], lerp(part.from[2], part.to[2], now));
            if part.to[2] >= from {
                scene
                    .block(job, plot.rect(x, 0.0, part.width, from), x, part.width)
                    .key(("lift", stage, index))
                    .dim(0.9);
            } else if size > 0.0 {
                scene.shade_job(plot.rect(x, 0.0, part.width, size), job, Tone::Orange);
            }
            if size > from {
                scene.shade(plot.rect(x, from, part.width, size - from), Tone::Green);
            }
        }
        plot.floor(scene);
        scene.line(
            plot.at(tale.t.value, 0.0).moved(0.0, 5.0),
            plot.at(tale.t.value, top),
            scene.theme.text.dashed(1.2),
        );
        scene.text(plot.at(tale.t.value, 0.0).moved(0.0, 14.0), T, scene.label_style());
    }

    scene.group("heights");
    let ([low, high], middle) =
        (heights.map(|y| plots[0].at(0.0, y).y), (panels[0].right() + panels[1].x) / 2.0);
    let now = lerp(low, high, ease(t));
    scene.line(
        point(plots[0].at(tale.t.value, 0.0).x, low),
        point(middle, low),
        scene.tone_color(Tone::Orange).dashed(1.6),
    );
    scene
        .line(
            point(middle, now),
            point(plots[1].at(tale.t.value, 0.0).x, now),
            scene.tone_color(Tone::Green).dashed(1.6),
        )
        .opacity(phase(t, 0.8, 1.0));
    scene
        .arrow(point(middle, low), point(middle, now), scene.theme.muted.line(2.0))
        .opacity(phase(t, 0.1, 0.3));
    scene.text(point(middle, low + 11.0), "low", scene.tone_style(Tone::Orange));
    scene
        .text(point(middle - 4.0, now - 12.0), "high", scene.tone_style(Tone::Green))
        .opacity(phase(t, 0.8, 1.0));

    // The area is named on the line of its centre of mass, where it was and where it lands.
    let (cut, end) = (tale.t.value, tale.m.value);
    for (plot, from, to, y, shown) in
        [(plots[0], cut, end, low, 1.0), (plots[1], 0.0, cut, high, phase(t, 0.8, 1.0))]
    {
        let (span, style) = (plot.rect(from, 0.0, to - from, 0.0), scene.tone_style(Tone::Purple));
        let (at, wordings) = (point(span.centre().x, y + 11.0), ["the area’s centre", "area"]);
        if y + 20.0 < span.y {
            scene.faded(shown, |scene| {
                scene.text_within(at, &wordings, span.w - 8.0, style);
            });
        }
        scene.hotspot(Rect::around(at, span.w, 20.0), Tone::Purple);
    }
}

fn gains(scene: &mut Scene, area: Rect, beta: &Number, t: f64) {
    let tale = &scene.story.proof;
    let (before, after) = (tale.after(5), tale.after(6));
    let top = before.iter().chain(&after).map(|stacks| tallest(stacks)).fold(0.0, f64::max);
    let table = at_most(area, 820.0).inset(LINE + 8.0, 0.0, 4.0, 18.0);
    let rows = table
        .rows([1.0; 2], 10.0)
        .map(|row| row.columns([1.0, 1.1, 1.1], if scene.narrow { 10.0 } else { 30.0 }));
    scene.group("gains");
    scene.label_above(
        rows[0][1].inset(0.0, 7.0, 0.0, 7.0),
        &[&format!("mean {} gains", tex!(r"S^2/2")), &tex!(r"S^2/2").to_string()],
        scene.label_style(),
    );
    scene.label_above(
        rows[0][2].inset(0.0, 12.0, 0.0, 12.0),
        &[&format!("mean {} gains", tex!(r"Q/2")), &tex!(r"Q/2").to_string()],
        scene.label_style(),
    );

    let solids = (Some(Tone::Green), ["the solids are lifted", "lifted"]);
    let follows = [
        format!("{}: the loads follow the solids", tex!(r"S = p+\lambda")),
        tex!(r"S = p+\lambda").to_string(),
    ];
    let entries = [
        [(None, ["no load changes", "same loads"]), solids],
        [(Some(Tone::Orange), [&*follows[0], &follows[1]]), solids],
    ];
    for (row, (side, name)) in [(Side::G, G), (Side::F, F)].into_iter().enumerate() {
        scene.group(("gains", row));
        let [picture, cells @ ..] = rows[row];
        let plot = Plot::distribution(picture, top);
        scene.text(point(picture.x - 11.0, picture.centre().y), name, scene.label_style());
        if t < 1.0 {
            pair::moving(
                scene,
                &PairLayout::at(plot),
                side,
                &motion::in_place(before[row], after[row], false),
                Act::Grow,
                t,
            );
            plot.floor(scene);
        } else {
            pair_layout::function(scene, plot, side, after[row], 0.0);
        }
        scene.path(
            polyline(skyline(plot, before[row], |stack| stack.load())),
            None,
            Some(scene.theme.text.dashed(1.2)),
        );
        for (cell, (tone, why)) in cells.into_iter().zip(entries[row]) {
            scene.rect(cell, 8.0, Some(scene.theme.panel), None).layer(Layer::Under);
            let (middle, step) = (cell.centre(), (cell.h / 5.0).clamp(9.0, 16.0));
            scene.text_within(middle.moved(0.0, step + 1.0), &why, cell.w - 6.0, scene.small().centred());
            let Some(tone) = tone else {
                scene.text(middle.moved(0.0, -step), "0", scene.label_style());
                continue;
            };
            let bar = Rect::around(middle.moved(0.0, -step), cell.w - 20.0, (2.0 * step).min(26.0));
            scene.shade(Rect { w: bar.w * ease(t), ..bar }, tone);
            if let Some(text) = scene.text_within(
                bar.centre(),
                &[&format!("{BETA} = {beta}"), &BETA.to_string()],
                bar.w - 4.0,
                scene.tone_style(tone),
            ) {
                text.opacity(phase(t, 0.7, 1.0));
            }
        }
    }
}
