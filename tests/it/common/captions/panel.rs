//! The claims of the cost panel.

use roundsmith::rounding::within_guarantee;
use roundsmith::story::costs::{self, CostRow};

use super::Claim;
use super::facts::Facts;
use crate::common::oracle;

/// The rows that take a search are left out past this many jobs.
const MOST_JOBS: usize = 10;

pub fn rows(facts: &Facts) -> Vec<CostRow> {
    if facts.jobs().len() <= MOST_JOBS { costs::all(facts.analysis) } else { costs::quick(facts.analysis) }
}

pub const CLAIMS: &[Claim] = &[
    ("panel", "# The cheapest fractional schedule", |s| s.instance.given.is_none() && s.are([s.lp.clone()])),
    ("panel", "# A fractional schedule that is proved to be nearly the cheapest", |s| {
        s.are([s.lp.clone()]) && s.lp <= s.analysis.bound().unwrap() * roundsmith::Exact::new(101, 100)
    }),
    (
        "panel",
        "# A mix of configurations that is proved to be nearly the cheapest with the given shares",
        |s| {
            let bound = crate::common::check::mix_bound(s.solution).unwrap();
            s.are([s.lp.clone()]) && s.lp <= bound * roundsmith::Exact::new(101, 100)
        },
    ),
    ("panel", "No real one costs less", |s| {
        s.instance.cap.is_none() && s.lp_is_a_bound() && s.best() >= s.lp
    }),
    ("panel", "A real one can cost less only by passing the cap", |s| {
        let cap = s.instance.cap.as_ref().unwrap();
        s.lp_is_a_bound() && s.matchings.iter().all(|m| s.cost(m) >= s.lp || s.makespan(m) > *cap)
    }),
    ("panel", "# The expected cost of the distribution that goes in", |s| s.are([s.input(0)])),
    ("panel", "# The cost of the document’s own LP solution", |s| {
        s.instance.given.is_some() && s.are([s.lp.clone()])
    }),
    ("panel", "# The cheapest of the matchings that were peeled", |s| s.are([s.best()])),
    ("panel", "It may pass the cap", |s| s.instance.cap.is_some()),
    ("panel", "# What the rounding costs on average", |s| s.are([s.expected.clone()])),
    ("panel", "# A bound on the expected cost", |s| s.are([s.all_worst()]) && s.expected <= s.number(0)),
    ("panel", "Guarantee # × (1 + √2)/2 The expected cost is never higher", |s| {
        s.are([s.lp.clone()]) && within_guarantee(&s.expected, &s.lp)
    }),
    ("panel", "# The expected cost if each job chose its machine alone", |s| s.are([s.independent()])),
    ("panel", "# No real schedule fits under the cap; this is the cheapest of all", |s| {
        s.optimum().is_none() && s.are([s.uncapped_optimum()])
    }),
    ("panel", "# The cheapest real schedule that fits under the cap", |s| s.optimum() == Some(s.number(0))),
    ("panel", "# The cheapest real schedule, proved optimal", |s| {
        s.instance.cap.is_none() && s.optimum() == Some(s.number(0))
    }),
    ("panel", "# Each job in turn goes to the machine where it adds least", |s| {
        s.are([oracle::greedy(s.instance)])
    }),
    // The bound comes from a floating-point search, and is shown to six digits.
    ("panel", "about # Skutella’s convex relaxation: a lower bound", |s| {
        s.number(0).to_f64() <= s.optimum().unwrap_or_else(|| s.uncapped_optimum()).to_f64() * (1.0 + 1e-5)
    }),
];
