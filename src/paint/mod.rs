//! Painters of a display list. They know nothing of scheduling.

#[cfg(target_arch = "wasm32")]
mod canvas;
mod gif;
mod pdf;
mod svg;

#[cfg(target_arch = "wasm32")]
pub use canvas::canvas;
pub use pdf::Pdf;
pub use svg::svg;

pub use self::gif::Gif;
