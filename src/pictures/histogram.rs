//! Many seeded draws of each rounding method, piling up around their exact means.

use crate::draw::Scene;
use crate::draw::geometry::{Rect, point};
use crate::draw::layout::{LINE, heading};
use crate::draw::plot::Plot;
use crate::text::Number;
use crate::text::number::rounded;

pub fn draw(scene: &mut Scene, area: Rect, methods: &[(String, Vec<f64>, Number)], t: f64) {
    let theme = scene.theme;
    let all = || methods.iter().flat_map(|method| method.1.iter().copied().chain([method.2.value]));
    let (least, most) = (all().fold(f64::MAX, f64::min), all().fold(0.0, f64::max));
    let whole = methods.iter().flat_map(|method| &method.1).all(|cost| cost.fract() == 0.0);
    let wanted = if scene.narrow { 32.0 } else { 64.0 };
    let spread = if most > least { most - least } else { 0.2 * least.max(1e-12) };
    let width = if whole { (spread / wanted).ceil() } else { spread / wanted };
    // The least cost lies in the middle of a bin, with spare bins on both sides.
    let spare = if most > least { 1.5 } else { (spread / width / 2.0).ceil() + 0.5 };
    let (start, bins) = (least - spare * width, ((most - least) / width + 2.0 * spare).ceil() as usize);
    let tally = |draws: &[f64]| {
        let mut counts = vec![0.0; bins];
        draws.iter().for_each(|cost| counts[(((cost - start) / width) as usize).min(bins - 1)] += 1.0);
        counts
    };

    for (index, (name, draws, exact)) in methods.iter().enumerate() {
        scene.group(("histogram", index));
        let panel = area.inset(0.0, 0.0, LINE + 4.0, 0.0).cell(index, 1, methods.len(), point(0.0, 12.0));
        let inner = panel.inset(2.0 * LINE + 2.0, 8.0, 0.0, 40.0);
        let top = tally(draws).into_iter().fold(1.0, f64::max);
        let plot = Plot::new(inner, start..start + width * bins as f64, 0.0..top);
        // The first draws come one by one, the later ones in a rush.
        let seen = &draws[..(draws.len() as f64 * t.powi(3)).ceil() as usize];
        let color = if index == 0 { theme.accent } else { theme.faint };
        let bar = |(bin, count): (usize, f64)| {
            let x = start + width * bin as f64;
            ([(x + 0.06 * width, count), (x + 0.94 * width, 0.0)], color)
        };
        plot.bars(
            scene,
            &tally(seen).into_iter().enumerate().filter(|bin| bin.1 > 0.0).map(bar).collect::<Vec<_>>(),
        );

        scene.group(("histogram axes", index));
        plot.y_axis(scene, inner.w);
        if index + 1 == methods.len() {
            plot.x_axis(scene)
        } else {
            plot.floor(scene)
        }
        let mean = seen.iter().sum::<f64>() / seen.len().max(1) as f64;
        let asides =
            [format!("mean of {} draws: {}", seen.len(), rounded(mean)), format!("mean {}", rounded(mean))];
        let asides = if seen.is_empty() { vec![] } else { vec![&*asides[0], &*asides[1]] };
        heading(scene, Rect { w: inner.right() - panel.x, ..panel }, panel.y + 10.0, &[name], &asides);

        scene.group(("means", index));
        let (style, text) = (scene.small().bold().centred().color(theme.text), format!("exact mean {exact}"));
        let (head, half) = (plot.at(exact.value, top).moved(0.0, -4.0), style.width(&text) / 2.0);
        scene.line(plot.at(exact.value, 0.0), head, theme.text.dashed(1.5));
        scene.text(point(head.x.max(inner.x + half).min(inner.right() - half), head.y - 9.0), text, style);
        if !seen.is_empty() {
            let at = plot.at(mean, 0.0);
            scene
                .rect(Rect::around(at, 10.0, 10.0), 5.0, Some(theme.background), Some(theme.text.line(1.8)))
                .tip("The mean of the draws".into());
        }
    }
}
