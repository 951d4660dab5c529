//! One order of pouring beside another, each with the worst output that it allows.

use serde::{Deserialize, Serialize};

use crate::draw::Scene;
use crate::draw::geometry::{Rect, point, rect};
use crate::draw::layout::panels;
use crate::draw::plot::Plot;
use crate::draw::theme::Tone;
use crate::draw::tween::phase;
use crate::lesson::reasons::ReasonFigure;
use crate::pictures::proof::pair_layout::{self, Side, placed, skyline, tallest};
use crate::story::proof::Stack;
use crate::text::Number;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Figure {
    /// Largest first, then in another order.
    pub pourings: [Pouring; 2],
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Pouring {
    /// Jobs and shares.
    pub buckets: Vec<Vec<(usize, f64)>>,
    /// The worst output that they allow.
    pub output: Vec<Stack>,
    pub cost: Number,
}

impl ReasonFigure for Figure {
    fn draw(&self, scene: &mut Scene, area: Rect, t: f64) {
        orders(scene, area, &self.pourings, t);
    }
}

fn orders(scene: &mut Scene, area: Rect, both: &[Pouring; 2], t: f64) {
    let (story, [input, _]) = (scene.story, scene.story.proof.after(0));
    let top = both.iter().map(|side| tallest(&side.output)).fold(tallest(input), f64::max);
    let [given, sorted, unsorted] = panels(scene, area, [0.7, 1.0, 1.0]);
    let strip = if scene.narrow { 17.0 } else { 24.0 };
    let plot = |panel: Rect| {
        let below = panel.inset(strip + 8.0, 0.0, 0.0, 0.0);
        Plot::distribution(Rect::around(below.centre(), given.w, below.h), top)
    };
    let cost = |scene: &mut Scene, panel: Rect, name: &str, cost: String| {
        scene.label_below(
            panel,
            &[&format!("{name} costs {cost}"), &format!("cost {cost}"), &cost],
            scene.small(),
        );
    };
    scene.group("orders");
    scene.label_above(given, &["input"], scene.label_style());
    pair_layout::function(scene, plot(given), Side::G, input, 0.0);
    cost(scene, given, "it", story.proof.poses[0].cost_g.to_string());

    let sides = [
        (sorted, ["poured largest first", "largest first"], Tone::Blue),
        (unsorted, ["poured otherwise", "otherwise"], Tone::Orange),
    ];
    for ((panel, names, tone), pouring) in sides.into_iter().zip(both) {
        scene.group(("order", tone));
        scene.label_above(panel, &names, scene.tone_style(tone));
        let count = pouring.buckets.len();
        let bucket = |index| {
            rect(panel.x, panel.y, panel.w, strip).cell(
                index,
                count,
                1,
                point((30.0 / count as f64).min(8.0), 0.0),
            )
        };
        let poured = |scene: &mut Scene| {
            let mut laid = vec![0.0; story.jobs.len()];
            for (index, shares) in pouring.buckets.iter().enumerate() {
                let (row, mut x) = (Plot::distribution(bucket(index), 1.0), 0.0);
                for &(job, share) in shares {
                    scene.block(job, row.rect(x, 0.0, share, 1.0), laid[job], share);
                    (x, laid[job]) = (x + share, laid[job] + share);
                }
            }
        };
        let stacked = |scene: &mut Scene| {
            let mut laid = vec![0.0; story.jobs.len()];
            for (x, stack) in placed(&pouring.output) {
                let (width, mut y) = (stack.width.value, 0.0);
                for &(job, size) in &stack.solids {
                    scene.block(job, plot(panel).rect(x, y, width, size), laid[job], width);
                    (y, laid[job]) = (y + size, laid[job] + width);
                }
            }
        };
        scene.copy(("poured", tone), poured);
        for index in 0..count {
            scene.rect(bucket(index).shrunk(-1.0), 2.0, None, Some(scene.theme.muted.line(1.0)));
        }
        scene.copy(("stacked", tone), |scene| scene.between(phase(t, 0.15, 1.0), poured, stacked));
        plot(panel).floor(scene);
        scene.faded(phase(t, 0.85, 1.0), |scene| {
            scene.tone_line(&skyline(plot(panel), &pouring.output, Stack::load), tone);
            cost(scene, panel, "the output", pouring.cost.to_string());
        });
    }
}
