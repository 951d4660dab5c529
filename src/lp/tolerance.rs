//! Chooses between the exact solver and the bounded one.

use serde::Deserialize;

use crate::instance::Input;
use crate::lp::bounded::{self, BoundGoal};
use crate::lp::effort::{Effort, Progress, none_if_limit};
use crate::lp::exact::{cheapest_mix, solve, solve_classes, solve_exactly};
use crate::lp::model::classes::Classes;
use crate::lp::model::shares::MixProblem;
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
/// The effort that the exact solver may spend on the cheapest mix before the bounded one takes over.
const MIX_EFFORT: u64 = 1_000_000_000;
/// If a machine splits more jobs than this, its cheapest mix is out of quick reach even with short sizes.
const MANY_SPLIT_JOBS: usize = 240;
/// If [`MixProblem::entropy`] is above this, the cheapest mix is out of quick reach.
const HIGH_ENTROPY: f64 = 21.5;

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
/// For a document with marginals, the bound is on the cheapest mix that has them, and is in [`Solution::prices`].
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
    if !needs_search(instance) || goal.tolerance < MIN_TOLERANCE {
        return solve(instance, choice, progress);
    }
    let outcome = exact_then_bounded(instance, choice, exact_allowance, goal, progress).and_then(|solution| {
        match solution.gap(instance) {
            Some(gap) if gap > *tolerance => Err(Error::limit(format!(
                "Within the solver's limit on effort, the {} was proved only to a tolerance of {}. Ask for that, or \
                 use fewer jobs.",
                if instance.has_marginals() { "cheapest mix for the shares" } else { "LP" },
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
    match mode {
        SolveMode::Quick if needs_search(instance) => retry_exactly_on_limit(
            exact_then_bounded(instance, choice, exact_allowance, goal(SHORT_EFFORT), progress),
            instance,
            choice,
            progress,
        ),
        SolveMode::WithinTolerance if needs_search(instance) => {
            exact_then_bounded(instance, choice, |_| SHORT_EFFORT, goal(LONG_EFFORT), progress)
        }
        _ => solve_exactly(instance, choice, progress),
    }
}

fn needs_search(instance: &Instance) -> bool {
    matches!(instance.input(), Input::Lp | Input::Marginals(_))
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
            none_if_limit(solve_exactly(instance, choice, progress))?.ok_or(error)
        }
        outcome => outcome,
    }
}

/// How much effort the exact solver gets before the bounded one takes over. The more digits the scaled sizes have,
/// the less likely it is to end soon.
fn exact_allowance(classes: &Classes) -> u64 {
    match largest_size(classes) {
        _ if classes.jobs <= FEW_JOBS => SHORT_EFFORT,
        Some(..=1000) => SHORT_EFFORT,
        Some(..=100_000) => SHORT_EFFORT / 6,
        _ => SHORT_EFFORT / 200,
    }
}

fn largest_size(classes: &Classes) -> Option<u32> {
    classes.sizes.iter().flatten().flatten().max().and_then(|size| u32::try_from(size).ok())
}

/// How much effort the exact solver gets for the cheapest mix with given marginals. Released answers must not change
/// where they were quick, so it gets about a second, unless the mix looks out of reach.
fn mix_allowance(problems: &[MixProblem]) -> u64 {
    let allowance = |problem: &MixProblem| match largest_size(&problem.classes) {
        _ if problem.classes.jobs > MANY_SPLIT_JOBS || problem.entropy() > HIGH_ENTROPY => SHORT_EFFORT / 30,
        // The effort then goes into the simplex, whose units take less time than the knapsack's.
        Some(..=1000) => 3 * MIX_EFFORT,
        _ => MIX_EFFORT,
    };
    problems.iter().filter(|problem| !problem.is_trivial()).map(allowance).min().unwrap_or(MIX_EFFORT)
}

/// Runs the exact solver within its allowance, and the bounded solver if that is not enough.
fn exact_then_bounded(
    instance: &Instance,
    choice: Choice,
    exact_allowance: fn(&Classes) -> u64,
    goal: BoundGoal,
    progress: &mut dyn FnMut(Progress),
) -> Result<Solution> {
    let effort = &mut Effort::new(progress);
    if let Some(marginals) = instance.marginals() {
        let problems = &MixProblem::all(instance, &marginals);
        let allowance = mix_allowance(problems).min(goal.max_effort);
        if let Some(cheapest) =
            effort.attempt(allowance, |effort| cheapest_mix(instance, problems, effort))?
        {
            return Ok(cheapest);
        }
        effort.restart_progress("Bounding the mix for the shares");
        return bounded::marginals::solve(instance, problems, goal, effort);
    }
    let classes = &Classes::merging_twins(instance);
    if let Some(optimal) =
        effort.attempt(exact_allowance(classes), |effort| solve_classes(instance, classes, choice, effort))?
    {
        return Ok(optimal);
    }
    effort.restart_progress("Bounding the LP");
    bounded::solve(instance, classes, choice, goal, effort)
}
