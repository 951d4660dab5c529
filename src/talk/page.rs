//! A page as a talk shows it: a lesson's page, a page of words or an exercise, with the author's words.

use std::sync::LazyLock;

use super::own_words::{OwnWords, as_text};
use super::words_page;
use crate::Instance;
use crate::draw::Scene;
use crate::draw::geometry::Rect;
use crate::draw::text::SMALL;
use crate::lesson::{Lesson, Page, PageText};
use crate::practice::Exercise;
use crate::practice::board::{Board, Medium};
use crate::story::Story;
use crate::text::RichText;

/// The title over a question for the hall.
pub(super) const ASK_TITLE: &str = "A question for you";
/// How long a page that has no motion of its own takes to appear.
const APPEAR_SECONDS: f64 = 0.6;

/// For a [`Scene`] that has only words.
pub static NO_JOBS: LazyLock<Story> = LazyLock::new(|| Story::of_jobs(&Instance::identical(1, Vec::new())));

/// An exercise as a still picture, for the exports.
pub struct ExercisePage {
    exercise: Exercise,
    story: Story,
}

impl ExercisePage {
    pub fn new(exercise: Exercise) -> Self {
        Self { story: Story::of_jobs(&exercise.instance()), exercise }
    }
}

#[derive(Clone, Copy)]
pub enum Content<'a> {
    /// With the lesson's story.
    Lesson(Page<'a>, &'a Story),
    Words,
    Exercise(&'a ExercisePage),
}

#[derive(Clone, Copy)]
pub struct TalkPage<'a> {
    pub content: Content<'a>,
    pub words: &'a OwnWords,
}

impl<'a> TalkPage<'a> {
    /// With the lesson's own words.
    pub fn of(lesson: &'a Lesson, page: usize) -> Self {
        Self { content: Content::Lesson(lesson.page(page), lesson.story()), words: OwnWords::NONE }
    }

    pub fn lesson_page(self) -> Option<Page<'a>> {
        if let Content::Lesson(page, _) = self.content { Some(page) } else { None }
    }

    pub fn is_overview(self) -> bool {
        matches!(self.lesson_page(), Some(Page::Overview(_)))
    }

    /// The story whose jobs the page names.
    pub fn story(self) -> &'a Story {
        match self.content {
            Content::Lesson(_, story) => story,
            Content::Words => &NO_JOBS,
            Content::Exercise(page) => &page.story,
        }
    }

    /// The author's caption replaces the note too, because the note may refer to the page's own caption.
    pub fn text(self) -> PageText {
        let OwnWords { title, caption, ask, .. } = self.words;
        let [default_title, default_caption] = match (ask, self.content) {
            (Some(question), _) => [ASK_TITLE.into(), as_text(question)],
            (None, Content::Words) => Default::default(),
            (None, Content::Exercise(ExercisePage { exercise, .. })) => {
                [exercise.kind.title().into(), exercise.start.question().into()]
            }
            (None, Content::Lesson(page, _)) => {
                let text = page.text();
                let title = title.as_deref().map_or(text.title, as_text);
                return match caption {
                    Some(caption) => PageText { title, caption: as_text(caption), note: "".into() },
                    None => PageText { title, ..text },
                };
            }
        };
        PageText {
            title: title.as_deref().map_or(default_title, as_text),
            caption: caption.as_deref().map_or(default_caption, as_text),
            note: "".into(),
        }
    }

    /// The seconds of moving into the picture, and of the whole page. A question's picture has played already.
    pub fn timing(self) -> (f64, f64) {
        let played = self.lesson_page().filter(|_| self.words.ask.is_none());
        played.map_or((APPEAR_SECONDS, APPEAR_SECONDS), Page::timing)
    }

    pub fn lowest_named_block(self) -> f64 {
        self.lesson_page().map_or(SMALL, Page::lowest_named_block)
    }

    /// The page as it is for a reader who made this guess.
    pub fn after_guess(self, guess: Option<usize>) -> Self {
        match self.content {
            Content::Lesson(page, story) => {
                Self { content: Content::Lesson(page.after_guess(guess), story), ..self }
            }
            _ => self,
        }
    }

    /// `t` runs from 0 to 1 through the picture's own motion.
    pub fn draw(self, mut scene: Scene<'a>, area: Rect, t: f64) -> Scene<'a> {
        match self.content {
            Content::Lesson(page, _) => page.draw(&mut scene, area, t),
            Content::Words => words_page::draw(&mut scene, self.words, area),
            Content::Exercise(page) => {
                let mut board = Board::new(scene, Medium::Worksheet);
                page.exercise.start.draw(&mut board, area);
                return board.scene;
            }
        }
        scene
    }

    /// The paragraphs of a page of words.
    pub fn paragraphs(self) -> Vec<RichText> {
        self.words.text.iter().map(|line| as_text(line)).collect()
    }

    /// The picture in words, for a reader who cannot see it.
    pub fn description(self) -> String {
        match self.content {
            Content::Lesson(page, story) => page.description(story),
            Content::Words => {
                let PageText { title, caption, .. } = self.text();
                Vec::from_iter(
                    [title].iter().chain(&self.paragraphs()).chain([&caption]).map(RichText::spoken),
                )
                .join(" ")
                .trim()
                .into()
            }
            Content::Exercise(page) => RichText::from(page.exercise.start.description()).spoken(),
        }
    }

    pub fn answer_of_exercise(self) -> Option<String> {
        let Content::Exercise(ExercisePage { exercise, .. }) = self.content else { return None };
        Some(RichText::from(exercise.solved().answer_in_words()).plain())
    }
}
