//! A reason's picture: its figure, and under it the claim.

use super::ReasonPage;
use super::claim::ClaimLine;
use super::claim_layout::ClaimLayout;
use crate::draw::Scene;
use crate::draw::geometry::{Rect, point, rect};
use crate::draw::shape::Key;

/// `t` runs from 0 to 1 through the figure's motion.
pub fn draw(scene: &mut Scene, page: &ReasonPage, mut area: Rect, t: f64) {
    let start = scene.items.len();
    // The title leaves more room under it than a figure with a claim can spare.
    area = area.inset(if scene.narrow { -8.0 } else { -4.0 }, 0.0, -4.0, 0.0);
    if let Some(stand_in) = &page.stand_in {
        stand_in_badge(scene, area, &stand_in.cause);
        area = area.inset(24.0, 0.0, 0.0, 0.0);
    }
    let printed = |lines: &[ClaimLine]| Vec::from_iter(lines.iter().map(ClaimLine::as_printed));
    // The page's own claim sets the height, so that the figure holds still while the ring is dragged.
    let height = ClaimLayout::new(scene, &printed(&page.claim), area.w).height;
    let padding = if scene.narrow { 5.0 } else { 10.0 };
    if page.claim.is_empty() {
        page.figure.draw(scene, area, t);
    } else {
        page.figure.draw(scene, area.inset(0.0, 0.0, height + 2.0 * padding - 4.0, 0.0), t);
        scene.group("claim");
        let corner = point(area.x, area.bottom() - height);
        scene.line(corner.moved(0.0, -padding), corner.moved(area.w, -padding), scene.theme.rule.line(1.0));
        let claim = printed(&page.claim_at(scene.story, scene.point, t));
        ClaimLayout::new(scene, &claim, area.w).draw(scene, corner);
    }

    // A stand-in's jobs are not the reader's, so they are neither highlighted with those nor moved into them.
    if let Some(stand_in) = &page.stand_in {
        for item in &mut scene.items[start..] {
            item.key = Key::of((&stand_in.name, item.key));
            if let Some(job) =
                item.job.take().filter(|_| item.block().is_some_and(|block| block.label.is_empty()))
            {
                item.label(&scene.story.jobs[job].name);
            }
        }
    }
}

fn stand_in_badge(scene: &mut Scene, area: Rect, cause: &str) {
    scene.group("stand-in");
    let (style, y) = (scene.small(), area.y + 9.0);
    let pill = rect(area.x, y - 10.0, style.bold().width("Stand-in") + 16.0, 20.0);
    scene.rect(pill, 10.0, Some(scene.theme.rule), None);
    scene.text(pill.centre(), "Stand-in", style.bold().centred().color(scene.theme.text));
    scene.text(point(pill.right() + 7.0, y), style.clip(cause, area.w - pill.w - 7.0), style);
}
