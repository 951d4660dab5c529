//! An A4 page, as the notes and the worksheets use it.

use super::Scene;
use super::flatten::DisplayListBuilder;
use super::geometry::point;
use super::tagged::{Role, TaggedPage};
use super::text::Style;
use super::theme::Theme;

/// A4 in CSS pixels.
const PAPER: [f64; 2] = [210.0 / 25.4 * 96.0, 297.0 / 25.4 * 96.0];
/// Pixels to a stage unit, which prints the least text at 8 points.
pub const SCALE: f64 = 0.79;
pub const MARGIN: f64 = 76.0;
pub const WIDTH: f64 = PAPER[0] / SCALE - 2.0 * MARGIN;
pub const BOTTOM: f64 = PAPER[1] / SCALE - MARGIN;

/// Writes a paragraph from `x` to the right margin, under `y`. Returns where the next may start.
pub fn write(scene: &mut Scene, role: Role, x: f64, mut y: f64, text: &str, style: Style) -> f64 {
    scene.tag(role);
    for line in style.wrap(text, MARGIN + WIDTH - x) {
        let [over, under] = style.line_room(&line);
        scene.text(point(x, y + over), line, style);
        y += over + under;
    }
    y + 4.0
}

pub fn footer(scene: &mut Scene, title: &str, number: usize, count: usize) {
    let (small, y) = (scene.small(), BOTTOM + 34.0);
    scene.tag(Role::Decoration);
    scene.text(point(MARGIN, y), small.clip(title, WIDTH - 100.0), small);
    scene.text(point(MARGIN + WIDTH, y), format!("{number} of {count}"), small.right());
}

/// The scenes come in the order of reading. What they have not tagged is decoration.
pub fn page(scenes: &[Scene]) -> TaggedPage {
    let theme = Theme::of(false);
    let mut page =
        TaggedPage { width: PAPER[0], height: PAPER[1], background: theme.background, parts: Vec::new() };
    for scene in scenes {
        page.add(scene, Role::Decoration, &mut DisplayListBuilder::new(theme, &scene.story.jobs, SCALE));
    }
    page
}
