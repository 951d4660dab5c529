pub mod approximate;
pub mod knapsack;
pub mod relaxation;
