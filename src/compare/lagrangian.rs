//! A Lagrangian lower bound on the cost of completing a partial schedule.
//!
//! The constraint that a job is placed exactly once is relaxed, with a dual value for each job. For any
//! duals, the unplaced jobs then cost at least the sum of their duals, less each machine's maximum profit:
//! the most that a set of them, put on top of the machine's load, earns in duals beyond the cost that it
//! adds. That profit is a convex, decreasing function of the load, so linear interpolation between samples
//! never underestimates it, and the bound stays valid.

use super::scaled::ScaledInstance;
use crate::Exact;

/// The number of samples in all the tables together: 8 MB.
const TOTAL_SAMPLES: usize = 1 << 20;
const MAX_SAMPLES_PER_TABLE: usize = 1024;
/// The relative safety margin in pruning: far above the error of the few hundred additions in a bound.
const PRUNING_MARGIN: f64 = 1e-11;

pub struct LagrangianBound {
    /// For each depth of the search, the sum of the duals of the jobs from there on.
    remaining_duals: Vec<f64>,
    machines: Vec<ProfitTables>,
    /// The sum of the duals' absolute values. The bound's rounding errors are relative to it.
    magnitude: f64,
}

/// One machine's maximum profit at evenly spaced loads, found by dynamic programming from the last job back.
struct ProfitTables {
    samples_per_load: f64,
    tables: Vec<Vec<f64>>,
    /// For each depth, the index of its table. A job that cannot run on this machine needs no new table.
    table_at: Vec<usize>,
}

impl LagrangianBound {
    /// The search places the jobs in `order`. `duals` is indexed by job.
    pub fn new(scaled: &ScaledInstance, order: &[usize], duals: &[f64]) -> Self {
        let mut remaining_duals = vec![0.0; order.len() + 1];
        for (depth, &job) in order.iter().enumerate().rev() {
            remaining_duals[depth] = remaining_duals[depth + 1] + duals[job];
        }
        let pairs: usize = scaled.eligible.iter().map(Vec::len).sum();
        let samples = (TOTAL_SAMPLES / pairs.max(1)).min(MAX_SAMPLES_PER_TABLE) as f64;
        let machines = (0..scaled.ratios.len()).map(|i| ProfitTables::new(scaled, i, order, duals, samples));
        Self { remaining_duals, machines: machines.collect(), magnitude: duals.iter().map(|u| u.abs()).sum() }
    }

    /// A lower bound on the cost that the jobs from `depth` on add to machines with these loads.
    pub fn remaining_cost(&self, depth: usize, loads: &[f64]) -> f64 {
        let profits = loads.iter().enumerate().map(|(machine, &load)| self.max_profit(machine, depth, load));
        self.remaining_duals[depth] - profits.sum::<f64>()
    }

    /// By how much the bound rises if a machine's load grows by `size`.
    pub fn lost_profit(&self, machine: usize, depth: usize, load: f64, size: f64) -> f64 {
        self.max_profit(machine, depth, load) - self.max_profit(machine, depth, load + size)
    }

    /// A branch whose bound is above this holds no schedule that costs less than `incumbent`.
    pub fn cutoff(&self, scaled: &ScaledInstance, incumbent: &Exact) -> f64 {
        let cost = scaled.scale_cost(incumbent);
        cost - scaled.cost_step + PRUNING_MARGIN * (cost + self.magnitude)
    }

    fn max_profit(&self, machine: usize, depth: usize, load: f64) -> f64 {
        let profits = &self.machines[machine];
        interpolate(&profits.tables[profits.table_at[depth]], load * profits.samples_per_load)
    }
}

impl ProfitTables {
    fn new(scaled: &ScaledInstance, machine: usize, order: &[usize], duals: &[f64], samples: f64) -> Self {
        let jobs = order.iter().map(|&job| Some((duals[job], scaled.size(machine, job)?)));
        // Above this load, every job adds more cost than its dual, so the profit is 0.
        let max_useful_load = (jobs.clone().flatten())
            .map(|(dual, size)| dual / (scaled.ratios[machine] * size) - size)
            .fold(f64::EPSILON, f64::max);
        let step = if scaled.has_integer_sizes {
            (max_useful_load / samples).ceil()
        } else {
            max_useful_load / samples
        };

        let mut tables = vec![vec![0.0; (max_useful_load / step) as usize + 2]];
        let mut table_at = vec![0; order.len() + 1];
        for (depth, job) in jobs.enumerate().rev() {
            if let Some((dual, size)) = job {
                let without = &tables[tables.len() - 1];
                let best = without.iter().enumerate().map(|(sample, &skipped)| {
                    let load = sample as f64 * step;
                    let later = interpolate(without, (load + size) / step);
                    skipped.max(dual - scaled.added_cost(machine, load, size) + later)
                });
                tables.push(best.collect());
            }
            table_at[depth] = tables.len() - 1;
        }
        Self { samples_per_load: 1.0 / step, tables, table_at }
    }
}

/// Linear interpolation at a fractional index. Past the end, it gives the last sample.
fn interpolate(samples: &[f64], position: f64) -> f64 {
    let left = position as usize;
    match samples.get(left..).unwrap_or_default() {
        [here, next, ..] => here + (next - here) * (position - left as f64),
        _ => samples[samples.len() - 1],
    }
}
