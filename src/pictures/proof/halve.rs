//! Fact 4.6: halving a job takes the same corner off the staircase of any pattern.

use super::pair_layout::{Side, placed};
use crate::draw::Scene;
use crate::draw::display::Texture;
use crate::draw::geometry::{Rect, point};
use crate::draw::layout::{LINE, at_most, heading};
use crate::draw::plot::Plot;
use crate::draw::tween::{ease, phase};
use crate::story::proof::Stack;
use crate::text::number::brief;

pub fn draw(scene: &mut Scene, area: Rect, pose: usize, job: usize, t: f64) {
    let (tale, theme) = (&scene.story.proof, scene.theme);
    let holder = |function: usize| {
        placed(&tale.functions[function]).find(|(_, stack)| stack.solids.iter().any(|solid| solid.0 == job))
    };
    let (Some(g), Some(f)) = (holder(tale.poses[pose].g), holder(tale.poses[pose].f)) else { return };
    let load = Stack::load(g.1).max(f.1.load());
    let gap = if scene.narrow { 14.0 } else { 70.0 };
    let side = (area.h - 30.0 - LINE).min((area.w - gap) / 2.0);
    let row = Rect::around(area.centre().moved(0.0, 4.0), area.w, side);
    let halves = at_most(row, 2.0 * side + gap).columns([1.0, 1.0], gap);
    let (cut, gone) = (phase(t, 0.0, 0.35), ease(phase(t, 0.4, 1.0)));

    for ((which, (x, stack)), square) in [(Side::G, g), (Side::F, f)].into_iter().zip(halves) {
        scene.group((which, "staircase"));
        let plot = Plot::new(square, 0.0..load, 0.0..load);
        let cost =
            (stack.load().powi(2) + stack.solids.iter().map(|solid| solid.1.powi(2)).sum::<f64>()) / 2.0;
        let [_, symbol] = which.names();
        let titles = [&*format!("a pattern of {symbol}"), &symbol];
        plot.floor(scene);
        scene.text(point(square.right(), square.bottom() + 14.0), "time", scene.small().right());
        let mut start = 0.0;
        for (rank, &(other, size)) in stack.solids.iter().enumerate() {
            let waiting = plot.rect(0.0, start, start, size).inset(0.7, 0.0, 0.7, 0.0);
            scene.rect(
                waiting,
                0.0,
                Some(theme.job(other).faded(if other == job { 0.28 } else { 0.12 })),
                None,
            );
            let (own, half) = (plot.rect(start, start, size, size), size / 2.0);
            let whole =
                scene.block(other, own, x, stack.width.value).key((which, rank)).dim(f64::from(other != job));
            if other == job {
                whole.opacity(1.0 - cut);
                let [early, wait, late, corner] = [(0.0, 0.0), (0.0, half), (half, half), (half, 0.0)]
                    .map(|(dx, dy)| plot.rect(start + dx, start + dy, half, half));
                for (index, part) in [early, late].into_iter().enumerate() {
                    scene.block(job, part, 0.0, 1.0).key((which, "half", index)).opacity(cut);
                }
                scene.rect(
                    wait.inset(0.7, 0.0, 0.7, 0.0),
                    0.0,
                    Some(theme.job(job).faded(cut * (1.0 - 0.72 * gone))),
                    None,
                );
                scene.rect(
                    corner.shrunk(0.7),
                    0.0,
                    Some(theme.job(job).faded(cut * (1.0 - gone))),
                    Some(theme.text.faded(gone).line(1.2)),
                );
                scene
                    .texture(corner.shrunk(0.7), Texture::Hatch, theme.text.faded(0.7).line(1.0))
                    .opacity(gone);
                let style = scene.strong();
                let saved = format!("−{}", brief(half * half));
                let (beside, room) = (
                    point(corner.right() + 8.0, corner.centre().y),
                    (square.right() + gap).min(area.right() + 10.0) - corner.right() - 10.0,
                );
                if let Some(text) = scene.text_within(beside, &[&saved], room, style) {
                    text.opacity(gone);
                }
                let change = if t >= 1.0 {
                    format!("{} → {}", brief(cost), brief(cost - half * half))
                } else {
                    brief(cost)
                };
                heading(scene, square, square.y - 18.0, &titles, &[&format!("cost {change}"), &change]);
            }
            start += size;
        }
    }
}
