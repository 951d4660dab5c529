//! The ways to mark numbers that have no header and no names. Only cells that have no role yet are looked at.

use crate::Error;
use crate::instance::grid::CellRole::{self, Heading, Ignored, MachineName, MachineSize, Size, Unknown};
use crate::instance::grid::Grid;
use crate::instance::import::headings::is_index_sequence;
use crate::instance::import::proposals::Proposals;
use crate::sort::StableSort;

pub const LIST_LABEL: &str = "One list of sizes";

/// One way to mark the numbers as the sizes of jobs.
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
    fn new(label: &str, grid: &Grid, jobs_in_columns: bool, jobs: usize, width: usize) -> Self {
        let mut grid = Grid { jobs_in_columns, ..grid.clone() };
        grid.replace_roles(&[(Unknown, if width == 1 { Size } else { MachineSize })]);
        Self { label: label.to_owned(), grid, jobs, width, indexed: false }
    }

    pub fn list(grid: &Grid) -> Self {
        Self::new(LIST_LABEL, grid, false, unmarked(grid).concat().len(), 1)
    }

    /// Both ways to deal out numbers whose lines say nothing.
    pub fn wrapped(grid: &Grid, jobs: usize, width: usize) -> Vec<Self> {
        vec![
            Self::new("Job by job", grid, false, jobs, width),
            Self::new("Machine by machine", grid, true, jobs, width),
        ]
    }

    /// The rows or the columns as the jobs, with or without an index. Empty if the rows differ in length.
    pub fn all(grid: &Grid) -> Vec<Self> {
        let rows = unmarked(grid);
        let Some(top) = rows.first().filter(|top| rows.iter().all(|row| row.len() == top.len())) else {
            return Vec::new();
        };
        let firsts: Vec<&str> = rows.iter().map(|row| row[0]).collect();
        let [left, above] =
            [&firsts, top].map(|edge| usize::from(rows.len().min(top.len()) > 1 && is_index_sequence(edge)));
        let mut matrices = Vec::new();
        for (index, above, left) in [
            ("", 0, 0),
            ("; the first column is an index", 0, left),
            ("; the first row is an index", above, 0),
        ] {
            let (indexed, height, length) = (!index.is_empty(), rows.len() - above, top.len() - left);
            let grid =
                marked(grid, &|row, column, _| if row < above || column < left { Ignored } else { Unknown });
            for (strips, jobs, width) in [("Rows", height, length), ("Columns", length, height)] {
                // A single row of numbers is a list of jobs, not one job with a size for each machine.
                if indexed == (above + left > 0) && (jobs > 1 || width == 1) {
                    let label = format!("{strips} are jobs{index}");
                    matrices
                        .push(Self { indexed, ..Self::new(&label, &grid, strips == "Columns", jobs, width) });
                }
            }
        }
        // What may be an index may also be sizes, unless it starts at 0, which is no valid size.
        matrices.retain(|matrix| matrix.indexed || top[0] != "0" || left + above == 0);
        matrices
    }

    /// Rows that list pairs of a machine's number and the job's time on it, as benchmark files for unrelated
    /// machines do. `None` unless they use exactly this many machines, numbered from 0 or from 1.
    pub fn of_pairs(grid: &Grid, machines: usize) -> Option<Self> {
        let all: Vec<Vec<usize>> =
            unmarked(grid).iter().map(|row| paired_machines(row)).collect::<Option<_>>()?;
        let used = distinct(all.concat());
        let base = *used.first().filter(|&&first| first <= 1)?;
        let is_index = machines > 1 && all.iter().all(|job| job.len() == 1);
        let has_repeat = all.iter().any(|job| distinct(job.clone()).len() < job.len());
        if is_index || has_repeat || used.len() != machines || used.last() != Some(&(base + machines - 1)) {
            return None;
        }
        let role = |_, column, length: usize| match (length - column) % 2 {
            0 => MachineName,
            _ if column == 0 => Heading,
            _ => MachineSize,
        };
        Some(Self::new("Pairs of a machine and a time", &marked(grid, &role), false, all.len(), machines))
    }

    /// Two or three numbers per job may be a size with a weight or a due date, and not sizes on different
    /// machines.
    pub fn has_ambiguous_width(&self) -> bool {
        (2..=3).contains(&self.width)
    }
}

/// By row, without the rows that have none.
pub fn unmarked(grid: &Grid) -> Vec<Vec<&str>> {
    grid.strips(Unknown, false)
        .iter()
        .map(|row| row.cells.iter().map(|cell| cell.1.text.as_str()).collect())
        .collect()
}

/// `role` gets a cell's row and column among the [`unmarked`] cells, and the length of that row.
fn marked(grid: &Grid, role: &dyn Fn(usize, usize, usize) -> CellRole) -> Grid {
    let mut marked = grid.clone();
    for (row, strip) in grid.strips(Unknown, false).iter().enumerate() {
        for (column, &(at, _)) in strip.cells.iter().enumerate() {
            marked.rows[strip.at].cells[at].role = role(row, column, strip.cells.len());
        }
    }
    marked
}

/// In ascending order.
fn distinct(mut numbers: Vec<usize>) -> Vec<usize> {
    numbers.stable_sort();
    numbers.dedup();
    numbers
}

/// The machines in a row of pairs, which may begin with the number of its pairs.
fn paired_machines(row: &[&str]) -> Option<Vec<usize>> {
    let (count, cells) = row.split_at(row.len() % 2);
    let is_counted = !cells.is_empty() && count.iter().all(|count| count.parse() == Ok(cells.len() / 2));
    cells.iter().step_by(2).map(|machine| machine.parse().ok()).collect::<Option<_>>().filter(|_| is_counted)
}

/// Records an error if the pairs of a row are out of order. Job shop files have the same layout, but list the
/// machines in the order in which a job visits them.
pub fn check_pair_order(pairs: &Grid, proposals: &mut Proposals) {
    for row in pairs.strips(MachineName, false) {
        if !row.cells.is_sorted_by_key(|machine| machine.1.text.parse::<usize>().ok()) {
            proposals.fail(Error::invalid(format!(
                "Line {} lists its machines out of order, as in a job shop, where a job visits every machine in turn. \
                 That is another problem: here a job runs on one machine.",
                pairs.rows[row.at].line
            )));
        }
    }
}

/// Offers each way to read a rectangle of numbers. `are_sizes` is true if the input says that they all are sizes.
pub fn offer(grid: &Grid, are_sizes: bool, proposals: &mut Proposals) {
    let (matrices, line) = (Matrix::all(grid), grid.rows[0].line);
    let starts_at_zero = unmarked(grid).concat().first() == Some(&"0");
    let may_be_other_data =
        !are_sizes && !starts_at_zero && proposals.stated(CellRole::MachineCount).is_none();
    if may_be_other_data && matrices.iter().any(|matrix| matrix.has_ambiguous_width() && !matrix.indexed) {
        proposals.ask(no_header_warning(line));
    }
    let why =
        format!("The matrix from line {line} on does not say whether its rows or its columns are the jobs.");
    proposals.explain_ambiguity(why);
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
