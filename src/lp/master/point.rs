//! A solution of the master in exact numbers.

use crate::lp::numerics::number::Fractions;

/// An exactly feasible basis of the master, boxes included.
pub struct Point {
    pub variables: Vec<usize>,
    /// Times the denominator of the demands.
    pub weights: Fractions,
}

impl Point {
    pub fn support(&self) -> impl Iterator<Item = (usize, usize)> {
        self.variables.iter().copied().enumerate().filter(|&(at, _)| !self.weights.numerators[at].is_zero())
    }
}
