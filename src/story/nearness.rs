//! How near the optimum a solution is that has only a bound.

use serde::Serialize;

use super::Number;
use crate::Exact;
use crate::api::Analysis;

#[derive(Serialize)]
pub(crate) struct Nearness {
    /// No LP solution costs less.
    pub bound: Number,
    /// The most by which the solution passes it, rounded up to one digit: `0.003%`.
    pub percent: String,
}

impl Analysis {
    /// `None` for an optimal solution, and for a given one.
    pub(crate) fn nearness(&self) -> Option<Nearness> {
        let excess = self.solution.gap(&self.instance)? * Exact::from(100);
        let percent = excess.max(Exact::new(1, 1_000_000)).rounded_up(1).to_f64();
        Some(Nearness { bound: Number::amount(&self.bound()?), percent: format!("{percent}%") })
    }
}
