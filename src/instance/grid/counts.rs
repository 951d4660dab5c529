//! The numbers of jobs and of machines that a grid states.

use super::cells::{CellRole, Grid};
use super::wording::{counted, on_line};
use crate::instance::number::NumberText;
use crate::instance::{Instance, limits};
use crate::{Error, Result};

/// The first count with this role. Fails if it is not a whole number within its limit.
pub fn stated(grid: &Grid, role: CellRole) -> Result<Option<usize>> {
    let (things, limit) =
        if role == CellRole::JobCount { ("jobs", limits::JOBS) } else { ("machines", limits::MACHINES) };
    let Some(cell) = grid.filled(role).first().copied() else { return Ok(None) };
    let number = NumberText { text: &cell.text, what: &format!("the number of {things}") };
    number.count(things, limit).map(Some).map_err(on_line(cell.line))
}

/// The error for a count that the instance does not agree with.
pub fn mismatch(grid: &Grid, instance: &Instance) -> Option<Error> {
    grid.cells().find_map(|cell| {
        let (found, noun) = match cell.role {
            CellRole::JobCount => (instance.jobs.len(), "job"),
            CellRole::MachineCount if grid.machines.is_none() => (instance.machines.len(), "machine"),
            _ => return None,
        };
        let stated = cell.text.parse::<f64>().ok().filter(|&stated| stated != found as f64)?;
        Some(Error::invalid(format!(
            "Line {} gives {}, but the data have {found}. Mend the count, or copy all of the data again.",
            cell.line,
            counted(stated as usize, noun)
        )))
    })
}
