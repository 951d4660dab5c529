//! Good schedules and estimates of the duals, from which column generation starts.
//!
//! All of this is floating point, and no proof depends on it. The exact solver starts from [`start`], which combines
//! [`local_search`] with [`levelling`]. The bounded solver takes its first duals from the convex relaxation in
//! [`convex_relaxation`], which is slower but closer.

pub mod convex_relaxation;
mod levelling;
pub mod local_search;
pub mod start;
