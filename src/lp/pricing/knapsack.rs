//! Finds the set of items with the largest profit, Σ gain − ratio · (Σ size)², whose load is within a cap.
//!
//! It is dynamic programming over Nemhauser–Ullmann lists, which hold the Pareto-optimal pairs of load and gain. Items
//! are decided in an expanding core, as in Pisinger's minknap: the search starts from the greedy set, and alternates
//! between the next item that could be added and the next that could be dropped. A state is discarded once not even
//! fractions of the undecided items could make it the best.

use super::pruning::{prune_by_bound, trim};
use super::state::{KnapsackItem, LinearBound, ParetoState, best_load};
use crate::Result;
use crate::lp::effort::{Effort, exhausted};
use crate::lp::numerics::number::Numeric;

/// Limits the number of states times [`Numeric::effort`], which grows with their size, to keep them under 200 MB.
const MAX_STATE_MEMORY: usize = 30_000_000;
/// Limits the entries in the trail, to keep it within 64 MB.
const MAX_TRAIL: usize = 8_000_000;

/// A list shorter than this is not worth pruning further.
const LONG_LIST: usize = 150;
/// What is left of the trimming budget is divided among the remaining steps, but into no more parts than this.
const MAX_TRIM_PARTS: usize = 60;

/// One problem and its work space, which is reused from one solve to the next.
pub struct Knapsack<N> {
    /// Every item must have a positive gain.
    pub items: Vec<KnapsackItem<N>>,
    /// This much load costs nothing. The loads of states, and the cap, are measured from it.
    pub free_load: N,
    /// A state is kept only if it could beat the best set by more than this, so the result may be too low by as much.
    pub prune_margin: N,
    /// If set, long lists are pruned and trimmed, and the result may be too low by this much more. Solving subtracts
    /// what trimming has lost.
    pub trim_budget: Option<N>,
    /// The Pareto list, by rising load and gain.
    states: Vec<ParetoState<N>>,
    next: Vec<ParetoState<N>>,
    /// The changes from which sets are rebuilt. Each has the index of the previous one, and the item added or dropped.
    trail: Vec<(u32, u16)>,
    /// How many items the greedy set has.
    greedy_count: usize,
    /// The last change of each state that was the best when it was found, in that order.
    incumbents: Vec<u32>,
}

impl<N: Numeric> Knapsack<N> {
    pub fn new() -> Self {
        let (free_load, prune_margin) = (N::ZERO, N::ZERO);
        Self {
            items: vec![],
            free_load,
            prune_margin,
            trim_budget: None,
            states: vec![],
            next: vec![],
            trail: vec![],
            greedy_count: 0,
            incumbents: vec![],
        }
    }

    /// Empties the knapsack, and resets `free_load` and `trim_budget`.
    pub fn clear(&mut self) {
        self.items.clear();
        self.incumbents.clear();
        (self.free_load, self.trim_budget) = (N::ZERO, None);
    }

    /// Sorts the items by falling gain per size.
    pub fn sort(&mut self) {
        self.items.sort_by(|a, b| N::compare_fractions([&b.gain, &b.size], [&a.gain, &a.size]));
    }

    /// Returns the largest profit, or `floor` if no set's profit is above it. A ratio of zero needs a cap.
    pub fn solve(&mut self, ratio: &N, cap: Option<&N>, floor: N, effort: &mut Effort) -> Result<N> {
        self.sort();
        let Self {
            items,
            free_load,
            prune_margin,
            trim_budget,
            states,
            next,
            trail,
            greedy_count,
            incumbents,
        } = self;
        let profit = |state: &ParetoState<N>| state.profit(ratio);

        let mut start = ParetoState { load: N::ZERO.minus(free_load), gain: N::ZERO, last_change: 0 };
        *greedy_count = 0;
        for item in items.iter() {
            let load = start.load.plus(&item.size);
            if load > best_load(item, ratio, cap) {
                break;
            }
            start = ParetoState { load, gain: start.gain.plus(&item.gain), last_change: 0 };
            *greedy_count += 1;
        }
        let operation_cost = items.first().map_or(1, |item| item.gain.effort());
        effort.spend(40 * operation_cost * items.len())?;

        let mut best = floor;
        incumbents.clear();
        if profit(&start) > best {
            best = profit(&start);
            incumbents.push(0);
        }
        trail.clear();
        trail.push((0, 0));
        states.clear();
        states.push(start);

        // The core is `low..high`. Every state holds the items before it, and none of those after it.
        let (mut low, mut high) = (*greedy_count, *greedy_count);
        while !states.is_empty() && high - low < items.len() {
            let adding = high < items.len() && (low == 0 || high - *greedy_count <= *greedy_count - low);
            let index = if adding { high } else { low - 1 };
            (low, high) = if adding { (low, high + 1) } else { (low - 1, high) };
            let KnapsackItem { size, gain, .. } = &items[index];
            let (size, gain) = if adding {
                (size.clone(), gain.clone())
            } else {
                (N::ZERO.minus(size), N::ZERO.minus(gain))
            };
            let target = best.plus(prune_margin);
            let add_bound = items.get(high).map(|item| LinearBound::new(item, ratio, cap, &target));
            let drop_bound = items[..low].last().map(|item| LinearBound::new(item, ratio, cap, &target));
            let promising = |state: &ParetoState<N>| match (&add_bound, &drop_bound) {
                (Some(add_bound), _) if state.load < add_bound.best_load => add_bound.can_beat(state),
                (_, Some(drop_bound)) if state.load > drop_bound.best_load => drop_bound.can_beat(state),
                _ => false,
            };

            // The next list merges the states as they are with the states that add or drop this item.
            next.clear();
            let mut unchanged = states.iter().peekable();
            let mut highest_gain: Option<N> = None;
            let mut dominated = |state: &ParetoState<N>| {
                let dominated = highest_gain.as_ref().is_some_and(|gain| state.gain <= *gain);
                if !dominated {
                    highest_gain = Some(state.gain.clone());
                }
                dominated
            };
            for from in states.iter() {
                let last_change = trail.len() as u32;
                let moved =
                    ParetoState { load: from.load.plus(&size), gain: from.gain.plus(&gain), last_change };
                let precedes = |old: &&ParetoState<N>| {
                    old.load < moved.load || (old.load == moved.load && old.gain >= moved.gain)
                };
                while let Some(old) = unchanged.next_if(precedes) {
                    if !dominated(old) && promising(old) {
                        next.push(old.clone());
                    }
                }
                if dominated(&moved) {
                    continue;
                }
                let moved_profit = profit(&moved);
                let is_incumbent = moved_profit > best && cap.is_none_or(|cap| moved.load <= *cap);
                if is_incumbent {
                    best = moved_profit;
                    incumbents.push(last_change);
                }
                let promising = promising(&moved);
                if is_incumbent || promising {
                    trail.push((from.last_change, index as u16));
                }
                if promising {
                    next.push(moved);
                }
            }
            next.extend(unchanged.filter(|old| !dominated(old) && promising(old)).cloned());
            effort.spend(10 * operation_cost * (states.len() + 3))?;
            if N::FIXED_WIDTH
                && let Some(trim_budget) = trim_budget
                && next.len() > LONG_LIST
            {
                effort.spend(5 * operation_cost * (next.len() + items.len()))?;
                prune_by_bound(next, [&items[..low], &items[high..]], (ratio, cap), &best.plus(prune_margin));
                if next.len() > 2 * LONG_LIST {
                    let parts = (1 + (items.len() - (high - low)) / 2).min(MAX_TRIM_PARTS);
                    let step = trim_budget.div_round(&N::from(parts as u16));
                    *trim_budget = trim_budget.minus(&trim(next, &step));
                }
            }
            if next.len() * operation_cost.max(30) > MAX_STATE_MEMORY || trail.len() > MAX_TRAIL {
                return Err(exhausted());
            }
            std::mem::swap(states, next);
        }
        Ok(best)
    }

    /// The jobs of each set that improved on the floor and on all earlier sets in the last solve, the best first.
    pub fn best_sets(&self) -> impl Iterator<Item = Vec<u16>> {
        self.incumbents.iter().rev().map(|&last| {
            let mut taken: Vec<bool> = (0..self.items.len()).map(|index| index < self.greedy_count).collect();
            let mut last_change = last;
            while last_change != 0 {
                let (previous, index) = self.trail[last_change as usize];
                taken[usize::from(index)] ^= true;
                last_change = previous;
            }
            self.items.iter().zip(taken).filter(|(_, taken)| *taken).map(|(item, _)| item.job).collect()
        })
    }
}
