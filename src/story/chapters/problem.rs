//! `problem`: what a schedule is, and what it costs.

use crate::api::Analysis;
use crate::maths::symbols::{LOAD, PATTERN_COST, SQUARES};
use crate::story::{Chapter, Picture, Step, Story, Timetable};
use crate::text::Number;
use crate::text::number::equals_sign;
use crate::text::wording::{AUTHORS, count};
use crate::{Exact, compare};

pub fn tell(analysis: &Analysis, story: &Story) -> Vec<Step> {
    let Analysis { instance, rounding, .. } = analysis;
    let (timetable, opening, source) = if instance.one_machine {
        let pattern = rounding.machines[0].input.iter().rev().max_by_key(|pattern| pattern.jobs.len());
        let jobs = pattern.map(|pattern| pattern.jobs.clone()).unwrap_or_default();
        (
            Timetable::new(instance, |_| jobs.clone()),
            "The machine runs some of the jobs, one after another.",
            "Here it runs one of its patterns",
        )
    } else {
        let schedule = compare::list_schedule(instance);
        let timetable = Timetable::new(instance, |machine| schedule.jobs_on(machine));
        (
            timetable,
            "A schedule gives each job to one machine, which runs its jobs in turn.",
            "This one is greedy: each job goes where it adds least",
        )
    };
    let weight = if instance.machines.iter().all(|machine| machine.smith_ratio == Exact::ONE) {
        "a job’s weight is its size"
    } else {
        "a job’s weight is its size times its machine’s Smith ratio"
    };
    let schedule = Step::new(
        Chapter::Problem,
        "problem-schedule",
        format!("A schedule that costs {}", timetable.cost),
        Picture::Gantt { timetable: timetable.clone(), drawn: false },
    )
    .says(
        format!("{opening} A job costs its weight times the time at which it ends, and {weight}."),
        format!("§1. {source}. The aim is the least total cost."),
    );

    // Three jobs of different sizes make the plainest staircase.
    let plainness = |machine: &usize| {
        let jobs = &timetable.rows[*machine].0;
        let steps =
            jobs.windows(2).filter(|two| instance.size(*machine, two[0]) != instance.size(*machine, two[1]));
        (steps.count().min(2), jobs.len().min(3), std::cmp::Reverse(jobs.len()))
    };
    let machine = (0..timetable.rows.len()).rev().max_by_key(plainness).unwrap_or(0);
    let mut steps = vec![jobs(analysis, story), schedule];
    steps.extend(areas(analysis, story, machine, &timetable.rows[machine].0));
    steps
}

fn jobs(analysis: &Analysis, story: &Story) -> Step {
    let (jobs, machines) = (count(story.jobs.len(), "job"), count(story.machines.len(), "machine"));
    let anywhere = story.jobs.iter().all(|job| job.sizes.iter().all(|&size| size > 0.0));
    let reach = if analysis.instance.one_machine {
        "We follow a single machine, which gets a random set of them."
    } else if story.machines.len() == 1 {
        "With one machine, they all run on it."
    } else if anywhere {
        "Each must run on one machine, and any machine will do."
    } else {
        "Each must run on one machine, and the lines show which ones may take it."
    };
    let size = if story.jobs.iter().all(|job| job.has_one_size()) {
        "the time it takes"
    } else {
        "the time it takes, here on its fastest machine"
    };
    Step::new(Chapter::Problem, "problem-jobs", format!("{jobs}, {machines}"), Picture::Jobs).says(
        format!("A job is a rectangle whose height is its size: {size}. {reach}"),
        format!("§1 of the paper by {AUTHORS}. The best schedule is hard to find; theirs averages at most 1.21 times its cost."),
    )
}

fn areas(analysis: &Analysis, story: &Story, machine: usize, jobs: &[usize]) -> [Step; 2] {
    let instance = &analysis.instance;
    let (name, ratio) = (story.machine_label(machine), &instance.machines[machine].smith_ratio);
    let picture = |reordered: bool| {
        let mut order = jobs.to_vec();
        if reordered {
            order.reverse();
        }
        let mut end = Exact::ZERO;
        let term = |job| {
            let size = instance.size(machine, job);
            end += size;
            (job, [size, &end, &(size * &end)].map(Number::amount))
        };
        let total = Number::amount(&(instance.cost(machine, jobs) / ratio));
        Picture::Area { machine, terms: order.into_iter().map(term).collect(), total, reordered }
    };
    let (cost, area) = (instance.cost(machine, jobs), instance.cost(machine, jobs) / ratio);
    let area = Number::amount(&area);
    let scaled = match *ratio == Exact::ONE {
        true => "is their cost".into(),
        false => format!(
            "times the Smith ratio, {}, is their cost, {}",
            Number::amount(ratio),
            Number::amount(&cost)
        ),
    };
    let load = Number::amount(&instance.load(machine, jobs));
    let squares = Number::amount(&jobs.iter().map(|&job| instance.size(machine, job).square()).sum());
    let reversed = match jobs.len() {
        0 | 1 => "There is only one order here, but it would not matter",
        _ => "Run the jobs backwards and the area stays the same",
    };
    [
        Step::new(Chapter::Problem, "problem-cost", "Cost is area", picture(false)).says(
            format!("Draw each job of {name} as high as its size and as long as the time until it ends. The area of the staircase, {area}, {scaled}."),
            "§2. The square is the job running; the pale part is the job waiting.",
        ),
        Step::new(Chapter::Problem, "problem-order", "The order on a machine does not matter", picture(true))
            .says(
                format!("{reversed}: it is always half the big square, plus half of each job’s own square. So a set of jobs has one cost."),
                format!("§2. With the load, or total size, {LOAD} = {load} and the sum of squared sizes {SQUARES} = {squares}, the area is {PATTERN_COST} {} {area}.", equals_sign([&load, &squares, &area])),
            )
            .timed(1.6, 0.0),
    ]
}
