//! The optimum by dynamic programming over subsets of jobs, in integers. It takes 3ⁿ steps per machine
//! however many schedules have equal cost, whereas such ties keep branch and bound from pruning.

use dashu_int::IBig;

use super::Schedule;
use crate::{Exact, Instance};

/// The least cost of each set of jobs, indexed by its bit mask. `None` if the set is infeasible.
type SubsetCosts = Vec<Option<IBig>>;

/// `None` if no schedule fits under the cap.
pub fn optimum(instance: &Instance, cap: Option<&Exact>) -> Option<Schedule> {
    let all_jobs = (1usize << instance.jobs.len()) - 1;
    let size_scale = scale(instance.jobs.iter().flat_map(|job| job.sizes.iter().flatten()));
    let ratio_scale = scale(instance.machines.iter().map(|machine| &machine.smith_ratio));
    let cap = cap.map(|cap| (cap * &size_scale).floor());

    let mut best: SubsetCosts = vec![None; all_jobs + 1];
    best[0] = Some(IBig::ZERO);
    // By machine and set: the part of the set that this machine takes, the rest going to earlier ones.
    let mut choices: Vec<Vec<usize>> = Vec::new();
    for (machine, entry) in instance.machines.iter().enumerate() {
        let to_integer = |size: &Exact| (size * &size_scale).floor();
        let sizes: Vec<_> =
            instance.jobs.iter().map(|job| job.sizes[machine].as_ref().map(to_integer)).collect();
        let alone = single_machine_costs(&sizes, &(&entry.smith_ratio * &ratio_scale).floor(), cap.as_ref());
        let taken;
        (best, taken) = add_machine(&best, &alone, machine + 1 == instance.machines.len());
        choices.push(taken);
    }

    best[all_jobs].as_ref()?;
    let mut machine_of = vec![0; instance.jobs.len()];
    let mut left = all_jobs;
    for (machine, taken) in choices.iter().enumerate().rev() {
        let set = taken[left];
        (0..machine_of.len()).filter(|job| set >> job & 1 == 1).for_each(|job| machine_of[job] = machine);
        left ^= set;
    }
    Some(Schedule::new(instance, machine_of))
}

/// The least common denominator: the smallest integer factor that makes every value an integer.
fn scale<'a>(values: impl Iterator<Item = &'a Exact>) -> Exact {
    values.fold(Exact::ONE, |scale, value| {
        Exact::from_parts((value * &scale).denominator().into(), 1u8.into()) * scale
    })
}

fn single_machine_costs(sizes: &[Option<IBig>], ratio: &IBig, cap: Option<&IBig>) -> SubsetCosts {
    let mut sets = vec![Some((IBig::ZERO, IBig::ZERO))];
    for size in sizes {
        for without in 0..sets.len() {
            sets.push(sets[without].as_ref().zip(size.as_ref()).and_then(|((load, cost), size)| {
                let load = load + size;
                let cost = cost + &load * size * ratio;
                cap.is_none_or(|cap| load <= *cap).then_some((load, cost))
            }));
        }
    }
    sets.into_iter().map(|set| set.map(|(_, cost)| cost)).collect()
}

/// One step of the recurrence, a min-plus subset convolution: the least cost of each set with one more
/// machine, and the subset which that machine takes. The last machine must take all remaining jobs.
fn add_machine(earlier: &SubsetCosts, alone: &SubsetCosts, is_last: bool) -> (SubsetCosts, Vec<usize>) {
    let all_jobs = earlier.len() - 1;
    let (mut joined, mut taken): (SubsetCosts, _) = (vec![None; earlier.len()], vec![0; earlier.len()]);
    for (done, so_far) in earlier.iter().enumerate() {
        let Some(so_far) = so_far else { continue };
        let free = all_jobs ^ done;
        let next_subset = |&set: &usize| (set > 0 && !is_last).then(|| (set - 1) & free);
        for set in std::iter::successors(Some(free), next_subset) {
            let Some(cost) = &alone[set] else { continue };
            let total = so_far + cost;
            if joined[done | set].as_ref().is_none_or(|best| total < *best) {
                (joined[done | set], taken[done | set]) = (Some(total), set);
            }
        }
    }
    (joined, taken)
}
