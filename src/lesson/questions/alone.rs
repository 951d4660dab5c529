//! What would independent rounding cost?

use std::cmp::Ordering;

use serde::{Deserialize, Serialize};

use super::{Question, QuestionFigure, QuestionTemplate};
use crate::compare;
use crate::lesson::subject::Subject;
use crate::text::Number;

pub const QUESTION: QuestionTemplate =
    QuestionTemplate { id: "quiz-alone", before: "schedule-histogram", is_woven: true, ask };

fn ask(subject: &Subject) -> Option<Question> {
    let (picture, analysis) = (subject.picture_before(QUESTION.before)?, subject.analysis);
    let (ours, theirs) =
        (&analysis.rounding.expected_cost, &compare::independent(&analysis.instance, &analysis.rounding));
    let (order, [ours, theirs]) = (theirs.cmp(ours), [ours, theirs].map(Number::amount));
    let question = Question::new(subject, &QUESTION, Figure, |_| picture)?.asks(
        "What if each job chose alone?",
        format!("Drop the buckets, and let each job pick its machine by its own marginals, whatever the others do. What becomes of the expected cost, {ours}?"),
    );
    let (question, stays) = match order {
        Ordering::Less => return None,
        Ordering::Equal => (question.answers("Here it stays the same", format!("Both ways average {ours}: on this instance the buckets save nothing.")), None),
        Ordering::Greater => (
            question.answers(format!("It rises to {theirs}"), "A bucket hands out one job at a time, which steadies the loads. Left to choose alone, jobs pile up by chance, and then wait for one another."),
            Some("The mean loads do stay. But cost grows with the square of a load, so swings are dear."),
        ),
    };
    let question = question
        .option("It falls", Some("Every job keeps its marginals, so no machine’s mean load falls."))
        .option("It stays", stays)
        .option(
            "It rises",
            stays
                .is_none()
                .then_some("On many instances it does, but it takes shared jobs that can meet by chance."),
        );
    Some(question)
}

/// The picture has nothing that stands for an option.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Figure;

impl QuestionFigure for Figure {}
