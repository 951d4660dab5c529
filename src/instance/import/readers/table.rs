//! The readings of a table, whether it comes from delimited text, LaTeX or code: as shares, as a matrix
//! without labels, or with a row or a column for each job.

use super::orientation::{self, JobAxis};
use super::{columns, matrix, shares};
use crate::instance::grid::{
    Cell, CellRole, Grid, NumberFormat, Row, SPACES, column, counted, is_numeric, is_text, max_width,
    means_cannot_run, on_line, transposed,
};
use crate::instance::import::headings::{HeadingRole, is_index_sequence, is_machine_like, is_total};
use crate::instance::import::proposals::Proposals;
use crate::instance::import::split::comments::elided_error;
use crate::instance::import::split::layout::{MAX_COLUMNS, TableLayout};
use crate::instance::limits;
use crate::instance::names::list;
use crate::{Error, Exact, Result};

pub fn offer(layout: TableLayout, proposals: &mut Proposals) {
    let TableLayout { separator, aside, mut header, mut rows } = layout;
    proposals.aside.extend(aside);
    if header.is_some() && rows.first().is_some_and(is_units) {
        proposals.aside.push(rows.remove(0).marked(0, CellRole::Ignored));
    }
    if let Err(fault) = check(header.as_ref(), &rows) {
        return proposals.refuse(fault, Grid::new(header.into_iter().chain(rows).collect(), separator));
    }
    let width = max_width(&rows).max(header.as_ref().map_or(0, Row::width));
    header.iter_mut().chain(&mut rows).for_each(|row| row.cells.resize(width, Cell::new(row.line, "")));
    let (header, line) = (header.as_ref(), header.as_ref().unwrap_or(&rows[0]).line);
    let has_labels = orientation::has_labels(header, &rows);
    if shares::offer(header, &rows, has_labels, separator, proposals) {
        return;
    }
    if header.is_none() && is_bare(&rows) {
        return matrix::offer(&Grid::new(rows, separator), 0, false, proposals);
    }
    let jobs = orientation::detect(header, &rows);
    if matches!(jobs, JobAxis::Unknown | JobAxis::RowsByConvention) {
        proposals.explain_ambiguity(format!(
            "The table from line {line} on does not say whether its rows or its columns are the jobs."
        ));
    }
    if jobs != JobAxis::Columns {
        let table = JobRows::new(header, &rows, separator);
        table.offer(jobs == JobAxis::RowsByConvention, proposals);
    }
    if matches!(jobs, JobAxis::Columns | JobAxis::Unknown) {
        JobRows::transposing(header, &rows, has_labels, separator).offer(false, proposals);
    }
}

fn check(header: Option<&Row>, rows: &[Row]) -> Result<()> {
    if rows.is_empty() {
        return Err(Error::invalid(
            header.map_or(
                "No list or table of sizes was recognised. Give a list such as 5 3 2, or a table with the columns name and size."
                    .to_owned(),
                |header| {
                    format!("There are no jobs under the header on line {}. Add a row for each.", header.line)
                },
            ),
        ));
    }
    // A long table has a row for each job and machine, and any table may have a row of totals.
    let is_long = header.is_some_and(|header| header.width() == 3) && max_width(rows) == 3;
    if rows.len() > limits::JOBS + 1 && !is_long {
        limits::check_jobs(rows.len())?;
    }
    if let Some(row) = header.into_iter().chain(rows).find(|row| row.width() > MAX_COLUMNS) {
        return Err(on_line(row.line)(limits::too_many(&row.width().to_string(), "columns", MAX_COLUMNS)));
    }
    let dots = header
        .and_then(|header| Some((header.line, header.filled().find(|cell| matches!(*cell, "..." | "…"))?)));
    dots.map_or(Ok(()), |(line, dots)| Err(elided_error(line, dots)))
}

/// Whether the row gives the columns' units: it has no name and no number, as in `, (min), (min)`.
fn is_units(row: &Row) -> bool {
    let is_unit = |cell: &str| {
        means_cannot_run(cell) || cell.starts_with(['(', '[']) || cell.chars().all(char::is_lowercase)
    };
    (row.cell(0).is_empty() || row.cell(0).starts_with(['(', '['])) && row.filled().all(is_unit)
}

/// Whether the rows are a matrix of numbers alone, whose orientation is unknown. A matrix with gaps is read
/// as a table with a row for each job instead, unless it has more columns than rows.
fn is_bare(rows: &[Row]) -> bool {
    let width = max_width(rows);
    let has_numbers = |at| column(rows, at).into_iter().any(is_numeric);
    let has_gaps = || (0..width).any(|at| column(rows, at).into_iter().any(means_cannot_run));
    rows.len() > 1
        && has_numbers(0)
        && (1..width).any(has_numbers)
        && !rows.iter().any(|row| row.filled().any(is_text))
        && (rows.len() < width || !has_gaps())
}

/// A table with a row for each job, which may have been transposed to get them. Its rows are of equal length.
struct JobRows {
    /// As the input has it.
    header: Option<Row>,
    /// The header with a known heading in place of each that is only implied, such as the corner.
    headings: Option<Row>,
    rows: Vec<Row>,
    is_transposed: bool,
    separator: char,
    /// A row that does not line up with the others.
    misfit: Option<Error>,
}

impl JobRows {
    fn new(header: Option<&Row>, rows: &[Row], separator: char) -> Self {
        let (headings, rows) = (header.map(orientation::header_for_job_rows), rows.to_vec());
        Self { header: header.cloned(), headings, rows, is_transposed: false, separator, misfit: None }
    }

    fn transposing(header: Option<&Row>, rows: &[Row], has_labels: bool, separator: char) -> Self {
        let misfit = misfit(header, rows, true, separator);
        let mut table: Vec<Row> = header.into_iter().chain(rows).cloned().collect();
        table.iter_mut().filter(|_| !has_labels).for_each(|row| row.prepend(""));
        let mut columns = transposed(&table);
        let labels = columns.remove(0);
        let mut headings = labels.clone();
        for (label, number) in headings.cells.iter_mut().zip(usize::from(header.is_none())..) {
            let is_name = HeadingRole::of(&label.text) == Some(HeadingRole::Name);
            label.text = match number {
                0 => "job".to_owned(),
                _ if rows.len() == 1 && (is_name || !label.is_filled()) => "size".to_owned(),
                _ if !label.is_filled() || is_numeric(&label.text) => format!("M{number}"),
                _ => continue,
            };
        }
        Self {
            header: Some(labels),
            headings: Some(headings),
            rows: columns,
            is_transposed: true,
            separator,
            misfit,
        }
    }

    /// `may_be_transposed` is true if only a convention says that the rows are the jobs.
    fn offer(&self, may_be_transposed: bool, proposals: &mut Proposals) {
        let label = if self.is_transposed { "Columns are jobs" } else { "Rows are jobs" };
        let roles = match self.roles(&[]) {
            Ok(roles) => roles,
            Err(fault) => return proposals.refuse(self.misfit.clone().unwrap_or(fault), self.grid(&[])),
        };
        let grid = self.grid(&roles);
        let runs_over = roles.last() == Some(&CellRole::Allowed);
        let own_misfit =
            || misfit(self.header.as_ref(), &self.rows, grid.has(CellRole::MachineSize), self.separator);
        if let Some(fault) = if self.is_transposed || runs_over { self.misfit.clone() } else { own_misfit() }
        {
            return proposals.refuse(fault, grid);
        }
        if may_be_transposed {
            let mut other = grid.clone();
            other.swap_jobs_and_machines();
            proposals.offer_other("Columns are jobs", other);
        }
        self.offer_other_roles(&roles, proposals);
        let Some(headings) = &self.headings else { return proposals.offer(label, grid) };
        let doubtful = columns::uncertain_machines(headings, &self.rows, &roles);
        let Some(without) = self.roles(&doubtful).ok().filter(|_| !doubtful.is_empty()) else {
            return proposals.offer(label, grid);
        };
        let names = list(&doubtful.iter().map(|&at| headings.cell(at)).collect::<Vec<_>>());
        proposals
            .ask(format!("It is not clear that {names} on line {} stands for a machine.", headings.line));
        proposals.offer(&format!("Without {names}"), self.grid(&without));
        proposals.offer_if_valid(&format!("With {names} among the machines"), grid);
    }

    /// Offers what else the columns beside a job's one size may say about its machines.
    fn offer_other_roles(&self, roles: &[CellRole], proposals: &mut Proposals) {
        use CellRole::{Allowed, JobName, MachineName, MachineSize, Size, Unknown};
        let with_role = |role| {
            (0..roles.len())
                .filter(move |&at| roles[at] == role && self.rows.iter().any(|row| !row.cell(at).is_empty()))
        };
        let mut other = roles.to_vec();
        if let Some(listed) = with_role(Allowed).next() {
            proposals.explain_ambiguity(
                "A space among the allowed machines may part two names, or lie within one.".to_owned(),
            );
            proposals.offer_other(
                "Machine names have spaces",
                Grid { names_have_spaces: true, ..self.grid(roles) },
            );
            if self.header.is_none()
                && !self.rows.iter().any(|row| row.cell(listed).split(' ').any(is_machine_like))
            {
                proposals.guess(
                    "There is no header, and the words after the sizes were taken for machines.".to_owned(),
                );
            }
            // If jobs are named twice, the table may have a row for each job and machine.
            let names = with_role(JobName).next().map(|at| column(&self.rows, at)).unwrap_or_default();
            if (1..names.len().min(limits::JOBS + 1))
                .any(|at| !names[at].is_empty() && names[..at].contains(&names[at]))
            {
                other[listed] = MachineName;
                with_role(Size).for_each(|at| other[at] = MachineSize);
                proposals.offer_other("A size for each job and machine", self.grid(&other));
            }
        } else if roles.contains(&Size) {
            let mut unknown: Vec<usize> =
                with_role(Unknown).filter(|&at| columns::are_ticks(&self.rows, at)).collect();
            if unknown.is_empty() {
                unknown.extend(
                    with_role(Unknown).find(|&at| !column(&self.rows, at).into_iter().any(is_numeric)),
                );
            }
            unknown.iter().for_each(|&at| other[at] = Allowed);
            let Some(header) = self.header.as_ref().filter(|_| !unknown.is_empty()) else { return };
            let names = list(&unknown.iter().map(|&at| header.cell(at)).collect::<Vec<_>>());
            proposals.explain_ambiguity(format!(
                "{names} on line {} may say where each job can run.",
                header.line
            ));
            proposals.offer_other(&format!("With {names} as allowed machines"), self.grid(&other));
        }
    }

    fn roles(&self, left_out: &[usize]) -> Result<Vec<CellRole>> {
        self.headings.as_ref().map_or_else(
            || Ok(columns::by_cells(&self.rows)),
            |headings| columns::by_headings(headings, &self.rows, left_out),
        )
    }

    /// The table as the input has it, with a role for each column.
    fn grid(&self, roles: &[CellRole]) -> Grid {
        let mut rows: Vec<Row> = self.header.iter().chain(&self.rows).cloned().collect();
        for (at, &role) in roles.iter().enumerate() {
            // Jobs that are only numbered along the top get the usual names.
            let is_index = self.is_transposed
                && role == CellRole::JobName
                && is_index_sequence(&column(&self.rows, at))
                && self.headings.as_ref().is_some_and(|headings| headings.cell(at) == "job");
            rows.iter_mut()
                .for_each(|row| row.cells[at].role = if is_index { CellRole::Heading } else { role });
            let (Some(headings), cell) = (&self.headings, &mut rows[0].cells[at]) else { continue };
            let is_ticked = role == CellRole::Allowed
                && cell.is_filled()
                && HeadingRole::of(&cell.text).is_none()
                && columns::are_ticks(&self.rows, at);
            if (role == CellRole::MachineSize && cell.text == headings.cell(at)) || is_ticked {
                cell.role = CellRole::MachineName;
            } else if !role.is_left_out() {
                cell.role = CellRole::Heading;
            }
        }
        if let Some(total) = rows.last_mut().filter(|_| self.ends_in_total(roles)) {
            total.mark(0, CellRole::Ignored);
        }
        let rows = if self.is_transposed { transposed(&rows) } else { rows };
        Grid { jobs_in_columns: self.is_transposed, ..Grid::new(rows, self.separator) }
    }

    /// Whether the last row is labelled as a total or has no label, and its first size is the sum of the others.
    fn ends_in_total(&self, roles: &[CellRole]) -> bool {
        let name = roles.iter().position(|&role| role == CellRole::JobName);
        let size = roles.iter().position(|role| matches!(role, CellRole::Size | CellRole::MachineSize));
        let (Some(name), Some(size), Some((last, others))) = (name, size, self.rows.split_last()) else {
            return false;
        };
        let is_only_blank = last.cell(name).is_empty() && others.iter().all(|row| !row.cell(name).is_empty());
        let format = NumberFormat::new(
            &mut self.rows.iter().map(|row| row.cell(size)),
            self.separator,
            &mut Vec::new(),
        );
        let amount = |row: &Row| format.amount(row.cell(size), "").ok();
        (is_only_blank || is_total(last.cell(name)))
            && amount(last) == Some(others.iter().filter_map(amount).sum::<Exact>())
    }
}

/// The error for a row that is longer than the header, or whose cells cannot be matched to the machines.
fn misfit(header: Option<&Row>, rows: &[Row], is_matrix: bool, separator: char) -> Option<Error> {
    let width = header.map_or(max_width(rows), Row::width);
    let row = rows
        .iter()
        .find(|row| row.width() > width || (is_matrix && separator == SPACES && row.width() < width))?;
    let cells = counted(row.width(), "cell");
    Some(on_line(row.line)(Error::invalid(if row.width() > width {
        format!(
            "The row has {cells}, and the header has {width}. Put quotes around a cell that holds the separator, or add a heading."
        )
    } else {
        format!(
            "The row has {cells} of {width}, and spaces do not show which is missing. Write - where a job cannot run."
        )
    })))
}
