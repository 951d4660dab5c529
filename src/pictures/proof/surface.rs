//! The ratio h over (t, λ/γ) as a map with contours, beside the pair at one point of it.

use std::f64::consts::PI;

use super::split::OneSizePair;
use crate::draw::geometry::{Rect, lerp, point, polyline};
use crate::draw::layout::LINE;
use crate::draw::plot::Plot;
use crate::draw::shape::Layer;
use crate::draw::tween::ease;
use crate::draw::{Handle, Scene};
use crate::maths::symbols::{GAMMA, H, LAMBDA_OVER_GAMMA, T};
use crate::maths::tex;
use crate::proof::{PEAK, h};
use crate::sort::StableSort;
use crate::story::Story;

/// The map is shaded in bands of this height, from 1 up; every fifth has a line.
const BAND: f64 = 0.01;
const BANDS: usize = 20;
/// h is above 1 only where λ/γ < 2(1 − t), so a map that is this high holds all of that.
const LEAST_TOP: f64 = 2.05;

/// The closed curve on which h equals `level`. For each t that is a quadratic in r = λ/γ:
/// a·r² − t·r + d·t = 0, with d = level − 1 and a = (d + t) / (2(1 − t)).
fn contour(level: f64) -> Vec<(f64, f64)> {
    const POINTS: usize = 64;
    let d = level - 1.0;
    let (middle, reach) = (0.5 - d, ((1.0 - 2.0 * d).powi(2) - 8.0 * d * d).max(0.0).sqrt() / 2.0);
    let at = |index: usize| {
        let angle = 2.0 * PI * index as f64 / POINTS as f64;
        let t = (middle + reach * angle.cos()).clamp(1e-6, 1.0 - 1e-6);
        let a = (d + t) / (2.0 * (1.0 - t));
        (t, (t + (t * t - 4.0 * a * d * t).max(0.0).sqrt().copysign(angle.sin())) / (2.0 * a))
    };
    (0..=POINTS).map(at).collect()
}

fn points(story: &Story) -> Vec<[f64; 2]> {
    let tale = &story.proof;
    tale.parts.iter().map(|part| [tale.t.value, tale.lambda.value / part.gamma.value]).collect()
}

fn whole_map(story: &Story, area: Rect) -> Plot {
    let top = points(story).iter().map(|point| 1.08 * point[1]).fold(LEAST_TOP, f64::max);
    Plot::new(area, 0.0..1.0, 0.0..top)
}

/// The map's plot in `area`, with room for its axes.
pub fn plot(scene: &Scene, area: Rect) -> Plot {
    whole_map(scene.story, area.inset(LINE + 4.0, 10.0, LINE + 2.0, 34.0))
}

/// The map's plot, and the room for the pair.
pub fn layout(scene: &Scene, area: Rect) -> (Plot, Rect) {
    let [map, pair] = if scene.narrow { area.rows([1.5, 1.0], 4.0) } else { area.columns([1.15, 1.0], 44.0) };
    (plot(scene, map), pair)
}

/// The ring, with no place on the stage: at `point`, where the reader left it, or else on the heaviest part.
pub fn ring(story: &Story, point: Option<[f64; 2]>) -> Handle {
    let plot = whole_map(story, Rect::default());
    let mut handle =
        Handle { label: String::new(), value: [0.6, 0.6], plot, limits: [[0.01, 0.0], [0.95, plot.y.1]] };
    let dragged =
        point.filter(|point| point.iter().all(|value| value.is_finite())).map(|point| handle.limited(point));
    handle.value = dragged.or(points(story).first().copied()).unwrap_or(handle.value);
    let [t, r] = handle.value;
    handle.label = format!("t = {t:.3}, λ/γ = {r:.3}, ratio {:.4}", h(t, r));
    handle
}

pub fn handle(scene: &Scene, plot: Plot) -> Handle {
    Handle { plot, ..ring(scene.story, scene.point) }
}

pub fn explore(scene: &mut Scene, area: Rect) {
    let (plot, pair) = layout(scene, area);
    let handle = handle(scene, plot);
    map(scene, plot, handle.value);
    pair_at(scene, pair, handle.value);
    scene.handle = Some(handle);
}

/// Without the contours or the peak, for guessing where that lies.
pub fn unexplored(scene: &mut Scene, area: Rect) {
    let (plot, pair) = layout(scene, area);
    let ring = handle(scene, plot).value;
    scene.group("map");
    scene.rect(plot.area, 0.0, Some(scene.theme.panel), None).layer(Layer::Under);
    axes_and_ring(scene, plot, ring);
    parts(scene, plot);
    pair_at(scene, pair, ring);
}

pub fn climb(scene: &mut Scene, area: Rect, t: f64) {
    let (plot, pair) = layout(scene, area);
    let now = trail(scene, plot, t);
    map(scene, plot, now);
    pair_at(scene, pair, now);
}

/// The point `t` of the way from `start` to the peak, eased.
pub fn toward_peak(start: [f64; 2], t: f64) -> [f64; 2] {
    [0, 1].map(|axis| lerp(start[axis], PEAK[axis], ease(t)))
}

/// Draws the way from the ring's place toward the peak. Returns where it ends.
pub fn trail(scene: &mut Scene, plot: Plot, t: f64) -> [f64; 2] {
    let start = handle(scene, plot).value;
    let now = toward_peak(start, t);
    scene.group("trail");
    scene.line(plot.at(start[0], start[1]), plot.at(now[0], now[1]), scene.theme.text.dashed(1.5));
    now
}

/// The contours, the ring, and over it the peak and this machine's dots.
pub fn map(scene: &mut Scene, plot: Plot, ring: [f64; 2]) {
    let theme = scene.theme;
    scene.group("map");
    let start = scene.items.len();
    scene.rect(plot.area, 0.0, Some(theme.panel), None);
    let shade =
        |band: usize| theme.panel.mix(theme.accent, 0.07 + 0.6 * (band as f64 / BANDS as f64).powf(1.5));
    for band in 0..=BANDS {
        plot.region(scene, &contour(1.0 + BAND * band as f64), shade(band));
    }
    for band in (0..=BANDS).step_by(5) {
        let line = contour(1.0 + BAND * band as f64);
        for inside in line.split(|point| point.1 > plot.y.1).filter(|run| run.len() > 1) {
            plot.curve(scene, inside, theme.background.faded(0.85).line(1.1));
        }
    }
    for item in &mut scene.items[start..] {
        item.layer(Layer::Under);
    }
    let style = scene.small().centred().color(theme.text);
    let dots: Vec<_> =
        points(scene.story).iter().map(|&[t, r]| Rect::around(plot.at(t, r), 24.0, 24.0)).collect();
    let mut taken =
        [dots, vec![Rect::around(plot.at(PEAK[0], PEAK[1]), 12.0, 12.0), ring_at(plot, ring)]].concat();
    for band in (5..=BANDS).step_by(5) {
        let (level, text) = (1.0 + BAND * band as f64, format!("{:.2}", 1.0 + BAND * band as f64));
        // The highest point of the contour that is on the map and clear of the dots.
        let mut line = contour(level);
        line.stable_sort_by(|a, b| b.1.total_cmp(&a.1));
        let spots = line.iter().map(|&(t, r)| Rect::around(plot.at(t, r), style.width(&text) + 8.0, 16.0));
        let inside =
            |spot: &Rect| spot.y > plot.area.y && spot.x > plot.area.x && spot.bottom() < plot.area.bottom();
        if let Some(spot) = spots.filter(inside).find(|spot| taken.iter().all(|other| !other.overlaps(*spot)))
        {
            taken.push(spot);
            scene.rect(spot, 5.0, Some(theme.background.faded(0.75)), None).layer(Layer::Blocks);
            scene.text(spot.centre(), text, style);
        }
    }
    scene.text(plot.at(0.97, 0.92 * plot.y.1), format!("{H} below 1"), scene.small().right());

    axes_and_ring(scene, plot, ring);

    scene.group("peak");
    let peak = plot.at(PEAK[0], PEAK[1]);
    let summit = [peak.moved(0.0, -6.0), peak.moved(5.5, 4.0), peak.moved(-5.5, 4.0), peak.moved(0.0, -6.0)];
    scene.path(polyline(summit), Some(theme.bound), Some(theme.background.line(1.2)));
    let key = point(plot.area.right(), plot.area.y - 15.0);
    let legend = scene.small().bold().right().color(theme.bound);
    let text = format!("peak {:.4}", h(PEAK[0], PEAK[1]));
    scene.path(
        polyline(
            summit.map(|corner| {
                corner.moved(key.x - legend.width(&text) - 12.0 - peak.x, key.y + 1.0 - peak.y)
            }),
        ),
        Some(theme.bound),
        None,
    );
    scene.text(key, text, legend);

    parts(scene, plot);
}

fn ring_at(plot: Plot, [t, r]: [f64; 2]) -> Rect {
    Rect::around(plot.at(t, r), 26.0, 26.0)
}

fn axes_and_ring(scene: &mut Scene, plot: Plot, ring: [f64; 2]) {
    let (theme, ring) = (scene.theme, ring_at(plot, ring));
    scene.group("map axes");
    plot.x_axis(scene);
    plot.y_axis(scene, 0.0);
    scene.text(point(plot.area.x - 30.0, plot.area.y - 15.0), LAMBDA_OVER_GAMMA, scene.strong());
    scene.text(plot.at(1.0, 0.0).moved(-3.0, -13.0), T, scene.strong().right());

    scene.group("ring");
    scene.rect(ring, 13.0, None, Some(theme.background.line(4.4)));
    scene.rect(ring, 13.0, None, Some(theme.text.line(2.2)));
}

fn parts(scene: &mut Scene, plot: Plot) {
    let (story, theme) = (scene.story, scene.theme);
    scene.group("parts");
    for (part, [t, r]) in story.proof.parts.iter().zip(points(scene.story)) {
        let dot = scene.rect(
            Rect::around(plot.at(t, r), 11.0, 11.0),
            5.5,
            Some(theme.job(part.job)),
            Some(theme.background.line(1.5)),
        );
        dot.tip(format!("{GAMMA} = {}: ratio {}", part.gamma, part.ratio));
    }
}

/// The ratio at a point, and the pair that has it.
fn pair_at(scene: &mut Scene, area: Rect, [t, r]: [f64; 2]) {
    scene.group("ratio at the ring");
    let (y, large) = (
        area.y + 12.0,
        scene.strong().size(if scene.narrow { 16.0 } else { 22.0 }).color(scene.theme.accent),
    );
    scene.text(point(area.x, y), format!("{H} = {:.4}", h(t, r)), large);
    let values = format!("{T} = {t:.3},  {LAMBDA_OVER_GAMMA} = {r:.3}");
    let mut head = 30.0;
    if area.w > 290.0 {
        scene.text(point(area.right(), y), values, scene.small().right());
    } else {
        scene.text(point(area.x, y + 24.0), values, scene.small());
        head += 20.0;
    }
    if !scene.narrow {
        let formula =
            tex!(r"h = \frac{t\gamma^2 + t\gamma\lambda + \lambda^2/2}{t\gamma^2 + \lambda^2/(2(1-t))}");
        scene.text(
            point(area.x, area.y + head + 28.0),
            formula,
            scene.small().size(15.0).color(scene.theme.text),
        );
        head += 58.0;
    }
    let part = scene.story.proof.parts.first();
    let share = (0.0, part.map_or(1.0, |part| part.weight.value));
    let pair = OneSizePair { t, gamma: 1.0, lambda: r, job: part.map(|part| part.job), share };
    pair.draw(scene, area.inset(head, 0.0, 2.0, 0.0), pair.top().max(1.8), 0);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn contours_lie_at_their_level() {
        for level in [1.01, 1.1, 1.2] {
            assert!(contour(level).iter().all(|&(t, r)| (h(t, r) - level).abs() < 1e-6));
        }
    }
}
