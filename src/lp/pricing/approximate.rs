//! Approximate pricing: an upper bound on a machine's best profit that is within a chosen slack of it, and far
//! quicker to find.
//!
//! This module searches, in floating point, for relaxations of the knapsack that are both easy and tight. Nothing here
//! is trusted: `certificate` solves the same relaxations again in integers.

use super::{COLUMNS_PER_ROUND, Knapsack, KnapsackItem, Relaxation};
use crate::Result;
use crate::lp::effort::Effort;

/// A bound is raised by this share of itself, so that it still holds once its numbers are rounded to integers.
const RELATIVE_MARGIN: f64 = 1e-8;
/// It is also raised by this share of the slack, for the same reason.
const SLACK_MARGIN: f64 = 1e-3;
/// After this much effort on the whole knapsack, the search branches on the number of large items.
const EFFORT_BEFORE_BRANCHING: u64 = 150_000;
/// After this much effort on the branches, the search tries again with more slack.
const EFFORT_PER_SLACK: u64 = 150_000_000;
/// An item is large from this share of the size of the break item, the first that the greedy set does not hold.
const LARGE_SHARE: f64 = 0.6;
/// This share of the slack goes to trimming long lists, and the rest to the knapsack's `prune_margin`.
const TRIM_SHARE: f64 = 0.3;
/// The steps of the bisection that finds a cardinality multiplier.
const BISECTION_STEPS: usize = 28;

/// A claim that no set on a machine has a profit above `profit`.
#[derive(Clone, Default)]
pub struct PricingBound {
    pub profit: f64,
    /// The grounds for the claim. Every set should be bounded by at least one of them.
    pub relaxations: Vec<Relaxation<f64>>,
}

/// The pricing problem of one machine at one round's duals.
pub struct ApproximatePricer<'a> {
    knapsack: &'a mut Knapsack<f64>,
    items: Vec<KnapsackItem<f64>>,
    ratio: f64,
    cap: Option<f64>,
    /// How far the bound may lie above the best profit.
    slack: f64,
    /// The best profit of an actual set so far.
    best_profit: f64,
    /// The jobs of the best sets that the search has met, which are candidates for new columns.
    pub sets: Vec<Vec<u16>>,
}

impl<'a> ApproximatePricer<'a> {
    /// The knapsack must hold the machine's items, and some set must be known to reach `best_profit`.
    pub fn new(
        knapsack: &'a mut Knapsack<f64>,
        (ratio, cap): (f64, Option<f64>),
        best_profit: f64,
        slack: f64,
    ) -> Self {
        knapsack.sort();
        Self { items: knapsack.items.clone(), knapsack, ratio, cap, slack, best_profit, sets: Vec::new() }
    }

    /// If the knapsack is too hard to bound within the slack, the slack is tripled until it is not.
    pub fn bound(&mut self, effort: &mut Effort) -> Result<PricingBound> {
        let whole = [Relaxation::default()];
        if let Some(bound) =
            effort.attempt(EFFORT_BEFORE_BRANCHING, |effort| self.bound_branches(&whole, effort))?
        {
            return Ok(bound);
        }
        loop {
            effort.spend(2 * BISECTION_STEPS * 16 * self.items.len())?;
            let found = effort.attempt(EFFORT_PER_SLACK, |effort| {
                let bound = self.bound_branches(&self.branch_on_cardinality(), effort)?;
                if bound.profit <= self.best_profit + 2.0 * self.slack {
                    Ok(bound)
                } else {
                    self.bound_branches(&whole, effort)
                }
            })?;
            match found {
                Some(bound) => return Ok(bound),
                None => self.slack *= 3.0,
            }
        }
    }

    /// The continuous relaxation is weak when it takes k large items and a fraction of another. So the sets with at
    /// most k large items and those with at least k + 1 are bounded separately, each with its constraint dualised.
    fn branch_on_cardinality(&self) -> [Relaxation<f64>; 2] {
        let taken = self.continuous_optimum(&self.items).2.min(self.items.len() - 1);
        let large_size = self.items[taken].size * LARGE_SHARE;
        let count = self.items[..taken].iter().filter(|item| item.size >= large_size).count();
        [false, true].map(|upper_branch| Relaxation {
            cardinality_multiplier: self.cardinality_multiplier(large_size, count, upper_branch),
            cardinality: (count + usize::from(upper_branch)) as f64,
            large_size,
            ..Relaxation::default()
        })
    }

    fn bound_branches(&mut self, branches: &[Relaxation<f64>], effort: &mut Effort) -> Result<PricingBound> {
        let mut bound = PricingBound::default();
        for &branch in branches {
            let (profit, relaxation) = self.bound_branch(branch, effort)?;
            bound.profit = bound.profit.max(profit + RELATIVE_MARGIN * profit + SLACK_MARGIN * self.slack);
            bound.relaxations.push(relaxation);
        }
        Ok(bound)
    }

    /// Bounds the sets of one branch, and returns the relaxation that proves the bound.
    fn bound_branch(
        &mut self,
        branch: Relaxation<f64>,
        effort: &mut Effort,
    ) -> Result<(f64, Relaxation<f64>)> {
        let offset = branch.fill(self.knapsack, &self.items, &self.ratio);
        self.knapsack.sort();
        effort.spend(60 * self.items.len())?;
        let (load, value, _) = self.continuous_optimum(&self.knapsack.items);
        let continuous_bound = value + offset;
        if continuous_bound <= self.best_profit + self.slack {
            return Ok((continuous_bound, branch));
        }
        // At this load and below, even the continuous relaxation is no better than the best set so far.
        let tangent_load =
            (load - ((continuous_bound - self.best_profit) / self.ratio).sqrt()).max(0.0).floor();
        let mut trimmed = Relaxation { tangent_load, trim_budget: TRIM_SHARE * self.slack, ..branch };
        self.knapsack.prune_margin = self.slack * (1.0 - TRIM_SHARE);
        let limits = (&self.ratio, self.cap.as_ref());
        let mut found = trimmed.solve(
            self.knapsack,
            &self.items,
            limits,
            self.best_profit + trimmed.trim_budget,
            effort,
        )?;
        // If nothing was trimmed, the bound and its proof need no allowance for trimming.
        if self.knapsack.trim_budget == Some(trimmed.trim_budget) {
            found -= std::mem::take(&mut trimmed.trim_budget);
        }
        for set in self.knapsack.best_sets().take(COLUMNS_PER_ROUND) {
            let items = set.iter().filter_map(|&job| self.items.iter().find(|item| item.job == job));
            let (load, gain) =
                items.fold((0.0, 0.0), |(load, gain), item| (load + item.size, gain + item.gain));
            self.best_profit = self.best_profit.max(gain - self.ratio * load * load);
            self.sets.push(set);
        }
        let trimmed_bound = found + self.knapsack.prune_margin;
        // The continuous bound is preferred even if it is a little weaker, since it is much quicker to check.
        Ok(if trimmed_bound + TRIM_SHARE * self.slack < continuous_bound {
            (trimmed_bound, trimmed)
        } else {
            (continuous_bound, branch)
        })
    }

    /// The load within the cap that is best if each unit of load gains `slope`.
    fn best_load(&self, slope: f64) -> f64 {
        (slope / (2.0 * self.ratio)).min(self.cap.unwrap_or(f64::MAX))
    }

    /// The load and profit of the continuous relaxation, and how many items it takes whole. They must be sorted.
    fn continuous_optimum(&self, items: &[KnapsackItem<f64>]) -> (f64, f64, usize) {
        let (mut load, mut gain, mut whole) = (0.0, 0.0, 0);
        for item in items {
            let share = ((self.best_load(item.gain / item.size) - load) / item.size).clamp(0.0, 1.0);
            (load, gain) = (load + share * item.size, gain + share * item.gain);
            if share < 1.0 {
                break;
            }
            whole += 1;
        }
        (load, gain - self.ratio * load * load, whole)
    }

    /// The multiplier that minimises the continuous bound, for the sets with at most `count` large items or, on the
    /// upper branch, for those with more.
    ///
    /// If a unit of load costs `slope`, the multiplier is the net gain of the large item that ranks just past `count`.
    /// The slope is bisected until the items with a positive net gain add up to the best load for that slope.
    fn cardinality_multiplier(&self, large_size: f64, count: usize, upper_branch: bool) -> f64 {
        let (mut low, mut high, mut multiplier) = (0.0, 8.0 * self.items[0].gain / self.items[0].size, 0.0);
        let mut net_gains = Vec::new();
        for _ in 0..BISECTION_STEPS {
            let slope = (low + high) / 2.0;
            let net_gain = |item: &KnapsackItem<f64>| item.gain - slope * item.size;
            net_gains.clear();
            net_gains.extend(self.items.iter().filter(|item| item.size >= large_size).map(net_gain));
            let rank = net_gains.len() - 1 - count;
            let marginal = *net_gains.select_nth_unstable_by(rank, f64::total_cmp).1;
            multiplier = if upper_branch { marginal.min(0.0) } else { marginal.max(0.0) };
            // Of the large items that tie at the multiplier, as many are taken as the count still asks for.
            let (mut load, mut wanted, mut tied) = (0.0, (count + usize::from(upper_branch)) as f64, 0.0);
            for item in &self.items {
                let is_large = f64::from(item.size >= large_size);
                if net_gain(item) > multiplier * is_large {
                    (load, wanted) = (load + item.size, wanted - is_large);
                } else if net_gain(item) == multiplier {
                    tied = item.size;
                }
            }
            *if load + wanted * tied > self.best_load(slope) { &mut low } else { &mut high } = slope;
        }
        multiplier
    }
}
