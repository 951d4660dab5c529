//! Painters of a display list. They know nothing of scheduling.

mod svg;

pub use svg::svg;
