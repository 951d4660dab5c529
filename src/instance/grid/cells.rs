//! A text as rows of cells, each with a role. The roles and a few switches determine the instance,
//! whether a reader or the user gave them.

use serde::{Deserialize, Serialize};

use crate::sort::StableSort;

/// The separator that stands for any run of white space.
pub const SPACES: char = ' ';
/// A placeholder for the separator of cells that come from source code, where the decimal mark is always a
/// point.
pub const CODE: char = '\0';

/// What a cell says about the instance.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum CellRole {
    /// Left out because no reader knows what it is.
    Unknown,
    /// Left out on purpose, like a due date or an index.
    Ignored,
    /// It only says what other cells are.
    Heading,
    JobName,
    MachineName,
    /// A job's size, the same on every machine.
    Size,
    /// A job's size on one machine.
    MachineSize,
    /// The machines that a job may run on, or a tick for one of them.
    Allowed,
    Share,
    Weight,
    JobCount,
    MachineCount,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Cell {
    #[serde(skip)]
    pub line: usize,
    pub text: String,
    pub role: CellRole,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Row {
    /// The line on which the row begins.
    pub line: usize,
    pub cells: Vec<Cell>,
}

#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Grid {
    pub rows: Vec<Row>,
    /// What separated the cells. It hints at the decimal mark.
    #[serde(skip)]
    pub separator: char,
    /// Whether a matrix has a column for each job, and not a row.
    pub jobs_in_columns: bool,
    /// Whether a size of 0 or less on a machine means that the job cannot run there.
    pub zero_means_cannot_run: bool,
    /// Whether "big lathe" among the allowed machines is one name, and not two.
    pub names_have_spaces: bool,
    /// The number of identical machines, if the user has set it.
    #[serde(skip)]
    pub machines: Option<usize>,
}

/// The cells that have a certain role in one row or one column.
pub struct Strip<'a> {
    /// The index of the row or column.
    pub at: usize,
    /// Each with its index along the row or column.
    pub cells: Vec<(usize, &'a Cell)>,
}

impl CellRole {
    pub fn is_left_out(self) -> bool {
        matches!(self, Self::Unknown | Self::Ignored)
    }
}

impl Cell {
    pub fn new(line: usize, text: &str) -> Self {
        Self { line, text: text.to_owned(), role: CellRole::Unknown }
    }

    pub fn is_filled(&self) -> bool {
        !self.text.is_empty()
    }
}

impl Row {
    pub fn of(cells: Vec<Cell>) -> Self {
        Self { line: cells.first().map_or(0, |cell| cell.line), cells }
    }

    pub fn new(line: usize, texts: &[&str]) -> Self {
        Self { line, cells: texts.iter().map(|text| Cell::new(line, text)).collect() }
    }

    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| &cell.text)
    }

    pub fn filled(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(|cell| cell.text.as_str()).filter(|cell| !cell.is_empty())
    }

    /// The cells up to the last that is filled.
    pub fn texts(&self) -> Vec<&str> {
        self.cells[..self.width()].iter().map(|cell| cell.text.as_str()).collect()
    }

    /// The number of cells up to the last that is filled.
    pub fn width(&self) -> usize {
        self.cells.iter().rposition(Cell::is_filled).map_or(0, |last| last + 1)
    }

    pub fn prepend(&mut self, text: &str) {
        self.cells.insert(0, Cell::new(self.line, text));
    }

    /// Gives the cells from column `from` on a role.
    pub fn mark(&mut self, from: usize, role: CellRole) {
        self.cells.iter_mut().skip(from).for_each(|cell| cell.role = role);
    }

    pub fn marked(mut self, from: usize, role: CellRole) -> Self {
        self.mark(from, role);
        self
    }

    /// The row with its first cell as the heading of the others, which get `role`.
    pub fn headed(self, role: CellRole) -> Self {
        self.marked(0, CellRole::Heading).marked(1, role)
    }

    pub fn is_left_out(&self) -> bool {
        self.cells.iter().all(|cell| cell.role.is_left_out())
    }
}

impl Grid {
    pub fn new(rows: Vec<Row>, separator: char) -> Self {
        Self { rows, separator, ..Self::default() }
    }

    /// The grid with rows that were set aside put back in, in the order of their lines.
    pub fn with(mut self, aside: &[Row]) -> Self {
        let mut aside = Self::new(aside.to_vec(), self.separator);
        for role in [CellRole::JobName, CellRole::MachineName] {
            // A list of names renames what a table only numbers, and otherwise repeats the table's own names.
            if aside.has(role) && self.has(role) {
                let are_numbers = self.filled(role).iter().all(|cell| cell.text.parse::<usize>().is_ok());
                if are_numbers { &mut self } else { &mut aside }.replace_roles(&[(role, CellRole::Heading)]);
            }
        }
        aside.rows.append(&mut self.rows);
        aside.rows.stable_sort_by_key(|row| row.line);
        for row in aside.rows {
            // Cells from beside a table go back into its row.
            let is_beside = |side: &&mut Row| {
                side.line == row.line && side.cells.iter().position(Cell::is_filled) >= Some(row.cells.len())
            };
            match self.rows.last_mut().filter(is_beside) {
                Some(side) => _ = side.cells.splice(..row.cells.len(), row.cells),
                None => self.rows.push(row),
            }
        }
        self
    }

    /// In reading order.
    pub fn cells(&self) -> impl Iterator<Item = &Cell> {
        self.rows.iter().flat_map(|row| &row.cells)
    }

    /// The cells that have this role and are not blank, in reading order.
    pub fn filled(&self, role: CellRole) -> Vec<&Cell> {
        self.cells().filter(|cell| cell.role == role && cell.is_filled()).collect()
    }

    pub fn has(&self, role: CellRole) -> bool {
        self.cells().any(|cell| cell.role == role)
    }

    /// The rows, or else the columns, that have cells with this role.
    pub fn strips(&self, role: CellRole, by_columns: bool) -> Vec<Strip<'_>> {
        let mut strips: Vec<Strip> = Vec::new();
        for (row, cells) in self.rows.iter().enumerate() {
            for (column, cell) in cells.cells.iter().enumerate().filter(|(_, cell)| cell.role == role) {
                let (at, along) = if by_columns { (column, row) } else { (row, column) };
                strips.extend((strips.len()..=at).map(|at| Strip { at, cells: Vec::new() }));
                strips[at].cells.push((along, cell));
            }
        }
        strips.retain(|strip| !strip.cells.is_empty());
        strips
    }

    /// The grid with these roles for its first cells, in reading order.
    pub fn starting_with(mut self, roles: &[CellRole]) -> Self {
        self.rows
            .iter_mut()
            .flat_map(|row| &mut row.cells)
            .zip(roles)
            .for_each(|(cell, &role)| cell.role = role);
        self
    }

    /// Gives each cell that has the first role of a pair the second.
    pub fn replace_roles(&mut self, pairs: &[(CellRole, CellRole)]) {
        for cell in self.rows.iter_mut().flat_map(|row| &mut row.cells) {
            cell.role = pairs.iter().find(|pair| pair.0 == cell.role).map_or(cell.role, |pair| pair.1);
        }
    }

    /// Makes one machine's sizes the sizes of the jobs, and gives those of the other machines the role `rest`.
    pub fn keep_one_machine(&mut self, machine: usize, rest: CellRole) {
        let by_columns = !self.jobs_in_columns;
        let kept = self.strips(CellRole::MachineSize, by_columns).get(machine).map(|strip| strip.at);
        for (row, cells) in self.rows.iter_mut().enumerate() {
            for (column, cell) in cells.cells.iter_mut().enumerate() {
                cell.role = match (cell.role, kept == Some(if by_columns { column } else { row })) {
                    (CellRole::MachineSize, true) => CellRole::Size,
                    (CellRole::MachineName, true) => CellRole::Heading,
                    (CellRole::MachineSize | CellRole::MachineName, false) => rest,
                    (role, _) => role,
                };
            }
        }
    }

    pub fn swap_jobs_and_machines(&mut self) {
        use CellRole::{JobName, MachineName};
        self.jobs_in_columns ^= true;
        self.replace_roles(&[(JobName, MachineName), (MachineName, JobName)]);
    }
}

/// The cells of one column.
pub fn column(rows: &[Row], at: usize) -> Vec<&str> {
    rows.iter().map(|row| row.cell(at)).collect()
}

pub fn max_width(rows: &[Row]) -> usize {
    rows.iter().map(Row::width).max().unwrap_or(0)
}

/// The number of cells in a row, if the rows form a rectangle of at least 2 × 2.
pub fn rectangle_width(rows: &[Row]) -> Option<usize> {
    let width = rows.get(1)?.cells.len();
    (width > 1 && rows.iter().all(|row| row.cells.len() == width)).then_some(width)
}

/// The rows must be of equal length.
pub fn transposed(rows: &[Row]) -> Vec<Row> {
    let column_as_row = |at: usize| Row::of(rows.iter().map(|row| row.cells[at].clone()).collect());
    (0..rows[0].cells.len()).map(column_as_row).collect()
}
