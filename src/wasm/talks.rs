//! Reading and packing talks, and the pages that they ask the stage for.

use std::cell::OnceCell;

use js_sys::{Object, Uint8Array};
use serde::Deserialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::solver::notes_file;
use super::{from_js, to_js};
use crate::instance::link;
use crate::lesson::{Lesson, PROOF_STAGES, proof_stage};
use crate::practice::Exercise;
use crate::talk::{self, Content, ExercisePage, OwnWords, TalkPage, page_ids};
use crate::{Error, Result, scene};

/// A page to draw: a lesson's, an exercise or, with neither, a page of words.
#[derive(Default, Deserialize, Tsify)]
#[serde(default)]
pub struct PageRequest {
    /// The slot that the lesson is loaded in, and the page's index in that lesson.
    lesson: Option<[usize; 2]>,
    /// Its kind and its seed.
    exercise: Option<(String, u32)>,
    words: OwnWords,
    /// The heading that it stands under in lecture notes.
    section: String,
    #[serde(skip)]
    generated: OnceCell<ExercisePage>,
}

impl PageRequest {
    pub(super) fn in_lesson<'a>(&self, lessons: &'a [Option<Lesson>]) -> Option<(&'a Lesson, usize)> {
        let [slot, page] = self.lesson?;
        Some((lessons.get(slot)?.as_ref()?, page))
    }

    pub(super) fn page<'a>(&'a self, lessons: &'a [Option<Lesson>]) -> Result<TalkPage<'a>> {
        let content = if let Some((kind, seed)) = &self.exercise {
            let kind = kind.parse()?;
            Content::Exercise(self.generated.get_or_init(|| ExercisePage::new(Exercise::new(kind, *seed))))
        } else if self.lesson.is_some() {
            let found = self.in_lesson(lessons);
            let (lesson, page) = found.ok_or_else(|| Error::invalid("Nothing has been solved yet."))?;
            TalkPage::of(lesson, page).content
        } else {
            Content::Words
        };
        Ok(TalkPage { content, words: &self.words })
    }
}

/// Validates a talk, and gives its JSON in normal form.
#[wasm_bindgen(js_name = normalizeTalk)]
pub fn normalize_talk(text: &str) -> Result<String> {
    talk::normal_form(text)
}

/// The JSON of a built-in talk.
#[wasm_bindgen(js_name = builtInTalk)]
pub fn built_in_talk(name: &str) -> Option<String> {
    talk::BUILT_IN.iter().find(|(own, _)| *own == name).map(|&(_, text)| text.into())
}

/// JSON as a value for a link.
#[wasm_bindgen(js_name = packText)]
pub fn pack_text(json: &str) -> String {
    link::pack(json)
}

#[wasm_bindgen(js_name = unpackText)]
pub fn unpack_text(code: &str) -> Result<String> {
    link::unpack(code)
}

/// The id, followed by the names to try if an instance lacks that page.
#[wasm_bindgen(js_name = pageFallbacks)]
pub fn page_fallbacks(id: &str, later_first: bool) -> Vec<String> {
    page_ids::with_fallbacks(id, later_first)
}

#[wasm_bindgen(js_name = proofStage, unchecked_return_type = "[name: string, lemma: string] | undefined")]
pub fn proof_stage_of(id: &str) -> Result<JsValue> {
    to_js(&proof_stage(id).map(|stage| [PROOF_STAGES[stage].name, PROOF_STAGES[stage].source]))
}

/// Lecture notes on these pages. A page's slot is an index into `lessons`.
#[wasm_bindgen(js_name = talkNotes, unchecked_return_type = "Notes")]
pub fn talk_notes(
    lessons: Vec<Uint8Array>,
    #[wasm_bindgen(unchecked_param_type = "PageRequest[]")] pages: JsValue,
    title: &str,
) -> Result<Object> {
    let lessons = lessons.iter().map(|bytes| Lesson::from_bytes(&bytes.to_vec()).map(Some));
    let (lessons, requests) = (lessons.collect::<Result<Vec<_>>>()?, from_js::<Vec<PageRequest>>(pages)?);
    let pages = requests.iter().map(|request| Ok((request.page(&lessons)?, &*request.section)));
    Ok(notes_file(&scene::handout(&pages.collect::<Result<Vec<_>>>()?, title), title))
}
