//! Algorithm 1: the Shmoys–Tardos rounding of an LP solution, in exact fractions.

mod buckets;
mod decompose;
mod distribution;

pub use buckets::{Bucket, Share};
pub use decompose::Edge;

use crate::instance::{Configuration, Pattern};
use crate::random::Random;
use crate::{Exact, Instance};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rounding {
    pub machines: Vec<MachineRounding>,
    /// In the order they were peeled. The weights sum to 1.
    pub matchings: Vec<Matching>,
    pub expected_cost: Exact,
}

/// One machine's view of the rounding. Costs include its Smith ratio.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MachineRounding {
    /// What the LP gives the machine: by falling cost, the empty pattern included, weights summing to 1.
    pub input: Vec<Pattern>,
    /// The jobs with a positive marginal, in pouring order.
    pub marginals: Vec<Share>,
    pub buckets: Vec<Bucket>,
    /// What the matchings give the machine, laid out like `input`.
    pub output: Vec<Pattern>,
    pub input_cost: Exact,
    pub output_cost: Exact,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Matching {
    pub weight: Exact,
    /// By machine, then bucket.
    pub edges: Vec<Edge>,
    pub cost: Exact,
    pub makespan: Exact,
}

impl Matching {
    /// The jobs it gives a machine, bucket by bucket.
    pub fn jobs_on(&self, machine: usize) -> Vec<usize> {
        let from = self.edges.partition_point(|edge| edge.machine < machine);
        self.edges[from..].iter().take_while(|edge| edge.machine == machine).map(|edge| edge.job).collect()
    }

    fn priced(instance: &Instance, weight: Exact, edges: Vec<Edge>) -> Self {
        let (mut cost, mut makespan) = (Exact::ZERO, Exact::ZERO);
        for on_machine in edges.chunk_by(|a, b| a.machine == b.machine) {
            let machine = on_machine[0].machine;
            let jobs: Vec<usize> = on_machine.iter().map(|edge| edge.job).collect();
            cost += instance.cost(machine, &jobs);
            makespan = makespan.max(instance.load(machine, &jobs));
        }
        Self { weight, edges, cost, makespan }
    }
}

/// Rounds a feasible solution of the Configuration-LP.
pub fn round(instance: &Instance, configurations: &[Configuration]) -> Rounding {
    let each_machine = 0..instance.machines.len();
    let marginals: Vec<_> = each_machine.map(|i| buckets::marginals(instance, configurations, i)).collect();
    let buckets: Vec<_> = marginals.iter().map(|marginals| buckets::pour(marginals)).collect();
    let matchings: Vec<_> = decompose::decompose(instance.jobs.len(), &buckets)
        .into_iter()
        .map(|(weight, edges)| Matching::priced(instance, weight, edges))
        .collect();

    // The matchings' weights are sums and differences of the configurations'.
    let one = Exact::common_denominator(configurations.iter().map(|c| &c.weight));
    let drawn: Vec<_> = matchings.iter().map(|matching| (matching, matching.weight.over(&one))).collect();
    let machines: Vec<_> = (marginals.into_iter().zip(buckets).enumerate())
        .map(|(machine, (marginals, buckets))| {
            let own = configurations.iter().filter(|c| c.machine == machine);
            let given: Vec<_> = own.map(|c| (c, c.weight.over(&one))).collect();
            let (input, input_cost) = distribution::tally(
                instance,
                machine,
                &mut given.iter().map(|(c, w)| (c.jobs.clone(), w)),
                &one,
            );
            let (output, output_cost) = distribution::tally(
                instance,
                machine,
                &mut drawn.iter().map(|(m, w)| (m.jobs_on(machine), w)),
                &one,
            );
            MachineRounding { input, marginals, buckets, output, input_cost, output_cost }
        })
        .collect();
    let expected_cost = machines.iter().map(|machine| &machine.output_cost).sum();
    Rounding { machines, matchings, expected_cost }
}

impl Rounding {
    /// The matching that a point of `[0, 1)` falls on, with the matchings laid side by side.
    pub fn matching_at(&self, point: f64) -> usize {
        let mut edge = 0.0;
        let passed = |matching: &Matching| {
            edge += matching.weight.to_f64();
            point < edge
        };
        self.matchings.iter().position(passed).unwrap_or(self.matchings.len() - 1)
    }

    /// Draws a matching with probability equal to its weight.
    pub fn sample(&self, random: &mut Random) -> usize {
        self.matching_at(random.unit())
    }

    /// The cheapest matching: the derandomised algorithm.
    pub fn best(&self) -> usize {
        (0..self.matchings.len()).min_by_key(|&k| &self.matchings[k].cost).unwrap_or(0)
    }
}

impl MachineRounding {
    /// How many jobs were cut at a bucket's wall.
    pub fn cuts(&self) -> usize {
        self.buckets.iter().map(Vec::len).sum::<usize>() - self.marginals.len()
    }
}

/// Whether `cost` is at most (1 + √2)/2 times `base`, decided exactly.
pub fn within_guarantee(cost: &Exact, base: &Exact) -> bool {
    let excess = cost + cost - base;
    !excess.is_positive() || excess.square() <= base.square() * Exact::from(2)
}

/// (1 + √2)/2, for drawing.
pub const GUARANTEE: f64 = (1.0 + std::f64::consts::SQRT_2) / 2.0;
