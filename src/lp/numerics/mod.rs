pub mod integer_basis;
pub mod lifting;
pub mod number;
pub mod simplex;
pub mod vector;
