//! Skutella's convex bound: the least max(c, (c + Σ ratio·load²)/2) over fractional assignments x,
//! where c = Σ ratio·x·size².

use crate::Instance;
use crate::lp::convex_relaxation::{self, ConvexSolution, Theta};

#[derive(Clone, Debug, PartialEq)]
pub struct Convex {
    /// The bound, with a relative error of at most 1e-6.
    pub value: f64,
    /// A fractional assignment that attains `value`, indexed by machine and then job.
    pub x: Vec<Vec<f64>>,
}

/// Ignores a makespan cap.
pub fn convex(instance: &Instance) -> Convex {
    let ConvexSolution { value, x, .. } = convex_relaxation::solve(instance, Theta::Best);
    Convex { value, x }
}
