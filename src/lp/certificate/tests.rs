//! The check against proofs that are written by hand, spoiled, or drawn at random.

use dashu_int::IBig;

use super::Certificate;
use super::check::{BoundProof, FRACTION_BITS, Flaw, MAX_COST, MachineProof, ProofScale, ProvedBound, check};
use crate::lp::effort::Effort;
use crate::lp::model::classes::Classes;
use crate::lp::model::objective::Objective;
use crate::lp::pricing::Relaxation;
use crate::random::Random;
use crate::{Exact, Instance, Result};

fn checked(instance: &Instance, proof: &BoundProof) -> Result<ProvedBound> {
    let classes = Classes::singletons(instance);
    check(&classes, &Objective::cost(&classes).exact, proof, &mut Effort::new(&mut |_| ()))
}

/// Two machines and three jobs of size 2. The optimum is 16.
fn instance() -> Instance {
    Instance::identical(2, vec![Exact::from(2); 3])
}

/// Bounds the sets with at most `cardinality` jobs if the multiplier is positive, or at least that many if negative.
fn branch(cardinality_multiplier: i128, cardinality: i128) -> Relaxation<i128> {
    Relaxation { cardinality_multiplier, cardinality, ..Relaxation::default() }
}

/// Each job's dual is 8, which is 16 in the doubled unit of the classes. One job and two jobs both have a profit of 4.
fn proof() -> BoundProof {
    let machine = MachineProof {
        scale: ProofScale { load_bits: 3, cost_unit: IBig::ONE << 6 },
        claimed_profit: 0,
        relaxations: vec![branch(1, 1), branch(-1, 2)],
    };
    BoundProof { job_duals: vec![IBig::from(16) << FRACTION_BITS; 3], machines: vec![machine; 2] }
}

#[track_caller]
fn assert_refused(flaw: Flaw, spoil: impl FnOnce(&mut BoundProof)) {
    let mut proof = proof();
    spoil(&mut proof);
    assert_eq!(checked(&instance(), &proof).unwrap_err(), flaw.into());
}

#[test]
fn a_sound_proof_gives_the_optimum_less_only_its_rounding() {
    let bound = checked(&instance(), &proof()).unwrap();
    let loss = Exact::from(16) - bound.value();
    assert!(loss.is_positive() && loss < Exact::new(1, 1 << 60), "{loss}");
    let Certificate::Bounded { job_duals, machine_duals } = bound.certificate() else {
        panic!("not bounded")
    };
    assert_eq!((job_duals, machine_duals.len()), (&vec![Exact::from(8); 3][..], 2));
}

#[test]
fn a_proof_without_every_job_and_machine_is_refused() {
    assert_refused(Flaw::WrongShape, |proof| proof.machines.clear());
    assert_refused(Flaw::WrongShape, |proof| proof.machines.truncate(1));
    assert_refused(Flaw::WrongShape, |proof| proof.machines.push(proof.machines[0].clone()));
    assert_refused(Flaw::WrongShape, |proof| proof.job_duals.truncate(2));

    let nothing = BoundProof { job_duals: Vec::new(), machines: Vec::new() };
    assert_eq!(checked(&Instance::identical(0, []), &nothing).unwrap_err(), Flaw::WrongShape.into());
}

#[test]
fn relaxations_that_leave_out_some_sets_are_refused() {
    for relaxations in [
        vec![],
        vec![branch(1, 1)],
        vec![branch(-1, 2)],
        vec![branch(1, 1), branch(1, 2)],
        vec![branch(1, 1), branch(-1, 3)],
        vec![branch(1, 1), Relaxation { large_size: 1 << 39, ..branch(-1, 2) }],
    ] {
        assert_refused(Flaw::UncoveredSets, |proof| proof.machines[1].relaxations = relaxations);
    }
}

#[test]
fn numbers_that_could_overflow_are_refused() {
    let refused =
        |spoil: fn(&mut MachineProof)| assert_refused(Flaw::OutOfRange, |it| spoil(&mut it.machines[1]));
    refused(|machine| machine.scale.load_bits = 2);
    refused(|machine| machine.scale.load_bits = 4);
    refused(|machine| machine.scale.cost_unit = IBig::ZERO);
    refused(|machine| machine.claimed_profit = i128::MIN);
    refused(|machine| machine.relaxations[0].cardinality_multiplier = MAX_COST);
    refused(|machine| machine.relaxations[1].cardinality_multiplier = i128::MIN);
    refused(|machine| machine.relaxations[0].cardinality = i128::MAX);
    refused(|machine| machine.relaxations[1].cardinality = i128::MIN);
    refused(|machine| machine.relaxations[0].tangent_load = 1 << 64);
    refused(|machine| machine.relaxations[0].trim_budget = i128::MAX);
    assert_refused(Flaw::OutOfRange, |proof| proof.job_duals[0] <<= 60);
}

#[test]
fn a_negative_trimming_budget_which_would_raise_the_bound_is_refused() {
    assert_refused(Flaw::OutOfRange, |proof| proof.machines[0].relaxations[0].trim_budget = -1);
}

/// Any number from 0 to `max`, and often one of the ends.
fn up_to(max: i128, random: &mut Random) -> i128 {
    match random.below(4) {
        0 => 0,
        1 => max,
        _ => ((max as f64 * random.unit()) as i128).min(max) >> random.below(8),
    }
}

/// Tests are built with overflow checks, so this also shows that the ends of the ranges do not overflow.
#[test]
fn whatever_numbers_a_proof_holds_its_duals_are_feasible() {
    const JOBS: usize = 6;
    let mut accepted = 0;
    for seed in 0..3000 {
        let random = &mut Random::new(seed);
        let sizes: Vec<Exact> = (0..JOBS).map(|_| Exact::from(1 + random.below(42) as i64)).collect();
        let mut instance = Instance::identical(1, sizes);
        instance.cap = seed.is_multiple_of(2).then(|| Exact::from(1 + random.below(150) as i64));

        let large_size = up_to(42 << 32, random);
        let mut relaxation = |sign: i128| Relaxation {
            cardinality_multiplier: sign * up_to(MAX_COST / JOBS as i128, random),
            cardinality: up_to(JOBS as i128, random),
            large_size,
            tangent_load: up_to(40 << 32, random),
            trim_budget: up_to(MAX_COST, random) >> random.below(20),
        };
        let machine = MachineProof {
            relaxations: vec![relaxation(1), relaxation(-1)],
            scale: ProofScale { load_bits: 8, cost_unit: IBig::ONE << 16 },
            claimed_profit: -up_to(MAX_COST, random),
        };
        let job_duals = (0..JOBS).map(|_| IBig::from(up_to(43_000, random)) << FRACTION_BITS).collect();
        let Ok(bound) = checked(&instance, &BoundProof { job_duals, machines: vec![machine] }) else {
            continue;
        };

        accepted += 1;
        let Certificate::Bounded { job_duals, machine_duals } = bound.certificate() else {
            panic!("not bounded")
        };
        for bits in 0..1 << JOBS {
            let set: Vec<usize> = (0..JOBS).filter(|job| bits >> job & 1 == 1).collect();
            if instance.cap.as_ref().is_none_or(|cap| instance.load(0, &set) <= *cap) {
                let duals = set.iter().map(|&job| &job_duals[job]).sum::<Exact>() + &machine_duals[0];
                assert!(duals <= instance.cost(0, &set), "seed {seed}, set {set:?}");
            }
        }
    }
    assert!((1000..3000).contains(&accepted), "{accepted} proofs were accepted");
}
