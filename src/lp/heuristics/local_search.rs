//! Whole jobs on machines, improved by moves and swaps.

use crate::lp::model::classes::{Classes, Column};
use crate::lp::model::objective::Costs;

/// Local search is cut short after this many sweeps; it has nearly always ended before.
const MOST_SWEEPS: usize = 12;
/// Load past the cap costs this many times what the dearest machine pays for load at the cap.
const FINE: f64 = 1000.0;

/// Moves alone level the loads with jobs of less than this share of them.
const DUST: f64 = 2e-3;

pub struct Schedule<'a> {
    classes: &'a Classes,
    costs: &'a Costs<f64>,
    /// The class of each machine. There may be more of a class than it has members.
    pub class: Vec<usize>,
    pub loads: Vec<f64>,
    /// Each job's class and machine.
    pub placed: Vec<(usize, usize)>,
    /// By machine, then class of jobs: how many more of them one configuration can hold.
    room: Vec<Vec<usize>>,
    /// The cap and the fine for each unit of load past it, if the cap is heeded.
    fine: Option<(f64, f64)>,
    /// A job of less than this share of its machine's load is moved, but never swapped.
    dust: f64,
}

impl<'a> Schedule<'a> {
    pub fn new(classes: &'a Classes, costs: &'a Costs<f64>, class: Vec<usize>) -> Self {
        let room = vec![classes.members[..classes.jobs].iter().map(Vec::len).collect(); class.len()];
        Self {
            classes,
            costs,
            loads: vec![0.0; class.len()],
            class,
            placed: Vec::new(),
            room,
            fine: None,
            dust: 0.0,
        }
    }

    /// Steers away from loads past the cap. It may still end with some. It also spares itself swaps of dust.
    pub fn for_bounds(self) -> Self {
        let dearest = self.costs.ratios.iter().copied().fold(0.0, f64::max);
        Self { fine: self.costs.cap.map(|cap| (cap, FINE * dearest * cap)), dust: DUST, ..self }
    }

    pub fn size(&self, machine: usize, job: usize) -> Option<f64> {
        self.costs.sizes[self.class[machine]][job]
    }

    /// What the job adds to the machine's cost once `freed` has left it.
    fn added(&self, machine: usize, job: usize, freed: f64) -> f64 {
        let Some(size) = self.size(machine, job) else { return f64::INFINITY };
        let rest = self.loads[machine] - freed;
        let load = if rest > 0.0 { rest + size } else { size };
        let cost = 2.0 * self.costs.ratios[self.class[machine]] * size * load;
        match self.fine {
            Some((cap, fine)) if load > cap => cost + fine * size.min(load - cap),
            _ => cost,
        }
    }

    /// The machine where the job adds least, and that amount.
    pub fn cheapest(&self, job: usize, except: Option<usize>) -> (usize, f64) {
        let others = (0..self.loads.len()).filter(|&machine| Some(machine) != except);
        let open = others.filter(|&machine| self.room[machine][job] > 0);
        let costs = open.map(|machine| (machine, self.added(machine, job, 0.0)));
        costs.fold((0, f64::INFINITY), |best, next| if next.1 < best.1 { next } else { best })
    }

    /// A placed job's size, and what its machine would save without it.
    pub fn held(&self, index: usize) -> (f64, f64) {
        let (job, machine) = self.placed[index];
        let size = self.size(machine, job).unwrap_or(0.0);
        (size, self.added(machine, job, size))
    }

    pub fn place(&mut self, job: usize, machine: usize) {
        self.loads[machine] += self.size(machine, job).unwrap_or(0.0);
        self.room[machine][job] -= 1;
        self.placed.push((job, machine));
    }

    /// Places the job where it adds least; tells whether it can go anywhere.
    pub fn add(&mut self, job: usize) -> bool {
        let (machine, cost) = self.cheapest(job, None);
        if cost < f64::INFINITY {
            self.place(job, machine);
        }
        cost < f64::INFINITY
    }

    fn shift(&mut self, index: usize, to: usize) {
        let (job, from) = self.placed[index];
        self.loads[from] -= self.held(index).0;
        self.placed[index] = (job, to);
        self.loads[to] += self.held(index).0;
        self.room[from][job] += 1;
        self.room[to][job] -= 1;
    }

    /// Returns the effort that it took.
    pub fn improve(&mut self) -> usize {
        let mut tries = 0usize;
        for _ in 0..MOST_SWEEPS {
            if !self.sweep(&mut tries) {
                break;
            }
        }
        tries.saturating_mul(20)
    }

    /// Moves and swaps jobs; tells whether any did.
    fn sweep(&mut self, tries: &mut usize) -> bool {
        let (mut improved, mut solid) = (false, Vec::new());
        for a in 0..self.placed.len() {
            let (job, home) = self.placed[a];
            let (machine, cost) = self.cheapest(job, Some(home));
            if cost < self.held(a).1 {
                self.shift(a, machine);
                improved = true;
            }
            let mut own = self.held(a);
            *tries += self.loads.len() / 2;
            if own.0 < self.dust * self.loads[self.placed[a].1] {
                continue;
            }
            solid.push(a);
            *tries += solid.len();
            for &b in &solid {
                let ((job, home), (other, away)) = (self.placed[a], self.placed[b]);
                if home == away || job == other || self.size(away, job).is_none() {
                    continue;
                }
                let ((size, cost), (other_size, other_cost)) = (own, self.held(b));
                if self.added(away, job, other_size) + self.added(home, other, size) < cost + other_cost
                    && self.room[away][job] > 0
                    && self.room[home][other] > 0
                {
                    self.shift(a, away);
                    self.shift(b, home);
                    (own, improved) = (self.held(a), true);
                }
            }
        }
        improved
    }

    /// One for each machine.
    pub fn columns(&self) -> Vec<Column> {
        let mut sets = vec![Vec::new(); self.loads.len()];
        self.placed.iter().for_each(|&(job, machine)| sets[machine].push(job as u16));
        sets.into_iter().zip(&self.class).map(|(jobs, &class)| self.classes.column(class, jobs)).collect()
    }
}
