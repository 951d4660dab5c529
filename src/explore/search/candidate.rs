//! The instances that a search moves through: each job has one small whole size, and a set of machines.

use crate::instance::Job;
use crate::random::Random;
use crate::{Exact, Instance};

/// Sizes stay small enough to read off a picture and to check by hand.
pub const LARGEST_SIZE: u32 = 30;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CandidateJob {
    pub size: u32,
    /// Bit i is set if it can run on machine i. At least one is.
    pub machines: u32,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Candidate(pub Vec<CandidateJob>);

/// A size near this one.
pub fn perturbed(size: u32, random: &mut Random) -> u32 {
    size.saturating_add_signed([-2, -1, -1, 1, 1, 2][random.below(6)]).clamp(1, LARGEST_SIZE)
}

impl Candidate {
    /// With three kinds of job, of which the small one is the most common. The rounding loses most where many jobs
    /// are alike.
    pub fn random(machines: usize, jobs: usize, random: &mut Random) -> Self {
        let kinds = [2, 8, 8].map(|largest| {
            let [some, more] = [(); 2].map(|()| 1 + random.below((1 << machines) - 1) as u32);
            CandidateJob { size: 1 + random.below(largest) as u32, machines: some | more }
        });
        Self((0..jobs).map(|_| kinds[random.below(3).min(random.below(3))]).collect())
    }

    /// The instance, with each job's least size scaled and rounded unless all of those are small and whole.
    pub fn nearest_to(instance: &Instance) -> Self {
        let least_size = |job: &Job| job.sizes.iter().flatten().min().map_or(1.0, Exact::to_f64);
        let sizes = Vec::from_iter(instance.jobs.iter().map(least_size));
        let (largest, limit) = (sizes.iter().copied().fold(0.0, f64::max), f64::from(LARGEST_SIZE));
        let is_kept = largest <= limit && sizes.iter().all(|size| size.fract() == 0.0);
        let scale = if is_kept { 1.0 } else { limit / largest };
        let job = |(job, size): (&Job, f64)| CandidateJob {
            size: ((size * scale).round() as u32).max(1),
            machines: job.sizes.iter().zip(0..).map(|(size, at)| u32::from(size.is_some()) << at).sum(),
        };
        Self(instance.jobs.iter().zip(sizes).map(job).collect())
    }

    /// In the same proportions, with sizes that have no common factor.
    pub fn in_lowest_terms(mut self) -> Self {
        let divides_all = |factor: &u32| self.0.iter().all(|job| job.size % factor == 0);
        let factor = (1..=LARGEST_SIZE).rfind(divides_all).unwrap_or(1);
        self.0.iter_mut().for_each(|job| job.size /= factor);
        self
    }

    /// On the machines of `template`, and with its jobs' names.
    pub fn instance(&self, template: &Instance) -> Instance {
        let job = |(&CandidateJob { size, machines }, named): (&CandidateJob, &Job)| Job {
            name: named.name.clone(),
            sizes: (0..named.sizes.len())
                .map(|at| (machines >> at & 1 == 1).then(|| i64::from(size).into()))
                .collect(),
        };
        Instance::new(template.machines.clone(), self.0.iter().zip(&template.jobs).map(job).collect())
    }

    /// Makes one random change. Some changes copy a job or change all its copies, so that jobs stay alike.
    pub fn mutate(&mut self, machines: usize, random: &mut Random) {
        let jobs = &mut self.0;
        let (at, other) = (random.below(jobs.len()), random.below(jobs.len()));
        let old = jobs[at];
        let (size, one_machine) = (perturbed(old.size, random), 1 << random.below(machines));
        let toggled = if old.machines == one_machine { old.machines } else { old.machines ^ one_machine };
        match random.below(16) {
            0..4 => jobs[at].size = size,
            4..8 => jobs[at].machines = toggled,
            8..10 => jobs[at] = jobs[other],
            10..12 => jobs.iter_mut().filter(|job| job.size == old.size).for_each(|job| job.size = size),
            12..14 => jobs.iter_mut().filter(|job| **job == old).for_each(|job| job.machines = toggled),
            14 => jobs[at].machines = one_machine,
            // Jobs of one size are poured in document order.
            _ => jobs.swap(at, other),
        }
    }
}
