//! An experiment: many random instances of one shape, each solved by every method.

use serde::{Deserialize, Serialize};

use super::generated::{lettered, on_random_machines};
use crate::api::Analysis;
use crate::random::Random;
use crate::{Error, Exact, Instance, Result, compare};

/// The shape and the seed of an experiment's instances. The caller has checked them against the limits of a document.
#[derive(Clone, Copy, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct ExperimentPlan {
    pub machines: usize,
    pub jobs: usize,
    /// On how many machines each job can run.
    pub reach: usize,
    /// The least and the greatest. Sizes are whole, and uniformly distributed.
    pub sizes: [usize; 2],
    pub seed: u32,
}

/// What each method costs on one instance. It serialises to an entry of the library's `experiment`, less its document.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Trial {
    lp: Exact,
    optimum: Exact,
    expected: Exact,
    best_drawn: Exact,
    cheapest_matching: Exact,
    independent: Exact,
    list_scheduling: Exact,
    fractional: bool,
    optimum_proved: bool,
    cheapest_matching_proved: bool,
}

impl ExperimentPlan {
    /// It depends on the plan and `index` alone, so instances can be made in any order.
    pub fn instance(&self, index: u32) -> Instance {
        let (random, [least, most]) = (&mut Random::stream(self.seed, index), self.sizes);
        let job =
            |_| on_random_machines(least + random.below(most - least + 1), self.reach, self.machines, random);
        lettered(self.machines, (0..self.jobs).map(job).collect())
    }

    pub fn trial(&self, index: u32) -> Result<(Instance, Trial)> {
        let analysis = Analysis::exactly(self.instance(index)).map_err(|error| Error {
            message: format!("Instance {}: {}", index + 1, error.message),
            ..error
        })?;
        let (optimum, cheapest) = (analysis.optimum(), analysis.cheapest_matching());
        let Analysis { instance, solution, rounding } = analysis;
        let trial = Trial {
            fractional: solution.is_fractional(),
            lp: solution.value,
            optimum: optimum.schedule.cost,
            best_drawn: rounding.matchings[rounding.best()].cost.clone(),
            cheapest_matching: cheapest.cost,
            independent: compare::independent(&instance, &rounding),
            list_scheduling: compare::list_schedule(&instance).cost,
            expected: rounding.expected_cost,
            optimum_proved: optimum.proved,
            cheapest_matching_proved: cheapest.proved,
        };
        Ok((instance, trial))
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    const PLAN: ExperimentPlan = ExperimentPlan { machines: 4, jobs: 8, reach: 2, sizes: [3, 6], seed: 1 };

    #[test]
    fn instances_have_the_plans_shape_and_use_its_whole_range() {
        let instances = Vec::from_iter((0..40).map(|index| PLAN.instance(index)));
        let jobs = || instances.iter().flat_map(|instance| &instance.jobs);
        assert_eq!(jobs().count(), 40 * 8);
        assert!(jobs().all(|job| job.sizes.len() == 4 && job.sizes.iter().flatten().count() == 2));
        let sizes = BTreeSet::from_iter(jobs().map(|job| job.uniform_size().unwrap().to_string()));
        assert_eq!(Vec::from_iter(sizes), ["3", "4", "5", "6"]);
    }

    #[test]
    fn neighbouring_seeds_share_no_instance() {
        let all = (0..3).flat_map(|seed| (0..30).map(move |at| ExperimentPlan { seed, ..PLAN }.instance(at)));
        assert_eq!(BTreeSet::from_iter(all.map(|instance| instance.to_json())).len(), 90);
    }

    #[test]
    fn the_costs_of_a_trial_stand_in_order() {
        let trials = Vec::from_iter((0..100).map(|index| PLAN.trial(index).unwrap().1));
        for it in &trials {
            assert!(
                [&it.lp, &it.optimum, &it.cheapest_matching, &it.best_drawn, &it.expected, &it.independent]
                    .is_sorted()
            );
            assert!(
                it.optimum_proved && it.cheapest_matching_proved && (it.fractional || it.lp == it.expected)
            );
        }
        assert!(trials.iter().any(|it| it.cheapest_matching < it.best_drawn));
    }
}
