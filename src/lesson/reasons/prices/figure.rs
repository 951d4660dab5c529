//! Jobs as long as their prices: the profit of sets, and the bound that follows.

use serde::{Deserialize, Serialize};

use crate::draw::Scene;
use crate::draw::geometry::{Rect, point, rect};
use crate::draw::layout::{LINE, at_most, two_bars};
use crate::draw::plot::Plot;
use crate::draw::shape::Layer;
use crate::draw::theme::Tone;
use crate::draw::tween::{ease, phase};
use crate::lesson::reasons::ReasonFigure;
use crate::lesson::reasons::claim::compact;
use crate::maths::tex;
use crate::story::Story;
use crate::text::Number;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Figure {
    /// Each job's price and, for some machines, their most profitable sets in order.
    Profits { prices: Vec<Number>, rankings: Vec<(usize, Vec<PricedSet>)> },
    /// Each job's price and each machine's best profit, laid end to end.
    Bound { prices: Vec<f64>, profits: Vec<f64> },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PricedSet {
    pub jobs: Vec<usize>,
    pub cost: f64,
    pub profit: Number,
    pub in_use: bool,
}

impl ReasonFigure for Figure {
    fn draw(&self, scene: &mut Scene, area: Rect, t: f64) {
        match self {
            Self::Profits { prices, rankings } => profits(scene, area, prices, rankings, t),
            Self::Bound { prices, profits } => bound(scene, area, prices, profits, t),
        }
    }

    fn table_rows(&self, story: &Story) -> Vec<[String; 2]> {
        let Self::Profits { prices, .. } = self else { return Vec::new() };
        story
            .jobs
            .iter()
            .zip(prices)
            .map(|(job, price)| [format!("The price of {}", job.name), price.exact.clone()])
            .collect()
    }
}

/// The least width of a machine's sets.
const PANEL: f64 = 210.0;

fn profits(scene: &mut Scene, area: Rect, prices: &[Number], machines: &[(usize, Vec<PricedSet>)], t: f64) {
    let mut shown: Vec<_> = machines.iter().take(((area.w / PANEL) as usize).max(1)).collect();
    shown.sort_by_key(|machine| machine.0);
    let sets = || shown.iter().flat_map(|machine| &machine.1);
    tags(scene, Rect { h: LINE, ..area }, prices, |job| sets().any(|set| set.jobs.contains(&job)));

    let below = at_most(area, 420.0 * shown.len() as f64).inset(
        LINE + if scene.narrow { 2.0 } else { 12.0 },
        0.0,
        0.0,
        0.0,
    );
    let rows = shown.iter().map(|machine| machine.1.len()).max().unwrap_or(1);
    for (index, (machine, sets)) in shown.iter().enumerate() {
        scene.group(("profits", machine));
        let cell = below.cell(index, shown.len(), 1, point(26.0, 0.0));
        let profits: Vec<String> = sets.iter().map(|set| compact(set.profit.clone()).to_string()).collect();
        let margin = profits.iter().map(|text| scene.small().bold().width(text)).fold(0.0, f64::max) + 10.0;
        let (most, dearest) = (sets[0].profit.value, sets.iter().map(|set| set.cost).fold(0.0, f64::max));
        let inner = cell.inset(LINE, margin, if scene.narrow { 18.0 } else { LINE }, 0.0);
        let pitch = (inner.h / rows as f64).min(58.0);
        let plot = Plot::new(Rect { h: pitch * sets.len() as f64, ..inner }, -dearest..most, 0.0..1.0);
        let (zero, best) = (plot.at(0.0, 0.0).x, plot.at(most, 0.0).x);

        let name = scene.name_within(&scene.story.machines[*machine].name, scene.strong(), inner.w / 2.0);
        scene.text(point(cell.x, cell.y + 9.0), &name, scene.strong());
        scene.text(point(cell.right(), cell.y + 9.0), "profit", scene.small().right());
        for (row, (set, profit)) in sets.iter().zip(profits).enumerate() {
            let (y, height) = (inner.y + pitch * row as f64 + 1.0, (pitch - 7.0).max(0.8 * pitch));
            let mut x = -set.cost * ease(t) - (1.0 - ease(t)) * dearest;
            for &job in &set.jobs {
                let place = Rect { y, h: height, ..plot.rect(x, 0.0, prices[job].value, 0.0) };
                scene
                    .block(job, place, 0.0, 1.0)
                    .key(("priced", machine, row, job))
                    .dim(f64::from(!set.in_use));
                x += prices[job].value;
            }
            let middle = y + height / 2.0;
            if set.jobs.is_empty() {
                scene.text_within(
                    point(zero - 6.0, middle),
                    &["idle"],
                    zero - inner.x - 6.0,
                    scene.small().right(),
                );
            }
            let style = if set.in_use {
                scene.small().bold().color(scene.tone_color(Tone::Green))
            } else {
                scene.small()
            };
            scene.text(point(cell.right(), middle), profit, style.right()).opacity(phase(t, 0.8, 1.0));
        }
        let (top, foot) = (plot.area.y - 2.0, plot.area.bottom());
        scene.line(point(zero, top), point(zero, foot), scene.theme.text.line(1.2));
        if zero - cell.x > scene.strong().width(&name) + 10.0 && cell.right() - zero > 50.0 {
            scene.text(point(zero, cell.y + 9.0), "0", scene.small().centred());
        }
        scene.tone_line(&[point(best, top), point(best, foot)], Tone::Green).opacity(phase(t, 0.7, 1.0));
        for (from, to, name, tone) in [
            (inner.x, zero, "cost".into(), Tone::Orange),
            (zero, best, tex!(r"v_i").to_string(), Tone::Green),
        ] {
            let band = rect(from, top, to - from, foot - top);
            scene
                .rect(
                    band,
                    0.0,
                    Some(scene.tone_color(tone).faded(if scene.highlighted_tone == Some(tone) {
                        0.25
                    } else {
                        0.08
                    })),
                    None,
                )
                .layer(Layer::Under);
            scene.hotspot(band, tone);
            scene.label_below(band.inset(0.0, -4.0, 4.0, -4.0), &[&name], scene.tone_style(tone));
        }
    }
}

/// A row of price tags: of all jobs if they fit, else of as many as fit of those `wanted`.
fn tags(scene: &mut Scene, row: Rect, prices: &[Number], wanted: impl Fn(usize) -> bool) {
    scene.group("price tags");
    let (style, story) = (scene.small().bold().color(scene.tone_color(Tone::Blue)), scene.story);
    let text = |job: usize| compact(prices[job].clone()).to_string();
    let chip = |job: usize| style.width(&story.job_label(job)) + 12.0;
    let width = |&job: &usize| chip(job) + style.width(&text(job)) + if scene.narrow { 12.0 } else { 20.0 };
    let mut jobs: Vec<usize> = (0..prices.len()).collect();
    let name = if scene.narrow { "" } else { "prices" };
    let lead = style.width(name) + if scene.narrow { 0.0 } else { 10.0 };
    if lead + jobs.iter().map(width).sum::<f64>() > row.w {
        jobs.retain(|&job| wanted(job));
    }
    let mut widths: Vec<f64> = jobs.iter().map(width).collect();
    while lead + widths.iter().sum::<f64>() > row.w + 12.0 && widths.pop().is_some() {}
    let mut x = row.centre().x - (lead + widths.iter().sum::<f64>() - 12.0) / 2.0;
    scene.hotspot(rect(x, row.y, 2.0 * (row.centre().x - x), row.h), Tone::Blue);
    scene.text(point(x, row.centre().y), name, style);
    x += lead;
    for (&job, width) in jobs.iter().zip(widths) {
        scene.block(job, rect(x, row.y + 1.0, chip(job), row.h - 2.0), 0.0, 1.0).label(story.job_label(job));
        scene.text(point(x + chip(job) + 4.0, row.centre().y), text(job), style);
        x += width;
    }
}

fn bound(scene: &mut Scene, area: Rect, prices: &[f64], profits: &[f64], t: f64) {
    let story = scene.story;
    let (total, kept): (f64, f64) = (prices.iter().sum(), profits.iter().sum());
    let [above, below] = two_bars(area, total);

    scene.group("all prices");
    let mut x = 0.0;
    for (job, &price) in prices.iter().enumerate() {
        scene.block(job, above.rect(x, 0.0, price, 1.0), 0.0, 1.0);
        x += price;
    }
    scene.tone_outline(above.area.shrunk(-2.0), Tone::Blue);
    scene.label_above(
        above.area,
        &["all the prices, which any solution collects"],
        scene.tone_style(Tone::Blue),
    );

    let costs: Vec<f64> = story.machines.iter().map(|machine| machine.input_cost.value).collect();
    let halves = [
        (0.0, &costs[..], Tone::Orange, ["our machines’ costs", "cost"]),
        (total - kept, profits, Tone::Green, ["their best profits", "profit"]),
    ];
    for (half, (from, lengths, tone, names)) in halves.into_iter().enumerate() {
        scene.group(("ledger", half));
        let start = 0.5 * (1 - half) as f64;
        let (fallen, mut x) = (ease(phase(t, start, start + 0.5)), from);
        scene.faded(phase(t, start, start + 0.15), |scene| {
            for (machine, &length) in story.machines.iter().zip(lengths).filter(|part| *part.1 > 0.0) {
                let place = above.rect(x, 0.0, length, 1.0).lerp(below.rect(x, 0.0, length, 1.0), fallen);
                scene.shade(place, tone);
                if let Some(name) = scene.text_within(
                    place.centre(),
                    &[&story.label(&machine.name)],
                    place.w - 4.0,
                    scene.tone_style(tone),
                ) {
                    name.opacity(phase(fallen, 0.8, 1.0));
                }
                x += length;
            }
            scene.label_below(below.rect(from, 0.0, x - from, 1.0), &names, scene.tone_style(tone));
        });
    }
}
