//! Decides whether the LP is feasible under a makespan cap, and finds the least cap under which it is.
//!
//! Feasibility is phase 1 of column generation. Configurations cost nothing, and the boxes' artificial variables cost
//! their job's size. A solution without artificial variables proves the cap feasible. Duals whose Lagrangian bound is
//! positive are a Farkas certificate that it is not.

use dashu_int::IBig;

use super::refinement;
use crate::lp::certificate::BoundClaim;
use crate::lp::effort::{Effort, none_if_limit};
use crate::lp::master::{DualBox, Master};
use crate::lp::model::classes::{ClassSolution, Classes};
use crate::lp::model::objective::Objective;
use crate::lp::numerics::LpColumn;
use crate::{Error, Exact, Instance, Result};

/// How many slacks approximate pricing tries, each a sixteenth of the last.
const SLACK_ROUNDS: usize = 7;
/// With approximate pricing, the search for a feasible cap to name in an error may spend this much.
const REFUSAL_EFFORT: u64 = 1_000_000_000;
/// A proof of infeasibility that can be tried again is given up after this much effort, to leave some for the retry.
const FIRST_PROOF_EFFORT: u64 = 5_000_000_000;

/// A search over caps, which keeps the configurations that it meets.
pub struct CapSearch<'a> {
    classes: &'a Classes,
    pub columns: Vec<LpColumn>,
    /// The least cap known to be feasible.
    feasible_cap: IBig,
    /// A solution within that cap.
    pub witness: ClassSolution,
    /// If set, approximate pricing is tried first, and starts from duals in these proportions.
    dual_estimates: Option<&'a [f64]>,
    /// Whether a proof of infeasibility that fails is tried again in a finer scale.
    retries_proofs: bool,
}

impl<'a> CapSearch<'a> {
    /// Starts from a schedule, given as one column for each machine, whose makespan is a feasible cap.
    pub fn new(classes: &'a Classes, schedule: Vec<LpColumn>) -> Self {
        let witness = schedule.iter().map(|column| (column.clone(), Exact::ONE)).collect();
        Self {
            classes,
            feasible_cap: classes.makespan(schedule.iter()),
            columns: schedule,
            witness,
            dual_estimates: None,
            retries_proofs: true,
        }
    }

    /// This is quicker for sizes with many digits. The answers are still proved, but the columns found are different.
    pub fn with_approximate_pricing(self, dual_estimates: &'a [f64]) -> Self {
        Self { dual_estimates: Some(dual_estimates), ..self }
    }

    /// Minimises the total size that is left uncovered. Either answer is proved in exact arithmetic.
    pub fn is_feasible(&mut self, cap: &IBig, effort: &mut Effort) -> Result<bool> {
        if *cap >= self.feasible_cap {
            return Ok(true);
        }
        if *cap < self.lower_bound() {
            return Ok(false);
        }
        let objective = Objective::feasibility(self.classes, cap.clone());
        let sizes = (0..self.classes.jobs).map(|job| objective.float.least_size(job).max(1.0));
        let boxes = sizes.map(|size| DualBox { lower: -size, upper: size }).collect();
        let mut master = Master::new(self.classes, objective, boxes);
        master.add_columns(self.columns.iter());
        if let Some(dual_estimates) = self.dual_estimates
            && seems_infeasible(&mut master, dual_estimates, effort)?
            && self.proves_infeasible(&master.bound_claim(), effort)?
        {
            self.columns = master.generated_columns().cloned().collect();
            return Ok(false);
        }
        master.generate_columns(&|master| master.binding_boxes().is_empty(), effort)?;
        let mut solution = master.recover_solution(effort)?;
        if solution.is_none() {
            let (basic, _) = refinement::optimum_within_boxes(&mut master, effort)?;
            solution = master.real_solution(&basic);
        }
        self.columns = master.generated_columns().cloned().collect();
        let Some(solution) = solution else { return Ok(false) };
        self.feasible_cap = self.classes.makespan(solution.iter().map(|(column, _)| column));
        self.witness = solution;
        Ok(true)
    }

    /// Returns whether the claimed bound is proved positive.
    ///
    /// The linear scale alone would do. But the effort that a proof takes decides which feasible cap an error names,
    /// and released errors must not change. So the linear scale is used only where the verdict depends on it.
    fn proves_infeasible(&self, claim: &BoundClaim, effort: &mut Effort) -> Result<bool> {
        let is_proved = |effort: &mut Effort| Ok(claim.prove(effort)?.value().is_positive());
        if !self.retries_proofs {
            return is_proved(effort);
        }
        Ok(effort.attempt(FIRST_PROOF_EFFORT, is_proved)? == Some(true)
            || claim.prove_with_linear_scale(effort)?.value().is_positive())
    }

    /// Fails if the instance has a cap that is infeasible.
    pub fn require_feasible(&mut self, instance: &Instance, effort: &mut Effort) -> Result<()> {
        match instance.cap.as_ref().zip(self.classes.cap.as_ref()) {
            Some((cap, scaled)) if !self.is_feasible(scaled, effort)? => {
                Err(self.infeasibility_error(cap, effort))
            }
            _ => Ok(()),
        }
    }

    /// A basic solution within the instance's cap. It is an error if there is none, or if that cannot be decided.
    pub fn feasible_solution(mut self, instance: &Instance, effort: &mut Effort) -> Result<ClassSolution> {
        if none_if_limit(self.require_feasible(instance, effort))?.is_none() {
            return Err(Error::limit(format!(
                "Whether any fractional schedule fits under the makespan cap could not be settled within the solver's \
                 limit on effort. {}: raise makespanCap to that, or remove it.",
                self.feasible_cap_sentence()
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

    /// Finds the least feasible cap by bisection. Every other probe is just under the best cap so far: the possible
    /// loads can be far apart, and then that one infeasible probe ends the search.
    pub fn least_cap(&mut self, effort: &mut Effort) -> Result<Exact> {
        effort.set_phase("Looking for the least feasible cap");
        let mut low = self.lower_bound();
        let mut halve = true;
        while low < self.feasible_cap {
            let cap = if halve { (&low + &self.feasible_cap) >> 1 } else { &self.feasible_cap - IBig::ONE };
            if !self.is_feasible(&cap, effort)? {
                low = cap + IBig::ONE;
            }
            halve = !halve;
        }
        Ok(self.classes.unscaled_size(self.feasible_cap.clone()))
    }

    fn feasible_cap_sentence(&self) -> String {
        format!(
            "A cap of {} is feasible",
            size_in_message(&self.classes.unscaled_size(self.feasible_cap.clone()).rounded_up(6))
        )
    }

    /// The error for a cap that is proved infeasible. It names the least feasible cap, or else the best one found.
    fn infeasibility_error(&mut self, cap: &Exact, effort: &mut Effort) -> Error {
        if self.dual_estimates.is_some() {
            effort.limit_remaining(0, REFUSAL_EFFORT);
            self.retries_proofs = false;
        }
        let offer = match self.least_cap(effort) {
            Ok(least) => format!("The least feasible cap is {}", size_in_message(&least)),
            Err(_) => self.feasible_cap_sentence(),
        };
        Error::infeasible(format!(
            "No schedule, even a fractional one, fits under the makespan cap {}. {offer}: raise makespanCap \
             to that, or remove it.",
            size_in_message(cap)
        ))
    }
}

/// Generates columns by approximate pricing with ever less slack, until all jobs are covered or the Lagrangian bound
/// is positive. Returns `false` if it is not. A positive bound is in floating point, and has yet to be proved.
fn seems_infeasible(master: &mut Master, dual_estimates: &[f64], effort: &mut Effort) -> Result<bool> {
    let settled = |master: &Master| master.binding_boxes().is_empty() || master.lower_bound > 0.0;
    let mut slack = master.objective.float.cap;
    for _ in 0..SLACK_ROUNDS {
        slack = slack.map(|slack| slack / 16.0);
        master.pricing_slack = slack;
        // The estimates are scaled to fit the boxes, in which no dual is above its job's size.
        let costs = &master.objective.float;
        let scale = dual_estimates
            .iter()
            .enumerate()
            .map(|(job, estimate)| estimate / costs.least_size(job))
            .fold(0.0, f64::max);
        master.price_at(dual_estimates.iter().map(|estimate| estimate / scale).collect(), effort)?;
        master.generate_columns(&settled, effort)?;
        if settled(master) {
            break;
        }
    }
    master.pricing_slack = None;
    Ok(master.lower_bound > 0.0)
}

/// Writes a size as a decimal where a short one is exact, since that is how the sizes were most likely written.
fn size_in_message(value: &Exact) -> String {
    let millionths = value * Exact::from(1_000_000);
    let short = millionths.is_integer() && millionths < Exact::from(1_000_000_000_000_000);
    if short { value.to_f64().to_string() } else { value.to_string() }
}
