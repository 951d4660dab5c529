//! Annotations: areas, lines and labels in the tone of the term that they stand for.

use super::display::Color;
use super::geometry::{Point, Rect, Segment, point, polyline, rect};
use super::shape::Item;
use super::text::Style;
use super::theme::Tone;
use super::{Hotspot, Scene};

impl Scene<'_> {
    /// A tone's colour, pale while the reader points at a term of another tone.
    pub(crate) fn tone_color(&self, tone: Tone) -> Color {
        self.theme.tone(tone).faded(if self.highlighted_tone.is_some_and(|lit| lit != tone) {
            0.35
        } else {
            1.0
        })
    }

    /// A line's width, and the opacity of a shaded area, are multiplied by this while their tone is lit.
    fn emphasis(&self, tone: Tone) -> f64 {
        if self.highlighted_tone == Some(tone) { 1.8 } else { 1.0 }
    }

    /// Pointing here highlights everything of this tone.
    pub(crate) fn hotspot(&mut self, place: Rect, tone: Tone) {
        let rect = Rect::around(place.centre(), place.w.max(12.0), place.h.max(12.0));
        self.hotspots.push(Hotspot { rect, tone: Some(tone), term: None });
    }

    /// Shades the area that a term stands for.
    pub(crate) fn shade(&mut self, place: Rect, tone: Tone) -> &mut Item {
        let corners = [(0.0, 0.0), (place.w, 0.0), (place.w, place.h), (0.0, place.h)];
        self.shade_polygon(&corners.map(|(dx, dy)| point(place.x + dx, place.y + dy)), tone)
    }

    /// Shades a part of a job, which keeps its name but not its colour.
    pub(crate) fn shade_job(&mut self, place: Rect, job: usize, tone: Tone) {
        self.shade(place, tone);
        if place.h >= 16.0 {
            let at = point(place.centre().x, place.y + (place.h / 2.0).min(16.0));
            self.text_within(at, &[&self.story.job_label(job)], place.w - 4.0, self.tone_style(tone));
        }
    }

    pub(crate) fn shade_polygon(&mut self, corners: &[Point], tone: Tone) -> &mut Item {
        let (ink, emphasis) = (self.tone_color(tone), self.emphasis(tone));
        self.hotspot(bounds(corners), tone);
        let outline = [polyline(corners.iter().copied()), vec![Segment::Close]].concat();
        self.path(outline, Some(ink.faded(0.24 * emphasis)), Some(ink.line(1.2 * emphasis)))
    }

    /// A line that a term stands for.
    pub(crate) fn tone_line(&mut self, through: &[Point], tone: Tone) -> &mut Item {
        through.windows(2).for_each(|two| self.hotspot(bounds(two), tone));
        let stroke = self.tone_color(tone).line(2.2 * self.emphasis(tone));
        self.path(polyline(through.iter().copied()), None, Some(stroke))
    }

    /// A length that a term stands for, upright or level, with a tick at each end.
    pub(crate) fn dimension_line(&mut self, from: Point, to: Point, tone: Tone) {
        let (dx, dy) = if (from.x - to.x).abs() > (from.y - to.y).abs() { (0.0, 3.5) } else { (3.5, 0.0) };
        self.tone_line(
            &[from.moved(-dx, -dy), from.moved(dx, dy), from, to, to.moved(-dx, -dy), to.moved(dx, dy)],
            tone,
        );
    }

    /// An outline round what a term stands for.
    pub(crate) fn tone_outline(&mut self, place: Rect, tone: Tone) -> &mut Item {
        self.hotspot(place, tone);
        let stroke = self.tone_color(tone).line(1.8 * self.emphasis(tone));
        self.rect(place, 4.0, None, Some(stroke))
    }

    /// For words that name a term's area.
    pub(crate) fn tone_style(&self, tone: Tone) -> Style {
        self.label_style().color(self.tone_color(tone))
    }

    /// For symbols and short words in a figure.
    pub(crate) fn label_style(&self) -> Style {
        self.small().size(if self.narrow { 13.5 } else { 15.0 }).bold().centred().color(self.theme.text)
    }

    /// The first wording that fits, centred over a part of a figure.
    pub(crate) fn label_above(&mut self, over: Rect, wordings: &[&str], style: Style) {
        self.text_within(point(over.centre().x, over.y - 15.0), wordings, over.w + 14.0, style.centred());
    }

    /// The first wording that fits, centred under a part of a figure.
    pub(crate) fn label_below(&mut self, under: Rect, wordings: &[&str], style: Style) {
        self.text_within(
            point(under.centre().x, under.bottom() + 14.0),
            wordings,
            under.w + 12.0,
            style.centred(),
        );
    }
}

fn bounds(points: &[Point]) -> Rect {
    let span = |of: fn(&Point) -> f64| {
        points.iter().map(of).fold((f64::MAX, f64::MIN), |(a, b), it| (a.min(it), b.max(it)))
    };
    let ((left, right), (top, bottom)) = (span(|p| p.x), span(|p| p.y));
    rect(left, top, right - left, bottom - top)
}
