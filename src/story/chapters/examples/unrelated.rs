//! The footnote in §1.1: sizes that depend on the machine, and a Smith ratio for each machine.

use super::step;
use crate::Exact;
use crate::api::Analysis;
use crate::maths::symbols::BOUND;
use crate::proof::worst_cost;
use crate::rounding::GUARANTEE;
use crate::story::{Chart, Limit, Picture, Series, Step, Story};
use crate::text::Number;
use crate::text::wording::AUTHORS;

pub fn tell(analysis: &Analysis, story: &Story) -> Vec<Step> {
    let sizes = step("unrelated-sizes", "A job’s size may depend on the machine", Picture::Sizes).says(
        "A job may be quick on one machine and slow on another. Each machine also has a Smith ratio: the weight of a job on it, per unit of size.",
        format!("The footnote in §1.1 of {AUTHORS}. All that the proof needs is one ratio for all the jobs of a machine."),
    );
    let buckets = step("unrelated-buckets", "Each machine sorts for itself", Picture::AllBuckets).says(
        "The rounding pours each machine’s shares of the jobs into buckets of width 1, largest first. Largest now means on that machine, so the orders can differ.",
        "§3. A schedule then takes at most one job from each bucket; the chapters that follow show how.",
    );

    let machines = || analysis.rounding.machines.iter().enumerate();
    let real = machines().map(|(_, own)| Number::ratio(&own.output_cost, &own.input_cost)).collect();
    let losses: Vec<Exact> = machines()
        .map(|(index, own)| match own.input_cost.is_zero() {
            true => Exact::ONE,
            false => worst_cost(&analysis.instance, index, own) / &own.input_cost,
        })
        .collect();
    let highest = (0..losses.len()).rev().max_by_key(|&index| &losses[index]).unwrap_or(0);
    let worst: Vec<Number> = losses.iter().map(|loss| Number::ratio(loss, &Exact::ONE)).collect();
    let caption = format!(
        "A Smith ratio multiplies a machine’s cost before and after rounding alike, so it cancels. Even at its worst, no machine loses more than {}’s factor of {}.",
        story.machine_label(highest),
        worst[highest]
    );
    let chart = Chart {
        across: "machine".into(),
        up: "cost after rounding over cost before".into(),
        places: story.machines.iter().map(|machine| story.label(&machine.name)).collect(),
        series: vec![
            Series { label: "worst case".into(), values: worst },
            Series { label: "real matchings".into(), values: real },
        ],
        limit: Some(Limit { label: BOUND.to_string(), value: GUARANTEE }),
        here: None,
        joined: false,
    };
    let ratios = step("unrelated-ratios", "The bound holds machine by machine", Picture::Chart(chart)).says(
        caption,
        "Theorem 4.1. Adding up over the machines gives the guarantee for the whole schedule.",
    );
    vec![sizes, buckets, ratios]
}
