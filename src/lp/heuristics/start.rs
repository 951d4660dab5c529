//! Where the search starts: a good schedule, and the prices that it suggests.

use crate::lp::heuristics::levelling::{Place, level};
use crate::lp::heuristics::local_search::Schedule;
use crate::lp::model::classes::{Classes, Column};
use crate::lp::model::objective::Costs;

pub struct Start {
    /// One for each machine. They may pass the cap.
    pub columns: Vec<Column>,
    pub prices: Vec<f64>,
    /// How far the schedule's cost lies above the prices' estimate, for each job.
    pub doubt: f64,
}

/// Each job's class, the largest job first.
pub fn largest_first(classes: &Classes, costs: &Costs<f64>) -> Vec<usize> {
    let mut jobs = classes.of_members(0..classes.jobs);
    let sizes: Vec<f64> = (0..classes.jobs).map(|job| costs.least_size(job)).collect();
    jobs.sort_by(|&a, &b| sizes[b].total_cmp(&sizes[a]));
    jobs
}

/// The greedy schedule after local search. It takes no notice of the cap.
pub fn schedule<'a>(classes: &'a Classes, costs: &'a Costs<f64>) -> Schedule<'a> {
    let mut schedule = Schedule::new(classes, costs, classes.of_members(classes.jobs..classes.rows()));
    for job in largest_first(classes, costs) {
        schedule.add(job);
    }
    schedule.improve();
    schedule
}

pub fn start(classes: &Classes, costs: &Costs<f64>) -> Start {
    let schedule = schedule(classes, costs);
    let places = |&(job, home): &(usize, usize)| {
        let place = |machine: usize| {
            let (ratio, size) = (costs.ratios[schedule.class[machine]], schedule.size(machine, job)?);
            Some(Place { machine, ratio, size, share: f64::from(machine == home) })
        };
        (0..schedule.loads.len()).filter_map(place).collect()
    };
    let (levelled, saved) = level(schedule.placed.iter().map(places).collect(), schedule.loads.clone());

    // A fair price lies between what a job costs where it is and what it would cost elsewhere.
    let mut prices = vec![0.0; classes.jobs];
    for (index, &(job, machine)) in schedule.placed.iter().enumerate() {
        let here = schedule.held(index).1;
        let elsewhere = schedule.cheapest(job, Some(machine)).1.min(2.0 * here);
        prices[job] += levelled[index].max(here.min(elsewhere)).min(here.max(elsewhere))
            / classes.members[job].len() as f64;
    }
    Start { columns: schedule.columns(), prices, doubt: saved / levelled.len() as f64 }
}
