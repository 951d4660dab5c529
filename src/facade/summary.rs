//! A story's summary as it was released, with its steps and its released cost rows.

use serde::Serialize;

use super::costs::{self, CostRow};
use crate::api::Analysis;
use crate::lp::Origin;
use crate::story::summary::{JobInfo, StorySummary};
use crate::story::{StepInfo, Story};
use crate::text::Number;

/// What a page around the stage needs to know of a story, in plain text.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Summary {
    pub machines: Vec<String>,
    pub focus: usize,
    pub jobs: Vec<JobInfo>,
    pub steps: Vec<StepInfo>,
    pub costs: Vec<CostRow>,
    pub origin: Origin,
    pub fractional: bool,
    /// It is proved that no optimal solution is fractional.
    pub all_integral: bool,
    pub one_machine: bool,
    /// Worst-case output over input, on the machine in focus.
    pub worst_ratio: Number,
}

impl Summary {
    pub fn new(analysis: &Analysis, story: &Story) -> Self {
        let StorySummary {
            machines,
            focus,
            jobs,
            origin,
            fractional,
            all_integral,
            one_machine,
            worst_ratio,
        } = StorySummary::new(analysis, story);
        let (steps, costs) =
            (story.steps.iter().map(|step| StepInfo::new(story, step)).collect(), costs::quick(analysis));
        Self {
            machines,
            focus,
            jobs,
            steps,
            costs,
            origin,
            fractional,
            all_integral,
            one_machine,
            worst_ratio,
        }
    }
}
