//! Ratios as bars, each as wide as its denominator, and the level that they average to.

use serde::{Deserialize, Serialize};

use crate::draw::Scene;
use crate::draw::geometry::{Rect, lerp, point};
use crate::draw::layout::{LINE, at_most};
use crate::draw::plot::Plot;
use crate::draw::text::Style;
use crate::draw::theme::Tone;
use crate::draw::tween::{ease, phase};
use crate::maths::symbols::RHO;
use crate::rounding::GUARANTEE;
use crate::text::{Number, RichText};

/// A ratio of two sums is an average of the ratios of their parts, weighted by the denominators.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct RatioAverage {
    pub parts: Vec<WeightedRatio>,
    /// The average, with its name.
    pub level: (String, Number, Tone),
    /// What a part's width stands for.
    pub width_means: RichText,
    /// The guarantee is drawn too.
    pub shows_guarantee: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct WeightedRatio {
    pub name: RichText,
    /// The denominator.
    pub weight: f64,
    pub ratio: Number,
    pub tone: Option<Tone>,
}

impl RatioAverage {
    pub fn table_rows(&self) -> Vec<[String; 2]> {
        self.parts
            .iter()
            .map(|part| [format!("Ratio: {}", part.name.plain()), part.ratio.exact.clone()])
            .collect()
    }

    pub fn draw(&self, scene: &mut Scene, area: Rect, t: f64) {
        let (name, level, tone) = &self.level;
        let ratios = || self.parts.iter().map(|part| part.ratio.value);
        let (least, most) = (
            ratios().fold(f64::MAX, f64::min),
            ratios().fold(if self.shows_guarantee { GUARANTEE } else { 0.0 }, f64::max),
        );
        let span = (most - least).max(1e-3);
        let side = scene.tone_style(*tone).width(name).max(scene.label_style().width(&level.shown)) + 12.0;
        let inner = at_most(area, 800.0).inset(LINE + 4.0, side, 2.0 * LINE - 4.0, 50.0);
        let total: f64 = self.parts.iter().map(|part| part.weight).sum();
        let plot = Plot::new(inner, 0.0..total, least - 0.35 * span..least + span);
        scene.group("blend");
        plot.y_axis(scene, inner.w);
        plot.floor(scene);
        let across = ["height: ratio, not from 0; ", "height: ratio; ", ""]
            .map(|height| format!("{height}width: {}", self.width_means));
        scene.text_within(
            point(area.centre().x, inner.bottom() + 32.0),
            &across.each_ref().map(String::as_str),
            area.w,
            scene.small().centred(),
        );

        let (mut x, mut named, mut valued) = (0.0, f64::MIN, f64::MIN);
        for (index, part) in self.parts.iter().enumerate() {
            scene.group(("blend", index));
            // Each bar starts at the average, and moves to its own ratio.
            let ratio = lerp(level.value, part.ratio.value, ease(t));
            let bar = plot.rect(x, plot.y.0, part.weight, ratio - plot.y.0);
            let bar = Rect { w: bar.w.max(1.5), ..bar };
            match part.tone {
                Some(tone) => scene.shade(bar, tone),
                None => scene.rect(
                    bar,
                    0.0,
                    Some(scene.theme.faint.faded(0.25)),
                    Some(scene.theme.muted.line(1.2)),
                ),
            }
            .tip(format!("{}: a ratio of {}", part.name, part.ratio));
            let style = part.tone.map_or(scene.label_style(), |tone| scene.tone_style(tone));
            // A label is left out where it would overlap the one before it.
            let label = |scene: &mut Scene, edge: &mut f64, text: &str, y: f64, opacity: f64| {
                let half = style.width(text) / 2.0;
                let middle = bar.centre().x.min(area.right() - half);
                if middle - half > *edge + 6.0 && (self.parts.len() <= 2 || 2.0 * half < bar.w + 4.0) {
                    scene.text(point(middle, y), text, style).opacity(opacity);
                    *edge = middle + half;
                }
            };
            label(scene, &mut named, part.name.as_markup(), inner.bottom() + 13.0, 1.0);
            let line = plot.at(0.0, level.value).y;
            // Just above the level, the number would read as the level's.
            let y = match bar.y - 20.0 < line && line < bar.y {
                true if bar.h > 24.0 => bar.y + 12.0,
                true => line - 10.0,
                false => bar.y - 10.0,
            };
            if bar.centre().x + 24.0 < inner.right() || (y - line).abs() > 26.0 {
                label(scene, &mut valued, &part.ratio.to_string(), y, phase(t, 0.8, 1.0));
            }
            x += part.weight;
        }

        scene.group("blend level");
        let end = plot.at(total, level.value);
        scene.tone_line(&[plot.at(0.0, level.value), end.moved(4.0, 0.0)], *tone);
        let style = Style { align: 0.0, ..scene.tone_style(*tone) };
        let y = end.y.min(inner.bottom() - 14.0);
        scene.text(point(end.x + 9.0, y - 9.0), name, style);
        scene.text(point(end.x + 9.0, y + 9.0), level, style);
        if self.shows_guarantee {
            scene.tone_line(&[plot.at(0.0, GUARANTEE), plot.at(total, GUARANTEE)], Tone::Red);
            scene.text(plot.at(0.0, GUARANTEE).moved(8.0, -11.0), RHO, scene.tone_style(Tone::Red));
        }
    }
}
