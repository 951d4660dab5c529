//! The paper's known values, through the built-in examples and the real solver.

use roundsmith::api::Analysis;
use roundsmith::lp::{self, Choice};
use roundsmith::{Code, Exact, Instance, compare, proof};

use crate::common::example;

#[test]
fn the_gap_is_26_over_24() {
    let gap = example("gap", None);
    assert_eq!((gap.solution.value.clone(), gap.optimum().schedule.cost), (24.into(), 26.into()));
    for (index, machine) in gap.rounding.machines.iter().enumerate() {
        assert_eq!(machine.input_cost, 6.into());
        assert_eq!(proof::worst_cost(&gap.instance, index, machine), 7.into());
    }
}

#[test]
fn the_tight_family_climbs_and_list_scheduling_keeps_pace() {
    for (machines, lp, worst) in [(3, 37, 44), (7, 428, 513), (10, 1252, 1504)] {
        let tight = example("tight", Some(machines));
        let optimum = tight.optimum();
        assert_eq!(tight.solution.value, lp.into());
        assert!(optimum.proved && optimum.schedule.cost == lp.into());
        assert_eq!(tight.worst_cost(), worst.into());
        assert!(tight.rounding.expected_cost <= worst.into());
        assert_eq!(compare::list_schedule(&tight.instance).cost, worst.into());
    }
}

#[test]
fn independent_rounding_nears_three_halves_where_buckets_lose_nothing() {
    for n in [2, 6, 16] {
        let Analysis { instance, solution, rounding } = example("independent", Some(n as u32));
        assert_eq!((solution.value, rounding.expected_cost.clone()), (n.into(), n.into()));
        assert_eq!(compare::independent(&instance, &rounding), Exact::new(3 * n - 1, 2));
    }
}

#[test]
fn the_convex_bound_nears_two_thirds_where_the_lp_is_exact() {
    for k in [2, 5, 20] {
        let analysis = example("convex", Some(k as u32));
        let optimum = Exact::from(k * (k + 1) / 2 + k * k);
        assert_eq!((&analysis.solution.value, &analysis.optimum().schedule.cost), (&optimum, &optimum));
        assert!((compare::convex(&analysis.instance).value / (k * k + k) as f64 - 1.0).abs() < 1e-6);
    }
}

#[test]
fn the_cap_raises_the_lp_and_a_lower_one_is_refused_with_the_least_feasible() {
    let capped = example("makespan", None);
    let under = |cap| Analysis::of(Instance { cap, ..capped.instance.clone() }, Choice::Auto);
    assert_eq!(
        (under(None).unwrap().solution.value, capped.solution.value.clone()),
        (1831.into(), 1844.into())
    );
    assert!(capped.rounding.matchings.iter().all(|matching| matching.makespan <= 60.into()));
    assert_eq!(lp::least_cap(&capped.instance).unwrap(), 30.into());
    let refusal = under(Some(29.into())).unwrap_err();
    assert!(refusal.code == Code::Infeasible && refusal.message.contains("least feasible cap is 30"));
}
