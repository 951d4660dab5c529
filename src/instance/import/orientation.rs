//! Whether a table with a header or with labels has a row or a column for each job.

use super::cells::{Cell, Row, SPACES, column, transposed, widest};
use super::headings::{Role, counts_up, is_job_like, is_machine_like, key};
use super::numerals::{are_names, is_numeric, is_text};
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
        || (is_among(&key, LETTERS) && cell != "I")
}

/// Under a corner such as p_ij, the first column names the jobs.
pub fn upright(header: &Row) -> Row {
    let mut header = header.clone();
    let is_plain =
        header.width() > 2 && header.texts()[1..].iter().all(|heading| Role::of(heading).is_none());
    if is_plain && key(header.cell(0)).len() > 1 && is_among(&key(header.cell(0)), LETTERS) {
        "job".clone_into(&mut header.cells[0].text);
    }
    header
}

/// Whether the first column holds labels, and no sizes.
pub fn has_labels(header: Option<&Row>, rows: &[Row]) -> bool {
    header.is_some_and(|header| is_corner(header.cell(0)) && !is_lettered(&header.texts()))
        || are_names(&column(rows, 0))
}

/// A, B, C, …, as jobs are called more often than machines.
pub fn is_lettered(cells: &[&str]) -> bool {
    !cells.is_empty() && cells.iter().zip(b'a'..=b'z').all(|(cell, letter)| key(cell).as_bytes() == [letter])
}

/// The words along a table's edges.
struct Edges<'a> {
    /// The key of the cell over the labels.
    corner: String,
    /// Without the corner. Empty if there is no header.
    headings: Vec<&'a str>,
    /// Empty if the first column holds sizes.
    labels: Vec<&'a str>,
    /// Of the numbers inside.
    height: usize,
    width: usize,
}

pub fn of(header: Option<&Row>, rows: &[Row]) -> Jobs {
    let start = usize::from(has_labels(header, rows));
    let mut headings = header.map(Row::texts).unwrap_or_default();
    let corner = if start == 1 && !headings.is_empty() { key(headings.remove(0)) } else { String::new() };
    let labels = if start == 1 { column(rows, 0) } else { Vec::new() };
    let edges =
        Edges { corner, headings, labels, height: rows.len(), width: widest(rows).saturating_sub(start) };
    let has_words = (start..start + edges.width).any(|at| column(rows, at).into_iter().all(is_text));
    if edges.width == 0 || has_words || edges.heads_sizes() {
        Jobs::Rows
    } else if edges.puts_jobs_in_columns() {
        Jobs::Columns
    } else if edges.puts_jobs_in_rows() || !edges.is_open() {
        Jobs::Rows
    } else {
        Jobs::Either
    }
}

fn names_sizes(cell: &str) -> bool {
    is_machine_like(cell) || Role::of(cell) == Some(Role::Size)
}

fn are_jobs(cells: &[&str]) -> bool {
    !cells.is_empty() && cells.iter().all(|cell| is_job_like(cell))
}

impl Edges<'_> {
    fn heads_sizes(&self) -> bool {
        (self.headings.iter().any(|heading| names_sizes(heading)) && !is_lettered(&self.headings))
            || (names_sizes(&self.corner) && !is_among(&self.corner, LETTERS))
    }

    fn puts_jobs_in_columns(&self) -> bool {
        let is_known = |label: &&&str| {
            is_machine_like(label) || Role::of(label).is_some() || is_among(&key(label), "d r dj rj")
        };
        // One job may be called P, and a list of jobs M1, M2, …
        let labels_sizes =
            self.labels.iter().any(|label| names_sizes(label) && (self.width > 1 || !is_machine_like(label)))
                && 2 * self.labels.iter().filter(is_known).count() > self.height;
        let is_list = self.headings.is_empty()
            && matches!(self.labels[..], [only] if Role::of(only) == Some(Role::Name))
            || matches!(self.labels[..], [only] if is_among(&key(only), "hours minutes days ti tj"));
        labels_sizes
            || is_list
            || is_among(&self.corner, SIDEWAYS)
            || (are_jobs(&self.headings) && !are_jobs(&self.labels))
    }

    fn puts_jobs_in_rows(&self) -> bool {
        let has_role = |heading: &&str| Role::of(heading).is_some_and(|role| role != Role::Name);
        are_jobs(&self.labels)
            || is_lettered(&self.labels)
            || (self.headings.iter().any(has_role) && !is_lettered(&self.headings))
    }

    /// Where nothing tells, rows are jobs unless that would leave fewer jobs than machines.
    fn is_open(&self) -> bool {
        let is_series = counts_up(&self.headings) || is_lettered(&self.headings);
        let are_rows_called_jobs = Role::of(&self.corner) == Some(Role::Name) || counts_up(&self.labels);
        let may_be_turned = if self.labels.is_empty() { self.height == 1 } else { !are_rows_called_jobs };
        (is_series && is_among(&self.corner, LETTERS))
            || (self.height < self.width && (is_series || may_be_turned))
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
