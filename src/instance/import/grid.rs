//! Rows of cells, from a table, from LaTeX or from code: the ways to find jobs in them.

use super::cells::{Cell, Row, column, widest};
use super::layout::{Layout, MOST_COLUMNS};
use super::numerals::{is_blocked, is_numeric, is_text};
use super::orientation::{self, Jobs};
use super::{Ways, bare, check_rows, columns, on_line, printed, shares, table};
use crate::instance::limits;
use crate::instance::names::list;
use crate::{Error, Result};

pub fn offer_text(text: &str, ways: &mut Ways) -> Result<bool> {
    offer(Layout::find(text)?, ways).map(|()| true)
}

pub fn offer(layout: Layout, ways: &mut Ways) -> Result<()> {
    let Layout { separator, title, header, repeats, mut rows } = layout;
    let header = header.as_ref();
    if header.is_some() && rows.first().is_some_and(is_units) {
        ways.notes.add(format!("Line {} was taken for units, and skipped.", rows.remove(0).line));
    }
    check(header, &rows)?;
    for (skipped, kind) in [(title, "a title"), (repeats, "the header again")] {
        let lines: Vec<_> =
            skipped.iter().map(|row| (row.line, row.filled().next().unwrap_or_default())).collect();
        ways.notes.skip(&lines, kind);
    }
    if shares::offer(header, &rows, separator, ways) {
        return Ok(());
    }
    if header.is_none() && is_bare(&rows) {
        let width = widest(&rows);
        rows.iter_mut().for_each(|row| row.cells.resize(width, Cell::new(row.line, "")));
        bare::offer(&rows, None, false, separator, ways);
        return Ok(());
    }
    let jobs = orientation::of(header, &rows);
    if jobs == Jobs::Either {
        let line = header.unwrap_or(&rows[0]).line;
        ways.doubt(format!(
            "The table from line {line} on does not say whether its rows or its columns are the jobs."
        ));
    }
    if jobs != Jobs::Columns {
        offer_upright(header.map(orientation::upright).as_ref(), &rows, "Rows are jobs", separator, ways);
    }
    if jobs != Jobs::Rows {
        let (header, rows) = orientation::turned(header, &rows, separator)?;
        ways.notes.add("Each column was taken for a job.");
        offer_upright(Some(&header), &rows, "Columns are jobs", separator, ways);
    }
    Ok(())
}

fn check(header: Option<&Row>, rows: &[Row]) -> Result<()> {
    if rows.is_empty() {
        return Err(Error::invalid(match header {
            Some(header) => {
                format!("There are no jobs under the header on line {}. Add a row for each.", header.line)
            }
            None => {
                "No sizes were found. Give a list such as 5 3 2, or a table with the columns name and size."
                    .to_owned()
            }
        }));
    }
    check_rows(rows.len())?;
    if let Some(row) = header.into_iter().chain(rows).find(|row| row.width() > MOST_COLUMNS) {
        return Err(on_line(row.line)(limits::too_many(&row.width().to_string(), "columns", MOST_COLUMNS)));
    }
    let is_dots = |cell: &&str| matches!(*cell, "..." | "…");
    header
        .and_then(|header| Some(printed::elided(header.line, header.filled().find(is_dots)?)))
        .map_or(Ok(()), Err)
}

/// No name and no number, as in `, (min), (min)`.
fn is_units(row: &Row) -> bool {
    let is_unit =
        |cell: &str| is_blocked(cell) || cell.starts_with(['(', '[']) || cell.chars().all(char::is_lowercase);
    (row.cell(0).is_empty() || row.cell(0).starts_with(['(', '['])) && row.filled().all(is_unit)
}

/// Numbers alone. Gaps mark a matrix of sizes, and its rows are its jobs unless it has more columns.
fn is_bare(rows: &[Row]) -> bool {
    let width = widest(rows);
    let has_numbers = |at| column(rows, at).into_iter().any(is_numeric);
    let has_gaps = || (0..width).any(|at| column(rows, at).into_iter().any(is_blocked));
    rows.len() > 1
        && has_numbers(0)
        && (1..width).any(has_numbers)
        && !rows.iter().any(|row| row.filled().any(is_text))
        && (rows.len() < width || !has_gaps())
}

/// A row for each job.
fn offer_upright(header: Option<&Row>, rows: &[Row], label: &str, separator: char, ways: &mut Ways) {
    let doubtful = header.map(|header| columns::doubtful(header, rows)).unwrap_or_default();
    let Some(header) = header.filter(|_| !doubtful.is_empty()) else {
        return ways.offer(label, &|notes| table::read(header, rows, &[], separator, notes));
    };
    let names = list(&doubtful.iter().map(|&at| header.cell(at)).collect::<Vec<_>>());
    ways.doubt(format!("It is not clear that {names} on line {} stands for a machine.", header.line));
    ways.offer(&format!("Without {names}"), &|notes| {
        table::read(Some(header), rows, &doubtful, separator, notes)
    });
    ways.also(&format!("With {names} among the machines"), &|notes| {
        table::read(Some(header), rows, &[], separator, notes)
    });
}
