//! The optimum and the rival methods, against recorded answers and a walk over every schedule.

use roundsmith::api::Analysis;
use roundsmith::compare::{self, Schedule};
use roundsmith::lp::Choice;
use roundsmith::{Exact, Instance, explore};

use crate::common::{Case, cases_with, check, generate, oracle};

fn uncapped(seed: u64, machines: usize, jobs: usize) -> Analysis {
    Analysis::of(Instance { cap: None, ..generate::instance(seed, machines, jobs) }, Choice::Auto).unwrap()
}

#[test]
fn a_case_has_its_recorded_optimum() {
    for Case { name, instance, expect } in cases_with("optimum") {
        let optimum = Analysis::of(instance, Choice::Vertex).unwrap().optimum();
        assert!(optimum.proved, "{name}");
        assert_eq!(optimum.schedule.cost.to_string(), expect["optimum"].as_str().unwrap(), "{name}");
    }
}

#[test]
fn a_case_has_its_recorded_convex_bound() {
    for Case { name, instance, expect } in cases_with("convex") {
        let (found, recorded) = (compare::convex(&instance).value, expect["convex"].as_f64().unwrap());
        assert!((found / recorded - 1.0).abs() < 1e-5, "{name}: {found}, not {recorded}");
    }
}

#[test]
fn the_optimum_and_the_mean_of_independent_rounding_match_a_full_walk() {
    for seed in 0..150 {
        let analysis = uncapped(seed, 4, 7);
        let Analysis { instance, solution, rounding } = &analysis;
        let (all, optimum) = (oracle::every_schedule(instance), analysis.optimum());
        assert!(optimum.proved);
        assert_eq!(Some(&optimum.schedule.cost), all.iter().map(|schedule| &schedule.cost).min());

        let x = check::marginals(instance, solution);
        let weighted = |s: &Schedule| {
            s.machine_of.iter().enumerate().fold(s.cost.clone(), |so_far, (j, &i)| so_far * &x[i][j])
        };
        assert_eq!(compare::independent(instance, rounding), all.iter().map(weighted).sum());
    }
}

#[test]
fn the_bounds_and_the_methods_stand_in_order() {
    for seed in 0..150 {
        let analysis = uncapped(seed, 6, 14);
        let Analysis { instance, solution, rounding } = &analysis;
        let optimum = analysis.optimum();
        assert!(optimum.proved, "seed {seed}");
        assert!(compare::convex(instance).value <= solution.value.to_f64() * (1.0 + 1e-6), "seed {seed}");
        let best = rounding.matchings[rounding.best()].cost.clone();
        let chain = [
            solution.value.clone(),
            optimum.schedule.cost,
            best,
            rounding.expected_cost.clone(),
            analysis.worst_cost(),
        ];
        assert!(chain.is_sorted() && chain[1] <= compare::list_schedule(instance).cost, "seed {seed}");
    }
}

#[test]
fn draws_converge_on_the_exact_means() {
    let Analysis { instance, rounding, .. } =
        Analysis::of(explore::surprise(1).unwrap(), Choice::Auto).unwrap();
    let draws = compare::draws(&instance, &rounding, 3, 40_000);
    let off = |costs: &[f64], exact: &Exact| {
        (costs.iter().sum::<f64>() / costs.len() as f64 / exact.to_f64() - 1.0).abs()
    };
    assert!(off(&draws.buckets, &rounding.expected_cost) < 0.005);
    assert!(off(&draws.independent, &compare::independent(&instance, &rounding)) < 0.005);
}

#[test]
fn a_surprise_is_small_and_fractional_and_has_a_cut() {
    for seed in 0..25 {
        let analysis = Analysis::of(explore::surprise(seed).unwrap(), Choice::Auto).unwrap();
        assert!(analysis.instance.jobs.len() <= 10 && analysis.solution.is_fractional());
        assert!(analysis.rounding.machines.iter().any(|machine| machine.cuts() > 0));
    }
}

#[test]
fn the_edit_offered_for_an_integral_instance_makes_it_fractional() {
    let integral =
        (0..60).map(|seed| uncapped(seed, 4, 8)).filter(|analysis| !analysis.solution.is_fractional());
    let edits: Vec<_> =
        integral.filter_map(|analysis| explore::nearest_fractional(&analysis.instance)).collect();
    assert!(edits.len() >= 15, "only {} edits", edits.len());
    for edit in edits {
        assert!(
            Analysis::of(edit.instance, Choice::Auto).unwrap().solution.is_fractional(),
            "{}",
            edit.description
        );
    }
}
