//! The stage's frame: its scale, and where the title and the caption stand round the picture.

use serde::Deserialize;

use super::Scene;
use super::Spot;
use super::geometry::{Rect, point, rect};
use super::shape::Layer;
use super::text::{LEADING, SMALL, Style};
use crate::lesson::Page;
use crate::lesson::glossary::GLOSSARY;
use crate::story::Story;
use crate::story::number::is_inside_mark;

/// Where and how a frame is shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct View {
    /// In CSS pixels.
    pub width: f64,
    pub height: f64,
    /// Everything scales with the frame, and text is at least 18 px at 1280 × 720.
    pub slide: bool,
    pub dark: bool,
    /// Pixels kept free to the right of the title.
    pub reserve: f64,
    /// The job that is pointed at.
    #[serde(default)]
    pub highlight: Option<usize>,
    /// Where the reader has dragged the picture's handle to.
    #[serde(default)]
    pub point: Option<[f64; 2]>,
}

impl View {
    pub fn page(width: f64, height: f64) -> Self {
        Self { width, height, ..Self::default() }
    }

    pub fn slide(width: f64, height: f64) -> Self {
        Self { slide: true, ..Self::page(width, height) }
    }

    /// The arrangement, and the pixels to a stage unit. A page takes whichever gives it the larger text.
    fn fit(&self) -> (Arrangement, f64) {
        let fit = |width: f64, height: f64| (self.width / width).min(self.height / height).max(0.01);
        let narrow = (Arrangement::Narrow, fit(340.0, 520.0).max(fit(400.0, 470.0)).min(1.0));
        if self.slide {
            let upright = self.width < 560.0 && self.height > 0.9 * self.width;
            return if upright { narrow } else { (Arrangement::Wide, fit(750.0, 525.0)) };
        }
        let wide = (Arrangement::Wide, fit(640.0, 500.0).min(fit(1040.0, 630.0).max(1.0)));
        let low = (Arrangement::Low, fit(680.0, 280.0).min(1.0));
        let others = [(self.width < 560.0, narrow), (self.height < 400.0, low)];
        others
            .into_iter()
            .fold(wide, |best, (suits, other)| if suits && other.1 > best.1 { other } else { best })
    }

    /// The picture has no more than a phone's width.
    pub(super) fn is_narrow(&self) -> bool {
        match self.fit() {
            (Arrangement::Low, scale) => self.width / scale < 1120.0,
            (arrangement, _) => arrangement == Arrangement::Narrow,
        }
    }

    pub(super) fn scale(&self) -> f64 {
        self.fit().1
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Arrangement {
    /// Title, picture and caption one under another, on at least 640 × 500 units.
    Wide,
    /// The same on 340 × 520 or 400 × 470.
    Narrow,
    /// The words stand to the left of the picture, on 680 × 280.
    Low,
}

pub struct Layout {
    /// The column of the title and the caption.
    page: Rect,
    /// The picture's own column, if it has one.
    beside: Option<Rect>,
    title_room: f64,
    title: Style,
    caption: Style,
    note: Style,
    padding: f64,
}

impl Layout {
    pub fn new(scene: &Scene, view: &View) -> Self {
        let (arrangement, scale) = view.fit();
        let (stage, reserve) =
            (rect(0.0, 0.0, view.width / scale, view.height / scale), view.reserve / scale);
        let (page, beside) = match arrangement {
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
            page,
            beside,
            title_room: page.w - if beside.is_some() { 0.0 } else { reserve },
            title: size(if view.slide { 25.0 } else { 26.0 }, 18.0).bold().color(scene.theme.text),
            caption: size(if view.slide { 16.5 } else { 17.5 }, 14.5).color(scene.theme.text),
            note: size(if view.slide { 14.0 } else { 14.5 }, SMALL),
            padding: if slim { 11.0 } else { 20.0 },
        }
    }

    fn is_slim(&self) -> bool {
        self.title.size < 20.0
    }

    fn lines(&self, page: Page) -> [(Vec<String>, Style); 2] {
        let wrapped = |text, style: Style| (style.wrap(text, self.page.w - 2.0 * self.padding), style);
        let [_, caption, note] = page.words();
        [wrapped(caption, self.caption), wrapped(note, self.note)]
    }

    fn height(lines: &[(Vec<String>, Style); 2]) -> f64 {
        lines.iter().map(|(lines, style)| style.height(lines)).sum::<f64>() + 3.0
    }

    /// A step's box is as tall as its section's longest caption needs, so that the picture holds still
    /// from step to step.
    pub fn caption_height(&self, story: &Story, page: Page) -> f64 {
        if self.beside.is_some() {
            return self.page.h - 40.0;
        }
        let needs = |page| Self::height(&self.lines(page));
        let least = (2.0 * self.caption.size + self.note.size) * LEADING + 3.0;
        18.0 + match page {
            Page::Reason(..) => needs(page).max(least),
            Page::Asking(question) => needs(page).max(needs(Page::Settling(question, None))).max(least),
            Page::Settling(question, _) => needs(page).max(needs(Page::Asking(question))).max(least),
            Page::Step(step) => {
                let section = story.steps.iter().filter(|other| other.section == step.section);
                section.map(Page::Step).map(needs).fold(least, f64::max)
            }
        }
    }

    pub fn picture(&self, caption_height: f64) -> Rect {
        let head = if self.is_slim() { 46.0 } else { 52.0 };
        let height = (self.page.h - head - 12.0 - caption_height).max(120.0);
        self.beside.unwrap_or(rect(self.page.x, self.page.y + head, self.page.w, height))
    }

    pub fn draw_words(&self, scene: &mut Scene, page: Page, caption_height: f64) {
        let caption_box = rect(self.page.x, self.page.bottom() - caption_height, self.page.w, caption_height);
        let [title, ..] = page.words();
        let at = point(self.page.x, self.page.y + 18.0);
        let fitted = self.title.size * (self.title_room / self.title.width(title)).min(1.0);
        let style = self.title.size(fitted.max(if self.is_slim() { 16.0 } else { 18.0 }));
        let mut lines = style.wrap(title, self.title_room + 0.5);
        if lines.len() > 2 {
            lines = vec![lines[0].clone(), style.clip(&lines[1..].join(" "), self.title_room)];
        }
        for (index, line) in lines.iter().enumerate() {
            let lower = index as f64 - (lines.len() - 1) as f64 / 2.0;
            scene.text(at.moved(0.0, lower * style.size * 1.2), line, style);
        }

        scene.rect(caption_box, 10.0, Some(scene.theme.panel), None).layer(Layer::Under);
        let (paragraphs, mut unexplained) = (self.lines(page), Vec::from_iter(&GLOSSARY));
        let mut y = caption_box.centre().y - Self::height(&paragraphs) / 2.0;
        for (lines, style) in paragraphs {
            for line in lines {
                let (x, [over, under]) = (caption_box.x + self.padding, style.line_room(&line));
                unexplained.retain(|entry| {
                    let Some(word) = entry.find(&line).filter(|word| !is_inside_mark(&line, word.start))
                    else {
                        return true;
                    };
                    let place =
                        rect(x + style.width(&line[..word.start]), y, style.width(&line[word]), over + under);
                    scene.spots.push(Spot {
                        rect: place,
                        tone: None,
                        says: Some((entry.term.into(), entry.meaning.into())),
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
