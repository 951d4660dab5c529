//! Two LPs that lead to the same buckets, and the cost in its linear part and its pairs.

use serde::{Deserialize, Serialize};

use crate::draw::Scene;
use crate::draw::geometry::{Rect, point, rect};
use crate::draw::layout::{LINE, at_most, panels, width_label};
use crate::draw::plot::Plot;
use crate::draw::shape::Layer;
use crate::draw::theme::Tone;
use crate::draw::tween::{ease, phase, staggered};
use crate::lesson::reasons::ReasonFigure;
use crate::lesson::reasons::shared::bars::{self, Bar};
use crate::maths::tex;
use crate::pictures::buckets::BucketRow;
use crate::pictures::distribution::largest;
use crate::pictures::proof::pair_layout::{self, Side, tallest};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Figure {
    /// Either LP gives a row of shares, which is poured into the buckets.
    Sources,
    /// The costs of the input and the output.
    Pairs([Bar; 2]),
}

impl ReasonFigure for Figure {
    fn draw(&self, scene: &mut Scene, area: Rect, t: f64) {
        match self {
            Self::Sources => sources(scene, area, t),
            Self::Pairs(costs) => pairs(scene, area, costs, t),
        }
    }
}

const SOURCES: [(&str, [&str; 2]); 2] = [
    ("Assignment LP", ["a variable for each machine and job, in the courses", "in the courses"]),
    ("Configuration-LP", ["a variable for each machine and set, in this paper", "in this paper"]),
];

fn sources(scene: &mut Scene, area: Rect, t: f64) {
    let (story, area) = (scene.story, at_most(area, 820.0).inset(4.0, 2.0, LINE, 2.0));
    let (own, roomy) = (story.machine(), area.h > 230.0);
    let (card_height, gap) = if roomy { (52.0, 34.0) } else { (38.0, 18.0) };
    let cards = Rect { h: card_height, ..area }.columns([1.0; 2], if scene.narrow { 10.0 } else { 40.0 });
    let shares = rect(area.x, area.y + card_height + gap, area.w, 24.0);
    let total: f64 = own.marginals.iter().map(|piece| piece.share.value).sum();
    for (card, (name, remarks)) in cards.into_iter().zip(SOURCES) {
        scene.group(("source", name));
        scene.rect(card, 8.0, Some(scene.theme.panel), Some(scene.theme.faint.line(1.0))).layer(Layer::Under);
        scene.text(card.centre().moved(0.0, -0.2 * card.h), name, scene.label_style());
        scene.text_within(
            card.centre().moved(0.0, 0.22 * card.h),
            &remarks,
            card.w - 8.0,
            scene.small().centred(),
        );
        let tail = point(card.centre().x, card.bottom() + 2.0);
        scene.arrow(
            tail,
            tail.moved(0.0, (gap - 7.0) * ease(phase(t, 0.0, 0.2)).max(0.3)),
            scene.theme.muted.line(1.8),
        );
    }

    scene.group("shares");
    let name = format!("{} on {}", tex!(r"x"), story.machine_label(story.focus));
    scene.text_within(
        point(area.centre().x, shares.y - 11.0),
        &[&name, &tex!(r"x").to_string()],
        0.4 * area.w,
        scene.tone_style(Tone::Blue),
    );
    scene.tone_outline(shares.shrunk(-2.0), Tone::Blue);
    let (line, mut x) = (Plot::new(shares, 0.0..total, 0.0..1.0), 0.0);
    let top = largest(story, story.focus);
    let row = BucketRow::across(
        area.inset(shares.bottom() - area.y + gap - 6.0, 0.0, 0.0, 0.0),
        own.buckets.len(),
        top,
    );
    let count = own.buckets.iter().map(Vec::len).sum();
    for (index, (_, piece, place)) in row.pieces(story, story.focus).enumerate() {
        let (start, (from, to)) = (line.rect(x, 0.0, piece.share.value, 1.0), staggered(index, count));
        let poured = ease(phase(phase(t, 0.25, 1.0), from, to));
        scene.ghost(piece.job, start, piece.from, piece.share.value);
        scene.block(piece.job, start.lerp(place, poured), piece.from, piece.share.value);
        x += piece.share.value;
    }
    if roomy {
        let mut x = 0.0;
        for piece in &own.marginals {
            width_label(scene, line.rect(x, 0.0, piece.share.value, 1.0), &piece.share, false);
            x += piece.share.value;
        }
    }
    row.walls(scene, story.focus, top);
    row.numbers(scene, story.focus, 14.0);
}

fn pairs(scene: &mut Scene, area: Rect, costs: &[Bar], t: f64) {
    let [stacks, bars] = panels(scene, area, [1.0, 1.2]);
    let sides = scene.story.proof.after(0);
    let top = tallest(sides[0]).max(tallest(sides[1]));
    let halves = stacks.columns([1.0; 2], if scene.narrow { 8.0 } else { 22.0 });
    scene.group("pair");
    scene.label_above(stacks, &["the same shares, in other company", "the same shares"], scene.label_style());
    for ((half, stacks), (side, name)) in
        halves.into_iter().zip(sides).zip([(Side::G, "input"), (Side::F, "output")])
    {
        pair_layout::function(scene, Plot::distribution(half, top), side, stacks, 0.0);
        scene.label_below(half, &[name], scene.small());
    }
    bars::draw(scene, bars.inset(-LINE, 0.0, -LINE, 0.0), costs, t);
}
