//! Linear algebra that knows nothing of jobs or machines.
//!
//! [`simplex`] finds an optimal basis in floating point, and [`lifting`] solves that basis exactly. Where floating
//! point fails, [`integer_basis`] pivots in integers, which is slower but has no rounding errors.

pub mod integer_basis;
pub mod lifting;
pub mod number;
pub mod simplex;
mod vector;

pub use self::vector::dot;

/// A column of the constraint matrix, as the ascending list of its non-zero rows. A row with the entry k is listed k
/// times.
pub type LpColumn = Vec<u16>;
