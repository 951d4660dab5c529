//! Steps, drawn.

pub mod display;
pub mod font;
pub mod geometry;
