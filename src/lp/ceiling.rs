//! A ceiling on a machine's best surplus that is within a chosen slack of it, and far quicker to find.
//!
//! Floating point looks for relaxations of the knapsack that are both easy and tight. Integers then prove
//! the ceiling with the same ones.

use dashu_int::IBig;

use super::classes::Classes;
use super::effort::Effort;
use super::knapsack::{Item, Knapsack};
use super::master::COLUMNS_A_ROUND;
use super::number::to_integer;
use super::objective::Objective;
use super::relaxation::Relaxation;
use crate::Result;

/// Floating-point prices are made exact with this many bits after the point.
pub const FINE_BITS: usize = 40;
/// The proof is offered this share of the slack more than was found, to cover floating point's errors.
const MARGIN: f64 = 1e-4;
/// A knapsack that takes more effort than this is split by the number of jobs.
const PATIENCE: u64 = 150_000;
/// This share of the slack goes to trimming long lists, and the rest to leaving states unexplored.
const LOSS_SHARE: f64 = 0.3;
/// Halvings in the search for a fee.
const HALVINGS: usize = 28;

#[derive(Clone)]
pub struct Ceiling {
    pub surplus: f64,
    /// Between them they cover every set.
    relaxations: Vec<Relaxation<f64>>,
}

/// One machine's knapsack at one round's prices.
pub struct Search<'a> {
    knapsack: &'a mut Knapsack<f64>,
    items: Vec<Item<f64>>,
    ratio: f64,
    cap: Option<f64>,
    slack: f64,
    /// The best surplus of a real set so far.
    known: f64,
    /// The jobs of the best sets that it met.
    pub sets: Vec<Vec<u16>>,
}

impl<'a> Search<'a> {
    /// The knapsack is stocked, and some set has the surplus `known`.
    pub fn new(
        knapsack: &'a mut Knapsack<f64>,
        (ratio, cap): (f64, Option<f64>),
        known: f64,
        slack: f64,
    ) -> Self {
        knapsack.sort();
        Self { items: knapsack.items.clone(), knapsack, ratio, cap, slack, known, sets: Vec::new() }
    }

    pub fn ceiling(&mut self, effort: &mut Effort) -> Result<Ceiling> {
        if let Some(ceiling) = effort.within(PATIENCE, |effort| self.cover(&[(0.0, 0.0)], effort))? {
            return Ok(ceiling);
        }
        // Sliced jobs of like sizes promise too much, by counting k and a fraction. So sets of at most k jobs
        // and sets of more are bounded apart.
        let count = self.sliced(&self.items).2.floor().min(self.items.len() as f64 - 1.0);
        effort.spend(2 * HALVINGS * 16 * self.items.len())?;
        let sides = [(self.fee(count as usize, false), count), (self.fee(count as usize, true), count + 1.0)];
        let ceiling = self.cover(&sides, effort)?;
        if ceiling.surplus <= self.known + 2.0 * self.slack {
            Ok(ceiling)
        } else {
            self.cover(&[(0.0, 0.0)], effort)
        }
    }

    /// Each side is a fee and a count.
    fn cover(&mut self, sides: &[(f64, f64)], effort: &mut Effort) -> Result<Ceiling> {
        let mut ceiling = Ceiling { surplus: 0.0, relaxations: Vec::new() };
        for &(fee, count) in sides {
            let (surplus, relaxation) =
                self.side(Relaxation { fee, count, pivot: 0.0, loss: 0.0 }, effort)?;
            ceiling.surplus = ceiling.surplus.max(surplus + MARGIN * self.slack);
            ceiling.relaxations.push(relaxation);
        }
        Ok(ceiling)
    }

    fn side(&mut self, plain: Relaxation<f64>, effort: &mut Effort) -> Result<(f64, Relaxation<f64>)> {
        let refund = plain.stock(self.knapsack, &self.items, &self.ratio);
        self.knapsack.sort();
        effort.spend(60 * self.items.len())?;
        let (load, value, _) = self.sliced(&self.knapsack.items);
        let most = value + refund;
        if most <= self.known + self.slack {
            return Ok((most, plain));
        }
        // Even sliced jobs fall short of what is known at a load this far under their best.
        let pivot = (load - ((most - self.known) / self.ratio).sqrt()).max(0.0).floor();
        let mut coarse = Relaxation { pivot, loss: LOSS_SHARE * self.slack, ..plain };
        self.knapsack.leeway = self.slack * (1.0 - LOSS_SHARE);
        let limits = (&self.ratio, self.cap.as_ref());
        let mut found = coarse.solve(self.knapsack, &self.items, limits, self.known + coarse.loss, effort)?;
        if self.knapsack.loss == Some(coarse.loss) {
            found -= std::mem::take(&mut coarse.loss);
        }
        for set in self.knapsack.sets().take(COLUMNS_A_ROUND) {
            let items = set.iter().filter_map(|&job| self.items.iter().find(|item| item.job == job));
            let (load, gain) =
                items.fold((0.0, 0.0), |(load, gain), item| (load + item.size, gain + item.gain));
            self.known = self.known.max(gain - self.ratio * load * load);
            self.sets.push(set);
        }
        let reached = found + self.knapsack.leeway;
        // The bound of sliced jobs is worth a little slack, since its proof is so short.
        Ok(if reached + LOSS_SHARE * self.slack < most { (reached, coarse) } else { (most, plain) })
    }

    /// The load that is best when each unit of it brings `slope`.
    fn peak(&self, slope: f64) -> f64 {
        (slope / (2.0 * self.ratio)).min(self.cap.unwrap_or(f64::MAX))
    }

    /// The best load, value and number of items, if they could be sliced. They must be sorted.
    fn sliced(&self, items: &[Item<f64>]) -> (f64, f64, f64) {
        let (mut load, mut gain, mut count) = (0.0, 0.0, 0.0);
        for item in items {
            let share = ((self.peak(item.gain / item.size) - load) / item.size).min(1.0);
            if share <= 0.0 {
                break;
            }
            (load, gain, count) = (load + share * item.size, gain + share * item.gain, count + share);
        }
        (load, gain - self.ratio * load * load, count)
    }

    /// The fee that makes sliced jobs promise least, for sets of at most `count` jobs or of `more`.
    ///
    /// At a given price of load, the fee is what the item ranked just past `count` is still worth. That price
    /// is bisected until the load of the items above it is the best one.
    fn fee(&self, count: usize, more: bool) -> f64 {
        let (mut low, mut high, mut fee) = (0.0, 8.0 * self.items[0].gain / self.items[0].size, 0.0);
        let mut worths = Vec::new();
        for _ in 0..HALVINGS {
            let slope = (low + high) / 2.0;
            let worth = |item: &Item<f64>| item.gain - slope * item.size;
            worths.clear();
            worths.extend(self.items.iter().map(worth));
            let marginal = *worths.select_nth_unstable_by(self.items.len() - 1 - count, f64::total_cmp).1;
            fee = if more { marginal.min(0.0) } else { marginal.max(0.0) };
            let taken = self.items.iter().filter(|item| worth(item) > fee || more && worth(item) == fee);
            *if taken.map(|item| item.size).sum::<f64>() > self.peak(slope) { &mut low } else { &mut high } =
                slope;
        }
        fee
    }
}

impl Objective {
    /// No set's surplus is above the result. It and the prices are as [`Self::finely`] gives them.
    pub fn prove_ceiling(
        &self,
        classes: &Classes,
        machine: usize,
        prices: &[IBig],
        ceiling: &Ceiling,
        effort: &mut Effort,
    ) -> Result<IBig> {
        let mut knapsack = Knapsack::new();
        let ratio = self.exact.stock(classes, machine, (prices, &(IBig::ONE << FINE_BITS)), &mut knapsack);
        let (items, mut most) = (knapsack.items.clone(), self.finely(ceiling.surplus));
        for &Relaxation { fee, count, pivot, loss } in &ceiling.relaxations {
            let (count, pivot) = (to_integer(count), to_integer(pivot) << self.size_shift);
            let exact = Relaxation { fee: self.finely(fee), count, pivot, loss: self.finely(loss) };
            most = exact.solve(&mut knapsack, &items, (&ratio, self.exact.cap.as_ref()), most, effort)?;
        }
        Ok(most)
    }

    /// A floating-point cost as an exact one, times 2 to the [`FINE_BITS`].
    pub fn finely(&self, cost: f64) -> IBig {
        self.exactly(cost * (1u64 << FINE_BITS) as f64)
    }
}
