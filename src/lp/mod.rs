//! The Configuration-LP (§2), solved exactly.

use serde::{Deserialize, Serialize};

use crate::Exact;
use crate::instance::Configuration;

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
    /// Supplied by the document.
    Given,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Solution {
    pub value: Exact,
    /// Non-empty, distinct and of positive weight, ordered by machine.
    pub configurations: Vec<Configuration>,
    /// A price for each job that proves `value` optimal; `None` for a given solution.
    pub prices: Option<Vec<Exact>>,
    pub origin: Origin,
    /// It is proved that no optimal solution uses a (machine, job) pair that this one does not.
    pub uses_every_optimal_pair: bool,
}

impl Solution {
    pub fn is_fractional(&self) -> bool {
        self.configurations.iter().any(|configuration| configuration.weight != Exact::ONE)
    }
}

/// How far a long solve has come.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Progress {
    /// What is being done, in words for the user.
    pub phase: &'static str,
    /// An estimate in `[0, 1]`.
    pub fraction: f64,
}
