//! Where the title and the caption stand round the picture.

use super::overview_sizes::fixed_fit;
use super::proof_strip;
use crate::draw::geometry::{Rect, point, rect};
use crate::draw::shape::Layer;
use crate::draw::tagged::Role;
use crate::draw::text::{LEADING, SMALL, Style};
use crate::draw::view::Arrangement;
use crate::draw::{Hotspot, Scene, Term, View};
use crate::facade::markup::is_plain_at;
use crate::lesson::{Page, PageText, proof_stage};
use crate::talk::{Content, TalkPage, breakable};
use crate::text::RichText;
use crate::text::glossary::GLOSSARY;

/// The room for the title over a caption that has no box.
const TITLE_HEIGHT: f64 = 37.0;
/// The most lines that an author's caption may take from the picture, on a wide stage and on a narrow one.
const MOST_OWN_LINES: [usize; 2] = [5, 9];

pub struct PageLayout {
    /// Pixels to a stage unit.
    pub scale: f64,
    caption_place: CaptionPlace,
    /// The column of the title and the caption.
    page: Rect,
    /// The picture's own column, if it has one.
    beside: Option<Rect>,
    title_room: f64,
    /// The height of the proof's strip under the title; 0 on other pages.
    strip: f64,
    title: Style,
    caption: Style,
    note: Style,
    padding: f64,
}

#[derive(Clone, Copy, PartialEq)]
enum CaptionPlace {
    /// In a box at the bottom of the page. Only there does the note go with it.
    Boxed,
    /// With no box, straight under the title.
    UnderTitle,
    /// With no box, at the bottom of the page.
    Bare,
    /// A page of words has no caption box. It lays out all its text in the picture's area.
    Absent,
}

/// The stage of the proof that the page's strip marks.
pub(super) fn stage_of(page: TalkPage) -> Option<usize> {
    proof_stage(page.lesson_page()?.id())
}

/// The arrangement, the pixels to a stage unit, and the part of the stage that the page takes, in stage units.
pub fn fit(view: &View, page: TalkPage) -> (Arrangement, f64, Rect) {
    let (arrangement, scale) = view.fit();
    let whole = (arrangement, scale, rect(0.0, 0.0, view.width / scale, view.height / scale));
    fixed_fit(view).filter(|_| page.is_overview()).unwrap_or(whole)
}

impl PageLayout {
    pub fn new(scene: &Scene, view: &View, page: TalkPage) -> Self {
        let (arrangement, scale, stage) = fit(view, page);
        // The overview has no controls beside its title, and its picture needs all the height that there is.
        let (caption_place, reserve) = match (page.content, arrangement) {
            (Content::Words, _) => (CaptionPlace::Absent, 0.0),
            (_, Arrangement::Wide) if page.is_overview() => (CaptionPlace::UnderTitle, 0.0),
            (_, Arrangement::Narrow) if page.is_overview() => (CaptionPlace::Bare, 0.0),
            _ => (CaptionPlace::Boxed, view.reserve / scale),
        };
        let strip = if stage_of(page).is_some() { proof_strip::HEIGHT } else { 0.0 };
        let is_boxed = caption_place == CaptionPlace::Boxed;
        let is_asking = page.words.ask.is_some();
        let (page, beside) = match arrangement {
            // A slide has its buttons under the words.
            _ if caption_place == CaptionPlace::Absent => {
                (stage.inset(16.0, 16.0, if view.slide { 56.0 } else { 16.0 }, 16.0), None)
            }
            Arrangement::Narrow if !is_boxed => (stage.inset(6.0, 12.0, 0.0, 12.0), None),
            Arrangement::Wide if !is_boxed => {
                (stage.inset(10.0, 30.0, if view.slide { 10.0 } else { 0.0 }, 34.0), None)
            }
            Arrangement::Narrow => (stage.inset(10.0, 12.0, 6.0, 12.0), None),
            Arrangement::Wide if view.slide => (stage.inset(18.0, 34.0, 18.0, 34.0), None),
            Arrangement::Wide => (stage.inset(21.0, 34.0, 8.0, 34.0), None),
            Arrangement::Low => {
                let words = rect(10.0, 4.0, (0.38 * stage.w).clamp(300.0, 400.0), stage.h - 8.0);
                let top = if reserve > 0.0 { 60.0 } else { 10.0 };
                (words, Some(stage.inset(top, 12.0, 4.0, words.right() + 14.0)))
            }
        };
        let slim = arrangement != Arrangement::Wide;
        let size = |wide: f64, least: f64| scene.small().size(if slim { least } else { wide });
        Self {
            scale,
            caption_place,
            page,
            beside,
            strip,
            title_room: page.w - if beside.is_some() { 0.0 } else { reserve },
            title: size(if view.slide { 25.0 } else { 26.0 }, 18.0).bold().color(scene.theme.text),
            caption: match is_boxed {
                _ if is_asking => size(22.0, 16.0).bold(),
                true => size(if view.slide { 16.5 } else { 17.5 }, 14.5),
                false => size(if page.w < 800.0 { 14.5 } else { 16.0 }, SMALL),
            }
            .color(if is_asking { scene.theme.accent } else { scene.theme.text }),
            note: size(if view.slide { 14.0 } else { 14.5 }, SMALL),
            padding: if !is_boxed {
                0.0
            } else if slim {
                11.0
            } else {
                20.0
            },
        }
    }

    fn is_slim(&self) -> bool {
        self.title.size < 20.0
    }

    fn lines(&self, page: TalkPage) -> [(Vec<String>, Style); 2] {
        let room = self.page.w - 2.0 * self.padding;
        let wrapped = |text: RichText, style: Style| (style.wrap(text.as_markup(), room), style);
        let PageText { caption, note, .. } = page.text();
        let note =
            wrapped(if self.caption_place == CaptionPlace::Boxed { note } else { "".into() }, self.note);
        if !page.words.replaces_caption() {
            return [wrapped(caption, self.caption), note];
        }
        // An author's caption can have any length. A long one is set smaller, and then cut short.
        let most = MOST_OWN_LINES[usize::from(self.is_slim())];
        let own = |style: Style| wrapped(breakable(caption.as_markup(), style, room).into(), style);
        let (mut lines, style) = Some(own(self.caption))
            .filter(|(lines, _)| lines.len() < most)
            .unwrap_or_else(|| own(self.caption.size(SMALL)));
        if lines.len() > most {
            let rest = lines.split_off(most - 1).join(" ");
            lines.push(style.clip(&rest, room));
        }
        [(lines, style), note]
    }

    fn height(lines: &[(Vec<String>, Style); 2]) -> f64 {
        lines.iter().map(|(lines, style)| style.height(lines)).sum::<f64>() + 3.0
    }

    /// A step's box is as tall as its section's longest caption needs, so that the picture holds still
    /// from step to step.
    pub fn caption_height(&self, page: TalkPage) -> f64 {
        if self.beside.is_some() {
            return self.page.h - 40.0 - self.strip;
        }
        let own = || Self::height(&self.lines(page));
        if self.caption_place != CaptionPlace::Boxed {
            return own();
        }
        let least = (2.0 * self.caption.size + self.note.size) * LEADING + 3.0;
        let story = page.story();
        let needs =
            |other| Self::height(&self.lines(TalkPage { content: Content::Lesson(other, story), ..page }));
        18.0 + match page.lesson_page().filter(|_| !page.words.replaces_caption()) {
            Some(Page::Prompt(question)) => own().max(needs(Page::Answer(question, None))).max(least),
            Some(Page::Answer(question, _)) => own().max(needs(Page::Prompt(question))).max(least),
            Some(Page::Step(step)) => {
                let section = story.steps.iter().filter(|other| other.section == step.section);
                section.map(Page::Step).map(needs).fold(least, f64::max)
            }
            _ => own().max(least),
        }
    }

    pub fn picture(&self, caption_height: f64) -> Rect {
        match self.caption_place {
            CaptionPlace::UnderTitle => {
                return self.page.inset(TITLE_HEIGHT + caption_height + 9.0, 0.0, 0.0, 0.0);
            }
            CaptionPlace::Bare => return self.page.inset(TITLE_HEIGHT + 4.0, 0.0, caption_height + 2.0, 0.0),
            CaptionPlace::Absent => return self.page,
            CaptionPlace::Boxed => {}
        }
        let head = self.strip + if self.is_slim() { 46.0 } else { 52.0 };
        let height = (self.page.h - head - 12.0 - caption_height).max(120.0);
        self.beside.unwrap_or(rect(self.page.x, self.page.y + head, self.page.w, height))
    }

    pub fn draw_title(&self, scene: &mut Scene, page: TalkPage) {
        if self.caption_place == CaptionPlace::Absent {
            return;
        }
        scene.tag(Role::Heading(1));
        let title = page.text().title;
        let title = title.as_markup();
        let at = point(self.page.x, self.page.y + 18.0);
        let fitted = self.title.size * (self.title_room / self.title.width(title)).min(1.0);
        let style = self.title.size(fitted.max(if self.is_slim() { 16.0 } else { 18.0 }));
        let broken = page.words.title.as_ref().map(|_| breakable(title, style, self.title_room + 0.5));
        let mut lines = style.wrap(broken.as_deref().unwrap_or(title), self.title_room + 0.5);
        if lines.len() > 2 {
            lines = vec![lines[0].clone(), style.clip(&lines[1..].join(" "), self.title_room)];
        }
        for (index, line) in lines.iter().enumerate() {
            let lower = index as f64 - (lines.len() - 1) as f64 / 2.0;
            scene.text(at.moved(0.0, lower * style.size * 1.2), line, style);
        }
        if let Some(stage) = stage_of(page) {
            let top = self.page.y + if self.is_slim() { 37.0 } else { 41.0 };
            scene.tag(Role::Decoration);
            proof_strip::draw(scene, Rect { y: top, h: self.strip, ..self.page }, stage);
        }
    }

    pub fn draw_caption(&self, scene: &mut Scene, page: TalkPage, caption_height: f64) {
        let caption_top = match self.caption_place {
            CaptionPlace::Absent => return,
            CaptionPlace::UnderTitle => self.page.y + TITLE_HEIGHT,
            _ => self.page.bottom() - caption_height,
        };
        let caption_box = rect(self.page.x, caption_top, self.page.w, caption_height);
        scene.group("caption");
        if self.caption_place == CaptionPlace::Boxed {
            scene.rect(caption_box, 10.0, Some(scene.theme.panel), None).layer(Layer::Under);
        }
        let (paragraphs, mut unexplained) = (self.lines(page), Vec::from_iter(&GLOSSARY));
        let mut y = caption_box.centre().y - Self::height(&paragraphs) / 2.0;
        for (lines, style) in paragraphs {
            scene.tag(Role::Paragraph);
            for line in lines {
                let (x, [over, under]) = (caption_box.x + self.padding, style.line_room(&line));
                unexplained.retain(|entry| {
                    let Some(word) = entry.find(&line).filter(|word| is_plain_at(&line, word.start)) else {
                        return true;
                    };
                    let place =
                        rect(x + style.width(&line[..word.start]), y, style.width(&line[word]), over + under);
                    scene.hotspots.push(Hotspot {
                        rect: place,
                        tone: None,
                        term: Some(Term { name: entry.term.into(), meaning: entry.meaning.into() }),
                    });
                    false
                });
                scene.text(point(x, y + over), line, style);
                y += over + under;
            }
            y += 3.0;
        }
    }
}
