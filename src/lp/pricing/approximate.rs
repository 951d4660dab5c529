//! A ceiling on a machine's best surplus that is within a chosen slack of it, and far quicker to find.
//!
//! Floating point looks for relaxations of the knapsack that are both easy and tight. `bound` then proves
//! the ceiling with the same ones, in integers.

use crate::Result;
use crate::lp::effort::Effort;
use crate::lp::master::COLUMNS_A_ROUND;
use crate::lp::pricing::knapsack::{Item, Knapsack};
use crate::lp::pricing::relaxation::Relaxation;

/// A ceiling is raised by this share of itself and of the slack, which covers the rounding before its proof.
const MARGINS: [f64; 2] = [1e-8, 1e-3];
/// The effort after which a knapsack is split by the number of large items, and after which it takes more slack.
const PATIENCE: [u64; 2] = [150_000, 150_000_000];
/// An item is large from this share of the size of the one that is cut.
const LARGE_SHARE: f64 = 0.6;
/// This share of the slack goes to trimming long lists, and the rest to leaving states unexplored.
const LOSS_SHARE: f64 = 0.3;
/// Halvings in the search for a fee.
const HALVINGS: usize = 28;

#[derive(Clone, Default)]
pub struct Ceiling {
    pub surplus: f64,
    /// Between them they cover every set.
    pub relaxations: Vec<Relaxation<f64>>,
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

    /// If the knapsack is too hard for the slack, it takes more.
    pub fn ceiling(&mut self, effort: &mut Effort) -> Result<Ceiling> {
        let whole = [Relaxation::default()];
        if let Some(ceiling) = effort.within(PATIENCE[0], |effort| self.cover(&whole, effort))? {
            return Ok(ceiling);
        }
        loop {
            effort.spend(2 * HALVINGS * 16 * self.items.len())?;
            let found = effort.within(PATIENCE[1], |effort| {
                let ceiling = self.cover(&self.split(), effort)?;
                if ceiling.surplus <= self.known + 2.0 * self.slack {
                    Ok(ceiling)
                } else {
                    self.cover(&whole, effort)
                }
            })?;
            match found {
                Some(ceiling) => return Ok(ceiling),
                None => self.slack *= 3.0,
            }
        }
    }

    /// Sliced jobs promise too much, by counting k and a fraction of the items that are about as large as the one
    /// that is cut, or larger. So the sets with at most k of those and the sets with more are bounded apart.
    fn split(&self) -> [Relaxation<f64>; 2] {
        let taken = self.sliced(&self.items).2.min(self.items.len() - 1);
        let large = self.items[taken].size * LARGE_SHARE;
        let count = self.items[..taken].iter().filter(|item| item.size >= large).count();
        [false, true].map(|more| Relaxation {
            fee: self.fee(large, count, more),
            count: (count + usize::from(more)) as f64,
            large,
            ..Relaxation::default()
        })
    }

    fn cover(&mut self, sides: &[Relaxation<f64>], effort: &mut Effort) -> Result<Ceiling> {
        let mut ceiling = Ceiling::default();
        for &side in sides {
            let (surplus, relaxation) = self.side(side, effort)?;
            ceiling.surplus = ceiling.surplus.max(surplus + MARGINS[0] * surplus + MARGINS[1] * self.slack);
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

    /// The best load and value if the items could be sliced, and how many are taken whole. They must be sorted.
    fn sliced(&self, items: &[Item<f64>]) -> (f64, f64, usize) {
        let (mut load, mut gain, mut whole) = (0.0, 0.0, 0);
        for item in items {
            let share = ((self.peak(item.gain / item.size) - load) / item.size).clamp(0.0, 1.0);
            (load, gain) = (load + share * item.size, gain + share * item.gain);
            if share < 1.0 {
                break;
            }
            whole += 1;
        }
        (load, gain - self.ratio * load * load, whole)
    }

    /// The fee that makes sliced jobs promise least, for sets of at most `count` large items or of `more`.
    ///
    /// At a given price of load, the fee is what the large item ranked just past `count` is still worth. That price
    /// is bisected until the load of the items that are worth taking is the best one.
    fn fee(&self, large: f64, count: usize, more: bool) -> f64 {
        let (mut low, mut high, mut fee) = (0.0, 8.0 * self.items[0].gain / self.items[0].size, 0.0);
        let mut worths = Vec::new();
        for _ in 0..HALVINGS {
            let slope = (low + high) / 2.0;
            let worth = |item: &Item<f64>| item.gain - slope * item.size;
            worths.clear();
            worths.extend(self.items.iter().filter(|item| item.size >= large).map(worth));
            let rank = worths.len() - 1 - count;
            let marginal = *worths.select_nth_unstable_by(rank, f64::total_cmp).1;
            fee = if more { marginal.min(0.0) } else { marginal.max(0.0) };
            // Of the large items that tie at the fee, as many are taken as the count still asks for.
            let (mut load, mut wanted, mut tied) = (0.0, (count + usize::from(more)) as f64, 0.0);
            for item in &self.items {
                let is_large = f64::from(item.size >= large);
                if worth(item) > fee * is_large {
                    (load, wanted) = (load + item.size, wanted - is_large);
                } else if worth(item) == fee {
                    tied = item.size;
                }
            }
            *if load + wanted * tied > self.peak(slope) { &mut low } else { &mut high } = slope;
        }
        fee
    }
}
