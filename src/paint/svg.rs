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
        let (w, h) = (Number(list.width), Number(list.height));
        writeln!(
            out,
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{w}" height="{h}" viewBox="0 0 {w} {h}" xml:space="preserve" text-rendering="geometricPrecision" font-family="'{FAMILY}', Inter, Helvetica, Arial, sans-serif" stroke-linejoin="round">"#
        )?;
        writeln!(out, r#"<rect width="{w}" height="{h}"{}/>"#, Style(Some(list.background), None))?;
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
            write!(out, "<rect {}", Frame(*rect))?;
            if *radius > 0.0 {
                write!(out, r#" rx="{}""#, Number(radius.min(rect.w / 2.0).min(rect.h / 2.0)))?;
            }
            writeln!(out, "{}/>", Style(*fill, *stroke))
        }
        Op::Path { path, fill, stroke } => {
            writeln!(out, r#"<path d="{}"{}/>"#, Data(path), Style(*fill, *stroke))
        }
        Op::Texture { rect, texture, spacing, stroke } => writeln!(
            out,
            r#"<clipPath id="c{index}"><rect {}/></clipPath><path clip-path="url(#c{index})" d="{}"{}/>"#,
            Frame(*rect),
            Data(&texture.path(*rect, *spacing)),
            Style(None, Some(*stroke))
        ),
        Op::Text { color, .. } if color.alpha == 0.0 => Ok(()),
        Op::Text { at, text, size, weight, color, turned } => {
            let (x, y) = (Number(at.x), Number(at.y));
            let (anchor, shift) = match covers(text) {
                true => ("", 0.0),
                false => (r#" text-anchor="middle""#, weight.width(text, *size) / 2.0),
            };
            write!(
                out,
                r#"<text x="{}" y="{y}"{anchor} font-size="{}" font-weight="{}""#,
                Number(at.x + shift),
                Number(*size),
                weight.css()
            )?;
            if *turned {
                write!(out, r#" transform="rotate(-90 {x} {y})""#)?;
            }
            writeln!(out, "{}>{}</text>", Style(Some(*color), None), Escaped(text))
        }
    }
}

/// To a thousandth, which no screen or printer resolves.
struct Number(f64);

impl Display for Number {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        // Adding zero turns −0 into 0.
        write!(out, "{}", (self.0 * 1000.0).round() / 1000.0 + 0.0)
    }
}

struct Frame(Rect);

impl Display for Frame {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let [x, y, w, h] = [self.0.x, self.0.y, self.0.w, self.0.h].map(Number);
        write!(out, r#"x="{x}" y="{y}" width="{w}" height="{h}""#)
    }
}

struct Data<'a>(&'a [Segment]);

impl Display for Data<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let mut command = |letter: char, points: &[Point]| {
            write!(out, "{letter}")?;
            points.iter().try_for_each(|p| write!(out, "{},{} ", Number(p.x), Number(p.y)))
        };
        self.0.iter().try_for_each(|segment| match *segment {
            Segment::Move(p) => command('M', &[p]),
            Segment::Line(p) => command('L', &[p]),
            Segment::Curve(a, b, p) => command('C', &[a, b, p]),
            Segment::Close => command('Z', &[]),
        })
    }
}

struct Style(Option<Color>, Option<Stroke>);

impl Display for Style {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match self.0 {
            Some(color) => ink(out, "fill", color)?,
            None => out.write_str(r#" fill="none""#)?,
        }
        let Some(stroke) = self.1 else { return Ok(()) };
        ink(out, "stroke", stroke.color)?;
        write!(out, r#" stroke-width="{}""#, Number(stroke.width))?;
        if stroke.dash > 0.0 {
            write!(out, r#" stroke-dasharray="{}""#, Number(stroke.dash))?;
        }
        Ok(())
    }
}

fn ink(out: &mut Formatter<'_>, property: &str, color: Color) -> fmt::Result {
    write!(out, r#" {property}="{}""#, color.css())?;
    if color.alpha < 1.0 {
        write!(out, r#" {property}-opacity="{}""#, Number(color.alpha))?;
    }
    Ok(())
}

struct Escaped<'a>(&'a str);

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
