//! Changes that make the knapsack easier and can only raise its value, whatever their numbers are.

use crate::Result;
use crate::lp::effort::Effort;
use crate::lp::numerics::number::Number;
use crate::lp::pricing::knapsack::{Item, Knapsack};

#[derive(Clone, Copy, Default)]
pub struct Relaxation<N> {
    /// Each item of at least the size `large` pays the fee, and `count` fees are refunded. So a positive fee bounds
    /// the sets of at most `count` large items, and a negative one those of at least `count`.
    pub fee: N,
    pub count: N,
    pub large: N,
    /// Below this load, the cost is replaced by its tangent there. The tangent's slope comes off the gains,
    /// and leaves little of them, since good prices are nearly proportional to sizes.
    pub pivot: N,
    /// What may be lost by dropping states that are hardly better than a lighter one. It is added to the value.
    pub loss: N,
}

impl<N: Number> Relaxation<N> {
    /// Fills the knapsack with the changed items, and returns what is to be added to its value.
    pub fn stock(&self, knapsack: &mut Knapsack<N>, items: &[Item<N>], ratio: &N) -> N {
        let half_slope = ratio.times(&self.pivot);
        let slope = half_slope.plus(&half_slope);
        knapsack.clear();
        (knapsack.free, knapsack.loss) = (self.pivot.clone(), Some(self.loss.clone()));
        for item in items {
            let gain = item.gain.minus(&slope.times(&item.size));
            let gain = if item.size >= self.large { gain.minus(&self.fee) } else { gain };
            if gain > N::ZERO {
                knapsack.items.push(Item { job: item.job, size: item.size.clone(), gain });
            }
        }
        half_slope.times(&self.pivot).plus(&self.fee.times(&self.count)).plus(&self.loss)
    }

    /// At least `floor` and, with the knapsack's leeway added, at least the value of every set that it bounds.
    pub fn solve(
        &self,
        knapsack: &mut Knapsack<N>,
        items: &[Item<N>],
        (ratio, cap): (&N, Option<&N>),
        floor: N,
        effort: &mut Effort,
    ) -> Result<N> {
        let added = self.stock(knapsack, items, ratio);
        let cap = cap.map(|cap| cap.minus(&self.pivot));
        Ok(knapsack.solve(ratio, cap.as_ref(), floor.minus(&added), effort)?.plus(&added))
    }
}
