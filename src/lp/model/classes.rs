//! The rows of the LP: twin jobs and twin machines are merged into classes, and every number is scaled to an integer.
//!
//! The LP has a row for each class of jobs, then one for each class of machines, and asks that each
//! row be covered as many times as its class has members. A column is a configuration: it lists a job's row
//! once for each twin that it holds, and its machine's row last.

use std::ops::Range;

use dashu_int::IBig;

use crate::lp::numerics::LpColumn;
use crate::lp::numerics::number::{Fractions, quotient};
use crate::{Exact, Instance};

/// A feasible solution of the LP over classes, as columns with their weights. An idle machine has an empty column.
pub type ClassSolution = Vec<(LpColumn, Exact)>;

pub struct Classes {
    /// The jobs or the machines that each row stands for.
    pub members: Vec<Vec<usize>>,
    /// The right-hand side. It is the number of each row's members, unless [`Self::set_demands`] has changed it.
    pub demands: Fractions,
    /// The number of classes of jobs, whose rows come first.
    pub jobs: usize,
    /// Indexed by class of machines, then by class of jobs. `None` means that the job cannot run there.
    pub sizes: Vec<Vec<Option<IBig>>>,
    /// The Smith ratio of each class of machines.
    pub ratios: Vec<IBig>,
    /// The makespan cap.
    pub cap: Option<IBig>,
    /// The factor by which the document's sizes were multiplied.
    pub size_unit: IBig,
    /// The factor by which its costs were multiplied. A column costs ratio · (S² + Q), where S is the sum of its sizes
    /// and Q the sum of their squares, so this includes a factor of 2.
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

    /// Every job and every machine is a class of its own.
    pub fn singletons(instance: &Instance) -> Self {
        let singletons = |count| group(count, |_, _| false);
        Self::new(instance, singletons(instance.jobs.len()), singletons(instance.machines.len()))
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

    pub fn set_demands(&mut self, demands: Vec<Exact>) {
        let unit = Exact::common_denominator(demands.iter());
        let numerators = demands.iter().map(|demand| demand.over(&unit)).collect();
        self.demands = Fractions { numerators, denominator: unit.into() };
    }

    pub fn rows(&self) -> usize {
        self.members.len()
    }

    /// The number of classes of machines.
    pub fn machines(&self) -> usize {
        self.rows() - self.jobs
    }

    /// Lists each of these classes once for each of its members. Classes are numbered from the start of the range.
    pub fn class_of_each_member(&self, rows: Range<usize>) -> Vec<usize> {
        self.members[rows]
            .iter()
            .enumerate()
            .flat_map(|(class, members)| vec![class; members.len()])
            .collect()
    }

    /// Turns the duals of the rows into those of the document's jobs and then its machines, in its own unit of cost.
    pub fn duals_by_member(&self, duals: &Fractions) -> Vec<Exact> {
        let count = |rows: usize| self.members[..rows].iter().map(Vec::len).sum();
        let mut all = vec![Exact::ZERO; count(duals.numerators.len())];
        let unit = &duals.denominator * &self.cost_unit;
        for (row, dual) in duals.numerators.iter().enumerate() {
            let (first, dual) =
                (if row < self.jobs { 0 } else { count(self.jobs) }, quotient(dual.clone(), &unit));
            self.members[row].iter().for_each(|member| all[first + member] = dual.clone());
        }
        all
    }

    /// The objective value of the dual LP, in the document's unit of cost.
    pub fn dual_value(&self, duals: &Fractions) -> Exact {
        let counted = duals.numerators.iter().zip(&self.demands.numerators);
        let total = counted.map(|(dual, demand)| dual * demand).sum();
        quotient(total, &(&duals.denominator * &self.demands.denominator * &self.cost_unit))
    }

    pub fn has_twins(&self) -> bool {
        self.members.iter().any(|members| members.len() > 1)
    }

    /// Splits a column into its class of machines and the rows of its jobs.
    pub fn split<'a>(&self, column: &'a [u16]) -> (usize, &'a [u16]) {
        let last = column.len() - 1;
        (usize::from(column[last]) - self.jobs, &column[..last])
    }

    /// The inverse of [`Self::split`].
    pub fn column(&self, machine: usize, mut jobs: Vec<u16>) -> LpColumn {
        jobs.sort();
        jobs.push((self.jobs + machine) as u16);
        jobs
    }

    pub fn load(&self, column: &[u16]) -> IBig {
        let (machine, jobs) = self.split(column);
        jobs.iter().filter_map(|&job| self.sizes[machine][usize::from(job)].as_ref()).sum()
    }

    pub fn makespan<'a>(&self, columns: impl Iterator<Item = &'a LpColumn>) -> IBig {
        columns.map(|column| self.load(column)).max().unwrap_or_default()
    }

    /// Converts a scaled size back to the document's unit.
    pub fn unscaled_size(&self, size: IBig) -> Exact {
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
