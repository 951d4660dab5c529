//! Estimates the duals as the marginal costs of the jobs in a schedule whose jobs may be split among machines.
//!
//! It is pairwise coordinate descent with an exact line search: each job in turn moves part of itself from the machine
//! where its marginal cost is highest to the one where it is lowest. That levels the loads, much as the LP's mixtures
//! of configurations do.

/// After this many sweeps, the estimates change by less than the width of the boxes that are put round them.
const SWEEPS: usize = 12;

/// The part of a job that is on one of the machines where it may run.
#[derive(Clone, Copy)]
pub struct JobShare {
    pub machine: usize,
    pub ratio: f64,
    pub size: f64,
    /// The fraction of the job that is on this machine.
    pub share: f64,
}

/// Returns an estimate of each job's dual, and the cost that splitting the jobs has saved.
pub fn level_loads(mut jobs: Vec<Vec<JobShare>>, mut loads: Vec<f64>) -> (Vec<f64>, f64) {
    let (mut duals, mut saved) = (vec![0.0; jobs.len()], 0.0);
    for _ in 0..SWEEPS {
        for (shares, dual) in jobs.iter_mut().zip(&mut duals) {
            let (mut cheapest, mut costliest) = ((0, f64::INFINITY), (0, 0.0));
            for (at, on) in shares.iter().enumerate() {
                let marginal = on.ratio * on.size * (2.0 * loads[on.machine] + on.size);
                if marginal < cheapest.1 {
                    cheapest = (at, marginal);
                }
                if marginal > costliest.1 && on.share > 0.0 {
                    costliest = (at, marginal);
                }
            }
            let (from, to, slope) = (shares[costliest.0], shares[cheapest.0], costliest.1 - cheapest.1);
            let curvature = from.ratio * from.size * from.size + to.ratio * to.size * to.size;
            let flow = (slope / (2.0 * curvature)).max(0.0).min(from.share);
            shares[costliest.0].share -= flow;
            shares[cheapest.0].share += flow;
            loads[from.machine] -= flow * from.size;
            loads[to.machine] += flow * to.size;
            saved += flow * (slope - flow * curvature);
            *dual = cheapest.1;
        }
    }
    (duals, saved)
}
