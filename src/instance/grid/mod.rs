//! A *grid* is a text as rows of cells, each with a role such as a job's name, a size or a count. This module builds
//! the instance that the roles describe, and lets the user change them. It knows no file format.

// A module uses only those before it:
//
// wording, cells → number_format → notes, counts → job_table, allowed → shares → build, marking
mod allowed;
mod build;
mod cells;
mod counts;
mod job_table;
// Only the page lets the user mark cells.
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
pub mod marking;
mod notes;
mod number_format;
mod shares;
mod wording;

pub use self::allowed::parse_tick;
pub use self::build::build;
pub use self::cells::*;
pub use self::notes::Notes;
pub use self::number_format::*;
pub use self::shares::Shares;
pub use self::wording::*;
