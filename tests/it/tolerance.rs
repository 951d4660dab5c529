//! The LP to within a tolerance. The soak test and `src/lp/bounded/tests.rs` compare it with exact optima.

use roundsmith::api::Analysis;
use roundsmith::lp::{self, Choice};
use roundsmith::random::Random;
use roundsmith::{Code, Exact, Instance, Result};

use crate::common::generate::{Sizes, restricted};
use crate::common::{check, example, oracle};

fn within(instance: &Instance, choice: Choice) -> Result<Analysis> {
    Analysis::within(instance.clone(), choice, &Exact::new(1, 10_000), &mut |_| ())
}

fn checked(instance: &Instance, choice: Choice) -> Analysis {
    let analysis = within(instance, choice).unwrap();
    check::solution(instance, &analysis.solution);
    let bound = analysis.bound().unwrap();
    assert!(bound < analysis.solution.value && analysis.solution.value <= bound * Exact::new(10_001, 10_000));
    analysis
}

#[test]
fn ordinary_instances_past_the_exact_solver_get_a_bound_and_few_matchings() {
    let shapes = [
        (Sizes::Float, 3, 30),
        (Sizes::SixDecimals, 5, 40),
        (Sizes::Float, 8, 60),
        (Sizes::Benchmark, 5, 100),
        (Sizes::Benchmark, 8, 60),
    ];
    for ((sizes, machines, jobs), seed) in shapes.into_iter().zip(0..) {
        for reach in [3, machines] {
            let instance = restricted(&mut Random::new(seed), sizes, machines, jobs, reach);
            checked(&instance, Choice::Vertex);
            let Analysis { solution, rounding, .. } = checked(&instance, Choice::Auto);
            let denominator = Exact::common_denominator(solution.configurations.iter().map(|c| &c.weight));
            assert!(
                denominator <= 24u8.into() && rounding.matchings.len() <= 24,
                "{sizes:?} on {reach}: {denominator}"
            );
        }
    }
}

#[test]
fn a_bound_holds_against_every_subset_of_30_jobs() {
    for (sizes, seed) in [Sizes::Float, Sizes::SixDecimals, Sizes::Benchmark].into_iter().zip(0..) {
        let mut instance = restricted(&mut Random::new(seed), sizes, 4, oracle::MOST_JOBS_BY_HALVES, 4);
        instance.machines[0].smith_ratio = 2.into();
        let mean = instance.load(0, &Vec::from_iter(0..instance.jobs.len())) / Exact::from(4);
        // `checked` requires a bound short of the value, and checks each machine's dual by meeting in the middle.
        let free = checked(&instance, Choice::Auto).solution.value;
        instance.cap = Some(mean * Exact::new(11, 10));
        assert!(
            checked(&instance, Choice::Auto).bound().unwrap() > free,
            "the cap does not bind for {sizes:?}"
        );
    }
}

#[test]
fn an_infeasible_cap_is_refused_when_one_tiny_job_gives_the_sizes_many_digits() {
    let sizes = (0..40).map(|i| 10.0 * (f64::from(i) + 2.5).sqrt()).chain([std::f64::consts::PI / 1e4]);
    let document = serde_json::json!({ "machines": 4, "jobs": Vec::from_iter(sizes), "makespanCap": 800 });
    let mut instance = Instance::from_json(&document.to_string()).unwrap();
    instance.jobs[..40].iter_mut().for_each(|job| job.sizes[2..].fill(None));
    assert!(instance.load(0, &Vec::from_iter(0..40)) > Exact::from(2 * 800));
    assert_eq!(within(&instance, Choice::Auto).unwrap_err().code, Code::Infeasible);
}

#[test]
fn an_optimum_that_comes_at_once_is_the_one_without_a_tolerance() {
    for id in ["tour", "gap", "tight", "makespan"] {
        let exact = example(id, None);
        let near = within(&exact.instance, Choice::Auto).unwrap();
        assert_eq!((near.bound(), &near), (Some(exact.solution.value.clone()), &exact));
    }
    assert_eq!(within(&example("figure-1", None).instance, Choice::Auto).unwrap().bound(), None);
}

#[test]
fn a_cap_is_kept_and_an_infeasible_one_is_refused_with_one_that_fits() {
    let mut instance = restricted(&mut Random::new(1), Sizes::Float, 4, 40, 4);
    instance.machines[0].smith_ratio = 3.into();
    let mean = instance.load(0, &Vec::from_iter(0..40)) / Exact::from(4);
    let free = checked(&instance, Choice::Auto).solution.value;
    instance.cap = Some(&mean * Exact::new(1001, 1000));
    assert!(checked(&instance, Choice::Auto).bound().unwrap() > free);

    // More jobs need one machine than fit on it.
    instance.jobs.iter_mut().take(14).for_each(|job| job.sizes[1..].fill(None));
    let refusal = within(&instance, Choice::Auto).unwrap_err();
    assert_eq!(refusal.code, Code::Infeasible);
    let offered = refusal
        .message
        .split(". ")
        .nth(1)
        .unwrap()
        .split([' ', ':'])
        .find_map(|word| roundsmith::instance::parse_size(word).ok());
    instance.cap = Some(offered.unwrap());
    check::solution(&instance, &within(&instance, Choice::Auto).unwrap().solution);
}

#[test]
fn a_best_schedule_is_not_called_proved_for_beating_a_solution_that_is_not_optimal() {
    let analysis = checked(&restricted(&mut Random::new(2), Sizes::Float, 8, 60, 8), Choice::Auto);
    let optimum = analysis.optimum();
    assert!(optimum.schedule.cost <= analysis.solution.value && !optimum.proved);
}

#[test]
fn a_tolerance_of_zero_asks_for_the_optimum_and_a_negative_one_is_refused() {
    let exact = example("tour", None);
    let solve =
        |tolerance: i64| lp::solve_within(&exact.instance, Choice::Auto, &tolerance.into(), &mut |_| ());
    assert_eq!(solve(0).unwrap(), exact.solution);
    assert_eq!(solve(-1).unwrap_err().code, Code::Invalid);
}
