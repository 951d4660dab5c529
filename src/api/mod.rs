//! The library's three questions: analyse, prove and compare.

mod answers;

pub use answers::{Comparison, Edge, ProofReport, Report};

use crate::lp::{self, Certificate, Choice, Progress, Solution};
use crate::rounding::{self, Rounding};
use crate::{Error, Exact, Instance, Result};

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
        Ok(Self::rounding(instance, solution))
    }

    /// With the LP solved to within a tolerance, as [`lp::solve_within`] does it. All that follows is exact.
    pub fn within(
        instance: Instance,
        choice: Choice,
        tolerance: &Exact,
        progress: &mut dyn FnMut(Progress),
    ) -> Result<Self> {
        let solution = lp::solve_within(&instance, choice, tolerance, progress)?;
        Ok(Self::rounding(instance, solution))
    }

    pub(crate) fn rounding(instance: Instance, solution: Solution) -> Self {
        let rounding = rounding::round(&instance, &solution.configurations);
        Self { instance, solution, rounding }
    }

    pub fn of(instance: Instance, choice: Choice) -> Result<Self> {
        Self::new(instance, choice, &mut |_| {})
    }

    /// It is proved that no LP solution costs less. `None` for a given solution.
    pub fn bound(&self) -> Option<Exact> {
        self.solution.bound(&self.instance)
    }

    pub(crate) fn certificate(&self) -> Certificate<'_> {
        self.solution.certificate(&self.instance)
    }

    pub(crate) fn is_optimal(&self) -> bool {
        matches!(self.certificate(), Certificate::Optimal { .. })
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
