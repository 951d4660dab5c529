//! Does splitting a job save the input more, or the output?

use serde::{Deserialize, Serialize};

use super::shared::mark_side;
use super::{Question, QuestionFigure, QuestionTemplate, RIGHT};
use crate::draw::Scene;
use crate::draw::display::Color;
use crate::draw::geometry::Rect;
use crate::lesson::subject::Subject;
use crate::maths::symbols::{F, G, LOAD, SQUARES};
use crate::pictures::proof::pair_layout::Side;
use crate::story::Picture;
use crate::story::proof::{self, Act};
use crate::text::Number;

pub const QUESTION: QuestionTemplate =
    QuestionTemplate { id: "quiz-split", before: "liquify-why", is_woven: true, ask };

fn ask(subject: &Subject) -> Option<Question> {
    let story = subject.story;
    let host = &story.steps[subject.step(QUESTION.before)?];
    let &Picture::Proof(proof::Picture { pose, act: Act::Halve(job) }) = &host.picture else { return None };
    let (name, half) = (story.job_label(job), subject.analysis.instance.size(story.focus, job).half());
    let share = &story.machine().marginals.iter().find(|piece| piece.job == job)?.share;
    let objection = Some(format!(
        "The jobs around it do not matter: the load {LOAD} stays, and only the sum of squares {SQUARES} falls."
    ));
    let question = Question::new(subject, &QUESTION, Figure, |_| Picture::Proof(proof::Picture { pose, act: Act::Compatible(job) }))?
        .asks(
            "Who saves more by a split?",
            format!("Cut {name} into two jobs of size {}, wherever it stands in {G} and in {F}. Whose cost falls more?", Number::amount(&half)),
        )
        .answers(
            "Both save the same",
            format!("Any pattern with {name} saves the hatched corner, {}. And {name} covers the same width, {share}, on both sides.", Number::amount(&half.square())),
        )
        .option(format!("Input {G}"), objection.clone())
        .option("The same", RIGHT)
        .option(format!("Output {F}"), objection);
    Some(question)
}

/// The first option stands for the input, and the last for the output.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Figure;

impl QuestionFigure for Figure {
    fn mark(&self, scene: &mut Scene, _: &Question, option: usize, area: Rect, _: Color) -> Vec<Rect> {
        mark_side(scene, area, [Some(Side::G), None, Some(Side::F)][option])
    }
}
