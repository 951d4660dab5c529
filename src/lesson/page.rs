//! One page of a lesson, of whatever kind.

use super::overview::{self, Overview};
use super::questions::{self, Question};
use super::reasons::{self, ReasonPage};
use crate::draw::Scene;
use crate::draw::font::CAP_HEIGHT;
use crate::draw::geometry::Rect;
use crate::draw::text::SMALL;
use crate::pictures;
use crate::story::{Step, Story};
use crate::text::RichText;

#[derive(Clone, Copy)]
pub(crate) enum Page<'a> {
    Step(&'a Step),
    Overview(&'a Overview),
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
    pub fn id(self) -> &'a str {
        match self {
            Self::Step(step) => &step.id,
            Self::Overview(_) => overview::ID,
            Self::Reason(page, _) => &page.id,
            Self::Prompt(question) => &question.prompt.id,
            Self::Answer(question, _) => &question.answer.id,
        }
    }

    pub fn text(self) -> PageText {
        let of_step = |step: &Step| [&step.title, &step.caption, &step.note].map(RichText::from);
        let [title, caption, note] = match self {
            Self::Step(step) => of_step(step),
            Self::Overview(overview) => return overview.text(),
            Self::Reason(page, _) => [&page.title, &page.caption, &page.note].map(RichText::clone),
            Self::Prompt(question) => of_step(&question.prompt),
            Self::Answer(question, None) => of_step(&question.answer),
            Self::Answer(question, Some(guess)) => {
                let guess = &question.options[guess];
                [guess.title.clone(), (&question.answer.caption).into(), guess.note.clone()]
            }
        };
        PageText { title, caption, note }
    }

    /// The seconds of moving into the picture, and of the whole page.
    pub fn timing(self) -> (f64, f64) {
        let of_step = |step: &Step| (step.lead_in, step.seconds);
        match self {
            Self::Step(step) => of_step(step),
            Self::Overview(_) => (0.0, overview::FLOW_SECONDS),
            Self::Reason(page, _) => (ReasonPage::LEAD_IN, ReasonPage::LEAD_IN + page.seconds),
            Self::Prompt(question) => of_step(&question.prompt),
            Self::Answer(question, _) => of_step(&question.answer),
        }
    }

    /// `t` runs from 0 to 1 through the picture's own motion.
    pub fn draw(self, scene: &mut Scene, area: Rect, t: f64) {
        match self {
            Self::Step(step) => pictures::draw(scene, &step.picture, area, t),
            Self::Overview(overview) => overview.draw(scene, area, t),
            Self::Reason(page, _) => reasons::draw(scene, page, area, t),
            Self::Prompt(question) => questions::draw_prompt(scene, question, area),
            Self::Answer(question, guess) => questions::draw_answer(scene, question, guess, area, t),
        }
    }

    /// The height of the lowest block that carries its job's name. The overview's rows are low, so there a block
    /// need only hold a capital.
    pub fn lowest_named_block(self) -> f64 {
        if matches!(self, Self::Overview(_)) { CAP_HEIGHT * SMALL + 0.7 } else { SMALL }
    }

    /// The factor by which the picture shrinks on a PPTX slide. There it is lower than on the stage, and at full size
    /// the overview's blocks would have no room for their jobs' names.
    #[cfg(any(target_arch = "wasm32", test))]
    pub fn pptx_scale(self) -> f64 {
        if matches!(self, Self::Overview(_)) { 0.82 } else { 1.0 }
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
