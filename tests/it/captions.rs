//! Every claim in the table is made by some story, so a reworded caption cannot lose its check.

use roundsmith::api::Analysis;
use roundsmith::instance::{Configuration, Job, Machine, examples};
use roundsmith::lp::Choice;
use roundsmith::random::Random;
use roundsmith::story::{Telling, tell};
use roundsmith::{Code, Exact, Instance};

use crate::common::{captions, case, example, generate};

/// Instances with this many jobs are solved to within a tolerance.
const BOUNDED_JOBS: usize = 27;

/// Instances, each with the example that it is told as.
fn told() -> Vec<(Instance, Option<&'static str>)> {
    let ids = || examples::all().iter().map(|example| example.id);
    let mut all: Vec<_> = ids().map(|id| (examples::load(id, None).unwrap(), Some(id))).collect();
    for seed in 0..400 {
        all.push((generate::any(seed), ids().nth(seed as usize / 10 % 16)));
    }

    // What seeded instances seldom are: edits of the gap, equal shares in another order, and many cuts.
    let gap = examples::load("gap", None).unwrap();
    let mut lopsided = gap.clone();
    lopsided.machines[0].smith_ratio = 2.into();
    let line = |job: usize| Job {
        name: format!("J{job}"),
        sizes: (0..8).map(|machine| (machine == job || machine == job + 1).then_some(Exact::ONE)).collect(),
    };
    let path = Instance::new(Machine::numbered(8), (0..7).map(line).collect());
    let solved = Some(example("gap", None).solution.configurations);
    let edits =
        [Instance { cap: Some(3.into()), ..gap.clone() }, Instance { given: solved, ..gap }, lopsided, path];
    all.extend(edits.map(|instance| (instance, Some("gap"))));
    let mut crossed = Instance::identical(2, [Exact::ONE, Exact::ONE]);
    crossed.jobs[1].sizes[0] = Some(2.into());
    let half = |(machine, job)| Configuration { machine, jobs: vec![job], weight: Exact::new(1, 2) };
    crossed.given = Some([(0, 0), (0, 1), (1, 0), (1, 1)].map(half).into());
    all.push((crossed, Some("tight")));
    let third = |k| Configuration {
        machine: 0,
        jobs: (0..24).filter(|job| job % 3 != k).collect(),
        weight: Exact::new(1, 3),
    };
    let given = Some([0, 1, 2].map(third).into());
    all.push((
        Instance { given, one_machine: true, ..Instance::identical(1, (1..=24).map(Exact::from)) },
        None,
    ));
    all.extend(["edge-ratio-below-one", "large-10x50"].map(|name| (case(name).instance, None)));
    all.extend((0..12).map(|seed| {
        (generate::long(seed, 4, BOUNDED_JOBS), ["gap", "makespan"].get(seed as usize % 3).copied())
    }));
    let floats = generate::restricted(&mut Random::new(0), generate::Sizes::Float, 2, BOUNDED_JOBS, 2);
    let halves = generate::with_shares(&floats, |_, _| Exact::new(1, 2));
    all.extend([None, Some("gap"), Some("makespan")].map(|example| (halves.clone(), example)));
    all
}

#[test]
fn every_claim_is_made_and_holds() {
    let mut made = vec![false; captions::claims().count()];
    for ((instance, example), seed) in told().into_iter().zip(0u64..) {
        let built_in = (seed as usize) < examples::all().len();
        let choice =
            [Choice::Auto, Choice::Vertex, Choice::Spread][if built_in { 0 } else { seed as usize % 3 }];
        let outcome = match instance.jobs.len() {
            BOUNDED_JOBS => Analysis::within(instance, choice, &Exact::new(1, 10_000), &mut |_| ()),
            _ => Analysis::of(instance, choice),
        };
        let analysis = match outcome {
            Err(error) if error.code == Code::Infeasible => continue,
            outcome => outcome.unwrap(),
        };
        let machines = analysis.instance.machines.len();
        let others = if built_in { 0..machines } else { machines - 1..machines };
        for machine in others.map(Some).chain([None]) {
            let example = example.filter(|_| machine.is_none()).map(String::from);
            let story = tell(&analysis, &Telling { example, machine, seed, best: seed.is_multiple_of(4) });
            assert!(
                story.steps[0].note.contains("Kalaitzis"),
                "{} does not name the paper",
                story.steps[0].id
            );
            captions::check(&analysis, &story).into_iter().for_each(|claim| made[claim] = true);
        }
    }
    let never: Vec<_> =
        captions::claims().zip(made).filter(|(_, made)| !made).map(|(claim, _)| (claim.0, claim.1)).collect();
    assert!(never.is_empty(), "no story says {never:#?}");
}
