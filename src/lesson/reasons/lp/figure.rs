//! The LP's two constraints as widths that are added up, and a schedule as one of its solutions.

use serde::{Deserialize, Serialize};

use crate::draw::Scene;
use crate::draw::geometry::{Rect, point, rect};
use crate::draw::layout::{at_most, width_label};
use crate::draw::theme::Tone;
use crate::draw::tween::{ease, phase};
use crate::lesson::reasons::ReasonFigure;
use crate::pictures::distribution::{load, stacks};
use crate::pictures::machine_grid::{MachineCell, MachineGrid};
use crate::pictures::machines::{costs, highest};
use crate::story::Timetable;
use crate::text::Number;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Figure {
    /// The machines' inputs, with the widths of the machine in focus and of this job added up.
    Constraints { job: usize },
    /// A schedule as stacks of full width, and its cost beside the LP's value.
    Schedule { timetable: Timetable, lp: Number },
}

impl ReasonFigure for Figure {
    fn draw(&self, scene: &mut Scene, area: Rect, t: f64) {
        match self {
            Self::Constraints { job } => widths(scene, area, *job, t),
            Self::Schedule { timetable, lp } => schedule(scene, area, timetable, lp, t),
        }
    }
}

/// The machines' plots, and under them two slots for a name and a bar.
fn layout(
    scene: &mut Scene,
    area: Rect,
    top: f64,
    costs: &[&Number],
    stacked: bool,
) -> (MachineGrid, [Rect; 2]) {
    let height = if stacked { 40.0 } else { 22.0 };
    let foot = at_most(rect(area.x, area.bottom() - height, area.w, height), 760.0);
    let slots = if stacked {
        foot.rows([1.0; 2], 2.0)
    } else {
        foot.columns([1.0; 2], if scene.narrow { 12.0 } else { 40.0 })
    };
    (MachineGrid::new(scene, area.inset(0.0, 0.0, height + 4.0, 0.0), top, costs), slots)
}

/// A machine's name, and its cost in a tone.
fn heading(scene: &mut Scene, cell: &MachineCell, cost: &Number, tone: Tone) {
    if let Some(place) = cell.title(scene, Some((cost, scene.small().bold().color(scene.tone_color(tone))))) {
        scene.hotspot(place, tone);
    }
}

fn widths(scene: &mut Scene, area: Rect, job: usize, t: f64) {
    let story = scene.story;
    let (top, costs) =
        (highest(scene, |machine| &machine.input), costs(scene, |machine| &machine.input_cost));
    let (grid, slots) = layout(scene, area, top, &costs, false);
    let mut feet: [Vec<(Rect, f64)>; 2] = Default::default();
    grid.each(scene, |scene, cell| {
        let (index, machine, plot) = (cell.machine, &story.machines[cell.machine], cell.plot);
        heading(scene, cell, &machine.input_cost, Tone::Blue);
        stacks(scene, plot, index, &machine.input, |block, other| {
            block.dim(f64::from(other != job && index != story.focus));
        });
        let mut x = 0.0;
        for column in &machine.input {
            let foot = plot.rect(x, 0.0, column.weight.value, 0.0);
            let counted = [index == story.focus && !column.jobs.is_empty(), column.jobs.contains(&job)];
            for rule in (0..2).filter(|&rule| counted[rule] && !cell.is_thumbnail) {
                feet[rule].push((
                    rect(foot.x + 1.0, foot.y + 2.0 + 4.0 * rule as f64, foot.w - 2.0, 3.0),
                    column.weight.value,
                ));
            }
            if cell.has_foot {
                width_label(scene, foot.moved(0.0, 4.0), &column.weight, false);
            }
            x += column.weight.value;
        }
    });

    let names = [&story.machine().name, &story.jobs[job].name];
    for (rule, tone) in [Tone::Orange, Tone::Green].into_iter().enumerate() {
        scene.group(("rule", rule));
        let (slot, style) = (slots[rule], scene.tone_style(tone).right());
        let lead = if scene.narrow { "" } else { "widths of " };
        let name = format!(
            "{lead}{}",
            scene.name_within(names[rule], style, 0.4 * slot.w + 20.0 - style.width(lead))
        );
        let unit = grid.cells[0].plot.area.w.min(slot.w - style.width(&name).max(0.4 * slot.w) - 20.0);
        let ruler = rect(slot.centre().x + (style.width(&name) - unit - 8.0) / 2.0, slot.y + 6.0, unit, 12.0);
        scene.text(point(ruler.x - 8.0, ruler.centre().y), name, style);
        scene.rect(ruler, 0.0, None, Some(scene.theme.faint.line(1.0)));
        scene.text(point(ruler.right() + 6.0, ruler.centre().y), "1", scene.small());
        let (flown, mut x) = (ease(phase(t, 0.4 * rule as f64, 0.6 + 0.4 * rule as f64)), 0.0);
        for &(foot, width) in &feet[rule] {
            scene.rect(foot, 0.0, Some(scene.tone_color(tone)), None);
            scene.shade(foot.lerp(rect(ruler.x + x * unit, ruler.y, width * unit, ruler.h), flown), tone);
            x += width;
        }
    }
}

fn schedule(scene: &mut Scene, area: Rect, timetable: &Timetable, lp: &Number, t: f64) {
    let story = scene.story;
    let loads = timetable.rows.iter().enumerate().map(|(machine, row)| load(story, machine, &row.0));
    let mut costs = costs(scene, |machine| &machine.input_cost);
    costs.extend(timetable.rows.iter().map(|row| &row.1));
    let top = loads.fold(highest(scene, |machine| &machine.input), f64::max);
    let (grid, slots) = layout(scene, area, top, &costs, true);
    let mixed = |scene: &mut Scene| {
        grid.each(scene, |scene, cell| {
            let machine = &story.machines[cell.machine];
            heading(scene, cell, &machine.input_cost, Tone::Blue);
            stacks(scene, cell.plot, cell.machine, &machine.input, |_, _| {});
        });
    };
    let whole = |scene: &mut Scene| {
        grid.each(scene, |scene, cell| {
            let (index, (jobs, cost), plot) = (cell.machine, &timetable.rows[cell.machine], cell.plot);
            heading(scene, cell, cost, Tone::Orange);
            let mut y = 0.0;
            for &job in jobs {
                scene.block(job, plot.rect(0.0, y, 1.0, story.jobs[job].sizes[index]), 0.0, 1.0);
                y += story.jobs[job].sizes[index];
            }
            plot.floor(scene);
            if cell.has_foot {
                width_label(scene, plot.area, if jobs.is_empty() { "idle" } else { "chance 1" }, false);
            }
        });
    };
    scene.between(t, mixed, whole);

    let bars = [("LP", lp, Tone::Blue, 1.0), ("schedule", &timetable.cost, Tone::Orange, ease(t))];
    for ((name, cost, tone, grown), slot) in bars.into_iter().zip(slots) {
        scene.group(("cost bar", name));
        let bar = slot.inset(4.0, 0.0, 4.0, 76.0);
        scene.text(point(bar.x - 8.0, bar.centre().y), name, scene.tone_style(tone).right());
        scene.shade(Rect { w: bar.w * grown * cost.value / timetable.cost.value, ..bar }, tone);
    }
}
