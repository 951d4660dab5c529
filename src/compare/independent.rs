//! Independent rounding: each job picks a machine with its marginals as probabilities, independently of the
//! other jobs.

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
        // For the load S and the sum of squared sizes Q, E[S²] = E[S]² + Σ x(1 − x)p² and E[Q] = Σ xp².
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

/// `count` draws each of bucket rounding and independent rounding. A larger count with the same seed only
/// adds draws at the end.
pub fn draws(instance: &Instance, rounding: &Rounding, seed: u64, count: usize) -> Draws {
    let matchings = Categorical::new(rounding.matchings.iter().map(|m| (&m.weight, m.cost.to_f64())));
    let jobs = placement_distributions(instance, rounding);
    let mut random = Random::new(seed);
    let mut draws = Draws { buckets: Vec::new(), independent: Vec::new() };
    let mut loads = vec![0.0; instance.machines.len()];
    for _ in 0..count {
        draws.buckets.push(matchings.sample(&mut random).unwrap_or(0.0));
        loads.fill(0.0);
        let mut cost = 0.0;
        for (machine, ratio, size) in jobs.iter().filter_map(|job| job.sample(&mut random)) {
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
    let sample = |distribution: &Categorical<Placement>| {
        distribution.sample(&mut random).expect("every job is covered").0
    };
    Schedule::new(instance, placement_distributions(instance, rounding).iter().map(sample).collect())
}

/// A machine, its Smith ratio and the job's size there.
type Placement = (usize, f64, f64);

fn placement_distributions(instance: &Instance, rounding: &Rounding) -> Vec<Categorical<Placement>> {
    let mut placements = vec![Vec::new(); instance.jobs.len()];
    for (machine, rounded) in rounding.machines.iter().enumerate() {
        let ratio = instance.machines[machine].smith_ratio.to_f64();
        for marginal in &rounded.marginals {
            let size = instance.size(machine, marginal.job).to_f64();
            placements[marginal.job].push((&marginal.share, (machine, ratio, size)));
        }
    }
    placements.into_iter().map(Categorical::new).collect()
}

/// A categorical distribution: each outcome with the cumulative probability up to and including it.
struct Categorical<T>(Vec<(f64, T)>);

impl<T: Copy> Categorical<T> {
    fn new<'a>(outcomes: impl IntoIterator<Item = (&'a Exact, T)>) -> Self {
        let mut total = Exact::ZERO;
        let mut cumulative = Vec::new();
        for (weight, outcome) in outcomes {
            total += weight;
            cumulative.push((total.to_f64(), outcome));
        }
        Self(cumulative)
    }

    /// Draws an outcome by inverse transform sampling. If the weights add up to less than 1, the remaining
    /// probability gives `None`.
    fn sample(&self, random: &mut Random) -> Option<T> {
        let point = random.unit();
        self.0.get(self.0.partition_point(|entry| entry.0 <= point)).map(|entry| entry.1)
    }
}
