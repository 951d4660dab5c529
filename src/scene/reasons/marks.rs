//! What the reasons' figures share: marks in the tone of a term, and functions on a floor.

use crate::lesson::claim::Tone;
use crate::scene::display::Color;
use crate::scene::geometry::{Point, Rect, Segment, point, polyline, rect};
use crate::scene::parts::{LINE, at_most};
use crate::scene::plot::Plot;
use crate::scene::proof::board::{Board, Side, placed};
use crate::scene::shape::Item;
use crate::scene::text::Style;
use crate::scene::{Scene, Spot};
use crate::story::proof::Stack;

impl Scene<'_> {
    /// A tone's colour, pale while another is lit.
    pub(super) fn ink(&self, tone: Tone) -> Color {
        self.theme.tone(tone).faded(if self.lit.is_some_and(|lit| lit != tone) { 0.35 } else { 1.0 })
    }

    /// A line's width, and the strength of a tint, grow by this while their tone is lit.
    fn stress(&self, tone: Tone) -> f64 {
        if self.lit == Some(tone) { 1.8 } else { 1.0 }
    }

    /// Pointing here lights the tone.
    pub(super) fn spot(&mut self, place: Rect, tone: Tone) {
        let rect = Rect::around(place.centre(), place.w.max(12.0), place.h.max(12.0));
        self.spots.push(Spot { rect, tone: Some(tone), says: None });
    }

    /// The area that a term stands for.
    pub(super) fn tint(&mut self, place: Rect, tone: Tone) -> &mut Item {
        let corners = [(0.0, 0.0), (place.w, 0.0), (place.w, place.h), (0.0, place.h)];
        self.tint_shape(&corners.map(|(dx, dy)| point(place.x + dx, place.y + dy)), tone)
    }

    /// The same for a part of a job, which keeps its name but not its colour.
    pub(super) fn tint_job(&mut self, place: Rect, job: usize, tone: Tone) {
        self.tint(place, tone);
        if place.h >= 16.0 {
            let at = point(place.centre().x, place.y + (place.h / 2.0).min(16.0));
            self.text_within(at, &[&self.story.job_label(job)], place.w - 4.0, self.toned(tone));
        }
    }

    pub(super) fn tint_shape(&mut self, corners: &[Point], tone: Tone) -> &mut Item {
        let (ink, stress) = (self.ink(tone), self.stress(tone));
        self.spot(bounds(corners), tone);
        let outline = [polyline(corners.iter().copied()), vec![Segment::Close]].concat();
        self.path(outline, Some(ink.faded(0.24 * stress)), Some(ink.line(1.2 * stress)))
    }

    /// A line that a term stands for.
    pub(super) fn stroke(&mut self, through: &[Point], tone: Tone) -> &mut Item {
        through.windows(2).for_each(|two| self.spot(bounds(two), tone));
        let stroke = self.ink(tone).line(2.2 * self.stress(tone));
        self.path(polyline(through.iter().copied()), None, Some(stroke))
    }

    /// A length that a term stands for, upright or level, with a tick at each end.
    pub(super) fn measure(&mut self, from: Point, to: Point, tone: Tone) {
        let (dx, dy) = if (from.x - to.x).abs() > (from.y - to.y).abs() { (0.0, 3.5) } else { (3.5, 0.0) };
        self.stroke(
            &[from.moved(-dx, -dy), from.moved(dx, dy), from, to, to.moved(-dx, -dy), to.moved(dx, dy)],
            tone,
        );
    }

    /// A ring round what a term stands for.
    pub(super) fn frame(&mut self, place: Rect, tone: Tone) -> &mut Item {
        self.spot(place, tone);
        let stroke = self.ink(tone).line(1.8 * self.stress(tone));
        self.rect(place, 4.0, None, Some(stroke))
    }

    /// For words that name a term's area.
    pub(super) fn toned(&self, tone: Tone) -> Style {
        self.naming().color(self.ink(tone))
    }

    /// For symbols and short words in a figure.
    pub(super) fn naming(&self) -> Style {
        self.small().size(if self.narrow { 13.5 } else { 15.0 }).bold().centred().color(self.theme.text)
    }

    /// The first wording that fits, centred over a part of a figure.
    pub(super) fn title(&mut self, over: Rect, wordings: &[&str], style: Style) {
        self.text_within(point(over.centre().x, over.y - 15.0), wordings, over.w + 14.0, style.centred());
    }

    /// The same under it.
    pub(super) fn legend(&mut self, under: Rect, wordings: &[&str], style: Style) {
        self.text_within(
            point(under.centre().x, under.bottom() + 14.0),
            wordings,
            under.w + 12.0,
            style.centred(),
        );
    }

    /// A function on its floor, `dim` of the way to pale.
    pub(super) fn pile(&mut self, plot: Plot, side: Side, stacks: &[Stack], dim: f64) {
        for item in self.drawing(|scene| Board::at(plot).stacks(scene, side, stacks, |_, _| {})) {
            item.dim(if item.job.is_some() { dim } else { dim / 2.0 });
        }
        plot.floor(self);
    }
}

fn bounds(points: &[Point]) -> Rect {
    let span = |of: fn(&Point) -> f64| {
        points.iter().map(of).fold((f64::MAX, f64::MIN), |(a, b), it| (a.min(it), b.max(it)))
    };
    let ((left, right), (top, bottom)) = (span(|p| p.x), span(|p| p.y));
    rect(left, top, right - left, bottom - top)
}

/// The line along the top of each stack's `height`.
pub fn skyline(plot: Plot, stacks: &[Stack], height: impl Fn(&Stack) -> f64) -> Vec<Point> {
    placed(stacks)
        .flat_map(|(x, stack)| [x, x + stack.width.value].map(|x| plot.at(x, height(stack))))
        .collect()
}

pub fn tallest(stacks: &[Stack]) -> f64 {
    stacks.iter().map(Stack::load).fold(0.0, f64::max)
}

/// Side by side, each with room for a title above and a legend below.
pub fn panels<const N: usize>(scene: &Scene, area: Rect, parts: [f64; N]) -> [Rect; N] {
    let (gap, side) = if scene.narrow { (26.0, 14.0) } else { (56.0, 26.0) };
    at_most(area, 860.0).inset(28.0, side, LINE + 2.0, side).columns(parts, gap)
}

/// One over the other and equally long, with room for a title above and a legend below.
pub fn two_bars(area: Rect, length: f64) -> [Plot; 2] {
    let area = Rect::around(area.centre(), area.w.min(860.0) - 8.0, area.h.min(230.0));
    let rows = area.inset(LINE + 4.0, 0.0, LINE + 4.0, 0.0).rows([1.0; 2], 0.14 * area.h);
    rows.map(|row| Plot::new(row, 0.0..length, 0.0..1.0))
}
