//! The cheapest matching of the job–bucket graph. A decomposition uses only a few of the matchings that cover every
//! job and every full bucket, and any of the others is a schedule that the same buckets allow.

mod branch_and_bound;
mod graph;
mod local_search;

use self::graph::Graph;
use crate::lp::Solution;
use crate::rounding::{Edge, Rounding};
use crate::{Exact, Instance};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct CheapestMatching {
    /// By job. A one-machine document may cover a job only in part, and a matching may then leave it out.
    pub edges: Vec<Edge>,
    pub cost: Exact,
    /// Whether no matching costs less. If that is not proved, this is the best that was found within a fixed budget
    /// of work, and it still costs no more than any peeled matching.
    pub proved: bool,
}

impl CheapestMatching {
    pub fn jobs_on(&self, machine: usize) -> Vec<usize> {
        self.edges.iter().filter(|edge| edge.machine == machine).map(|edge| edge.job).collect()
    }
}

/// Like the peeled matchings, it need not keep to a makespan cap.
pub(crate) fn cheapest_matching(
    instance: &Instance,
    solution: &Solution,
    rounding: &Rounding,
) -> CheapestMatching {
    let graph = Graph::new(instance, rounding);
    let lp_bound = solution.bound(instance).filter(|_| instance.cap.is_none());
    let attains_lp_bound =
        |cost: &Exact| lp_bound.as_ref().is_some_and(|bound| graph.scaled.attains_bound(cost, bound));

    let mut best = graph.with_cost(graph.assignment_of(&rounding.matchings[rounding.best()]));
    let mut proved = rounding.matchings.len() == 1 || attains_lp_bound(&best.cost);
    if !proved {
        best = graph.with_cost(local_search::improve(&graph, best.bucket_of));
        proved = attains_lp_bound(&best.cost);
    }
    if !proved {
        let duals = match solution.certificate(instance).job_duals() {
            Some(duals) => duals.iter().map(|dual| graph.scaled.scale_cost(dual)).collect(),
            None => graph.estimate_duals(&best.bucket_of),
        };
        (best, proved) = branch_and_bound::search(&graph, &duals, best);
        proved |= attains_lp_bound(&best.cost);
    }
    CheapestMatching { edges: graph.edges(&best.bucket_of), cost: best.cost, proved }
}

#[cfg(test)]
mod tests {
    use crate::Exact;
    use crate::api::Analysis;
    use crate::instance::examples;
    use crate::lp::Choice;

    #[test]
    fn on_the_tour_it_costs_less_than_every_peeled_matching() {
        let analysis = Analysis::of(examples::load("tour", None).unwrap(), Choice::Auto).unwrap();
        let (cheapest, rounding) = (analysis.cheapest_matching(), &analysis.rounding);
        assert_eq!((cheapest.cost, cheapest.proved), (Exact::from(1191), true));
        assert_eq!(rounding.matchings[rounding.best()].cost, Exact::from(1254));
    }
}
