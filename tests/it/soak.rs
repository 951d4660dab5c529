//! Seeded instances of every kind, through analysis, proof, story, reasons, questions and pictures.
//!
//! `SOAK=0..100000 cargo test --profile soak soak` runs more than the usual slice.

use std::panic::catch_unwind;

use roundsmith::api::Analysis;
use roundsmith::instance::examples;
use roundsmith::lesson::{Lesson, Reasons};
use roundsmith::lp::Choice;
use roundsmith::scene::display::{Color, Op, Stroke};
use roundsmith::scene::geometry::{Point, Rect, Segment};
use roundsmith::scene::{View, lesson_frame};
use roundsmith::story::{Telling, costs};
use roundsmith::{Code, Instance};

use crate::common::{arithmetic, captions, check, generate, lemmas};

/// Every number in it is finite.
fn can_be_painted(op: &Op) -> bool {
    let place = |p: &Point| p.x.is_finite() && p.y.is_finite();
    let bounds = |rect: &Rect| (rect.right() + rect.bottom()).abs() < 1e5;
    let ink = |color: &Color| color.alpha.is_finite();
    let pen = |stroke: &Stroke| ink(&stroke.color) && stroke.width.is_finite() && stroke.dash.is_finite();
    let segment = |segment: &Segment| match segment {
        Segment::Move(p) | Segment::Line(p) => place(p),
        Segment::Curve(a, b, p) => place(a) && place(b) && place(p),
        Segment::Close => true,
    };
    match op {
        Op::Rect { rect, radius, fill, stroke } => {
            bounds(rect) && radius.is_finite() && fill.iter().all(ink) && stroke.iter().all(pen)
        }
        Op::Path { path, fill, stroke } => {
            path.iter().all(segment) && fill.iter().all(ink) && stroke.iter().all(pen)
        }
        Op::Texture { rect, spacing, stroke, .. } => bounds(rect) && spacing.is_finite() && pen(stroke),
        Op::Text { at, text, size, color, .. } => {
            place(at) && size.is_finite() && ink(color) && !text.contains("NaN")
        }
    }
}

fn run(seed: u64) {
    let instance = generate::any(seed);
    let choice = [Choice::Auto, Choice::Vertex, Choice::Spread][seed as usize % 3];
    let analysis = match Analysis::of(instance.clone(), choice) {
        Err(error) if error.code == Code::Infeasible && instance.cap.is_some() => return,
        outcome => outcome.unwrap(),
    };
    check::solution(&instance, &analysis.solution);
    check::rounding(&instance, &analysis.solution, &analysis.rounding);
    (0..instance.machines.len()).for_each(|machine| lemmas::check(&analysis.prove(machine)));
    assert_eq!(Instance::from_json(&instance.to_json()).unwrap(), instance);
    if seed.is_multiple_of(7) {
        assert!(costs::all(&analysis).iter().all(|row| row.cost.value.is_finite()));
    }

    // Edits can turn an example into anything, so its own steps must cope with anything.
    let example = examples::all().get(seed as usize / 10 % 16).map(|example| example.id.into());
    let telling = Telling { example, machine: None, seed, best: seed.is_multiple_of(4) };
    let lesson = Lesson::new(&analysis, &telling, Reasons::Woven).with_quiz(&analysis);
    crate::quiz::check_answers(&analysis, &lesson);
    captions::check(&analysis, lesson.story());
    arithmetic::check_claims(&lesson);
    let pages = lesson.pages();
    for step in &pages {
        let words = format!("{} {} {}", step.title, step.caption, step.note);
        assert!(!words.contains("NaN") && !words.split(' ').any(|word| word == "inf"), "{words}");
    }
    let view = [
        View::page(1030.0, 640.0),
        View::page(340.0, 520.0),
        View::page(667.0, 242.0),
        View::slide(1280.0, 720.0),
    ][seed as usize / 3 % 4];
    for (step, page) in pages.iter().enumerate() {
        lesson.table(step);
        let progress = ((seed as usize + step) % 5 + 1) as f64 / 5.0;
        for op in lesson_frame(&lesson, step, progress, &view).list.ops {
            assert!(can_be_painted(&op), "{}: {op:?}", page.id);
        }
    }
}

#[test]
fn nothing_panics_and_every_certificate_holds() {
    let range = std::env::var("SOAK").unwrap_or("0..400".into());
    let (from, to) = range.split_once("..").expect("SOAK is a range such as 0..1000");
    let seeds = from.parse().unwrap()..to.parse().unwrap();
    let failed: Vec<u64> = seeds.filter(|&seed| catch_unwind(|| run(seed)).is_err()).take(20).collect();
    assert!(failed.is_empty(), "failing seeds: {failed:?}");
}
