//! Parts that several pictures share: headings, distributions and grids.

use super::Scene;
use super::geometry::{Point, Rect, point};
use super::plot::Plot;
use super::shape::Item;
use super::text::Style;
use crate::story::{Column, Story};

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

/// The width of the longest label of a machine.
pub fn widest_machine(story: &Story, style: Style) -> f64 {
    story.machines.iter().map(|machine| style.width(&story.label(&machine.name))).fold(0.0, f64::max)
}

pub fn load(story: &Story, machine: usize, jobs: &[usize]) -> f64 {
    jobs.iter().map(|&job| story.jobs[job].sizes[machine]).sum()
}

pub fn tallest(story: &Story, machine: usize, columns: &[Column]) -> f64 {
    columns.iter().map(|column| load(story, machine, &column.jobs)).fold(0.0, f64::max)
}

/// The largest size among a machine's marginals.
pub fn largest(story: &Story, machine: usize) -> f64 {
    story.machines[machine].marginals.first().map_or(0.0, |piece| story.jobs[piece.job].sizes[machine])
}

/// A distribution on its floor. `finish` gets each block, with its job.
pub fn stacks(
    scene: &mut Scene,
    plot: Plot,
    machine: usize,
    columns: &[Column],
    finish: impl Fn(&mut Item, usize),
) {
    let story = scene.story;
    let mut laid = vec![0.0; story.jobs.len()];
    for piece in &story.machines[machine].marginals {
        laid[piece.job] = piece.from;
    }
    let mut x = 0.0;
    for column in columns {
        let (width, mut y) = (column.weight.value, 0.0);
        for &job in &column.jobs {
            let size = story.jobs[job].sizes[machine];
            let block = scene.sized(job, machine, plot.rect(x, y, width, size), laid[job], width);
            if columns.len() <= 12 {
                block.tip(format!(
                    "This pattern has a chance of {} and costs {}",
                    column.weight.exact, column.cost
                ));
            }
            finish(block, job);
            laid[job] += width;
            y += size;
        }
        x += width;
    }
    plot.floor(scene);
}

/// The weights under a distribution, and a word in its empty pattern.
pub fn weights(scene: &mut Scene, plot: Plot, columns: &[Column]) {
    if let [first, _, ..] = columns
        && scene.small().width(&first.weight.shown) + 8.0 > first.weight.value * plot.area.w
        && columns.iter().all(|column| column.weight == first.weight)
    {
        return width_label(scene, plot.area, format!("{} each", first.weight), false);
    }
    let mut x = 0.0;
    for column in columns {
        let foot = plot.rect(x, 0.0, column.weight.value, 0.0);
        width_label(scene, foot, &column.weight, false);
        if column.jobs.is_empty() {
            scene.text_within(
                foot.centre().moved(0.0, -13.0),
                &["idle"],
                foot.w - 4.0,
                scene.small().centred(),
            );
        }
        x += column.weight.value;
    }
}

/// The number of columns and rows that gives `count` cells the most useful room.
pub fn grid(area: Rect, count: usize, gap: Point, least_width: f64) -> (usize, usize) {
    let merit = |&columns: &usize| {
        let cell = area.cell(0, columns, count.div_ceil(columns), gap);
        let height = (cell.h - 2.0 * LINE).max(cell.h / 10.0);
        (1000.0 * height * (cell.w / least_width).min(1.0).powi(3)) as u64
    };
    let columns = (1..=count).rev().max_by_key(merit).unwrap_or(1);
    (columns, count.div_ceil(columns))
}

/// The middle of `area`, at most `width` wide.
pub fn at_most(area: Rect, width: f64) -> Rect {
    Rect::around(area.centre(), area.w.min(width), area.h)
}
