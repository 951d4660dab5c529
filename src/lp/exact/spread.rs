//! An average of optimal solutions that uses every (machine, job) pair that any of them can.
//!
//! The pairs not yet used earn a small bonus, and the LP is solved again. If the new optimum has the
//! true optimal cost and uses such a pair, it joins the average. If it costs more, the bonus was too
//! large. If it has that cost and earns no bonus, then no optimal solution could have, and that is
//! the proof that none is missing.

use std::collections::BTreeMap;

use crate::lp::effort::Effort;
use crate::lp::master::Master;
use crate::lp::model::classes::{Classes, Column, Mixture};
use crate::lp::model::objective::Objective;
use crate::lp::numerics::number::quotient;
use crate::{Code, Exact, Result};

/// Up to this many jobs the search runs to its end.
const ALWAYS_COMPLETE: usize = 12;
/// With more jobs, it stops at this many solutions, past which the patterns are too thin to see.
const MOST_SOLUTIONS: usize = 6;
/// With more jobs, it may also spend only this many times the effort of the LP itself…
const EFFORT_FACTOR: u64 = 2;
/// …or this much, whichever is more.
const LEAST_EFFORT: u64 = 300_000_000;
/// The first bonus is the largest price over 2 to this power: far above floating point's tolerance,
/// and mostly too small to pay for a dearer solution.
const BONUS_BITS: isize = 22;

/// The average, and whether it is proved to use every pair.
pub fn spread(master: &mut Master, optimum: Mixture, effort: &mut Effort) -> Result<(Mixture, bool)> {
    effort.enter("Looking for other optimal solutions");
    let classes = master.classes;
    let small = classes.members[..classes.jobs].iter().map(Vec::len).sum::<usize>() <= ALWAYS_COMPLETE;
    if !small {
        effort.ration(EFFORT_FACTOR, LEAST_EFFORT);
    }
    let mut found = vec![optimum];
    let complete = match search(master, &mut found, if small { usize::MAX } else { MOST_SOLUTIONS }, effort) {
        Err(error) if error.code == Code::Limit && !small => false,
        outcome => outcome?,
    };
    Ok((average(&without_redundant(classes, found)), complete))
}

fn search(master: &mut Master, found: &mut Vec<Mixture>, most: usize, effort: &mut Effort) -> Result<bool> {
    let classes = master.classes;
    let plain = Objective::cost(classes);
    let cost = |mixture: &Mixture| -> Exact {
        let of = |column: &Column| Exact::from_parts(plain.exact.of(classes.split(column)), 1u8.into());
        mixture.iter().map(|(column, weight)| of(column) * weight).sum()
    };
    let least = cost(&found[0]);
    let dearest =
        found[0].iter().map(|(column, _)| plain.float.of(classes.split(column))).fold(1.0, f64::max);
    let mut exponent = (dearest.to_bits() >> 52) as isize - 1023 - BONUS_BITS;
    let mut retreat = 6;
    while found.len() < most {
        let unused = unused(classes, found.iter());
        let possible =
            |machine: usize, job: usize| unused[machine][job] && plain.exact.fitting(machine, job).is_some();
        if !(0..classes.machines()).any(|machine| (0..classes.jobs).any(|job| possible(machine, job))) {
            return Ok(true);
        }
        let is_new = |mixture: &Mixture| pairs(classes, mixture).any(|(machine, job)| unused[machine][job]);
        master.set_objective(Objective::favouring(classes, &unused, exponent));
        master.approach(effort)?;
        // A new optimal solution speaks for itself; only the lack of one needs prices.
        let guess = master.exact_point(effort)?.and_then(|point| master.mixture(&point));
        let mixture = match guess.filter(|guess| is_new(guess) && cost(guess) == least) {
            Some(mixture) => mixture,
            None => master.optimum(effort)?.0,
        };
        if !is_new(&mixture) {
            return Ok(true);
        } else if cost(&mixture) == least {
            found.push(mixture);
        } else {
            exponent -= retreat;
            retreat *= 2;
        }
    }
    Ok(false)
}

fn pairs(classes: &Classes, mixture: &Mixture) -> impl Iterator<Item = (usize, usize)> {
    let configurations = mixture.iter().map(|(column, _)| classes.split(column));
    configurations.flat_map(|(machine, jobs)| jobs.iter().map(move |&job| (machine, usize::from(job))))
}

fn unused<'a>(classes: &Classes, mixtures: impl Iterator<Item = &'a Mixture>) -> Vec<Vec<bool>> {
    let mut unused = vec![vec![true; classes.jobs]; classes.machines()];
    for (machine, job) in mixtures.flat_map(|mixture| pairs(classes, mixture)) {
        unused[machine][job] = false;
    }
    unused
}

fn denominator(mixture: &Mixture) -> Exact {
    quotient(Exact::common_denominator(mixture.iter().map(|(_, weight)| weight)).into(), &1.into())
}

/// Drops solutions that add no pair to the others, those with the largest denominators first.
fn without_redundant(classes: &Classes, mut found: Vec<Mixture>) -> Vec<Mixture> {
    found.sort_by_cached_key(denominator);
    let all = unused(classes, found.iter());
    for index in (0..found.len()).rev() {
        if found.len() > 1 && unused(classes, found[..index].iter().chain(&found[index + 1..])) == all {
            found.remove(index);
        }
    }
    found
}

/// Weighting each solution by its denominator makes the common one their sum, not their product.
fn average(found: &[Mixture]) -> Mixture {
    let total: Exact = found.iter().map(denominator).sum();
    let mut weights: BTreeMap<&Column, Exact> = BTreeMap::new();
    for mixture in found {
        let share = denominator(mixture) / &total;
        for (column, weight) in mixture {
            *weights.entry(column).or_default() += weight * &share;
        }
    }
    weights.into_iter().map(|(column, weight)| (column.clone(), weight)).collect()
}
