//! Two functions of one mean load, and each load's distance from it, squared.

use serde::{Deserialize, Serialize};

use super::stacks_of;
use crate::Exact;
use crate::draw::Scene;
use crate::draw::geometry::Rect;
use crate::draw::layout::panels;
use crate::draw::plot::Plot;
use crate::draw::theme::Tone;
use crate::draw::tween::{ease, phase};
use crate::lesson::reasons::claim::{ClaimLine, EQUALS, MINUS};
use crate::maths::symbols::{MEAN_LOAD, T};
use crate::maths::{Formula, tex};
use crate::pictures::proof::pair_layout::{self, Side, placed, tallest};
use crate::proof::{Column, Function};
use crate::story::proof::Stack;
use crate::text::RichText;

pub const HALF_VAR_G: Formula = tex!(r"\frac{\operatorname{Var} g}{2}");

fn half_variance(function: &Function) -> Exact {
    (function.integral(|column| column.load().square()) - function.integral(Column::load).square()).half()
}

/// `gap` is the symbol of the difference in cost, and each function comes with that of half its variance.
pub fn difference(gap: Formula, [a, b]: [(&Function, Formula, Tone); 2]) -> ClaimLine {
    let meaning = "half the mean squared distance of the load from its mean";
    ClaimLine::new()
        .term(None, gap, &(a.0.cost() - b.0.cost()), "the difference of the two costs")
        .sign(EQUALS)
        .term(a.2, a.1, &half_variance(a.0), meaning)
        .sign(MINUS)
        .term(b.2, b.1, &half_variance(b.0), meaning)
}

/// Two functions, each with its name.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Variance {
    sides: [(RichText, Vec<Stack>); 2],
    /// Only the tops of the stacks are drawn, and this place is marked as t.
    t: Option<f64>,
}

impl Variance {
    pub fn of(sides: [(impl Into<RichText>, &Function); 2]) -> Self {
        Self { sides: sides.map(|(name, function)| (name.into(), stacks_of(function))), t: None }
    }

    /// Cuts the same height off the foot of all stacks, which magnifies the differences between them.
    pub fn tops(mut self, t: f64) -> Self {
        let loads = || self.sides.iter().flat_map(|side| &side.1).map(Stack::load);
        let (least, most) = (loads().fold(f64::MAX, f64::min), loads().fold(0.0, f64::max));
        let foot = (least - 0.5 * (most - least)).max(0.0);
        for stack in self.sides.iter_mut().flat_map(|side| &mut side.1) {
            let mut left = foot;
            for height in stack.solids.iter_mut().map(|solid| &mut solid.1).chain([&mut stack.liquid.value]) {
                let cut = left.min(*height);
                (*height, left) = (*height - cut, left - cut);
            }
        }
        Self { t: Some(t), ..self }
    }

    pub fn draw(&self, scene: &mut Scene, area: Rect, t: f64) {
        let sides = &self.sides;
        let mean: f64 = sides[0].1.iter().map(|stack| stack.load() * stack.width.value).sum();
        let top = tallest(&sides[0].1).max(tallest(&sides[1].1));
        let most = sides
            .iter()
            .flat_map(|side| &side.1)
            .map(|stack| (stack.load() - mean).powi(2))
            .fold(0.0, f64::max);
        let [loads, squares] = panels(scene, area, [1.0; 2])
            .map(|half| half.columns([1.0; 2], if scene.narrow { 8.0 } else { 22.0 }));
        let (grown, flown) = (ease(phase(t, 0.0, 0.35)), ease(phase(t, 0.4, 1.0)));

        for (index, ((name, stacks), (side, tone))) in
            sides.iter().zip([(Side::G, Tone::Blue), (Side::F, Tone::Orange)]).enumerate()
        {
            scene.group(("variance", index));
            let (plot, squared) =
                (Plot::distribution(loads[index], top), Plot::distribution(squares[index], most));
            pair_layout::function(scene, plot, side, stacks, 0.9);
            squared.floor(scene);
            if let Some(x) = self.t {
                for plot in [plot, squared] {
                    scene.line(
                        plot.at(x, 0.0).moved(0.0, 4.0),
                        plot.at(x, plot.y.1),
                        scene.theme.text.dashed(1.0),
                    );
                }
                let room = if x < 0.7 { 6.0 } else { -6.0 };
                let spot = Rect::around(plot.at(x, 0.0).moved(1.5 * room, -11.0), 13.0, 16.0);
                scene.rect(spot, 4.0, Some(scene.theme.background.faded(0.85)), None);
                scene.text(spot.centre(), T, scene.label_style());
            }
            let name = name.as_markup();
            let short = name.rsplit(' ').next().unwrap_or(name);
            for under in [plot, squared] {
                scene.label_below(
                    under.area.inset(0.0, 4.0, 0.0, 4.0),
                    &[name, short],
                    scene.tone_style(tone),
                );
            }
            for (x, stack) in placed(stacks) {
                let (width, off) = (stack.width.value, (stack.load() - mean) * grown);
                let bar = plot.rect(x, mean + off.min(0.0), width, off.abs());
                scene.shade(bar, tone);
                scene
                    .shade(bar.lerp(squared.rect(x, 0.0, width, off * off), flown), tone)
                    .opacity(phase(t, 0.4, 0.5));
            }
        }
        scene.group("mean load");
        let [loads, squares] = [loads, squares].map(|[a, b]| Rect { w: b.right() - a.x, ..a });
        let across = Plot::distribution(loads, top);
        across.level(scene, mean, scene.theme.text.dashed(1.4));
        scene.text(across.at(0.0, mean).moved(-9.0, 0.0), MEAN_LOAD, scene.label_style());
        let wordings = match self.t {
            Some(_) => {
                ["the loads’ tops, and their distance from the mean", "the loads’ tops, magnified", "tops"]
            }
            None => ["each load’s distance from the mean", "distance from the mean", "distances"],
        };
        scene.label_above(loads, &wordings, scene.label_style());
        let half = tex!(r"(S-\overline{S})^2/2");
        scene.label_above(
            squares,
            &[&format!("half its square, {half}"), &half.to_string()],
            scene.label_style(),
        );
    }
}
