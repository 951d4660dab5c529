//! A revised primal simplex in floating point, for few rows and columns that come and go.
//!
//! The inverse of the basis is kept whole: with at most 288 rows, updating it is a short loop over
//! contiguous memory. The matrix holds only small counts, so it is well conditioned whatever the
//! sizes are; only the costs can be too wide for floating point.

use wide::f64x2;

use crate::Result;
use crate::lp::effort::Effort;
use crate::lp::model::classes::Column;
use crate::lp::numerics::vector::{dot, dot_and_subtract, gather, subtract};
use crate::random::Random;

/// A reduced cost counts as negative below this share of the largest price: well above the noise.
const COST_TOLERANCE: f64 = 1e-10;
/// A smaller entry is not pivoted on, since it may be a rounded zero.
const PIVOT_TOLERANCE: f64 = 1e-7;
/// Weights closer than this are taken to be equal.
const WEIGHT_TOLERANCE: f64 = 1e-9;
/// A smaller entry of the inverse is a rounded zero; dropping it keeps the inverse sparse.
const DROP_TOLERANCE: f64 = 1e-12;
/// The inverse is computed afresh when it solves an equation worse than this.
const DRIFT_TOLERANCE: f64 = 1e-11;

pub struct Variable {
    pub column: Column,
    /// The column's entries are −1, not 1.
    pub negated: bool,
    pub cost: f64,
    reduced: f64,
    /// The squared length of its edge, for steepest-edge pricing.
    length: f64,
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

pub struct Simplex {
    pub variables: Vec<Variable>,
    /// The variable at each position of the basis.
    pub basis: Vec<usize>,
    /// The value at each position of the basis.
    pub weights: Vec<f64>,
    pub prices: Vec<f64>,
    /// Rounding has left a basis that is singular or infeasible.
    pub broken: bool,
    pub pivots: usize,
    pub demands: Vec<f64>,
    /// Column by column.
    inverse: Vec<f64>,
    /// A random, infinitely small addition to the weights. It breaks ties, so that no basis repeats.
    nudges: Vec<f64>,
    /// The entering column in terms of the basis.
    direction: Vec<f64>,
    /// For each column of the inverse, its leaving entry over the pivot and its product with `direction`.
    pairs: Vec<f64x2>,
}

impl Simplex {
    /// Starts from the identity: variable `i` covers row `i` alone.
    pub fn new(demands: Vec<f64>) -> Self {
        let rows = demands.len();
        let mut random = Random::new(0);
        let mut simplex = Self {
            variables: Vec::new(),
            basis: (0..rows).collect(),
            weights: demands.clone(),
            prices: vec![0.0; rows],
            broken: false,
            pivots: 0,
            demands,
            inverse: vec![0.0; rows * rows],
            nudges: (0..rows).map(|_| 1.0 + random.unit()).collect(),
            direction: vec![0.0; rows],
            pairs: vec![f64x2::new([0.0; 2]); rows],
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

    pub fn add(&mut self, column: Column, negated: bool, cost: f64) {
        self.variables.push(Variable { column, negated, cost, reduced: 0.0, length: 0.0, basic: false });
        let index = self.variables.len() - 1;
        self.aim(index);
        self.variables[index].length = 1.0 + dot(&self.direction, &self.direction);
    }

    pub fn value(&self) -> f64 {
        dot(&self.prices, &self.demands)
    }

    pub fn tolerance(&self) -> f64 {
        COST_TOLERANCE
            * self.prices.iter().fold(0.0, |most, price| if price.abs() > most { price.abs() } else { most })
    }

    /// The variables with a positive weight.
    pub fn support(&self) -> impl Iterator<Item = usize> {
        self.basis.iter().zip(&self.weights).filter(|(_, weight)| **weight > 0.0).map(|(index, _)| *index)
    }

    /// Pivots until no variable improves on the basis, or `most` times. Tells whether it got there.
    pub fn improve(&mut self, most: usize, effort: &mut Effort) -> Result<bool> {
        let stop = self.pivots.saturating_add(most);
        let rows = self.rows();
        let entries: usize = self.variables.iter().map(|variable| variable.column.len() + 2).sum();
        let work = rows * rows + 4 * entries + 40 * rows;
        let mut tolerance = self.reprice(effort)?;
        while !self.broken {
            effort.spend(work)?;
            let (mut entering, mut steepest) = (None, 0.0);
            for (index, variable) in self.variables.iter().enumerate() {
                let Variable { reduced, length, .. } = *variable;
                if reduced < -tolerance && reduced * reduced > steepest * length {
                    (entering, steepest) = (Some(index), reduced * reduced / length);
                }
            }
            let Some(entering) = entering else { break };
            if self.pivots == stop {
                return Ok(false);
            }
            self.aim(entering);
            match self.leaving() {
                Some(position) => self.pivot(entering, position),
                None => self.broken = true,
            }
            tolerance = tolerance.max(self.tolerance());
            if self.pivots.is_multiple_of(64) {
                tolerance = self.reprice(effort)?;
            }
        }
        Ok(true)
    }

    /// Forgets the least promising variables from `first` on, until at most `keep` are not basic.
    pub fn trim(&mut self, first: usize, keep: usize) {
        let mut reduced: Vec<f64> =
            self.variables[first..].iter().filter(|v| !v.basic).map(|v| v.reduced).collect();
        if reduced.len() <= keep + keep / 2 {
            return;
        }
        let threshold = reduced.select_nth_unstable_by(keep, f64::total_cmp).1.max(self.tolerance());
        let mut moved = Vec::with_capacity(self.variables.len());
        let mut count = 0;
        self.variables.retain(|variable| {
            let kept = moved.len() < first || variable.basic || variable.reduced <= threshold;
            moved.push(count);
            count += usize::from(kept);
            kept
        });
        self.basis.iter_mut().for_each(|index| *index = moved[*index]);
    }

    /// Computes prices and reduced costs from the costs, and returns the tolerance.
    fn reprice(&mut self, effort: &mut Effort) -> Result<f64> {
        let rows = self.rows();
        for fresh in [false, true] {
            if fresh {
                effort.spend(rows * rows * rows / 2)?;
                self.invert();
            }
            let costs: Vec<f64> = self.basis.iter().map(|&index| self.variables[index].cost).collect();
            for (price, column) in self.prices.iter_mut().zip(self.inverse.chunks_exact(rows)) {
                *price = dot(column, &costs);
            }
            let mut drift: f64 = 0.0;
            for variable in &mut self.variables {
                variable.reduced = variable.cost - variable.dot(&self.prices);
                if variable.basic {
                    drift = drift.max(std::mem::take(&mut variable.reduced).abs());
                }
            }
            if drift * COST_TOLERANCE <= DRIFT_TOLERANCE * self.tolerance() {
                break;
            }
        }
        Ok(self.tolerance())
    }

    fn aim(&mut self, entering: usize) {
        let rows = self.rows();
        let Variable { column, negated, .. } = &self.variables[entering];
        self.direction.fill(0.0);
        for start in column.iter().map(|&row| usize::from(row) * rows) {
            subtract(&mut self.direction, if *negated { 1.0 } else { -1.0 }, &self.inverse[start..][..rows]);
        }
    }

    fn leaving(&self) -> Option<usize> {
        let mut step = f64::INFINITY;
        for (at, &entry) in self.direction.iter().enumerate() {
            if entry > PIVOT_TOLERANCE && self.weights[at] < step * entry {
                step = self.weights[at] / entry;
            }
        }
        let (mut leaving, mut least) = (None, f64::INFINITY);
        for (at, &entry) in self.direction.iter().enumerate() {
            let blocks = entry > PIVOT_TOLERANCE && self.weights[at] - step * entry <= WEIGHT_TOLERANCE;
            if blocks && self.nudges[at] / entry < least {
                (leaving, least) = (Some(at), self.nudges[at] / entry);
            }
        }
        leaving
    }

    fn pivot(&mut self, entering: usize, position: usize) {
        let pivot = self.direction[position];
        let (step, nudge) = (self.weights[position] / pivot, self.nudges[position] / pivot);
        subtract(&mut self.weights, step, &self.direction);
        subtract(&mut self.nudges, nudge, &self.direction);
        (self.weights[position], self.nudges[position]) = (step, nudge);
        self.snap_weights();

        let length = 1.0 + dot(&self.direction, &self.direction);
        self.eliminate(position);
        let reduced = self.variables[entering].reduced;
        for (row, pair) in self.pairs.iter().enumerate() {
            self.prices[row] += reduced * pair.to_array()[0];
        }
        for variable in self.variables.iter_mut().filter(|variable| !variable.basic) {
            let [entry, overlap] = gather(&self.pairs, &variable.column);
            variable.reduced -= if variable.negated { -reduced * entry } else { reduced * entry };
            let (updated, least) =
                (variable.length + entry * (entry * length - 2.0 * overlap), 1.0 + entry * entry);
            variable.length = if updated > least { updated } else { least };
        }
        let left = &mut self.variables[std::mem::replace(&mut self.basis[position], entering)];
        (left.basic, left.reduced, left.length) = (false, -reduced / pivot, length / (pivot * pivot));
        (self.variables[entering].basic, self.variables[entering].reduced) = (true, 0.0);
        self.pivots += 1;
    }

    fn snap_weights(&mut self) {
        for (weight, nudge) in self.weights.iter_mut().zip(&mut self.nudges) {
            if *weight <= WEIGHT_TOLERANCE {
                (*weight, *nudge) = (0.0, nudge.abs());
            }
        }
    }

    /// Updates the inverse for `direction` taking over `position`.
    fn eliminate(&mut self, position: usize) {
        let rows = self.rows();
        let pivot = self.direction[position];
        for turn in 0..rows {
            // To and fro, so that each pass starts on what the last one left in the cache.
            let row = if self.pivots.is_multiple_of(2) { turn } else { rows - 1 - turn };
            let column = &mut self.inverse[row * rows..][..rows];
            let (entry, overlap) = if column[position].abs() > DROP_TOLERANCE {
                let entry = column[position] / pivot;
                (entry, dot_and_subtract(column, entry, &self.direction))
            } else {
                (0.0, dot(column, &self.direction))
            };
            column[position] = entry;
            self.pairs[row] = f64x2::new([entry, overlap]);
        }
    }

    fn invert(&mut self) {
        let rows = self.rows();
        self.inverse.fill(0.0);
        self.inverse.iter_mut().step_by(rows + 1).for_each(|one| *one = 1.0);
        let mut waiting: Vec<(usize, f64)> = self.basis.iter().copied().zip(self.nudges.clone()).collect();
        waiting.sort_by_key(|&(index, _)| self.variables[index].column.len());
        let mut free = vec![true; rows];
        for (index, nudge) in waiting {
            self.aim(index);
            let size = |at: usize| if free[at] { self.direction[at].abs() } else { -1.0 };
            let position = (0..rows).max_by(|&a, &b| size(a).total_cmp(&size(b))).unwrap_or(0);
            if size(position) <= PIVOT_TOLERANCE {
                self.broken = true;
                return;
            }
            self.eliminate(position);
            (free[position], self.basis[position], self.nudges[position]) = (false, index, nudge);
        }
        self.weights.fill(0.0);
        for (column, demand) in self.inverse.chunks_exact(rows).zip(&self.demands) {
            subtract(&mut self.weights, -demand, column);
        }
        self.snap_weights();
    }
}
