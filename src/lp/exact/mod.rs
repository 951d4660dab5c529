//! The exact solver: an optimal solution in fractions, with duals that prove it.
//!
//! 1. [`cap`] decides whether the makespan cap is feasible, and finds columns that keep to it.
//! 2. Column generation in floating point finds a basis that looks optimal.
//! 3. [`refinement`] solves that basis exactly and prices its duals exactly, and goes on until they are feasible. If
//!    floating point fails, [`integer_simplex`] takes over.
//! 4. The optimum is returned as a vertex, or [`spread`] averages it with other optima.
//!
//! [`marginals`] uses the same steps for a document that fixes each machine's shares of the jobs.

mod cap;
mod integer_simplex;
mod marginals;
mod refinement;
mod spread;

pub use self::cap::CapSearch;
pub use self::marginals::cheapest_mix;
use crate::instance::{Configuration, Input};
use crate::lp::certificate::Certificate;
use crate::lp::effort::{Effort, Progress};
use crate::lp::heuristics::start;
use crate::lp::master::Master;
use crate::lp::model::classes::Classes;
use crate::lp::model::objective::Objective;
use crate::lp::model::shares::MixProblem;
use crate::lp::model::{crossover, expand, is_fractional, total_cost};
use crate::lp::solution::{Choice, Origin, Solution};
use crate::{Code, Error, Exact, Instance, Result};

/// An optimal solution with the prices that prove it, or the document's own solution if it has one, or
/// the cheapest mix with the document's marginals.
///
/// The answer depends on the instance and the choice alone. `progress` is called only in long solves.
pub fn solve(instance: &Instance, choice: Choice, progress: &mut dyn FnMut(Progress)) -> Result<Solution> {
    solve_exactly(instance, choice, progress).map_err(|mut error| {
        if error.code == Code::Limit {
            error.message += " Or set the option `tolerance`, say to 0.0001, for an answer that is proved to be that close.";
        }
        error
    })
}

/// [`solve`] for a caller whose user cannot set a tolerance, so that its errors suggest none.
pub fn solve_exactly(
    instance: &Instance,
    choice: Choice,
    progress: &mut dyn FnMut(Progress),
) -> Result<Solution> {
    let effort = &mut Effort::new(progress);
    match instance.input() {
        Input::Lp => solve_classes(instance, &Classes::merging_twins(instance), choice, effort),
        Input::Solution(given) | Input::Distribution(given) => Ok(given_solution(instance, given.to_vec())),
        Input::Marginals(marginals) => {
            cheapest_mix(instance, &MixProblem::all(instance, &marginals.shares()), effort)
        }
    }
}

/// A solution that the document gives or implies, about which nothing is proved.
pub fn given_solution(instance: &Instance, configurations: Vec<Configuration>) -> Solution {
    let configurations = expand::normalise(configurations);
    Solution::new(total_cost(instance, &configurations), configurations, Origin::Given, Certificate::None)
}

/// The least makespan cap under which the LP is feasible. The instance's own cap plays no part.
pub fn least_cap(instance: &Instance) -> Result<Exact> {
    let classes = Classes::merging_twins(instance);
    let schedule = start::greedy_schedule(&classes, &Objective::cost(&classes).float).columns();
    CapSearch::new(&classes, schedule).least_cap(&mut Effort::new(&mut |_| ()))
}

/// Solves the instance's LP with the rows that `classes` gives it.
pub fn solve_classes(
    instance: &Instance,
    classes: &Classes,
    choice: Choice,
    effort: &mut Effort,
) -> Result<Solution> {
    let mut master = feasible_master(instance, classes, effort)?;
    let (optimum, class_duals) = refinement::optimum(&mut master, effort)?;
    let value = classes.dual_value(&class_duals);
    let duals = classes.duals_by_member(&class_duals);

    let mut vertex = Vec::new();
    if choice != Choice::Spread {
        vertex = match crossover::basic_solution(instance, classes, &optimum, effort)? {
            Some(basic) => basic,
            // With no twins merged, a basic solution needs no crossover.
            None => {
                solve_classes(instance, &Classes::singletons(instance), Choice::Vertex, effort)?
                    .configurations
            }
        };
    }
    let (configurations, origin, uses_every_optimal_pair) =
        if choice == Choice::Vertex || is_fractional(&vertex) {
            (vertex, Origin::Vertex, false)
        } else {
            let (average, complete) = spread::spread(&mut master, optimum, effort)?;
            (expand::symmetric(classes, &average), Origin::Spread, complete)
        };

    if total_cost(instance, &configurations) != value {
        return Err(Error::solver("The solution does not match its proof. Please report this document."));
    }
    let certificate = Certificate::Optimal { job_duals: &duals[..instance.jobs.len()] };
    Ok(Solution { uses_every_optimal_pair, ..Solution::new(value, configurations, origin, certificate) })
}

/// The master with its first columns and boxes. It is an error if the cap is infeasible.
fn feasible_master<'a>(instance: &Instance, classes: &'a Classes, effort: &mut Effort) -> Result<Master<'a>> {
    let objective = Objective::cost(classes);
    let start = start::warm_start(classes, &objective.float);
    let mut cap_search = CapSearch::new(classes, start.columns);
    cap_search.require_feasible(instance, effort)?;
    let mut master = Master::with_uncertainty(classes, objective, &start.duals, start.uncertainty);
    master.add_columns(cap_search.columns.iter());
    Ok(master)
}
