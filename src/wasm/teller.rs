//! What the worker does: solve a document and tell its story.

use js_sys::{Function, Object, Reflect, Uint8Array};
use serde::Deserialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::library::json;
use super::{from_js, to_js};
use crate::api::Analysis;
use crate::lesson::outline::Outline;
use crate::lesson::{Lesson, Reasons};
use crate::lp::{self, Choice, SolveMode};
use crate::story::{Summary, Telling, costs};
use crate::{Instance, Result, explore, paint, scene};

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Request {
    /// JSON text.
    document: String,
    solution: Choice,
    solve_mode: SolveMode,
    #[serde(default)]
    #[tsify(type = "string | undefined")]
    example: Option<String>,
    /// The machine in focus; if there is none of this name, the one with most to show.
    #[serde(default)]
    #[tsify(type = "string | undefined")]
    machine: Option<String>,
    seed: u32,
    best: bool,
    reasons: Reasons,
    quiz: bool,
}

impl Request {
    fn lesson(self, analysis: &Analysis) -> Lesson {
        let machine = self.machine.and_then(|name| analysis.machine(&name).ok());
        let telling = Telling { example: self.example, machine, seed: self.seed.into(), best: self.best };
        let lesson = Lesson::new(analysis, &telling, self.reasons);
        if self.quiz { lesson.with_quiz(analysis) } else { lesson }
    }
}

fn object(fields: impl IntoIterator<Item = (&'static str, JsValue)>) -> Object {
    let object = Object::new();
    for (name, value) in fields {
        // Setting a property of a new object cannot fail.
        let _ = Reflect::set(&object, &name.into(), &value);
    }
    object
}

#[wasm_bindgen(typescript_custom_section)]
const TOLD: &str = "export interface Told {
  lesson: Uint8Array<ArrayBuffer>; summary: Summary; report: string;
  asides: StepInfo[]; spoken: string[]; offers: Offer[]; polls: Poll[];
  /** If the LP has only a bound: that, and how near the solution is. */
  near?: { bound: Figure; percent: string };
}
export interface Notes { pdf: Uint8Array<ArrayBuffer>; missing: string }";

/// Keeps the last analysis, so that another machine or another draw needs no new solve.
#[wasm_bindgen]
#[derive(Default)]
pub struct Teller {
    last: Option<((String, Choice, SolveMode), Analysis)>,
}

#[wasm_bindgen]
impl Teller {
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
        let lesson = request.lesson(analysis);
        let Outline { mut pages, steps, spoken, offers, polls } = lesson.outline();
        let asides = pages.split_off(steps);
        Ok(object([
            ("lesson", Uint8Array::from(&lesson.to_bytes()[..]).into()),
            ("summary", to_js(&Summary::with_steps(analysis, lesson.story(), pages))?),
            ("report", json(&analysis.packed_report())?.into()),
            ("asides", to_js(&asides)?),
            ("spoken", to_js(&spoken)?),
            ("offers", to_js(&offers)?),
            ("polls", to_js(&polls)?),
            ("near", to_js(&analysis.proved_gap())?),
        ]))
    }

    /// Only solves, so that the calls that follow need not.
    pub fn solve(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Request")] request: JsValue,
        #[wasm_bindgen(unchecked_param_type = "(progress: Progress) => void")] progress: &Function,
    ) -> Result<()> {
        self.analysis(&from_js(request)?, Some(progress)).map(|_| ())
    }

    /// The one-machine document of a machine's input distribution.
    pub fn lab(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Request")] request: JsValue,
        machine: &str,
    ) -> Result<String> {
        let analysis = self.analysis(&from_js(request)?, None)?;
        Ok(explore::lab(&analysis.instance, &analysis.rounding, analysis.machine(machine)?)?.to_json())
    }

    /// Lecture notes on the steps from one id to another, with the characters that the font lacks.
    #[wasm_bindgen(unchecked_return_type = "Notes")]
    pub fn notes(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Request")] request: JsValue,
        from: &str,
        to: &str,
        title: &str,
    ) -> Result<Object> {
        let request = Request { reasons: Reasons::Woven, ..from_js(request)? };
        let analysis = self.analysis(&request, None)?;
        let lesson = request.lesson(analysis);
        let find = |id: &str| (0..lesson.page_count()).find(|&page| lesson.page(page).id() == id);
        let mut file = paint::Pdf::default();
        scene::notes(&lesson, find(from).unwrap_or(0)..=find(to).unwrap_or(usize::MAX), title)
            .iter()
            .for_each(|page| file.add_page(page));
        Ok(object([
            ("pdf", Uint8Array::from(&file.finish(title)[..]).into()),
            ("missing", file.missing_characters().into()),
        ]))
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

impl Teller {
    fn analysis(&mut self, request: &Request, listener: Option<&Function>) -> Result<&Analysis> {
        let key = (request.document.clone(), request.solution, request.solve_mode);
        let last = match self.last.take().filter(|last| last.0 == key) {
            Some(last) => last,
            None => {
                let mut report = |progress| {
                    if let (Some(listener), Ok(progress)) = (listener, to_js(&progress)) {
                        let _ = listener.call1(&JsValue::NULL, &progress);
                    }
                };
                let instance = Instance::from_json(&request.document)?;
                let solution = lp::solve_in(&instance, request.solution, request.solve_mode, &mut report)?;
                (key, Analysis::rounding(instance, solution))
            }
        };
        Ok(&self.last.insert(last).1)
    }
}
