//! A budget of work, counted and never timed, so that a document gives one answer on every machine.

use crate::lp::Progress;
use crate::{Code, Error, Result};

/// A unit is about one floating-point multiply-add in a tight loop.
const BUDGET: u64 = 15_000_000_000;
/// Work between two reports of progress: some tens of milliseconds.
const REPORT_EVERY: u64 = 40_000_000;

pub struct Effort<'a> {
    spent: u64,
    limit: u64,
    /// Where the work that is being tried is given up. Progress does not count toward it.
    stop: u64,
    next_report: u64,
    progress: Progress,
    listener: &'a mut dyn FnMut(Progress),
}

impl<'a> Effort<'a> {
    pub fn new(listener: &'a mut dyn FnMut(Progress)) -> Self {
        let progress = Progress { phase: "Solving the LP", fraction: 0.0 };
        Self { spent: 0, limit: BUDGET, stop: BUDGET, next_report: REPORT_EVERY, progress, listener }
    }

    pub fn spend(&mut self, units: usize) -> Result<()> {
        self.spent += units as u64;
        if self.spent >= self.next_report {
            self.next_report = self.spent + REPORT_EVERY;
            self.reach(self.spent as f64 / self.limit as f64);
            (self.listener)(self.progress);
        }
        if self.spent > self.limit.min(self.stop) { Err(exhausted()) } else { Ok(()) }
    }

    pub fn enter(&mut self, phase: &'static str) {
        self.progress.phase = phase;
    }

    /// A phase whose progress counts from the start again.
    pub fn begin(&mut self, phase: &'static str) {
        self.progress = Progress { phase, fraction: 0.0 };
    }

    /// The estimate never goes back.
    pub fn reach(&mut self, fraction: f64) {
        self.progress.fraction = self.progress.fraction.max(fraction.min(1.0));
    }

    /// `None` if the work meets a limit or takes more than `units`, whatever it made of being cut short.
    pub fn within<T>(&mut self, units: u64, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<Option<T>> {
        let (before, end) = ((self.limit, self.stop), self.spent + units);
        self.stop = self.stop.min(end);
        let outcome = work(self);
        (self.limit, self.stop) = before;
        if self.spent > end { Ok(None) } else { unless_limit(outcome) }
    }

    /// Lets what follows cost at most `times` what has been spent, and `least` in any case.
    pub fn ration(&mut self, times: u64, least: u64) {
        self.limit = self.limit.min(self.spent + least.max(self.spent * times));
    }
}

pub fn unless_limit<T>(outcome: Result<T>) -> Result<Option<T>> {
    outcome.map(Some).or_else(|error| if error.code == Code::Limit { Ok(None) } else { Err(error) })
}

pub fn exhausted() -> Error {
    Error::limit(
        "The LP could not be solved and proved optimal within the solver's limit on effort. Use fewer jobs, \
         let each job run on fewer machines, or round the sizes to fewer digits.",
    )
}
