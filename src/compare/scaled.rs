//! The instance in floating point, scaled so that its sizes are integers where that is possible.

use crate::{Exact, Instance};

/// Sums of 256 integers up to this are exact in an `f64`.
const MAX_EXACT_INTEGER: i64 = 1 << 44;

pub struct ScaledInstance {
    /// For each job, the machines that it can run on, each with its size there.
    pub eligible: Vec<Vec<(usize, f64)>>,
    pub ratios: Vec<f64>,
    /// The makespan cap, raised slightly so that rounding errors reject no load that fits. Infinite if there
    /// is no cap.
    pub cap: f64,
    /// Whether the scaled sizes are integers, which makes loads exact.
    pub has_integer_sizes: bool,
    /// Two schedules cost the same or differ by at least this: 1, or 0 if no such step is known.
    pub cost_step: f64,
    cost_unit: Exact,
}

impl ScaledInstance {
    pub fn new(instance: &Instance, cap: Option<&Exact>) -> Self {
        let sizes: Vec<_> = instance.jobs.iter().flat_map(|job| job.sizes.iter().flatten()).collect();
        let ratios: Vec<_> = instance.machines.iter().map(|machine| &machine.smith_ratio).collect();
        let (size_unit, ratio_unit) = (common_unit(&sizes), common_unit(&ratios));
        let has_integer_sizes = size_unit.is_some();
        let cost_step = if has_integer_sizes && ratio_unit.is_some() { 1.0 } else { 0.0 };
        let (size_unit, ratio_unit) = (size_unit.unwrap_or(Exact::ONE), ratio_unit.unwrap_or(Exact::ONE));
        let eligible = instance.jobs.iter().map(|job| {
            let sizes = job.sizes.iter().enumerate();
            sizes
                .filter_map(|(machine, size)| Some((machine, (size.as_ref()? / &size_unit).to_f64())))
                .collect()
        });
        Self {
            eligible: eligible.collect(),
            ratios: ratios.iter().map(|&ratio| (ratio / &ratio_unit).to_f64()).collect(),
            cap: cap.map_or(f64::INFINITY, |cap| (cap / &size_unit).to_f64() * (1.0 + 1e-13)),
            has_integer_sizes,
            cost_step,
            cost_unit: size_unit.square() * ratio_unit,
        }
    }

    pub fn size(&self, machine: usize, job: usize) -> Option<f64> {
        let eligible = &self.eligible[job];
        eligible.binary_search_by_key(&machine, |pair| pair.0).ok().map(|at| eligible[at].1)
    }

    pub fn loads(&self, machine_of: &[usize]) -> Vec<f64> {
        let mut loads = vec![0.0; self.ratios.len()];
        for (job, &machine) in machine_of.iter().enumerate() {
            loads[machine] += self.size(machine, job).unwrap_or(0.0);
        }
        loads
    }

    /// What a job of `size` adds to the cost of a machine that has `load` without it.
    pub fn added_cost(&self, machine: usize, load: f64, size: f64) -> f64 {
        self.ratios[machine] * size * (load + size)
    }

    /// Converts a cost or a dual value to the scaled unit.
    pub fn scale_cost(&self, cost: &Exact) -> f64 {
        (cost / &self.cost_unit).to_f64()
    }

    /// Whether the lower bound proves `cost` optimal: no cheaper cost that a schedule can have is at least
    /// `bound`.
    pub fn attains_bound(&self, cost: &Exact, bound: &Exact) -> bool {
        cost <= bound || (self.cost_step > 0.0 && cost - &self.cost_unit < *bound)
    }
}

/// The greatest common divisor of some fractions. `None` if the largest is too large a multiple of it to be
/// summed exactly.
fn common_unit(values: &[&Exact]) -> Option<Exact> {
    let largest = *values.iter().max()?;
    let min_unit = largest / Exact::from(MAX_EXACT_INTEGER);
    values.iter().try_fold(largest.clone(), |unit, &value| {
        let parts = Exact::from_parts((value / &unit).denominator().into(), 1u8.into());
        Some(unit / parts).filter(|unit| *unit >= min_unit)
    })
}
