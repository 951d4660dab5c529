//! From a floating-point basis to a proved optimum, by iterative refinement.
//!
//! The basis is solved exactly for its duals, and an exact knapsack prices them against every configuration. If one
//! has a negative reduced cost, floating point was too coarse to see it. The simplex then goes on with the exact
//! reduced costs as its costs. They have the same optima, and are scaled so that the violation is far above the
//! rounding errors. This is the dual half of Gleixner, Steffy and Wolter's iterative refinement for LPs.

use dashu_base::BitTest;
use dashu_int::IBig;

use super::integer_simplex;
use crate::Result;
use crate::lp::effort::Effort;
use crate::lp::master::{BasicSolution, Master};
use crate::lp::model::classes::ClassSolution;
use crate::lp::numerics::number::{Fractions, to_float};

/// The reduced costs are scaled so that the most negative one has at most this many bits.
const VIOLATION_BITS: usize = 60;
/// A scaled reduced cost is cut off here, where it is as good as infinite and its square is still finite.
const MAX_COST: f64 = 1e100;

/// An optimal basic solution of the real LP, and duals that prove it. The LP must be feasible.
pub fn optimum(master: &mut Master, effort: &mut Effort) -> Result<(ClassSolution, Fractions)> {
    loop {
        master.solve_in_floats(effort)?;
        let (basic, duals) = optimum_within_boxes(master, effort)?;
        if let Some(solution) = master.real_solution(&basic) {
            return Ok((solution, duals));
        }
        let binding: Vec<usize> = basic.support().filter_map(|(_, index)| master.boxed_job(index)).collect();
        let unit = &duals.denominator << master.objective.cost_shift;
        let centre: Vec<f64> = duals.numerators.iter().map(|n| to_float(&(n / &unit), 0)).collect();
        master.move_boxes(&centre, &binding);
    }
}

/// The exact optimum over all configurations while the boxes stay where they are, and its duals.
pub fn optimum_within_boxes(master: &mut Master, effort: &mut Effort) -> Result<(BasicSolution, Fractions)> {
    while !master.simplex.failed {
        let Some(duals) = master.exact_duals(effort)? else { break };
        master.drop_unpromising();
        master.price_exactly(&duals, effort)?;
        let reduced_costs = master.exact_reduced_costs(&duals, effort)?;
        let Some(lowest) = reduced_costs.iter().min().filter(|lowest| **lowest < IBig::ZERO) else {
            let Some(basic) = master.exact_weights(effort)? else { break };
            return Ok((basic, duals));
        };
        let shift = lowest.bit_len().saturating_sub(VIOLATION_BITS);
        for (variable, cost) in master.simplex.variables.iter_mut().zip(&reduced_costs) {
            variable.cost = to_float(cost, shift).min(MAX_COST);
        }
        master.simplex.optimise(usize::MAX, effort)?;
    }
    master.simplex.failed = true;
    integer_simplex::solve(master, effort)
}
