//! The pair at four stages of the proof, and their ratios on a line up to the bound.

use serde::{Deserialize, Serialize};

use super::ratio;
use crate::draw::Scene;
use crate::draw::geometry::{Rect, lerp, point, rect};
use crate::draw::layout::LINE;
use crate::draw::plot::Plot;
use crate::draw::theme::Tone;
use crate::draw::tween::{ease, phase};
use crate::lesson::subject::Subject;
use crate::maths::symbols::{BOUND, F, G};
use crate::pictures::proof::pair_layout::{self, Side, tallest};
use crate::rounding::GUARANTEE;
use crate::story::proof::{Stack, Tale};
use crate::text::Number;

pub const REAL_RATIO: &str = "the real output’s cost over the input’s";
pub const SIMPLE_RATIO: &str = "the ratio of a pair that three numbers describe";

const NAMES: [[&str; 2]; 4] = [
    ["the real pair", "real"],
    ["the worst output", "worst"],
    ["melted and parted", "melted"],
    ["one size of solid", "one size"],
];

const TONES: [Tone; 4] = [Tone::Blue, Tone::Orange, Tone::Green, Tone::Purple];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Stages {
    pub ratios: [Number; 4],
    /// The last stage: the part with the highest ratio.
    part: usize,
}

impl Stages {
    pub fn of(subject: &Subject) -> Result<Self, String> {
        let (proof, parts) = (subject.proof, &subject.story.proof.parts);
        subject.require(proof.worst.f.cost() > proof.worst.g.cost(), "loses nothing in the rounding")?;
        let part = (0..parts.len())
            .max_by(|&a, &b| parts[a].ratio.value.total_cmp(&parts[b].ratio.value))
            .unwrap_or(0);
        let ratios =
            [ratio(&proof.start), ratio(&proof.worst), ratio(&proof.align_g), parts[part].ratio.clone()];
        Ok(Self { ratios, part })
    }

    /// If `proved`, all stages stand from the start, and only the dot moves along the line.
    pub fn draw(&self, scene: &mut Scene, area: Rect, proved: bool, t: f64) {
        let ratios = &self.ratios;
        let tale = &scene.story.proof;
        let last = one_size_pair(tale, self.part);
        let pairs = [tale.after(0), tale.after(1), tale.after(5), [&last[0][..], &last[1]]];
        let top = pairs.iter().flatten().map(|stacks| tallest(stacks)).fold(0.0, f64::max);
        let (foot, gap) = if scene.narrow { (30.0, 12.0) } else { (48.0, 38.0) };
        let row = area.inset(LINE + 6.0, 4.0, foot + LINE, 4.0);
        let panel = |stage: usize| row.cell(stage, 4, 1, point(gap, 0.0));
        let halves = |stage: usize| panel(stage).columns([1.0; 2], if gap < 20.0 { 3.0 } else { 8.0 });
        let pair = |scene: &mut Scene, stage: usize| {
            for ((side, half), stacks) in [Side::G, Side::F].into_iter().zip(halves(stage)).zip(pairs[stage])
            {
                pair_layout::function(scene, Plot::distribution(half, top), side, stacks, 0.0);
            }
        };
        let reached =
            |stage: usize| if stage == 0 { 1.0 } else { phase(3.0 * t, stage as f64 - 1.0, stage as f64) };
        for stage in (0..4).filter(|&stage| proved || reached(stage) > 0.0) {
            scene.group(("stage", stage));
            let (place, unfolded) = (panel(stage), if proved { 1.0 } else { reached(stage) });
            let tone = (proved || stage % 3 == 0).then_some(TONES[stage]);
            scene.copy(stage, |scene| {
                scene.between(unfolded, |scene| pair(scene, stage.max(1) - 1), |scene| pair(scene, stage))
            });
            scene.faded(phase(unfolded, 0.6, 1.0), |scene| {
                scene.label_above(
                    place.inset(0.0, 4.0, 0.0, 4.0),
                    &NAMES[stage],
                    tone.map_or(scene.label_style(), |tone| scene.tone_style(tone)),
                );
                for (half, name) in halves(stage).into_iter().zip([G, F]) {
                    scene.label_below(half.moved(0.0, -2.0), &[&name.to_string()], scene.small());
                }
                if stage > 0 && !scene.narrow {
                    let middle = point(place.x - gap / 2.0, place.bottom() - place.h / 3.0);
                    scene.arrow(
                        middle.moved(-10.0, 0.0),
                        middle.moved(10.0, 0.0),
                        scene.theme.muted.line(1.8),
                    );
                }
            });
            if let Some(tone) = tone {
                scene.hotspot(place.inset(-LINE, 0.0, 0.0, 0.0), tone);
            }
        }

        scene.group("ratio line");
        let (style, y) =
            (scene.small().bold().color(scene.tone_color(Tone::Red)), area.bottom() - foot / 2.0 + 4.0);
        let (left, right) = (
            area.x + if scene.narrow { 18.0 } else { 62.0 },
            area.right() - style.width(&BOUND.to_string()) - 12.0,
        );
        let line = Plot::new(rect(left, y, right - left, 0.0), ratios[0].value.min(1.0)..GUARANTEE, 0.0..1.0);
        let at = |ratio: f64| line.at(ratio, 0.0);
        scene.line(point(left, y), point(right, y), scene.theme.faint.line(1.4));
        if ratios[0].value >= 1.0 {
            scene.text(
                point(left - 10.0, y),
                if scene.narrow { "1" } else { "ratio 1" },
                scene.small().right(),
            );
        }
        scene.tone_line(&[point(right, y - 9.0), point(right, y + 9.0)], Tone::Red);
        scene.text(point(right + 8.0, y), BOUND, style);
        for stage in (0..4).filter(|&stage| reached(stage) > 0.0) {
            scene.group(("ratio dot", stage));
            let dot = at(lerp(ratios[stage.max(1) - 1].value, ratios[stage].value, ease(reached(stage))));
            let color =
                if proved || stage % 3 == 0 { scene.tone_color(TONES[stage]) } else { scene.theme.muted };
            scene.line(
                point(panel(stage).centre().x, row.bottom() + LINE + 2.0),
                dot,
                color.faded(0.45 * reached(stage)).line(1.0),
            );
            scene.dot(dot, 5.5, color).tip(format!("A ratio of {}", ratios[stage]));
        }
    }
}

/// g and f of a part.
fn one_size_pair(tale: &Tale, part: usize) -> [Vec<Stack>; 2] {
    let (t, lambda, part) = (tale.t.value, tale.lambda.value, &tale.parts[part]);
    let stack = |width: f64, solid: bool, liquid: f64| Stack {
        width: Number::computed(width),
        solids: Vec::from_iter(solid.then_some((part.job, part.gamma.value))),
        liquid: Number::computed(liquid),
    };
    [[0.0, lambda / (1.0 - t)], [lambda; 2]]
        .map(|[left, right]| vec![stack(t, true, left), stack(1.0 - t, false, right)])
}
