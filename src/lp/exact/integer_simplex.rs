//! Column generation in integers alone, for when rounding errors have made the floating-point basis useless.
//!
//! It starts from the identity basis, with the columns that the master has. The entering variable is chosen by
//! Dantzig's rule and the leaving one lexicographically, so it cannot cycle.

use dashu_int::IBig;

use crate::Result;
use crate::lp::effort::Effort;
use crate::lp::master::{BasicSolution, Master};
use crate::lp::numerics::integer_basis::IntegerBasis;
use crate::lp::numerics::number::Fractions;

/// The exact optimum within the master's boxes, and its duals.
pub fn solve(master: &mut Master, effort: &mut Effort) -> Result<(BasicSolution, Fractions)> {
    let demands = master.classes.demands.numerators.iter().enumerate();
    let mut basis = IntegerBasis::identity(
        demands.map(|(row, demand)| (demand.clone(), master.exact_cost(row))).collect(),
    );
    loop {
        let duals = basis.duals();
        let reduced_costs = master.exact_reduced_costs(&duals, effort)?;
        let entering = (0..reduced_costs.len()).min_by_key(|&index| &reduced_costs[index]).unwrap_or(0);
        if reduced_costs[entering] < IBig::ZERO {
            let entries: Vec<_> = master.entries(entering).collect();
            basis.enter((entering, &entries, &reduced_costs[entering]), None, effort)?;
        } else if !master.price_exactly(&duals, effort)? {
            return Ok((BasicSolution { weights: basis.weights(), variables: basis.variables }, duals));
        }
    }
}
