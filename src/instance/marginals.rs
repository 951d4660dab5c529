//! A fractional assignment that the document supplies: each job's share on each machine.

use super::Instance;
use super::given::{CommonDenominator, number_excerpt};
use super::json::JsonValue;
use super::names::{Names, capitalised, quote};
use crate::{Error, Exact, Result};

const FIELD: &str = "\"marginals\"";

impl Instance {
    /// Checks that a job's shares, one from 0 to 1 for each machine, add up to 1 and are only on machines
    /// where it can run.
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
            number_excerpt(&total)
        )))
    }
}

pub(super) fn read(value: JsonValue, instance: Instance, machines: &Names, jobs: &Names) -> Result<Instance> {
    let mut shares = vec![vec![Exact::ZERO; instance.machines.len()]; instance.jobs.len()];
    let mut denominator = CommonDenominator::new();
    for (name, job_shares) in value.object(FIELD)?.0 {
        let (job, what) = (jobs.find(&name, FIELD)?, format!("job {} in {FIELD}", quote(&name)));
        for (machine_name, share) in
            job_shares.object(&what)?.0.into_iter().filter(|(_, share)| !share.is_null())
        {
            let machine = machines.find(&machine_name, &capitalised(&what))?;
            let what = format!("the share of job {} on {}", quote(&name), quote(&machine_name));
            shares[job][machine] = share.number(&what, |share| share.probability())?;
            denominator.include(&shares[job][machine], "The shares")?;
        }
    }
    shares.iter().enumerate().try_for_each(|(job, job_shares)| instance.check_shares(job, job_shares))?;
    Ok(instance.with_marginals(&shares))
}
