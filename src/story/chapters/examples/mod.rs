//! The steps that open an example and tell its own result. The reader may have edited the example,
//! so a caption claims only what it has checked.

mod convex;
mod family;
mod gap;
mod independent;
mod makespan;
mod tight;
mod unrelated;
mod wider_gap;

use crate::Instance;
use crate::api::Analysis;
use crate::compare::Schedule;
use crate::lp::{Certificate, Choice};
use crate::story::{Chapter, Picture, Step, Story, Telling, Timetable};
use crate::text::Number;

/// A step that needs further solves is left out past this many jobs, so that a drag stays quick.
const MOST_JOBS: usize = crate::compare::ALWAYS_PROVED;

pub fn tell(analysis: &Analysis, story: &Story, telling: &Telling) -> Vec<Step> {
    match telling.example.as_deref().filter(|_| !analysis.instance.one_machine) {
        Some("gap") => gap::tell(analysis, story),
        Some("tight") => tight::tell(analysis, story),
        Some("independent") => independent::tell(analysis, story, telling),
        Some("convex") => convex::tell(analysis, story),
        Some("makespan") => makespan::tell(analysis, story),
        Some("unrelated") => unrelated::tell(analysis, story),
        Some("wider-gap") => wider_gap::tell(analysis, story),
        _ => Vec::new(),
    }
}

fn step(id: &str, title: impl Into<String>, picture: Picture) -> Step {
    Step { section: "Example".into(), ..Step::new(Chapter::Problem, id, title, picture) }
}

fn timetable(analysis: &Analysis, schedule: &Schedule) -> Timetable {
    Timetable::new(&analysis.instance, |machine| schedule.jobs_on(machine))
}

/// The title over the solution that is rounded.
fn cost_title(analysis: &Analysis) -> String {
    let who = match analysis.certificate() {
        Certificate::Optimal { .. } => "The LP",
        Certificate::Bounded { .. } => "This LP solution",
        Certificate::None => "The given solution",
    };
    format!("{who} pays {}", Number::amount(&analysis.solution.value))
}

/// The best schedule in which each of these jobs runs on the machine beside it.
fn best_with(instance: &Instance, placed: &[(usize, usize)]) -> Option<Schedule> {
    let mut tied = instance.without_input();
    for &(job, host) in placed {
        let sizes = tied.jobs[job].sizes.iter_mut().enumerate();
        sizes.filter(|(machine, _)| *machine != host).for_each(|(_, size)| *size = None);
    }
    Some(Analysis::of(tied, Choice::Vertex).ok()?.optimum().schedule)
}
