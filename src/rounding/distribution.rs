//! A machine's distribution over patterns.

use std::collections::BTreeMap;

use crate::instance::Pattern;
use crate::sort::Arrange;
use crate::{Exact, Instance};

/// Merges equal sets of jobs, gives the missing weight to the empty pattern and sorts by falling
/// cost. Also returns the expected cost.
pub fn tally<'a>(
    instance: &Instance,
    machine: usize,
    outcomes: impl Iterator<Item = (Vec<usize>, &'a Exact)>,
) -> (Vec<Pattern>, Exact) {
    let mut weights: BTreeMap<Vec<usize>, Exact> = BTreeMap::new();
    let mut idle = Exact::ONE;
    for (mut jobs, weight) in outcomes.filter(|(jobs, _)| !jobs.is_empty()) {
        instance.sort_by_size(machine, &mut jobs);
        *weights.entry(jobs).or_default() += weight;
        idle -= weight;
    }
    if idle.is_positive() {
        weights.insert(Vec::new(), idle);
    }
    let mut priced: Vec<(Exact, Pattern)> = weights
        .into_iter()
        .map(|(jobs, weight)| (instance.cost(machine, &jobs), Pattern { jobs, weight }))
        .collect();
    priced.arrange(|a, b| b.0.cmp(&a.0));
    let expected = priced.iter().map(|(cost, pattern)| cost * &pattern.weight).sum();
    (priced.into_iter().map(|(_, pattern)| pattern).collect(), expected)
}
