//! Where the graph's jobs and buckets stand. On a large instance, the machine in focus and its jobs take most of the width.

use crate::draw::Scene;
use crate::draw::geometry::{Rect, point, rect};
use crate::draw::layout::LINE;
use crate::draw::plot::Plot;
use crate::pictures::buckets::BucketRow;
use crate::pictures::distribution::largest;
use crate::sort::StableSort;
use crate::story::Story;

/// With more edges than this, their fractions are left to the table.
pub const MOST_LABELLED: usize = 40;
const STRIP: f64 = 30.0;
/// The height of a row of fractions. Two lie under the buckets, where no line crosses them.
pub const FRACTIONS: f64 = 15.0;
/// In bucket widths: the gap between buckets, and the further gap between machines.
const GAP: f64 = 0.08;
const BETWEEN: f64 = 0.2;
/// The parts of the width that the jobs and the buckets in front may take.
const IN_FRONT: [f64; 2] = [0.8, 0.56];

pub struct GraphLayout {
    /// Each with the room from it to the next.
    pub jobs: Vec<(Plot, f64)>,
    pub machines: Vec<BucketRow>,
    pub strip: Rect,
    /// The room for fractions under the buckets; 0 if they are left out.
    pub foot: f64,
    /// The machine that is brought forward, if one is.
    pub front: Option<usize>,
    /// For each job, whether it is that machine's; all are, if there is none.
    pub is_in_front: Vec<bool>,
}

impl GraphLayout {
    pub fn new(scene: &mut Scene, area: Rect) -> Self {
        let story = scene.story;
        let front = (story.has_crowded_graph() && !story.machine().buckets.is_empty()).then_some(story.focus);
        let is_front = |machine: usize| front.is_none_or(|front| front == machine);
        let near = story.machines.iter().enumerate().filter(|(index, _)| is_front(*index));
        let edges: usize = near.flat_map(|(_, machine)| &machine.buckets).map(Vec::len).sum();
        let labelled =
            edges <= if front.is_some() { MOST_LABELLED / 3 } else { MOST_LABELLED } && !scene.narrow;
        let foot = scene.frozen_in_drag("fractions", if labelled { 2.0 * FRACTIONS + 2.0 } else { 0.0 });
        let top = (0..story.machines.len()).map(|machine| largest(story, machine)).fold(0.0, f64::max);
        let top = scene.frozen_in_drag("graph", top);
        let band = 0.24 * (area.h - STRIP - 2.0 * LINE - 6.0);
        let mut is_in_front = vec![front.is_none(); story.jobs.len()];
        story.machine().marginals.iter().for_each(|piece| is_in_front[piece.job] = true);

        // In bucket widths, and then in jobs: what is in front, and what is behind.
        let length = |machine: usize| match story.machines[machine].buckets.len() {
            0 => 0.0,
            buckets => buckets as f64 * (1.0 + GAP) + BETWEEN,
        };
        let mut lower = [if front.is_some() { 0.0 } else { -GAP - BETWEEN }, 0.0];
        (0..story.machines.len())
            .for_each(|machine| lower[usize::from(!is_front(machine))] += length(machine));
        let upper = [true, false].map(|side| is_in_front.iter().filter(|&&near| near == side).count() as f64);
        let (pitches, units) = if front.is_some() {
            (shares(area.w, upper, IN_FRONT[0]), shares(area.w, lower, IN_FRONT[1]))
        } else {
            let unit = (area.w / lower[0].max(upper[0] * (1.0 + GAP))).min(150.0);
            ([area.w.min((1.5 * upper[0]).max(lower[0]) * unit) / upper[0]; 2], [unit; 2])
        };
        let start = |counts: [f64; 2], widths: [f64; 2]| {
            area.centre().x - (counts[0] * widths[0] + counts[1] * widths[1]) / 2.0
        };

        let (mut x, mut jobs) =
            (start(upper, pitches), vec![(Plot::distribution(area, top), 0.0); is_in_front.len()]);
        for job in job_order(story, front.is_some()) {
            let side = usize::from(!is_in_front[job]);
            let (pitch, centre) =
                (pitches[side], point(x + pitches[side] / 2.0, area.y + LINE - 4.0 + band / 2.0));
            jobs[job] = (
                Plot::distribution(Rect::around(centre, units[side].min(pitch / (1.0 + GAP)), band), top),
                pitch,
            );
            x += pitch;
        }
        let strip = rect(area.x, area.bottom() - STRIP, area.w, STRIP);
        let mut x = start(lower, units);
        let row = |machine: usize| {
            let unit = units[usize::from(!is_front(machine))];
            // The wide gap that follows the machine in front is shared between its sides.
            let before = if front == Some(machine) { (GAP + BETWEEN) * unit / 2.0 } else { 0.0 };
            let plot =
                Plot::distribution(rect(x + before, strip.y - LINE - 10.0 - foot - band, unit, band), top);
            x += length(machine) * unit;
            BucketRow { plot, gap: GAP * unit }
        };
        Self { jobs, machines: (0..story.machines.len()).map(row).collect(), strip, foot, front, is_in_front }
    }

    pub fn is_behind(&self, machine: usize) -> bool {
        self.front.is_some_and(|front| front != machine)
    }
}

/// The width of one thing in front, and of one behind, when there are `counts` of each.
fn shares(width: f64, counts: [f64; 2], most: f64) -> [f64; 2] {
    let even = width / (counts[0] + counts[1]);
    let near = (most * width / counts[0]).min(90.0).max(even);
    [near, if counts[1] > 0.0 { (width - near * counts[0]) / counts[1] } else { 0.0 }]
}

/// The jobs from left to right: each above the middle of its buckets, so that few lines cross. If
/// `gathered`, those of the machine in focus stand together, in the order in which it pours them.
fn job_order(story: &Story, gathered: bool) -> Vec<usize> {
    let mut middles = vec![0.0; story.jobs.len()];
    for (index, bucket) in story.machines.iter().flat_map(|machine| &machine.buckets).enumerate() {
        bucket.iter().for_each(|piece| middles[piece.job] += index as f64 * piece.share.value);
    }
    if gathered || story.machines.len() == 1 {
        let first: usize = story.machines[..story.focus].iter().map(|machine| machine.buckets.len()).sum();
        for (index, piece) in story.machine().marginals.iter().enumerate() {
            middles[piece.job] = first as f64 + (index + 1) as f64 * 1e-9;
        }
    }
    let mut order: Vec<usize> = (0..middles.len()).collect();
    order.stable_sort_by(|&a, &b| middles[a].total_cmp(&middles[b]));
    order
}
