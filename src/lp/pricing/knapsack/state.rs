//! A set of items as the search sees it, and a bound on what it can become.

use crate::lp::numerics::number::Number;

#[derive(Clone)]
pub struct Item<N> {
    pub job: u16,
    pub size: N,
    pub gain: N,
}

#[derive(Clone)]
pub struct State<N> {
    pub load: N,
    pub gain: N,
    /// Its last change from the greedy set, in the trail. 0 is no change.
    pub change: u32,
}

impl<N: Number> State<N> {
    pub fn value(&self, ratio: &N) -> N {
        if self.load > N::ZERO {
            self.gain.minus(&ratio.times(&self.load).times(&self.load))
        } else {
            self.gain.clone()
        }
    }

    pub fn plus(&self, load: &N, gain: &N) -> Self {
        Self { load: self.load.plus(load), gain: self.gain.plus(gain), change: self.change }
    }
}

/// What a state could reach if any amount of load could be traded at one item's gain per size.
pub struct Bound<'a, N> {
    pub item: &'a Item<N>,
    /// The best load to trade toward.
    pub peak: N,
    threshold: N,
}

pub fn peak<N: Number>(item: &Item<N>, ratio: &N, cap: Option<&N>) -> N {
    let slope = ratio.plus(ratio).times(&item.size);
    match cap {
        Some(cap) if slope.times(cap) <= item.gain => cap.clone(),
        _ => item.gain.nearest(&slope),
    }
}

impl<'a, N: Number> Bound<'a, N> {
    pub fn new(item: &'a Item<N>, ratio: &N, cap: Option<&N>, best: &N) -> Self {
        let peak = peak(item, ratio, cap);
        let needed = best.plus(&ratio.times(&peak).times(&peak));
        Self { threshold: needed.times(&item.size).minus(&item.gain.times(&peak)), item, peak }
    }

    pub fn allows(&self, state: &State<N>) -> bool {
        state.gain.times(&self.item.size).minus(&state.load.times(&self.item.gain)) > self.threshold
    }
}
