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
use crate::practice::seeds::new_seeds;
use crate::practice::task::{Element, Move};
use crate::practice::worksheet::{Sheets, tagged_worksheet};
use crate::practice::{Exercise, Kind};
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

/// The first seed from `first` on whose problem is not that of a seed in `met`.
#[wasm_bindgen(js_name = newSeed)]
pub fn new_seed(kind: &str, first: u32, met: &[u32]) -> Result<u32> {
    Ok(new_seeds(&[kind.parse()?], first, met).next().unwrap_or(first))
}

/// A PDF: the problems of each variant in turn, and then the answers. No problem comes twice.
#[wasm_bindgen]
pub fn worksheet(
    kinds: Vec<String>,
    first_seed: u32,
    variants: usize,
    address: Option<String>,
    #[wasm_bindgen(unchecked_param_type = "(fraction: number) => void")] progress: &Function,
) -> Result<Vec<u8>> {
    let kinds = kinds.iter().map(|kind| kind.parse()).collect::<Result<Vec<Kind>>>()?;
    let (mut file, mut seeds) = (paint::Pdf::default(), Vec::new());
    let mut add = |seed: u32, sheets: Sheets, done: usize| {
        tagged_worksheet(&kinds, seed, sheets, address.as_deref())
            .iter()
            .for_each(|page| file.add_tagged_page(page));
        let _ = progress.call1(&JsValue::NULL, &(done as f64 / (2 * variants) as f64).into());
    };
    for seed in new_seeds(&kinds, first_seed, &[]).take(variants) {
        seeds.push(seed);
        add(seed, Sheets::Problems, seeds.len());
    }
    seeds.iter().zip(variants + 1..).for_each(|(&seed, done)| add(seed, Sheets::Answers, done));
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
    /// The label of the exercise's own button, and whether it can be pressed now.
    #[serde(skip_serializing_if = "Option::is_none")]
    action: Option<(&'static str, bool)>,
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
    /// `saved` is what `save` gave.
    #[wasm_bindgen(constructor)]
    pub fn new(kind: &str, seed: u32, saved: Option<String>) -> Result<Self> {
        let exercise = Exercise::new(kind.parse()?, seed);
        let attempt = match saved {
            Some(text) => Attempt::from_json(exercise, &text),
            None => Attempt::new(exercise),
        };
        Ok(Self { attempt, painted: None, before: Vec::new() })
    }

    /// The attempt as JSON, or `undefined` if nothing has been done.
    pub fn save(&self) -> Option<String> {
        self.attempt.to_json()
    }

    #[wasm_bindgen(js_name = isSolved)]
    pub fn is_solved(&self) -> bool {
        self.attempt.work.judge_work().is_ok()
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
