//! The changes that a user makes to a grid's roles.

use serde::Deserialize;

use super::allowed::parse_tick;
use super::cells::{Cell, CellRole, Grid, Row};
use super::number_format::{is_numeric, is_text, means_cannot_run};

#[derive(Clone, Copy, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum GridEdit {
    /// Gives a role to a block of cells. Its first and last row and column may lie beyond the grid.
    Mark {
        role: CellRole,
        rows: [usize; 2],
        columns: [usize; 2],
    },
    Transpose,
    ZeroMeansCannotRun(bool),
    NamesHaveSpaces(bool),
}

/// A selected cell, with its row and column.
type Selected<'a> = (usize, usize, &'a mut Cell);

pub fn apply(edit: GridEdit, grid: &mut Grid) {
    match edit {
        GridEdit::Mark { role, rows, columns } => mark(grid, role, rows, columns),
        GridEdit::Transpose => grid.swap_jobs_and_machines(),
        GridEdit::ZeroMeansCannotRun(is_on) => grid.zero_means_cannot_run = is_on,
        GridEdit::NamesHaveSpaces(is_on) => grid.names_have_spaces = is_on,
    }
}

/// A single cell gets the role whatever it holds. In a larger block, headings and titles are recognised and skipped,
/// so that a whole row or column can be marked at once.
fn mark(grid: &mut Grid, role: CellRole, rows: [usize; 2], columns: [usize; 2]) {
    use CellRole::{Allowed, Ignored, JobCount, JobName, MachineCount, MachineName, MachineSize, Size};
    // These roles exclude each other, and there is only one count of each kind.
    match role {
        Size if grid.has(MachineSize) => {
            grid.replace_roles(&[(MachineSize, Ignored), (MachineName, Ignored)])
        }
        MachineSize => grid.replace_roles(&[(Size, Ignored)]),
        JobCount | MachineCount => grid.replace_roles(&[(role, Ignored)]),
        _ => {}
    }
    let (is_first_matrix, has_machines) = (!grid.has(role), grid.has(MachineName));
    let mut jobs_in_columns = grid.jobs_in_columns;
    let mut cells = select(&mut grid.rows, rows, columns);
    match role {
        _ if cells.len() == 1 || role.is_left_out() => cells.iter_mut().for_each(|cell| cell.2.role = role),
        JobName | MachineName | Allowed => mark_words(cells, role),
        _ => {
            // One machine's sizes in a row mean that the jobs are the columns.
            if role == MachineSize && is_first_matrix {
                jobs_in_columns = rows[0] == rows[1];
            }
            mark_numbers(cells, role, jobs_in_columns, role == MachineSize || !has_machines);
        }
    }
    grid.jobs_in_columns = jobs_in_columns;
}

/// The block's cells. A block of several rows leaves out titles, and a row such as `m = 2` unless it covers both
/// of that row's cells.
fn select(rows: &mut [Row], [top, bottom]: [usize; 2], [left, right]: [usize; 2]) -> Vec<Selected<'_>> {
    let is_table = rows.iter().any(|row| row.cells.len() > 1);
    let mut selected = Vec::new();
    for (at, row) in rows.iter_mut().enumerate().take(bottom.saturating_add(1)).skip(top) {
        let is_title = is_table && row.cells.len() == 1 && is_text(row.cell(0));
        let is_count =
            row.cells.iter().any(|cell| matches!(cell.role, CellRole::JobCount | CellRole::MachineCount))
                && row.cells.len() == 2
                && row.cells[0].role == CellRole::Heading;
        if top == bottom || !(is_title || (is_count && (left > 0 || right == 0))) {
            let cells = row.cells.iter_mut().enumerate().take(right.saturating_add(1)).skip(left);
            selected.extend(cells.map(|(column, cell)| (at, column, cell)));
        }
    }
    selected
}

fn mark_words(cells: Vec<Selected>, role: CellRole) {
    let is_tick = |cell: &Cell| parse_tick(&cell.text).is_some();
    let are_ticks =
        role == CellRole::Allowed && 2 * cells.iter().filter(|cell| is_tick(cell.2)).count() > cells.len();
    let mut is_first = true;
    for (_, _, cell) in cells {
        cell.role = match cell.role {
            CellRole::Heading if is_first && !is_numeric(&cell.text) => CellRole::Heading,
            _ if are_ticks && is_text(&cell.text) && !is_tick(cell) => CellRole::MachineName,
            _ => role,
        };
        is_first &= !cell.is_filled();
    }
}

/// The numbers get the role, and so does what lies between them, so that a typing error is reported. The words
/// around a matrix become its names.
fn mark_numbers(cells: Vec<Selected>, role: CellRole, jobs_in_columns: bool, names_machines: bool) {
    let is_matrix = matches!(role, CellRole::MachineSize | CellRole::Share);
    let is_number = |cell: &Cell| {
        is_numeric(&cell.text) || (is_matrix && cell.is_filled() && means_cannot_run(&cell.text))
    };
    let job_and_machine =
        |row: usize, column: usize| if jobs_in_columns { (column, row) } else { (row, column) };
    let numbers =
        || cells.iter().filter(|cell| is_number(cell.2)).map(|cell| job_and_machine(cell.0, cell.1));
    let span =
        |part: fn((usize, usize)) -> usize| Some(numbers().map(part).min()?..=numbers().map(part).max()?);
    let Some((jobs, machines)) = span(|pair| pair.0).zip(span(|pair| pair.1)) else { return };
    for (row, column, cell) in cells {
        let (job, machine) = job_and_machine(row, column);
        cell.role = match (jobs.contains(&job), machines.contains(&machine)) {
            (_, true) if is_matrix && !cell.is_filled() => role,
            _ if !cell.is_filled() => CellRole::Ignored,
            (true, true) => role,
            (true, false) if is_matrix && machine + 1 == *machines.start() => CellRole::JobName,
            (false, true) if is_matrix && names_machines && job + 1 == *jobs.start() => CellRole::MachineName,
            _ if cell.role == CellRole::JobName => continue,
            _ if job <= *jobs.start() && machine <= *machines.end() => CellRole::Heading,
            _ => CellRole::Ignored,
        };
    }
}

#[cfg(test)]
mod tests;
