//! What is proved about a solution's cost, and the proof of a lower bound.
//!
//! Any duals u for the jobs give the Lagrangian bound Σ u − Σ_machines max_C (u(C) − cost(C)). It stays a lower bound
//! if each maximum is replaced by something larger, and minus that number is then a feasible dual for the machine.
//!
//! [`proof`] writes the results of the floating-point search down in integers. [`check`] trusts neither: it derives
//! each machine's dual again from the instance, and only it can make a [`check::ProvedBound`].

mod check;
mod proof;
#[cfg(test)]
mod tests;

pub use self::proof::BoundClaim;
use crate::Exact;

/// What [`Solution::certificate`](crate::lp::Solution::certificate) finds. Captions and the library call a job's dual
/// its price.
#[derive(Clone, Copy)]
pub(crate) enum Certificate<'a> {
    /// The solution came with the document, and nothing is proved about it.
    None,
    /// The duals prove that no solution is cheaper.
    Optimal { job_duals: &'a [Exact] },
    /// The duals are feasible: no configuration costs less than its machine's dual plus those of its jobs. So their
    /// sum is a lower bound on every solution. The solver makes this only from a [`check::ProvedBound`], which has a
    /// dual for every machine.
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
