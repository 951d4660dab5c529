//! A page's picture without its words, for a slide program that sets the title and the caption itself.

use super::compose::Moment;
use super::layout::stage_of;
use super::proof_strip;
use crate::draw::display::DisplayList;
use crate::draw::flatten::DisplayListBuilder;
use crate::draw::geometry::{Rect, rect};
use crate::draw::theme::Theme;
use crate::draw::{Scene, View};
use crate::lesson::Page;
use crate::talk::TalkPage;

/// In stage units: a label may reach this far over or under a picture's area, or beside it.
const OVERHANG: [f64; 2] = [12.0, 34.0];

/// A band of the slide `view`, as wide as that and `height` pixels high.
pub fn figure(page: TalkPage, view: &View, height: f64) -> DisplayList {
    let moment = Moment::new(page, None, 1.0);
    let scale = view.fit().1 * page.lesson_page().map_or(1.0, Page::pptx_scale);
    let (theme, [y, x]) = (Theme::of(view.dark), OVERHANG);
    let mut area = rect(0.0, 0.0, view.width / scale, height / scale).inset(y, x, y, x);
    let mut builder = DisplayListBuilder::new(theme, &page.story().jobs, scale);
    builder.lowest_named = page.lowest_named_block();
    if let Some(stage) = stage_of(page) {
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
    use super::*;
    use crate::api::Analysis;
    use crate::draw::display::Op;
    use crate::draw::geometry::{Segment, point};
    use crate::draw::outline::outlined;
    use crate::instance::examples;
    use crate::lesson::{Lesson, Reasons};
    use crate::lp::Choice;
    use crate::story::Telling;

    #[test]
    fn every_figure_lies_in_its_band_and_needs_no_font() {
        let band = rect(0.0, 0.0, 1280.0, 500.0).shrunk(-0.5);
        for entry in examples::all() {
            let analysis = Analysis::of(examples::load(entry.id, None).unwrap(), Choice::Auto).unwrap();
            let telling = Telling { example: Some(entry.id.into()), ..Telling::default() };
            let lesson = Lesson::new(&analysis, &telling, Reasons::Woven)
                .with_quiz(&analysis)
                .with_overview(&analysis, &telling);
            for page in 0..lesson.page_count() {
                let name = format!("{} of {}", lesson.page(page).id(), entry.id);
                for op in
                    outlined(figure(TalkPage::of(&lesson, page), &View::slide(1280.0, 720.0), 500.0)).ops
                {
                    let points = match op {
                        Op::Text { text, .. } => panic!("“{text}” is still text in {name}"),
                        Op::Rect { rect, .. } | Op::Texture { rect, .. } => {
                            vec![point(rect.x, rect.y), point(rect.right(), rect.bottom())]
                        }
                        Op::Path { path, .. } => Vec::from_iter(path.iter().filter_map(|&it| match it {
                            Segment::Move(p) | Segment::Line(p) | Segment::Curve(_, _, p) => Some(p),
                            Segment::Close => None,
                        })),
                    };
                    assert_eq!(points.into_iter().find(|&p| !band.contains(p)), None, "{name}");
                }
            }
        }
    }
}
