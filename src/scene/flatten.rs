//! From keyed shapes in stage units to a display list in pixels, and the regions that answer a pointer.

use super::display::{Color, Op, Stroke, Texture};
use super::font::{CAP_HEIGHT, Weight};
use super::geometry::{Point, Rect, Segment, point, rect};
use super::shape::{Block, Item, Shape};
use super::text::{LABEL, SMALL, Style, Text};
use super::theme::Theme;
use crate::sort::Arrange;
use crate::story::Job;
use crate::story::number::{plain, runs};

/// How much of the background shows through a block that is out of focus.
const DIMMED: f64 = 0.72;
/// The distance between the lines of a texture.
const GRAIN: f64 = 7.0;
/// The narrowest block that has room for its name turned on end.
const NARROWEST_NAMED: f64 = 12.5;

#[derive(Clone, Debug, PartialEq)]
pub struct Hit {
    pub rect: Rect,
    pub job: Option<usize>,
    pub tip: Option<String>,
}

pub struct Flattener<'a> {
    pub theme: &'a Theme,
    pub jobs: &'a [Job],
    pub highlight: Option<usize>,
    /// Pixels to a stage unit.
    pub scale: f64,
    pub ops: Vec<Op>,
    pub hits: Vec<Hit>,
}

impl Flattener<'_> {
    pub fn add(&mut self, items: &[Item]) {
        let mut order: Vec<&Item> = items.iter().filter(|item| item.opacity > 0.0).collect();
        order.arrange_by_key(|item| item.layer);
        for item in order {
            self.item(item);
        }
    }

    fn point(&self, p: Point) -> Point {
        point(p.x * self.scale, p.y * self.scale)
    }

    fn rect(&self, r: Rect) -> Rect {
        rect(r.x * self.scale, r.y * self.scale, r.w * self.scale, r.h * self.scale)
    }

    fn stroke(&self, Stroke { color, width, dash }: Stroke, opacity: f64) -> Stroke {
        Stroke { color: color.faded(opacity), width: width * self.scale, dash: dash * self.scale }
    }

    fn hit(&mut self, rect: Rect, item: &Item) {
        if item.job.is_some() || item.tip.is_some() {
            self.hits.push(Hit { rect: self.rect(rect), job: item.job, tip: item.tip.as_deref().map(plain) });
        }
    }

    fn item(&mut self, item: &Item) {
        let aside = self.highlight.is_some() && item.job.is_some() && item.job != self.highlight;
        let opacity = item.opacity * if aside && item.block().is_none() { 0.3 } else { 1.0 };
        let paint = |fill: Option<Color>, stroke: Option<Stroke>| {
            (fill.map(|color| color.faded(opacity)), stroke.map(|stroke| self.stroke(stroke, opacity)))
        };
        match &item.shape {
            Shape::Block(block) => self.block(item, block, aside),
            &Shape::Rect { rect, radius, fill, stroke } => {
                let (fill, stroke) = paint(fill, stroke);
                self.ops.push(Op::Rect { rect: self.rect(rect), radius: radius * self.scale, fill, stroke });
                self.hit(rect, item);
            }
            Shape::Path { path, fill, stroke } => {
                let (fill, stroke) = paint(*fill, *stroke);
                let scaled = |&segment| match segment {
                    Segment::Move(p) => Segment::Move(self.point(p)),
                    Segment::Line(p) => Segment::Line(self.point(p)),
                    Segment::Curve(a, b, c) => Segment::Curve(self.point(a), self.point(b), self.point(c)),
                    Segment::Close => Segment::Close,
                };
                self.ops.push(Op::Path { path: path.iter().map(scaled).collect(), fill, stroke });
            }
            &Shape::Texture { rect, texture, stroke } => self.texture(rect, texture, stroke, opacity),
            Shape::Text(text) => {
                self.hit(text.bounds(), item);
                self.text(text, opacity);
            }
        }
    }

    fn texture(&mut self, rect: Rect, texture: Texture, stroke: Stroke, opacity: f64) {
        if rect.area() > 0.0 {
            let stroke = self.stroke(stroke, opacity);
            self.ops.push(Op::Texture {
                rect: self.rect(rect),
                texture,
                spacing: GRAIN * self.scale,
                stroke,
            });
        }
    }

    fn text(&mut self, text: &Text, opacity: f64) {
        let (bounds, Style { size, weight, color, .. }) = (text.bounds(), text.style);
        let mut x = bounds.x;
        for (shown, exact) in runs(&text.text) {
            let width = weight.width(shown, size);
            if let Some(exact) = exact {
                let rect = self.rect(rect(x, bounds.y - 3.0, width, bounds.h + 6.0));
                self.hits.push(Hit { rect, job: None, tip: Some(format!("{shown} stands for {exact}")) });
            }
            x += width;
        }
        if !text.text.is_empty() {
            let at = self.point(point(bounds.x, text.at.y + CAP_HEIGHT * size / 2.0));
            let (size, color) = (size * self.scale, color.faded(opacity));
            self.ops.push(Op::Text { at, text: plain(&text.text), size, weight, color, turned: false });
        }
    }

    fn block(&mut self, item: &Item, block: &Block, aside: bool) {
        let (theme, whole) = (self.theme, block.rect);
        let dim = if aside { block.dim.max(0.75) } else { block.dim };
        let color = block.color.mix(theme.liquid, block.melt).mix(theme.background, DIMMED * dim);
        // A hairline of background parts neighbours; a thin block gives up less of itself for it.
        let (across, up) = ((whole.w * 0.08).min(0.75), (whole.h * 0.08).min(0.75) * (1.0 - block.melt));
        let face = whole.inset(up, across, up, across);
        let radius = if face.w.min(face.h) > 8.0 { 2.0 * (1.0 - block.melt) * self.scale } else { 0.0 };
        let chosen = item.job.is_some() && item.job == self.highlight;
        let stroke = chosen.then(|| self.stroke(theme.text.line(1.5), item.opacity));
        self.ops.push(Op::Rect {
            rect: self.rect(face),
            radius,
            fill: Some(color.faded(item.opacity)),
            stroke,
        });
        if block.melt > 0.0 {
            let opacity = item.opacity * block.melt * (1.0 - DIMMED * dim);
            self.texture(face, Texture::Waves, theme.wave.line(0.9), opacity);
        }
        self.hit(whole, item);
        self.label(item, block, dim);
    }

    /// Level if it fits, else turned on end in a slender block, else left to the tip.
    fn label(&mut self, item: &Item, block: &Block, dim: f64) {
        let (whole, opacity) = (block.rect, item.opacity * (1.0 - block.melt));
        let name = item.job.and_then(|job| self.jobs.get(job)).map_or("", |job| &job.name);
        let label = if block.label.is_empty() { name } else { &block.label };
        if whole.h < SMALL || whole.w < 10.0 || block.melt >= 1.0 {
            return;
        }
        let ink = block.color.ink().mix(self.theme.muted, (dim * 1.5).min(1.0));
        let style = Style { size: LABEL, weight: Weight::Bold, color: ink, align: 0.5 };
        let roomy = whole.h >= 26.0 && style.width(label) <= whole.w - 12.0;
        let style = if roomy { style } else { style.size(SMALL) };
        let (level, along) = (whole.w - 3.0, whole.h - 6.0);
        let slender = whole.w >= NARROWEST_NAMED && whole.h >= 3.0 * whole.w;
        // A lone letter on its side reads as another sign.
        let turned = slender && style.width(label) > level && label.chars().count() > 1;
        let text = style.clip(label, if turned { along } else { level });
        if text != label && text.chars().count() <= 4 {
            return;
        }
        if turned {
            let start = whole.centre().moved(CAP_HEIGHT * style.size / 2.0, style.width(&text) / 2.0);
            let (at, size, color) = (self.point(start), style.size * self.scale, ink.faded(opacity));
            self.ops.push(Op::Text { at, text: plain(&text), size, weight: style.weight, color, turned });
        } else {
            self.text(&Text { at: whole.centre(), text, style }, opacity);
        }
    }
}
