//! The profit of a machine's sets at the jobs' prices, and the bound that follows.

use serde::{Deserialize, Serialize};

use crate::draw::Scene;
use crate::draw::geometry::{Rect, lerp, point, rect};
use crate::draw::layout::{LINE, at_most, two_bars};
use crate::draw::plot::Plot;
use crate::draw::shape::Layer;
use crate::draw::theme::Tone;
use crate::draw::tween::{ease, phase, staggered};
use crate::lesson::reasons::ReasonFigure;
use crate::lesson::reasons::claim::compact;
use crate::maths::tex;
use crate::story::Story;
use crate::text::{Number, RichText};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Figure {
    /// Each job's price and, for the machine in focus, its most profitable sets and its best profit.
    Profits { prices: Vec<Number>, sets: Vec<PricedSet>, best: f64 },
    /// Each job's price and each machine's best profit, laid end to end.
    Bound { prices: Vec<f64>, profits: Vec<f64> },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PricedSet {
    pub jobs: Vec<usize>,
    /// Its prices less its cost, in numbers.
    pub sum: RichText,
    pub profit: Number,
    pub in_use: bool,
}

impl ReasonFigure for Figure {
    fn draw(&self, scene: &mut Scene, area: Rect, t: f64) {
        match self {
            Self::Profits { prices, sets, best } => profits(scene, area, prices, sets, *best, t),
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

/// A row for each set: its jobs, its profit worked out, and that profit on an axis that ends at the best.
fn profits(scene: &mut Scene, area: Rect, prices: &[Number], sets: &[PricedSet], best: f64, t: f64) {
    let head_height = 2.0 * LINE + if scene.narrow { 0.0 } else { 18.0 };
    let area = Rect::around(area.centre(), area.w, area.h.min(head_height + 18.0 + 58.0 * sets.len() as f64));
    tags(scene, Rect { h: LINE, ..area }, prices, |job| sets.iter().any(|set| set.jobs.contains(&job)));
    let table = at_most(area, 860.0).inset(head_height, 12.0, 18.0, 0.0);
    let pitch = table.h / sets.len() as f64;
    let parts = if scene.narrow { [1.0, 0.55, 1.0] } else { [0.9, 1.0, 1.3] };
    let [chips, sums, axis] = table.columns(parts, if scene.narrow { 10.0 } else { 26.0 });
    let least = sets.iter().map(|set| set.profit.value).fold(best, f64::min);
    let span = if least < best { best - least } else { 1.0 };
    let plot = Plot::new(axis, best - 1.12 * span..best, 0.0..1.0);

    scene.group("heads");
    let name = scene.story.label(&scene.story.machine().name);
    let head = |column: Rect| point(column.x, column.y - 11.0);
    scene.text_within(head(chips), &[&format!("sets on {name}"), "sets"], chips.w, scene.small());
    scene.text_within(
        head(sums).moved(sums.w, 0.0),
        &["prices − cost = profit", "profit"],
        sums.w,
        scene.small().right(),
    );
    scene.text_within(
        head(axis),
        &["profit, magnified near the best", "magnified"],
        axis.w - 16.0,
        scene.small(),
    );
    scene.tone_line(&[plot.at(best, 0.0), plot.at(best, 1.0)], Tone::Green);
    scene.text(plot.at(best, 1.0).moved(0.0, -11.0), tex!(r"v_i"), scene.tone_style(Tone::Green));
    scene.label_below(
        axis.inset(0.0, 0.0, 4.0, 0.0),
        &if least < best {
            ["a bar is what a set falls short by", "short of the best"]
        } else {
            ["these sets all tie", "all tie"]
        },
        scene.small(),
    );

    let most_jobs = sets.iter().map(|set| set.jobs.len()).max().unwrap_or(1).max(1);
    let (width, height) = ((chips.w / most_jobs as f64).min(64.0), (0.8 * pitch).min(36.0));
    let style = scene.small().size(scene.label_style().size).right();
    let works_out = sets.iter().all(|set| style.bold().width(set.sum.as_markup()) <= sums.w);
    for (row, set) in sets.iter().enumerate() {
        scene.group(("set", row));
        let y = table.y + pitch * (row as f64 + 0.5);
        for (place, &job) in set.jobs.iter().enumerate() {
            let chip = rect(chips.x + width * place as f64, y - height / 2.0, width, height);
            scene.block(job, chip, 0.0, 1.0).key(("priced", row, job)).dim(f64::from(!set.in_use));
        }
        if set.jobs.is_empty() {
            scene.text(point(chips.x, y), "idle", scene.small());
        }
        let style = if set.in_use { style.bold().color(scene.tone_color(Tone::Green)) } else { style };
        let profit = compact(set.profit.clone()).to_string();
        let words = if works_out { set.sum.as_markup() } else { &profit };
        scene.text_within(point(sums.right(), y), &[words], sums.w + 8.0, style);

        let (from, to) = staggered(row, sets.len());
        let x = lerp(axis.x, plot.at(set.profit.value, 0.0).x, ease(phase(t, from, to)));
        scene.line(point(axis.x, y), point(axis.right(), y), scene.theme.faint.faded(0.5).line(1.0));
        if axis.right() - x > 0.5 {
            scene.shade(rect(x, y - 4.0, axis.right() - x, 8.0), Tone::Orange);
        }
        scene.dot(point(x, y), (0.3 * pitch).min(6.5), style.color).layer(Layer::Over);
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
