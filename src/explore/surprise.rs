//! A random instance with something to round.

use crate::instance::{Job, Machine};
use crate::lp::{self, Choice};
use crate::random::Random;
use crate::rounding::round;
use crate::{Error, Exact, Instance, Result};

/// Far more than a seed needs: it only keeps a broken solver from looping for ever.
const TRIES: usize = 5000;
/// More make the story long.
const MOST_MATCHINGS: usize = 6;

/// A small instance whose LP vertex is fractional, with a job cut between two buckets and a rounding
/// that costs more than the LP.
pub fn surprise(seed: u64) -> Result<Instance> {
    let mut random = Random::new(seed);
    for _ in 0..TRIES {
        let instance = draw(&mut random);
        let solution = lp::solve(&instance, Choice::Vertex, &mut |_| ())?;
        if !solution.is_fractional() {
            continue;
        }
        let rounding = round(&instance, &solution.configurations);
        if rounding.machines.iter().any(|machine| machine.cuts() > 0)
            && rounding.expected_cost > solution.value
            && rounding.matchings.len() <= MOST_MATCHINGS
        {
            return Ok(instance);
        }
    }
    Err(Error::solver("No fractional instance turned up. Try another seed."))
}

fn draw(random: &mut Random) -> Instance {
    let machines = 3 + random.below(2);
    let mut sizes: Vec<usize> = (0..7 + random.below(3)).map(|_| 2 + random.below(19)).collect();
    sizes.sort();
    let job = |(size, letter): (usize, char)| {
        let reach = 2 + random.below(2);
        let mut sizes: Vec<_> =
            (0..machines).map(|place| (place < reach).then(|| Exact::from(size as i64))).collect();
        random.shuffle(&mut sizes);
        Job { name: letter.into(), sizes }
    };
    Instance::new(Machine::numbered(machines), sizes.into_iter().rev().zip('A'..).map(job).collect())
}
