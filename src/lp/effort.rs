//! A budget of work, counted and never timed, so that a document gives one answer on every machine.
//!
//! The counts decide when a search is cut short, and so which solution is returned. Changing any amount that is
//! passed to [`Effort::spend`] can change a released answer.

use serde::Serialize;

use crate::{Code, Error, Result};

/// The most that one solve may spend. A unit is about one floating-point multiply-add in a tight loop.
const BUDGET: u64 = 15_000_000_000;
/// The work between two reports of progress, which takes some tens of milliseconds.
const REPORT_EVERY: u64 = 40_000_000;

/// How far a long solve has come.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Progress {
    /// What is being done, in words for the user.
    pub phase: &'static str,
    /// An estimate in `[0, 1]`.
    pub fraction: f64,
}

/// Counts the work of one solve, and reports its progress.
pub struct Effort<'a> {
    spent: u64,
    /// The count at which the whole solve fails. Progress is measured against it.
    limit: u64,
    /// The count at which the innermost [`Self::attempt`] is given up.
    attempt_limit: u64,
    next_report: u64,
    progress: Progress,
    listener: &'a mut dyn FnMut(Progress),
}

impl<'a> Effort<'a> {
    pub fn new(listener: &'a mut dyn FnMut(Progress)) -> Self {
        let progress = Progress { phase: "Solving the LP", fraction: 0.0 };
        Self { spent: 0, limit: BUDGET, attempt_limit: BUDGET, next_report: REPORT_EVERY, progress, listener }
    }

    /// Counts work, and fails with [`Code::Limit`] once the count has passed a limit.
    pub fn spend(&mut self, units: usize) -> Result<()> {
        self.spent += units as u64;
        if self.spent >= self.next_report {
            self.next_report = self.spent + REPORT_EVERY;
            self.raise_progress(self.spent as f64 / self.limit as f64);
            (self.listener)(self.progress);
        }
        if self.spent > self.limit.min(self.attempt_limit) { Err(exhausted()) } else { Ok(()) }
    }

    pub fn set_phase(&mut self, phase: &'static str) {
        self.progress.phase = phase;
    }

    /// Begins a phase whose progress counts from zero again.
    pub fn restart_progress(&mut self, phase: &'static str) {
        self.progress = Progress { phase, fraction: 0.0 };
    }

    /// Raises the estimate of progress to `fraction`, unless it is higher already.
    pub fn raise_progress(&mut self, fraction: f64) {
        self.progress.fraction = self.progress.fraction.max(fraction.min(1.0));
    }

    /// Runs `work` with an allowance of `units`. The result is `None` if the work fails with [`Code::Limit`], and
    /// also if it overran the allowance but caught that error and returned something else.
    pub fn attempt<T>(&mut self, units: u64, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<Option<T>> {
        let (before, end) = ((self.limit, self.attempt_limit), self.spent + units);
        self.attempt_limit = self.attempt_limit.min(end);
        let outcome = work(self);
        (self.limit, self.attempt_limit) = before;
        if self.spent > end { Ok(None) } else { none_if_limit(outcome) }
    }

    /// Lowers the limit, so that the remaining work may cost `times` what has been spent so far, or `least` if that
    /// is more.
    pub fn limit_remaining(&mut self, times: u64, least: u64) {
        self.limit = self.limit.min(self.spent + least.max(self.spent * times));
    }
}

/// Turns a [`Code::Limit`] error into `None`, and passes other errors on.
pub fn none_if_limit<T>(outcome: Result<T>) -> Result<Option<T>> {
    outcome.map(Some).or_else(|error| if error.code == Code::Limit { Ok(None) } else { Err(error) })
}

pub fn exhausted() -> Error {
    Error::limit(
        "The LP could not be solved and proved optimal within the solver's limit on effort. Use fewer jobs, \
         let each job run on fewer machines, or round the sizes to fewer digits.",
    )
}
