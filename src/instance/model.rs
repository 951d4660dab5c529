//! A validated instance. Machines and jobs are referred to by their position.

use crate::Exact;
use crate::sort::StableSort;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Instance {
    pub title: Option<String>,
    pub machines: Vec<Machine>,
    pub jobs: Vec<Job>,
    /// The makespan cap T: no configuration may have a larger load.
    pub cap: Option<Exact>,
    /// A feasible LP solution to round instead of solving. If the instance [has marginals](Self::marginals),
    /// this is just some solution with those marginals, which may be costly or break the cap; the solver
    /// derives the cheapest one from it.
    pub given: Option<Vec<Configuration>>,
    /// Whether `given` is the input distribution of a single machine, which need not cover every job.
    pub one_machine: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Machine {
    pub name: String,
    /// Weight per unit of size, the same for every job on this machine.
    pub smith_ratio: Exact,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Job {
    pub name: String,
    /// The size on each machine; `None` where the job cannot run.
    pub sizes: Vec<Option<Exact>>,
}

/// A set of jobs on a machine, with the weight an LP solution gives it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Configuration {
    pub machine: usize,
    /// Ascending.
    pub jobs: Vec<usize>,
    pub weight: Exact,
}

/// One outcome of a machine's distribution.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pattern {
    /// Largest first, equal sizes in document order. Empty when the machine is idle.
    pub jobs: Vec<usize>,
    pub weight: Exact,
}

impl Machine {
    /// With a Smith ratio of 1.
    pub fn named(name: String) -> Self {
        Self { name, smith_ratio: Exact::ONE }
    }

    /// M1, M2, …
    pub fn numbered(count: usize) -> Vec<Self> {
        (1..=count).map(|number| Self::named(format!("M{number}"))).collect()
    }
}

impl Job {
    /// Its size, if that is the same wherever it can run.
    pub fn uniform_size(&self) -> Option<&Exact> {
        let mut sizes = self.sizes.iter().flatten();
        sizes.next().filter(|&first| sizes.all(|size| size == first))
    }
}

impl Instance {
    /// With no title, cap or given solution. The names and sizes are not validated.
    pub fn new(machines: Vec<Machine>, jobs: Vec<Job>) -> Self {
        Self { title: None, machines, jobs, cap: None, given: None, one_machine: false }
    }

    /// Jobs J1, J2, … that run anywhere on machines M1, M2, …
    pub fn identical(machines: usize, sizes: impl IntoIterator<Item = Exact>) -> Self {
        let job = |(size, number)| Job { name: format!("J{number}"), sizes: vec![Some(size); machines] };
        Self::new(Machine::numbered(machines), sizes.into_iter().zip(1usize..).map(job).collect())
    }

    pub fn can_run(&self, machine: usize, job: usize) -> bool {
        self.jobs[job].sizes[machine].is_some()
    }

    /// Panics if the job cannot run there.
    pub fn size(&self, machine: usize, job: usize) -> &Exact {
        self.jobs[job].sizes[machine].as_ref().expect("a job is only placed where it can run")
    }

    /// The sum of the sizes and the sum of their squares in `i64`, if the sizes are small integers, as they
    /// mostly are.
    fn small_sums(&self, machine: usize, jobs: &[usize]) -> Option<(i64, i64)> {
        let add = |(load, squares), &job| {
            self.size(machine, job).to_small_integer().map(|size| (load + size, squares + size * size))
        };
        (jobs.len() <= super::limits::JOBS).then(|| jobs.iter().try_fold((0, 0), add))?
    }

    pub fn load(&self, machine: usize, jobs: &[usize]) -> Exact {
        match self.small_sums(machine, jobs) {
            Some((load, _)) => load.into(),
            None => jobs.iter().map(|&job| self.size(machine, job)).sum(),
        }
    }

    /// The weighted sum of completion times, which is the same in any order: the Smith ratio times (S² +
    /// Q)/2, where S is the sum of the sizes and Q the sum of their squares.
    pub fn cost(&self, machine: usize, jobs: &[usize]) -> Exact {
        let cost = match self.small_sums(machine, jobs) {
            // S² and Q are both odd or both even.
            Some((load, squares)) => Exact::from((load * load + squares) / 2),
            None => {
                let squares: Exact = jobs.iter().map(|&job| self.size(machine, job).square()).sum();
                (self.load(machine, jobs).square() + squares).half()
            }
        };
        cost * &self.machines[machine].smith_ratio
    }

    /// Largest first, equal sizes in document order.
    pub fn sort_by_size(&self, machine: usize, jobs: &mut [usize]) {
        jobs.stable_sort_by(|&a, &b| self.size(machine, b).cmp(self.size(machine, a)).then(a.cmp(&b)));
    }
}
