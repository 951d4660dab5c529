//! The number types that costs are computed in: floating point for searching, and integers for proving.

use std::cmp::Ordering;

use dashu_base::BitTest;
use dashu_int::IBig;

use crate::Exact;

/// What lets one knapsack algorithm run on `f64`, `i128` and `IBig`.
pub trait Numeric: Clone + PartialOrd + From<u16> {
    const ZERO: Self;
    /// Only these types are used in approximate pricing, so its code is not compiled for the others.
    const FIXED_WIDTH: bool = true;
    fn plus(&self, other: &Self) -> Self;
    fn minus(&self, other: &Self) -> Self;
    fn times(&self, other: &Self) -> Self;
    /// The integer nearest to `self / divisor`. Both must be positive.
    fn div_round(&self, divisor: &Self) -> Self;
    /// Orders two fractions, each given as a numerator and a positive denominator.
    fn compare_fractions(a: [&Self; 2], b: [&Self; 2]) -> Ordering;
    /// The units of effort that one operation on a number of this length costs.
    fn effort(&self) -> usize;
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
        fn div_round(&self, divisor: &Self) -> Self {
            (self + self + divisor) / (divisor + divisor)
        }
        fn compare_fractions(a: [&Self; 2], b: [&Self; 2]) -> Ordering {
            (a[0] * b[1]).cmp(&(b[0] * a[1]))
        }
    };
}

impl Numeric for f64 {
    const ZERO: Self = 0.0;
    operators!();
    fn div_round(&self, divisor: &Self) -> Self {
        (self / divisor + 0.5).floor()
    }
    fn compare_fractions(a: [&Self; 2], b: [&Self; 2]) -> Ordering {
        // Rounded cross products would not be a total order, which sorting needs.
        (a[0] / a[1]).total_cmp(&(b[0] / b[1]))
    }
    fn effort(&self) -> usize {
        3
    }
}

/// These operations do not check for overflow. Their only user, `certificate::check`, first checks that its inputs are
/// too small to cause one.
impl Numeric for i128 {
    const ZERO: Self = 0;
    integer_operators!();
    fn effort(&self) -> usize {
        8
    }
}

impl Numeric for IBig {
    const ZERO: Self = IBig::ZERO;
    const FIXED_WIDTH: bool = false;
    integer_operators!();
    fn effort(&self) -> usize {
        let words = self.bit_len() / 64;
        if words == 0 { 30 } else { 80 + 8 * words + words * words / 2 }
    }
}

/// A vector of fractions with one common, positive denominator.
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

/// The denominator must be positive.
pub fn quotient(numerator: IBig, denominator: &IBig) -> Exact {
    Exact::from_parts(numerator, denominator.clone().into_parts().1)
}

/// `value / 2^shift`, rounded down to an integer.
pub fn to_float(value: &IBig, shift: usize) -> f64 {
    (value >> shift).to_f64().value()
}

/// The integer part of `value`, or zero if it is not finite.
pub fn to_integer(value: f64) -> IBig {
    IBig::try_from(value.trunc()).unwrap_or_default()
}
