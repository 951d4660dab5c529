//! Benchmark files that give their counts before the data, and perhaps an optimum after them.

use super::matrix::{self, LIST_LABEL, Matrix};
use super::{other_problems, p_cmax};
use crate::instance::grid::CellRole::{self, Ignored, JobCount, MachineCount};
use crate::instance::grid::{Cell, Grid, Row, counted};
use crate::instance::import::proposals::Proposals;
use crate::instance::limits;

/// The most lines that the counts may take up.
const MAX_HEADER_LINES: usize = 3;
/// The most numbers that those lines may hold.
const MAX_HEADER_NUMBERS: usize = 4;

/// Whether the first line looks like counts: up to three integers, on a line whose length differs from that
/// of the data below.
pub fn has_count_header(lines: &[Row]) -> bool {
    let [first, rest @ ..] = lines else { return false };
    let is_narrower = rest.iter().take(MAX_HEADER_LINES).any(|line| line.width() > first.width());
    let over_column = first.width() > 1 && rest.len() > 2 && rest.iter().all(|line| line.width() == 1);
    let are_counts =
        first.cell(0) != "0" && first.cells.iter().all(|cell| cell.text.parse::<usize>().is_ok());
    (1..=3).contains(&first.width()) && are_counts && (is_narrower || over_column)
}

/// Returns whether the lines are in this form and no other. If the counts could also be data, it offers its
/// readings and returns `false`, so that other forms are tried too.
pub fn offer(grid: &Grid, proposals: &mut Proposals) -> bool {
    let (lines, is_apart) = (&grid.rows, has_count_header(&grid.rows));
    let why = format!("Line {} may hold counts, as a benchmark file does.", lines[0].line);
    let headers = header_lengths(lines, is_apart);
    // The number of machines and the number of jobs on a line each, and then the sizes.
    if let Some(file) = CountedFile::new(grid, 2, false)
        .filter(|file| lines[0].width() == 1 && headers.contains(&2) && file.counts[1] == file.length)
    {
        proposals.notes.push(p_cmax::OBJECTIVE_NOTE.to_owned());
        proposals
            .offer(p_cmax::LABEL, Matrix::list(&file.grid).grid.starting_with(&[MachineCount, JobCount]));
        if lines.len() > 3 {
            let why = format!("{why} If they are sizes, put the word \"size\" above them.");
            proposals.offer_other(LIST_LABEL, why, Matrix::list(grid).grid);
        }
        return true;
    } else if !is_apart && proposals.stated(JobCount).or(proposals.stated(MachineCount)).is_some() {
        return false;
    }
    let mut found = false;
    for has_optimum in [false, true] {
        // An extra number at the end of a line of data is taken for an optimum only if no other reading was found.
        if found && lines[lines.len() - 1].width() != 1 {
            break;
        }
        for file in headers.iter().filter_map(|&length| CountedFile::new(grid, length, has_optimum)) {
            found |= file.offer(proposals);
        }
    }
    if found {
        proposals.explain_ambiguity(why);
    } else if lines[0].width() > MAX_HEADER_NUMBERS {
        (1..=2)
            .filter_map(|length| CountedFile::new(grid, length, false))
            .for_each(|file| file.offer_in_line(&why, proposals));
    }
    found && is_apart
}

/// How many numbers the counts may be, if they fill whole lines. Those after the first line have a line each.
fn header_lengths(lines: &[Row], is_apart: bool) -> Vec<usize> {
    let further = lines[1..].iter().take_while(|line| line.width() == 1).count();
    let is_possible = |&(more, length): &(usize, usize)| {
        // With more than two counts over several lines, a single number on the next line could as well be one more.
        let may_go_on = more > 0 && length > 2 && more < further;
        more + 1 < lines.len() && length <= if is_apart { MAX_HEADER_NUMBERS } else { 2 } && !may_go_on
    };
    (0..=further.min(MAX_HEADER_LINES - 1))
        .zip(lines[0].width()..)
        .filter(is_possible)
        .map(|header| header.1)
        .collect()
}

/// One way to divide the numbers into counts, data and an optimum.
struct CountedFile {
    /// Only the data are still unmarked.
    grid: Grid,
    counts: Vec<usize>,
    /// How many numbers the data are.
    length: usize,
    optimum: Option<Cell>,
    /// Whether the layout sets the counts apart from the data.
    is_apart: bool,
    line: usize,
}

impl CountedFile {
    fn new(all: &Grid, header_length: usize, has_optimum: bool) -> Option<Self> {
        let counts: Vec<usize> =
            all.cells().take(header_length).map(|cell| cell.text.parse().ok()).collect::<Option<_>>()?;
        let length = all.cells().count().checked_sub(header_length + usize::from(has_optimum))?;
        let mut grid = all.clone().starting_with(&vec![Ignored; header_length]);
        let optimum = grid.rows.last_mut()?.cells.last_mut().filter(|_| has_optimum).map(|cell| {
            cell.role = Ignored;
            cell.clone()
        });
        let (is_apart, line) = (has_count_header(&all.rows), all.rows[0].line);
        (length > 0 && !counts.iter().take(2).any(|&count| count == 0)).then_some(Self {
            grid,
            counts,
            length,
            optimum,
            is_apart,
            line,
        })
    }

    /// Offers the readings in which the counts match the data, and returns whether the form was recognised.
    fn offer(&self, proposals: &mut Proposals) -> bool {
        let mut matrices = Matrix::all(&self.grid);
        matrices.retain(|matrix| matrix.width > 1 || matrix.indexed);
        let [first, second, ..] = self.counts[..] else {
            return self.offer_with_one_count(matrices, proposals);
        };
        let orders = [(first, second), (second, first)];
        if orders
            .map(|(jobs, machines)| self.offer_with_two_counts(jobs, machines, &matrices, proposals))
            .contains(&true)
        {
            return true;
        }
        matrices.retain(|matrix| matrix.has_ambiguous_width() && self.counts.contains(&matrix.jobs));
        let Some(matrix) = matrices.first_mut().filter(|_| self.is_apart && self.counts.len() == 2) else {
            return false;
        };
        proposals.fail(other_problems::extra_columns_error(matrix.jobs, matrix.width, self.line));
        matrix.grid.keep_one_machine(0, if matrix.width == 2 { CellRole::Weight } else { Ignored });
        matrix.label = "a job's first number is its size".to_owned();
        self.offer_matrix(matrix, proposals);
        true
    }

    fn offer_with_one_count(&self, mut matrices: Vec<Matrix>, proposals: &mut Proposals) -> bool {
        let count = self.counts[0];
        matrices.retain(|matrix| [matrix.jobs, matrix.width].contains(&count));
        if self.length == count && self.may_be_sizes(None) {
            matrices = vec![Matrix::list(&self.grid)];
        } else if matrices.iter().any(|matrix| matrix.has_ambiguous_width() && matrix.jobs == count) {
            proposals.ask(matrix::no_header_warning(self.grid.rows[1].line));
        }
        matrices.iter().for_each(|matrix| self.offer_matrix(matrix, proposals));
        !matrices.is_empty()
    }

    fn offer_with_two_counts(
        &self,
        jobs: usize,
        machines: usize,
        all: &[Matrix],
        proposals: &mut Proposals,
    ) -> bool {
        // A column of sizes often begins with numbers that could be counts, so there the counts must also be
        // plausible.
        let is_unlikely = !(2..=limits::MACHINES).contains(&machines)
            || (self.optimum.is_none() && (machines > jobs || jobs < 3));
        if !self.is_apart && (jobs < 2 || (self.grid.rows[0].width() == 1 && is_unlikely)) {
            return false;
        }
        // The larger count is that of the jobs, unless it comes second and the other matches the rows.
        let has_usual_layout = |matrix: &Matrix| !matrix.grid.jobs_in_columns && jobs == self.counts[0];
        let is_likely = |matrix: &Matrix| jobs >= machines || self.length == jobs || has_usual_layout(matrix);
        let (fitting, unlikely): (Vec<_>, Vec<_>) =
            self.fitting(jobs, machines, all).into_iter().partition(is_likely);
        if let Some(pairs) = Matrix::of_pairs(&self.grid, machines).filter(|pairs| pairs.jobs == jobs) {
            self.offer_matrix(&pairs, proposals);
            // A 0 is no valid size, so it must number a machine, and the data can only be pairs.
            if fitting.is_empty() || matrix::unmarked(&self.grid).concat().contains(&"0") {
                matrix::check_pair_order(&pairs.grid, proposals);
                return true;
            }
        }
        let counts = format!(
            "Line {} seems to count {} and {}",
            self.line,
            counted(jobs, "job"),
            counted(machines, "machine")
        );
        for matrix in &fitting {
            if matrix.width == 2 {
                proposals.ask(format!("{counts}, but a job's two numbers may be its size and its weight."));
            } else if matrix.width == 1 && machines > jobs && self.is_apart {
                proposals.ask(format!("{counts}, but then some machines would have no job."));
            } else if self.counts.len() > 2 {
                proposals.ask(format!("{counts}, but more numbers stand beside the counts."));
            }
            self.offer_matrix(matrix, proposals);
        }
        for (label, grid) in unlikely.iter().map(|matrix| self.with_counts(matrix)) {
            proposals.offer_other(
                &label,
                format!("Line {} does not say which count is that of the jobs.", self.line),
                grid,
            );
        }
        !fitting.is_empty()
    }

    /// Counts that share a line with the data are more likely sizes, so they are only offered.
    fn offer_in_line(&self, why: &str, proposals: &mut Proposals) {
        let matrices = match self.counts[..] {
            [jobs] if jobs == self.length => vec![Matrix::list(&self.grid)],
            [a, b] if a.min(b) > 1 && a.max(b) > 2 => self.fitting(a.max(b), a.min(b), &[]),
            _ => return,
        };
        for (label, grid) in matrices.iter().map(|matrix| self.with_counts(matrix)) {
            proposals.offer_other(&label, why.to_owned(), grid);
        }
    }

    /// The ways to mark the data as the sizes of this many jobs on this many machines.
    fn fitting(&self, jobs: usize, machines: usize, all: &[Matrix]) -> Vec<Matrix> {
        let is_wrapped =
            self.length == jobs.saturating_mul(machines) && all.iter().all(|matrix| matrix.jobs != jobs);
        if self.length == jobs && self.may_be_sizes(Some(machines)) {
            vec![Matrix::list(&self.grid)]
        } else if is_wrapped && jobs >= machines && (self.is_apart || self.optimum.is_none()) {
            Matrix::wrapped(&self.grid, jobs, machines)
        } else {
            all.iter()
                .filter(|matrix| matrix.jobs == jobs && [1, machines].contains(&matrix.width))
                .cloned()
                .collect()
        }
    }

    /// Whether the data are plausible as a list of sizes. An optimal makespan must be at least the largest
    /// size and the mean load, unless it is a closing 0. A single count above a column needs at least three
    /// sizes.
    fn may_be_sizes(&self, machines: Option<usize>) -> bool {
        let value = |text: &str| text.parse::<f64>().unwrap_or(0.0);
        let Some(optimum) = self.optimum.as_ref().map(|cell| value(&cell.text)) else {
            return self.is_apart || machines.is_some() || self.length > 2;
        };
        let sizes: Vec<f64> = matrix::unmarked(&self.grid).concat().into_iter().map(value).collect();
        let bears_load =
            machines.map_or(self.is_apart, |machines| optimum * machines as f64 >= sizes.iter().sum());
        optimum == 0.0 || (bears_load && sizes.iter().all(|&size| size <= optimum))
    }

    fn offer_matrix(&self, matrix: &Matrix, proposals: &mut Proposals) {
        if let Some(Cell { line, text, .. }) = self.optimum.as_ref().filter(|optimum| optimum.text != "0") {
            proposals.guess(format!("The last number, {text}, was taken for a known optimum."));
            if self.grid.rows.last().is_some_and(|last| last.width() > 1) {
                proposals.ask(format!("Line {line} has one number more than line {} counts.", self.line));
            }
        }
        let (label, grid) = self.with_counts(matrix);
        proposals.offer(&label, grid);
    }

    /// The label and the grid of the reading in which the data are this matrix.
    fn with_counts(&self, matrix: &Matrix) -> (String, Grid) {
        let roles =
            if self.counts[0] == matrix.jobs { [JobCount, MachineCount] } else { [MachineCount, JobCount] };
        // A single 1 above a list may count anything, such as the problems in the file.
        let known = if self.counts == [1] && matrix.jobs > 1 { 0 } else { self.counts.len().min(2) };
        let after = if self.optimum.is_some() { ", then an optimum" } else { "" };
        let label = format!("Counts first; {}{after}", matrix.label.to_lowercase());
        (label, matrix.grid.clone().starting_with(&roles[..known]))
    }
}
