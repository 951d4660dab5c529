//! Whole jobs beside smeared ones, and one order of pouring beside another.

use crate::draw::Scene;
use crate::draw::geometry::{Rect, point, rect};
use crate::draw::layout::panels;
use crate::draw::plot::Plot;
use crate::draw::theme::Tone;
use crate::draw::tween::phase;
use crate::lesson::figure::Pouring;
use crate::maths::symbols::MEAN_LOAD;
use crate::pictures::distribution::{self, load, stacks};
use crate::pictures::proof::pair_layout::{self, Side, placed, skyline, tallest};
use crate::story::proof::Stack;

pub fn smear(scene: &mut Scene, area: Rect, machines: &[usize], t: f64) {
    let story = scene.story;
    let top = machines
        .iter()
        .map(|&at| distribution::tallest(story, at, &story.machines[at].input))
        .fold(0.0, f64::max);
    let [whole, smeared] = panels(scene, area, [1.0; 2]);
    scene.group("smear");
    scene.label_above(whole, &["whole jobs"], scene.tone_style(Tone::Blue));
    scene.label_above(smeared, &["smeared jobs"], scene.tone_style(Tone::Orange));
    for (index, &at) in machines.iter().enumerate() {
        scene.group(("smear", at));
        let own = &story.machines[at];
        let gap = point(if scene.narrow { 4.0 } else { 10.0 }, 0.0);
        let [left, right] =
            [whole, smeared].map(|side| Plot::distribution(side.cell(index, machines.len(), 1, gap), top));
        stacks(scene, left, at, &own.input, |_, _| {});
        let mut x = 0.0;
        let roofs = own.input.iter().flat_map(|column| {
            let from = std::mem::replace(&mut x, 0.0);
            x = from + column.weight.value;
            [from, x].map(|x| left.at(x, load(story, at, &column.jobs)))
        });
        scene.tone_line(&roofs.collect::<Vec<_>>(), Tone::Blue);

        let height = |piece: &crate::story::Piece| piece.share.value * story.jobs[piece.job].sizes[at];
        let flat = |scene: &mut Scene| {
            let mut y = 0.0;
            for piece in &own.marginals {
                scene.block(piece.job, right.rect(0.0, y, 1.0, height(piece)), piece.from, piece.share.value);
                y += height(piece);
            }
            right.floor(scene);
        };
        scene.copy("smeared", |scene| {
            scene.between(t, |scene| stacks(scene, right, at, &own.input, |_, _| {}), flat)
        });
        let mean = own.marginals.iter().map(height).sum();
        scene
            .tone_line(&[right.at(0.0, mean), right.at(1.0, mean)], Tone::Orange)
            .opacity(phase(t, 0.8, 1.0));
        if machines.len() == 1 {
            left.level(scene, mean, scene.theme.text.dashed(1.2));
            scene.text(left.at(1.0, mean).lerp(right.at(0.0, mean), 0.5), MEAN_LOAD, scene.label_style());
        }
        for side in [left, right] {
            scene.label_below(side.area.inset(0.0, 6.0, 0.0, 6.0), &[&story.label(&own.name)], scene.small());
        }
    }
}

pub fn orders(scene: &mut Scene, area: Rect, both: &[Pouring; 2], t: f64) {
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
