//! The problems, a module for each kind.
//!
//! A `draw` function fixes what a seed means, so what it asks of the random stream, and what it accepts, may
//! never change. Each makes its own LP solution, and so owes nothing to the solver; `worst` starts from the
//! released rounding of it.

pub mod buckets;
pub mod column;
pub mod matchings;
pub mod schedule;
pub mod thresholds;
pub mod worst;

use std::ops::{Deref, DerefMut};

use super::Kind;
use super::deal::first;
use super::task::{Remark, Task};
use crate::random::Random;

#[derive(Clone, Debug, PartialEq)]
pub enum Work {
    Schedule(schedule::Placing),
    Column(column::Pricing),
    Buckets(buckets::Pouring),
    Matchings(matchings::Peeling),
    Worst(worst::Swapping),
    Thresholds(thresholds::Sliding),
}

impl Work {
    pub fn deal(kind: Kind, seed: u32) -> Self {
        let random = &mut Random::new((kind as u64) << 32 | u64::from(seed));
        match kind {
            Kind::Schedule => Self::Schedule(first(random, schedule::draw)),
            Kind::Column => Self::Column(first(random, column::draw)),
            Kind::Buckets => Self::Buckets(first(random, buckets::draw)),
            Kind::Matchings => Self::Matchings(first(random, matchings::draw)),
            Kind::Worst => Self::Worst(first(random, worst::draw)),
            Kind::Thresholds => Self::Thresholds(first(random, thresholds::draw)),
        }
    }

    /// Does what is advised, and gives the advice's words. `None` if there is no move to make.
    pub fn follow_advice(&mut self) -> Option<Remark> {
        let advice = self.advice().filter(|advice| !advice.moves.is_empty())?;
        for step in advice.moves {
            self.make(step).ok()?;
        }
        Some(advice.remark)
    }
}

impl Deref for Work {
    type Target = dyn Task;

    fn deref(&self) -> &Self::Target {
        match self {
            Self::Schedule(work) => work,
            Self::Column(work) => work,
            Self::Buckets(work) => work,
            Self::Matchings(work) => work,
            Self::Worst(work) => work,
            Self::Thresholds(work) => work,
        }
    }
}

impl DerefMut for Work {
    fn deref_mut(&mut self) -> &mut Self::Target {
        match self {
            Self::Schedule(work) => work,
            Self::Column(work) => work,
            Self::Buckets(work) => work,
            Self::Matchings(work) => work,
            Self::Worst(work) => work,
            Self::Thresholds(work) => work,
        }
    }
}
