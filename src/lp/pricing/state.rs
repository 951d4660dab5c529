//! The knapsack's items, its states, and an upper bound on what a state can still reach.

use crate::lp::numerics::number::Numeric;

/// One job on one machine.
#[derive(Clone)]
pub struct KnapsackItem<N> {
    /// The row of the job's class.
    pub job: u16,
    pub size: N,
    /// The part of the profit that is linear in the set: the job's dual less ratio · size².
    pub gain: N,
}

/// A set of items, as its total size and total gain.
#[derive(Clone)]
pub struct ParetoState<N> {
    pub load: N,
    pub gain: N,
    /// The index in the knapsack's trail of the last item added or dropped. It is 0 for the greedy set itself.
    pub last_change: u32,
}

impl<N: Numeric> ParetoState<N> {
    /// The gain less ratio · load². A negative load costs nothing.
    pub fn profit(&self, ratio: &N) -> N {
        if self.load > N::ZERO {
            self.gain.minus(&ratio.times(&self.load).times(&self.load))
        } else {
            self.gain.clone()
        }
    }

    pub fn plus(&self, load: &N, gain: &N) -> Self {
        Self { load: self.load.plus(load), gain: self.gain.plus(gain), last_change: self.last_change }
    }
}

/// Bounds a state's profit by letting it add or drop any amount of load at one item's gain per size. This is Dembo
/// and Hammer's bound, with the quadratic cost added.
pub struct LinearBound<'a, N> {
    pub item: &'a KnapsackItem<N>,
    /// The load at which such trading is best stopped.
    pub best_load: N,
    threshold: N,
}

/// The integer load within the cap that maximises load · (the item's gain per size) − ratio · load².
pub fn best_load<N: Numeric>(item: &KnapsackItem<N>, ratio: &N, cap: Option<&N>) -> N {
    let slope = ratio.plus(ratio).times(&item.size);
    match cap {
        Some(cap) if slope.times(cap) <= item.gain => cap.clone(),
        _ => item.gain.div_round(&slope),
    }
}

impl<'a, N: Numeric> LinearBound<'a, N> {
    pub fn new(item: &'a KnapsackItem<N>, ratio: &N, cap: Option<&N>, target: &N) -> Self {
        let best_load = best_load(item, ratio, cap);
        let needed = target.plus(&ratio.times(&best_load).times(&best_load));
        Self { threshold: needed.times(&item.size).minus(&item.gain.times(&best_load)), item, best_load }
    }

    /// Whether the state's bound is above the target. The test is cross-multiplied, so it is exact in integers.
    pub fn can_beat(&self, state: &ParetoState<N>) -> bool {
        state.gain.times(&self.item.size).minus(&state.load.times(&self.item.gain)) > self.threshold
    }
}
