//! Bindings: tools.
