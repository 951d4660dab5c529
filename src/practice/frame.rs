//! An attempt as the stage shows it: its picture, and the controls that lie over that.

use super::attempt::{Attempt, MessageKind};
use super::board::{Board, Control, DragOffset, Medium};
use crate::draw::display::DisplayList;
use crate::draw::flatten::DisplayListBuilder;
use crate::draw::geometry::rect;
use crate::draw::shape::Item;
use crate::draw::theme::Theme;
use crate::draw::tween::{Change, blend, phase};
use crate::draw::{Scene, View};

pub struct ExerciseFrame {
    pub list: DisplayList,
    /// In stage units, as the controls are.
    pub items: Vec<Item>,
    pub controls: Vec<Control>,
    /// Pixels to a stage unit.
    pub scale: f64,
}

/// An attempt's picture, `morph` of the way from the shapes of an earlier one. The words are the page's.
pub fn exercise_frame(
    attempt: &Attempt,
    view: &View,
    drag_offset: Option<DragOffset>,
    from: &[Item],
    morph: f64,
) -> ExerciseFrame {
    let narrow = view.width < 560.0 && view.height > if view.slide { 0.7 } else { 0.55 } * view.width;
    let fit = |width: f64, height: f64| (view.width / width).min(view.height / height).max(0.01);
    // Pictures can count on 330 × 340 units if narrow, else 640 × 290.
    let scale = match (narrow, view.slide) {
        (true, _) => fit(330.0, 340.0).min(1.0),
        (false, true) => fit(700.0, 290.0),
        (false, false) => fit(640.0, 290.0).min(fit(940.0, 420.0).max(1.0)),
    };
    let (story, theme) = (&attempt.story, Theme::of(view.dark));
    let mut board = Board::new(Scene::new(story, theme, narrow, None), Medium::Stage);
    (board.held, board.refused, board.judged) = (attempt.held, attempt.refused, attempt.judged);
    board.drag_offset = drag_offset.map(|DragOffset(dx, dy)| DragOffset(dx / scale, dy / scale));
    attempt.work.draw(&mut board, rect(0.0, 0.0, view.width / scale, view.height / scale).shrunk(6.0));
    let picture = std::mem::take(&mut board.scene.items);
    let items = if morph < 1.0 { blend(from, picture, morph, Change::Edit) } else { picture };
    // Marks wait for their parts to land, and are not moved from.
    let color = if attempt.message_kind == MessageKind::Wrong { theme.bound } else { theme.accent };
    board.point_out(&attempt.feedback, color, phase(morph, 0.85, 1.0));
    let mut builder = DisplayListBuilder::new(theme, &story.jobs, scale);
    builder.add(&[&items[..], &board.scene.items].concat());
    let list = DisplayList {
        width: view.width,
        height: view.height,
        background: theme.background,
        ops: builder.ops,
    };
    ExerciseFrame { list, items, controls: board.controls, scale }
}
