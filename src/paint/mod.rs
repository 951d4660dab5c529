//! Painters of a display list. They know nothing of scheduling.
