//! Each reader recognises some forms of input, and proposes roles for their cells.

mod arrays;
pub mod code;
mod columns;
mod count_header;
mod job_rows;
mod matrix;
pub mod numbers;
mod orientation;
mod other_problems;
pub mod p_cmax;
mod shares;
pub mod table;
