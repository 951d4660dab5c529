//! A [`Certificate`] in the field `prices` of a [`Solution`]: the jobs' duals, and after them the machines' if the
//! solution is only bounded.
//!
//! A mix for given marginals that is only bounded keeps its bound there too: zero for each job, and then a lower bound
//! on each machine's mix. Its origin tells it apart, and it has no certificate, because it bounds no other solution.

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

    /// `bounds` has, for each machine, a cost that no mix with its shares is below.
    pub(crate) fn with_mix_bounds(self, instance: &Instance, bounds: Vec<Exact>) -> Self {
        Self { prices: Some([vec![Exact::ZERO; instance.jobs.len()], bounds].concat()), ..self }
    }

    /// No mix with the document's marginals costs less. `None` unless this is such a mix, from the bounded solver.
    pub(crate) fn mix_bound(&self) -> Option<Exact> {
        self.prices.as_ref().filter(|_| self.origin == Origin::Given).map(|bounds| bounds.iter().sum())
    }

    /// `instance` is the one that was solved.
    pub(crate) fn certificate(&self, instance: &Instance) -> Certificate<'_> {
        let (Some(prices), Origin::Vertex | Origin::Spread) = (&self.prices, self.origin) else {
            return Certificate::None;
        };
        match prices.split_at(instance.jobs.len().min(prices.len())) {
            (job_duals, []) => Certificate::Optimal { job_duals },
            (job_duals, machine_duals) => Certificate::Bounded { job_duals, machine_duals },
        }
    }
}
