//! Reading, writing and exploring documents. A document crosses as JSON text in normal form.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::instance::{self, link};
use crate::lp::{self, Choice};
use crate::rounding::round;
use crate::{Error, Instance, Result, explore};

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
    plain(&edit.map(|edit| Suggestion { document: edit.instance.to_json(), description: edit.description }))
}

#[wasm_bindgen]
pub fn surprise(seed: u32) -> Result<String> {
    Ok(explore::surprise(seed.into())?.to_json())
}

/// The least feasible makespan cap, as a decimal or a fraction.
#[wasm_bindgen(js_name = leastCap)]
pub fn least_cap(document: &str) -> Result<String> {
    Ok(instance::size_text(&lp::least_cap(&Instance::from_json(document)?)?))
}

/// The one-machine document of a machine's input distribution.
#[wasm_bindgen(js_name = labDocument)]
pub fn lab_document(
    document: &str,
    #[wasm_bindgen(unchecked_param_type = "Choice")] solution: JsValue,
    machine: &str,
) -> Result<String> {
    let instance = Instance::from_json(document)?;
    let position = instance.machines.iter().position(|other| other.name == machine);
    let position = position.ok_or_else(|| Error::invalid(format!("There is no machine \"{machine}\".")))?;
    let solution = lp::solve(&instance, choice(solution)?, &mut |_| ())?;
    Ok(explore::lab(&instance, &round(&instance, &solution.configurations), position)?.to_json())
}

/// The costs with `size` as a job's largest size; `undefined` where the makespan cap is infeasible.
#[wasm_bindgen(js_name = sweepPoint, unchecked_return_type = "SweepPoint | undefined")]
pub fn sweep_point(
    document: &str,
    #[wasm_bindgen(unchecked_param_type = "Choice")] solution: JsValue,
    job: usize,
    size: &str,
) -> Result<JsValue> {
    let instance = Instance::from_json(document)?;
    if job >= instance.jobs.len() {
        return Err(Error::invalid(format!("There is no job at position {job}.")));
    }
    plain(&explore::sweep_point(&instance, choice(solution)?, job, &instance::parse_size(size)?)?)
}

fn choice(solution: JsValue) -> Result<Choice> {
    serde_wasm_bindgen::from_value(solution)
        .map_err(|_| Error::invalid("The solution must be \"auto\", \"vertex\" or \"spread\"."))
}

fn plain(value: &impl Serialize) -> Result<JsValue> {
    serde_wasm_bindgen::to_value(value).map_err(|fault| Error::solver(fault.to_string()))
}
