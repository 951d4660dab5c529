//! A revised primal simplex in floating point, for an LP with few rows whose columns are added and dropped.
//!
//! The entering variable is chosen by steepest edge, with the norms updated as by Goldfarb and Reid. Ties in the ratio
//! test are broken by an infinitesimal random perturbation of the right-hand side, which prevents cycling.
//!
//! The inverse of the basis is stored explicitly and densely: with at most 288 rows, updating it is a short loop over
//! contiguous memory. The matrix holds only small counts, so its condition does not depend on the jobs' sizes. Only
//! the costs can span more digits than floating point has.

use wide::f64x2;

use super::LpColumn;
use super::vector::{dot, dot_and_subtract, gather, subtract};
use crate::Result;
use crate::lp::effort::Effort;
use crate::random::Random;

/// A reduced cost counts as negative only below minus this share of the largest dual, well clear of rounding errors.
const COST_TOLERANCE: f64 = 1e-10;
/// An entry smaller than this is not pivoted on, since it may be a rounded zero.
const PIVOT_TOLERANCE: f64 = 1e-7;
/// Weights closer than this are taken to be equal.
const WEIGHT_TOLERANCE: f64 = 1e-9;
/// An entry of the inverse that is smaller than this is taken for a rounded zero, and its update is skipped.
const DROP_TOLERANCE: f64 = 1e-12;
/// The basis is reinverted when a basic variable's reduced cost exceeds this share of the largest dual.
const RESIDUAL_TOLERANCE: f64 = 1e-11;

pub struct Variable {
    pub column: LpColumn,
    /// Whether the signs of the column's entries are reversed.
    pub negated: bool,
    pub cost: f64,
    reduced_cost: f64,
    /// The squared norm of the edge along which the variable would enter, for the steepest-edge rule.
    edge_norm: f64,
    basic: bool,
}

impl Variable {
    fn dot(&self, vector: &[f64]) -> f64 {
        let mut sum = 0.0;
        for &row in &self.column {
            sum += vector[usize::from(row)];
        }
        if self.negated { -sum } else { sum }
    }
}

/// Minimises the cost of non-negative weights on the variables, such that each row adds up to its demand.
pub struct Simplex {
    pub variables: Vec<Variable>,
    /// The variable at each position of the basis.
    pub basis: Vec<usize>,
    /// The primal value at each position of the basis.
    pub weights: Vec<f64>,
    pub duals: Vec<f64>,
    /// Whether rounding errors have made the basis singular or the LP look unbounded. No more pivots are made then.
    pub failed: bool,
    pub pivots: usize,
    /// The right-hand side.
    pub demands: Vec<f64>,
    /// The inverse of the basis, in column-major order.
    inverse: Vec<f64>,
    /// The coefficient of an infinitesimal ε in each weight. It breaks ties in the ratio test, so no basis repeats.
    perturbation: Vec<f64>,
    /// The result of the last [`Self::ftran`].
    direction: Vec<f64>,
    /// Two vectors from the last pivot, interleaved: the pivot row of the new inverse, which updates the duals, and
    /// `direction` times the old inverse, which updates the edge norms.
    update_terms: Vec<f64x2>,
}

impl Simplex {
    /// Starts from the identity basis, in which variable `i` covers row `i` alone.
    pub fn new(demands: Vec<f64>) -> Self {
        let rows = demands.len();
        let mut random = Random::new(0);
        let mut simplex = Self {
            variables: Vec::new(),
            basis: (0..rows).collect(),
            weights: demands.clone(),
            duals: vec![0.0; rows],
            failed: false,
            pivots: 0,
            demands,
            inverse: vec![0.0; rows * rows],
            perturbation: (0..rows).map(|_| 1.0 + random.unit()).collect(),
            direction: vec![0.0; rows],
            update_terms: vec![f64x2::new([0.0; 2]); rows],
        };
        for row in 0..rows {
            simplex.inverse[row * rows + row] = 1.0;
            simplex.add(vec![row as u16], false, 0.0);
            simplex.variables[row].basic = true;
        }
        simplex
    }

    fn rows(&self) -> usize {
        self.basis.len()
    }

    pub fn add(&mut self, column: LpColumn, negated: bool, cost: f64) {
        self.variables.push(Variable {
            column,
            negated,
            cost,
            reduced_cost: 0.0,
            edge_norm: 0.0,
            basic: false,
        });
        let index = self.variables.len() - 1;
        self.ftran(index);
        self.variables[index].edge_norm = 1.0 + dot(&self.direction, &self.direction);
    }

    /// The objective value of the basis.
    pub fn value(&self) -> f64 {
        dot(&self.duals, &self.demands)
    }

    /// How far below zero a reduced cost must be to count as negative.
    pub fn cost_tolerance(&self) -> f64 {
        COST_TOLERANCE
            * self.duals.iter().fold(0.0, |max, dual| if dual.abs() > max { dual.abs() } else { max })
    }

    /// The variables with a positive weight.
    pub fn support(&self) -> impl Iterator<Item = usize> {
        self.basis.iter().zip(&self.weights).filter(|(_, weight)| **weight > 0.0).map(|(index, _)| *index)
    }

    /// Pivots until the basis is optimal or has `failed`. Returns `false` if `max_pivots` were not enough for that.
    pub fn optimise(&mut self, max_pivots: usize, effort: &mut Effort) -> Result<bool> {
        let stop = self.pivots.saturating_add(max_pivots);
        let rows = self.rows();
        let entries: usize = self.variables.iter().map(|variable| variable.column.len() + 2).sum();
        let work = rows * rows + 4 * entries + 40 * rows;
        let mut tolerance = self.recompute_duals(effort)?;
        while !self.failed {
            effort.spend(work)?;
            let (mut entering, mut steepest) = (None, 0.0);
            for (index, variable) in self.variables.iter().enumerate() {
                let Variable { reduced_cost, edge_norm, .. } = *variable;
                if reduced_cost < -tolerance && reduced_cost * reduced_cost > steepest * edge_norm {
                    (entering, steepest) = (Some(index), reduced_cost * reduced_cost / edge_norm);
                }
            }
            let Some(entering) = entering else { break };
            if self.pivots == stop {
                return Ok(false);
            }
            self.ftran(entering);
            match self.ratio_test() {
                Some(position) => self.pivot(entering, position),
                None => self.failed = true,
            }
            tolerance = tolerance.max(self.cost_tolerance());
            if self.pivots.is_multiple_of(64) {
                tolerance = self.recompute_duals(effort)?;
            }
        }
        Ok(true)
    }

    /// Of the non-basic variables from index `first` on, keeps about `keep` with the least reduced costs, and any whose
    /// reduced cost is not positive. It does nothing until there are half as many again.
    pub fn drop_unpromising(&mut self, first: usize, keep: usize) {
        let mut reduced_costs: Vec<f64> =
            self.variables[first..].iter().filter(|v| !v.basic).map(|v| v.reduced_cost).collect();
        if reduced_costs.len() <= keep + keep / 2 {
            return;
        }
        let threshold =
            reduced_costs.select_nth_unstable_by(keep, f64::total_cmp).1.max(self.cost_tolerance());
        let mut new_index = Vec::with_capacity(self.variables.len());
        let mut count = 0;
        self.variables.retain(|variable| {
            let kept = new_index.len() < first || variable.basic || variable.reduced_cost <= threshold;
            new_index.push(count);
            count += usize::from(kept);
            kept
        });
        self.basis.iter_mut().for_each(|index| *index = new_index[*index]);
    }

    /// Computes the duals and reduced costs from scratch, and reinverts the basis if their residual is too large.
    /// Returns the new [`Self::cost_tolerance`].
    fn recompute_duals(&mut self, effort: &mut Effort) -> Result<f64> {
        let rows = self.rows();
        for reinvert in [false, true] {
            if reinvert {
                effort.spend(rows * rows * rows / 2)?;
                self.reinvert();
            }
            let costs: Vec<f64> = self.basis.iter().map(|&index| self.variables[index].cost).collect();
            for (dual, column) in self.duals.iter_mut().zip(self.inverse.chunks_exact(rows)) {
                *dual = dot(column, &costs);
            }
            let mut residual: f64 = 0.0;
            for variable in &mut self.variables {
                variable.reduced_cost = variable.cost - variable.dot(&self.duals);
                if variable.basic {
                    residual = residual.max(std::mem::take(&mut variable.reduced_cost).abs());
                }
            }
            if residual * COST_TOLERANCE <= RESIDUAL_TOLERANCE * self.cost_tolerance() {
                break;
            }
        }
        Ok(self.cost_tolerance())
    }

    /// Sets `direction` to the inverse of the basis times the variable's column (the forward transformation).
    fn ftran(&mut self, entering: usize) {
        let rows = self.rows();
        let Variable { column, negated, .. } = &self.variables[entering];
        self.direction.fill(0.0);
        for start in column.iter().map(|&row| usize::from(row) * rows) {
            subtract(&mut self.direction, if *negated { 1.0 } else { -1.0 }, &self.inverse[start..][..rows]);
        }
    }

    /// The position that leaves the basis. Among those that block the step first, the perturbation decides.
    fn ratio_test(&self) -> Option<usize> {
        let mut step = f64::INFINITY;
        for (at, &entry) in self.direction.iter().enumerate() {
            if entry > PIVOT_TOLERANCE && self.weights[at] < step * entry {
                step = self.weights[at] / entry;
            }
        }
        let (mut leaving, mut least) = (None, f64::INFINITY);
        for (at, &entry) in self.direction.iter().enumerate() {
            let blocks = entry > PIVOT_TOLERANCE && self.weights[at] - step * entry <= WEIGHT_TOLERANCE;
            if blocks && self.perturbation[at] / entry < least {
                (leaving, least) = (Some(at), self.perturbation[at] / entry);
            }
        }
        leaving
    }

    fn pivot(&mut self, entering: usize, position: usize) {
        let pivot = self.direction[position];
        let (step, epsilon) = (self.weights[position] / pivot, self.perturbation[position] / pivot);
        subtract(&mut self.weights, step, &self.direction);
        subtract(&mut self.perturbation, epsilon, &self.direction);
        (self.weights[position], self.perturbation[position]) = (step, epsilon);
        self.snap_weights();

        // The duals, the reduced costs and the edge norms are all updated from the pivot row.
        let edge_norm = 1.0 + dot(&self.direction, &self.direction);
        self.update_inverse(position);
        let reduced_cost = self.variables[entering].reduced_cost;
        for (row, pair) in self.update_terms.iter().enumerate() {
            self.duals[row] += reduced_cost * pair.to_array()[0];
        }
        for variable in self.variables.iter_mut().filter(|variable| !variable.basic) {
            let [entry, overlap] = gather(&self.update_terms, &variable.column);
            variable.reduced_cost -=
                if variable.negated { -reduced_cost * entry } else { reduced_cost * entry };
            let (updated, least) =
                (variable.edge_norm + entry * (entry * edge_norm - 2.0 * overlap), 1.0 + entry * entry);
            variable.edge_norm = if updated > least { updated } else { least };
        }
        let left = &mut self.variables[std::mem::replace(&mut self.basis[position], entering)];
        (left.basic, left.reduced_cost, left.edge_norm) =
            (false, -reduced_cost / pivot, edge_norm / (pivot * pivot));
        (self.variables[entering].basic, self.variables[entering].reduced_cost) = (true, 0.0);
        self.pivots += 1;
    }

    /// Rounds tiny weights to zero, and keeps the perturbed solution feasible there.
    fn snap_weights(&mut self) {
        for (weight, epsilon) in self.weights.iter_mut().zip(&mut self.perturbation) {
            if *weight <= WEIGHT_TOLERANCE {
                (*weight, *epsilon) = (0.0, epsilon.abs());
            }
        }
    }

    /// Updates the inverse for a pivot in which `direction` enters at `position`, and fills `update_terms`.
    fn update_inverse(&mut self, position: usize) {
        let rows = self.rows();
        let pivot = self.direction[position];
        for turn in 0..rows {
            // Passes alternate in direction, so that each starts on what the last one left in the cache.
            let row = if self.pivots.is_multiple_of(2) { turn } else { rows - 1 - turn };
            let column = &mut self.inverse[row * rows..][..rows];
            let (entry, overlap) = if column[position].abs() > DROP_TOLERANCE {
                let entry = column[position] / pivot;
                (entry, dot_and_subtract(column, entry, &self.direction))
            } else {
                (0.0, dot(column, &self.direction))
            };
            column[position] = entry;
            self.update_terms[row] = f64x2::new([entry, overlap]);
        }
    }

    /// Computes the inverse from scratch by Gauss–Jordan elimination with partial pivoting, sparse columns first.
    fn reinvert(&mut self) {
        let rows = self.rows();
        self.inverse.fill(0.0);
        self.inverse.iter_mut().step_by(rows + 1).for_each(|one| *one = 1.0);
        let mut pending: Vec<(usize, f64)> =
            self.basis.iter().copied().zip(self.perturbation.clone()).collect();
        pending.sort_by_key(|&(index, _)| self.variables[index].column.len());
        let mut free = vec![true; rows];
        for (index, epsilon) in pending {
            self.ftran(index);
            let size = |at: usize| if free[at] { self.direction[at].abs() } else { -1.0 };
            let position = (0..rows).max_by(|&a, &b| size(a).total_cmp(&size(b))).unwrap_or(0);
            if size(position) <= PIVOT_TOLERANCE {
                self.failed = true;
                return;
            }
            self.update_inverse(position);
            (free[position], self.basis[position], self.perturbation[position]) = (false, index, epsilon);
        }
        self.weights.fill(0.0);
        for (column, demand) in self.inverse.chunks_exact(rows).zip(&self.demands) {
            subtract(&mut self.weights, -demand, column);
        }
        self.snap_weights();
    }
}
