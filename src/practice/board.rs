//! What an exercise is drawn on: a scene that also notes where each element lies, and which have controls.

use serde::{Deserialize, Serialize};

use super::task::{Element, Feedback, Move};
use crate::draw::Scene;
use crate::draw::display::{Color, Texture};
use crate::draw::geometry::{Point, Rect, point, rect};
use crate::draw::plot::Plot;
use crate::draw::shape::{Item, Layer};

/// The least side of a control, for a finger.
const TOUCH_SIZE: f64 = 40.0;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Medium {
    Stage,
    /// A problem on paper, with room to draw.
    Worksheet,
    /// Its answer on paper.
    AnswerKey,
}

/// How far across and down the element that is picked up has been dragged.
#[derive(Clone, Copy, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct DragOffset(pub f64, pub f64);

#[derive(Clone, Debug, PartialEq)]
pub struct Control {
    pub element: Element,
    pub rect: Rect,
    pub label: String,
    pub behaviour: Behaviour,
    /// It is a sensible place for the element that is picked up.
    pub suggested: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Behaviour {
    /// It can be picked up or dragged.
    Draggable { pressed: bool },
    /// A draggable element can be put there.
    DropTarget,
    /// `track` has where the least and the most lie, as parts of the control's width.
    Slider { value: i64, least: i64, most: i64, text: String, track: [f64; 2] },
}

pub struct Slider {
    pub index: usize,
    pub label: String,
    pub text: String,
    pub value: i64,
    /// The least and the most value, each with where it lies.
    pub ends: [(i64, f64); 2],
    /// The height of the knob.
    pub y: f64,
    pub color: Color,
}

pub struct Board<'a> {
    pub scene: Scene<'a>,
    pub medium: Medium,
    pub held: Option<Element>,
    pub drag_offset: Option<DragOffset>,
    pub refused: Option<Move>,
    pub judged: bool,
    pub controls: Vec<Control>,
    places: Vec<(Element, Rect)>,
    /// Where the block that is picked up is drawn.
    held_block: Option<Rect>,
}

impl<'a> Board<'a> {
    pub fn new(scene: Scene<'a>, medium: Medium) -> Self {
        let (held, drag_offset, refused, controls, places, held_block) = Default::default();
        Self {
            scene,
            medium,
            held,
            drag_offset,
            refused,
            judged: medium == Medium::AnswerKey,
            controls,
            places,
            held_block,
        }
    }

    pub fn held_job(&self) -> Option<usize> {
        if let Some(Element::Job(job)) = self.held { Some(job) } else { None }
    }

    /// Where an element that rests at `home` is drawn.
    pub fn drawn_at(&self, element: Element, home: Rect) -> Rect {
        match self.drag_offset.filter(|_| self.held == Some(element)) {
            Some(DragOffset(dx, dy)) => home.moved(dx, dy),
            None => home,
        }
    }

    /// Notes where an element lies, for pointing it out.
    pub fn locate(&mut self, element: Element, place: Rect) {
        self.places.push((element, place));
    }

    /// A stretch of a job, named, and with its size if there is room.
    pub fn block(
        &mut self,
        element: Element,
        job: usize,
        home: Rect,
        (from, width): (f64, f64),
    ) -> &mut Item {
        let (place, held) = (self.drawn_at(element, home), self.held == Some(element));
        self.locate(element, home);
        self.held_block = self.held_block.or(held.then_some(place));
        let own = &self.scene.story.jobs[job];
        let sized = format!("{} · {}", own.name, own.size);
        let fits = self.scene.strong().width(&sized) <= place.w - 4.0;
        let block =
            self.scene.block(job, place, from, width).layer(if held { Layer::Over } else { Layer::Blocks });
        block.label(if fits { sized } else { String::new() })
    }

    /// The pale mark that a job leaves at its home, once it is `away` or dragged.
    pub fn ghost(&mut self, job: usize, home: Rect, away: bool) {
        if away || self.drawn_at(Element::Job(job), home) != home {
            self.scene.ghost(job, home, 0.0, 1.0);
        }
    }

    pub fn draggable(&mut self, element: Element, place: Rect, label: String, suggested: bool) {
        let behaviour = Behaviour::Draggable { pressed: self.held == Some(element) };
        self.controls.push(Control { element, rect: place, label, behaviour, suggested });
    }

    /// A `suggested` one is highlighted.
    pub fn drop_target(&mut self, element: Element, place: Rect, label: String, suggested: bool) {
        if suggested {
            let (accent, scene) = (self.scene.theme.accent, &mut self.scene);
            scene.group(("suggested", element));
            scene
                .rect(place, 6.0, Some(accent.faded(0.07)), Some(accent.faded(0.6).dashed(1.2)))
                .layer(Layer::Under);
        }
        self.controls.push(Control {
            element,
            rect: place,
            label,
            behaviour: Behaviour::DropTarget,
            suggested,
        });
    }

    pub fn slider(&mut self, slider: Slider) {
        let Slider { index, label, text, value, ends: [(least, left), (most, right)], y, color } = slider;
        if self.medium != Medium::Stage {
            return;
        }
        let x = left + (right - left) * (value - least) as f64 / (most - least).max(1) as f64;
        let (knob, element) = (Rect::around(point(x, y), 22.0, 22.0), Element::Slider(index));
        self.scene.group(element);
        self.scene
            .rect(knob, 11.0, Some(color), Some(self.scene.theme.background.line(2.0)))
            .layer(Layer::Text);
        for side in [-1.0, 1.0] {
            let chevron = [(2.5, -3.5), (6.0, 0.0), (2.5, 3.5)].map(|(dx, dy)| point(x + side * dx, y + dy));
            let stroke = self.scene.theme.background.line(1.6);
            self.scene.path(crate::draw::geometry::polyline(chevron), None, Some(stroke)).layer(Layer::Text);
        }
        self.locate(element, knob);
        let reach = rect(left - 14.0, y - TOUCH_SIZE / 2.0, right - left + 28.0, TOUCH_SIZE);
        let behaviour = Behaviour::Slider {
            value,
            least,
            most,
            text,
            track: [left, right].map(|x| (x - reach.x) / reach.w),
        };
        self.controls.push(Control {
            element,
            rect: reach,
            label,
            behaviour,
            suggested: Some(Element::Job(index)) == self.held,
        });
    }

    /// What does not fit.
    pub fn excess(&mut self, place: Rect) {
        let (red, scene) = (self.scene.theme.bound, &mut self.scene);
        scene.group("excess");
        scene.rect(place, 0.0, Some(scene.theme.background.faded(0.6)), Some(red.line(1.4)));
        scene.texture(place, Texture::Hatch, red.line(1.3));
    }

    /// A bucket's floor and walls.
    pub fn bucket(&mut self, plot: Plot) {
        let wall = self.scene.theme.faint.line(1.4);
        plot.floor(&mut self.scene);
        for x in [0.0, 1.0] {
            plot.upright(&mut self.scene, x, wall);
        }
    }

    /// Squared paper, to draw on.
    pub fn grid_lines(&mut self, plot: Plot, across: i64) {
        let line = self.scene.theme.muted.faded(0.3).line(0.8);
        (1..=plot.y.1 as i64).for_each(|size| plot.level(&mut self.scene, size as f64, line));
        (0..=across).for_each(|notch| plot.upright(&mut self.scene, notch as f64 / across as f64, line));
    }

    /// Outlines the block that is picked up and, with this opacity, the elements that the feedback is about.
    pub fn point_out(&mut self, feedback: &Feedback, color: Color, opacity: f64) {
        let Self { scene, places, held_block, .. } = self;
        let find = |element: Element| places.iter().find(|place| place.0 == element).map(|place| place.1);
        held_block.iter().for_each(|&place| outline(scene, place, scene.theme.text));
        scene.faded(opacity, |scene| {
            feedback
                .elements
                .iter()
                .filter_map(|&element| find(element))
                .for_each(|place| outline(scene, place, color));
            for (a, b) in feedback.arrows.iter().filter_map(|&(from, to)| find(from).zip(find(to))) {
                for stroke in [scene.theme.background.line(5.5), color.line(2.4)] {
                    scene.arrow(toward(a, b.centre()), toward(b, a.centre()), stroke);
                }
            }
        });
    }
}

/// Only a disc is as wide as it is high.
fn outline(scene: &mut Scene, place: Rect, color: Color) {
    let radius = if place.w == place.h { place.w } else { 4.0 };
    for stroke in [scene.theme.background.line(5.0), color.line(2.6)] {
        scene.rect(place.shrunk(-1.5), radius, None, Some(stroke));
    }
}

/// The point of a rectangle that lies toward another, a little inside, and clear of its label.
fn toward(place: Rect, other: Point) -> Point {
    let (centre, inner) = (place.centre(), place.shrunk((place.w.min(place.h) / 5.0).min(14.0)));
    let reach = (inner.w / (other.x - centre.x).abs()).min(inner.h / (other.y - centre.y).abs()) / 2.0;
    centre.lerp(other, reach.min(0.4))
}

/// A rectangle that has grown upward, if need be, to a height that a finger can hit.
pub fn touchable(place: Rect) -> Rect {
    place.inset((place.h - TOUCH_SIZE).min(0.0), 0.0, 0.0, 0.0)
}
