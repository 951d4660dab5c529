//! What is proved about a solution's cost, and the duals that prove it.

mod proof;

pub use self::proof::prove_bound;
use crate::Exact;

/// What [`Solution::certificate`](super::Solution::certificate) finds. Captions and the library call a job's dual
/// its price.
#[derive(Clone, Copy)]
pub(crate) enum Certificate<'a> {
    /// The solution came with the document, and nothing is proved about it.
    None,
    /// The duals prove that no solution is cheaper.
    Optimal { job_duals: &'a [Exact] },
    /// The duals are feasible: no configuration costs less than its machine's dual plus those of its jobs. So their
    /// sum is a lower bound on every solution.
    Bounded { job_duals: &'a [Exact], machine_duals: &'a [Exact] },
}

impl<'a> Certificate<'a> {
    pub fn job_duals(self) -> Option<&'a [Exact]> {
        match self {
            Self::None => None,
            Self::Optimal { job_duals } | Self::Bounded { job_duals, .. } => Some(job_duals),
        }
    }
}
