//! Closes the gap between the best feasible solution and the Lagrangian bound, in floating point.

use dashu_int::IBig;

use super::grid::{self, GridSolution};
use crate::lp::effort::Effort;
use crate::lp::exact::CapSearch;
use crate::lp::heuristics::convex_relaxation::{self, Theta};
use crate::lp::heuristics::start;
use crate::lp::master::{MAX_RELATIVE_GAP, Master};
use crate::lp::model::classes::{ClassSolution, Classes};
use crate::lp::model::objective::Objective;
use crate::lp::model::{expand, is_fractional};
use crate::lp::numerics::number::quotient;
use crate::{Instance, Result};

// These were tuned together, for the least effort on seeded instances with ten kinds of size.
/// Approximate pricing may weaken the bound by this share of the tolerance.
pub const SLACK_SHARE: f64 = 0.25;
/// Rounding to a grid is first tried when the master's gap, the slack included, is this share of the tolerance.
const FIRST_GAP_SHARE: f64 = 0.8;
/// If that fails, the master's gap is closed to this share, which leaves more of the tolerance for rounding.
pub const GAP_SHARE: f64 = 0.6;
/// A solution may use this share of the tolerance in floating point, so that it is still within it in exact numbers.
pub const ACCEPTED_SHARE: f64 = 0.99;
/// Binding boxes move once the gap within them is this share of what the bound has gained since they last moved.
pub const BOX_MOVE_SHARE: f64 = 0.2;
/// The relative radius of the first boxes is this times the square root of the first gap.
const FIRST_RADIUS: f64 = 0.25;
/// The denominators of the grids, in the order in which they are tried.
const GRIDS: [usize; 13] = [1, 2, 3, 4, 6, 12, 24, 60, 120, 360, 1000, 10_000, 100_000];
/// Only this many grids are tried the first time, and while a box binds. A finer grid cannot make up for jobs that the
/// master itself leaves uncovered.
const COARSE_GRIDS: usize = 7;

pub struct GapSearch<'a> {
    pub master: Master<'a>,
    tolerance: f64,
    /// The solutions with simple weights so far, the cheapest first.
    candidates: Vec<GridSolution>,
    /// A feasible basic solution, which is returned if nothing better is found.
    fallback: ClassSolution,
}

impl<'a> GapSearch<'a> {
    /// Finds the first solutions and the first bound. It is an error if the cap is infeasible.
    pub fn new(
        instance: &Instance,
        classes: &'a Classes,
        tolerance: f64,
        effort: &mut Effort,
    ) -> Result<Self> {
        let objective = Objective::cost(classes);
        let (costs, relaxed) = (&objective.float, convex_relaxation::solve(instance, Theta::One));
        // This converts the document's unit of cost to that of the floating-point objective.
        let unit = quotient(classes.cost_unit.clone(), &(IBig::ONE << objective.cost_shift)).to_f64();
        let dual = |jobs: &Vec<usize>| relaxed.duals[jobs[0]] * unit;
        let duals: Vec<f64> = classes.members[..classes.jobs].iter().map(dual).collect();
        let candidates = grid::schedules(classes, costs, &relaxed.x, effort)?;
        let fallback = match candidates.first() {
            Some(schedule) => schedule.to_class_solution(),
            None => {
                // No schedule keeps to the cap, so phase 1 looks for a fractional solution that does.
                let mut schedule = start::greedy_schedule(classes, costs).for_bounded_solver();
                schedule.improve();
                let cap_search = CapSearch::new(classes, schedule.columns()).with_approximate_pricing(&duals);
                cap_search.feasible_solution(instance, effort)?
            }
        };

        let weighted = fallback
            .iter()
            .map(|(column, weight)| costs.column_cost(classes.split(column)) * weight.to_f64());
        let upper: f64 = weighted.sum();
        let gap = (1.0 - relaxed.value * unit / upper).max(0.0);
        let mut master = Master::with_relative_radius(classes, objective, &duals, FIRST_RADIUS * gap.sqrt());
        let others = candidates.iter().skip(1).flat_map(GridSolution::columns);
        master.add_columns(fallback.iter().map(|(column, _)| column).chain(others));
        // The first pricing gets more slack if the gap is wide, since its bound will not be the last.
        master.pricing_slack =
            Some(SLACK_SHARE * tolerance.max(SLACK_SHARE * gap.min(MAX_RELATIVE_GAP)) * upper * (1.0 - gap));
        master.price_at(duals, effort)?;
        master.pricing_slack = Some(SLACK_SHARE * tolerance * upper * (1.0 - gap));
        Ok(Self { master, tolerance, candidates, fallback })
    }

    fn is_within_tolerance(&self, candidate: &GridSolution) -> bool {
        candidate.cost <= self.master.lower_bound * (1.0 + ACCEPTED_SHARE * self.tolerance)
    }

    /// The cheapest candidate, if it is within the tolerance.
    fn accepted(&self) -> Option<&GridSolution> {
        self.candidates.first().filter(|best| self.is_within_tolerance(best))
    }

    /// Generates columns until a candidate, or the master's own solution, is near enough to the bound.
    pub fn close_gap(&mut self, effort: &mut Effort) -> Result<()> {
        let (tolerance, mut gap_share) = (self.tolerance, FIRST_GAP_SHARE);
        let mut bound_at_last_move = self.master.lower_bound;
        let gap = |master: &Master| (master.simplex.value() - master.lower_bound) / master.lower_bound.abs();
        while self.accepted().is_none() {
            let best_cost = self.candidates.first().map_or(f64::MAX, |best| best.cost);
            let should_stop = |master: &Master| {
                best_cost <= master.lower_bound * (1.0 + ACCEPTED_SHARE * tolerance)
                    || gap(master) <= gap_share * tolerance
                    || gap(master) <= BOX_MOVE_SHARE * (1.0 - bound_at_last_move / master.lower_bound)
                        && !master.binding_boxes().is_empty()
            };
            if self.master.generate_or_restart(&should_stop, effort)? && self.accepted().is_none() {
                let binding = self.master.binding_boxes();
                if gap(&self.master) <= tolerance {
                    let is_first = std::mem::replace(&mut gap_share, GAP_SHARE) > GAP_SHARE;
                    let grids = if is_first || !binding.is_empty() { &GRIDS[..COARSE_GRIDS] } else { &GRIDS };
                    self.round_to_grids(grids, effort)?;
                    if is_first {
                        continue;
                    }
                }
                if binding.is_empty() {
                    break;
                }
                bound_at_last_move = self.master.lower_bound;
                self.master.move_boxes(&self.master.centre.clone(), &binding);
            }
        }
        Ok(())
    }

    /// Rounds the best solution over the columns so far, for when the effort has run out. If that solution misses the
    /// tolerance, the tolerance is widened, so that a grid near it can be accepted.
    pub fn round_incumbent(&mut self, effort: &mut Effort) -> Result<()> {
        if self.solve_restricted_master(effort)?.is_some() {
            let gap = self.master.simplex.value() / self.master.lower_bound - 1.0;
            if gap > ACCEPTED_SHARE * self.tolerance {
                self.tolerance = gap / GAP_SHARE;
            }
            if self.accepted().is_none() {
                self.round_to_grids(&GRIDS, effort)?;
            }
        }
        Ok(())
    }

    /// Rounds the master's solution to ever finer grids, until a candidate is within the tolerance.
    fn round_to_grids(&mut self, grids: &[usize], effort: &mut Effort) -> Result<()> {
        let Master { classes, objective, .. } = &self.master;
        let solution = self.master.float_solution();
        for &copies in grids {
            if let Some(rounded) =
                GridSolution::rounded_from(classes, &objective.float, &solution, copies, effort)?
            {
                let at = self.candidates.partition_point(|known| known.cost <= rounded.cost);
                self.candidates.insert(at, rounded);
            }
            if self.accepted().is_some() {
                break;
            }
        }
        Ok(())
    }

    /// The cheapest basic solution over the columns so far, with exact weights and no box binding. Returns `None` if
    /// floating point fails to find it.
    fn solve_restricted_master(&mut self, effort: &mut Effort) -> Result<Option<ClassSolution>> {
        // The fallback's columns may have been dropped. They make the master feasible, so the loop ends.
        let (master, best) =
            (&mut self.master, self.candidates.iter().take(1).flat_map(GridSolution::columns));
        master.add_columns(self.fallback.iter().map(|(column, _)| column).chain(best));
        loop {
            master.refresh_costs();
            master.simplex.optimise(usize::MAX, effort)?;
            let binding = master.binding_boxes();
            if master.simplex.failed {
                return Ok(None);
            } else if binding.is_empty() {
                return master.recover_solution(effort);
            }
            // No pricing follows, so the duals need no stabilising, and the binding boxes can grow sixteenfold.
            (0..4).for_each(|_| master.move_boxes(&master.centre.clone(), &binding));
        }
    }

    /// The best basic solution that has been found.
    pub fn vertex(&mut self, effort: &mut Effort) -> Result<ClassSolution> {
        match self.accepted().filter(|best| best.copies == 1) {
            Some(schedule) => Ok(schedule.to_class_solution()),
            None => Ok(self.solve_restricted_master(effort)?.unwrap_or_else(|| self.fallback.clone())),
        }
    }

    /// The accepted candidate, or [`Self::vertex`] if there is none. An integral candidate leaves nothing to round, so
    /// it is averaged with another one if the result is fractional and still within the tolerance.
    pub fn spread(&mut self, effort: &mut Effort) -> Result<ClassSolution> {
        let Some(best) = self.accepted() else { return self.vertex(effort) };
        let splits_a_job = |candidate: &GridSolution| {
            is_fractional(&expand::symmetric(self.master.classes, &candidate.to_class_solution()))
        };
        let mut averages = self.candidates[1..]
            .iter()
            .map(|other| best.average_with(other))
            .take_while(|_| !splits_a_job(best));
        let average = averages.find(|average| self.is_within_tolerance(average) && splits_a_job(average));
        Ok(average.as_ref().unwrap_or(best).to_class_solution())
    }
}
