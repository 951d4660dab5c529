//! Local search with moves and swaps, which gives branch and bound a good first incumbent.

use super::scaled::ScaledInstance;

const MAX_PASSES: usize = 30;
/// A change must save this fraction of the cost of the jobs that it moves, so that rounding errors cannot
/// make the search cycle.
const MIN_RELATIVE_SAVING: f64 = 1e-12;

/// Moves and swaps jobs while that lowers the load in excess of the cap or, with that unchanged, the cost.
pub fn improve(scaled: &ScaledInstance, machine_of: &mut [usize]) {
    for _ in 0..MAX_PASSES {
        let mut loads = scaled.loads(machine_of);
        let mut changed = false;
        for job in 0..machine_of.len() {
            for &(to, _) in &scaled.eligible[job] {
                changed |= try_exchange(scaled, machine_of, &mut loads, job, to, None);
            }
            for other in 0..job {
                changed |= try_exchange(scaled, machine_of, &mut loads, job, machine_of[other], Some(other));
            }
        }
        if !changed {
            return;
        }
    }
}

/// Moves `job` to the machine `to`, and `other`, if given, the opposite way. Does nothing and returns `false`
/// unless that is an improvement.
fn try_exchange(
    scaled: &ScaledInstance,
    machine_of: &mut [usize],
    loads: &mut [f64],
    job: usize,
    to: usize,
    other: Option<usize>,
) -> bool {
    let from = machine_of[job];
    let size = |machine, job: Option<usize>| job.map_or(Some(0.0), |job| scaled.size(machine, job));
    let mut sides = [(from, Some(job), other), (to, other, Some(job))].into_iter().filter_map(
        |(machine, outgoing, incoming)| Some((machine, size(machine, outgoing)?, size(machine, incoming)?)),
    );
    let (Some(first), Some(second), true) = (sides.next(), sides.next(), from != to) else { return false };

    let excess = |load: f64| (load - scaled.cap).max(0.0);
    let (mut before, mut after) = ((0.0, 0.0), (0.0, 0.0));
    for (machine, outgoing, incoming) in [first, second] {
        let rest = loads[machine] - outgoing;
        before = (before.0 + excess(rest + outgoing), before.1 + scaled.added_cost(machine, rest, outgoing));
        after = (after.0 + excess(rest + incoming), after.1 + scaled.added_cost(machine, rest, incoming));
    }
    if after >= (before.0, before.1 * (1.0 - MIN_RELATIVE_SAVING)) {
        return false;
    }
    for (machine, outgoing, incoming) in [first, second] {
        loads[machine] += incoming - outgoing;
    }
    machine_of[job] = to;
    other.into_iter().for_each(|other| machine_of[other] = from);
    true
}
