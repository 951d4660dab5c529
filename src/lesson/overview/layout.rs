//! Which machines the overview shows, and where their inputs, buckets and outputs stand.

use super::Overview;
use crate::draw::Scene;
use crate::draw::geometry::{Rect, rect};
use crate::draw::plot::Plot;
use crate::pictures::buckets::BucketRow;
use crate::pictures::distribution::{largest, tallest, widest_machine};
use crate::sort::StableSort;
use crate::story::Story;

/// In a narrower picture, one machine's three sections stand one under another.
const LEAST_WIDTH_FOR_ROWS: f64 = 560.0;
const HEADINGS_HEIGHT: f64 = 24.0;
const TABS_HEIGHT: f64 = 31.0;
const FOOT_HEIGHT: f64 = 24.0;
const SCALE_HEIGHT: f64 = 62.0;
/// Every machine has a row if the rows can be this high.
const LOWEST_ROW: f64 = 46.0;
/// The height of a row when only some machines have one.
const ROW_IN_A_CROWD: f64 = 80.0;
/// Over each row's tallest stack. A drag may use all but the last few units of it.
const HEADROOM: f64 = 8.0;
/// The least width of an input or an output.
const NARROWEST_SIDE: f64 = 108.0;
const BUCKET_GAP: f64 = 8.0;
/// Up to this many machines, their tabs keep the document's order.
pub const FEW_MACHINES: usize = 4;

#[derive(Clone, Copy)]
/// One machine's three sections: its input, its buckets and its output.
pub struct Row {
    pub machine: usize,
    pub input: Plot,
    pub buckets: BucketRow,
    pub output: Plot,
}

/// The height at which the arrow and the labels beside this area of a row stand.
pub fn label_y(area: Rect) -> f64 {
    area.bottom() - (0.3 * area.h).clamp(17.0, 34.0)
}

pub struct Layout {
    pub area: Rect,
    /// There is one row, whose sections stand one under another.
    pub is_stacked: bool,
    /// At least one.
    pub rows: Vec<Row>,
    /// The room for the heading of each section.
    pub headings: [Rect; 3],
    /// The room for a tab for each machine, if not all have a row.
    pub tabs: Option<Rect>,
    /// The line under the outputs.
    pub foot: Rect,
    pub scale: Rect,
}

impl Layout {
    pub fn new(scene: &mut Scene, overview: &Overview, area: Rect) -> Self {
        let scale = rect(area.x, area.bottom() - SCALE_HEIGHT, area.w, SCALE_HEIGHT);
        let body = area.inset(0.0, 0.0, SCALE_HEIGHT, 0.0);
        let (headings, foot) = Default::default();
        let mut layout = Self {
            area,
            is_stacked: area.w < LEAST_WIDTH_FOR_ROWS,
            rows: Vec::new(),
            headings,
            tabs: None,
            foot,
            scale,
        };
        if layout.is_stacked {
            layout.stack(scene, overview, body);
        } else {
            layout.fill_rows(scene, overview, body);
        }
        layout
    }

    fn stack(&mut self, scene: &mut Scene, overview: &Overview, mut body: Rect) {
        const WORDS_WIDTH: f64 = 128.0;
        let count = scene.story.machines.len();
        let usual = if count > FEW_MACHINES { overview.ranking()[0] } else { scene.story.focus };
        let machine = frozen_machine(scene, 0, overview.picked.unwrap_or(usual));
        if count > 1 {
            self.tabs = Some(Rect { h: TABS_HEIGHT, ..body });
            body = body.inset(TABS_HEIGHT, 0.0, 0.0, 0.0);
        }
        self.foot = rect(body.x, body.bottom() - FOOT_HEIGHT, body.w, FOOT_HEIGHT);
        // A bucket holds no stacks, so the buckets may need less height.
        let largest = largest(scene.story, machine);
        let part =
            scene.frozen_in_drag("buckets", (largest / tallest_stack(scene.story, &[machine])).max(0.7));
        let tiers = body.inset(0.0, 0.0, FOOT_HEIGHT, 0.0).rows([1.0, part, 1.0], 4.0);
        self.headings =
            tiers.map(|tier| Rect { w: WORDS_WIDTH - 6.0, ..tier.inset(HEADROOM, 0.0, 0.0, 0.0) });
        let [input, buckets, output] = tiers.map(|tier| tier.inset(HEADROOM, 1.0, 0.0, WORDS_WIDTH));
        let side = (input.w - 96.0).clamp(40.0, 200.0);
        let top = size_at_top(scene, &[machine], input.h).max(largest * input.h / (buckets.h + HEADROOM));
        let plot = |area: Rect| Plot::distribution(Rect { w: side, ..area }, top);
        let buckets =
            bucket_row(buckets, scene.story.machines[machine].buckets.len(), side, top * buckets.h / input.h);
        self.rows.push(Row { machine, input: plot(input), buckets, output: plot(output) });
    }

    fn fill_rows(&mut self, scene: &mut Scene, overview: &Overview, mut body: Rect) {
        let (story, count) = (scene.story, scene.story.machines.len());
        let room = body.h - HEADINGS_HEIGHT - FOOT_HEIGHT;
        let mut machines = Vec::from_iter(0..count);
        if count > 1 && (story.has_crowded_machines() || room < LOWEST_ROW * count as f64) {
            self.tabs = Some(rect(body.x, body.bottom() - TABS_HEIGHT, body.w, TABS_HEIGHT));
            body = body.inset(0.0, 0.0, TABS_HEIGHT, 0.0);
            machines = overview.ranking();
            machines.truncate((((room - TABS_HEIGHT) / ROW_IN_A_CROWD) as usize).max(1));
            if let Some(picked) = overview.picked.filter(|picked| !machines.contains(picked)) {
                machines.pop();
                machines.push(picked);
            }
            machines
                .iter_mut()
                .enumerate()
                .for_each(|(row, machine)| *machine = frozen_machine(scene, row, *machine));
        }
        self.foot = rect(body.x, body.bottom() - FOOT_HEIGHT, body.w, FOOT_HEIGHT);

        let names = widest_machine(story, scene.strong()).min(0.12 * body.w) + 12.0;
        let (ratios, arrow) = if body.w < 800.0 { (96.0, 28.0) } else { (126.0, 40.0) };
        let grid = body.inset(HEADINGS_HEIGHT, ratios, FOOT_HEIGHT, names);
        // A chance of 1 is equally wide in all three sections, unless there are too many buckets for that.
        let most =
            machines.iter().map(|&machine| story.machines[machine].buckets.len()).max().unwrap_or(0).max(2);
        let even = (grid.w - 2.0 * arrow - BUCKET_GAP * (most - 1) as f64) / (most + 2) as f64;
        let side = scene.frozen_in_drag(
            "side",
            if even >= NARROWEST_SIDE { even } else { NARROWEST_SIDE.max(0.19 * grid.w) },
        );
        let [buckets_x, output_x] = [grid.x + side + arrow, grid.right() - side];
        let edges = [body.x, buckets_x, output_x, body.right() + 20.0];
        self.headings =
            [0, 1, 2].map(|at| rect(edges[at], body.y, edges[at + 1] - edges[at] - 16.0, HEADINGS_HEIGHT));

        let height = grid.h / machines.len() as f64;
        let top = size_at_top(scene, &machines, height - HEADROOM);
        for (index, machine) in machines.into_iter().enumerate() {
            let cell =
                |x, width| rect(x, grid.y + height * index as f64 + HEADROOM, width, height - HEADROOM);
            self.rows.push(Row {
                machine,
                input: Plot::distribution(cell(grid.x, side), top),
                buckets: bucket_row(cell(buckets_x, output_x - arrow - buckets_x), most, side, top),
                output: Plot::distribution(cell(output_x, side), top),
            });
        }
    }

    /// The strip of a schedule: through the outputs of all rows, and over its cost.
    pub fn column(&self, left: f64, width: f64) -> Rect {
        let top = self.rows[0].output.area;
        rect(top.x + left * top.w, top.y - 3.0, width * top.w, self.foot.bottom() - top.y + 2.0)
    }
}

impl Overview {
    /// The machines, from the highest ratio to the lowest.
    pub(super) fn ranking(&self) -> Vec<usize> {
        let mut machines = Vec::from_iter(0..self.ratios.len());
        machines.stable_sort_by(|&a, &b| self.ratios[b].value.total_cmp(&self.ratios[a].value));
        machines
    }
}

/// A row keeps its machine throughout a drag, however the ranking changes.
fn frozen_machine(scene: &mut Scene, row: usize, machine: usize) -> usize {
    (scene.frozen_in_drag(("row", row), machine as f64) as usize).min(scene.story.machines.len() - 1)
}

fn tallest_stack(story: &Story, machines: &[usize]) -> f64 {
    let sides = |&machine: &usize| {
        let own = &story.machines[machine];
        [&own.input, &own.output].map(|columns| tallest(story, machine, columns))
    };
    machines.iter().flat_map(sides).fold(0.0, f64::max)
}

/// The size that a plot of this `height` reaches. A drag keeps it, until a stack would run into the row above.
fn size_at_top(scene: &mut Scene, machines: &[usize], height: f64) -> f64 {
    let tallest = tallest_stack(scene.story, machines);
    scene.frozen_in_drag("top", tallest).max(tallest * height / (height + HEADROOM - 2.0))
}

/// Room for `count` buckets from the left of `area`, each at most `widest` wide.
fn bucket_row(area: Rect, count: usize, widest: f64, top: f64) -> BucketRow {
    let count = count.max(1) as f64;
    let gap = (0.1 * area.w / count).min(BUCKET_GAP);
    let width = ((area.w - gap * (count - 1.0)) / count).min(widest);
    BucketRow { plot: Plot::distribution(Rect { w: width, ..area }, top), gap }
}
