//! Chooses between the exact solver and the bounded one.

use serde::Deserialize;

use crate::instance::Input;
use crate::lp::bounded::{self, BoundGoal};
use crate::lp::effort::{Effort, Progress, none_if_limit};
use crate::lp::exact::{solve, solve_classes};
use crate::lp::model::classes::Classes;
use crate::lp::solution::{Choice, Solution};
use crate::{Code, Error, Exact, Instance, Result};

/// The tolerance that the page asks for.
const PAGE_TOLERANCE: f64 = 1e-4;
/// Floating point cannot find a bound closer than this, so a smaller tolerance gets the exact optimum.
const MIN_TOLERANCE: f64 = 1e-8;
/// The effort that takes a fifth of a second or so.
const SHORT_EFFORT: u64 = 300_000_000;
/// The most effort that the bounded solver may spend on closing its gap.
const LONG_EFFORT: u64 = 9_000_000_000;
/// With at most this many classes of jobs, the exact solver mostly ends within [`SHORT_EFFORT`].
const FEW_JOBS: usize = 16;

/// How the page wants an LP solved.
#[derive(Clone, Copy, PartialEq, Eq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum SolveMode {
    /// The optimum if it is quick to find, or else the best bound that a short search reaches.
    Quick,
    /// The optimum if a short search finds it, or else the closest bound down to the page's tolerance.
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
    let goal = BoundGoal { tolerance: tolerance.to_f64(), max_effort: LONG_EFFORT };
    if instance.input().is_given() || goal.tolerance < MIN_TOLERANCE {
        return solve(instance, choice, progress);
    }
    let outcome = exact_then_bounded(instance, choice, exact_allowance, goal, progress).and_then(|solution| {
        match solution.gap(instance) {
            Some(gap) if gap > *tolerance => Err(Error::limit(format!(
                "Within the solver's limit on effort, the LP was proved only to a tolerance of {}. Ask for that, or \
                 use fewer jobs.",
                gap.rounded_up(1).to_f64()
            ))),
            _ => Ok(solution),
        }
    });
    retry_exactly_on_limit(outcome, instance, choice, progress)
}

/// Like [`solve_within`], but a bound that misses the tolerance is returned, not refused.
pub(crate) fn solve_in(
    instance: &Instance,
    choice: Choice,
    mode: SolveMode,
    progress: &mut dyn FnMut(Progress),
) -> Result<Solution> {
    let goal = |max_effort| BoundGoal { tolerance: PAGE_TOLERANCE, max_effort };
    match (mode, instance.input()) {
        (SolveMode::Quick, Input::Lp) => retry_exactly_on_limit(
            exact_then_bounded(instance, choice, exact_allowance, goal(SHORT_EFFORT), progress),
            instance,
            choice,
            progress,
        ),
        (SolveMode::WithinTolerance, Input::Lp) => {
            exact_then_bounded(instance, choice, |_| SHORT_EFFORT, goal(LONG_EFFORT), progress)
        }
        _ => solve(instance, choice, progress),
    }
}

/// The exact solver may succeed where the bounded one has met a limit. If it meets one too, the first error is
/// returned, because it says more.
fn retry_exactly_on_limit(
    outcome: Result<Solution>,
    instance: &Instance,
    choice: Choice,
    progress: &mut dyn FnMut(Progress),
) -> Result<Solution> {
    match outcome {
        Err(error) if error.code == Code::Limit => {
            none_if_limit(solve(instance, choice, progress))?.ok_or(error)
        }
        outcome => outcome,
    }
}

/// How much effort the exact solver gets before the bounded one takes over. The more digits the scaled sizes have,
/// the less likely it is to end soon.
fn exact_allowance(classes: &Classes) -> u64 {
    let largest = classes.sizes.iter().flatten().flatten().max().and_then(|size| u32::try_from(size).ok());
    match largest {
        _ if classes.jobs <= FEW_JOBS => SHORT_EFFORT,
        Some(..=1000) => SHORT_EFFORT,
        Some(..=100_000) => SHORT_EFFORT / 6,
        _ => SHORT_EFFORT / 200,
    }
}

/// Runs the exact solver within its allowance, and the bounded solver if that is not enough.
fn exact_then_bounded(
    instance: &Instance,
    choice: Choice,
    exact_allowance: fn(&Classes) -> u64,
    goal: BoundGoal,
    progress: &mut dyn FnMut(Progress),
) -> Result<Solution> {
    let (classes, effort) = (&Classes::merging_twins(instance), &mut Effort::new(progress));
    if let Some(optimal) =
        effort.attempt(exact_allowance(classes), |effort| solve_classes(instance, classes, choice, effort))?
    {
        return Ok(optimal);
    }
    effort.restart_progress("Bounding the LP");
    bounded::solve(instance, classes, choice, goal, effort)
}
