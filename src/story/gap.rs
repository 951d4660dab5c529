//! How close to the optimum a solution is proved to be, if it is not proved optimal.

use serde::Serialize;

use crate::Exact;
use crate::api::Analysis;
use crate::text::Number;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct ProvedGap {
    /// No LP solution costs less or, for given marginals, no mix that has them.
    pub bound: Number,
    /// The most by which the solution's cost exceeds the bound, rounded up to one digit: `0.003%`.
    pub percent: String,
    /// The cost meets the bound.
    pub is_zero: bool,
}

impl Analysis {
    /// The gap that the bounded solver left, of either kind. `None` if the solution is not from that solver.
    pub(crate) fn reached_gap(&self) -> Option<ProvedGap> {
        let excess = self.solution.gap(&self.instance)? * Exact::from(100);
        let is_zero = excess.is_zero();
        let percent = excess.max(Exact::new(1, 1_000_000)).rounded_up(1).to_f64();
        let bound = Number::amount(&self.solution.reached_bound(&self.instance)?);
        Some(ProvedGap { bound, percent: format!("{percent}%"), is_zero })
    }

    /// The gap to the LP's optimum. `None` for an optimal solution, and for a given one.
    pub(crate) fn proved_gap(&self) -> Option<ProvedGap> {
        self.reached_gap().filter(|_| !self.instance.has_marginals())
    }

    /// The gap to the cheapest mix with the document's marginals. `None` if the mix is proved the cheapest.
    pub(crate) fn mix_gap(&self) -> Option<ProvedGap> {
        self.reached_gap().filter(|gap| self.instance.has_marginals() && !gap.is_zero)
    }
}
