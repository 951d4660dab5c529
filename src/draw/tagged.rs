//! A page whose parts say what they are, so that a screen reader can read it in order.

use super::Scene;
use super::display::{Color, DisplayList, Op};
use super::flatten::{DisplayListBuilder, FormulaPlace};
use super::geometry::Rect;

#[derive(Clone, Debug, PartialEq)]
pub enum Role {
    /// With its level, from 1.
    Heading(u8),
    Paragraph,
    /// A word of a glossary. Its definition is the next part.
    Term,
    Definition,
    /// The description is read in place of the figure's labels.
    Figure {
        description: String,
    },
    /// The place is in pixels.
    Link {
        address: String,
        description: String,
        place: Rect,
    },
    /// A background or a running footer, which is not read.
    Decoration,
}

pub struct Part {
    pub role: Role,
    pub ops: Vec<Op>,
    pub formulas: Vec<FormulaPlace>,
}

pub struct TaggedPage {
    pub width: f64,
    pub height: f64,
    pub background: Color,
    /// In the order of reading, which is that of painting too.
    pub parts: Vec<Part>,
}

impl TaggedPage {
    /// A page that is all one figure.
    #[cfg(target_arch = "wasm32")]
    pub fn of_figure(
        DisplayList { width, height, background, ops }: DisplayList,
        description: String,
    ) -> Self {
        let figure = Part { role: Role::Figure { description }, ops, formulas: Vec::new() };
        Self { width, height, background, parts: vec![figure] }
    }

    /// Adds a scene's shapes. They have `role` up to the scene's first [`Scene::tag`].
    pub fn add(&mut self, scene: &Scene, role: Role, builder: &mut DisplayListBuilder) {
        let starts = [(0, role)].into_iter().chain(scene.roles.iter().cloned());
        let ends = scene.roles.iter().map(|&(start, _)| start).chain([scene.items.len()]);
        for ((start, role), end) in starts.zip(ends) {
            builder.add(&scene.items[start..end]);
            let (ops, formulas) = (std::mem::take(&mut builder.ops), std::mem::take(&mut builder.formulas));
            if !ops.is_empty() {
                self.parts.push(Part { role, ops, formulas });
            }
        }
    }

    pub fn into_list(self) -> DisplayList {
        let Self { width, height, background, parts } = self;
        DisplayList { width, height, background, ops: parts.into_iter().flat_map(|part| part.ops).collect() }
    }
}
