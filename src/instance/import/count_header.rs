//! Benchmark files that give their counts before the data, and perhaps an optimum after them.

use super::bare_matrix::{self, JobMatrix};
use super::cells::{Cell, Row, SPACES, chunked, flatten_cells, rectangle_width, transposed};
use super::named_counts::StatedCount;
use super::p_cmax::OBJECTIVE_NOTE;
use super::{Candidates, Notes, count_with_noun, number_rows, on_line, other_problems, pairs};
use crate::instance::names::excerpt;
use crate::instance::{Instance, limits};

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
        && parse_integers(&first.cells).is_some_and(|counts| counts.first() > Some(&0))
        && (is_narrower || over_column)
}

/// Whether the leading numbers can be read as counts that match the rest of the lines.
pub fn counts_match(lines: &[Row]) -> bool {
    offer(lines, SPACES, &mut Candidates::new(None))
}

/// Returns whether the lines are in this form and no other. If the counts could also be data, it offers its
/// readings and returns `false`, so that other forms are tried too.
pub fn offer(lines: &[Row], separator: char, candidates: &mut Candidates) -> bool {
    let has_clear_header = has_count_header(lines);
    let counts = &candidates.notes.counts;
    if lines.len() > 2
        && let Some(file) =
            CountedFile::new(lines, 2, false, has_clear_header, separator).filter(CountedFile::is_plain_cmax)
    {
        file.offer_cmax(candidates);
        return true;
    } else if !has_clear_header && (counts.jobs.is_some() || counts.machines.is_some()) {
        return false;
    }
    let ends_alone = lines.last().is_some_and(|last| last.width() == 1);
    let mut found = false;
    for has_optimum in [false, true] {
        // An extra number at the end of a line of data is taken for an optimum only if no other reading was
        // found.
        let lengths =
            if found && !ends_alone { 0 } else { MAX_HEADER_LINES.min(lines.len().saturating_sub(1)) };
        for length in 1..=lengths {
            let Some(file) = CountedFile::new(lines, length, has_optimum, has_clear_header, separator) else {
                continue;
            };
            found |= file.offer(candidates);
        }
    }
    if found {
        candidates
            .explain_ambiguity(format!("Line {} may hold counts, as a benchmark file does.", lines[0].line));
    }
    found && has_clear_header
}

pub fn skip_optimum(optimum: &Cell, notes: &mut Notes) {
    let kind = if optimum.text == "0" { "the end of the data" } else { "a known optimum" };
    notes.add(format!("The last number, {}, was taken for {kind}, and left out.", excerpt(&optimum.text)));
}

fn parse_integers(cells: &[Cell]) -> Option<Vec<usize>> {
    cells.iter().map(|cell| cell.text.parse().ok()).collect()
}

/// One way to divide the lines into counts, data and an optimum.
struct CountedFile<'a> {
    header: &'a [Row],
    counts: Vec<usize>,
    body: Vec<Row>,
    data: Vec<Cell>,
    optimum: Option<Cell>,
    /// Whether the layout sets the counts apart from the data, as [`has_count_header`] decides.
    has_clear_header: bool,
    separator: char,
}

impl<'a> CountedFile<'a> {
    fn new(
        lines: &'a [Row],
        length: usize,
        has_optimum: bool,
        has_clear_header: bool,
        separator: char,
    ) -> Option<Self> {
        let (header, body) = lines.split_at(length);
        let max_numbers = if has_clear_header { MAX_HEADER_NUMBERS } else { 2 };
        if header.iter().map(Row::width).sum::<usize>() > max_numbers
            || header[1..].iter().any(|line| line.width() > 1)
        {
            return None;
        }
        let counts = parse_integers(&flatten_cells(header))?;
        // With more than two counts over several lines, a single number on the next line could as well be one
        // more, so the division is rejected. So is a count of 0.
        if length > 1 && counts.len() > 2 && body[0].width() == 1
            || counts.iter().take(2).any(|&count| count == 0)
        {
            return None;
        }
        let mut body = body.to_vec();
        let optimum = if has_optimum { body.last_mut()?.cells.pop() } else { None };
        body.retain(|line| !line.cells.is_empty());
        let data = flatten_cells(&body);
        (!data.is_empty()).then_some(Self {
            header,
            counts,
            body,
            data,
            optimum,
            has_clear_header,
            separator,
        })
    }

    /// Whether the file has the number of machines and the number of jobs on a line each, and then the sizes.
    fn is_plain_cmax(&self) -> bool {
        self.counts.len() == 2 && self.counts[1] == self.data.len()
    }

    fn offer_cmax(&self, candidates: &mut Candidates) {
        candidates.offer("A P‖Cmax benchmark file", &|notes| {
            limits::check_machines(self.counts[0]).map_err(on_line(self.header[0].line))?;
            notes.add_first(format!(
                "Read as a P‖Cmax benchmark file, whose first two lines say {} and {}. If they are sizes too, put \
                 the word \"size\" above them. {OBJECTIVE_NOTE}",
                count_with_noun(self.counts[0], "machine"),
                count_with_noun(self.counts[1], "job")
            ));
            Ok(Instance::identical(self.counts[0], number_rows::sizes(&self.data, self.separator, notes)?))
        });
    }

    /// Offers the readings in which the counts match the data, and returns whether the form was recognised.
    fn offer(&self, candidates: &mut Candidates) -> bool {
        let matrices =
            rectangle_width(&self.body).map(|_| bare_matrix::job_matrices(&self.body)).unwrap_or_default();
        let [first, second, ..] = self.counts[..] else {
            return self.offer_with_one_count(&matrices, candidates);
        };
        let mut found = false;
        for (jobs, machines) in [(first, second), (second, first)] {
            found |= self.offer_with_two_counts((jobs, machines), &matrices, candidates);
        }
        if !found && self.has_clear_header && self.counts.len() == 2 {
            let has_rows = |matrix: &&JobMatrix| {
                matrix.has_ambiguous_width() && self.counts.contains(&matrix.jobs.len())
            };
            let Some(matrix) = matrices.iter().find(has_rows) else { return false };
            if matrix.width() == 2 && !matrix.indexed {
                let machines = if matrix.jobs.len() == first { second } else { first };
                self.offer_weighted(matrix, machines, candidates);
            } else {
                candidates.fail(other_problems::extra_columns_error(matrix, self.header[0].line));
            }
            return true;
        }
        found
    }

    /// The readings of a file that gives a single count.
    fn offer_with_one_count(&self, matrices: &[JobMatrix], candidates: &mut Candidates) -> bool {
        let count = self.counts[0];
        if self.data.len() == count && self.may_be_sizes(None) {
            self.offer_matrix(&JobMatrix::list(&self.data), None, None, candidates);
            return true;
        }
        let fitting: Vec<&JobMatrix> =
            matrices.iter().filter(|matrix| [matrix.jobs.len(), matrix.width()].contains(&count)).collect();
        for matrix in &fitting {
            if matrix.has_ambiguous_width() && matrix.jobs.len() == count {
                candidates.require_confirmation(bare_matrix::no_header_warning(self.body[0].line));
            }
            self.offer_matrix(matrix, None, None, candidates);
        }
        !fitting.is_empty()
    }

    /// The readings of a file that counts both jobs and machines.
    fn offer_with_two_counts(
        &self,
        (jobs, machines): (usize, usize),
        matrices: &[JobMatrix],
        candidates: &mut Candidates,
    ) -> bool {
        let has_more_machines = machines > jobs;
        // A column of sizes often begins with numbers that could be counts, so there the counts must also be
        // plausible.
        let is_unlikely = !(2..=limits::MACHINES).contains(&machines)
            || (self.optimum.is_none() && (has_more_machines || jobs < 3));
        if !self.has_clear_header && (jobs < 2 || (self.header[0].width() == 1 && is_unlikely)) {
            return false;
        }
        let confirm_counts = |candidates: &mut Candidates, why: &str| {
            let counts =
                format!("{} and {}", count_with_noun(jobs, "job"), count_with_noun(machines, "machine"));
            candidates.require_confirmation(format!(
                "Line {} seems to count {counts}, but {why}.",
                self.header[0].line
            ));
        };
        let fitting = self.fitting(jobs, machines, matrices);
        if let Some(matrix) = pairs::job_matrix(&self.body, machines).filter(|_| self.body.len() == jobs) {
            // A 0 is no valid size, so it must number a machine, and the data can only be pairs.
            if self.data.iter().any(|cell| cell.text == "0") || fitting.is_empty() {
                pairs::check_order(&self.body, candidates);
                self.offer_matrix(&matrix, None, Some(machines), candidates);
                return true;
            }
            self.offer_matrix(&matrix, None, Some(machines), candidates);
        }
        for matrix in &fitting {
            if matrix.width() == 2 {
                confirm_counts(
                    candidates,
                    "a job's two numbers may be its size and its weight, and the guarantee needs weights in proportion to the sizes",
                );
            } else if matrix.width() == 1 && has_more_machines && self.has_clear_header {
                confirm_counts(candidates, "then some machines would have no job");
            } else if self.counts.len() > 2 {
                confirm_counts(candidates, "more numbers stand beside the counts");
            }
            self.offer_matrix(matrix, None, Some(machines), candidates);
        }
        !fitting.is_empty()
    }

    /// The interpretations of the data as the sizes of this many jobs on this many machines.
    fn fitting(&self, jobs: usize, machines: usize, matrices: &[JobMatrix]) -> Vec<JobMatrix> {
        if self.data.len() == jobs && self.may_be_sizes(Some(machines)) {
            return vec![JobMatrix::list(&self.data)];
        }
        let has_jobs = |matrix: &JobMatrix| matrix.jobs.len() == jobs;
        let is_wrapped = self.data.len() == jobs.saturating_mul(machines) && !matrices.iter().any(has_jobs);
        if is_wrapped && jobs >= machines && (self.has_clear_header || self.optimum.is_none()) {
            let reshaped = [machines, jobs]
                .into_iter()
                .flat_map(|width| bare_matrix::job_matrices(&chunked(&self.data, width)));
            return reshaped.filter(|matrix| !matrix.indexed && has_jobs(matrix)).collect();
        }
        // More machines than jobs are accepted only in the usual layout: the count of jobs first, and a row
        // for each job.
        let is_likely = |matrix: &JobMatrix| jobs >= machines || (matrix.by_rows && jobs == self.counts[0]);
        let fits = |matrix: &&JobMatrix| {
            has_jobs(matrix) && [1, machines].contains(&matrix.width()) && is_likely(matrix)
        };
        matrices.iter().filter(fits).cloned().collect()
    }

    fn offer_weighted(&self, both: &JobMatrix, machines: usize, candidates: &mut Candidates) {
        let [sizes, weights] = &transposed(&both.jobs)[..] else { return };
        let matrix = JobMatrix { label: "Sizes and weights".to_owned(), ..JobMatrix::list(&sizes.cells) };
        candidates.require_confirmation(format!(
            "Line {} counts jobs that have two numbers each.",
            self.header[0].line
        ));
        self.offer_matrix(&matrix, Some(weights), Some(machines), candidates);
    }

    /// Whether the data are plausible as a list of sizes. An optimal makespan must be at least the largest
    /// size and the mean load, unless it is a closing 0. A single count above a column needs at least three
    /// sizes.
    fn may_be_sizes(&self, machines: Option<usize>) -> bool {
        let value = |cell: &Cell| cell.text.parse::<f64>().unwrap_or(0.0);
        let Some(optimum) = self.optimum.as_ref().map(value) else {
            return self.has_clear_header || machines.is_some() || self.data.len() > 2;
        };
        let total: f64 = self.data.iter().map(value).sum();
        let is_plausible_makespan = self.data.iter().all(|size| value(size) <= optimum)
            && machines.map_or(self.has_clear_header, |machines| optimum * machines as f64 >= total);
        optimum == 0.0 || is_plausible_makespan
    }

    fn offer_matrix(
        &self,
        matrix: &JobMatrix,
        weights: Option<&Row>,
        machines: Option<usize>,
        candidates: &mut Candidates,
    ) {
        let line = self.header[0].line;
        let last = self.data[self.data.len() - 1].line;
        if let Some(optimum) =
            self.optimum.as_ref().filter(|optimum| optimum.line == last && optimum.text != "0")
        {
            candidates.require_confirmation(format!(
                "Line {} has one number more than line {line} counts.",
                optimum.line
            ));
        }
        let after = if self.optimum.is_some() { ", then an optimum" } else { "" };
        let label = format!("Counts first; {}{after}", matrix.label.to_lowercase());
        candidates.offer(&label, &|notes| {
            let counts: Vec<String> = self.counts.iter().map(usize::to_string).collect();
            notes.add(format!(
                "The file begins with {}, taken for counts and not for sizes.",
                counts.join(" ")
            ));
            self.optimum.iter().for_each(|optimum| skip_optimum(optimum, notes));
            if let Some(machines) = machines {
                limits::check_machines(machines).map_err(on_line(line))?;
                notes.counts.machines = Some(StatedCount::new(line, machines));
            }
            matrix.read(weights, self.separator, notes)
        });
    }
}
