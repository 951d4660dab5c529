//! The boxes that confine the jobs' duals.
//!
//! A box is two artificial variables in the job's row. The *shortfall* covers the job at a cost of the box's upper
//! end, and the *excess* takes cover away at a cost of minus its lower end. The box *binds* when either has a positive
//! weight. A solution in which no box binds is feasible for the real LP.

use super::Master;
use crate::lp::model::classes::Classes;
use crate::lp::model::objective::Objective;

// These and the constants in `generation` were tuned together, for the least effort on seeded instances of six kinds.
/// The radius of a first box is at least this share of its estimated dual.
const RADIUS_SHARE: f64 = 0.005;
/// The radius grows by this many times the uncertainty of the estimate.
const RADIUS_PER_UNCERTAINTY: f64 = 8.0;

/// The interval that a job's dual must lie in. Its ends are integers, so that the exact LP can have the same box.
#[derive(Clone, Copy)]
pub struct DualBox {
    pub lower: f64,
    pub upper: f64,
}

impl DualBox {
    pub fn around(dual: f64, radius: f64) -> Self {
        // The radius must not be lost in rounding when the dual is too large for a float to resolve steps of 1.
        let radius = radius.max(dual.abs() * 1e-6).ceil().max(1.0);
        Self { lower: dual.round() - radius, upper: dual.round() + radius }
    }

    pub(super) fn middle(&self) -> f64 {
        (self.lower + self.upper) / 2.0
    }
}

impl<'a> Master<'a> {
    /// Starts with a narrow box round each estimated dual, widened for the estimates' absolute uncertainty.
    pub fn with_uncertainty(
        classes: &'a Classes,
        objective: Objective,
        duals: &[f64],
        uncertainty: f64,
    ) -> Self {
        let around =
            |&dual: &f64| DualBox::around(dual, RADIUS_SHARE * dual + RADIUS_PER_UNCERTAINTY * uncertainty);
        Self::new(classes, objective, duals.iter().map(around).collect())
    }

    /// Starts with boxes whose radius is `share` of each estimated dual, or [`RADIUS_SHARE`] if that is more.
    pub fn with_relative_radius(
        classes: &'a Classes,
        objective: Objective,
        duals: &[f64],
        share: f64,
    ) -> Self {
        let around = |&dual: &f64| DualBox::around(dual, share.max(RADIUS_SHARE) * dual);
        Self::new(classes, objective, duals.iter().map(around).collect())
    }

    /// The job whose shortfall or excess this variable is. It is `None` for a configuration.
    pub fn boxed_job(&self, variable: usize) -> Option<usize> {
        let row = usize::from(self.simplex.variables[variable].column[0]);
        (variable < self.first_generated() && row < self.classes.jobs).then_some(row)
    }

    /// The cost of a shortfall or an excess. It is `None` for a configuration.
    pub(super) fn box_cost(&self, variable: usize) -> Option<f64> {
        let DualBox { lower, upper } = self.boxes[self.boxed_job(variable)?];
        Some(if self.simplex.variables[variable].negated { -lower } else { upper })
    }

    /// The jobs whose boxes bind, which the floating-point solution therefore covers too little or too much.
    pub fn binding_boxes(&self) -> Vec<usize> {
        self.simplex.support().filter_map(|variable| self.boxed_job(variable)).collect()
    }

    /// Centres all boxes on `duals`, and doubles the width of those of the jobs in `binding`.
    pub fn move_boxes(&mut self, duals: &[f64], binding: &[usize]) {
        for (job, dual_box) in self.boxes.iter_mut().enumerate() {
            let growth = if binding.contains(&job) { 2.0 } else { 1.0 };
            *dual_box = DualBox::around(duals[job], (dual_box.upper - dual_box.lower) / 2.0 * growth);
        }
    }
}
