//! The pattern that is free for a solid, and the trade that moves the solid there.

use serde::{Deserialize, Serialize};

use crate::draw::Scene;
use crate::draw::geometry::{Rect, point};
use crate::draw::layout::panels;
use crate::draw::plot::Plot;
use crate::draw::shape::Layer;
use crate::draw::theme::Tone;
use crate::draw::tween::{ease, phase};
use crate::lesson::reasons::ReasonFigure;
use crate::lesson::reasons::shared::exchange::Exchange;
use crate::maths::symbols::{G, M};
use crate::pictures::proof::pair_layout::{self, Side, placed, tallest};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Figure {
    /// g, beside its solids laid side by side.
    Vacancy,
    Exchange(Box<Exchange>),
}

impl ReasonFigure for Figure {
    fn draw(&self, scene: &mut Scene, area: Rect, t: f64) {
        match self {
            Self::Vacancy => vacancy(scene, area, t),
            Self::Exchange(exchange) => exchange.draw(scene, area, t),
        }
    }
}

fn vacancy(scene: &mut Scene, area: Rect, t: f64) {
    let [g, _] = scene.story.proof.after(3);
    let [whole, apart] = panels(scene, area, [1.0; 2])
        .map(|panel| Plot::distribution(panel.inset(0.0, 0.0, 8.0, 0.0), tallest(g)));
    let under = |plot: Plot, from: f64, to: f64| [from, to].map(|x| plot.at(x, 0.0).moved(0.0, 7.0));
    scene.group("vacancy");
    scene.label_above(whole.area, &[&format!("input {G}")], scene.label_style());
    scene.label_above(apart.area, &["its solids, side by side", "side by side"], scene.label_style());
    pair_layout::function(scene, whole, Side::G, g, 0.0);
    apart.floor(scene);
    let (mut laid, mut widest) = (0.0, (0.0, 0.0));
    for (x, stack) in placed(g) {
        let (width, mut y) = (stack.width.value, 0.0);
        if stack.solids.is_empty() {
            let [from, to] = under(whole, x, x + width);
            scene.dimension_line(from, to, Tone::Green);
            widest = if width > widest.1 { (x, width) } else { widest };
        }
        for (rank, &(job, size)) in stack.solids.iter().enumerate() {
            let home = whole.rect(x, y, width, size);
            let place = home.lerp(apart.rect(laid, 0.0, width, size), ease(t));
            scene.block(job, place, laid, width).key("side by side").layer(Layer::Flying);
            for place in [home, place].into_iter().filter(|_| rank > 0) {
                scene.tone_outline(place.shrunk(-0.5), Tone::Orange);
            }
            (laid, y) = (laid + width, y + size);
        }
    }
    let style = scene.tone_style(Tone::Green);
    let reach = style.width("no solid") / 2.0;
    let middle = whole.at(widest.0 + widest.1 / 2.0, 0.0).moved(0.0, 21.0);
    scene.text(
        point(middle.x.clamp(whole.area.x + reach, whole.area.right() - reach), middle.y),
        "no solid",
        style,
    );
    scene.faded(phase(t, 0.8, 1.0), |scene| {
        let [from, to] = under(apart, 0.0, laid);
        scene.dimension_line(from, to, Tone::Blue);
        scene.text(from.lerp(to, 0.5).moved(0.0, 13.0), M, scene.tone_style(Tone::Blue));
        scene.text(apart.at(1.0, 0.0).moved(0.0, 21.0), "1", scene.small().centred());
    });
}
