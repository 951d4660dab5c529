//! The LP that finds a machine's mix of configurations for given marginals. Its rows are the jobs that the machine
//! shares with others, and their demands are the shares. The jobs that it has whole are in every configuration.

use dashu_int::IBig;

use super::classes::{ClassSolution, Classes};
use crate::instance::names::quote;
use crate::instance::{Configuration, size_text};
use crate::{Error, Exact, Instance, Result};

/// A size has many digits if its numerator is above this.
const LONG_SIZE: u32 = 100_000;
/// A size is dwarfed by one that is this many times as large.
const SIZE_RANGE: u32 = 1000;

pub struct MixProblem {
    /// The machines that have these sizes and shares, and so get the same mix. Their Smith ratios may differ.
    pub machines: Vec<usize>,
    /// The jobs whose share is 1.
    pub whole: Vec<usize>,
    /// The job of each row.
    split: Vec<usize>,
    /// The load of the whole jobs.
    pub whole_load: Exact,
    /// One machine, with a Smith ratio of 1. Its cap is what the whole jobs leave of the document's.
    pub classes: Classes,
    is_overfull: bool,
}

impl MixProblem {
    /// `marginals` is indexed by machine, then by job.
    pub fn all(instance: &Instance, marginals: &[Vec<Exact>]) -> Vec<Self> {
        let mut problems: Vec<Self> = Vec::new();
        for (machine, shares) in marginals.iter().enumerate() {
            let is_twin = |other: usize| {
                marginals[other] == *shares
                    && instance.jobs.iter().all(|job| job.sizes[other] == job.sizes[machine])
            };
            match problems.iter_mut().find(|problem| is_twin(problem.machines[0])) {
                Some(problem) => problem.machines.push(machine),
                None => problems.push(Self::new(instance, machine, shares)),
            }
        }
        problems
    }

    fn new(instance: &Instance, machine: usize, shares: &[Exact]) -> Self {
        let (whole, split): (Vec<usize>, Vec<usize>) = (0..shares.len())
            .filter(|&job| shares[job].is_positive())
            .partition(|&job| shares[job] == Exact::ONE);
        let whole_load = instance.load(machine, &whole);
        let room = instance.cap.as_ref().map(|cap| cap - &whole_load);
        let is_overfull = room.as_ref().is_some_and(|room| *room < Exact::ZERO);
        let sizes = split.iter().map(|&job| instance.size(machine, job).clone());
        let mut classes = Classes::singletons(&Instance { cap: room, ..Instance::identical(1, sizes) });
        classes.set_demands(split.iter().map(|&job| shares[job].clone()).chain([Exact::ONE]).collect());
        Self { machines: vec![machine], whole, split, whole_load, classes, is_overfull }
    }

    /// The first machine's name, quoted for a message.
    pub fn name(&self, instance: &Instance) -> String {
        quote(&instance.machines[self.machines[0]].name)
    }

    /// The entropy, in bits, of choosing the jobs by their shares. The exact solver has to tell about 2^entropy loads
    /// apart. Only distinct sizes of many digits count, and of those not the ones that the largest dwarfs.
    pub fn entropy(&self) -> f64 {
        let Classes { sizes, demands, .. } = &self.classes;
        let least = sizes[0].iter().flatten().max().cloned().unwrap_or_default() / IBig::from(SIZE_RANGE);
        let is_long = |size: &IBig| {
            *size > least && self.classes.unscaled_size(size.clone()).numerator() > IBig::from(LONG_SIZE)
        };
        let counts = |&job: &usize| {
            sizes[0][job].as_ref().is_some_and(is_long) && !sizes[0][..job].contains(&sizes[0][job])
        };
        let bits = |chance: f64| if chance > 0.0 { -chance * chance.log2() } else { 0.0 };
        let shares = (0..self.split.len()).filter(counts).map(|job| demands.get(job).to_f64());
        shares.map(|share| bits(share) + bits(1.0 - share)).sum()
    }

    /// Whether there is nothing to search for: no job is split, or the whole jobs alone exceed the cap.
    pub fn is_trivial(&self) -> bool {
        self.split.is_empty() || self.is_overfull
    }

    /// The only mix of a trivial problem, or `None` if the cap does not allow it.
    pub fn trivial_mix(&self) -> Option<ClassSolution> {
        (!self.is_overfull).then(|| vec![(self.classes.column(0, Vec::new()), Exact::ONE)])
    }

    /// The mix in real jobs, for each of the machines. `None` means that the cap allows no mix, which is an error.
    pub fn configurations(
        &self,
        instance: &Instance,
        mix: Option<ClassSolution>,
    ) -> Result<Vec<Configuration>> {
        let mix = mix.ok_or_else(|| {
            Error::infeasible(format!(
                "No mix of configurations under the makespan cap {} gives machine {} its shares. Raise \
                 makespanCap, or remove it.",
                instance.cap.as_ref().map(size_text).unwrap_or_default(),
                self.name(instance)
            ))
        })?;
        let mut configurations = Vec::new();
        for &machine in &self.machines {
            for (column, weight) in &mix {
                let shared = self.classes.split(column).1.iter().map(|&row| self.split[usize::from(row)]);
                let jobs = shared.chain(self.whole.iter().copied()).collect();
                configurations.push(Configuration { machine, jobs, weight: weight.clone() });
            }
        }
        Ok(configurations)
    }
}
