//! Two patterns before and after a swap.

use serde::{Deserialize, Serialize};

use crate::draw::Scene;
use crate::draw::geometry::Rect;
use crate::lesson::reasons::ReasonFigure;
use crate::lesson::reasons::shared::exchange::Exchange;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Figure(pub Exchange);

impl ReasonFigure for Figure {
    fn draw(&self, scene: &mut Scene, area: Rect, t: f64) {
        self.0.draw(scene, area, t);
    }
}
