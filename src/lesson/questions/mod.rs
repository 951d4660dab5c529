//! The questions: the story asks for a prediction before it shows a step.
//!
//! Each has a file with its words and its figure. It makes two pages, the prompt and the answer.

mod drawing;
mod question;
mod shared;

pub use self::drawing::{draw_answer, draw_prompt};
use self::question::RIGHT;
pub use self::question::{Question, QuestionFigure, QuestionTemplate};
use super::register::register;

// In the order of the story.
register! {
    const QUESTION: QuestionTemplate;
    trait QuestionFigure;

    mod order;
    mod cut;
    mod bucket;
    mod alone;
    mod swap;
    mod split;
    mod flow;
    mod grow;
    mod peak;
}

pub fn all() -> impl Iterator<Item = &'static QuestionTemplate> {
    REGISTERED.iter()
}
