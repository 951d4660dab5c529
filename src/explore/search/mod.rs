//! The search for a bad instance. It is made of *attempts*: short runs of simulated annealing, each a function of its
//! start, the seed and its index alone, so that they can run on any number of threads. Floating point steers them,
//! and a record's value is always the exact solver's.

mod annealing;
mod candidate;
mod half_integral;

use serde::Deserialize;

use self::annealing::threshold;
use self::candidate::Candidate;
use super::generated::lettered;
use crate::api::Analysis;
use crate::lp::Choice;
use crate::random::Random;
use crate::{Exact, Instance, Result};

const ROUNDING_TEMPERATURE: f64 = 0.004;
const ROUNDING_MOVES: usize = 1100;

#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub(crate) enum Goal {
    /// The optimum over the LP's value.
    Gap,
    /// The rounding's expected cost over the optimum.
    Rounding,
}

impl Goal {
    /// `None` if the optimum is not proved.
    fn value(self, analysis: &Analysis) -> Option<Exact> {
        let optimum = Some(analysis.optimum()).filter(|optimum| optimum.proved)?.schedule.cost;
        Some(match self {
            Self::Gap => optimum / &analysis.solution.value,
            Self::Rounding => &analysis.rounding.expected_cost / optimum,
        })
    }
}

/// An instance that is worse than every one before it.
#[derive(Debug, PartialEq)]
pub(crate) struct Record {
    pub instance: Instance,
    pub value: Exact,
    /// How many instances its attempt had tried by then.
    pub tried: usize,
}

/// The record that a search from this instance has to beat. A cap or a given solution would change what the goal
/// means, so they are dropped. `None` if the optimum is not proved.
pub(crate) fn first_record(goal: Goal, start: Instance) -> Result<Option<Record>> {
    let analysis = Analysis::exactly(Instance::new(start.machines, start.jobs))?;
    Ok(goal.value(&analysis).map(|value| Record { instance: analysis.instance, value, tried: 0 }))
}

pub(crate) enum Start {
    Nothing {
        machines: usize,
        jobs: usize,
    },
    /// Its machines and the names of its jobs are kept.
    From(Instance),
}

#[derive(Debug, PartialEq)]
pub(crate) struct Attempt {
    pub records: Vec<Record>,
    pub tried: usize,
}

/// Only an instance whose value is above `to_beat` is a record. There may be at most 31 machines.
pub(crate) fn attempt(goal: Goal, start: Start, to_beat: Exact, seed: u32, index: u32) -> Attempt {
    let random = &mut Random::stream(seed, index);
    let (first, template) = match start {
        Start::From(instance) => (Candidate::nearest_to(&instance), instance),
        Start::Nothing { machines, jobs } => {
            (Candidate::random(machines, jobs, random), lettered(machines, vec![vec![None; machines]; jobs]))
        }
    };
    let mut evaluator = Evaluator { goal, template: &template, to_beat, records: Vec::new() };
    let tried = match goal {
        Goal::Gap => {
            evaluator.solve(first.clone(), 1);
            let ratios = Vec::from_iter(template.machines.iter().map(|machine| machine.smith_ratio.to_f64()));
            half_integral::anneal(&first, &ratios, random, |candidate, tried| {
                evaluator.solve(candidate, tried);
            })
        }
        Goal::Rounding => anneal_rounding(first, &mut evaluator, random),
    };
    Attempt { records: evaluator.records, tried }
}

/// Solves instances exactly, and keeps the records among them.
struct Evaluator<'a> {
    goal: Goal,
    template: &'a Instance,
    to_beat: Exact,
    records: Vec<Record>,
}

impl Evaluator<'_> {
    /// Returns the expected cost over the LP's value, or `None` if the solver fails.
    fn solve(&mut self, candidate: Candidate, tried: usize) -> Option<f64> {
        let analysis =
            Analysis::of(candidate.in_lowest_terms().instance(self.template), Choice::Auto).ok()?;
        // The optimum lies between these two costs, so no goal's value is more than their ratio.
        let upper_bound = &analysis.rounding.expected_cost / &analysis.solution.value;
        if upper_bound > self.to_beat
            && let Some(value) = self.goal.value(&analysis).filter(|value| *value > self.to_beat)
        {
            self.to_beat = value.clone();
            self.records.push(Record { instance: analysis.instance, value, tried });
        }
        Some(upper_bound.to_f64())
    }
}

/// The rounding's loss depends on which solution the solver returns and how it is decomposed, so every move is
/// solved in full. The annealing follows the ratio to the LP, which spares most moves the search for the optimum.
fn anneal_rounding(mut current: Candidate, evaluator: &mut Evaluator, random: &mut Random) -> usize {
    let mut current_ratio = evaluator.solve(current.clone(), 1).unwrap_or(0.0);
    let mut solved = vec![(current.clone(), current_ratio)];
    for made in 0..ROUNDING_MOVES {
        let mut next = current.clone();
        for _ in 0..=random.below(3).min(random.below(3)) {
            next.mutate(evaluator.template.machines.len(), random);
        }
        let known = solved.iter().find(|(other, _)| *other == next).map(|&(_, ratio)| ratio);
        let ratio = known.unwrap_or_else(|| {
            let ratio = evaluator.solve(next.clone(), solved.len() + 1).unwrap_or(0.0);
            solved.push((next.clone(), ratio));
            ratio
        });
        if ratio
            >= threshold(current_ratio, ROUNDING_TEMPERATURE, made as f64 / ROUNDING_MOVES as f64, random)
        {
            (current, current_ratio) = (next, ratio);
        }
    }
    solved.len()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::instance::examples;

    fn from_nothing(goal: Goal, jobs: usize, index: u32) -> Attempt {
        attempt(goal, Start::Nothing { machines: 4, jobs }, Exact::ONE, 1, index)
    }

    /// From the document's text, as the library would answer it.
    fn assert_records_hold(goal: Goal, records: &[Record]) {
        assert!(!records.is_empty() && records.is_sorted_by(|a, b| a.value < b.value && a.tried <= b.tried));
        for Record { instance, value, .. } in records {
            let analysis =
                Analysis::of(Instance::from_json(&instance.to_json()).unwrap(), Choice::Auto).unwrap();
            let optimum = analysis.optimum().schedule.cost;
            match goal {
                Goal::Gap => assert_eq!(value * analysis.solution.value, optimum),
                Goal::Rounding => assert_eq!(value * optimum, analysis.rounding.expected_cost),
            }
            let mut sizes = instance.jobs.iter().map(|job| job.uniform_size().unwrap());
            assert!(sizes.all(|size| size.is_integer() && *size <= Exact::from(30)));
        }
    }

    #[test]
    fn from_nothing_an_attempt_finds_the_papers_gap() {
        let Attempt { records, .. } = from_nothing(Goal::Gap, 6, 0);
        assert_records_hold(Goal::Gap, &records);
        assert_eq!(records.last().unwrap().value, Exact::new(13, 12));
    }

    #[test]
    fn an_attempt_on_the_rounding_repeats_itself_and_its_records_hold() {
        let found = from_nothing(Goal::Rounding, 8, 0);
        assert_records_hold(Goal::Rounding, &found.records);
        assert!(found.records.last().unwrap().value > Exact::new(11, 10));
        assert_eq!(found, from_nothing(Goal::Rounding, 8, 0));
    }

    #[test]
    fn a_search_from_an_instance_keeps_its_machines_and_names_and_drops_its_cap() {
        for id in ["unrelated", "makespan"] {
            let start = examples::load(id, None).unwrap();
            let first = first_record(Goal::Rounding, start.clone()).unwrap().unwrap();
            assert_eq!((&first.instance.jobs, &first.instance.cap), (&start.jobs, &None));
            let found = attempt(Goal::Rounding, Start::From(first.instance), first.value.clone(), 1, 0);
            assert_records_hold(Goal::Rounding, &found.records);
            let Record { instance, value, .. } = &found.records[0];
            assert!(*value > first.value && instance.machines == start.machines);
            assert!(instance.jobs.iter().zip(&start.jobs).all(|(new, old)| new.name == old.name));
        }
    }

    #[test]
    fn with_one_machine_or_one_job_the_only_record_is_1() {
        for (machines, jobs) in [(1, 3), (3, 1), (1, 1)] {
            for goal in [Goal::Gap, Goal::Rounding] {
                let found = attempt(goal, Start::Nothing { machines, jobs }, Exact::ZERO, 1, 0);
                assert_eq!(Vec::from_iter(found.records.into_iter().map(|it| it.value)), [Exact::ONE]);
            }
        }
    }
}
