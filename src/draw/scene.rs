//! A [`Scene`] collects the keyed shapes of a picture, in stage units.

use std::hash::Hash;

use super::display::{Color, Stroke, Texture};
use super::drag::{DragEdge, Scales};
use super::font::Weight;
use super::geometry::{Point, Rect, Segment, polyline};
use super::link::Link;
use super::plot::Plot;
use super::shape::{Block, Item, Key, KeyMap, Layer, Shape};
use super::tagged::Role;
use super::text::{LABEL, SMALL, Style, Text};
use super::theme::{Theme, Tone};
use super::tween::{self, Change};
use crate::story::Story;
use crate::text::RichText;

/// A point that the reader can drag within a plot.
#[derive(Clone, Debug, PartialEq)]
pub struct Handle {
    pub label: String,
    /// In the plot's coordinates.
    pub value: [f64; 2],
    pub plot: Plot,
    /// The least and greatest values it may take.
    pub limits: [[f64; 2]; 2],
}

impl Handle {
    /// The nearest value it may take, to four places so that a link holds it exactly.
    pub fn limited(&self, value: [f64; 2]) -> [f64; 2] {
        let [least, most] = self.limits;
        [0, 1].map(|axis| (value[axis].max(least[axis]).min(most[axis]) * 1e4).round() / 1e4)
    }
}

/// A place that answers the pointer: a term of a claim, its area in the figure, or a word of the glossary.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Hotspot {
    pub rect: Rect,
    /// Pointing at it highlights everything of this tone.
    pub tone: Option<Tone>,
    /// `None` for an area in the figure.
    pub term: Option<Term>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Term {
    pub name: RichText,
    pub meaning: String,
}

/// Shapes are keyed by their group, their kind and their order in it (texts by their words too),
/// unless given a key. So draw each part of a picture in a group of its own.
pub struct Scene<'a> {
    pub story: &'a Story,
    pub theme: &'static Theme,
    /// The stage is as narrow as a phone.
    pub narrow: bool,
    /// Where the reader has dragged the handle to.
    pub point: Option<[f64; 2]>,
    pub handle: Option<Handle>,
    pub items: Vec<Item>,
    pub(crate) hotspots: Vec<Hotspot>,
    /// Where each guess at a question can be made: first its button, then its places in the picture.
    pub(crate) guess_targets: Vec<(usize, Rect)>,
    /// The tone of the term that is pointed at.
    pub(crate) highlighted_tone: Option<Tone>,
    pub(crate) links: Vec<Link>,
    /// Where each matching's schedule can be pointed at, and the one that is.
    pub(crate) schedule_areas: Vec<Rect>,
    pub(crate) highlighted_schedule: Option<usize>,
    pub(crate) edges: Vec<DragEdge>,
    /// During a drag, the scales of the frame in which it began.
    pub(crate) frozen: &'a [(Key, f64)],
    /// The scales that this picture has used.
    pub(crate) scales: Scales,
    /// The index of the first item of each part that a screen reader is told of.
    pub(crate) roles: Vec<(usize, Role)>,
    group: Key,
    drawn: KeyMap<u32>,
}

impl<'a> Scene<'a> {
    pub fn new(story: &'a Story, theme: &'static Theme, narrow: bool, point: Option<[f64; 2]>) -> Self {
        let (handle, items, hotspots, guess_targets, highlighted_tone, edges, frozen, scales, group, drawn) =
            Default::default();
        let (links, schedule_areas, highlighted_schedule, roles) = Default::default();
        Self {
            story,
            theme,
            narrow,
            point,
            handle,
            items,
            hotspots,
            guess_targets,
            highlighted_tone,
            links,
            schedule_areas,
            highlighted_schedule,
            edges,
            frozen,
            scales,
            roles,
            group,
            drawn,
        }
    }

    /// What follows is a part of its own on a [tagged page](super::tagged::TaggedPage).
    pub(crate) fn tag(&mut self, role: Role) {
        self.roles.push((self.items.len(), role));
    }

    /// What follows belongs to this group.
    pub fn group(&mut self, name: impl Hash) {
        self.group = Key::of(name);
    }

    /// Draws what lies `t` of the way from one drawing to another, eased.
    pub fn between(&mut self, t: f64, from: impl FnOnce(&mut Self), to: impl FnOnce(&mut Self)) {
        if t >= 1.0 {
            return to(self);
        }
        if t <= 0.0 {
            return from(self);
        }
        let (start, drawn) = (self.items.len(), self.drawn.clone());
        from(self);
        let before = self.items.split_off(start);
        self.drawn = drawn;
        to(self);
        let after = self.items.split_off(start);
        self.items.extend(tween::blend(&before, after, t, Change::Step));
    }

    /// Draws, and returns the new shapes, so that the caller can change them.
    pub(crate) fn drawing(&mut self, draw: impl FnOnce(&mut Self)) -> &mut [Item] {
        let start = self.items.len();
        draw(self);
        &mut self.items[start..]
    }

    /// Draws a copy, whose shapes are not those of the original or of another `name`.
    pub(crate) fn copy(&mut self, name: impl Hash, draw: impl FnOnce(&mut Self)) {
        self.drawing(draw).iter_mut().for_each(|item| item.key = Key::of((&name, item.key)));
    }

    pub(crate) fn faded(&mut self, opacity: f64, draw: impl FnOnce(&mut Self)) {
        self.drawing(draw).iter_mut().for_each(|item| item.opacity *= opacity);
    }

    fn push(&mut self, key: Key, layer: Layer, shape: Shape) -> &mut Item {
        self.items.push(Item { key, shape, layer, opacity: 1.0, window: None, job: None, tip: None });
        self.items.last_mut().expect("just pushed")
    }

    fn next_key(&mut self, kind: impl Hash) -> Key {
        let kind = Key::of((self.group, kind));
        let count = self.drawn.entry(kind).or_default();
        *count += 1;
        Key::of((kind, *count))
    }

    /// The stretch `from .. from + width` of a job. Give a second copy of it another key.
    pub fn block(&mut self, job: usize, rect: Rect, from: f64, width: f64) -> &mut Item {
        let (span, color) = ((from, from + width), self.theme.job(job));
        let block = Block { rect, span, color, label: String::new(), dim: 0.0, melt: 0.0 };
        self.push(Key::of(&self.story.jobs[job].name), Layer::Blocks, Shape::Block(block)).job(job)
    }

    /// The pale mark that a block leaves behind, or that waits for it.
    pub fn ghost(&mut self, job: usize, rect: Rect, from: f64, width: f64) -> &mut Item {
        let key = (self.group, &self.story.jobs[job].name);
        self.block(job, rect, from, width).key(key).dim(1.0).layer(Layer::Under)
    }

    /// A block that is no job: a solid of the given colour or, with [`Item::melt`], liquid.
    pub fn slab(&mut self, rect: Rect, color: Color) -> &mut Item {
        let block = Block { rect, span: (0.0, 1.0), color, label: String::new(), dim: 0.0, melt: 0.0 };
        let key = self.next_key("slab");
        self.push(key, Layer::Blocks, Shape::Block(block))
    }

    pub fn rect(
        &mut self,
        rect: Rect,
        radius: f64,
        fill: Option<Color>,
        stroke: Option<Stroke>,
    ) -> &mut Item {
        let key = self.next_key("rect");
        self.push(key, Layer::Over, Shape::Rect { rect, radius, fill, stroke })
    }

    pub fn dot(&mut self, centre: Point, radius: f64, fill: Color) -> &mut Item {
        self.rect(Rect::around(centre, 2.0 * radius, 2.0 * radius), radius, Some(fill), None)
    }

    pub fn path(&mut self, path: Vec<Segment>, fill: Option<Color>, stroke: Option<Stroke>) -> &mut Item {
        let key = self.next_key("path");
        self.push(key, Layer::Over, Shape::Path { path, fill, stroke })
    }

    pub fn line(&mut self, from: Point, to: Point, stroke: Stroke) -> &mut Item {
        self.path(polyline([from, to]), None, Some(stroke))
    }

    pub fn arrow(&mut self, from: Point, to: Point, stroke: Stroke) -> &mut Item {
        let angle = (from.y - to.y).atan2(from.x - to.x);
        let barb = |turn: f64| to.moved(8.0 * (angle + turn).cos(), 8.0 * (angle + turn).sin());
        let path = [polyline([from, to]), polyline([barb(-0.65), to, barb(0.65)])].concat();
        self.path(path, None, Some(stroke))
    }

    pub fn texture(&mut self, rect: Rect, texture: Texture, stroke: Stroke) -> &mut Item {
        let key = self.next_key("texture");
        self.push(key, Layer::Over, Shape::Texture { rect, texture, stroke })
    }

    pub fn text(&mut self, at: Point, text: impl ToString, style: Style) -> &mut Item {
        let text = text.to_string();
        let key = self.next_key(&text);
        self.push(key, Layer::Text, Shape::Text(Text { at, text, style }))
    }

    /// The first wording that is no wider than `room`; if none is, the label gives way.
    pub fn text_within(
        &mut self,
        at: Point,
        wordings: &[&str],
        room: f64,
        style: Style,
    ) -> Option<&mut Item> {
        let text = wordings.iter().find(|text| style.width(text) <= room)?;
        Some(self.text(at, text, style))
    }

    /// A job's or a machine's name, cut to `room`.
    pub(crate) fn name_within(&self, name: &str, style: Style, room: f64) -> String {
        style.name(name, room, self.story.every_name())
    }

    /// Grey, for ticks and asides.
    pub fn small(&self) -> Style {
        Style { size: SMALL, weight: Weight::Regular, color: self.theme.muted, align: 0.0 }
    }

    /// Bold, for headings.
    pub fn strong(&self) -> Style {
        self.small().size(if self.narrow { 14.5 } else { LABEL }).color(self.theme.text).bold()
    }
}
