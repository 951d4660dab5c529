//! The boundary with JavaScript.

mod error;
mod export;
mod sweep;
mod tools;
