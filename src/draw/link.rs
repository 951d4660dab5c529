//! Parts of a picture that lead to a chapter, pick a machine, or open another instance.

use super::Scene;
use super::geometry::{Point, Rect};
use super::text::{Style, Text};
use crate::story::Chapter;

/// Kept free after the words of a link, for an arrow. The page draws that, so an exported picture has none.
pub const ARROW_ROOM: f64 = 13.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Destination {
    pub chapter: Option<Chapter>,
    /// The machine to put in focus.
    pub machine: Option<usize>,
    /// The page draws such a link as a button with its name, so the picture only leaves room for it.
    pub opens_instance: bool,
}

impl Destination {
    pub const INSTANCE: Self = Self { chapter: None, machine: None, opens_instance: true };

    pub fn chapter(chapter: Chapter) -> Self {
        Self { chapter: Some(chapter), machine: None, opens_instance: false }
    }

    pub fn machine(machine: usize) -> Self {
        Self { chapter: None, machine: Some(machine), opens_instance: false }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Link {
    pub rect: Rect,
    pub to: Destination,
    /// What a screen reader calls it.
    pub name: String,
}

impl Scene<'_> {
    pub(crate) fn link(&mut self, rect: Rect, to: Destination, name: String) {
        self.links.push(Link { rect, to, name });
    }

    pub(crate) fn link_text(&mut self, at: Point, text: &str, style: Style, to: Destination, name: String) {
        let (words, margin) = (Text { at, text: text.into(), style }.bounds(), 12.0 - style.size / 2.0);
        self.link(words.inset(-margin, -ARROW_ROOM, -margin, -4.0), to, name);
        self.text(at, text, style);
    }
}
