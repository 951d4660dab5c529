//! The `proof` chapter: §4 of the paper, carried out on the machine in focus.

mod ending;
mod model;
mod narrator;
mod transformations;

pub use model::{Act, Part, Picture, Pose, Stack, Tale};

use super::{Step, Story};
use crate::api::Analysis;
use narrator::Narrator;

pub(super) fn tell(analysis: &Analysis, story: &Story) -> (Tale, Vec<Step>) {
    let proof = analysis.prove(story.focus);
    let mut narrator = Narrator::new(story, &proof);
    narrator.start();
    narrator.worst();
    narrator.liquify();
    narrator.level_f();
    narrator.separate_g();
    narrator.align_g();
    narrator.grow();
    narrator.level_g();
    narrator.ending();
    (narrator.tale, narrator.steps)
}
