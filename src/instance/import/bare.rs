//! A matrix with no header and no names. Nothing in it says whether the jobs are its rows or its columns.

use super::cells::{Cell, Row, chunked, transposed};
use super::headings::counts_up;
use super::{Notes, Ways, counted, table};
use crate::instance::{Instance, limits};
use crate::{Error, Result};

/// A job with so few numbers may have them for something else than machines.
const NARROW: std::ops::RangeInclusive<usize> = 2..=3;

/// One way to find the jobs in a matrix.
#[derive(Clone)]
pub struct Shape {
    pub label: String,
    /// A row for each job, none of them empty.
    pub jobs: Vec<Row>,
    pub by_rows: bool,
    /// A first row or column that counts up was left out.
    pub indexed: bool,
}

impl Shape {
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

    pub fn is_narrow(&self) -> bool {
        NARROW.contains(&self.width())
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

/// Every row has as many cells.
pub fn shapes(rows: &[Row]) -> Vec<Shape> {
    let columns = transposed(rows);
    let is_index = |row: &Row| row.cells.len() > 1 && counts_up(&row.texts());
    let mut bases = Vec::new();
    if columns.len() > 1 && is_index(&columns[0]) {
        bases.push((transposed(&columns[1..]), Some("column")));
    }
    if rows.len() > 1 && is_index(&rows[0]) {
        bases.push((rows[1..].to_vec(), Some("row")));
    }
    // No size is 0.
    if bases.is_empty() || rows[0].cell(0) != "0" {
        bases.insert(0, (rows.to_vec(), None));
    }
    let mut shapes = Vec::new();
    for (base, index) in bases {
        for (jobs, by_rows) in [(base.clone(), true), (transposed(&base), false)] {
            let (lines, across) = if by_rows { ("Rows", "column") } else { ("Columns", "row") };
            let numbering = index.map_or(String::new(), |edge| {
                format!("; the first {edge} numbers {}", if edge == across { "them" } else { "the machines" })
            });
            let label = format!("{lines} are jobs{numbering}");
            // A single row of numbers is a list, and no job.
            if jobs.len() > 1 || jobs[0].cells.len() == 1 {
                shapes.push(Shape { label, jobs, by_rows, indexed: index.is_some() });
            }
        }
    }
    shapes
}

/// `are_sizes` if the input says that the numbers are all sizes.
pub fn offer(rows: &[Row], weights: Option<&Row>, are_sizes: bool, separator: char, ways: &mut Ways) {
    let shapes = shapes(rows);
    let is_open = !are_sizes && ways.notes.counts.machines.is_none();
    if is_open && rows[0].cell(0) != "0" && shapes.iter().any(|shape| shape.is_narrow() && !shape.indexed) {
        ways.doubt(unnamed(rows[0].line));
    }
    if shapes.len() > 1 {
        ways.explain(format!(
            "The matrix from line {} on does not say whether its rows or its columns are the jobs.",
            rows[0].line
        ));
    }
    for shape in &shapes {
        // What is said to be sizes has no index, unless it cannot be read with it.
        if !(are_sizes && shape.indexed && rows[0].cell(0) != "0") {
            ways.offer(&shape.label, &|notes| shape.read(weights, separator, notes));
        }
    }
}

pub fn unnamed(line: usize) -> String {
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
            counted(row.cells.len(), "number")
        )))
    })
}
