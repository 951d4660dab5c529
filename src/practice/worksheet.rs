//! Exercises on A4 paper: the problems with room to draw, and their answers on other pages.

use super::board::{Board, Medium};
use super::{Exercise, Kind};
use crate::draw::Scene;
use crate::draw::display::DisplayList;
use crate::draw::geometry::{point, rect};
use crate::draw::paper::{self, BOTTOM, MARGIN, SCALE, WIDTH};
use crate::draw::tagged::{Role, TaggedPage};
use crate::draw::theme::Theme;
use crate::story::Story;
use crate::text::RichText;
use crate::text::wording::AUTHORS;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Sheets {
    Problems,
    Answers,
}

/// The pages of one variant, whose problems all have this seed.
pub fn worksheet(kinds: &[Kind], seed: u32, sheets: Sheets) -> Vec<DisplayList> {
    tagged_worksheet(kinds, seed, sheets, None).into_iter().map(TaggedPage::into_list).collect()
}

/// With the `address` of a Roundsmith page, each problem links to itself there.
pub fn tagged_worksheet(kinds: &[Kind], seed: u32, sheets: Sheets, address: Option<&str>) -> Vec<TaggedPage> {
    let (title, each) = match sheets {
        Sheets::Problems => (format!("Worksheet no. {seed}"), 2),
        Sheets::Answers => (format!("Answers to worksheet no. {seed}"), 3),
    };
    let exercises: Vec<Exercise> = kinds.iter().map(|&kind| Exercise::new(kind, seed)).collect();
    let page = |(index, exercises): (usize, &[Exercise])| {
        let stories: Vec<Story> = exercises.iter().map(|it| Story::of_jobs(&it.instance())).collect();
        let scene = |at: usize| Scene::new(&stories[at], Theme::of(false), false, None);
        let mut words = scene(0);
        let top = head(&mut words, &title, sheets, index == 0);
        let credit = format!("Roundsmith, after {AUTHORS}, arXiv:1607.07631");
        paper::footer(&mut words, &credit, index + 1, kinds.len().div_ceil(each));
        if let Some(address) = address {
            let (small, line) =
                (words.small(), format!("Each problem opens at {address}, followed by its #practice link."));
            words.text(point(MARGIN, BOTTOM + 14.0), small.clip(&line, WIDTH), small);
        }
        let height = (BOTTOM - top) / each as f64;
        let entry = |(at, exercise): (usize, &Exercise)| {
            let y = top + height * at as f64;
            entry(scene(at), exercise, index * each + at + 1, sheets, address, y..y + height - 24.0)
        };
        paper::page(&Vec::from_iter([words].into_iter().chain(exercises.iter().enumerate().map(entry))))
    };
    exercises.chunks(each).enumerate().map(page).collect()
}

/// Returns where the first problem starts. On later pages the head is a repeat, and is not read.
fn head(scene: &mut Scene, title: &str, sheets: Sheets, is_first: bool) -> f64 {
    let (y, right) = (MARGIN + 6.0, MARGIN + WIDTH);
    scene.tag(if is_first { Role::Heading(1) } else { Role::Decoration });
    scene.text(point(MARGIN, y), title, scene.strong().size(24.0));
    if sheets == Sheets::Problems {
        scene.tag(if is_first { Role::Paragraph } else { Role::Decoration });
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
    address: Option<&str>,
    room: std::ops::Range<f64>,
) -> Scene<'a> {
    let (strong, text) = (scene.strong().size(19.0), scene.small().size(16.0).color(scene.theme.text));
    let heading = format!("{number}. {}", exercise.kind.title());
    let y = paper::write(&mut scene, Role::Heading(2), MARGIN, room.start, &heading, strong);
    link(&mut scene, exercise, address, room.start + 13.0);
    let (work, medium) = match sheets {
        Sheets::Problems => (exercise.start.clone(), Medium::Worksheet),
        Sheets::Answers => (exercise.solved(), Medium::AnswerKey),
    };
    let words = match sheets {
        Sheets::Problems => format!("{} {}", work.question(), exercise.kind.about().on_paper),
        Sheets::Answers => format!("{} {}", work.answer_in_words(), work.judge_work().unwrap_or_default()),
    };
    let y = paper::write(&mut scene, Role::Paragraph, MARGIN, y, &words, text) + 8.0;
    let description = match sheets {
        Sheets::Problems => work.description(),
        Sheets::Answers => work.drawn_answer(),
    };
    scene.tag(Role::Figure { description: RichText::from(description).spoken() });
    let mut board = Board::new(scene, medium);
    work.draw(&mut board, rect(MARGIN, y, WIDTH, room.end - y));
    board.scene
}

/// The fragment that opens the problem, at the right margin.
fn link(scene: &mut Scene, exercise: &Exercise, address: Option<&str>, y: f64) {
    let (fragment, mut style) =
        (format!("#practice={}&seed={}", exercise.kind.name(), exercise.seed), scene.small().right());
    let (right, width) = (MARGIN + WIDTH, style.width(&fragment));
    if let Some(address) = address {
        style = style.color(scene.theme.accent);
        scene.tag(Role::Link {
            address: format!("{address}{fragment}"),
            description: format!("Open “{}”, no. {}, in Roundsmith", exercise.kind.title(), exercise.seed),
            place: rect(
                (right - width) * SCALE,
                (y - style.size) * SCALE,
                width * SCALE,
                2.0 * style.size * SCALE,
            ),
        });
    } else {
        scene.tag(Role::Paragraph);
    }
    scene.text(point(right, y), fragment, style);
}
