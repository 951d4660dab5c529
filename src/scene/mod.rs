//! Whole frames and pages: [`frame`] is a pure function from a moment of the story to a display list.

pub(crate) mod charts;
mod compose;
mod layout;
mod notes;
pub(crate) mod overview_sizes;
mod proof_strip;
#[cfg(any(target_arch = "wasm32", test))]
pub(crate) mod slide;
#[cfg(test)]
mod tests;

pub use charts::sweep::Sweep;
pub(crate) use compose::Moment;
#[cfg(any(target_arch = "wasm32", test))]
pub(crate) use notes::handout;
pub use notes::notes;
#[cfg(target_arch = "wasm32")]
pub(crate) use notes::tagged_notes;

// Released paths of items that live elsewhere.
pub use crate::draw::flatten::Hit;
pub use crate::draw::{Handle, Scene, View, display, font, geometry, plot, shape, text, theme, tween};
pub use crate::practice::worksheet::{Sheets, worksheet};

use crate::draw::Hotspot;
use crate::draw::display::DisplayList;
use crate::draw::drag::{DragEdge, Scales};
use crate::draw::geometry::{Point, Rect};
use crate::draw::link::Link;
use crate::draw::shape::Item;
use crate::lesson::{Lesson, Page};
use crate::story::Story;
use crate::talk::{Content, OwnWords, TalkPage};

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
    pub(crate) hotspots: Vec<Hotspot>,
    pub(crate) guess_targets: Vec<(usize, Rect)>,
    pub(crate) links: Vec<Link>,
    pub(crate) schedule_areas: Vec<Rect>,
    /// Only the overview, and a step of the story at rest, have any.
    pub(crate) edges: Vec<DragEdge>,
    pub(crate) scales: Scales,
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
    let page = |step: usize| TalkPage {
        content: Content::Lesson(Page::Step(&story.steps[step.min(story.steps.len() - 1)]), story),
        words: OwnWords::NONE,
    };
    let before = step.min(story.steps.len() - 1).checked_sub(1).map(page);
    Moment::new(page(step), before, progress).frame(view, from, morph)
}

/// Like [`frame`], for a page of a lesson.
pub fn lesson_frame(lesson: &Lesson, page: usize, progress: f64, view: &View) -> Frame {
    Moment::of(lesson, page, page.checked_sub(1), progress).frame(view, &[], 1.0)
}
