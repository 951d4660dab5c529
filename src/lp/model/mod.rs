pub mod classes;
pub mod crossover;
pub mod expand;
pub mod objective;
