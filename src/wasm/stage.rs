//! What the main thread does: paint a page and answer the pointer.

use serde::{Deserialize, Serialize};
use tsify::Tsify;
use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d;

use super::talks::PageRequest;
use super::{from_js, pixels, to_js};
use crate::draw::Hotspot;
use crate::draw::drag::{self, Scales};
use crate::draw::font::Weight;
use crate::draw::geometry::{Point, point, rect};
use crate::draw::shape::Item;
use crate::draw::theme::{Theme, Tone};
use crate::lesson::Lesson;
use crate::scene::{self, Frame, Moment};
use crate::story::{ALGORITHM, Chapter};
use crate::text::RichText;
use crate::text::glossary::GLOSSARY;
use crate::{Result, paint};

/// Each morph that is cut short by the next one splits blocks further; past this many shapes a
/// frame is not morphed from, so that a long drag stays quick.
const MOST_KEPT: usize = 800;

/// In pixels: a shorter edge is no handle, unless its job has no other.
const SHORTEST_EDGE: f64 = 6.0;

/// A [`drag::DragEdge`] in pixels.
#[derive(Serialize, Tsify)]
pub struct DragEdge {
    #[serde(skip_serializing_if = "Option::is_none")]
    of: Option<[usize; 2]>,
    value: f64,
    body: [f64; 4],
    sideways: bool,
}

#[derive(Serialize, Tsify)]
pub struct Hit {
    #[serde(skip_serializing_if = "Option::is_none")]
    job: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    tip: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    tone: Option<Tone>,
    /// Its place among the terms.
    #[serde(skip_serializing_if = "Option::is_none")]
    term: Option<usize>,
    /// The matching whose column of the overview it is in.
    #[serde(skip_serializing_if = "Option::is_none")]
    schedule: Option<usize>,
}

/// A [`crate::draw::link::Link`] in pixels.
#[derive(Serialize, Tsify)]
pub struct PictureLink {
    frame: [f64; 4],
    name: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    chapter: Option<Chapter>,
    #[serde(skip_serializing_if = "Option::is_none")]
    machine: Option<usize>,
    /// It opens the page's `linkedDocument`.
    #[serde(rename = "opensInstance")]
    opens_instance: bool,
}

/// A term of a claim or, with no tone or symbol, a technical word. Its box is in pixels.
#[derive(Serialize, Tsify)]
pub struct Term {
    frame: [f64; 4],
    name: String,
    spoken: String,
    meaning: String,
    symbol: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    tone: Option<Tone>,
}

/// What to paint: `progress` of the way from the page `before`, at rest, to `page`.
#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct FrameRequest {
    page: PageRequest,
    #[serde(default)]
    #[tsify(type = "PageRequest | undefined")]
    before: Option<PageRequest>,
    progress: f64,
    #[serde(default)]
    #[tsify(type = "Tone | undefined")]
    highlighted_tone: Option<Tone>,
    #[serde(default)]
    #[tsify(type = "number | undefined")]
    highlighted_schedule: Option<usize>,
    /// The reader's guess at the question that one of the two pages answers.
    #[serde(default)]
    #[tsify(type = "number | undefined")]
    guess: Option<usize>,
}

/// Where a guess can be made, in pixels.
#[derive(Serialize, Tsify)]
pub struct GuessTarget {
    guess: usize,
    frame: [f64; 4],
}

/// The point that can be dragged: where it is in pixels, and what it stands for.
#[derive(Serialize, Tsify)]
pub struct Handle {
    x: f64,
    y: f64,
    label: String,
    t: f64,
    r: f64,
}

#[wasm_bindgen]
#[derive(Default)]
pub struct Stage {
    /// A frame needs two, when a talk moves from one lesson's page to another's.
    pub(super) lessons: [Option<Lesson>; 2],
    painted: Option<Frame>,
    /// The shapes to morph from, and the pixels to their stage unit.
    kept: Vec<Item>,
    kept_scale: f64,
    /// During a drag, the scales of the frame in which it began.
    frozen: Scales,
}

#[wasm_bindgen]
impl Stage {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    pub fn load(&mut self, slot: usize, lesson: &[u8]) -> Result<()> {
        self.lessons[slot] = Some(Lesson::from_bytes(lesson)?);
        Ok(())
    }

    /// `morph`, already eased, runs from 0, the frame kept by `keep_frame`, to 1.
    pub fn paint(
        &mut self,
        context: &CanvasRenderingContext2d,
        #[wasm_bindgen(unchecked_param_type = "FrameRequest")] request: JsValue,
        #[wasm_bindgen(unchecked_param_type = "View")] view: JsValue,
        morph: f64,
    ) -> Result<()> {
        let morph = if self.kept.is_empty() { 1.0 } else { morph };
        let FrameRequest { page, before, progress, highlighted_tone, highlighted_schedule, guess } =
            from_js(request)?;
        let before = before.as_ref().map(|before| before.page(&self.lessons)).transpose()?;
        let moment = Moment {
            highlighted_tone,
            highlighted_schedule,
            frozen: &self.frozen,
            ..Moment::new(page.page(&self.lessons)?, before, progress)
        }
        .after_guess(guess);
        let view = from_js(view)?;
        let factor = self.kept_scale / moment.scale(&view);
        let frame = if morph < 1.0 && factor != 1.0 {
            moment.frame(
                &view,
                &Vec::from_iter(self.kept.iter().map(|item| item.clone().scaled(factor))),
                morph,
            )
        } else {
            moment.frame(&view, &self.kept, morph)
        };
        paint::canvas(context, &frame.list);
        self.painted = Some(frame);
        Ok(())
    }

    /// Keeps the last painted frame to morph from. Returns false if there is none, or it has too many shapes.
    #[wasm_bindgen(js_name = keepFrame)]
    pub fn keep_frame(&mut self) -> bool {
        let painted = self.painted.as_ref().filter(|frame| frame.items.len() <= MOST_KEPT);
        (self.kept, self.kept_scale) =
            painted.map(|frame| (frame.items.clone(), frame.scale)).unwrap_or_default();
        !self.kept.is_empty()
    }

    #[wasm_bindgen(unchecked_return_type = "Hit | undefined")]
    pub fn hit(&self, x: f64, y: f64) -> Result<JsValue> {
        to_js(&self.painted.as_ref().map(|frame| {
            let at = point(x / frame.scale, y / frame.scale);
            let (hit, (tone, term)) = (frame.hit(point(x, y)), pointed_at(frame, at));
            let schedule = frame.schedule_areas.iter().position(|area| area.contains(at));
            Hit {
                job: hit.and_then(|hit| hit.job),
                tip: hit.and_then(|hit| hit.tip.clone()),
                tone,
                term,
                schedule,
            }
        }))
    }

    #[wasm_bindgen(unchecked_return_type = "Term[]")]
    pub fn terms(&self) -> Result<JsValue> {
        let terms = self.painted.iter().flat_map(|frame| {
            terms(frame).map(|(hotspot, name, meaning)| Term {
                frame: pixels(hotspot.rect, frame.scale),
                name: name.plain(),
                spoken: name.spoken(),
                meaning: meaning.into(),
                symbol: name.plain() != name.as_markup(),
                tone: hotspot.tone,
            })
        });
        to_js(&terms.collect::<Vec<_>>())
    }

    /// A guess's first target is its button.
    #[wasm_bindgen(js_name = guessTargets, unchecked_return_type = "GuessTarget[]")]
    pub fn guess_targets(&self) -> Result<JsValue> {
        let targets = self.painted.iter().flat_map(|frame| {
            frame
                .guess_targets
                .iter()
                .map(|&(guess, place)| GuessTarget { guess, frame: pixels(place, frame.scale) })
        });
        to_js(&targets.collect::<Vec<_>>())
    }

    #[wasm_bindgen(unchecked_return_type = "PictureLink[]")]
    pub fn links(&self) -> Result<JsValue> {
        let links = self.painted.iter().flat_map(|frame| {
            frame.links.iter().map(|link| PictureLink {
                frame: pixels(link.rect, frame.scale),
                name: link.name.clone(),
                chapter: link.to.chapter,
                machine: link.to.machine,
                opens_instance: link.to.opens_instance,
            })
        });
        to_js(&links.collect::<Vec<_>>())
    }

    /// Back to front.
    #[wasm_bindgen(js_name = dragEdges, unchecked_return_type = "DragEdge[]")]
    pub fn drag_edges(&self) -> Result<JsValue> {
        let edges = self.painted.iter().flat_map(|frame| {
            drag::handles(&frame.edges, SHORTEST_EDGE / frame.scale).into_iter().map(|edge| DragEdge {
                of: edge.of,
                value: edge.value,
                body: pixels(edge.body, frame.scale),
                sideways: edge.sideways,
            })
        });
        to_js(&edges.collect::<Vec<_>>())
    }

    /// While `on`, every frame has the scale of the last one painted.
    #[wasm_bindgen(js_name = freezeScales)]
    pub fn freeze_scales(&mut self, on: bool) {
        self.frozen =
            self.painted.as_ref().filter(|_| on).map(|frame| frame.scales.clone()).unwrap_or_default();
    }

    /// No word or block of the picture lies in this box of pixels.
    #[wasm_bindgen(js_name = isClear)]
    pub fn is_clear(&self, x: f64, y: f64, width: f64, height: f64) -> bool {
        self.painted.as_ref().is_some_and(|frame| frame.is_clear(rect(x, y, width, height)))
    }

    #[wasm_bindgen(unchecked_return_type = "Handle | undefined")]
    pub fn handle(&self) -> Result<JsValue> {
        to_js(&self.painted.as_ref().and_then(|frame| {
            let scene::Handle { label, value: [t, r], plot, .. } = frame.handle.clone()?;
            let at = plot.at(t, r);
            Some(Handle { x: at.x * frame.scale, y: at.y * frame.scale, label, t, r })
        }))
    }

    /// The handle's value if it were dragged to this pixel.
    #[wasm_bindgen(js_name = pointAt, unchecked_return_type = "[number, number] | undefined")]
    pub fn point_at(&self, x: f64, y: f64) -> Result<JsValue> {
        to_js(&self.painted.as_ref().and_then(|frame| {
            let handle = frame.handle.as_ref()?;
            Some(handle.limited(handle.plot.value_at(point(x / frame.scale, y / frame.scale))))
        }))
    }

    pub fn spoken(
        &self,
        #[wasm_bindgen(unchecked_param_type = "PageRequest")] page: JsValue,
        #[wasm_bindgen(unchecked_param_type = "readonly [number, number] | undefined")] point: JsValue,
    ) -> Result<String> {
        let (request, point) = (from_js::<PageRequest>(page)?, from_js(point)?);
        let page = request.page(&self.lessons)?;
        let text = page.text();
        Ok(match page.lesson_page().filter(|_| page.words.ask.is_none()) {
            Some(own) => own.spoken(text, point),
            None => {
                let lines = [vec![text.title], page.paragraphs(), vec![text.caption]].concat();
                Vec::from_iter(lines.iter().map(RichText::spoken).filter(|line| !line.is_empty())).join(". ")
            }
        })
    }

    /// The document that the page's button opens.
    #[wasm_bindgen(js_name = linkedDocument)]
    pub fn linked_document(
        &self,
        #[wasm_bindgen(unchecked_param_type = "PageRequest")] page: JsValue,
        t: f64,
        r: f64,
    ) -> Result<Option<String>> {
        let found = from_js::<PageRequest>(page)?.in_lesson(&self.lessons);
        Ok(found
            .and_then(|(lesson, page)| lesson.linked_instance(page, Some([t, r])))
            .map(|instance| instance.to_json()))
    }

    #[wasm_bindgen(unchecked_return_type = "Table | undefined")]
    pub fn table(
        &self,
        #[wasm_bindgen(unchecked_param_type = "PageRequest")] page: JsValue,
        #[wasm_bindgen(unchecked_param_type = "readonly [number, number] | undefined")] point: JsValue,
    ) -> Result<JsValue> {
        let (found, point) = (from_js::<PageRequest>(page)?.in_lesson(&self.lessons), from_js(point)?);
        to_js(&found.map(|(lesson, page)| lesson.table_at(page, point)))
    }
}

/// The terms of the claim and the technical words, each with its name and meaning.
fn terms(frame: &Frame) -> impl Iterator<Item = (&Hotspot, &RichText, &str)> {
    frame
        .hotspots
        .iter()
        .filter_map(|hotspot| hotspot.term.as_ref().map(|term| (hotspot, &term.name, &*term.meaning)))
}

/// The tone at a point, and which of the terms is there or has its area there. The smallest hotspot wins.
fn pointed_at(frame: &Frame, at: Point) -> (Option<Tone>, Option<usize>) {
    let under = frame.hotspots.iter().filter(|hotspot| hotspot.rect.contains(at));
    let Some(hotspot) = under.min_by(|a, b| a.rect.area().total_cmp(&b.rect.area())) else {
        return (None, None);
    };
    let names = |term: &Hotspot| term == hotspot || hotspot.term.is_none() && term.tone == hotspot.tone;
    (hotspot.tone, terms(frame).position(|(term, ..)| names(term)))
}

#[wasm_bindgen(js_name = jobColor)]
pub fn job_color(index: usize, dark: bool) -> String {
    Theme::of(dark).job(index).css()
}

/// The colour of text on a job.
#[wasm_bindgen(js_name = jobInk)]
pub fn job_ink(index: usize, dark: bool) -> String {
    Theme::of(dark).job(index).ink().css()
}

#[wasm_bindgen(js_name = fontBytes)]
pub fn font_bytes(bold: bool) -> Vec<u8> {
    if bold { Weight::Bold } else { Weight::Regular }.bytes().into()
}

#[wasm_bindgen]
pub fn algorithm() -> Vec<String> {
    ALGORITHM.map(String::from).into()
}

/// Each technical word, with its meaning and the forms in which texts write it.
#[wasm_bindgen(unchecked_return_type = "[term: string, meaning: string, forms: string[]][]")]
pub fn glossary() -> Result<JsValue> {
    to_js(&GLOSSARY.iter().map(|entry| (entry.term, entry.meaning, entry.forms.to_vec())).collect::<Vec<_>>())
}
