//! An attempt as the stage drives it: through the controls of its picture.

use super::attempt::{Attempt, Change, MessageKind};
use super::board::Behaviour;
use super::frame::{ExerciseFrame, exercise_frame};
use super::seeds::new_seeds;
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
        return attempt
            .work
            .action()
            .filter(|action| action.1)
            .map_or((), |_| attempt.make_move(Move::Button));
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

#[test]
fn a_saved_attempt_comes_back_with_its_work_its_counts_and_every_undo() {
    for exercise in each_exercise(20) {
        let (mut random, mut attempt) = (Random::new(exercise.seed.into()), Attempt::new(exercise.clone()));
        assert_eq!(attempt.to_json(), None);
        attempt.check();
        for _ in 0..60 {
            match random.below(24) {
                0 => attempt.restart(),
                1 => attempt.undo(),
                2 => attempt.hint(),
                3 => {
                    attempt.reveal();
                    (0..random.below(9)).for_each(|_| attempt.play_on());
                }
                _ => blunder(&mut attempt, &mut random),
            }
        }
        let saved = attempt.to_json().unwrap();
        let mut back = Attempt::from_json(exercise, &saved);
        assert_eq!(back.to_json().as_ref(), Some(&saved), "{:?}", back.exercise.kind);
        assert_eq!(
            (back.checks, back.hints, back.revealed),
            (attempt.checks, attempt.hints, attempt.revealed)
        );
        while let Some((Change::Model(_), _)) = attempt.history.last() {
            attempt.undo();
        }
        while attempt.can_undo() {
            assert_eq!(back.work, attempt.work);
            attempt.undo();
            back.undo();
        }
        assert!(!back.can_undo());
    }
}

#[test]
fn version_1_of_a_saved_attempt_is_read_and_a_damaged_one_is_named() {
    let saved = |version: u32, to: &str| {
        let changes = format!(r#"[{{"model":2}},"restart",{{"move":{{"put":[{{"job":0}},{to}]}}}}]"#);
        format!(r#"{{"version":{version},"changes":{changes},"checks":2,"hints":1,"revealed":true}}"#)
    };
    let read = |text: &str| Attempt::from_json(Exercise::new(Kind::Column, 1), text);
    let good = read(&saved(1, r#"{"machine":0}"#));
    assert_eq!((good.work.answer().to_string(), good.checks, good.revealed), (r#"["A"]"#.into(), 2, true));
    for text in [saved(2, r#"{"machine":0}"#), saved(1, r#"{"job":6}"#), "null".into(), "{".into()] {
        assert!(read(&text).feedback.text.contains("cannot be read") && !read(&text).can_undo(), "{text}");
    }
}

#[test]
fn a_hint_starts_from_what_is_right_and_its_advice_keeps_that() {
    for &kind in Kind::ALL {
        let mut praised = 0;
        for seed in 0..20 {
            let mut attempt = Attempt::new(Exercise::new(kind, seed));
            let mut was_right = false;
            while attempt.work.advice().is_some() {
                let right = attempt.work.right_so_far();
                assert!(right.is_some() || !was_right, "{kind:?} {seed} undoes what was right");
                attempt.hint();
                was_right = right.is_some_and(|right| attempt.feedback.text.starts_with(&right));
                praised += usize::from(was_right);
                attempt.work.follow_advice();
            }
        }
        assert!(praised >= 10, "{kind:?}");
    }

    let mut attempt = Attempt::new(Exercise::new(Kind::Thresholds, 1));
    attempt.hint();
    while attempt.work.right_so_far().is_none() {
        attempt.work.follow_advice();
    }
    attempt.hint();
    assert!(attempt.feedback.text.starts_with("m is in place. Count in strips 1/12 wide. Left of t,"));

    let mut attempt = Attempt::new(Exercise::new(Kind::Matchings, 1));
    attempt.make_move(attempt.work.advice().unwrap().moves[0]);
    (0..2).for_each(|_| attempt.hint());
    assert!(attempt.feedback.text.starts_with("A can stay. Join B to"), "{}", attempt.feedback.text);
}

#[test]
fn new_seeds_skip_only_the_repeats() {
    let first = |kinds, from, met, count| Vec::from_iter(new_seeds(kinds, from, met).take(count));
    assert_eq!(first(&[Kind::Thresholds], 1, &[], 8), [1, 2, 3, 4, 5, 6, 8, 10]);
    assert_eq!(first(&[Kind::Thresholds], 7, &[1], 2), [8, 9]);
    assert_eq!(first(&[Kind::Column], u32::MAX, &[], 2), [u32::MAX, 0]);
    let seeds = first(Kind::ALL, 1, &[], 60);
    let prompts =
        Kind::ALL.iter().flat_map(|&kind| seeds.iter().map(move |&seed| Exercise::new(kind, seed).prompt()));
    assert_eq!(std::collections::BTreeSet::from_iter(prompts).len(), 60 * Kind::ALL.len());
}
