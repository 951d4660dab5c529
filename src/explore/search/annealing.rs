//! Simulated annealing's rule for accepting a move.

use crate::random::Random;

/// The temperature falls evenly, to this part of where it began.
const FINAL_PART: f64 = 0.1;

/// A move is accepted if its value is at least this. Drawing the threshold before the move is valued is the
/// Metropolis rule still, and lets the valuation stop as soon as it falls short. `progress` runs from 0 to 1.
pub fn threshold(current: f64, first_temperature: f64, progress: f64, random: &mut Random) -> f64 {
    current + first_temperature * (1.0 - (1.0 - FINAL_PART) * progress) * random.unit().ln()
}
