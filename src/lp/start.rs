//! Where the search starts: a good schedule, and the prices that it suggests.

use super::classes::{Classes, Column};
use super::level::{Place, level};
use super::objective::Costs;
use crate::ranking::Rank;

/// Local search is cut short after this many sweeps; it has nearly always ended before.
const MOST_SWEEPS: usize = 12;

pub struct Start {
    /// One for each machine. They may pass the cap.
    pub columns: Vec<Column>,
    pub prices: Vec<f64>,
    /// How far the schedule's cost lies above the prices' estimate, for each job.
    pub doubt: f64,
}

struct Schedule<'a> {
    costs: &'a Costs<f64>,
    /// The class of each machine.
    class: Vec<usize>,
    loads: Vec<f64>,
    /// Each job's class and machine.
    placed: Vec<(usize, usize)>,
}

impl Schedule<'_> {
    fn size(&self, machine: usize, job: usize) -> Option<f64> {
        self.costs.sizes[self.class[machine]][job]
    }

    /// What the job adds to the machine's cost once `freed` has left it.
    fn added(&self, machine: usize, job: usize, freed: f64) -> f64 {
        let ratio = self.costs.ratios[self.class[machine]];
        let cost = |size| 2.0 * ratio * size * ((self.loads[machine] - freed).max(0.0) + size);
        self.size(machine, job).map_or(f64::INFINITY, cost)
    }

    fn cheapest(&self, job: usize, except: Option<usize>) -> (usize, f64) {
        let others = (0..self.loads.len()).filter(|&machine| Some(machine) != except);
        let costs = others.map(|machine| (machine, self.added(machine, job, 0.0)));
        costs.fold((0, f64::INFINITY), |best, next| if next.1 < best.1 { next } else { best })
    }

    /// A placed job's size, and what its machine would save without it.
    fn held(&self, index: usize) -> (f64, f64) {
        let (job, machine) = self.placed[index];
        let size = self.size(machine, job).unwrap_or(0.0);
        (size, self.added(machine, job, size))
    }

    fn shift(&mut self, index: usize, to: usize) {
        let (job, from) = self.placed[index];
        self.loads[from] -= self.held(index).0;
        self.placed[index] = (job, to);
        self.loads[to] += self.held(index).0;
    }

    /// Moves and swaps jobs; tells whether any did.
    fn sweep(&mut self) -> bool {
        let mut improved = false;
        for a in 0..self.placed.len() {
            let (job, home) = self.placed[a];
            let (machine, cost) = self.cheapest(job, Some(home));
            if cost < self.held(a).1 {
                self.shift(a, machine);
                improved = true;
            }
            for b in 0..a {
                let ((job, home), (other, away)) = (self.placed[a], self.placed[b]);
                if home == away || job == other || self.size(away, job).is_none() {
                    continue;
                }
                let ((size, cost), (other_size, other_cost)) = (self.held(a), self.held(b));
                if self.added(away, job, other_size) + self.added(home, other, size) < cost + other_cost {
                    self.shift(a, away);
                    self.shift(b, home);
                    improved = true;
                }
            }
        }
        improved
    }
}

pub fn start(classes: &Classes, costs: &Costs<f64>) -> Start {
    let copies = |row: usize, class: usize| std::iter::repeat_n(class, classes.members[row].len());
    let class: Vec<usize> = (0..classes.machines()).flat_map(|k| copies(classes.jobs + k, k)).collect();
    let least = |job: usize| costs.sizes.iter().filter_map(|sizes| sizes[job]).fold(f64::INFINITY, f64::min);
    let mut jobs: Vec<(f64, usize)> = (0..classes.jobs).map(|job| (least(job), job)).collect();
    jobs.rank_by(|a, b| b.0.total_cmp(&a.0));

    let mut schedule = Schedule { costs, loads: vec![0.0; class.len()], class, placed: Vec::new() };
    for job in jobs.into_iter().flat_map(|(_, job)| copies(job, job)) {
        let machine = schedule.cheapest(job, None).0;
        schedule.loads[machine] += schedule.size(machine, job).unwrap_or(0.0);
        schedule.placed.push((job, machine));
    }
    for _ in 0..MOST_SWEEPS {
        if !schedule.sweep() {
            break;
        }
    }

    let places = |&(job, home): &(usize, usize)| {
        let place = |machine: usize| {
            let (ratio, size) = (costs.ratios[schedule.class[machine]], schedule.size(machine, job)?);
            Some(Place { machine, ratio, size, share: f64::from(machine == home) })
        };
        (0..schedule.loads.len()).filter_map(place).collect()
    };
    let (levelled, saved) = level(schedule.placed.iter().map(places).collect(), schedule.loads.clone());

    // A fair price lies between what a job costs where it is and what it would cost elsewhere.
    let mut prices = vec![0.0; classes.jobs];
    let mut sets = vec![Vec::new(); schedule.loads.len()];
    for (index, &(job, machine)) in schedule.placed.iter().enumerate() {
        let here = schedule.held(index).1;
        let elsewhere = schedule.cheapest(job, Some(machine)).1.min(2.0 * here);
        prices[job] += levelled[index].max(here.min(elsewhere)).min(here.max(elsewhere))
            / classes.members[job].len() as f64;
        sets[machine].push(job as u16);
    }
    let columns = sets.into_iter().zip(&schedule.class).map(|(jobs, &k)| classes.column(k, jobs)).collect();
    Start { columns, prices, doubt: saved / levelled.len() as f64 }
}
