//! Simulated annealing for the LP's gap, over half-integral solutions. It needs no LP solver.
//!
//! Each machine has two configurations of weight 1/2, its *slots*. Each job sits in two slots, and may run only on
//! their machines. That is a feasible LP solution, so the optimum over its cost is a lower bound on the gap.

use super::annealing::threshold;
use super::candidate::{Candidate, CandidateJob, perturbed};
use crate::random::Random;

/// The first temperature is this divided by the number of jobs, since a move changes less of a larger instance.
const TEMPERATURE: f64 = 0.03;
/// The budget of one run is this times the square of the number of jobs. A unit is working out the cost that one job
/// adds. Work is counted and not timed, so that every computer gives the same answer.
const EFFORT: usize = 300_000;

#[derive(Clone, Copy)]
struct SlottedJob {
    size: u32,
    /// Two different slots. Slots 2i and 2i + 1 are those of machine i.
    slots: [usize; 2],
}

impl SlottedJob {
    fn machines(self) -> [usize; 2] {
        self.slots.map(|slot| slot / 2)
    }
}

/// Anneals from `start`. Each instance with a better bound than any before it goes to `found`, with the count of
/// instances tried so far. Returns that count at the end.
pub fn anneal(
    start: &Candidate,
    ratios: &[f64],
    random: &mut Random,
    mut found: impl FnMut(Candidate, usize),
) -> usize {
    let mut jobs = Vec::from_iter(start.0.iter().map(|job| slotted(job, ratios.len(), random)));
    let mut scheduler =
        BranchAndBound { ratios, jobs: Vec::new(), loads: Vec::new(), best: 0.0, floor: 0.0, effort: 0 };
    let (mut current, mut best, mut tried, mut next) = (0.0, 1.0, 0, Vec::new());
    let (temperature, budget) = (TEMPERATURE / jobs.len() as f64, EFFORT * jobs.len().pow(2));
    while scheduler.effort < budget {
        next.clone_from(&jobs);
        for _ in 0..=random.below(2) {
            mutate(&mut next, 2 * ratios.len(), random);
        }
        tried += 1;
        let least = threshold(current, temperature, scheduler.effort as f64 / budget as f64, random);
        let lp = lp_cost(&next, ratios);
        let Some(cost) = scheduler.optimum_if_at_least(&next, least * lp) else { continue };
        std::mem::swap(&mut jobs, &mut next);
        current = cost / lp;
        if current > best {
            best = current;
            let job = |job: &SlottedJob| {
                let [first, second] = job.machines();
                CandidateJob { size: job.size, machines: 1 << first | 1 << second }
            };
            found(Candidate(jobs.iter().map(job).collect()), tried);
        }
    }
    tried
}

/// In two slots of the machines that it can run on, and of different machines if it can.
fn slotted(job: &CandidateJob, machines: usize, random: &mut Random) -> SlottedJob {
    let mut eligible = Vec::from_iter((0..machines).filter(|machine| job.machines >> machine & 1 == 1));
    random.shuffle(&mut eligible);
    let first = 2 * eligible[0] + random.below(2);
    let second = eligible.get(1).map_or(first ^ 1, |machine| 2 * machine + random.below(2));
    SlottedJob { size: job.size, slots: [first, second] }
}

fn mutate(jobs: &mut [SlottedJob], slots: usize, random: &mut Random) {
    let (at, other, side) = (random.below(jobs.len()), random.below(jobs.len()), random.below(2));
    let (old, size) = (jobs[at], perturbed(jobs[at].size, random));
    match random.below(8) {
        0..3 => {
            let slot = random.below(slots);
            if old.slots[1 - side] != slot {
                jobs[at].slots[side] = slot;
            }
        }
        3..5 => {
            let (other_side, theirs) = (random.below(2), jobs[other]);
            if theirs.slots[1 - other_side] != old.slots[side]
                && old.slots[1 - side] != theirs.slots[other_side]
            {
                jobs[at].slots[side] = theirs.slots[other_side];
                jobs[other].slots[other_side] = old.slots[side];
            }
        }
        5 => jobs[at].size = size,
        6 => jobs[at].size = jobs[other].size,
        _ => jobs.iter_mut().filter(|job| job.size == old.size).for_each(|job| job.size = size),
    }
}

fn lp_cost(jobs: &[SlottedJob], ratios: &[f64]) -> f64 {
    let (mut loads, mut cost) = ([0.0; 64], 0.0);
    for job in jobs {
        for slot in job.slots {
            loads[slot] += f64::from(job.size);
            cost += ratios[slot / 2] * f64::from(job.size) * loads[slot];
        }
    }
    cost / 2.0
}

/// Branch and bound for jobs that can each run on at most two machines.
struct BranchAndBound<'a> {
    ratios: &'a [f64],
    /// Largest first.
    jobs: Vec<SlottedJob>,
    loads: Vec<f64>,
    best: f64,
    /// The search ends once it has a schedule that costs less.
    floor: f64,
    effort: usize,
}

impl BranchAndBound<'_> {
    /// The cost of the cheapest schedule, unless that is under `floor`.
    fn optimum_if_at_least(&mut self, jobs: &[SlottedJob], floor: f64) -> Option<f64> {
        self.jobs.clear();
        for &job in jobs {
            self.jobs.insert(self.jobs.partition_point(|other| other.size >= job.size), job);
        }
        self.loads.resize(self.ratios.len(), 0.0);
        (self.best, self.floor) = (f64::INFINITY, floor);
        self.place(0, 0.0);
        (self.best >= floor).then_some(self.best)
    }

    fn added_cost(&self, job: SlottedJob, machine: usize) -> f64 {
        self.ratios[machine] * f64::from(job.size) * (self.loads[machine] + f64::from(job.size))
    }

    fn place(&mut self, depth: usize, cost: f64) {
        let least_added = |&job: &SlottedJob| {
            let [first, second] = job.machines().map(|machine| self.added_cost(job, machine));
            first.min(second)
        };
        let bound = cost + self.jobs[depth..].iter().map(least_added).sum::<f64>();
        self.effort += 1 + self.jobs.len() - depth;
        if bound >= self.best {
            return;
        }
        let Some(&job) = self.jobs.get(depth) else { return self.best = cost };
        let mut machines = job.machines();
        if self.added_cost(job, machines[1]) < self.added_cost(job, machines[0]) {
            machines.reverse();
        }
        for &machine in &machines[..1 + usize::from(machines[0] != machines[1])] {
            if self.best < self.floor {
                return;
            }
            let added = self.added_cost(job, machine);
            self.loads[machine] += f64::from(job.size);
            self.place(depth + 1, cost + added);
            self.loads[machine] -= f64::from(job.size);
        }
    }
}
