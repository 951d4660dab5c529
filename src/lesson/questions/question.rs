//! A question, and how one is put together.

use serde::{Deserialize, Serialize};

use super::AnyFigure;
use crate::draw::Scene;
use crate::draw::display::Color;
use crate::draw::geometry::Rect;
use crate::lesson::subject::Subject;
use crate::pictures;
use crate::story::{Picture, Step};
use crate::text::RichText;

/// What a question's file declares.
pub struct QuestionTemplate {
    /// The id of the prompt. That of the answer adds `-answer`.
    pub id: &'static str,
    /// The id of the step that it is asked before.
    pub before: &'static str,
    /// It stands among the steps with `quiz=1`. Those step lists are released, so a new question does not.
    pub is_woven: bool,
    /// `None` if the instance has nothing to ask.
    pub ask: fn(&Subject) -> Option<Question>,
}

/// The picture of a prompt, and what stands for each option in it.
pub trait QuestionFigure {
    fn draw(&self, scene: &mut Scene, question: &Question, area: Rect) {
        pictures::draw(scene, &question.prompt.picture, area, 1.0);
    }

    /// Marks an option in the picture that was drawn in `area`. Returns the places where a press chooses it.
    fn mark(
        &self,
        _scene: &mut Scene,
        _question: &Question,
        _option: usize,
        _area: Rect,
        _color: Color,
    ) -> Vec<Rect> {
        Vec::new()
    }

    /// Whether the answer's picture has the mark of the right option, or of a wrong guess.
    fn keeps_mark(&self, _is_right: bool) -> bool {
        false
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Question {
    /// The index of the step that it is asked before.
    pub before: usize,
    pub prompt: Step,
    pub answer: Step,
    pub options: Vec<Guess>,
    /// The index of the right option.
    pub right: usize,
    pub figure: AnyFigure,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Guess {
    pub label: RichText,
    /// The title and the note of the answer's page, for a reader who chose this option.
    pub title: RichText,
    pub note: RichText,
}

/// The objection to the right option, for [`Question::option`].
pub const RIGHT: Option<&str> = None;

impl Question {
    /// The answer has the picture of the step that follows, and `picture` makes the prompt's from that. `None` if the
    /// story lacks that step.
    pub(super) fn new(
        subject: &Subject,
        template: &QuestionTemplate,
        figure: impl Into<AnyFigure>,
        picture: impl FnOnce(&Picture) -> Picture,
    ) -> Option<Self> {
        let (id, before) = (template.id, subject.step(template.before)?);
        let next = Step { action: None, ..subject.story.steps[before].clone() };
        let prompt = Step { id: id.into(), picture: picture(&next.picture), ..next.clone() }.timed(0.7, 0.0);
        let answer = Step { id: format!("{id}-answer"), ..next };
        Some(Self { before, prompt, answer, options: Vec::new(), right: 0, figure: figure.into() })
    }

    pub(super) fn asks(mut self, title: &str, caption: impl Into<String>) -> Self {
        self.prompt =
            Step { title: title.into(), ..self.prompt }.says(caption, "Make your guess, or step on to see.");
        self
    }

    pub(super) fn answers(mut self, title: impl Into<String>, caption: impl Into<String>) -> Self {
        (self.answer.title, self.answer.caption) = (title.into(), caption.into());
        self
    }

    /// Without this, the answer has the note of the step that follows.
    pub(super) fn with_note(mut self, note: &str) -> Self {
        self.answer.note = note.into();
        self
    }

    /// Adds an option, after the answer has its words. `objection` says what is wrong with it.
    pub(super) fn option(
        mut self,
        label: impl Into<RichText>,
        objection: Option<impl Into<RichText>>,
    ) -> Self {
        let (verdict, note) = match objection {
            Some(objection) => ("Not quite", objection.into()),
            None => {
                self.right = self.options.len();
                ("Correct", self.answer.note.as_str().into())
            }
        };
        self.options.push(Guess {
            label: label.into(),
            title: format!("{verdict}. {}", self.answer.title).into(),
            note,
        });
        self
    }
}
