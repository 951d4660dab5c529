//! The library's three questions: analyse, prove and compare.

mod answers;

pub use answers::{Comparison, Edge, ProofReport, Report};

use crate::lp::{self, Choice, Progress, Solution};
use crate::rounding::{self, Rounding};
use crate::{Error, Instance, Result};

/// An instance with its LP solved and rounded.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Analysis {
    pub instance: Instance,
    pub solution: Solution,
    pub rounding: Rounding,
}

impl Analysis {
    /// `progress` hears from long solves.
    pub fn new(instance: Instance, choice: Choice, progress: &mut dyn FnMut(Progress)) -> Result<Self> {
        let solution = lp::solve(&instance, choice, progress)?;
        let rounding = rounding::round(&instance, &solution.configurations);
        Ok(Self { instance, solution, rounding })
    }

    pub fn of(instance: Instance, choice: Choice) -> Result<Self> {
        Self::new(instance, choice, &mut |_| {})
    }

    /// The position of the machine with this name.
    pub fn machine(&self, name: &str) -> Result<usize> {
        let names = || self.instance.machines.iter().map(|machine| machine.name.as_str());
        names().position(|known| known == name).ok_or_else(|| {
            let known = names().collect::<Vec<_>>().join(", ");
            Error::invalid(format!("There is no machine \"{name}\". Use one of {known}."))
        })
    }
}
