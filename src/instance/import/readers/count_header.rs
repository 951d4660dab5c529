//! Benchmark files that give their counts before the data, and perhaps an optimum after them.

use super::matrix::{self, Matrix};
use super::{other_problems, p_cmax};
use crate::instance::grid::{Cell, CellRole, Grid, Row, counted, rectangle_width};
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
    first.width() <= 3
        && integers(&lines[..1]).is_some_and(|counts| counts.first() > Some(&0))
        && (is_narrower || over_column)
}

/// Returns whether the lines are in this form and no other. If the counts could also be data, it offers its
/// readings and returns `false`, so that other forms are tried too.
pub fn offer(grid: &Grid, proposals: &mut Proposals) -> bool {
    let lines = &grid.rows;
    let has_clear_header = has_count_header(lines);
    let why = format!("Line {} may hold counts, as a benchmark file does.", lines[0].line);
    let as_cmax = CountedFile::new(grid, 2, false, has_clear_header)
        .filter(|file| file.counts.get(1..) == Some(&[file.length]));
    if let Some(file) = as_cmax {
        // The number of machines and the number of jobs, on a line each.
        proposals.notes.push(p_cmax::OBJECTIVE_NOTE.to_owned());
        proposals.offer(
            p_cmax::LABEL,
            file.with_header(&file.list(), &[CellRole::MachineCount, CellRole::JobCount]),
        );
        if file.body.rows.len() > 1 {
            proposals
                .explain_ambiguity(format!("{why} If they are sizes, put the word \"size\" above them."));
            proposals.offer_other(LIST_LABEL, Matrix::new(LIST_LABEL, grid.clone(), 0, 1).grid);
        }
        return true;
    }
    if !has_clear_header
        && proposals.stated(CellRole::JobCount).or(proposals.stated(CellRole::MachineCount)).is_some()
    {
        return false;
    }
    let (mut found, ends_alone) = (false, lines[lines.len() - 1].width() == 1);
    for has_optimum in [false, true] {
        // An extra number at the end of a line of data is taken for an optimum only if no other reading was
        // found.
        let most = if found && !ends_alone { 0 } else { MAX_HEADER_LINES };
        for file in
            (1..=most).filter_map(|length| CountedFile::new(grid, length, has_optimum, has_clear_header))
        {
            found |= file.offer(proposals);
        }
    }
    if found {
        proposals.explain_ambiguity(why);
    }
    found && has_clear_header
}

pub const LIST_LABEL: &str = "One list of sizes";

fn integers(rows: &[Row]) -> Option<Vec<usize>> {
    rows.iter().flat_map(|row| &row.cells).map(|cell| cell.text.parse().ok()).collect()
}

/// One way to divide the lines into counts, data and an optimum.
struct CountedFile<'a> {
    header: &'a [Row],
    counts: Vec<usize>,
    body: Grid,
    /// How many numbers the body has.
    length: usize,
    optimum: Option<Cell>,
    /// Whether the layout sets the counts apart from the data, as [`has_count_header`] decides.
    has_clear_header: bool,
}

impl<'a> CountedFile<'a> {
    fn new(grid: &'a Grid, header_lines: usize, has_optimum: bool, has_clear_header: bool) -> Option<Self> {
        let (header, body) = grid.rows.split_at_checked(header_lines).filter(|parts| !parts.1.is_empty())?;
        let counts = integers(header)?;
        // With more than two counts over several lines, a single number on the next line could as well be one more.
        if counts.len() > if has_clear_header { MAX_HEADER_NUMBERS } else { 2 }
            || header[1..].iter().any(|line| line.width() > 1)
            || (header_lines > 1 && counts.len() > 2 && body[0].width() == 1)
            || counts.iter().take(2).any(|&count| count == 0)
        {
            return None;
        }
        let mut body = Grid::new(body.to_vec(), grid.separator);
        let optimum = if has_optimum { body.rows.last_mut()?.cells.pop() } else { None };
        body.rows.retain(|line| !line.cells.is_empty());
        let length = body.cells().count();
        (length > 0).then_some(Self { header, counts, body, length, optimum, has_clear_header })
    }

    fn list(&self) -> Matrix {
        Matrix::new("A size for each job", self.body.clone(), self.length, 1)
    }

    /// Offers the readings in which the counts match the data, and returns whether the form was recognised.
    fn offer(&self, proposals: &mut Proposals) -> bool {
        let matrices =
            rectangle_width(&self.body.rows).map(|_| Matrix::all(&self.body, 0)).unwrap_or_default();
        let [first, second, ..] = self.counts[..] else {
            return self.offer_with_one_count(&matrices, proposals);
        };
        let mut found = false;
        for (jobs, machines) in [(first, second), (second, first)] {
            found |= self.offer_with_two_counts(jobs, machines, &matrices, proposals);
        }
        let has_extra_columns =
            |matrix: &&Matrix| matrix.has_ambiguous_width() && self.counts.contains(&matrix.jobs);
        let other = matrices
            .iter()
            .find(has_extra_columns)
            .filter(|_| !found && self.has_clear_header && self.counts.len() == 2);
        let Some(matrix) = other else { return found };
        // A job's first number is offered as its size, and a second as its weight.
        let mut sizes = Matrix { label: "The first numbers are the sizes".to_owned(), ..matrix.clone() };
        let second_role = if matrix.width == 2 { CellRole::Weight } else { CellRole::Ignored };
        sizes.grid.split_matrix(0, second_role);
        proposals.fail(other_problems::extra_columns_error(matrix.jobs, matrix.width, self.header[0].line));
        self.offer_matrix(&sizes, proposals);
        true
    }

    fn offer_with_one_count(&self, matrices: &[Matrix], proposals: &mut Proposals) -> bool {
        let count = self.counts[0];
        if self.length == count && self.may_be_sizes(None) {
            self.offer_matrix(&self.list(), proposals);
            return true;
        }
        let fitting: Vec<&Matrix> =
            matrices.iter().filter(|matrix| [matrix.jobs, matrix.width].contains(&count)).collect();
        for matrix in &fitting {
            if matrix.has_ambiguous_width() && matrix.jobs == count {
                proposals.ask(matrix::no_header_warning(self.body.rows[0].line));
            }
            self.offer_matrix(matrix, proposals);
        }
        !fitting.is_empty()
    }

    fn offer_with_two_counts(
        &self,
        jobs: usize,
        machines: usize,
        matrices: &[Matrix],
        proposals: &mut Proposals,
    ) -> bool {
        // A column of sizes often begins with numbers that could be counts, so there the counts must also be
        // plausible.
        let is_unlikely = !(2..=limits::MACHINES).contains(&machines)
            || (self.optimum.is_none() && (machines > jobs || jobs < 3));
        if !self.has_clear_header && (jobs < 2 || (self.header[0].width() == 1 && is_unlikely)) {
            return false;
        }
        // The larger count is that of the jobs, unless it comes second and the other matches the rows.
        let is_likely = |matrix: &Matrix| {
            jobs >= machines
                || self.length == jobs
                || (!matrix.grid.jobs_in_columns && jobs == self.counts[0])
        };
        let (fitting, unlikely): (Vec<_>, Vec<_>) =
            self.fitting(jobs, machines, matrices).into_iter().partition(is_likely);
        if let Some(pairs) = Matrix::of_pairs(&self.body, machines).filter(|pairs| pairs.jobs == jobs) {
            // A 0 is no valid size, so it must number a machine, and the data can only be pairs.
            let are_pairs = fitting.is_empty() || self.body.cells().any(|cell| cell.text == "0");
            self.offer_matrix(&pairs, proposals);
            if are_pairs {
                matrix::check_pair_order(&self.body.rows, proposals);
                return true;
            }
        }
        for matrix in &fitting {
            let but = match matrix.width {
                2 => {
                    "a job's two numbers may be its size and its weight, and the guarantee needs weights in proportion to the sizes"
                }
                1 if machines > jobs && self.has_clear_header => "then some machines would have no job",
                _ if self.counts.len() > 2 => "more numbers stand beside the counts",
                _ => "",
            };
            if !but.is_empty() {
                let (line, jobs, machines) =
                    (self.header[0].line, counted(jobs, "job"), counted(machines, "machine"));
                proposals.ask(format!("Line {line} seems to count {jobs} and {machines}, but {but}."));
            }
            self.offer_matrix(matrix, proposals);
        }
        for matrix in &unlikely {
            proposals.explain_ambiguity(format!(
                "Line {} does not say which count is that of the jobs.",
                self.header[0].line
            ));
            proposals.offer_other(&self.label(matrix), self.with_header(matrix, self.roles(matrix)));
        }
        !fitting.is_empty()
    }

    /// The ways to mark the data as the sizes of this many jobs on this many machines.
    fn fitting(&self, jobs: usize, machines: usize, matrices: &[Matrix]) -> Vec<Matrix> {
        if self.length == jobs && self.may_be_sizes(Some(machines)) {
            return vec![self.list()];
        }
        let is_wrapped =
            self.length == jobs.saturating_mul(machines) && matrices.iter().all(|matrix| matrix.jobs != jobs);
        if is_wrapped && jobs >= machines && (self.has_clear_header || self.optimum.is_none()) {
            return Matrix::wrapped(&self.body, jobs, machines);
        }
        matrices
            .iter()
            .filter(|matrix| matrix.jobs == jobs && [1, machines].contains(&matrix.width))
            .cloned()
            .collect()
    }

    /// Whether the data are plausible as a list of sizes. An optimal makespan must be at least the largest
    /// size and the mean load, unless it is a closing 0. A single count above a column needs at least three
    /// sizes.
    fn may_be_sizes(&self, machines: Option<usize>) -> bool {
        let value = |cell: &Cell| cell.text.parse::<f64>().unwrap_or(0.0);
        let Some(optimum) = self.optimum.as_ref().map(value) else {
            return self.has_clear_header || machines.is_some() || self.length > 2;
        };
        let total: f64 = self.body.cells().map(value).sum();
        let is_plausible_makespan = self.body.cells().all(|size| value(size) <= optimum)
            && machines.map_or(self.has_clear_header, |machines| optimum * machines as f64 >= total);
        optimum == 0.0 || is_plausible_makespan
    }

    fn offer_matrix(&self, matrix: &Matrix, proposals: &mut Proposals) {
        if let Some(Cell { line, text, .. }) = self.optimum.as_ref().filter(|optimum| optimum.text != "0") {
            proposals.guess(format!("The last number, {text}, was taken for a known optimum."));
            if self.body.rows.iter().any(|row| row.line == *line) {
                proposals.ask(format!(
                    "Line {line} has one number more than line {} counts.",
                    self.header[0].line
                ));
            }
        }
        proposals.offer(&self.label(matrix), self.with_header(matrix, self.roles(matrix)));
    }

    fn label(&self, matrix: &Matrix) -> String {
        let after = if self.optimum.is_some() { ", then an optimum" } else { "" };
        format!("Counts first; {}{after}", matrix.label.to_lowercase())
    }

    /// What the first counts are, if the data are this matrix.
    fn roles(&self, matrix: &Matrix) -> &'static [CellRole] {
        if self.counts[0] == matrix.jobs {
            &[CellRole::JobCount, CellRole::MachineCount]
        } else {
            &[CellRole::MachineCount, CellRole::JobCount]
        }
    }

    /// The whole file's grid.
    fn with_header(&self, matrix: &Matrix, roles: &[CellRole]) -> Grid {
        let mut rows: Vec<Row> =
            self.header.iter().map(|row| row.clone().marked(0, CellRole::Ignored)).collect();
        rows.iter_mut().flat_map(|row| &mut row.cells).zip(roles).for_each(|(cell, &role)| cell.role = role);
        rows.extend_from_slice(&matrix.grid.rows);
        rows.extend(
            self.optimum.iter().map(|optimum| Row::of(vec![optimum.clone()]).marked(0, CellRole::Ignored)),
        );
        Grid { rows, ..matrix.grid }
    }
}
