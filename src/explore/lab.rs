//! The lab: one machine of a solved instance as an instance of its own, whose input distribution the user
//! edits.

use crate::instance::{Configuration, Job, Machine, Pattern};
use crate::rounding::Rounding;
use crate::sort::StableSort;
use crate::{Error, Instance, Result};

/// The one-machine instance of a machine's input distribution, with the jobs that it uses. Like the
/// proof, it leaves out the Smith ratio.
pub fn lab(instance: &Instance, rounding: &Rounding, machine: usize) -> Result<Instance> {
    let (rounded, name) = (&rounding.machines[machine], &instance.machines[machine].name);
    let mut used: Vec<usize> = rounded.marginals.iter().map(|marginal| marginal.job).collect();
    used.stable_sort();
    if used.is_empty() {
        return Err(Error::invalid(format!(
            "Machine \"{name}\" is idle in this solution. Open one that has jobs."
        )));
    }
    let job = |&job: &usize| Job {
        name: instance.jobs[job].name.clone(),
        sizes: vec![Some(instance.size(machine, job).clone())],
    };
    let entry = |pattern: &Pattern| Configuration {
        machine: 0,
        jobs: (0..used.len()).filter(|&kept| pattern.jobs.contains(&used[kept])).collect(),
        weight: pattern.weight.clone(),
    };
    let patterns = rounded.input.iter().filter(|pattern| !pattern.jobs.is_empty()).map(entry).collect();
    let alone = Instance::new(Machine::numbered(1), used.iter().map(job).collect());
    Ok(Instance { title: Some(format!("{name} on its own")), ..alone }.with_distribution(patterns))
}
