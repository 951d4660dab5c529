//! A matrix with no header and no names. Nothing in it says whether the jobs are its rows or its columns.

use super::cells::{Cell, Row, chunked, transposed};
use super::headings::is_index_sequence;
use super::{Candidates, Notes, count_with_noun, table};
use crate::instance::{Instance, limits};
use crate::{Error, Result};

/// Two or three numbers per job may be a size with a weight or a due date, and not sizes on different
/// machines.
const AMBIGUOUS_WIDTHS: std::ops::RangeInclusive<usize> = 2..=3;

/// One interpretation of a matrix: its rows or its columns as the jobs, with or without an index.
#[derive(Clone)]
pub struct JobMatrix {
    pub label: String,
    /// A row for each job, none of them empty.
    pub jobs: Vec<Row>,
    /// Whether the jobs were the rows of the input.
    pub by_rows: bool,
    /// Whether a first row or column of consecutive numbers was taken for an index and left out.
    pub indexed: bool,
}

impl JobMatrix {
    /// One size for each job.
    pub fn list(sizes: &[Cell]) -> Self {
        Self {
            label: "A size for each job".to_owned(),
            jobs: chunked(sizes, 1),
            by_rows: true,
            indexed: false,
        }
    }

    pub fn width(&self) -> usize {
        self.jobs[0].cells.len()
    }

    pub fn has_ambiguous_width(&self) -> bool {
        AMBIGUOUS_WIDTHS.contains(&self.width())
    }

    /// `weights` has a cell for each job.
    pub fn read(&self, weights: Option<&Row>, separator: char, notes: &mut Notes) -> Result<Instance> {
        limits::check_jobs(self.jobs.len())?;
        limits::check_machines(self.width())?;
        let line = self.jobs[0].line;
        let heading = |number| {
            Cell::new(line, &if self.width() == 1 { "size".to_owned() } else { format!("M{number}") })
        };
        let (mut header, mut jobs) = (Row::of((1..=self.width()).map(heading).collect()), self.jobs.clone());
        if let Some(weights) = weights {
            header.cells.push(Cell::new(line, "weight"));
            jobs.iter_mut().zip(&weights.cells).for_each(|(job, weight)| job.cells.push(weight.clone()));
        }
        if self.indexed {
            notes.add("The numbers that count up along the edge were taken for an index, and left out.");
        }
        if self.width() > 1 {
            notes.add(format!(
                "There is no header, so each {} was taken for a job.",
                if self.by_rows { "row" } else { "column" }
            ));
        }
        table::read(Some(&header), &jobs, &[], separator, notes)
    }
}

/// All interpretations of a matrix. The rows must be of equal length.
pub fn job_matrices(rows: &[Row]) -> Vec<JobMatrix> {
    let columns = transposed(rows);
    let is_index = |row: &Row| row.cells.len() > 1 && is_index_sequence(&row.texts());
    let mut variants = Vec::new();
    if columns.len() > 1 && is_index(&columns[0]) {
        variants.push((transposed(&columns[1..]), Some("column")));
    }
    if rows.len() > 1 && is_index(&rows[0]) {
        variants.push((rows[1..].to_vec(), Some("row")));
    }
    // The first row or column may also be sizes, unless it starts at 0, which is no valid size.
    if variants.is_empty() || rows[0].cell(0) != "0" {
        variants.insert(0, (rows.to_vec(), None));
    }
    let mut matrices = Vec::new();
    for (body, index) in variants {
        for (jobs, by_rows) in [(body.clone(), true), (transposed(&body), false)] {
            let (lines, across) = if by_rows { ("Rows", "column") } else { ("Columns", "row") };
            let numbering = index.map_or(String::new(), |edge| {
                format!("; the first {edge} numbers {}", if edge == across { "them" } else { "the machines" })
            });
            let label = format!("{lines} are jobs{numbering}");
            // A single row of numbers is a list of jobs, not one job with a size for each machine.
            if jobs.len() > 1 || jobs[0].cells.len() == 1 {
                matrices.push(JobMatrix { label, jobs, by_rows, indexed: index.is_some() });
            }
        }
    }
    matrices
}

/// Offers each interpretation. `are_sizes` is true if the input says that all the numbers are sizes.
pub fn offer(
    rows: &[Row],
    weights: Option<&Row>,
    are_sizes: bool,
    separator: char,
    candidates: &mut Candidates,
) {
    let matrices = job_matrices(rows);
    let may_be_other_data = !are_sizes && candidates.notes.counts.machines.is_none();
    if may_be_other_data
        && rows[0].cell(0) != "0"
        && matrices.iter().any(|matrix| matrix.has_ambiguous_width() && !matrix.indexed)
    {
        candidates.require_confirmation(no_header_warning(rows[0].line));
    }
    if matrices.len() > 1 {
        candidates.explain_ambiguity(format!(
            "The matrix from line {} on does not say whether its rows or its columns are the jobs.",
            rows[0].line
        ));
    }
    for matrix in &matrices {
        // Numbers that are declared as sizes are not taken for an index, unless they start at 0.
        if !(are_sizes && matrix.indexed && rows[0].cell(0) != "0") {
            candidates.offer(&matrix.label, &|notes| matrix.read(weights, separator, notes));
        }
    }
}

pub fn no_header_warning(line: usize) -> String {
    format!(
        "The matrix from line {line} on has no header, such as \"M1, M2\". If it holds weights or due dates, it is \
         for another problem: here a job's weight is its size."
    )
}

/// Refuses rows of different lengths.
pub fn check_rectangle(rows: &[Row]) -> Result<()> {
    let width = rows[0].cells.len();
    rows.iter().find(|row| row.cells.len() != width).map_or(Ok(()), |row| {
        Err(Error::invalid(format!(
            "Line {}: a row of the array has {}, and the first has {width}. Write inf where a job cannot run.",
            row.line,
            count_with_noun(row.cells.len(), "number")
        )))
    })
}
