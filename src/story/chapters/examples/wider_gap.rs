//! An instance with a wider gap than the paper's, which needs Smith ratios that differ by machine.

use std::sync::OnceLock;

use super::{MOST_JOBS, best_with, gap, step, timetable};
use crate::Exact;
use crate::api::Analysis;
use crate::instance::examples;
use crate::lp::Choice;
use crate::maths::symbols::BOUND;
use crate::rounding::GUARANTEE;
use crate::story::{Chart, Limit, Picture, Series, Step, Story};
use crate::text::Number;
use crate::text::wording::AUTHORS;

pub fn tell(analysis: &Analysis, story: &Story) -> Vec<Step> {
    let ratios = || analysis.instance.machines.iter().map(|machine| &machine.smith_ratio);
    let [least, most] =
        [ratios().min(), ratios().max()].map(|ratio| ratio.map(Number::amount).unwrap_or_default());
    let differ = least != most;
    let here = match differ {
        true => format!("Here the ratios run from {least} to {most}."),
        false => format!("Here they are now all {least}."),
    };
    let sizes = step("wider-gap-sizes", "Some machines may charge more", Picture::Sizes).says(
        format!("A machine’s Smith ratio multiplies the cost of all that it runs. {here}"),
        format!("The footnote in §1.1 of {AUTHORS} allows a ratio for each machine; their main model has just one."),
    );
    let mut steps = vec![sizes, gap::lp(analysis, "wider-gap-lp")];
    if story.jobs.len() <= MOST_JOBS && story.cap.is_none() {
        steps.extend(cases(analysis, story));
        steps.extend(analysis.is_optimal().then(|| comparison(analysis, differ)).flatten());
    }
    steps
}

/// The best schedule for each place of the largest job, if it has two.
fn cases(analysis: &Analysis, story: &Story) -> Option<Step> {
    let instance = &analysis.instance;
    let size = |&job: &usize| instance.jobs[job].sizes.iter().flatten().min();
    let job = (0..story.jobs.len()).rev().max_by_key(size)?;
    let hosts: Vec<usize> = (0..story.machines.len()).filter(|&host| instance.can_run(host, job)).collect();
    let name = story.job_label(job);
    let case = |host: usize| {
        let schedule = best_with(instance, &[(job, host)])?;
        Some((format!("{} gets {name}", story.machine_label(host)), timetable(analysis, &schedule)))
    };
    let [a, b] = hosts[..] else { return None };
    let cases = [case(a)?, case(b)?];
    let caption = format!(
        "The LP may split {name} between its two machines, but a schedule cannot. The best schedule costs {1} with {name} on {0}, and {3} with {name} on {2}.",
        story.machine_label(a),
        cases[0].1.cost,
        story.machine_label(b),
        cases[1].1.cost
    );
    let note = match examples::load("wider-gap", None)
        .is_ok_and(|own| (&own.jobs, &own.machines) == (&instance.jobs, &instance.machines))
    {
        true => {
            "Either way, the two small jobs that could use its machine add twice as much as the other two."
        }
        false => "Each chart is the cheapest schedule for that choice.",
    };
    Some(step("wider-gap-cases", "A real schedule has to choose", Picture::Rivals(cases)).says(caption, note))
}

fn gap_of(analysis: &Analysis) -> Exact {
    analysis.optimum().schedule.cost / &analysis.solution.value
}

fn comparison(analysis: &Analysis, ratios_differ: bool) -> Option<Step> {
    static PAPERS: OnceLock<Option<Exact>> = OnceLock::new();
    let solve = || Some(gap_of(&Analysis::of(examples::load("gap", None).ok()?, Choice::Vertex).ok()?));
    let (papers, own) = (PAPERS.get_or_init(solve).as_ref()?, gap_of(analysis));
    let [theirs, ours] = [papers, &own].map(Number::fraction);
    let verdict = match (own > *papers, ratios_differ) {
        (true, true) => {
            "That is wider, but with Smith ratios that differ by machine, so it does not improve Theorem 1.2 in the main model."
        }
        (true, false) => "That is wider.",
        (false, _) => "That is no wider.",
    };
    let chart = Chart {
        across: "instance".into(),
        up: "best schedule over the LP".into(),
        places: vec!["the paper’s".into(), "this one".into()],
        series: vec![Series { label: "integrality gap".into(), values: vec![theirs.clone(), ours.clone()] }],
        limit: Some(Limit { label: BOUND.to_string(), value: GUARANTEE }),
        here: Some(1),
        joined: false,
    };
    let caption = format!(
        "The best schedule costs {} and the LP {}: a gap of {ours}, against the paper’s {theirs}. {verdict}",
        Number::amount(&(&own * &analysis.solution.value)),
        Number::amount(&analysis.solution.value),
    );
    let note = format!("Theorem 1.2. No gap can pass {BOUND}, since the rounding comes that near to the LP.");
    Some(
        step("wider-gap-optimum", format!("A gap of {ours}, against {theirs}"), Picture::Chart(chart))
            .says(caption, note),
    )
}
