//! A guess at the prices: what each job would add if jobs could be sliced. Slices flow from dear
//! machines to cheap ones until the loads are level, which is near to what the LP's mixtures achieve.

/// By then the prices change by less than the box that is put round them.
const SWEEPS: usize = 12;

/// A machine on which a job may run.
#[derive(Clone, Copy)]
pub struct Place {
    pub machine: usize,
    pub ratio: f64,
    pub size: f64,
    /// How much of the job is there.
    pub share: f64,
}

/// Each job's price, and how much the slicing has saved.
pub fn level(mut jobs: Vec<Vec<Place>>, mut loads: Vec<f64>) -> (Vec<f64>, f64) {
    let (mut prices, mut saved) = (vec![0.0; jobs.len()], 0.0);
    for _ in 0..SWEEPS {
        for (places, price) in jobs.iter_mut().zip(&mut prices) {
            let (mut cheap, mut dear) = ((0, f64::INFINITY), (0, 0.0));
            for (at, place) in places.iter().enumerate() {
                let marginal = place.ratio * place.size * (2.0 * loads[place.machine] + place.size);
                if marginal < cheap.1 {
                    cheap = (at, marginal);
                }
                if marginal > dear.1 && place.share > 0.0 {
                    dear = (at, marginal);
                }
            }
            let (from, to, slope) = (places[dear.0], places[cheap.0], dear.1 - cheap.1);
            let curvature = from.ratio * from.size * from.size + to.ratio * to.size * to.size;
            let flow = (slope / (2.0 * curvature)).max(0.0).min(from.share);
            places[dear.0].share -= flow;
            places[cheap.0].share += flow;
            loads[from.machine] -= flow * from.size;
            loads[to.machine] += flow * to.size;
            saved += flow * (slope - flow * curvature);
            *price = cheap.1;
        }
    }
    (prices, saved)
}
