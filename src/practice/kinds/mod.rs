//! The kinds of exercise. Each has a folder with its problem, its words, its judge and its picture.
//!
//! A kind's `generate` fixes what a seed means, so the random numbers that it takes, and the problems that it
//! accepts, may never change. Each makes its own LP solution, and so does not depend on the solver; `worst` starts
//! from the released rounding of that solution.

use std::str::FromStr;

use super::register::register;
use super::task::{About, Feedback, Task};
use crate::Error;
use crate::random::Random;
use crate::text::wording::short;

register! {
    mod schedule as Schedule = 0;
    mod column as Column = 1;
    mod buckets as Buckets = 2;
    mod matchings as Matchings = 3;
    mod worst as Worst = 4;
    mod thresholds as Thresholds = 5;
}

impl Kind {
    /// As in links and in the library.
    pub fn name(self) -> &'static str {
        self.about().name
    }

    pub fn title(self) -> &'static str {
        self.about().title
    }
}

impl FromStr for Kind {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        Self::ALL.iter().copied().find(|kind| kind.name() == name).ok_or_else(|| {
            let known: Vec<&str> = Self::ALL.iter().map(|kind| kind.name()).collect();
            Error::invalid(format!(
                "There is no exercise {:?}. Use one of {}.",
                short(name),
                known.join(", ")
            ))
        })
    }
}

impl AnyProblem {
    /// The first good problem that the seed's random numbers make.
    pub fn generate(kind: Kind, seed: u32) -> Self {
        let random = &mut Random::new((kind as u64) << 32 | u64::from(seed));
        loop {
            if let Some(problem) = Self::try_generate(kind, random) {
                return problem;
            }
        }
    }

    /// Does what is advised, and gives the advice's words. `None` if there is no move to make.
    pub fn follow_advice(&mut self) -> Option<Feedback> {
        let advice = self.advice().filter(|advice| !advice.moves.is_empty())?;
        for step in advice.moves {
            self.make_move(step).ok()?;
        }
        Some(advice.feedback)
    }
}
