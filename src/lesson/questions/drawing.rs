//! A question's two pictures, each with the options as buttons under it.

use super::Question;
use crate::draw::Scene;
use crate::draw::display::Color;
use crate::draw::geometry::{Rect, point, rect};
use crate::draw::layout::at_most;
use crate::draw::theme::Tone;
use crate::draw::tween::phase;
use crate::pictures;

const BUTTON_HEIGHT: f64 = 36.0;

/// The room for the picture, and the row of buttons under it.
fn split(area: Rect) -> (Rect, Rect) {
    (
        area.inset(0.0, 0.0, BUTTON_HEIGHT + 11.0, 0.0),
        rect(area.x, area.bottom() - BUTTON_HEIGHT, area.w, BUTTON_HEIGHT),
    )
}

pub fn draw_prompt(scene: &mut Scene, question: &Question, area: Rect) {
    let (above, row) = split(area);
    // The words are about this machine's point on the map, wherever the reader has dragged the ring to.
    scene.point = None;
    question.figure.draw(scene, question, above);
    let accent = scene.theme.accent;
    let marks: Vec<Vec<Rect>> = (0..question.options.len())
        .map(|option| question.figure.mark(scene, question, option, above, accent))
        .collect();
    for (option, places) in marks.into_iter().enumerate() {
        let button = button(scene, question, option, row, (accent, ""));
        scene.guess_targets.extend([button].into_iter().chain(places).map(|place| (option, place)));
    }
}

/// The marks appear only when the motion has nearly given the answer.
pub fn draw_answer(scene: &mut Scene, question: &Question, guess: Option<usize>, area: Rect, t: f64) {
    let (above, row) = split(area);
    scene.point = None;
    pictures::draw(scene, &question.answer.picture, above, t);
    let theme = scene.theme;
    for option in 0..question.options.len() {
        let is_right = option == question.right;
        let (color, sign) = match (is_right, guess == Some(option)) {
            (true, _) => (theme.tone(Tone::Green), "✓ "),
            (false, true) => (theme.bound, "× "),
            (false, false) => (theme.muted, ""),
        };
        button(scene, question, option, row, (color, sign));
        if !sign.is_empty() && question.figure.keeps_mark(is_right) {
            scene.faded(phase(t, 0.9, 1.0), |scene| {
                drop(question.figure.mark(scene, question, option, above, color))
            });
        }
    }
}

/// With a sign before its label, the button is filled.
fn button(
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
    } else if style.width(label.as_markup()) <= place.w - 6.0 {
        label.to_string()
    } else {
        style.name(
            &label.plain(),
            place.w - 6.0,
            question.options.iter().map(|option| option.label.as_markup()),
        )
    };
    scene.group(("guess", &question.prompt.id, index));
    scene.rect(place.shrunk(1.0), BUTTON_HEIGHT / 2.0, Some(fill), Some(color.line(1.3)));
    scene.text(place.centre(), text, style);
    place
}
