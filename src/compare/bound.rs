//! A lower bound on the cost of finishing a partial schedule.
//!
//! For any prices, the jobs that are left cost at least their prices, less what each machine could
//! gain by taking its favourite set of them on top of its load. That gain is a convex, falling
//! function of the load, so chords between samples of it never understate it.

use super::scaled::Scaled;

/// Samples in all the tables together: 8 MB.
const SAMPLES: usize = 1 << 20;
const MOST_SAMPLES_A_TABLE: usize = 1024;

pub struct Bound {
    /// By depth: the prices of the jobs from there on.
    prices_left: Vec<f64>,
    machines: Vec<Gains>,
    /// The size of the numbers involved, which their rounding errors are relative to.
    pub magnitude: f64,
}

struct Gains {
    samples_per_load: f64,
    tables: Vec<Vec<f64>>,
    /// By depth. Jobs that cannot run here leave the table as it was.
    table_at: Vec<usize>,
}

impl Bound {
    /// Jobs are placed in `order`; `prices` are by job.
    pub fn new(scaled: &Scaled, order: &[usize], prices: &[f64]) -> Self {
        let mut prices_left = vec![0.0; order.len() + 1];
        for (depth, &job) in order.iter().enumerate().rev() {
            prices_left[depth] = prices_left[depth + 1] + prices[job];
        }
        let pairs: usize = scaled.places.iter().map(Vec::len).sum();
        let samples = (SAMPLES / pairs).min(MOST_SAMPLES_A_TABLE) as f64;
        let machines = (0..scaled.ratios.len()).map(|i| Gains::new(scaled, i, order, prices, samples));
        Self { prices_left, machines: machines.collect(), magnitude: prices.iter().map(|u| u.abs()).sum() }
    }

    /// The least that the jobs from `depth` on can add to machines with these loads.
    pub fn rest(&self, depth: usize, loads: &[f64]) -> f64 {
        let gains = loads.iter().enumerate().map(|(machine, &load)| self.gain(machine, depth, load));
        self.prices_left[depth] - gains.sum::<f64>()
    }

    pub fn gain(&self, machine: usize, depth: usize, load: f64) -> f64 {
        let gains = &self.machines[machine];
        between(&gains.tables[gains.table_at[depth]], load * gains.samples_per_load)
    }
}

impl Gains {
    fn new(scaled: &Scaled, machine: usize, order: &[usize], prices: &[f64], samples: f64) -> Self {
        let offers = order.iter().map(|&job| Some((prices[job], scaled.size(machine, job)?)));
        // Past this load no job is worth its price here.
        let reach = (offers.clone().flatten())
            .map(|(price, size)| price / (scaled.ratios[machine] * size) - size)
            .fold(f64::EPSILON, f64::max);
        let step = if scaled.whole { (reach / samples).ceil() } else { reach / samples };

        let mut tables = vec![vec![0.0; (reach / step) as usize + 2]];
        let mut table_at = vec![0; order.len() + 1];
        for (depth, offer) in offers.enumerate().rev() {
            if let Some((price, size)) = offer {
                let without = &tables[tables.len() - 1];
                let best = without.iter().enumerate().map(|(sample, &skipped)| {
                    let load = sample as f64 * step;
                    let later = between(without, (load + size) / step);
                    skipped.max(price - scaled.added(machine, load, size) + later)
                });
                tables.push(best.collect());
            }
            table_at[depth] = tables.len() - 1;
        }
        Self { samples_per_load: 1.0 / step, tables, table_at }
    }
}

/// Interpolates the samples, and holds the last one beyond them.
fn between(samples: &[f64], position: f64) -> f64 {
    let left = position as usize;
    match samples.get(left..).unwrap_or_default() {
        [here, next, ..] => here + (next - here) * (position - left as f64),
        _ => samples[samples.len() - 1],
    }
}
