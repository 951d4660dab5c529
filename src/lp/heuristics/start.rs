//! A warm start for column generation: a good schedule, and the duals that it suggests.

use super::levelling::{JobShare, level_loads};
use super::local_search::LocalSearch;
use crate::lp::model::classes::Classes;
use crate::lp::model::objective::CostTable;
use crate::lp::numerics::LpColumn;
use crate::sort::StableSort;

pub struct WarmStart {
    /// The schedule, as one column for each machine. A column may exceed the cap.
    pub columns: Vec<LpColumn>,
    /// An estimate of the dual of each class of jobs.
    pub duals: Vec<f64>,
    /// How far those estimates may be off: the cost that splitting jobs would save, divided by the number of jobs.
    pub uncertainty: f64,
}

/// Lists the class of every job, by falling size.
pub fn largest_first(classes: &Classes, costs: &CostTable<f64>) -> Vec<usize> {
    let mut jobs = classes.class_of_each_member(0..classes.jobs);
    let sizes: Vec<f64> = (0..classes.jobs).map(|job| costs.least_size(job)).collect();
    jobs.stable_sort_by(|&a, &b| sizes[b].total_cmp(&sizes[a]));
    jobs
}

/// Places the jobs greedily, the largest first, and improves the result by local search. It ignores the cap.
pub fn greedy_schedule<'a>(classes: &'a Classes, costs: &'a CostTable<f64>) -> LocalSearch<'a> {
    let mut schedule =
        LocalSearch::new(classes, costs, classes.class_of_each_member(classes.jobs..classes.rows()));
    for job in largest_first(classes, costs) {
        schedule.place_greedily(job);
    }
    schedule.improve();
    schedule
}

pub fn warm_start(classes: &Classes, costs: &CostTable<f64>) -> WarmStart {
    let schedule = greedy_schedule(classes, costs);
    let shares = |&(job, home): &(usize, usize)| {
        let share_on = |machine: usize| {
            let (ratio, size) =
                (costs.ratios[schedule.machine_classes[machine]], schedule.size(machine, job)?);
            Some(JobShare { machine, ratio, size, share: f64::from(machine == home) })
        };
        (0..schedule.loads.len()).filter_map(share_on).collect()
    };
    let (levelled, saved) = level_loads(schedule.placed.iter().map(shares).collect(), schedule.loads.clone());

    // Each estimate is clamped between what the job costs where it is and what it would cost elsewhere.
    let mut duals = vec![0.0; classes.jobs];
    for (index, &(job, machine)) in schedule.placed.iter().enumerate() {
        let here = schedule.size_and_saving(index).1;
        let elsewhere = schedule.cheapest_machine(job, Some(machine)).1.min(2.0 * here);
        duals[job] += levelled[index].max(here.min(elsewhere)).min(here.max(elsewhere))
            / classes.members[job].len() as f64;
    }
    WarmStart { columns: schedule.columns(), duals, uncertainty: saved / levelled.len() as f64 }
}
