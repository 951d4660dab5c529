//! Exercises: the library's two functions, the worksheet, and the stage on which one is done.

use js_sys::Function;
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d;

use super::library::json;
use super::{from_js, pixels, to_js};
use crate::draw::shape::Item;
use crate::practice::attempt::{Attempt, MessageKind};
use crate::practice::board::{self, Behaviour};
use crate::practice::frame::{ExerciseFrame, exercise_frame};
use crate::practice::task::{Element, Move};
use crate::practice::{Exercise, Kind};
use crate::scene::{self, Sheets};
use crate::{Error, Instance, Result, paint};

/// In the order of the story.
#[wasm_bindgen(js_name = exerciseKinds, unchecked_return_type = "[name: string, title: string, topic: string][]")]
pub fn exercise_kinds() -> Result<JsValue> {
    to_js(&Kind::ALL.iter().map(|kind| [kind.name(), kind.title(), kind.about().topic]).collect::<Vec<_>>())
}

#[wasm_bindgen]
pub fn exercise(kind: &str, seed: u32) -> Result<String> {
    Ok(Exercise::new(kind.parse()?, seed).to_json())
}

/// `document` is what the caller takes the problem to be, if it says.
#[wasm_bindgen]
pub fn check(kind: &str, seed: u32, document: Option<String>, answer: &str) -> Result<String> {
    let exercise = Exercise::new(kind.parse()?, seed);
    let untitled =
        |text: &str| Instance::from_json(text).map(|instance| Instance { title: None, ..instance });
    if document.is_some_and(|text| untitled(&text) != untitled(&exercise.instance().to_json())) {
        return Err(Error::invalid(format!(
            "The exercise's document is not that of \"{kind}\" with seed {seed}. Pass what `exercise` gave, or only its kind and seed."
        )));
    }
    json(&exercise.check(answer))
}

/// A PDF: the problems of each seed in turn, and then the answers.
#[wasm_bindgen]
pub fn worksheet(
    kinds: Vec<String>,
    #[wasm_bindgen(unchecked_param_type = "number[]")] seeds: JsValue,
    #[wasm_bindgen(unchecked_param_type = "(fraction: number) => void")] progress: &Function,
) -> Result<Vec<u8>> {
    let kinds = kinds.iter().map(|kind| kind.parse()).collect::<Result<Vec<Kind>>>()?;
    let (seeds, mut file) = (from_js::<Vec<u32>>(seeds)?, paint::Pdf::default());
    let parts = [Sheets::Problems, Sheets::Answers]
        .into_iter()
        .flat_map(|sheets| seeds.iter().map(move |&seed| (sheets, seed)));
    for ((sheets, seed), done) in parts.zip(1..) {
        scene::worksheet(&kinds, seed, sheets).iter().for_each(|page| file.add_page(page));
        let _ = progress.call1(&JsValue::NULL, &(f64::from(done) / (2 * seeds.len()) as f64).into());
    }
    Ok(file.finish("Roundsmith worksheet"))
}

/// An attempt as the page around its picture shows it.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct AttemptStatus {
    title: &'static str,
    question: String,
    /// The picture at the start, in words.
    description: String,
    message: String,
    message_kind: MessageKind,
    /// The id of the control that is picked up.
    #[serde(skip_serializing_if = "Option::is_none")]
    held: Option<String>,
    /// The label of the exercise's own button.
    #[serde(skip_serializing_if = "Option::is_none")]
    action: Option<&'static str>,
    can_undo: bool,
    playing: bool,
    revealed: bool,
    checks: u32,
    hints: u32,
}

/// Its box is in pixels.
#[derive(Serialize, Tsify)]
pub struct Control {
    id: String,
    frame: [f64; 4],
    label: String,
    behaviour: Behaviour,
    suggested: bool,
}

fn id(element: Element) -> String {
    format!("{element:?}")
}

#[wasm_bindgen]
pub struct ExerciseStage {
    attempt: Attempt,
    painted: Option<ExerciseFrame>,
    /// The shapes that a change moves from.
    before: Vec<Item>,
}

#[wasm_bindgen]
impl ExerciseStage {
    #[wasm_bindgen(constructor)]
    pub fn new(kind: &str, seed: u32) -> Result<Self> {
        Ok(Self {
            attempt: Attempt::new(Exercise::new(kind.parse()?, seed)),
            painted: None,
            before: Vec::new(),
        })
    }

    #[wasm_bindgen(unchecked_return_type = "AttemptStatus")]
    pub fn status(&self) -> Result<JsValue> {
        let Attempt {
            exercise, work, feedback, message_kind, playing, revealed, checks, hints, held, ..
        } = &self.attempt;
        to_js(&AttemptStatus {
            title: exercise.kind.title(),
            question: exercise.start.question(),
            description: exercise.start.description(),
            message: feedback.text.clone(),
            message_kind: *message_kind,
            held: held.map(id),
            action: work.action(),
            can_undo: self.attempt.can_undo(),
            playing: *playing,
            revealed: *revealed,
            checks: *checks,
            hints: *hints,
        })
    }

    /// `morph`, already eased, runs from 0, the picture that was kept, to 1. Gives the controls at rest.
    #[wasm_bindgen(unchecked_return_type = "Control[]")]
    pub fn paint(
        &mut self,
        context: &CanvasRenderingContext2d,
        #[wasm_bindgen(unchecked_param_type = "View")] view: JsValue,
        #[wasm_bindgen(unchecked_param_type = "DragOffset | undefined")] drag_offset: JsValue,
        morph: f64,
    ) -> Result<JsValue> {
        let morph = if self.before.is_empty() { 1.0 } else { morph };
        let shown = self.painted.insert(exercise_frame(
            &self.attempt,
            &from_js(view)?,
            from_js(drag_offset)?,
            &self.before,
            morph,
        ));
        paint::canvas(context, &shown.list);
        let control = |it: &board::Control| Control {
            id: id(it.element),
            frame: pixels(it.rect, shown.scale),
            label: it.label.clone(),
            behaviour: it.behaviour.clone(),
            suggested: it.suggested,
        };
        to_js(&shown.controls.iter().map(control).collect::<Vec<_>>())
    }

    /// Keeps the last painted picture to morph from.
    #[wasm_bindgen(js_name = keepFrame)]
    pub fn keep_frame(&mut self) {
        self.before = self.painted.as_ref().map(|shown| shown.items.clone()).unwrap_or_default();
    }

    fn element(&self, control: &str) -> Option<Element> {
        self.painted.as_ref()?.controls.iter().map(|it| it.element).find(|&element| id(element) == control)
    }

    pub fn press(&mut self, control: &str) {
        if let Some(element) = self.element(control) {
            self.attempt.press(element);
        }
    }

    /// Picks a control up or, given none, lets go.
    #[wasm_bindgen(js_name = pickUp)]
    pub fn pick_up(&mut self, control: Option<String>) {
        self.attempt.pick_up(control.and_then(|control| self.element(&control)));
    }

    #[wasm_bindgen(js_name = dropOn)]
    pub fn drop_on(&mut self, control: Option<String>) {
        self.attempt.drop_on(control.and_then(|control| self.element(&control)));
    }

    pub fn slide(&mut self, control: &str, notch: i32) {
        if let Some(Element::Slider(slider)) = self.element(control) {
            self.attempt.make_move(Move::Slide(slider, notch.into()));
        }
    }

    pub fn act(&mut self) {
        self.attempt.make_move(Move::Button);
    }

    pub fn undo(&mut self) {
        self.attempt.undo();
    }

    pub fn restart(&mut self) {
        self.attempt.restart();
    }

    pub fn hint(&mut self) {
        self.attempt.hint();
    }

    pub fn reveal(&mut self) {
        self.attempt.reveal();
    }

    #[wasm_bindgen(js_name = playOn)]
    pub fn play_on(&mut self) {
        self.attempt.play_on();
    }

    /// JSON text of the verdict, with the answer that it is about.
    pub fn check(&mut self) -> Result<String> {
        json(&(self.attempt.check(), self.attempt.work.answer()))
    }
}
