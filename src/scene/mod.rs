//! Steps, drawn: [`frame`] is a pure function from a moment of the story to a display list.

mod chart;
pub mod display;
mod flatten;
pub mod font;
pub mod geometry;
mod layout;
mod pictures;
pub mod plot;
mod proof;
pub mod shape;
mod sheet;
mod sweep;
pub mod text;
pub mod theme;
pub mod tween;

use display::DisplayList;
use flatten::Flattener;
pub use flatten::Hit;
use geometry::Point;
use layout::Layout;
pub use layout::View;
use shape::Item;
pub use sheet::{Handle, Scene};
pub use sweep::Sweep;
use theme::Theme;
use tween::{Change, blend, phase};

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
}

impl Frame {
    /// The topmost thing at a pixel.
    pub fn hit(&self, at: Point) -> Option<&Hit> {
        self.hits.iter().rev().find(|hit| hit.rect.contains(at))
    }
}

/// `progress` runs from 0, the resting picture of the step before, to 1, this step's.
pub fn frame(story: &Story, step: usize, progress: f64, view: &View) -> Frame {
    morphed(story, step, progress, view, &[], 1.0)
}

/// What lies `morph` of the way from the shapes of an earlier frame to [`frame`]: how an edit shows.
pub fn morphed(story: &Story, step: usize, progress: f64, view: &View, from: &[Item], morph: f64) -> Frame {
    let step = step.min(story.steps.len() - 1);
    let (step, progress) = if progress <= 0.0 && step > 0 { (step - 1, 1.0) } else { (step, progress) };
    let (theme, current) = (Theme::of(view.dark), &story.steps[step]);
    let blank = || Scene::new(story, theme, view.is_narrow(), view.point);
    let mut words = blank();
    let layout = Layout::new(&words, view);
    let caption_box = layout.caption_box(&story.steps, current);
    layout.draw_words(&mut words, current, caption_box);

    let seconds = progress * current.seconds;
    let mut scene = blank();
    let own = if current.lead_in < current.seconds {
        phase(seconds, current.lead_in, current.seconds)
    } else {
        1.0
    };
    pictures::draw(&mut scene, &current.picture, layout.picture(caption_box), own);
    let mut items = scene.items;
    if seconds < current.lead_in {
        let mut before = blank();
        if let Some(previous) = story.steps[..step].last() {
            let area = layout.picture(layout.caption_box(&story.steps, previous));
            pictures::draw(&mut before, &previous.picture, area, 1.0);
        }
        items = blend(&before.items, items, seconds / current.lead_in, Change::Step);
    }
    if morph < 1.0 {
        items = blend(from, items, morph, Change::Edit);
    }

    let scale = view.scale();
    let mut flat = Flattener { highlight: view.highlight, ..Flattener::new(theme, &story.jobs, scale) };
    flat.add(&items);
    flat.add(&words.items);
    let list =
        DisplayList { width: view.width, height: view.height, background: theme.background, ops: flat.ops };
    Frame { list, items, handle: scene.handle, scale, hits: flat.hits }
}
