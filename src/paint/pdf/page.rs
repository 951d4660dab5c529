//! A page's content stream.

use std::collections::BTreeSet;

use pdf_writer::types::{LineJoinStyle, StructRole};
use pdf_writer::{Content, Name, Str};

use super::fonts::{self, Fonts};
use super::structure::Structure;
use super::{POINTS_A_PIXEL, opacity_name};
use crate::draw::display::{Color, Op, Stroke};
use crate::draw::geometry::{Point, Rect, Segment, point, rect, rounded};
use crate::draw::tagged::{Part, Role};

/// In ems: a gap between two pieces of a line that is wider than this is a space.
const LEAST_SPACE: f64 = 0.1;

/// To a thousandth, which no screen or printer resolves.
fn short(value: f64) -> f32 {
    ((value * 1000.0).round() / 1000.0) as f32
}

pub struct ContentWriter<'a> {
    content: Content,
    fonts: &'a mut Fonts,
    opacities: &'a mut BTreeSet<u8>,
    opacity: u8,
}

impl<'a> ContentWriter<'a> {
    /// Starts a page of this width and height with its background.
    pub fn new(
        [width, height]: [f64; 2],
        background: Color,
        fonts: &'a mut Fonts,
        opacities: &'a mut BTreeSet<u8>,
    ) -> Self {
        let mut writer = Self { content: Content::new(), fonts, opacities, opacity: u8::MAX };
        // From here on y points down, as in the list.
        let flip = [1.0, 0.0, 0.0, -1.0, 0.0, height].map(|entry| short(entry * POINTS_A_PIXEL));
        writer.content.transform(flip).set_line_join(LineJoinStyle::RoundJoin);
        writer.decoration(&[Op::Rect {
            rect: rect(0.0, 0.0, width, height),
            radius: 0.0,
            fill: Some(background),
            stroke: None,
        }]);
        writer
    }

    pub fn finish(self) -> Vec<u8> {
        self.content.finish().into_vec()
    }

    pub fn decoration(&mut self, ops: &[Op]) {
        self.content.begin_marked_content(Name(b"Artifact"));
        ops.iter().for_each(|op| self.op(op));
        self.content.end_marked_content();
    }

    /// Writes a part as the content of `element`. In a text, each formula becomes an element of its own.
    pub fn part(&mut self, part: &Part, element: usize, structure: &mut Structure) {
        if matches!(part.role, Role::Figure { .. }) {
            return self.marked(&part.ops, element, structure);
        }
        let (ops, mut done) = (with_spaces(part), 0);
        for place in &part.formulas {
            self.marked(&ops[done..place.index], element, structure);
            done = place.index + 2;
            let formula = structure.add_element(StructRole::Formula, element, Some(place.formula.spoken()));
            self.marked(&ops[place.index..done], formula, structure);
        }
        self.marked(&ops[done..], element, structure);
    }

    fn marked(&mut self, ops: &[Op], element: usize, structure: &mut Structure) {
        if !ops.is_empty() {
            let (name, id) = structure.add_content(element);
            self.content.begin_marked_content_with_properties(name).properties().identify(id);
            ops.iter().for_each(|op| self.op(op));
            self.content.end_marked_content();
        }
    }

    pub fn op(&mut self, op: &Op) {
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

/// A part's ops, with a space wherever a line ends or has a gap. Without those, a screen reader runs the words together.
/// A space is kept out of a formula, whose spoken form would replace it.
pub fn with_spaces(part: &Part) -> Vec<Op> {
    let mut ops = part.ops.clone();
    // The last piece of words, unless that was a formula, and where the last piece ended.
    let (mut before, mut end) = (None::<&mut String>, None::<Point>);
    for (index, op) in ops.iter_mut().enumerate() {
        let Op::Text { at, text, size, weight, .. } = op else { continue };
        let formula = part.formulas.iter().find(|place| place.index == index);
        let own_end = point(formula.map_or(at.x + weight.width(text, *size), |place| place.right), at.y);
        if end.replace(own_end).is_some_and(|end| end.y != at.y || at.x - end.x > LEAST_SPACE * *size) {
            if let Some(words) = before {
                words.push(' ');
            } else {
                text.insert(0, ' ');
                at.x -= weight.width(" ", *size);
            }
        }
        before = formula.is_none().then_some(text);
    }
    ops
}
