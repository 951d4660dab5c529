//! Where the machines stand when all are shown: in a grid on one scale and, if they are many, with the one
//! in focus enlarged beside it.

use super::distribution::widest_machine;
use crate::draw::Scene;
use crate::draw::geometry::{Rect, point, rect};
use crate::draw::layout::{LINE, at_most, grid};
use crate::draw::plot::Plot;
use crate::draw::shape::Layer;
use crate::draw::text::Style;
use crate::text::Number;

/// The height that a cost takes under its machine's name.
const COST_LINE: f64 = 15.0;
/// The costs are left out if they would leave a plot lower than this.
const LOWEST_PLOT: f64 = 26.0;

/// The place of the costs. It is the same throughout a grid, so that they show for all or for none.
#[derive(Clone, Copy, PartialEq)]
enum CostPosition {
    Worded,
    Bare,
    Below,
    Hidden,
}

#[derive(Clone, Copy)]
pub struct MachineCell {
    pub machine: usize,
    pub plot: Plot,
    /// There is room for weights under the plot.
    pub has_foot: bool,
    /// The machine in focus again, small, among the others.
    pub is_thumbnail: bool,
    /// From the middle of its name down to the plot.
    head: f64,
    costs: CostPosition,
}

impl MachineCell {
    /// Its name, and its cost if costs are shown. Gives the place of the cost.
    pub fn title(&self, scene: &mut Scene, cost: Option<(&Number, Style)>) -> Option<Rect> {
        scene.group(("machine", self.machine));
        let (over, story) = (self.plot.area, scene.story);
        let y = over.y - self.head;
        let shown = cost.filter(|_| self.costs != CostPosition::Hidden).map(|(cost, style)| {
            let text =
                if self.costs == CostPosition::Worded { format!("cost {cost}") } else { cost.to_string() };
            let width = style.width(&text);
            let (x, y) = if self.costs == CostPosition::Below {
                (over.x, y + COST_LINE)
            } else {
                (over.right() - width, y)
            };
            scene.text(point(x, y), text, style);
            rect(x, y - 8.0, width, 16.0)
        });
        let room =
            shown.filter(|_| self.costs != CostPosition::Below).map_or(over.w + 6.0, |cost| over.w - cost.w);
        let style = if over.w < 70.0 { scene.strong().size(scene.small().size) } else { scene.strong() };
        let forward = story.has_crowded_machines() && self.machine == story.focus;
        let name = scene.name_within(&story.machines[self.machine].name, style, room);
        scene.text(point(over.x, y), name, if forward { style.color(scene.theme.accent) } else { style });
        shown
    }
}

pub struct MachineGrid {
    /// If one is enlarged, it is first.
    pub cells: Vec<MachineCell>,
}

impl MachineGrid {
    /// Draws the axes, up to the size `top`. `costs` are all those that a title may be given.
    pub fn new(scene: &mut Scene, area: Rect, top: f64, costs: &[&Number]) -> Self {
        let (story, top) = (scene.story, scene.frozen_in_drag("machines", top));
        let (count, axis) = (story.machines.len(), Plot::y_axis_room(scene, top));
        let widest = costs.iter().map(|cost| scene.small().bold().width(&cost.shown)).reduce(f64::max);
        let widest = widest.map(|width| scene.frozen_in_drag("costs", width));
        if !story.has_crowded_machines() {
            let gap = if scene.narrow || count > 8 { 14.0 } else { 26.0 };
            let area = at_most(area, axis + 320.0 * count as f64).inset(0.0, 0.0, 0.0, axis);
            let cells = in_grid(scene, area, (gap, 115.0), top, widest);
            for (index, row) in cells.chunk_by(|a, b| a.plot.area.y == b.plot.area.y).enumerate() {
                if row[0].plot.area.h > 60.0 {
                    scene.group(("size axis", index));
                    row[0].plot.y_axis(scene, row[row.len() - 1].plot.area.right() - area.x);
                }
            }
            return Self { cells };
        }

        let [near, far] =
            if scene.narrow { area.rows([1.15, 1.0], 6.0) } else { area.columns([1.0, 1.1], 28.0) };
        // Beside the enlarged one, a single row would seem to be on its scale.
        let least = match count {
            ..=10 if !scene.narrow => far.w / count.div_ceil(2) as f64 - 12.0,
            ..=16 => 56.0,
            _ => 30.0,
        };
        let mut cells = in_grid(scene, far.inset(2.0, 4.0, 4.0, 4.0), (10.0, least), top, widest);
        let echo = &mut cells[story.focus];
        echo.is_thumbnail = true;
        mark_focus(scene, echo.plot.area.inset(-echo.head - 10.0, -4.0, -4.0, -4.0));

        let costs =
            if echo.costs == CostPosition::Hidden { CostPosition::Hidden } else { CostPosition::Worded };
        let head = if scene.narrow { 12.0 } else { 20.0 };
        let plot = Plot::distribution(near.inset(head + 12.0, 0.0, LINE, axis), top);
        scene.group(("size axis", 0usize));
        plot.y_axis(scene, plot.area.w);
        cells.insert(
            0,
            MachineCell { machine: story.focus, plot, has_foot: true, is_thumbnail: false, head, costs },
        );
        Self { cells }
    }

    pub fn each(&self, scene: &mut Scene, mut draw: impl FnMut(&mut Scene, &MachineCell)) {
        for cell in &self.cells {
            if cell.is_thumbnail { scene.copy("echo", |scene| draw(scene, cell)) } else { draw(scene, cell) }
        }
    }
}

/// Shows which of many machines is the enlarged one.
pub fn mark_focus(scene: &mut Scene, around: Rect) {
    let theme = scene.theme;
    scene.group("in focus");
    scene
        .rect(around, 6.0, Some(theme.accent.faded(0.07)), Some(theme.accent.faded(0.5).line(1.0)))
        .layer(Layer::Under);
}

/// `cost` is the width of the widest cost, if there are any.
fn in_grid(
    scene: &Scene,
    area: Rect,
    (gap, least): (f64, f64),
    top: f64,
    cost: Option<f64>,
) -> Vec<MachineCell> {
    let (story, gap) = (scene.story, point(gap, 6.0));
    let (columns, rows) = grid(area, story.machines.len(), gap, least);
    let first = area.cell(0, columns, rows, gap);
    let beside = first.w - widest_machine(story, scene.strong()) - 8.0;
    let fits = |costs: &CostPosition| {
        cost.is_some_and(|cost| match costs {
            CostPosition::Worded => cost + scene.small().bold().width("cost ") <= beside,
            CostPosition::Bare => cost <= beside,
            _ => cost <= first.w + gap.x - 4.0 && first.h >= LINE + COST_LINE + LOWEST_PLOT,
        })
    };
    // With many machines, a cost beside its name would be as near to the next machine's.
    let places: &[CostPosition] = match story.has_crowded_machines() {
        true => &[CostPosition::Below, CostPosition::Bare],
        false => &[CostPosition::Worded, CostPosition::Bare, CostPosition::Below],
    };
    let costs = places.iter().copied().find(fits).unwrap_or(CostPosition::Hidden);
    let head = if first.h > 250.0 { 20.0 } else { 12.0 }
        + if costs == CostPosition::Below { COST_LINE } else { 0.0 };
    let has_foot = first.h > head + 80.0 && !story.has_crowded_machines();
    let cell = |machine| {
        let inner = area.cell(machine, columns, rows, gap).inset(
            head + 10.0,
            0.0,
            if has_foot { LINE } else { 2.0 },
            0.0,
        );
        MachineCell {
            machine,
            plot: Plot::distribution(inner, top),
            has_foot,
            is_thumbnail: false,
            head,
            costs,
        }
    };
    (0..story.machines.len()).map(cell).collect()
}
