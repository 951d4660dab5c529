//! The Configuration-LP (§2), solved exactly or to within a proved tolerance.

mod bounded;
mod certificate;
mod effort;
mod exact;
mod heuristics;
mod master;
mod model;
mod numerics;
pub(crate) mod plain;
mod pricing;
mod tolerance;

use serde::{Deserialize, Serialize};

pub(crate) use self::certificate::Certificate;
use self::effort::Effort;
use self::exact::cap::Caps;
use self::exact::{marginals as derived, spread};
pub(crate) use self::heuristics::sliced;
use self::heuristics::start;
use self::master::Master;
use self::model::classes::Classes;
use self::model::objective::Objective;
use self::model::{crossover, expand};
pub use self::tolerance::solve_within;
pub(crate) use self::tolerance::{SolveMode, solve_in};
use crate::instance::{Configuration, Input};
use crate::{Error, Exact, Instance, Result};

/// Which optimal solution to round.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Choice {
    /// A basic solution.
    Vertex,
    /// An average of optimal solutions.
    Spread,
    /// The vertex if it is fractional, else the spread.
    #[default]
    Auto,
}

/// What a [`Solution`] turned out to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Origin {
    Vertex,
    Spread,
    /// Supplied by the document, or derived from its marginals.
    Given,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Solution {
    pub value: Exact,
    /// Non-empty, distinct and of positive weight, ordered by machine.
    pub configurations: Vec<Configuration>,
    /// A price for each job that proves `value` optimal; `None` for a given solution.
    ///
    /// Where [`solve_within`] stops short of the optimum, a price for each machine follows: at most the least that
    /// any of its sets costs beyond its jobs' prices. All add up to [`Self::bound`].
    pub prices: Option<Vec<Exact>>,
    pub origin: Origin,
    /// It is proved that no optimal solution uses a (machine, job) pair that this one does not.
    pub uses_every_optimal_pair: bool,
}

impl Solution {
    pub fn is_fractional(&self) -> bool {
        is_fractional(&self.configurations)
    }

    /// What the prices prove that no solution of the instance undercuts. It is `value` for an optimal solution,
    /// and `None` for a given one.
    pub fn bound(&self, instance: &Instance) -> Option<Exact> {
        match self.certificate(instance) {
            Certificate::None => None,
            Certificate::Optimal { .. } => Some(self.value.clone()),
            Certificate::Bounded { job_duals, machine_duals } => {
                Some(job_duals.iter().chain(machine_duals).sum())
            }
        }
    }

    /// The relative gap, value / bound − 1. `None` unless the solution is only bounded.
    pub(crate) fn gap(&self, instance: &Instance) -> Option<Exact> {
        let Certificate::Bounded { .. } = self.certificate(instance) else { return None };
        Some(&self.value / self.bound(instance)? - Exact::ONE)
    }
}

/// How far a long solve has come.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Progress {
    /// What is being done, in words for the user.
    pub phase: &'static str,
    /// An estimate in `[0, 1]`.
    pub fraction: f64,
}

/// An optimal solution with the prices that prove it, or the document's own solution if it has one, or
/// the cheapest mix with the document's marginals.
///
/// The answer depends on the instance and the choice alone. `progress` is called only in long solves.
pub fn solve(instance: &Instance, choice: Choice, progress: &mut dyn FnMut(Progress)) -> Result<Solution> {
    let effort = &mut Effort::new(progress);
    let configurations = expand::tidy(match instance.input() {
        Input::Lp => return solve_over(instance, &Classes::merging_twins(instance), choice, effort),
        Input::Solution(given) | Input::Distribution(given) => given.to_vec(),
        Input::Marginals(marginals) => derived::cheapest(instance, &marginals.shares(), effort)?,
    });
    Ok(Solution::new(cost(instance, &configurations), configurations, Origin::Given, Certificate::None))
}

/// The least makespan cap under which the LP is feasible. The instance's own cap plays no part.
pub fn least_cap(instance: &Instance) -> Result<Exact> {
    let classes = Classes::merging_twins(instance);
    let schedule = start::schedule(&classes, &Objective::cost(&classes).float).columns();
    Caps::new(&classes, schedule).least(&mut Effort::new(&mut |_| ()))
}

fn solve_over(
    instance: &Instance,
    classes: &Classes,
    choice: Choice,
    effort: &mut Effort,
) -> Result<Solution> {
    let mut master = feasible_master(instance, classes, effort)?;
    let (optimum, class_prices) = master.optimum(effort)?;
    let value = master.proved(&class_prices);
    let mut prices = classes.by_member(&class_prices);
    prices.truncate(instance.jobs.len());

    let mut vertex = Vec::new();
    if choice != Choice::Spread {
        vertex = match crossover::basic(instance, classes, &optimum, effort)? {
            Some(basic) => basic,
            None => {
                solve_over(instance, &Classes::one_each(instance), Choice::Vertex, effort)?.configurations
            }
        };
    }
    let (configurations, origin, uses_every_optimal_pair) =
        if choice == Choice::Vertex || is_fractional(&vertex) {
            (vertex, Origin::Vertex, false)
        } else {
            let (average, complete) = spread::spread(&mut master, optimum, effort)?;
            (expand::even(classes, &average), Origin::Spread, complete)
        };

    if cost(instance, &configurations) != value {
        return Err(Error::solver("The solution does not match its proof. Please report this document."));
    }
    let certificate = Certificate::Optimal { job_duals: &prices };
    Ok(Solution { uses_every_optimal_pair, ..Solution::new(value, configurations, origin, certificate) })
}

/// The LP with its first columns, once it is known to have a solution.
fn feasible_master<'a>(instance: &Instance, classes: &'a Classes, effort: &mut Effort) -> Result<Master<'a>> {
    let objective = Objective::cost(classes);
    let start = start::start(classes, &objective.float);
    let mut caps = Caps::new(classes, start.columns);
    caps.check(instance, effort)?;
    let mut master = Master::near(classes, objective, &start.prices, start.doubt);
    master.offer_all(caps.columns.iter());
    Ok(master)
}

fn cost(instance: &Instance, configurations: &[Configuration]) -> Exact {
    configurations.iter().map(|c| instance.cost(c.machine, &c.jobs) * &c.weight).sum()
}

fn is_fractional(configurations: &[Configuration]) -> bool {
    configurations.iter().any(|configuration| configuration.weight != Exact::ONE)
}
