//! On a page, the overview is laid out at one of a few fixed sizes, and scaled to fit the stage. So a copy that was
//! drawn when the page was built matches it in any window.

use serde::Serialize;

use crate::draw::View;
use crate::draw::geometry::{Rect, point};
use crate::draw::view::Arrangement;

#[derive(Clone, Copy, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct OverviewSize {
    /// In stage units.
    pub width: f64,
    pub height: f64,
    /// What it asks of the stage: a width in pixels, and a ratio of width to height.
    pub least_width: f64,
    pub least_aspect: f64,
}

/// A stage takes the first that it suits.
pub(crate) const OVERVIEW_SIZES: [OverviewSize; 4] = [
    OverviewSize { width: 1030.0, height: 536.0, least_width: 860.0, least_aspect: 1.72 },
    OverviewSize { width: 930.0, height: 600.0, least_width: 860.0, least_aspect: 0.0 },
    OverviewSize { width: 710.0, height: 600.0, least_width: 600.0, least_aspect: 0.0 },
    OverviewSize { width: 372.0, height: 510.0, least_width: 0.0, least_aspect: 0.0 },
];

/// A fixed size may shrink the text to this share of a step's. In a stage where it would shrink more, such as a very
/// low one, the overview is laid out to the stage's own size.
const LEAST_SHARE: f64 = 0.9;

/// The arrangement, the pixels to a stage unit, and the box in stage units. `None` if no fixed size is used.
pub(super) fn fixed_fit(view: &View) -> Option<(Arrangement, f64, Rect)> {
    let suits = |size: &&OverviewSize| {
        view.width >= size.least_width && view.width >= size.least_aspect * view.height
    };
    let size = OVERVIEW_SIZES.iter().find(suits).filter(|_| !view.slide)?;
    let scale = (view.width / size.width).min(view.height / size.height);
    let arrangement = if size.width < size.height { Arrangement::Narrow } else { Arrangement::Wide };
    let centre = point(view.width / scale / 2.0, view.height / scale / 2.0);
    (scale >= LEAST_SHARE * view.fit().1.min(1.0))
        .then(|| (arrangement, scale, Rect::around(centre, size.width, size.height)))
}
