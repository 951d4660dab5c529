//! Pricing: the set of items with the largest Σ gain − ratio · (Σ size)², its load within a cap.
//!
//! The search starts from the greedy set and works outward from where that stops, in turn offering
//! to add the next item and to drop the previous one. It keeps a Pareto list of (load, gain), and
//! forgets a state once not even fractions of the remaining items could make it the best.

mod state;
mod thinning;

pub use self::state::Item;
use self::state::{Bound, State, peak};
use self::thinning::{thin, trim};
use crate::Result;
use crate::lp::effort::{Effort, exhausted};
use crate::lp::numerics::number::Number;

/// The most that the lists of states may weigh, in units of [`Number::effort`]: under 200 MB.
const MOST_STATES: usize = 30_000_000;
/// The most changes remembered: 64 MB.
const LONGEST_TRAIL: usize = 8_000_000;

/// A shorter list is not worth thinning.
const LONG_LIST: usize = 150;
/// One step may use at least one in so many parts of the loss that is left.
const LOSS_PARTS: usize = 60;

pub struct Knapsack<N> {
    /// Each must be worth taking alone.
    pub items: Vec<Item<N>>,
    /// Loads count from here, the cap too, and those below cost nothing.
    pub free: N,
    /// A set is looked for only if it could beat the best by more than this.
    pub leeway: N,
    /// With it, long lists are thinned, and the best set may be missed by this much more. Solving uses it up.
    pub loss: Option<N>,
    states: Vec<State<N>>,
    next: Vec<State<N>>,
    /// The previous change and the item added or dropped.
    trail: Vec<(u32, u16)>,
    /// How many items the greedy set has.
    greedy: usize,
    /// The states that were the best when they were found, in that order.
    records: Vec<u32>,
}

impl<N: Number> Knapsack<N> {
    pub fn new() -> Self {
        let (free, leeway) = (N::ZERO, N::ZERO);
        Self {
            items: vec![],
            free,
            leeway,
            loss: None,
            states: vec![],
            next: vec![],
            trail: vec![],
            greedy: 0,
            records: vec![],
        }
    }

    /// Forgets the items and the sets.
    pub fn clear(&mut self) {
        self.items.clear();
        self.records.clear();
        (self.free, self.loss) = (N::ZERO, None);
    }

    /// By falling gain per size.
    pub fn sort(&mut self) {
        N::sort(&mut self.items, |a, b| N::compare([&b.gain, &b.size], [&a.gain, &a.size]));
    }

    /// The largest value, or `floor` if no set passes it. A ratio of zero needs a cap.
    pub fn solve(&mut self, ratio: &N, cap: Option<&N>, floor: N, effort: &mut Effort) -> Result<N> {
        self.sort();
        let Self { items, free, leeway, loss, states, next, trail, greedy, records } = self;
        let value = |state: &State<N>| state.value(ratio);

        let mut start = State { load: N::ZERO.minus(free), gain: N::ZERO, change: 0 };
        *greedy = 0;
        for item in items.iter() {
            let load = start.load.plus(&item.size);
            if load > peak(item, ratio, cap) {
                break;
            }
            start = State { load, gain: start.gain.plus(&item.gain), change: 0 };
            *greedy += 1;
        }
        let weight = items.first().map_or(1, |item| item.gain.effort());
        effort.spend(40 * weight * items.len())?;

        let mut best = floor;
        records.clear();
        if value(&start) > best {
            best = value(&start);
            records.push(0);
        }
        trail.clear();
        trail.push((0, 0));
        states.clear();
        states.push(start);

        // The items in `low..high` have been decided.
        let (mut low, mut high) = (*greedy, *greedy);
        while !states.is_empty() && high - low < items.len() {
            let adding = high < items.len() && (low == 0 || high - *greedy <= *greedy - low);
            let index = if adding { high } else { low - 1 };
            (low, high) = if adding { (low, high + 1) } else { (low - 1, high) };
            let Item { size, gain, .. } = &items[index];
            let (size, gain) = if adding {
                (size.clone(), gain.clone())
            } else {
                (N::ZERO.minus(size), N::ZERO.minus(gain))
            };
            let bar = best.plus(leeway);
            let up = items.get(high).map(|item| Bound::new(item, ratio, cap, &bar));
            let down = items[..low].last().map(|item| Bound::new(item, ratio, cap, &bar));
            let promising = |state: &State<N>| match (&up, &down) {
                (Some(up), _) if state.load < up.peak => up.allows(state),
                (_, Some(down)) if state.load > down.peak => down.allows(state),
                _ => false,
            };

            next.clear();
            let mut kept = states.iter().peekable();
            let mut richest: Option<N> = None;
            let mut dominated = |state: &State<N>| {
                let dominated = richest.as_ref().is_some_and(|gain| state.gain <= *gain);
                if !dominated {
                    richest = Some(state.gain.clone());
                }
                dominated
            };
            for from in states.iter() {
                let change = trail.len() as u32;
                let moved = State { load: from.load.plus(&size), gain: from.gain.plus(&gain), change };
                let precedes = |old: &&State<N>| {
                    old.load < moved.load || (old.load == moved.load && old.gain >= moved.gain)
                };
                while let Some(old) = kept.next_if(precedes) {
                    if !dominated(old) && promising(old) {
                        next.push(old.clone());
                    }
                }
                if dominated(&moved) {
                    continue;
                }
                let worth = value(&moved);
                let record = worth > best && cap.is_none_or(|cap| moved.load <= *cap);
                if record {
                    best = worth;
                    records.push(change);
                }
                let promising = promising(&moved);
                if record || promising {
                    trail.push((from.change, index as u16));
                }
                if promising {
                    next.push(moved);
                }
            }
            next.extend(kept.filter(|old| !dominated(old) && promising(old)).cloned());
            effort.spend(10 * weight * (states.len() + 3))?;
            if N::FIXED
                && let Some(loss) = loss
                && next.len() > LONG_LIST
            {
                effort.spend(5 * weight * (next.len() + items.len()))?;
                thin(next, [&items[..low], &items[high..]], (ratio, cap), &best.plus(leeway));
                if next.len() > 2 * LONG_LIST {
                    let parts = (1 + (items.len() - (high - low)) / 2).min(LOSS_PARTS);
                    let grain = loss.nearest(&N::from(parts as u16));
                    *loss = loss.minus(&trim(next, &grain));
                }
            }
            if next.len() * weight.max(30) > MOST_STATES || trail.len() > LONGEST_TRAIL {
                return Err(exhausted());
            }
            std::mem::swap(states, next);
        }
        Ok(best)
    }

    /// The jobs of the sets that passed the floor on the way, the best first.
    pub fn sets(&self) -> impl Iterator<Item = Vec<u16>> {
        self.records.iter().rev().map(|&last| {
            let mut taken: Vec<bool> = (0..self.items.len()).map(|index| index < self.greedy).collect();
            let mut change = last;
            while change != 0 {
                let (previous, index) = self.trail[change as usize];
                taken[usize::from(index)] ^= true;
                change = previous;
            }
            self.items.iter().zip(taken).filter(|(_, taken)| *taken).map(|(item, _)| item.job).collect()
        })
    }
}
