//! A line chart over a family of instances.

use crate::draw::Scene;
use crate::draw::geometry::{Rect, point};
use crate::draw::layout::{LINE, at_most};
use crate::draw::plot::Plot;
use crate::draw::shape::Layer;
use crate::story::{Chart, Limit};

pub fn draw(scene: &mut Scene, area: Rect, chart: &Chart) {
    let theme = scene.theme;
    let values = || {
        chart
            .series
            .iter()
            .flat_map(|series| &series.values)
            .map(|value| value.value)
            .chain(chart.limit.iter().map(|limit| limit.value))
    };
    let (least, most) = (values().fold(f64::MAX, f64::min), values().fold(0.0, f64::max));
    let (margin, count) = (0.1 * (most - least).max(0.01 * most), chart.places.len());
    let area = at_most(area, 860.0);
    let legend = LINE * if scene.narrow { chart.series.len() as f64 } else { 1.0 };
    let inner = area.inset(LINE + legend + 4.0, 8.0, 2.0 * LINE, Plot::y_axis_room(scene, most).max(42.0));
    // A limit has its name above it.
    let above = margin.max((most - least + margin) * LINE / (inner.h - LINE).max(LINE));
    let plot = Plot::new(inner, -0.5..count as f64 - 0.5, least - margin..most + above);

    scene.group("family axes");
    plot.y_axis(scene, inner.w);
    plot.floor(scene);
    scene.text(point(area.x, inner.y - 12.0), &chart.up, scene.small());
    scene.text(point(inner.centre().x, area.bottom() - 7.0), &chart.across, scene.small().centred());
    let pitch = inner.w / count as f64;
    let widest = chart.places.iter().map(|place| scene.small().width(place)).fold(0.0, f64::max);
    let every = ((widest + 8.0) / pitch).ceil() as usize;
    for (index, place) in
        chart.places.iter().enumerate().filter(|(index, _)| index % every == chart.here.unwrap_or(0) % every)
    {
        let style =
            if chart.here == Some(index) { scene.small().bold().color(theme.text) } else { scene.small() };
        scene.text(plot.at(index as f64, plot.y.0).moved(0.0, 15.0), place, style.centred());
    }
    if let Some(here) = chart.here {
        let band =
            Rect::around(point(plot.at(here as f64, 0.0).x, inner.centre().y), pitch.min(70.0), inner.h);
        scene.rect(band, 4.0, Some(theme.accent.faded(0.08)), None).layer(Layer::Under).key("here");
    }
    if let Some(limit) = &chart.limit {
        scene.group("family limit");
        plot.level(scene, limit.value, theme.bound.dashed(1.5));
        scene.text(
            plot.at(plot.x.0, limit.value).moved(6.0, -11.0),
            &limit.label,
            scene.small().bold().color(theme.bound),
        );
    }

    let (mut key, mut taken) = (point(area.x, area.y + 10.0), obstacles(chart, plot));
    for (index, series) in chart.series.iter().enumerate() {
        scene.group(("series", index));
        let color = [theme.accent, theme.text, theme.job(1)][index % 3];
        let points: Vec<(f64, f64)> =
            series.values.iter().enumerate().map(|(k, value)| (k as f64, value.value)).collect();
        if chart.joined && index < 2 {
            plot.curve(scene, &points, color.line(if index == 0 { 2.6 } else { 1.6 }));
        }
        // Discs, squares and rings tell the series apart without their colours.
        let marker = |scene: &mut Scene, at| match index % 3 {
            0 => scene.dot(at, 6.5, color).key,
            1 => scene.rect(Rect::around(at, 6.5, 6.5), 0.0, Some(color), None).key,
            _ => scene.rect(Rect::around(at, 19.0, 19.0), 9.5, None, Some(color.line(2.0))).key,
        };
        marker(scene, key.moved(8.0, 0.0));
        let style = scene.small().color(theme.text);
        scene.text(key.moved(22.0, 0.0), &series.label, style);
        key = if scene.narrow {
            key.moved(0.0, LINE)
        } else {
            key.moved(style.width(&series.label) + 48.0, 0.0)
        };

        for (place, value) in series.values.iter().enumerate() {
            let at = plot.at(place as f64, value.value);
            marker(scene, at);
            let (text, style) = (value.to_string(), scene.small().centred().color(color));
            let width = style.width(&text);
            let wanted = (chart.here == Some(place) || width + 10.0 < pitch)
                && chart.series[..index].iter().all(|other| other.values[place].shown != value.shown);
            let side = width / 2.0 + 12.0;
            let offsets =
                [(0.0, -20.0), (0.0, 20.0), (-side, -12.0), (side, -12.0), (side, 12.0), (-side, 12.0)];
            let free = |spot: &Rect| {
                spot.bottom() < inner.bottom() && taken.iter().all(|other| !other.overlaps(*spot))
            };
            let spot =
                offsets.into_iter().map(|(dx, dy)| Rect::around(at.moved(dx, dy), width, 14.0)).find(free);
            if let Some(spot) = spot.filter(|_| wanted) {
                taken.push(spot);
                scene.text(spot.centre(), text, if chart.here == Some(place) { style.bold() } else { style });
            }
        }
    }
}

/// What a label must keep clear of: the markers, the lines between them, and the limit.
fn obstacles(chart: &Chart, plot: Plot) -> Vec<Rect> {
    let level = |limit: &Limit| plot.rect(plot.x.0, limit.value, plot.x.1 - plot.x.0, 0.0).shrunk(-1.0);
    let mut taken: Vec<Rect> = chart.limit.iter().map(level).collect();
    for series in &chart.series {
        let points: Vec<_> =
            series.values.iter().zip(0..).map(|(y, x)| plot.at(f64::from(x), y.value)).collect();
        taken.extend(points.iter().map(|&at| Rect::around(at, 16.0, 16.0)));
        for ends in points.windows(2).filter(|_| chart.joined) {
            taken.extend((1..24).map(|k| Rect::around(ends[0].lerp(ends[1], f64::from(k) / 24.0), 3.0, 3.0)));
        }
    }
    taken
}
