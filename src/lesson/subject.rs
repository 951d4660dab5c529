//! What a reason is shown on: the reader's instance or, where that has nothing to show, a stand-in.

use std::sync::OnceLock;

use serde::{Deserialize, Serialize};

use crate::api::Analysis;
use crate::instance::examples;
use crate::lp::Choice;
use crate::proof::Proof;
use crate::story::{self, Story, Telling};
use crate::{Instance, Result};

#[derive(Clone, Copy)]
pub struct Subject<'a> {
    pub analysis: &'a Analysis,
    pub story: &'a Story,
    /// Of the machine in focus.
    pub proof: &'a Proof,
    pub stands_in: bool,
}

impl Subject<'_> {
    /// The name of the machine in focus.
    pub fn name(&self) -> String {
        self.story.machine_label(self.story.focus)
    }

    /// The index of the step with this id, if the story has it.
    pub fn step(&self, id: &str) -> Option<usize> {
        self.story.steps.iter().position(|step| step.id == id)
    }
}

/// Small instances that go through the real solver, once.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum StandIn {
    Fractional,
    Smeared,
    Unsorted,
    EveryStep,
    TwoSolids,
    Tour,
}

/// Unlike the examples' names, and unlike the symbols of the claims.
const JOB_NAMES: [&str; 8] = ["X", "Y", "Z", "K", "L", "N", "V", "U"];

impl StandIn {
    pub const ALL: [Self; 6] =
        [Self::Fractional, Self::Smeared, Self::Unsorted, Self::EveryStep, Self::TwoSolids, Self::Tour];

    pub(super) fn subject(self) -> Subject<'static> {
        static SOLVED: [OnceLock<(Analysis, Story, Proof)>; StandIn::ALL.len()] =
            [const { OnceLock::new() }; StandIn::ALL.len()];
        let (analysis, story, proof) =
            SOLVED[self as usize].get_or_init(|| self.solve().expect("a stand-in is valid"));
        Subject { analysis, story, proof, stands_in: true }
    }

    fn solve(self) -> Result<(Analysis, Story, Proof)> {
        let mut instance = match self {
            Self::Fractional => examples::load("gap", None),
            Self::Smeared => examples::load("convex", Some(3)),
            Self::Unsorted => Instance::from_json(include_str!("../../assets/unsorted.json")),
            Self::EveryStep => examples::load("every-step", None),
            Self::TwoSolids => examples::load("two-solids", None),
            Self::Tour => examples::load("tour", None),
        }?;
        instance.jobs.iter_mut().zip(JOB_NAMES).for_each(|(job, name)| job.name = name.into());
        instance
            .machines
            .iter_mut()
            .zip(1..)
            .for_each(|(machine, number)| machine.name = format!("P{number}"));
        let analysis = Analysis::of(instance, Choice::Auto)?;
        let story = Story { steps: Vec::new(), ..story::tell(&analysis, &Telling::default()) };
        let proof = analysis.prove(story.focus);
        Ok((analysis, story, proof))
    }
}
