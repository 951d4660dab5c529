//! The objectives that the LP is solved for, each in exact integers and in floating point.

use dashu_base::BitTest;
use dashu_int::IBig;

use super::classes::Classes;
use crate::lp::numerics::number::{Numeric, to_float, to_integer};

/// Sizes and ratios are shifted down to this many bits before they become floats, so that no product overflows.
const FLOAT_BITS: usize = 120;

/// What decides the cost of a column, and whether it is allowed, in one number type.
pub struct CostTable<N> {
    /// Indexed by class of machines, then by class of jobs.
    pub sizes: Vec<Vec<Option<N>>>,
    pub ratios: Vec<N>,
    pub cap: Option<N>,
    /// Which (machine, job) pairs lower a column's cost by `bonus`. It is empty if none does.
    favoured: Vec<Vec<bool>>,
    pub bonus: N,
}

pub struct Objective {
    pub exact: CostTable<IBig>,
    pub float: CostTable<f64>,
    /// An exact cost is 2^cost_shift times the floating-point one.
    pub cost_shift: usize,
    /// An exact size is 2^size_shift times the floating-point one.
    pub size_shift: usize,
}

impl Objective {
    /// The weighted sum of completion times.
    pub fn cost(classes: &Classes) -> Self {
        Self::new(classes, classes.ratios.clone(), classes.cap.clone())
    }

    /// The objective of phase 1: every configuration within the cap costs nothing. The duals are then in units of size.
    pub fn feasibility(classes: &Classes, cap: IBig) -> Self {
        Self { cost_shift: 0, ..Self::new(classes, vec![IBig::ZERO; classes.machines()], Some(cap)) }
    }

    /// [`Self::cost`], less a bonus for each favoured pair. The bonus is 2^exponent in the floating-point unit of cost.
    pub fn favouring(classes: &Classes, favoured: &[Vec<bool>], exponent: isize) -> Self {
        let Self { mut exact, mut float, cost_shift, size_shift } = Self::cost(classes);
        // A bonus below the exact unit of cost needs a finer unit, so that it is an integer.
        let extra_bits = (-exponent - cost_shift as isize).max(0) as usize;
        exact.ratios.iter_mut().for_each(|ratio| *ratio <<= extra_bits);
        exact.bonus = IBig::ONE << (exponent + (cost_shift + extra_bits) as isize) as usize;
        float.bonus = 2f64.powi(exponent as i32);
        (exact.favoured, float.favoured) = (favoured.to_vec(), favoured.to_vec());
        Self { exact, float, cost_shift: cost_shift + extra_bits, size_shift }
    }

    fn new(classes: &Classes, ratios: Vec<IBig>, cap: Option<IBig>) -> Self {
        let excess_bits =
            |largest: Option<&IBig>| largest.map_or(0, |n| n.bit_len().saturating_sub(FLOAT_BITS));
        let size_shift = excess_bits(classes.sizes.iter().flatten().flatten().max());
        let ratio_shift = excess_bits(ratios.iter().max());
        let float_size = |size: &Option<IBig>| size.as_ref().map(|size| to_float(size, size_shift));
        let float = CostTable {
            sizes: classes.sizes.iter().map(|sizes| sizes.iter().map(float_size).collect()).collect(),
            ratios: ratios.iter().map(|ratio| to_float(ratio, ratio_shift)).collect(),
            cap: float_size(&cap),
            favoured: Vec::new(),
            bonus: 0.0,
        };
        let exact =
            CostTable { sizes: classes.sizes.clone(), ratios, cap, favoured: vec![], bonus: IBig::ZERO };
        Self { exact, float, cost_shift: 2 * size_shift + ratio_shift, size_shift }
    }

    /// Converts the integer part of a floating-point cost to the exact unit.
    pub fn to_exact_cost(&self, cost: f64) -> IBig {
        to_integer(cost) << self.cost_shift
    }
}

impl CostTable<f64> {
    /// The job's size on the machine where it is smallest.
    pub fn least_size(&self, job: usize) -> f64 {
        self.sizes.iter().filter_map(|sizes| sizes[job]).fold(f64::INFINITY, f64::min)
    }
}

impl<N: Numeric> CostTable<N> {
    /// The cost of a column, given as [`Classes::split`] returns it.
    pub fn column_cost(&self, (machine, jobs): (usize, &[u16])) -> N {
        let (mut load, mut squares, mut bonus) = (N::ZERO, N::ZERO, N::ZERO);
        for job in jobs.iter().map(|&job| usize::from(job)) {
            let size = self.sizes[machine][job].as_ref().expect("a job is only placed where it can run");
            load = load.plus(size);
            squares = squares.plus(&size.times(size));
            if self.favours(machine, job) {
                bonus = bonus.plus(&self.bonus);
            }
        }
        load.times(&load).plus(&squares).times(&self.ratios[machine]).minus(&bonus)
    }

    /// The job's size, if it can run on the machine within the cap.
    pub fn size_if_fits(&self, machine: usize, job: usize) -> Option<&N> {
        self.sizes[machine][job].as_ref().filter(|&size| self.cap.as_ref().is_none_or(|cap| size <= cap))
    }

    pub fn favours(&self, machine: usize, job: usize) -> bool {
        self.favoured.get(machine).is_some_and(|jobs| jobs[job])
    }
}
