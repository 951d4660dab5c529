//! Two ways to shorten a long Pareto list: one loses nothing, and the other loses a known amount.

use super::state::{KnapsackItem, LinearBound, ParetoState};
use crate::lp::numerics::number::Numeric;

/// Keeps the states whose continuous relaxation (Dantzig's bound) over the undecided items is above `target`.
/// The heavier a state is, the fewer of those items it takes, so one pass over the states and the items is enough.
pub fn prune_by_bound<N: Numeric>(
    states: &mut Vec<ParetoState<N>>,
    [droppable, addable]: [&[KnapsackItem<N>]; 2],
    (ratio, cap): (&N, Option<&N>),
    target: &N,
) {
    let (mut load, mut gain) = (N::ZERO, N::ZERO);
    for item in addable {
        (load, gain) = (load.plus(&item.size), gain.plus(&item.gain));
    }
    let mut bounds =
        droppable.iter().chain(addable).rev().map(|item| LinearBound::new(item, ratio, cap, target));
    let mut last = bounds.next();
    states.retain(|state| {
        let mut filled = state.plus(&load, &gain);
        while let Some(bound) = last.as_ref().filter(|bound| filled.load > bound.best_load) {
            if filled.load.minus(&bound.item.size) <= bound.best_load {
                return bound.can_beat(&filled);
            }
            (load, gain) = (load.minus(&bound.item.size), gain.minus(&bound.item.gain));
            (filled, last) = (state.plus(&load, &gain), bounds.next());
        }
        cap.is_none_or(|cap| filled.load <= *cap) && filled.profit(ratio) > *target
    });
}

/// Drops each state that gains at most `step` more than a lighter one that is kept, as the trimming in an
/// approximation scheme does. Returns the largest such difference, which bounds the profit that is lost.
pub fn trim<N: Numeric>(states: &mut Vec<ParetoState<N>>, step: &N) -> N {
    let mut lost = N::ZERO;
    states.dedup_by(|heavier, kept| {
        let lead = heavier.gain.minus(&kept.gain);
        let dropped = lead <= *step;
        if dropped && lead > lost {
            lost = lead;
        }
        dropped
    });
    lost
}
