//! Helpers that build random instances.

use crate::instance::{Job, Machine};
use crate::random::Random;
use crate::{Exact, Instance};

/// A job's sizes by machine: `size` on `reach` random machines.
pub fn on_random_machines(
    size: usize,
    reach: usize,
    machines: usize,
    random: &mut Random,
) -> Vec<Option<Exact>> {
    let mut sizes =
        Vec::from_iter((0..machines).map(|machine| (machine < reach).then(|| Exact::from(size as i64))));
    random.shuffle(&mut sizes);
    sizes
}

/// With the jobs A, B, … or, if the alphabet is too short, J1, J2, …
pub fn lettered(machines: usize, jobs: Vec<Vec<Option<Exact>>>) -> Instance {
    let has_letters = jobs.len() <= 26;
    let job = |(at, sizes): (usize, _)| Job {
        name: if has_letters { char::from(b'A' + at as u8).into() } else { format!("J{}", at + 1) },
        sizes,
    };
    Instance::new(Machine::numbered(machines), jobs.into_iter().enumerate().map(job).collect())
}
