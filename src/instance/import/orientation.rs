//! Deciding whether a table with a header or with labels has a row or a column for each job. The *corner* is
//! the top-left cell, where the row of headings meets the column of labels.

use super::cells::{Cell, Row, SPACES, column, max_width, transposed};
use super::headings::{HeadingRole, is_index_sequence, is_job_like, is_machine_like, normalise};
use super::number_format::{are_names, is_numeric, is_text};
use super::{count_with_noun, in_word_list};
use crate::{Error, Result};

/// Corners which say that the rows are machines, so that the jobs are the columns.
const MACHINE_ROW_CORNERS: &str =
    "machinejob machinesjobs machinetask machineijobj machine machines machinei maschine";
/// Corners such as p_ij. They decide nothing, because books differ on which index is the machine.
const SUBSCRIPT_CORNERS: &str = "ij ji pij pji xij xji tij i";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum JobAxis {
    Rows,
    Columns,
    Unknown,
}

/// Whether the cell can be a table's corner.
pub fn is_corner(cell: &str) -> bool {
    let key = normalise(cell);
    cell.is_empty()
        || HeadingRole::of(cell) == Some(HeadingRole::Name)
        || in_word_list(&key, MACHINE_ROW_CORNERS)
        || (in_word_list(&key, SUBSCRIPT_CORNERS) && cell != "I")
}

/// The header for reading rows as jobs: a corner such as p_ij becomes "job", so that the first column gives
/// the names.
pub fn header_for_job_rows(header: &Row) -> Row {
    let mut header = header.clone();
    let is_plain =
        header.width() > 2 && header.texts()[1..].iter().all(|heading| HeadingRole::of(heading).is_none());
    if is_plain
        && normalise(header.cell(0)).len() > 1
        && in_word_list(&normalise(header.cell(0)), SUBSCRIPT_CORNERS)
    {
        "job".clone_into(&mut header.cells[0].text);
    }
    header
}

/// Whether the first column holds labels, and no sizes.
pub fn has_labels(header: Option<&Row>, rows: &[Row]) -> bool {
    header.is_some_and(|header| is_corner(header.cell(0)) && !is_lettered(&header.texts()))
        || are_names(&column(rows, 0))
}

/// Whether the cells are A, B, C, …, which name jobs more often than machines.
pub fn is_lettered(cells: &[&str]) -> bool {
    !cells.is_empty()
        && cells.iter().zip(b'a'..=b'z').all(|(cell, letter)| normalise(cell).as_bytes() == [letter])
}

/// The headings along a table's top and the labels down its left side.
struct TableLabels<'a> {
    /// The corner, normalised.
    corner: String,
    /// Without the corner. Empty if there is no header.
    headings: Vec<&'a str>,
    /// Empty if the first column holds sizes.
    labels: Vec<&'a str>,
    /// The height and width of the table without its headings and labels.
    height: usize,
    width: usize,
}

pub fn detect(header: Option<&Row>, rows: &[Row]) -> JobAxis {
    let start = usize::from(has_labels(header, rows));
    let mut headings = header.map(Row::texts).unwrap_or_default();
    let corner =
        if start == 1 && !headings.is_empty() { normalise(headings.remove(0)) } else { String::new() };
    let labels = if start == 1 { column(rows, 0) } else { Vec::new() };
    let table_labels = TableLabels {
        corner,
        headings,
        labels,
        height: rows.len(),
        width: max_width(rows).saturating_sub(start),
    };
    let has_words = (start..start + table_labels.width).any(|at| column(rows, at).into_iter().all(is_text));
    if table_labels.width == 0 || has_words || table_labels.headings_name_sizes() {
        JobAxis::Rows
    } else if table_labels.puts_jobs_in_columns() {
        JobAxis::Columns
    } else if table_labels.puts_jobs_in_rows() || !table_labels.is_ambiguous() {
        JobAxis::Rows
    } else {
        JobAxis::Unknown
    }
}

fn names_sizes(cell: &str) -> bool {
    is_machine_like(cell) || HeadingRole::of(cell) == Some(HeadingRole::Size)
}

fn are_jobs(cells: &[&str]) -> bool {
    !cells.is_empty() && cells.iter().all(|cell| is_job_like(cell))
}

impl TableLabels<'_> {
    fn headings_name_sizes(&self) -> bool {
        (self.headings.iter().any(|heading| names_sizes(heading)) && !is_lettered(&self.headings))
            || (names_sizes(&self.corner) && !in_word_list(&self.corner, SUBSCRIPT_CORNERS))
    }

    fn puts_jobs_in_columns(&self) -> bool {
        let is_known = |label: &&&str| {
            is_machine_like(label)
                || HeadingRole::of(label).is_some()
                || in_word_list(&normalise(label), "d r dj rj")
        };
        // A single label proves little: one job may be called P, and the jobs of a list may be called M1, M2,
        // …
        let labels_sizes =
            self.labels.iter().any(|label| names_sizes(label) && (self.width > 1 || !is_machine_like(label)))
                && 2 * self.labels.iter().filter(is_known).count() > self.height;
        let is_list = self.headings.is_empty()
            && matches!(self.labels[..], [only] if HeadingRole::of(only) == Some(HeadingRole::Name))
            || matches!(self.labels[..], [only] if in_word_list(&normalise(only), "hours minutes days ti tj"));
        labels_sizes
            || is_list
            || in_word_list(&self.corner, MACHINE_ROW_CORNERS)
            || (are_jobs(&self.headings) && !are_jobs(&self.labels))
    }

    fn puts_jobs_in_rows(&self) -> bool {
        let has_role =
            |heading: &&str| HeadingRole::of(heading).is_some_and(|role| role != HeadingRole::Name);
        are_jobs(&self.labels)
            || is_lettered(&self.labels)
            || (self.headings.iter().any(has_role) && !is_lettered(&self.headings))
    }

    /// Whether the user must be asked, given that no label decides. Rows are taken for jobs, unless the
    /// corner is like p_ij over a series of headings, or that would leave fewer jobs than machines.
    fn is_ambiguous(&self) -> bool {
        let is_series = is_index_sequence(&self.headings) || is_lettered(&self.headings);
        let are_rows_called_jobs =
            HeadingRole::of(&self.corner) == Some(HeadingRole::Name) || is_index_sequence(&self.labels);
        let may_be_transposed = if self.labels.is_empty() { self.height == 1 } else { !are_rows_called_jobs };
        (is_series && in_word_list(&self.corner, SUBSCRIPT_CORNERS))
            || (self.height < self.width && (is_series || may_be_transposed))
    }
}

/// Transposes a table that has a column for each job, and returns the new header and rows.
pub fn transpose_table(header: Option<&Row>, rows: &[Row], separator: char) -> Result<(Row, Vec<Row>)> {
    let width = header.map_or(max_width(rows), Row::width);
    if let Some(row) =
        rows.iter().find(|row| row.width() > width || (separator == SPACES && row.width() < width))
    {
        return Err(Error::invalid(format!(
            "Line {}: The jobs are in columns, but this row has {} of {width}. Write - where a job cannot run.",
            row.line,
            count_with_noun(row.width(), "cell")
        )));
    }
    let has_labels = has_labels(header, rows);
    let mut table = rows.to_vec();
    for (row, number) in table.iter_mut().zip(1..) {
        if !has_labels {
            row.prepend("");
        }
        let label = &mut row.cells[0].text;
        if rows.len() == 1 && (label.is_empty() || HeadingRole::of(label) == Some(HeadingRole::Name)) {
            "size".clone_into(label);
        } else if label.is_empty() || is_numeric(label) {
            *label = format!("M{number}");
        }
    }
    if let Some(header) = header {
        let mut names = header.cells[usize::from(has_labels)..header.width()].to_vec();
        if is_index_sequence(&names.iter().map(|name| name.text.as_str()).collect::<Vec<_>>()) {
            names.iter_mut().for_each(|name| name.text.clear());
        }
        names.insert(0, Cell::new(header.line, "job"));
        table.insert(0, Row::of(names));
    }
    let mut columns = transposed(&table);
    Ok((columns.remove(0), columns))
}
