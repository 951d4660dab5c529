//! The pricing problem: at given duals, which set of jobs is the most profitable on one machine?
//!
//! A set's profit is the sum of its jobs' duals less its cost, ratio · (S² + Q), where S is the sum of its sizes and Q
//! the sum of their squares. Q is linear in the set, so this is a knapsack with one concave term:
//!
//! maximise Σ gain − ratio · (Σ size)² subject to Σ size ≤ cap, where gain = dual − ratio · size².
//!
//! [`knapsack`] solves it by dynamic programming. With sizes of many digits that is as hard as subset sum, so
//! [`approximate`] bounds the profit from above instead, with the relaxations in [`relaxation`].

mod approximate;
mod knapsack;
mod pruning;
mod relaxation;
mod state;

use dashu_int::IBig;

pub use self::approximate::{ApproximatePricer, PricingBound};
pub use self::knapsack::Knapsack;
pub use self::relaxation::Relaxation;
pub use self::state::KnapsackItem;
use crate::Result;
use crate::lp::effort::Effort;
use crate::lp::model::classes::Classes;
use crate::lp::model::objective::CostTable;
use crate::lp::numerics::number::{Fractions, Numeric};

/// The most columns that one floating-point knapsack offers to the master in a round.
pub const COLUMNS_PER_ROUND: usize = 2;

/// Exact pricing. Returns the machine's best profit, or minus its dual if that is larger, times the duals'
/// denominator. The knapsack's [`Knapsack::best_sets`] are then columns with negative reduced costs.
pub fn best_profit(
    classes: &Classes,
    costs: &CostTable<IBig>,
    machine: usize,
    duals: &Fractions,
    knapsack: &mut Knapsack<IBig>,
    effort: &mut Effort,
) -> Result<IBig> {
    let ratio = fill_knapsack(classes, costs, machine, (&duals.numerators, &duals.denominator), knapsack);
    knapsack.solve(&ratio, costs.cap.as_ref(), -&duals.numerators[classes.jobs + machine], effort)
}

/// Fills the knapsack with the machine's pricing problem, and returns the ratio to solve it with. Gains and ratio are
/// multiplied by the duals' denominator.
///
/// A job that is not profitable alone is left out, since it would lower the profit of any other set too.
pub fn fill_knapsack<N: Numeric>(
    classes: &Classes,
    costs: &CostTable<N>,
    machine: usize,
    (duals, denominator): (&[N], &N),
    knapsack: &mut Knapsack<N>,
) -> N {
    let ratio = costs.ratios[machine].times(denominator);
    let bonus = costs.bonus.times(denominator);
    knapsack.clear();
    for (job, dual) in duals[..classes.jobs].iter().enumerate() {
        let Some(size) = costs.size_if_fits(machine, job) else { continue };
        let square = ratio.times(size).times(size);
        let mut gain = dual.minus(&square);
        if costs.favours(machine, job) {
            gain = gain.plus(&bonus);
        }
        if gain > square {
            let item = KnapsackItem { job: job as u16, size: size.clone(), gain };
            knapsack.items.extend(std::iter::repeat_n(item, classes.members[job].len()));
        }
    }
    ratio
}
