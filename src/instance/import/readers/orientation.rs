//! Deciding whether a table with a header or with labels has a row or a column for each job.

use crate::instance::grid::{Row, are_names, column, in_word_list, is_text, max_width, normalise};
use crate::instance::import::headings::{
    HeadingRole, MACHINE_ROW_CORNERS, SUBSCRIPT_CORNERS, is_corner, is_index_sequence, is_job_like,
    is_lettered, is_machine_like,
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum JobAxis {
    Rows,
    Columns,
    /// Nothing says so, but rows are the usual choice.
    RowsByConvention,
    Unknown,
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
    } else if table_labels.puts_jobs_in_rows() {
        JobAxis::Rows
    } else if table_labels.is_ambiguous() {
        JobAxis::Unknown
    } else if table_labels.width == 1 {
        JobAxis::Rows
    } else {
        JobAxis::RowsByConvention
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
            || in_word_list(&self.corner, "jobmachine jobsmachines taskmachine")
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
