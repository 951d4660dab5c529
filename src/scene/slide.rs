//! A page at rest, for a file: the whole of it with tags, or its picture alone for a slide program or a paper.

use super::compose::Moment;
use super::layout::{PageLayout, stage_of};
use super::proof_strip;
use crate::draw::crop::cropped;
use crate::draw::display::DisplayList;
use crate::draw::flatten::DisplayListBuilder;
use crate::draw::geometry::{Rect, rect};
use crate::draw::tagged::{Role, TaggedPage};
use crate::draw::theme::Theme;
use crate::draw::{Scene, View};
use crate::lesson::Page;
use crate::talk::TalkPage;

/// In stage units: a label may reach this far over or under a picture's area, or beside it.
const OVERHANG: [f64; 2] = [12.0, 34.0];

/// In pixels: the height that a figure for a paper is laid out in.
const FIGURE_HEIGHT: f64 = 560.0;

/// What the stage shows of a page at rest, as its title, its picture and its caption.
pub fn tagged(page: TalkPage, view: &View) -> TaggedPage {
    let (story, theme) = (page.story(), Theme::of(view.dark));
    let [mut title, mut caption] = [(); 2].map(|()| Scene::new(story, theme, view.is_narrow(), view.point));
    let layout = PageLayout::new(&title, view, page);
    let caption_height = layout.caption_height(page);
    layout.draw_title(&mut title, page);
    layout.draw_caption(&mut caption, page, caption_height);
    let picture = Moment::new(page, None, 1.0).picture(page, view, layout.picture(caption_height), 1.0);

    let mut builder = DisplayListBuilder::new(theme, &story.jobs, layout.scale);
    builder.lowest_named = page.lowest_named_block();
    let mut tagged = TaggedPage {
        width: view.width,
        height: view.height,
        background: theme.background,
        parts: Vec::new(),
    };
    tagged.add(&title, Role::Decoration, &mut builder);
    tagged.add(&picture, Role::Figure { description: page.description() }, &mut builder);
    tagged.add(&caption, Role::Decoration, &mut builder);
    tagged
}

/// A band of the slide `view`, as wide as that and `height` pixels high.
pub fn band(page: TalkPage, view: &View, height: f64) -> DisplayList {
    picture(page, view, height, stage_of(page))
}

/// The picture alone, cropped.
pub fn figure(page: TalkPage, view: &View) -> DisplayList {
    cropped(picture(page, view, FIGURE_HEIGHT, None))
}

/// With a `proof_stage`, the proof's strip stands over it.
fn picture(page: TalkPage, view: &View, height: f64, proof_stage: Option<usize>) -> DisplayList {
    let moment = Moment::new(page, None, 1.0);
    let scale = view.fit().1 * page.lesson_page().map_or(1.0, Page::pptx_scale);
    let (theme, [y, x]) = (Theme::of(view.dark), OVERHANG);
    let mut area = rect(0.0, 0.0, view.width / scale, height / scale).inset(y, x, y, x);
    let mut builder = DisplayListBuilder::new(theme, &page.story().jobs, scale);
    builder.lowest_named = page.lowest_named_block();
    if let Some(stage) = proof_stage {
        let mut strip = Scene::new(page.story(), theme, view.is_narrow(), None);
        proof_strip::draw(&mut strip, Rect { y: 1.0, h: proof_strip::HEIGHT, ..area }, stage);
        builder.add(&strip.items);
        area = area.inset(proof_strip::HEIGHT, 0.0, 0.0, 0.0);
    }
    builder.add(&moment.picture(page, view, area, 1.0).items);
    DisplayList { width: view.width, height, background: theme.background, ops: builder.ops }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::api::Analysis;
    use crate::draw::display::Op;
    use crate::draw::geometry::{Segment, point};
    use crate::draw::outline::outlined;
    use crate::instance::examples;
    use crate::lesson::{Lesson, Reasons};
    use crate::lp::Choice;
    use crate::story::Telling;

    /// From the ink to each edge of the picture, with its text as outlines.
    fn margins(list: DisplayList, name: &str) -> [f64; 4] {
        let (width, height) = (list.width, list.height);
        let points = outlined(list).ops.into_iter().flat_map(|op| match op {
            Op::Text { text, .. } => panic!("“{text}” is still text in {name}"),
            Op::Rect { rect, .. } | Op::Texture { rect, .. } => {
                vec![point(rect.x, rect.y), point(rect.right(), rect.bottom())]
            }
            Op::Path { path, .. } => Vec::from_iter(path.iter().filter_map(|&it| match it {
                Segment::Move(p) | Segment::Line(p) | Segment::Curve(_, _, p) => Some(p),
                Segment::Close => None,
            })),
        });
        let ink = points.map(|p| Rect::around(p, 0.0, 0.0)).reduce(Rect::union).unwrap();
        [ink.x, ink.y, width - ink.right(), height - ink.bottom()]
    }

    #[test]
    fn every_picture_lies_in_its_band_and_fills_its_figure_and_needs_no_font() {
        let view = View::slide(1280.0, 720.0);
        for entry in examples::all() {
            let analysis = Analysis::of(examples::load(entry.id, None).unwrap(), Choice::Auto).unwrap();
            let telling = Telling { example: Some(entry.id.into()), ..Telling::default() };
            let lesson = Lesson::new(&analysis, &telling, Reasons::Woven)
                .with_quiz(&analysis)
                .with_overview(&analysis, &telling);
            for page in 0..lesson.page_count() {
                let name = format!("{} of {}", lesson.page(page).id(), entry.id);
                let page = TalkPage::of(&lesson, page);
                assert!(margins(band(page, &view, 500.0), &name).iter().all(|&it| it > -0.5), "{name}");
                let sorted =
                    |list: DisplayList| BTreeSet::from_iter(list.ops.iter().map(|op| format!("{op:?}")));
                if entry.id == "tour" {
                    let on_stage = Moment::new(page, None, 1.0).frame(&view, &[], 1.0).list;
                    assert!(
                        sorted(tagged(page, &view).into_list()) == sorted(on_stage),
                        "{name} differs when tagged"
                    );
                }
                let around = margins(figure(page, &view), &name);
                assert!(
                    around.iter().all(|it| (1.5..16.0).contains(it)),
                    "{name} has the margins {around:?}"
                );
            }
        }
    }
}
