//! Writes the floating-point results of approximate pricing down as a proof in integers, and has it checked.
//!
//! A mistake here can weaken a bound or get its proof refused, but cannot make it wrong.

use dashu_base::BitTest;
use dashu_int::IBig;

use super::check::{
    BoundProof, COST_BITS, FRACTION_BITS, MAX_COST, MAX_LOAD, MachineProof, ProofScale, ProvedBound, check,
};
use crate::Result;
use crate::lp::effort::Effort;
use crate::lp::model::classes::Classes;
use crate::lp::model::objective::Objective;
use crate::lp::numerics::number::to_integer;
use crate::lp::pricing::{Knapsack, PricingBound, Relaxation, fill_knapsack};

/// Chooses a machine's scale from its ratio, its total load and the largest cost that must fit.
type ChooseScale = fn(&IBig, &IBig, &IBig) -> ProofScale;

/// A Lagrangian bound as the search has found it, in floating point.
pub struct BoundClaim<'a> {
    pub classes: &'a Classes,
    pub objective: &'a Objective,
    pub job_duals: &'a [f64],
    /// What approximate pricing found at those duals, for each class of machines.
    pub pricing_bounds: &'a [PricingBound],
}

impl BoundClaim<'_> {
    /// Proves a bound that is about as high as the claimed one.
    pub fn prove(&self, effort: &mut Effort) -> Result<ProvedBound> {
        self.prove_in(quadratic_scale, effort)
    }

    /// The same for [`Objective::feasibility`] only. Its gains are linear in the sizes, so [`Self::prove`] leaves them
    /// fewer bits the longer the sizes are, and in the end none. Here they keep their full precision.
    pub fn prove_with_linear_scale(&self, effort: &mut Effort) -> Result<ProvedBound> {
        self.prove_in(linear_scale, effort)
    }

    fn prove_in(&self, choose_scale: ChooseScale, effort: &mut Effort) -> Result<ProvedBound> {
        let job_duals: Vec<IBig> = self.job_duals.iter().map(|&dual| self.to_fixed_point(dual)).collect();
        let bounds = self.pricing_bounds.iter().enumerate();
        let machines =
            bounds.map(|(machine, bound)| self.machine_proof(machine, &job_duals, bound, choose_scale));
        let proof = BoundProof { machines: machines.collect(), job_duals };
        check(self.classes, &self.objective.exact, &proof, effort)
    }

    /// Converts a floating-point cost to the exact unit, with [`FRACTION_BITS`] bits after the point.
    fn to_fixed_point(&self, cost: f64) -> IBig {
        self.objective.to_exact_cost(cost * 2f64.powi(FRACTION_BITS as i32))
    }

    fn machine_proof(
        &self,
        machine: usize,
        job_duals: &[IBig],
        bound: &PricingBound,
        choose_scale: ChooseScale,
    ) -> MachineProof {
        let (costs, mut knapsack) = (&self.objective.exact, Knapsack::new());
        fill_knapsack(
            self.classes,
            costs,
            machine,
            (job_duals, &(IBig::ONE << FRACTION_BITS)),
            &mut knapsack,
        );
        let items = knapsack.items;

        let total_load: IBig = items.iter().map(|item| &item.size).sum();
        let total_gain: IBig = items.iter().map(|item| &item.gain).sum();
        let multipliers =
            bound.relaxations.iter().map(|it| it.cardinality_multiplier.abs() * items.len() as f64);
        let largest_cost = total_gain.max(self.to_fixed_point(multipliers.fold(0.0, f64::max)));
        let scale = choose_scale(&costs.ratios[machine], &total_load, &largest_cost);

        let size = |size: &IBig| clamp(scale.size(size.min(&total_load)), MAX_LOAD);
        let float_size = |float: f64| size(&(to_integer(float) << self.objective.size_shift));
        let cost = |cost: f64, max: i128| clamp(self.to_fixed_point(cost) / &scale.cost_unit, max);
        let cap = size(costs.cap.as_ref().unwrap_or(&total_load));
        let relaxation = |float: &Relaxation<f64>| {
            let cardinality = float.cardinality as i128;
            let max_multiplier = MAX_COST / cardinality.max(items.len() as i128).max(1);
            Relaxation {
                cardinality_multiplier: cost(float.cardinality_multiplier, max_multiplier),
                cardinality,
                large_size: float_size(float.large_size),
                tangent_load: float_size(float.tangent_load).min(cap),
                trim_budget: cost(float.trim_budget, MAX_COST),
            }
        };
        let relaxations = bound.relaxations.iter().map(relaxation).collect();
        MachineProof { claimed_profit: cost(bound.profit, MAX_COST), relaxations, scale }
    }
}

/// The finest scale in range whose unit of cost is the ratio times the square of its unit of size, so that the scaled
/// ratio is exactly 1.
fn quadratic_scale(ratio: &IBig, total_load: &IBig, largest_cost: &IBig) -> ProofScale {
    let ratio = ratio.max(&IBig::ONE).clone();
    let excess_bits = (largest_cost / &ratio).bit_len().saturating_sub(COST_BITS);
    let load_bits = total_load.bit_len().max(excess_bits.div_ceil(2));
    ProofScale { load_bits, cost_unit: ratio << (2 * load_bits) }
}

/// The finest scale in range for sizes and, independently, for costs. It suits only a ratio of zero.
fn linear_scale(_ratio: &IBig, total_load: &IBig, largest_cost: &IBig) -> ProofScale {
    let cost_unit = IBig::ONE << largest_cost.bit_len().saturating_sub(COST_BITS);
    ProofScale { load_bits: total_load.bit_len(), cost_unit }
}

/// The nearest number within ±`max`.
fn clamp(value: IBig, max: i128) -> i128 {
    i128::try_from(value.clamp((-max).into(), max.into())).unwrap_or(max)
}
