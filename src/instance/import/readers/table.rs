//! The readings of a table, whether it comes from delimited text, LaTeX or code: as shares, as a matrix
//! without labels, or with a row or a column for each job.

use super::job_rows::JobRows;
use super::orientation::{self, JobAxis};
use super::{matrix, shares};
use crate::instance::grid::{
    Cell, CellRole, Grid, Row, column, is_numeric, is_text, max_width, means_cannot_run, on_line,
};
use crate::instance::import::proposals::Proposals;
use crate::instance::import::split::comments::elided_error;
use crate::instance::import::split::layout::{MAX_COLUMNS, TableLayout};
use crate::instance::limits;
use crate::{Error, Result};

pub fn offer(layout: TableLayout, proposals: &mut Proposals) {
    let TableLayout { separator, aside, mut header, mut rows } = layout;
    proposals.aside.extend(aside);
    if header.is_some() && rows.first().is_some_and(is_units) {
        proposals.aside.push(rows.remove(0).marked(0, CellRole::Ignored));
    }
    if let Err(fault) = check(header.as_ref(), &rows) {
        return proposals.refuse(fault, Grid::new(header.into_iter().chain(rows).collect(), separator));
    }
    let width = max_width(&rows).max(header.as_ref().map_or(0, Row::width));
    header.iter_mut().chain(&mut rows).for_each(|row| row.cells.resize(width, Cell::new(row.line, "")));
    let (header, line) = (header.as_ref(), header.as_ref().unwrap_or(&rows[0]).line);
    let has_labels = orientation::has_labels(header, &rows);
    if shares::offer(header, &rows, has_labels, separator, proposals) {
        return;
    }
    if header.is_none() && is_bare(&rows) {
        return matrix::offer(&Grid::new(rows, separator), false, proposals);
    }
    let jobs = orientation::detect(header, &rows);
    let why =
        format!("The table from line {line} on does not say whether its rows or its columns are the jobs.");
    if jobs != JobAxis::Columns {
        let table = JobRows::new(header, &rows, separator);
        if let Some(mut grid) = table.offer(proposals).filter(|_| jobs == JobAxis::RowsByConvention) {
            grid.swap_jobs_and_machines();
            proposals.offer_other("Columns are jobs", why.clone(), grid);
        }
    }
    if matches!(jobs, JobAxis::Columns | JobAxis::Unknown) {
        proposals.explain_ambiguity(why);
        JobRows::transposing(header, &rows, has_labels, separator).offer(proposals);
    }
}

fn check(header: Option<&Row>, rows: &[Row]) -> Result<()> {
    if rows.is_empty() {
        return Err(Error::invalid(match header {
            Some(header) => format!("There are no jobs under the header on line {}. Add some.", header.line),
            None => "No list or table of sizes was recognised. Give one such as 5 3 2.".to_owned(),
        }));
    }
    // A long table has a row for each job and machine, and any table may have a row of totals.
    let is_long = header.is_some_and(|header| header.width() == 3) && max_width(rows) == 3;
    if rows.len() > limits::JOBS + 1 && !is_long {
        limits::check_jobs(rows.len())?;
    }
    if let Some(row) = header.into_iter().chain(rows).find(|row| row.width() > MAX_COLUMNS) {
        return Err(on_line(row.line)(limits::too_many(&row.width().to_string(), "columns", MAX_COLUMNS)));
    }
    let dots = header
        .and_then(|header| Some((header.line, header.filled().find(|cell| matches!(*cell, "..." | "…"))?)));
    dots.map_or(Ok(()), |(line, dots)| Err(elided_error(line, dots)))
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
