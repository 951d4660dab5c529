//! The arithmetics that costs are computed in: floating point to search, integers to prove.

use std::cmp::Ordering;

use dashu_base::BitTest;
use dashu_int::IBig;

use crate::Exact;

pub trait Number: Clone + PartialOrd + From<u16> {
    const ZERO: Self;
    /// Of a fixed length, as all approximate pricing is.
    const FIXED: bool = true;
    fn plus(&self, other: &Self) -> Self;
    fn minus(&self, other: &Self) -> Self;
    fn times(&self, other: &Self) -> Self;
    /// The whole number nearest to `self / divisor`, both positive.
    fn nearest(&self, divisor: &Self) -> Self;
    /// Orders two fractions, each a numerator and a positive denominator.
    fn compare(a: [&Self; 2], b: [&Self; 2]) -> Ordering;
    /// The effort of one operation on a number of this length.
    fn effort(&self) -> usize;

    /// A stable sort. Only floating point sorts often enough to be worth its own copy of the code.
    fn sort<T>(list: &mut [T], compare: impl Fn(&T, &T) -> Ordering) {
        list.sort_by(compare);
    }
}

macro_rules! operators {
    () => {
        fn plus(&self, other: &Self) -> Self {
            self + other
        }
        fn minus(&self, other: &Self) -> Self {
            self - other
        }
        fn times(&self, other: &Self) -> Self {
            self * other
        }
    };
}

macro_rules! integer_operators {
    () => {
        operators!();
        fn nearest(&self, divisor: &Self) -> Self {
            (self + self + divisor) / (divisor + divisor)
        }
        fn compare(a: [&Self; 2], b: [&Self; 2]) -> Ordering {
            (a[0] * b[1]).cmp(&(b[0] * a[1]))
        }
    };
}

impl Number for f64 {
    const ZERO: Self = 0.0;
    operators!();
    fn nearest(&self, divisor: &Self) -> Self {
        (self / divisor + 0.5).floor()
    }
    fn compare(a: [&Self; 2], b: [&Self; 2]) -> Ordering {
        // Rounded cross products would not be a total order, which sorting needs.
        (a[0] / a[1]).total_cmp(&(b[0] / b[1]))
    }
    fn effort(&self) -> usize {
        3
    }
    fn sort<T>(list: &mut [T], compare: impl Fn(&T, &T) -> Ordering) {
        list.sort_by(compare);
    }
}

/// Only for a knapsack that is scaled to fit.
impl Number for i128 {
    const ZERO: Self = 0;
    integer_operators!();
    fn effort(&self) -> usize {
        8
    }
}

impl Number for IBig {
    const ZERO: Self = IBig::ZERO;
    const FIXED: bool = false;
    integer_operators!();
    fn effort(&self) -> usize {
        let words = self.bit_len() / 64;
        if words == 0 { 30 } else { 80 + 8 * words + words * words / 2 }
    }
}

/// Fractions over one positive denominator.
#[derive(Clone, Debug)]
pub struct Fractions {
    pub numerators: Vec<IBig>,
    pub denominator: IBig,
}

impl Fractions {
    pub fn get(&self, index: usize) -> Exact {
        quotient(self.numerators[index].clone(), &self.denominator)
    }
}

pub fn quotient(numerator: IBig, denominator: &IBig) -> Exact {
    Exact::from_parts(numerator, denominator.clone().into_parts().1)
}

/// `value / 2^shift`, rounded down to a whole number.
pub fn to_float(value: &IBig, shift: usize) -> f64 {
    (value >> shift).to_f64().value()
}

/// The whole part of a finite `value`.
pub fn to_integer(value: f64) -> IBig {
    IBig::try_from(value.trunc()).unwrap_or_default()
}
