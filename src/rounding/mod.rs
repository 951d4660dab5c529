//! Algorithm 1: the Shmoys–Tardos rounding of an LP solution, in exact fractions.

mod buckets;
mod decompose;
mod distribution;

pub use buckets::{Bucket, Share};
pub(crate) use buckets::{is_full, pour};
use dashu_int::{IBig, UBig};
pub use decompose::Edge;

use crate::instance::{Configuration, Pattern};
use crate::random::Random;
use crate::{Exact, Instance};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rounding {
    pub machines: Vec<MachineRounding>,
    /// In the order in which the decomposition found them. The weights sum to 1.
    pub matchings: Vec<Matching>,
    pub expected_cost: Exact,
}

/// One machine's view of the rounding. Costs include its Smith ratio.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MachineRounding {
    /// The distribution over patterns that the LP solution gives the machine, by decreasing cost. The empty
    /// pattern is included, so the weights sum to 1.
    pub input: Vec<Pattern>,
    /// The jobs with a positive marginal, in pouring order.
    pub marginals: Vec<Share>,
    pub buckets: Vec<Bucket>,
    /// The distribution that the matchings give the machine, in the same form as `input`.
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
}

/// The jobs that a machine gets from a run of consecutive matchings. A matching differs from the one before
/// it on few machines, so computing the cost once per run saves most of the work.
struct PatternRun {
    jobs: Vec<usize>,
    cost: Exact,
    load: Exact,
    /// A numerator over the weights' common denominator.
    weight: IBig,
}

/// The matchings with their costs, and each machine's runs.
fn evaluate_matchings(
    instance: &Instance,
    peeled: Vec<(Exact, Vec<Edge>)>,
    denominator: &UBig,
) -> (Vec<Matching>, Vec<Vec<PatternRun>>) {
    let mut runs: Vec<Vec<PatternRun>> = instance.machines.iter().map(|_| Vec::new()).collect();
    let mut matchings = Vec::new();
    for (weight, edges) in peeled {
        let (mut cost, mut makespan, numerator) = (Exact::ZERO, Exact::ZERO, weight.over(denominator));
        for on_machine in edges.chunk_by(|a, b| a.machine == b.machine) {
            let (machine, jobs) = (on_machine[0].machine, on_machine.iter().map(|edge| edge.job));
            let machine_runs = &mut runs[machine];
            if machine_runs.last().is_none_or(|run| !run.jobs.iter().copied().eq(jobs.clone())) {
                let jobs: Vec<usize> = jobs.collect();
                let (cost, load) = (instance.cost(machine, &jobs), instance.load(machine, &jobs));
                machine_runs.push(PatternRun { jobs, cost, load, weight: IBig::ZERO });
            }
            let run = machine_runs.last_mut().expect("a run was just made if there was none");
            run.weight += &numerator;
            cost += &run.cost;
            makespan = makespan.max(run.load.clone());
        }
        matchings.push(Matching { weight, edges, cost, makespan });
    }
    (matchings, runs)
}

/// Rounds a feasible solution of the Configuration-LP.
pub fn round(instance: &Instance, configurations: &[Configuration]) -> Rounding {
    let each_machine = 0..instance.machines.len();
    let marginals: Vec<_> = each_machine.map(|i| buckets::marginals(instance, configurations, i)).collect();
    let buckets: Vec<_> = marginals.iter().map(|marginals| buckets::pour(marginals)).collect();
    let peeled = decompose::decompose(instance.jobs.len(), &buckets);

    // The matchings' weights are sums and differences of the configurations' weights, so this denominator
    // serves for both.
    let denominator = Exact::common_denominator(configurations.iter().map(|c| &c.weight));
    let (matchings, runs) = evaluate_matchings(instance, peeled, &denominator);
    let machines: Vec<_> = (marginals.into_iter().zip(buckets).enumerate())
        .map(|(machine, (marginals, buckets))| {
            let own = configurations.iter().filter(|c| c.machine == machine);
            let given: Vec<_> = own.map(|c| (c, c.weight.over(&denominator))).collect();
            let (input, input_cost) = distribution::from_outcomes(
                instance,
                machine,
                given.iter().map(|(c, w)| (c.jobs.clone(), w)),
                &denominator,
            );
            let (output, output_cost) = distribution::from_outcomes(
                instance,
                machine,
                runs[machine].iter().map(|run| (run.jobs.clone(), &run.weight)),
                &denominator,
            );
            MachineRounding { input, marginals, buckets, output, input_cost, output_cost }
        })
        .collect();
    let expected_cost = machines.iter().map(|machine| &machine.output_cost).sum();
    Rounding { machines, matchings, expected_cost }
}

impl Rounding {
    /// The matching whose interval holds `point`, when `[0, 1)` is divided among the matchings by their
    /// weights.
    pub fn matching_at(&self, point: f64) -> usize {
        let mut cumulative = 0.0;
        let holds_point = |matching: &Matching| {
            cumulative += matching.weight.to_f64();
            point < cumulative
        };
        self.matchings.iter().position(holds_point).unwrap_or(self.matchings.len() - 1)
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
    /// How many jobs are split between two buckets.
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
