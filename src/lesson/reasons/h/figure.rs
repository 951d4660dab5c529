//! A pair with one size of solid, with each pattern's cost as areas; and a pair beside its parts of one size.

use serde::{Deserialize, Serialize};

use crate::draw::Scene;
use crate::draw::geometry::{Point, Rect, point, rect};
use crate::draw::layout::{LINE, at_most};
use crate::draw::plot::Plot;
use crate::draw::theme::Tone;
use crate::draw::tween::{ease, phase};
use crate::lesson::reasons::ReasonFigure;
use crate::lesson::reasons::shared::average::RatioAverage;
use crate::maths::symbols::{DEPTH_IN_G, F, G, GAMMA, LAMBDA, T};
use crate::maths::{Formula, tex};
use crate::pictures::proof::pair_layout::{self, Side, liquid, tallest};
use crate::story::Story;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Figure {
    /// The cost of the heaviest part's f, or else of its g, as areas.
    Areas { of_f: bool },
    /// The pair's ratio, as an average of its parts' ratios.
    Average(RatioAverage),
}

impl ReasonFigure for Figure {
    fn draw(&self, scene: &mut Scene, area: Rect, t: f64) {
        match self {
            Self::Areas { of_f } => areas(scene, area, *of_f, t),
            Self::Average(average) => beside_the_pair(scene, area, average, t),
        }
    }

    fn table_rows(&self, _: &Story) -> Vec<[String; 2]> {
        if let Self::Average(average) = self { average.table_rows() } else { Vec::new() }
    }
}

fn areas(scene: &mut Scene, area: Rect, of_f: bool, t: f64) {
    let tale = &scene.story.proof;
    let (part, chance, lambda) = (&tale.parts[0], tale.t.value, tale.lambda.value);
    let (gamma, deep) = (part.gamma.value, lambda / (1.0 - chance));
    // The liquid on the solid, and beside it.
    let (side, [over, beside]) = if of_f { (Side::F, [lambda; 2]) } else { (Side::G, [0.0, deep]) };
    let inner = at_most(area, 880.0).inset(28.0, 0.0, LINE + 2.0, 0.0);
    let [left, first, second] = inner.columns([0.8, 1.2, 1.0], if scene.narrow { 12.0 } else { 50.0 });
    // One scale for f and g, on which both squares fit.
    let unit = (first.w.min(inner.h) / (gamma + lambda)).min(second.w.min(inner.h) / deep);
    let top = inner.h / unit;

    scene.group("simple pair");
    let plot = Plot::distribution(left, top);
    let [long, short] = side.names();
    scene.label_above(left, &[&long, &short], scene.label_style());
    let pools = [plot.rect(0.0, gamma, chance, over), plot.rect(chance, 0.0, 1.0 - chance, beside)];
    let solid = plot.rect(0.0, 0.0, chance, gamma);
    scene.block(part.job, solid, 0.0, chance).key((side, 0usize)).label(GAMMA.to_string());
    for (pool, from, width) in [(pools[0], 0.0, chance), (pools[1], chance, 1.0 - chance)] {
        liquid(scene, side, pool, from, width);
        if pool.h > 15.0 {
            scene.text_within(
                pool.centre(),
                &[&if of_f { LAMBDA } else { DEPTH_IN_G }.to_string()],
                pool.w,
                scene.label_style(),
            );
        }
    }
    plot.floor(scene);
    scene.text(plot.at(chance, 0.0).moved(0.0, 14.0), T, scene.label_style());

    let square = |panel: Rect, load: f64| {
        let side = load * unit;
        Plot::new(
            rect(panel.centre().x - side / 2.0, panel.bottom() - side, side, side),
            0.0..load,
            0.0..load,
        )
    };
    let (with, without) = (square(first, gamma + over), square(second, beside));
    let corners = |r: Rect| {
        [point(r.x, r.bottom()), point(r.x, r.y), point(r.right(), r.y), point(r.right(), r.bottom())]
    };
    let triangle =
        |r: Rect| [point(r.x, r.bottom()), point(r.x, r.y), point(r.right(), r.y), point(r.x, r.bottom())];
    let mut terms = vec![(solid, corners(with.rect(0.0, 0.0, gamma, gamma)), tex!(r"\gamma^2"), Tone::Blue)];
    if of_f {
        terms.push((
            pools[0],
            corners(with.rect(0.0, gamma, gamma, lambda)),
            tex!(r"\gamma\lambda"),
            Tone::Orange,
        ));
        terms.push((
            pools[0],
            triangle(with.rect(gamma, gamma, lambda, lambda)),
            tex!(r"\frac{\lambda^2}{2}"),
            Tone::Green,
        ));
    }
    let alone = if of_f { tex!(r"\frac{\lambda^2}{2}") } else { tex!(r"\frac{\lambda^2}{2(1-t)^2}") };
    terms.push((pools[1], triangle(without.area), alone, Tone::Green));
    let count = terms.len() as f64;
    for (index, (source, shape, term, tone)) in terms.into_iter().enumerate() {
        scene.group(("term", index));
        let own = phase(t, 0.6 * index as f64 / count, 0.4 + 0.6 * (index + 1) as f64 / count);
        let now: Vec<Point> =
            corners(source).into_iter().zip(shape).map(|(from, to)| from.lerp(to, ease(own))).collect();
        scene.shade_polygon(&now, tone).opacity(phase(own, 0.0, 0.2));
        scene.faded(phase(own, 0.8, 1.0), |scene| name(scene, shape, inner.bottom(), term, tone));
    }

    scene.group("staircases");
    for (panel, plot, title, share) in
        [(first, with, "with a solid", T), (second, without, "without", tex!(r"1-t"))]
    {
        scene.label_above(
            panel,
            &[&if scene.narrow { title.into() } else { format!("the cost {title}") }],
            scene.label_style(),
        );
        plot.floor(scene);
        scene.label_below(
            panel,
            &[&format!("times its chance, {share}"), &format!("times {share}")],
            scene.small(),
        );
    }
}

/// A term in its area if there is room, else beside or above it.
fn name(scene: &mut Scene, [low, corner, high, last]: [Point; 4], floor: f64, term: Formula, tone: Tone) {
    let (style, text) = (scene.tone_style(tone), term.to_string());
    let (width, height) = (style.width(&text), style.reach(&text).iter().sum::<f64>());
    let (across, up) = (high.x - corner.x, low.y - corner.y);
    let at = match last == low {
        true if width + height + 8.0 < across => corner.moved(
            width / 2.0 + (across - width - height) / 4.0 + 2.0,
            height / 2.0 + (up - width - height) / 4.0 + 2.0,
        ),
        true if width < 30.0 => point(
            low.x + across.min(height) + width / 2.0 + 4.0,
            (low.y.max(corner.y + height)).min(floor) - height / 2.0 - 2.0,
        ),
        true => point(corner.x + across / 2.0, corner.y - height / 2.0 - 4.0),
        false if width < across && height - 4.0 < up => low.lerp(high, 0.5),
        false if width < across => point(corner.x + across / 2.0, corner.y - 10.0),
        false => point(corner.x - width / 2.0 - 3.0, low.y - up.max(height) / 2.0),
    };
    scene.text(at, text, style);
}

/// The pair at the end of the proof, where there is room for it, and its parts.
fn beside_the_pair(scene: &mut Scene, area: Rect, average: &RatioAverage, t: f64) {
    if scene.narrow {
        return average.draw(scene, area, t);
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
    average.draw(scene, right, t);
}
