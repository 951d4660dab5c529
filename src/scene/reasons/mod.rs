//! The reasons' pictures: a figure, and under it the claim. `t` runs from 0 to 1 through the figure's motion.

mod areas;
mod blend;
mod chain;
mod claim;
mod exchange;
mod grow;
mod hall;
mod level;
mod pool;
mod pouring;
mod prices;
mod rules;
mod slope;
mod squares;
mod variance;

use crate::draw::Scene;
use crate::draw::geometry::{Rect, point, rect};
use crate::draw::shape::Key;
use crate::lesson::Reason;
use crate::lesson::figure::Figure;
use crate::lesson::reasons::formula::identity;

pub(super) fn draw(scene: &mut Scene, reason: &Reason, mut area: Rect, t: f64) {
    let start = scene.items.len();
    // The title leaves more room under it than a figure with a claim can spare.
    area = area.inset(if scene.narrow { -8.0 } else { -4.0 }, 0.0, -4.0, 0.0);
    if let Some((_, cause)) = &reason.stand_in {
        badge(scene, area, cause);
        area = area.inset(24.0, 0.0, 0.0, 0.0);
    }
    let height = claim::Strip::new(scene, &reason.claim, area.w).height;
    let padding = if scene.narrow { 5.0 } else { 10.0 };
    let above = area.inset(0.0, 0.0, height + 2.0 * padding - 4.0, 0.0);
    let moved = figure(scene, &reason.figure, above, t).map(|ring| vec![identity(&scene.story.proof, ring)]);
    scene.group("claim");
    let corner = point(area.x, area.bottom() - height);
    scene.line(corner.moved(0.0, -padding), corner.moved(area.w, -padding), scene.theme.rule.line(1.0));
    claim::Strip::new(scene, moved.as_ref().unwrap_or(&reason.claim), area.w).draw(scene, corner);

    // A stand-in's jobs are none of the reader's: they do not light with them or move into them.
    if let Some((stand_in, _)) = &reason.stand_in {
        for item in &mut scene.items[start..] {
            item.key = Key::of((stand_in, item.key));
            if let Some(job) =
                item.job.take().filter(|_| item.block().is_some_and(|block| block.label.is_empty()))
            {
                item.label(&scene.story.jobs[job].name);
            }
        }
    }
}

/// Returns where the ring is, if the figure has one.
fn figure(scene: &mut Scene, figure: &Figure, area: Rect, t: f64) -> Option<[f64; 2]> {
    match figure {
        Figure::Rules(job) => rules::widths(scene, area, *job, t),
        Figure::Schedule(timetable, lp) => rules::schedule(scene, area, timetable, lp, t),
        Figure::Profits(prices, machines) => prices::profits(scene, area, prices, machines, t),
        Figure::Ledger(prices, profits) => prices::ledger(scene, area, prices, profits, t),
        Figure::Pool(pool) => pool::draw(scene, area, pool, t),
        Figure::Smear(machines) => pouring::smear(scene, area, machines, t),
        Figure::Pourings(both) => pouring::orders(scene, area, both, t),
        Figure::Dummies => hall::dummies(scene, area, t),
        Figure::Hall(jobs) => hall::gather(scene, area, jobs, t),
        Figure::Peel => hall::peel(scene, area, t),
        Figure::Chain { ratios, part, proved } => chain::draw(scene, area, ratios, *part, *proved, t),
        Figure::Variance(sides) => variance::draw(scene, area, sides, t),
        Figure::Exchange(trade) => exchange::draw(scene, area, trade, t),
        Figure::Vacancy => exchange::vacancy(scene, area, t),
        Figure::Rows(row) => slope::rows(scene, area, *row, t),
        Figure::Slope => slope::rests(scene, area, t),
        Figure::Shift => slope::shift(scene, area, t),
        Figure::Aim => level::aim(scene, area, t),
        &Figure::Pump { from, to, depth, width } => level::pump(scene, area, [from, to], [width, depth], t),
        Figure::Lift(heights) => grow::lift(scene, area, *heights, t),
        Figure::Gains(beta) => grow::gains(scene, area, beta, t),
        Figure::Blend(parts) => blend::draw(scene, area, parts, t),
        Figure::Mixture(parts) => blend::beside_the_pair(scene, area, parts, t),
        Figure::Room(terms) => squares::room(scene, area, *terms, t),
        Figure::Areas { of_f } => areas::draw(scene, area, *of_f, t),
        Figure::Squares { climbs } => return Some(squares::draw(scene, area, *climbs, t)),
    }
    None
}

fn badge(scene: &mut Scene, area: Rect, cause: &str) {
    scene.group("stand-in");
    let (style, y) = (scene.small(), area.y + 9.0);
    let pill = rect(area.x, y - 10.0, style.bold().width("Stand-in") + 16.0, 20.0);
    scene.rect(pill, 10.0, Some(scene.theme.rule), None);
    scene.text(pill.centre(), "Stand-in", style.bold().centred().color(scene.theme.text));
    scene.text(point(pill.right() + 7.0, y), style.clip(cause, area.w - pill.w - 7.0), style);
}
