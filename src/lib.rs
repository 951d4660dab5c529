//! Scheduling jobs whose weight equals their size, after Kalaitzis, Svensson and Tarnawski
//! (arXiv:1607.07631): the Configuration-LP, its rounding, and the proof of the ratio (1 + √2)/2.

pub mod api;
pub mod compare;
pub mod error;
pub mod exact;
pub mod explore;
pub mod instance;
pub mod lp;
pub mod paint;
pub mod proof;
pub mod random;
pub mod rounding;
pub mod scene;
mod sort;
pub mod story;
#[cfg(target_arch = "wasm32")]
mod wasm;

pub use error::{Code, Error, Result};
pub use exact::Exact;
pub use instance::Instance;
