//! What the main thread does: paint a story and answer the pointer.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d;

use super::{from_js, to_js};
use crate::scene::font::Weight;
use crate::scene::geometry::point;
use crate::scene::shape::Item;
use crate::scene::theme::Theme;
use crate::scene::{self, Frame};
use crate::story::{ALGORITHM, Story};
use crate::{Error, Result, paint};

/// Each morph that is cut short by the next one splits blocks further; past this many shapes a
/// frame is not morphed from, so that a long drag stays quick.
const MOST_HELD: usize = 800;

#[derive(Serialize, Tsify)]
pub struct Hit {
    #[serde(skip_serializing_if = "Option::is_none")]
    job: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    tip: Option<String>,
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
    story: Option<Story>,
    painted: Option<Frame>,
    held: Vec<Item>,
}

#[wasm_bindgen]
impl Stage {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    pub fn load(&mut self, story: &[u8]) -> Result<()> {
        self.story = Some(Story::from_bytes(story)?);
        Ok(())
    }

    /// `morph`, already eased, runs from 0, the frame kept by `hold`, to 1.
    pub fn paint(
        &mut self,
        context: &CanvasRenderingContext2d,
        step: usize,
        progress: f64,
        #[wasm_bindgen(unchecked_param_type = "View")] view: JsValue,
        morph: f64,
    ) -> Result<()> {
        let morph = if self.held.is_empty() { 1.0 } else { morph };
        let frame = scene::morphed(self.story()?, step, progress, &from_js(view)?, &self.held, morph);
        paint::canvas(context, &frame.list);
        self.painted = Some(frame);
        Ok(())
    }

    /// Keeps the last painted frame to morph from.
    pub fn hold(&mut self) {
        let painted = self.painted.as_ref().filter(|frame| frame.items.len() <= MOST_HELD);
        self.held = painted.map(|frame| frame.items.clone()).unwrap_or_default();
    }

    #[wasm_bindgen(unchecked_return_type = "Hit | undefined")]
    pub fn hit(&self, x: f64, y: f64) -> Result<JsValue> {
        let hit = self.painted.as_ref().and_then(|frame| frame.hit(point(x, y)));
        to_js(&hit.map(|hit| Hit { job: hit.job, tip: hit.tip.clone() }))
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

    #[wasm_bindgen(unchecked_return_type = "Table")]
    pub fn table(&self, step: usize) -> Result<JsValue> {
        to_js(&self.story()?.table(step))
    }
}

impl Stage {
    pub fn story(&self) -> Result<&Story> {
        self.story.as_ref().ok_or_else(|| Error::invalid("Nothing has been solved yet."))
    }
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
