//! Seeded instances of every kind, through analysis, proof, story, reasons, questions and pictures.
//!
//! `SOAK=0..100000 cargo test --profile soak soak` runs more than the usual slice.

use std::panic::catch_unwind;

use roundsmith::api::Analysis;
use roundsmith::instance::examples;
use roundsmith::lesson::{Lesson, Reasons};
use roundsmith::lp::{self, Choice};
use roundsmith::scene::display::{Color, Op, Stroke};
use roundsmith::scene::geometry::{Point, Rect, Segment};
use roundsmith::scene::{View, lesson_frame};
use roundsmith::story::{Telling, costs};
use roundsmith::{Code, Exact, Instance, Result};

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

/// Up to this many jobs, the exact optimum is worked out to compare with.
const MOST_EXACT: usize = 21;

/// Sizes with many digits, solved to within a tolerance.
fn bounded(seed: u64, choice: Choice) -> (Instance, Result<Analysis>) {
    let (machines, jobs) = [(3, 19), (4, 21), (3, 30), (2, 18), (5, 40), (5, 20)][seed as usize / 25 % 6];
    let (instance, tolerance) = (
        generate::long(seed, machines, jobs),
        Exact::new(1, [10_000, 100, 10_000, 1_000_000][seed as usize % 4]),
    );
    let outcome = Analysis::within(instance.clone(), choice, &tolerance, &mut |_| ());
    let optimum = (jobs <= MOST_EXACT).then(|| lp::solve(&instance, Choice::Vertex, &mut |_| ()));
    match (&outcome, optimum.map(|optimum| optimum.map(|optimum| optimum.value))) {
        (Ok(analysis), optimum) => {
            let (bound, value) = (analysis.bound().unwrap(), &analysis.solution.value);
            let optimum = optimum
                .filter(|it| !it.as_ref().is_err_and(|error| error.code == Code::Limit))
                .map(Result::unwrap);
            assert!((&bound..=value).contains(&optimum.as_ref().unwrap_or(value)));
            assert!(*value <= (Exact::ONE + tolerance) * bound);
        }
        (Err(_), optimum) => assert!(optimum.is_none_or(|optimum| optimum.is_err())),
    }
    (instance, outcome)
}

fn run(seed: u64) {
    let choice = [Choice::Auto, Choice::Vertex, Choice::Spread][seed as usize % 3];
    let (instance, outcome) = match seed % 25 {
        24 => bounded(seed, choice),
        _ => (generate::any(seed), Analysis::of(generate::any(seed), choice)),
    };
    let analysis = match outcome {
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
    // Only `Aside` has the reasons that are never woven in.
    let reasons = if seed % 11 < 6 { Reasons::Woven } else { Reasons::Aside };
    let lesson = Lesson::new(&analysis, &telling, reasons).with_quiz(&analysis);
    crate::quiz::check_answers(&analysis, &lesson);
    captions::check(&analysis, lesson.story());
    arithmetic::check_claims(&lesson);
    // The overview searches for the optimum, which takes long on many jobs.
    let lesson =
        if instance.jobs.len() <= MOST_EXACT { lesson.with_overview(&analysis, &telling) } else { lesson };
    let pages = lesson.pages();
    if pages[0].title.ends_with("1.21 times the best") {
        assert!(analysis.rounding.expected_cost <= Exact::new(121, 100) * analysis.optimum().schedule.cost);
    }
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
