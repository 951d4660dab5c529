//! Costs as bars on one scale, each made of parts. The first bar is the measure of the others.

use serde::{Deserialize, Serialize};

use crate::Exact;
use crate::draw::Scene;
use crate::draw::geometry::{Rect, point, rect};
use crate::draw::plot::Plot;
use crate::draw::shape::Layer;
use crate::draw::theme::Tone;
use crate::draw::tween::{ease, phase, staggered};
use crate::text::RichText;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Bar {
    /// Wordings, the longest first.
    titles: Vec<RichText>,
    parts: Vec<(RichText, f64, Tone)>,
}

impl Bar {
    pub fn new(titles: &[&str]) -> Self {
        Self { titles: titles.iter().map(|&title| title.into()).collect(), parts: Vec::new() }
    }

    pub fn part(mut self, tone: Tone, name: impl ToString, length: &Exact) -> Self {
        self.parts.push((name.to_string().into(), length.to_f64(), tone));
        self
    }

    fn length(&self) -> f64 {
        self.parts.iter().map(|part| part.1).sum()
    }
}

/// The room for a bar's title.
const TITLE: f64 = 22.0;

/// The bars after the first grow one after another.
pub fn draw(scene: &mut Scene, area: Rect, bars: &[Bar], t: f64) {
    let pitch = (area.h / bars.len() as f64).min(96.0);
    let area = Rect::around(area.centre(), area.w - 4.0, pitch * bars.len() as f64);
    let scale = Plot::new(area, 0.0..bars.iter().map(Bar::length).fold(0.0, f64::max), 0.0..1.0);
    let thickness = (0.8 * (pitch - TITLE)).max((pitch - TITLE - 2.0).min(24.0));
    let mut marks = Vec::new();
    for (index, bar) in bars.iter().enumerate() {
        scene.group(("bar", index));
        let (from, to) = if index == 0 { (0.0, 0.0) } else { staggered(index - 1, bars.len() - 1) };
        let (grown, y) = (ease(phase(t, from, to)), area.y + pitch * index as f64 + TITLE);
        let titles = Vec::from_iter(bar.titles.iter().map(RichText::as_markup));
        let style = scene.small().size(scene.label_style().size).color(scene.theme.text);
        scene.text_within(point(area.x, y - TITLE / 2.0 - 1.0), &titles, area.w, style);
        for &x in &marks {
            scene
                .line(point(x, y - 3.0), point(x, y + thickness + 3.0), scene.theme.muted.dashed(1.2))
                .layer(Layer::Under);
        }
        let mut start = 0.0;
        for (name, length, tone) in &bar.parts {
            let across = scale.rect(grown * start, 0.0, grown * length, 0.0);
            let place = rect(across.x, y, across.w, thickness);
            scene.shade(place, *tone);
            let style = scene.tone_style(*tone);
            if style.reach(name.as_markup()).iter().sum::<f64>() < thickness + 4.0 {
                scene.text_within(place.centre(), &[name.as_markup()], place.w - 4.0, style);
            }
            start += length;
            marks.extend((index == 0).then_some(place.right()));
        }
    }
}
