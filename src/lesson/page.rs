//! One page of a lesson, of whatever kind.

use super::questions::{self, Question};
use super::reasons::{self, ReasonPage};
use crate::draw::Scene;
use crate::draw::geometry::Rect;
use crate::pictures;
use crate::story::{Step, Story};
use crate::text::RichText;

#[derive(Clone, Copy)]
pub(crate) enum Page<'a> {
    Step(&'a Step),
    /// With the story that it draws on, which may be a stand-in's.
    Reason(&'a ReasonPage, &'a Story),
    Prompt(&'a Question),
    /// With the reader's guess, if there was one.
    Answer(&'a Question, Option<usize>),
}

pub(crate) struct PageText {
    pub title: RichText,
    pub caption: RichText,
    pub note: RichText,
}

impl<'a> Page<'a> {
    /// A question keeps its two pages as steps, so only a reason's page is none.
    pub(super) fn as_step(self) -> Result<&'a Step, &'a ReasonPage> {
        match self {
            Self::Step(step) => Ok(step),
            Self::Prompt(question) => Ok(&question.prompt),
            Self::Answer(question, _) => Ok(&question.answer),
            Self::Reason(page, _) => Err(page),
        }
    }

    pub fn id(self) -> &'a str {
        self.as_step().map_or_else(|page| &page.id, |step| &step.id)
    }

    pub fn text(self) -> PageText {
        let [title, caption, note] = match (self, self.as_step()) {
            (Self::Answer(question, Some(guess)), Ok(step)) => {
                let guess = &question.options[guess];
                [guess.title.clone(), (&step.caption).into(), guess.note.clone()]
            }
            (_, Ok(step)) => [&step.title, &step.caption, &step.note].map(RichText::from),
            (_, Err(page)) => [&page.title, &page.caption, &page.note].map(RichText::clone),
        };
        PageText { title, caption, note }
    }

    /// The seconds of moving into the picture, and of the whole page.
    pub fn timing(self) -> (f64, f64) {
        match self.as_step() {
            Ok(step) => (step.lead_in, step.seconds),
            Err(page) => (ReasonPage::LEAD_IN, ReasonPage::LEAD_IN + page.seconds),
        }
    }

    /// `t` runs from 0 to 1 through the picture's own motion.
    pub fn draw(self, scene: &mut Scene, area: Rect, t: f64) {
        match self {
            Self::Step(step) => pictures::draw(scene, &step.picture, area, t),
            Self::Reason(page, _) => reasons::draw(scene, page, area, t),
            Self::Prompt(question) => questions::draw_prompt(scene, question, area),
            Self::Answer(question, guess) => questions::draw_answer(scene, question, guess, area, t),
        }
    }

    /// The page as it is for a reader who made this guess. Only an answer changes.
    pub fn after_guess(self, guess: Option<usize>) -> Self {
        match self {
            Self::Answer(question, _) => {
                Self::Answer(question, guess.filter(|&guess| guess < question.options.len()))
            }
            other => other,
        }
    }
}
