//! The analysis of §4, carried out on one machine.
