//! Cells that are marked as shares, as the marginals of an instance.

use super::cells::{Cell, CellRole, Grid};
use super::job_table::JobTable;
use super::notes::Notes;
use super::number_format::{NumberFormat, is_numeric};
use super::wording::normalise;
use super::wording::{counted, on_line};
use crate::instance::given::CommonDenominator;
use crate::instance::names::{list, quote};
use crate::{Error, Exact, Instance, Result};

pub struct Shares {
    /// By job, then machine.
    pub values: Vec<Vec<Exact>>,
    /// Blank where there are none.
    job_labels: Vec<String>,
    pub machine_labels: Vec<String>,
    /// The line on which each job's shares begin.
    lines: Vec<usize>,
}

impl Shares {
    pub fn of(grid: &Grid, notes: &mut Notes) -> Result<Self> {
        let table = JobTable::matrix(grid, CellRole::Share)?;
        let mut cells = grid.filled(CellRole::Share).into_iter().map(|cell| cell.text.as_str());
        let format = NumberFormat::new(&mut cells, grid.separator, &mut notes.sentences);
        let mut denominator = CommonDenominator::new();
        let mut share = |cell: &Option<&Cell>| {
            let Some(cell) = cell else { return Ok(Exact::ZERO) };
            let share = format.share(&cell.text, "the share").map_err(on_line(cell.line))?;
            denominator.include(&share, "The shares").map(|()| share)
        };
        let line = |job: &Vec<Option<&Cell>>| job.iter().flatten().next().map_or(0, |cell| cell.line);
        Ok(Self {
            values: table
                .numbers
                .iter()
                .map(|job| job.iter().map(&mut share).collect())
                .collect::<Result<_>>()?,
            job_labels: table.job_names(notes),
            machine_labels: table.machine_names(notes),
            lines: table.numbers.iter().map(line).collect(),
        })
    }

    /// The instance with these shares. `None` if they do not have its shape or its names.
    pub fn apply(&self, instance: &Instance) -> Option<Result<Instance>> {
        let job_names: Vec<&str> = instance.jobs.iter().map(|job| job.name.as_str()).collect();
        let machine_names: Vec<&str> =
            instance.machines.iter().map(|machine| machine.name.as_str()).collect();
        let jobs =
            match_labels(&self.job_labels, &job_names, &machine_names).filter(|_| !instance.one_machine)?;
        let machines = match_labels(&self.machine_labels, &machine_names, &job_names)?;
        let mut shares = vec![vec![Exact::ZERO; machine_names.len()]; job_names.len()];
        for (values, &job) in self.values.iter().zip(&jobs) {
            values.iter().zip(&machines).for_each(|(value, &machine)| shares[job][machine].clone_from(value));
        }
        for (job, job_shares) in shares.iter().enumerate() {
            let Err(fault) = instance.check_shares(job, job_shares) else { continue };
            return Some(Err(match jobs.iter().position(|&other| other == job) {
                Some(at) => on_line(self.lines[at])(fault),
                None => Error::invalid(format!(
                    "Job {} has no shares. Give every job its own.",
                    quote(job_names[job])
                )),
            }));
        }
        Some(Ok(instance.clone().with_marginals(&shares)))
    }

    /// The error for shares that do not belong to the instance that the user has open.
    pub fn mismatch_error(&self, shown: Option<&Instance>) -> Error {
        let advice = shown.map_or("Give them as \"marginals\" in a document that has the sizes.".to_owned(), |shown| {
            let jobs: Vec<&str> = shown.jobs.iter().map(|job| job.name.as_str()).collect();
            format!(
                "They do not match the instance on show, which has {} ({}) and {}. Import its sizes first.",
                counted(jobs.len(), "job"),
                list(&jobs),
                counted(shown.machines.len(), "machine")
            )
        });
        Error::invalid(format!(
            "The numbers from line {} on look like shares, and not like sizes. {advice}",
            self.lines[0]
        ))
    }
}

/// The position of each label among `names`: by name if every label is known, and by order if none is one of
/// `names` or `others`, the names along the other axis.
fn match_labels(labels: &[String], names: &[&str], others: &[&str]) -> Option<Vec<usize>> {
    let find = |label: &str, names: &[&str]| {
        let loosely = || {
            names.iter().position(|name| !normalise(label).is_empty() && normalise(name) == normalise(label))
        };
        names.iter().position(|name| *name == label).or_else(loosely)
    };
    let found: Vec<usize> = labels.iter().filter_map(|label| find(label, names)).collect();
    if found.len() == labels.len() {
        return (0..found.len()).all(|at| !found[..at].contains(&found[at])).then_some(found);
    }
    let is_named =
        |label: &String| !is_numeric(label) && find(label, names).or_else(|| find(label, others)).is_some();
    (labels.len() == names.len() && !labels.iter().any(is_named)).then(|| (0..names.len()).collect())
}
