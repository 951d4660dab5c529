//! The Configuration-LP of an instance, and the way back from its solutions to real jobs and machines.
//!
//! Identical jobs, and identical machines, are called twins. They make the LP highly degenerate, so [`classes`]
//! aggregates them into one row each, and scales every number to an integer. [`objective`] gives each column its cost.
//! [`expand`] disaggregates a solution, and [`crossover`] makes the result basic again. [`shares`] has the smaller
//! LPs of a document that gives its marginals.

pub mod classes;
pub mod crossover;
pub mod expand;
pub mod objective;
pub mod shares;

use crate::instance::Configuration;
use crate::{Exact, Instance};

/// The LP's objective value at a solution over real jobs and machines.
pub fn total_cost(instance: &Instance, configurations: &[Configuration]) -> Exact {
    configurations.iter().map(|c| instance.cost(c.machine, &c.jobs) * &c.weight).sum()
}

pub fn is_fractional(configurations: &[Configuration]) -> bool {
    configurations.iter().any(|configuration| configuration.weight != Exact::ONE)
}
