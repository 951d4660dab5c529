//! The library's entry point: solve and round an instance, run the proof on one machine, and compare the
//! result with other methods.

mod reports;

pub use reports::{Comparison, Edge, ProofReport, Report};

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
    /// Solves the LP exactly and rounds the solution. `progress` is called now and then during a long solve.
    pub fn new(instance: Instance, choice: Choice, progress: &mut dyn FnMut(Progress)) -> Result<Self> {
        let solution = lp::solve(&instance, choice, progress)?;
        Ok(Self::from_solution(instance, solution))
    }

    /// Solves the LP to within a tolerance, as [`lp::solve_within`] does. The rounding is still exact.
    pub fn within(
        instance: Instance,
        choice: Choice,
        tolerance: &Exact,
        progress: &mut dyn FnMut(Progress),
    ) -> Result<Self> {
        let solution = lp::solve_within(&instance, choice, tolerance, progress)?;
        Ok(Self::from_solution(instance, solution))
    }

    pub(crate) fn from_solution(instance: Instance, solution: Solution) -> Self {
        let rounding = rounding::round(&instance, &solution.configurations);
        Self { instance, solution, rounding }
    }

    /// [`Self::new`] without reports of progress.
    pub fn of(instance: Instance, choice: Choice) -> Result<Self> {
        Self::new(instance, choice, &mut |_| {})
    }

    /// [`Self::of`] for the workbench, which takes no tolerance, so that an error suggests none.
    #[cfg(any(target_arch = "wasm32", test))]
    pub(crate) fn exactly(instance: Instance) -> Result<Self> {
        let solution = lp::solve_exactly(&instance, Choice::Auto, &mut |_| ())?;
        Ok(Self::from_solution(instance, solution))
    }

    /// A proved lower bound on the LP's optimum. `None` if the document gave the solution or its marginals.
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
