//! An instance of large and small jobs: its optimum, what its buckets force, and its limit.

use serde::{Deserialize, Serialize};

use super::map::Map;
use super::{DEPTH, FINER};
use crate::draw::Scene;
use crate::draw::geometry::{Rect, lerp, point};
use crate::draw::layout::{LINE, panels};
use crate::draw::plot::Plot;
use crate::draw::theme::Tone;
use crate::draw::tween::{ease, phase};
use crate::lesson::reasons::ReasonFigure;
use crate::lesson::reasons::claim::ClaimLine;
use crate::lesson::reasons::shared::two_sizes::TwoSizes;
use crate::lesson::reasons::shared::two_sizes_drawing::colors;
use crate::lesson::reasons::shared::worst_output::height;
use crate::maths::symbols::{G, GAMMA, H, LAMBDA, T};
use crate::maths::tex;
use crate::proof::h;
use crate::story::{Action, Story};
use crate::text::Number;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Figure {
    Map(Map),
    /// The best schedule, and its average over the machines.
    Optimum(TwoSizes),
    /// A machine's buckets, and the cheapest matching.
    Forced(TwoSizes),
    /// The cheapest matchings of [`FINER`], with their ratios.
    Limit([Number; 3]),
}

impl ReasonFigure for Figure {
    fn draw(&self, scene: &mut Scene, area: Rect, t: f64) {
        match self {
            Self::Map(map) => map.draw(scene, area, t),
            Self::Optimum(member) => optimum(scene, area, *member, t),
            Self::Forced(member) => forced(scene, area, *member, t),
            Self::Limit(ratios) => limit(scene, area, ratios, t),
        }
    }

    fn live_claim(&self, story: &Story, point: Option<[f64; 2]>, _: f64) -> Option<Vec<ClaimLine>> {
        if let Self::Map(map) = self { Some(vec![map.claim(story, point)]) } else { None }
    }

    #[cfg(any(target_arch = "wasm32", test))]
    fn linked_instance(&self, story: &Story, point: Option<[f64; 2]>) -> Option<crate::Instance> {
        matches!(self, Self::Map(_)).then(|| super::map::nearest(story, point).instance())
    }

    fn action(&self) -> Option<Action> {
        matches!(self, Self::Map(_)).then_some(Action::Drag)
    }
}

fn optimum(scene: &mut Scene, area: Rect, member: TwoSizes, t: f64) {
    let [all, one] =
        panels(scene, area, [1.6, 1.0]).map(|panel| Plot::distribution(panel, member.size as f64));
    let (optimal, [width, _]) = (member.optimal(), member.point());
    let sizes = format!("{GAMMA} = {} and {DEPTH} = {}", member.size, member.depth);
    scene.group("schedule");
    scene.label_above(all.area, &["the best schedule", "best schedule"], scene.label_style());
    member.draw(scene, all, &optimal, GAMMA);
    scene.label_below(
        all.area,
        &[
            &format!("{sizes}, on {} machines", member.machines),
            &sizes,
            &format!("{} machines", member.machines),
        ],
        scene.small(),
    );
    height(scene, all, 0.0, [0.0, member.size as f64], GAMMA, Tone::Blue);
    height(scene, all, 1.0, [0.0, member.depth as f64], DEPTH, Tone::Green);

    scene.group("average");
    let moving = Plot { area: all.area.lerp(one.area, ease(t)), ..one };
    member.draw(scene, moving, &optimal, GAMMA);
    scene.faded(phase(t, 0.85, 1.0), |scene| {
        scene.label_above(
            one.area,
            &[&format!("each machine’s input {G}"), &format!("input {G}")],
            scene.label_style(),
        );
        let foot = one.at(width, 0.0);
        scene.line(foot, foot.moved(0.0, 5.0), scene.theme.text.line(1.3));
        scene.text(foot.moved(0.0, 14.0), T, scene.label_style());
        let rest = one.rect(width, 0.0, 1.0 - width, 0.0).inset(0.0, 6.0, 0.0, 16.0);
        scene.label_below(
            rest,
            &[&format!("every share is {}", tex!(r"1/k")), &format!("shares {}", tex!(r"1/k"))],
            scene.small(),
        );
    });
}

fn forced(scene: &mut Scene, area: Rect, member: TwoSizes, t: f64) {
    let [buckets, machines] = panels(scene, area, [1.0, 1.25]);
    let (optimal, [cheapest, _]) = (member.optimal(), member.matchings());
    let ([large, small], [width, _]) = (colors(scene), member.point());
    let (total, full) =
        ((member.large + member.small()) as f64 / member.machines as f64, member.full_buckets());

    scene.group("buckets");
    scene.label_above(
        buckets,
        &["each machine’s buckets, a row each", "each machine’s buckets", "buckets"],
        scene.label_style(),
    );
    let rows = Plot::distribution(buckets.inset(0.0, 0.0, 0.0, 16.0), total.ceil());
    for bucket in 0..total.ceil() as usize {
        let part = |from: f64, to: f64| {
            let place = rows.rect(from, bucket as f64, to - from, 1.0);
            place.inset((0.22 * place.h).min(10.0), 0.0, 0.0, 0.0)
        };
        let start = if bucket == 0 { width } else { 0.0 };
        scene.slab(part(0.0, start), large).label("large");
        scene.slab(part(start, (total - bucket as f64).min(1.0)), small).label("small");
        scene.rect(part(0.0, 1.0), 2.0, None, Some(scene.theme.muted.line(1.0)));
        if rows.area.h / total.ceil() >= 15.0 || bucket == 0 || bucket + 1 == full && full > 8 {
            scene.text(
                point(rows.area.x - 6.0, part(0.0, 1.0).centre().y),
                bucket + 1,
                scene.small().right(),
            );
        }
    }
    let (shares, both) =
        (format!("large: {T} in all; small: {LAMBDA}"), format!("{T} large, {LAMBDA} small"));
    scene.label_below(buckets, &[&shares, &both], scene.small());

    scene.group("matching");
    let plot = Plot::distribution(machines, member.top(&cheapest));
    scene.label_above(
        machines,
        &["the cheapest matching", "cheapest matching"],
        scene.tone_style(Tone::Orange),
    );
    member.draw_moving(scene, plot, [&optimal, &cheapest], GAMMA, t);
    scene.label_below(
        machines,
        &[&format!("at least {full} jobs on every machine"), &format!("at least {full} jobs each")],
        scene.small(),
    );
    let [first, last] =
        [0, member.large - 1].map(|machine| member.place(plot, machine, member.size, full - 1));
    scene.faded(phase(t, 0.85, 1.0), |scene| {
        scene.tone_outline(Rect { w: last.right() - first.x, ..first }.shrunk(-1.5), Tone::Orange);
    });
}

fn limit(scene: &mut Scene, area: Rect, ratios: &[Number; 3], t: f64) {
    let row = crate::draw::layout::at_most(area, 900.0).inset(LINE + 6.0, 2.0, LINE + 4.0, 2.0);
    let cells = row.columns([1.0; 4], if scene.narrow { 8.0 } else { 28.0 });
    let [width, depth] = FINER[2].point();
    for (index, cell) in cells.into_iter().enumerate() {
        scene.group(("finer", index));
        let arrived = if index == 0 { 1.0 } else { ease(phase(3.0 * t, index as f64 - 1.0, index as f64)) };
        let place = Rect { x: lerp(cells[index.max(1) - 1].x, cell.x, arrived), ..cell };
        let (name, value) = match FINER.get(index) {
            Some(member) => (format!("{GAMMA} = {}", member.size), ratios[index].to_string()),
            None => ("liquid".into(), format!("{H} = {:.3}", h(width, depth))),
        };
        scene.faded(arrived, |scene| match FINER.get(index) {
            Some(member) => {
                let plot = Plot::distribution(place, (1.0 + depth) * member.size as f64);
                member.draw(scene, plot, &member.matchings()[0], GAMMA);
            }
            None => {
                let plot = Plot::distribution(place, 1.0 + depth);
                scene.slab(plot.rect(0.0, 0.0, width, 1.0), colors(scene)[0]).label(GAMMA.to_string());
                for (x, floor, wide) in [(0.0, 1.0, width), (width, 0.0, 1.0 - width)] {
                    scene.slab(plot.rect(x, floor, wide, depth), scene.theme.liquid).melt(1.0);
                }
                plot.floor(scene);
            }
        });
        scene.faded(phase(arrived, 0.8, 1.0), |scene| {
            let counted = FINER
                .get(index)
                .map_or(name.clone(), |member| format!("{name}, with {} small jobs", member.small()));
            scene.label_above(cell, &[&counted, &name], scene.label_style());
            let long = if index < FINER.len() { format!("ratio {value}") } else { value.clone() };
            scene.label_below(cell.inset(0.0, 3.0, 0.0, 3.0), &[&long, &value], scene.label_style());
        });
    }
}
