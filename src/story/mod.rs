//! Results, told as a list of steps.
