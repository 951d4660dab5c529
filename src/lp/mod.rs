//! The Configuration-LP (§2), solved exactly or to within a proved tolerance.
//!
//! The LP has a variable for each machine and each set of jobs that the machine can run, so it is solved by column
//! generation. Floating point does the searching, and every value that is returned is proved in integers.

// A module uses only those before it. `docs/solver.md` says what each is for.
//
// effort → numerics → model → pricing, heuristics → certificate → solution, master → exact, textbook → bounded
// → tolerance
mod bounded;
mod certificate;
mod effort;
mod exact;
mod heuristics;
mod master;
mod model;
mod numerics;
mod pricing;
mod solution;
pub(crate) mod textbook;
mod tolerance;

pub(crate) use self::certificate::Certificate;
pub use self::effort::Progress;
#[cfg(any(target_arch = "wasm32", test))]
pub(crate) use self::exact::solve_exactly;
pub use self::exact::{least_cap, solve};
pub(crate) use self::heuristics::convex_relaxation;
pub use self::solution::{Choice, Origin, Solution};
pub use self::tolerance::solve_within;
pub(crate) use self::tolerance::{SolveMode, solve_in};
