//! The job–bucket graph, with the buckets of all machines numbered in one list.

use std::ops::Range;

use crate::compare::optimum::estimate_duals;
use crate::compare::scaled::ScaledInstance;
use crate::rounding::{Edge, Matching, Rounding, is_full};
use crate::{Exact, Instance};

/// For each job its bucket, or `None` if it is left out.
pub type BucketAssignment = Vec<Option<usize>>;

pub struct MatchingWithCost {
    pub bucket_of: BucketAssignment,
    pub cost: Exact,
}

pub struct GraphBucket {
    pub machine: usize,
    /// Counts from 0 on each machine.
    pub number: usize,
    /// Every matching must use it.
    pub is_full: bool,
    pub jobs: Vec<usize>,
}

pub struct Graph<'a> {
    pub instance: &'a Instance,
    /// The scaled instance, in which a job is eligible only on the machines where it has a share.
    pub scaled: ScaledInstance,
    /// By machine.
    pub buckets: Vec<GraphBucket>,
    /// For each job, the buckets that it has a share in, each with its scaled size there.
    pub options: Vec<Vec<(usize, f64)>>,
    /// For each job, whether its shares add up to less than 1, so that it may be left out.
    pub is_optional: Vec<bool>,
}

impl<'a> Graph<'a> {
    pub fn new(instance: &'a Instance, rounding: &Rounding) -> Self {
        let mut scaled = ScaledInstance::new(instance, None);
        let (mut buckets, mut options) = (Vec::new(), vec![Vec::new(); instance.jobs.len()]);
        let mut covered = vec![Exact::ZERO; instance.jobs.len()];
        for (machine, rounded) in rounding.machines.iter().enumerate() {
            for (number, shares) in rounded.buckets.iter().enumerate() {
                for share in shares {
                    options[share.job]
                        .extend(scaled.size(machine, share.job).map(|size| (buckets.len(), size)));
                    covered[share.job] += &share.share;
                }
                let jobs = shares.iter().map(|share| share.job).collect();
                buckets.push(GraphBucket { machine, number, is_full: is_full(shares), jobs });
            }
        }
        for (eligible, own) in scaled.eligible.iter_mut().zip(&options) {
            eligible.retain(|pair| own.iter().any(|option| buckets[option.0].machine == pair.0));
        }
        let is_optional = covered.iter().map(|total| *total < Exact::ONE).collect();
        Self { instance, scaled, buckets, options, is_optional }
    }

    pub fn buckets_on(&self, machine: usize) -> Range<usize> {
        let [from, to] =
            [machine, machine + 1].map(|end| self.buckets.partition_point(|it| it.machine < end));
        from..to
    }

    pub fn assignment_of(&self, matching: &Matching) -> BucketAssignment {
        let mut bucket_of = vec![None; self.options.len()];
        for edge in &matching.edges {
            bucket_of[edge.job] = Some(self.buckets_on(edge.machine).start + edge.bucket);
        }
        bucket_of
    }

    pub fn edges(&self, bucket_of: &BucketAssignment) -> Vec<Edge> {
        let edge = |(job, bucket): (usize, &Option<usize>)| {
            let GraphBucket { machine, number, .. } = self.buckets[(*bucket)?];
            Some(Edge { machine, bucket: number, job })
        };
        bucket_of.iter().enumerate().filter_map(edge).collect()
    }

    pub fn with_cost(&self, bucket_of: BucketAssignment) -> MatchingWithCost {
        let mut jobs_on = vec![Vec::new(); self.instance.machines.len()];
        self.edges(&bucket_of).iter().for_each(|edge| jobs_on[edge.machine].push(edge.job));
        let cost = jobs_on.iter().enumerate().map(|(machine, jobs)| self.instance.cost(machine, jobs)).sum();
        MatchingWithCost { bucket_of, cost }
    }

    /// Estimates of the jobs' duals, for when the LP gives none. If a job may be left out, only duals of 0 give a valid bound.
    pub fn estimate_duals(&self, bucket_of: &BucketAssignment) -> Vec<f64> {
        if self.is_optional.contains(&true) {
            return vec![0.0; bucket_of.len()];
        }
        estimate_duals(&self.scaled, &Vec::from_iter(self.edges(bucket_of).iter().map(|edge| edge.machine)))
    }

    /// Whether the two jobs can swap their buckets in any matching, at no change in cost.
    pub fn are_identical_jobs(&self, a: usize, b: usize) -> bool {
        self.options[a] == self.options[b]
            && self.is_optional[a] == self.is_optional[b]
            && (self.scaled.has_integer_sizes || self.instance.jobs[a].sizes == self.instance.jobs[b].sizes)
    }

    /// Whether the two machines can swap their jobs in any matching, at no change in cost.
    pub fn are_identical_machines(&self, a: usize, b: usize) -> bool {
        let own = |machine: usize| self.buckets[self.buckets_on(machine)].iter();
        let Instance { machines, jobs, .. } = self.instance;
        machines[a].smith_ratio == machines[b].smith_ratio
            && own(a).map(|it| (it.is_full, &it.jobs)).eq(own(b).map(|it| (it.is_full, &it.jobs)))
            && own(a).flat_map(|it| &it.jobs).all(|&job| jobs[job].sizes[a] == jobs[job].sizes[b])
    }
}
