//! Finding instances that are worth a look: a single machine of a solution, a nearby or a random instance
//! whose LP solution is fractional, a sweep over one job's size, an experiment on many random instances, and the
//! search for a bad one.

#[cfg(any(target_arch = "wasm32", test))]
pub(crate) mod experiment;
mod generated;
mod lab;
mod nearest;
#[cfg(any(target_arch = "wasm32", test))]
pub(crate) mod search;
mod surprise;
mod sweep;

pub use lab::lab;
pub use nearest::{Edit, nearest_fractional};
pub use surprise::surprise;
#[cfg(target_arch = "wasm32")]
pub(crate) use sweep::sweep_point_with_mode;
pub use sweep::{SweepPoint, sweep_point};
