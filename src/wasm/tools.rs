//! Reading, writing and exploring documents. A document crosses as JSON text in normal form.

use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::instance::{self, link};
use crate::{Error, Instance, Result};

#[wasm_bindgen(unchecked_return_type = "Example[]")]
pub fn examples() -> Result<JsValue> {
    plain(&instance::examples::all())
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

/// JSON text of `{ document, notes, machinesAssumed }`.
#[wasm_bindgen]
pub fn parse(bytes: &[u8]) -> Result<String> {
    Ok(instance::parse(bytes)?.to_json())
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

fn plain(value: &impl Serialize) -> Result<JsValue> {
    serde_wasm_bindgen::to_value(value).map_err(|fault| Error::solver(fault.to_string()))
}
