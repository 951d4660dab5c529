//! The matchings on a line of costs, between the LP and the guarantee.

use crate::draw::Scene;
use crate::draw::geometry::{Rect, point};
use crate::draw::layout::LINE;
use crate::draw::plot::Plot;
use crate::draw::shape::Layer;
use crate::story::Role;
use crate::text::Number;

pub fn draw(scene: &mut Scene, area: Rect, marks: &[(Role, String, Number)]) {
    let (story, theme) = (scene.story, scene.theme);
    // Matchings of one cost share a stem.
    let mut stems: Vec<(&Number, f64, usize)> = Vec::new();
    for matching in &story.matchings {
        match stems.iter_mut().find(|stem| stem.0.value == matching.cost.value) {
            Some(stem) => (stem.1, stem.2) = (stem.1 + matching.weight.value, stem.2 + 1),
            None => stems.push((&matching.cost, matching.weight.value, 1)),
        }
    }
    let values = || marks.iter().map(|mark| mark.2.value).chain(stems.iter().map(|stem| stem.0.value));
    let (least, most) = (values().fold(f64::MAX, f64::min), values().fold(0.0, f64::max));
    let (margin, top) = (0.07 * (most - least), 1.15 * stems.iter().map(|stem| stem.1).fold(0.0, f64::max));
    let inner = area.inset(LINE * if scene.narrow { 3.0 } else { 2.0 } + 8.0, 8.0, 2.0 * LINE, 40.0);
    let plot = Plot::new(inner, least - margin..most + margin, 0.0..top.min(1.09));

    scene.group("cost axis");
    plot.x_axis(scene);
    scene.text(
        point(inner.centre().x, area.bottom() - 6.0),
        "cost of a matching; the height is its chance",
        scene.small().centred(),
    );
    scene.group("chance axis");
    plot.y_axis(scene, inner.w);

    let mut labels: Vec<Rect> = Vec::new();
    for (_, name, value) in marks {
        let width = scene.strong().width(&format!("{name} {value}"));
        let centre = (plot.at(value.value, 0.0).x + width / 2.0 - 4.0).min(area.right() - width / 2.0);
        let row = |row: f64| Rect::around(point(centre, area.y + 12.0 + LINE * row), width, 18.0);
        let free =
            |spot: &Rect| labels.iter().all(|other| !spot.overlaps(other.inset(0.0, -12.0, 0.0, -12.0)));
        labels.push([row(0.0), row(1.0)].into_iter().find(free).unwrap_or(row(2.0)));
    }
    for ((role, name, value), spot) in marks.iter().zip(&labels) {
        scene.group(("mark", name));
        let color = match role {
            Role::Main => theme.accent,
            Role::Second => theme.text,
            Role::Limit => theme.bound,
        };
        scene.text(spot.centre(), format!("{name} {value}"), scene.strong().color(color).centred());
        // The line stops under another mark's label, where it would strike through it.
        let foot = plot.at(value.value, 0.0);
        let crossed = labels.iter().filter(|label| (label.x..=label.right()).contains(&foot.x));
        let top = crossed.map(|label| label.bottom()).fold(spot.bottom(), f64::max);
        let stroke = if *role == Role::Main { color.line(2.0) } else { color.dashed(1.5) };
        scene.line(foot, point(foot.x, top + 2.0), stroke).layer(Layer::Blocks);
    }

    scene.group("stems");
    let radius = if stems.len() > 20 { 3.5 } else { 6.0 };
    let heads = stems.iter().map(|stem| plot.at(stem.0.value, stem.1));
    labels.extend(heads.map(|head| Rect::around(head, 2.0 * radius, 2.0 * radius)));
    for &(cost, weight, count) in &stems {
        let head = plot.at(cost.value, weight);
        scene.line(plot.at(cost.value, 0.0), head, theme.muted.line(radius / 2.5));
        let who = crate::text::wording::count(count, "matching");
        scene.dot(head, radius, theme.muted).tip(format!("{who} of cost {}", cost.exact));
        let style = scene.small().centred().color(theme.text);
        let width = style.width(&cost.to_string()) + 6.0;
        let aside = radius + 2.0 + width / 2.0;
        let spot = [(0.0, -17.0), (aside, 0.0), (-aside, 0.0)]
            .map(|(dx, dy)| Rect::around(head.moved(dx, dy), width, 15.0))
            .into_iter()
            .find(|spot| {
                spot.right() <= area.right() + 8.0 && labels.iter().all(|other| !spot.overlaps(*other))
            });
        if let Some(spot) = spot.filter(|_| stems.len() <= 8) {
            labels.push(spot);
            scene.rect(spot, 4.0, Some(theme.background), None).layer(Layer::Over);
            scene.text(spot.centre(), cost, style);
        }
    }
}
