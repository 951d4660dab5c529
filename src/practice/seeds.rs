//! Choosing seeds so that no problem comes twice. Several seeds can make the same problem.

use std::collections::BTreeSet;

use super::{Exercise, Kind};

/// After so many repeats in a row the problems are taken to have run out, and the next seed is used as it is.
const MOST_SKIPPED: u32 = 2000;

/// The seeds from `first` on, without those that in one of the `kinds` repeat an earlier one's problem, or that of a seed
/// in `met`.
pub fn new_seeds(kinds: &[Kind], first: u32, met: &[u32]) -> impl Iterator<Item = u32> {
    // The prompt is all that a student sees of a problem.
    let prompts = move |seed: u32| kinds.iter().map(move |&kind| Exercise::new(kind, seed).prompt());
    let (mut known, mut next) = (BTreeSet::new(), first);
    known.extend(met.iter().flat_map(|&seed| prompts(seed)));
    std::iter::repeat_with(move || {
        let mut candidates = (0..MOST_SKIPPED).map(|skipped| next.wrapping_add(skipped));
        let seed =
            candidates.find(|&seed| prompts(seed).all(|prompt| !known.contains(&prompt))).unwrap_or(next);
        known.extend(prompts(seed));
        next = seed.wrapping_add(1);
        seed
    })
}
