//! A mix of configurations that has given marginals, with a proved lower bound on the cheapest such mix.
//!
//! The marginals fix all of a machine's cost but the variance of its load. On each machine:
//!
//! 1. [`Mix`] finds a mix of little variance. No variance is below zero, so with many jobs of like size this is enough.
//! 2. If the load must vary, as it must with one huge job, duals that are read off the mix give a Lagrangian bound.
//! 3. If a gap is still left, column generation with approximate pricing closes it, and its solutions are rounded.

use dashu_int::IBig;

use super::BoundGoal;
use super::gap::{ACCEPTED_SHARE, BOX_MOVE_SHARE, GAP_SHARE, SLACK_SHARE};
use super::mix::Mix;
use crate::lp::effort::{Effort, none_if_limit};
use crate::lp::exact::{CapSearch, given_solution};
use crate::lp::master::{MAX_RELATIVE_GAP, Master};
use crate::lp::model::classes::{ClassSolution, Classes};
use crate::lp::model::objective::Objective;
use crate::lp::model::shares::MixProblem;
use crate::lp::numerics::number::quotient;
use crate::lp::solution::Solution;
use crate::{Error, Exact, Instance, Result};

/// The multiples of the shares' common denominator to which the master's solution is rounded, in this order.
const GRIDS: [usize; 4] = [1, 12, 360, 100_000];

/// If the effort runs out, the gap may exceed the tolerance.
pub fn solve(
    instance: &Instance,
    problems: &[MixProblem],
    goal: BoundGoal,
    effort: &mut Effort,
) -> Result<Solution> {
    let goal = BoundGoal {
        tolerance: goal.tolerance.min(MAX_RELATIVE_GAP),
        max_effort: goal.max_effort / problems.len() as u64,
    };
    let (mut configurations, mut bounds) = (Vec::new(), vec![Exact::ZERO; instance.machines.len()]);
    for problem in problems {
        let found = if problem.is_trivial() {
            problem.trivial_mix().map(|mix| (mix, Exact::ZERO))
        } else {
            none_if_limit(on_machine(problem, goal, effort))?.ok_or_else(|| {
                Error::limit(format!(
                    "No mix for the shares of machine {} was found within the solver's limit on effort. {}",
                    problem.name(instance),
                    if instance.cap.is_some() {
                        "Raise makespanCap, or remove it."
                    } else {
                        "Split fewer jobs."
                    }
                ))
            })?
        };
        let (mix, bound) = found.unzip();
        configurations.extend(problem.configurations(instance, mix)?);
        let bound = bound.unwrap_or_default();
        for &machine in &problem.machines {
            bounds[machine] =
                instance.cost(machine, &problem.whole) + &bound * &instance.machines[machine].smith_ratio;
        }
    }
    Ok(given_solution(instance, configurations).with_mix_bounds(instance, bounds))
}

/// A mix, and a lower bound on what any mix adds to the cost of the whole jobs, at a Smith ratio of 1. Returns `None`
/// if the cap allows no mix.
fn on_machine(
    problem: &MixProblem,
    goal: BoundGoal,
    effort: &mut Effort,
) -> Result<Option<(ClassSolution, Exact)>> {
    let classes = &problem.classes;
    let objective = Objective::cost(classes);
    let sizes: Vec<f64> = objective.float.sizes[0].iter().flatten().copied().collect();
    let (mean, squares) = moments(classes);
    let level_cost = mean.square() + squares;
    let whole_load = &problem.whole_load * Exact::whole(classes.size_unit.clone());
    let delay = &whole_load * (&mean + &mean);
    // The tolerance is relative to the machine's cost with its whole jobs, which is at least this.
    let least_cost = &level_cost + &delay + whole_load.square();
    let in_floats = |cost: Exact| (cost / Exact::whole(IBig::ONE << objective.cost_shift)).to_f64();
    let allowed_gap = ACCEPTED_SHARE * goal.tolerance * in_floats(least_cost);

    let empty = classes.column(0, Vec::new());
    let mut first = Mix::rounded_from(classes, &sizes, &[(&empty, 1.0)], 1, effort)?;
    effort.attempt(goal.max_effort, |effort| first.improve(allowed_gap, objective.float.cap, effort))?;
    let mut best = first.to_class_solution();
    if let Some(cap) = classes.cap.as_ref().filter(|_| !fits_cap(classes, &best)) {
        let all = classes.column(0, (0..classes.jobs as u16).collect());
        let mut cap_search = CapSearch::new(classes, vec![all]).with_approximate_pricing(&sizes);
        cap_search.columns.extend(best.into_iter().map(|(column, _)| column));
        if !cap_search.is_feasible(cap, effort)? {
            return Ok(None);
        }
        best = cap_search.witness;
    }

    // Scaled loads are whole numbers, so at best they lie on either side of the mean.
    let past_whole = &mean - Exact::whole(mean.floor());
    let mut bound = level_cost + &past_whole * (Exact::ONE - &past_whole);
    let unit = Exact::whole(classes.cost_unit.clone());
    if cost(classes, &objective, &best) - in_floats(bound.clone()) > allowed_gap {
        let mut master = Master::new(classes, objective, first.dual_boxes());
        master.add_columns(best.iter().map(|(column, _)| column));
        master.pricing_slack = Some(SLACK_SHARE * allowed_gap);
        let mut search = MixSearch { master, sizes: &sizes, allowed_gap, best };
        if effort.attempt(goal.max_effort, |effort| search.close_gap(effort))?.is_none() {
            effort.attempt(goal.max_effort / 4, |effort| search.round(effort))?;
        }
        if !search.master.pricing_bounds.is_empty() {
            bound = bound.max(search.master.bound_claim().prove(effort)?.value() * &unit);
        }
        best = search.best;
    }
    Ok(Some((best, (bound + delay) / unit)))
}

/// The mean load and the mean sum of squares, in scaled sizes. Every mix has the same.
fn moments(classes: &Classes) -> (Exact, Exact) {
    let (mut load, mut squares) = (IBig::ZERO, IBig::ZERO);
    for (size, demand) in classes.sizes[0].iter().flatten().zip(&classes.demands.numerators) {
        load += size * demand;
        squares += size * size * demand;
    }
    (quotient(load, &classes.demands.denominator), quotient(squares, &classes.demands.denominator))
}

fn cost(classes: &Classes, objective: &Objective, mix: &ClassSolution) -> f64 {
    mix.iter()
        .map(|(column, weight)| objective.float.column_cost(classes.split(column)) * weight.to_f64())
        .sum()
}

fn fits_cap(classes: &Classes, mix: &ClassSolution) -> bool {
    classes.cap.as_ref().is_none_or(|cap| classes.makespan(mix.iter().map(|(column, _)| column)) <= *cap)
}

/// Column generation on one machine, in floating point.
struct MixSearch<'a> {
    master: Master<'a>,
    sizes: &'a [f64],
    /// How far the cost of the mix may lie above the bound.
    allowed_gap: f64,
    /// The cheapest mix within the cap so far.
    best: ClassSolution,
}

impl MixSearch<'_> {
    fn cost(&self, mix: &ClassSolution) -> f64 {
        cost(self.master.classes, &self.master.objective, mix)
    }

    /// The lower bound at which the best mix is near enough.
    fn wanted_bound(&self) -> f64 {
        self.cost(&self.best) - self.allowed_gap
    }

    fn is_closed(&self) -> bool {
        self.master.lower_bound >= self.wanted_bound()
    }

    fn close_gap(&mut self, effort: &mut Effort) -> Result<()> {
        self.master.price_at(self.master.centre.clone(), effort)?;
        let gap = |master: &Master| master.simplex.value() - master.lower_bound;
        let mut bound_at_last_move = self.master.lower_bound;
        while !self.is_closed() {
            let (wanted, allowed_gap) = (self.wanted_bound(), self.allowed_gap);
            let should_stop = |master: &Master| {
                master.lower_bound >= wanted
                    || gap(master) <= GAP_SHARE * allowed_gap
                    || gap(master) <= BOX_MOVE_SHARE * (master.lower_bound - bound_at_last_move)
                        && !master.binding_boxes().is_empty()
            };
            if !self.master.generate_or_restart(&should_stop, effort)? {
                continue;
            }
            let binding = self.master.binding_boxes();
            if binding.is_empty() || gap(&self.master) <= allowed_gap {
                self.round(effort)?;
            }
            if binding.is_empty() {
                break;
            }
            bound_at_last_move = self.master.lower_bound;
            self.master.move_boxes(&self.master.centre.clone(), &binding);
        }
        Ok(())
    }

    /// Rounds the master's solution to ever finer grids, until the gap is closed. Rounding can break the cap, so the
    /// last resort is the solution itself, whose weights may have long denominators.
    fn round(&mut self, effort: &mut Effort) -> Result<()> {
        let classes = self.master.classes;
        for copies in GRIDS.map(Some).into_iter().chain([None]) {
            let start = self.master.float_solution();
            if self.is_closed() || start.is_empty() {
                break;
            }
            let found = match copies {
                Some(copies) => {
                    let mut mix = Mix::rounded_from(classes, self.sizes, &start, copies, effort)?;
                    let excess =
                        self.cost(&mix.to_class_solution()) - self.master.lower_bound - self.allowed_gap;
                    mix.improve(mix.variance() - excess, self.master.objective.float.cap, effort)?;
                    Some(mix.to_class_solution())
                }
                None => self.master.recover_solution(effort)?,
            };
            if let Some(found) =
                found.filter(|mix| fits_cap(classes, mix) && self.cost(mix) < self.cost(&self.best))
            {
                self.best = found;
            }
        }
        Ok(())
    }
}
