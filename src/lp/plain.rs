//! Column generation as a textbook has it, in exact arithmetic and with every round kept, to be watched.
//! The real solver is in `master`.

use dashu_int::IBig;

use crate::lp::effort::Effort;
use crate::lp::model::classes::{Classes, Column};
use crate::lp::model::objective::Objective;
use crate::lp::numerics::integer_basis::Basis;
use crate::lp::numerics::number::{Fractions, quotient};
use crate::lp::pricing::knapsack::Knapsack;
use crate::{Exact, Instance, Result};

/// Past this many machines and jobs together, a plain run is too slow to follow a drag.
const MOST_ROWS: usize = 32;
/// The effort at which it gives up.
const MOST_EFFORT: u64 = 60_000_000;

pub struct Run {
    /// Each set's machine and jobs, in the order they joined. The first are the machines' empty sets.
    pub pool: Vec<(usize, Vec<usize>)>,
    pub rounds: Vec<Round>,
}

pub struct Round {
    /// How many sets the pool had.
    pub pool: usize,
    /// Those that its cheapest mix uses.
    pub used: Vec<usize>,
    /// The cost of that mix.
    pub upper: Exact,
    /// What its prices prove.
    pub lower: Exact,
}

/// Starts from the sets that a schedule holds as it takes the jobs in turn. The schedule must keep to
/// the cap. `None` if the run is too long.
pub fn run(instance: &Instance, machine_of: &[usize]) -> Option<Run> {
    if instance.machines.len() + instance.jobs.len() > MOST_ROWS {
        return None;
    }
    let (classes, mut listener) = (Classes::one_each(instance), |_| ());
    let mut effort = Effort::new(&mut listener);
    effort.ration(0, MOST_EFFORT);
    Pool::new(&classes).generate(machine_of, &mut effort).ok()
}

struct Pool<'a> {
    classes: &'a Classes,
    objective: Objective,
    /// With their costs.
    columns: Vec<(Column, IBig)>,
    basis: Basis,
}

impl<'a> Pool<'a> {
    /// The machines are idle, and no job is covered yet.
    fn new(classes: &'a Classes) -> Self {
        let idle = (0..classes.machines()).map(|machine| (classes.column(machine, Vec::new()), IBig::ZERO));
        let mut basis = Basis::identity(vec![(IBig::ONE, IBig::ZERO); classes.rows()]);
        basis.variables[classes.jobs..].iter_mut().zip(0..).for_each(|(variable, idle)| *variable = idle);
        Self { classes, objective: Objective::cost(classes), columns: idle.collect(), basis }
    }

    fn add(&mut self, machine: usize, jobs: Vec<u16>) {
        let cost = self.objective.exact.of((machine, &jobs));
        self.columns.push((self.classes.column(machine, jobs), cost));
    }

    fn reduced(&self, index: usize, prices: &Fractions) -> IBig {
        let (column, cost) = &self.columns[index];
        cost * &prices.denominator
            - column.iter().map(|&row| &prices.numerators[usize::from(row)]).sum::<IBig>()
    }

    fn enter(&mut self, index: usize, position: Option<usize>, effort: &mut Effort) -> Result<()> {
        let entries: Vec<_> = self.columns[index].0.iter().map(|&row| (usize::from(row), 1)).collect();
        let reduced = self.reduced(index, &self.basis.prices());
        self.basis.enter((index, &entries, &reduced), position, effort)
    }

    /// The prices of the cheapest mix of the pool.
    fn solve(&mut self, effort: &mut Effort) -> Result<Fractions> {
        loop {
            let prices = self.basis.prices();
            match (0..self.columns.len()).map(|index| (self.reduced(index, &prices), index)).min() {
                Some((reduced, index)) if reduced < IBig::ZERO => self.enter(index, None, effort)?,
                _ => return Ok(prices),
            }
        }
    }

    fn generate(mut self, machine_of: &[usize], effort: &mut Effort) -> Result<Run> {
        let classes = self.classes;
        for (job, &machine) in machine_of.iter().enumerate() {
            self.add(machine, (0..=job as u16).filter(|&j| machine_of[usize::from(j)] == machine).collect());
            self.enter(self.columns.len() - 1, Some(job), effort)?;
        }
        let (mut rounds, mut knapsack) = (Vec::new(), Knapsack::new());
        while rounds.last().is_none_or(|round: &Round| round.lower < round.upper) {
            let (prices, pool) = (self.solve(effort)?, self.columns.len());
            let mut lower: IBig = prices.numerators[..classes.jobs].iter().sum();
            for machine in 0..classes.machines() {
                let (scaled, in_pool) = (
                    (&prices.numerators[..], &prices.denominator),
                    -&prices.numerators[classes.jobs + machine],
                );
                lower -= self.objective.exact.best_surplus(
                    classes,
                    machine,
                    scaled,
                    in_pool,
                    &mut knapsack,
                    effort,
                )?;
                knapsack.sets().take(1).for_each(|jobs| self.add(machine, jobs));
            }
            let (weights, unit) = (self.basis.weights().numerators, &prices.denominator * &classes.cost_unit);
            let used = self.basis.variables.iter().zip(weights).filter(|(_, weight)| !weight.is_zero());
            let (used, upper) = (used.map(|(&index, _)| index).collect(), prices.numerators.iter().sum());
            rounds.push(Round { pool, used, upper: quotient(upper, &unit), lower: quotient(lower, &unit) });
        }
        let set = |(column, _): &(Column, _)| {
            let (machine, jobs) = classes.split(column);
            (machine, jobs.iter().map(|&job| usize::from(job)).collect())
        };
        Ok(Run { pool: self.columns.iter().map(set).collect(), rounds })
    }
}
