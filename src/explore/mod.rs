//! Finding instances that are worth a look: a single machine of a solution, a nearby or a random instance
//! whose LP solution is fractional, and a sweep over one job's size.

mod lab;
mod nearest;
mod surprise;
mod sweep;

pub use lab::lab;
pub use nearest::{Edit, nearest_fractional};
pub use surprise::surprise;
#[cfg(target_arch = "wasm32")]
pub(crate) use sweep::sweep_point_with_mode;
pub use sweep::{SweepPoint, sweep_point};
