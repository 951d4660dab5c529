//! The chart of the ratio, climbing step by step toward the bound.

use crate::draw::Scene;
use crate::draw::geometry::{Rect, lerp, point};
use crate::draw::layout::LINE;
use crate::draw::plot::Plot;
use crate::maths::symbols::{BOUND, F, G};
use crate::rounding::GUARANTEE;

/// The marker is `t` of the way from the pose before to `pose`.
pub fn draw(scene: &mut Scene, panel: Rect, pose: usize, t: f64) {
    let (poses, theme) = (&scene.story.proof.poses, scene.theme);
    let points: Vec<(f64, f64)> = poses.iter().map(|pose| (pose.place, pose.ratio.value)).collect();
    let least = points.iter().map(|point| point.1).fold(1.0, f64::min);
    let inner = panel.inset(30.0, 0.0, if scene.narrow { 6.0 } else { LINE + 2.0 }, 36.0);
    let margin = (GUARANTEE - least) / inner.h;
    let plot = Plot::new(
        inner,
        -0.4..7.4,
        least - 9.0 * margin..GUARANTEE + if scene.narrow { 4.0 } else { 22.0 } * margin,
    );

    scene.group("trace");
    plot.y_axis(scene, inner.w);
    plot.floor(scene);
    plot.level(scene, GUARANTEE, theme.bound.dashed(1.5));
    scene.text(
        plot.at(plot.x.1, GUARANTEE).moved(0.0, -12.0),
        BOUND,
        scene.small().bold().right().color(theme.bound),
    );
    if !scene.narrow {
        scene.text(
            point(inner.centre().x, inner.bottom() + 15.0),
            "step of the proof",
            scene.small().centred(),
        );
    }
    let whole = |points: &[(f64, f64)]| {
        points.iter().copied().filter(|point| point.0.fract() == 0.0).collect::<Vec<_>>()
    };
    plot.curve(scene, &points, theme.rule.mix(theme.faint, 0.4).line(2.0));
    plot.dots(scene, &whole(&points), 3.5, theme.rule.mix(theme.faint, 0.4));

    let (from, to) = (points[pose.saturating_sub(1)], points[pose]);
    let now = (lerp(from.0, to.0, t), lerp(from.1, to.1, t));
    // Always as many points, so that the line moves between steps instead of fading.
    let done: Vec<(f64, f64)> =
        (0..points.len()).map(|index| if index < pose { points[index] } else { now }).collect();
    scene.group("trace so far");
    plot.curve(scene, &done, theme.accent.line(2.4));
    plot.dots(scene, &done, 3.0, theme.accent);
    plot.dots(scene, &[now], 6.0, theme.accent);

    scene.group("ratio");
    let value = poses[if t < 1.0 { pose.saturating_sub(1) } else { pose }].ratio.to_string();
    let value = if t > 0.0 && t < 1.0 { format!("{:.3}", now.1) } else { value };
    let (strong, y) = (scene.strong(), panel.y + 12.0);
    let room = if scene.narrow { 200.0 } else { panel.w };
    scene.text_within(point(panel.x, y), &[&format!("cost {F} / cost {G}"), "ratio"], room - 56.0, strong);
    scene.text(
        point(panel.x + room.min(if scene.narrow { 156.0 } else { room }), y),
        value,
        strong.right().color(theme.accent),
    );
}
