//! One stable sort for every list that is not on a hot path.
//!
//! The standard sort is compiled anew for each caller, at over a kilobyte of the gzipped page each.

use std::cmp::Ordering;

/// Like the standard methods with `sort` in place of `rank`.
pub trait Rank<T> {
    fn rank_by(&mut self, compare: impl Fn(&T, &T) -> Ordering);

    fn rank_by_key<K: Ord>(&mut self, key: impl Fn(&T) -> K);

    fn rank(&mut self)
    where
        T: Ord,
    {
        self.rank_by(T::cmp);
    }
}

impl<T> Rank<T> for [T] {
    fn rank_by(&mut self, compare: impl Fn(&T, &T) -> Ordering) {
        let swaps = swaps(self.len(), &|a, b| compare(&self[a], &self[b]));
        swaps.into_iter().enumerate().for_each(|(place, other)| self.swap(place, other));
    }

    /// Works each key out once.
    fn rank_by_key<K: Ord>(&mut self, key: impl Fn(&T) -> K) {
        let keys: Vec<K> = self.iter().map(key).collect();
        let swaps = swaps(self.len(), &|a, b| keys[a].cmp(&keys[b]));
        swaps.into_iter().enumerate().for_each(|(place, other)| self.swap(place, other));
    }
}

/// For each place in turn, the place to swap it with.
#[inline(never)]
fn swaps(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut from: Vec<usize> = (0..count).collect();
    from.sort_by(|&a, &b| compare(a, b));
    for place in 0..count {
        // What stood at an earlier place has been swapped on from there.
        while from[place] < place {
            from[place] = from[from[place]];
        }
    }
    from
}

#[cfg(test)]
mod tests {
    use super::Rank;
    use crate::random::Random;

    #[test]
    fn it_agrees_with_the_standard_sort_on_ties_too() {
        let mut random = Random::new(1);
        for count in 0..200 {
            let mut expected: Vec<(u8, usize)> =
                (0..count).map(|at| ((random.unit() * 9.0) as u8, at)).collect();
            let (mut by_key, mut by_order) = (expected.clone(), expected.clone());
            expected.sort_by_key(|item| item.0);
            by_key.rank_by_key(|item| item.0);
            by_order.rank_by(|a, b| a.0.cmp(&b.0));
            assert_eq!((&by_key, &by_order), (&expected, &expected));
        }
    }
}
