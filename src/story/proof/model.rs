//! What the proof's pictures are drawn from.

use serde::{Deserialize, Serialize};

use crate::proof::Column;
use crate::text::Number;

/// The proof on one machine, in floating point.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Tale {
    pub functions: Vec<Vec<Stack>>,
    /// The pair after each change, in order.
    pub poses: Vec<Pose>,
    pub lambda: Number,
    pub m: Number,
    pub t: Number,
    /// Heaviest first.
    pub parts: Vec<Part>,
}

impl Tale {
    /// The pair after this many of the eight steps.
    pub(crate) fn pose_after(&self, steps: u8) -> &Pose {
        self.poses.iter().rfind(|pose| pose.place <= f64::from(steps)).unwrap_or(&self.poses[0])
    }

    /// g and f after this many of the eight steps.
    pub(crate) fn after(&self, steps: u8) -> [&[Stack]; 2] {
        let pose = self.pose_after(steps);
        [&self.functions[pose.g], &self.functions[pose.f]]
    }
}

/// A pattern of f or g.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Stack {
    pub width: Number,
    /// Jobs and sizes, from the bottom.
    pub solids: Vec<(usize, f64)>,
    pub liquid: Number,
}

impl Stack {
    pub(crate) fn new(column: &Column) -> Self {
        Self {
            width: Number::fraction(&column.width),
            solids: column.solids.iter().map(|solid| (solid.job, solid.size.to_f64())).collect(),
            liquid: Number::amount(&column.liquid),
        }
    }

    pub fn largest(&self) -> f64 {
        self.solids.first().map_or(0.0, |solid| solid.1)
    }

    pub fn solid_load(&self) -> f64 {
        self.solids.iter().map(|solid| solid.1).sum()
    }

    pub fn load(&self) -> f64 {
        self.solid_load() + self.liquid.value
    }
}

/// The pair at one point of the proof.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Pose {
    /// Positions in [`Tale::functions`].
    pub f: usize,
    pub g: usize,
    pub cost_f: Number,
    pub cost_g: Number,
    pub ratio: Number,
    /// From 0 to 7 along the eight steps; between two of them for a part of a step.
    pub place: f64,
}

/// A pair with one solid size (Lemma 4.9).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Part {
    pub job: usize,
    pub gamma: Number,
    pub weight: Number,
    pub ratio: Number,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Picture {
    /// The pose it ends on. An act that changes the pair starts from the pose before.
    pub pose: usize,
    pub act: Act,
}

/// What a step of the proof animates.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Act {
    Still,
    /// This job is picked out on both sides.
    Compatible(usize),
    /// f's elements are drawn apart by bucket.
    Structure,
    /// Two elements of f change places; all else is pale.
    Swap,
    /// Solids fly to their new places.
    Rearrange,
    /// This job is split in two, in a pattern of each side.
    Halve(usize),
    FindM,
    Melt,
    LevelF,
    Separate,
    Align,
    FindT,
    Grow,
    LevelG,
    Split,
    Surface,
    Peak,
}
