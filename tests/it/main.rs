//! The integration tests, in one binary so that they link once.

mod captions;
mod common;
mod compare;
mod forms;
mod identities;
mod import;
mod layers;
mod legibility;
mod lesson;
mod lp;
mod marginals;
mod other_results;
mod paint;
mod paper;
mod pictures;
mod practice;
mod proof;
mod quiz;
mod released;
mod rounding;
mod soak;
mod story;
mod tolerance;
