//! Exercises: seeded problems that are done by hand, and a judge for any answer to them.
//!
//! ```
//! use roundsmith::practice::{Exercise, Kind};
//!
//! let exercise = Exercise::new(Kind::Buckets, 7);
//! assert!(exercise.check(&exercise.answer()).correct);
//! assert_eq!(exercise.check("[]").mistake, Some("share"));
//! ```

mod answer;
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
pub(crate) mod attempt;
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
pub(crate) mod board;
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
pub(crate) mod frame;
mod kinds;
mod problems;
mod register;
#[cfg(any(target_arch = "wasm32", test))]
mod saved;
#[cfg(any(target_arch = "wasm32", test))]
pub(crate) mod seeds;
pub(crate) mod task;
#[cfg(test)]
mod tests;
mod tray;
pub(crate) mod worksheet;

pub use kinds::Kind;
use serde::Serialize;
use serde_json::{Value, json};

use self::answer::AnswerReader;
use self::kinds::AnyProblem;
use self::task::Judgement;
use crate::Instance;

/// A kind and a seed name the same problem in every release.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Exercise {
    pub(crate) kind: Kind,
    pub(crate) seed: u32,
    /// With nothing done yet.
    pub(crate) start: AnyProblem,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Verdict {
    pub correct: bool,
    pub feedback: String,
    /// One word for the first mistake that was found.
    pub mistake: Option<&'static str>,
}

impl From<Judgement> for Verdict {
    fn from(judgement: Judgement) -> Self {
        match judgement {
            Ok(feedback) => Self { correct: true, feedback, mistake: None },
            Err(mistake) => {
                Self { correct: false, feedback: mistake.feedback.text, mistake: Some(mistake.name) }
            }
        }
    }
}

impl Exercise {
    pub fn new(kind: Kind, seed: u32) -> Self {
        Self { kind, seed, start: AnyProblem::generate(kind, seed) }
    }

    pub fn instance(&self) -> Instance {
        Instance { title: Some(format!("{}, no. {}", self.kind.title(), self.seed)), ..self.start.instance() }
    }

    /// The whole problem in words, for a reader who has no picture.
    pub fn prompt(&self) -> String {
        format!("{} {}", self.start.description(), self.start.question())
    }

    /// The model answer, as JSON.
    pub fn answer(&self) -> String {
        self.solved().answer().to_string()
    }

    /// Judges an answer in JSON. One that cannot be read is the mistake `malformed`.
    pub fn check(&self, answer: &str) -> Verdict {
        let judged =
            answer::parse(answer).and_then(|value| self.start.judge_answer(&AnswerReader::new(&value)));
        let mut verdict = Verdict::from(judged);
        if verdict.mistake == Some(answer::MALFORMED) {
            verdict.feedback += &format!(" An answer has the form {}.", self.kind.about().answer_form);
        }
        verdict
    }

    /// What the library's `exercise` gives.
    pub fn to_json(&self) -> String {
        let instance = self.instance();
        let document: Value = serde_json::from_str(&instance.to_json()).expect("a document is JSON");
        let exercise = json!({
            "kind": self.kind.name(),
            "seed": self.seed,
            "document": document,
            "machine": instance.machines[0].name,
            "prompt": self.prompt(),
            "given": self.start.given(),
            "answer": self.solved().answer(),
        });
        exercise.to_string()
    }

    /// Where following the advice ends.
    pub(crate) fn solved(&self) -> AnyProblem {
        let mut work = self.start.clone();
        while work.follow_advice().is_some() {}
        work
    }
}
