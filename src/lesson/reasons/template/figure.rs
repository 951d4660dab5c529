//! The two costs as bars.

use serde::{Deserialize, Serialize};

use crate::draw::Scene;
use crate::draw::geometry::Rect;
use crate::draw::layout::two_bars;
use crate::draw::theme::Tone;
use crate::draw::tween::ease;
use crate::lesson::reasons::ReasonFigure;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Figure {
    /// Of the input and the output.
    pub costs: [f64; 2],
}

impl ReasonFigure for Figure {
    fn draw(&self, scene: &mut Scene, area: Rect, t: f64) {
        let [above, below] = two_bars(area, self.costs[1]);
        scene.group("costs");
        scene.shade(above.rect(0.0, 0.0, self.costs[0], 1.0), Tone::Blue);
        scene.shade(below.rect(0.0, 0.0, self.costs[1] * ease(t), 1.0), Tone::Orange);
    }
}
