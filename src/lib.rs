//! Scheduling jobs whose weight equals their size, after Kalaitzis, Svensson and Tarnawski
//! (arXiv:1607.07631): the Configuration-LP, its rounding, and the proof of the ratio (1 + √2)/2.
//!
//! ```
//! use roundsmith::api::Analysis;
//! use roundsmith::lp::Choice;
//! use roundsmith::{Exact, Instance};
//!
//! let instance = Instance::from_json(r#"{ "machines": 3, "jobs": [5, 1, 1, 1, 1, 1, 1] }"#)?;
//! let analysis = Analysis::of(instance, Choice::Spread)?;
//! assert_eq!(analysis.solution.value, Exact::from(37));
//! assert_eq!(analysis.worst_cost(), Exact::from(44));
//!
//! let proof = analysis.prove(analysis.machine("M1")?);
//! assert_eq!(proof.t, Exact::new(1, 3));
//! # Ok::<(), roundsmith::Error>(())
//! ```

pub mod api;
pub mod compare;
mod draw;
pub mod error;
pub mod exact;
pub mod explore;
mod facade;
pub mod instance;
pub mod lesson;
pub mod lp;
mod maths;
pub mod paint;
mod pictures;
pub mod practice;
pub mod proof;
pub mod random;
pub mod rounding;
pub mod scene;
mod sort;
pub mod story;
// Only the page plays talks.
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports))]
mod talk;
mod text;
#[cfg(target_arch = "wasm32")]
mod wasm;

pub use error::{Code, Error, Result};
pub use exact::Exact;
pub use instance::Instance;
