//! Text as outlines, for programs that ignore a font within an SVG.

use ttf_parser::OutlineBuilder;

use super::display::{DisplayList, Op};
use super::font::Weight;
use super::geometry::{Point, Segment, point};

/// The same picture with its text as paths. A line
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
