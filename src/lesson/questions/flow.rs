//! Which way does f's liquid go when it is levelled?

use serde::{Deserialize, Serialize};

use super::shared::{before_the_change, output_alone, output_plot};
use super::{Question, QuestionFigure, QuestionTemplate, RIGHT};
use crate::Exact;
use crate::draw::Scene;
use crate::draw::display::Color;
use crate::draw::geometry::{Rect, point};
use crate::lesson::subject::Subject;
use crate::maths::symbols::{F, LAMBDA, M};
use crate::text::Number;

pub const QUESTION: QuestionTemplate =
    QuestionTemplate { id: "quiz-flow", before: "level-f", is_woven: true, ask };

fn ask(subject: &Subject) -> Option<Question> {
    let (proof, lambda) = (subject.proof, &subject.story.proof.lambda);
    let rise = Some(proof.level_f.f.cost() - proof.liquify.f.cost()).filter(Exact::is_positive)?;
    let question = Question::new(subject, &QUESTION, Figure, before_the_change)?
        .asks("Which way does the liquid go?", format!("The liquid of {F} is about to be made {LAMBDA} = {lambda} deep everywhere. The solids stay where they are."))
        .answers(
            "It goes left, uphill",
            format!("Left of {M} it was at most {LAMBDA} deep, and right of {M} at least {LAMBDA}. So it climbs onto the solids, and the cost of {F} rises by {}.", Number::amount(&rise)),
        )
        .with_note("Lemma 4.7. A dearer output suits the proof, which must never lower the ratio.")
        .option("To the left", RIGHT)
        .option("To the right", Some("Real liquid would run downhill. But it is the depth that is made even here, not the surface."));
    Some(question)
}

/// An arrow over each half of the output: the first to the left, and the second to the right.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Figure;

impl QuestionFigure for Figure {
    fn draw(&self, scene: &mut Scene, question: &Question, area: Rect) {
        output_alone(scene, question, area);
    }

    fn mark(
        &self,
        scene: &mut Scene,
        question: &Question,
        option: usize,
        area: Rect,
        color: Color,
    ) -> Vec<Rect> {
        let half = output_plot(scene, question, area).area.columns([1.0, 1.0], 0.0)[option];
        let (middle, way) = (point(half.centre().x, half.y - 16.0), [-1.0, 1.0][option]);
        let [from, to] = [-way, way].map(|side| middle.moved(0.3 * half.w * side, 0.0));
        scene.group(("option", option));
        scene.arrow(from, to, color.line(2.6));
        vec![half.inset(-28.0, 0.0, 0.0, 0.0)]
    }
}
