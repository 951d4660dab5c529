//! Which bucket may hand its machine no job?

use serde::{Deserialize, Serialize};

use super::shared::mark_blocks;
use super::{Question, QuestionFigure, QuestionTemplate};
use crate::Exact;
use crate::draw::Scene;
use crate::draw::display::Color;
use crate::draw::geometry::Rect;
use crate::lesson::subject::Subject;
use crate::story::Picture;
use crate::text::Number;

pub const QUESTION: QuestionTemplate =
    QuestionTemplate { id: "quiz-bucket", before: "schedule-output", is_woven: true, ask };

fn ask(subject: &Subject) -> Option<Question> {
    let (own, name) = (&subject.analysis.rounding.machines[subject.story.focus], subject.machine_name());
    let (count, jobs) = (own.buckets.len(), own.marginals.len());
    let holds: Exact = own.buckets.last()?.iter().map(|x| &x.share).sum();
    if own.marginals.iter().all(|x| x.share == Exact::ONE) {
        return None;
    }
    let (full, idle) = (holds == Exact::ONE, Number::fraction(&(Exact::ONE - &holds)));
    let buckets = count.saturating_sub(3)..count;
    let mut question = Question::new(subject, &QUESTION, Figure { buckets: buckets.clone().collect() }, |_| Picture::Pour(jobs..jobs))?.asks(
        "Which bucket may give nothing?",
        format!("Back on {name}, a matching takes at most one job from each bucket. Is there a bucket that some matching passes over?"),
    );
    question = match full {
        true => question.answers("Every bucket always gives a job", "Each holds 1, and the chances of all the matchings add up to 1. So none can afford to pass a bucket over."),
        false => question.answers(
            format!("Bucket {count} may give nothing"),
            format!("It holds only {}, so matchings with a chance of {idle} in all take nothing from it. A full bucket is in every matching.", Number::fraction(&holds)),
        ),
    };
    question =
        question.with_note("Fact 4.4. So the numbers of jobs in any two stacks differ by one at most.");
    for bucket in buckets {
        let objection = (full || bucket + 1 < count).then(|| {
            format!("Bucket {} holds 1, and it takes every matching to carry that off.", bucket + 1)
        });
        question = question.option(format!("Bucket {}", bucket + 1), objection);
    }
    Some(question.option("None", (!full).then_some("That is so only where the last bucket is full too.")))
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Figure {
    /// The bucket of each option but the last, which is “None”.
    buckets: Vec<usize>,
}

impl QuestionFigure for Figure {
    fn mark(&self, scene: &mut Scene, _: &Question, option: usize, _: Rect, color: Color) -> Vec<Rect> {
        let Some(&bucket) = self.buckets.get(option) else { return Vec::new() };
        let pieces = &scene.story.machine().buckets[bucket];
        mark_blocks(scene, option, color, |job, from| {
            pieces.iter().any(|piece| piece.job == job && piece.from == from)
        })
    }
}
