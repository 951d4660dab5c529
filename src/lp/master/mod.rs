//! Stabilised column generation: the restricted master problem, and the search for its next columns.
//!
//! The LP is so degenerate that its duals would oscillate from round to round. Two known methods damp them:
//!
//! - [`boxes`] confines each job's dual to an interval, which moves and widens until it no longer binds. This is
//!   Marsten's boxstep method, or the stabilisation of du Merle et al. with no limit on the artificial variables.
//! - [`generation`] prices at a point between the master's duals and those with the best Lagrangian bound so far,
//!   which is Wentges smoothing.
//!
//! The master is solved in floating point. [`recovery`] recomputes its solution and its duals exactly.

mod boxes;
mod generation;
mod recovery;

pub use self::boxes::DualBox;
pub use self::generation::MAX_RELATIVE_GAP;
pub use self::recovery::BasicSolution;
use crate::lp::certificate::BoundClaim;
use crate::lp::model::classes::Classes;
use crate::lp::model::objective::Objective;
use crate::lp::numerics::LpColumn;
use crate::lp::numerics::simplex::Simplex;
use crate::lp::pricing::{Knapsack, PricingBound};

/// The LP over the configurations that have been generated so far.
pub struct Master<'a> {
    pub classes: &'a Classes,
    pub objective: Objective,
    /// Its variables are, in this order: each job's shortfall, each machine's empty configuration, each job's excess,
    /// and the generated configurations. [`boxes`] explains shortfall and excess.
    pub simplex: Simplex,
    /// One box for each class of jobs.
    boxes: Vec<DualBox>,
    /// The stability centre: the job duals with the best Lagrangian bound so far.
    pub centre: Vec<f64>,
    /// The Lagrangian bound at the centre. It is computed in floating point, so it is not yet proved.
    pub lower_bound: f64,
    /// If set, pricing is approximate, and may overstate the sum of the machines' best profits by about this much.
    pub pricing_slack: Option<f64>,
    /// What approximate pricing found at the centre, for each class of machines. Exact pricing leaves it empty.
    pub pricing_bounds: Vec<PricingBound>,
    knapsack: Knapsack<f64>,
}

impl<'a> Master<'a> {
    pub fn new(classes: &'a Classes, objective: Objective, boxes: Vec<DualBox>) -> Self {
        Self {
            classes,
            objective,
            simplex: initial_simplex(classes),
            centre: boxes.iter().map(DualBox::middle).collect(),
            boxes,
            lower_bound: f64::MIN,
            pricing_slack: None,
            pricing_bounds: Vec::new(),
            knapsack: Knapsack::new(),
        }
    }

    /// Restarts the simplex from its initial basis. The columns, the boxes and the centre are kept.
    pub fn restart(&mut self) {
        let columns: Vec<LpColumn> = self.generated_columns().cloned().collect();
        self.simplex = initial_simplex(self.classes);
        self.add_columns(columns.iter());
    }

    /// Changes the objective, and takes the present duals as the centre.
    pub fn set_objective(&mut self, objective: Objective) {
        self.objective = objective;
        self.centre = self.simplex.duals[..self.classes.jobs].to_vec();
        self.lower_bound = f64::MIN;
    }

    /// The Lagrangian bound at the centre, ready to be proved. Pricing must have been approximate there.
    pub fn bound_claim(&self) -> BoundClaim<'_> {
        let Self { classes, objective, centre, pricing_bounds, .. } = self;
        BoundClaim { classes, objective, job_duals: centre, pricing_bounds }
    }

    /// The index of the first variable that is a generated configuration.
    fn first_generated(&self) -> usize {
        self.classes.rows() + self.classes.jobs
    }

    pub fn generated_columns(&self) -> impl Iterator<Item = &LpColumn> {
        self.simplex.variables[self.first_generated()..].iter().map(|variable| &variable.column)
    }

    /// Adds a configuration unless it exceeds the cap, and returns whether it did. The cap is tested exactly, because
    /// floating-point pricing can miss a small excess.
    pub fn add_column(&mut self, column: LpColumn) -> bool {
        let fits = self.objective.exact.cap.as_ref().is_none_or(|cap| self.classes.load(&column) <= *cap);
        if fits {
            let cost = self.objective.float.column_cost(self.classes.split(&column));
            self.simplex.add(column, false, cost);
        }
        fits
    }

    pub fn add_columns<'c>(&mut self, columns: impl Iterator<Item = &'c LpColumn>) {
        for column in columns {
            self.add_column(column.clone());
        }
    }

    /// Drops the configurations with the highest reduced costs, so that pivots stay cheap.
    pub fn drop_unpromising(&mut self) {
        self.simplex.drop_unpromising(self.first_generated(), 20 + self.classes.rows() / 2);
    }

    /// The configurations in the floating-point solution, with their weights. While a box binds, they do not cover
    /// every job exactly.
    pub fn float_solution(&self) -> Vec<(&LpColumn, f64)> {
        let weighted = self.simplex.basis.iter().zip(&self.simplex.weights);
        let used =
            weighted.filter(|&(&variable, &weight)| weight > 0.0 && self.boxed_job(variable).is_none());
        used.map(|(&variable, &weight)| (&self.simplex.variables[variable].column, weight)).collect()
    }

    /// Recomputes the costs in the simplex, after a change to the objective or the boxes.
    pub fn refresh_costs(&mut self) {
        for variable in 0..self.simplex.variables.len() {
            let split = || self.classes.split(&self.simplex.variables[variable].column);
            let cost = self.box_cost(variable).unwrap_or_else(|| self.objective.float.column_cost(split()));
            self.simplex.variables[variable].cost = cost;
        }
    }
}

/// In the initial basis every machine is idle, and every job is covered by its shortfall.
fn initial_simplex(classes: &Classes) -> Simplex {
    let mut simplex =
        Simplex::new((0..classes.rows()).map(|row| classes.demands.get(row).to_f64()).collect());
    (0..classes.jobs).for_each(|job| simplex.add(vec![job as u16], true, 0.0));
    simplex
}
