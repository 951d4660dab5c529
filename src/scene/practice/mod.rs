//! The exercises' pictures, with the controls that lie over them, and the same problems as a worksheet.

mod buckets;
mod column;
mod matchings;
mod pad;
mod schedule;
mod thresholds;
mod worksheet;
mod worst;

pub use pad::{Carried, Control, Grip};
pub use worksheet::{Sheets, worksheet};

use self::pad::{Medium, Pad};
use crate::draw::display::DisplayList;
use crate::draw::flatten::DisplayListBuilder;
use crate::draw::geometry::{Rect, rect};
use crate::draw::shape::Item;
use crate::draw::theme::Theme;
use crate::draw::tween::{Change, blend, phase};
use crate::draw::{Scene, View};
use crate::practice::attempt::{Attempt, Mood};
use crate::practice::kinds::Work;

pub struct Exhibit {
    pub list: DisplayList,
    /// In stage units, as the controls are.
    pub items: Vec<Item>,
    pub controls: Vec<Control>,
    /// Pixels to a stage unit.
    pub scale: f64,
}

fn draw(pad: &mut Pad, work: &Work, area: Rect) {
    match work {
        Work::Schedule(work) => schedule::draw(pad, work, area),
        Work::Column(work) => column::draw(pad, work, area),
        Work::Buckets(work) => buckets::draw(pad, work, area),
        Work::Matchings(work) => matchings::draw(pad, work, area),
        Work::Worst(work) => worst::draw(pad, work, area),
        Work::Thresholds(work) => thresholds::draw(pad, work, area),
    }
}

/// An attempt's picture, `morph` of the way from the shapes of an earlier one. The words are the page's.
pub fn exhibit(
    attempt: &Attempt,
    view: &View,
    carried: Option<Carried>,
    from: &[Item],
    morph: f64,
) -> Exhibit {
    let narrow = view.width < 560.0 && view.height > if view.slide { 0.7 } else { 0.55 } * view.width;
    let fit = |width: f64, height: f64| (view.width / width).min(view.height / height).max(0.01);
    // Pictures can count on 330 × 340 units if narrow, else 640 × 290.
    let scale = match (narrow, view.slide) {
        (true, _) => fit(330.0, 340.0).min(1.0),
        (false, true) => fit(700.0, 290.0),
        (false, false) => fit(640.0, 290.0).min(fit(940.0, 420.0).max(1.0)),
    };
    let (story, theme) = (&attempt.story, Theme::of(view.dark));
    let mut pad = Pad::new(Scene::new(story, theme, narrow, None), Medium::Stage);
    (pad.held, pad.refused, pad.judged) = (attempt.held, attempt.refused, attempt.judged);
    pad.carried = carried.map(|Carried(dx, dy)| Carried(dx / scale, dy / scale));
    draw(&mut pad, &attempt.work, rect(0.0, 0.0, view.width / scale, view.height / scale).shrunk(6.0));
    let picture = std::mem::take(&mut pad.scene.items);
    let items = if morph < 1.0 { blend(from, picture, morph, Change::Edit) } else { picture };
    // Marks wait for their parts to land, and are not moved from.
    let color = if attempt.mood == Mood::Wrong { theme.bound } else { theme.accent };
    pad.point_out(&attempt.remark, color, phase(morph, 0.85, 1.0));
    let mut builder = DisplayListBuilder::new(theme, &story.jobs, scale);
    builder.add(&[&items[..], &pad.scene.items].concat());
    let list = DisplayList {
        width: view.width,
        height: view.height,
        background: theme.background,
        ops: builder.ops,
    };
    Exhibit { list, items, controls: pad.controls, scale }
}
