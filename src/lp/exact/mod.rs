pub mod cap;
pub mod integer_simplex;
pub mod marginals;
pub mod refinement;
pub mod spread;
