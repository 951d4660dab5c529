//! The transformations of §4, on the paper's figure and on random distributions.

use roundsmith::Exact;
use roundsmith::api::Analysis;
use roundsmith::lp::Choice;
use roundsmith::proof::{PEAK, Proof, h};
use roundsmith::rounding::GUARANTEE;

use crate::common::{case, generate, lemmas};

fn proof_of(name: &str) -> Proof {
    Analysis::of(case(name).instance, Choice::Auto).unwrap().prove(0)
}

#[test]
fn figure_1_has_the_values_of_the_paper() {
    let proof = proof_of("paper-figure-1");
    assert_eq!(proof.start.g.cost(), Exact::new(2903, 3));
    assert_eq!(proof.worst.f.cost(), Exact::new(2977, 3));
    assert_eq!(proof.level_f.f.cost(), Exact::new(2618, 3));
    assert_eq!((proof.lambda, proof.m), (22.into(), Exact::new(43, 66)));
}

#[test]
fn every_lemma_holds_on_random_distributions_and_both_trades_occur() {
    let (mut even_trades, mut uneven_trades, mut below_one) = (0, 0, 0);
    for seed in 0..2000 {
        let proof = Analysis::of(generate::one_machine(seed), Choice::Auto).unwrap().prove(0);
        lemmas::check(&proof);
        even_trades += usize::from(proof.traded != proof.level_f);
        uneven_trades += usize::from(proof.separate_g != proof.traded);
        below_one += usize::from(proof.worst.f.cost() < proof.worst.g.cost());
    }
    assert!(even_trades.min(uneven_trades).min(below_one) >= 20, "{even_trades} {uneven_trades} {below_one}");
}

#[test]
fn every_lemma_holds_on_each_machine_of_a_solved_instance() {
    for seed in 0..150 {
        let instance = roundsmith::Instance { cap: None, ..generate::instance(seed, 5, 10) };
        let analysis = Analysis::of(instance, Choice::Auto).unwrap();
        for machine in 0..analysis.instance.machines.len() {
            let proof = analysis.prove(machine);
            lemmas::check(&proof);
            assert!(proof.worst.f.cost() >= proof.worst.g.cost(), "an optimal input is never beaten");
        }
    }
}

#[test]
fn the_every_step_example_gives_each_step_work() {
    let proof = proof_of("every-step");
    for pair in proof.steps().windows(2) {
        assert_ne!(pair[0].1, pair[1].1, "{} changes nothing", pair[1].0);
    }
}

#[test]
fn an_integral_machine_still_climbs() {
    let instance = roundsmith::Instance::identical(1, [3, 2, 1].map(Exact::from));
    let proof = Analysis::of(instance, Choice::Auto).unwrap().prove(0);
    assert_eq!(proof.start.f.cost(), proof.start.g.cost());
    assert_eq!(proof.level_g.f.cost() / proof.level_g.g.cost(), Exact::new(7, 6));
}

#[test]
fn the_surface_peaks_at_the_guarantee() {
    assert!((h(PEAK[0], PEAK[1]) - GUARANTEE).abs() < 1e-12);
    let grid = (1..200).flat_map(|t| (0..600).map(move |r| h(f64::from(t) / 200.0, f64::from(r) / 200.0)));
    let highest = grid.fold(0.0, f64::max);
    assert!(GUARANTEE - 1e-4 < highest && highest <= GUARANTEE);
}
