//! A question's picture: the step's own, with the guesses marked in it and listed under it.

use crate::draw::Scene;
use crate::draw::display::Color;
use crate::draw::geometry::{Point, Rect, Segment, point, rect};
use crate::draw::layout::{LINE, at_most, cost_heading, width_label};
use crate::draw::plot::Plot;
use crate::draw::shape::{Item, Layer};
use crate::draw::theme::Tone;
use crate::draw::tween::phase;
use crate::facade::markup::plain;
use crate::lesson::quiz::{Anchor, Question};
use crate::maths::symbols::M;
use crate::pictures;
use crate::pictures::proof::pair_layout::{PairLayout, Side, placed};
use crate::pictures::proof::surface;
use crate::story::proof::{Pose, Stack};
use crate::story::{Picture, Story};

const PILL: f64 = 36.0;
const BADGE: f64 = 24.0;

/// The room for the picture, and the row of guesses under it.
fn split(area: Rect) -> (Rect, Rect) {
    (area.inset(0.0, 0.0, PILL + 11.0, 0.0), rect(area.x, area.bottom() - PILL, area.w, PILL))
}

pub fn asking(scene: &mut Scene, question: &Question, area: Rect) {
    let (above, row) = split(area);
    match question.options[0].anchor {
        Anchor::Point(_) => {
            // The words say that the ring is this machine's, wherever it has been dragged to since.
            scene.point = None;
            surface::unexplored(scene, above);
        }
        Anchor::Swap(..) | Anchor::Flow { .. } => output_alone(scene, question, above),
        _ => pictures::draw(scene, &question.asking.picture, above, 1.0),
    }
    let accent = scene.theme.accent;
    let anchors: Vec<Vec<Rect>> =
        (0..question.options.len()).map(|index| anchor(scene, question, index, above, accent)).collect();
    for (index, places) in anchors.into_iter().enumerate() {
        let pill = pill(scene, question, index, row, (accent, ""));
        scene.guess_targets.extend([pill].into_iter().chain(places).map(|place| (index, place)));
    }
}

/// The pose that a question on the proof is asked at.
fn pose<'a>(story: &'a Story, question: &Question) -> &'a Pose {
    &story.proof.poses[if let Picture::Proof(picture) = &question.asking.picture { picture.pose } else { 0 }]
}

/// Where f stands by itself, with room above it for bows and arrows.
fn output_plot(scene: &Scene, question: &Question, area: Rect) -> Plot {
    let stacks = &scene.story.proof.functions[pose(scene.story, question).f];
    let top = stacks.iter().map(Stack::load).fold(0.0, f64::max);
    Plot::distribution(
        at_most(area, 640.0).inset(2.0 * LINE + 12.0, 0.0, LINE, Plot::y_axis_room(scene, top)),
        top,
    )
}

/// A question that is about f alone has the whole stage for it.
fn output_alone(scene: &mut Scene, question: &Question, area: Rect) {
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

/// The marks wait until the motion has nearly settled it.
pub fn settling(scene: &mut Scene, question: &Question, guess: Option<usize>, area: Rect, t: f64) {
    let (above, row) = split(area);
    scene.point = None;
    pictures::draw(scene, &question.settling.picture, above, t);
    let theme = scene.theme;
    for (index, option) in question.options.iter().enumerate() {
        let look = match (index == question.right, guess == Some(index)) {
            (true, _) => (theme.tone(Tone::Green), "✓ "),
            (false, true) => (theme.bound, "× "),
            (false, false) => (theme.muted, ""),
        };
        pill(scene, question, index, row, look);
        let lasts = matches!(option.anchor, Anchor::Job(_))
            || matches!(option.anchor, Anchor::Point(_)) && index != question.right;
        if lasts && !look.1.is_empty() {
            scene.faded(phase(t, 0.9, 1.0), |scene| drop(anchor(scene, question, index, above, look.0)));
        }
    }
}

/// A sign before the label makes it solid.
fn pill(
    scene: &mut Scene,
    question: &Question,
    index: usize,
    row: Rect,
    (color, sign): (Color, &str),
) -> Rect {
    let (count, theme) = (question.options.len(), scene.theme);
    let place = at_most(row, 150.0 * count as f64).cell(
        index,
        count,
        1,
        point(if scene.narrow { 5.0 } else { 12.0 }, 0.0),
    );
    let (fill, ink) =
        if sign.is_empty() { (color.mix(theme.background, 0.93), color) } else { (color, theme.background) };
    let (style, label) = (scene.strong().centred().color(ink), &question.options[index].label);
    let signed = format!("{sign}{label}");
    let text = if style.width(&signed) <= place.w - 8.0 {
        signed
    } else if style.width(label) <= place.w - 6.0 {
        label.clone()
    } else {
        style.name(&plain(label), place.w - 6.0, question.options.iter().map(|option| &*option.label))
    };
    scene.group(("guess", &question.asking.id, index));
    scene.rect(place.shrunk(1.0), PILL / 2.0, Some(fill), Some(color.line(1.3)));
    scene.text(place.centre(), text, style);
    place
}

/// Marks a guess in the picture that was drawn in `area`, and gives the places that stand for it.
fn anchor(scene: &mut Scene, question: &Question, index: usize, area: Rect, color: Color) -> Vec<Rect> {
    let story = scene.story;
    let scratch = || Scene::new(story, scene.theme, scene.narrow, None);
    let (layout, map) = (|| PairLayout::new(&mut scratch(), area), || surface::layout(&scratch(), area).0);
    let blocks = |wanted: &dyn Fn(usize, f64) -> bool| {
        let solid = |item: &&Item| item.layer == Layer::Blocks;
        let found = scene.items.iter().filter(solid).filter_map(|item| Some((item.job?, item.block()?)));
        found
            .filter(|(job, block)| wanted(*job, block.span.0))
            .map(|(_, block)| block.rect)
            .reduce(around_both)
    };
    let place = match question.options[index].anchor {
        Anchor::Nothing => None,
        Anchor::Job(job) => blocks(&|other, _| other == job),
        Anchor::Bucket(bucket) => {
            let pieces = &story.machine().buckets[bucket];
            blocks(&|job, from| pieces.iter().any(|piece| piece.job == job && piece.from == from))
        }
        Anchor::Input => return vec![layout().g.area],
        Anchor::Output => return vec![layout().f.area],
        Anchor::Flow { left } => {
            let half = output_plot(scene, question, area).area.columns([1.0, 1.0], 0.0)[usize::from(!left)];
            let (middle, way) = (point(half.centre().x, half.y - 16.0), if left { -1.0 } else { 1.0 });
            let [from, to] = [-way, way].map(|side| middle.moved(0.3 * half.w * side, 0.0));
            scene.group(("anchor", index));
            scene.arrow(from, to, color.line(2.6));
            return vec![half.inset(-28.0, 0.0, 0.0, 0.0)];
        }
        Anchor::Point([t, r]) => {
            let at = map().at(t, r);
            return vec![badge(scene, at, index, color)];
        }
        Anchor::Swap(columns, row) => {
            let (plot, stacks) =
                (output_plot(scene, question, area), &story.proof.functions[pose(story, question).f]);
            let cell = |column: usize| {
                let (x, stack) = placed(stacks).nth(column).expect("a swap is between patterns of f");
                let y: f64 = stack.solids.iter().take(row).map(|solid| solid.1).sum();
                plot.rect(x, y, stack.width.value, stack.solids.get(row).map_or(0.0, |solid| solid.1))
            };
            return link(scene, columns.map(cell), index, color);
        }
    };
    scene.group(("anchor", index));
    let stroke = if color == scene.theme.accent { color.dashed(1.5) } else { color.line(3.0) };
    if let Some(place) = place {
        scene.rect(place.shrunk(-2.0), 4.0, None, Some(stroke));
    }
    place.into_iter().collect()
}

fn around_both(a: Rect, b: Rect) -> Rect {
    let (x, y) = (a.x.min(b.x), a.y.min(b.y));
    rect(x, y, a.right().max(b.right()) - x, a.bottom().max(b.bottom()) - y)
}

/// The guess's number in a disc. Gives a place around it that a finger can hit.
fn badge(scene: &mut Scene, at: Point, index: usize, color: Color) -> Rect {
    let paper = scene.theme.background;
    scene.group(("badge", index));
    scene.rect(Rect::around(at, BADGE, BADGE), BADGE, Some(color), Some(paper.line(2.0))).layer(Layer::Text);
    scene.text(at, index + 1, scene.strong().size(14.5).centred().color(paper));
    Rect::around(at, 40.0, 40.0)
}

/// A numbered bow from one job to the other. It leaves their names free.
fn link(scene: &mut Scene, cells: [Rect; 2], index: usize, color: Color) -> Vec<Rect> {
    let [a, b] = cells.map(|cell| {
        point(cell.centre().x + cell.w * [-0.22, 0.22][index], cell.y + (cell.h / 4.0).min(10.0))
    });
    let bow = [a, b].map(|end| end.moved(0.0, -24.0));
    scene.group(("link", index));
    for stroke in [scene.theme.background.line(5.5), color.line(2.4)] {
        scene.path(vec![Segment::Move(a), Segment::Curve(bow[0], bow[1], b)], None, Some(stroke));
    }
    for end in [a, b] {
        scene.rect(Rect::around(end, 10.0, 10.0), 5.0, Some(color), Some(scene.theme.background.line(1.5)));
    }
    let middle = badge(scene, a.lerp(b, 0.5).moved(0.0, -18.0), index, color);
    vec![cells[0], cells[1], middle]
}
