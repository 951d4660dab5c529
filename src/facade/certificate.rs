//! A [`Certificate`] in the field `prices` of a [`Solution`]: the jobs' duals, and after them the machines' if the
//! solution is only bounded.

use crate::instance::Configuration;
use crate::lp::{Certificate, Origin, Solution};
use crate::{Exact, Instance};

impl Solution {
    /// It is not claimed to use every pair that an optimal solution does.
    pub(crate) fn new(
        value: Exact,
        configurations: Vec<Configuration>,
        origin: Origin,
        certificate: Certificate,
    ) -> Self {
        let prices = match certificate {
            Certificate::None => None,
            Certificate::Optimal { job_duals } => Some(job_duals.to_vec()),
            Certificate::Bounded { job_duals, machine_duals } => {
                assert!(!machine_duals.is_empty(), "a bound without machine duals would read as an optimum");
                Some([job_duals, machine_duals].concat())
            }
        };
        Self { value, configurations, prices, origin, uses_every_optimal_pair: false }
    }

    /// `instance` is the one that was solved.
    pub(crate) fn certificate(&self, instance: &Instance) -> Certificate<'_> {
        let Some(prices) = &self.prices else { return Certificate::None };
        match prices.split_at(instance.jobs.len().min(prices.len())) {
            (job_duals, []) => Certificate::Optimal { job_duals },
            (job_duals, machine_duals) => Certificate::Bounded { job_duals, machine_duals },
        }
    }
}
