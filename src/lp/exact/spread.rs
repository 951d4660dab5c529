//! An average of optimal solutions that uses every (machine, job) pair that any of them can.
//!
//! The pairs not yet used earn a small bonus, and the LP is solved again. If the new optimum has the
//! true optimal cost and uses such a pair, it joins the average. If it costs more, the bonus was too
//! large. If it has that cost and earns no bonus, then no optimal solution could have, and that is
//! the proof that none is missing.

use std::collections::BTreeMap;

use super::refinement;
use crate::lp::effort::Effort;
use crate::lp::master::Master;
use crate::lp::model::classes::{ClassSolution, Classes};
use crate::lp::model::objective::Objective;
use crate::lp::numerics::LpColumn;
use crate::lp::numerics::number::quotient;
use crate::sort::StableSort;
use crate::{Code, Exact, Result};

/// Up to this many jobs the search runs to its end.
const ALWAYS_COMPLETE: usize = 12;
/// With more jobs, it stops at this many solutions, past which the patterns are too thin to see.
const MAX_SOLUTIONS: usize = 6;
/// With more jobs, it may also spend only this many times the effort of the LP itself.
const EFFORT_FACTOR: u64 = 2;
/// It may spend this much in any case.
const MIN_EFFORT: u64 = 300_000_000;
/// The first bonus is the largest cost of a column over 2 to this power. That is far above the simplex's tolerance,
/// and mostly too small to make a costlier solution optimal.
const BONUS_BITS: isize = 22;

/// Returns the average, and whether it is proved to use every pair that an optimal solution can.
pub fn spread(
    master: &mut Master,
    optimum: ClassSolution,
    effort: &mut Effort,
) -> Result<(ClassSolution, bool)> {
    effort.set_phase("Looking for other optimal solutions");
    let classes = master.classes;
    let small = classes.members[..classes.jobs].iter().map(Vec::len).sum::<usize>() <= ALWAYS_COMPLETE;
    if !small {
        effort.limit_remaining(EFFORT_FACTOR, MIN_EFFORT);
    }
    let mut found = vec![optimum];
    let complete =
        match collect_optima(master, &mut found, if small { usize::MAX } else { MAX_SOLUTIONS }, effort) {
            Err(error) if error.code == Code::Limit && !small => false,
            outcome => outcome?,
        };
    Ok((average(&without_redundant(classes, found)), complete))
}

/// Adds optimal solutions with new pairs to `found`. Returns whether it has proved that there are no more.
fn collect_optima(
    master: &mut Master,
    found: &mut Vec<ClassSolution>,
    max_solutions: usize,
    effort: &mut Effort,
) -> Result<bool> {
    let classes = master.classes;
    let true_objective = Objective::cost(classes);
    let cost = |solution: &ClassSolution| -> Exact {
        let of = |column: &LpColumn| {
            Exact::from_parts(true_objective.exact.column_cost(classes.split(column)), 1u8.into())
        };
        solution.iter().map(|(column, weight)| of(column) * weight).sum()
    };
    let optimal_cost = cost(&found[0]);
    let largest_cost = found[0]
        .iter()
        .map(|(column, _)| true_objective.float.column_cost(classes.split(column)))
        .fold(1.0, f64::max);
    // The bits of a float from the 53rd on hold its binary exponent plus 1023.
    let mut exponent = (largest_cost.to_bits() >> 52) as isize - 1023 - BONUS_BITS;
    let mut exponent_step = 6;
    while found.len() < max_solutions {
        let unused = unused_pairs(classes, found.iter());
        let possible = |machine: usize, job: usize| {
            unused[machine][job] && true_objective.exact.size_if_fits(machine, job).is_some()
        };
        if !(0..classes.machines()).any(|machine| (0..classes.jobs).any(|job| possible(machine, job))) {
            return Ok(true);
        }
        let is_new =
            |solution: &ClassSolution| pairs(classes, solution).any(|(machine, job)| unused[machine][job]);
        master.set_objective(Objective::favouring(classes, &unused, exponent));
        master.solve_in_floats(effort)?;
        // A new solution is known to be optimal by its cost. Exact duals are needed only to prove that there is none.
        let candidate = master.recover_solution(effort)?;
        let solution =
            match candidate.filter(|candidate| is_new(candidate) && cost(candidate) == optimal_cost) {
                Some(solution) => solution,
                None => refinement::optimum(master, effort)?.0,
            };
        if !is_new(&solution) {
            return Ok(true);
        } else if cost(&solution) == optimal_cost {
            found.push(solution);
        } else {
            exponent -= exponent_step;
            exponent_step *= 2;
        }
    }
    Ok(false)
}

fn pairs(classes: &Classes, solution: &ClassSolution) -> impl Iterator<Item = (usize, usize)> {
    let configurations = solution.iter().map(|(column, _)| classes.split(column));
    configurations.flat_map(|(machine, jobs)| jobs.iter().map(move |&job| (machine, usize::from(job))))
}

/// Marks the pairs that none of the solutions uses, by class of machines and then of jobs.
fn unused_pairs<'a>(classes: &Classes, solutions: impl Iterator<Item = &'a ClassSolution>) -> Vec<Vec<bool>> {
    let mut unused = vec![vec![true; classes.jobs]; classes.machines()];
    for (machine, job) in solutions.flat_map(|solution| pairs(classes, solution)) {
        unused[machine][job] = false;
    }
    unused
}

fn denominator(solution: &ClassSolution) -> Exact {
    quotient(Exact::common_denominator(solution.iter().map(|(_, weight)| weight)).into(), &1.into())
}

/// Drops solutions that add no pair to the others, those with the largest denominators first.
fn without_redundant(classes: &Classes, mut found: Vec<ClassSolution>) -> Vec<ClassSolution> {
    found.stable_sort_by_cached_key(denominator);
    let all = unused_pairs(classes, found.iter());
    for index in (0..found.len()).rev() {
        if found.len() > 1 && unused_pairs(classes, found[..index].iter().chain(&found[index + 1..])) == all {
            found.remove(index);
        }
    }
    found
}

/// Weighting each solution by its denominator makes the common one their sum, not their product.
fn average(found: &[ClassSolution]) -> ClassSolution {
    let total: Exact = found.iter().map(denominator).sum();
    let mut weights: BTreeMap<&LpColumn, Exact> = BTreeMap::new();
    for solution in found {
        let share = denominator(solution) / &total;
        for (column, weight) in solution {
            *weights.entry(column).or_default() += weight * &share;
        }
    }
    weights.into_iter().map(|(column, weight)| (column.clone(), weight)).collect()
}
