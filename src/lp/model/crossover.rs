//! Crossover: turns a basic solution over classes into a basic one over real jobs and machines.
//!
//! A vertex of the LP over classes need not be a vertex once twins are told apart. All feasible weights on its
//! configurations cost the same, so any vertex of the LP over just those configurations will do. That LP has no sizes
//! in it, only zeros and ones, so minilp with its fixed tolerance can solve it. The weights are then recomputed exactly.

use dashu_int::IBig;
use minilp::{ComparisonOp, OptimizationDirection, Problem};

use super::classes::{ClassSolution, Classes};
use super::expand::{normalise, packed};
use super::is_fractional;
use crate::instance::Configuration;
use crate::lp::effort::Effort;
use crate::lp::numerics::lifting::{self, Equation};
use crate::{Exact, Instance, Result};

/// A weight from minilp that is smaller than this, its own tolerance, is taken for zero.
const ZERO_WEIGHT: f64 = 1e-8;

/// The result costs the same as `solution`. It is `None` if minilp's answer does not hold in exact arithmetic.
pub fn basic_solution(
    instance: &Instance,
    classes: &Classes,
    solution: &ClassSolution,
    effort: &mut Effort,
) -> Result<Option<Vec<Configuration>>> {
    let packed = packed(classes, solution);
    if classes.has_twins() && is_fractional(&packed) {
        vertex(instance, packed, effort)
    } else {
        Ok(Some(packed))
    }
}

fn vertex(
    instance: &Instance,
    mut configurations: Vec<Configuration>,
    effort: &mut Effort,
) -> Result<Option<Vec<Configuration>>> {
    for machine in 0..instance.machines.len() {
        let busy: Exact = configurations.iter().filter(|c| c.machine == machine).map(|c| &c.weight).sum();
        if busy < Exact::ONE {
            configurations.push(Configuration { machine, jobs: Vec::new(), weight: Exact::ONE - busy });
        }
    }
    if let Some(basic) = solve_weights(instance, &configurations, effort)? {
        return Ok(Some(basic));
    }

    // Preferring the configurations that are heavy already gives a smaller support, with simpler weights.
    let mut problem = Problem::new(OptimizationDirection::Maximize);
    let variables: Vec<_> =
        configurations.iter().map(|c| problem.add_var(c.weight.to_f64(), (0.0, f64::INFINITY))).collect();
    for equation in equations(instance, &configurations) {
        problem.add_constraint(equation.iter().map(|&(at, _)| (variables[at], 1.0)), ComparisonOp::Eq, 1.0);
    }
    let Ok(solution) = problem.solve() else { return Ok(None) };
    let mut weights = variables.iter().map(|&variable| solution[variable]);
    configurations.retain(|_| weights.next().is_some_and(|weight| weight > ZERO_WEIGHT));
    solve_weights(instance, &configurations, effort)
}

/// The left-hand sides of the LP's rows: the jobs, and then the machines.
fn equations(instance: &Instance, configurations: &[Configuration]) -> Vec<Equation> {
    let jobs = instance.jobs.len();
    let mut equations = vec![Equation::new(); jobs + instance.machines.len()];
    for (at, configuration) in configurations.iter().enumerate() {
        for &row in configuration.jobs.iter().chain([&(jobs + configuration.machine)]) {
            equations[row].push((at, 1));
        }
    }
    equations
}

/// Gives the configurations their exact weights, if their columns are independent and no weight is negative.
fn solve_weights(
    instance: &Instance,
    support: &[Configuration],
    effort: &mut Effort,
) -> Result<Option<Vec<Configuration>>> {
    let equations = equations(instance, support);
    let weights = lifting::solve(&equations, support.len(), &vec![IBig::ONE; equations.len()], effort)?;
    Ok(weights.filter(|weights| weights.numerators.iter().all(|weight| *weight >= IBig::ZERO)).map(
        |weights| {
            let weighted =
                |(at, c): (usize, &Configuration)| Configuration { weight: weights.get(at), ..c.clone() };
            normalise(support.iter().enumerate().map(weighted).collect())
        },
    ))
}
