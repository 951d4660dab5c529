//! Steps, drawn: [`frame`] is a pure function from a moment of the story to a display list.

mod axes;
mod chart;
mod compose;
pub mod display;
mod drawing;
mod flatten;
pub mod font;
pub mod geometry;
pub(crate) mod grab;
mod layout;
mod notes;
mod paper;
mod parts;
mod pictures;
pub mod plot;
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports))]
pub(crate) mod practice;
mod proof;
mod quiz;
mod reasons;
pub mod shape;
#[cfg(any(target_arch = "wasm32", test))]
pub(crate) mod slide;
mod sweep;
pub mod text;
pub mod theme;
pub mod tween;

pub(crate) use compose::Moment;
use display::DisplayList;
pub(crate) use drawing::Spot;
pub use drawing::{Handle, Scene};
pub use flatten::Hit;
use geometry::{Point, Rect};
use grab::{Grab, Measures};
pub use layout::View;
#[cfg(target_arch = "wasm32")]
pub(crate) use notes::handout;
pub use notes::notes;
pub use practice::{Sheets, worksheet};
use shape::Item;
pub use sweep::Sweep;

use crate::lesson::{Lesson, Page};
use crate::story::Story;

#[derive(Clone, Debug, PartialEq)]
pub struct Frame {
    pub list: DisplayList,
    /// The picture's shapes, in stage units.
    pub items: Vec<Item>,
    /// In stage units.
    pub handle: Option<Handle>,
    /// Pixels to a stage unit.
    pub scale: f64,
    hits: Vec<Hit>,
    /// In stage units.
    pub(crate) spots: Vec<Spot>,
    pub(crate) targets: Vec<(usize, Rect)>,
    /// Only a step of the story at rest has any.
    pub(crate) grabs: Vec<Grab>,
    pub(crate) measures: Measures,
}

impl Frame {
    /// The topmost thing at a pixel.
    pub fn hit(&self, at: Point) -> Option<&Hit> {
        self.hits.iter().rev().find(|hit| hit.rect.contains(at))
    }

    /// These pixels are on the stage, and hold no text and no job.
    #[cfg(target_arch = "wasm32")]
    pub(crate) fn is_clear(&self, place: Rect) -> bool {
        let covers = |op: &display::Op| match *op {
            display::Op::Text { at, ref text, size, weight, turned: false, .. } => {
                geometry::rect(at.x, at.y - size, weight.width(text, size), 1.3 * size).overlaps(place)
            }
            _ => false,
        };
        let inside = place.x.min(place.y) >= 0.0 && place.right() <= self.list.width;
        inside && !self.list.ops.iter().any(covers) && !self.hits.iter().any(|hit| hit.rect.overlaps(place))
    }
}

/// `progress` runs from 0, the resting picture of the step before, to 1, this step's.
pub fn frame(story: &Story, step: usize, progress: f64, view: &View) -> Frame {
    morphed(story, step, progress, view, &[], 1.0)
}

/// What lies `morph` of the way from the shapes of an earlier frame to [`frame`]: how an edit shows.
pub fn morphed(story: &Story, step: usize, progress: f64, view: &View, from: &[Item], morph: f64) -> Frame {
    let page = |step: usize| Page::Step(&story.steps[step.min(story.steps.len() - 1)]);
    let before = step.min(story.steps.len() - 1).checked_sub(1).map(page);
    Moment { story, page: page(step), before, progress, lit: None, held: &[] }.frame(view, from, morph)
}

/// Like [`frame`], for a page of a lesson.
pub fn lesson_frame(lesson: &Lesson, page: usize, progress: f64, view: &View) -> Frame {
    Moment::of(lesson, page, page.checked_sub(1), progress).frame(view, &[], 1.0)
}
