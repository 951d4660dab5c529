//! The master in exact arithmetic: the weights, duals and reduced costs of its floating-point basis.

use dashu_int::IBig;

use super::Master;
use crate::Result;
use crate::lp::effort::Effort;
use crate::lp::model::classes::ClassSolution;
use crate::lp::numerics::lifting::{self, Equation};
use crate::lp::numerics::number::{Fractions, Numeric, quotient};
use crate::lp::pricing::{self, Knapsack};

/// The most columns that one exact knapsack adds to the master.
const EXACT_COLUMNS_PER_ROUND: usize = 3;

/// An exactly feasible basic solution of the master. It may use the boxes' artificial variables.
pub struct BasicSolution {
    pub variables: Vec<usize>,
    /// The weight of each of those variables, times the denominator of the demands.
    pub weights: Fractions,
}

impl BasicSolution {
    /// The position and the variable of each weight that is not zero.
    pub fn support(&self) -> impl Iterator<Item = (usize, usize)> {
        self.variables.iter().copied().enumerate().filter(|&(at, _)| !self.weights.numerators[at].is_zero())
    }
}

impl Master<'_> {
    /// The floating-point solution as an exact solution of the real LP, if it is one.
    pub fn recover_solution(&self, effort: &mut Effort) -> Result<Option<ClassSolution>> {
        Ok(self.exact_weights(effort)?.and_then(|basic| self.real_solution(&basic)))
    }

    /// Solves the floating-point basis exactly. Returns `None` if it is singular or infeasible.
    pub fn exact_weights(&self, effort: &mut Effort) -> Result<Option<BasicSolution>> {
        let demands = &self.classes.demands.numerators;
        // The support is tried first. The whole basis is needed only if a weight is too small for floating point.
        for variables in [self.simplex.support().collect(), self.simplex.basis.clone()] {
            let mut equations = vec![Equation::new(); demands.len()];
            for (at, &index) in variables.iter().enumerate() {
                self.entries(index).for_each(|(row, entry)| equations[row].push((at, entry)));
            }
            if let Some(weights) = lifting::solve(&equations, variables.len(), demands, effort)? {
                let feasible = weights.numerators.iter().all(|weight| *weight >= IBig::ZERO);
                return Ok(feasible.then_some(BasicSolution { variables, weights }));
            }
        }
        Ok(None)
    }

    /// Converts a solution of the master to one of the real LP. Returns `None` if a box binds.
    pub fn real_solution(&self, basic: &BasicSolution) -> Option<ClassSolution> {
        let unit = &basic.weights.denominator * &self.classes.demands.denominator;
        let weighted = |(at, index): (usize, usize)| {
            let weight = || quotient(basic.weights.numerators[at].clone(), &unit);
            let column = || (self.simplex.variables[index].column.clone(), weight());
            self.boxed_job(index).is_none().then(column)
        };
        basic.support().map(weighted).collect()
    }

    /// The exact duals of the floating-point basis. Returns `None` if it is singular.
    pub fn exact_duals(&self, effort: &mut Effort) -> Result<Option<Fractions>> {
        let basis = &self.simplex.basis;
        let equations: Vec<Equation> = basis.iter().map(|&index| self.entries(index).collect()).collect();
        let costs: Vec<IBig> = basis.iter().map(|&index| self.exact_cost(index)).collect();
        lifting::solve(&equations, basis.len(), &costs, effort)
    }

    /// A variable's column as pairs of a row and a coefficient. A row may repeat.
    pub fn entries(&self, variable: usize) -> impl Iterator<Item = (usize, i64)> {
        let variable = &self.simplex.variables[variable];
        variable.column.iter().map(|&row| (usize::from(row), if variable.negated { -1 } else { 1 }))
    }

    pub fn exact_cost(&self, variable: usize) -> IBig {
        let split = || self.classes.split(&self.simplex.variables[variable].column);
        match self.box_cost(variable) {
            Some(cost) => self.objective.to_exact_cost(cost),
            None => self.objective.exact.column_cost(split()),
        }
    }

    /// Every variable's reduced cost, times the duals' denominator.
    pub fn exact_reduced_costs(&self, duals: &Fractions, effort: &mut Effort) -> Result<Vec<IBig>> {
        let entries: usize = self.simplex.variables.iter().map(|variable| variable.column.len()).sum();
        effort.spend(4 * entries * duals.numerators[0].effort())?;
        let reduced_cost = |index: usize| {
            let variable = &self.simplex.variables[index];
            let sum: IBig = variable.column.iter().map(|&row| &duals.numerators[usize::from(row)]).sum();
            self.exact_cost(index) * &duals.denominator - if variable.negated { -sum } else { sum }
        };
        Ok((0..self.simplex.variables.len()).map(reduced_cost).collect())
    }

    /// Prices every machine exactly, and adds columns with negative reduced costs. Returns `false` only if no
    /// configuration at all has one.
    pub fn price_exactly(&mut self, duals: &Fractions, effort: &mut Effort) -> Result<bool> {
        let classes = self.classes;
        let mut knapsack = Knapsack::new();
        let mut found = false;
        for machine in 0..classes.machines() {
            pricing::best_profit(classes, &self.objective.exact, machine, duals, &mut knapsack, effort)?;
            for jobs in knapsack.best_sets().take(EXACT_COLUMNS_PER_ROUND) {
                found |= self.add_column(classes.column(machine, jobs));
            }
        }
        Ok(found)
    }
}
