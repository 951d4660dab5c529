//! Skutella's convex bound: the least max(c, (c + Σ ratio·load²)/2) over fractional assignments x,
//! where c = Σ ratio·x·size².
//!
//! Its dual has only a price y for each machine's load and a weight θ in (0, 1) between the two terms:
//!
//! maximise Σ_jobs min_machines ((1 − θ/2)·ratio·size² + y·size) − Σ_machines y²/(2θ·ratio).
//!
//! A logarithmic barrier of weight μ smooths each minimum and gives an assignment. Newton's method
//! follows the maximum as μ falls, until the assignment's value meets the dual's.

use crate::Instance;

/// The relative gap at which to stop; a hundredth of what is promised.
const GAP: f64 = 1e-8;
/// μ falls tenfold a round. By the last, it is lost in rounding errors.
const ROUNDS: usize = 16;
const NEWTON_STEPS: usize = 80;

#[derive(Clone, Debug, PartialEq)]
pub struct Convex {
    /// Within 1e-6 of the bound, relatively.
    pub value: f64,
    /// An assignment of that value, by machine and then job.
    pub x: Vec<Vec<f64>>,
}

/// Ignores a makespan cap.
pub fn convex(instance: &Instance) -> Convex {
    let dual = Dual::new(instance);
    let machines = dual.ratios.len();
    let mut point = [vec![0.0; machines], vec![0.5]].concat();
    let least = |places: &Vec<Place>| places.iter().map(|place| place.alone).fold(f64::INFINITY, f64::min);
    let mut mu: f64 = dual.jobs.iter().map(least).sum();
    let (mut lower, mut upper, mut shares) = (0.0, f64::INFINITY, Vec::new());
    for _ in 0..ROUNDS {
        let reached = dual.maximise(&mut point, mu);
        lower = reached.bound.max(lower);
        let value = dual.value_of(&reached.shares);
        if value < upper {
            (upper, shares) = (value, reached.shares);
        }
        if upper - lower <= GAP * lower {
            break;
        }
        mu /= 10.0;
    }
    let mut x = vec![vec![0.0; dual.jobs.len()]; machines];
    for (job, (places, shares)) in dual.jobs.iter().zip(&shares).enumerate() {
        places.iter().zip(shares).for_each(|(place, &share)| x[place.machine][job] = share);
    }
    Convex { value: lower, x }
}

struct Place {
    machine: usize,
    size: f64,
    /// ratio · size².
    alone: f64,
}

/// A point is the machines' prices followed by θ.
struct Dual {
    jobs: Vec<Vec<Place>>,
    ratios: Vec<f64>,
}

struct Evaluation {
    /// The dual's own value, a lower bound.
    bound: f64,
    /// With the barrier.
    smooth: f64,
    /// By job, then place.
    shares: Vec<Vec<f64>>,
}

impl Dual {
    fn new(instance: &Instance) -> Self {
        let ratios: Vec<f64> = instance.machines.iter().map(|machine| machine.smith_ratio.to_f64()).collect();
        let jobs = instance.jobs.iter().map(|job| {
            let sizes =
                job.sizes.iter().enumerate().filter_map(|(i, size)| Some((i, size.as_ref()?.to_f64())));
            sizes
                .map(|(machine, size)| Place { machine, size, alone: ratios[machine] * size * size })
                .collect()
        });
        Self { jobs: jobs.collect(), ratios }
    }

    fn maximise(&self, point: &mut Vec<f64>, mu: f64) -> Evaluation {
        let mut here = self.evaluate(point, mu);
        for _ in 0..NEWTON_STEPS {
            let (slope, curvature) = self.derivatives(point, &here.shares, mu);
            let step = solve(curvature, slope.clone());
            let rise: f64 = slope.iter().zip(&step).map(|(slope, step)| slope * step).sum();
            // Near the top a full step is safe, and its rise too small to measure.
            let is_near = rise < 0.05 * mu;
            let better =
                std::iter::successors(Some(1.0), |length| Some(length / 2.0)).take(60).find_map(|length| {
                    let next: Vec<f64> =
                        point.iter().zip(&step).map(|(at, step)| at + length * step).collect();
                    let theta = next[self.ratios.len()];
                    let there = (theta > 0.0 && theta < 1.0).then(|| self.evaluate(&next, mu))?;
                    (is_near || there.smooth >= here.smooth + 0.1 * length * rise).then_some((next, there))
                });
            let Some(better) = better else { break };
            (*point, here) = better;
            if rise < 1e-8 * mu {
                break;
            }
        }
        here
    }

    fn evaluate(&self, point: &[f64], mu: f64) -> Evaluation {
        let theta = point[self.ratios.len()];
        let mut bound =
            -self.ratios.iter().zip(point).map(|(ratio, y)| y * y / (2.0 * theta * ratio)).sum::<f64>();
        let mut barrier = (theta * (1.0 - theta)).ln();
        let mut shares = Vec::new();
        for places in &self.jobs {
            let offer = |place: &Place| (1.0 - theta / 2.0) * place.alone + point[place.machine] * place.size;
            let least = places.iter().map(offer).fold(f64::INFINITY, f64::min);
            let excess: Vec<f64> = places.iter().map(|place| (offer(place) - least) / mu).collect();
            let level = level(&excess);
            bound += least;
            barrier += excess.iter().map(|excess| (excess + level).ln()).sum::<f64>() - level;
            shares.push(excess.iter().map(|excess| 1.0 / (excess + level)).collect());
        }
        Evaluation { bound, smooth: bound + mu * barrier, shares }
    }

    /// The gradient, and the Hessian negated.
    fn derivatives(&self, point: &[f64], shares: &[Vec<f64>], mu: f64) -> (Vec<f64>, Vec<Vec<f64>>) {
        let last = self.ratios.len();
        let theta = point[last];
        let (mut slope, mut curvature) = (vec![0.0; last + 1], vec![vec![0.0; last + 1]; last + 1]);
        slope[last] = mu / theta - mu / (1.0 - theta);
        curvature[last][last] = mu / theta.powi(2) + mu / (1.0 - theta).powi(2);
        let mut bend = |weight: f64, direction: &[(usize, f64)]| {
            for &(row, a) in direction {
                direction.iter().for_each(|&(column, b)| curvature[row][column] += weight * a * b);
            }
        };
        for (machine, ratio) in self.ratios.iter().enumerate() {
            let load = point[machine] / (theta * ratio);
            slope[machine] -= load;
            slope[last] += ratio * load * load / 2.0;
            bend(1.0 / (theta * ratio), &[(machine, 1.0), (last, -ratio * load)]);
        }
        for (places, shares) in self.jobs.iter().zip(shares) {
            let spread = mu * shares.iter().map(|x| x * x).sum::<f64>();
            for (k, (a, x)) in places.iter().zip(shares).enumerate() {
                slope[a.machine] += x * a.size;
                slope[last] -= x * a.alone / 2.0;
                // A sum over pairs of places, because the shorter formula cancels badly as μ falls.
                for (b, other) in places[..k].iter().zip(shares) {
                    let direction =
                        [(a.machine, a.size), (b.machine, -b.size), (last, (b.alone - a.alone) / 2.0)];
                    bend((x * other).powi(2) / spread, &direction);
                }
            }
        }
        (slope, curvature)
    }

    fn value_of(&self, shares: &[Vec<f64>]) -> f64 {
        let (mut c, mut loads) = (0.0, vec![0.0; self.ratios.len()]);
        for (place, x) in self.jobs.iter().flatten().zip(shares.iter().flatten()) {
            c += x * place.alone;
            loads[place.machine] += x * place.size;
        }
        let squares: f64 = loads.iter().zip(&self.ratios).map(|(load, ratio)| ratio * load * load).sum();
        c.max((c + squares) / 2.0)
    }
}

/// The level at which the shares 1/(excess + level) add up to 1. The least excess is 0.
fn level(excess: &[f64]) -> f64 {
    let mut level = 1.0;
    loop {
        let shares = excess.iter().map(|excess| 1.0 / (excess + level));
        let (sum, squares) = shares.fold((0.0, 0.0), |(sum, squares), x| (sum + x, squares + x * x));
        // Newton's method on 1/sum, which is concave, so it rises to the root without passing it.
        let rise = (sum - 1.0) * sum / squares;
        if rise.is_nan() || rise < 1e-13 {
            return level;
        }
        level += rise;
    }
}

/// Solves a positive definite system by elimination.
fn solve(mut matrix: Vec<Vec<f64>>, mut right: Vec<f64>) -> Vec<f64> {
    let floors: Vec<f64> = matrix.iter().enumerate().map(|(k, row)| row[k] * 1e-15).collect();
    for k in 0..right.len() {
        // Rounding must not turn a pivot negative.
        matrix[k][k] = matrix[k][k].max(floors[k]);
        let (above, below) = matrix.split_at_mut(k + 1);
        for (offset, row) in below.iter_mut().enumerate() {
            let factor = row[k] / above[k][k];
            row.iter_mut().zip(&above[k]).for_each(|(entry, pivot)| *entry -= factor * pivot);
            right[k + 1 + offset] -= factor * right[k];
        }
    }
    for k in (0..right.len()).rev() {
        let known: f64 = (k + 1..right.len()).map(|column| matrix[k][column] * right[column]).sum();
        right[k] = (right[k] - known) / matrix[k][k];
    }
    right
}
