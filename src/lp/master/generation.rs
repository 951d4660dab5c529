//! The loop of column generation, in floating point.

use super::Master;
use crate::Result;
use crate::lp::effort::Effort;
use crate::lp::numerics::dot;
use crate::lp::pricing::{self, ApproximatePricer, COLUMNS_PER_ROUND};

/// The weight of the stability centre in the smoothed duals.
const SMOOTHING: f64 = 0.3;
/// Approximate pricing smooths more, because there a good bound matters more than finding the last columns.
const APPROXIMATE_SMOOTHING: f64 = 0.8;
/// While the gap between the master's value and the bound is wide, this share of it serves as the pricing slack.
const GAP_SLACK_SHARE: f64 = 0.5;
/// A relative gap, or a tolerance, that is larger than this is treated as this. More slack saves no time.
pub const MAX_RELATIVE_GAP: f64 = 0.01;

impl Master<'_> {
    /// Generates columns and moves the boxes until none binds, which solves the real LP as far as floating point can.
    pub fn solve_in_floats(&mut self, effort: &mut Effort) -> Result<()> {
        loop {
            self.generate_columns(&|_| false, effort)?;
            let binding = self.binding_boxes();
            if binding.is_empty() || self.simplex.failed {
                return Ok(());
            }
            self.move_boxes(&self.simplex.duals.clone(), &binding);
        }
    }

    /// Generates columns within the present boxes. It stops when pricing finds no improving column, when the simplex
    /// fails or makes no pivot in two rounds, or when `should_stop` says so.
    pub fn generate_columns(
        &mut self,
        should_stop: &dyn Fn(&Self) -> bool,
        effort: &mut Effort,
    ) -> Result<()> {
        self.refresh_costs();
        let mut stalled = false;
        loop {
            let pivots = self.simplex.pivots;
            // The master is not solved to optimality, since new columns gain more than the last pivots on old ones.
            let optimal = self.simplex.optimise(8 + self.classes.rows() / 3, effort)?;
            if self.simplex.failed || should_stop(self) || (stalled && self.simplex.pivots == pivots) {
                return Ok(());
            }
            stalled = self.simplex.pivots == pivots;
            self.drop_unpromising();
            let smoothing = if self.pricing_slack.is_some() { APPROXIMATE_SMOOTHING } else { SMOOTHING };
            // Smoothed duals can miss an improving column (a mis-pricing), so the master's own have the last word.
            if !self.price_smoothed(smoothing, effort)? && optimal && !self.price_smoothed(0.0, effort)? {
                return Ok(());
            }
        }
    }

    /// [`Self::generate_columns`], with a restart if the simplex fails. Returns whether more rounds within the present
    /// boxes are pointless, because `should_stop` holds or neither the bound nor the basis has changed.
    pub fn generate_or_restart(
        &mut self,
        should_stop: &dyn Fn(&Self) -> bool,
        effort: &mut Effort,
    ) -> Result<bool> {
        let before = (self.lower_bound, self.simplex.pivots);
        self.generate_columns(should_stop, effort)?;
        if self.simplex.failed {
            self.restart();
            return Ok(false);
        }
        Ok(before == (self.lower_bound, self.simplex.pivots) || should_stop(self))
    }

    /// Prices at the master's duals, moved toward the centre by the share `smoothing`.
    fn price_smoothed(&mut self, smoothing: f64, effort: &mut Effort) -> Result<bool> {
        let blend = |(centre, dual): (&f64, &f64)| dual + smoothing * (centre - dual);
        self.price_at(self.centre.iter().zip(&self.simplex.duals).map(blend).collect(), effort)
    }

    /// Solves each machine's pricing problem at these job duals. Adds the columns that have a negative reduced cost in
    /// the master, and returns whether there were any. The duals become the centre if their Lagrangian bound, which is
    /// their sum less each machine's best profit, is the best so far.
    pub fn price_at(&mut self, duals: Vec<f64>, effort: &mut Effort) -> Result<bool> {
        let classes = self.classes;
        let mut lower_bound = dot(&duals, &self.simplex.demands[..classes.jobs]);
        let tolerance = self.simplex.cost_tolerance();
        let slack = self.slack_per_machine();
        let known_profits = if slack.is_some() { self.best_generated_profits(&duals) } else { Vec::new() };
        let (mut found, mut pricing_bounds) = (false, Vec::new());
        for machine in 0..classes.machines() {
            let (costs, knapsack) = (&self.objective.float, &mut self.knapsack);
            let ratio = pricing::fill_knapsack(classes, costs, machine, (&duals, &1.0), knapsack);
            let (profit, sets): (_, Vec<_>) = match slack {
                None => (
                    knapsack.solve(&ratio, costs.cap.as_ref(), 0.0, effort)?,
                    knapsack.best_sets().take(COLUMNS_PER_ROUND).collect(),
                ),
                Some(slack) => {
                    let mut pricer =
                        ApproximatePricer::new(knapsack, (ratio, costs.cap), known_profits[machine], slack);
                    pricing_bounds.push(pricer.bound(effort)?);
                    (pricing_bounds[machine].profit, pricer.sets)
                }
            };
            lower_bound -= profit * self.simplex.demands[classes.jobs + machine];
            for column in sets.into_iter().map(|jobs| classes.column(machine, jobs)) {
                let dual_sum: f64 = column.iter().map(|&row| self.simplex.duals[usize::from(row)]).sum();
                let reduced_cost = self.objective.float.column_cost(classes.split(&column)) - dual_sum;
                found |= reduced_cost < -2.0 * tolerance && self.add_column(column);
            }
        }
        if lower_bound > self.lower_bound {
            (self.lower_bound, self.centre, self.pricing_bounds) = (lower_bound, duals, pricing_bounds);
        }
        // The gap closes about geometrically, from a tenth to a millionth, so its logarithm measures progress.
        let gap = (1.0 - self.lower_bound / self.simplex.value()).abs();
        effort.raise_progress(((-gap.log10() - 1.0) / 6.0).clamp(0.0, 0.9));
        Ok(found)
    }

    /// One machine's part of the pricing slack. Once the simplex has pivoted, a wide gap allows more.
    fn slack_per_machine(&self) -> Option<f64> {
        let least = self.pricing_slack?;
        let gap = (self.simplex.value() - self.lower_bound).min(self.lower_bound.abs() * MAX_RELATIVE_GAP);
        let machines: f64 = self.simplex.demands[self.classes.jobs..].iter().sum();
        Some(if self.simplex.pivots == 0 { least } else { least.max(GAP_SLACK_SHARE * gap) } / machines)
    }

    /// The best profit of each class of machines among the columns that the master has.
    fn best_generated_profits(&self, duals: &[f64]) -> Vec<f64> {
        let mut best = vec![0.0; self.classes.machines()];
        for variable in &self.simplex.variables[self.first_generated()..] {
            let (machine, jobs) = self.classes.split(&variable.column);
            let profit = jobs.iter().map(|&job| duals[usize::from(job)]).sum::<f64>() - variable.cost;
            best[machine] = profit.max(best[machine]);
        }
        best
    }
}
