//! Whose cost rises more when the solids grow?

use serde::{Deserialize, Serialize};

use super::shared::mark_side;
use super::{Question, QuestionFigure, QuestionTemplate, RIGHT};
use crate::Exact;
use crate::draw::Scene;
use crate::draw::display::Color;
use crate::draw::geometry::Rect;
use crate::lesson::subject::Subject;
use crate::maths::symbols::{F, G, SQUARES, T};
use crate::pictures::proof::pair_layout::Side;
use crate::text::Number;

pub const QUESTION: QuestionTemplate =
    QuestionTemplate { id: "quiz-grow", before: "grow", is_woven: true, ask };

fn ask(subject: &Subject) -> Option<Question> {
    let (before, after) = (&subject.proof.align_g, &subject.proof.grow);
    let of_g = Some(after.g.cost() - before.g.cost()).filter(Exact::is_positive)?;
    let [of_f, of_g] = [after.f.cost() - before.f.cost(), of_g].each_ref().map(Number::amount);
    let found = &subject.story.steps[subject.step("grow-t")?];
    let question = Question::new(subject, &QUESTION, Figure, |_| found.picture.clone())?
        .asks(
            "Whose cost rises more?",
            format!("Left of {T} = {}, the solids of {G} will grow to fill their patterns, and the others will vanish. Then {F} gets the same solids, under its even liquid.", subject.story.proof.t),
        )
        .answers(
            "f rises twice as much",
            format!("Larger solids raise {SQUARES} alike on both sides. No load of {G} changes, but those of {F} grow more uneven: the cost of {G} rises by {of_g}, and that of {F} by {of_f}."),
        )
        .with_note("Lemma 4.8. That pulls the ratio toward 2.")
        .option(format!("Input {G}"), Some(format!("In {G} solid and liquid only trade places, so every load stays.")))
        .option("The same", Some(format!("The solids are the same, but in {F} no liquid makes way for them.")))
        .option(format!("Output {F}"), RIGHT);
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
