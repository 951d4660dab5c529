//! What a configuration costs, in both arithmetics, and the search for the most profitable one.

use dashu_base::BitTest;
use dashu_int::IBig;

use crate::Result;
use crate::lp::effort::Effort;
use crate::lp::model::classes::Classes;
use crate::lp::numerics::number::{Number, to_float, to_integer};
use crate::lp::pricing::knapsack::{Item, Knapsack};

/// Longer integers lose their low bits on the way to floating point, so that no product overflows.
const FLOAT_BITS: usize = 120;

pub struct Costs<N> {
    /// By class of machines, then of jobs.
    pub sizes: Vec<Vec<Option<N>>>,
    pub ratios: Vec<N>,
    pub cap: Option<N>,
    /// The (machine, job) pairs that earn `bonus`; empty if there are none.
    favoured: Vec<Vec<bool>>,
    bonus: N,
}

pub struct Objective {
    pub exact: Costs<IBig>,
    pub float: Costs<f64>,
    /// An exact cost is 2^shift times the floating-point one.
    pub shift: usize,
    /// The same for a size.
    pub size_shift: usize,
}

impl Objective {
    /// The cost of the schedule.
    pub fn cost(classes: &Classes) -> Self {
        Self::new(classes, classes.ratios.clone(), classes.cap.clone())
    }

    /// Every configuration under the cap is free. The prices are then in units of size.
    pub fn feasibility(classes: &Classes, cap: IBig) -> Self {
        Self { shift: 0, ..Self::new(classes, vec![IBig::ZERO; classes.machines()], Some(cap)) }
    }

    /// The cost of the schedule, less 2^exponent (as floating point counts) for each favoured pair.
    pub fn favouring(classes: &Classes, favoured: &[Vec<bool>], exponent: isize) -> Self {
        let Self { mut exact, mut float, shift, size_shift } = Self::cost(classes);
        let finer = (-exponent - shift as isize).max(0) as usize;
        exact.ratios.iter_mut().for_each(|ratio| *ratio <<= finer);
        exact.bonus = IBig::ONE << (exponent + (shift + finer) as isize) as usize;
        float.bonus = 2f64.powi(exponent as i32);
        (exact.favoured, float.favoured) = (favoured.to_vec(), favoured.to_vec());
        Self { exact, float, shift: shift + finer, size_shift }
    }

    fn new(classes: &Classes, ratios: Vec<IBig>, cap: Option<IBig>) -> Self {
        let excess = |largest: Option<&IBig>| largest.map_or(0, |n| n.bit_len().saturating_sub(FLOAT_BITS));
        let size_shift = excess(classes.sizes.iter().flatten().flatten().max());
        let ratio_shift = excess(ratios.iter().max());
        let float_size = |size: &Option<IBig>| size.as_ref().map(|size| to_float(size, size_shift));
        let float = Costs {
            sizes: classes.sizes.iter().map(|sizes| sizes.iter().map(float_size).collect()).collect(),
            ratios: ratios.iter().map(|ratio| to_float(ratio, ratio_shift)).collect(),
            cap: float_size(&cap),
            favoured: Vec::new(),
            bonus: 0.0,
        };
        let exact = Costs { sizes: classes.sizes.clone(), ratios, cap, favoured: vec![], bonus: IBig::ZERO };
        Self { exact, float, shift: 2 * size_shift + ratio_shift, size_shift }
    }

    /// A whole floating-point cost as an exact one.
    pub fn exactly(&self, cost: f64) -> IBig {
        to_integer(cost) << self.shift
    }
}

impl Costs<f64> {
    pub fn least_size(&self, job: usize) -> f64 {
        self.sizes.iter().filter_map(|sizes| sizes[job]).fold(f64::INFINITY, f64::min)
    }
}

impl<N: Number> Costs<N> {
    pub fn of(&self, (machine, jobs): (usize, &[u16])) -> N {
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
    pub fn fitting(&self, machine: usize, job: usize) -> Option<&N> {
        self.sizes[machine][job].as_ref().filter(|&size| self.cap.as_ref().is_none_or(|cap| size <= cap))
    }

    fn favours(&self, machine: usize, job: usize) -> bool {
        self.favoured.get(machine).is_some_and(|jobs| jobs[job])
    }

    /// The largest price(C) − scale · cost(C) over a machine's configurations, or `floor` if that is
    /// larger. The knapsack is left holding the sets that pass the floor.
    pub fn best_surplus(
        &self,
        classes: &Classes,
        machine: usize,
        scaled: (&[N], &N),
        floor: N,
        knapsack: &mut Knapsack<N>,
        effort: &mut Effort,
    ) -> Result<N> {
        let ratio = self.stock(classes, machine, scaled, knapsack);
        knapsack.solve(&ratio, self.cap.as_ref(), floor, effort)
    }

    /// Fills the knapsack with the jobs that can add to the machine's surplus, and returns its ratio.
    pub fn stock(
        &self,
        classes: &Classes,
        machine: usize,
        (prices, scale): (&[N], &N),
        knapsack: &mut Knapsack<N>,
    ) -> N {
        let ratio = self.ratios[machine].times(scale);
        let bonus = self.bonus.times(scale);
        knapsack.clear();
        for (job, price) in prices[..classes.jobs].iter().enumerate() {
            let Some(size) = self.fitting(machine, job) else { continue };
            let square = ratio.times(size).times(size);
            let mut gain = price.minus(&square);
            if self.favours(machine, job) {
                gain = gain.plus(&bonus);
            }
            if gain > square {
                let item = Item { job: job as u16, size: size.clone(), gain };
                knapsack.items.extend(std::iter::repeat_n(item, classes.members[job].len()));
            }
        }
        ratio
    }
}
