//! A basic solution among configurations that are tied, found by minilp.
//!
//! A vertex of the LP over classes need not be one once twins are told apart. Any feasible way to
//! reweigh its configurations costs the same, so this LP has no sizes in it, only zeros and ones,
//! and minilp's fixed tolerance is safe. Its answer is still solved again exactly.

use dashu_int::IBig;
use minilp::{ComparisonOp, OptimizationDirection, Problem};

use crate::instance::Configuration;
use crate::lp::effort::Effort;
use crate::lp::is_fractional;
use crate::lp::model::classes::{Classes, Mixture};
use crate::lp::model::expand::{packed, tidy};
use crate::lp::numerics::lifting::{self, Equation};
use crate::{Exact, Instance, Result};

/// A smaller weight from minilp is taken for zero: its own tolerance.
const ZERO_WEIGHT: f64 = 1e-8;

/// A basic solution over classes as one over real jobs and machines, at the same cost. `None` if floating point's
/// answer does not hold exactly.
pub fn basic(
    instance: &Instance,
    classes: &Classes,
    mixture: &Mixture,
    effort: &mut Effort,
) -> Result<Option<Vec<Configuration>>> {
    let packed = packed(classes, mixture);
    if classes.has_twins() && is_fractional(&packed) {
        vertex(instance, packed, effort)
    } else {
        Ok(Some(packed))
    }
}

fn vertex(
    instance: &Instance,
    mut optimal: Vec<Configuration>,
    effort: &mut Effort,
) -> Result<Option<Vec<Configuration>>> {
    for machine in 0..instance.machines.len() {
        let busy: Exact = optimal.iter().filter(|c| c.machine == machine).map(|c| &c.weight).sum();
        if busy < Exact::ONE {
            optimal.push(Configuration { machine, jobs: Vec::new(), weight: Exact::ONE - busy });
        }
    }
    if let Some(basic) = reweigh(instance, &optimal, effort)? {
        return Ok(Some(basic));
    }

    // Leaning toward the heavy configurations gives fewer of them, with simpler weights.
    let mut problem = Problem::new(OptimizationDirection::Maximize);
    let variables: Vec<_> =
        optimal.iter().map(|c| problem.add_var(c.weight.to_f64(), (0.0, f64::INFINITY))).collect();
    for equation in equations(instance, &optimal) {
        problem.add_constraint(equation.iter().map(|&(at, _)| (variables[at], 1.0)), ComparisonOp::Eq, 1.0);
    }
    let Ok(solution) = problem.solve() else { return Ok(None) };
    let mut weights = variables.iter().map(|&variable| solution[variable]);
    optimal.retain(|_| weights.next().is_some_and(|weight| weight > ZERO_WEIGHT));
    reweigh(instance, &optimal, effort)
}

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

/// The weights that the configurations force, if they are independent and feasible.
fn reweigh(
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
            tidy(support.iter().enumerate().map(weighted).collect())
        },
    ))
}
