//! Marking a table that has a row for each job.

use super::{columns, orientation};
use crate::instance::grid::CellRole::{
    self, Allowed, Heading, JobName, MachineName, MachineSize, Share, Size, Unknown,
};
use crate::instance::grid::{
    Grid, NumberFormat, Row, SPACES, column, counted, is_numeric, max_width, on_line, transposed,
};
use crate::instance::import::headings::{HeadingRole, is_index_sequence, is_machine_like, is_total};
use crate::instance::import::proposals::Proposals;
use crate::instance::names::list;
use crate::{Error, Exact, Result};

/// A table with a row for each job, which may have been transposed to get them. Its rows are of equal length.
pub struct JobRows {
    /// As the input has it.
    header: Option<Row>,
    /// The header with a known heading in place of each that is only implied, such as the corner.
    headings: Option<Row>,
    rows: Vec<Row>,
    is_transposed: bool,
    separator: char,
    /// The error for a row that did not line up with the others before they were transposed.
    misfit: Option<Error>,
}

impl JobRows {
    pub fn new(header: Option<&Row>, rows: &[Row], separator: char) -> Self {
        let (headings, rows) = (header.map(orientation::header_for_job_rows), rows.to_vec());
        Self { header: header.cloned(), headings, rows, is_transposed: false, separator, misfit: None }
    }

    pub fn transposing(header: Option<&Row>, rows: &[Row], has_labels: bool, separator: char) -> Self {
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
        let (header, headings) = (Some(labels), Some(headings));
        Self { header, headings, rows: columns, is_transposed: true, separator, misfit }
    }

    /// Returns the grid, unless the table was refused.
    pub fn offer(&self, proposals: &mut Proposals) -> Option<Grid> {
        let (roles, fault) =
            self.roles(&[]).map_or_else(|fault| (Vec::new(), Some(fault)), |roles| (roles, None));
        let (grid, runs_over) = (self.grid(&roles), roles.last() == Some(&Allowed));
        let own = misfit(self.header.as_ref(), &self.rows, grid.has(MachineSize), self.separator);
        if let Some(fault) =
            self.misfit.clone().or(fault).or(own.filter(|_| !self.is_transposed && !runs_over))
        {
            proposals.refuse(fault, grid);
            return None;
        }
        let label = if self.is_transposed { "Columns are jobs" } else { "Rows are jobs" };
        match &self.headings {
            Some(headings) => self.offer_by_headings(label, headings, &roles, proposals),
            None => {
                let listed = grid.filled(Allowed);
                if !listed.is_empty() && !listed.iter().any(|cell| cell.text.split(' ').any(is_machine_like))
                {
                    proposals.guess("The words after the sizes were taken for machines.".to_owned());
                }
                proposals.offer(label, grid.clone());
            }
        }
        Some(grid)
    }

    fn offer_by_headings(&self, label: &str, headings: &Row, roles: &[CellRole], proposals: &mut Proposals) {
        let named =
            |columns: &[usize]| list(&columns.iter().map(|&at| headings.cell(at)).collect::<Vec<_>>());
        let (doubtful, line) = (columns::uncertain_machines(headings, &self.rows, roles), headings.line);
        if let Some(without) = self.roles(&doubtful).ok().filter(|_| !doubtful.is_empty()) {
            let names = named(&doubtful);
            proposals.ask(format!("It is not clear that {names} on line {line} stands for a machine."));
            proposals.offer(&format!("Without {names}"), self.grid(&without));
            return proposals.offer_if_valid(&format!("With {names} among the machines"), self.grid(roles));
        }
        proposals.offer(label, self.grid(roles));
        let unknown_machines =
            (0..roles.len()).filter(|&at| roles[at] == Unknown && is_machine_like(headings.cell(at)));
        for (possible, role, what, claim) in [
            (
                columns::possibly_allowed(&self.rows, roles),
                Allowed,
                "allowed machines",
                "say where each job can run",
            ),
            (unknown_machines.collect(), Share, "shares", "hold each job's shares"),
        ] {
            if possible.is_empty() {
                continue;
            }
            let (names, mut other) = (named(&possible), roles.to_vec());
            possible.iter().for_each(|&at| other[at] = role);
            let why = format!("{names} on line {line} may {claim}.");
            proposals.offer_other(&format!("With {names} as {what}"), why, self.grid(&other));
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
                && role == JobName
                && is_index_sequence(&column(&self.rows, at))
                && self.headings.as_ref().is_some_and(|headings| headings.cell(at) == "job");
            rows.iter_mut().for_each(|row| row.cells[at].role = if is_index { Heading } else { role });
            let (Some(headings), cell) = (&self.headings, &mut rows[0].cells[at]) else { continue };
            let is_ticked = role == Allowed
                && cell.is_filled()
                && HeadingRole::of(&cell.text).is_none()
                && columns::are_ticks(&self.rows, at);
            if (matches!(role, MachineSize | Share) && cell.text == headings.cell(at)) || is_ticked {
                cell.role = MachineName;
            } else if !role.is_left_out() {
                cell.role = Heading;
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
        let name = roles.iter().position(|&role| role == JobName);
        let size = roles.iter().position(|role| matches!(role, Size | MachineSize));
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
    let advice = if row.width() > width {
        "Put quotes around a cell that holds the separator, or add a heading."
    } else {
        "Spaces do not show which is missing, so write - where a job cannot run."
    };
    Some(on_line(row.line)(Error::invalid(format!("The row has {cells} in place of {width}. {advice}"))))
}
