//! The display list: all that a painter needs to know.

use super::font::Weight;
use super::geometry::{Point, Rect, Segment, lerp, point};

#[derive(Clone, Debug, PartialEq)]
pub struct DisplayList {
    pub width: f64,
    pub height: f64,
    pub background: Color,
    /// Back to front.
    pub ops: Vec<Op>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Op {
    Rect {
        rect: Rect,
        radius: f64,
        fill: Option<Color>,
        stroke: Option<Stroke>,
    },
    /// Filled by the non-zero rule; stroked with round joins and butt caps.
    Path {
        path: Vec<Segment>,
        fill: Option<Color>,
        stroke: Option<Stroke>,
    },
    /// [`Texture::path`], stroked and clipped to `rect`.
    Texture {
        rect: Rect,
        texture: Texture,
        spacing: f64,
        stroke: Stroke,
    },
    /// One line, unkerned, from the start of its baseline.
    Text {
        at: Point,
        text: String,
        size: f64,
        weight: Weight,
        color: Color,
        /// Turned a quarter about `at`, to read from bottom to top.
        turned: bool,
    },
}

/// sRGB with straight alpha.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Color {
    pub rgb: [u8; 3],
    pub alpha: f64,
}

impl Color {
    pub const fn hex(value: u32) -> Self {
        Self { rgb: [(value >> 16) as u8, (value >> 8) as u8, value as u8], alpha: 1.0 }
    }

    pub fn faded(self, opacity: f64) -> Self {
        Self { alpha: self.alpha * opacity, ..self }
    }

    pub fn mix(self, to: Self, t: f64) -> Self {
        let channel = |k: usize| lerp(self.rgb[k].into(), to.rgb[k].into(), t).round() as u8;
        Self { rgb: [0, 1, 2].map(channel), alpha: lerp(self.alpha, to.alpha, t) }
    }

    /// `#rrggbb`, without the alpha.
    pub fn css(self) -> String {
        let [r, g, b] = self.rgb;
        format!("#{r:02x}{g:02x}{b:02x}")
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stroke {
    pub color: Color,
    pub width: f64,
    /// The length of a dash and of a gap; 0 for a solid line.
    pub dash: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Texture {
    Waves,
    Hatch,
    /// Hatching that leans the other way.
    BackHatch,
}

impl Texture {
    /// Lines that cover `rect`. They are anchored to the page, so neighbouring rectangles join up,
    /// and repeat every `2 · spacing` in both directions.
    pub fn path(self, rect: Rect, spacing: f64) -> Vec<Segment> {
        let grid = |from: f64, to: f64, step: f64| {
            ((from / step).floor() as i64..=(to / step).ceil() as i64).map(move |k| k as f64 * step)
        };
        let mut path = Vec::new();
        match self {
            Self::Waves => {
                let (length, swing) = (2.0 * spacing, 0.62 * spacing);
                for y in grid(rect.y, rect.bottom(), spacing) {
                    path.push(Segment::Move(point((rect.x / length).floor() * length, y)));
                    path.extend(grid(rect.x, rect.right(), length).skip(1).map(|x| {
                        let control = |back: f64, dy: f64| point(x - back * length, y + dy);
                        Segment::Curve(control(0.62, -swing), control(0.38, swing), point(x, y))
                    }));
                }
            }
            Self::Hatch | Self::BackHatch => {
                let lean = if self == Self::Hatch { -1.0 } else { 1.0 };
                let (top, bottom) = (rect.y - spacing, rect.bottom() + spacing);
                let (a, b) = (-lean * top, -lean * bottom);
                for c in grid(rect.x + a.min(b), rect.right() + a.max(b), spacing) {
                    path.push(Segment::Move(point(c + lean * top, top)));
                    path.push(Segment::Line(point(c + lean * bottom, bottom)));
                }
            }
        }
        path
    }
}
