//! The room under the bound: as three terms, and as two squares that follow the ring on the map of h.

use serde::{Deserialize, Serialize};

use super::{identity, slack};
use crate::draw::Scene;
use crate::draw::geometry::{Rect, point, rect};
use crate::draw::layout::{LINE, at_most, two_bars};
use crate::draw::plot::Plot;
use crate::draw::shape::Layer;
use crate::draw::theme::Tone;
use crate::draw::tween::{ease, phase};
use crate::lesson::reasons::ReasonFigure;
use crate::lesson::reasons::claim::ClaimLine;
use crate::maths::symbols::{F, H};
use crate::maths::tex;
use crate::pictures::proof::surface;
use crate::proof::{PEAK, h};
use crate::story::{Action, Story};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Figure {
    /// The terms of ρ cost g − cost f: one that adds, one that takes away, and one that adds.
    Room([f64; 3]),
    /// The map of h with the two squares. If `climbs`, the ring goes to the peak; if not, it can be dragged.
    Squares { climbs: bool },
}

impl ReasonFigure for Figure {
    fn draw(&self, scene: &mut Scene, area: Rect, t: f64) {
        match *self {
            Self::Room(terms) => room(scene, area, terms, t),
            Self::Squares { climbs } => squares(scene, area, climbs, t),
        }
    }

    fn live_claim(&self, story: &Story, point: Option<[f64; 2]>, t: f64) -> Option<Vec<ClaimLine>> {
        let Self::Squares { climbs } = *self else { return None };
        let start = surface::ring(story, point).value;
        Some(vec![identity(&story.proof, if climbs { surface::toward_peak(start, t) } else { start })])
    }

    fn action(&self) -> Option<Action> {
        (*self == Self::Squares { climbs: false }).then_some(Action::Drag)
    }
}

/// The two positive terms lie end to end. The negative one slides in under them, and the room is what is left.
fn room(scene: &mut Scene, area: Rect, [solid, owed, liquid]: [f64; 3], t: f64) {
    let spared = solid + liquid;
    let [above, below] = two_bars(area, spared);
    scene.group("room");
    let term = |scene: &mut Scene, place: Rect, tone: Tone, names: &[&str]| {
        scene.shade(place, tone);
        scene.text_within(place.centre(), names, place.w - 4.0, scene.tone_style(tone));
    };
    scene.label_above(above.area, &["what the bound spares"], scene.label_style());
    term(scene, above.rect(0.0, 0.0, solid, 1.0), Tone::Blue, &["on the solid", "solid"]);
    term(scene, above.rect(solid, 0.0, liquid, 1.0), Tone::Green, &["on the liquid", "liquid"]);
    let taken = owed * ease(phase(t, 0.0, 0.75));
    term(scene, below.rect(0.0, 0.0, taken, 1.0), Tone::Orange, &[&tex!(r"t\gamma\lambda").to_string()]);
    term(scene, below.rect(taken, 0.0, (spared - taken).max(0.0), 1.0), Tone::Purple, &["room"]);
    let owes = format!("what only {F} pays");
    scene.faded(phase(t, 0.7, 1.0), |scene| {
        scene.label_below(below.rect(0.0, 0.0, owed, 1.0), &[&owes], scene.tone_style(Tone::Orange))
    });
}

fn map_and_panel(scene: &Scene, area: Rect) -> (Plot, Rect) {
    let [map, panel] = at_most(area, 880.0).columns([2.0, 1.0], if scene.narrow { 6.0 } else { 40.0 });
    (surface::plot(scene, map), panel)
}

fn squares(scene: &mut Scene, area: Rect, climbs: bool, t: f64) {
    let tale = &scene.story.proof;
    let (plot, panel) = map_and_panel(scene, area);
    let handle = surface::handle(scene, plot);
    let (start, ring) = (handle.value, if climbs { surface::trail(scene, plot, t) } else { handle.value });
    scene.handle = (!climbs).then_some(handle);

    scene.group("zero lines");
    let grown = if climbs { 1.0 } else { ease(t) };
    let peak = plot.at(PEAK[0], PEAK[1]);
    for (ends, tone) in [
        ([plot.at(0.0, PEAK[1]), plot.at(1.0, PEAK[1])], Tone::Blue),
        ([plot.at(PEAK[0], 0.0), plot.at(PEAK[0], plot.y.1)], Tone::Orange),
    ] {
        scene.tone_line(&ends.map(|end| peak.lerp(end, grown)), tone).layer(Layer::Blocks);
    }
    scene.faded(phase(grown, 0.8, 1.0), |scene| {
        let [top, side] =
            [plot.at(PEAK[0], plot.y.1).moved(5.0, 11.0), plot.at(1.0, PEAK[1]).moved(-4.0, -11.0)];
        scene.text(top.moved(8.0, 0.0), tex!(r"t^*"), scene.tone_style(Tone::Orange));
        scene.text(side, tex!(r"\sqrt2-1"), scene.tone_style(Tone::Blue).right());
    });
    surface::map(scene, plot, ring);

    scene.group("squares");
    let own = [tale.t.value, tale.lambda.value / tale.parts[0].gamma.value];
    let sum = |at: [f64; 2]| slack(tale, at).iter().sum::<f64>();
    let most = (1.3 * sum(own)).max(sum(start)).max(sum(ring)).max(f64::MIN_POSITIVE);
    let inner = panel.inset(LINE + 8.0, 0.0, LINE + 2.0, 0.0);
    scene.label_above(inner, &[&format!("{H} = {:.4}", h(ring[0], ring[1]))], scene.label_style());
    let slots = inner.inset(0.0, 0.1 * inner.w, 0.0, 0.1 * inner.w).columns([1.0; 2], 0.12 * inner.w);
    for (index, (slot, tone)) in slots.into_iter().zip([Tone::Blue, Tone::Orange]).enumerate() {
        let bar = |square: f64| {
            rect(slot.x, slot.bottom() - slot.h * square / most, slot.w, slot.h * square / most)
        };
        if climbs {
            scene.rect(bar(slack(tale, start)[index]), 0.0, None, Some(scene.theme.faint.dashed(1.0)));
        }
        scene.shade(bar(grown * slack(tale, ring)[index]), tone);
        if climbs && t >= 1.0 {
            scene.text(point(slot.centre().x, slot.bottom() - 14.0), "0", scene.tone_style(tone));
        }
    }
    scene.line(
        point(inner.x, inner.bottom()),
        point(inner.right(), inner.bottom()),
        scene.theme.text.line(1.3),
    );
    scene.label_below(inner.inset(0.0, 6.0, 0.0, 6.0), &["the two squares", "squares"], scene.small());
}
