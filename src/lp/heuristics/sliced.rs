//! Relaxations in which jobs may be sliced: the least (1 − θ/2)·c + (θ/2)·Σ ratio·load² over fractional
//! assignments x, where c = Σ ratio·x·size². Skutella's bound takes the best θ in (0, 1). With θ = 1, the
//! prices are a first guess for the Configuration-LP.
//!
//! The dual has only a price y for each machine's load, and θ:
//!
//! maximise Σ_jobs min_machines ((1 − θ/2)·ratio·size² + y·size) − Σ_machines y²/(2θ·ratio).
//!
//! A logarithmic barrier of weight μ smooths each minimum and gives an assignment. Newton's method
//! follows the maximum as μ falls, until the assignment's value meets the dual's.

use crate::{Exact, Instance};

/// The relative gap at which to stop.
const GAP: f64 = 1e-8;
/// μ falls tenfold a round. By the last, it is lost in rounding errors.
const ROUNDS: usize = 16;
const NEWTON_STEPS: usize = 80;
/// With θ = 1, for a guess.
const GUESSING_STEPS: usize = 20;
/// Past the cap, the price of load rises this many times as fast.
const STEEPNESS: f64 = 1e4;

#[derive(Clone, Copy, PartialEq)]
pub enum Theta {
    Best,
    One,
}

pub struct Sliced {
    pub value: f64,
    /// An assignment of that value, by machine and then job.
    pub x: Vec<Vec<f64>>,
    /// What each job adds to the value.
    pub prices: Vec<f64>,
}

/// Only with θ = 1 does a makespan cap count, and then load past it is dear, not forbidden.
pub fn solve(instance: &Instance, theta: Theta) -> Sliced {
    let dual = Dual::new(instance, theta);
    let machines = dual.ratios.len();
    let total: f64 = dual.jobs.iter().map(|places| places[0].size).sum();
    let mut point = match theta {
        Theta::Best => [vec![0.0; machines], vec![0.5]].concat(),
        Theta::One => dual.ratios.iter().map(|ratio| ratio * total.min(dual.cap)).chain([1.0]).collect(),
    };
    let least = |places: &Vec<Place>| places.iter().map(|place| place.alone).fold(f64::INFINITY, f64::min);
    let mut mu: f64 = dual.jobs.iter().map(least).sum();
    let (mut lower, mut upper, mut shares, mut prices) = (f64::MIN, f64::INFINITY, Vec::new(), Vec::new());
    for _ in 0..ROUNDS {
        let reached = dual.maximise(&mut point, mu);
        if reached.bound > lower {
            (lower, prices) = (reached.bound, reached.prices);
        }
        // With θ = 1 the assignment's own value is no guide, since it slices the jobs that the prices keep whole.
        let value =
            if dual.free { dual.value_of(&reached.shares) } else { lower + mu * dual.jobs.len() as f64 };
        if value < upper || !dual.free {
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
    Sliced { value: lower.max(0.0), x, prices }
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
    /// θ is to be chosen too.
    free: bool,
    /// Infinite unless θ = 1.
    cap: f64,
}

struct Evaluation {
    /// The dual's own value, a lower bound.
    bound: f64,
    /// With the barrier.
    smooth: f64,
    /// By job, then place.
    shares: Vec<Vec<f64>>,
    prices: Vec<f64>,
}

impl Dual {
    fn new(instance: &Instance, theta: Theta) -> Self {
        let ratios: Vec<f64> = instance.machines.iter().map(|machine| machine.smith_ratio.to_f64()).collect();
        let cap = instance.cap.as_ref().filter(|_| theta == Theta::One).map_or(f64::INFINITY, Exact::to_f64);
        let jobs = instance.jobs.iter().map(|job| {
            let sizes =
                job.sizes.iter().enumerate().filter_map(|(i, size)| Some((i, size.as_ref()?.to_f64())));
            let most = sizes.clone().map(|(_, size)| size).fold(f64::INFINITY, f64::min).max(cap);
            sizes
                .filter(|&(_, size)| size <= most)
                .map(|(machine, size)| Place { machine, size, alone: ratios[machine] * size * size })
                .collect()
        });
        Self { jobs: jobs.collect(), ratios, free: theta == Theta::Best, cap }
    }

    /// How much a job counts toward its machine's load. With θ = 1, one that is larger than the load has the
    /// machine to itself, and counts only as that load.
    fn weight(&self, place: &Place, point: &[f64]) -> f64 {
        if self.free { place.size } else { place.size.min(point[place.machine] / self.ratios[place.machine]) }
    }

    /// How much less load a machine takes at the price `y` than it would with no cap.
    fn shed(&self, ratio: f64, y: f64) -> f64 {
        (y / ratio - self.cap).max(0.0) * (1.0 - 1.0 / STEEPNESS)
    }

    fn allows(&self, point: &[f64]) -> bool {
        let theta = point[self.ratios.len()];
        if self.free { theta > 0.0 && theta < 1.0 } else { point.iter().all(|&y| y > 0.0) }
    }

    fn maximise(&self, point: &mut Vec<f64>, mu: f64) -> Evaluation {
        let mut here = self.evaluate(point, mu);
        for _ in 0..if self.free { NEWTON_STEPS } else { GUESSING_STEPS } {
            let (mut slope, mut curvature) = self.derivatives(point, &here.shares, mu);
            slope.truncate(self.ratios.len() + usize::from(self.free));
            curvature.truncate(slope.len());
            let mut step = eliminate(curvature, slope.clone());
            step.resize(point.len(), 0.0);
            let rise: f64 = slope.iter().zip(&step).map(|(slope, step)| slope * step).sum();
            // Near the top a full step is safe, and its rise too small to measure.
            let is_near = rise < 0.05 * mu;
            let better =
                std::iter::successors(Some(1.0), |length| Some(length / 2.0)).take(60).find_map(|length| {
                    let next: Vec<f64> =
                        point.iter().zip(&step).map(|(at, step)| at + length * step).collect();
                    let there = self.allows(&next).then(|| self.evaluate(&next, mu))?;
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
        let relief =
            |(&ratio, &y): (&f64, &f64)| ratio * self.shed(ratio, y).powi(2) / (2.0 - 2.0 / STEEPNESS);
        bound += self.ratios.iter().zip(point).map(relief).sum::<f64>();
        let mut barrier = if self.free { (theta * (1.0 - theta)).ln() } else { 0.0 };
        let (mut shares, mut prices) = (Vec::new(), Vec::new());
        for places in &self.jobs {
            let offer = |place: &Place| {
                let (y, excess) = (point[place.machine], place.size - self.weight(place, point));
                (1.0 - theta / 2.0) * place.alone
                    + y * place.size
                    + self.ratios[place.machine] * excess * excess / 2.0
            };
            let least = places.iter().map(offer).fold(f64::INFINITY, f64::min);
            let excess: Vec<f64> = places.iter().map(|place| (offer(place) - least) / mu).collect();
            let level = level(&excess);
            bound += least;
            prices.push(least);
            barrier += excess.iter().map(|excess| (excess + level).ln()).sum::<f64>() - level;
            shares.push(excess.iter().map(|excess| 1.0 / (excess + level)).collect());
        }
        Evaluation { bound, smooth: bound + mu * barrier, shares, prices }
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
            let shed = self.shed(*ratio, point[machine]);
            let load = point[machine] / (theta * ratio) - shed;
            slope[machine] -= load;
            slope[last] += ratio * load * load / 2.0;
            let steepness = if shed > 0.0 { STEEPNESS } else { 1.0 };
            bend(1.0 / (theta * ratio * steepness), &[(machine, 1.0), (last, -ratio * load)]);
        }
        for (places, shares) in self.jobs.iter().zip(shares) {
            let spread = mu * shares.iter().map(|x| x * x).sum::<f64>();
            for (k, (a, x)) in places.iter().zip(shares).enumerate() {
                slope[a.machine] += x * self.weight(a, point);
                slope[last] -= x * a.alone / 2.0;
                // A sum over pairs of places, because the shorter formula cancels badly as μ falls.
                for (b, other) in places[..k].iter().zip(shares) {
                    let direction = [
                        (a.machine, self.weight(a, point)),
                        (b.machine, -self.weight(b, point)),
                        (last, (b.alone - a.alone) / 2.0),
                    ];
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
fn eliminate(mut matrix: Vec<Vec<f64>>, mut right: Vec<f64>) -> Vec<f64> {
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
