//! A page's picture without its words, for a slide program that sets the title and the caption itself.

use ttf_parser::OutlineBuilder;

use super::View;
use super::compose::Moment;
use super::display::{DisplayList, Op};
use super::flatten::Flattener;
use super::font::Weight;
use super::geometry::{Point, Segment, point, rect};
use super::theme::Theme;
use crate::lesson::Lesson;

/// In stage units: a label may reach this far over or under a picture's area, or beside it.
const OVERHANG: [f64; 2] = [12.0, 34.0];

/// A band of the slide `view`, as wide as that and `height` pixels high.
pub fn figure(lesson: &Lesson, page: usize, view: &View, height: f64) -> DisplayList {
    let (scale, theme, [y, x]) = (view.scale(), Theme::of(view.dark), OVERHANG);
    let area = rect(0.0, 0.0, view.width / scale, height / scale).inset(y, x, y, x);
    let moment = Moment::of(lesson, page, None, 1.0);
    let mut flat = Flattener::new(theme, &lesson.story().jobs, scale);
    flat.add(&moment.picture(moment.page, view, area, 1.0).items);
    DisplayList { width: view.width, height, background: theme.background, ops: flat.ops }
}

/// The same picture with its text as paths, since slide programs ignore a font within an SVG. A line
/// with a character that the font lacks stays text.
pub fn outlined(list: DisplayList) -> DisplayList {
    let outline = |op: Op| match op {
        Op::Text { color, .. } if color.alpha == 0.0 => None,
        Op::Text { at, ref text, size, weight, color, turned } => Some(
            trace(text, weight, Tracer { at, size, turned, advance: 0.0, path: Vec::new() })
                .map_or(op, |path| Op::Path { path, fill: Some(color), stroke: None }),
        ),
        op => Some(op),
    };
    DisplayList { ops: list.ops.into_iter().filter_map(outline).collect(), ..list }
}

fn trace(text: &str, weight: Weight, mut tracer: Tracer) -> Option<Vec<Segment>> {
    let face = weight.face();
    tracer.size /= f64::from(face.units_per_em());
    for character in text.chars() {
        let glyph = face.glyph_index(character)?;
        face.tables().glyf?.outline(glyph, &mut tracer);
        tracer.advance += f64::from(face.glyph_hor_advance(glyph)?);
    }
    Some(tracer.path)
}

struct Tracer {
    at: Point,
    /// Pixels to a unit of the font.
    size: f64,
    turned: bool,
    /// Along the baseline, in the font's units.
    advance: f64,
    path: Vec<Segment>,
}

impl Tracer {
    fn place(&self, x: f32, y: f32) -> Point {
        let (along, up) = ((self.advance + f64::from(x)) * self.size, f64::from(y) * self.size);
        if self.turned { self.at.moved(-up, -along) } else { self.at.moved(along, -up) }
    }
}

impl OutlineBuilder for Tracer {
    fn move_to(&mut self, x: f32, y: f32) {
        self.path.push(Segment::Move(self.place(x, y)));
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.path.push(Segment::Line(self.place(x, y)));
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        let (control, end) = (self.place(x1, y1), self.place(x, y));
        let start = match self.path.last() {
            Some(&(Segment::Move(p) | Segment::Line(p) | Segment::Curve(_, _, p))) => p,
            _ => point(0.0, 0.0),
        };
        self.path.push(Segment::Curve(start.lerp(control, 2.0 / 3.0), end.lerp(control, 2.0 / 3.0), end));
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.path.push(Segment::Curve(self.place(x1, y1), self.place(x2, y2), self.place(x, y)));
    }

    fn close(&mut self) {
        self.path.push(Segment::Close);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::api::Analysis;
    use crate::instance::examples;
    use crate::lesson::Reasons;
    use crate::lp::Choice;
    use crate::story::Telling;

    #[test]
    fn every_figure_lies_in_its_band_and_needs_no_font() {
        let band = rect(0.0, 0.0, 1280.0, 500.0).shrunk(-0.5);
        for entry in examples::all() {
            let analysis = Analysis::of(examples::load(entry.id, None).unwrap(), Choice::Auto).unwrap();
            let telling = Telling { example: Some(entry.id.into()), ..Telling::default() };
            let lesson = Lesson::new(&analysis, &telling, Reasons::Woven).with_quiz(&analysis);
            for page in 0..lesson.page_count() {
                let name = format!("{} of {}", lesson.page(page).id(), entry.id);
                for op in outlined(figure(&lesson, page, &View::slide(1280.0, 720.0), 500.0)).ops {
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
