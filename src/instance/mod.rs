//! The scheduling instance and the documents that describe it.

mod document;
pub mod examples;
mod given;
pub(crate) mod grid;
pub(crate) mod import;
mod input;
pub(crate) mod json;
pub mod limits;
pub mod link;
mod marginals;
mod model;
pub(crate) mod names;
mod number;
mod write;

pub use import::{Interpretation, Parsed, Reading, Refusal, interpret, parse, plain_text, read};
pub(crate) use input::Input;
pub use model::{Configuration, Instance, Job, Machine, Pattern};
pub(crate) use number::parse_number;
pub use number::{parse_size, size_text};
