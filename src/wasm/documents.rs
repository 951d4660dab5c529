//! Reading, writing and exploring documents. A document crosses as JSON text in normal form.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::to_js;
use crate::instance::{self, link};
use crate::{Instance, Result, explore};

#[wasm_bindgen(unchecked_return_type = "Example[]")]
pub fn examples() -> Result<JsValue> {
    to_js(&instance::examples::all())
}

#[wasm_bindgen(js_name = exampleDocument)]
pub fn example_document(id: &str, size: Option<u32>) -> Result<String> {
    Ok(instance::examples::load(id, size)?.to_json())
}

/// Validates a document.
#[wasm_bindgen]
pub fn normalize(document: &str) -> Result<String> {
    Ok(Instance::from_json(document)?.to_json())
}

/// JSON text of `{ document, notes, machinesAssumed, sure }`, with `doubt` and `readings` if it is not sure.
#[wasm_bindgen]
pub fn parse(bytes: &[u8]) -> std::result::Result<String, JsValue> {
    Ok(instance::interpret(bytes, None)?.to_json())
}

/// A file's text in whatever encoding `parse` finds; `undefined` if it is not text.
#[wasm_bindgen(js_name = plainText)]
pub fn plain_text(bytes: &[u8]) -> Option<String> {
    instance::plain_text(bytes).ok()
}

/// The value of a link's `doc` parameter.
#[wasm_bindgen(js_name = encodeDocument)]
pub fn encode_document(document: &str) -> Result<String> {
    link::encode(&Instance::from_json(document)?)
}

#[wasm_bindgen(js_name = decodeDocument)]
pub fn decode_document(code: &str) -> Result<String> {
    Ok(link::decode(code)?.to_json())
}

#[derive(Serialize, Tsify)]
pub struct Suggestion {
    document: String,
    /// An instruction that fits on a button.
    description: String,
}

/// The nearest edit that makes the LP solution fractional. It takes many solves.
#[wasm_bindgen(js_name = nearestFractional, unchecked_return_type = "Suggestion | undefined")]
pub fn nearest_fractional(document: &str) -> Result<JsValue> {
    let edit = explore::nearest_fractional(&Instance::from_json(document)?);
    to_js(&edit.map(|edit| Suggestion { document: edit.instance.to_json(), description: edit.description }))
}

#[wasm_bindgen]
pub fn surprise(seed: u32) -> Result<String> {
    Ok(explore::surprise(seed.into())?.to_json())
}

/// Each name in at most `most` characters, which tell it from the others.
#[wasm_bindgen]
pub fn shortened(names: Vec<String>, most: usize) -> Vec<String> {
    names.iter().map(|name| crate::text::names::label(name, most, names.iter().map(String::as_str))).collect()
}
