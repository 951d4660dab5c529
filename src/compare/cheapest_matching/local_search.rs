//! Local search with ejection chains: a job moves to another bucket and ejects the job there, which moves on in turn.
//! A chain is an alternating path or cycle of the matching.

use super::graph::{BucketAssignment, Graph};

/// The most jobs that move together.
const LONGEST_CHAIN: usize = 5;
/// The budget of work, in moves of one job that are tried.
const EFFORT_BUDGET: usize = 300_000;
/// A chain must save this fraction of the whole cost, so that rounding errors cannot make the search cycle.
const MIN_RELATIVE_SAVING: f64 = 1e-11;

/// Tries longer chains only once the shorter ones save nothing.
pub fn improve(graph: &Graph, bucket_of: BucketAssignment) -> BucketAssignment {
    let mut search = EjectionChains {
        graph,
        bucket_of: vec![None; bucket_of.len()],
        job_in: vec![None; graph.buckets.len()],
        loads: vec![0.0; graph.scaled.ratios.len()],
        min_saving: 0.0,
        effort: 0,
    };
    for (job, bucket) in bucket_of.into_iter().enumerate() {
        search.min_saving += bucket.map_or(0.0, |bucket| MIN_RELATIVE_SAVING * search.put(job, bucket));
    }
    let mut length = 2;
    while length <= LONGEST_CHAIN && search.effort < EFFORT_BUDGET {
        let improved = (0..graph.options.len()).filter(|&job| search.start_chain(job, length)).count();
        length = if improved > 0 { 2 } else { length + 1 };
    }
    search.bucket_of
}

struct EjectionChains<'a> {
    graph: &'a Graph<'a>,
    bucket_of: BucketAssignment,
    job_in: Vec<Option<usize>>,
    loads: Vec<f64>,
    min_saving: f64,
    effort: usize,
}

impl EjectionChains<'_> {
    fn machine_and_size(&self, job: usize, bucket: usize) -> (usize, f64) {
        let machine = self.graph.buckets[bucket].machine;
        (machine, self.graph.scaled.size(machine, job).expect("a job can run where it has a share"))
    }

    /// Returns the cost that this adds.
    fn put(&mut self, job: usize, bucket: usize) -> f64 {
        let (machine, size) = self.machine_and_size(job, bucket);
        let added = self.graph.scaled.added_cost(machine, self.loads[machine], size);
        (self.bucket_of[job], self.job_in[bucket]) = (Some(bucket), Some(job));
        self.loads[machine] += size;
        added
    }

    /// Returns the cost that this saves.
    fn take(&mut self, job: usize, bucket: usize) -> f64 {
        let (machine, size) = self.machine_and_size(job, bucket);
        (self.bucket_of[job], self.job_in[bucket]) = (None, None);
        self.loads[machine] -= size;
        self.graph.scaled.added_cost(machine, self.loads[machine], size)
    }

    /// Moves at most `length` jobs, starting with this one, if that saves something.
    fn start_chain(&mut self, job: usize, length: usize) -> bool {
        let Some(vacated) = self.bucket_of[job] else { return false };
        let saving = self.take(job, vacated);
        let is_kept = self.move_on(job, vacated, vacated, saving, length);
        if !is_kept {
            self.put(job, vacated);
        }
        is_kept
    }

    /// Finds another bucket than `left` for `job`. The chain ends in an empty bucket, which must be `vacated` if
    /// that is a full one. If no chain saves anything, all is put back.
    fn move_on(&mut self, job: usize, left: usize, vacated: usize, saving: f64, length: usize) -> bool {
        for &(bucket, _) in self.graph.options[job].iter().filter(|option| option.0 != left) {
            self.effort += 1;
            let displaced = self.job_in[bucket];
            let may_end = bucket == vacated || !self.graph.buckets[vacated].is_full;
            if self.effort > EFFORT_BUDGET || if displaced.is_some() { length == 1 } else { !may_end } {
                continue;
            }
            let saving =
                saving + displaced.map_or(0.0, |other| self.take(other, bucket)) - self.put(job, bucket);
            let is_kept = match displaced {
                Some(other) => self.move_on(other, bucket, vacated, saving, length - 1),
                None => saving > self.min_saving,
            };
            if is_kept {
                return true;
            }
            self.take(job, bucket);
            if let Some(other) = displaced {
                self.put(other, bucket);
            }
        }
        false
    }
}
