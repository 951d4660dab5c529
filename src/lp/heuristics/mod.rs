//! Good schedules and estimates of the duals, from which column generation starts.
//!
//! All of this is floating point, and no proof depends on it. The exact solver starts from [`start`], which combines
//! [`local_search`] with [`levelling`]. The bounded solver takes its first duals from the convex relaxation in
//! [`sliced`], which is slower but closer.

mod levelling;
pub mod local_search;
pub mod sliced;
pub mod start;
