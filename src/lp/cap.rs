//! The makespan cap: whether any fractional schedule fits under it, and the least that one does.

use dashu_int::IBig;

use super::classes::{Classes, Column};
use super::effort::Effort;
use super::master::Master;
use super::objective::Objective;
use crate::{Error, Exact, Result};

/// A search over caps, which keeps the configurations that it meets.
pub struct Caps<'a> {
    classes: &'a Classes,
    pub columns: Vec<Column>,
    /// The least cap known to be feasible.
    feasible: IBig,
}

impl<'a> Caps<'a> {
    pub fn new(classes: &'a Classes, schedule: Vec<Column>) -> Self {
        Self { classes, feasible: classes.makespan(schedule.iter()), columns: schedule }
    }

    /// Minimises the size left uncovered, and so proves either answer.
    pub fn admits(&mut self, cap: &IBig, effort: &mut Effort) -> Result<bool> {
        if *cap >= self.feasible {
            return Ok(true);
        }
        if *cap < self.lower_bound() {
            return Ok(false);
        }
        let objective = Objective::feasibility(self.classes, cap.clone());
        let sizes = &objective.float.sizes;
        let least = |job: usize| sizes.iter().filter_map(|sizes| sizes[job]).fold(f64::INFINITY, f64::min);
        let boxes = (0..self.classes.jobs).map(|job| least(job).max(1.0)).map(|size| [-size, size]).collect();
        let mut master = Master::new(self.classes, objective, boxes);
        for column in std::mem::take(&mut self.columns) {
            master.offer(column);
        }
        master.generate(|master| master.strained().is_empty(), effort)?;
        let mut mixture = master.exact_point(effort)?.and_then(|point| master.mixture(&point));
        if mixture.is_none() {
            let (point, _) = master.finish(effort)?;
            mixture = master.mixture(&point);
        }
        self.columns = master.configurations().cloned().collect();
        let Some(mixture) = mixture else { return Ok(false) };
        self.feasible = self.classes.makespan(mixture.iter().map(|(column, _)| column));
        Ok(true)
    }

    /// No cap is feasible below the largest job or the mean load.
    fn lower_bound(&self) -> IBig {
        let Classes { demands, jobs, sizes, .. } = self.classes;
        let (mut largest, mut total) = (IBig::ZERO, IBig::ZERO);
        for (job, demand) in demands.numerators[..*jobs].iter().enumerate() {
            let size = sizes.iter().filter_map(|sizes| sizes[job].clone()).min().unwrap_or_default();
            total += &size * demand;
            largest = largest.max(size);
        }
        let machines: IBig = demands.numerators[*jobs..].iter().sum();
        largest.max((total + &machines - IBig::ONE) / machines)
    }

    /// Bisects. Every other try is just under the best cap so far: loads can be far apart, and then
    /// that one failure ends the search.
    pub fn least(&mut self, effort: &mut Effort) -> Result<Exact> {
        effort.enter("Looking for the least feasible cap");
        let mut low = self.lower_bound();
        let mut halve = true;
        while low < self.feasible {
            let cap = if halve { (&low + &self.feasible) >> 1 } else { &self.feasible - IBig::ONE };
            if !self.admits(&cap, effort)? {
                low = cap + IBig::ONE;
            }
            halve = !halve;
        }
        Ok(self.classes.unscaled(self.feasible.clone()))
    }

    /// The refusal of a cap that is proved infeasible.
    pub fn refuse(&mut self, cap: &Exact, effort: &mut Effort) -> Error {
        let offer = match self.least(effort) {
            Ok(least) => format!("The least feasible cap is {}", written(&least)),
            Err(_) => {
                format!("A cap of {} is feasible", written(&self.classes.unscaled(self.feasible.clone())))
            }
        };
        Error::infeasible(format!(
            "No schedule, even a fractional one, fits under the makespan cap {}. {offer}: raise makespanCap \
             to that, or remove it.",
            written(cap)
        ))
    }
}

/// As a decimal where a short one is exact, since that is how the sizes were most likely written.
fn written(value: &Exact) -> String {
    let millionths = value * Exact::from(1_000_000);
    let short = millionths.is_integer() && millionths < Exact::from(1_000_000_000_000_000);
    if short { value.to_f64().to_string() } else { value.to_string() }
}
