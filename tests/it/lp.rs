//! The Configuration-LP against recorded answers and a naive oracle.

use std::collections::BTreeSet;

use roundsmith::lp::{self, Choice, Origin};
use roundsmith::random::Random;
use roundsmith::{Code, Exact, Instance};

use crate::common::generate::{self, Sizes};
use crate::common::{Case, case, cases, cases_with, check, oracle, solve};

const CHOICES: [Choice; 3] = [Choice::Vertex, Choice::Spread, Choice::Auto];

fn feasible(seeds: std::ops::Range<u64>, machines: usize, jobs: usize) -> impl Iterator<Item = Instance> {
    let instances = seeds.map(move |seed| generate::instance(seed, machines, jobs));
    instances
        .filter(|instance| instance.cap.as_ref().is_none_or(|cap| lp::least_cap(instance).unwrap() <= *cap))
}

#[test]
fn every_case_has_its_recorded_value() {
    for case in cases() {
        for choice in CHOICES {
            if let Some(code) = case.expect["error"].as_str() {
                assert_eq!(lp::solve(&case.instance, choice, &mut |_| ()).unwrap_err().code.name(), code);
                continue;
            }
            let solution = solve(&case.instance, choice);
            check::solution(&case.instance, &solution);
            if let Some(value) = case.expect["lp"].as_str() {
                assert_eq!(solution.value.to_string(), value, "{}", case.name);
            }
        }
    }
}

#[test]
fn the_spread_of_a_case_uses_just_the_recorded_pairs() {
    for Case { name, instance, expect } in cases_with("possible") {
        let recorded: BTreeSet<[String; 2]> = serde_json::from_value(expect["possible"].clone()).unwrap();
        let mut used = BTreeSet::new();
        for configuration in solve(&instance, Choice::Spread).configurations {
            let machine = &instance.machines[configuration.machine].name;
            used.extend(
                configuration.jobs.iter().map(|&job| [machine.clone(), instance.jobs[job].name.clone()]),
            );
        }
        assert_eq!(used, recorded, "{name}");
    }
}

#[test]
fn prices_prove_the_value_against_every_subset() {
    for instance in feasible(0..300, 5, 8) {
        let solution = solve(&instance, Choice::Vertex);
        check::solution(&instance, &solution);
        let prices = solution.prices.unwrap();
        let best = |machine| {
            let sets = oracle::configurations(&instance, machine);
            sets.iter().map(|jobs| oracle::surplus(&instance, &prices, machine, jobs)).max().unwrap()
        };
        let bound = prices.iter().sum::<Exact>() - (0..instance.machines.len()).map(best).sum::<Exact>();
        assert_eq!(bound, solution.value, "{}", instance.to_json());
    }
}

#[test]
fn meeting_in_the_middle_finds_the_best_of_all_subsets() {
    let mut capped = 0;
    for seed in 0..300 {
        let (instance, random) = (generate::instance(seed, 2, 10), &mut Random::new(!seed));
        for machine in 0..instance.machines.len() {
            // Prices near the jobs' marginal costs at some load make many sets nearly as good as the best.
            let jobs = Vec::from_iter((0..instance.jobs.len()).filter(|&job| instance.can_run(machine, job)));
            let load = instance.load(machine, &jobs) * Exact::new(random.below(10) as i64, 10);
            let mut prices = vec![Exact::ONE; instance.jobs.len()];
            for &job in &jobs {
                let size = instance.size(machine, job);
                let noise = if random.below(10) == 0 { -1 } else { 90 + random.below(20) as i64 };
                prices[job] = size
                    * (&load + size.half())
                    * &instance.machines[machine].smith_ratio
                    * Exact::new(noise, 97);
            }
            let naive = |instance: &Instance| {
                let sets = oracle::configurations(instance, machine);
                sets.iter().map(|jobs| oracle::surplus(instance, &prices, machine, jobs)).max().unwrap()
            };
            let best = [None, Some(load.half())].map(|cap| {
                let instance = Instance { cap, ..instance.clone() };
                let best = naive(&instance);
                assert_eq!(oracle::best_surplus_by_halves(&instance, &prices, machine), best, "seed {seed}");
                best
            });
            capped += usize::from(best[1].is_positive() && best[1] < best[0]);
        }
    }
    assert!(capped >= 100, "the cap changed the best set only {capped} times");
}

#[test]
fn prices_prove_the_value_against_every_subset_of_30_jobs() {
    for (sizes, seed) in [Sizes::Whole, Sizes::Mixed, Sizes::Decimal].into_iter().zip(0..) {
        let mut instance = generate::restricted(&mut Random::new(seed), sizes, 3, 30, 3);
        instance.machines[0].smith_ratio = 2.into();
        let mean = instance.load(0, &Vec::from_iter(0..30)) / Exact::from(3);
        let [free, capped] = [None, Some(mean * Exact::new(21, 20))].map(|cap| {
            let instance = Instance { cap, ..instance.clone() };
            let solution = solve(&instance, Choice::Vertex);
            let prices = solution.prices.unwrap();
            let surplus: Exact = (0..3).map(|i| oracle::best_surplus_by_halves(&instance, &prices, i)).sum();
            assert_eq!(prices.iter().sum::<Exact>() - surplus, solution.value, "{}", instance.to_json());
            solution.value
        });
        assert!(free < capped, "the cap does not bind for {sizes:?}");
    }
}

#[test]
fn the_value_is_that_of_the_written_out_lp() {
    for seed in 0..60 {
        let instance =
            generate::restricted(&mut Random::new(seed), Sizes::Mixed, 4, 8, 2 + seed as usize % 3);
        let cost = |(machine, jobs): &oracle::Column| oracle::cost(&instance, *machine, jobs).to_f64();
        let expected = oracle::minimise(&instance, &oracle::columns(&instance), cost).unwrap();
        assert!((solve(&instance, Choice::Vertex).value.to_f64() - expected).abs() < 1e-6, "seed {seed}");
    }
}

#[test]
fn every_kind_of_size_is_proved_on_larger_instances() {
    for sizes in Sizes::ALL {
        for seed in 0..3 {
            let instance = generate::restricted(&mut Random::new(seed), sizes, 7, 26, 3);
            check::solution(&instance, &solve(&instance, Choice::Vertex));
            check::solution(&instance, &solve(&instance, Choice::Spread));
        }
    }
}

#[test]
fn the_spread_uses_every_pair_that_an_optimum_can() {
    for instance in feasible(300..600, 5, 8) {
        let solution = solve(&instance, Choice::Spread);
        check::solution(&instance, &solution);
        assert!(solution.uses_every_optimal_pair);

        // The optimal solutions are the feasible ones made of configurations with the best surplus.
        let prices = solution.prices.as_ref().unwrap();
        let best: Vec<_> =
            (0..instance.machines.len()).map(|i| oracle::best_surplus(&instance, prices, i)).collect();
        let mut tight = oracle::columns(&instance);
        tight.retain(|(machine, jobs)| oracle::surplus(&instance, prices, *machine, jobs) == best[*machine]);
        let x = check::marginals(&instance, &solution);
        let unused =
            |(machine, jobs): &oracle::Column| jobs.iter().filter(|&&j| x[*machine][j].is_zero()).count();
        let missed = -oracle::minimise(&instance, &tight, |column| -(unused(column) as f64)).unwrap();
        assert!(missed < 1e-7, "{}", instance.to_json());
    }
}

#[test]
fn auto_is_the_vertex_if_that_is_fractional_and_else_the_spread() {
    for instance in feasible(600..800, 5, 10) {
        let [vertex, spread, auto] = CHOICES.map(|choice| solve(&instance, choice));
        assert_eq!((vertex.origin, spread.origin), (Origin::Vertex, Origin::Spread));
        assert_eq!(auto, if vertex.is_fractional() { vertex } else { spread });
    }
}

#[test]
fn the_generator_makes_hard_cases() {
    let (mut vertices, mut spreads, mut raised) = (0, 0, 0);
    for instance in feasible(0..300, 5, 8) {
        let vertex = solve(&instance, Choice::Vertex);
        vertices += usize::from(vertex.is_fractional());
        spreads += usize::from(solve(&instance, Choice::Spread).is_fractional());
        raised +=
            usize::from(solve(&Instance { cap: None, ..instance }, Choice::Vertex).value < vertex.value);
    }
    assert!(vertices >= 20 && spreads >= 100 && raised >= 3, "{vertices}, {spreads}, {raised}");
}

#[test]
fn the_least_cap_is_feasible_and_nothing_below_it_is() {
    for seed in 0..120 {
        let instance = generate::instance(seed, 4, 7);
        let least = lp::least_cap(&instance).unwrap();
        let capped = |cap: Exact| Instance { cap: Some(cap), ..instance.clone() };
        let (at, below) = (capped(least.clone()), capped(&least - Exact::new(1, 1 << 60)));
        assert!(oracle::feasible(&at) && !oracle::feasible(&below), "seed {seed}");
        check::solution(&at, &solve(&at, Choice::Auto));
        assert_eq!(lp::solve(&below, Choice::Auto, &mut |_| ()).unwrap_err().code, Code::Infeasible);
    }
}

#[test]
fn an_infeasible_cap_is_refused_with_the_least_feasible_one() {
    let instance =
        Instance::from_json(r#"{"machines": 2, "jobs": [1.5, 1.25, 1], "makespanCap": 2}"#).unwrap();
    let error = lp::solve(&instance, Choice::Auto, &mut |_| ()).unwrap_err();
    assert_eq!(error.code, Code::Infeasible);
    assert!(error.message.contains("The least feasible cap is 2.25:"), "{error}");
}

#[test]
fn a_given_solution_is_passed_through() {
    let instance = case("edge-given-solution").instance;
    let solution = solve(&instance, Choice::Spread);
    assert_eq!((solution.origin, &solution.prices), (Origin::Given, &None));
    let given = instance.given.unwrap();
    assert!(given.iter().all(|c| c.jobs.is_empty() || solution.configurations.contains(c)));
}

#[test]
fn a_long_solve_reports_rising_progress() {
    let instance = generate::restricted(&mut Random::new(1), Sizes::Whole, 24, 150, 4);
    let mut fractions = Vec::new();
    lp::solve(&instance, Choice::Vertex, &mut |progress| fractions.push(progress.fraction)).unwrap();
    assert!(fractions.len() >= 2 && fractions.is_sorted(), "{fractions:?}");
    assert!(fractions[0] >= 0.0 && fractions[0] < fractions[fractions.len() - 1]);
    assert!(fractions[fractions.len() - 1] <= 1.0);
}
