//! Exercises on A4 paper: the problems with room to draw, and their answers on other pages.

use super::pad::{Medium, Pad};
use crate::draw::Scene;
use crate::draw::display::DisplayList;
use crate::draw::geometry::{point, rect};
use crate::draw::paper::{self, BOTTOM, MARGIN, WIDTH};
use crate::draw::theme::Theme;
use crate::practice::{Exercise, Kind};
use crate::story::Story;
use crate::text::wording::AUTHORS;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Sheets {
    Problems,
    Answers,
}

/// The pages of one variant, whose problems all have this seed.
pub fn worksheet(kinds: &[Kind], seed: u32, sheets: Sheets) -> Vec<DisplayList> {
    let (title, each) = match sheets {
        Sheets::Problems => (format!("Worksheet no. {seed}"), 2),
        Sheets::Answers => (format!("Answers to worksheet no. {seed}"), 3),
    };
    let exercises: Vec<Exercise> = kinds.iter().map(|&kind| Exercise::new(kind, seed)).collect();
    let page = |(index, exercises): (usize, &[Exercise])| {
        let stories: Vec<Story> = exercises.iter().map(|it| Story::of_jobs(&it.instance())).collect();
        let scene = |at: usize| Scene::new(&stories[at], Theme::of(false), false, None);
        let mut words = scene(0);
        let top = head(&mut words, &title, sheets);
        let credit = format!("Roundsmith, after {AUTHORS}, arXiv:1607.07631");
        paper::footer(&mut words, &credit, index + 1, kinds.len().div_ceil(each));
        let height = (BOTTOM - top) / each as f64;
        let entry = |(at, exercise): (usize, &Exercise)| {
            let y = top + height * at as f64;
            entry(scene(at), exercise, index * each + at + 1, sheets, y..y + height - 24.0)
        };
        let scenes: Vec<Scene> = exercises.iter().enumerate().map(entry).chain([words]).collect();
        paper::page(scenes.iter().map(|scene| (&scene.story.jobs[..], &scene.items[..])))
    };
    exercises.chunks(each).enumerate().map(page).collect()
}

/// Returns where the first problem starts.
fn head(scene: &mut Scene, title: &str, sheets: Sheets) -> f64 {
    let (y, right) = (MARGIN + 6.0, MARGIN + WIDTH);
    scene.text(point(MARGIN, y), title, scene.strong().size(24.0));
    if sheets == Sheets::Problems {
        scene.text(point(right - 330.0, y + 2.0), "Name", scene.small().size(15.0).right());
        scene.line(point(right - 322.0, y + 10.0), point(right, y + 10.0), scene.theme.muted.line(0.9));
    }
    y + 36.0
}

fn entry<'a>(
    mut scene: Scene<'a>,
    exercise: &Exercise,
    number: usize,
    sheets: Sheets,
    room: std::ops::Range<f64>,
) -> Scene<'a> {
    let (strong, text) = (scene.strong().size(19.0), scene.small().size(16.0).color(scene.theme.text));
    let link = format!("#practice={}&seed={}", exercise.kind.name(), exercise.seed);
    scene.text(point(MARGIN + WIDTH, room.start + 13.0), link, scene.small().right());
    let y =
        paper::write(&mut scene, MARGIN, room.start, &format!("{number}. {}", exercise.kind.title()), strong);
    let (work, medium) = match sheets {
        Sheets::Problems => (exercise.start.clone(), Medium::Sheet),
        Sheets::Answers => (exercise.solved(), Medium::Key),
    };
    let words = match sheets {
        Sheets::Problems => format!("{} {}", work.question(), on_paper(exercise.kind)),
        Sheets::Answers => format!("{} {}", work.written(), work.verdict().unwrap_or_default()),
    };
    let y = paper::write(&mut scene, MARGIN, y, &words, text) + 8.0;
    let mut pad = Pad::new(scene, medium);
    super::draw(&mut pad, &work, rect(MARGIN, y, WIDTH, room.end - y));
    pad.scene
}

/// What the stage explains by being handled.
fn on_paper(kind: Kind) -> &'static str {
    match kind {
        Kind::Schedule => "Stack the jobs on the machines, and work out each cost.",
        Kind::Column => "Draw your set, and show that it earns more.",
        Kind::Buckets => {
            "Under each job is its marginal, which is its width. Draw the pieces, and label each with its job and width."
        }
        Kind::Matchings => {
            "M1·2 is bucket 2 of M1. Fill in a row for each matching; you may not need them all."
        }
        Kind::Worst => "A row is a bucket. Draw the result, and give its loads.",
        Kind::Thresholds => {
            "Of g you see only the loads: draw its solids in, which stand where those of f do. A square is 1/12 wide and 1 high."
        }
    }
}
