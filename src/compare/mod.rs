//! What the rounding is measured against.
