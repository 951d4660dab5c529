//! Limits on the size of a document and of its numbers.

use crate::{Error, Exact, Result};

pub const MACHINES: usize = 32;
pub const JOBS: usize = 256;
pub const TEXT_BYTES: usize = 1_000_000;
pub const NAME_CHARS: usize = 200;
pub const TITLE_CHARS: usize = 500;
/// The deepest nesting of brackets. A valid document needs only four levels.
pub const NESTING: usize = 16;
/// The most digits in the numerator or denominator of a size, a Smith ratio or a cap. Longer numbers make
/// exact arithmetic slow.
pub const DIGITS: usize = 60;
/// The most digits in the common denominator of a given solution's weights. It is high because a basic
/// solution of a large LP has long denominators.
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
