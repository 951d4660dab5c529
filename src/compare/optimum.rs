//! The cheapest schedule.

use super::scaled::Scaled;
use super::{Schedule, branch, improve::improve, list_schedule, subsets};
use crate::lp::Solution;
use crate::rounding::Rounding;
use crate::{Exact, Instance};

/// With at most this many jobs, the optimum is always proved.
pub const ALWAYS_PROVED: usize = 14;
/// How many matchings local search starts from, besides the best.
const STARTS: usize = 12;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Optimum {
    pub schedule: Schedule,
    /// If not, this is the best schedule found within a fixed effort.
    pub proved: bool,
    /// No schedule was found under the makespan cap, so this is the optimum without it.
    pub breaks_cap: bool,
}

/// The cheapest schedule that keeps to the makespan cap or, if there is none, the cheapest of all.
/// The solution and its rounding guide the search; a proved cost does not depend on them.
pub fn optimum(instance: &Instance, solution: &Solution, rounding: &Rounding) -> Optimum {
    let matchings =
        std::iter::once(&rounding.matchings[rounding.best()]).chain(rounding.matchings.iter().take(STARTS));
    let mut starts: Vec<_> = matchings.map(|matching| Schedule::of_matching(instance, matching)).collect();
    starts.push(list_schedule(instance));

    let (found, settled) = cheapest(instance, instance.cap.as_ref(), solution, &starts);
    if let Some(schedule) = found {
        return Optimum { schedule, proved: settled, breaks_cap: false };
    }
    let (found, proved) = cheapest(instance, None, solution, &starts);
    let schedule = found.expect("without a cap, every start is a schedule");
    let breaks_cap = !schedule.fits(instance, instance.cap.as_ref());
    Optimum { schedule, proved: proved && (settled || !breaks_cap), breaks_cap }
}

/// The best schedule found under `cap`, and whether it is proved that there is no better one.
fn cheapest(
    instance: &Instance,
    cap: Option<&Exact>,
    solution: &Solution,
    starts: &[Schedule],
) -> (Option<Schedule>, bool) {
    let scaled = Scaled::new(instance, cap);
    let bound = solution.bound(instance).filter(|_| cap == instance.cap.as_ref());
    let meets_lp =
        |schedule: &Schedule| bound.as_ref().is_some_and(|bound| scaled.meets(&schedule.cost, bound));

    let mut best: Option<Schedule> = None;
    for start in starts {
        let mut machine_of = start.machine_of.clone();
        improve(&scaled, &mut machine_of);
        for schedule in [start.clone(), Schedule::new(instance, machine_of)] {
            if best.as_ref().is_none_or(|best| schedule.cost < best.cost) && schedule.fits(instance, cap) {
                best = Some(schedule);
            }
        }
        if best.as_ref().is_some_and(meets_lp) {
            return (best, true);
        }
    }

    let prices = match solution.certificate(instance).job_duals() {
        Some(duals) => duals.iter().map(|price| scaled.cost(price)).collect(),
        None => marginal_costs(&scaled, &best.as_ref().unwrap_or(&starts[0]).machine_of),
    };
    let (best, complete) = branch::search(instance, &scaled, cap, &prices, best);
    if complete || best.as_ref().is_some_and(meets_lp) {
        (best, true)
    } else if instance.jobs.len() <= ALWAYS_PROVED {
        (subsets::optimum(instance, cap), true)
    } else {
        (best, false)
    }
}

/// Prices for when the LP gives none: halfway between what a job adds to its machine and what it
/// would add to the next best.
fn marginal_costs(scaled: &Scaled, machine_of: &[usize]) -> Vec<f64> {
    let loads = scaled.loads(machine_of);
    let price = |(places, &home): (&Vec<(usize, f64)>, &usize)| {
        let (mut here, mut elsewhere) = (0.0, f64::INFINITY);
        for &(machine, size) in places {
            if machine == home {
                here = scaled.added(machine, loads[machine] - size, size);
            } else {
                elsewhere = elsewhere.min(scaled.added(machine, loads[machine], size));
            }
        }
        (here + elsewhere.min(2.0 * here)) / 2.0
    };
    scaled.places.iter().zip(machine_of).map(price).collect()
}
