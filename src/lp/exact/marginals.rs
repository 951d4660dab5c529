//! The cheapest mix of configurations that has given marginals.
//!
//! The marginals fix a machine's mean load and its sum of squares, so the cheapest mix is the one whose
//! load varies least. That is an LP of its own on each machine, over the jobs that it shares.

use super::cap::CapSearch;
use super::{given_solution, refinement};
use crate::lp::effort::Effort;
use crate::lp::master::Master;
use crate::lp::model::classes::{ClassSolution, Classes};
use crate::lp::model::objective::Objective;
use crate::lp::model::shares::MixProblem;
use crate::lp::solution::Solution;
use crate::{Code, Error, Instance, Result};

pub fn cheapest_mix(instance: &Instance, problems: &[MixProblem], effort: &mut Effort) -> Result<Solution> {
    effort.set_phase("Mixing configurations for the shares");
    let mut configurations = Vec::new();
    for problem in problems {
        let mix =
            if problem.is_trivial() { Ok(problem.trivial_mix()) } else { optimum(&problem.classes, effort) };
        let mix = mix.map_err(|error| match error.code {
            Code::Limit => Error::limit(format!(
                "The cheapest mix for the shares of machine {} is past the solver's limit on effort. Split \
                 fewer jobs, or round the sizes to fewer digits.",
                problem.name(instance)
            )),
            _ => error,
        })?;
        configurations.extend(problem.configurations(instance, mix)?);
    }
    Ok(given_solution(instance, configurations))
}

/// Returns `None` if the cap allows no mix.
fn optimum(classes: &Classes, effort: &mut Effort) -> Result<Option<ClassSolution>> {
    let mut cap_search = CapSearch::new(classes, vec![classes.column(0, (0..classes.jobs as u16).collect())]);
    if let Some(cap) = &classes.cap
        && !cap_search.is_feasible(cap, effort)?
    {
        return Ok(None);
    }
    // The duals are estimated by the tangent to the cost at the mean load, which is exact if the load never varies.
    let objective = Objective::cost(classes);
    let sizes: Vec<f64> = objective.float.sizes[0].iter().flatten().copied().collect();
    let mean: f64 =
        sizes.iter().enumerate().map(|(job, size)| size * classes.demands.get(job).to_f64()).sum();
    let duals: Vec<f64> = sizes.iter().map(|size| size * (2.0 * mean + size)).collect();
    let mut master = Master::with_uncertainty(classes, objective, &duals, 0.0);
    master.add_columns(cap_search.columns.iter());
    Ok(Some(refinement::optimum(&mut master, effort)?.0))
}
