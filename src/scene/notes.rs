//! A lesson or a talk as a handout on A4 paper: the citation, then figures with their words, then a glossary.

use std::ops::RangeInclusive;

use super::compose::Moment;
use crate::draw::display::DisplayList;
use crate::draw::geometry::rect;
use crate::draw::paper::{self, BOTTOM, MARGIN, WIDTH};
use crate::draw::tagged::{Role, TaggedPage};
use crate::draw::text::{LEADING, Style};
use crate::draw::theme::Theme;
use crate::draw::{Scene, View};
use crate::lesson::{Lesson, Page, PageText};
use crate::story::proof::{self, Act};
use crate::story::{Picture, Step};
use crate::talk::{Content, NO_JOBS, TalkPage, breakable};
use crate::text::RichText;
use crate::text::glossary::GLOSSARY;

const CITATION: &str = "After Christos Kalaitzis, Ola Svensson and Jakub Tarnawski, “Unrelated Machine Scheduling of Jobs with Uniform Smith Ratios”, arXiv:1607.07631. Sections, lemmas and figures that are cited are that paper’s; every number is computed on the instance that is drawn with it.";

/// A figure takes the least height rather than go to the next page.
const FIGURE_HEIGHTS: [f64; 2] = [240.0, 285.0];
const OVERVIEW_HEIGHTS: [f64; 2] = [440.0, 520.0];
const GAP: f64 = 20.0;

/// The pages of a handout on these pages of a lesson. The reasons that they offer are included, if the
/// lesson has them woven in; its questions are left out.
pub fn notes(lesson: &Lesson, pages: RangeInclusive<usize>, title: &str) -> Vec<DisplayList> {
    tagged_notes(lesson, pages, title).into_iter().map(TaggedPage::into_list).collect()
}

pub(crate) fn tagged_notes(lesson: &Lesson, pages: RangeInclusive<usize>, title: &str) -> Vec<TaggedPage> {
    let offered: Vec<usize> = lesson
        .offered_reasons()
        .into_iter()
        .filter(|offer| offer.host.is_some_and(|host| pages.contains(&host)))
        .flat_map(|offer| offer.pages)
        .collect();
    let chosen = (0..lesson.page_count()).filter(|page| pages.contains(page) || offered.contains(page));
    let chosen = chosen.filter(|&page| !matches!(lesson.page(page), Page::Prompt(_) | Page::Answer(..)));
    let infos = lesson.pages();
    let pages = Vec::from_iter(chosen.map(|page| (TalkPage::of(lesson, page), &*infos[page].section)));
    handout(&pages, title)
}

/// A handout on just these pages. Each comes with the name of its section.
pub(crate) fn handout(pages: &[(TalkPage, &str)], title: &str) -> Vec<TaggedPage> {
    let mut handout = HandoutWriter::new();
    let [heading, text, aside] = handout.styles();
    handout.block(
        &[
            (Role::Heading(1), title, heading.size(32.0)),
            (
                Role::Paragraph,
                "Lecture notes on the Configuration-LP, its rounding, and the ratio (1 + √2)/2",
                text.size(19.0),
            ),
            (Role::Paragraph, CITATION, aside),
        ],
        None,
    );
    let (mut section, mut words) = ("", String::new());
    for (run, own) in runs(pages) {
        handout.entry(Some(own).filter(|&own| own != section && !own.is_empty()), &run);
        section = own;
        for PageText { title, caption, note } in run.iter().map(|page| page.text()) {
            words.extend([title, caption, note].map(|text| text.plain() + " "));
        }
    }

    handout.make_room(160.0);
    handout.block(&[(Role::Heading(2), "Glossary", handout.section_style())], None);
    for entry in GLOSSARY.iter().filter(|entry| entry.find(&words).is_some()) {
        handout.definition(entry.term, entry.meaning);
    }
    handout.finish(title)
}

/// Numbered steps of one kind, such as the pours, are one run. Each run has its section.
fn runs<'a>(pages: &[(TalkPage<'a>, &'a str)]) -> Vec<(Vec<TalkPage<'a>>, &'a str)> {
    let mut runs: Vec<(Vec<TalkPage>, &str)> = Vec::new();
    for &(page, section) in pages {
        // A reason may stand between the steps of a run.
        let open = runs.iter_mut().rfind(|(run, _)| !matches!(run[0].lesson_page(), Some(Page::Reason(..))));
        let continues = |first: TalkPage| {
            kind(page).is_some() && kind(page) == kind(first) && std::ptr::eq(page.story(), first.story())
        };
        match open.filter(|(run, _)| continues(run[0])) {
            Some((run, _)) => run.push(page),
            None => runs.push((vec![page], section)),
        }
    }
    runs
}

/// What the steps of a run have in common: `buckets-pour` of `buckets-pour-3`. A page with an author's title or
/// question stands alone.
fn kind(page: TalkPage<'_>) -> Option<&str> {
    let page = page.lesson_page().filter(|_| page.words.title.is_none() && page.words.ask.is_none())?;
    let (kind, number) = page.id().rsplit_once('-').filter(|_| matches!(page, Page::Step(_)))?;
    number.parse::<usize>().is_ok().then_some(kind)
}

/// A step of the proof that changes nothing shows the same picture again.
fn is_idle(step: &Step) -> bool {
    matches!(step.picture, Picture::Proof(proof::Picture { act: Act::Still, pose }) if pose > 0)
}

struct HandoutWriter<'a> {
    /// Each sheet's paragraphs and figures, in order. A figure has a scene of its own, with the jobs that it names.
    sheets: Vec<Vec<Scene<'a>>>,
    y: f64,
}

impl<'a> HandoutWriter<'a> {
    fn new() -> Self {
        let mut handout = Self { sheets: Vec::new(), y: BOTTOM };
        handout.make_room(1.0);
        handout
    }

    fn sheet(&mut self) -> &mut Vec<Scene<'a>> {
        self.sheets.last_mut().expect("there is a first sheet")
    }

    /// Of headings, captions and notes.
    fn styles(&self) -> [Style; 3] {
        let scene = scene_for_words();
        [
            scene.strong().size(19.0),
            scene.small().size(16.5).color(scene.theme.text),
            scene.small().size(14.5),
        ]
    }

    fn section_style(&self) -> Style {
        self.styles()[0].size(25.0).color(Theme::of(false).accent)
    }

    fn make_room(&mut self, height: f64) {
        if self.y + height > BOTTOM && self.y > MARGIN {
            self.sheets.push(Vec::new());
            self.y = MARGIN;
        }
    }

    fn write(&mut self, role: Role, x: f64, text: &str, style: Style) {
        let mut scene = scene_for_words();
        self.y = paper::write(&mut scene, role, x, self.y, text, style);
        self.sheet().push(scene);
    }

    /// Paragraphs that stay on one page, with a page's picture drawn after so many of them.
    fn block(&mut self, paragraphs: &[(Role, &str, Style)], figure: Option<(TalkPage<'a>, usize)>) {
        let tall = |(_, text, style): &(Role, &str, Style)| style.height(&style.wrap(text, WIDTH)) + 4.0;
        let words: f64 = paragraphs.iter().map(tall).sum();
        let [least, most] = match figure.map(|(page, _)| page.is_overview()) {
            Some(true) => OVERVIEW_HEIGHTS,
            _ => FIGURE_HEIGHTS,
        };
        self.make_room(words + figure.map_or(0.0, |_| least + 8.0));
        let height = (BOTTOM - self.y - words - 8.0).clamp(least, most);
        for (index, (role, text, style)) in paragraphs.iter().enumerate() {
            if let Some((page, _)) = figure.filter(|figure| figure.1 == index) {
                let (moment, area) = (Moment::new(page, None, 1.0), rect(MARGIN, self.y, WIDTH, height));
                let mut scene = moment.picture(page, &View::page(WIDTH, height), area, 1.0);
                scene.roles = vec![(0, Role::Figure { description: page.description() })];
                self.sheet().push(scene);
                self.y += height + 8.0;
            }
            self.write(role.clone(), MARGIN, text, *style);
        }
        self.y += GAP;
    }

    /// A run as one entry: the first title, one picture, every caption and each different note.
    fn entry(&mut self, section: Option<&str>, run: &[TalkPage<'a>]) {
        let [heading, text, aside] = self.styles();
        let texts: Vec<PageText> = run.iter().map(|page| page.text()).collect();
        let distinct = |part: fn(&PageText) -> &RichText| {
            let mut all: Vec<&str> = Vec::new();
            for words in texts.iter().map(|text| part(text).as_markup()) {
                all.extend(Some(words).filter(|words| !all.contains(words)));
            }
            all.join(" ")
        };
        // A prompt's note says how to guess on the stage.
        let is_prompt = matches!(run[0].lesson_page(), Some(Page::Prompt(_)));
        let note = if is_prompt { String::new() } else { distinct(|text| &text.note) };
        let caption = distinct(|text| &text.caption);
        let first = run[0];
        let shown = match first.content {
            // A question's picture is the one just above it, or its answer's.
            _ if first.words.ask.is_some() => None,
            Content::Words | Content::Lesson(Page::Prompt(_), _) => None,
            Content::Lesson(Page::Step(step), _) if is_idle(step) => None,
            // The last pour shows most. In the other runs, such as the peels, the first step does.
            Content::Lesson(Page::Step(Step { picture: Picture::Pour(_), .. }), _) => run.last().copied(),
            _ => Some(first),
        };
        let own = |words: &str, is_own: bool, style| {
            if is_own { breakable(words, style, WIDTH) } else { words.into() }
        };
        let title = own(texts[0].title.as_markup(), first.words.title.is_some(), heading);
        let caption = own(&caption, first.words.caption.is_some() || first.words.ask.is_some(), text);
        let lines = Vec::from_iter(first.paragraphs().iter().map(|line| own(line.as_markup(), true, text)));

        let mut paragraphs =
            Vec::from_iter(section.map(|name| (Role::Heading(2), name, self.section_style())));
        let is_reason = matches!(first.lesson_page(), Some(Page::Reason(..)));
        paragraphs.push((
            Role::Heading(3),
            &title,
            if is_reason { heading.color(Theme::of(false).accent) } else { heading },
        ));
        // A page of words may be longer than a sheet, so only its first paragraph has to stay with the title.
        if let [start, rest @ ..] = &lines[..] {
            paragraphs.push((Role::Paragraph, start, text));
            self.block(&paragraphs, None);
            for line in rest.iter().chain([&caption]) {
                self.y -= GAP;
                self.block(&[(Role::Paragraph, line, text)], None);
            }
            return;
        }
        let figure = shown.map(|page| (page, paragraphs.len()));
        paragraphs.extend([(Role::Paragraph, &*caption, text), (Role::Paragraph, &*note, aside)]);
        self.block(&paragraphs, figure);
    }

    fn definition(&mut self, term: &str, meaning: &str) {
        let text = self.styles()[1].size(15.0);
        self.make_room(2.0 * text.size * LEADING);
        let y = self.y;
        self.write(Role::Term, MARGIN, term, text.bold());
        self.y = y;
        self.write(Role::Definition, MARGIN + 160.0, meaning, text);
    }

    fn finish(self, title: &str) -> Vec<TaggedPage> {
        let count = self.sheets.len();
        let page = |(mut scenes, number): (Vec<Scene>, usize)| {
            let mut footer = scene_for_words();
            paper::footer(&mut footer, title, number, count);
            scenes.push(footer);
            paper::page(&scenes)
        };
        self.sheets.into_iter().zip(1..).map(page).collect()
    }
}

fn scene_for_words<'a>() -> Scene<'a> {
    Scene::new(&NO_JOBS, Theme::of(false), false, None)
}
