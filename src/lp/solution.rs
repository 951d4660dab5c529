//! What a caller asks for, and the solution that it gets.

use serde::{Deserialize, Serialize};

use crate::instance::Configuration;
use crate::lp::certificate::Certificate;
use crate::lp::model::is_fractional;
use crate::{Exact, Instance};

/// Which optimal solution to round.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Choice {
    /// A basic solution.
    Vertex,
    /// An average of optimal solutions.
    Spread,
    /// The vertex if it is fractional, else the spread.
    #[default]
    Auto,
}

/// What a [`Solution`] turned out to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Origin {
    Vertex,
    Spread,
    /// Supplied by the document, or derived from its marginals.
    Given,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Solution {
    pub value: Exact,
    /// Non-empty, distinct and of positive weight, ordered by machine.
    pub configurations: Vec<Configuration>,
    /// A price for each job that proves `value` optimal; `None` for a given solution.
    ///
    /// Where [`solve_within`] stops short of the optimum, a price for each machine follows: at most the least that
    /// any of its sets costs beyond its jobs' prices. All add up to [`Self::bound`].
    ///
    /// [`solve_within`]: super::solve_within
    pub prices: Option<Vec<Exact>>,
    pub origin: Origin,
    /// It is proved that no optimal solution uses a (machine, job) pair that this one does not.
    pub uses_every_optimal_pair: bool,
}

impl Solution {
    pub fn is_fractional(&self) -> bool {
        is_fractional(&self.configurations)
    }

    /// The lower bound on every solution's cost that the prices prove. It is `value` for an optimal solution,
    /// and `None` for a given one.
    pub fn bound(&self, instance: &Instance) -> Option<Exact> {
        match self.certificate(instance) {
            Certificate::None => None,
            Certificate::Optimal { .. } => Some(self.value.clone()),
            Certificate::Bounded { job_duals, machine_duals } => {
                Some(job_duals.iter().chain(machine_duals).sum())
            }
        }
    }

    /// The relative gap, value / bound − 1. `None` unless the solution is only bounded.
    pub(crate) fn gap(&self, instance: &Instance) -> Option<Exact> {
        let Certificate::Bounded { .. } = self.certificate(instance) else { return None };
        Some(&self.value / self.bound(instance)? - Exact::ONE)
    }
}
