//! The smallest edit that makes the LP solution fractional, so that there is something to round.

use crate::instance::{Machine, limits, size_text};
use crate::lp::{self, Choice};
use crate::sort::StableSort;
use crate::{Exact, Instance};

/// Each edit takes an LP solve, so the number of edits tried is this divided by the square of the number of
/// jobs.
const EFFORT_BUDGET: usize = 40_000;
const MIN_TRIES: usize = 4;
/// How many steps up and down are tried for each size.
const MAX_STEPS: i64 = 25;
/// Edits are ranked by distance. Allowing or forbidding a machine ranks like changing a size by this fraction
/// of the largest size.
const TOGGLE_DISTANCE: f64 = 0.26;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edit {
    pub instance: Instance,
    /// An instruction that fits on a button, such as `Change B from 15 to 14`.
    pub description: String,
}

enum CandidateEdit {
    /// A new size on one machine or, if `machine` is `None`, on all.
    Size { job: usize, machine: Option<usize>, from: Exact, to: Exact },
    /// Allows the job on the machine if it is forbidden there, and the reverse.
    ToggleEligibility { job: usize, machine: usize },
    /// Identical machines share their jobs evenly in the spread solution, so this works when no smaller edit
    /// does.
    DuplicateMachine { machine: usize },
}

/// The nearest single edit after which the default LP solution is fractional, searched for within a fixed
/// budget. A solution that the document gives is dropped. `None` for a one-machine instance, or if nothing
/// was found.
pub fn nearest_fractional(instance: &Instance) -> Option<Edit> {
    if instance.one_machine {
        return None;
    }
    let base = instance.without_input();
    let is_fractional = |edit: &Edit| {
        lp::solve(&edit.instance, Choice::Auto, &mut |_| ()).is_ok_and(|solution| solution.is_fractional())
    };
    let drop_given = instance.input().is_given().then(|| Edit {
        instance: base.clone(),
        description: "Solve the LP in place of the given solution".to_owned(),
    });
    let tries = (EFFORT_BUDGET / base.jobs.len().pow(2)).max(MIN_TRIES);
    let may_grow = base.machines.len() < limits::MACHINES;
    let duplicates = (0..base.machines.len())
        .filter(|_| may_grow)
        .map(|machine| CandidateEdit::DuplicateMachine { machine });
    let changes = small_changes(&base).into_iter().take(tries).chain(duplicates);
    drop_given.into_iter().chain(changes.map(|change| change.apply(&base))).find(is_fractional)
}

/// The changes of one size or of one job's eligibility, smallest distance first.
fn small_changes(instance: &Instance) -> Vec<CandidateEdit> {
    // With one machine, no job has a choice.
    if instance.machines.len() == 1 {
        return Vec::new();
    }
    let sizes = || instance.jobs.iter().flat_map(|job| job.sizes.iter().flatten());
    let largest = sizes().max().cloned().unwrap_or(Exact::ONE);
    let step = size_step(&largest, sizes().all(Exact::is_integer));
    let step_distance = (&step / &largest).to_f64();
    let mut changes = Vec::new();
    for (job, entry) in instance.jobs.iter().enumerate() {
        let by_machine =
            entry.sizes.iter().enumerate().filter_map(|(i, size)| Some((Some(i), size.as_ref()?)));
        let sizes: Vec<_> =
            entry.uniform_size().map_or_else(|| by_machine.collect(), |size| vec![(None, size)]);
        for (machine, from) in sizes {
            for steps in (1..=MAX_STEPS).flat_map(|steps| [steps, -steps]) {
                let to = from + &step * Exact::from(steps);
                if (limits::smallest_size()..=limits::largest_size()).contains(&to) {
                    let distance = step_distance * steps.abs() as f64;
                    changes.push((distance, CandidateEdit::Size { job, machine, from: from.clone(), to }));
                }
            }
        }
        let has_choice = entry.sizes.iter().flatten().count() > 1;
        for (machine, size) in entry.sizes.iter().enumerate() {
            let can_toggle = if size.is_some() { has_choice } else { entry.uniform_size().is_some() };
            if can_toggle {
                changes.push((TOGGLE_DISTANCE, CandidateEdit::ToggleEligibility { job, machine }));
            }
        }
    }
    changes.stable_sort_by(|a, b| a.0.total_cmp(&b.0));
    changes.into_iter().map(|(_, change)| change).collect()
}

/// The step by which sizes change: the power of ten that goes 10 to 100 times into the largest size, but at
/// least 1 if the sizes are integers.
fn size_step(largest: &Exact, are_integers: bool) -> Exact {
    let mut step = if are_integers { Exact::ONE } else { limits::smallest_size() };
    while &step * Exact::from(100) < *largest {
        step = step * Exact::from(10);
    }
    step
}

impl CandidateEdit {
    fn apply(self, base: &Instance) -> Edit {
        let mut instance = base.clone();
        let description = match self {
            Self::Size { job, machine, from, to } => {
                let sizes = instance.jobs[job].sizes.iter_mut().enumerate();
                let chosen =
                    sizes.filter(|(at, size)| size.is_some() && machine.is_none_or(|only| only == *at));
                chosen.for_each(|(_, size)| *size = Some(to.clone()));
                let on =
                    machine.map(|machine| format!(" on {}", base.machines[machine].name)).unwrap_or_default();
                format!("Change {}{on} from {} to {}", base.jobs[job].name, size_text(&from), size_text(&to))
            }
            Self::ToggleEligibility { job, machine } => {
                let (name, machine_name) = (&base.jobs[job].name, &base.machines[machine].name);
                if instance.jobs[job].sizes[machine].take().is_some() {
                    format!("Keep {name} off {machine_name}")
                } else {
                    instance.jobs[job].sizes[machine] = base.jobs[job].uniform_size().cloned();
                    format!("Let {name} run on {machine_name}")
                }
            }
            Self::DuplicateMachine { machine } => {
                let mut names = (base.machines.len() + 1..).map(|number| format!("M{number}"));
                let name = names.find(|name| base.machines.iter().all(|other| other.name != *name));
                instance
                    .machines
                    .push(Machine { name: name.unwrap_or_default(), ..base.machines[machine].clone() });
                instance.jobs.iter_mut().for_each(|job| job.sizes.push(job.sizes[machine].clone()));
                format!("Add a machine like {}", base.machines[machine].name)
            }
        };
        Edit { instance, description }
    }
}
