//! Depth-first branch and bound over the matchings, which puts one job into a bucket at each level. It prunes with
//! the optimum's Lagrangian bound, which knows the machines that a job has a share on but not the buckets.

use super::graph::{BucketAssignment, Graph, MatchingWithCost};
use crate::compare::branch_and_bound::EXACT_COST_EFFORT;
use crate::compare::lagrangian::LagrangianBound;

/// In the units of the optimum's budget.
const EFFORT_BUDGET: usize = 2_000_000;

/// The best matching found, which may be `incumbent`, and whether the search finished within its budget.
pub fn search(graph: &Graph, duals: &[f64], incumbent: MatchingWithCost) -> (MatchingWithCost, bool) {
    // Jobs with no choice go first, and then the large ones. That is the order of pouring, so a machine's buckets
    // are settled one after another.
    let mut order: Vec<usize> = Vec::new();
    let rank =
        |job: usize| (graph.options[job].len() <= 1, graph.instance.jobs[job].sizes.iter().flatten().min());
    for job in 0..graph.options.len() {
        order.insert(order.partition_point(|&other| rank(other) >= rank(job)), job);
    }
    let machines = graph.scaled.ratios.len();
    let bound = LagrangianBound::new(&graph.scaled, &order, duals);
    let mut closing_buckets = vec![Vec::new(); order.len()];
    for (index, bucket) in graph.buckets.iter().enumerate().filter(|(_, bucket)| bucket.is_full) {
        let depth = order.iter().rposition(|job| bucket.jobs.contains(job)).expect("a full bucket has a job");
        closing_buckets[depth].push(index);
    }
    let mut search = BranchAndBound {
        graph,
        cutoff: bound.cutoff(&graph.scaled, &incumbent.cost),
        bound,
        closing_buckets,
        earlier_identical_machines: (0..machines)
            .map(|a| (0..a).filter(|&b| graph.are_identical_machines(a, b)).collect())
            .collect(),
        loads: vec![0.0; machines],
        is_used: vec![false; graph.buckets.len()],
        unused_full: graph.buckets.iter().filter(|bucket| bucket.is_full).count(),
        bucket_of: vec![None; order.len()],
        order,
        incumbent,
        effort: 0,
    };
    let complete = search.place(0, 0.0);
    (search.incumbent, complete)
}

struct BranchAndBound<'a> {
    graph: &'a Graph<'a>,
    bound: LagrangianBound,
    order: Vec<usize>,
    /// For each depth, the full buckets that no later job can fill.
    closing_buckets: Vec<Vec<usize>>,
    /// For each machine, the identical machines with a lower index.
    earlier_identical_machines: Vec<Vec<usize>>,
    loads: Vec<f64>,
    is_used: Vec<bool>,
    unused_full: usize,
    bucket_of: BucketAssignment,
    incumbent: MatchingWithCost,
    cutoff: f64,
    effort: usize,
}

impl BranchAndBound<'_> {
    /// Searches the placements of the jobs from `depth` on. Returns `false` if the budget ran out.
    fn place(&mut self, depth: usize, cost: f64) -> bool {
        if self.effort > EFFORT_BUDGET {
            return false;
        }
        let passed = depth.checked_sub(1).map_or(&[][..], |before| &self.closing_buckets[before]);
        if self.unused_full > self.order.len() - depth || passed.iter().any(|&bucket| !self.is_used[bucket]) {
            return true;
        }
        let Some(&job) = self.order.get(depth) else {
            self.effort += EXACT_COST_EFFORT * depth;
            let found = self.graph.with_cost(self.bucket_of.clone());
            if found.cost < self.incumbent.cost {
                self.cutoff = self.bound.cutoff(&self.graph.scaled, &found.cost);
                self.incumbent = found;
            }
            return true;
        };
        self.bucket_of[job] = None;
        if self.graph.is_optional[job] && !self.place(depth + 1, cost) {
            return false;
        }
        for (bound, bucket, size) in self.branches(depth, cost) {
            if bound > self.cutoff {
                break;
            }
            let (machine, is_full) = (self.graph.buckets[bucket].machine, self.graph.buckets[bucket].is_full);
            let load = self.loads[machine];
            (self.bucket_of[job], self.is_used[bucket], self.loads[machine]) =
                (Some(bucket), true, load + size);
            self.unused_full -= usize::from(is_full);
            if !self.place(depth + 1, cost + self.graph.scaled.added_cost(machine, load, size)) {
                return false;
            }
            self.unused_full += usize::from(is_full);
            (self.is_used[bucket], self.loads[machine]) = (false, load);
        }
        true
    }

    /// The lower bound, bucket and size of each placement of the job at `depth`, lowest bound first. To break
    /// symmetry, of matchings that differ only by permuting identical jobs or machines, the lexicographically first
    /// is kept.
    fn branches(&mut self, depth: usize, cost: f64) -> Vec<(f64, usize, f64)> {
        let options = &self.graph.options[self.order[depth]];
        self.effort += self.loads.len() + 2 * options.len();
        let bound_without_job = cost + self.bound.remaining_cost(depth + 1, &self.loads);
        let mut branches: Vec<(f64, usize, f64)> = Vec::new();
        let previous = depth.checked_sub(1).map(|before| self.order[before]);
        let twin = previous.filter(|&other| self.graph.are_identical_jobs(other, self.order[depth]));
        let first_bucket = twin.and_then(|twin| self.bucket_of[twin]).unwrap_or(0);
        for &(bucket, size) in
            options.iter().filter(|option| option.0 >= first_bucket && !self.is_used[option.0])
        {
            let machine = self.graph.buckets[bucket].machine;
            let load = self.loads[machine];
            let is_in_same_state = |&other: &usize| {
                self.loads[other] == load
                    && self.is_used[self.graph.buckets_on(other)]
                        == self.is_used[self.graph.buckets_on(machine)]
            };
            if (self.graph.scaled.has_integer_sizes || load == 0.0)
                && self.earlier_identical_machines[machine].iter().any(is_in_same_state)
            {
                continue;
            }
            let added = self.graph.scaled.added_cost(machine, load, size);
            let bound = bound_without_job + added + self.bound.lost_profit(machine, depth + 1, load, size);
            if bound <= self.cutoff {
                branches.insert(branches.partition_point(|other| other.0 <= bound), (bound, bucket, size));
            }
        }
        branches
    }
}
