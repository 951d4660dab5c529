//! From bytes to rows of cells.

pub mod comments;
pub mod delimited;
pub mod encoding;
pub mod latex;
pub mod layout;
pub mod named_counts;
pub mod number_lines;
pub mod words;
