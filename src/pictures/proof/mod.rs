//! The pictures of the `proof` chapter.

mod halve;
pub mod motion;
pub mod pair;
pub mod pair_layout;
pub mod split;
pub mod surface;
pub mod thresholds;
mod trace;

use crate::draw::Scene;
use crate::draw::geometry::Rect;
use crate::story::proof::{Act, Picture};

pub(super) fn draw(scene: &mut Scene, picture: &Picture, area: Rect, t: f64) {
    let &Picture { pose, act } = picture;
    match act {
        Act::Halve(job) => halve::draw(scene, area, pose, job, t),
        Act::FindM => thresholds::find_m(scene, area, pose, t),
        Act::FindT => thresholds::find_t(scene, area, pose, t),
        Act::Split => split::draw(scene, area),
        Act::Surface => surface::explore(scene, area),
        Act::Peak => surface::climb(scene, area, t),
        Act::Structure => pair::structure(scene, area, t),
        Act::Still => pair::still(scene, area, pose, None),
        Act::Compatible(job) => pair::still(scene, area, pose, Some(job)),
        _ => pair::change(scene, area, pose, act, t),
    }
}
