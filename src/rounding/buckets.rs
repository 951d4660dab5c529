//! Steps 1 to 3 of Algorithm 1: compute each machine's marginals, sort them by decreasing job size, and pour
//! them in that order into buckets of capacity 1.

use crate::instance::Configuration;
use crate::{Exact, Instance};

/// A positive part of a job's probability.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Share {
    pub job: usize,
    pub share: Exact,
}

/// Shares in pouring order. They sum to 1, except perhaps in a machine's last bucket.
pub type Bucket = Vec<Share>;

pub fn is_full(bucket: &[Share]) -> bool {
    bucket.iter().map(|it| &it.share).sum::<Exact>() == Exact::ONE
}

pub fn marginals(instance: &Instance, configurations: &[Configuration], machine: usize) -> Vec<Share> {
    let mut x = vec![Exact::ZERO; instance.jobs.len()];
    for configuration in configurations.iter().filter(|c| c.machine == machine) {
        for &job in &configuration.jobs {
            x[job] += &configuration.weight;
        }
    }
    let mut jobs: Vec<usize> = (0..x.len()).filter(|&job| !x[job].is_zero()).collect();
    instance.sort_by_size(machine, &mut jobs);
    jobs.into_iter().map(|job| Share { job, share: std::mem::take(&mut x[job]) }).collect()
}

/// A bucket opens only when there is something to put in it, so no share is zero. The paper's
/// step 3, read literally, writes a zero when a bucket is exactly full.
pub fn pour(marginals: &[Share]) -> Vec<Bucket> {
    let mut buckets = Vec::new();
    let mut open = Bucket::new();
    let mut room = Exact::ONE;
    for marginal in marginals {
        let mut left = marginal.share.clone();
        while !left.is_zero() {
            let share = (&left).min(&room).clone();
            left -= &share;
            room -= &share;
            open.push(Share { job: marginal.job, share });
            if room.is_zero() {
                buckets.push(std::mem::take(&mut open));
                room = Exact::ONE;
            }
        }
    }
    buckets.extend((!open.is_empty()).then_some(open));
    buckets
}
