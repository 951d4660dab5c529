//! Checks the proof of a lower bound, in integers.
//!
//! The check relies on the LP's data, on [`Relaxation`] and on the exact [`Knapsack`], and on nothing that the search
//! has computed. Whatever numbers a proof holds, it is either refused or gives a valid bound.
//!
//! # No overflow
//!
//! For speed, each pricing problem is scaled to fit `i128`, with sizes rounded down and gains up so that no set loses
//! profit. Let L be [`MAX_LOAD`] and M be [`MAX_COST`]. The range checks ensure that the ratio is 0 or 1, that every
//! load is within ±L, and that the gains, the multiplier's total, the trimming budget and the claim are each within
//! ±M. Then a relaxed set gains less than 3M, a load costs at most L² < M, and a relaxation's offset is within ±3M,
//! so every profit and target is within ±10M. The knapsack's largest numbers are sums of two products of such a number
//! and a load, which are below 20·M·L < 2¹²⁷.

use std::cmp::Ordering;

use dashu_int::IBig;

use super::Certificate;
use crate::lp::effort::Effort;
use crate::lp::model::classes::Classes;
use crate::lp::model::objective::CostTable;
use crate::lp::numerics::number::Fractions;
use crate::lp::pricing::{Knapsack, KnapsackItem, Relaxation, fill_knapsack};
use crate::{Error, Exact, Result};

pub const LOAD_BITS: usize = 40;
pub const COST_BITS: usize = 82;
pub const MAX_LOAD: i128 = 1 << LOAD_BITS;
pub const MAX_COST: i128 = 1 << COST_BITS;
/// The duals of a proof are fixed-point numbers with this many bits after the point.
pub const FRACTION_BITS: usize = 2 * LOAD_BITS;

/// Duals for the jobs, and the grounds for a dual for each machine.
#[derive(Clone)]
pub struct BoundProof {
    /// One for each class of jobs, in fixed point.
    pub job_duals: Vec<IBig>,
    /// One for each class of machines.
    pub machines: Vec<MachineProof>,
}

/// The grounds for an upper bound on one machine's best profit. Its numbers are in the units of `scale`.
#[derive(Clone)]
pub struct MachineProof {
    pub scale: ProofScale,
    /// The knapsacks look only for profits above this. A claim that is too low costs time, and is corrected.
    pub claimed_profit: i128,
    /// Every set must be bounded by at least one of them.
    pub relaxations: Vec<Relaxation<i128>>,
}

/// The units in which a machine's pricing problem fits `i128`.
#[derive(Clone)]
pub struct ProofScale {
    /// An exact size of 2^load_bits becomes [`MAX_LOAD`].
    pub load_bits: usize,
    /// This fixed-point cost becomes 1.
    pub cost_unit: IBig,
}

impl ProofScale {
    /// Scales an exact size, rounding down.
    pub fn size(&self, size: &IBig) -> IBig {
        (size << LOAD_BITS) >> self.load_bits
    }
}

/// Why a proof is refused.
#[derive(Clone, Copy, Debug)]
pub enum Flaw {
    /// A class of jobs has no dual, or a class of machines no proof, or there are too many of either.
    WrongShape,
    /// Some sets are bounded by none of a machine's relaxations.
    UncoveredSets,
    /// A number has the wrong sign, or is large enough that the knapsack might overflow.
    OutOfRange,
}

impl From<Flaw> for Error {
    fn from(flaw: Flaw) -> Self {
        let reason = match flaw {
            Flaw::WrongShape => "does not match the jobs and machines",
            Flaw::UncoveredSets => "leaves out some configurations",
            Flaw::OutOfRange => "has a number that is out of range",
        };
        Self::solver(format!("The proof of the LP's bound {reason}. Please report this document."))
    }
}

/// A feasible solution of the dual LP, in the document's unit of cost. There is at least one machine, and each has a
/// dual, so its certificate cannot be mistaken for a proof of optimality.
#[derive(Debug)]
pub struct ProvedBound {
    job_duals: Vec<Exact>,
    machine_duals: Vec<Exact>,
    value: Exact,
}

impl ProvedBound {
    /// No solution of the LP costs less than this.
    pub fn value(&self) -> Exact {
        self.value.clone()
    }

    pub fn certificate(&self) -> Certificate<'_> {
        Certificate::Bounded { job_duals: &self.job_duals, machine_duals: &self.machine_duals }
    }
}

/// Returns the bound that the proof establishes. `effort` only counts the work, and can end it with an error.
pub fn check(
    classes: &Classes,
    costs: &CostTable<IBig>,
    proof: &BoundProof,
    effort: &mut Effort,
) -> Result<ProvedBound> {
    let BoundProof { job_duals, machines } = proof;
    if job_duals.len() != classes.jobs || machines.len() != classes.machines() || machines.is_empty() {
        return Err(Flaw::WrongShape.into());
    }
    let mut duals = Fractions { numerators: job_duals.clone(), denominator: IBig::ONE << FRACTION_BITS };
    let mut exact = Knapsack::new();
    for (machine, proof) in machines.iter().enumerate() {
        fill_knapsack(classes, costs, machine, (job_duals, &duals.denominator), &mut exact);
        let profit = bound_profit(&exact.items, &costs.ratios[machine], costs.cap.as_ref(), proof, effort)?;
        duals.numerators.push(-profit);
    }
    let mut job_duals = classes.duals_by_member(&duals);
    let machine_duals = job_duals.split_off(classes.members[..classes.jobs].iter().map(Vec::len).sum());
    Ok(ProvedBound { job_duals, machine_duals, value: classes.dual_value(&duals) })
}

/// An upper bound on the profit of every set of the items, in fixed point.
fn bound_profit(
    items: &[KnapsackItem<IBig>],
    ratio: &IBig,
    cap: Option<&IBig>,
    MachineProof { scale, claimed_profit, relaxations }: &MachineProof,
    effort: &mut Effort,
) -> Result<IBig> {
    if !covers_every_set(relaxations) {
        return Err(Flaw::UncoveredSets.into());
    }
    if scale.cost_unit <= IBig::ZERO {
        return Err(Flaw::OutOfRange.into());
    }
    let total_load: IBig = items.iter().map(|item| &item.size).sum();
    let total_gain: IBig = items.iter().map(|item| &item.gain).sum();
    let size = |size: &IBig| narrow(scale.size(size), MAX_LOAD);
    let gain = |gain: &IBig| narrow(gain / &scale.cost_unit, MAX_COST);
    let ratio = narrow((ratio << (2 * scale.load_bits)) / &scale.cost_unit, 1)?;
    let total_load = size(&total_load)?;
    gain(&total_gain)?;
    // A cap that is absent, or too large to fit, is replaced by the total load, which excludes no set either.
    let cap = cap.and_then(|cap| size(cap).ok()).map_or(total_load, |cap| cap.min(total_load));
    if !(-MAX_COST..=MAX_COST).contains(claimed_profit)
        || !relaxations.iter().all(|relaxation| is_in_range(relaxation, items.len(), cap))
    {
        return Err(Flaw::OutOfRange.into());
    }

    let scaled = |item: &KnapsackItem<IBig>| {
        Ok(KnapsackItem { job: item.job, size: size(&item.size)?, gain: gain(&item.gain)? + 1 })
    };
    let items = items.iter().map(scaled).collect::<Result<Vec<_>>>()?;
    let (mut knapsack, mut profit) = (Knapsack::new(), *claimed_profit);
    for relaxation in relaxations {
        profit = relaxation.solve(&mut knapsack, &items, (&ratio, Some(&cap)), profit, effort)?;
    }
    Ok(IBig::from(profit) * &scale.cost_unit)
}

/// Either one relaxation bounds all sets, or one bounds those with at most k large items and another, with the same
/// meaning of large, all those with more.
fn covers_every_set(relaxations: &[Relaxation<i128>]) -> bool {
    let with_sign = |sign| relaxations.iter().filter(move |it| it.cardinality_multiplier.cmp(&0) == sign);
    let meet = |at_most: &Relaxation<i128>, at_least: &Relaxation<i128>| {
        at_most.large_size == at_least.large_size
            && at_least.cardinality <= at_most.cardinality.saturating_add(1)
    };
    with_sign(Ordering::Equal).next().is_some()
        || with_sign(Ordering::Greater)
            .any(|at_most| with_sign(Ordering::Less).any(|at_least| meet(at_most, at_least)))
}

fn is_in_range(relaxation: &Relaxation<i128>, items: usize, cap: i128) -> bool {
    let &Relaxation { cardinality_multiplier, cardinality, tangent_load, trim_budget, .. } = relaxation;
    let multiplier_total = cardinality_multiplier.checked_mul(cardinality.max(items as i128));
    multiplier_total.is_some_and(|total| (-MAX_COST..=MAX_COST).contains(&total))
        && cardinality >= 0
        && (0..=cap).contains(&tangent_load)
        && (0..=MAX_COST).contains(&trim_budget)
}

/// Converts a number that must lie between 0 and `max`.
fn narrow(value: IBig, max: i128) -> Result<i128> {
    i128::try_from(value)
        .ok()
        .filter(|value| (0..=max).contains(value))
        .ok_or_else(|| Flaw::OutOfRange.into())
}
