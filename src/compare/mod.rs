//! What the rounding is measured against: the optimum, two other algorithms and the convex bound.

mod bound;
mod branch;
mod convex;
mod improve;
mod independent;
mod optimum;
mod scaled;
mod schedule;
mod subsets;

pub use convex::{Convex, convex};
pub use independent::{Draws, draws, independent, independent_draw};
pub use optimum::{ALWAYS_PROVED, Optimum, optimum};
pub use schedule::{Schedule, list_schedule};
