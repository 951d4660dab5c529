//! Two ways to shorten a long Pareto list.

use super::state::{Bound, Item, State};
use crate::lp::numerics::number::Number;

/// Keeps the states that could pass `bar` with slices of the undecided items, of which there is only so much.
/// The heavier a state is, the fewer of them it takes, so one pass over both lists does it.
pub fn thin<N: Number>(
    states: &mut Vec<State<N>>,
    [taken, left]: [&[Item<N>]; 2],
    (ratio, cap): (&N, Option<&N>),
    bar: &N,
) {
    let (mut load, mut gain) = (N::ZERO, N::ZERO);
    for item in left {
        (load, gain) = (load.plus(&item.size), gain.plus(&item.gain));
    }
    let mut bounds = taken.iter().chain(left).rev().map(|item| Bound::new(item, ratio, cap, bar));
    let mut last = bounds.next();
    states.retain(|state| {
        let mut filled = state.plus(&load, &gain);
        while let Some(bound) = last.as_ref().filter(|bound| filled.load > bound.peak) {
            if filled.load.minus(&bound.item.size) <= bound.peak {
                return bound.allows(&filled);
            }
            (load, gain) = (load.minus(&bound.item.size), gain.minus(&bound.item.gain));
            (filled, last) = (state.plus(&load, &gain), bounds.next());
        }
        cap.is_none_or(|cap| filled.load <= *cap) && filled.value(ratio) > *bar
    });
}

/// Drops the states that gain at most `grain` more than a lighter one. Returns the most that any did.
pub fn trim<N: Number>(states: &mut Vec<State<N>>, grain: &N) -> N {
    let mut lost = N::ZERO;
    states.dedup_by(|heavier, kept| {
        let lead = heavier.gain.minus(&kept.gain);
        let dropped = lead <= *grain;
        if dropped && lead > lost {
            lost = lead;
        }
        dropped
    });
    lost
}
