//! A display list as one self-contained SVG file.

use std::fmt::{self, Display, Formatter};

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use crate::draw::display::{Color, DisplayList, Op, Stroke};
use crate::draw::font::{FAMILY, Weight, covers};
use crate::draw::geometry::{Point, Rect, Segment};

/// The picture with its text as text and the weights of the font that it uses embedded.
pub fn svg(list: &DisplayList) -> String {
    Svg(list).to_string()
}

struct Svg<'a>(&'a DisplayList);

impl Display for Svg<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let list = self.0;
        let (w, h) = (Decimal(list.width), Decimal(list.height));
        writeln!(
            out,
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{w}" height="{h}" viewBox="0 0 {w} {h}" xml:space="preserve" text-rendering="geometricPrecision" font-family="'{FAMILY}', Inter, Helvetica, Arial, sans-serif" stroke-linejoin="round">"#
        )?;
        writeln!(out, r#"<rect width="{w}" height="{h}"{}/>"#, PaintAttributes(Some(list.background), None))?;
        for (index, op) in list.ops.iter().enumerate() {
            element(out, index, op)?;
        }
        writeln!(out, "<style>")?;
        for wanted in [Weight::Regular, Weight::Bold] {
            if list.ops.iter().any(|op| matches!(op, Op::Text { weight, .. } if *weight == wanted)) {
                let (weight, data) = (wanted.css(), STANDARD.encode(wanted.bytes()));
                writeln!(
                    out,
                    "@font-face{{font-family:'{FAMILY}';font-weight:{weight};src:url(data:font/ttf;base64,{data})}}"
                )?;
            }
        }
        writeln!(out, "</style>\n</svg>")
    }
}

fn element(out: &mut Formatter<'_>, index: usize, op: &Op) -> fmt::Result {
    match op {
        Op::Rect { rect, radius, fill, stroke } => {
            write!(out, "<rect {}", RectAttributes(*rect))?;
            if *radius > 0.0 {
                write!(out, r#" rx="{}""#, Decimal(radius.min(rect.w / 2.0).min(rect.h / 2.0)))?;
            }
            writeln!(out, "{}/>", PaintAttributes(*fill, *stroke))
        }
        Op::Path { path, fill, stroke } => {
            writeln!(out, r#"<path d="{}"{}/>"#, PathData(path), PaintAttributes(*fill, *stroke))
        }
        Op::Texture { rect, texture, spacing, stroke } => writeln!(
            out,
            r#"<clipPath id="c{index}"><rect {}/></clipPath><path clip-path="url(#c{index})" d="{}"{}/>"#,
            RectAttributes(*rect),
            PathData(&texture.path(*rect, *spacing)),
            PaintAttributes(None, Some(*stroke))
        ),
        Op::Text { color, .. } if color.alpha == 0.0 => Ok(()),
        Op::Text { at, text, size, weight, color, turned } => {
            let (x, y) = (Decimal(at.x), Decimal(at.y));
            let (anchor, shift) = match covers(text) {
                true => ("", 0.0),
                false => (r#" text-anchor="middle""#, weight.width(text, *size) / 2.0),
            };
            write!(
                out,
                r#"<text x="{}" y="{y}"{anchor} font-size="{}" font-weight="{}""#,
                Decimal(at.x + shift),
                Decimal(*size),
                weight.css()
            )?;
            if *turned {
                write!(out, r#" transform="rotate(-90 {x} {y})""#)?;
            }
            writeln!(out, "{}>{}</text>", PaintAttributes(Some(*color), None), Escaped(text))
        }
    }
}

/// To a thousandth, which no screen or printer resolves.
struct Decimal(f64);

impl Display for Decimal {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        // Adding zero turns −0 into 0.
        write!(out, "{}", (self.0 * 1000.0).round() / 1000.0 + 0.0)
    }
}

struct RectAttributes(Rect);

impl Display for RectAttributes {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let [x, y, w, h] = [self.0.x, self.0.y, self.0.w, self.0.h].map(Decimal);
        write!(out, r#"x="{x}" y="{y}" width="{w}" height="{h}""#)
    }
}

struct PathData<'a>(&'a [Segment]);

impl Display for PathData<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let mut command = |letter: char, points: &[Point]| {
            write!(out, "{letter}")?;
            points.iter().try_for_each(|p| write!(out, "{},{} ", Decimal(p.x), Decimal(p.y)))
        };
        self.0.iter().try_for_each(|segment| match *segment {
            Segment::Move(p) => command('M', &[p]),
            Segment::Line(p) => command('L', &[p]),
            Segment::Curve(a, b, p) => command('C', &[a, b, p]),
            Segment::Close => command('Z', &[]),
        })
    }
}

struct PaintAttributes(Option<Color>, Option<Stroke>);

impl Display for PaintAttributes {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match self.0 {
            Some(color) => ink(out, "fill", color)?,
            None => out.write_str(r#" fill="none""#)?,
        }
        let Some(stroke) = self.1 else { return Ok(()) };
        ink(out, "stroke", stroke.color)?;
        write!(out, r#" stroke-width="{}""#, Decimal(stroke.width))?;
        if stroke.dash > 0.0 {
            write!(out, r#" stroke-dasharray="{}""#, Decimal(stroke.dash))?;
        }
        Ok(())
    }
}

fn ink(out: &mut Formatter<'_>, property: &str, color: Color) -> fmt::Result {
    write!(out, r#" {property}="{}""#, color.css())?;
    if color.alpha < 1.0 {
        write!(out, r#" {property}-opacity="{}""#, Decimal(color.alpha))?;
    }
    Ok(())
}

/// Text for XML.
pub(super) struct Escaped<'a>(pub &'a str);

impl Display for Escaped<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|character| match character {
            '<' => out.write_str("&lt;"),
            '>' => out.write_str("&gt;"),
            '&' => out.write_str("&amp;"),
            // XML cannot hold these, even as references.
            '\0'..='\x1f' | '\u{fffe}' | '\u{ffff}' => out.write_str("\u{fffd}"),
            other => write!(out, "{other}"),
        })
    }
}
