//! The instances of Lemma 4.10: a few large jobs and many of size 1, on identical machines.

use serde::{Deserialize, Serialize};

use crate::api::Analysis;
use crate::instance::{examples, limits};
use crate::{Exact, Instance};

/// The largest size that the search for the nearest instance tries.
const LARGEST: usize = 999;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct TwoSizes {
    pub machines: usize,
    /// How many large jobs there are: at least one, and fewer than machines.
    pub large: usize,
    /// Of a large job, γ.
    pub size: usize,
    /// How many small jobs there are for each machine that has no large one, D. At most `size`.
    pub depth: usize,
}

/// A schedule, as the number of small jobs on each machine. The first machines have the large jobs.
pub type SmallCounts = Vec<usize>;

impl TwoSizes {
    pub fn small(self) -> usize {
        (self.machines - self.large) * self.depth
    }

    /// Its point (t, λ/γ) on the map.
    pub fn point(self) -> [f64; 2] {
        [self.large as f64, self.small() as f64 / self.size as f64].map(|total| total / self.machines as f64)
    }

    pub fn instance(self) -> Instance {
        examples::small_then_large(self.machines, self.small(), self.large, self.size)
    }

    /// The instance within the limits that is nearest to a point (t, λ/γ). The pair at that point has infinitely
    /// small jobs, so the size of a small job over a large one counts as a third coordinate.
    pub fn nearest([t, r]: [f64; 2]) -> Self {
        let distance = |member: &Self| {
            let [own_t, own_r] = member.point();
            (own_t - t).powi(2) + (own_r - r).powi(2) + (member.size as f64).powi(-2)
        };
        let mut best = Self { machines: 2, large: 1, size: 2, depth: 1 };
        for machines in 2..=limits::MACHINES {
            let under = (t * machines as f64) as usize;
            for large in [under, under + 1].map(|large| large.clamp(1, machines - 1)) {
                for depth in 1..=(limits::JOBS - large) / (machines - large) {
                    let lambda = ((machines - large) * depth) as f64 / machines as f64;
                    // Along λ/γ and 1/γ together, this size is the nearest.
                    let size = (((lambda * lambda + 1.0) / (lambda * r)).round() as usize)
                        .clamp(depth.max(2), LARGEST);
                    let member = Self { machines, large, size, depth };
                    if distance(&member) < distance(&best) {
                        best = member;
                    }
                }
            }
        }
        best
    }

    /// The member that `analysis` is about, if its solution is optimal and gives all machines equal shares.
    pub fn of(analysis: &Analysis) -> Option<Self> {
        let Instance { machines, jobs, .. } = &analysis.instance;
        let whole =
            |job: &crate::instance::Job| job.uniform_size()?.to_small_integer().map(|size| size as usize);
        let sizes: Vec<usize> = jobs.iter().map(whole).collect::<Option<_>>()?;
        let size = *sizes.iter().max()?;
        let large = sizes.iter().filter(|&&other| other == size).count();
        let depth = (sizes.len() - large).checked_div(machines.len().checked_sub(large)?)?;
        let member = Self { machines: machines.len(), large, size, depth };
        let share = Exact::new(1, machines.len() as u64);
        let has_all = |own: &crate::rounding::MachineRounding| {
            own.marginals.len() == jobs.len() && own.marginals.iter().all(|x| x.share == share)
        };
        let fits = (1..=size).contains(&depth)
            && sizes.iter().filter(|&&size| size == 1).count() == member.small()
            && large + member.small() == jobs.len()
            && machines.iter().all(|machine| machine.smith_ratio == Exact::ONE)
            && analysis.rounding.machines.iter().all(has_all)
            && analysis.solution.value == member.cost(&member.optimal());
        fits.then_some(member)
    }

    /// The large jobs alone, and the small ones level.
    pub fn optimal(self) -> SmallCounts {
        (0..self.machines).map(|machine| if machine < self.large { 0 } else { self.depth }).collect()
    }

    /// How many full buckets a machine has when all machines have equal shares: t + λ, rounded down.
    pub fn full_buckets(self) -> usize {
        (self.large + self.small()) / self.machines
    }

    /// The cheapest and the costliest schedule that a matching of those buckets can be. Each machine gets a job from each
    /// full bucket, and the jobs that are left over go to the lightest machines, or to the heaviest.
    pub fn matchings(self) -> [SmallCounts; 2] {
        let left_over = (self.large + self.small()) % self.machines;
        [self.machines - left_over..self.machines, 0..left_over].map(|takers| {
            let count = |machine| {
                self.full_buckets() + usize::from(takers.contains(&machine))
                    - usize::from(machine < self.large)
            };
            (0..self.machines).map(count).collect()
        })
    }

    /// The size under a machine's small jobs.
    pub fn floor(self, machine: usize) -> usize {
        if machine < self.large { self.size } else { 0 }
    }

    pub fn cost(self, schedule: &SmallCounts) -> Exact {
        let twice = |(machine, &small): (usize, &usize)| {
            let [large, small] = [self.floor(machine), small].map(|count| Exact::from(count as i64));
            (&large + &small).square() + large.square() + small
        };
        schedule.iter().enumerate().map(twice).sum::<Exact>().half()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lp::Choice;
    use crate::proof::PEAK;

    #[test]
    fn the_nearest_instance_is_within_the_limits_and_its_closed_forms_are_the_solvers() {
        let grid =
            [0.001, 0.1, 0.25, 0.4, 0.5, 0.7, 0.999].map(|t| [0.001, 0.1, 0.3, 0.6, 2.0].map(|r| [t, r]));
        for &point in grid.as_flattened().iter().chain([&PEAK]) {
            let member = TwoSizes::nearest(point);
            let instance = Instance::from_json(&member.instance().to_json()).unwrap();
            let analysis = Analysis::of(instance, Choice::Auto).unwrap();
            assert_eq!(TwoSizes::of(&analysis), Some(member));
            let [cheapest, costliest] = member.matchings().map(|schedule| member.cost(&schedule));
            let costs = cheapest..=costliest;
            assert!(
                analysis.rounding.matchings.iter().all(|matching| costs.contains(&matching.cost)),
                "{member:?}"
            );
        }
        let [t, r] = TwoSizes::nearest(PEAK).point();
        assert!((t - PEAK[0]).abs() < 0.05 && (r - PEAK[1]).abs() < 0.01);
    }
}
