//! Does the order of the jobs on a machine matter?

use serde::{Deserialize, Serialize};

use super::{Question, QuestionFigure, QuestionTemplate, RIGHT};
use crate::lesson::subject::Subject;
use crate::story::Picture;

pub const QUESTION: QuestionTemplate =
    QuestionTemplate { id: "quiz-order", before: "problem-order", is_woven: true, ask };

fn ask(subject: &Subject) -> Option<Question> {
    let picture = subject.picture_before(QUESTION.before)?;
    let Picture::Area { terms, total, .. } = &picture else { return None };
    let [(large, [a, ..]), .., (small, [b, ..])] = &terms[..] else { return None };
    let [large, small] = [large, small].map(|&job| subject.story.job_label(job));
    let question = Question::new(subject, &QUESTION, Figure, |_| picture.clone()).filter(|_| a != b)?;
    let question = question
        .asks("What if the small jobs went first?", format!("Run the same jobs backwards, from {small} to {large}. What becomes of the area, {total}?"))
        .answers(
            "The area stays the same",
            format!("Of any two jobs, one waits for the other. {small} waiting for {large} costs {b} × {a}, and {large} waiting for {small} costs {a} × {b}."),
        )
        .with_note("§2. This is what having weight equal to size buys.")
        .option("It shrinks", Some("No. Small jobs first is cheaper only when all weigh the same. Here the large job weighs more, so its longer wait undoes the gain."))
        .option("It stays", RIGHT)
        .option("It grows", Some("The heavy jobs do end later, but the light ones end earlier, and that makes up for it exactly."));
    Some(question)
}

/// The picture has nothing that stands for an option.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Figure;

impl QuestionFigure for Figure {}
