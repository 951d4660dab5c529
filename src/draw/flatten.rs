//! From keyed shapes in stage units to a display list in pixels, and the regions that answer a pointer.

use super::display::{Color, Op, Stroke, Texture};
use super::font::{CAP_HEIGHT, Weight};
use super::geometry::{Point, Rect, Segment, point, rect};
use super::shape::{Block, Item, Layer, Shape};
use super::text::{LABEL, MATHS_EM, SMALL, Style, Text};
use super::theme::Theme;
use crate::facade::markup::{plain, spans};
use crate::maths::{Formula, Pen};
use crate::story::Job;
use crate::text::Span;

/// How much of the background shows through a block that is out of focus.
const DIMMED: f64 = 0.72;
/// The distance between the lines of a texture.
const TEXTURE_SPACING: f64 = 7.0;
/// The narrowest block that has room for its name turned on end.
const NARROWEST_NAMED: f64 = 12.5;
/// A name that is cut to so few characters says nothing.
const TOO_SHORT: usize = 4;
/// By font weight, in ems: the width of the stroke that makes a formula as dark as the text beside it.
const FORMULA_OUTLINE: [f64; 2] = [0.014, 0.034];

#[derive(Clone, Debug, PartialEq)]
pub struct Hit {
    pub rect: Rect,
    pub job: Option<usize>,
    pub tip: Option<String>,
}

/// A formula among the ops: its plain text at `index`, and its outline right after that.
pub struct FormulaPlace {
    pub formula: Formula,
    pub index: usize,
    /// Where it ends, in pixels.
    pub right: f64,
}

pub struct DisplayListBuilder<'a> {
    pub theme: &'a Theme,
    pub jobs: &'a [Job],
    pub highlight: Option<usize>,
    /// The other jobs are dimmed while one is highlighted.
    pub dims_others: bool,
    /// The height of the lowest block that carries its name.
    pub lowest_named: f64,
    /// Pixels to a stage unit.
    pub scale: f64,
    pub ops: Vec<Op>,
    pub hits: Vec<Hit>,
    pub formulas: Vec<FormulaPlace>,
}

impl<'a> DisplayListBuilder<'a> {
    pub fn new(theme: &'a Theme, jobs: &'a [Job], scale: f64) -> Self {
        Self {
            theme,
            jobs,
            highlight: None,
            dims_others: true,
            lowest_named: SMALL,
            scale,
            ops: Vec::new(),
            hits: Vec::new(),
            formulas: Vec::new(),
        }
    }

    pub fn add(&mut self, items: &[Item]) {
        let mut order: Vec<&Item> = items.iter().filter(|item| item.opacity > 0.0).collect();
        order.sort_by_key(|item| item.layer);
        let hatched = |item: &&Item| match item.shape {
            Shape::Texture { rect, .. } if item.layer == Layer::Over => Some(rect),
            _ => None,
        };
        let hatching: Vec<Rect> = order.iter().filter_map(hatched).collect();
        let mut covered = Vec::new();
        for item in order {
            self.item(item);
            // A name that hatching would cross is written last, on top of the hatching.
            let Some((block, dim)) = item.block().map(|block| (block, self.dim(item, block))) else {
                continue;
            };
            let middle = Rect::around(block.rect.centre(), block.rect.w.min(SMALL), block.rect.h.min(SMALL));
            match hatching.iter().any(|hatch| hatch.shrunk(1.0).overlaps(middle)) {
                true => covered.push((item, block, dim)),
                false => self.label(item, block, dim, false),
            }
        }
        covered.into_iter().for_each(|(item, block, dim)| self.label(item, block, dim, true));
    }

    fn is_dimmed(&self, item: &Item) -> bool {
        self.dims_others && self.highlight.is_some() && item.job.is_some() && item.job != self.highlight
    }

    fn dim(&self, item: &Item, block: &Block) -> f64 {
        if self.is_dimmed(item) { block.dim.max(0.75) } else { block.dim }
    }

    fn face_color(&self, block: &Block, dim: f64) -> Color {
        block.color.mix(self.theme.liquid, block.melt).mix(self.theme.background, DIMMED * dim)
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
        let opacity = item.opacity * if self.is_dimmed(item) && item.block().is_none() { 0.3 } else { 1.0 };
        let paint = |fill: Option<Color>, stroke: Option<Stroke>| {
            (fill.map(|color| color.faded(opacity)), stroke.map(|stroke| self.stroke(stroke, opacity)))
        };
        match &item.shape {
            Shape::Block(block) => self.block(item, block),
            &Shape::Rect { rect, radius, fill, stroke } => {
                let (fill, stroke) = paint(fill, stroke);
                self.ops.push(Op::Rect { rect: self.rect(rect), radius: radius * self.scale, fill, stroke });
                self.hit(rect, item);
            }
            Shape::Path { path, fill, stroke } => {
                let (fill, stroke) = paint(*fill, *stroke);
                let scaled = |segment: &Segment| segment.mapped(|p| self.point(p));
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
                spacing: TEXTURE_SPACING * self.scale,
                stroke,
            });
        }
    }

    fn text(&mut self, text: &Text, opacity: f64) {
        let (bounds, style) = (text.bounds(), text.style.color(text.style.color.faded(opacity)));
        let mut at = point(bounds.x, text.at.y + CAP_HEIGHT * style.size / 2.0);
        let mut line = (at, String::new());
        for span in spans(&text.text) {
            let width = style.width_of(span);
            match span {
                Span::Plain(shown) => line.1 += shown,
                Span::Rounded { shown, exact } => {
                    let rect = self.rect(rect(at.x, bounds.y - 3.0, width, bounds.h + 6.0));
                    self.hits.push(Hit { rect, job: None, tip: Some(format!("{shown} stands for {exact}")) });
                    line.1 += shown;
                }
                Span::Formula(formula) => {
                    self.words(std::mem::replace(&mut line, (at.moved(width, 0.0), String::new())), style);
                    self.formula(at, formula, style);
                }
            }
            at.x += width;
        }
        self.words(line, style);
    }

    fn words(&mut self, (at, text): (Point, String), Style { size, weight, color, .. }: Style) {
        // SVG drops a leading space.
        let shown = text.trim_start_matches(' ');
        let at = at.moved(weight.width(&text[..text.len() - shown.len()], size), 0.0);
        if !shown.is_empty() {
            self.ops.push(Op::Text {
                at: self.point(at),
                text: shown.into(),
                size: size * self.scale,
                weight,
                color,
                turned: false,
            });
        }
    }

    /// Outlines, over a clear copy in plain text that lets a PDF be searched.
    fn formula(&mut self, at: Point, formula: Formula, style: Style) {
        let width = style.extent(formula)[0];
        let fit = width / style.weight.width(formula.plain(), style.size);
        self.formulas.push(FormulaPlace {
            formula,
            index: self.ops.len(),
            right: (at.x + width) * self.scale,
        });
        self.words(
            (at, formula.plain().into()),
            style.size(style.size * fit.min(1.0)).color(style.color.faded(0.0)),
        );

        let em = MATHS_EM * style.size;
        let place = |[x, y]: [f64; 2]| self.point(at.moved(x * em, y * em));
        let segment = |pen| match pen {
            Pen::Move(p) => Segment::Move(place(p)),
            Pen::Line(p) => Segment::Line(place(p)),
            Pen::Curve(a, b, p) => Segment::Curve(place(a), place(b), place(p)),
            Pen::Close => Segment::Close,
        };
        let outline = FORMULA_OUTLINE[style.weight as usize] * em;
        let (path, stroke) =
            (formula.outline().map(segment).collect(), self.stroke(style.color.line(outline), 1.0));
        self.ops.push(Op::Path { path, fill: Some(style.color), stroke: Some(stroke) });
    }

    fn block(&mut self, item: &Item, block: &Block) {
        let (theme, whole, dim) = (self.theme, block.rect, self.dim(item, block));
        let color = self.face_color(block, dim);
        // A hairline of background separates neighbours. It is thinner round a thin block.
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
    }

    /// Level if it fits, else turned on end in a slender block, else left to the tip. A `backed`
    /// name has a patch of its block's colour behind it.
    fn label(&mut self, item: &Item, block: &Block, dim: f64, backed: bool) {
        let (whole, opacity) = (block.rect, item.opacity * (1.0 - block.melt));
        let name = item.job.and_then(|job| self.jobs.get(job)).map_or("", |job| &job.name);
        let label = if block.label.is_empty() { name } else { &block.label };
        if label.is_empty() || whole.h < self.lowest_named || whole.w < 10.0 || block.melt >= 1.0 {
            return;
        }
        let ink = block.color.ink().mix(self.theme.muted, (dim * 1.5).min(1.0));
        let style = Style { size: LABEL, weight: Weight::Bold, color: ink, align: 0.5 };
        let roomy = whole.h >= 26.0 && style.width(label) <= whole.w - 12.0;
        let style = if roomy { style } else { style.size(SMALL) };
        let (level, along) = (whole.w - 3.0, whole.h - 6.0);
        let slender = whole.w >= NARROWEST_NAMED && whole.h >= 3.0 * whole.w;
        // A lone letter on its side reads as another sign.
        let width = style.width(label);
        let turned = slender && width > level && label.chars().count() > 1;
        let room = if turned { along } else { level };
        // A short name that does not fit is left out without a search for a shorter form. On a large instance
        // that is the case for most blocks, in every frame.
        if width > room && label.len() <= TOO_SHORT {
            return;
        }
        let text = match block.label.is_empty() {
            true => style.name(name, room, self.jobs.iter().map(|job| &*job.name)),
            false => style.clip(label, room),
        };
        if width > room && text.chars().count() <= TOO_SHORT {
            return;
        }
        if backed {
            let (length, height) = (style.width(&text) + 6.0, style.size + 2.0);
            let (w, h) = if turned { (height, length) } else { (length, height) };
            let rect = self.rect(Rect::around(whole.centre(), w.min(whole.w - 1.5), h.min(whole.h - 1.5)));
            let fill = Some(self.face_color(block, dim).faded(opacity));
            self.ops.push(Op::Rect { rect, radius: 3.0 * self.scale, fill, stroke: None });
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
