//! The proof of a lower bound: exact prices, and for each machine a ceiling on its surplus that is found in integers.
//!
//! To be quick, a machine's knapsack is first scaled to fit 128 bits. Sizes are rounded down and gains up, so no
//! set loses value. With sizes that add up to less than 2⁴⁰ and gains to less than 2⁸⁵, no product overflows.

use dashu_base::BitTest;
use dashu_int::IBig;

use crate::Result;
use crate::lp::effort::Effort;
use crate::lp::model::classes::Classes;
use crate::lp::model::objective::Objective;
use crate::lp::numerics::number::{Fractions, to_integer};
use crate::lp::pricing::{Knapsack, KnapsackItem, PricingBound, Relaxation, fill_knapsack};

/// The length of the sum of the scaled sizes. Floating-point prices keep twice as many bits after the point.
const SIZE_BITS: usize = 40;
const PRICE_BITS: usize = 2 * SIZE_BITS;
/// The length of the sum of the scaled gains, and of any other cost that is put in.
const GAIN_BITS: usize = 82;

pub fn prove_bound(
    classes: &Classes,
    objective: &Objective,
    centre: &[f64],
    bounds: &[PricingBound],
    effort: &mut Effort,
) -> Result<Fractions> {
    Prover { classes, objective, centre, bounds }.prove_bound(effort)
}

struct Prover<'a> {
    classes: &'a Classes,
    objective: &'a Objective,
    centre: &'a [f64],
    bounds: &'a [PricingBound],
}

impl Prover<'_> {
    /// Prices for all rows that no configuration undercuts. They add up to about `bound`. It needs a slack.
    pub fn prove_bound(&self, effort: &mut Effort) -> Result<Fractions> {
        let mut numerators: Vec<IBig> = self.centre.iter().map(|&price| self.to_fixed_point(price)).collect();
        for (machine, ceiling) in self.bounds.iter().enumerate() {
            numerators.push(-self.prove_ceiling(machine, &numerators, ceiling, effort)?);
        }
        Ok(Fractions { numerators, denominator: IBig::ONE << PRICE_BITS })
    }

    /// A floating-point cost as an exact one, times 2 to the [`PRICE_BITS`].
    fn to_fixed_point(&self, cost: f64) -> IBig {
        self.objective.to_exact_cost(cost * 2f64.powi(PRICE_BITS as i32))
    }

    /// No set's surplus is above the result. It and the prices are as [`Self::finely`] gives them.
    fn prove_ceiling(
        &self,
        machine: usize,
        prices: &[IBig],
        ceiling: &PricingBound,
        effort: &mut Effort,
    ) -> Result<IBig> {
        let (costs, mut exact) = (&self.objective.exact, Knapsack::new());
        fill_knapsack(self.classes, costs, machine, (prices, &(IBig::ONE << PRICE_BITS)), &mut exact);

        // A size of 2^(shift − SIZE_BITS) becomes 1, and so does its square times the machine's ratio.
        let ratio = &costs.ratios[machine];
        let divisor = ratio.max(&IBig::ONE).clone();
        let load: IBig = exact.items.iter().map(|item| &item.size).sum();
        let fees = ceiling
            .relaxations
            .iter()
            .map(|side| side.cardinality_multiplier.abs() * exact.items.len() as f64)
            .fold(0.0, f64::max);
        let gain =
            exact.items.iter().map(|item| &item.gain).sum::<IBig>().max(self.to_fixed_point(fees)) / &divisor;
        let shift = load.bit_len().max(gain.bit_len().saturating_sub(GAIN_BITS).div_ceil(2));
        let unit = divisor << (2 * shift);
        let size = |size: &IBig| fit((size.min(&load) << SIZE_BITS) >> shift, 1 << SIZE_BITS);
        let cost = |cost: f64, parts: usize| {
            fit(self.to_fixed_point(cost) / &unit, (1 << GAIN_BITS) / parts as i128)
        };
        let scaled = |item: &KnapsackItem<IBig>| KnapsackItem {
            job: item.job,
            size: size(&item.size),
            gain: fit(&item.gain / &unit, 1 << GAIN_BITS) + 1,
        };
        let items: Vec<KnapsackItem<i128>> = exact.items.iter().map(scaled).collect();
        let (ratio, cap) = (i128::from(!ratio.is_zero()), size(costs.cap.as_ref().unwrap_or(&load)));

        let (mut knapsack, mut most) = (Knapsack::new(), cost(ceiling.profit, 1));
        for &Relaxation { cardinality_multiplier, cardinality, large_size, tangent_load, trim_budget } in
            &ceiling.relaxations
        {
            let cardinality_multiplier =
                cost(cardinality_multiplier, items.len().max(cardinality as usize).max(1));
            let [large_size, tangent_load] = [large_size, tangent_load]
                .map(|float| size(&(to_integer(float) << self.objective.size_shift)));
            let relaxation = Relaxation {
                cardinality_multiplier,
                cardinality: cardinality as i128,
                large_size,
                tangent_load: tangent_load.min(cap),
                trim_budget: cost(trim_budget, 1),
            };
            most = relaxation.solve(&mut knapsack, &items, (&ratio, Some(&cap)), most, effort)?;
        }
        Ok(IBig::from(most) * unit)
    }
}

/// The nearest number within ± `most`.
fn fit(value: IBig, most: i128) -> i128 {
    i128::try_from(value.clamp((-most).into(), most.into())).unwrap_or(most)
}
