//! The Configuration-LP written down, and why it is a lower bound.

mod figure;

use super::claim::{AT_MOST, ClaimLine, EQUALS};
use super::{Pages, Reason, ReasonPage, StandIn, Woven};
use crate::Exact;
use crate::compare::Schedule;
use crate::draw::theme::Tone;
use crate::lesson::subject::Subject;
use crate::maths::tex;
use crate::story::Timetable;
use crate::text::Number;

pub use self::figure::Figure;

pub const REASONS: &[Reason] = &[
    Reason {
        id: "why-lp",
        question: "Why is the LP a lower bound?",
        offered_by: &["lp-cover"],
        woven: Woven::Before(&["lp-focus"]),
        per_machine: false,
        stand_in: StandIn::FRACTIONAL,
        pages: written,
    },
    Reason {
        id: "why-lp-2",
        question: "Why is the LP a lower bound?",
        offered_by: &["lp-cover"],
        woven: Woven::Before(&["lp-focus"]),
        per_machine: false,
        stand_in: StandIn::FRACTIONAL,
        pages: schedule,
    },
];

fn written(subject: &Subject) -> Pages {
    subject.require_lp()?;
    let (story, solution) = (subject.story, &subject.analysis.solution);
    let holding = |job: usize| solution.configurations.iter().filter(move |set| set.jobs.contains(&job));
    // The claim calls a set C, so a job of that name is a poor example.
    let preference = |&job: &usize| (story.jobs[job].name != "C", holding(job).count().min(3));
    let job = (0..story.jobs.len()).rev().max_by_key(preference).unwrap_or(0);
    let busy: Exact =
        solution.configurations.iter().filter(|set| set.machine == story.focus).map(|set| &set.weight).sum();
    let covered: Exact = holding(job).map(|set| &set.weight).sum();

    let (set, machine, chance) = (tex!(r"\mathcal C"), tex!(r"i"), tex!(r"y_{i\mathcal C} \ge 0"));
    let capped = if story.cap.is_some() { " within the cap" } else { "" };
    let cost = tex!(r"\textstyle\sum_{i,\mathcal C} y_{i\mathcal C} \operatorname{cost}(\mathcal C)");
    Ok(vec![
        ReasonPage::new("The LP, written down", Figure::Constraints { job }, 1.8)
            .says(
                format!("Each set {set} of jobs that a machine {machine} may run{capped} gets a chance {chance}: its width. The LP minimises the expected cost, under two rules."),
                "§2. A machine runs at most one set, and a job runs exactly once.",
            )
            .claims(ClaimLine::about("minimise", "here").term(Tone::Blue, cost, &solution.value, "each set’s width times its cost, all added up"))
            .claims(
                ClaimLine::about("each machine", &subject.machine_name())
                    .term(Tone::Orange, tex!(r"\textstyle\sum_{\mathcal C} y_{i\mathcal C}"), Number::fraction(&busy), "the widths of one machine’s sets")
                    .sign(AT_MOST)
                    .constant(tex!(r"1")),
            )
            .claims(
                ClaimLine::about("each job", &story.job_label(job))
                    .term(Tone::Green, tex!(r"\textstyle\sum_{i,\,\mathcal C \ni j} y_{i\mathcal C}"), Number::fraction(&covered), "the widths of the sets that hold one job")
                    .sign(EQUALS)
                    .constant(tex!(r"1")),
            ),
    ])
}

fn schedule(subject: &Subject) -> Pages {
    subject.require_optimal()?;
    let (instance, value) = (&subject.analysis.instance, &subject.analysis.solution.value);
    let fitting = subject
        .analysis
        .rounding
        .matchings
        .iter()
        .filter(|it| instance.cap.as_ref().is_none_or(|cap| it.makespan <= *cap));
    let best = fitting.min_by_key(|matching| &matching.cost).ok_or("no matching keeps to the cap")?;
    let schedule = Schedule::of_matching(instance, best);
    let timetable = Timetable::new(instance, |machine| schedule.jobs_on(machine));
    let capped = if instance.cap.is_some() { " within the cap" } else { "" };
    Ok(vec![
        ReasonPage::new("A schedule is a solution too", Figure::Schedule { timetable, lp: Number::amount(value) }, 1.2)
            .says(
                format!("Give each machine’s one set the chance 1, and all others 0: both rules hold. So the LP, which has more to choose from, costs no more than any schedule{capped}."),
                "§2. To be near the best schedule, then, it is enough to be near the LP.",
            )
            .claims(
                ClaimLine::new()
                    .term(Tone::Blue, tex!(r"\text{LP}"), value, "the least cost of a fractional solution")
                    .sign(AT_MOST)
                    .term(Tone::Orange, tex!(r"\text{any schedule}"), &schedule.cost, "the cost of the schedule that is drawn"),
            ),
    ])
}
