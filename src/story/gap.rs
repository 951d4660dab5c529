//! How close to the optimum a solution is proved to be, if it is not proved optimal.

use serde::Serialize;

use crate::Exact;
use crate::api::Analysis;
use crate::text::Number;

#[derive(Serialize)]
pub(crate) struct ProvedGap {
    /// No LP solution costs less.
    pub bound: Number,
    /// The most by which the solution's cost exceeds the bound, rounded up to one digit: `0.003%`.
    pub percent: String,
}

impl Analysis {
    /// `None` for an optimal solution, and for a given one.
    pub(crate) fn proved_gap(&self) -> Option<ProvedGap> {
        let excess = self.solution.gap(&self.instance)? * Exact::from(100);
        let percent = excess.max(Exact::new(1, 1_000_000)).rounded_up(1).to_f64();
        Some(ProvedGap { bound: Number::amount(&self.bound()?), percent: format!("{percent}%") })
    }
}
