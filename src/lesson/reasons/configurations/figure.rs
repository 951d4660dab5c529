//! Machines' inputs, beside the same with each job smeared over the whole width.

use serde::{Deserialize, Serialize};

use crate::draw::Scene;
use crate::draw::geometry::{Rect, point};
use crate::draw::layout::panels;
use crate::draw::plot::Plot;
use crate::draw::theme::Tone;
use crate::draw::tween::phase;
use crate::lesson::reasons::ReasonFigure;
use crate::maths::symbols::MEAN_LOAD;
use crate::pictures::distribution::{self, load, stacks};
use crate::story::Piece;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Figure {
    pub machines: Vec<usize>,
}

impl ReasonFigure for Figure {
    fn draw(&self, scene: &mut Scene, area: Rect, t: f64) {
        smear(scene, area, &self.machines, t);
    }
}

fn smear(scene: &mut Scene, area: Rect, machines: &[usize], t: f64) {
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

        let height = |piece: &Piece| piece.share.value * story.jobs[piece.job].sizes[at];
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
