//! Lines of text: their sizes, measuring and wrapping.

use super::display::Color;
use super::font::{CAP_HEIGHT, Weight};
use super::geometry::{Point, Rect, rect};
use crate::facade::markup::{plain, spans, words};
use crate::maths::Formula;
use crate::text::{Span, names};

/// The least size on the stage: 18 px on a 1280 × 720 slide.
pub const SMALL: f64 = 13.5;
/// Headings and the numbers that matter.
pub const LABEL: f64 = 16.0;

/// From one line of plain words to the next, in ems.
pub(crate) const LEADING: f64 = 1.33;

/// The em of a formula in that of the text around it, which makes their small letters equally high.
pub(crate) const MATHS_EM: f64 = 1.18;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Style {
    pub size: f64,
    pub weight: Weight,
    pub color: Color,
    /// The part of the line's width that lies left of its anchor.
    pub align: f64,
}

impl Style {
    pub fn size(self, size: f64) -> Self {
        Self { size, ..self }
    }

    pub fn bold(self) -> Self {
        Self { weight: Weight::Bold, ..self }
    }

    pub fn color(self, color: Color) -> Self {
        Self { color, ..self }
    }

    pub fn centred(self) -> Self {
        Self { align: 0.5, ..self }
    }

    pub fn right(self) -> Self {
        Self { align: 1.0, ..self }
    }

    pub fn width(self, text: &str) -> f64 {
        spans(text).map(|span| self.width_of(span)).sum()
    }

    pub(crate) fn width_of(self, span: Span) -> f64 {
        match span {
            Span::Formula(formula) => self.extent(formula)[0],
            _ => self.weight.width(span.plain(), self.size),
        }
    }

    /// A formula's width, and how far it reaches over and under the baseline.
    pub(crate) fn extent(self, formula: Formula) -> [f64; 3] {
        formula.extent().map(|ems| ems * MATHS_EM * self.size)
    }

    /// How far a text reaches over and under its baseline.
    pub(crate) fn reach(self, text: &str) -> [f64; 2] {
        spans(text).fold([0.85 * self.size, 0.25 * self.size], |[over, under], span| match span {
            Span::Formula(formula) => [over.max(self.extent(formula)[1]), under.max(self.extent(formula)[2])],
            _ => [over, under],
        })
    }

    /// The room that a paragraph's line takes over and under its anchor. A tall formula widens it.
    pub(crate) fn line_room(self, line: &str) -> [f64; 2] {
        let ([over, under], baseline) = (self.reach(line), CAP_HEIGHT * self.size / 2.0);
        [over - baseline, under + baseline]
            .map(|side| (side + 0.05 * self.size).max(LEADING * self.size / 2.0))
    }

    pub(crate) fn height(self, lines: &[String]) -> f64 {
        lines.iter().flat_map(|line| self.line_room(line)).sum()
    }

    /// The start of `text` that is at most this many ems wide.
    fn fitting(self, text: &str, mut ems: f64) -> impl Iterator<Item = char> {
        text.chars().take_while(move |&character| {
            ems -= self.weight.advance(character);
            ems >= 0.0
        })
    }

    /// The text, cut short with an ellipsis if it is wider than `room`.
    pub fn clip(self, text: &str, room: f64) -> String {
        if self.width(text) <= room {
            return text.into();
        }
        let kept: String = self.fitting(&plain(text), room / self.size - self.weight.advance('…')).collect();
        if kept.is_empty() { kept } else { kept + "…" }
    }

    /// A name cut to `room`, in a way that tells it from the `others`. Empty if not even a letter fits.
    pub(crate) fn name<'a>(
        self,
        name: &str,
        room: f64,
        others: impl Iterator<Item = &'a str> + Clone,
    ) -> String {
        let most = self.fitting(name, room / self.size).count();
        let mut labels = (1..=most).rev().map(|most| names::label(name, most, others.clone()));
        labels.find(|label| self.width(label) <= room && label != "…").unwrap_or_default()
    }

    pub fn wrap(self, text: &str, room: f64) -> Vec<String> {
        let space = self.width(" ");
        let mut lines: Vec<String> = Vec::new();
        let mut used = 0.0;
        let mut add = |word: &str, width: f64| match lines.last_mut() {
            Some(line) if used + space + width <= room => {
                line.extend([" ", word]);
                used += space + width;
            }
            _ => {
                lines.push(self.clip(word, room));
                used = width;
            }
        };
        for word in words(text).into_iter().filter(|word| !word.is_empty()) {
            match self.width(word) {
                width if width <= room => add(word, width),
                // A formula that is too long for a line is broken after all.
                _ => plain(word).split(' ').for_each(|part| add(part, self.width(part))),
            }
        }
        lines
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Text {
    /// Level with the middle of a capital.
    pub at: Point,
    /// May hold rounded numbers and formulas, as a caption does.
    pub text: String,
    pub style: Style,
}

impl Text {
    pub fn bounds(&self) -> Rect {
        let (width, size) = (self.style.width(&self.text), self.style.size);
        rect(self.at.x - self.style.align * width, self.at.y - size / 2.0, width, size)
    }
}
