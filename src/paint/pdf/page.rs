//! One display list as a page's content stream.

use std::collections::BTreeSet;

use pdf_writer::types::LineJoinStyle;
use pdf_writer::{Content, Name, Str};

use super::fonts::{self, Fonts};
use super::{POINTS_A_PIXEL, opacity_name};
use crate::draw::display::{Color, DisplayList, Op, Stroke};
use crate::draw::geometry::{Rect, Segment, rect, rounded};

pub fn content(list: &DisplayList, fonts: &mut Fonts, opacities: &mut BTreeSet<u8>) -> Vec<u8> {
    let mut pen = ContentWriter { content: Content::new(), fonts, opacities, opacity: u8::MAX };
    // From here on y points down, as in the list.
    let flip = [1.0, 0.0, 0.0, -1.0, 0.0, list.height].map(|entry| short(entry * POINTS_A_PIXEL));
    pen.content.transform(flip).set_line_join(LineJoinStyle::RoundJoin);
    let whole = rect(0.0, 0.0, list.width, list.height);
    pen.op(&Op::Rect { rect: whole, radius: 0.0, fill: Some(list.background), stroke: None });
    list.ops.iter().for_each(|op| pen.op(op));
    pen.content.finish().into_vec()
}

/// To a thousandth, which no screen or printer resolves.
fn short(value: f64) -> f32 {
    ((value * 1000.0).round() / 1000.0) as f32
}

struct ContentWriter<'a> {
    content: Content,
    fonts: &'a mut Fonts,
    opacities: &'a mut BTreeSet<u8>,
    opacity: u8,
}

impl ContentWriter<'_> {
    fn op(&mut self, op: &Op) {
        match op {
            &Op::Rect { rect, radius: 0.0, fill: Some(fill), stroke: None } => {
                self.fill_with(fill);
                self.frame(rect).fill_nonzero();
            }
            &Op::Rect { rect, radius, fill, stroke } => self.shape(&rounded(rect, radius), fill, stroke),
            Op::Path { path, fill, stroke } => self.shape(path, *fill, *stroke),
            &Op::Texture { rect, texture, spacing, stroke } => {
                // Set before the state is saved, so that restoring it does not undo what is remembered.
                self.stroke_with(stroke);
                self.content.save_state();
                self.frame(rect).clip_nonzero().end_path();
                self.trace(&texture.path(rect, spacing)).stroke().restore_state();
            }
            &Op::Text { at, ref text, size, weight, color, turned } => {
                self.fill_with(color);
                let codes = self.fonts.encode(weight, text);
                self.content.begin_text().set_font(fonts::name(weight), short(size));
                let [a, b, c, d] = if turned { [0.0, -1.0, -1.0, 0.0] } else { [1.0, 0.0, 0.0, -1.0] };
                self.content.set_text_matrix([a, b, c, d, short(at.x), short(at.y)]);
                self.content.show(Str(&codes)).end_text();
            }
        }
    }

    fn shape(&mut self, path: &[Segment], fill: Option<Color>, stroke: Option<Stroke>) {
        if path.is_empty() {
            return;
        }
        if let Some(color) = fill {
            self.fill_with(color);
            self.trace(path).fill_nonzero();
        }
        // Viewers draw the hairline round a formula a whole pixel wide, which makes it bold.
        if let Some(stroke) = stroke.filter(|stroke| Some(stroke.color) != fill || stroke.width >= 1.0) {
            self.stroke_with(stroke);
            self.trace(path).stroke();
        }
    }

    fn frame(&mut self, Rect { x, y, w, h }: Rect) -> &mut Content {
        self.content.rect(short(x), short(y), short(w), short(h))
    }

    fn trace(&mut self, path: &[Segment]) -> &mut Content {
        for segment in path {
            match *segment {
                Segment::Move(p) => self.content.move_to(short(p.x), short(p.y)),
                Segment::Line(p) => self.content.line_to(short(p.x), short(p.y)),
                Segment::Curve(a, b, p) => self.content.cubic_to(
                    short(a.x),
                    short(a.y),
                    short(b.x),
                    short(b.y),
                    short(p.x),
                    short(p.y),
                ),
                Segment::Close => self.content.close_path(),
            };
        }
        &mut self.content
    }

    /// Sets the colour's opacity, and gives its channels.
    fn set_opacity(&mut self, color: Color) -> [f32; 3] {
        let opacity = (color.alpha * 255.0).round() as u8;
        if std::mem::replace(&mut self.opacity, opacity) != opacity {
            self.opacities.insert(opacity);
            self.content.set_parameters(Name(opacity_name(opacity).as_bytes()));
        }
        color.rgb.map(|channel| short(f64::from(channel) / 255.0))
    }

    fn fill_with(&mut self, color: Color) {
        let [r, g, b] = self.set_opacity(color);
        self.content.set_fill_rgb(r, g, b);
    }

    fn stroke_with(&mut self, Stroke { color, width, dash }: Stroke) {
        let [r, g, b] = self.set_opacity(color);
        self.content.set_stroke_rgb(r, g, b).set_line_width(short(width));
        self.content.set_dash_pattern((dash > 0.0).then(|| short(dash)), 0.0);
    }
}
