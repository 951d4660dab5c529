//! Whether a table with a header or with labels has a row or a column for each job.

use super::cells::{Cell, Row, SPACES, column, transposed, widest};
use super::headings::{Role, counts_up, is_job_like, is_machine_like, key};
use super::numerals::{is_numeric, is_text};
use super::{counted, is_among};
use crate::{Error, Result};

/// Corners that name the rows first, and so put the jobs in the columns.
const SIDEWAYS: &str = "machinejob machinesjobs machinetask machineijobj machine machines machinei maschine";
/// Books differ on which letter is the machine.
const LETTERS: &str = "ij ji pij pji xij xji tij i";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Jobs {
    Rows,
    Columns,
    Either,
}

/// Whether the cell can stand where a row of headings meets a column of labels.
pub fn is_corner(cell: &str) -> bool {
    let key = key(cell);
    cell.is_empty()
        || Role::of(cell) == Some(Role::Name)
        || is_among(&key, SIDEWAYS)
        || is_among(&key, LETTERS)
}

/// Whether the first column holds labels, and no sizes.
pub fn has_labels(header: Option<&Row>, rows: &[Row]) -> bool {
    header.is_some_and(|header| is_corner(header.cell(0)) && !is_lettered(&header.texts()))
        || column(rows, 0).into_iter().any(is_text)
}

/// A, B, C, …, as jobs are called more often than machines.
fn is_lettered(cells: &[&str]) -> bool {
    !cells.is_empty() && cells.iter().zip(b'a'..=b'z').all(|(cell, letter)| key(cell).as_bytes() == [letter])
}

pub fn of(header: Option<&Row>, rows: &[Row]) -> Jobs {
    let start = usize::from(has_labels(header, rows));
    let labels = if start == 1 { column(rows, 0) } else { Vec::new() };
    let (cells, width) = (header.map(Row::texts).unwrap_or_default(), widest(rows).saturating_sub(start));
    let (corner, headings) =
        (key(cells.first().filter(|_| start == 1).unwrap_or(&"")), cells.get(start..).unwrap_or_default());
    let all =
        |cells: &[&str], is: &dyn Fn(&str) -> bool| !cells.is_empty() && cells.iter().all(|cell| is(cell));
    let is_quantity =
        |cell: &str| is_machine_like(cell) || Role::of(cell).is_some_and(|role| role != Role::Name);
    let is_lettered_corner = is_among(&corner, LETTERS);
    let names_quantity =
        |cells: &[&str]| cells.iter().any(|cell| is_machine_like(cell) || Role::of(cell) == Some(Role::Size));

    let known = labels
        .iter()
        .filter(|label| is_quantity(label) || Role::of(label).is_some() || is_among(label, "d r"))
        .count();
    let has_numbers =
        (start..start + width).all(|at| column(rows, at).into_iter().any(|cell| !is_text(cell)));
    if width == 0
        || !has_numbers
        || (names_quantity(headings) && !is_lettered(headings))
        || (names_quantity(&cells[..cells.len().min(1)]) && !is_lettered_corner)
    {
        Jobs::Rows
    } else if (names_quantity(&labels)
        && 2 * known > labels.len()
        && (width > 1 || !labels.iter().any(|label| is_machine_like(label))))
        || is_among(&corner, SIDEWAYS)
        || (all(headings, &is_job_like) && !all(&labels, &is_job_like))
        || (header.is_none() && matches!(labels[..], [only] if Role::of(only) == Some(Role::Name)))
    {
        Jobs::Columns
    } else if all(&labels, &is_job_like)
        || is_lettered(&labels)
        || headings.iter().any(|cell| is_quantity(cell)) && !is_lettered(headings)
    {
        Jobs::Rows
    } else {
        let is_series = counts_up(headings) || is_lettered(headings);
        let is_open = is_series
            || rows.len() == 1
            || (start == 1 && Role::of(&corner) != Some(Role::Name) && !counts_up(&labels));
        let is_open = is_open
            && rows.len() < width
            && !(rows.len() == 1 && start == 1 && !is_series && Role::of(&corner) == Some(Role::Name));
        if is_open || (is_lettered_corner && is_series) { Jobs::Either } else { Jobs::Rows }
    }
}

/// The header and the rows of the table with a row for each job.
pub fn turned(header: Option<&Row>, rows: &[Row], separator: char) -> Result<(Row, Vec<Row>)> {
    let width = header.map_or(widest(rows), Row::width);
    if let Some(row) =
        rows.iter().find(|row| row.width() > width || (separator == SPACES && row.width() < width))
    {
        return Err(Error::invalid(format!(
            "Line {}: The jobs are in columns, but this row has {} of {width}. Write - where a job cannot run.",
            row.line,
            counted(row.width(), "cell")
        )));
    }
    let has_labels = has_labels(header, rows);
    let mut table = rows.to_vec();
    for (row, number) in table.iter_mut().zip(1..) {
        if !has_labels {
            row.prepend("");
        }
        let label = &mut row.cells[0].text;
        if rows.len() == 1 && (label.is_empty() || Role::of(label) == Some(Role::Name)) {
            "size".clone_into(label);
        } else if label.is_empty() || is_numeric(label) {
            *label = format!("M{number}");
        }
    }
    if let Some(header) = header {
        let mut names = header.cells[usize::from(has_labels)..header.width()].to_vec();
        if counts_up(&names.iter().map(|name| name.text.as_str()).collect::<Vec<_>>()) {
            names.iter_mut().for_each(|name| name.text.clear());
        }
        names.insert(0, Cell::new(header.line, "job"));
        table.insert(0, Row::of(names));
    }
    let mut columns = transposed(&table);
    Ok((columns.remove(0), columns))
}
