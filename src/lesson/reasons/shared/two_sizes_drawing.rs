//! A schedule of large and small jobs, as a column for each machine.

use super::two_sizes::{SmallCounts, TwoSizes};
use crate::draw::Scene;
use crate::draw::display::Color;
use crate::draw::geometry::Rect;
use crate::draw::plot::Plot;
use crate::draw::shape::Layer;
use crate::draw::tween::{ease, phase, staggered};
use crate::maths::Formula;
use crate::sort::StableSort;

/// Small jobs that are lower than this are drawn as one rippled block for each machine.
const LOWEST_JOB: f64 = 2.2;

/// Of the large jobs and of the small ones.
pub fn colors(scene: &Scene) -> [Color; 2] {
    [scene.theme.job(0), scene.theme.job(6)]
}

impl TwoSizes {
    /// The greatest load.
    pub fn top(self, schedule: &SmallCounts) -> f64 {
        schedule.iter().enumerate().map(|(machine, small)| self.floor(machine) + small).max().unwrap_or(0)
            as f64
    }

    /// A machine's column, from the height `floor`. The plot runs from 0 to 1 across.
    pub fn place(self, plot: Plot, machine: usize, floor: usize, height: usize) -> Rect {
        let width = 1.0 / self.machines as f64;
        let place = plot.rect(machine as f64 * width, floor as f64, width, height as f64);
        let gap = (0.06 * place.w).min(4.0);
        place.inset(0.0, gap, 0.0, gap)
    }

    /// `label` stands on each large job.
    pub fn draw(self, scene: &mut Scene, plot: Plot, schedule: &SmallCounts, label: Formula) {
        self.draw_moving(scene, plot, [schedule; 2], label, 1.0);
    }

    /// The small jobs that change machines are `t` of the way from one schedule to the other.
    pub fn draw_moving(
        self,
        scene: &mut Scene,
        plot: Plot,
        [from, to]: [&SmallCounts; 2],
        label: Formula,
        t: f64,
    ) {
        let [large, small] = colors(scene);
        for machine in 0..self.large {
            scene.slab(self.place(plot, machine, 0, self.size), large).label(label.to_string());
        }
        let place = |machine: usize, level: usize, count: usize| {
            self.place(plot, machine, self.floor(machine) + level, count)
        };
        if place(0, 0, 1).h < LOWEST_JOB {
            for machine in 0..self.machines {
                scene
                    .slab(
                        place(machine, 0, from[machine]).lerp(place(machine, 0, to[machine]), ease(t)),
                        small,
                    )
                    .melt(0.5);
            }
            return plot.floor(scene);
        }
        // The places that one schedule fills and the other does not, from the lowest up.
        let surplus = |own: &SmallCounts, other: &SmallCounts| {
            let mut places = Vec::from_iter(
                (0..self.machines)
                    .flat_map(|machine| (other[machine]..own[machine]).map(move |level| (level, machine))),
            );
            places.stable_sort();
            places
        };
        let job = |scene: &mut Scene, place: Rect, layer: Layer| {
            scene
                .rect(place.inset((0.22 * place.h).min(1.5), 0.0, 0.0, 0.0), 1.0, Some(small), None)
                .layer(layer);
        };
        for machine in 0..self.machines {
            (0..from[machine].min(to[machine]))
                .for_each(|level| job(scene, place(machine, level, 1), Layer::Blocks));
        }
        let (leaving, arriving) = (surplus(from, to), surplus(to, from));
        for (index, (source, target)) in leaving.iter().rev().zip(&arriving).enumerate() {
            let (start, end) = staggered(index, arriving.len());
            let [source, target] = [source, target].map(|&(level, machine)| place(machine, level, 1));
            job(scene, source.lerp(target, ease(phase(t, start, end))), Layer::Flying);
        }
        plot.floor(scene);
    }
}
