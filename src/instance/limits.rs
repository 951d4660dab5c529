//! What a document may hold.

use crate::{Error, Exact, Result};

pub const MACHINES: usize = 32;
pub const JOBS: usize = 256;
pub const TEXT_BYTES: usize = 1_000_000;
pub const NAME_CHARS: usize = 200;
pub const TITLE_CHARS: usize = 500;
/// A document needs four levels of brackets.
pub const NESTING: usize = 16;
/// Of the numerator and denominator of a size, a ratio or a cap. Exact arithmetic slows with them.
pub const DIGITS: usize = 60;
/// Of the common denominator of a given solution's weights, which may come from a large basis.
pub const WEIGHT_DIGITS: usize = 2000;

pub fn smallest_size() -> Exact {
    Exact::new(1, 1_000_000)
}

pub fn largest_size() -> Exact {
    Exact::from(1_000_000_000)
}

pub(super) fn check_text(bytes: usize) -> Result<()> {
    if bytes <= TEXT_BYTES {
        return Ok(());
    }
    Err(Error::limit(format!("The text has {bytes} bytes, and the limit is 1 MB. Use a smaller instance.")))
}

pub(super) fn check_machines(count: usize) -> Result<()> {
    match count {
        0 => Err(Error::invalid("There are no machines. Add at least one.")),
        1..=MACHINES => Ok(()),
        _ => Err(too_many(&count.to_string(), "machines", MACHINES)),
    }
}

pub(super) fn check_jobs(count: usize) -> Result<()> {
    match count {
        0 => Err(Error::invalid("There are no jobs. Add at least one.")),
        1..=JOBS => Ok(()),
        _ => Err(too_many(&count.to_string(), "jobs", JOBS)),
    }
}

pub(super) fn too_many(count: &str, things: &str, limit: usize) -> Error {
    Error::limit(format!("There are {count} {things}, and the limit is {limit} {things}. Use fewer."))
}
