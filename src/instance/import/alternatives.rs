//! Other roles for a grid's cells, which fit as well as those that a reader proposed. They are offered beside
//! the reader's, whatever form the input has.

use super::doubts::unproved_machines;
use crate::Instance;
use crate::instance::grid::CellRole::{
    Allowed, Ignored, JobName, MachineCount, MachineName, MachineSize, Size,
};
use crate::instance::grid::Grid;
use crate::instance::names::quote;

/// Of a matrix that may not be one, this many columns are each offered as the only sizes.
const COLUMNS_OFFERED_ALONE: usize = 4;

/// A label, why the user is asked, and the grid.
pub type Alternative = (String, String, Grid);

/// For a grid that describes `instance`.
pub fn of_valid(grid: &Grid, instance: &Instance) -> Vec<Alternative> {
    let mut all = Vec::new();
    if let Some(why) = unproved_machines(grid, instance) {
        for (at, machine) in instance.machines.iter().enumerate().take(COLUMNS_OFFERED_ALONE) {
            let mut alone = grid.clone();
            alone.keep_one_machine(at, Ignored);
            all.push((format!("Only {} has the sizes", quote(&machine.name)), why.clone(), alone));
        }
    } else if grid.has(Allowed) {
        let why = "A space among the allowed machines may separate two names, or lie within one.".to_owned();
        all.push((
            "Machine names have spaces".to_owned(),
            why,
            Grid { names_have_spaces: true, ..grid.clone() },
        ));
        let mut counted = grid.clone();
        counted.replace_roles(&[(Allowed, MachineCount)]);
        let why = "Every job has the same number for its machines, which may be their count.".to_owned();
        if instance.machines.len() == 1 {
            all.push(("The number is that of the machines".to_owned(), why, counted));
        }
    }
    all
}

/// For a grid that describes no instance: the label and the grid of a repair that may make it describe one.
pub fn of_invalid(label: &str, grid: &Grid) -> (String, Grid) {
    let mut other = grid.clone();
    if grid.has(Allowed) && grid.has(JobName) && grid.has(Size) {
        // If a job is named twice, the table may have a row for each job and machine.
        other.replace_roles(&[(Allowed, MachineName), (Size, MachineSize)]);
        ("A size for each job and machine".to_owned(), other)
    } else {
        (format!("{label}; 0 means “cannot run”"), Grid { zero_means_cannot_run: true, ..other })
    }
}
