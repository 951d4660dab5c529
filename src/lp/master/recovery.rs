//! The master's columns against exact prices.

use dashu_int::IBig;

use crate::Result;
use crate::lp::effort::Effort;
use crate::lp::master::Master;
use crate::lp::numerics::number::{Fractions, Number};
use crate::lp::pricing::knapsack::Knapsack;

impl Master<'_> {
    pub fn entries(&self, variable: usize) -> impl Iterator<Item = (usize, i64)> {
        let variable = &self.simplex.variables[variable];
        variable.column.iter().map(|&row| (usize::from(row), if variable.negated { -1 } else { 1 }))
    }

    /// Every variable's cost less its price, times the prices' denominator.
    pub fn reduced_costs(&self, prices: &Fractions, effort: &mut Effort) -> Result<Vec<IBig>> {
        let entries: usize = self.simplex.variables.iter().map(|variable| variable.column.len()).sum();
        effort.spend(4 * entries * prices.numerators[0].effort())?;
        let reduced = |index: usize| {
            let variable = &self.simplex.variables[index];
            let price: IBig = variable.column.iter().map(|&row| &prices.numerators[usize::from(row)]).sum();
            self.exact_cost(index) * &prices.denominator - if variable.negated { -price } else { price }
        };
        Ok((0..self.simplex.variables.len()).map(reduced).collect())
    }

    /// Adds the configurations that most undercut the prices on each machine; tells whether any does.
    pub fn price_exactly(&mut self, prices: &Fractions, effort: &mut Effort) -> Result<bool> {
        let classes = self.classes;
        let mut knapsack = Knapsack::new();
        let mut found = false;
        for machine in 0..classes.machines() {
            let floor = -&prices.numerators[classes.jobs + machine];
            let scaled = (&prices.numerators[..], &prices.denominator);
            self.objective.exact.best_surplus(classes, machine, scaled, floor, &mut knapsack, effort)?;
            for jobs in knapsack.sets().take(3) {
                found |= self.offer(classes.column(machine, jobs));
            }
        }
        Ok(found)
    }
}
