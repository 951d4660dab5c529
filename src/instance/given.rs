//! A solution or distribution that the document supplies, checked for feasibility.

use dashu_int::UBig;

use super::json::Value;
use super::names::{Names, excerpt, quote, sentence};
use super::number::ten_to;
use super::{Configuration, Instance, limits};
use crate::{Error, Exact, Result};

/// Keeps the entries in their order, repeated and empty ones too, since the lab edits them in
/// place. Only those of weight 0 are dropped.
pub(super) fn read(
    entries: Value,
    instance: &Instance,
    machines: &Names,
    jobs: &Names,
) -> Result<Vec<Configuration>> {
    let field = if instance.one_machine { "\"distribution\"" } else { "\"solution\"" };
    let mut configurations = Vec::new();
    let (mut fineness, weights) = (Fineness::new(), format!("The weights of {field}"));
    for (position, entry) in entries.list(field)?.into_iter().enumerate() {
        let what = format!("entry {} of {field}", position + 1);
        let configuration = configuration(entry, &what, instance, machines, jobs)?;
        fineness.admit(&configuration.weight, &weights)?;
        if configuration.weight.is_positive() {
            configurations.push(configuration);
        }
    }
    check_totals(&configurations, field, instance)?;
    Ok(configurations)
}

/// The common denominator of some weights, held to its limit.
pub(super) struct Fineness {
    common: UBig,
    finest: UBig,
}

impl Fineness {
    pub fn new() -> Self {
        Self { common: UBig::ONE, finest: ten_to(limits::WEIGHT_DIGITS) }
    }

    /// `all` names the weights, as the subject of a sentence.
    pub fn admit(&mut self, weight: &Exact, all: &str) -> Result<()> {
        self.common *= (weight * Exact::whole(self.common.clone().into())).denominator();
        if self.common <= self.finest {
            return Ok(());
        }
        Err(Error::limit(format!(
            "{all} need a common denominator past the limit of {} digits. Use simpler fractions.",
            limits::WEIGHT_DIGITS
        )))
    }
}

fn configuration(
    entry: Value,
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
    let refuse = |why: String| Err(Error::invalid(format!("{} {why}", sentence(what))));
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
    jobs.sort();
    if let Some(cap) = instance.cap.as_ref().filter(|&cap| instance.load(machine, &jobs) > *cap) {
        let load = shown(&instance.load(machine, &jobs));
        return refuse(format!(
            "loads machine {on} to {load}, past the makespan cap of {}. Raise the cap, or take a job out.",
            shown(cap)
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
            shown(&used[machine])
        )));
    }
    match covered.iter().position(|total| *total != Exact::ONE) {
        Some(job) if !instance.one_machine => Err(Error::invalid(format!(
            "The {field} is infeasible: the entries with job {} weigh {} in all, and must weigh exactly 1. \
             Mend the weights (a third is \"1/3\"), or remove {field} to have the LP solved.",
            quote(&instance.jobs[job].name),
            shown(&covered[job])
        ))),
        _ => Ok(()),
    }
}

pub(super) fn shown(number: &Exact) -> String {
    excerpt(&super::size_text(number))
}
