//! The bounded solver: a feasible solution with simple weights, and duals that prove it close to the optimum.
//!
//! 1. Local search gives schedules, and a convex relaxation gives duals. Where machines hold many jobs each, the best
//!    schedule is already within the tolerance of the Lagrangian bound at those duals.
//! 2. Otherwise [`gap`] runs column generation with approximate pricing, and stops as soon as the gap is small enough.
//! 3. [`grid`] rounds the master's solution to multiples of 1/n, for ever larger n, until it is within the tolerance.
//! 4. `certificate` proves the bound in integers. The steps before it work in floating point, and are not trusted.
//!
//! [`marginals`] finds a solution and a bound for a document that fixes each machine's shares of the jobs.

mod gap;
mod grid;
pub mod marginals;
mod mix;
#[cfg(test)]
mod tests;

use self::gap::GapSearch;
use crate::lp::effort::{Effort, exhausted};
use crate::lp::master::MAX_RELATIVE_GAP;
use crate::lp::model::classes::Classes;
use crate::lp::model::{crossover, expand, total_cost};
use crate::lp::solution::{Choice, Origin, Solution};
use crate::{Instance, Result};

/// When the bounded solver may stop.
#[derive(Clone, Copy)]
pub struct BoundGoal {
    /// The relative gap between the solution and the bound that is good enough.
    pub tolerance: f64,
    /// After this much effort the search returns the best that it has.
    pub max_effort: u64,
}

/// Returns a solution with a proved lower bound. If the effort runs out, its gap may exceed the tolerance.
pub fn solve(
    instance: &Instance,
    classes: &Classes,
    choice: Choice,
    goal: BoundGoal,
    effort: &mut Effort,
) -> Result<Solution> {
    let mut search = GapSearch::new(instance, classes, goal.tolerance.min(MAX_RELATIVE_GAP), effort)?;
    if effort.attempt(goal.max_effort, |effort| search.close_gap(effort))?.is_none() {
        search.round_incumbent(effort)?;
    }
    let bound = search.master.bound_claim().prove(effort)?;
    if !bound.value().is_positive() {
        return Err(exhausted());
    }
    let (configurations, origin) = if choice == Choice::Vertex {
        let Some(basic) = crossover::basic_solution(instance, classes, &search.vertex(effort)?, effort)?
        else {
            // With no twins merged, a basic solution needs no crossover.
            return solve(instance, &Classes::singletons(instance), choice, goal, effort);
        };
        (basic, Origin::Vertex)
    } else {
        (expand::symmetric(classes, &search.spread(effort)?), Origin::Spread)
    };
    Ok(Solution::new(total_cost(instance, &configurations), configurations, origin, bound.certificate()))
}
