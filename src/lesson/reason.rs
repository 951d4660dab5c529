//! One page of an argument: its words, its claim and the figure it asks for.

use serde::{Deserialize, Serialize};

use super::claim::Line;
use super::figure::Figure;
use super::subject::StandIn;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reason {
    pub id: String,
    pub title: String,
    pub caption: String,
    pub note: String,
    pub claim: Vec<Line>,
    pub figure: Figure,
    /// The seconds of the figure's own motion.
    pub motion: f64,
    /// The instance shown in place of the reader's, and why.
    pub stand_in: Option<(StandIn, String)>,
    /// Why the instance shows the point too faintly, so that a stand-in follows.
    #[serde(skip)]
    pub faint: Option<String>,
}

impl Reason {
    /// The seconds in which the picture before moves into a figure.
    pub const LEAD_IN: f64 = 0.9;

    pub fn new(title: &str, figure: Figure, motion: f64) -> Self {
        let (id, caption, note, claim) = Default::default();
        Self { id, title: title.into(), caption, note, claim, figure, motion, stand_in: None, faint: None }
    }

    pub fn says(self, caption: impl Into<String>, note: impl Into<String>) -> Self {
        Self { caption: caption.into(), note: note.into(), ..self }
    }

    pub fn claims(mut self, line: Line) -> Self {
        self.claim.push(line);
        self
    }
}
