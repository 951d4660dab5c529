//! Simulated annealing's rule for accepting a move.

use crate::random::Random;

/// The temperature falls linearly, to this fraction of the first.
const FINAL_TEMPERATURE_RATIO: f64 = 0.1;

/// The Metropolis rule, as a random threshold: a move is accepted if its value is at least this. Since the threshold is
/// known beforehand, the evaluation of a move can stop once it falls short. `progress` runs from 0 to 1.
pub fn threshold(current: f64, first_temperature: f64, progress: f64, random: &mut Random) -> f64 {
    current + first_temperature * (1.0 - (1.0 - FINAL_TEMPERATURE_RATIO) * progress) * random.unit().ln()
}
