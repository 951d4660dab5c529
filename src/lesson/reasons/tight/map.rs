//! The map of h, beside the real instance that is nearest to the ring.

use serde::{Deserialize, Serialize};

use super::ratio;
use crate::draw::Scene;
use crate::draw::geometry::{Rect, point, rect};
use crate::draw::layout::{LINE, at_most};
use crate::draw::link::Destination;
use crate::draw::plot::Plot;
use crate::draw::shape::Layer;
use crate::draw::theme::Tone;
use crate::draw::tween::{ease, phase};
use crate::lesson::reasons::claim::{AT_MOST, ClaimLine};
use crate::lesson::reasons::shared::two_sizes::TwoSizes;
use crate::maths::symbols::{BOUND, GAMMA, H};
use crate::maths::tex;
use crate::pictures::proof::split::OneSizePair;
use crate::pictures::proof::surface;
use crate::proof::{PEAK, h};
use crate::story::Story;
use crate::text::Number;
use crate::text::wording::count;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Map {
    /// The reader's instance if it is one of these, with the ratio of its real matchings.
    pub own: Option<(TwoSizes, Number)>,
}

/// The instance that is nearest to the ring, which here starts at the peak.
pub fn nearest(story: &Story, point: Option<[f64; 2]>) -> TwoSizes {
    let ring = surface::ring(story, point.or(Some(PEAK)));
    TwoSizes::nearest(ring.limited(ring.value))
}

impl Map {
    /// The ratio of the real matchings, if this instance is the one that has been solved.
    fn real_ratio(&self, member: TwoSizes) -> Option<&Number> {
        self.own.as_ref().filter(|own| own.0 == member).map(|own| &own.1)
    }

    pub fn claim(&self, story: &Story, point: Option<[f64; 2]>) -> ClaimLine {
        let member = nearest(story, point);
        let [cheapest, costliest] = member.matchings().map(|schedule| ratio(member, &schedule));
        let which = format!(
            "on {}, {} and {}",
            count(member.machines, "machine"),
            count(member.large, "job") + &format!(" of size {}", member.size),
            member.small()
        ) + " of size 1";
        let mut line = ClaimLine::about("cost / LP", "here")
            .term(
                Tone::Orange,
                tex!(r"\text{cheapest}"),
                cheapest,
                &format!("the cheapest matching’s cost over the LP’s, {which}"),
            )
            .sign(AT_MOST);
        if let Some(real) = self.real_ratio(member) {
            line = line
                .term(
                    Tone::Green,
                    tex!(r"\text{real}"),
                    real.clone(),
                    "the mean cost of the real matchings, over the LP’s",
                )
                .sign(AT_MOST);
        }
        line.term(None, tex!(r"\text{costliest}"), costliest, "the costliest matching’s cost over the LP’s")
            .sign(AT_MOST)
            .bound(BOUND)
    }

    pub fn draw(&self, scene: &mut Scene, area: Rect, t: f64) {
        let area = at_most(area, 900.0);
        let [map, panel] = area.columns([1.0, 1.1], if scene.narrow { 4.0 } else { 36.0 });
        let plot = surface::plot(scene, map);
        scene.point.get_or_insert(PEAK);
        let handle = surface::handle(scene, plot);
        let (ring, member) = (handle.value, nearest(scene.story, scene.point));
        scene.handle = Some(handle);
        scene.group("reach");
        scene.line(plot.at(0.0, 1.0), plot.at(1.0, 0.0), scene.theme.text.dashed(1.2)).layer(Layer::Blocks);
        surface::map(scene, plot, ring);
        scene.group("nearest");
        let [own_t, own_r] = member.point();
        let (color, at) = (scene.tone_color(Tone::Orange), plot.at(own_t, own_r));
        scene.line(plot.at(ring[0], ring[1]), at, color.line(1.4));
        scene
            .rect(Rect::around(at, 7.0, 7.0), 0.0, Some(color), Some(scene.theme.background.line(1.0)))
            .tip("The nearest instance".into());

        let pitch = if scene.narrow { 17.0 } else { LINE + 2.0 };
        let [above, pair, button] = split(panel, 3.0 * pitch + 4.0, if scene.narrow { 28.0 } else { 34.0 });
        self.describe(scene, above, pitch, ring, member);
        if pair.h > 44.0 {
            machines(scene, pair, ring, member, t);
        }
        if self.real_ratio(member).is_none() {
            let button = Rect::around(button.centre(), button.w.min(190.0), button.h);
            scene.link(button, Destination::INSTANCE, "Open this instance".into());
        } else {
            scene.group("opened");
            scene.text_within(
                button.centre(),
                &["This instance is open, and solved.", "This one is open."],
                button.w,
                scene.small().centred(),
            );
        }
    }

    /// h beside the instance's ratio, and the instance in words.
    fn describe(&self, scene: &mut Scene, area: Rect, pitch: f64, [t, r]: [f64; 2], member: TwoSizes) {
        scene.group("description");
        let line = |index: f64| point(area.x, area.y + 10.0 + pitch * index);
        let large = scene.strong().size(if scene.narrow { 13.5 } else { 20.0 });
        let of_ring = format!("{H} = {:.3}", h(t, r));
        scene.text(line(0.0), &of_ring, large.color(scene.theme.accent));
        let (wordings, tone) = match self.real_ratio(member) {
            Some(real) => ([format!("real ratio {real}"), format!("real {real}")], Tone::Green),
            None => {
                let least = ratio(member, &member.matchings()[0]);
                ([format!("cheapest matching {least}"), format!("real ≥ {least}")], Tone::Orange)
            }
        };
        let room = area.w - large.width(&of_ring) - 6.0;
        scene.text_within(
            line(0.0).moved(area.w, 0.0),
            &[&wordings[0], &wordings[1]],
            room,
            large.right().color(scene.tone_color(tone)),
        );
        let style = scene.small().size(scene.label_style().size).color(scene.theme.text);
        let TwoSizes { machines, large, size, .. } = member;
        scene.text_within(
            line(1.0),
            &[
                &format!("The nearest instance, the orange square: {machines} machines,"),
                &format!("The orange square: {machines} machines,"),
                &format!("{machines} machines,"),
            ],
            area.w,
            style,
        );
        let (jobs, small) = (count(large, "job"), member.small());
        let wordings = [
            format!("{jobs} of size {size} and {small} of size 1."),
            format!("{jobs} of {size}, {small} of 1"),
            format!("{large} of {size}, {small} of 1"),
        ];
        scene.text_within(line(2.0), &wordings.each_ref().map(String::as_str), area.w, style);
    }
}

/// From top to bottom, with the first and the last part of these heights.
fn split(area: Rect, head: f64, foot: f64) -> [Rect; 3] {
    [
        Rect { h: head, ..area },
        area.inset(head, 0.0, foot + 4.0, 0.0),
        rect(area.x, area.bottom() - foot, area.w, foot),
    ]
}

/// The ring's pair, which gives way to the instance's best schedule and its cheapest matching.
fn machines(scene: &mut Scene, area: Rect, [t, r]: [f64; 2], member: TwoSizes, time: f64) {
    let schedules = [member.optimal(), member.matchings()[0].clone()];
    let (top, solid) = (member.top(&schedules[1]), ease(phase(time, 0.35, 1.0)));
    if solid < 1.0 {
        let pair = OneSizePair { t, gamma: 1.0, lambda: r, job: None, share: (0.0, 1.0) };
        scene.faded(1.0 - solid, |scene| pair.draw(scene, area, pair.top().max(top / member.size as f64), 0));
    }
    let halves = area.inset(0.0, 0.0, LINE, 0.0).columns([1.0; 2], (area.w * 0.08).min(28.0));
    for ((half, schedule), names) in halves
        .into_iter()
        .zip(&schedules)
        .zip([["the best schedule", "best"], ["the cheapest matching", "rounded"]])
    {
        scene.group(("machines", names));
        scene.faded(solid, |scene| member.draw(scene, Plot::distribution(half, top), schedule, GAMMA));
        scene.faded(phase(time, 0.9, 1.0), |scene| scene.label_below(half, &names, scene.small()));
    }
}
