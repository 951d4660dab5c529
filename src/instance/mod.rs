//! The scheduling instance and the documents that describe it.

mod model;

pub use model::{Configuration, Instance, Job, Machine, Pattern};
