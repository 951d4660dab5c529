//! The stages of the proof with their ratios, and the machines' ratios with their average.

use serde::{Deserialize, Serialize};

use crate::draw::Scene;
use crate::draw::geometry::Rect;
use crate::lesson::reasons::ReasonFigure;
use crate::lesson::reasons::shared::average::RatioAverage;
use crate::lesson::reasons::shared::stages::Stages;
use crate::story::Story;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Figure {
    Stages(Stages),
    Average(RatioAverage),
}

impl ReasonFigure for Figure {
    fn draw(&self, scene: &mut Scene, area: Rect, t: f64) {
        match self {
            Self::Stages(stages) => stages.draw(scene, area, true, t),
            Self::Average(average) => average.draw(scene, area, t),
        }
    }

    fn table_rows(&self, _: &Story) -> Vec<[String; 2]> {
        if let Self::Average(average) = self { average.table_rows() } else { Vec::new() }
    }
}
