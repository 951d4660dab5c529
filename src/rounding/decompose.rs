//! Step 4 of Algorithm 1: the fractional matching as a mixture of whole matchings.
//!
//! A vertex (job or bucket) is *tight* when its remaining mass equals the remaining weight. Each
//! peeled matching covers every tight vertex, and takes the largest weight that neither overdraws an
//! edge nor leaves an uncovered vertex with more mass than weight. So each round empties an edge or
//! makes a vertex tight, and the remainder moves to a smaller face of the matching polytope: there
//! are at most edges + 1 rounds.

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

/// What is left of the fractional matching. Vertices are the jobs, then the buckets. Amounts are
/// numerators over one denominator, which spares a gcd at every subtraction.
struct Remainder {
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
    let one = Exact::common_denominator(machines.iter().flatten().flatten().map(|share| &share.share));
    let mut remainder = Remainder::new(jobs, machines, &one);
    let mut left = IBig::from(one.clone());
    let mut matchings = Vec::new();
    while !left.is_zero() {
        remainder.cover_tight_vertices();
        let (weight, edges) = remainder.peel(&left);
        left -= &weight;
        matchings.push((Exact::from_parts(weight, one.clone()), edges));
    }
    matchings
}

impl Remainder {
    fn new(jobs: usize, machines: &[Vec<Bucket>], one: &UBig) -> Self {
        let vertices = jobs + machines.iter().map(Vec::len).sum::<usize>();
        let mut graph = Self {
            jobs,
            edges: Vec::new(),
            ends: Vec::new(),
            share: Vec::new(),
            incident: vec![Vec::new(); vertices],
            slack: vec![one.clone().into(); vertices],
            matched: vec![None; vertices],
        };
        let mut vertex = jobs;
        for (machine, buckets) in machines.iter().enumerate() {
            for (bucket, shares) in buckets.iter().enumerate() {
                for share in shares {
                    let amount = share.share.over(one);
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

    fn across(&self, edge: usize, from: usize) -> usize {
        self.ends[edge][0] + self.ends[edge][1] - from
    }

    /// Repairs the previous matching. Wide edges are tried first, which keeps the matchings few.
    fn cover_tight_vertices(&mut self) {
        let mut seen = vec![false; self.slack.len()];
        for vertex in 0..self.slack.len() {
            if self.matched[vertex].is_none() && self.slack[vertex].is_zero() {
                seen.fill(false);
                let covered = self.reroute(vertex, &mut seen);
                assert!(covered, "a fractional matching has a whole matching that covers its tight vertices");
            }
        }
    }

    /// Matches `vertex` along an alternating path that uncovers no tight vertex.
    fn reroute(&mut self, vertex: usize, seen: &mut [bool]) -> bool {
        loop {
            let options = self.incident[vertex].iter().filter(|&&edge| !seen[self.across(edge, vertex)]);
            let Some(&edge) = options.min_by_key(|&&edge| Reverse(&self.share[edge])) else { return false };
            let partner = self.across(edge, vertex);
            seen[partner] = true;
            if let Some(taken) = self.matched[partner] {
                let rival = self.across(taken, partner);
                if !self.slack[rival].is_zero() {
                    self.matched[rival] = None;
                } else if !self.reroute(rival, seen) {
                    continue;
                }
            }
            self.matched[vertex] = Some(edge);
            self.matched[partner] = Some(edge);
            return true;
        }
    }

    fn peel(&mut self, left: &IBig) -> (IBig, Vec<Edge>) {
        let room = |(matched, slack): (&Option<usize>, _)| matched.map_or(slack, |edge| &self.share[edge]);
        let weight = self.matched.iter().zip(&self.slack).map(room).fold(left, Ord::min).clone();
        for (slack, _) in self.slack.iter_mut().zip(&self.matched).filter(|(_, matched)| matched.is_none()) {
            *slack -= &weight;
        }
        // A bucket's edges follow those of the bucket before, so these are in order.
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
