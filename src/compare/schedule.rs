//! An assignment of jobs to machines, and greedy list scheduling.

use crate::rounding::Matching;
use crate::{Exact, Instance};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Schedule {
    /// The machine of each job.
    pub machine_of: Vec<usize>,
    pub cost: Exact,
}

impl Schedule {
    /// Panics if a job is put where it cannot run.
    pub fn new(instance: &Instance, machine_of: Vec<usize>) -> Self {
        let mut schedule = Self { machine_of, cost: Exact::ZERO };
        schedule.cost = (0..instance.machines.len()).map(|i| instance.cost(i, &schedule.jobs_on(i))).sum();
        schedule
    }

    /// A job that the matching leaves out, as it may in a one-machine document, goes to the first machine.
    pub fn of_matching(instance: &Instance, matching: &Matching) -> Self {
        let mut machine_of = vec![0; instance.jobs.len()];
        matching.edges.iter().for_each(|edge| machine_of[edge.job] = edge.machine);
        Self::new(instance, machine_of)
    }

    /// The machine's jobs, in document order.
    pub fn jobs_on(&self, machine: usize) -> Vec<usize> {
        (0..self.machine_of.len()).filter(|&job| self.machine_of[job] == machine).collect()
    }

    pub fn makespan(&self, instance: &Instance) -> Exact {
        (0..instance.machines.len()).map(|i| instance.load(i, &self.jobs_on(i))).max().unwrap_or_default()
    }

    pub(super) fn fits(&self, instance: &Instance, cap: Option<&Exact>) -> bool {
        cap.is_none_or(|cap| self.makespan(instance) <= *cap)
    }
}

/// Gives each job, in document order, to the first machine where it adds least cost. Ignores a cap.
pub fn list_schedule(instance: &Instance) -> Schedule {
    let mut loads = vec![Exact::ZERO; instance.machines.len()];
    let mut schedule = Schedule { machine_of: Vec::new(), cost: Exact::ZERO };
    for (job, entry) in instance.jobs.iter().enumerate() {
        let added_costs = entry.sizes.iter().enumerate().filter_map(|(machine, size)| {
            let size = size.as_ref()?;
            Some(((&loads[machine] + size) * size * &instance.machines[machine].smith_ratio, machine))
        });
        let (added, machine) = added_costs.min().expect("every job can run somewhere");
        loads[machine] += instance.size(machine, job);
        schedule.machine_of.push(machine);
        schedule.cost += added;
    }
    schedule
}
