//! What makes a reading unsure, judged by its grid alone. A reading is sure only if the input accounts for each
//! choice in it.

use super::headings::{HeadingRole, is_job_like, is_machine_like, is_total, role_of_named_number};
use super::outcome::Parsed;
use crate::Exact;
use crate::instance::grid::{CellRole, Grid, is_numeric, means_cannot_run, normalise};
use crate::instance::names::{list, quote};
use crate::instance::{Instance, limits};

/// Why the reading may be wrong, if there is a reason.
pub fn doubt(grid: &Grid, parsed: &Parsed) -> Option<String> {
    unproved_machines(grid, &parsed.instance)
        .or_else(|| unproved_list(grid))
        .or_else(|| unexplained_number(grid, parsed.machines_assumed))
        .or_else(|| odd_job(grid, &parsed.instance))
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

/// Numbers that are taken for one list may be several things, unless the input counts the jobs.
fn unproved_list(grid: &Grid) -> Option<String> {
    let (rows, sizes) = (grid.strips(CellRole::Size, false), grid.filled(CellRole::Size));
    let first = sizes.first().filter(|_| !grid.has(CellRole::JobCount))?;
    let gaps: Vec<usize> =
        rows.windows(2).map(|pair| grid.rows[pair[1].at].line - grid.rows[pair[0].at].line).collect();
    let has_heading = |role| grid.cells().any(|cell| HeadingRole::of(&cell.text) == Some(role));
    let is_bare =
        !has_heading(HeadingRole::Size) && !grid.has(CellRole::JobName) && !grid.has(CellRole::MachineCount);
    let names = grid.filled(CellRole::JobName);
    let rows_are_jobs = has_heading(HeadingRole::Size)
        && names.len() == sizes.len()
        && !names.iter().any(|name| is_machine_like(&name.text))
        && rows.windows(2).all(|pair| pair[1].at == pair[0].at + 1);
    let counts = [0, 1].map(|at| sizes.get(at).and_then(|cell| cell.text.parse::<usize>().ok()));
    let but = if rows.len() > 1 && rows.iter().any(|row| row.cells.len() > 1) {
        "they fill several rows and columns"
    } else if !rows_are_jobs && gaps.windows(2).any(|pair| pair[0] != pair[1]) {
        "other lines stand between them"
    } else if is_bare
        && matches!(counts, [Some(a @ 2..=256), Some(b @ 2..=256)] if a + b > 5 && a + b + 2 == sizes.len())
    {
        "the first two may count the others, as in a file of speeds and sizes"
    } else if !has_heading(HeadingRole::Size)
        && (has_heading(HeadingRole::UnusedAttribute)
            || grid.cells().any(|cell| cell.text.starts_with("speed")))
    {
        "nothing calls them sizes"
    } else {
        return None;
    };
    Some(format!("The numbers from line {} on were taken for one list of sizes, but {but}.", first.line))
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

/// A job whose name suggests a total or a count, or a last job that is the sum or the mean of the others.
fn odd_job(grid: &Grid, instance: &Instance) -> Option<String> {
    let is_odd = |name: &str| {
        is_total(name) || name == "m" || (name.len() > 1 && role_of_named_number(name).is_some())
    };
    let (names, (last, others)) = (grid.filled(CellRole::JobName), instance.jobs.split_last()?);
    let sum: Exact = others.iter().filter_map(|job| job.sizes[0].as_ref()).sum();
    let is_summary = |size: &Exact| *size == sum || size * Exact::from(others.len() as i64) == sum;
    let stands_out = others.len() > 1 && last.name.len() > 3 && !is_job_like(&last.name);
    let summary = names.last().filter(|_| stands_out && last.sizes[0].as_ref().is_some_and(is_summary));
    let cell = names.iter().find(|cell| is_odd(&cell.text)).or(summary)?;
    Some(format!("{} on line {} was taken for a job.", quote(&cell.text), cell.line))
}
