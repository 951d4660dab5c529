//! A machine's distribution as stacks of jobs, and the sizes that set a picture's scale.

use crate::draw::Scene;
use crate::draw::layout::width_label;
use crate::draw::plot::Plot;
use crate::draw::shape::Item;
use crate::draw::text::Style;
use crate::story::{Column, Story};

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
            let block = scene.resizable_block(job, machine, plot.rect(x, y, width, size), laid[job], width);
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
