//! A machine's distribution over patterns.

use std::collections::BTreeMap;

use dashu_int::{IBig, UBig};

use crate::instance::Pattern;
use crate::sort::StableSort;
use crate::{Exact, Instance};

/// Merges equal sets of jobs, gives the missing weight to the empty pattern and sorts by decreasing cost.
/// Also returns the expected cost. The weights are given as numerators over `denominator`.
pub fn from_outcomes<'a>(
    instance: &Instance,
    machine: usize,
    outcomes: impl Iterator<Item = (Vec<usize>, &'a IBig)>,
    denominator: &UBig,
) -> (Vec<Pattern>, Exact) {
    let mut weights: BTreeMap<Vec<usize>, IBig> = BTreeMap::new();
    let mut idle = IBig::from(denominator.clone());
    for (mut jobs, weight) in outcomes.filter(|(jobs, _)| !jobs.is_empty()) {
        instance.sort_by_size(machine, &mut jobs);
        *weights.entry(jobs).or_default() += weight;
        idle -= weight;
    }
    if idle > IBig::ZERO {
        weights.insert(Vec::new(), idle);
    }
    let mut total = Exact::ZERO;
    let with_cost = |(jobs, weight): (Vec<usize>, IBig)| {
        let cost = instance.cost(machine, &jobs);
        total += &cost * Exact::whole(weight.clone());
        (cost, Pattern { jobs, weight: Exact::from_parts(weight, denominator.clone()) })
    };
    let mut costed: Vec<(Exact, Pattern)> = weights.into_iter().map(with_cost).collect();
    costed.stable_sort_by(|a, b| b.0.cmp(&a.0));
    (
        costed.into_iter().map(|(_, pattern)| pattern).collect(),
        total / Exact::whole(denominator.clone().into()),
    )
}
