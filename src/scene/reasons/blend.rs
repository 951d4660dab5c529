//! Ratios as bars, each as wide as its denominator, and the level that they average to.

use crate::draw::Scene;
use crate::draw::geometry::{Rect, lerp, point};
use crate::draw::layout::{LINE, at_most};
use crate::draw::plot::Plot;
use crate::draw::theme::Tone;
use crate::draw::tween::{ease, phase};
use crate::lesson::figure::Blend;
use crate::maths::symbols::{F, G, RHO};
use crate::pictures::proof::pair_layout::{self, Side, tallest};
use crate::rounding::GUARANTEE;

/// The pair at the end of the proof, where there is room for it, and its parts.
pub fn beside_the_pair(scene: &mut Scene, area: Rect, blend: &Blend, t: f64) {
    if scene.narrow {
        return draw(scene, area, blend, t);
    }
    let [left, right] = at_most(area, 960.0).columns([1.0, 1.7], 20.0);
    let sides = scene.story.proof.after(7);
    let halves = left.inset(LINE + 4.0, 0.0, 2.0 * LINE - 4.0, 0.0).columns([1.0; 2], 16.0);
    scene.group("mixed pair");
    for (((side, name), half), stacks) in [(Side::G, G), (Side::F, F)].into_iter().zip(halves).zip(sides) {
        pair_layout::function(
            scene,
            Plot::distribution(half, tallest(sides[0]).max(tallest(sides[1]))),
            side,
            stacks,
            0.0,
        );
        scene.label_below(half, &[&name.to_string()], scene.label_style());
    }
    draw(scene, right, blend, t);
}

pub fn draw(scene: &mut Scene, area: Rect, blend: &Blend, t: f64) {
    let (name, level, tone) = &blend.level;
    let ratios = || blend.parts.iter().map(|part| part.ratio.value);
    let (least, most) = (
        ratios().fold(f64::MAX, f64::min),
        ratios().fold(if blend.bounded { GUARANTEE } else { 0.0 }, f64::max),
    );
    let span = (most - least).max(1e-3);
    let side = scene.tone_style(*tone).width(name).max(scene.label_style().width(&level.shown)) + 12.0;
    let inner = at_most(area, 800.0).inset(LINE + 4.0, side, 2.0 * LINE - 4.0, 50.0);
    let total: f64 = blend.parts.iter().map(|part| part.weight).sum();
    let plot = Plot::new(inner, 0.0..total, least - 0.35 * span..least + span);
    scene.group("blend");
    plot.y_axis(scene, inner.w);
    plot.floor(scene);
    let across = ["height: ratio, not from 0; ", "height: ratio; ", ""]
        .map(|height| format!("{height}width: {}", blend.across));
    scene.text_within(
        point(area.centre().x, inner.bottom() + 32.0),
        &across.each_ref().map(String::as_str),
        area.w,
        scene.small().centred(),
    );

    let (mut x, mut named, mut valued) = (0.0, f64::MIN, f64::MIN);
    for (index, part) in blend.parts.iter().enumerate() {
        scene.group(("blend", index));
        // The parts stand out from the level that they started at.
        let ratio = lerp(level.value, part.ratio.value, ease(t));
        let bar = plot.rect(x, plot.y.0, part.weight, ratio - plot.y.0);
        let bar = Rect { w: bar.w.max(1.5), ..bar };
        match part.tone {
            Some(tone) => scene.shade(bar, tone),
            None => {
                scene.rect(bar, 0.0, Some(scene.theme.faint.faded(0.25)), Some(scene.theme.muted.line(1.2)))
            }
        }
        .tip(format!("{}: a ratio of {}", part.name, part.ratio));
        let style = part.tone.map_or(scene.label_style(), |tone| scene.tone_style(tone));
        // A label gives way to the one before it.
        let label = |scene: &mut Scene, edge: &mut f64, text: &str, y: f64, opacity: f64| {
            let half = style.width(text) / 2.0;
            let middle = bar.centre().x.min(area.right() - half);
            if middle - half > *edge + 6.0 && (blend.parts.len() <= 2 || 2.0 * half < bar.w + 4.0) {
                scene.text(point(middle, y), text, style).opacity(opacity);
                *edge = middle + half;
            }
        };
        label(scene, &mut named, &part.name, inner.bottom() + 13.0, 1.0);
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
    let style = crate::draw::text::Style { align: 0.0, ..scene.tone_style(*tone) };
    let y = end.y.min(inner.bottom() - 14.0);
    scene.text(point(end.x + 9.0, y - 9.0), name, style);
    scene.text(point(end.x + 9.0, y + 9.0), level, style);
    if blend.bounded {
        scene.tone_line(&[plot.at(0.0, GUARANTEE), plot.at(total, GUARANTEE)], Tone::Red);
        scene.text(plot.at(0.0, GUARANTEE).moved(8.0, -11.0), RHO, scene.tone_style(Tone::Red));
    }
}
