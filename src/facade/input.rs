//! An [`Input`] in the fields `given` and `one_machine` of an [`Instance`].
//!
//! Marginals are stored as one solution that has them, behind an entry of weight 0. A document's own solution never
//! holds such an entry, because the reader drops them.

use crate::instance::{Configuration, Input};
use crate::sort::StableSort;
use crate::{Exact, Instance};

const MARGINALS_FOLLOW: Configuration = Configuration { machine: 0, jobs: Vec::new(), weight: Exact::ZERO };

/// The shares that a document gives in place of a solution.
#[derive(Clone, Copy)]
pub(crate) struct Marginals<'a> {
    instance: &'a Instance,
    solution: &'a [Configuration],
}

impl Marginals<'_> {
    /// By machine, and then by job.
    pub fn shares(self) -> Vec<Vec<Exact>> {
        let mut shares = vec![vec![Exact::ZERO; self.instance.jobs.len()]; self.instance.machines.len()];
        for entry in self.solution {
            entry.jobs.iter().for_each(|&job| shares[entry.machine][job] += &entry.weight);
        }
        shares
    }
}

impl Instance {
    pub(crate) fn input(&self) -> Input<'_> {
        match self.given.as_deref() {
            None => Input::Lp,
            Some(patterns) if self.one_machine => Input::Distribution(patterns),
            Some([first, solution @ ..]) if *first == MARGINALS_FOLLOW => {
                Input::Marginals(Marginals { instance: self, solution })
            }
            Some(solution) => Input::Solution(solution),
        }
    }

    /// Whether the solution to round is derived from marginals: the cheapest mix that has them.
    pub fn has_marginals(&self) -> bool {
        matches!(self.input(), Input::Marginals(_))
    }

    /// The shares that the document gives in place of a solution, by machine and then job.
    pub fn marginals(&self) -> Option<Vec<Vec<Exact>>> {
        if let Input::Marginals(marginals) = self.input() { Some(marginals.shares()) } else { None }
    }

    /// The same machines and jobs, with the LP to be solved.
    pub(crate) fn without_input(&self) -> Self {
        Self { given: None, one_machine: false, ..self.clone() }
    }

    /// No entry may have the weight 0.
    pub(crate) fn with_solution(self, solution: Vec<Configuration>) -> Self {
        Self { given: Some(solution), one_machine: false, ..self }
    }

    pub(crate) fn with_distribution(self, patterns: Vec<Configuration>) -> Self {
        Self { given: Some(patterns), one_machine: true, ..self }
    }

    /// `shares` is by job, and then by machine. Each job's must add up to 1.
    pub(crate) fn with_marginals(self, shares: &[Vec<Exact>]) -> Self {
        let mut given = vec![MARGINALS_FOLLOW];
        for machine in 0..self.machines.len() {
            let mut levels: Vec<&Exact> = shares.iter().map(|job| &job[machine]).collect();
            levels.stable_sort();
            let mut below = Exact::ZERO;
            for level in levels {
                if *level > below {
                    let jobs = (0..shares.len()).filter(|&job| shares[job][machine] >= *level).collect();
                    given.push(Configuration { machine, jobs, weight: level - &below });
                    below = level.clone();
                }
            }
        }
        Self { given: Some(given), one_machine: false, ..self }
    }
}
