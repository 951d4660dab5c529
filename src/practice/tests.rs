//! An attempt as the stage drives it: through the controls of its picture.

use super::attempt::{Attempt, MessageKind};
use super::board::Behaviour;
use super::frame::{ExerciseFrame, exercise_frame};
use super::task::{Element, Move};
use super::{Exercise, Kind};
use crate::draw::View;
use crate::draw::display::Op;
use crate::draw::geometry::rect;
use crate::random::Random;

fn views() -> [View; 3] {
    [View::page(308.0, 340.0), View::page(970.0, 470.0), View::slide(1200.0, 400.0)]
}

fn shown(attempt: &Attempt, view: &View) -> ExerciseFrame {
    exercise_frame(attempt, view, None, &[], 1.0)
}

fn each_exercise(seeds: u32) -> impl Iterator<Item = Exercise> {
    Kind::ALL.iter().flat_map(move |&kind| (0..seeds).map(move |seed| Exercise::new(kind, seed)))
}

fn blunder(attempt: &mut Attempt, random: &mut Random) {
    let controls = shown(attempt, &views()[0]).controls;
    let Some(control) = controls.get(random.below(controls.len() + 1)) else {
        return attempt.work.action().map_or((), |_| attempt.make_move(Move::Button));
    };
    match (control.element, &control.behaviour) {
        (Element::Slider(slider), &Behaviour::Slider { least, most, .. }) => {
            attempt.make_move(Move::Slide(slider, least + random.below((most - least + 1) as usize) as i64));
        }
        (element, _) => attempt.press(element),
    }
}

fn assert_legible(attempt: &Attempt) {
    for view in views() {
        let (exhibit, name) =
            (shown(attempt, &view), (attempt.exercise.kind, attempt.exercise.seed, view.width));
        let place = |op: &Op| match op {
            Op::Text { at, text, size, weight, turned: false, .. } => Some((
                rect(at.x, at.y - 0.72 * size, weight.width(text.trim(), *size), 0.72 * size),
                text.clone(),
            )),
            _ => None,
        };
        let texts: Vec<_> = exhibit.list.ops.iter().filter_map(place).collect();
        for (index, (place, text)) in texts.iter().enumerate() {
            assert!(place.x >= 0.0 && place.y >= 0.0, "{name:?}: {text} leaves the frame");
            assert!(
                place.right() <= view.width && place.bottom() <= view.height,
                "{name:?}: {text} leaves the frame"
            );
            let other = texts[..index].iter().find(|other| other.0.overlaps(*place));
            assert!(other.is_none(), "{name:?}: {text} lies on {other:?}");
        }
    }
}

#[test]
fn from_any_muddle_the_hints_lead_to_a_right_answer() {
    for exercise in each_exercise(40) {
        let (mut random, mut attempt) = (Random::new(exercise.seed.into()), Attempt::new(exercise.clone()));
        (0..random.below(80)).for_each(|_| blunder(&mut attempt, &mut random));
        let (own, outside) = (attempt.check(), exercise.check(&attempt.work.answer().to_string()));
        assert_eq!((own.correct, own.mistake), (outside.correct, outside.mistake));
        assert_legible(&attempt);
        for _ in 0..40 {
            match attempt.work.advice() {
                Some(advice) if advice.moves.is_empty() => attempt.undo(),
                Some(advice) => advice.moves.into_iter().for_each(|step| attempt.make_move(step)),
                None => break,
            }
            assert_ne!(attempt.message_kind, MessageKind::Wrong, "{}", attempt.feedback.text);
        }
        assert!(attempt.check().correct, "{:?} {}: {}", exercise.kind, exercise.seed, attempt.feedback.text);
        while attempt.can_undo() {
            attempt.undo();
        }
        assert_eq!(attempt.work, exercise.start);
    }
}

#[test]
fn the_model_answer_plays_legibly_and_one_undo_brings_the_work_back() {
    for exercise in each_exercise(25) {
        let (mut random, mut attempt) = (Random::new(7), Attempt::new(exercise.clone()));
        (0..6).for_each(|_| blunder(&mut attempt, &mut random));
        let (own, mut moves) = (attempt.work.clone(), 0);
        attempt.reveal();
        while attempt.playing {
            assert_legible(&attempt);
            attempt.play_on();
            moves += 1;
        }
        assert!((3..=14).contains(&moves), "{:?} {} takes {moves}", exercise.kind, exercise.seed);
        assert_eq!((attempt.message_kind, &attempt.work), (MessageKind::Model, &exercise.solved()));
        attempt.undo();
        assert!(attempt.work == own && attempt.revealed);
    }
}

#[test]
fn a_mistake_is_marked_in_the_picture() {
    for exercise in each_exercise(25) {
        let (mut random, mut attempt) = (Random::new(exercise.seed.into()), Attempt::new(exercise));
        (0..30).for_each(|_| blunder(&mut attempt, &mut random));
        if !attempt.check().correct {
            let marked = shown(&attempt, &views()[0]).list.ops.len();
            attempt.feedback.elements.clear();
            attempt.feedback.arrows.clear();
            assert!(shown(&attempt, &views()[0]).list.ops.len() < marked, "{}", attempt.feedback.text);
        }
    }
}
