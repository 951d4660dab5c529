//! The instance in floating point, in a unit that makes its sizes whole numbers where there is one.

use crate::{Exact, Instance};

/// Sums of 256 whole numbers up to this are exact in an `f64`.
const LARGEST_WHOLE: i64 = 1 << 44;

pub struct Scaled {
    /// By job: the machines it can run on, and its size there.
    pub places: Vec<Vec<(usize, f64)>>,
    pub ratios: Vec<f64>,
    /// No load that fits under the cap is above this; infinite if there is none.
    pub cap: f64,
    /// Sizes are whole numbers, so loads are exact.
    pub whole: bool,
    /// Two schedules cost the same or differ by at least this: 1, or 0 if no such step is known.
    pub cost_step: f64,
    cost_unit: Exact,
}

impl Scaled {
    pub fn new(instance: &Instance, cap: Option<&Exact>) -> Self {
        let sizes: Vec<_> = instance.jobs.iter().flat_map(|job| job.sizes.iter().flatten()).collect();
        let ratios: Vec<_> = instance.machines.iter().map(|machine| &machine.smith_ratio).collect();
        let (size_unit, ratio_unit) = (common_unit(&sizes), common_unit(&ratios));
        let whole = size_unit.is_some();
        let cost_step = if whole && ratio_unit.is_some() { 1.0 } else { 0.0 };
        let (size_unit, ratio_unit) = (size_unit.unwrap_or(Exact::ONE), ratio_unit.unwrap_or(Exact::ONE));
        let places = instance.jobs.iter().map(|job| {
            let sizes = job.sizes.iter().enumerate();
            sizes
                .filter_map(|(machine, size)| Some((machine, (size.as_ref()? / &size_unit).to_f64())))
                .collect()
        });
        Self {
            places: places.collect(),
            ratios: ratios.iter().map(|&ratio| (ratio / &ratio_unit).to_f64()).collect(),
            cap: cap.map_or(f64::INFINITY, |cap| (cap / &size_unit).to_f64() * (1.0 + 1e-13)),
            whole,
            cost_step,
            cost_unit: size_unit.square() * ratio_unit,
        }
    }

    pub fn size(&self, machine: usize, job: usize) -> Option<f64> {
        let places = &self.places[job];
        places.binary_search_by_key(&machine, |place| place.0).ok().map(|at| places[at].1)
    }

    pub fn loads(&self, machine_of: &[usize]) -> Vec<f64> {
        let mut loads = vec![0.0; self.ratios.len()];
        for (job, &machine) in machine_of.iter().enumerate() {
            loads[machine] += self.size(machine, job).unwrap_or(0.0);
        }
        loads
    }

    /// What a job of `size` adds to the cost of a machine that has `load` without it.
    pub fn added(&self, machine: usize, load: f64, size: f64) -> f64 {
        self.ratios[machine] * size * (load + size)
    }

    /// A cost or a price, in this unit.
    pub fn cost(&self, cost: &Exact) -> f64 {
        (cost / &self.cost_unit).to_f64()
    }

    /// Whether `cost` is the least that a schedule can have without being under `bound`.
    pub fn meets(&self, cost: &Exact, bound: &Exact) -> bool {
        cost <= bound || (self.cost_step > 0.0 && cost - &self.cost_unit < *bound)
    }
}

/// The largest number of which every value is a whole multiple, unless the multiples get too large.
fn common_unit(values: &[&Exact]) -> Option<Exact> {
    let largest = *values.iter().max()?;
    let finest = largest / Exact::from(LARGEST_WHOLE);
    values.iter().try_fold(largest.clone(), |unit, &value| {
        let parts = Exact::from_parts((value / &unit).denominator().into(), 1u8.into());
        Some(unit / parts).filter(|unit| *unit >= finest)
    })
}
