//! Dividing a picture: panels, grids, and the headings and labels around them.

use super::Scene;
use super::geometry::{Point, Rect, point};
use super::plot::Plot;

/// The height of a line of small text.
pub const LINE: f64 = 22.0;

/// A title above `over`, and at its right end the first of `asides` that there is room for.
pub fn heading(scene: &mut Scene, over: Rect, y: f64, titles: &[&str], asides: &[&str]) {
    let (strong, small) = (scene.strong(), scene.small().right());
    let least = asides.last().map_or(0.0, |aside| small.width(aside) + 8.0);
    let fitting = titles.iter().find(|title| strong.width(title) <= over.w - least).or(titles.last());
    let title = strong.clip(fitting.unwrap_or(&""), over.w + 6.0);
    scene.text_within(point(over.right(), y), asides, over.w - strong.width(&title) - 8.0, small);
    scene.text(point(over.x, y), title, strong);
}

pub fn cost_heading(scene: &mut Scene, over: Rect, y: f64, titles: &[&str], cost: impl ToString) {
    let cost = cost.to_string();
    heading(scene, over, y, titles, &[&format!("cost {cost}"), &cost]);
}

/// Centred under a width, if it fits.
pub fn width_label(scene: &mut Scene, under: Rect, text: impl ToString, emphasised: bool) {
    let style = scene.small().centred();
    let style = if emphasised { style.bold().color(scene.theme.accent) } else { style };
    let at = point(under.centre().x, under.bottom() + 14.0);
    scene.text_within(at, &[&text.to_string()], under.w - 2.0, style);
}

/// The number of columns and rows that gives `count` cells the most useful room.
pub fn grid(area: Rect, count: usize, gap: Point, least_width: f64) -> (usize, usize) {
    let score = |&columns: &usize| {
        let cell = area.cell(0, columns, count.div_ceil(columns), gap);
        let height = (cell.h - 2.0 * LINE).max(cell.h / 10.0);
        (1000.0 * height * (cell.w / least_width).min(1.0).powi(3)) as u64
    };
    let columns = (1..=count).rev().max_by_key(score).unwrap_or(1);
    (columns, count.div_ceil(columns))
}

/// The middle of `area`, at most `width` wide.
pub fn at_most(area: Rect, width: f64) -> Rect {
    Rect::around(area.centre(), area.w.min(width), area.h)
}

/// Side by side, each with room for a title above and a legend below.
pub fn panels<const N: usize>(scene: &Scene, area: Rect, parts: [f64; N]) -> [Rect; N] {
    let (gap, side) = if scene.narrow { (26.0, 14.0) } else { (56.0, 26.0) };
    at_most(area, 860.0).inset(28.0, side, LINE + 2.0, side).columns(parts, gap)
}

/// One over the other and equally long, with room for a title above and a legend below.
pub fn two_bars(area: Rect, length: f64) -> [Plot; 2] {
    let area = Rect::around(area.centre(), area.w.min(860.0) - 8.0, area.h.min(230.0));
    let rows = area.inset(LINE + 4.0, 0.0, LINE + 4.0, 0.0).rows([1.0; 2], 0.14 * area.h);
    rows.map(|row| Plot::new(row, 0.0..length, 0.0..1.0))
}
