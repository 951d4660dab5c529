//! The optimal schedule: local search first, then branch and bound and, if that runs out of budget on few
//! jobs, dynamic programming over subsets.

use super::scaled::ScaledInstance;
use super::{Schedule, branch_and_bound, list_schedule, local_search::improve, subset_dp};
use crate::lp::Solution;
use crate::rounding::Rounding;
use crate::{Exact, Instance};

/// With at most this many jobs, the optimum is always proved.
pub const ALWAYS_PROVED: usize = 14;
/// How many matchings local search starts from, besides the best.
const LOCAL_SEARCH_STARTS: usize = 12;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Optimum {
    pub schedule: Schedule,
    /// Whether `schedule` is proved optimal. If not, it is the best that was found within a fixed budget of
    /// work.
    pub proved: bool,
    /// No schedule was found under the makespan cap, so this is the optimum without it.
    pub breaks_cap: bool,
}

/// The cheapest schedule that keeps to the makespan cap or, if there is none, the cheapest of all.
/// The solution and its rounding guide the search; a proved cost does not depend on them.
pub fn optimum(instance: &Instance, solution: &Solution, rounding: &Rounding) -> Optimum {
    let matchings = std::iter::once(&rounding.matchings[rounding.best()])
        .chain(rounding.matchings.iter().take(LOCAL_SEARCH_STARTS));
    let mut starts: Vec<_> = matchings.map(|matching| Schedule::of_matching(instance, matching)).collect();
    starts.push(list_schedule(instance));

    let (found, proved_under_cap) = cheapest(instance, instance.cap.as_ref(), solution, &starts);
    if let Some(schedule) = found {
        return Optimum { schedule, proved: proved_under_cap, breaks_cap: false };
    }
    let (found, proved) = cheapest(instance, None, solution, &starts);
    let schedule = found.expect("without a cap, every start is a schedule");
    let breaks_cap = !schedule.fits(instance, instance.cap.as_ref());
    Optimum { schedule, proved: proved && (proved_under_cap || !breaks_cap), breaks_cap }
}

/// The best schedule found under `cap`, and whether it is proved that there is no better one.
fn cheapest(
    instance: &Instance,
    cap: Option<&Exact>,
    solution: &Solution,
    starts: &[Schedule],
) -> (Option<Schedule>, bool) {
    let scaled = ScaledInstance::new(instance, cap);
    let bound = solution.bound(instance).filter(|_| cap == instance.cap.as_ref());
    let attains_lp_bound =
        |schedule: &Schedule| bound.as_ref().is_some_and(|bound| scaled.attains_bound(&schedule.cost, bound));

    let mut best: Option<Schedule> = None;
    for start in starts {
        let mut machine_of = start.machine_of.clone();
        improve(&scaled, &mut machine_of);
        for schedule in [start.clone(), Schedule::new(instance, machine_of)] {
            if best.as_ref().is_none_or(|best| schedule.cost < best.cost) && schedule.fits(instance, cap) {
                best = Some(schedule);
            }
        }
        if best.as_ref().is_some_and(attains_lp_bound) {
            return (best, true);
        }
    }

    let duals = match solution.certificate(instance).job_duals() {
        Some(duals) => duals.iter().map(|dual| scaled.scale_cost(dual)).collect(),
        None => estimate_duals(&scaled, &best.as_ref().unwrap_or(&starts[0]).machine_of),
    };
    let (best, complete) = branch_and_bound::search(instance, &scaled, cap, &duals, best);
    if complete || best.as_ref().is_some_and(attains_lp_bound) {
        (best, true)
    } else if instance.jobs.len() <= ALWAYS_PROVED {
        (subset_dp::optimum(instance, cap), true)
    } else {
        (best, false)
    }
}

/// Estimates of the jobs' duals, for when the LP gives none: halfway between the cost that a job adds to its
/// machine and the cost that it would add to the best other one, taken as at most twice the first.
pub(super) fn estimate_duals(scaled: &ScaledInstance, machine_of: &[usize]) -> Vec<f64> {
    let loads = scaled.loads(machine_of);
    let dual = |(eligible, &assigned): (&Vec<(usize, f64)>, &usize)| {
        let (mut here, mut elsewhere) = (0.0, f64::INFINITY);
        for &(machine, size) in eligible {
            if machine == assigned {
                here = scaled.added_cost(machine, loads[machine] - size, size);
            } else {
                elsewhere = elsewhere.min(scaled.added_cost(machine, loads[machine], size));
            }
        }
        (here + elsewhere.min(2.0 * here)) / 2.0
    };
    scaled.eligible.iter().zip(machine_of).map(dual).collect()
}
