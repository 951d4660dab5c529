//! From a floating-point basis to an optimum that is proved.
//!
//! The basis is solved exactly for its weights and its prices, and the prices are checked against
//! every configuration by an exact knapsack. If one is cheaper than its price, floating point was
//! too coarse to see it. The simplex then goes on with the exact reduced costs as its costs, which
//! have the same optima and are magnified so that the missed ones are the largest in sight.

use dashu_base::BitTest;
use dashu_int::IBig;

use crate::Result;
use crate::lp::effort::Effort;
use crate::lp::exact::integer_simplex as tableau;
use crate::lp::master::Master;
use crate::lp::master::point::Point;
use crate::lp::model::classes::Mixture;
use crate::lp::numerics::lifting::{self, Equation};
use crate::lp::numerics::number::{Fractions, quotient, to_float};

/// Magnified costs are scaled so that the most negative has this many bits.
const MAGNIFIED_BITS: usize = 60;
/// A magnified cost is cut off here, where it is as good as infinite and its square still finite.
const HUGE: f64 = 1e100;

impl Master<'_> {
    /// An optimal basic solution, and prices that prove it. The LP must be feasible.
    pub fn optimum(&mut self, effort: &mut Effort) -> Result<(Mixture, Fractions)> {
        loop {
            self.approach(effort)?;
            let (point, prices) = self.finish(effort)?;
            if let Some(mixture) = self.mixture(&point) {
                return Ok((mixture, prices));
            }
            let strained: Vec<usize> =
                point.support().filter_map(|(_, index)| self.boxed_job(index)).collect();
            let unit = &prices.denominator << self.objective.shift;
            let centre: Vec<f64> = prices.numerators.iter().map(|n| to_float(&(n / &unit), 0)).collect();
            self.move_boxes(&centre, &strained);
        }
    }

    /// Solves the real LP as far as floating point can.
    pub fn approach(&mut self, effort: &mut Effort) -> Result<()> {
        loop {
            self.generate(&|_| false, effort)?;
            let strained = self.strained();
            if strained.is_empty() || self.simplex.broken {
                return Ok(());
            }
            self.move_boxes(&self.simplex.prices.clone(), &strained);
        }
    }

    /// The cheapest mix of the columns at hand, which must have one. `None` if floating point fails to find it.
    pub fn settle(&mut self, effort: &mut Effort) -> Result<Option<Mixture>> {
        loop {
            self.set_costs();
            self.simplex.improve(usize::MAX, effort)?;
            let strained = self.strained();
            if self.simplex.broken {
                return Ok(None);
            } else if strained.is_empty() {
                return Ok(self.exact_point(effort)?.and_then(|point| self.mixture(&point)));
            }
            (0..4).for_each(|_| self.move_boxes(&self.centre.clone(), &strained));
        }
    }

    /// The point as a solution of the real LP, unless it leans on a box.
    pub fn mixture(&self, point: &Point) -> Option<Mixture> {
        let unit = &point.weights.denominator * &self.classes.demands.denominator;
        let weighted = |(at, index): (usize, usize)| {
            let weight = || quotient(point.weights.numerators[at].clone(), &unit);
            let column = || (self.simplex.variables[index].column.clone(), weight());
            self.boxed_job(index).is_none().then(column)
        };
        point.support().map(weighted).collect()
    }

    /// The exact optimum within the present boxes.
    pub fn finish(&mut self, effort: &mut Effort) -> Result<(Point, Fractions)> {
        while !self.simplex.broken {
            let Some(prices) = self.exact_prices(effort)? else { break };
            self.trim();
            self.price_exactly(&prices, effort)?;
            let reduced = self.reduced_costs(&prices, effort)?;
            let Some(lowest) = reduced.iter().min().filter(|lowest| **lowest < IBig::ZERO) else {
                let Some(point) = self.exact_point(effort)? else { break };
                return Ok((point, prices));
            };
            let shift = lowest.bit_len().saturating_sub(MAGNIFIED_BITS);
            for (variable, cost) in self.simplex.variables.iter_mut().zip(&reduced) {
                variable.cost = to_float(cost, shift).min(HUGE);
            }
            self.simplex.improve(usize::MAX, effort)?;
        }
        self.simplex.broken = true;
        tableau::solve(self, effort)
    }

    /// The exact weights of the floating-point solution, if they are feasible.
    pub fn exact_point(&self, effort: &mut Effort) -> Result<Option<Point>> {
        let sides = &self.classes.demands.numerators;
        // The whole basis is needed only when a weight is too small for floating point to see.
        for variables in [self.simplex.support().collect(), self.simplex.basis.clone()] {
            let mut equations = vec![Equation::new(); sides.len()];
            for (at, &index) in variables.iter().enumerate() {
                self.entries(index).for_each(|(row, entry)| equations[row].push((at, entry)));
            }
            if let Some(weights) = lifting::solve(&equations, variables.len(), sides, effort)? {
                let feasible = weights.numerators.iter().all(|weight| *weight >= IBig::ZERO);
                return Ok(feasible.then_some(Point { variables, weights }));
            }
        }
        Ok(None)
    }

    fn exact_prices(&self, effort: &mut Effort) -> Result<Option<Fractions>> {
        let basis = &self.simplex.basis;
        let equations: Vec<Equation> = basis.iter().map(|&index| self.entries(index).collect()).collect();
        let costs: Vec<IBig> = basis.iter().map(|&index| self.exact_cost(index)).collect();
        lifting::solve(&equations, basis.len(), &costs, effort)
    }

    /// The lower bound that exact optimal prices prove, in the document's unit.
    pub fn proved(&self, prices: &Fractions) -> crate::Exact {
        let counted = prices.numerators.iter().zip(&self.classes.members);
        let total = counted.map(|(price, class)| price * IBig::from(class.len())).sum();
        quotient(total, &(&prices.denominator * &self.classes.cost_unit))
    }
}
