//! A random instance whose LP solution is fractional, for the button "Surprise me".

use super::generated::{lettered, on_random_machines};
use crate::lp::{self, Choice};
use crate::random::Random;
use crate::rounding::round;
use crate::sort::StableSort;
use crate::{Error, Instance, Result};

/// Far more tries than any seed needs. The limit only keeps a broken solver from looping for ever.
const MAX_TRIES: usize = 5000;
/// Each matching lengthens the story, so an instance with more is rejected.
const MAX_MATCHINGS: usize = 6;

/// A small instance whose LP vertex is fractional, with a job cut between two buckets and a rounding
/// that costs more than the LP.
pub fn surprise(seed: u64) -> Result<Instance> {
    let mut random = Random::new(seed);
    for _ in 0..MAX_TRIES {
        let instance = random_instance(&mut random);
        let solution = lp::solve(&instance, Choice::Vertex, &mut |_| ())?;
        if !solution.is_fractional() {
            continue;
        }
        let rounding = round(&instance, &solution.configurations);
        if rounding.machines.iter().any(|machine| machine.cuts() > 0)
            && rounding.expected_cost > solution.value
            && rounding.matchings.len() <= MAX_MATCHINGS
        {
            return Ok(instance);
        }
    }
    Err(Error::solver("No fractional instance turned up. Try another seed."))
}

fn random_instance(random: &mut Random) -> Instance {
    let machines = 3 + random.below(2);
    let mut sizes: Vec<usize> = (0..7 + random.below(3)).map(|_| 2 + random.below(19)).collect();
    sizes.stable_sort();
    let job = |size| on_random_machines(size, 2 + random.below(2), machines, random);
    lettered(machines, sizes.into_iter().rev().map(job).collect())
}
