//! What captions and labels are made of: numbers, names, small pieces of English, and the glossary.

pub mod glossary;
pub mod names;
pub mod number;
mod rich;
pub mod wording;

pub use number::Number;
pub(crate) use rich::{RichText, Span};
