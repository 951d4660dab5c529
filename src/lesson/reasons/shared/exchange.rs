//! Two patterns before and after they trade their tops, with the rectangle of cost that this adds or saves.

use std::f64::consts::PI;

use serde::{Deserialize, Serialize};

use crate::draw::Scene;
use crate::draw::geometry::{Rect, point};
use crate::draw::layout::{at_most, panels};
use crate::draw::plot::Plot;
use crate::draw::shape::Layer;
use crate::draw::theme::Tone;
use crate::draw::tween::{ease, phase};
use crate::maths::symbols::{OTHER_LOAD, SIZE};
use crate::maths::{Formula, tex};
use crate::pictures::proof::pair_layout::{self, Side};
use crate::proof::{Column, Solid};
use crate::story::proof::Stack;
use crate::text::Number;

pub const TRADE_WIDTH: &str = "the width over which the trade is made";

/// Two patterns trade their tops.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Exchange {
    pub kind: ExchangeKind,
    /// What stays, the heavier first.
    pub rests: [Stack; 2],
    /// What lies on each before the trade: a job, or else liquid, and its size.
    pub tops: [(Option<usize>, f64); 2],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum ExchangeKind {
    /// A job for another of the same bucket.
    Swap,
    /// A solid for as much liquid.
    Even,
    /// A solid for less liquid.
    Short,
}

/// A pattern without its solid of this rank, and that solid.
pub fn without(column: &Column, rank: usize) -> (Column, Option<Solid>) {
    let mut rest = column.clone();
    let solid = (rank < rest.solids.len()).then(|| rest.solids.remove(rank));
    (rest, solid)
}

impl Exchange {
    pub fn draw(&self, scene: &mut Scene, area: Rect, t: f64) {
        let (rests, sizes) = (self.rests.each_ref().map(|rest| rest.load()), self.tops.map(|top| top.1));
        let top = rests[0].max(rests[1]) + sizes[0].max(sizes[1]);
        let (before, after, gain) = match self.kind {
            ExchangeKind::Even => {
                let [before, after] = panels(scene, at_most(area, 620.0), [1.0; 2]);
                (before, after, None)
            }
            _ => {
                let [before, after, gain] = panels(scene, area, [1.0, 1.0, 1.5]);
                (before, after, Some(gain))
            }
        };
        // Of the tops, then of the rests.
        let names = match self.kind {
            ExchangeKind::Swap => [[tex!(r"a"), tex!(r"b")], [tex!(r"R"), tex!(r"R'")]],
            _ => [[SIZE, OTHER_LOAD], [tex!(r"S-p"), tex!(r"0")]],
        };
        let moved = ease(phase(t, 0.0, 0.6));
        for (panel, title, tone, moved) in
            [(before, "before", Tone::Green, 0.0), (after, "after", Tone::Purple, moved)]
        {
            scene.group(("exchange", title));
            let slots = panel.columns([1.0; 2], 0.16 * panel.w).map(|slot| Plot::distribution(slot, top));
            scene.label_above(
                panel,
                &[title],
                if gain.is_none() { scene.tone_style(tone) } else { scene.label_style() },
            );
            for (index, slot) in slots.into_iter().enumerate() {
                let rest = Stack { width: Number::computed(1.0), ..self.rests[index].clone() };
                scene.copy((title, index), |scene| pair_layout::function(scene, slot, Side::F, &[rest], 0.9));
                let (job, size) = self.tops[index];
                let [from, to] = [index, 1 - index].map(|at| slots[at].rect(0.0, rests[at], 1.0, size));
                let place = from.lerp(to, moved).moved(0.0, -10.0 * (PI * moved).sin() * index as f64);
                let block = match job {
                    Some(job) => scene.block(job, place, 0.0, 1.0),
                    None => scene.slab(place, scene.theme.liquid).melt(1.0),
                };
                block.key((title, "top", index)).layer(Layer::Flying);
                let block = scene.items.len() - 1;
                if gain.is_none() {
                    scene.tone_outline(slot.rect(0.0, 0.0, 1.0, rests[index] + size).shrunk(-1.5), tone);
                    continue;
                }
                let name = job.map_or("liquid".into(), |job| scene.story.job_label(job));
                let both = format!("{} = {name}", names[0][index]);
                if job.is_some() {
                    let fits = scene.label_style().width(&both) < place.w - 12.0;
                    scene.items[block].label(if fits { both } else { names[0][index].to_string() });
                } else if place.h > 16.0 {
                    scene.text(place.centre(), names[0][index], scene.label_style());
                }
                let rest = names[1][index];
                scene.label_below(
                    slot.area.inset(0.0, 2.0, 0.0, 2.0),
                    &[&format!("rest {rest}"), &rest.to_string()],
                    scene.small().color(scene.theme.text),
                );
            }
            if gain.is_none() && moved == 0.0 && title == "before" {
                for (slot, from, to, name, tone) in [
                    (slots[0], rests[0], rests[0] + sizes[0], SIZE, Tone::Blue),
                    (slots[1], 0.0, rests[1] + sizes[1], OTHER_LOAD, Tone::Orange),
                ] {
                    let (side, dx) = if tone == Tone::Blue { (0.0, -1.0) } else { (1.0, 1.0) };
                    let [low, high] = [from, to].map(|y| slot.at(side, y).moved(7.0 * dx, 0.0));
                    scene.dimension_line(low, high, tone);
                    scene.text(low.lerp(high, 0.5).moved(10.0 * dx, 0.0), name, scene.tone_style(tone));
                }
            }
        }
        if let Some(panel) = gain {
            let larger = usize::from(self.kind == ExchangeKind::Swap);
            let heights = [1 - larger, larger].map(|at| (sizes[at], names[0][at]));
            rectangle(
                scene,
                panel,
                [1, 0].map(|at| (rests[at], names[1][at])),
                heights,
                self.kind,
                phase(t, 0.5, 1.0),
            );
        }
    }
}

/// Size times rest is an area. Pairing large with large pays for one corner more than pairing them crosswise.
fn rectangle(
    scene: &mut Scene,
    panel: Rect,
    rests: [(f64, Formula); 2],
    sizes: [(f64, Formula); 2],
    kind: ExchangeKind,
    t: f64,
) {
    scene.group("rectangle");
    let plot = Plot::new(panel.inset(10.0, 8.0, 0.0, 10.0), 0.0..rests[1].0, 0.0..sizes[1].0);
    let ([(light, _), (heavy, _)], [(small, _), (large, _)]) = (rests, sizes);
    scene.label_above(panel, &["size × rest"], scene.label_style());
    for (width, height) in [(heavy, small), (light, large)] {
        scene.rect(
            plot.rect(0.0, 0.0, width, height),
            0.0,
            Some(scene.theme.faint.faded(0.22)),
            Some(scene.theme.faint.line(1.0)),
        );
    }
    let shared = plot.rect(light, 0.0, heavy - light, small);
    if shared.h > 18.0 {
        scene.text_within(
            shared.centre(),
            &["paid either way", "paid anyway"],
            shared.w - 6.0,
            scene.small().centred(),
        );
    }
    let corner = plot.rect(light, small, heavy - light, large - small);
    scene.shade(plot.rect(light, small, (heavy - light) * ease(t), large - small), Tone::Green);
    scene.faded(phase(t, 0.7, 1.0), |scene| {
        if corner.h > 16.0 {
            scene.text_within(
                corner.centre(),
                &[if kind == ExchangeKind::Swap { "added" } else { "saved" }],
                corner.w - 4.0,
                scene.tone_style(Tone::Green),
            );
        }
        scene.dimension_line(
            point(corner.right() + 7.0, corner.y),
            point(corner.right() + 7.0, corner.bottom()),
            Tone::Blue,
        );
        scene.dimension_line(
            point(corner.x, corner.y - 7.0),
            point(corner.right(), corner.y - 7.0),
            Tone::Orange,
        );
    });
    plot.floor(scene);
    plot.upright(scene, 0.0, scene.theme.text.line(1.3));
    let style = scene.small().centred().color(scene.theme.text);
    // Marks that would touch are moved apart.
    let lift = |gap: f64, least: f64| (least - gap).max(0.0);
    let ends = [corner.x - lift(corner.w, 30.0), corner.right() - 6.0];
    for ((_, name), x) in rests.into_iter().zip(ends) {
        scene.text(point(x, plot.area.bottom() + 14.0), name, style);
    }
    for ((_, name), y) in sizes.into_iter().zip([corner.bottom() + lift(corner.h, 16.0), corner.y]) {
        scene.text(point(plot.area.x - 6.0, y.min(plot.area.bottom() - 4.0)), name, style.right());
    }
}
