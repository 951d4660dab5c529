//! A matrix with no header and no names. Nothing in it says whether the jobs are its rows or its columns.

use std::collections::BTreeSet;

use crate::Error;
use crate::instance::grid::{Cell, CellRole, Grid, Row, column};
use crate::instance::import::headings::is_index_sequence;
use crate::instance::import::proposals::Proposals;

/// One way to mark rows of numbers as the sizes of jobs.
#[derive(Clone)]
pub struct Matrix {
    pub label: String,
    pub grid: Grid,
    pub jobs: usize,
    /// How many sizes each job has.
    pub width: usize,
    /// Whether a first row or column of consecutive numbers was taken for an index and left out.
    pub indexed: bool,
}

impl Matrix {
    /// Every number of the grid is a size.
    pub fn new(label: &str, mut grid: Grid, jobs: usize, width: usize) -> Self {
        grid.replace_roles(&[(
            CellRole::Unknown,
            if width == 1 { CellRole::Size } else { CellRole::MachineSize },
        )]);
        Self { label: label.to_owned(), grid, jobs, width, indexed: false }
    }

    /// Both ways to deal out numbers whose lines say nothing: job by job, and machine by machine.
    pub fn wrapped(grid: &Grid, jobs: usize, width: usize) -> Vec<Self> {
        let matrix = |(label, jobs_in_columns)| {
            Self::new(label, Grid { jobs_in_columns, ..grid.clone() }, jobs, width)
        };
        Vec::from([("Job by job", false), ("Machine by machine", true)].map(matrix))
    }

    /// Two or three numbers per job may be a size with a weight or a due date, and not sizes on different
    /// machines.
    pub fn has_ambiguous_width(&self) -> bool {
        (2..=3).contains(&self.width)
    }

    /// All ways to mark a grid whose rows have equally many numbers, from column `left` on.
    pub fn all(grid: &Grid, left: usize) -> Vec<Self> {
        let (firsts, top) =
            (column(&grid.rows, left), &grid.rows[0].texts()[left.min(grid.rows[0].width())..]);
        let (height, length) = (firsts.len(), grid.rows[0].cells.len() - left);
        let is_index = |cells: &[&str]| height.min(length) > 1 && is_index_sequence(cells);
        let (has_index_column, has_index_row) = (is_index(&firsts), is_index(top));
        // The first row or column may also be sizes, unless it starts at 0, which is no valid size.
        let has_none = firsts[0] != "0" || !(has_index_column || has_index_row);
        let mut matrices = Vec::new();
        for (index, is_possible) in [("", has_none), ("column", has_index_column), ("row", has_index_row)] {
            let mut grid = grid.clone();
            match index {
                _ if !is_possible => continue,
                "column" => grid.rows.iter_mut().for_each(|row| row.cells[left].role = CellRole::Ignored),
                "row" => grid.rows[0].mark(left, CellRole::Ignored),
                _ => {}
            }
            let (rows, columns) =
                (height - usize::from(index == "row"), length - usize::from(index == "column"));
            for (strips, across, jobs, width) in
                [("Rows", "column", rows, columns), ("Columns", "row", columns, rows)]
            {
                let label = match index {
                    "" => format!("{strips} are jobs"),
                    _ if index == across => format!("{strips} are jobs; the first {index} numbers them"),
                    _ => format!("{strips} are jobs; the first {index} numbers the machines"),
                };
                // A single row of numbers is a list of jobs, not one job with a size for each machine.
                if jobs > 1 || width == 1 {
                    let grid = Grid { jobs_in_columns: across == "row", ..grid.clone() };
                    matrices
                        .push(Self { indexed: !index.is_empty(), ..Self::new(&label, grid, jobs, width) });
                }
            }
        }
        matrices
    }

    /// Rows that list pairs of a machine's number and the job's time on it, as benchmark files for unrelated
    /// machines do. `None` unless they use exactly this many machines, numbered from 0 or from 1.
    pub fn of_pairs(grid: &Grid, machines: usize) -> Option<Self> {
        let all: Vec<Vec<usize>> = grid.rows.iter().map(paired_machines).collect::<Option<_>>()?;
        let used: BTreeSet<usize> = all.iter().flatten().copied().collect();
        let base = *used.first().filter(|&&first| first <= 1)?;
        let is_index = machines > 1 && all.iter().all(|job| job.len() == 1);
        let has_repeat = all.iter().any(|job| BTreeSet::from_iter(job).len() < job.len());
        if is_index || has_repeat || used.len() != machines || used.last() != Some(&(base + machines - 1)) {
            return None;
        }
        let mut grid = grid.clone();
        for row in &mut grid.rows {
            row.mark(0, CellRole::Heading);
            for pair in row.cells.rchunks_exact_mut(2) {
                (pair[0].role, pair[1].role) = (CellRole::MachineName, CellRole::MachineSize);
            }
        }
        Some(Self::new("Pairs of a machine and a time", grid, all.len(), machines))
    }
}

/// The machines in a row of pairs, which may begin with the number of its pairs.
fn paired_machines(row: &Row) -> Option<Vec<usize>> {
    let (count, cells) = row.cells.split_at(row.cells.len() % 2);
    if cells.is_empty() || count.iter().any(|count| count.text.parse() != Ok(cells.len() / 2)) {
        return None;
    }
    cells.iter().step_by(2).map(|machine: &Cell| machine.text.parse().ok()).collect()
}

/// Records an error if a row's machines are out of order. Job shop files have the same layout as pairs, but list
/// the machines in the order in which a job visits them.
pub fn check_pair_order(rows: &[Row], proposals: &mut Proposals) {
    if let Some(row) =
        rows.iter().find(|row| paired_machines(row).is_some_and(|machines| !machines.is_sorted()))
    {
        proposals.fail(Error::invalid(format!(
            "Line {} lists its machines out of order, as in a job shop, where a job visits every machine in turn. \
             That is another problem: here a job runs on one machine.",
            row.line
        )));
    }
}

/// Offers each way to mark the numbers from column `left` on. `are_sizes` is true if the input says that they all
/// are sizes.
pub fn offer(grid: &Grid, left: usize, are_sizes: bool, proposals: &mut Proposals) {
    let (matrices, line, starts_at_zero) =
        (Matrix::all(grid, left), grid.rows[0].line, grid.rows[0].cell(left) == "0");
    let has_machines = proposals.stated(CellRole::MachineCount).is_some();
    if !(are_sizes || starts_at_zero || has_machines)
        && matrices.iter().any(|matrix| matrix.has_ambiguous_width() && !matrix.indexed)
    {
        proposals.ask(no_header_warning(line));
    }
    proposals.explain_ambiguity(format!(
        "The matrix from line {line} on does not say whether its rows or its columns are the jobs."
    ));
    // Numbers that are declared as sizes are not taken for an index, unless they start at 0.
    for matrix in matrices.into_iter().filter(|matrix| !(are_sizes && matrix.indexed) || starts_at_zero) {
        proposals.offer(&matrix.label, matrix.grid);
    }
}

pub fn no_header_warning(line: usize) -> String {
    format!(
        "The matrix from line {line} on has no header, such as \"M1, M2\". If it holds weights or due dates, it is \
         for another problem: here a job's weight is its size."
    )
}
