//! What the worker does: solve a document and tell its story.

use js_sys::{Function, Object, Reflect, Uint8Array};
use serde::Deserialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::library::json;
use super::{from_js, to_js};
use crate::api::Analysis;
use crate::lp::Choice;
use crate::story::{self, Summary, Telling, costs};
use crate::{Instance, Result};

#[derive(Deserialize, Tsify)]
pub struct Request {
    /// JSON text.
    document: String,
    solution: Choice,
    #[serde(default)]
    #[tsify(type = "string | undefined")]
    example: Option<String>,
    /// The machine in focus; if there is none of this name, the one with most to show.
    #[serde(default)]
    #[tsify(type = "string | undefined")]
    machine: Option<String>,
    seed: u32,
    best: bool,
}

#[wasm_bindgen(typescript_custom_section)]
const TOLD: &str =
    "export interface Told { story: Uint8Array<ArrayBuffer>; summary: Summary; report: string }";

/// Keeps the last analysis, so that another machine or another draw needs no new solve.
#[wasm_bindgen]
#[derive(Default)]
pub struct Session {
    last: Option<(String, Choice, Analysis)>,
}

#[wasm_bindgen]
impl Session {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    #[wasm_bindgen(unchecked_return_type = "Told")]
    pub fn tell(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Request")] request: JsValue,
        #[wasm_bindgen(unchecked_param_type = "(progress: Progress) => void")] progress: &Function,
    ) -> Result<Object> {
        let request: Request = from_js(request)?;
        let analysis = self.analysis(&request, Some(progress))?;
        let machine = request.machine.and_then(|name| analysis.machine(&name).ok());
        let telling =
            Telling { example: request.example, machine, seed: request.seed.into(), best: request.best };
        let story = story::tell(analysis, &telling);
        let told = Object::new();
        for (name, value) in [
            ("story", Uint8Array::from(&story.to_bytes()[..]).into()),
            ("summary", to_js(&Summary::new(analysis, &story))?),
            ("report", json(&analysis.packed_report())?.into()),
        ] {
            // Setting a property of a new object cannot fail.
            let _ = Reflect::set(&told, &name.into(), &value);
        }
        Ok(told)
    }

    /// Every row of the cost panel, the slow ones too.
    #[wasm_bindgen(unchecked_return_type = "CostRow[]")]
    pub fn costs(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Request")] request: JsValue,
    ) -> Result<JsValue> {
        to_js(&costs::all(self.analysis(&from_js(request)?, None)?))
    }
}

impl Session {
    fn analysis(&mut self, request: &Request, listener: Option<&Function>) -> Result<&Analysis> {
        let last = match self
            .last
            .take()
            .filter(|last| last.0 == request.document && last.1 == request.solution)
        {
            Some(last) => last,
            None => {
                let mut report = |progress| {
                    if let (Some(listener), Ok(progress)) = (listener, to_js(&progress)) {
                        let _ = listener.call1(&JsValue::NULL, &progress);
                    }
                };
                let analysis =
                    Analysis::new(Instance::from_json(&request.document)?, request.solution, &mut report)?;
                (request.document.clone(), request.solution, analysis)
            }
        };
        Ok(&self.last.insert(last).2)
    }
}
