//! A display list on a canvas.

use js_sys::{Array, Reflect};
use web_sys::CanvasRenderingContext2d as Context;

use crate::draw::display::{Color, DisplayList, Op, Stroke};
use crate::draw::font::{FAMILY, Weight, covers};
use crate::draw::geometry::{Point, Rect, Segment, rounded};

/// Paints in the context's present transform, and leaves its state as it was.
pub fn canvas(context: &Context, list: &DisplayList) {
    context.save();
    context.set_line_join("round");
    context.set_text_align("left");
    context.set_text_baseline("alphabetic");
    // web-sys has no setters for these. Hinted advances would part words from the formulas between them.
    let _ = Reflect::set(context, &"direction".into(), &"ltr".into());
    let _ = Reflect::set(context, &"textRendering".into(), &"geometricPrecision".into());
    let mut pen = CanvasPainter { context, fill: None, stroke: None, alpha: f64::NAN, dash: 0.0, font: None };
    pen.fill_with(list.background);
    // One more pixel, because the backing store is rounded up to whole device pixels.
    context.fill_rect(0.0, 0.0, list.width + 1.0, list.height + 1.0);
    list.ops.iter().for_each(|op| pen.op(op));
    context.restore();
}

/// Remembers the context's state: setting a colour or a font costs more than most shapes do.
struct CanvasPainter<'a> {
    context: &'a Context,
    fill: Option<[u8; 3]>,
    stroke: Option<[u8; 3]>,
    alpha: f64,
    dash: f64,
    font: Option<(f64, Weight)>,
}

impl CanvasPainter<'_> {
    fn op(&mut self, op: &Op) {
        let context = self.context;
        match op {
            &Op::Rect { rect: Rect { x, y, w, h }, radius: 0.0, fill: Some(fill), stroke: None } => {
                self.fill_with(fill);
                context.fill_rect(x, y, w, h);
            }
            &Op::Rect { rect, radius, fill, stroke } => {
                // One call where a path takes ten. Older browsers lack it.
                context.begin_path();
                if context.round_rect_with_f64(rect.x, rect.y, rect.w, rect.h, radius).is_err() {
                    self.trace(&rounded(rect, radius));
                }
                self.ink(fill, stroke);
            }
            Op::Path { path, fill, stroke } => {
                self.trace(path);
                self.ink(*fill, *stroke);
            }
            &Op::Texture { rect, texture, spacing, stroke } => {
                // Set before `save`, so that `restore` does not undo what is remembered.
                self.stroke_with(stroke);
                context.save();
                context.begin_path();
                context.rect(rect.x, rect.y, rect.w, rect.h);
                context.clip();
                self.trace(&texture.path(rect, spacing));
                context.stroke();
                context.restore();
            }
            Op::Text { color, .. } if color.alpha == 0.0 => {}
            &Op::Text { at, ref text, size, weight, color, turned } => {
                if self.font.replace((size, weight)) != Some((size, weight)) {
                    context.set_font(&format!("{} {size:.2}px \"{FAMILY}\", sans-serif", weight.css()));
                }
                self.fill_with(color);
                if turned {
                    context.save();
                    let _ = context.transform(0.0, -1.0, 1.0, 0.0, at.x, at.y);
                    self.write(text, Point::default(), size, weight);
                    context.restore();
                } else {
                    self.write(text, at, size, weight);
                }
            }
        }
    }

    fn write(&self, text: &str, at: Point, size: f64, weight: Weight) {
        let context = self.context;
        if covers(text) {
            let _ = context.fill_text(text, at.x, at.y);
        } else {
            let room = weight.width(text, size);
            context.set_text_align("center");
            let _ = context.fill_text_with_max_width(text, at.x + room / 2.0, at.y, room);
            context.set_text_align("left");
        }
    }

    /// Fills and strokes the current path.
    fn ink(&mut self, fill: Option<Color>, stroke: Option<Stroke>) {
        if let Some(color) = fill {
            self.fill_with(color);
            self.context.fill();
        }
        if let Some(stroke) = stroke {
            self.stroke_with(stroke);
            self.context.stroke();
        }
    }

    fn trace(&self, path: &[Segment]) {
        self.context.begin_path();
        for segment in path {
            match *segment {
                Segment::Move(p) => self.context.move_to(p.x, p.y),
                Segment::Line(p) => self.context.line_to(p.x, p.y),
                Segment::Curve(a, b, p) => self.context.bezier_curve_to(a.x, a.y, b.x, b.y, p.x, p.y),
                Segment::Close => self.context.close_path(),
            }
        }
    }

    fn fade(&mut self, alpha: f64) {
        if std::mem::replace(&mut self.alpha, alpha) != alpha {
            self.context.set_global_alpha(alpha.clamp(0.0, 1.0));
        }
    }

    fn fill_with(&mut self, color: Color) {
        self.fade(color.alpha);
        if self.fill.replace(color.rgb) != Some(color.rgb) {
            self.context.set_fill_style_str(&color.css());
        }
    }

    fn stroke_with(&mut self, Stroke { color, width, dash }: Stroke) {
        self.fade(color.alpha);
        self.context.set_line_width(width);
        if self.stroke.replace(color.rgb) != Some(color.rgb) {
            self.context.set_stroke_style_str(&color.css());
        }
        if std::mem::replace(&mut self.dash, dash) != dash {
            let pattern = if dash > 0.0 { Array::of1(&dash.into()) } else { Array::new() };
            let _ = self.context.set_line_dash(&pattern);
        }
    }
}
