//! Which job and machine each marked number belongs to, and which other cells go with them.

use super::cells::{Cell, CellRole, Grid, Strip};
use super::counts;
use super::notes::Notes;
use super::wording::{counted, on_line};
use crate::instance::limits;
use crate::instance::names::quote;
use crate::sort::StableSort;
use crate::{Error, Result};

/// The rows or columns of a grid that belong to the jobs, or to the machines, in ascending order: the index of
/// each, and of its job or machine. Empty if they have none of their own, like the jobs of a wrapped list.
type Owners = Vec<(usize, usize)>;

pub struct JobTable<'a> {
    grid: &'a Grid,
    pub jobs_in_columns: bool,
    /// By job, then machine. In a list, each job has one.
    pub numbers: Vec<Vec<Option<&'a Cell>>>,
    job_owners: Owners,
    machine_owners: Owners,
    /// The machines' names, if each number has its machine beside it.
    paired_machines: Option<Vec<String>>,
}

impl<'a> JobTable<'a> {
    /// A job for each cell that is marked as a size.
    pub fn list(grid: &'a Grid) -> Result<Self> {
        let rows = grid.strips(CellRole::Size, false);
        let numbers: Vec<_> = rows.iter().flat_map(|row| &row.cells).map(|cell| vec![Some(cell.1)]).collect();
        limits::check_jobs(numbers.len())?;
        let jobs_in_columns = if numbers.len() == 1 { grid.jobs_in_columns } else { rows.len() == 1 };
        let strips = grid.strips(CellRole::Size, jobs_in_columns);
        let job_owners = if strips.len() == numbers.len() { owners(&strips) } else { Vec::new() };
        Ok(Self {
            grid,
            jobs_in_columns,
            numbers,
            job_owners,
            machine_owners: Vec::new(),
            paired_machines: None,
        })
    }

    /// The cells with this role as a matrix. The grid must have such a cell.
    pub fn matrix(grid: &'a Grid, role: CellRole) -> Result<Self> {
        let jobs_in_columns = grid.jobs_in_columns;
        let [mut jobs, names, machine_names] =
            [role, CellRole::JobName, CellRole::MachineName].map(|role| grid.strips(role, jobs_in_columns));
        jobs.retain(|job| is_filled(job) || find(&names, job.at).is_some_and(is_filled));
        if jobs.is_empty() {
            limits::check_jobs(0)?;
        }
        let (numbers, job_owners, machine_owners) = (Vec::new(), Vec::new(), Vec::new());
        let mut table =
            Self { grid, jobs_in_columns, numbers, job_owners, machine_owners, paired_machines: None };
        let beside =
            |job: &Strip| find(&machine_names, job.at).filter(|names| names.cells.len() == job.cells.len());
        if let Some(machines) = jobs.iter().map(beside).collect::<Option<Vec<_>>>() {
            table.fill_from_pairs(&jobs, &machines, &names)?;
        } else if !table.fill_from_wrapped_lines(role)? {
            table.fill_by_position(&jobs, &grid.strips(role, !jobs_in_columns))?;
        }
        Ok(table)
    }

    /// Each number has its machine beside it, and strips with the same name are one job.
    fn fill_from_pairs(&mut self, strips: &[Strip<'a>], machines: &[&Strip], names: &[Strip]) -> Result<()> {
        let mut keys: Vec<&str> = Vec::new();
        for (_, cell) in machines.iter().flat_map(|strip| &strip.cells) {
            position_or_push(&mut keys, &cell.text);
            limits::check_machines(keys.len())?;
        }
        let are_numbers = keys.iter().all(|key| key.parse::<usize>().is_ok());
        keys.stable_sort_by_key(|key| key.parse::<usize>().ok().filter(|_| are_numbers));
        let mut job_names = Vec::new();
        for (strip, machines) in strips.iter().zip(machines) {
            let name = find(names, strip.at).map_or("", |name| &name.cells[0].1.text);
            let job =
                position_or_push(&mut job_names, if name.is_empty() { Err(strip.at) } else { Ok(name) });
            limits::check_jobs(job_names.len())?;
            self.job_owners.push((strip.at, job));
            self.numbers.resize(job_names.len(), vec![None; keys.len()]);
            for ((_, number), (_, machine)) in strip.cells.iter().zip(&machines.cells) {
                if self.numbers[job][position_or_push(&mut keys, &machine.text)].replace(number).is_some() {
                    let fault = format!(
                        "The job has a second number for machine {}. Keep one.",
                        quote(&machine.text)
                    );
                    return Err(on_line(number.line)(Error::invalid(fault)));
                }
            }
        }
        let name =
            |(key, number): (&str, usize)| if are_numbers { format!("M{number}") } else { key.to_owned() };
        self.paired_machines = Some(keys.into_iter().zip(1..).map(name).collect());
        Ok(())
    }

    /// Deals out the numbers in reading order, if the counts account for them but the lines do not show the
    /// matrix. Returns whether that is so.
    fn fill_from_wrapped_lines(&mut self, role: CellRole) -> Result<bool> {
        let (rows, cells) = (self.grid.strips(role, false), self.grid.filled(role));
        let stated_jobs = counts::stated(self.grid, CellRole::JobCount)?;
        let Some(machines @ 2..) = counts::stated(self.grid, CellRole::MachineCount)? else {
            return Ok(false);
        };
        let (jobs, width) = (stated_jobs.unwrap_or(cells.len() / machines), rows[0].cells.len());
        let shows_matrix = rows.iter().all(|row| row.cells.len() == width)
            && stated_jobs.map_or(rows.len().min(width) > 1, |jobs| [rows.len(), width].contains(&jobs));
        if shows_matrix || jobs * machines != cells.len() || limits::check_jobs(jobs).is_err() {
            return Ok(false);
        }
        let (job_step, machine_step) = if self.jobs_in_columns { (1, jobs) } else { (machines, 1) };
        let sizes = |job| (0..machines).map(|at| Some(cells[job * job_step + at * machine_step])).collect();
        self.numbers = (0..jobs).map(sizes).collect();
        Ok(true)
    }

    /// A job's numbers are matched to the machines in order if all jobs have equally many, and otherwise by
    /// where they stand.
    fn fill_by_position(&mut self, jobs: &[Strip<'a>], machines: &[Strip]) -> Result<()> {
        limits::check_jobs(jobs.len())?;
        let length = jobs[0].cells.len();
        let is_even = jobs.iter().all(|job| job.cells.len() == length);
        limits::check_machines(if is_even { length } else { machines.len() })?;
        for job in jobs {
            let on = |machine: &Strip| job.cells.iter().find(|cell| cell.0 == machine.at).map(|cell| cell.1);
            let in_order = job.cells.iter().map(|cell| Some(cell.1));
            self.numbers.push(if is_even { in_order.collect() } else { machines.iter().map(on).collect() });
        }
        self.job_owners = owners(jobs);
        if machines.len() == self.width() {
            self.machine_owners = owners(machines);
        }
        Ok(())
    }

    /// How many numbers each job has.
    pub fn width(&self) -> usize {
        self.numbers[0].len()
    }

    /// Blank where a job has no name.
    pub fn job_names(&self, notes: &mut Notes) -> Vec<String> {
        first_texts(self.beside_jobs(CellRole::JobName, "name", notes), self.numbers.len())
    }

    /// Blank where a machine has no name.
    pub fn machine_names(&self, notes: &mut Notes) -> Vec<String> {
        self.paired_machines.clone().unwrap_or_else(|| {
            let (role, count) = (CellRole::MachineName, self.width());
            let found = self.beside(role, &self.machine_owners, !self.jobs_in_columns, count);
            if found.is_none() {
                self.note_mismatch(role, "name", counted(count, "machine"), notes);
            }
            first_texts(found, count)
        })
    }

    /// Each job's cells with this role, of which there is at least one. `noun` is for the message if they do not
    /// fit.
    pub fn beside_jobs(&self, role: CellRole, noun: &str, notes: &mut Notes) -> Option<Vec<Vec<&'a Cell>>> {
        let found = self.beside(role, &self.job_owners, self.jobs_in_columns, self.numbers.len());
        if found.is_none() {
            self.note_mismatch(role, noun, counted(self.numbers.len(), "job"), notes);
        }
        found
    }

    /// Shares out the cells with a role among `count` jobs or machines: by where they stand, or else in reading
    /// order, a cell or a row for each. `None` if none of these fits.
    fn beside(
        &self,
        role: CellRole,
        owners: &Owners,
        by_columns: bool,
        count: usize,
    ) -> Option<Vec<Vec<&'a Cell>>> {
        let (mut by_position, mut strays) = (vec![Vec::new(); count], Vec::new());
        for strip in self.grid.strips(role, by_columns) {
            match owners.binary_search_by_key(&strip.at, |owner| owner.0) {
                Ok(at) => by_position[owners[at].1].extend(strip.cells.iter().map(|cell| cell.1)),
                Err(owners_before) => strays.extend(is_filled(&strip).then_some(owners_before)),
            }
        }
        let (cells, rows) = (self.grid.filled(role), self.grid.strips(role, false));
        // One stray cell before all others is their heading.
        if by_position.iter().all(|cells| !cells.is_empty()) && matches!(strays[..], [] | [0]) {
            Some(by_position)
        } else if cells.len() == count {
            Some(cells.into_iter().map(|cell| vec![cell]).collect())
        } else if rows.len() == count && role == CellRole::Allowed {
            Some(rows.iter().map(|row| row.cells.iter().map(|cell| cell.1).collect()).collect())
        } else {
            None
        }
    }

    fn note_mismatch(&self, role: CellRole, noun: &str, owners: String, notes: &mut Notes) {
        let cells = self.grid.filled(role);
        if let Some(first) = cells.first() {
            notes.mismatch.get_or_insert(Error::invalid(format!(
                "From line {} on, the input gives {}, but the data have {owners}. Give one for each.",
                first.line,
                counted(cells.len(), noun)
            )));
        }
    }
}

fn owners(strips: &[Strip]) -> Owners {
    strips.iter().map(|strip| strip.at).zip(0..).collect()
}

fn is_filled(strip: &Strip) -> bool {
    strip.cells.iter().any(|cell| cell.1.is_filled())
}

fn find<'a, 'b>(strips: &'b [Strip<'a>], at: usize) -> Option<&'b Strip<'a>> {
    Some(&strips[strips.binary_search_by_key(&at, |strip| strip.at).ok()?])
}

fn position_or_push<T: PartialEq>(known: &mut Vec<T>, item: T) -> usize {
    known.iter().position(|other| *other == item).unwrap_or_else(|| {
        known.push(item);
        known.len() - 1
    })
}

fn first_texts(found: Option<Vec<Vec<&Cell>>>, count: usize) -> Vec<String> {
    (0..count).map(|at| found.as_ref().map_or(String::new(), |found| found[at][0].text.clone())).collect()
}
