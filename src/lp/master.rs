//! Column generation: the LP over the configurations found so far, and the search for more.
//!
//! Left alone, the prices of so degenerate an LP swing wildly. So each job's price is held in a box:
//! a *shortfall* variable covers the job at the box's ceiling, and an *excess* variable sells cover
//! at its floor. A solution that uses neither solves the real LP; otherwise the box moves and grows.

use dashu_int::IBig;

use super::classes::{Classes, Column};
use super::effort::Effort;
use super::knapsack::Knapsack;
use super::objective::Objective;
use super::simplex::Simplex;
use super::vector::dot;
use crate::Result;

// These were chosen together, by the effort that they need on seeded instances of six kinds.
/// A first box reaches this share of its price…
const BOX_SHARE: f64 = 0.005;
/// …and this many times the doubt in the guess.
const BOX_DOUBTS: f64 = 8.0;
/// How far toward the best prices so far the search for columns is drawn.
const SMOOTHING: f64 = 0.3;
/// The most columns that a machine adds in a round.
const COLUMNS_A_ROUND: usize = 2;

pub struct Master<'a> {
    pub classes: &'a Classes,
    pub objective: Objective,
    /// Its variables: each job's shortfall, each machine idle, each job's excess, then configurations.
    pub simplex: Simplex,
    /// The box round each job's price, in whole numbers so that it is exact too.
    boxes: Vec<[f64; 2]>,
    /// The prices with the best lower bound so far.
    centre: Vec<f64>,
    bound: f64,
    knapsack: Knapsack<f64>,
}

impl<'a> Master<'a> {
    pub fn new(classes: &'a Classes, objective: Objective, boxes: Vec<[f64; 2]>) -> Self {
        let mut simplex =
            Simplex::new((0..classes.rows()).map(|row| classes.demands.get(row).to_f64()).collect());
        (0..classes.jobs).for_each(|job| simplex.add(vec![job as u16], true, 0.0));
        let centre = boxes.iter().map(|[floor, ceiling]| (floor + ceiling) / 2.0).collect();
        Self { classes, objective, simplex, boxes, centre, bound: f64::MIN, knapsack: Knapsack::new() }
    }

    /// Starts with a narrow box round each guess.
    pub fn near(classes: &'a Classes, objective: Objective, prices: &[f64], doubt: f64) -> Self {
        let boxes = prices.iter().map(|&price| around(price, BOX_SHARE * price + BOX_DOUBTS * doubt));
        Self::new(classes, objective, boxes.collect())
    }

    pub fn set_objective(&mut self, objective: Objective) {
        self.objective = objective;
        self.centre = self.simplex.prices[..self.classes.jobs].to_vec();
        self.bound = f64::MIN;
    }

    fn first_configuration(&self) -> usize {
        self.classes.rows() + self.classes.jobs
    }

    /// The job whose box this variable is a side of.
    pub fn boxed_job(&self, variable: usize) -> Option<usize> {
        let row = usize::from(self.simplex.variables[variable].column[0]);
        (variable < self.first_configuration() && row < self.classes.jobs).then_some(row)
    }

    fn box_cost(&self, variable: usize) -> Option<f64> {
        let [floor, ceiling] = self.boxes[self.boxed_job(variable)?];
        Some(if self.simplex.variables[variable].negated { -floor } else { ceiling })
    }

    pub fn exact_cost(&self, variable: usize) -> IBig {
        match self.box_cost(variable) {
            Some(cost) => self.objective.exactly(cost),
            None => self.objective.exact.of(self.classes.split(&self.simplex.variables[variable].column)),
        }
    }

    pub fn configurations(&self) -> impl Iterator<Item = &Column> {
        self.simplex.variables[self.first_configuration()..].iter().map(|variable| &variable.column)
    }

    /// Adds a configuration, unless it passes the cap, which floating point cannot be trusted to tell.
    pub fn offer(&mut self, column: Column) -> bool {
        let fits = self.objective.exact.cap.as_ref().is_none_or(|cap| self.classes.load(&column) <= *cap);
        if fits {
            let cost = self.objective.float.of(self.classes.split(&column));
            self.simplex.add(column, false, cost);
        }
        fits
    }

    pub fn trim(&mut self) {
        self.simplex.trim(self.first_configuration(), 20 + self.classes.rows() / 2);
    }

    /// The jobs that the floating-point solution covers too little or too much.
    pub fn strained(&self) -> Vec<usize> {
        self.simplex.support().filter_map(|variable| self.boxed_job(variable)).collect()
    }

    /// Centres the boxes on `prices`, and widens those of the strained jobs.
    pub fn move_boxes(&mut self, prices: &[f64], strained: &[usize]) {
        for (job, sides) in self.boxes.iter_mut().enumerate() {
            let growth = if strained.contains(&job) { 2.0 } else { 1.0 };
            *sides = around(prices[job], (sides[1] - sides[0]) / 2.0 * growth);
        }
    }

    /// Generates columns until floating point sees no better one, or `enough` says so.
    pub fn generate(&mut self, enough: fn(&Self) -> bool, effort: &mut Effort) -> Result<()> {
        for variable in 0..self.simplex.variables.len() {
            let split = || self.classes.split(&self.simplex.variables[variable].column);
            let cost = self.box_cost(variable).unwrap_or_else(|| self.objective.float.of(split()));
            self.simplex.variables[variable].cost = cost;
        }
        let mut stalled = false;
        loop {
            let pivots = self.simplex.pivots;
            // Fresh columns are worth more than the last pivots among the old ones.
            let optimal = self.simplex.improve(8 + self.classes.rows() / 3, effort)?;
            if self.simplex.broken || enough(self) || (stalled && self.simplex.pivots == pivots) {
                return Ok(());
            }
            stalled = self.simplex.pivots == pivots;
            self.trim();
            if !self.price(SMOOTHING, effort)? && optimal && !self.price(0.0, effort)? {
                return Ok(());
            }
        }
    }

    /// Looks for columns at prices drawn toward the centre; tells whether any improves the basis.
    fn price(&mut self, smoothing: f64, effort: &mut Effort) -> Result<bool> {
        let classes = self.classes;
        let blend = |(centre, price): (&f64, &f64)| price + smoothing * (centre - price);
        let prices: Vec<f64> = self.centre.iter().zip(&self.simplex.prices).map(blend).collect();
        let mut bound = dot(&prices, &self.simplex.demands[..classes.jobs]);
        let tolerance = self.simplex.tolerance();
        let mut found = false;
        for machine in 0..classes.machines() {
            let costs = &self.objective.float;
            let surplus =
                costs.best_surplus(classes, machine, (&prices, &1.0), 0.0, &mut self.knapsack, effort)?;
            bound -= surplus * self.simplex.demands[classes.jobs + machine];
            let sets: Vec<_> = self.knapsack.sets().take(COLUMNS_A_ROUND).collect();
            for column in sets.into_iter().map(|jobs| classes.column(machine, jobs)) {
                let price: f64 = column.iter().map(|&row| self.simplex.prices[usize::from(row)]).sum();
                let reduced = self.objective.float.of(classes.split(&column)) - price;
                found |= reduced < -2.0 * tolerance && self.offer(column);
            }
        }
        if bound > self.bound {
            (self.bound, self.centre) = (bound, prices);
        }
        // The gap closes about geometrically, from a tenth to a millionth.
        let gap = (1.0 - self.bound / self.simplex.value()).abs();
        effort.reach(((-gap.log10() - 1.0) / 6.0).clamp(0.0, 0.9));
        Ok(found)
    }
}

fn around(price: f64, reach: f64) -> [f64; 2] {
    // Wide enough to stay a box when the price is too large for floating point to count in ones.
    let reach = reach.max(price.abs() * 1e-6).ceil().max(1.0);
    [price.round() - reach, price.round() + reach]
}
