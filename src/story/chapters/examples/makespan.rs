//! §1.1: a cap T on every configuration gives schedules that are cheap and end by 2T.

use super::{MOST_JOBS, step};
use crate::api::Analysis;
use crate::lp::{self, Certificate, Choice};
use crate::maths::symbols::{CAP, TWICE_CAP};
use crate::story::chapters::schedule::baseline_name;
use crate::story::{Chart, Picture, Series, Step, Story};
use crate::text::Number;
use crate::text::wording::AUTHORS;
use crate::{Exact, Instance};

/// The most caps that the chart tries.
const MOST_CAPS: i64 = 10;

pub fn tell(analysis: &Analysis, story: &Story) -> Vec<Step> {
    let Analysis { solution, rounding, .. } = analysis;
    let lp = Number::amount(&solution.value);
    let longest = rounding.matchings.iter().map(|matching| &matching.makespan).max();
    let longest = longest.map(Number::amount).unwrap_or_default();
    let mix = match analysis.certificate() {
        Certificate::Optimal { .. } => "the cheapest mix",
        Certificate::Bounded { .. } => "a nearly cheapest mix",
        Certificate::None => "the given mix",
    };
    let (titles, capped, ends) = match &story.cap {
        Some(cap) => (
            ["Cheap, and finished on time", "Every rounded schedule ends by 2T"],
            format!("Forbid every stack higher than the cap {CAP} = {cap}, and {mix} costs {lp}."),
            format!(
                "Rounding can stack jobs higher than {CAP}, but by at most one job, so never past {TWICE_CAP}. The highest stack of any matching is {longest}."
            ),
        ),
        None => (
            ["Cheap, with no cap", "When the rounded schedules end"],
            format!("This instance has no cap now, and {mix} costs {lp}."),
            format!(
                "Without a cap there is no promise on when the work ends. The highest stack of any matching is {longest}."
            ),
        ),
    };
    let mut steps = vec![
        step("makespan-cap", titles[0], Picture::Inputs(None)).says(
            format!("The LP lets a machine hedge between stacks of jobs, each as wide as its probability. {capped}"),
            format!("§1.1 of {AUTHORS}. A schedule’s makespan is the time at which its last job ends: its highest stack."),
        ),
        step("makespan-twice", titles[1], Picture::Outputs).says(
            ends,
            format!(
                "§1.1. The guarantee on cost still holds: the average is {} times {}.",
                Number::ratio(&rounding.expected_cost, &solution.value),
                baseline_name(analysis)
            ),
        ),
    ];
    steps.extend((story.jobs.len() <= MOST_JOBS).then(|| cost_of_caps(&analysis.instance)).flatten());
    steps
}

fn cost_of_caps(instance: &Instance) -> Option<Step> {
    let under = |cap| Analysis::of(Instance { cap, ..instance.without_input() }, Choice::Auto).ok();
    let (least, free) = (lp::least_cap(instance).ok()?, under(None)?);
    let enough = free.solution.configurations.iter().map(|c| instance.load(c.machine, &c.jobs)).max()?;
    let caps = caps(&least, &enough, instance.cap.as_ref());
    let solved: Vec<Analysis> = caps.iter().map(|cap| under(Some(cap.clone()))).collect::<Option<_>>()?;

    let series = |label: &str, cost: fn(&Analysis) -> &Exact| Series {
        label: label.into(),
        values: solved.iter().map(|analysis| Number::amount(cost(analysis))).collect(),
    };
    let chart = Chart {
        across: "cap T".into(),
        up: "cost".into(),
        places: caps.iter().map(|cap| Number::amount(cap).shown).collect(),
        series: vec![
            series("capped LP", |analysis| &analysis.solution.value),
            series("expected cost of rounding it", |analysis| &analysis.rounding.expected_cost),
        ],
        limit: None,
        here: caps.iter().position(|cap| Some(cap) == instance.cap.as_ref()),
        joined: true,
    };
    let [least, tightest, loosest] =
        [&least, &solved[0].solution.value, &free.solution.value].map(Number::amount);
    let caption = match tightest == loosest {
        true => format!(
            "The LP can meet no cap below {least}, and here even that one costs nothing: the LP stays at {loosest}."
        ),
        false => format!(
            "The LP can meet no cap below {least}. At that cap it costs {tightest}, and by {CAP} = {} it is down to {loosest}, as with no cap.",
            Number::amount(&caps[solved.iter().position(|a| a.solution.value == free.solution.value)?])
        ),
    };
    Some(
        step("makespan-cost", "What finishing early costs", Picture::Chart(chart)).says(
            caption,
            "§1.1. A rounded schedule may pass the cap, and so can cost less than the capped LP.",
        ),
    )
}

/// Evenly spaced from `least` to past `enough`, with the instance's own cap among them.
fn caps(least: &Exact, enough: &Exact, own: Option<&Exact>) -> Vec<Exact> {
    let range = (own.map_or(enough, |own| own.max(enough)) - least).max(least / Exact::from(8));
    let (mut stride, ten) = (Exact::new(1, 1_000_000), Exact::from(10));
    if least.is_integer() {
        stride = Exact::ONE;
    }
    let covers = |stride: &Exact| stride * Exact::from(MOST_CAPS - 2) >= range;
    while !covers(&(&stride * Exact::from(5))) {
        stride = &stride * &ten;
    }
    let stride =
        [1, 2, 5].map(|times| &stride * Exact::from(times)).into_iter().find(covers).unwrap_or(stride);
    let last = least + &range + &stride;
    let mut caps: Vec<Exact> =
        (0..MOST_CAPS).map(|k| least + &stride * Exact::from(k)).take_while(|cap| *cap <= last).collect();
    if let Some(own) = own.filter(|own| !caps.contains(own)) {
        let after = caps.partition_point(|cap| cap < own).clamp(1, caps.len() - 1);
        caps[after] = own.clone();
    }
    caps
}
