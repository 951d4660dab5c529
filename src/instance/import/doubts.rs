//! What makes a reading unsure, judged by its grid alone. A reading is sure only if the input accounts for each
//! choice in it.

use super::headings::{is_machine_like, is_total, role_of_named_number};
use super::outcome::Parsed;
use crate::instance::grid::{CellRole, Grid, is_numeric, means_cannot_run, normalise};
use crate::instance::names::{list, quote};
use crate::instance::{Instance, limits};

/// Why the reading may be wrong, if there is a reason.
pub fn doubt(grid: &Grid, parsed: &Parsed) -> Option<String> {
    unproved_machines(grid, &parsed.instance)
        .or_else(|| uncounted_block(grid))
        .or_else(|| unexplained_number(grid, parsed.machines_assumed))
        .or_else(|| odd_job(grid))
}

/// The numbers of a matrix may as well be due dates or weights, unless the input counts the machines or calls
/// them machines.
pub fn unproved_machines(grid: &Grid, instance: &Instance) -> Option<String> {
    let first = *grid.filled(CellRole::MachineSize).first()?;
    let machines = instance.machines.iter().filter(|_| grid.has(CellRole::MachineName));
    let names: Vec<&str> = machines.map(|machine| machine.name.as_str()).collect();
    let says_machine = |text: &str| ["machine", "maschine"].iter().any(|word| normalise(text).contains(word));
    let is_proved = grid.has(CellRole::MachineCount)
        || grid.filled(CellRole::Heading).iter().any(|cell| says_machine(&cell.text))
        || (!names.is_empty() && names.iter().all(|name| is_machine_like(name) || says_machine(name)));
    let strips = if grid.jobs_in_columns { "rows" } else { "columns" };
    let which = if names.is_empty() { format!("from line {} on", first.line) } else { list(&names) };
    (!is_proved).then(|| {
        format!("The {strips} {which} were taken for machines, but the input does not say that they are.")
    })
}

/// Lines of several numbers each may hold more than sizes, unless the input counts the jobs.
fn uncounted_block(grid: &Grid) -> Option<String> {
    let rows = grid.strips(CellRole::Size, false);
    let is_block = rows.len() > 1 && rows.iter().any(|row| row.cells.len() > 1);
    (is_block && !grid.has(CellRole::JobCount)).then(|| {
        let line = rows[0].cells[0].1.line;
        format!("All numbers from line {line} on were taken for one list of sizes, but the input does not say that they are.")
    })
}

/// A number that no reader accounted for. In a title or a comment, it counts only if it may be the missing
/// number of machines.
fn unexplained_number(grid: &Grid, machines_assumed: bool) -> Option<String> {
    let may_count_machines = |text: &str| {
        let mut words = text.split(|c: char| c.is_whitespace() || ",;:=()[]".contains(c));
        machines_assumed && words.any(|word| matches!(word.parse(), Ok(1..=limits::MACHINES)))
    };
    let cell = grid.rows.iter().find_map(|row| {
        let is_title = row.is_left_out() && row.filled().filter(|text| is_numeric(text)).count() < 2;
        row.cells.iter().filter(|cell| cell.role == CellRole::Unknown && cell.is_filled()).find(|cell| {
            let is_missing_size = row.width() == 1 && means_cannot_run(&cell.text);
            if is_title { may_count_machines(&cell.text) || is_missing_size } else { is_numeric(&cell.text) }
        })
    })?;
    Some(format!("{} on line {} was left out, and may belong to the instance.", quote(&cell.text), cell.line))
}

/// A job whose name suggests a total or a count.
fn odd_job(grid: &Grid) -> Option<String> {
    let is_odd = |name: &str| {
        is_total(name) || name == "m" || (name.len() > 1 && role_of_named_number(name).is_some())
    };
    let cell = grid.filled(CellRole::JobName).into_iter().find(|cell| is_odd(&cell.text))?;
    Some(format!("{} on line {} was taken for a job.", quote(&cell.text), cell.line))
}
