//! What the import dialog shows for an input and the user's choices.

use serde::{Deserialize, Serialize};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::{from_js, to_js};
use crate::instance::Reading;
use crate::instance::grid::marking::{self, GridEdit};
use crate::instance::grid::{Grid, build, max_width};
use crate::instance::import::propose::{Split, propose};
use crate::{Instance, Result};

/// The most rows or columns that are shown, and the most cells. The largest instance fits, also as pairs.
const SHOWN_STRIPS: usize = 300;
const SHOWN_CELLS: usize = 20_000;

#[derive(Deserialize, Tsify)]
pub struct ImportChoices {
    split: Split,
    /// The index of the reading that the edits start from.
    reading: usize,
    edits: Vec<GridEdit>,
    /// The number of identical machines, if the user has set it.
    machines: Option<usize>,
}

#[derive(Default, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct ImportView {
    /// Why the user must choose one of the `readings`, or mark cells. `None` if the reading is sure or there is none.
    question: Option<String>,
    readings: Vec<ImportReading>,
    /// With the edits, and cut off where it is too large to show.
    grid: Grid,
    /// The numbers of rows and columns of the whole grid.
    extent: [usize; 2],
    /// What the grid describes, as JSON. `None` if there is an error.
    document: Option<String>,
    notes: Vec<String>,
    /// The number of machines, if the user may set it.
    identical_machines: Option<usize>,
    /// Why there is no document or, beside a document, what the grid says that does not fit it.
    error: Option<String>,
}

#[derive(Serialize, Tsify)]
pub struct ImportReading {
    label: String,
    /// As JSON.
    document: String,
}

/// A matrix of shares is read for the document that is `shown`.
#[wasm_bindgen(js_name = importView, unchecked_return_type = "ImportView")]
pub fn import_view(
    bytes: &[u8],
    shown: &str,
    #[wasm_bindgen(unchecked_param_type = "ImportChoices")] choices: JsValue,
) -> Result<JsValue> {
    to_js(&view(bytes, &Instance::from_json(shown)?, &from_js(choices)?))
}

fn view(bytes: &[u8], shown: &Instance, choices: &ImportChoices) -> ImportView {
    let mut decision = propose(bytes, Some(shown), choices.split);
    let (refusal, mut view) = (decision.error.map(|error| error.message), ImportView::default());
    if decision.proposals.is_empty() {
        view.grid = decision.failed_grid.unwrap_or_default();
        view.error = refusal.filter(|_| choices.edits.is_empty() && choices.split != Split::Words);
    } else {
        // The question stays on show when another reading is chosen.
        let about = if decision.proposals.len() > 1 { "The first reading is not sure. " } else { "" };
        view.question = refusal.or(decision.doubt.map(|doubt| format!("{about}{doubt}")));
        for Reading { label, parsed } in decision.proposals.iter().map(|proposal| &proposal.reading) {
            view.readings.push(ImportReading { label: label.clone(), document: parsed.instance.to_json() });
        }
        view.grid = decision.proposals.swap_remove(choices.reading.min(view.readings.len() - 1)).grid;
    }
    choices.edits.iter().for_each(|&edit| marking::apply(edit, &mut view.grid));
    view.grid.machines = choices.machines;
    if let Some(document) = view.readings.first().filter(|_| view.grid.rows.is_empty()) {
        (view.document, view.notes) = (Some(document.document.clone()), decision.notes);
    } else if view.error.is_none() {
        match build(&view.grid, Some(shown)) {
            Ok((instance, notes)) => {
                (view.document, view.error) =
                    (Some(instance.to_json()), notes.mismatch.map(|error| error.message));
                (view.notes, view.identical_machines) =
                    ([notes.sentences, decision.notes].concat(), notes.identical_machines);
            }
            Err(error) => view.error = Some(error.message),
        }
    }
    view.cut_to_size();
    view
}

impl ImportView {
    fn cut_to_size(&mut self) {
        let rows = &mut self.grid.rows;
        self.extent = [rows.len(), max_width(rows)];
        let width = self.extent[1].clamp(1, SHOWN_STRIPS);
        rows.truncate(SHOWN_STRIPS.min(SHOWN_CELLS / width));
        rows.iter_mut().for_each(|row| row.cells.truncate(width));
    }
}
