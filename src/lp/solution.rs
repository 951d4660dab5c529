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
    /// Where it stops short of the cheapest mix for a document's marginals, the jobs' prices are zero, and each
    /// machine's is a lower bound on its mix. Their sum bounds the mixes with these marginals, and not the LP.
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

    /// The bound that the bounded solver stopped at: on the LP or, for given marginals, on the mixes that have them.
    /// `None` for any other solution.
    pub(crate) fn reached_bound(&self, instance: &Instance) -> Option<Exact> {
        match self.certificate(instance) {
            Certificate::Bounded { .. } => self.bound(instance),
            _ => self.mix_bound(),
        }
    }

    /// The relative gap, value / [`Self::reached_bound`] − 1.
    pub(crate) fn gap(&self, instance: &Instance) -> Option<Exact> {
        Some(&self.value / self.reached_bound(instance)? - Exact::ONE)
    }
}
