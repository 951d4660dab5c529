//! A solution or distribution that the document supplies, checked for feasibility.

use dashu_int::UBig;

use super::json::JsonValue;
use super::names::{Names, capitalised, excerpt, quote};
use super::number::ten_to;
use super::{Configuration, Instance, limits};
use crate::sort::StableSort;
use crate::{Error, Exact, Result};

/// Keeps the entries in their order, repeated and empty ones too, because the page's editor for distributions
/// changes them in place. Only those of weight 0 are dropped.
pub(super) fn read(
    entries: JsonValue,
    instance: &Instance,
    machines: &Names,
    jobs: &Names,
) -> Result<Vec<Configuration>> {
    let field = if instance.one_machine { "\"distribution\"" } else { "\"solution\"" };
    let mut configurations = Vec::new();
    let (mut denominator, weights) = (CommonDenominator::new(), format!("The weights of {field}"));
    for (position, entry) in entries.list(field)?.into_iter().enumerate() {
        let what = format!("entry {} of {field}", position + 1);
        let configuration = configuration(entry, &what, instance, machines, jobs)?;
        denominator.include(&configuration.weight, &weights)?;
        if configuration.weight.is_positive() {
            configurations.push(configuration);
        }
    }
    check_totals(&configurations, field, instance)?;
    Ok(configurations)
}

/// The least common denominator of the weights seen so far, which may not exceed a limit.
pub(super) struct CommonDenominator {
    common: UBig,
    limit: UBig,
}

impl CommonDenominator {
    pub fn new() -> Self {
        Self { common: UBig::ONE, limit: ten_to(limits::WEIGHT_DIGITS) }
    }

    /// Includes one more weight, and fails if the limit is passed. `subject` names the weights in the error
    /// message.
    pub fn include(&mut self, weight: &Exact, subject: &str) -> Result<()> {
        self.common *= (weight * Exact::whole(self.common.clone().into())).denominator();
        if self.common <= self.limit {
            return Ok(());
        }
        Err(Error::limit(format!(
            "{subject} need a common denominator past the limit of {} digits. Use simpler fractions.",
            limits::WEIGHT_DIGITS
        )))
    }
}

fn configuration(
    entry: JsonValue,
    what: &str,
    instance: &Instance,
    machines: &Names,
    names: &Names,
) -> Result<Configuration> {
    let fields = entry.object(what)?;
    let machine = if instance.one_machine {
        fields.allow_only(&["jobs", "weight"], what)?;
        0
    } else {
        fields.allow_only(&["machine", "jobs", "weight"], what)?;
        let name = fields.require("machine", what, "\"M1\"")?.text(&format!("the machine of {what}"))?;
        machines.find(&name, what)?
    };
    let weight = fields.require("weight", what, "\"1/2\"")?;
    let weight = weight.number(&format!("the weight of {what}"), |weight| weight.probability())?;
    let refuse = |why: String| Err(Error::invalid(format!("{} {why}", capitalised(what))));
    let on = quote(&instance.machines[machine].name);

    let mut jobs = Vec::new();
    let member = format!("a job of {what}");
    for name in fields.require("jobs", what, "[\"J1\"]")?.list(&format!("\"jobs\" of {what}"))? {
        let name = name.text(&member)?;
        let job = names.find(&name, what)?;
        if jobs.contains(&job) {
            return refuse(format!("lists job {} twice. Remove one.", quote(&name)));
        }
        if !instance.can_run(machine, job) {
            return refuse(format!(
                "puts job {} on machine {on}, where it cannot run. Move it, or allow it there.",
                quote(&name)
            ));
        }
        jobs.push(job);
    }
    jobs.stable_sort();
    if let Some(cap) = instance.cap.as_ref().filter(|&cap| instance.load(machine, &jobs) > *cap) {
        let load = number_excerpt(&instance.load(machine, &jobs));
        return refuse(format!(
            "loads machine {on} to {load}, past the makespan cap of {}. Raise the cap, or take a job out.",
            number_excerpt(cap)
        ));
    }
    Ok(Configuration { machine, jobs, weight })
}

fn check_totals(configurations: &[Configuration], field: &str, instance: &Instance) -> Result<()> {
    let mut used = vec![Exact::ZERO; instance.machines.len()];
    let mut covered = vec![Exact::ZERO; instance.jobs.len()];
    for configuration in configurations {
        used[configuration.machine] += &configuration.weight;
        configuration.jobs.iter().for_each(|&job| covered[job] += &configuration.weight);
    }
    if let Some(machine) = used.iter().position(|total| *total > Exact::ONE) {
        return Err(Error::invalid(format!(
            "In {field}, the weights of machine {} add up to {}. Lower them to a total of at most 1.",
            quote(&instance.machines[machine].name),
            number_excerpt(&used[machine])
        )));
    }
    match covered.iter().position(|total| *total != Exact::ONE) {
        Some(job) if !instance.one_machine => Err(Error::invalid(format!(
            "The {field} is infeasible: the entries with job {} weigh {} in all, and must weigh exactly 1. \
             Mend the weights (a third is \"1/3\"), or remove {field} to have the LP solved.",
            quote(&instance.jobs[job].name),
            number_excerpt(&covered[job])
        ))),
        _ => Ok(()),
    }
}

pub(super) fn number_excerpt(number: &Exact) -> String {
    excerpt(&super::size_text(number))
}
