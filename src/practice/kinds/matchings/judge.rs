//! What is wrong with a list of matchings.

use super::{BUCKETS, JOBS, Peel, Problem};
use crate::Exact;
use crate::practice::problems::{job_name, job_names, shown};
use crate::practice::task::{Element, Feedback, Judgement, Mistake};

impl Problem {
    fn is_matching(&self, edges: &[(usize, usize)], which: &str) -> Result<(), Mistake> {
        for (index, &(bucket, job)) in edges.iter().enumerate() {
            let (name, place) = (job_name(job), self.bucket_name(bucket));
            if self.shares[bucket][job] == 0 {
                return Feedback::new(format!("{which} joins {name} to {place}, which holds none of it."))
                    .at([Element::Job(job), Element::Bucket(bucket)])
                    .fails_as("line");
            }
            if edges[..index].iter().any(|edge| edge.1 == job) {
                return Feedback::new(format!("{which} takes {name} twice, but a job runs once."))
                    .fails_as("twice");
            }
            if let Some(other) = edges[..index].iter().find(|edge| edge.0 == bucket) {
                return Feedback::new(format!(
                    "{which} takes {} from {place}, but a bucket gives one job at most.",
                    job_names(&[other.1, job])
                ))
                .at([Element::Bucket(bucket)])
                .fails_as("crowded");
            }
        }
        let missing: Vec<usize> = (0..JOBS).filter(|&job| edges.iter().all(|edge| edge.1 != job)).collect();
        if missing.is_empty() {
            return Ok(());
        }
        Feedback::new(format!("{which} has no bucket for {}, but every job must run.", job_names(&missing)))
            .at(missing.into_iter().map(Element::Job))
            .fails_as("uncovered")
    }

    /// Takes the matchings off in turn, and gives the chance that is left.
    pub(super) fn replay(&self, peels: &[Peel]) -> Result<Exact, Mistake> {
        let (mut left, mut spare) =
            (self.shares.map(|bucket| bucket.map(|parts| self.width(parts))), Exact::ONE);
        for ((chance, edges), number) in peels.iter().zip(1..) {
            self.is_matching(edges, &format!("Matching {number}"))?;
            for &(bucket, job) in edges {
                if left[bucket][job] < *chance {
                    let (has, place) = (shown(&left[bucket][job]), self.bucket_name(bucket));
                    return Feedback::new(format!("Matching {number} cannot have a chance of {}: the line from {} to {place} has only {has} left.", shown(chance), job_name(job)))
                        .at([Element::Share { bucket, job }])
                        .fails_as("overdrawn");
                }
                left[bucket][job] -= chance;
            }
            spare -= chance;
            let holds = |bucket: usize| left[bucket].iter().sum::<Exact>();
            if let Some(bucket) = (0..BUCKETS).find(|&bucket| holds(bucket) > spare) {
                return Feedback::new(format!(
                    "Stuck: matching {number} passed over {}, which still holds {}. The matchings to come have only {} in all, so they cannot empty it.",
                    self.bucket_name(bucket),
                    shown(&holds(bucket)),
                    shown(&spare)
                ))
                .at([Element::Bucket(bucket)])
                .fails_as("stuck");
            }
        }
        Ok(spare)
    }

    pub(super) fn judge(&self, peels: &[Peel]) -> Judgement {
        let spare = self.replay(peels)?;
        if spare.is_positive() {
            return Feedback::new(format!(
                "The chances add up to {}, so {} of each job is still in the buckets.",
                shown(&(Exact::ONE - &spare)),
                shown(&spare)
            ))
            .at((0..JOBS).map(Element::Job))
            .fails_as("unfinished");
        }
        Ok(format!(
            "The {} matchings use up every line exactly, so each job keeps its marginals.",
            peels.len()
        ))
    }
}
