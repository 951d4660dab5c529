//! The one error type of the library.

use std::fmt;

use serde::Serialize;

/// The kind of a failure; JavaScript sees it as `error.code`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Code {
    /// The input is malformed or contradicts itself.
    Invalid,
    /// No fractional schedule fits under the makespan cap.
    Infeasible,
    /// The input is too large, or solving it takes more work than the solver's budget allows.
    Limit,
    /// The solver failed on valid input.
    Solver,
}

impl Code {
    pub fn name(self) -> &'static str {
        match self {
            Self::Invalid => "invalid",
            Self::Infeasible => "infeasible",
            Self::Limit => "limit",
            Self::Solver => "solver",
        }
    }
}

/// A failure whose message names the cause and says how to fix it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    pub code: Code,
    pub message: String,
}

pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    pub fn invalid(message: impl Into<String>) -> Self {
        Self { code: Code::Invalid, message: message.into() }
    }

    pub fn infeasible(message: impl Into<String>) -> Self {
        Self { code: Code::Infeasible, message: message.into() }
    }

    pub fn limit(message: impl Into<String>) -> Self {
        Self { code: Code::Limit, message: message.into() }
    }

    pub fn solver(message: impl Into<String>) -> Self {
        Self { code: Code::Solver, message: message.into() }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.message)
    }
}

impl std::error::Error for Error {}
