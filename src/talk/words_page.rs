//! A page of words: a title, some paragraphs and an aside, or else a question for the hall.

use super::own_words::{OwnWords, as_text, breakable};
use super::page::ASK_TITLE;
use crate::draw::Scene;
use crate::draw::geometry::{Rect, point, rect};
use crate::draw::tagged::Role;
use crate::draw::text::{SMALL, Style};

/// The widest column of text, in stage units.
const COLUMN: f64 = 820.0;
/// The factors on the text's size that are tried in turn, until the words fit.
const SHRINKING: [f64; 6] = [1.0, 0.9, 0.8, 0.7, 0.6, 0.5];
/// The room for the three bars over the title.
const MARK_HEIGHT: f64 = 44.0;

struct Paragraph {
    lines: Vec<String>,
    style: Style,
    /// The room for a bullet, or 0.
    indent: f64,
    role: Role,
}

impl Paragraph {
    fn gap(&self) -> f64 {
        0.62 * self.style.size
    }
}

/// Wraps a short paragraph as narrowly as its number of lines allows, so that no word is left alone on the last.
fn balanced(text: &str, style: Style, room: f64) -> Vec<String> {
    let widest = style.wrap(text, room);
    let words = |lines: &[String]| lines.join(" ");
    let mut narrower =
        [0.6, 0.7, 0.8, 0.9].iter().filter(|_| widest.len() <= 3).map(|share| style.wrap(text, share * room));
    narrower.find(|lines| lines.len() == widest.len() && words(lines) == words(&widest)).unwrap_or(widest)
}

fn paragraphs(scene: &Scene, words: &OwnWords, width: f64, factor: f64) -> Vec<Paragraph> {
    let theme = scene.theme;
    let factor = factor * if scene.narrow { 0.74 } else { 1.0 };
    let sized = |size: f64| scene.small().size((size * factor).max(SMALL));
    let paragraph = |text: &str, style: Style, indent: f64| {
        let text = breakable(as_text(text).as_markup(), style, width - indent);
        Paragraph { lines: balanced(&text, style, width - indent), style, indent, role: Role::Paragraph }
    };
    let as_heading = |paragraph: Paragraph| Paragraph { role: Role::Heading(1), ..paragraph };
    let heading = |size: f64| sized(size).bold().color(theme.text);
    if let Some(question) = &words.ask {
        let label = paragraph(ASK_TITLE, sized(21.0).bold().color(theme.accent), 0.0);
        return vec![as_heading(label), paragraph(question, heading(34.0), 0.0)];
    }
    let body = sized(21.5).color(theme.text);
    let indent = if words.text.len() > 1 && !words.cover { 1.05 * body.size } else { 0.0 };
    let title_style = heading(if words.cover { 46.0 } else { 35.0 });
    let title = words.title.iter().map(|title| as_heading(paragraph(title, title_style, 0.0)));
    let text = words.text.iter().map(|line| paragraph(line, body, indent));
    title.chain(text).chain(words.caption.iter().map(|aside| paragraph(aside, sized(16.5), 0.0))).collect()
}

pub fn draw(scene: &mut Scene, words: &OwnWords, area: Rect) {
    let width = COLUMN.min(if scene.narrow { area.w - 16.0 } else { 0.9 * area.w });
    let height = |all: &[Paragraph]| {
        MARK_HEIGHT + all.iter().map(|it| it.style.height(&it.lines) + it.gap()).sum::<f64>()
    };
    let mut all = Vec::new();
    for factor in SHRINKING {
        all = paragraphs(scene, words, width, factor);
        if height(&all) <= area.h {
            break;
        }
    }
    let (left, top) = (area.centre().x - width / 2.0, area.y + 0.46 * (area.h - height(&all)).max(0.0));

    scene.tag(Role::Decoration);
    scene.group("mark");
    for (job, bar) in [26.0, 19.0, 12.0].into_iter().enumerate() {
        let place = rect(left + 1.0 + 11.0 * job as f64, top + 28.0 - bar, 8.0, bar);
        scene.rect(place, 2.0, Some(scene.theme.job(job)), None);
    }
    let mut y = top + MARK_HEIGHT;
    for paragraph @ Paragraph { lines, style, indent, role } in &all {
        scene.tag(role.clone());
        scene.group(("words", lines));
        for (index, line) in lines.iter().enumerate() {
            let [over, under] = style.line_room(line);
            if y + over + under > area.bottom() {
                scene.text(point(left + indent, y + 0.3 * over), "…", *style);
                return;
            }
            if index == 0 && *indent > 0.0 {
                scene.dot(point(left + 0.22 * style.size, y + over), 0.16 * style.size, scene.theme.accent);
            }
            scene.text(point(left + indent, y + over), line, *style);
            y += over + under;
        }
        y += paragraph.gap();
    }
}
