//! The last resort: a simplex with no floating point in it, for when rounding has broken the basis.
//!
//! It breaks ties lexicographically, so it always ends. The columns found so far give it a head start.

use dashu_int::IBig;

use crate::Result;
use crate::lp::effort::Effort;
use crate::lp::master::Master;
use crate::lp::master::point::Point;
use crate::lp::numerics::integer_basis::Basis;
use crate::lp::numerics::number::Fractions;

/// The exact optimum within the master's boxes, and its prices.
pub fn solve(master: &mut Master, effort: &mut Effort) -> Result<(Point, Fractions)> {
    let demands = master.classes.demands.numerators.iter().enumerate();
    let mut basis =
        Basis::identity(demands.map(|(row, demand)| (demand.clone(), master.exact_cost(row))).collect());
    loop {
        let prices = basis.prices();
        let reduced = master.reduced_costs(&prices, effort)?;
        let entering = (0..reduced.len()).min_by_key(|&index| &reduced[index]).unwrap_or(0);
        if reduced[entering] < IBig::ZERO {
            let entries: Vec<_> = master.entries(entering).collect();
            basis.enter((entering, &entries, &reduced[entering]), None, effort)?;
        } else if !master.price_exactly(&prices, effort)? {
            return Ok((Point { weights: basis.weights(), variables: basis.variables }, prices));
        }
    }
}
