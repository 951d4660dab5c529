//! Stable sorting that is compiled once. The standard library's sort is compiled again for each type and comparison, at
//! about 5 kB of wasm a time. The inner loops of `lp` and `draw` keep the standard sort, which has no indirect calls.

use std::cmp::Ordering;

pub trait StableSort<T> {
    fn stable_sort_by(&mut self, compare: impl Fn(&T, &T) -> Ordering);

    fn stable_sort_by_key<K: Ord>(&mut self, key: impl Fn(&T) -> K) {
        self.stable_sort_by(|a, b| key(a).cmp(&key(b)));
    }

    /// Computes each key only once.
    fn stable_sort_by_cached_key<K: Ord>(&mut self, key: impl Fn(&T) -> K);

    fn stable_sort(&mut self)
    where
        T: Ord,
    {
        self.stable_sort_by(T::cmp);
    }
}

impl<T> StableSort<T> for [T] {
    fn stable_sort_by(&mut self, compare: impl Fn(&T, &T) -> Ordering) {
        for (a, b) in swaps_that_sort(self.len(), &|a, b| compare(&self[a], &self[b])) {
            self.swap(a, b);
        }
    }

    fn stable_sort_by_cached_key<K: Ord>(&mut self, key: impl Fn(&T) -> K) {
        let keys: Vec<K> = self.iter().map(key).collect();
        for (a, b) in swaps_that_sort(self.len(), &|a, b| keys[a].cmp(&keys[b])) {
            self.swap(a, b);
        }
    }
}

#[inline(never)]
fn swaps_that_sort(length: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<(usize, usize)> {
    // For each position, where its item is now.
    let mut sources = Vec::from_iter(0..length);
    sources.sort_by(|&a, &b| compare(a, b));
    let mut swaps = Vec::new();
    for start in 0..length {
        let mut at = start;
        while sources[at] != start && sources[at] != at {
            let source = std::mem::replace(&mut sources[at], at);
            swaps.push((at, source));
            at = source;
        }
        sources[at] = at;
    }
    swaps
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Random;

    #[test]
    fn it_sorts_as_the_standard_library_does_ties_included() {
        let mut random = Random::new(1);
        for length in 0..200 {
            let mut ours = Vec::from_iter((0..length).map(|index| (random.below(12), index)));
            let mut standard = ours.clone();
            let mut cached = ours.clone();
            cached.stable_sort_by_cached_key(|item| item.0);
            ours.stable_sort_by_key(|item| item.0);
            standard.sort_by_key(|item| item.0);
            assert_eq!([ours, cached], [standard.clone(), standard]);
        }
    }
}
