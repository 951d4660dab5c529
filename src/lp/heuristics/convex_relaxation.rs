//! Convex relaxations in which jobs may be split among machines: the least (1 − θ/2)·c + (θ/2)·Σ ratio·load²
//! over fractional assignments x, where c = Σ ratio·x·size². Skutella's bound takes the best θ in (0, 1). With θ = 1,
//! the jobs' duals are a first estimate of those of the Configuration-LP.
//!
//! The Lagrangian dual has few variables, a multiplier y for each machine's load, and θ:
//!
//! maximise Σ_jobs min_machines ((1 − θ/2)·ratio·size² + y·size) − Σ_machines y²/(2θ·ratio).
//!
//! It is solved by a barrier method. A logarithmic barrier of weight μ smooths each minimum and gives an assignment.
//! Damped Newton steps follow the central path as μ falls, until the assignment's value meets the dual's.

use crate::{Exact, Instance};

/// The relative gap at which to stop.
const GAP: f64 = 1e-8;
/// μ falls tenfold a round. By the last round it is smaller than the rounding errors.
const ROUNDS: usize = 16;
/// The most Newton steps for one value of μ.
const NEWTON_STEPS: usize = 80;
/// Fewer steps are taken with θ = 1, since that result is only an estimate.
const ESTIMATE_NEWTON_STEPS: usize = 20;
/// Past the cap, the marginal cost of load rises this many times as fast.
const CAP_STEEPNESS: f64 = 1e4;

#[derive(Clone, Copy, PartialEq)]
pub enum Theta {
    /// The θ that gives the highest bound, which is Skutella's.
    Best,
    /// θ = 1, for an estimate of the Configuration-LP's duals.
    One,
}

pub struct ConvexSolution {
    pub value: f64,
    /// An assignment of that value, by machine and then job.
    pub x: Vec<Vec<f64>>,
    /// The dual of each job's assignment constraint.
    pub duals: Vec<f64>,
}

/// A makespan cap counts only with θ = 1, and even then load past it is penalised, not forbidden.
pub fn solve(instance: &Instance, theta: Theta) -> ConvexSolution {
    let dual = BarrierDual::new(instance, theta);
    let machines = dual.ratios.len();
    let total: f64 = dual.jobs.iter().map(|eligible| eligible[0].size).sum();
    let mut point = match theta {
        Theta::Best => [vec![0.0; machines], vec![0.5]].concat(),
        Theta::One => dual.ratios.iter().map(|ratio| ratio * total.min(dual.cap)).chain([1.0]).collect(),
    };
    let least = |eligible: &Vec<EligibleMachine>| {
        eligible.iter().map(|on| on.solo_cost).fold(f64::INFINITY, f64::min)
    };
    let mut mu: f64 = dual.jobs.iter().map(least).sum();
    let (mut lower, mut upper, mut shares, mut duals) = (f64::MIN, f64::INFINITY, Vec::new(), Vec::new());
    for _ in 0..ROUNDS {
        let reached = dual.maximise(&mut point, mu);
        if reached.bound > lower {
            (lower, duals) = (reached.bound, reached.duals);
        }
        // With θ = 1 the assignment's own value is no guide, since it splits the large jobs that the dual treats
        // as whole. The barrier's own duality gap is used instead.
        let value = if dual.optimise_theta {
            dual.value_of(&reached.shares)
        } else {
            lower + mu * dual.jobs.len() as f64
        };
        if value < upper || !dual.optimise_theta {
            (upper, shares) = (value, reached.shares);
        }
        if upper - lower <= GAP * lower {
            break;
        }
        mu /= 10.0;
    }
    let mut x = vec![vec![0.0; dual.jobs.len()]; machines];
    for (job, (eligible, shares)) in dual.jobs.iter().zip(&shares).enumerate() {
        eligible.iter().zip(shares).for_each(|(on, &share)| x[on.machine][job] = share);
    }
    ConvexSolution { value: lower.max(0.0), x, duals }
}

/// A machine on which a job may run.
struct EligibleMachine {
    machine: usize,
    size: f64,
    /// What the job would cost alone on the machine: ratio · size².
    solo_cost: f64,
}

/// The dual problem. A point in it is the machines' multipliers followed by θ.
struct BarrierDual {
    jobs: Vec<Vec<EligibleMachine>>,
    ratios: Vec<f64>,
    /// Whether θ is a variable. Otherwise it stays at 1.
    optimise_theta: bool,
    /// The makespan cap, which is infinite unless θ = 1.
    cap: f64,
}

/// The dual at one point.
struct Evaluation {
    /// The dual's own value, a lower bound.
    bound: f64,
    /// The value with the barrier added, which Newton's method maximises.
    barrier_value: f64,
    /// The assignment, by job and then by eligible machine.
    shares: Vec<Vec<f64>>,
    duals: Vec<f64>,
}

impl BarrierDual {
    fn new(instance: &Instance, theta: Theta) -> Self {
        let ratios: Vec<f64> = instance.machines.iter().map(|machine| machine.smith_ratio.to_f64()).collect();
        let cap = instance.cap.as_ref().filter(|_| theta == Theta::One).map_or(f64::INFINITY, Exact::to_f64);
        let jobs = instance.jobs.iter().map(|job| {
            let sizes =
                job.sizes.iter().enumerate().filter_map(|(i, size)| Some((i, size.as_ref()?.to_f64())));
            // A machine is left out if the job exceeds the cap there, but the job's best machine is always kept.
            let most = sizes.clone().map(|(_, size)| size).fold(f64::INFINITY, f64::min).max(cap);
            sizes
                .filter(|&(_, size)| size <= most)
                .map(|(machine, size)| EligibleMachine {
                    machine,
                    size,
                    solo_cost: ratios[machine] * size * size,
                })
                .collect()
        });
        Self { jobs: jobs.collect(), ratios, optimise_theta: theta == Theta::Best, cap }
    }

    /// How much a job counts toward its machine's load. With θ = 1, one that is larger than the load has the
    /// machine to itself, and counts only as that load.
    fn effective_size(&self, on: &EligibleMachine, point: &[f64]) -> f64 {
        if self.optimise_theta { on.size } else { on.size.min(point[on.machine] / self.ratios[on.machine]) }
    }

    /// How much less load a machine takes at the multiplier `y` than it would with no cap.
    fn load_shed(&self, ratio: f64, y: f64) -> f64 {
        (y / ratio - self.cap).max(0.0) * (1.0 - 1.0 / CAP_STEEPNESS)
    }

    fn in_domain(&self, point: &[f64]) -> bool {
        let theta = point[self.ratios.len()];
        if self.optimise_theta { theta > 0.0 && theta < 1.0 } else { point.iter().all(|&y| y > 0.0) }
    }

    /// Newton's method with a backtracking (Armijo) line search, for one value of μ.
    fn maximise(&self, point: &mut Vec<f64>, mu: f64) -> Evaluation {
        let mut here = self.evaluate(point, mu);
        for _ in 0..if self.optimise_theta { NEWTON_STEPS } else { ESTIMATE_NEWTON_STEPS } {
            let (mut gradient, mut hessian) = self.derivatives(point, &here.shares, mu);
            gradient.truncate(self.ratios.len() + usize::from(self.optimise_theta));
            hessian.truncate(gradient.len());
            let mut step = solve_positive_definite(hessian, gradient.clone());
            step.resize(point.len(), 0.0);
            let rise: f64 = gradient.iter().zip(&step).map(|(gradient, step)| gradient * step).sum();
            // Near the maximum a full step is safe, and the rise is too small to measure.
            let is_near = rise < 0.05 * mu;
            let better =
                std::iter::successors(Some(1.0), |length| Some(length / 2.0)).take(60).find_map(|length| {
                    let next: Vec<f64> =
                        point.iter().zip(&step).map(|(at, step)| at + length * step).collect();
                    let there = self.in_domain(&next).then(|| self.evaluate(&next, mu))?;
                    (is_near || there.barrier_value >= here.barrier_value + 0.1 * length * rise)
                        .then_some((next, there))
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
        let cap_term = |(&ratio, &y): (&f64, &f64)| {
            ratio * self.load_shed(ratio, y).powi(2) / (2.0 - 2.0 / CAP_STEEPNESS)
        };
        bound += self.ratios.iter().zip(point).map(cap_term).sum::<f64>();
        let mut barrier = if self.optimise_theta { (theta * (1.0 - theta)).ln() } else { 0.0 };
        let (mut shares, mut duals) = (Vec::new(), Vec::new());
        for eligible in &self.jobs {
            let assignment_cost = |on: &EligibleMachine| {
                let (y, excess) = (point[on.machine], on.size - self.effective_size(on, point));
                (1.0 - theta / 2.0) * on.solo_cost
                    + y * on.size
                    + self.ratios[on.machine] * excess * excess / 2.0
            };
            let least = eligible.iter().map(assignment_cost).fold(f64::INFINITY, f64::min);
            let excess: Vec<f64> = eligible.iter().map(|on| (assignment_cost(on) - least) / mu).collect();
            let shift = normalising_shift(&excess);
            bound += least;
            duals.push(least);
            barrier += excess.iter().map(|excess| (excess + shift).ln()).sum::<f64>() - shift;
            shares.push(excess.iter().map(|excess| 1.0 / (excess + shift)).collect());
        }
        Evaluation { bound, barrier_value: bound + mu * barrier, shares, duals }
    }

    /// The gradient, and the Hessian negated.
    fn derivatives(&self, point: &[f64], shares: &[Vec<f64>], mu: f64) -> (Vec<f64>, Vec<Vec<f64>>) {
        let last = self.ratios.len();
        let theta = point[last];
        let (mut gradient, mut hessian) = (vec![0.0; last + 1], vec![vec![0.0; last + 1]; last + 1]);
        gradient[last] = mu / theta - mu / (1.0 - theta);
        hessian[last][last] = mu / theta.powi(2) + mu / (1.0 - theta).powi(2);
        let mut add_outer_product = |weight: f64, direction: &[(usize, f64)]| {
            for &(row, a) in direction {
                direction.iter().for_each(|&(column, b)| hessian[row][column] += weight * a * b);
            }
        };
        for (machine, ratio) in self.ratios.iter().enumerate() {
            let shed = self.load_shed(*ratio, point[machine]);
            let load = point[machine] / (theta * ratio) - shed;
            gradient[machine] -= load;
            gradient[last] += ratio * load * load / 2.0;
            let steepness = if shed > 0.0 { CAP_STEEPNESS } else { 1.0 };
            add_outer_product(1.0 / (theta * ratio * steepness), &[(machine, 1.0), (last, -ratio * load)]);
        }
        for (eligible, shares) in self.jobs.iter().zip(shares) {
            let normaliser = mu * shares.iter().map(|x| x * x).sum::<f64>();
            for (k, (a, x)) in eligible.iter().zip(shares).enumerate() {
                gradient[a.machine] += x * self.effective_size(a, point);
                gradient[last] -= x * a.solo_cost / 2.0;
                // The Hessian is summed over pairs of machines, because the shorter formula cancels badly as μ falls.
                for (b, other) in eligible[..k].iter().zip(shares) {
                    let direction = [
                        (a.machine, self.effective_size(a, point)),
                        (b.machine, -self.effective_size(b, point)),
                        (last, (b.solo_cost - a.solo_cost) / 2.0),
                    ];
                    add_outer_product((x * other).powi(2) / normaliser, &direction);
                }
            }
        }
        (gradient, hessian)
    }

    /// The primal objective of Skutella's relaxation at an assignment.
    fn value_of(&self, shares: &[Vec<f64>]) -> f64 {
        let (mut c, mut loads) = (0.0, vec![0.0; self.ratios.len()]);
        for (on, x) in self.jobs.iter().flatten().zip(shares.iter().flatten()) {
            c += x * on.solo_cost;
            loads[on.machine] += x * on.size;
        }
        let squares: f64 = loads.iter().zip(&self.ratios).map(|(load, ratio)| ratio * load * load).sum();
        c.max((c + squares) / 2.0)
    }
}

/// The shift for which the shares 1/(excess + shift) add up to 1. The least excess must be 0.
fn normalising_shift(excess: &[f64]) -> f64 {
    let mut shift = 1.0;
    loop {
        let shares = excess.iter().map(|excess| 1.0 / (excess + shift));
        let (sum, squares) = shares.fold((0.0, 0.0), |(sum, squares), x| (sum + x, squares + x * x));
        // This is Newton's method on 1/sum, which is concave, so it rises to the root without passing it.
        let rise = (sum - 1.0) * sum / squares;
        if rise.is_nan() || rise < 1e-13 {
            return shift;
        }
        shift += rise;
    }
}

/// Solves a positive definite system by Gaussian elimination, without pivoting.
fn solve_positive_definite(mut matrix: Vec<Vec<f64>>, mut right: Vec<f64>) -> Vec<f64> {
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
