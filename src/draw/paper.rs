//! An A4 page, as the notes and the worksheets use it.

use super::Scene;
use super::display::DisplayList;
use super::flatten::DisplayListBuilder;
use super::geometry::point;
use super::shape::Item;
use super::text::Style;
use super::theme::Theme;
use crate::story::Job;

/// A4 in CSS pixels.
const PAPER: [f64; 2] = [210.0 / 25.4 * 96.0, 297.0 / 25.4 * 96.0];
/// Pixels to a stage unit, which prints the least text at 8 points.
const SCALE: f64 = 0.79;
pub const MARGIN: f64 = 76.0;
pub const WIDTH: f64 = PAPER[0] / SCALE - 2.0 * MARGIN;
pub const BOTTOM: f64 = PAPER[1] / SCALE - MARGIN;

/// Writes a paragraph from `x` to the right margin, under `y`. Returns where the next may start.
pub fn write(scene: &mut Scene, x: f64, mut y: f64, text: &str, style: Style) -> f64 {
    for line in style.wrap(text, MARGIN + WIDTH - x) {
        let [over, under] = style.line_room(&line);
        scene.text(point(x, y + over), line, style);
        y += over + under;
    }
    y + 4.0
}

pub fn footer(scene: &mut Scene, title: &str, number: usize, count: usize) {
    let (small, y) = (scene.small(), BOTTOM + 34.0);
    scene.text(point(MARGIN, y), small.clip(title, WIDTH - 100.0), small);
    scene.text(point(MARGIN + WIDTH, y), format!("{number} of {count}"), small.right());
}

/// The drawings are painted one by one, each with the jobs that it names.
pub fn page<'a>(drawings: impl IntoIterator<Item = (&'a [Job], &'a [Item])>) -> DisplayList {
    let (theme, mut ops) = (Theme::of(false), Vec::new());
    for (jobs, items) in drawings {
        let mut builder = DisplayListBuilder::new(theme, jobs, SCALE);
        builder.add(items);
        ops.append(&mut builder.ops);
    }
    DisplayList { width: PAPER[0], height: PAPER[1], background: theme.background, ops }
}
