//! Step 4 of Algorithm 1: the fractional matching of jobs to buckets as a convex combination of integral
//! matchings. This is the Birkhoff–von Neumann decomposition, extended to vertices whose edges add up to less
//! than 1.
//!
//! Each round subtracts ("peels") one matching with some weight. The *remaining weight* is 1 less the weights
//! so far, and a vertex's *mass* is the sum of the shares left on its edges. A vertex (job or bucket) is
//! *tight* when the two are equal. Each matching covers every tight vertex, and takes the largest weight that
//! neither makes a share negative nor leaves an uncovered vertex with more mass than the remaining weight. So
//! each round empties an edge or makes a vertex tight, and the remainder moves to a smaller face of the
//! matching polytope: there are at most edges + 1 rounds.

use std::cmp::Reverse;

use dashu_int::{IBig, UBig};

use super::Bucket;
use crate::Exact;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Edge {
    pub machine: usize,
    /// Counts from 0 on each machine.
    pub bucket: usize,
    pub job: usize,
}

/// What is left of the fractional matching. Vertices are the jobs, then the buckets. Amounts are numerators
/// over a common denominator, which saves a gcd at every subtraction.
struct ResidualGraph {
    jobs: usize,
    edges: Vec<Edge>,
    ends: Vec<[usize; 2]>,
    share: Vec<IBig>,
    /// For each vertex, its edges that still have a share.
    incident: Vec<Vec<usize>>,
    /// For each vertex, the remaining weight less its remaining mass.
    slack: Vec<IBig>,
    /// For each vertex, its edge in the current matching.
    matched: Vec<Option<usize>>,
}

pub fn decompose(jobs: usize, machines: &[Vec<Bucket>]) -> Vec<(Exact, Vec<Edge>)> {
    let denominator =
        Exact::common_denominator(machines.iter().flatten().flatten().map(|share| &share.share));
    let mut residual = ResidualGraph::new(jobs, machines, &denominator);
    let mut remaining_weight = IBig::from(denominator.clone());
    let mut matchings = Vec::new();
    while !remaining_weight.is_zero() {
        residual.cover_tight_vertices();
        let (weight, edges) = residual.peel(&remaining_weight);
        remaining_weight -= &weight;
        matchings.push((Exact::from_parts(weight, denominator.clone()), edges));
    }
    matchings
}

impl ResidualGraph {
    fn new(jobs: usize, machines: &[Vec<Bucket>], denominator: &UBig) -> Self {
        let vertices = jobs + machines.iter().map(Vec::len).sum::<usize>();
        let mut graph = Self {
            jobs,
            edges: Vec::new(),
            ends: Vec::new(),
            share: Vec::new(),
            incident: vec![Vec::new(); vertices],
            slack: vec![denominator.clone().into(); vertices],
            matched: vec![None; vertices],
        };
        let mut vertex = jobs;
        for (machine, buckets) in machines.iter().enumerate() {
            for (bucket, shares) in buckets.iter().enumerate() {
                for share in shares {
                    let amount = share.share.over(denominator);
                    for end in [share.job, vertex] {
                        graph.incident[end].push(graph.edges.len());
                        graph.slack[end] -= &amount;
                    }
                    graph.edges.push(Edge { machine, bucket, job: share.job });
                    graph.ends.push([share.job, vertex]);
                    graph.share.push(amount);
                }
                vertex += 1;
            }
        }
        graph
    }

    fn other_end(&self, edge: usize, from: usize) -> usize {
        self.ends[edge][0] + self.ends[edge][1] - from
    }

    /// Extends what is left of the previous matching to cover every tight vertex. Edges with large shares are
    /// tried first, which keeps the number of matchings small.
    fn cover_tight_vertices(&mut self) {
        let mut seen = vec![false; self.slack.len()];
        for vertex in 0..self.slack.len() {
            if self.matched[vertex].is_none() && self.slack[vertex].is_zero() {
                seen.fill(false);
                let covered = self.augment(vertex, &mut seen);
                assert!(covered, "a fractional matching has a whole matching that covers its tight vertices");
            }
        }
    }

    /// Matches `vertex` along an alternating path that uncovers no tight vertex.
    fn augment(&mut self, vertex: usize, seen: &mut [bool]) -> bool {
        loop {
            let options = self.incident[vertex].iter().filter(|&&edge| !seen[self.other_end(edge, vertex)]);
            let Some(&edge) = options.min_by_key(|&&edge| Reverse(&self.share[edge])) else { return false };
            let partner = self.other_end(edge, vertex);
            seen[partner] = true;
            if let Some(taken) = self.matched[partner] {
                let displaced = self.other_end(taken, partner);
                if !self.slack[displaced].is_zero() {
                    self.matched[displaced] = None;
                } else if !self.augment(displaced, seen) {
                    continue;
                }
            }
            self.matched[vertex] = Some(edge);
            self.matched[partner] = Some(edge);
            return true;
        }
    }

    /// Subtracts the current matching with the largest weight allowed, and returns that weight and its edges.
    fn peel(&mut self, remaining_weight: &IBig) -> (IBig, Vec<Edge>) {
        let weight_limit =
            |(matched, slack): (&Option<usize>, _)| matched.map_or(slack, |edge| &self.share[edge]);
        let weight =
            self.matched.iter().zip(&self.slack).map(weight_limit).fold(remaining_weight, Ord::min).clone();
        for (slack, _) in self.slack.iter_mut().zip(&self.matched).filter(|(_, matched)| matched.is_none()) {
            *slack -= &weight;
        }
        // Edges are numbered bucket by bucket, so these are sorted by machine and then bucket.
        let chosen: Vec<usize> = self.matched[self.jobs..].iter().flatten().copied().collect();
        for &edge in &chosen {
            self.share[edge] -= &weight;
            if self.share[edge].is_zero() {
                for end in self.ends[edge] {
                    self.matched[end] = None;
                    self.incident[end].retain(|&other| other != edge);
                }
            }
        }
        (weight, chosen.into_iter().map(|edge| self.edges[edge]).collect())
    }
}
