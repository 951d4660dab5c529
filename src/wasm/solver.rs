//! What the worker does: solve a document and make its lesson.

use std::cell::OnceCell;

use js_sys::{Function, Object, Reflect, Uint8Array};
use serde::Deserialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::library::json;
use super::{from_js, to_js};
use crate::api::Analysis;
use crate::compare::Optimum;
use crate::draw::tagged::TaggedPage;
use crate::lesson::{Lesson, Outline, Reasons, Unlisted, Weaving};
use crate::lp::{self, Choice, SolveMode};
use crate::story::summary::StorySummary;
use crate::story::{Telling, cost_panel};
use crate::{Instance, Result, explore, paint, scene};

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct LessonRequest {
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
    /// The reasons are woven in.
    why: bool,
    /// The questions are woven in.
    quiz: bool,
    /// The unlisted pages to work out. They follow the steps in this order, with the overview last.
    #[tsify(type = "readonly Unlisted[]")]
    unlisted: Vec<Unlisted>,
    /// The overview is the first step.
    #[serde(default)]
    lists_overview: bool,
    /// The overview, if there is one, shows the optimum.
    #[serde(default)]
    with_optimum: bool,
}

impl LessonRequest {
    fn lesson(&self, SolvedInstance { analysis, optimum }: &SolvedInstance) -> Lesson {
        let machine = self.machine.as_ref().and_then(|name| analysis.machine(name).ok());
        let telling =
            Telling { example: self.example.clone(), machine, seed: self.seed.into(), best: self.best };
        let mut lesson =
            Lesson::new(analysis, &telling, if self.why { Reasons::Woven } else { Reasons::Later });
        if self.quiz {
            lesson = lesson.with_quiz(analysis);
        }
        for &kind in &self.unlisted {
            lesson = lesson.with_unlisted(analysis, kind);
        }
        if self.lists_overview || self.unlisted.contains(&Unlisted::Overview) {
            let has_optimum = self.with_optimum && !analysis.instance.one_machine;
            let optimum = has_optimum.then(|| optimum.get_or_init(|| analysis.optimum()));
            lesson = lesson.with_overview_page(analysis, &telling, optimum, self.lists_overview);
        }
        lesson
    }
}

/// What a request must ask for, to have the page with this id. `undefined` if that page is listed, or unknown.
#[wasm_bindgen(js_name = unlistedKind, unchecked_return_type = "Unlisted | undefined")]
pub fn unlisted_kind(id: &str, why: bool, quiz: bool) -> Result<JsValue> {
    to_js(&Weaving { reasons: why, questions: quiz }.unlisted(id))
}

fn object(fields: impl IntoIterator<Item = (&'static str, JsValue)>) -> Object {
    let object = Object::new();
    for (name, value) in fields {
        // Setting a property of a new object cannot fail.
        let _ = Reflect::set(&object, &name.into(), &value);
    }
    object
}

/// The sheets of lecture notes as `Notes`.
pub(super) fn notes_file(sheets: &[TaggedPage], title: &str) -> Object {
    let mut file = paint::Pdf::default();
    sheets.iter().for_each(|sheet| file.add_tagged_page(sheet));
    object([
        ("pdf", Uint8Array::from(&file.finish(title)[..]).into()),
        ("missing", file.missing_characters().into()),
    ])
}

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = "export interface LessonPayload {
  /** For `Stage.load`. */
  lesson: Uint8Array<ArrayBuffer>;
  /** For `readReport`. */
  report: string;
  summary: StorySummary;
  /** The pages that play in turn. */
  steps: StepInfo[];
  /** The pages after those, if the request asked for any. */
  unlisted: StepInfo[];
  detours: Detour[];
  questions: QuestionInfo[];
  costs: PanelRow[];
  /** If the LP, or the cheapest mix for given shares, has only a bound: that, and how near the solution is. */
  gap?: { bound: ShownNumber; percent: string; isZero: boolean };
}
export interface ShownNumber { value: number; shown: string; exact: string }
export interface Notes { pdf: Uint8Array<ArrayBuffer>; missing: string }";

struct SolvedInstance {
    analysis: Analysis,
    optimum: OnceCell<Optimum>,
}

/// Keeps the last analysis, so that another machine or another draw needs no new solve.
#[wasm_bindgen]
#[derive(Default)]
pub struct SolverService {
    last: Option<((String, Choice, SolveMode), SolvedInstance)>,
}

#[wasm_bindgen]
impl SolverService {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    #[wasm_bindgen(unchecked_return_type = "LessonPayload")]
    pub fn tell(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "LessonRequest")] request: JsValue,
        #[wasm_bindgen(unchecked_param_type = "(progress: Progress) => void")] progress: &Function,
    ) -> Result<Object> {
        let request: LessonRequest = from_js(request)?;
        let solved = self.solved(&request, Some(progress))?;
        let (analysis, lesson) = (&solved.analysis, request.lesson(solved));
        let Outline { listed, unlisted, detours, questions } = lesson.outline();
        Ok(object([
            ("lesson", Uint8Array::from(&lesson.to_bytes()[..]).into()),
            ("summary", to_js(&StorySummary::new(analysis, lesson.story()))?),
            ("report", json(&analysis.packed_report())?.into()),
            ("steps", to_js(&listed)?),
            ("unlisted", to_js(&unlisted)?),
            ("detours", to_js(&detours)?),
            ("questions", to_js(&questions)?),
            ("costs", to_js(&cost_panel::rows(analysis, request.example.as_deref(), false))?),
            ("gap", to_js(&analysis.reached_gap())?),
        ]))
    }

    /// Only solves, so that the calls that follow need not.
    pub fn solve(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "LessonRequest")] request: JsValue,
        #[wasm_bindgen(unchecked_param_type = "(progress: Progress) => void")] progress: &Function,
    ) -> Result<()> {
        self.solved(&from_js(request)?, Some(progress)).map(|_| ())
    }

    /// The one-machine document of a machine's input distribution.
    pub fn lab(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "LessonRequest")] request: JsValue,
        machine: &str,
    ) -> Result<String> {
        let analysis = &self.solved(&from_js(request)?, None)?.analysis;
        Ok(explore::lab(&analysis.instance, &analysis.rounding, analysis.machine(machine)?)?.to_json())
    }

    /// Lecture notes on the steps from one id to another, with the characters that the font lacks.
    #[wasm_bindgen(unchecked_return_type = "Notes")]
    pub fn notes(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "LessonRequest")] request: JsValue,
        from: &str,
        to: &str,
        title: &str,
    ) -> Result<Object> {
        let mut request = LessonRequest { why: true, ..from_js(request)? };
        request.unlisted = vec![Unlisted::Reasons];
        let lesson = request.lesson(self.solved(&request, None)?);
        let find = |id: &str| (0..lesson.page_count()).find(|&page| lesson.page(page).id() == id);
        Ok(notes_file(
            &scene::tagged_notes(&lesson, find(from).unwrap_or(0)..=find(to).unwrap_or(usize::MAX), title),
            title,
        ))
    }

    /// Every row of the cost panel, the slow ones too.
    #[wasm_bindgen(unchecked_return_type = "PanelRow[]")]
    pub fn costs(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "LessonRequest")] request: JsValue,
    ) -> Result<JsValue> {
        let request = from_js(request)?;
        to_js(&cost_panel::rows(&self.solved(&request, None)?.analysis, request.example.as_deref(), true))
    }
}

impl SolverService {
    fn solved(&mut self, request: &LessonRequest, listener: Option<&Function>) -> Result<&SolvedInstance> {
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
                (
                    key,
                    SolvedInstance {
                        analysis: Analysis::from_solution(instance, solution),
                        optimum: OnceCell::new(),
                    },
                )
            }
        };
        Ok(&self.last.insert(last).1)
    }
}
