//! Independent rounding: each job picks a machine by its marginals, blind to the others.

use super::Schedule;
use crate::random::Random;
use crate::rounding::Rounding;
use crate::{Exact, Instance};

/// The costs of sampled schedules, in the order drawn.
#[derive(Clone, Debug, PartialEq)]
pub struct Draws {
    pub buckets: Vec<f64>,
    pub independent: Vec<f64>,
}

/// The expected cost of rounding the same marginals independently.
pub fn independent(instance: &Instance, rounding: &Rounding) -> Exact {
    let two = Exact::from(2);
    let on_machine = |machine: usize| {
        // E[S²] is the mean squared plus Σ x(1 − x)p², and E[Q] is Σ xp².
        let (mut mean, mut squares) = (Exact::ZERO, Exact::ZERO);
        for marginal in &rounding.machines[machine].marginals {
            let (x, size) = (&marginal.share, instance.size(machine, marginal.job));
            mean += x * size;
            squares += x * (&two - x) * size.square();
        }
        (mean.square() + squares).half() * &instance.machines[machine].smith_ratio
    };
    (0..instance.machines.len()).map(on_machine).sum()
}

/// `count` draws of each rounding. A larger count with the same seed only adds draws at the end.
pub fn draws(instance: &Instance, rounding: &Rounding, seed: u64, count: usize) -> Draws {
    let matchings = Die::new(rounding.matchings.iter().map(|m| (&m.weight, m.cost.to_f64())));
    let jobs = dice(instance, rounding);
    let mut random = Random::new(seed);
    let mut draws = Draws { buckets: Vec::new(), independent: Vec::new() };
    let mut loads = vec![0.0; instance.machines.len()];
    for _ in 0..count {
        draws.buckets.push(matchings.roll(&mut random).unwrap_or(0.0));
        loads.fill(0.0);
        let mut cost = 0.0;
        for (machine, ratio, size) in jobs.iter().filter_map(|job| job.roll(&mut random)) {
            loads[machine] += size;
            cost += ratio * size * loads[machine];
        }
        draws.independent.push(cost);
    }
    draws
}

/// One schedule of independent rounding. The marginals must cover every job.
pub fn independent_draw(instance: &Instance, rounding: &Rounding, seed: u64) -> Schedule {
    let mut random = Random::new(seed);
    let roll = |die: &Die<Place>| die.roll(&mut random).expect("every job is covered").0;
    Schedule::new(instance, dice(instance, rounding).iter().map(roll).collect())
}

/// A machine, its Smith ratio and the job's size there.
type Place = (usize, f64, f64);

fn dice(instance: &Instance, rounding: &Rounding) -> Vec<Die<Place>> {
    let mut places = vec![Vec::new(); instance.jobs.len()];
    for (machine, rounded) in rounding.machines.iter().enumerate() {
        let ratio = instance.machines[machine].smith_ratio.to_f64();
        for marginal in &rounded.marginals {
            let size = instance.size(machine, marginal.job).to_f64();
            places[marginal.job].push((&marginal.share, (machine, ratio, size)));
        }
    }
    places.into_iter().map(Die::new).collect()
}

/// Outcomes, each with the total probability up to and including it.
struct Die<T>(Vec<(f64, T)>);

impl<T: Copy> Die<T> {
    fn new<'a>(faces: impl IntoIterator<Item = (&'a Exact, T)>) -> Self {
        let mut total = Exact::ZERO;
        let mut edges = Vec::new();
        for (weight, outcome) in faces {
            total += weight;
            edges.push((total.to_f64(), outcome));
        }
        Self(edges)
    }

    /// `None` with the probability that the faces leave over.
    fn roll(&self, random: &mut Random) -> Option<T> {
        let point = random.unit();
        self.0.get(self.0.partition_point(|face| face.0 <= point)).map(|face| face.1)
    }
}
