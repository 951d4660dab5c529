//! A document that gives marginals is rounded from the cheapest mix of configurations that has them or, with a
//! tolerance, from one that is proved to be near it.

use minilp::{ComparisonOp, OptimizationDirection, Problem};
use roundsmith::api::Analysis;
use roundsmith::instance::{Job, Machine, link};
use roundsmith::lp::{self, Choice};
use roundsmith::random::Random;
use roundsmith::{Code, Exact, Instance};

use crate::common::generate::Sizes;
use crate::common::{case, check, generate, oracle, solve};

/// With every configuration written out. `None` if the cap allows no mix.
fn cheapest(instance: &Instance, marginals: &[Vec<Exact>]) -> Option<f64> {
    let on_machine = |(machine, shares): (usize, &Vec<Exact>)| {
        let mut problem = Problem::new(OptimizationDirection::Minimize);
        let mut rows = vec![Vec::new(); shares.len() + 1];
        for jobs in oracle::configurations(instance, machine) {
            let weight = problem.add_var(oracle::cost(instance, machine, &jobs).to_f64(), (0.0, 1.0));
            jobs.into_iter().chain([shares.len()]).for_each(|row| rows[row].push((weight, 1.0)));
        }
        problem.add_constraint(rows.pop()?, ComparisonOp::Le, 1.0);
        for (row, share) in rows.into_iter().zip(shares) {
            problem.add_constraint(row, ComparisonOp::Eq, share.to_f64());
        }
        problem.solve().ok().map(|solved| solved.objective())
    };
    marginals.iter().enumerate().map(on_machine).sum()
}

#[test]
fn the_derived_input_is_the_cheapest_mix_with_the_marginals() {
    let mut refused = 0;
    for seed in 0..300 {
        let mut random = Random::new(seed);
        let (machines, jobs) = (2 + random.below(3), 2 + random.below(7));
        let mut bare = generate::restricted(&mut random, generate::Sizes::Whole, machines, jobs, 2);
        let all: Exact = bare.jobs.iter().filter_map(|job| job.uniform_size().cloned()).sum();
        bare.cap = (seed % 2 == 0).then(|| all * Exact::new(3, 5));
        let instance = generate::with_random_shares(&bare, &mut random);
        let marginals = instance.marginals().unwrap();
        match (lp::solve(&instance, Choice::Auto, &mut |_| ()), cheapest(&instance, &marginals)) {
            (Ok(solution), Some(least)) => {
                check::solution(&instance, &solution);
                assert_eq!(check::marginals(&instance, &solution), marginals);
                assert!((solution.value.to_f64() / least - 1.0).abs() < 1e-9, "seed {seed}");
            }
            (Err(error), None) => {
                assert!(error.code == Code::Infeasible && error.message.contains("machine \"M"), "{error}");
                refused += 1;
            }
            (outcome, least) => panic!("seed {seed}: {outcome:?} against {least:?}"),
        }
    }
    assert!((20..150).contains(&refused), "{refused} were refused");
}

fn within(instance: &Instance, tolerance: &Exact) -> roundsmith::Result<lp::Solution> {
    lp::solve_within(instance, Choice::Auto, tolerance, &mut |_| ())
}

/// Puts two machines in front that halve 24 tiny floats, so that the exact solver gives the whole document up.
fn behind_hard_machines(instance: &Instance) -> Instance {
    let (marginals, machines) = (instance.marginals().unwrap(), instance.machines.len());
    let floats = generate::restricted(&mut Random::new(0), Sizes::Float, 2, 24, 2).jobs;
    let tiny = floats.iter().map(|job| {
        let size = job.uniform_size().map(|size| size / Exact::from(100_000));
        [vec![size; 2], vec![None; machines]].concat()
    });
    let own = instance.jobs.iter().map(|job| [vec![None; 2], job.sizes.clone()].concat());
    let jobs = tiny.chain(own).enumerate().map(|(at, sizes)| Job { name: format!("J{at}"), sizes });
    let mut all = Instance {
        cap: instance.cap.clone(),
        ..Instance::new(Machine::numbered(2 + machines), jobs.collect())
    };
    for (machine, own) in all.machines[2..].iter_mut().zip(&instance.machines) {
        machine.smith_ratio = own.smith_ratio.clone();
    }
    generate::with_shares(&all, |machine, job| match (machine.checked_sub(2), job.checked_sub(24)) {
        (None, None) => Exact::new(1, 2),
        (Some(machine), Some(job)) => marginals[machine][job].clone(),
        _ => Exact::ZERO,
    })
}

#[test]
fn with_a_tolerance_the_cheapest_mix_lies_between_the_bound_and_the_value() {
    let (tolerance, mut refused) = (Exact::new(1, 10_000), 0);
    for seed in 0..120 {
        let mut random = Random::new(seed);
        let (machines, jobs) = (2 + random.below(3), 2 + random.below(8));
        let sizes = [Sizes::Few, Sizes::Mixed, Sizes::Float, Sizes::Fractions][random.below(4)];
        let mut bare = generate::restricted(&mut random, sizes, machines, jobs, 3);
        let all: Exact = bare.jobs.iter().filter_map(|job| job.uniform_size().cloned()).sum();
        bare.cap = (seed % 2 == 0).then(|| all * Exact::new(3, 5));
        bare.machines[0].smith_ratio = Exact::new(5, 3);
        bare.jobs[0].sizes[1] = Some(Exact::new(1, 7));
        let small = generate::with_random_shares(&bare, &mut random);
        let instance = behind_hard_machines(&small);
        match (within(&instance, &tolerance), cheapest(&small, &small.marginals().unwrap())) {
            (Ok(solution), Some(least)) => {
                check::solution(&instance, &solution);
                let bounds = solution.prices.expect("the bounded solver ran");
                let bound: Exact = bounds[instance.jobs.len() + 2..].iter().sum();
                let own = solution.configurations.iter().filter(|c| c.machine >= 2);
                let value: Exact = own.map(|c| oracle::cost(&instance, c.machine, &c.jobs) * &c.weight).sum();
                assert!(bound.to_f64() <= least * (1.0 + 1e-9), "seed {seed}");
                assert!(value <= bound * (Exact::ONE + &tolerance), "seed {seed}");
            }
            (Err(error), None) if error.code == Code::Infeasible => refused += 1,
            (outcome, least) => panic!("seed {seed}: {outcome:?} against {least:?}"),
        }
    }
    assert!((5..60).contains(&refused), "{refused} were refused");
}

#[test]
fn with_a_tolerance_large_documents_get_a_simple_mix_with_their_shares() {
    let tolerance = Exact::new(1, 10_000);
    let drawn =
        |sizes, machines, jobs| generate::restricted(&mut Random::new(1), sizes, machines, jobs, machines);
    let even =
        |bare: &Instance| generate::with_shares(bare, |_, _| Exact::new(1, bare.machines.len() as u64));
    let mut huge = drawn(Sizes::Float, 2, 256);
    huge.jobs[0].sizes = vec![Some(1_000_000.into()); 2];
    let mut capped = drawn(Sizes::Float, 4, 40);
    capped.cap = Some(capped.load(0, &Vec::from_iter(0..40)) * Exact::new(1002, 4000));
    let decimals = generate::with_shares(&drawn(Sizes::Float, 2, 60), |machine, job| {
        let share = Exact::new(1 + Random::new(job as u64).below(999_999) as i64, 1_000_000);
        if machine == 0 { share } else { Exact::ONE - share }
    });
    // Each with the most configurations that a machine may have.
    for (instance, most) in [
        (even(&drawn(Sizes::Float, 2, 24)), 2),
        (even(&drawn(Sizes::Float, 3, 60)), 3),
        (even(&drawn(Sizes::Whole, 2, 256)), 2),
        (even(&drawn(Sizes::Float, 32, 256)), 32),
        (even(&huge), 2),
        (even(&capped), 41),
        (decimals, 61),
        (generate::with_random_shares(&drawn(Sizes::Float, 3, 256), &mut Random::new(2)), 60),
    ] {
        let solution = within(&instance, &tolerance).unwrap();
        check::solution(&instance, &solution);
        assert!(solution.value <= check::mix_bound(&solution).unwrap() * (Exact::ONE + &tolerance));
        let on_one = solution.configurations.chunk_by(|a, b| a.machine == b.machine).map(<[_]>::len).max();
        assert!(on_one <= Some(most), "{on_one:?} configurations, not {most}");
    }
}

#[test]
fn a_tolerance_changes_no_mix_that_is_quick_to_find() {
    for (sizes, machines, jobs) in [(Sizes::Float, 2, 17), (Sizes::Float, 8, 30), (Sizes::Whole, 2, 80)] {
        let bare = generate::restricted(&mut Random::new(3), sizes, machines, jobs, machines);
        let instance = generate::with_shares(&bare, |_, _| Exact::new(1, machines as u64));
        assert_eq!(within(&instance, &Exact::new(1, 100)).unwrap(), solve(&instance, Choice::Auto));
    }
}

#[test]
fn the_exact_solver_names_the_tolerance_at_its_limit() {
    let bare = generate::restricted(&mut Random::new(0), Sizes::Float, 2, 256, 2);
    let instance = generate::with_shares(&bare, |_, _| Exact::new(1, 2));
    let error = lp::solve(&instance, Choice::Auto, &mut |_| ()).unwrap_err();
    assert!(error.code == Code::Limit && error.message.contains("`tolerance`"), "{error}");
}

#[test]
fn the_marginals_of_an_optimum_give_its_cost_and_its_buckets() {
    for instance in (0..60).map(|seed| generate::instance(seed, 5, 10)).chain([case("large-10x50").instance])
    {
        let Ok(solved) = Analysis::of(instance.clone(), Choice::Spread) else { continue };
        let marginals = check::marginals(&instance, &solved.solution);
        let derived = generate::with_shares(&instance, |machine, job| marginals[machine][job].clone());
        let derived = Analysis::of(derived, Choice::Auto).unwrap();
        assert_eq!(derived.solution.value, solved.solution.value);
        assert_eq!(derived.rounding.matchings, solved.rounding.matchings);
    }
}

#[test]
fn marginals_survive_json_and_links_and_follow_a_change_of_size() {
    let mut instance =
        generate::with_shares(&Instance::identical(2, [1, 2, 3].map(Exact::from)), |_, _| Exact::new(1, 2));
    assert!(instance.to_json().contains(r#""J3": { "M1": 0.5, "M2": 0.5 }"#));
    assert_eq!(link::decode(&link::encode(&instance).unwrap()).unwrap(), instance);
    let sets = |instance: &Instance| {
        let on_first = solve(instance, Choice::Auto).configurations.into_iter().filter(|c| c.machine == 0);
        on_first.map(|c| c.jobs).collect::<Vec<_>>()
    };
    assert_eq!(sets(&instance), [vec![0, 1], vec![2]]);
    instance.jobs[0].sizes = vec![Some(5.into()); 2];
    assert_eq!(sets(&instance), [vec![0], vec![1, 2]]);
}

#[test]
fn bad_marginals_are_refused_with_the_job() {
    let jobs = r#""machines": 2, "jobs": [3, { "name": "B", "size": 2, "machines": ["M2"] }]"#;
    for (marginals, cause) in [
        (r#"{ "J1": { "M1": 0.33, "M2": 0.66 }, "B": { "M2": 1 } }"#, r#"job "J1" add up to 0.99"#),
        (r#"{ "J1": { "M1": 1 } }"#, r#"job "B" add up to 0,"#),
        (r#"{ "J1": { "M1": 1 }, "B": { "M1": 1 } }"#, r#"Job "B" has a share on machine "M1""#),
        (r#"{ "J1": { "M1": 1.5, "M2": -0.5 } }"#, r#"share of job "J1" on "M1", 1.5"#),
        (r#"{ "J1": { "M3": 1 } }"#, r#"Job "J1" in "marginals" names the unknown machine "M3""#),
        (r#"{ "C": { "M1": 1 } }"#, r#"unknown job "C""#),
        (r#"{}, "solution": [{ "machine": "M2", "jobs": ["J1", "B"], "weight": 1 }]"#, "has both"),
    ] {
        let error = Instance::from_json(&format!("{{ {jobs}, \"marginals\": {marginals} }}")).unwrap_err();
        assert!(error.code == Code::Invalid && error.message.contains(cause), "{error}");
    }
}
