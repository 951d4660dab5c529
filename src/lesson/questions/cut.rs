//! Which job is the first to be cut at the wall of a bucket?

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
use crate::text::wording::joined;

pub const QUESTION: QuestionTemplate =
    QuestionTemplate { id: "quiz-cut", before: "buckets-open", is_woven: true, ask };

/// More would not fit side by side on a phone.
const MOST_NAMED: usize = 5;

fn ask(subject: &Subject) -> Option<Question> {
    let (story, own) = (subject.story, &subject.analysis.rounding.machines[subject.story.focus]);
    if own.marginals.len() < 2 || own.marginals.iter().all(|x| x.share == Exact::ONE) {
        return None;
    }
    let stretches: Vec<[Exact; 2]> = (own.marginals.iter())
        .scan(Exact::ZERO, |end, x| Some([std::mem::replace(end, &*end + &x.share), end.clone()]))
        .collect();
    let wall = |at: usize| Exact::whole(stretches[at][0].floor()) + Exact::ONE;
    let is_cut = |at: usize| stretches[at][1] > wall(at);
    let name = |at: usize| story.label(&story.jobs[own.marginals[at].job].name);
    let lies = |at: usize| {
        let [from, to] = stretches[at].each_ref().map(Number::fraction);
        format!("{} reaches from {from} to {to}", name(at))
    };
    let first = (0..stretches.len()).find(|&at| is_cut(at));
    // In a long row, the answer is not always in the same place among the options.
    let from = first.filter(|&at| at >= MOST_NAMED).map_or(0, |at| at - 2 - at % 3);
    let figure = Figure { jobs: own.marginals[from..].iter().take(MOST_NAMED).map(|x| x.job).collect() };

    let mut question = Question::new(subject, &QUESTION, figure, |_| Picture::Marginals { sorted: true })?.asks(
        "Which job is cut first?",
        "The jobs will be poured, left to right, into buckets of width 1. One that does not fit is cut at the wall. Which is the first?",
    );
    question = match first {
        Some(at) => question.answers(
            format!("{} is cut first", name(at)),
            format!("With the widths laid end to end, {}. That crosses the wall at {}.", lies(at), wall(at)),
        ),
        None => question.answers(
            "No job is cut",
            "Laid end to end, the widths never step over a whole number, so every job fits where it lands.",
        ),
    };
    question = question.with_note("Algorithm 1, step 3. The next steps go through the pouring slowly.");
    question.answer.picture = Picture::Pour(0..first.map_or(stretches.len(), |at| at + 1));
    question.answer = question.answer.timed(0.9, 2.6).at_line(3);

    let widths = joined(story.machine().marginals[from..].iter().take(MOST_NAMED).map(|piece| &piece.share));
    question.prompt.note = match from {
        0 => format!("The widths start with {widths}."),
        _ => format!(
            "The jobs before {} add up to {}. Then come {widths}.",
            name(from),
            Number::fraction(&stretches[from][0])
        ),
    };
    for at in (from..stretches.len()).take(MOST_NAMED) {
        let end = if is_cut(at) { "so it is cut too, but later" } else { "with no wall inside" };
        let objection = (first != Some(at)).then(|| format!("{}, {end}.", lies(at)));
        question = question.option(name(at), objection);
    }
    Some(
        question
            .option("None", first.map(|_| "That needs a job to end exactly at every wall that is passed.")),
    )
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Figure {
    /// The job of each option but the last, which is “None”.
    jobs: Vec<usize>,
}

impl QuestionFigure for Figure {
    fn mark(&self, scene: &mut Scene, _: &Question, option: usize, _: Rect, color: Color) -> Vec<Rect> {
        let Some(&job) = self.jobs.get(option) else { return Vec::new() };
        mark_blocks(scene, option, color, |other, _| other == job)
    }

    fn keeps_mark(&self, _is_right: bool) -> bool {
        true
    }
}
