pub mod levelling;
pub mod local_search;
pub mod sliced;
pub mod start;
