//! Branch and bound. Floating point only discards what is clearly no better; a schedule that might
//! be better is priced exactly.

use super::Schedule;
use super::bound::Bound;
use super::scaled::Scaled;
use crate::{Exact, Instance};

/// In look-ups of a machine's gain. It is counted and not timed, so that everyone gets the same answer.
const EFFORT: usize = 4_000_000;
/// What pricing a schedule exactly counts as, for each job.
const EXACT_EFFORT: usize = 50;
/// Far above the relative error of the few hundred additions in a bound.
const MARGIN: f64 = 1e-11;

/// The best schedule under the cap that was seen, `best` included, and whether the search was complete.
pub fn search(
    instance: &Instance,
    scaled: &Scaled,
    cap: Option<&Exact>,
    prices: &[f64],
    best: Option<Schedule>,
) -> (Option<Schedule>, bool) {
    let (jobs, machines) = (&instance.jobs, &instance.machines);
    // Jobs with no choice go first, then large before small, with twins next to each other.
    let twin_job = |job: usize| jobs.iter().position(|other| other.sizes == jobs[job].sizes);
    let mut order: Vec<usize> = (0..jobs.len()).collect();
    order.sort_by_cached_key(|&job| {
        let smallest = jobs[job].sizes.iter().flatten().min();
        (scaled.places[job].len() > 1, std::cmp::Reverse(smallest), twin_job(job))
    });
    let alike = |a: usize, b: usize| {
        machines[a].smith_ratio == machines[b].smith_ratio
            && jobs.iter().all(|job| job.sizes[a] == job.sizes[b])
    };
    let mut search = Search {
        instance,
        scaled,
        cap,
        bound: Bound::new(scaled, &order, prices),
        follows_twin: (0..order.len())
            .map(|k| k > 0 && jobs[order[k]].sizes == jobs[order[k - 1]].sizes)
            .collect(),
        earlier_twins: (0..machines.len()).map(|a| (0..a).filter(|&b| alike(a, b)).collect()).collect(),
        order,
        loads: vec![0.0; machines.len()],
        machine_of: vec![0; jobs.len()],
        best: None,
        cutoff: f64::INFINITY,
        effort: 0,
    };
    best.into_iter().for_each(|schedule| search.offer(schedule));
    let complete = search.place(0, 0.0);
    (search.best, complete)
}

struct Search<'a> {
    instance: &'a Instance,
    scaled: &'a Scaled,
    cap: Option<&'a Exact>,
    bound: Bound,
    order: Vec<usize>,
    /// By depth.
    follows_twin: Vec<bool>,
    /// By machine.
    earlier_twins: Vec<Vec<usize>>,
    loads: Vec<f64>,
    machine_of: Vec<usize>,
    best: Option<Schedule>,
    /// A branch whose bound is above this holds nothing better than `best`.
    cutoff: f64,
    effort: usize,
}

impl Search<'_> {
    /// Tries the ways to place the jobs from `depth` on; `false` if the effort ran out.
    fn place(&mut self, depth: usize, cost: f64) -> bool {
        if self.effort > EFFORT {
            return false;
        }
        let Some(&job) = self.order.get(depth) else {
            self.effort += EXACT_EFFORT * depth;
            self.offer(Schedule::new(self.instance, self.machine_of.clone()));
            return true;
        };
        for (bound, machine, size) in self.branches(depth, cost) {
            if bound > self.cutoff {
                break;
            }
            let load = self.loads[machine];
            self.machine_of[job] = machine;
            self.loads[machine] = load + size;
            if !self.place(depth + 1, cost + self.scaled.added(machine, load, size)) {
                return false;
            }
            self.loads[machine] = load;
        }
        true
    }

    /// The bound, machine and size of each place for the job at `depth`, most promising first.
    /// Of schedules that differ only by twins, the first in dictionary order is kept.
    fn branches(&mut self, depth: usize, cost: f64) -> Vec<(f64, usize, f64)> {
        let places = &self.scaled.places[self.order[depth]];
        self.effort += self.loads.len() + 2 * places.len();
        let first = if self.follows_twin[depth] { self.machine_of[self.order[depth - 1]] } else { 0 };
        let unplaced = cost + self.bound.rest(depth + 1, &self.loads);
        let mut branches: Vec<(f64, usize, f64)> = Vec::new();
        for &(machine, size) in places.iter().filter(|place| place.0 >= first) {
            let load = self.loads[machine];
            let mirrors = (self.scaled.whole || load == 0.0)
                && self.earlier_twins[machine].iter().any(|&twin| self.loads[twin] == load);
            if mirrors || load + size > self.scaled.cap {
                continue;
            }
            let lost =
                self.bound.gain(machine, depth + 1, load) - self.bound.gain(machine, depth + 1, load + size);
            let bound = unplaced + self.scaled.added(machine, load, size) + lost;
            if bound <= self.cutoff {
                branches.insert(branches.partition_point(|other| other.0 <= bound), (bound, machine, size));
            }
        }
        branches
    }

    fn offer(&mut self, schedule: Schedule) {
        let cheaper = self.best.as_ref().is_none_or(|best| schedule.cost < best.cost);
        if cheaper && schedule.fits(self.instance, self.cap) {
            let cost = self.scaled.cost(&schedule.cost);
            self.cutoff = cost - self.scaled.cost_step + MARGIN * (cost + self.bound.magnitude);
            self.best = Some(schedule);
        }
    }
}
