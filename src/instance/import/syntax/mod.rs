//! From source code, or what a program prints, to named values. No code is run.

pub mod ampl;
pub mod statements;
mod tokens;
pub mod values;
