//! Bindings: export.
