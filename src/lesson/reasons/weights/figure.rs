//! Sets of jobs as staircases of weight against time, whose area is their cost.

use serde::{Deserialize, Serialize};

use crate::draw::Scene;
use crate::draw::geometry::{Rect, point};
use crate::draw::layout::{LINE, at_most, panels};
use crate::draw::plot::Plot;
use crate::draw::theme::Tone;
use crate::draw::tween::phase;
use crate::lesson::reasons::ReasonFigure;
use crate::text::Number;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Figure {
    /// Two jobs, the light one first and then the heavy one first.
    Order([Run; 2]),
    /// The sets of the input and of the output, each side with its mean cost.
    Rounding([(Vec<Run>, Number); 2]),
}

/// Jobs in running order.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Run {
    pub jobs: Vec<WeightedJob>,
    pub cost: Number,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct WeightedJob {
    pub job: usize,
    pub size: f64,
    pub weight: f64,
}

impl ReasonFigure for Figure {
    fn draw(&self, scene: &mut Scene, area: Rect, t: f64) {
        let (sides, titles) = match self {
            Self::Order(runs) => (
                runs.each_ref().map(std::slice::from_ref),
                [
                    ("the light job first", "light first", Tone::Orange),
                    ("the heavy job first", "heavy first", Tone::Blue),
                ]
                .map(|(long, short, tone)| ([long.into(), short.into()], tone)),
            ),
            Self::Rounding(sides) => (
                sides.each_ref().map(|side| &side.0[..]),
                [("input", &sides[0].1, Tone::Blue), ("output", &sides[1].1, Tone::Orange)].map(
                    |(name, cost, tone)| {
                        ([format!("the {name} costs {cost}"), format!("{name} {cost}")], tone)
                    },
                ),
            ),
        };
        let most = |of: fn(&WeightedJob) -> f64| {
            sides.iter().copied().flatten().map(|run| run.jobs.iter().map(of).sum()).fold(0.0, f64::max)
        };
        let (time, weight) = (most(|job| job.size), most(|job| job.weight));
        let has_strip = matches!(self, Self::Rounding(_)) && area.h > 200.0;
        if has_strip {
            buckets(scene, Rect { h: 28.0, ..at_most(area, 520.0) });
        }
        let halves =
            panels(scene, area.inset(if has_strip { 36.0 } else { 0.0 }, 0.0, LINE - 4.0, 0.0), [1.0; 2]);
        let plot = |side: usize, index: usize| {
            let cell = halves[side].cell(
                index,
                sides[side].len(),
                1,
                point(if scene.narrow { 8.0 } else { 24.0 }, 0.0),
            );
            Plot::new(cell, 0.0..time, 0.0..weight)
        };
        let plots = [0, 1].map(|side| Vec::from_iter((0..sides[side].len()).map(|index| plot(side, index))));
        let stairs = |scene: &mut Scene, runs: &[Run], plots: &[Plot]| {
            runs.iter().zip(plots).for_each(|(run, &plot)| staircase(scene, plot, run));
        };
        scene.copy("before", |scene| stairs(scene, sides[0], &plots[0]));
        scene.between(
            phase(t, 0.1, 0.9),
            |scene| stairs(scene, sides[0], &plots[1]),
            |scene| stairs(scene, sides[1], &plots[1]),
        );
        for (side, (names, tone)) in titles.iter().enumerate() {
            scene.group(("side", side));
            scene.hotspot(halves[side], *tone);
            plots[side].iter().for_each(|plot| plot.floor(scene));
            scene.faded(if side == 0 { 1.0 } else { phase(t, 0.85, 1.0) }, |scene| {
                scene.label_above(halves[side], &[&names[0], &names[1]], scene.tone_style(*tone));
                for (run, plot) in sides[side].iter().zip(&plots[side]) {
                    scene.label_below(
                        plot.area.inset(0.0, 4.0, 0.0, 4.0),
                        &[&sum(run), &format!("cost {}", run.cost), &run.cost.to_string()],
                        scene.small().color(scene.theme.text),
                    );
                }
            });
        }
        scene.group("legend");
        let legend = [
            "height: weight; width: time; pale: waiting. The area is the cost.",
            "height: weight; width: time; area: cost",
        ];
        scene.text_within(
            point(area.centre().x, area.bottom() - 8.0),
            &legend,
            area.w,
            scene.small().centred(),
        );
    }
}

/// The buckets side by side, each with its name.
fn buckets(scene: &mut Scene, strip: Rect) {
    let all = &scene.story.machine().buckets;
    for (index, bucket) in all.iter().enumerate() {
        scene.group(("bucket", index));
        let (cell, name) =
            (strip.cell(index, all.len(), 1, point(16.0, 0.0)), format!("bucket {}", index + 1));
        let inside = cell.inset(0.0, 0.0, 0.0, scene.small().width(&name) + 8.0);
        scene.text(point(cell.x, cell.centre().y), name, scene.small());
        let mut x = inside.x;
        for piece in bucket {
            let place = Rect { x, w: inside.w * piece.share.value, ..inside };
            scene.block(piece.job, place.shrunk(2.0), 0.0, 1.0).key(("bucket", index, piece.job));
            x = place.right();
        }
        scene.rect(inside, 4.0, None, Some(scene.theme.text.line(1.2)));
    }
}

/// The first job is on top, so that each step reaches from time 0 to its job's end.
fn staircase(scene: &mut Scene, plot: Plot, run: &Run) {
    let (mut start, mut floor) = (0.0, run.jobs.iter().map(|job| job.weight).sum::<f64>());
    for &WeightedJob { job, size, weight } in &run.jobs {
        floor -= weight;
        scene
            .block(job, plot.rect(0.0, floor, start, weight), 0.0, 1.0)
            .key(("waiting", job))
            .dim(0.8)
            .label(" ");
        scene.block(job, plot.rect(start, floor, size, weight), 0.0, 1.0);
        start += size;
    }
}

/// `10 × 10 + 1 × 21 = 121`.
fn sum(run: &Run) -> String {
    let terms = run.jobs.iter().scan(0.0, |end, job| {
        *end += job.size;
        Some(format!("{} × {end}", job.weight))
    });
    format!("{} = {}", Vec::from_iter(terms).join(" + "), run.cost)
}
