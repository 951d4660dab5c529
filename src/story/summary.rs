//! What the page around the stage needs to know of a story, in plain text.

use serde::Serialize;

use super::{Action, Chapter, Step, Story};
use crate::api::Analysis;
use crate::facade::markup::plain;
use crate::lp::Origin;
use crate::text::Number;
use crate::text::wording::list;

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct StorySummary {
    pub machines: Vec<String>,
    pub focus: usize,
    pub jobs: Vec<JobInfo>,
    pub origin: Origin,
    pub fractional: bool,
    /// It is proved that no optimal solution is fractional.
    pub all_integral: bool,
    pub one_machine: bool,
    /// Worst-case output over input, on the machine in focus.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "ShownNumber"))]
    pub worst_ratio: Number,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct JobInfo {
    pub name: String,
    pub description: String,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct StepInfo {
    pub id: String,
    pub chapter: Chapter,
    pub section: String,
    pub title: String,
    pub caption: String,
    pub note: String,
    pub seconds: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub line: Option<usize>,
    pub per_machine: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub action: Option<Action>,
}

impl StepInfo {
    pub(crate) fn new(story: &Story, step: &Step) -> Self {
        Self {
            id: step.id.clone(),
            chapter: step.chapter,
            section: step.section.clone(),
            title: plain(&step.title),
            caption: plain(&step.caption),
            note: plain(&step.note),
            seconds: step.seconds,
            line: step.line,
            per_machine: step.per_machine && story.machines.len() > 1,
            action: step.action,
        }
    }
}

impl StorySummary {
    pub fn new(analysis: &Analysis, story: &Story) -> Self {
        let Analysis { instance, solution, rounding } = analysis;
        let job = |index: usize| JobInfo {
            name: story.jobs[index].name.clone(),
            description: describe(analysis, story, index),
        };
        let own = &rounding.machines[story.focus];
        Self {
            machines: story.machines.iter().map(|machine| machine.name.clone()).collect(),
            focus: story.focus,
            jobs: (0..story.jobs.len()).map(job).collect(),
            origin: solution.origin,
            fractional: solution.is_fractional(),
            all_integral: !solution.is_fractional() && solution.uses_every_optimal_pair,
            one_machine: instance.one_machine,
            worst_ratio: Number::ratio(
                &crate::proof::worst_cost(instance, story.focus, own),
                &own.input_cost,
            ),
        }
    }
}

/// `Size 9 · 2/3 on M1 and 1/3 on M3 · price 240`.
fn describe(analysis: &Analysis, story: &Story, job: usize) -> String {
    let size = &story.jobs[job].size;
    let size =
        if story.jobs[job].has_one_size() { format!("Size {size}") } else { format!("Size from {size}") };
    let shares: Vec<String> =
        story.shares(job).map(|(machine, x)| format!("{x} on {}", story.label(&machine.name))).collect();
    let shares = if shares.is_empty() { "in no pattern".into() } else { list(shares) };
    let price =
        analysis.certificate().job_duals().map(|prices| format!(" · price {}", Number::amount(&prices[job])));
    plain(&format!("{size} · {shares}{}", price.unwrap_or_default()))
}

impl Story {
    /// A job's marginals.
    pub fn shares(&self, job: usize) -> impl Iterator<Item = (&super::Machine, &Number)> {
        self.machines.iter().filter_map(move |machine| {
            Some((machine, &machine.marginals.iter().find(|piece| piece.job == job)?.share))
        })
    }
}
