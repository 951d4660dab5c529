//! Pairs with one solid size: the parts of Lemma 4.9.

use super::pair_layout::{Side, liquid, placed};
use crate::draw::Scene;
use crate::draw::geometry::{Rect, point};
use crate::draw::layout::{LINE, at_most, heading};
use crate::draw::plot::Plot;
use crate::maths::symbols::{GAMMA, LAMBDA, T};

/// The pair with solids of size `gamma` over the width `t`, and liquid `lambda` deep in f.
#[derive(Clone, Copy)]
pub struct OneSizePair {
    pub t: f64,
    pub gamma: f64,
    pub lambda: f64,
    pub job: Option<usize>,
    /// Where its part of the mixture's liquid starts, and how large that part is.
    pub share: (f64, f64),
}

impl OneSizePair {
    fn depth_in_g(self) -> f64 {
        if self.t < 1.0 { self.lambda / (1.0 - self.t) } else { 0.0 }
    }

    pub fn top(self) -> f64 {
        (self.gamma + self.lambda).max(self.depth_in_g())
    }

    /// g and f side by side in `area`, with their names under them. `copy` tells such pairs apart.
    pub fn draw(self, scene: &mut Scene, area: Rect, top: f64, copy: usize) {
        let Self { t, gamma, lambda, job, .. } = self;
        let tale = &scene.story.proof;
        // The solid comes from the stretch of the last pose that has its size.
        let last = tale.poses.last().map_or(&[][..], |pose| &tale.functions[pose.g]);
        let source = placed(last).find(|(_, stack)| stack.solids.first().map(|solid| solid.0) == job);
        let (from, width) = source.map_or((0.0, 1.0), |(x, stack)| (x, stack.width.value));
        let halves = area.inset(0.0, 0.0, LINE, 0.0).columns([1.0, 1.0], (area.w * 0.08).min(28.0));
        for (side, half) in [Side::G, Side::F].into_iter().zip(halves) {
            scene.group((side, "simple", copy));
            let plot = Plot::distribution(half, top);
            plot.floor(scene);
            let place = plot.rect(0.0, 0.0, t, gamma);
            let solid = match job {
                Some(job) => scene.block(job, place, from, width),
                None => scene.slab(place, scene.theme.accent).span(from, width),
            };
            solid.key((side, 0usize)).label(GAMMA.to_string());
            let pools = if side == Side::G { [0.0, self.depth_in_g()] } else { [lambda; 2] };
            for (index, (x, y, wide)) in [(0.0, gamma, t), (t, 0.0, 1.0 - t)].into_iter().enumerate() {
                let (pool, span) = (
                    plot.rect(x, y, wide, pools[index]),
                    [(0.0, tale.t.value), (tale.t.value, 1.0 - tale.t.value)][index],
                );
                if pool.area() > 0.0 {
                    let whole = span.1.max(1e-6);
                    liquid(scene, side, pool, span.0 + whole * self.share.0, whole * self.share.1);
                    if side == Side::F && pool.h > 16.0 && pool.w > 14.0 {
                        scene.text(pool.centre(), LAMBDA, scene.strong().centred());
                    }
                }
            }
            let (style, y) = (scene.small().centred().color(scene.theme.text), half.bottom() + 14.0);
            scene.text(point(plot.at(t, 0.0).x, y), T, scene.small().centred());
            let [long, short] = side.names();
            let (free, room) = if t < 0.6 { ((1.0 + t) / 2.0, 1.0 - t) } else { (t / 2.0, t) };
            scene.text_within(
                point(plot.at(free, 0.0).x, y),
                &[&long, &short],
                room * half.w - 12.0,
                style.bold(),
            );
        }
    }
}

pub fn draw(scene: &mut Scene, area: Rect) {
    let tale = &scene.story.proof;
    let room = if scene.narrow || area.w < 700.0 { 2 } else { 3 };
    let mut parts: Vec<_> = tale.parts.iter().collect();
    // The part with the highest ratio is the one the caption names, so it is never left out.
    let highest =
        (0..parts.len()).max_by(|&a, &b| parts[a].ratio.value.total_cmp(&parts[b].ratio.value)).unwrap_or(0);
    if highest >= room {
        parts.swap(highest, room - 1);
    }
    parts.truncate(room);
    let simple = |part: &crate::story::proof::Part| OneSizePair {
        t: tale.t.value,
        gamma: part.gamma.value,
        lambda: tale.lambda.value,
        job: Some(part.job),
        share: (
            tale.parts.iter().take_while(|other| other.job != part.job).map(|other| other.weight.value).sum(),
            part.weight.value,
        ),
    };
    let top = 1.1 * parts.iter().map(|part| simple(part).top()).fold(0.0, f64::max);

    let mut area = at_most(area, 620.0 * parts.len() as f64);
    if tale.parts.len() > parts.len() {
        scene.group("more parts");
        let text = format!("and {} more", tale.parts.len() - parts.len());
        scene.text(point(area.right(), area.bottom() - 8.0), text, scene.small().right());
        area = area.inset(0.0, 0.0, LINE, 0.0);
    }
    let (columns, rows) = if scene.narrow { (1, parts.len()) } else { (parts.len(), 1) };
    for (index, part) in parts.iter().enumerate() {
        let cell = area.cell(index, columns, rows, point(48.0, 8.0));
        scene.group(("part", index));
        let ratio = part.ratio.to_string();
        heading(
            scene,
            cell,
            cell.y + 12.0,
            &[&format!("{GAMMA} = {}", part.gamma)],
            &[&format!("ratio {ratio}"), &ratio],
        );
        if tale.parts.len() > 1 {
            scene.text(
                point(cell.x, cell.y + 32.0),
                format!("{} of the mixture", part.weight),
                scene.small(),
            );
        }
        simple(part).draw(scene, cell.inset(38.0, 0.0, 2.0, 0.0), top, index);
    }
}
