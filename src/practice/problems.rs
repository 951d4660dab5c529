//! What the problems of all kinds share. Sizes are small whole numbers, and a width is a count of equal parts of 1.

use crate::instance::{Configuration, Job, Machine};
use crate::random::Random;
use crate::sort::StableSort;
use crate::text::number::rounded;
use crate::text::wording::joined;
use crate::{Exact, Instance};

/// With spaces at which no line breaks.
pub const COST: &str = "(S²\u{a0}+\u{a0}Q)/2";

/// Uniform, with both ends included.
pub fn between(random: &mut Random, least: i64, most: i64) -> i64 {
    least + random.below((most - least + 1) as usize) as i64
}

/// `count` different numbers, in any order.
pub fn distinct(random: &mut Random, count: usize, least: i64, most: i64) -> Vec<i64> {
    let mut all: Vec<i64> = (least..=most).collect();
    random.shuffle(&mut all);
    all.truncate(count);
    all
}

pub fn count_distinct(numbers: impl IntoIterator<Item = i64>) -> usize {
    let mut numbers = Vec::from_iter(numbers);
    numbers.stable_sort();
    numbers.dedup();
    numbers.len()
}

pub fn job_name(job: usize) -> String {
    char::from(b'A' + job as u8).into()
}

pub fn machine_name(machine: usize) -> String {
    format!("M{}", machine + 1)
}

/// `A, B and C`.
pub fn job_names(jobs: &[usize]) -> String {
    joined(jobs.iter().map(|&job| job_name(job)))
}

/// `A and B can stay.`, or `None` if there are no jobs.
pub fn can_stay(jobs: impl Iterator<Item = usize>) -> Option<String> {
    let jobs = Vec::from_iter(jobs);
    (!jobs.is_empty()).then(|| format!("{} can stay.", job_names(&jobs)))
}

/// Positions by falling value, equal ones in their own order.
pub fn largest_first(values: &[i64]) -> Vec<usize> {
    let mut order: Vec<usize> = (0..values.len()).collect();
    order.stable_sort_by_key(|&at| -values[at]);
    order
}

pub fn falling(values: &[i64]) -> Vec<i64> {
    largest_first(values).into_iter().map(|at| values[at]).collect()
}

pub fn load(sizes: &[i64], jobs: &[usize]) -> i64 {
    jobs.iter().map(|&job| sizes[job]).sum()
}

/// A whole number, since S² and Q are both odd or both even.
pub fn cost(sizes: &[i64], jobs: &[usize]) -> i64 {
    (load(sizes, jobs).pow(2) + jobs.iter().map(|&job| sizes[job].pow(2)).sum::<i64>()) / 2
}

pub fn fraction(parts: i64, whole: i64) -> Exact {
    Exact::new(parts, whole as u64)
}

/// Exact, unless an answer has made it too long to read.
pub fn shown(number: &Exact) -> String {
    let exact = number.to_string();
    if exact.len() <= 24 { exact } else { format!("about {}", rounded(number.to_f64())) }
}

/// Jobs A, B, … that run anywhere.
pub fn instance(sizes: &[i64], machines: usize) -> Instance {
    let job =
        |(job, &size): (usize, &i64)| Job { name: job_name(job), sizes: vec![Some(size.into()); machines] };
    Instance::new(Machine::numbered(machines), sizes.iter().enumerate().map(job).collect())
}

/// Equal sets on a machine become one configuration.
pub fn configurations(sets: impl IntoIterator<Item = (usize, Vec<usize>, Exact)>) -> Vec<Configuration> {
    let mut all: Vec<Configuration> = Vec::new();
    for (machine, mut jobs, weight) in sets.into_iter().filter(|set| !set.1.is_empty()) {
        jobs.stable_sort();
        match all.iter_mut().find(|other| other.machine == machine && other.jobs == jobs) {
            Some(other) => other.weight += weight,
            None => all.push(Configuration { machine, jobs, weight }),
        }
    }
    all
}

/// One machine, whose input has these patterns, all equally likely.
pub fn one_machine(sizes: &[i64], patterns: Vec<Vec<usize>>) -> Instance {
    let weight = fraction(1, patterns.len() as i64);
    let given = configurations(patterns.into_iter().map(|jobs| (0, jobs, weight.clone())));
    instance(sizes, 1).with_distribution(given)
}

/// One machine with these marginals: the jobs are laid along `whole` patterns, round and round.
pub fn with_marginals(sizes: &[i64], marginals: &[i64], whole: i64) -> Instance {
    let mut patterns = vec![Vec::new(); whole as usize];
    let parts = marginals.iter().enumerate().flat_map(|(job, &parts)| (0..parts).map(move |_| job));
    parts.enumerate().for_each(|(at, job)| patterns[at % whole as usize].push(job));
    one_machine(sizes, patterns)
}
