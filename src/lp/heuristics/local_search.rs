//! An integral schedule, built greedily and improved by moving one job or swapping two.

use crate::lp::model::classes::Classes;
use crate::lp::model::objective::CostTable;
use crate::lp::numerics::LpColumn;

/// Local search is cut short after this many sweeps; it has nearly always ended before.
const MAX_SWEEPS: usize = 12;
/// A unit of load past the cap is penalised by this many times the cap times the largest Smith ratio.
const OVERLOAD_PENALTY: f64 = 1000.0;
/// For the bounded solver, a job smaller than this share of its machine's load is left out of swaps. Swaps take
/// quadratic time, and moves alone balance the loads well with jobs so small. A missed swap cannot make a bound wrong.
const MIN_SWAP_SHARE: f64 = 2e-3;

pub struct LocalSearch<'a> {
    classes: &'a Classes,
    costs: &'a CostTable<f64>,
    /// The class of each machine. A class may appear more often than it has members.
    pub machine_classes: Vec<usize>,
    pub loads: Vec<f64>,
    /// The class and the machine of each job that has been placed.
    pub placed: Vec<(usize, usize)>,
    /// How many more jobs of each class a machine may take, since a configuration holds no job twice.
    room: Vec<Vec<usize>>,
    /// The cap and the penalty for each unit of load past it. `None` means that the cap is ignored.
    penalty: Option<(f64, f64)>,
    /// A job of less than this share of its machine's load is moved, but never swapped.
    min_swap_share: f64,
}

impl<'a> LocalSearch<'a> {
    pub fn new(classes: &'a Classes, costs: &'a CostTable<f64>, machine_classes: Vec<usize>) -> Self {
        let room =
            vec![classes.members[..classes.jobs].iter().map(Vec::len).collect(); machine_classes.len()];
        Self {
            classes,
            costs,
            loads: vec![0.0; machine_classes.len()],
            machine_classes,
            placed: Vec::new(),
            room,
            penalty: None,
            min_swap_share: 0.0,
        }
    }

    /// Penalises load past the cap, though the result may still have some, and skips the swaps of very small jobs.
    pub fn for_bounded_solver(self) -> Self {
        let largest_ratio = self.costs.ratios.iter().copied().fold(0.0, f64::max);
        Self {
            penalty: self.costs.cap.map(|cap| (cap, OVERLOAD_PENALTY * largest_ratio * cap)),
            min_swap_share: MIN_SWAP_SHARE,
            ..self
        }
    }

    pub fn size(&self, machine: usize, job: usize) -> Option<f64> {
        self.costs.sizes[self.machine_classes[machine]][job]
    }

    /// What the job adds to the machine's cost after a load of `freed` has left it.
    fn insertion_cost(&self, machine: usize, job: usize, freed: f64) -> f64 {
        let Some(size) = self.size(machine, job) else { return f64::INFINITY };
        let rest = self.loads[machine] - freed;
        let load = if rest > 0.0 { rest + size } else { size };
        let cost = 2.0 * self.costs.ratios[self.machine_classes[machine]] * size * load;
        match self.penalty {
            Some((cap, penalty)) if load > cap => cost + penalty * size.min(load - cap),
            _ => cost,
        }
    }

    /// The machine where the job adds least, and that amount.
    pub fn cheapest_machine(&self, job: usize, except: Option<usize>) -> (usize, f64) {
        let others = (0..self.loads.len()).filter(|&machine| Some(machine) != except);
        let open = others.filter(|&machine| self.room[machine][job] > 0);
        let costs = open.map(|machine| (machine, self.insertion_cost(machine, job, 0.0)));
        costs.fold((0, f64::INFINITY), |best, next| if next.1 < best.1 { next } else { best })
    }

    /// A placed job's size, and what its machine would save without it.
    pub fn size_and_saving(&self, index: usize) -> (f64, f64) {
        let (job, machine) = self.placed[index];
        let size = self.size(machine, job).unwrap_or(0.0);
        (size, self.insertion_cost(machine, job, size))
    }

    pub fn place(&mut self, job: usize, machine: usize) {
        self.loads[machine] += self.size(machine, job).unwrap_or(0.0);
        self.room[machine][job] -= 1;
        self.placed.push((job, machine));
    }

    /// Places the job where it adds least. Returns `false` if no machine can take it.
    pub fn place_greedily(&mut self, job: usize) -> bool {
        let (machine, cost) = self.cheapest_machine(job, None);
        if cost < f64::INFINITY {
            self.place(job, machine);
        }
        cost < f64::INFINITY
    }

    fn move_job(&mut self, index: usize, to: usize) {
        let (job, from) = self.placed[index];
        self.loads[from] -= self.size_and_saving(index).0;
        self.placed[index] = (job, to);
        self.loads[to] += self.size_and_saving(index).0;
        self.room[from][job] += 1;
        self.room[to][job] -= 1;
    }

    /// Sweeps until no move or swap lowers the cost, and returns the units of effort that this took.
    pub fn improve(&mut self) -> usize {
        let mut tries = 0usize;
        for _ in 0..MAX_SWEEPS {
            if !self.sweep(&mut tries) {
                break;
            }
        }
        tries.saturating_mul(20)
    }

    /// Tries to move each job, and to swap it with each earlier one. Returns whether the schedule changed.
    fn sweep(&mut self, tries: &mut usize) -> bool {
        let (mut improved, mut swappable) = (false, Vec::new());
        for a in 0..self.placed.len() {
            let (job, machine) = self.placed[a];
            let (target, cost) = self.cheapest_machine(job, Some(machine));
            if cost < self.size_and_saving(a).1 {
                self.move_job(a, target);
                improved = true;
            }
            let mut own = self.size_and_saving(a);
            *tries += self.loads.len() / 2;
            if own.0 < self.min_swap_share * self.loads[self.placed[a].1] {
                continue;
            }
            swappable.push(a);
            *tries += swappable.len();
            for &b in &swappable {
                let ((job, machine), (other, other_machine)) = (self.placed[a], self.placed[b]);
                if machine == other_machine || job == other || self.size(other_machine, job).is_none() {
                    continue;
                }
                let ((size, cost), (other_size, other_cost)) = (own, self.size_and_saving(b));
                if self.insertion_cost(other_machine, job, other_size)
                    + self.insertion_cost(machine, other, size)
                    < cost + other_cost
                    && self.room[other_machine][job] > 0
                    && self.room[machine][other] > 0
                {
                    self.move_job(a, other_machine);
                    self.move_job(b, machine);
                    (own, improved) = (self.size_and_saving(a), true);
                }
            }
        }
        improved
    }

    /// The schedule as one column for each machine.
    pub fn columns(&self) -> Vec<LpColumn> {
        let mut sets = vec![Vec::new(); self.loads.len()];
        self.placed.iter().for_each(|&(job, machine)| sets[machine].push(job as u16));
        sets.into_iter()
            .zip(&self.machine_classes)
            .map(|(jobs, &class)| self.classes.column(class, jobs))
            .collect()
    }
}
