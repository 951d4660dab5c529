//! Algorithm 1: its buckets, its decomposition and its promises.

use roundsmith::lp::{self, Choice};
use roundsmith::random::Random;
use roundsmith::rounding::{self, MachineRounding, Rounding, within_guarantee};
use roundsmith::{Exact, Instance};

use crate::common::{case, cases, check, generate, solve};

fn checked(instance: &Instance, choice: Choice) -> Rounding {
    let solution = solve(instance, choice);
    let rounding = rounding::round(instance, &solution.configurations);
    check::rounding(instance, &solution, &rounding);
    rounding
}

fn cuts(rounding: &Rounding) -> usize {
    rounding.machines.iter().map(MachineRounding::cuts).sum()
}

#[test]
fn every_case_is_rounded_by_algorithm_1() {
    for case in cases().iter().filter(|case| case.expect["error"].is_null()) {
        checked(&case.instance, Choice::Vertex);
        checked(&case.instance, Choice::Spread);
    }
}

#[test]
fn optimal_solutions_are_rounded_within_the_guarantee_and_twice_the_cap() {
    let (mut cut, mut past_the_cap) = (0, 0);
    for seed in 0..400 {
        let mut instance = generate::instance(seed, 6, 12);
        instance.cap = (seed % 2 == 0).then(|| lp::least_cap(&instance).unwrap());
        let rounding = checked(&instance, Choice::Auto);
        cut += usize::from(cuts(&rounding) > 0);
        let longest = rounding.matchings.iter().map(|matching| &matching.makespan).max();
        past_the_cap += usize::from(instance.cap.is_some() && longest > instance.cap.as_ref());
    }
    assert!(cut >= 15 && past_the_cap >= 20, "too few hard cases: {cut}, {past_the_cap}");
}

#[test]
fn any_feasible_solution_is_rounded_within_the_guarantee() {
    for seed in 0..400 {
        checked(&generate::with_given_solution(seed, 6, 14), Choice::Auto);
        checked(&generate::one_machine(seed), Choice::Auto);
    }
}

#[test]
fn the_opening_instance_is_small_and_fractional_and_has_a_cut() {
    let instance = case("opening").instance;
    let solution = solve(&instance, Choice::Auto);
    let rounding = checked(&instance, Choice::Auto);
    assert!(solution.is_fractional() && cuts(&rounding) > 0, "{solution:?}");
    assert!(solution.configurations.iter().all(|c| c.weight.denominator() <= 6u8.into()), "{solution:?}");
    assert!(solution.configurations.len() <= 12 && rounding.matchings.len() <= 6);
}

#[test]
fn draws_follow_the_weights() {
    let rounding = checked(&case("paper-figure-1").instance, Choice::Auto);
    let mut random = Random::new(7);
    let mut drawn = vec![0.0; rounding.matchings.len()];
    (0..20_000).for_each(|_| drawn[rounding.sample(&mut random)] += 1.0 / 20_000.0);
    assert!(drawn.len() > 1);
    for (share, matching) in drawn.iter().zip(&rounding.matchings) {
        assert!((share - matching.weight.to_f64()).abs() < 0.015);
    }
}

#[test]
fn the_guarantee_is_decided_beyond_floating_point() {
    // (1 + √2)/2 = 1.207 106 781 186 547 524 4…
    let base = Exact::from(1_000_000_000_000_000_000);
    assert!(within_guarantee(&Exact::from(1_207_106_781_186_547_524), &base));
    assert!(!within_guarantee(&Exact::from(1_207_106_781_186_547_525), &base));
    assert!(within_guarantee(&Exact::ZERO, &Exact::ZERO));
}
