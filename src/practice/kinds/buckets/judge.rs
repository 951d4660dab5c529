//! What is wrong with a pouring.

use super::{JOBS, Problem, Shares};
use crate::Exact;
use crate::practice::problems::{job_name, job_names, largest_first, shown};
use crate::practice::task::{Element, Feedback, Judgement, Mistake};

impl Problem {
    /// All but whether the jobs are used up.
    fn judge_so_far(&self, buckets: &[Shares]) -> Result<(), Mistake> {
        let jobs_in = |bucket: usize| (0..JOBS).filter(move |&job| buckets[bucket][job].is_positive());
        let total = |bucket: usize| buckets[bucket].iter().sum::<Exact>();
        if let Some(bucket) = (0..buckets.len()).find(|&bucket| total(bucket) > Exact::ONE) {
            let (number, holds) = (bucket + 1, shown(&total(bucket)));
            return Feedback::new(format!(
                "Bucket {number} holds {holds}, but has room for 1. Cut the job that crosses its wall."
            ))
            .at([Element::Bucket(bucket)])
            .fails_as("overfull");
        }
        for (early, late) in (0..buckets.len()).flat_map(|late| (0..late).map(move |early| (early, late))) {
            let size = |&job: &usize| self.sizes[job];
            if let (Some(small), Some(large)) =
                (jobs_in(early).min_by_key(size), jobs_in(late).max_by_key(size))
                && size(&small) < size(&large)
            {
                let (a, b) = (self.sized(small), self.sized(large));
                return Feedback::new(format!(
                    "{a} is in bucket {}, ahead of the larger {b} in bucket {}. Pour the largest first.",
                    early + 1,
                    late + 1
                ))
                .at([
                    Element::Share { bucket: early, job: small },
                    Element::Share { bucket: late, job: large },
                ])
                .fails_as("order");
            }
        }
        for bucket in 1..buckets.len() {
            if total(bucket - 1) < Exact::ONE && jobs_in(bucket).next().is_some() {
                let room = shown(&(Exact::ONE - total(bucket - 1)));
                return Feedback::new(format!("Bucket {bucket} still has room for {room}, yet the next one has been started. Fill each to the wall, cutting a job if need be."))
                    .at([Element::Bucket(bucket - 1)])
                    .fails_as("gap");
            }
            let cut: Vec<usize> =
                jobs_in(bucket).filter(|&job| buckets[bucket - 1][job].is_positive()).collect();
            if cut.len() > 1 {
                return Feedback::new(format!("{} are each cut at the wall of bucket {bucket}. Finish one job before you pour the next.", job_names(&cut)))
                    .at(cut.into_iter().map(|job| Element::Share { bucket, job }))
                    .fails_as("cuts");
            }
        }
        Ok(())
    }

    pub(super) fn judge(&self, buckets: &[Shares]) -> Judgement {
        self.judge_so_far(buckets)?;
        for job in largest_first(&self.sizes) {
            let (poured, wanted) =
                (buckets.iter().map(|bucket| &bucket[job]).sum::<Exact>(), self.width(self.marginals[job]));
            if poured != wanted {
                let found = if poured.is_zero() { "none".into() } else { shown(&poured) };
                return Feedback::new(format!(
                    "{} has a marginal of {wanted}, but the buckets hold {found} of it.",
                    job_name(job)
                ))
                .at([Element::Job(job)])
                .fails_as("share");
            }
        }
        let is_cut = |job: &usize| buckets.iter().filter(|bucket| bucket[*job].is_positive()).count() > 1;
        let cut: Vec<usize> = largest_first(&self.sizes).into_iter().filter(is_cut).collect();
        Ok(format!(
            "The sizes never rise from one bucket to the next, and only the last has room left. That took a cut in {}.",
            job_names(&cut)
        ))
    }
}
