//! The boundary with JavaScript.

mod export;
mod sweep;
mod tools;
