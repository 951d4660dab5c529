//! Exercises on A4 paper: the problems with room to draw, and their answers on other pages.

use super::board::{Board, Medium};
use super::{Exercise, Kind};
use crate::draw::Scene;
use crate::draw::display::DisplayList;
use crate::draw::geometry::{point, rect};
use crate::draw::paper::{self, BOTTOM, MARGIN, WIDTH};
use crate::draw::theme::Theme;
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
        Sheets::Problems => (exercise.start.clone(), Medium::Worksheet),
        Sheets::Answers => (exercise.solved(), Medium::AnswerKey),
    };
    let words = match sheets {
        Sheets::Problems => format!("{} {}", work.question(), exercise.kind.about().on_paper),
        Sheets::Answers => format!("{} {}", work.answer_in_words(), work.judge_work().unwrap_or_default()),
    };
    let y = paper::write(&mut scene, MARGIN, y, &words, text) + 8.0;
    let mut board = Board::new(scene, medium);
    work.draw(&mut board, rect(MARGIN, y, WIDTH, room.end - y));
    board.scene
}
