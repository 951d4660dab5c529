//! When to solve exactly, and when to within a tolerance.

use serde::Deserialize;

use crate::instance::Input;
use crate::lp::bounded::{self, Aim};
use crate::lp::effort::{Effort, unless_limit};
use crate::lp::model::classes::Classes;
use crate::lp::{Choice, Progress, Solution, solve, solve_over};
use crate::{Code, Error, Exact, Instance, Result};

/// What the page asks for.
const PAGE_TOLERANCE: f64 = 1e-4;
/// Floating point cannot find a closer bound, so only the exact optimum will do.
const FINEST: f64 = 1e-8;
/// Amounts of effort: a fifth of a second or so, and all that a bound may take.
const MOMENT: u64 = 300_000_000;
const PATIENCE: u64 = 9_000_000_000;
/// The exact solver mostly ends in a moment with so few kinds of job.
const FEW_JOBS: usize = 16;

/// How the page wants an LP solved.
#[derive(Clone, Copy, PartialEq, Eq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum SolveMode {
    /// The optimum if it comes at once, or else whatever bound does.
    Quick,
    /// The optimum if it comes in a moment, or else the closest bound down to the page's tolerance.
    WithinTolerance,
    Exact,
}

/// A solution whose value is at most 1 + `tolerance` times its [`Solution::bound`]. If the optimum is quick to
/// find, it is what [`solve`] gives. So is a solution that the document gives.
///
/// A `Vertex` is basic here too. For the other choices the weights are as simple as was found, and twin machines
/// get the same configurations.
pub fn solve_within(
    instance: &Instance,
    choice: Choice,
    tolerance: &Exact,
    progress: &mut dyn FnMut(Progress),
) -> Result<Solution> {
    if *tolerance < Exact::ZERO {
        return Err(Error::invalid("The tolerance must not be negative. Try 0.0001."));
    }
    let aim = Aim { tolerance: tolerance.to_f64(), patience: PATIENCE };
    if instance.input().is_given() || aim.tolerance < FINEST {
        return solve(instance, choice, progress);
    }
    let near = try_both(instance, choice, trial, aim, progress).and_then(|near| {
        match near.gap(instance) {
            Some(gap) if gap > *tolerance => Err(Error::limit(format!(
                "Within the solver's limit on effort, the LP was proved only to a tolerance of {}. Ask for that, or \
                 use fewer jobs.",
                gap.rounded_up(1).to_f64()
            ))),
            _ => Ok(near),
        }
    });
    or_exactly(near, instance, choice, progress)
}

/// Like [`solve_within`], but it gives whatever bound it reaches.
pub(crate) fn solve_in(
    instance: &Instance,
    choice: Choice,
    mode: SolveMode,
    progress: &mut dyn FnMut(Progress),
) -> Result<Solution> {
    let aim = |patience| Aim { tolerance: PAGE_TOLERANCE, patience };
    match (mode, instance.input()) {
        (SolveMode::Quick, Input::Lp) => {
            or_exactly(try_both(instance, choice, trial, aim(MOMENT), progress), instance, choice, progress)
        }
        (SolveMode::WithinTolerance, Input::Lp) => {
            try_both(instance, choice, |_| MOMENT, aim(PATIENCE), progress)
        }
        _ => solve(instance, choice, progress),
    }
}

/// Where a bound meets a limit, the exact solver may yet not. If it does too, the first error says more.
fn or_exactly(
    near: Result<Solution>,
    instance: &Instance,
    choice: Choice,
    progress: &mut dyn FnMut(Progress),
) -> Result<Solution> {
    match near {
        Err(error) if error.code == Code::Limit => {
            unless_limit(solve(instance, choice, progress))?.ok_or(error)
        }
        near => near,
    }
}

/// The effort that the exact solver is worth trying for. The more units a size has, the less likely it is to end soon.
fn trial(classes: &Classes) -> u64 {
    let largest = classes.sizes.iter().flatten().flatten().max().and_then(|size| u32::try_from(size).ok());
    match largest {
        _ if classes.jobs <= FEW_JOBS => MOMENT,
        Some(..=1000) => MOMENT,
        Some(..=100_000) => MOMENT / 6,
        _ => MOMENT / 200,
    }
}

/// A short try for the optimum, and then a bound.
fn try_both(
    instance: &Instance,
    choice: Choice,
    trial: fn(&Classes) -> u64,
    aim: Aim,
    progress: &mut dyn FnMut(Progress),
) -> Result<Solution> {
    let (classes, effort) = (&Classes::merging_twins(instance), &mut Effort::new(progress));
    if let Some(optimal) =
        effort.within(trial(classes), |effort| solve_over(instance, classes, choice, effort))?
    {
        return Ok(optimal);
    }
    effort.begin("Bounding the LP");
    bounded::solve(instance, classes, choice, aim, effort)
}
