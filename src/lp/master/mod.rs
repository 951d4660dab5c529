//! Column generation: the LP over the configurations found so far, and the search for more.
//!
//! Left alone, the prices of so degenerate an LP swing wildly. So each job's price is held in a box:
//! a *shortfall* variable covers the job at the box's ceiling, and an *excess* variable sells cover
//! at its floor. A solution that uses neither solves the real LP; otherwise the box moves and grows.

pub mod point;
pub mod recovery;

use dashu_int::IBig;

use crate::Result;
use crate::lp::effort::Effort;
use crate::lp::model::classes::{Classes, Column};
use crate::lp::model::objective::Objective;
use crate::lp::numerics::simplex::Simplex;
use crate::lp::numerics::vector::dot;
use crate::lp::pricing::approximate::{Ceiling, Search};
use crate::lp::pricing::knapsack::Knapsack;

// These were chosen together, by the effort that they need on seeded instances of six kinds.
/// A first box reaches this share of its price…
const BOX_SHARE: f64 = 0.005;
/// …and this many times the doubt in the guess.
const BOX_DOUBTS: f64 = 8.0;
/// How far toward the best prices so far the search for columns is drawn.
const SMOOTHING: f64 = 0.3;
/// The same with a slack, when the bound counts for more than the last columns.
const ROUGH_SMOOTHING: f64 = 0.8;
/// While the gap is wide, pricing may give away this share of it.
const LOOSENESS: f64 = 0.5;
/// A gap counts as at most this share of the bound, and a greater tolerance saves no time.
pub const WIDEST_GAP: f64 = 0.01;
/// The most columns that a machine adds in a round.
pub const COLUMNS_A_ROUND: usize = 2;

pub struct Master<'a> {
    pub classes: &'a Classes,
    pub objective: Objective,
    /// Its variables: each job's shortfall, each machine idle, each job's excess, then configurations.
    pub simplex: Simplex,
    /// The box round each job's price, in whole numbers so that it is exact too.
    boxes: Vec<[f64; 2]>,
    /// The prices with the best lower bound so far.
    pub centre: Vec<f64>,
    pub bound: f64,
    /// With it, pricing may overstate the machines' best surpluses by this much in all.
    pub slack: Option<f64>,
    /// For each class of machines at the centre, if there is a slack.
    pub ceilings: Vec<Ceiling>,
    knapsack: Knapsack<f64>,
}

impl<'a> Master<'a> {
    pub fn new(classes: &'a Classes, objective: Objective, boxes: Vec<[f64; 2]>) -> Self {
        let simplex = first_basis(classes);
        let centre = boxes.iter().map(|[floor, ceiling]| (floor + ceiling) / 2.0).collect();
        Self {
            classes,
            objective,
            simplex,
            boxes,
            centre,
            bound: f64::MIN,
            slack: None,
            ceilings: Vec::new(),
            knapsack: Knapsack::new(),
        }
    }

    /// Starts with a narrow box round each guess.
    pub fn near(classes: &'a Classes, objective: Objective, prices: &[f64], doubt: f64) -> Self {
        let boxes = prices.iter().map(|&price| around(price, BOX_SHARE * price + BOX_DOUBTS * doubt));
        Self::new(classes, objective, boxes.collect())
    }

    /// Starts with boxes that reach this share of each guess, or the usual one if that is more.
    pub fn within(classes: &'a Classes, objective: Objective, prices: &[f64], share: f64) -> Self {
        Self::new(
            classes,
            objective,
            prices.iter().map(|&price| around(price, share.max(BOX_SHARE) * price)).collect(),
        )
    }

    /// Starts the simplex afresh, with the columns and the prices that it has found.
    pub fn restart(&mut self) {
        let columns: Vec<Column> = self.configurations().cloned().collect();
        self.simplex = first_basis(self.classes);
        self.offer_all(columns.iter());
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

    pub fn offer_all<'c>(&mut self, columns: impl Iterator<Item = &'c Column>) {
        for column in columns {
            self.offer(column.clone());
        }
    }

    pub fn trim(&mut self) {
        self.simplex.trim(self.first_configuration(), 20 + self.classes.rows() / 2);
    }

    /// The floating-point solution, without what the boxes add to it or take from it.
    pub fn rough_solution(&self) -> Vec<(&Column, f64)> {
        let weighted = self.simplex.basis.iter().zip(&self.simplex.weights);
        let used =
            weighted.filter(|&(&variable, &weight)| weight > 0.0 && self.boxed_job(variable).is_none());
        used.map(|(&variable, &weight)| (&self.simplex.variables[variable].column, weight)).collect()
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

    /// Tells the simplex of a change to the objective or the boxes.
    pub fn set_costs(&mut self) {
        for variable in 0..self.simplex.variables.len() {
            let split = || self.classes.split(&self.simplex.variables[variable].column);
            let cost = self.box_cost(variable).unwrap_or_else(|| self.objective.float.of(split()));
            self.simplex.variables[variable].cost = cost;
        }
    }

    /// Generates columns until floating point sees no better one, or `enough` says so.
    pub fn generate(&mut self, enough: &dyn Fn(&Self) -> bool, effort: &mut Effort) -> Result<()> {
        self.set_costs();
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
            let smoothing = if self.slack.is_some() { ROUGH_SMOOTHING } else { SMOOTHING };
            if !self.price(smoothing, effort)? && optimal && !self.price(0.0, effort)? {
                return Ok(());
            }
        }
    }

    /// Looks for columns at prices drawn toward the centre; tells whether any improves the basis.
    fn price(&mut self, smoothing: f64, effort: &mut Effort) -> Result<bool> {
        let blend = |(centre, price): (&f64, &f64)| price + smoothing * (centre - price);
        self.price_at(self.centre.iter().zip(&self.simplex.prices).map(blend).collect(), effort)
    }

    /// Looks for columns at these prices, which become the centre if they have the best bound.
    pub fn price_at(&mut self, prices: Vec<f64>, effort: &mut Effort) -> Result<bool> {
        let classes = self.classes;
        let mut bound = dot(&prices, &self.simplex.demands[..classes.jobs]);
        let tolerance = self.simplex.tolerance();
        let slack = self.machine_slack();
        let known = if slack.is_some() { self.known_surplus(&prices) } else { Vec::new() };
        let (mut found, mut ceilings) = (false, Vec::new());
        for machine in 0..classes.machines() {
            let (objective, knapsack) = (&self.objective, &mut self.knapsack);
            let ratio = objective.float.stock(classes, machine, (&prices, &1.0), knapsack);
            let (surplus, sets): (_, Vec<_>) = match slack {
                None => (
                    knapsack.solve(&ratio, objective.float.cap.as_ref(), 0.0, effort)?,
                    knapsack.sets().take(COLUMNS_A_ROUND).collect(),
                ),
                Some(slack) => {
                    let mut search =
                        Search::new(knapsack, (ratio, objective.float.cap), known[machine], slack);
                    ceilings.push(search.ceiling(effort)?);
                    (ceilings[machine].surplus, search.sets)
                }
            };
            bound -= surplus * self.simplex.demands[classes.jobs + machine];
            for column in sets.into_iter().map(|jobs| classes.column(machine, jobs)) {
                let price: f64 = column.iter().map(|&row| self.simplex.prices[usize::from(row)]).sum();
                let reduced = self.objective.float.of(classes.split(&column)) - price;
                found |= reduced < -2.0 * tolerance && self.offer(column);
            }
        }
        if bound > self.bound {
            (self.bound, self.centre, self.ceilings) = (bound, prices, ceilings);
        }
        // The gap closes about geometrically, from a tenth to a millionth.
        let gap = (1.0 - self.bound / self.simplex.value()).abs();
        effort.reach(((-gap.log10() - 1.0) / 6.0).clamp(0.0, 0.9));
        Ok(found)
    }

    /// One machine's part of the slack. Once the simplex has a value, a wide gap allows more.
    fn machine_slack(&self) -> Option<f64> {
        let least = self.slack?;
        let gap = (self.simplex.value() - self.bound).min(self.bound.abs() * WIDEST_GAP);
        let machines: f64 = self.simplex.demands[self.classes.jobs..].iter().sum();
        Some(if self.simplex.pivots == 0 { least } else { least.max(LOOSENESS * gap) } / machines)
    }

    /// The best surplus of each class of machines among the columns at hand.
    fn known_surplus(&self, prices: &[f64]) -> Vec<f64> {
        let mut best = vec![0.0; self.classes.machines()];
        for variable in &self.simplex.variables[self.first_configuration()..] {
            let (machine, jobs) = self.classes.split(&variable.column);
            let surplus = jobs.iter().map(|&job| prices[usize::from(job)]).sum::<f64>() - variable.cost;
            best[machine] = surplus.max(best[machine]);
        }
        best
    }
}

fn first_basis(classes: &Classes) -> Simplex {
    let mut simplex =
        Simplex::new((0..classes.rows()).map(|row| classes.demands.get(row).to_f64()).collect());
    (0..classes.jobs).for_each(|job| simplex.add(vec![job as u16], true, 0.0));
    simplex
}

fn around(price: f64, reach: f64) -> [f64; 2] {
    // Wide enough to stay a box when the price is too large for floating point to count in ones.
    let reach = reach.max(price.abs() * 1e-6).ceil().max(1.0);
    [price.round() - reach, price.round() + reach]
}
