//! Where on the map is the ratio h highest?

use serde::{Deserialize, Serialize};

use super::shared::number_badge;
use super::{Question, QuestionFigure, QuestionTemplate};
use crate::draw::Scene;
use crate::draw::display::Color;
use crate::draw::geometry::Rect;
use crate::lesson::subject::Subject;
use crate::maths::symbols::{BOUND, F, GAMMA, H, LAMBDA, LAMBDA_OVER_GAMMA, T};
use crate::pictures::proof::surface;
use crate::proof::{PEAK, h};
use crate::story::Picture;

pub const QUESTION: QuestionTemplate =
    QuestionTemplate { id: "quiz-peak", before: "surface", is_woven: true, ask };

/// Points (t, λ/γ), each with why the ratio is lower there.
const PINS: [([f64; 2], &str); 4] = [
    ([0.06, 0.85], "with so few solids, both sides are nearly all liquid"),
    (PEAK, ""),
    ([0.5, 0.85], "the input’s liquid stands almost as high as the output’s tallest patterns"),
    ([0.75, 0.3], "the input’s liquid is crowded into a narrow strip, which makes the input dear too"),
];

fn ask(subject: &Subject) -> Option<Question> {
    let story = subject.story;
    let last = &story.steps[subject.step("peak")?];
    let pair = if story.proof.parts.is_empty() {
        "The ring is one such pair"
    } else {
        "The ring is a pair from this machine"
    };
    let mut question = Question::new(subject, &QUESTION, Figure, Picture::clone)?
        .asks(
            "Where is the ratio highest?",
            format!("With solids of one size {GAMMA}, a pair is a point: {T} is their width, and {LAMBDA} the depth of the liquid in {F}. {pair}. Which pin marks the worst?"),
        )
        .answers(
            "The peak is at pin 2",
            format!("At {T} = {:.3} and {LAMBDA_OVER_GAMMA} = {:.3} the ratio {H} is {BOUND} = {:.4}…, and nowhere is it more.", PEAK[0], PEAK[1], h(PEAK[0], PEAK[1])),
        )
        .with_note("Lemma 4.9. It takes enough liquid to matter, and enough solid to put it on.");
    question.answer.picture = last.picture.clone();
    question.answer = question.answer.timed(0.9, last.seconds - last.lead_in);
    for ((pin @ [t, r], why), number) in PINS.into_iter().zip(1..) {
        let objection =
            (pin != PEAK).then(|| format!("At pin {number} the ratio is only {:.3}: {why}.", h(t, r)));
        question = question.option(format!("Pin {number}"), objection);
    }
    Some(question)
}

/// The map without its contours, with a pin for each option.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Figure;

impl QuestionFigure for Figure {
    fn draw(&self, scene: &mut Scene, _: &Question, area: Rect) {
        surface::unexplored(scene, area);
    }

    fn mark(&self, scene: &mut Scene, _: &Question, option: usize, area: Rect, color: Color) -> Vec<Rect> {
        let [t, r] = PINS[option].0;
        let at = surface::layout(scene, area).0.at(t, r);
        vec![number_badge(scene, at, option, color)]
    }

    /// The right pin would hide the peak.
    fn keeps_mark(&self, is_right: bool) -> bool {
        !is_right
    }
}
