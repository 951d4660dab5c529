//! Trying the readers on an input, in turn.

use serde::Deserialize;

use super::proposals::{Decision, Proposals};
use super::readers::{code, numbers, p_cmax, table};
use super::split::layout::TableLayout;
use super::split::{comments, encoding, latex, named_counts, words};
use crate::instance::grid::{CODE, Cell, CellRole, Grid, SPACES, is_numeric};
use crate::instance::limits;
use crate::{Code, Error, Instance, Result};

/// More than the largest instance takes with each number on a line of its own.
const MAX_LINES: usize = 20_000;
/// In the order of preference.
const SEPARATORS: [char; 5] = ['\t', ';', '|', ',', SPACES];
/// Fields that only a Roundsmith document has.
const DOCUMENT_FIELDS: [&str; 5] = ["version", "makespanCap", "solution", "marginals", "distribution"];

/// Where a text is split into cells.
#[derive(Clone, Copy, Default, PartialEq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Split {
    /// As its form suggests.
    #[default]
    Auto,
    Tabs,
    Semicolons,
    Commas,
    Spaces,
    /// At everything that is no word or number. No reader is tried.
    Words,
}

/// If no reading is on offer, the decision has a grid for the user to mark, unless the bytes are no text.
pub fn propose(bytes: &[u8], shown: Option<&Instance>, split: Split) -> Decision {
    let mut proposals = Proposals::new(shown);
    let text = encoding::decode(bytes, &mut proposals.notes).unwrap_or_else(|fault| {
        proposals.fail(fault);
        String::new()
    });
    let text = strip_code_fence(&text);
    if let Err(fault) = offer(text, split, &mut proposals) {
        proposals.fail(fault);
    }
    let mut decision = proposals.decide();
    if decision.proposals.is_empty() {
        let words = grid_of_words(text);
        if split == Split::Auto && decision.failed_grid.take_if(|grid| is_garbled(grid)).is_some() {
            decision.error = Some(Error::invalid(
                "This is code or markup in a form that is not read. Give the sizes as a list or a table.",
            ));
        }
        // The words are shown if a reader's grid leaves most numbers inside other cells, or has gaps that only
        // the words' positions can place.
        let numbers = |grid: &Grid| grid.cells().filter(|cell| is_numeric(&cell.text)).count();
        let has_gaps = |grid: &Grid| {
            grid.separator == SPACES && grid.rows.iter().any(|row| row.width() < row.cells.len())
        };
        decision
            .failed_grid
            .take_if(|grid| split == Split::Auto && (2 * numbers(grid) < numbers(&words) || has_gaps(grid)));
        decision.failed_grid.get_or_insert(words);
    }
    decision
}

/// Whether the table reader has cut up code, so that its error is beside the point.
fn is_garbled(grid: &Grid) -> bool {
    let is_code = |cell: &Cell| {
        let [opened, closed] = [['[', '{'], [']', '}']].map(|brackets| cell.text.matches(brackets).count());
        // A name may hold brackets, as "Task [1]" and a terminal's colour codes do.
        let has_odd_brackets = match cell.role {
            CellRole::Allowed => false,
            CellRole::JobName | CellRole::MachineName => opened != closed && !cell.text.contains('\u{1b}'),
            _ => opened > 0,
        };
        has_odd_brackets || cell.text.ends_with([';', '>'])
    };
    let mut cells = grid.rows.iter().filter(|row| row.cells.len() > 1).flat_map(|row| &row.cells);
    grid.separator != CODE
        && cells.any(|cell| !matches!(cell.role, CellRole::Heading | CellRole::Ignored) && is_code(cell))
}

fn offer(text: &str, split: Split, proposals: &mut Proposals) -> Result<()> {
    if text.trim().is_empty() {
        return Err(Error::invalid(
            "The input is empty. Give a list of sizes such as 5 3 2, a table or a document.",
        ));
    }
    let separators: &[char] = match split {
        Split::Auto => &SEPARATORS,
        Split::Tabs => &['\t'],
        Split::Semicolons => &[';'],
        Split::Commas => &[','],
        Split::Spaces => &[SPACES],
        Split::Words => return Ok(()),
    };
    if split == Split::Auto && is_document(text) {
        match Instance::from_json(text) {
            Ok(instance) => {
                proposals.offer_document(instance);
                return Ok(());
            }
            Err(fault) if fault.code == Code::Limit || has_document_fields(text) => return Err(fault),
            // Other programs write JSON that looks much the same, so the readers may still offer something.
            Err(fault) => proposals.fail(fault),
        }
    }
    let (text, comments) = comments::set_aside(text)?;
    let lines = text.lines().filter(|line| line.contains(char::is_alphanumeric)).count();
    if lines > MAX_LINES {
        return Err(limits::too_many(&lines.to_string(), "lines", MAX_LINES));
    }
    let (text, counts) = named_counts::set_aside(&text);
    proposals.aside = [counts, comments].concat();
    if split == Split::Auto {
        if p_cmax::offer(&text, proposals) {
            return Ok(());
        } else if let Some(layout) = latex::split(&text, &mut proposals.notes)? {
            table::offer(layout, proposals);
            return Ok(());
        } else if code::offer(&text, proposals)? || numbers::offer_text(&text, proposals) {
            return Ok(());
        }
    }
    // The table reader comes last, because it gives the most helpful errors for text that is in no known form.
    TableLayout::find(&text, separators).map(|layout| table::offer(layout, proposals))
}

/// Every word and number in a cell of its own, with only the named counts marked.
fn grid_of_words(text: &str) -> Grid {
    let (rest, counts) = named_counts::set_aside(text);
    Grid::new(words::split(&rest), CODE).with(&counts)
}

fn has_document_fields(text: &str) -> bool {
    DOCUMENT_FIELDS.iter().any(|field| text.contains(&format!("\"{field}\"")))
}

/// Whether the text is meant as a Roundsmith document, valid or not, and is not some other JSON object of
/// arrays.
fn is_document(text: &str) -> bool {
    let is_object = text.lines().any(|line| line.starts_with("{\"") || line.trim_end() == "{")
        && !text.trim_start().starts_with('[')
        && !text.split('{').next().is_some_and(|before| before.contains('='));
    (is_object || text.trim_start().starts_with('{'))
        && (has_document_fields(text) || !code::holds_other_arrays(text))
}

/// The text without the fence of a Markdown code block. The lines keep their numbers.
fn strip_code_fence(text: &str) -> &str {
    let inside = text.trim_end().strip_prefix("```").and_then(|rest| rest.strip_suffix("```"));
    inside.and_then(|inside| Some(&inside[inside.find('\n')?..])).unwrap_or(text)
}
