//! A lesson as a handout on A4 paper: the citation, then figures with their words, then a glossary.

use std::ops::RangeInclusive;

use super::compose::Moment;
use crate::draw::display::DisplayList;
use crate::draw::geometry::rect;
use crate::draw::paper::{self, BOTTOM, MARGIN, WIDTH};
use crate::draw::shape::Item;
use crate::draw::text::{LEADING, Style};
use crate::draw::theme::Theme;
use crate::draw::{Scene, View};
use crate::lesson::{Lesson, Page, PageText};
use crate::story::proof::{self, Act};
use crate::story::{Job, Picture, Step};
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
    let offered: Vec<usize> = lesson
        .offered_reasons()
        .into_iter()
        .filter(|offer| offer.host.is_some_and(|host| pages.contains(&host)))
        .flat_map(|offer| offer.pages)
        .collect();
    let chosen = (0..lesson.page_count()).filter(|page| pages.contains(page) || offered.contains(page));
    handout(&[(lesson, chosen.collect())], title)
}

/// A handout on just these pages of one or more lessons, less their questions.
pub(crate) fn handout(parts: &[(&Lesson, Vec<usize>)], title: &str) -> Vec<DisplayList> {
    let mut handout = HandoutWriter::new(parts[0].0);
    let [heading, text, aside] = handout.styles();
    handout.block(
        &[
            (title, heading.size(32.0)),
            (
                "Lecture notes on the Configuration-LP, its rounding, and the ratio (1 + √2)/2",
                text.size(19.0),
            ),
            (CITATION, aside),
        ],
        None,
    );
    let (mut section, mut words) = (String::new(), String::new());
    for &(lesson, ref pages) in parts {
        // Another instance gets a heading, even one of the same name.
        if lesson.story().jobs != handout.lesson.story().jobs {
            section.clear();
        }
        handout.lesson = lesson;
        let infos = lesson.pages();
        for run in runs(lesson, pages) {
            let own = &infos[run[0]].section;
            handout.entry((section != *own).then_some(own), &run);
            section.clone_from(own);
            for PageText { title, caption, note } in run.iter().map(|&page| lesson.page(page).text()) {
                words.extend([title, caption, note].map(|text| text.plain() + " "));
            }
        }
    }

    handout.make_room(160.0);
    handout.block(&[("Glossary", handout.section_style())], None);
    for entry in GLOSSARY.iter().filter(|entry| entry.find(&words).is_some()) {
        handout.definition(entry.term, entry.meaning);
    }
    handout.finish(title)
}

/// These pages, less their questions. Numbered steps of one kind, such as the pours, are one run.
fn runs(lesson: &Lesson, pages: &[usize]) -> Vec<Vec<usize>> {
    let mut runs: Vec<Vec<usize>> = Vec::new();
    for &page in pages
        .iter()
        .filter(|&&page| matches!(lesson.page(page), Page::Step(_) | Page::Reason(..) | Page::Overview(_)))
    {
        // A reason may stand between the steps of a run.
        match runs
            .iter_mut()
            .find(|run| kind(lesson.page(page)).is_some_and(|it| Some(it) == kind(lesson.page(run[0]))))
        {
            Some(run) => run.push(page),
            None => runs.push(vec![page]),
        }
    }
    runs
}

/// What the steps of a run have in common: `buckets-pour` of `buckets-pour-3`.
fn kind(page: Page<'_>) -> Option<&str> {
    let (kind, number) = page.id().rsplit_once('-').filter(|_| matches!(page, Page::Step(_)))?;
    number.parse::<usize>().is_ok().then_some(kind)
}

/// A step of the proof that changes nothing shows the same picture again.
fn is_idle(step: &Step) -> bool {
    matches!(step.picture, Picture::Proof(proof::Picture { act: Act::Still, pose }) if pose > 0)
}

/// A page's words, and its figures, each with the jobs that it names.
type Sheet<'a> = (Scene<'a>, Vec<(&'a [Job], Vec<Item>)>);

struct HandoutWriter<'a> {
    /// The one that is being written up.
    lesson: &'a Lesson,
    sheets: Vec<Sheet<'a>>,
    y: f64,
}

impl<'a> HandoutWriter<'a> {
    fn new(lesson: &'a Lesson) -> Self {
        let mut handout = Self { lesson, sheets: Vec::new(), y: BOTTOM };
        handout.make_room(1.0);
        handout
    }

    fn sheet(&mut self) -> &mut Sheet<'a> {
        self.sheets.last_mut().expect("there is a first sheet")
    }

    /// Of headings, captions and notes.
    fn styles(&self) -> [Style; 3] {
        let scene = &self.sheets[0].0;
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
            self.sheets.push((Scene::new(self.lesson.story(), Theme::of(false), false, None), Vec::new()));
            self.y = MARGIN;
        }
    }

    fn write(&mut self, x: f64, text: &str, style: Style) {
        let y = self.y;
        self.y = paper::write(&mut self.sheet().0, x, y, text, style);
    }

    /// Paragraphs that stay on one page, with a lesson's page drawn after so many of them.
    fn block(&mut self, paragraphs: &[(&str, Style)], figure: Option<(usize, usize)>) {
        let tall = |(text, style): &(&str, Style)| style.height(&style.wrap(text, WIDTH)) + 4.0;
        let words: f64 = paragraphs.iter().map(tall).sum();
        let [least, most] = match figure.map(|(page, _)| self.lesson.page(page)) {
            Some(Page::Overview(_)) => OVERVIEW_HEIGHTS,
            _ => FIGURE_HEIGHTS,
        };
        self.make_room(words + figure.map_or(0.0, |_| least + 8.0));
        let height = (BOTTOM - self.y - words - 8.0).clamp(least, most);
        for (index, &(text, style)) in paragraphs.iter().enumerate() {
            if let Some((page, _)) = figure.filter(|figure| figure.1 == index) {
                let (moment, area) =
                    (Moment::of(self.lesson, page, None, 1.0), rect(MARGIN, self.y, WIDTH, height));
                let items = moment.picture(moment.page, &View::page(WIDTH, height), area, 1.0).items;
                self.sheet().1.push((&moment.story.jobs, items));
                self.y += height + 8.0;
            }
            self.write(MARGIN, text, style);
        }
        self.y += GAP;
    }

    /// A run as one entry: the first title, one picture, every caption and each different note.
    fn entry(&mut self, section: Option<&str>, run: &[usize]) {
        let [heading, text, aside] = self.styles();
        let texts: Vec<PageText> = run.iter().map(|&page| self.lesson.page(page).text()).collect();
        let distinct = |part: fn(&PageText) -> &RichText| {
            let mut all: Vec<&str> = Vec::new();
            for words in texts.iter().map(|text| part(text).as_markup()) {
                all.extend(Some(words).filter(|words| !all.contains(words)));
            }
            all.join(" ")
        };
        let (caption, note) = (distinct(|text| &text.caption), distinct(|text| &text.note));
        let shown = match self.lesson.page(run[0]) {
            Page::Step(step) if is_idle(step) => None,
            // The last pour shows most. In the other runs, such as the peels, the first step does.
            Page::Step(Step { picture: Picture::Pour(_), .. }) => run.last().copied(),
            _ => Some(run[0]),
        };
        let mut paragraphs: Vec<(&str, Style)> =
            Vec::from_iter(section.map(|name| (name, self.section_style())));
        let is_reason = matches!(self.lesson.page(run[0]), Page::Reason(..));
        paragraphs.push((
            texts[0].title.as_markup(),
            if is_reason { heading.color(Theme::of(false).accent) } else { heading },
        ));
        let figure = shown.map(|page| (page, paragraphs.len()));
        paragraphs.extend([(&*caption, text), (&*note, aside)]);
        self.block(&paragraphs, figure);
    }

    fn definition(&mut self, term: &str, meaning: &str) {
        let text = self.styles()[1].size(15.0);
        self.make_room(2.0 * text.size * LEADING);
        let y = self.y;
        self.write(MARGIN, term, text.bold());
        self.y = y;
        self.write(MARGIN + 160.0, meaning, text);
    }

    fn finish(self, title: &str) -> Vec<DisplayList> {
        let count = self.sheets.len();
        let page = |((mut words, figures), number): (Sheet, usize)| {
            paper::footer(&mut words, title, number, count);
            paper::page(
                figures.iter().map(|(jobs, items)| (*jobs, &items[..])).chain([(&[][..], &words.items[..])]),
            )
        };
        self.sheets.into_iter().zip(1..).map(page).collect()
    }
}
