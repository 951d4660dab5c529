//! A document that gives marginals is rounded from the cheapest mix of configurations that has them.

use minilp::{ComparisonOp, OptimizationDirection, Problem};
use roundsmith::api::Analysis;
use roundsmith::instance::link;
use roundsmith::lp::{self, Choice};
use roundsmith::random::Random;
use roundsmith::{Code, Exact, Instance};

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
