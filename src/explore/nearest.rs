//! The smallest edit after which there is something to round.

use crate::instance::{Machine, limits, size_text};
use crate::lp::{self, Choice};
use crate::{Exact, Instance};

/// The edits tried are this over the square of the number of jobs, as each takes a solve.
const EFFORT: usize = 40_000;
const LEAST_TRIES: usize = 4;
/// Steps tried in each direction for a size.
const NOTCHES: i64 = 25;
/// Allowing or forbidding a machine counts as changing a size by this share of the largest.
const TOGGLE_DISTANCE: f64 = 0.26;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edit {
    pub instance: Instance,
    /// An instruction that fits on a button, such as `Change B from 15 to 14`.
    pub description: String,
}

enum Change {
    /// On one machine, or on all.
    Size {
        job: usize,
        machine: Option<usize>,
        from: Exact,
        to: Exact,
    },
    Toggle {
        job: usize,
        machine: usize,
    },
    /// Twins share their jobs evenly, so this works when nothing smaller does.
    Twin {
        machine: usize,
    },
}

/// The nearest single edit after which the default LP solution is fractional, within a fixed effort.
/// A given solution is dropped. `None` for a one-machine instance, or if nothing was found.
pub fn nearest_fractional(instance: &Instance) -> Option<Edit> {
    if instance.one_machine {
        return None;
    }
    let base = instance.without_input();
    let is_fractional = |edit: &Edit| {
        lp::solve(&edit.instance, Choice::Auto, &mut |_| ()).is_ok_and(|solution| solution.is_fractional())
    };
    let solve = instance.input().is_given().then(|| Edit {
        instance: base.clone(),
        description: "Solve the LP in place of the given solution".to_owned(),
    });
    let tries = (EFFORT / base.jobs.len().pow(2)).max(LEAST_TRIES);
    let may_grow = base.machines.len() < limits::MACHINES;
    let twins = (0..base.machines.len()).filter(|_| may_grow).map(|machine| Change::Twin { machine });
    let changes = small_changes(&base).into_iter().take(tries).chain(twins);
    solve.into_iter().chain(changes.map(|change| change.apply(&base))).find(is_fractional)
}

/// Nearest first.
fn small_changes(instance: &Instance) -> Vec<Change> {
    // With one machine, no job has a choice.
    if instance.machines.len() == 1 {
        return Vec::new();
    }
    let sizes = || instance.jobs.iter().flat_map(|job| job.sizes.iter().flatten());
    let largest = sizes().max().cloned().unwrap_or(Exact::ONE);
    let notch = notch(&largest, sizes().all(Exact::is_integer));
    let notch_distance = (&notch / &largest).to_f64();
    let mut changes = Vec::new();
    for (job, entry) in instance.jobs.iter().enumerate() {
        let by_machine =
            entry.sizes.iter().enumerate().filter_map(|(i, size)| Some((Some(i), size.as_ref()?)));
        let sizes: Vec<_> =
            entry.uniform_size().map_or_else(|| by_machine.collect(), |size| vec![(None, size)]);
        for (machine, from) in sizes {
            for notches in (1..=NOTCHES).flat_map(|notches| [notches, -notches]) {
                let to = from + &notch * Exact::from(notches);
                if (limits::smallest_size()..=limits::largest_size()).contains(&to) {
                    let distance = notch_distance * notches.abs() as f64;
                    changes.push((distance, Change::Size { job, machine, from: from.clone(), to }));
                }
            }
        }
        let has_choice = entry.sizes.iter().flatten().count() > 1;
        for (machine, size) in entry.sizes.iter().enumerate() {
            let can_toggle = if size.is_some() { has_choice } else { entry.uniform_size().is_some() };
            if can_toggle {
                changes.push((TOGGLE_DISTANCE, Change::Toggle { job, machine }));
            }
        }
    }
    changes.sort_by(|a, b| a.0.total_cmp(&b.0));
    changes.into_iter().map(|(_, change)| change).collect()
}

/// The power of ten of which the largest size is 10 to 100 times, but at least 1 for whole sizes.
fn notch(largest: &Exact, whole: bool) -> Exact {
    let mut notch = if whole { Exact::ONE } else { limits::smallest_size() };
    while &notch * Exact::from(100) < *largest {
        notch = notch * Exact::from(10);
    }
    notch
}

impl Change {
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
            Self::Toggle { job, machine } => {
                let (name, place) = (&base.jobs[job].name, &base.machines[machine].name);
                if instance.jobs[job].sizes[machine].take().is_some() {
                    format!("Keep {name} off {place}")
                } else {
                    instance.jobs[job].sizes[machine] = base.jobs[job].uniform_size().cloned();
                    format!("Let {name} run on {place}")
                }
            }
            Self::Twin { machine } => {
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
