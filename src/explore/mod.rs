//! Instances near the current one, and new ones worth rounding.
