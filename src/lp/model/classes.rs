//! The instance as the LP sees it: twins merged into classes, and every number an integer.
//!
//! The LP has a row for each class of jobs, then one for each class of machines, and asks that each
//! row be covered as many times as its class has members.

use std::ops::Range;

use dashu_int::IBig;

use crate::lp::numerics::number::{Fractions, quotient};
use crate::{Exact, Instance};

/// A configuration as the rows it covers, ascending: a job's row once for each twin, the machine's last.
pub type Column = Vec<u16>;

/// A feasible solution of the LP over classes, idle machines included.
pub type Mixture = Vec<(Column, Exact)>;

pub struct Classes {
    /// The jobs or the machines that each row stands for.
    pub members: Vec<Vec<usize>>,
    /// How often each row is to be covered: once for each member, unless [`Self::demand`] says otherwise.
    pub demands: Fractions,
    /// How many rows are jobs.
    pub jobs: usize,
    /// By class of machines, then of jobs.
    pub sizes: Vec<Vec<Option<IBig>>>,
    pub ratios: Vec<IBig>,
    pub cap: Option<IBig>,
    /// What a size of 1 has become.
    pub size_unit: IBig,
    /// What a cost of 1 has become, when a configuration costs ratio · (S² + Q).
    pub cost_unit: IBig,
}

impl Classes {
    pub fn merging_twins(instance: &Instance) -> Self {
        let Instance { jobs, machines, .. } = instance;
        let twin_machines = |a: usize, b: usize| {
            machines[a].smith_ratio == machines[b].smith_ratio
                && jobs.iter().all(|job| job.sizes[a] == job.sizes[b])
        };
        let twin_jobs = |a: usize, b: usize| jobs[a].sizes == jobs[b].sizes;
        Self::new(instance, group(jobs.len(), twin_jobs), group(machines.len(), twin_machines))
    }

    pub fn one_each(instance: &Instance) -> Self {
        let alone = |count| group(count, |_, _| false);
        Self::new(instance, alone(instance.jobs.len()), alone(instance.machines.len()))
    }

    fn new(instance: &Instance, jobs: Vec<Vec<usize>>, machines: Vec<Vec<usize>>) -> Self {
        let all_sizes = instance.jobs.iter().flat_map(|job| job.sizes.iter().flatten());
        let size_unit = IBig::from(Exact::common_denominator(all_sizes));
        let ratio_unit =
            IBig::from(Exact::common_denominator(instance.machines.iter().map(|m| &m.smith_ratio)));
        let scaled = |value: &Exact, unit: &IBig| value.numerator() * unit / IBig::from(value.denominator());
        let size = |job: usize, machine: usize| {
            instance.jobs[job].sizes[machine].as_ref().map(|size| scaled(size, &size_unit))
        };
        Self {
            jobs: jobs.len(),
            sizes: machines.iter().map(|m| jobs.iter().map(|j| size(j[0], m[0])).collect()).collect(),
            ratios: (machines.iter().map(|m| scaled(&instance.machines[m[0]].smith_ratio, &ratio_unit)))
                .collect(),
            cap: instance.cap.as_ref().map(|cap| scaled(cap, &size_unit)),
            cost_unit: &size_unit * &size_unit * ratio_unit * IBig::from(2),
            size_unit,
            demands: Fractions {
                numerators: jobs.iter().chain(&machines).map(|class| class.len().into()).collect(),
                denominator: IBig::ONE,
            },
            members: [jobs, machines].concat(),
        }
    }

    pub fn demand(&mut self, covers: Vec<Exact>) {
        let unit = Exact::common_denominator(covers.iter());
        let numerators = covers.iter().map(|cover| cover.over(&unit)).collect();
        self.demands = Fractions { numerators, denominator: unit.into() };
    }

    pub fn rows(&self) -> usize {
        self.members.len()
    }

    pub fn machines(&self) -> usize {
        self.rows() - self.jobs
    }

    /// Each member's class, counted from the first of these rows.
    pub fn of_members(&self, rows: Range<usize>) -> Vec<usize> {
        self.members[rows]
            .iter()
            .enumerate()
            .flat_map(|(class, members)| vec![class; members.len()])
            .collect()
    }

    /// From prices for the first rows, those of their members in the document's unit: the jobs, then the machines.
    pub fn by_member(&self, prices: &Fractions) -> Vec<Exact> {
        let count = |rows: usize| self.members[..rows].iter().map(Vec::len).sum();
        let mut all = vec![Exact::ZERO; count(prices.numerators.len())];
        let unit = &prices.denominator * &self.cost_unit;
        for (row, price) in prices.numerators.iter().enumerate() {
            let (first, price) =
                (if row < self.jobs { 0 } else { count(self.jobs) }, quotient(price.clone(), &unit));
            self.members[row].iter().for_each(|member| all[first + member] = price.clone());
        }
        all
    }

    pub fn has_twins(&self) -> bool {
        self.members.iter().any(|members| members.len() > 1)
    }

    /// A column's class of machines and its jobs' rows.
    pub fn split<'a>(&self, column: &'a [u16]) -> (usize, &'a [u16]) {
        let last = column.len() - 1;
        (usize::from(column[last]) - self.jobs, &column[..last])
    }

    pub fn column(&self, machine: usize, mut jobs: Vec<u16>) -> Column {
        jobs.sort();
        jobs.push((self.jobs + machine) as u16);
        jobs
    }

    pub fn load(&self, column: &[u16]) -> IBig {
        let (machine, jobs) = self.split(column);
        jobs.iter().filter_map(|&job| self.sizes[machine][usize::from(job)].as_ref()).sum()
    }

    pub fn makespan<'a>(&self, columns: impl Iterator<Item = &'a Column>) -> IBig {
        columns.map(|column| self.load(column)).max().unwrap_or_default()
    }

    /// A size in the document's own unit.
    pub fn unscaled(&self, size: IBig) -> Exact {
        quotient(size, &self.size_unit)
    }
}

fn group(count: usize, twins: impl Fn(usize, usize) -> bool) -> Vec<Vec<usize>> {
    let mut classes: Vec<Vec<usize>> = Vec::new();
    for member in 0..count {
        match classes.iter_mut().find(|class| twins(class[0], member)) {
            Some(class) => class.push(member),
            None => classes.push(vec![member]),
        }
    }
    classes
}
