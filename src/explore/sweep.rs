//! What happens to the costs as one job's size changes.

use serde::{Deserialize, Serialize};

use crate::compare::optimum;
use crate::instance::Input;
use crate::lp::{self, Choice, SolveMode};
use crate::rounding::round;
use crate::{Code, Exact, Instance, Result};

/// The costs at one size, as floats for a chart.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct SweepPoint {
    /// The job's largest size.
    pub size: f64,
    pub lp: f64,
    pub optimum: f64,
    /// Whether `optimum` is proved. If not, it is the cost of the best schedule found.
    pub proved: bool,
    pub expected: f64,
    pub fractional: bool,
}

/// `None` where the makespan cap is infeasible, or is broken by the given solution.
pub fn sweep_point(instance: Instance, choice: Choice, job: usize) -> Result<Option<SweepPoint>> {
    sweep_point_with_mode(instance, choice, SolveMode::Exact, job)
}

pub(crate) fn sweep_point_with_mode(
    instance: Instance,
    choice: Choice,
    mode: SolveMode,
    job: usize,
) -> Result<Option<SweepPoint>> {
    if let (Some(cap), Input::Solution(given) | Input::Distribution(given)) =
        (&instance.cap, instance.input())
        && given.iter().any(|entry| instance.load(entry.machine, &entry.jobs) > *cap)
    {
        return Ok(None);
    }
    let solution = match lp::solve_in(&instance, choice, mode, &mut |_| ()) {
        Err(error) if error.code == Code::Infeasible => return Ok(None),
        solved => solved?,
    };
    let rounding = round(&instance, &solution.configurations);
    let best = optimum(&instance, &solution, &rounding);
    Ok(Some(SweepPoint {
        size: instance.jobs[job].sizes.iter().flatten().max().map_or(0.0, Exact::to_f64),
        lp: solution.value.to_f64(),
        optimum: best.schedule.cost.to_f64(),
        proved: best.proved,
        expected: rounding.expected_cost.to_f64(),
        fractional: solution.is_fractional(),
    }))
}
