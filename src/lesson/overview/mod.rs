//! The overview: the whole rounding on one page. Each machine is a row, from its input through its buckets to its
//! output, and one scale of costs lies under them all.

mod blocks;
mod column_order;
mod cost_scale;
mod figure;
mod flow;
mod labels;
mod layout;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

use super::PageText;
use crate::Exact;
use crate::api::Analysis;
use crate::compare::Optimum;
use crate::lp::Certificate;
use crate::story::{Chapter, Column, Piece, StepInfo, Story, Table, baseline_name, cost_panel};
use crate::text::Number;
use crate::text::wording::AUTHORS;

pub(crate) const ID: &str = "overview";

/// How long the jobs take to flow from the inputs to the outputs.
pub(super) const FLOW_SECONDS: f64 = 3.0;

/// What the page needs besides the story.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Overview {
    title: String,
    caption: String,
    note: String,
    /// The document gives the input, so no LP was solved.
    is_given: bool,
    one_machine: bool,
    /// Each machine's output cost over its input cost.
    ratios: Vec<Number>,
    /// The machine that the reader has picked. It has a row even if not all machines do.
    picked: Option<usize>,
    input: NamedCost,
    /// `None` for a one-machine document, and until it has been searched for.
    optimum: Option<NamedCost>,
    expected: NamedCost,
    /// The expected cost over the input's.
    ratio: Number,
    guarantee: NamedCost,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct NamedCost {
    /// A full name and a short one.
    names: [String; 2],
    cost: Number,
}

impl NamedCost {
    fn new(names: [&str; 2], cost: Number) -> Self {
        Self { names: names.map(String::from), cost }
    }

    fn of_optimum(optimum: &Optimum, has_cap: bool) -> Self {
        let names = match (optimum.proved, optimum.breaks_cap, has_cap) {
            (false, ..) => ["best schedule found", "best found"],
            (_, true, _) => ["best schedule, over the cap", "best, over cap"],
            (_, _, true) => ["best schedule within the cap", "best within cap"],
            _ => ["best schedule", "best"],
        };
        Self::new(names, Number::amount(&optimum.schedule.cost))
    }
}

impl Overview {
    pub fn new(analysis: &Analysis, picked: Option<usize>, optimum: Option<&Optimum>) -> Self {
        let Analysis { instance, solution, rounding } = analysis;
        let (title, caption, theorem) = claim(analysis);
        let input_name = &baseline_name(analysis)["the ".len()..];
        let is_lower_bound = analysis.is_optimal() && instance.cap.is_none();
        let ratios = rounding.machines.iter().map(|own| Number::ratio(&own.output_cost, &own.input_cost));
        Self {
            title,
            caption,
            note: format!("Algorithm 1 and Theorem {theorem} of {AUTHORS}."),
            is_given: matches!(analysis.certificate(), Certificate::None),
            one_machine: instance.one_machine,
            ratios: ratios.collect(),
            picked,
            input: NamedCost::new(
                [if is_lower_bound { "LP, a lower bound:" } else { input_name }, input_name],
                Number::amount(&solution.value),
            ),
            optimum: optimum.map(|optimum| NamedCost::of_optimum(optimum, instance.cap.is_some())),
            expected: NamedCost::new(
                ["rounded, on average", "average"],
                Number::amount(&rounding.expected_cost),
            ),
            ratio: Number::ratio(&rounding.expected_cost, &solution.value),
            guarantee: NamedCost::new(
                [&format!("Theorem {theorem} guarantees at most"), "guarantee"],
                cost_panel::guarantee(&solution.value),
            ),
        }
    }

    pub fn text(&self) -> PageText {
        PageText { title: (&self.title).into(), caption: (&self.caption).into(), note: (&self.note).into() }
    }

    pub fn info(&self) -> StepInfo {
        StepInfo {
            id: ID.into(),
            chapter: Chapter::Problem,
            section: "Overview".into(),
            title: self.title.clone(),
            caption: self.caption.clone(),
            note: self.note.clone(),
            seconds: FLOW_SECONDS,
            line: None,
            per_machine: false,
            action: None,
        }
    }

    fn costs(&self) -> impl Iterator<Item = &NamedCost> {
        [Some(&self.input), self.optimum.as_ref(), Some(&self.expected), Some(&self.guarantee)]
            .into_iter()
            .flatten()
    }

    /// The scale of costs, as it is read aloud.
    pub fn spoken_costs(&self) -> String {
        let costs = self.costs().map(|NamedCost { names, cost }| format!("{} {}", names[0], cost.shown));
        format!("The costs: {}.", Vec::from_iter(costs).join("; "))
    }

    pub fn table(&self, story: &Story) -> Table {
        let name = |job: usize| &*story.jobs[job].name;
        let pattern = |column: &Column| {
            let names = Vec::from_iter(column.jobs.iter().map(|&job| name(job))).join(", ");
            format!("{} of {}", column.weight.exact, if names.is_empty() { "idle" } else { &names })
        };
        let piece = |piece: &Piece| format!("{} of {}", piece.share.exact, name(piece.job));
        let bucket = |pieces: &Vec<Piece>| Vec::from_iter(pieces.iter().map(piece)).join(", ");
        let rows = story.machines.iter().zip(&self.ratios).map(|(machine, ratio)| {
            vec![
                machine.name.clone(),
                Vec::from_iter(machine.input.iter().map(pattern)).join("; "),
                Vec::from_iter(machine.buckets.iter().map(bucket)).join("; "),
                Vec::from_iter(machine.output.iter().map(pattern)).join("; "),
                machine.input_cost.exact.clone(),
                machine.output_cost.exact.clone(),
                ratio.exact.clone(),
            ]
        });
        let head = ["Machine", "Input", "Buckets", "Output", "Cost before", "Cost after", "Ratio"];
        Table { caption: self.spoken_costs(), head: head.map(String::from).into(), rows: rows.collect() }
    }
}

/// The title, the sentence that gives the problem and the result, and the number of the theorem. Only an optimal LP
/// without a cap is a lower bound on every schedule, so only then is the result measured against the best one.
fn claim(analysis: &Analysis) -> (String, String, &'static str) {
    let instance = &analysis.instance;
    let cost = match instance.machines.iter().all(|machine| machine.smith_ratio == Exact::ONE) {
        true => "its size × its finishing time",
        false => "its weight × its finishing time",
    };
    if instance.one_machine {
        return (
            "Rounding raises the average cost by at most 21%".into(),
            format!(
                "A machine is given a random mix of sets of jobs, and each job costs {cost}; rounding regroups the jobs, and the average cost grows by a factor of at most 1.21."
            ),
            "4.1",
        );
    }
    let (measure, result, theorem) = match (analysis.proved_gap(), &instance.cap) {
        (None, None) if analysis.is_optimal() => (
            "the best",
            "the least total is hard to find, but rounding a linear program (LP) averages at most 1.21 times that total".into(),
            "1.1",
        ),
        (None, Some(_)) if analysis.is_optimal() => (
            "the LP",
            "a linear program (LP) finds the cheapest mix within the cap, and rounding it costs at most 1.21 times as much on average".into(),
            "4.1",
        ),
        (Some(gap), _) => (
            "the LP solution",
            format!("a linear program (LP) is solved to within {}, and rounding that solution costs at most 1.21 times as much on average", gap.percent),
            "4.1",
        ),
        _ => (
            "its input",
            "rounding the given mix into a real schedule costs at most 1.21 times as much on average".to_owned(),
            "4.1",
        ),
    };
    (
        format!("A random schedule that averages at most 1.21 times {measure}"),
        format!("Each job must run on one machine, where it costs {cost}; {result}."),
        theorem,
    )
}
