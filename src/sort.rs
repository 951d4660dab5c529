//! Stable sorting through one copy of the standard library's sort.
//!
//! That sort is compiled anew for each element type and comparison, at about 5 kB of wasm a time.
//! Only the solver's inner loops are worth that.

use std::cmp::Ordering;

pub trait Arrange<T> {
    fn arrange(&mut self, compare: impl Fn(&T, &T) -> Ordering);

    /// Each key is worked out once.
    fn arrange_by_key<K: Ord>(&mut self, key: impl Fn(&T) -> K);
}

impl<T> Arrange<T> for [T] {
    fn arrange(&mut self, compare: impl Fn(&T, &T) -> Ordering) {
        let order = order(self.len(), &|a, b| compare(&self[a], &self[b]));
        permute(order, &mut |a, b| self.swap(a, b));
    }

    fn arrange_by_key<K: Ord>(&mut self, key: impl Fn(&T) -> K) {
        let keys: Vec<K> = self.iter().map(key).collect();
        permute(order(keys.len(), &|a, b| keys[a].cmp(&keys[b])), &mut |a, b| self.swap(a, b));
    }
}

#[inline(never)]
fn order(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut order: Vec<usize> = (0..count).collect();
    order.sort_by(|&a, &b| compare(a, b));
    order
}

/// Brings the element at `order[k]` to position k, cycle by cycle.
#[inline(never)]
fn permute(mut order: Vec<usize>, swap: &mut dyn FnMut(usize, usize)) {
    for start in 0..order.len() {
        let mut at = start;
        while order[at] != start {
            let source = std::mem::replace(&mut order[at], at);
            swap(at, source);
            at = source;
        }
        order[at] = at;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Random;

    #[test]
    fn it_agrees_with_the_standard_stable_sort() {
        let mut random = Random::new(1);
        for count in 0..60 {
            let mut wanted: Vec<(usize, usize)> = (0..count).map(|index| (random.below(9), index)).collect();
            let (mut compared, mut keyed) = (wanted.clone(), wanted.clone());
            wanted.sort_by_key(|pair| pair.0);
            compared.arrange(|a, b| a.0.cmp(&b.0));
            keyed.arrange_by_key(|pair| pair.0);
            assert_eq!((&compared, &keyed), (&wanted, &wanted));
        }
    }
}
