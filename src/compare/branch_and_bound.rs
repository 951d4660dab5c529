//! Depth-first branch and bound, which places one job at each level. Floating point is used only to prune
//! branches that are clearly no better than the incumbent. The cost of a schedule that might be better is
//! computed exactly.

use super::Schedule;
use super::lagrangian::LagrangianBound;
use super::scaled::ScaledInstance;
use crate::sort::StableSort;
use crate::{Exact, Instance};

/// The budget of work, in look-ups of a machine's maximum profit. Work is counted and not timed, so that
/// every computer gives the same answer.
const EFFORT_BUDGET: usize = 4_000_000;
/// The work that is charged, per job, for computing a schedule's cost exactly.
pub const EXACT_COST_EFFORT: usize = 50;

/// The best schedule found under the cap, which may be `incumbent`, and whether the search finished within
/// its budget.
pub fn search(
    instance: &Instance,
    scaled: &ScaledInstance,
    cap: Option<&Exact>,
    duals: &[f64],
    incumbent: Option<Schedule>,
) -> (Option<Schedule>, bool) {
    let (jobs, machines) = (&instance.jobs, &instance.machines);
    // Jobs with a single eligible machine go first, then large before small, with identical jobs next to each
    // other.
    let first_identical_job = |job: usize| jobs.iter().position(|other| other.sizes == jobs[job].sizes);
    let mut order: Vec<usize> = (0..jobs.len()).collect();
    order.stable_sort_by_cached_key(|&job| {
        let smallest = jobs[job].sizes.iter().flatten().min();
        (scaled.eligible[job].len() > 1, std::cmp::Reverse(smallest), first_identical_job(job))
    });
    let are_identical = |a: usize, b: usize| {
        machines[a].smith_ratio == machines[b].smith_ratio
            && jobs.iter().all(|job| job.sizes[a] == job.sizes[b])
    };
    let mut search = BranchAndBound {
        instance,
        scaled,
        cap,
        bound: LagrangianBound::new(scaled, &order, duals),
        same_as_previous_job: (0..order.len())
            .map(|k| k > 0 && jobs[order[k]].sizes == jobs[order[k - 1]].sizes)
            .collect(),
        earlier_identical_machines: (0..machines.len())
            .map(|a| (0..a).filter(|&b| are_identical(a, b)).collect())
            .collect(),
        order,
        loads: vec![0.0; machines.len()],
        machine_of: vec![0; jobs.len()],
        incumbent: None,
        cutoff: f64::INFINITY,
        effort: 0,
    };
    incumbent.into_iter().for_each(|schedule| search.update_incumbent(schedule));
    let complete = search.place(0, 0.0);
    (search.incumbent, complete)
}

struct BranchAndBound<'a> {
    instance: &'a Instance,
    scaled: &'a ScaledInstance,
    cap: Option<&'a Exact>,
    bound: LagrangianBound,
    order: Vec<usize>,
    /// For each depth, whether its job is identical to the one before.
    same_as_previous_job: Vec<bool>,
    /// For each machine, the identical machines with a lower index.
    earlier_identical_machines: Vec<Vec<usize>>,
    loads: Vec<f64>,
    machine_of: Vec<usize>,
    incumbent: Option<Schedule>,
    /// A branch whose bound is above this holds nothing better than the incumbent.
    cutoff: f64,
    effort: usize,
}

impl BranchAndBound<'_> {
    /// Searches the placements of the jobs from `depth` on. Returns `false` if the budget ran out.
    fn place(&mut self, depth: usize, cost: f64) -> bool {
        if self.effort > EFFORT_BUDGET {
            return false;
        }
        let Some(&job) = self.order.get(depth) else {
            self.effort += EXACT_COST_EFFORT * depth;
            self.update_incumbent(Schedule::new(self.instance, self.machine_of.clone()));
            return true;
        };
        for (bound, machine, size) in self.branches(depth, cost) {
            if bound > self.cutoff {
                break;
            }
            let load = self.loads[machine];
            self.machine_of[job] = machine;
            self.loads[machine] = load + size;
            if !self.place(depth + 1, cost + self.scaled.added_cost(machine, load, size)) {
                return false;
            }
            self.loads[machine] = load;
        }
        true
    }

    /// The lower bound, machine and size of each placement of the job at `depth`, lowest bound first. To
    /// break symmetry, of schedules that differ only by permuting identical jobs or machines, the
    /// lexicographically first is kept.
    fn branches(&mut self, depth: usize, cost: f64) -> Vec<(f64, usize, f64)> {
        let eligible = &self.scaled.eligible[self.order[depth]];
        self.effort += self.loads.len() + 2 * eligible.len();
        let first_machine =
            if self.same_as_previous_job[depth] { self.machine_of[self.order[depth - 1]] } else { 0 };
        let bound_without_job = cost + self.bound.remaining_cost(depth + 1, &self.loads);
        let mut branches: Vec<(f64, usize, f64)> = Vec::new();
        for &(machine, size) in eligible.iter().filter(|pair| pair.0 >= first_machine) {
            let load = self.loads[machine];
            let is_symmetric = (self.scaled.has_integer_sizes || load == 0.0)
                && self.earlier_identical_machines[machine].iter().any(|&other| self.loads[other] == load);
            if is_symmetric || load + size > self.scaled.cap {
                continue;
            }
            let lost_profit = self.bound.lost_profit(machine, depth + 1, load, size);
            let bound = bound_without_job + self.scaled.added_cost(machine, load, size) + lost_profit;
            if bound <= self.cutoff {
                branches.insert(branches.partition_point(|other| other.0 <= bound), (bound, machine, size));
            }
        }
        branches
    }

    fn update_incumbent(&mut self, schedule: Schedule) {
        let cheaper = self.incumbent.as_ref().is_none_or(|incumbent| schedule.cost < incumbent.cost);
        if cheaper && schedule.fits(self.instance, self.cap) {
            self.cutoff = self.bound.cutoff(self.scaled, &schedule.cost);
            self.incumbent = Some(schedule);
        }
    }
}
