//! One page of a reason: its words, its claim and its figure.

use serde::{Deserialize, Serialize};

use super::AnyFigure;
use super::claim::{CellKind, ClaimLine};
use crate::draw::Scene;
use crate::draw::geometry::Rect;
use crate::story::{Action, Story, Table};
use crate::text::RichText;

/// What a page draws over its claim. The type holds what the drawing needs beyond the story.
pub trait ReasonFigure {
    /// `t` runs from 0 to 1 through the figure's motion.
    fn draw(&self, scene: &mut Scene, area: Rect, t: f64);

    /// Its numbers that the claim does not have, each with its name, for the page's table.
    fn table_rows(&self, _story: &Story) -> Vec<[String; 2]> {
        Vec::new()
    }

    /// A claim in place of the page's own, if its numbers follow the ring. `point` is where the reader left that.
    fn live_claim(&self, _story: &Story, _point: Option<[f64; 2]>, _t: f64) -> Option<Vec<ClaimLine>> {
        None
    }

    /// The instance that the figure's button opens.
    #[cfg(any(target_arch = "wasm32", test))]
    fn linked_instance(&self, _story: &Story, _point: Option<[f64; 2]>) -> Option<crate::Instance> {
        None
    }

    /// Its words, if they say what neither the caption nor the claim does.
    fn words(&self) -> Option<RichText> {
        None
    }

    /// What the reader can do in it.
    fn action(&self) -> Option<Action> {
        None
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ReasonPage {
    pub id: String,
    pub title: RichText,
    pub caption: RichText,
    pub note: RichText,
    pub claim: Vec<ClaimLine>,
    pub figure: AnyFigure,
    /// The length of the figure's own motion.
    pub seconds: f64,
    /// Set if the page is not on the reader's instance.
    pub stand_in: Option<StandInNote>,
    /// Set if the instance shows the point too faintly, so that the stand-in follows.
    #[serde(skip)]
    pub too_faint: Option<Faint>,
}

/// Why a page is followed by its stand-in, and what that says instead of repeating it.
#[derive(Clone, Debug, PartialEq)]
pub struct Faint {
    pub cause: String,
    pub title: &'static str,
    pub caption: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct StandInNote {
    /// The [`StandIn::name`](super::StandIn::name).
    pub name: String,
    /// Why it is shown, for the reader.
    pub cause: String,
}

impl ReasonPage {
    /// The seconds in which the picture before moves into a figure.
    pub const LEAD_IN: f64 = 0.9;

    pub fn new(title: &str, figure: impl Into<AnyFigure>, seconds: f64) -> Self {
        let (id, caption, note, claim, stand_in, too_faint) = Default::default();
        Self {
            id,
            title: title.into(),
            caption,
            note,
            claim,
            figure: figure.into(),
            seconds,
            stand_in,
            too_faint,
        }
    }

    pub fn says(self, caption: impl Into<RichText>, note: impl Into<RichText>) -> Self {
        Self { caption: caption.into(), note: note.into(), ..self }
    }

    pub fn claims(mut self, line: ClaimLine) -> Self {
        self.claim.push(line);
        self
    }

    /// The claim with the ring at `point`, and the figure `t` of the way through its motion.
    pub fn claim_at(&self, story: &Story, point: Option<[f64; 2]>, t: f64) -> Vec<ClaimLine> {
        self.figure.live_claim(story, point, t).unwrap_or_else(|| self.claim.clone())
    }

    /// The claim line by line in exact numbers, then its terms, then the figure's own numbers.
    pub fn table(&self, story: &Story, point: Option<[f64; 2]>) -> Table {
        let claim = self.claim_at(story, point, 1.0);
        let mut rows: Vec<[String; 2]> =
            claim.iter().map(|line| [line.in_symbols().plain(), line.in_numbers().exact()]).collect();
        for cell in claim.iter().flat_map(|line| &line.cells) {
            if let CellKind::Term(_, meaning) = &cell.kind
                && !meaning.is_empty()
            {
                rows.push([format!("{}: {meaning}", cell.symbol.plain()), cell.value.exact()]);
            }
        }
        rows.extend(self.figure.table_rows(story));
        Table {
            caption: self.title.plain(),
            head: vec!["What".into(), "Here".into()],
            rows: rows.into_iter().map(Vec::from).collect(),
        }
    }
}
