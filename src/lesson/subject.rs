//! The solved instance that a reason or a question is worked out on.

use crate::Exact;
use crate::api::Analysis;
use crate::proof::Proof;
use crate::story::{Picture, Story};

#[derive(Clone, Copy)]
pub struct Subject<'a> {
    pub analysis: &'a Analysis,
    pub story: &'a Story,
    /// Of the machine in focus.
    pub proof: &'a Proof,
    /// It is not the reader's instance.
    pub is_stand_in: bool,
}

impl Subject<'_> {
    /// The name of the machine in focus.
    pub fn machine_name(&self) -> String {
        self.story.machine_label(self.story.focus)
    }

    /// A sentence to end a note with, if the page's costs leave out a Smith ratio other than 1.
    pub fn unscaled(&self) -> &'static str {
        if self.story.machine().smith_ratio.value == 1.0 { "" } else { " The Smith ratio is left out." }
    }

    /// The index of the step with this id, if the story has it.
    pub fn step(&self, id: &str) -> Option<usize> {
        self.story.steps.iter().position(|step| step.id == id)
    }

    /// The picture of the step before the one with this id.
    pub fn picture_before(&self, id: &str) -> Option<Picture> {
        Some(self.story.steps[self.step(id)?.checked_sub(1)?].picture.clone())
    }

    /// Fails unless `condition` holds. Every error here tells the reader why a stand-in is shown.
    pub fn require(&self, condition: bool, otherwise: &str) -> Result<(), String> {
        if condition { Ok(()) } else { Err(self.cause(otherwise)) }
    }

    /// A sentence on the machine in focus, of which `predicate` is the rest: `M1 has no liquid`.
    pub fn cause(&self, predicate: &str) -> String {
        let is_idle = self.story.machine().marginals.is_empty();
        format!("{} {}", self.machine_name(), if is_idle { "is idle" } else { predicate })
    }

    pub fn require_lp(&self) -> Result<(), String> {
        if self.analysis.instance.one_machine { Err("this document has no LP".into()) } else { Ok(()) }
    }

    pub fn require_optimal(&self) -> Result<(), String> {
        self.job_duals()?;
        if self.analysis.is_optimal() { Ok(()) } else { Err("this LP is solved only nearly".into()) }
    }

    /// The jobs' prices, which prove the solution optimal or nearly so.
    pub fn job_duals(&self) -> Result<&[Exact], String> {
        self.require_lp()?;
        self.analysis
            .certificate()
            .job_duals()
            .ok_or_else(|| "this solution was given, not solved for".into())
    }
}
