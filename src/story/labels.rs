//! The names of a story's jobs and machines, as labels.

use super::Story;
use crate::text::names::label;
use crate::text::wording::LONGEST_NAME;

impl Story {
    /// A job's or a machine's name, as captions and pictures give it.
    pub(crate) fn label(&self, name: &str) -> String {
        label(name, LONGEST_NAME, self.every_name())
    }

    pub(crate) fn job_label(&self, job: usize) -> String {
        self.label(&self.jobs[job].name)
    }

    pub(crate) fn machine_label(&self, machine: usize) -> String {
        self.label(&self.machines[machine].name)
    }

    pub(crate) fn every_name(&self) -> impl Iterator<Item = &str> + Clone {
        let machines = self.machines.iter().map(|machine| &*machine.name);
        self.jobs.iter().map(|job| &*job.name).chain(machines)
    }
}
