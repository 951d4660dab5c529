//! The boundary with JavaScript. A type here that has the name of one in the crate is that type as JavaScript sees it.

mod documents;
mod error;
mod export;
mod import;
mod library;
mod practice;
mod solver;
mod stage;
mod sweep;
mod talks;
mod workbench;

use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::JsValue;

use crate::draw::geometry::Rect;
use crate::{Error, Result};

fn to_js(value: &impl Serialize) -> Result<JsValue> {
    serde_wasm_bindgen::to_value(value).map_err(|fault| Error::solver(fault.to_string()))
}

fn from_js<T: DeserializeOwned>(value: JsValue) -> Result<T> {
    serde_wasm_bindgen::from_value(value).map_err(|fault| Error::invalid(fault.to_string()))
}

/// Left, top, width and height.
fn pixels(place: Rect, scale: f64) -> [f64; 4] {
    [place.x, place.y, place.w, place.h].map(|units| units * scale)
}
