//! Three cards: proved here, cited, and open.

use serde::{Deserialize, Serialize};

use crate::draw::Scene;
use crate::draw::geometry::{Rect, point, rect};
use crate::draw::layout::at_most;
use crate::draw::shape::Layer;
use crate::draw::text::{SMALL, Style};
use crate::draw::theme::Tone;
use crate::draw::tween::{ease, phase, staggered};
use crate::lesson::reasons::ReasonFigure;
use crate::story::Story;
use crate::text::RichText;

const CARDS: [(&str, Tone); 3] =
    [("Proved here", Tone::Green), ("Cited", Tone::Blue), ("Open", Tone::Orange)];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Figure(pub [RichText; 3]);

impl ReasonFigure for Figure {
    fn draw(&self, scene: &mut Scene, area: Rect, t: f64) {
        let area = at_most(area, 820.0).inset(4.0, 0.0, 4.0, 0.0);
        // On a phone a card's name stands over its words, and otherwise beside them.
        let (indent, head) = if scene.narrow { (12.0, 18.0) } else { (150.0, 0.0) };
        let set = |size: f64| {
            let style = scene.small().size(size).color(scene.theme.text);
            let lines = self.0.each_ref().map(|text| style.wrap(text.as_markup(), area.w - indent - 8.0));
            (style, lines.each_ref().map(|lines| head + style.height(lines)), lines)
        };
        let mut sizes = [19.0, 17.0, 15.0].into_iter().map(set);
        let (style, heights, lines) =
            sizes.find(|set| set.1.iter().sum::<f64>() + 70.0 < area.h).unwrap_or_else(|| set(SMALL));
        let words: f64 = heights.iter().sum();
        let padding = ((area.h - words) / 7.4).min(22.0);
        let mut y = area.centre().y - (words + 7.4 * padding) / 2.0;
        for (index, (name, tone)) in CARDS.into_iter().enumerate() {
            scene.group(("card", index));
            let (from, to) = staggered(index, 3);
            let arrived = ease(phase(t, from, to));
            let card = rect(area.x, y, area.w, heights[index] + 2.0 * padding);
            scene.faded(arrived, |scene| {
                let color = scene.theme.tone(tone);
                scene.rect(card, 6.0, Some(color.faded(0.07)), None).layer(Layer::Under);
                scene.rect(Rect { w: 4.0, ..card }, 2.0, Some(color), None);
                let at = if scene.narrow {
                    point(card.x + indent, card.y + padding + 9.0)
                } else {
                    point(card.x + 20.0, card.centre().y)
                };
                scene.text(at, name, Style { color, ..style.bold() });
                let mut y = card.y + padding + head;
                for line in &lines[index] {
                    let [over, under] = style.line_room(line);
                    scene.text(point(card.x + indent + 8.0 * (1.0 - arrived), y + over), line, style);
                    y += over + under;
                }
            });
            y = card.bottom() + 0.7 * padding;
        }
    }

    fn table_rows(&self, _: &Story) -> Vec<[String; 2]> {
        CARDS.iter().zip(&self.0).map(|(card, text)| [card.0.into(), text.plain()]).collect()
    }

    fn words(&self) -> Option<RichText> {
        Some(
            Vec::from_iter(CARDS.iter().zip(&self.0).map(|(card, text)| format!("{}: {text}", card.0)))
                .join(" ")
                .into(),
        )
    }
}
