//! Textbook column generation, in exact arithmetic and with no stabilisation. It records every round, so that a
//! lesson can draw them. The solver itself does not use it.

use dashu_int::IBig;

use crate::lp::effort::Effort;
use crate::lp::model::classes::Classes;
use crate::lp::model::objective::Objective;
use crate::lp::numerics::LpColumn;
use crate::lp::numerics::integer_basis::IntegerBasis;
use crate::lp::numerics::number::{Fractions, quotient};
use crate::lp::pricing::{self, Knapsack};
use crate::{Exact, Instance, Result};

/// Past this many machines and jobs together, a textbook run is too slow to follow a drag.
const MAX_ROWS: usize = 32;
/// The effort at which a run gives up.
const MAX_EFFORT: u64 = 60_000_000;

pub struct TextbookRun {
    /// The machine and jobs of each column, in the order of generation. The first are the machines' empty sets.
    pub pool: Vec<(usize, Vec<usize>)>,
    pub rounds: Vec<TextbookRound>,
}

pub struct TextbookRound {
    /// How many columns the restricted master had in this round.
    pub pool: usize,
    /// The indices of the columns that its optimal solution uses.
    pub used: Vec<usize>,
    /// The cost of that solution.
    pub upper: Exact,
    /// The Lagrangian bound at its duals.
    pub lower: Exact,
}

/// Starts from the sets that a schedule holds as it takes the jobs in turn. The schedule must keep to
/// the cap. Returns `None` if the run is too long.
pub fn run(instance: &Instance, machine_of: &[usize]) -> Option<TextbookRun> {
    if instance.machines.len() + instance.jobs.len() > MAX_ROWS {
        return None;
    }
    let (classes, mut listener) = (Classes::singletons(instance), |_| ());
    let mut effort = Effort::new(&mut listener);
    effort.limit_remaining(0, MAX_EFFORT);
    PlainMaster::new(&classes).generate(machine_of, &mut effort).ok()
}

/// The restricted master problem.
struct PlainMaster<'a> {
    classes: &'a Classes,
    objective: Objective,
    /// The columns so far, each with its cost.
    columns: Vec<(LpColumn, IBig)>,
    basis: IntegerBasis,
}

impl<'a> PlainMaster<'a> {
    /// The machines are idle, and no job is covered yet.
    fn new(classes: &'a Classes) -> Self {
        let idle = (0..classes.machines()).map(|machine| (classes.column(machine, Vec::new()), IBig::ZERO));
        let mut basis = IntegerBasis::identity(vec![(IBig::ONE, IBig::ZERO); classes.rows()]);
        basis.variables[classes.jobs..].iter_mut().zip(0..).for_each(|(variable, idle)| *variable = idle);
        Self { classes, objective: Objective::cost(classes), columns: idle.collect(), basis }
    }

    fn add(&mut self, machine: usize, jobs: Vec<u16>) {
        let cost = self.objective.exact.column_cost((machine, &jobs));
        self.columns.push((self.classes.column(machine, jobs), cost));
    }

    /// A column's reduced cost, times the duals' denominator.
    fn reduced_cost(&self, index: usize, duals: &Fractions) -> IBig {
        let (column, cost) = &self.columns[index];
        cost * &duals.denominator
            - column.iter().map(|&row| &duals.numerators[usize::from(row)]).sum::<IBig>()
    }

    fn enter(&mut self, index: usize, position: Option<usize>, effort: &mut Effort) -> Result<()> {
        let entries: Vec<_> = self.columns[index].0.iter().map(|&row| (usize::from(row), 1)).collect();
        let reduced_cost = self.reduced_cost(index, &self.basis.duals());
        self.basis.enter((index, &entries, &reduced_cost), position, effort)
    }

    /// Solves the restricted master with Dantzig's rule, and returns its duals.
    fn solve(&mut self, effort: &mut Effort) -> Result<Fractions> {
        loop {
            let duals = self.basis.duals();
            match (0..self.columns.len()).map(|index| (self.reduced_cost(index, &duals), index)).min() {
                Some((reduced_cost, index)) if reduced_cost < IBig::ZERO => {
                    self.enter(index, None, effort)?
                }
                _ => return Ok(duals),
            }
        }
    }

    fn generate(mut self, machine_of: &[usize], effort: &mut Effort) -> Result<TextbookRun> {
        let classes = self.classes;
        // These columns form a triangular basis, whose solution is the schedule.
        for (job, &machine) in machine_of.iter().enumerate() {
            self.add(machine, (0..=job as u16).filter(|&j| machine_of[usize::from(j)] == machine).collect());
            self.enter(self.columns.len() - 1, Some(job), effort)?;
        }
        let (mut rounds, mut knapsack) = (Vec::new(), Knapsack::new());
        while rounds.last().is_none_or(|round: &TextbookRound| round.lower < round.upper) {
            let (duals, pool) = (self.solve(effort)?, self.columns.len());
            let mut lower: IBig = duals.numerators[..classes.jobs].iter().sum();
            for machine in 0..classes.machines() {
                lower -= pricing::best_profit(
                    classes,
                    &self.objective.exact,
                    machine,
                    &duals,
                    &mut knapsack,
                    effort,
                )?;
                knapsack.best_sets().take(1).for_each(|jobs| self.add(machine, jobs));
            }
            let (weights, unit) = (self.basis.weights().numerators, &duals.denominator * &classes.cost_unit);
            let used = self.basis.variables.iter().zip(weights).filter(|(_, weight)| !weight.is_zero());
            let (used, upper) = (used.map(|(&index, _)| index).collect(), duals.numerators.iter().sum());
            rounds.push(TextbookRound {
                pool,
                used,
                upper: quotient(upper, &unit),
                lower: quotient(lower, &unit),
            });
        }
        let set = |(column, _): &(LpColumn, _)| {
            let (machine, jobs) = classes.split(column);
            (machine, jobs.iter().map(|&job| usize::from(job)).collect())
        };
        Ok(TextbookRun { pool: self.columns.iter().map(set).collect(), rounds })
    }
}
