//! Ways from one instance to another that is worth a look.

mod lab;
mod nearest;
mod surprise;
mod sweep;

pub use lab::lab;
pub use nearest::{Edit, nearest_fractional};
pub use surprise::surprise;
#[cfg(target_arch = "wasm32")]
pub(crate) use sweep::sweep_point_in;
pub use sweep::{SweepPoint, sweep_point};
