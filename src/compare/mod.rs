//! What the rounding is compared with: the optimal schedule, the cheapest matching of its buckets, independent
//! rounding, list scheduling and the convex bound.

mod branch_and_bound;
mod cheapest_matching;
mod convex;
mod independent;
mod lagrangian;
mod local_search;
mod optimum;
mod scaled;
mod schedule;
mod subset_dp;

pub(crate) use cheapest_matching::{CheapestMatching, cheapest_matching};
pub use convex::{Convex, convex};
pub use independent::{Draws, draws, independent, independent_draw};
pub use optimum::{ALWAYS_PROVED, Optimum, optimum};
pub use schedule::{Schedule, list_schedule};
