//! A fractional assignment that the document supplies: each job's share on each machine.
//!
//! `Instance` is a released struct and can gain no field. So marginals are kept in `given`, as one
//! solution that has them, behind an entry of weight 0, which no document's own solution holds.

use super::given::{Fineness, shown};
use super::json::Value;
use super::names::{Names, quote, sentence};
use super::{Configuration, Instance};
use crate::{Error, Exact, Result};

const FIELD: &str = "\"marginals\"";
const MARK: Configuration = Configuration { machine: 0, jobs: Vec::new(), weight: Exact::ZERO };

impl Instance {
    /// Whether the solution to round is derived from marginals: the cheapest mix that has them.
    pub fn has_marginals(&self) -> bool {
        self.given.as_ref().is_some_and(|given| !self.one_machine && given.first() == Some(&MARK))
    }

    /// The shares that the document gives in place of a solution, by machine and then job.
    pub fn marginals(&self) -> Option<Vec<Vec<Exact>>> {
        let given = self.given.as_ref().filter(|_| self.has_marginals())?;
        let mut shares = vec![vec![Exact::ZERO; self.jobs.len()]; self.machines.len()];
        for entry in given {
            entry.jobs.iter().for_each(|&job| shares[entry.machine][job] += &entry.weight);
        }
        Some(shares)
    }

    /// Checks a job's shares, which are by machine and from 0 to 1.
    pub(super) fn check_shares(&self, job: usize, shares: &[Exact]) -> Result<()> {
        let name = quote(&self.jobs[job].name);
        if let Some(at) = (0..shares.len()).find(|&at| shares[at].is_positive() && !self.can_run(at, job)) {
            return Err(Error::invalid(format!(
                "Job {name} has a share on machine {}, where it cannot run. Move it, or allow the job there.",
                quote(&self.machines[at].name)
            )));
        }
        let total: Exact = shares.iter().cloned().sum();
        if total == Exact::ONE {
            return Ok(());
        }
        Err(Error::invalid(format!(
            "The shares of job {name} add up to {}, and must add up to exactly 1. Mend them (a third is \"1/3\").",
            shown(&total)
        )))
    }

    /// `shares` is by job and then machine, and has passed [`Self::check_shares`].
    pub(super) fn set_marginals(&mut self, shares: &[Vec<Exact>]) {
        let mut given = vec![MARK];
        for machine in 0..self.machines.len() {
            let mut levels: Vec<&Exact> = shares.iter().map(|job| &job[machine]).collect();
            levels.sort();
            let mut below = Exact::ZERO;
            for level in levels {
                if *level > below {
                    let jobs = (0..shares.len()).filter(|&job| shares[job][machine] >= *level).collect();
                    given.push(Configuration { machine, jobs, weight: level - &below });
                    below = level.clone();
                }
            }
        }
        self.given = Some(given);
    }
}

pub(super) fn read(value: Value, instance: &mut Instance, machines: &Names, jobs: &Names) -> Result<()> {
    let mut shares = vec![vec![Exact::ZERO; instance.machines.len()]; instance.jobs.len()];
    let mut fineness = Fineness::new();
    for (name, own) in value.object(FIELD)?.0 {
        let (job, what) = (jobs.find(&name, FIELD)?, format!("job {} in {FIELD}", quote(&name)));
        for (on, share) in own.object(&what)?.0.into_iter().filter(|(_, share)| !share.is_null()) {
            let machine = machines.find(&on, &sentence(&what))?;
            let what = format!("the share of job {} on {}", quote(&name), quote(&on));
            shares[job][machine] = share.number(&what, |share| share.probability())?;
            fineness.admit(&shares[job][machine], "The shares")?;
        }
    }
    shares.iter().enumerate().try_for_each(|(job, own)| instance.check_shares(job, own))?;
    instance.set_marginals(&shares);
    Ok(())
}
