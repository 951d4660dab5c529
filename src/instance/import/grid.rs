//! The readings of a grid of cells, whether it comes from delimited text, LaTeX or code: as shares, as a
//! matrix without labels, or as a table with a row or a column for each job.

use super::cells::{Cell, Row, column, max_width};
use super::layout::{MAX_COLUMNS, TableLayout};
use super::number_format::{is_numeric, is_text, means_cannot_run};
use super::orientation::{self, JobAxis};
use super::{Candidates, bare_matrix, check_rows, columns, console_output, on_line, shares, table};
use crate::instance::limits;
use crate::instance::names::list;
use crate::{Error, Result};

pub fn offer_text(text: &str, candidates: &mut Candidates) -> Result<bool> {
    offer(TableLayout::find(text)?, candidates).map(|()| true)
}

pub fn offer(layout: TableLayout, candidates: &mut Candidates) -> Result<()> {
    let TableLayout { separator, title, header, repeats, mut rows } = layout;
    let header = header.as_ref();
    if header.is_some() && rows.first().is_some_and(is_units) {
        candidates.notes.add(format!("Line {} was taken for units, and skipped.", rows.remove(0).line));
    }
    check(header, &rows)?;
    for (skipped, kind) in [(title, "a title"), (repeats, "the header again")] {
        let lines: Vec<_> =
            skipped.iter().map(|row| (row.line, row.filled().next().unwrap_or_default())).collect();
        candidates.notes.add_skipped(&lines, kind);
    }
    if shares::offer(header, &rows, separator, candidates) {
        return Ok(());
    }
    if header.is_none() && is_bare(&rows) {
        let width = max_width(&rows);
        rows.iter_mut().for_each(|row| row.cells.resize(width, Cell::new(row.line, "")));
        bare_matrix::offer(&rows, None, false, separator, candidates);
        return Ok(());
    }
    let jobs = orientation::detect(header, &rows);
    if jobs == JobAxis::Unknown {
        let line = header.unwrap_or(&rows[0]).line;
        candidates.require_confirmation(format!(
            "The table from line {line} on does not say whether its rows or its columns are the jobs."
        ));
    }
    if jobs != JobAxis::Columns {
        offer_job_rows(
            header.map(orientation::header_for_job_rows).as_ref(),
            &rows,
            "Rows are jobs",
            separator,
            candidates,
        );
    }
    if jobs != JobAxis::Rows {
        let (header, rows) = orientation::transpose_table(header, &rows, separator)?;
        candidates.notes.add("Each column was taken for a job.");
        offer_job_rows(Some(&header), &rows, "Columns are jobs", separator, candidates);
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
    if let Some(row) = header.into_iter().chain(rows).find(|row| row.width() > MAX_COLUMNS) {
        return Err(on_line(row.line)(limits::too_many(&row.width().to_string(), "columns", MAX_COLUMNS)));
    }
    let is_dots = |cell: &&str| matches!(*cell, "..." | "…");
    header
        .and_then(|header| Some(console_output::elided_error(header.line, header.filled().find(is_dots)?)))
        .map_or(Ok(()), Err)
}

/// Whether the row gives the columns' units: it has no name and no number, as in `, (min), (min)`.
fn is_units(row: &Row) -> bool {
    let is_unit = |cell: &str| {
        means_cannot_run(cell) || cell.starts_with(['(', '[']) || cell.chars().all(char::is_lowercase)
    };
    (row.cell(0).is_empty() || row.cell(0).starts_with(['(', '['])) && row.filled().all(is_unit)
}

/// Whether the rows are a matrix of numbers alone, whose orientation is unknown. A matrix with gaps is read
/// as a table with a row for each job instead, unless it has more columns than rows.
fn is_bare(rows: &[Row]) -> bool {
    let width = max_width(rows);
    let has_numbers = |at| column(rows, at).into_iter().any(is_numeric);
    let has_gaps = || (0..width).any(|at| column(rows, at).into_iter().any(means_cannot_run));
    rows.len() > 1
        && has_numbers(0)
        && (1..width).any(has_numbers)
        && !rows.iter().any(|row| row.filled().any(is_text))
        && (rows.len() < width || !has_gaps())
}

/// Offers a table that has a row for each job. If some columns may not be machines, it is offered with and
/// without them.
fn offer_job_rows(
    header: Option<&Row>,
    rows: &[Row],
    label: &str,
    separator: char,
    candidates: &mut Candidates,
) {
    let doubtful = header.map(|header| columns::uncertain_machine_columns(header, rows)).unwrap_or_default();
    let Some(header) = header.filter(|_| !doubtful.is_empty()) else {
        return candidates.offer(label, &|notes| table::read(header, rows, &[], separator, notes));
    };
    let names = list(&doubtful.iter().map(|&at| header.cell(at)).collect::<Vec<_>>());
    candidates.require_confirmation(format!(
        "It is not clear that {names} on line {} stands for a machine.",
        header.line
    ));
    candidates.offer(&format!("Without {names}"), &|notes| {
        table::read(Some(header), rows, &doubtful, separator, notes)
    });
    candidates.offer_if_valid(&format!("With {names} among the machines"), &|notes| {
        table::read(Some(header), rows, &[], separator, notes)
    });
}
