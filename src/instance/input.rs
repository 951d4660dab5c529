//! Where the solution that is rounded comes from.

use super::Configuration;
use crate::facade::Marginals;

/// What [`Instance::input`](super::Instance::input) finds in a document.
#[derive(Clone, Copy)]
pub(crate) enum Input<'a> {
    /// The document gives no solution, so the LP is solved.
    Lp,
    /// A feasible LP solution.
    Solution(&'a [Configuration]),
    /// The input distribution of a single machine, which need not cover every job.
    Distribution(&'a [Configuration]),
    /// Each job's share on each machine. The solution is the cheapest mix of configurations with these
    /// marginals, or one within a tolerance of it.
    Marginals(Marginals<'a>),
}

impl Input<'_> {
    /// Whether the document says what to round, so that the LP is not solved.
    pub fn is_given(self) -> bool {
        !matches!(self, Self::Lp)
    }
}
