//! The library's functions. Documents and results cross as JSON text.

use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::api::Analysis;
use crate::instance::parse_number;
use crate::lp::Choice;
use crate::{Error, Instance, Result};

/// The report is packed: see `www/engine/report.ts`.
#[wasm_bindgen]
pub fn analyze(document: &str, solution: &str, tolerance: Option<String>) -> Result<String> {
    json(&analysis(document, solution, tolerance)?.packed_report())
}

#[wasm_bindgen]
pub fn prove(document: &str, machine: &str, solution: &str, tolerance: Option<String>) -> Result<String> {
    let analysis = analysis(document, solution, tolerance)?;
    json(&analysis.proof_report(analysis.machine(machine)?))
}

#[wasm_bindgen]
pub fn compare(document: &str, solution: &str, tolerance: Option<String>) -> Result<String> {
    json(&analysis(document, solution, tolerance)?.comparison())
}

fn analysis(document: &str, solution: &str, tolerance: Option<String>) -> Result<Analysis> {
    let choice = match solution {
        "auto" => Choice::Auto,
        "vertex" => Choice::Vertex,
        "spread" => Choice::Spread,
        _ => {
            let message =
                format!("There is no solution \"{solution}\". Use \"auto\", \"vertex\" or \"spread\".");
            return Err(Error::invalid(message));
        }
    };
    let instance = Instance::from_json(document)?;
    let Some(text) = tolerance else { return Analysis::of(instance, choice) };
    let tolerance = parse_number(&text)
        .ok_or_else(|| Error::invalid("The tolerance must be a number, such as 0.0001."))?;
    Analysis::within(instance, choice, &tolerance, &mut |_| ())
}

pub fn json(value: &impl Serialize) -> Result<String> {
    serde_json::to_string(value).map_err(|fault| Error::solver(fault.to_string()))
}
