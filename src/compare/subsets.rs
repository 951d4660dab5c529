//! The optimum by dynamic programming over sets of jobs, in whole numbers. It takes 3ⁿ steps a
//! machine however many schedules tie, which is where branch and bound gets stuck.

use dashu_int::IBig;

use super::Schedule;
use crate::{Exact, Instance};

/// The least cost of each set of jobs, a bit a job; `None` if it cannot be run.
type Costs = Vec<Option<IBig>>;

/// `None` if no schedule fits under the cap.
pub fn optimum(instance: &Instance, cap: Option<&Exact>) -> Option<Schedule> {
    let everything = (1usize << instance.jobs.len()) - 1;
    let size_scale = scale(instance.jobs.iter().flat_map(|job| job.sizes.iter().flatten()));
    let ratio_scale = scale(instance.machines.iter().map(|machine| &machine.smith_ratio));
    let cap = cap.map(|cap| (cap * &size_scale).floor());

    let mut best: Costs = vec![None; everything + 1];
    best[0] = Some(IBig::ZERO);
    // By machine and set: the part of the set that this machine takes, the rest going to earlier ones.
    let mut takes: Vec<Vec<usize>> = Vec::new();
    for (machine, entry) in instance.machines.iter().enumerate() {
        let whole = |size: &Exact| (size * &size_scale).floor();
        let sizes: Vec<_> = instance.jobs.iter().map(|job| job.sizes[machine].as_ref().map(whole)).collect();
        let alone = costs(&sizes, &(&entry.smith_ratio * &ratio_scale).floor(), cap.as_ref());
        let taken;
        (best, taken) = join(&best, &alone, machine + 1 == instance.machines.len());
        takes.push(taken);
    }

    best[everything].as_ref()?;
    let mut machine_of = vec![0; instance.jobs.len()];
    let mut left = everything;
    for (machine, taken) in takes.iter().enumerate().rev() {
        let set = taken[left];
        (0..machine_of.len()).filter(|job| set >> job & 1 == 1).for_each(|job| machine_of[job] = machine);
        left ^= set;
    }
    Some(Schedule::new(instance, machine_of))
}

/// The least number that makes every value whole.
fn scale<'a>(values: impl Iterator<Item = &'a Exact>) -> Exact {
    values.fold(Exact::ONE, |scale, value| {
        Exact::from_parts((value * &scale).denominator().into(), 1u8.into()) * scale
    })
}

fn costs(sizes: &[Option<IBig>], ratio: &IBig, cap: Option<&IBig>) -> Costs {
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

/// The costs with one more machine, and what it takes of each set. The last must take all that is left.
fn join(earlier: &Costs, alone: &Costs, is_last: bool) -> (Costs, Vec<usize>) {
    let everything = earlier.len() - 1;
    let (mut joined, mut taken): (Costs, _) = (vec![None; earlier.len()], vec![0; earlier.len()]);
    for (done, so_far) in earlier.iter().enumerate() {
        let Some(so_far) = so_far else { continue };
        let free = everything ^ done;
        let smaller = |&set: &usize| (set > 0 && !is_last).then(|| (set - 1) & free);
        for set in std::iter::successors(Some(free), smaller) {
            let Some(cost) = &alone[set] else { continue };
            let total = so_far + cost;
            if joined[done | set].as_ref().is_none_or(|best| total < *best) {
                (joined[done | set], taken[done | set]) = (Some(total), set);
            }
        }
    }
    (joined, taken)
}
