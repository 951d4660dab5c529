//! The shapes a picture is made of. They carry keys, so motion is interpolation between two lists.

use std::collections::HashMap;
use std::hash::{BuildHasherDefault, Hash, Hasher};

use super::display::{Color, Stroke, Texture};
use super::geometry::{Point, Rect, Segment, point, rect};
use super::text::Text;

/// What makes a shape in one picture the same thing as a shape in another.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Key(u64);

impl Key {
    pub fn of(parts: impl Hash) -> Self {
        let mut key = Self(0xcbf2_9ce4_8422_2325);
        parts.hash(&mut key);
        key
    }
}

/// FNV-1a: keys are made by the thousand in every frame.
impl Hasher for Key {
    fn write(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.0 = (self.0 ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
        }
    }

    fn finish(&self) -> u64 {
        self.0
    }
}

pub(crate) type KeyMap<T> = HashMap<Key, T, BuildHasherDefault<Key>>;

/// Shapes are painted layer by layer, and within a layer in the order they were drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Layer {
    Under,
    Blocks,
    Flying,
    Over,
    Text,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Item {
    pub key: Key,
    pub shape: Shape,
    pub layer: Layer,
    pub opacity: f64,
    /// The part of a transition in which it moves or appears; `None` for the usual timing.
    pub window: Option<(f64, f64)>,
    /// The job that pointing at it highlights.
    pub job: Option<usize>,
    pub tip: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Block(Block),
    Rect { rect: Rect, radius: f64, fill: Option<Color>, stroke: Option<Stroke> },
    Path { path: Vec<Segment>, fill: Option<Color>, stroke: Option<Stroke> },
    Texture { rect: Rect, texture: Texture, stroke: Stroke },
    Text(Text),
}

/// A rectangle of a job or of liquid.
#[derive(Clone, Debug, PartialEq)]
pub struct Block {
    pub rect: Rect,
    /// The stretch of its key's probability that it shows, left to right. Between two pictures,
    /// blocks of one key are cut and joined so that each stretch travels to its new place.
    pub span: (f64, f64),
    pub color: Color,
    /// Shown if there is room; empty for the job's own name.
    pub label: String,
    /// From 0, full colour, to 1, out of focus.
    pub dim: f64,
    /// From 0, solid, to 1, liquid.
    pub melt: f64,
}

impl Item {
    pub fn key(&mut self, parts: impl Hash) -> &mut Self {
        self.key = Key::of(parts);
        self
    }

    pub fn layer(&mut self, layer: Layer) -> &mut Self {
        self.layer = layer;
        self
    }

    pub fn opacity(&mut self, opacity: f64) -> &mut Self {
        self.opacity = opacity;
        self
    }

    pub fn window(&mut self, from: f64, to: f64) -> &mut Self {
        self.window = Some((from, to));
        self
    }

    pub fn job(&mut self, job: usize) -> &mut Self {
        self.job = Some(job);
        self
    }

    pub fn tip(&mut self, tip: String) -> &mut Self {
        self.tip = Some(tip);
        self
    }

    pub fn span(&mut self, from: f64, width: f64) -> &mut Self {
        self.with_block(|block| block.span = (from, from + width))
    }

    pub fn dim(&mut self, dim: f64) -> &mut Self {
        self.with_block(|block| block.dim = dim)
    }

    pub fn melt(&mut self, melt: f64) -> &mut Self {
        self.with_block(|block| block.melt = melt)
    }

    pub fn label(&mut self, label: impl Into<String>) -> &mut Self {
        self.with_block(|block| block.label = label.into())
    }

    pub fn block(&self) -> Option<&Block> {
        if let Shape::Block(block) = &self.shape { Some(block) } else { None }
    }

    /// The same shape in stage units that are `factor` times smaller. Lines keep their widths.
    pub(crate) fn scaled(mut self, factor: f64) -> Self {
        let moved = |p: Point| point(p.x * factor, p.y * factor);
        match &mut self.shape {
            Shape::Block(Block { rect: r, .. })
            | Shape::Rect { rect: r, .. }
            | Shape::Texture { rect: r, .. } => {
                *r = rect(r.x * factor, r.y * factor, r.w * factor, r.h * factor);
            }
            Shape::Path { path, .. } => path.iter_mut().for_each(|segment| *segment = segment.mapped(moved)),
            Shape::Text(text) => (text.at, text.style.size) = (moved(text.at), text.style.size * factor),
        }
        self
    }

    pub(crate) fn with_block(&mut self, change: impl FnOnce(&mut Block)) -> &mut Self {
        if let Shape::Block(block) = &mut self.shape {
            change(block);
        }
        self
    }
}
