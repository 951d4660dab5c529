//! The makespan cap: whether any fractional schedule fits under it, and the least that one does.

use dashu_int::IBig;

use crate::lp::effort::{Effort, unless_limit};
use crate::lp::master::Master;
use crate::lp::model::classes::{Classes, Column, Mixture};
use crate::lp::model::objective::Objective;
use crate::{Error, Exact, Instance, Result};

/// How many slacks approximate pricing tries, each a sixteenth of the last.
const SLACKS: usize = 7;
/// What a rough search may spend on the least cap, to word a refusal.
const ROUGH_EFFORT: u64 = 1_000_000_000;

/// A search over caps, which keeps the configurations that it meets.
pub struct Caps<'a> {
    classes: &'a Classes,
    pub columns: Vec<Column>,
    /// The least cap known to be feasible.
    feasible: IBig,
    /// A solution within that cap.
    witness: Mixture,
    /// If there are any, approximate pricing is tried first, and starts from prices in these proportions.
    hints: Option<&'a [f64]>,
}

impl<'a> Caps<'a> {
    pub fn new(classes: &'a Classes, schedule: Vec<Column>) -> Self {
        let witness = schedule.iter().map(|column| (column.clone(), Exact::ONE)).collect();
        Self { classes, feasible: classes.makespan(schedule.iter()), columns: schedule, witness, hints: None }
    }

    /// For sizes with many digits. Its answers are as sure, but its columns are others.
    pub fn roughly(self, hints: &'a [f64]) -> Self {
        Self { hints: Some(hints), ..self }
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
        let sizes = (0..self.classes.jobs).map(|job| objective.float.least_size(job).max(1.0));
        let boxes = sizes.map(|size| [-size, size]).collect();
        let mut master = Master::new(self.classes, objective, boxes);
        master.offer_all(self.columns.iter());
        if let Some(hints) = self.hints
            && refutes(&mut master, hints, effort)?
        {
            self.columns = master.configurations().cloned().collect();
            return Ok(false);
        }
        master.generate(&|master| master.strained().is_empty(), effort)?;
        let mut mixture = master.exact_point(effort)?.and_then(|point| master.mixture(&point));
        if mixture.is_none() {
            let (point, _) = master.finish(effort)?;
            mixture = master.mixture(&point);
        }
        self.columns = master.configurations().cloned().collect();
        let Some(mixture) = mixture else { return Ok(false) };
        self.feasible = self.classes.makespan(mixture.iter().map(|(column, _)| column));
        self.witness = mixture;
        Ok(true)
    }

    /// Refuses the instance's cap unless it is feasible.
    pub fn check(&mut self, instance: &Instance, effort: &mut Effort) -> Result<()> {
        match instance.cap.as_ref().zip(self.classes.cap.as_ref()) {
            Some((cap, scaled)) if !self.admits(scaled, effort)? => Err(self.refuse(cap, effort)),
            _ => Ok(()),
        }
    }

    /// A basic solution within the instance's cap, or the refusal.
    pub fn solution(mut self, instance: &Instance, effort: &mut Effort) -> Result<Mixture> {
        if unless_limit(self.check(instance, effort))?.is_none() {
            return Err(Error::limit(format!(
                "Whether any fractional schedule fits under the makespan cap could not be settled within the solver's \
                 limit on effort. {}: raise makespanCap to that, or remove it.",
                self.offer()
            )));
        }
        Ok(self.witness)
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

    fn offer(&self) -> String {
        format!(
            "A cap of {} is feasible",
            written(&self.classes.unscaled(self.feasible.clone()).rounded_up(6))
        )
    }

    /// The refusal of a cap that is proved infeasible.
    fn refuse(&mut self, cap: &Exact, effort: &mut Effort) -> Error {
        if self.hints.is_some() {
            effort.ration(0, ROUGH_EFFORT);
        }
        let offer = match self.least(effort) {
            Ok(least) => format!("The least feasible cap is {}", written(&least)),
            Err(_) => self.offer(),
        };
        Error::infeasible(format!(
            "No schedule, even a fractional one, fits under the makespan cap {}. {offer}: raise makespanCap \
             to that, or remove it.",
            written(cap)
        ))
    }
}

/// Generates columns with ever less slack, until all jobs are covered or prices prove that they cannot be.
fn refutes(master: &mut Master, hints: &[f64], effort: &mut Effort) -> Result<bool> {
    let (settled, mut slack) =
        (|master: &Master| master.strained().is_empty() || master.bound > 0.0, master.objective.float.cap);
    for _ in 0..SLACKS {
        slack = slack.map(|slack| slack / 16.0);
        master.slack = slack;
        let costs = &master.objective.float;
        let most =
            hints.iter().enumerate().map(|(job, hint)| hint / costs.least_size(job)).fold(0.0, f64::max);
        master.price_at(hints.iter().map(|hint| hint / most).collect(), effort)?;
        master.generate(&settled, effort)?;
        if settled(master) {
            break;
        }
    }
    master.slack = None;
    if master.bound <= 0.0 {
        return Ok(false);
    }
    let prices = master.prove_bound(effort)?;
    Ok(master.proved(&prices).is_positive())
}

/// As a decimal where a short one is exact, since that is how the sizes were most likely written.
fn written(value: &Exact) -> String {
    let millionths = value * Exact::from(1_000_000);
    let short = millionths.is_integer() && millionths < Exact::from(1_000_000_000_000_000);
    if short { value.to_f64().to_string() } else { value.to_string() }
}
