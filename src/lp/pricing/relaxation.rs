//! Relaxations of the pricing problem: changes that make the knapsack easier and can only raise its value.
//!
//! Their parameters need not be accurate, since a poor choice only gives a weaker bound. So floating point can choose
//! them, and integers can prove the bound.

use super::{Knapsack, KnapsackItem};
use crate::Result;
use crate::lp::effort::Effort;
use crate::lp::numerics::number::Numeric;

/// The default is the pricing problem unchanged.
#[derive(Clone, Copy, Default)]
pub struct Relaxation<N> {
    /// The Lagrange multiplier of a constraint on the number of large items: a set's profit is raised by the
    /// multiplier times (`cardinality` − its large items). So a positive multiplier bounds the sets with at most
    /// `cardinality` large items, a negative one those with at least that many, and zero bounds every set.
    pub cardinality_multiplier: N,
    pub cardinality: N,
    /// An item counts as large from this size on.
    pub large_size: N,
    /// Below this load, the cost is replaced by its tangent there. The tangent's slope is subtracted from
    /// the gains. That leaves little of them, since good duals are nearly proportional to sizes, so trimming then
    /// removes more states.
    pub tangent_load: N,
    /// The profit that trimming may lose. It is added to the value, and must not be negative.
    pub trim_budget: N,
}

impl<N: Numeric> Relaxation<N> {
    /// Fills the knapsack with the relaxed items, and returns the constant that is to be added to its value.
    pub fn fill(&self, knapsack: &mut Knapsack<N>, items: &[KnapsackItem<N>], ratio: &N) -> N {
        let half_slope = ratio.times(&self.tangent_load);
        let slope = half_slope.plus(&half_slope);
        knapsack.clear();
        (knapsack.free_load, knapsack.trim_budget) =
            (self.tangent_load.clone(), Some(self.trim_budget.clone()));
        for item in items {
            let gain = item.gain.minus(&slope.times(&item.size));
            let gain =
                if item.size >= self.large_size { gain.minus(&self.cardinality_multiplier) } else { gain };
            if gain > N::ZERO {
                knapsack.items.push(KnapsackItem { job: item.job, size: item.size.clone(), gain });
            }
        }
        half_slope
            .times(&self.tangent_load)
            .plus(&self.cardinality_multiplier.times(&self.cardinality))
            .plus(&self.trim_budget)
    }

    /// Returns `floor` or more. No set that this relaxation bounds has a profit above the result plus the knapsack's
    /// `prune_margin`.
    pub fn solve(
        &self,
        knapsack: &mut Knapsack<N>,
        items: &[KnapsackItem<N>],
        (ratio, cap): (&N, Option<&N>),
        floor: N,
        effort: &mut Effort,
    ) -> Result<N> {
        let offset = self.fill(knapsack, items, ratio);
        let cap = cap.map(|cap| cap.minus(&self.tangent_load));
        Ok(knapsack.solve(ratio, cap.as_ref(), floor.minus(&offset), effort)?.plus(&offset))
    }
}
