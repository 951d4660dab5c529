//! The bounded solver against the exact one, on instances that the public functions would solve exactly.

use dashu_int::IBig;

use super::*;
use crate::Exact;
use crate::lp::certificate::Certificate;
use crate::lp::model::objective::Objective;
use crate::lp::numerics::number::Fractions;
use crate::lp::pricing::{Knapsack, best_profit};
use crate::lp::solve as solve_exactly;
use crate::random::Random;

/// A small instance. The seed also chooses the kind of sizes, the kind of machines, and whether there is a cap.
fn instance(seed: u64) -> Instance {
    let random = &mut Random::new(seed);
    let (machines, jobs) = (1 + random.below(5), 1 + random.below(18));
    let mut size = || {
        let millionths = match seed % 5 {
            0 => 1_000_000 * (1 + random.below(4)),
            1 => 1_000_000 + random.below(99_000_000),
            2 => 90_000_000 + random.below(10_000_000),
            3 => [10, 17, 31][random.below(3)] * 1_000_000 + random.below(10_000),
            _ => 10f64.powf(15.0 * random.unit()) as usize,
        };
        Exact::new(millionths as i64, 1_000_000)
    };
    let mut instance = Instance::identical(machines, (0..jobs).map(|_| size()).collect::<Vec<_>>());
    let total: Exact = instance.jobs.iter().flat_map(|job| &job.sizes[0]).sum();
    for (job, machine) in (0..jobs).flat_map(|job| (1..machines).map(move |machine| (job, machine))) {
        match seed / 5 % 4 {
            1 if (job + machine) % 3 == 0 => instance.jobs[job].sizes[machine] = None,
            2 => instance.jobs[job].sizes[machine] = Some(size()),
            3 => instance.machines[machine].smith_ratio = Exact::new(3 + machine as i64, 3),
            _ => {}
        }
    }
    instance.cap =
        seed.is_multiple_of(3).then(|| total * Exact::new(20 + (seed % 7) as i64, 20 * machines as u64));
    instance
}

/// Checks the duals with the exact knapsack, which uses none of the relaxations.
fn duals_are_feasible(instance: &Instance, solution: &Solution) -> bool {
    let Certificate::Bounded { job_duals, machine_duals } = solution.certificate(instance) else {
        return false;
    };
    let classes = Classes::singletons(instance);
    let all = || job_duals.iter().chain(machine_duals);
    let denominator = Exact::common_denominator(all());
    let numerators: Vec<IBig> = all().map(|dual| dual.over(&denominator) * &classes.cost_unit).collect();
    let (costs, duals) =
        (Objective::cost(&classes).exact, Fractions { numerators, denominator: denominator.into() });
    (0..instance.machines.len()).all(|machine| {
        let best = best_profit(
            &classes,
            &costs,
            machine,
            &duals,
            &mut Knapsack::new(),
            &mut Effort::new(&mut |_| ()),
        );
        best.unwrap() == -&duals.numerators[classes.jobs + machine]
    })
}

#[test]
fn the_optimum_lies_between_a_proved_bound_and_a_value_within_the_tolerance() {
    let seeds = std::env::var("BOUNDS").map_or(240, |count| count.parse().unwrap());
    for seed in 0..seeds {
        let (instance, choice) = (instance(seed), [Choice::Auto, Choice::Vertex][seed as usize / 20 % 2]);
        let tolerance = Exact::new(1, [100, 10_000, 1_000_000][seed as usize / 40 % 3]);
        let goal = BoundGoal { tolerance: tolerance.to_f64(), max_effort: 1_000_000_000 };
        let bounded =
            solve(&instance, &Classes::merging_twins(&instance), choice, goal, &mut Effort::new(&mut |_| ()));
        match (bounded, solve_exactly(&instance, Choice::Vertex, &mut |_| ())) {
            (Ok(bounded), Ok(optimum)) => {
                let bound = bounded.bound(&instance).unwrap();
                assert!(bound <= optimum.value && optimum.value <= bounded.value, "seed {seed}");
                assert!(bounded.value <= (Exact::ONE + tolerance) * bound, "seed {seed}");
                assert!(duals_are_feasible(&instance, &bounded), "seed {seed}");
            }
            (bounded, optimum) => {
                assert_eq!(bounded.err().map(|e| e.code), optimum.err().map(|e| e.code), "seed {seed}")
            }
        }
    }
}
