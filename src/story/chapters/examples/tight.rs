//! Lemma 4.10: instances whose worst-case output comes near the bound.

use super::family::FamilyChart;
use super::{cost_title, step, timetable};
use crate::api::Analysis;
use crate::compare::list_schedule;
use crate::maths::symbols::BOUND;
use crate::rounding::GUARANTEE;
use crate::sort::StableSort;
use crate::story::chapters::schedule;
use crate::story::{Picture, Step, Story};
use crate::text::Number;
use crate::text::wording::{AUTHORS, list};

static FAMILY: FamilyChart<3> =
    FamilyChart::new("tight", ["worst case", "real matchings", "list scheduling"], ratios);

fn ratios(analysis: &Analysis) -> [Number; 3] {
    [analysis.worst_cost(), analysis.rounding.expected_cost.clone(), list_schedule(&analysis.instance).cost]
        .map(|cost| Number::ratio(&cost, &analysis.solution.value))
}

pub fn tell(analysis: &Analysis, story: &Story) -> Vec<Step> {
    let base = schedule::baseline_name(analysis);
    let [worst_ratio, real_ratio, list_ratio] = ratios(analysis);
    let machines = &analysis.rounding.machines;
    let alike = machines.iter().all(|own| {
        own.marginals.len() == machines[0].marginals.len()
            && own.marginals.iter().all(|share| machines[0].marginals.contains(share))
    });
    let shares = match alike && analysis.solution.is_fractional() {
        true => "This solution treats all machines alike: each gets the same share of every job.",
        false => "The lemma needs a fractional optimum that treats all machines alike, and this is not one.",
    };
    let inputs = step("tight-lp", cost_title(analysis), Picture::Inputs(None)).says(
        format!(
            "The LP lets a machine hedge between sets of jobs, each as wide as its probability. {shares}"
        ),
        format!(
            "Lemma 4.10 of {AUTHORS} takes a few large jobs, which are best run alone, and many small ones."
        ),
    );

    let (worst, real) = (analysis.worst_cost(), Number::amount(&analysis.rounding.expected_cost));
    let outputs = step("tight-worst", "Rounding forgets who stood apart", schedule::comparison(analysis, story).picture)
        .says(
            format!(
                "The rounding keeps only each job’s share, so small jobs may land on a large one. Over all machines, the worst case costs {}, or {worst_ratio} times {base}.",
                Number::amount(&worst)
            ),
            format!("Lemma 4.10 is about that worst case. The matchings really found here cost {real}, or {real_ratio} times {base}."),
        )
        .per_machine();

    let greedy = list_schedule(&analysis.instance);
    let same =
        if greedy.cost == worst { "just what the worst case does" } else { "to set beside the worst case" };
    let mut in_turn = timetable(analysis, &greedy);
    in_turn.rows.iter_mut().for_each(|row| row.0.stable_sort());
    let mut backwards = analysis.instance.without_input();
    backwards.jobs.reverse();
    let sizes = || story.jobs.iter().map(|job| job.size.value);
    let small_first = analysis.instance.jobs.iter().all(|job| job.uniform_size().is_some())
        && sizes().is_sorted()
        && !sizes().rev().is_sorted();
    let (order, reversed) =
        if small_first { ("small ones first", "Largest first") } else { ("as listed", "Backwards") };
    let picture = Picture::Gantt { timetable: in_turn, drawn: false };
    let listed = step("tight-list", format!("List scheduling pays {}", Number::amount(&greedy.cost)), picture).says(
        format!("Take the jobs {order}, and give each to the machine where it adds least. That costs {list_ratio} times {base}, {same}. {reversed}, the rule pays {}.", Number::amount(&list_schedule(&backwards).cost)),
        format!("§1.1. Kawaguchi and Kyan found the same bound, {BOUND}, for this rule on identical machines."),
    );

    let chart =
        FAMILY.chart(&analysis.instance, "machines", "cost over the LP", (&BOUND.to_string(), GUARANTEE));
    let caption = format!(
        "With {} machines, the worst case is {} times the LP. Larger members come as near to the bound as you like.{}",
        list(&chart.places),
        list(&chart.series[0].values),
        chart.edit_notice()
    );
    let family = step("tight-family", "The analysis cannot be improved", Picture::Chart(chart)).says(
        caption,
        "Lemma 4.10. Real matchings reach the worst case only to within one small job on each machine.",
    );
    vec![inputs, outputs, listed, family]
}
