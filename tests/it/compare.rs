//! The optimum and the rival methods, against recorded answers and a walk over every schedule.

use roundsmith::api::Analysis;
use roundsmith::compare::{self, Schedule};
use roundsmith::instance::Job;
use roundsmith::lp::Choice;
use roundsmith::random::Random;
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

/// The cost of every matching that uses each full bucket and each job that is wholly covered, and its jobs' machines.
fn every_matching(Analysis { instance, rounding, .. }: &Analysis) -> Vec<(Exact, Vec<Option<usize>>)> {
    let mut matchings = vec![vec![None; instance.jobs.len()]];
    let mut covered = vec![Exact::ZERO; instance.jobs.len()];
    for (machine, own) in rounding.machines.iter().enumerate() {
        for bucket in &own.buckets {
            bucket.iter().for_each(|it| covered[it.job] += &it.share);
            let is_full = bucket.iter().map(|it| &it.share).sum::<Exact>() == Exact::ONE;
            let mut longer = if is_full { Vec::new() } else { matchings.clone() };
            for matching in &matchings {
                for share in bucket.iter().filter(|it| matching[it.job].is_none()) {
                    longer.push(matching.clone());
                    longer.last_mut().unwrap()[share.job] = Some(machine);
                }
            }
            longer.sort();
            longer.dedup();
            matchings = longer;
        }
    }
    matchings.retain(|matching| matching.iter().zip(&covered).all(|(on, x)| on.is_some() || *x < Exact::ONE));
    let cost = |matching: &[Option<usize>]| {
        let jobs_on =
            |machine| Vec::from_iter((0..matching.len()).filter(|&job| matching[job] == Some(machine)));
        (0..instance.machines.len()).map(|machine| oracle::cost(instance, machine, &jobs_on(machine))).sum()
    };
    matchings.into_iter().map(|matching| (cost(&matching), matching)).collect()
}

#[test]
fn the_cheapest_matching_is_that_of_a_walk_over_every_matching() {
    let (mut cheaper, mut most) = (0, 0);
    for seed in 0..700 {
        let instance = match seed % 5 {
            0 => generate::one_machine(seed),
            1 => generate::with_given_solution(seed, 4, 8),
            2 => generate::with_random_shares(
                &Instance { cap: None, ..generate::instance(seed, 4, 7) },
                &mut Random::new(seed),
            ),
            _ => generate::instance(seed, 5, 8),
        };
        let Ok(analysis) = Analysis::of(instance, Choice::Auto) else { continue };
        let (all, Instance { jobs, .. }) = (every_matching(&analysis), &analysis.instance);
        let found = &serde_json::to_value(analysis.comparison()).unwrap()["cheapestMatching"];
        let least = all.iter().map(|matching| &matching.0).min().unwrap();
        assert_eq!(
            (found["cost"].as_str(), found["proved"].as_bool()),
            (Some(&*least.to_string()), Some(true)),
            "seed {seed}"
        );
        let machine_of =
            |job: &Job| Some(analysis.machine(found["assignment"][&job.name].as_str()?).unwrap());
        assert!(all.contains(&(least.clone(), jobs.iter().map(machine_of).collect())), "seed {seed}");
        cheaper += usize::from(analysis.rounding.matchings.iter().all(|peeled| *least < peeled.cost));
        most = most.max(all.len());
    }
    assert!(
        cheaper >= 100 && most >= 500,
        "{cheaper} beat every peeled matching, and the most matchings are {most}"
    );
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
