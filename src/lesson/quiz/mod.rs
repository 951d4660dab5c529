//! Predictions: the story asks before it shows. A question is two pages, one that asks and one that settles.

mod proof;
mod rounding;

use serde::{Deserialize, Serialize};

use super::subject::Subject;
use crate::story::{Picture, Step};

/// Each gives nothing where the instance has nothing to ask. In the order of the story.
const ASKERS: [fn(&Subject) -> Option<Question>; 9] = [
    rounding::order,
    rounding::cut,
    rounding::vacancy,
    rounding::independent,
    proof::swap,
    proof::halve,
    proof::flow,
    proof::grow,
    proof::peak,
];

pub fn ask(subject: &Subject) -> Vec<Question> {
    ASKERS.iter().filter_map(|ask| ask(subject)).collect()
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Question {
    /// The step that it is asked before.
    pub before: usize,
    pub asking: Step,
    pub settling: Step,
    pub options: Vec<Guess>,
    pub right: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Guess {
    pub label: String,
    pub anchor: Anchor,
    /// The title and the note of the settling page, for someone who guessed this.
    pub verdict: String,
    pub remark: String,
}

/// What stands for a guess in the picture.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Anchor {
    Nothing,
    Job(usize),
    /// Of the machine in focus.
    Bucket(usize),
    Input,
    Output,
    /// Two patterns of the real output, and the row in which they trade.
    Swap([usize; 2], usize),
    /// An arrow over the output.
    Flow {
        left: bool,
    },
    /// t and λ/γ.
    Point([f64; 2]),
}

impl Question {
    /// Asked on `picture`, before the step with this id. That step's own picture settles it.
    fn new(
        subject: &Subject,
        id: &str,
        before: &str,
        picture: impl FnOnce(&Picture) -> Picture,
    ) -> Option<Self> {
        let at = subject.step(before)?;
        let host = Step { action: None, ..subject.story.steps[at].clone() };
        let asking = Step { id: id.into(), picture: picture(&host.picture), ..host.clone() }.timed(0.7, 0.0);
        let settling = Step { id: format!("{id}-answer"), ..host };
        Some(Self { before: at, asking, settling, options: Vec::new(), right: 0 })
    }

    fn asks(mut self, title: &str, caption: impl Into<String>) -> Self {
        self.asking =
            Step { title: title.into(), ..self.asking }.says(caption, "Make your guess, or step on to see.");
        self
    }

    /// Unless it is told otherwise, the note is that of the step that follows.
    fn settles(mut self, title: impl Into<String>, caption: impl Into<String>) -> Self {
        (self.settling.title, self.settling.caption) = (title.into(), caption.into());
        self
    }

    fn noting(mut self, note: &str) -> Self {
        self.settling.note = note.into();
        self
    }

    /// After `settles`. `objection` says what is wrong with a guess, and is `None` for the right one.
    fn offers(
        mut self,
        label: impl Into<String>,
        anchor: Anchor,
        objection: Option<impl Into<String>>,
    ) -> Self {
        let (verdict, remark) = match objection {
            Some(objection) => ("Not quite", objection.into()),
            None => {
                self.right = self.options.len();
                ("Correct", self.settling.note.clone())
            }
        };
        let verdict = format!("{verdict}. {}", self.settling.title);
        self.options.push(Guess { label: label.into(), anchor, verdict, remark });
        self
    }
}

/// For [`Question::offers`].
const RIGHT: Option<&str> = None;
