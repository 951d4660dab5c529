//! The drawing toolkit: geometry, shapes, text, charts and motion.
//!
//! A picture draws keyed shapes into a [`Scene`]. [`tween`] interpolates between two pictures, and [`flatten`] turns
//! the shapes into a display list for the painters. Nothing here knows a particular step, reason or exercise.

mod annotate;
mod axes;
mod chart;
#[cfg(any(target_arch = "wasm32", test))]
pub mod crop;
pub mod display;
pub mod drag;
pub mod flatten;
pub mod font;
#[cfg(any(target_arch = "wasm32", test))]
pub mod font_subset;
pub mod geometry;
pub mod layout;
pub mod link;
#[cfg(any(target_arch = "wasm32", test))]
pub mod outline;
pub mod paper;
pub mod plot;
mod scene;
pub mod shape;
pub mod tagged;
pub mod text;
pub mod theme;
pub mod tween;
pub mod view;

pub use scene::{Handle, Scene};
pub(crate) use scene::{Hotspot, Term};
pub use view::View;
