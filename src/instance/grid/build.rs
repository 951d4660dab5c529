//! The instance that a grid's roles describe. Every number, name and weight is validated here, whatever form it
//! came in and whoever marked it.

use super::allowed;
use super::cells::{Cell, CellRole, Grid};
use super::counts;
use super::job_table::JobTable;
use super::notes::Notes;
use super::number_format::{NumberFormat, means_cannot_run};
use super::shares::Shares;
use super::wording::{counted, on_line};
use crate::instance::document::no_eligible_machine_error;
use crate::instance::names::{Names, excerpt, quote};
use crate::instance::number::{NumberText, parse_number};
use crate::instance::{Instance, Job, Machine, limits, size_text};
use crate::{Error, Exact, Result};

/// For input that names no machines.
const ASSUMED_MACHINES: usize = 3;

/// Shares without sizes are those of `shown`, the instance that the user has open.
pub fn build(grid: &Grid, shown: Option<&Instance>) -> Result<(Instance, Notes)> {
    let mut notes = Notes::default();
    let shares = grid.has(CellRole::Share).then(|| Shares::of(grid, &mut notes)).transpose()?;
    let mut instance = if grid.has(CellRole::Size) || grid.has(CellRole::MachineSize) {
        Builder::new(grid, &mut notes)?.instance(shares.as_ref())?
    } else if let Some(shares) = &shares {
        let jobs = if grid.jobs_in_columns { "column" } else { "row" };
        notes
            .sentences
            .insert(0, format!("Read as shares for the instance on show, with a {jobs} for each job."));
        shown.ok_or_else(|| shares.mismatch_error(None))?.clone()
    } else {
        return Err(Error::invalid("No cell is marked as a size. Select the sizes, and say what they are."));
    };
    if let Some(shares) = shares {
        instance = shares.apply(&instance).ok_or_else(|| shares.mismatch_error(Some(&instance)))??;
        notes.add(
            "A mix of configurations with these shares is rounded. It need not be an optimum of the LP.",
        );
    }
    notes.mismatch = counts::mismatch(grid, &instance).or(notes.mismatch);
    notes.add_counts(grid);
    notes.add_left_out(grid);
    Ok((instance, notes))
}

struct Builder<'a> {
    grid: &'a Grid,
    table: JobTable<'a>,
    /// Whether a job has a size for each machine, and not one for all.
    is_matrix: bool,
    machine_count: Option<usize>,
    format: NumberFormat,
    notes: &'a mut Notes,
}

impl<'a> Builder<'a> {
    fn new(grid: &'a Grid, notes: &'a mut Notes) -> Result<Self> {
        use CellRole::{MachineSize, Size, Weight};
        let is_matrix = grid.has(MachineSize);
        let table = if is_matrix { JobTable::matrix(grid, MachineSize)? } else { JobTable::list(grid)? };
        let machine_count = counts::stated(grid, CellRole::MachineCount)?;
        let numbers = grid.cells().filter(|cell| matches!(cell.role, MachineSize | Size | Weight));
        let format = NumberFormat::new(
            &mut numbers.map(|cell| cell.text.as_str()),
            grid.separator,
            &mut notes.sentences,
        );
        Ok(Self { grid, table, is_matrix, machine_count, format, notes })
    }

    fn instance(mut self, shares: Option<&Shares>) -> Result<Instance> {
        let mut machines = match shares {
            _ if self.is_matrix => or_numbered(self.table.machine_names(self.notes), "M"),
            Some(shares) => or_numbered(shares.machine_labels.clone(), "M"),
            None => self.grid.filled(CellRole::MachineName).iter().map(|cell| cell.text.clone()).collect(),
        };
        limits::check_machines(machines.len().max(1))?;
        let allowed = match self.table.beside_jobs(CellRole::Allowed, "list", self.notes) {
            Some(cells) => allowed::read(
                &cells,
                &mut machines,
                self.machine_count,
                self.grid.names_have_spaces,
                self.notes,
            )?,
            None => None,
        };
        self.note_form(machines.len());
        if machines.is_empty() && allowed.is_none() {
            machines.resize(self.identical_machines(), String::new());
        }
        let mut names = Names::new("machine");
        let machines = or_numbered(machines, "M");
        machines.iter().try_for_each(|name| names.add(name))?;

        let (mut names, mut jobs) = (Names::new("job"), Vec::new());
        for (job, name) in or_numbered(self.table.job_names(self.notes), "J").into_iter().enumerate() {
            let line = self.table.numbers[job].iter().flatten().next().map_or(0, |cell| cell.line);
            names.add(&name).map_err(on_line(line))?;
            let mut sizes = self.sizes(job, &name, &machines)?;
            for (size, &is_allowed) in sizes.iter_mut().zip(allowed.iter().flat_map(|allowed| &allowed[job]))
            {
                size.take_if(|_| !is_allowed);
            }
            if sizes.iter().all(Option::is_none) {
                return Err(on_line(line)(no_eligible_machine_error(&format!("job {}", quote(&name)))));
            }
            jobs.push(Job { name, sizes });
        }
        let mut instance = Instance::new(machines.into_iter().map(Machine::named).collect(), jobs);
        if let Some(weights) = self.table.beside_jobs(CellRole::Weight, "weight", self.notes) {
            self.apply_weights(&mut instance, &weights)?;
        }
        Ok(instance)
    }

    fn note_form(&mut self, machines: usize) {
        let jobs = self.table.numbers.len();
        let on = if machines > 0 { format!(" and {}", counted(machines, "machine")) } else { String::new() };
        let form = if self.is_matrix {
            let strip = if self.table.jobs_in_columns { "column" } else { "row" };
            format!("a matrix of {}{on}, with a {strip} for each job", counted(jobs, "job"))
        } else if [CellRole::JobName, CellRole::Allowed].into_iter().any(|role| self.grid.has(role)) {
            format!("a table of {}{on}", counted(jobs, "job"))
        } else {
            format!("a list of {}", counted(jobs, "size"))
        };
        self.notes.sentences.insert(0, format!("Read as {form}."));
        if self.is_matrix && self.grid.zero_means_cannot_run {
            self.notes.add("A size of 0 or less was taken to mean that the job cannot run there.");
        }
    }

    /// The user's number of machines, the stated one or else a default, with a note.
    fn identical_machines(&mut self) -> usize {
        let count = self.grid.machines.or(self.machine_count).unwrap_or_else(|| {
            self.notes.add(format!(
                "No machines were given, so {ASSUMED_MACHINES} identical machines were assumed."
            ));
            self.notes.machines_assumed = true;
            ASSUMED_MACHINES
        });
        *self.notes.identical_machines.insert(count)
    }

    fn sizes(&self, job: usize, name: &str, machines: &[String]) -> Result<Vec<Option<Exact>>> {
        let read = |cell: &Cell, on: &str| {
            let what = format!("the size of job {}{on}", quote(name));
            self.format.size(&cell.text, &what).map_err(on_line(cell.line))
        };
        let cells = &self.table.numbers[job];
        if !self.is_matrix {
            return Ok(vec![cells[0].map(|cell| read(cell, "")).transpose()?; machines.len()]);
        }
        let can_run = |cell: &&Cell| {
            let is_zero =
                || parse_number(&cell.text.replace(',', ".")).is_some_and(|size| !size.is_positive());
            !(means_cannot_run(&cell.text) || (self.grid.zero_means_cannot_run && is_zero()))
        };
        let size = |(cell, machine): (&Option<&Cell>, &String)| {
            cell.filter(can_run).map(|cell| read(cell, &format!(" on {}", quote(machine)))).transpose()
        };
        cells.iter().zip(machines).map(size).collect()
    }

    /// Turns weights into Smith ratios: one for each machine of a matrix, else one for all.
    fn apply_weights(&mut self, instance: &mut Instance, weights: &[Vec<&Cell>]) -> Result<()> {
        let group = |machine: usize| if self.is_matrix { machine } else { 0 };
        let mut ratios: Vec<Option<(Exact, &str)>> = vec![None; instance.machines.len()];
        for (cell, job) in weights.iter().map(|cells| cells[0]).zip(&instance.jobs) {
            let what = format!("the weight of job {}", quote(&job.name));
            let weight = self.format.amount(&cell.text, &what).map_err(on_line(cell.line))?;
            for (machine, size) in job.sizes.iter().enumerate() {
                let Some(ratio) = size.as_ref().map(|size| &weight / size) else { continue };
                let (first, other) = ratios[group(machine)].get_or_insert((ratio.clone(), &job.name));
                if *first != ratio {
                    return Err(on_line(cell.line)(Error::invalid(format!(
                        "The weights are not proportional to the sizes: weight over size is {} for job {} but {} \
                         for job {}. The guarantee needs uniform Smith ratios. Remove the weights to have \
                         weight equal size.",
                        excerpt(&size_text(&ratio)),
                        quote(&job.name),
                        excerpt(&size_text(first)),
                        quote(other)
                    ))));
                }
            }
        }
        for (position, machine) in instance.machines.iter_mut().enumerate() {
            if let Some((ratio, _)) = &ratios[group(position)] {
                machine.smith_ratio =
                    NumberText { text: &ratio.to_string(), what: "weight over size" }.ratio()?;
            }
        }
        if instance.machines.iter().any(|machine| machine.smith_ratio != Exact::ONE) {
            self.notes
                .add("The weights are proportional to the sizes, and became the machines' Smith ratios.");
        }
        Ok(())
    }
}

/// The names, with one such as J2 in place of each that is blank.
fn or_numbered(names: Vec<String>, letter: &str) -> Vec<String> {
    let name =
        |(name, number): (String, usize)| if name.is_empty() { format!("{letter}{number}") } else { name };
    names.into_iter().zip(1..).map(name).collect()
}
