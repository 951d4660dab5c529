//! The LP to within a tolerance: a feasible solution with simple weights, and prices that prove it close.
//!
//! Schedules from local search give an upper bound, and the prices of sliced jobs a lower one. Where machines
//! hold many jobs each, the two are close at once. Otherwise column generation closes the gap.

pub mod grid;

use dashu_int::IBig;

use self::grid::Grid;
use crate::lp::effort::{Effort, exhausted};
use crate::lp::exact::cap::Caps;
use crate::lp::heuristics::sliced::{self, Theta};
use crate::lp::heuristics::start;
use crate::lp::master::{Master, WIDEST_GAP};
use crate::lp::model::classes::{Classes, Mixture};
use crate::lp::model::objective::Objective;
use crate::lp::model::{crossover, expand};
use crate::lp::numerics::number::quotient;
use crate::lp::{Certificate, Choice, Origin, Solution, cost, is_fractional};
use crate::{Exact, Instance, Result};

// These were chosen together, by the effort that they need on seeded instances of ten kinds of size.
/// The share of the tolerance that pricing may give away…
const SLACK_SHARE: f64 = 0.25;
/// …that column generation may leave open, the slack included, when rounding is first tried and from then on…
const FIRST_GAP_SHARE: f64 = 0.8;
const GAP_SHARE: f64 = 0.6;
/// …and that a solution may use in floating point, so that it is still within it in exact numbers.
const SAFE_SHARE: f64 = 0.99;
/// Boxes that hold the prices back move once the gap within them is this share of what the bound has gained.
const BOXED_SHARE: f64 = 0.2;
/// A first box reaches this share of its price, times the root of the first gap.
const FIRST_REACH: f64 = 0.25;
/// The denominators that are tried, in turn.
const GRIDS: [usize; 13] = [1, 2, 3, 4, 6, 12, 24, 60, 120, 360, 1000, 10_000, 100_000];
/// So many of them are tried the first time, and on a solution that leans on its boxes, whose cover no finer one mends.
const COARSE_GRIDS: usize = 7;

#[derive(Clone, Copy)]
pub struct Aim {
    pub tolerance: f64,
    /// After this much effort the search settles for what it has.
    pub patience: u64,
}

/// The solution has a price for each machine too. It may miss the tolerance.
pub fn solve(
    instance: &Instance,
    classes: &Classes,
    choice: Choice,
    aim: Aim,
    effort: &mut Effort,
) -> Result<Solution> {
    let mut search = Search::new(instance, classes, aim.tolerance.min(WIDEST_GAP), effort)?;
    if effort.within(aim.patience, |effort| search.close_in(effort))?.is_none() {
        search.make_do(effort)?;
    }
    let prices = classes.by_member(&search.master.prove_bound(effort)?);
    if !prices.iter().sum::<Exact>().is_positive() {
        return Err(exhausted());
    }
    let (configurations, origin) = if choice == Choice::Vertex {
        let Some(basic) = crossover::basic(instance, classes, &search.vertex(effort)?, effort)? else {
            return solve(instance, &Classes::one_each(instance), choice, aim, effort);
        };
        (basic, Origin::Vertex)
    } else {
        (expand::even(classes, &search.spread(effort)?), Origin::Spread)
    };
    let value = cost(instance, &configurations);
    let (job_duals, machine_duals) = prices.split_at(instance.jobs.len());
    Ok(Solution::new(value, configurations, origin, Certificate::Bounded { job_duals, machine_duals }))
}

struct Search<'a> {
    master: Master<'a>,
    tolerance: f64,
    /// The solutions with simple weights so far, the cheapest first.
    found: Vec<Grid>,
    /// A basic solution, at any cost.
    feasible: Mixture,
}

impl<'a> Search<'a> {
    fn new(instance: &Instance, classes: &'a Classes, tolerance: f64, effort: &mut Effort) -> Result<Self> {
        let objective = Objective::cost(classes);
        let (costs, sliced) = (&objective.float, sliced::solve(instance, Theta::One));
        let unit = quotient(classes.cost_unit.clone(), &(IBig::ONE << objective.shift)).to_f64();
        let price = |jobs: &Vec<usize>| sliced.prices[jobs[0]] * unit;
        let prices: Vec<f64> = classes.members[..classes.jobs].iter().map(price).collect();
        let found = grid::schedules(classes, costs, &sliced.x, effort)?;
        let feasible = match found.first() {
            Some(schedule) => schedule.mixture(),
            None => {
                let mut nearest = start::schedule(classes, costs).for_bounds();
                nearest.improve();
                Caps::new(classes, nearest.columns()).roughly(&prices).solution(instance, effort)?
            }
        };

        let upper: f64 =
            feasible.iter().map(|(column, weight)| costs.of(classes.split(column)) * weight.to_f64()).sum();
        let gap = (1.0 - sliced.value * unit / upper).max(0.0);
        let mut master = Master::within(classes, objective, &prices, FIRST_REACH * gap.sqrt());
        let columns =
            feasible.iter().map(|(column, _)| column).chain(found.iter().skip(1).flat_map(Grid::columns));
        master.offer_all(columns);
        master.slack =
            Some(SLACK_SHARE * tolerance.max(SLACK_SHARE * gap.min(WIDEST_GAP)) * upper * (1.0 - gap));
        master.price_at(prices, effort)?;
        master.slack = Some(SLACK_SHARE * tolerance * upper * (1.0 - gap));
        Ok(Self { master, tolerance, found, feasible })
    }

    fn accepts(&self, grid: &Grid) -> bool {
        grid.cost <= self.master.bound * (1.0 + SAFE_SHARE * self.tolerance)
    }

    fn accepted(&self) -> Option<&Grid> {
        self.found.first().filter(|best| self.accepts(best))
    }

    /// Generates columns until a solution on a grid, or the master's own, is near enough to the bound.
    fn close_in(&mut self, effort: &mut Effort) -> Result<()> {
        let (tolerance, mut boxed_at, mut share) = (self.tolerance, self.master.bound, FIRST_GAP_SHARE);
        let gap = |master: &Master| (master.simplex.value() - master.bound) / master.bound.abs();
        while self.accepted().is_none() {
            let known = self.found.first().map_or(f64::MAX, |best| best.cost);
            let enough = |master: &Master| {
                known <= master.bound * (1.0 + SAFE_SHARE * tolerance)
                    || gap(master) <= share * tolerance
                    || gap(master) <= BOXED_SHARE * (1.0 - boxed_at / master.bound)
                        && !master.strained().is_empty()
            };
            let before = (self.master.bound, self.master.simplex.pivots);
            self.master.generate(&enough, effort)?;
            let stuck = before == (self.master.bound, self.master.simplex.pivots);
            if self.master.simplex.broken {
                self.master.restart();
            } else if self.accepted().is_none() && (stuck || enough(&self.master)) {
                let strained = self.master.strained();
                if gap(&self.master) <= tolerance {
                    let first = std::mem::replace(&mut share, GAP_SHARE) > GAP_SHARE;
                    self.round(
                        if first || !strained.is_empty() { &GRIDS[..COARSE_GRIDS] } else { &GRIDS },
                        effort,
                    )?;
                    if first {
                        continue;
                    }
                }
                if strained.is_empty() {
                    break;
                }
                boxed_at = self.master.bound;
                self.master.move_boxes(&self.master.centre.clone(), &strained);
            }
        }
        Ok(())
    }

    /// Rounds the best that the columns at hand can reach. If that misses the tolerance, it aims a little wider.
    fn make_do(&mut self, effort: &mut Effort) -> Result<()> {
        if self.basic(effort)?.is_some() {
            let gap = self.master.simplex.value() / self.master.bound - 1.0;
            if gap > SAFE_SHARE * self.tolerance {
                self.tolerance = gap / GAP_SHARE;
            }
            if self.accepted().is_none() {
                self.round(&GRIDS, effort)?;
            }
        }
        Ok(())
    }

    /// Rounds the master's solution to ever finer grids, until one is within the tolerance.
    fn round(&mut self, grids: &[usize], effort: &mut Effort) -> Result<()> {
        let Master { classes, objective, .. } = &self.master;
        for &copies in grids {
            if let Some(grid) =
                Grid::near(classes, &objective.float, &self.master.rough_solution(), copies, effort)?
            {
                let at = self.found.partition_point(|known| known.cost <= grid.cost);
                self.found.insert(at, grid);
            }
            if self.accepted().is_some() {
                break;
            }
        }
        Ok(())
    }

    /// The cheapest mix of the columns at hand, unless floating point fails to find it.
    fn basic(&mut self, effort: &mut Effort) -> Result<Option<Mixture>> {
        let best = self.found.iter().take(1).flat_map(Grid::columns);
        self.master.offer_all(self.feasible.iter().map(|(column, _)| column).chain(best));
        self.master.settle(effort)
    }

    fn vertex(&mut self, effort: &mut Effort) -> Result<Mixture> {
        match self.accepted().filter(|best| best.copies == 1) {
            Some(schedule) => Ok(schedule.mixture()),
            None => Ok(self.basic(effort)?.unwrap_or_else(|| self.feasible.clone())),
        }
    }

    /// A solution with simple weights if there is one, and with something to round if it can be had.
    fn spread(&mut self, effort: &mut Effort) -> Result<Mixture> {
        let Some(best) = self.accepted() else { return self.vertex(effort) };
        let is_shared = |grid: &Grid| is_fractional(&expand::even(self.master.classes, &grid.mixture()));
        let mut pairs = self.found[1..].iter().map(|other| best.with(other)).take_while(|_| !is_shared(best));
        Ok(pairs.find(|pair| self.accepts(pair) && is_shared(pair)).as_ref().unwrap_or(best).mixture())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lp::pricing::knapsack::Knapsack;
    use crate::lp::solve as solve_exactly;
    use crate::random::Random;

    /// Small, so that the public functions would solve it exactly.
    fn instance(seed: u64) -> Instance {
        let random = &mut Random::new(seed);
        let (machines, jobs) = (1 + random.below(5), 1 + random.below(18));
        let mut size = || {
            let millionths = match seed % 5 {
                0 => 1_000_000 * (1 + random.below(4)),
                1 => 1_000_000 + random.below(99_000_000),
                2 => 90_000_000 + random.below(10_000_000),
                3 => [10, 17, 31][random.below(3)] * 1_000_000 + random.below(10_000),
                _ => 10f64.powf(15.0 * random.unit()) as usize,
            };
            Exact::new(millionths as i64, 1_000_000)
        };
        let mut instance = Instance::identical(machines, (0..jobs).map(|_| size()).collect::<Vec<_>>());
        let total: Exact = instance.jobs.iter().flat_map(|job| &job.sizes[0]).sum();
        for (job, machine) in (0..jobs).flat_map(|job| (1..machines).map(move |machine| (job, machine))) {
            match seed / 5 % 4 {
                1 if (job + machine) % 3 == 0 => instance.jobs[job].sizes[machine] = None,
                2 => instance.jobs[job].sizes[machine] = Some(size()),
                3 => instance.machines[machine].smith_ratio = Exact::new(3 + machine as i64, 3),
                _ => {}
            }
        }
        instance.cap =
            seed.is_multiple_of(3).then(|| total * Exact::new(20 + (seed % 7) as i64, 20 * machines as u64));
        instance
    }

    /// By the exact knapsack, which shares none of the relaxations.
    fn no_set_undercuts(instance: &Instance, prices: &[Exact]) -> bool {
        let classes = Classes::one_each(instance);
        let scale = Exact::common_denominator(prices.iter());
        let scaled: Vec<IBig> = prices.iter().map(|price| price.over(&scale) * &classes.cost_unit).collect();
        (0..instance.machines.len()).all(|machine| {
            let (ceiling, mut listener) = (-&scaled[classes.jobs + machine], |_| ());
            let (costs, effort) = (Objective::cost(&classes).exact, &mut Effort::new(&mut listener));
            let best = costs.best_surplus(
                &classes,
                machine,
                (&scaled, &scale.clone().into()),
                ceiling.clone(),
                &mut Knapsack::new(),
                effort,
            );
            best.unwrap() == ceiling
        })
    }

    #[test]
    fn the_optimum_lies_between_a_proved_bound_and_a_value_within_the_tolerance() {
        let seeds = std::env::var("BOUNDS").map_or(240, |count| count.parse().unwrap());
        for seed in 0..seeds {
            let (instance, choice) = (instance(seed), [Choice::Auto, Choice::Vertex][seed as usize / 20 % 2]);
            let tolerance = Exact::new(1, [100, 10_000, 1_000_000][seed as usize / 40 % 3]);
            let aim = Aim { tolerance: tolerance.to_f64(), patience: 1_000_000_000 };
            let near = solve(
                &instance,
                &Classes::merging_twins(&instance),
                choice,
                aim,
                &mut Effort::new(&mut |_| ()),
            );
            match (near, solve_exactly(&instance, Choice::Vertex, &mut |_| ())) {
                (Ok(near), Ok(optimum)) => {
                    let bound = near.bound(&instance).unwrap();
                    assert!(bound <= optimum.value && optimum.value <= near.value, "seed {seed}");
                    assert!(near.value <= (Exact::ONE + tolerance) * bound, "seed {seed}");
                    assert!(no_set_undercuts(&instance, &near.prices.unwrap()), "seed {seed}");
                }
                (near, optimum) => {
                    assert_eq!(near.err().map(|e| e.code), optimum.err().map(|e| e.code), "seed {seed}")
                }
            }
        }
    }
}
