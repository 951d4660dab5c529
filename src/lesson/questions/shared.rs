//! Pictures and marks that several questions use.

use super::Question;
use crate::draw::Scene;
use crate::draw::display::Color;
use crate::draw::geometry::{Point, Rect};
use crate::draw::layout::{LINE, at_most, cost_heading, width_label};
use crate::draw::plot::Plot;
use crate::draw::shape::{Item, Layer};
use crate::maths::symbols::M;
use crate::pictures::proof::pair_layout::{PairLayout, Side, placed};
use crate::story::proof::{self, Act, Pose, Stack};
use crate::story::{Picture, Story};

/// The pair as it is before a step changes it.
pub fn before_the_change(picture: &Picture) -> Picture {
    match picture {
        Picture::Proof(it) => {
            Picture::Proof(proof::Picture { pose: it.pose.saturating_sub(1), act: Act::Still })
        }
        other => other.clone(),
    }
}

/// The pose that a question on the proof is asked at.
pub fn pose<'a>(story: &'a Story, question: &Question) -> &'a Pose {
    &story.proof.poses[if let Picture::Proof(picture) = &question.prompt.picture { picture.pose } else { 0 }]
}

/// Where f stands by itself, with room above it for arcs and arrows.
pub fn output_plot(scene: &Scene, question: &Question, area: Rect) -> Plot {
    let stacks = &scene.story.proof.functions[pose(scene.story, question).f];
    let top = stacks.iter().map(Stack::load).fold(0.0, f64::max);
    Plot::distribution(
        at_most(area, 640.0).inset(2.0 * LINE + 12.0, 0.0, LINE, Plot::y_axis_room(scene, top)),
        top,
    )
}

/// A question that is about f alone has the whole stage for it.
pub fn output_alone(scene: &mut Scene, question: &Question, area: Rect) {
    let (tale, pose) = (&scene.story.proof, pose(scene.story, question));
    let layout = PairLayout::at(output_plot(scene, question, area));
    scene.group("proof axis");
    layout.f.y_axis(scene, layout.f.area.w);
    layout.f.floor(scene);
    scene.group((Side::F, "heading"));
    cost_heading(scene, layout.f.area, area.y + 10.0, &[&Side::F.names()[0]], &pose.cost_f);
    layout.stacks(scene, Side::F, &tale.functions[pose.f], |_, _| {});
    if pose.place > 0.0 {
        return layout.foot(scene, Side::F, Some((M, tale.m.value, Some(&tale.m))));
    }
    for (x, stack) in placed(&tale.functions[pose.f]) {
        width_label(scene, layout.f.rect(x, 0.0, stack.width.value, 0.0), &stack.width, false);
    }
}

/// A side of the pair stands for an option. Nothing is drawn on it.
pub fn mark_side(scene: &Scene, area: Rect, side: Option<Side>) -> Vec<Rect> {
    let scratch = &mut Scene::new(scene.story, scene.theme, scene.narrow, None);
    Vec::from_iter(side.map(|side| PairLayout::new(scratch, area).plot(side).area))
}

/// Outlines the blocks of the picture that are `wanted`, given their job and where their stretch of it starts.
pub fn mark_blocks(
    scene: &mut Scene,
    option: usize,
    color: Color,
    wanted: impl Fn(usize, f64) -> bool,
) -> Vec<Rect> {
    let solid = |item: &&Item| item.layer == Layer::Blocks;
    let blocks = scene.items.iter().filter(solid).filter_map(|item| Some((item.job?, item.block()?)));
    let place = blocks
        .filter(|(job, block)| wanted(*job, block.span.0))
        .map(|(_, block)| block.rect)
        .reduce(Rect::union);
    if let Some(place) = place {
        let stroke = if color == scene.theme.accent { color.dashed(1.5) } else { color.line(3.0) };
        scene.group(("option", option));
        scene.rect(place.shrunk(-2.0), 4.0, None, Some(stroke));
    }
    Vec::from_iter(place)
}

/// An option's number in a disc. Returns a place around it that a finger can hit.
pub fn number_badge(scene: &mut Scene, at: Point, index: usize, color: Color) -> Rect {
    const DIAMETER: f64 = 24.0;
    let paper = scene.theme.background;
    scene.group(("badge", index));
    scene
        .rect(Rect::around(at, DIAMETER, DIAMETER), DIAMETER, Some(color), Some(paper.line(2.0)))
        .layer(Layer::Text);
    scene.text(at, index + 1, scene.strong().size(14.5).centred().color(paper));
    Rect::around(at, 40.0, 40.0)
}
