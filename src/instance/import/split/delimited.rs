//! Splitting text into rows of cells with normalised white space. Unlike a strict CSV reader, this allows
//! spaces before a quote, curly quotes and columns lined up with spaces, and it reports a quote that is never
//! closed.

use crate::instance::grid::{Cell, Row, SPACES};
use crate::{Error, Result};

/// The characters that may separate cells, other than spaces.
pub const SEPARATORS: [char; 4] = [',', ';', '\t', '|'];

/// Whether the row is empty, or is a rule such as the one under a Markdown header.
pub fn is_blank_or_rule(row: &Row) -> bool {
    row.filled()
        .all(|cell| (cell.len() >= 3 || cell.contains(':')) && cell.chars().all(|c| "-=:+ ".contains(c)))
}

/// The cell trimmed, without invisible characters, and with single spaces inside.
pub fn clean_text(cell: &str) -> String {
    let visible = cell.replace(['\u{feff}', '\u{200b}', '\u{200e}', '\u{200f}', '\u{2060}'], "");
    visible.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// The first `max_rows` rows that are neither empty nor rules.
pub fn split(text: &str, separator: char, max_rows: usize) -> Result<Vec<Row>> {
    let (mut rows, mut rest, mut line) = (Vec::new(), text, 1);
    while !rest.is_empty() && rows.len() < max_rows {
        let start = rest;
        let mut row = Row { line, cells: Vec::new() };
        loop {
            let (cell, after) = next_cell(rest, separator).ok_or_else(|| {
                Error::invalid(format!(
                    "Line {line} opens a quote that is never closed. Close it, or remove it."
                ))
            })?;
            row.cells.push(Cell::new(line, &clean_text(&cell)));
            let mut after = after.chars();
            let ends_row = matches!(after.next(), None | Some('\n'));
            rest = after.as_str();
            if ends_row {
                break;
            }
        }
        line += start[..start.len() - rest.len()].matches('\n').count();
        if !is_blank_or_rule(&row) {
            rows.push(row);
        }
    }
    Ok(rows)
}

/// A cell, and the text from the separator or line end after it.
fn next_cell(text: &str, separator: char) -> Option<(String, &str)> {
    let ends = |c: char| c == '\n' || c == separator || (separator == SPACES && c.is_whitespace());
    let mut rest =
        text.trim_start_matches(|c: char| c.is_whitespace() && c != '\n' && (c != separator || c == SPACES));
    let mut cell = String::new();
    if let Some(opening) = rest.chars().next().filter(|c| matches!(c, '"' | '“' | '„')) {
        let closing: &[char] = if opening == '"' { &['"'] } else { &['”', '“'] };
        rest = &rest[opening.len_utf8()..];
        loop {
            let (inside, after) = rest.split_once(closing)?;
            cell += inside;
            rest = after;
            let Some(after) = rest.strip_prefix('"') else { break };
            cell.push('"');
            rest = after;
        }
    }
    let (plain, rest) = rest.split_at(rest.find(ends).unwrap_or(rest.len()));
    Some((cell + plain, rest))
}
