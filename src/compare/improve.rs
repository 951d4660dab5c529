//! Local search, which gives branch and bound a good schedule to beat.

use super::scaled::Scaled;

const PASSES: usize = 30;
/// A change must save this share of the cost it touches, so that rounding errors cannot cycle.
const LEAST_GAIN: f64 = 1e-12;

/// Moves and swaps jobs while that lowers the load past the cap or, with that unchanged, the cost.
pub fn improve(scaled: &Scaled, machine_of: &mut [usize]) {
    for _ in 0..PASSES {
        let mut loads = scaled.loads(machine_of);
        let mut changed = false;
        for job in 0..machine_of.len() {
            for &(to, _) in &scaled.places[job] {
                changed |= exchange(scaled, machine_of, &mut loads, job, to, None);
            }
            for other in 0..job {
                changed |= exchange(scaled, machine_of, &mut loads, job, machine_of[other], Some(other));
            }
        }
        if !changed {
            return;
        }
    }
}

/// Sends `job` to the machine `to`, and `other` back in its place, if that is better.
fn exchange(
    scaled: &Scaled,
    machine_of: &mut [usize],
    loads: &mut [f64],
    job: usize,
    to: usize,
    other: Option<usize>,
) -> bool {
    let from = machine_of[job];
    let size = |machine, job: Option<usize>| job.map_or(Some(0.0), |job| scaled.size(machine, job));
    let mut sides = [(from, Some(job), other), (to, other, Some(job))].into_iter().filter_map(
        |(machine, leaves, comes)| Some((machine, size(machine, leaves)?, size(machine, comes)?)),
    );
    let (Some(first), Some(second), true) = (sides.next(), sides.next(), from != to) else { return false };

    let past_cap = |load: f64| (load - scaled.cap).max(0.0);
    let (mut before, mut after) = ((0.0, 0.0), (0.0, 0.0));
    for (machine, leaves, comes) in [first, second] {
        let rest = loads[machine] - leaves;
        before = (before.0 + past_cap(rest + leaves), before.1 + scaled.added(machine, rest, leaves));
        after = (after.0 + past_cap(rest + comes), after.1 + scaled.added(machine, rest, comes));
    }
    if after >= (before.0, before.1 * (1.0 - LEAST_GAIN)) {
        return false;
    }
    for (machine, leaves, comes) in [first, second] {
        loads[machine] += comes - leaves;
    }
    machine_of[job] = to;
    other.into_iter().for_each(|other| machine_of[other] = from);
    true
}
