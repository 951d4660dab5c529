//! One line of costs, from the LP to the guarantee, with the optimum and the expected cost on it.

use super::{NamedCost, Overview};
use crate::draw::Scene;
use crate::draw::geometry::{Rect, point, rect};
use crate::draw::link::{ARROW_ROOM, Destination};
use crate::draw::plot::Plot;
use crate::draw::text::Style;
use crate::rounding::GUARANTEE;
use crate::sort::StableSort;
use crate::story::Chapter;
use crate::text::Number;

/// The least space between two labels on one line.
const GAP: f64 = 16.0;

struct Label {
    /// The place on the scale that it names.
    x: f64,
    /// From the longest to the shortest.
    wordings: [String; 4],
    style: Style,
    /// It leads to the proof.
    is_link: bool,
}

/// `schedule` is the cost of the schedule that is pointed at.
pub fn draw(scene: &mut Scene, overview: &Overview, area: Rect, schedule: Option<&Number>) {
    let (theme, Overview { input, optimum, expected, guarantee, .. }) = (scene.theme, overview);
    let values = || overview.costs().map(|it| it.cost.value);
    let track = rect(area.x + 2.0, area.centre().y - 1.5, area.w - 4.0, 7.0);
    let plot = Plot::new(track, values().fold(f64::MAX, f64::min)..values().fold(0.0, f64::max), 0.0..1.0);
    let (x, y) = (|cost: &Number| plot.at(cost.value, 0.0).x, track.centre().y);

    scene.group("scale");
    scene.rect(track, 3.5, Some(theme.rule), None);
    let [from, to] = [x(&input.cost), x(&expected.cost)];
    scene.rect(Rect { x: from.min(to), w: (to - from).abs(), ..track }, 0.0, Some(theme.accent), None);
    let mut tick = |at: &NamedCost, [up, down]: [f64; 2], stroke| {
        scene.line(point(x(&at.cost), y - up), point(x(&at.cost), y + down), stroke);
    };
    tick(input, [5.0, 10.0], theme.text.line(2.0));
    tick(guarantee, [10.0, 10.0], theme.bound.line(2.0));
    optimum.iter().for_each(|optimum| tick(optimum, [11.0, 4.0], theme.muted.line(1.5)));
    scene.dot(point(to, y), 7.0, theme.accent);
    // A single schedule can cost more than the guarantee, and so lie beyond the scale.
    if let Some(x) = schedule.map(x).filter(|x| (area.x..=area.right()).contains(x)) {
        scene.rect(
            Rect::around(point(x, y), 11.0, 11.0),
            5.5,
            Some(theme.background),
            Some(theme.accent.line(2.0)),
        );
    }

    let strong = scene.strong().size(if area.w < 800.0 { 13.5 } else { 15.0 });
    let label = |NamedCost { names: [name, short], cost }: &NamedCost, ratio: Option<String>, style| {
        let times = ratio.map(|ratio| format!(" ({ratio} × {})", input.names[1])).unwrap_or_default();
        let wordings = [
            format!("{name} {cost}{times}"),
            format!("{short} {cost}{times}"),
            format!("{short} {cost}"),
            short.clone(),
        ];
        Label { x: x(cost), wordings, style, is_link: false }
    };
    let over = optimum.iter().map(|optimum| label(optimum, None, scene.small().size(strong.size)));
    let over = Vec::from_iter(over.chain([label(
        expected,
        Some(overview.ratio.to_string()),
        strong.color(theme.accent),
    )]));
    let bound = label(guarantee, Some(format!("{GUARANTEE:.3}")), strong.color(theme.bound));
    write_line(scene, over, area, y - 19.0);
    write_line(scene, vec![label(input, None, strong), Label { is_link: true, ..bound }], area, y + 19.0);
}

/// Writes each label as near to its place as the others allow, in the longest wording that fits them all.
fn write_line(scene: &mut Scene, mut labels: Vec<Label>, area: Rect, y: f64) {
    labels.stable_sort_by(|a, b| a.x.total_cmp(&b.x));
    let width = |label: &Label, wording: usize| {
        label.style.width(&label.wordings[wording]) + ARROW_ROOM * f64::from(label.is_link)
    };
    let needs =
        |labels: &[Label], wording| labels.iter().map(|label| width(label, wording) + GAP).sum::<f64>() - GAP;
    let wording = (0..3).find(|&wording| needs(&labels, wording) <= area.w).unwrap_or(3);
    let mut free = area.x;
    for (index, label) in labels.iter().enumerate() {
        let own = width(label, wording);
        let x = (label.x - own / 2.0).min(area.right() - needs(&labels[index..], wording)).max(free);
        let text = &label.wordings[wording];
        if label.is_link {
            let name = "The guarantee: go to its proof".into();
            scene.link_text(point(x, y), text, label.style, Destination::chapter(Chapter::Proof), name);
        } else {
            scene.text(point(x, y), text, label.style);
        }
        free = x + own + GAP;
    }
}
