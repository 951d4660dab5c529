//! A fractional assignment that the document supplies: each job's share on each machine.

use super::Instance;
use super::given::{Fineness, shown};
use super::json::Value;
use super::names::{Names, quote, sentence};
use crate::{Error, Exact, Result};

const FIELD: &str = "\"marginals\"";

impl Instance {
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
}

pub(super) fn read(value: Value, instance: Instance, machines: &Names, jobs: &Names) -> Result<Instance> {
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
    Ok(instance.with_marginals(&shares))
}
