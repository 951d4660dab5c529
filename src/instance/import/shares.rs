//! A matrix of shares, as a textbook prints a fractional assignment, for the instance on show.

use super::cells::{Row, column, widest};
use super::headings::{Role, key};
use super::numerals::{Numerals, is_blocked, is_numeric};
use super::orientation::has_labels;
use super::{Notes, Ways, counted, on_line};
use crate::instance::given::Fineness;
use crate::instance::limits;
use crate::instance::names::{list, quote};
use crate::{Error, Exact, Instance, Result};

/// The numbers of a table, all from 0 to 1, and the labels along its edges.
struct Matrix<'a> {
    /// By row, then column.
    values: Vec<Vec<Exact>>,
    /// Of the rows, then of the columns. Blank where there are none.
    labels: [Vec<&'a str>; 2],
    rows: &'a [Row],
}

/// Tells whether the rows are shares that fit the instance on show. If they only look like shares, they are
/// not read as sizes unasked.
pub fn offer(header: Option<&Row>, rows: &[Row], separator: char, ways: &mut Ways) -> bool {
    let Some(matrix) = Matrix::new(header, rows, separator) else { return false };
    let shown = ways.shown.filter(|shown| !shown.one_machine);
    let (mut fault, mut found) = (None, false);
    for (side, label) in ["Shares; rows are jobs", "Shares; columns are jobs"].into_iter().enumerate() {
        match shown.and_then(|shown| matrix.read(shown, side)) {
            Some(Ok(instance)) => {
                found = true;
                ways.offer(label, &|notes| {
                    notes.lead("Read as each job's shares of the machines, for the instance on show.".to_owned());
                    notes.add("The cheapest mix of configurations with these shares is rounded. It need not be optimal.");
                    if matrix.labels[side].iter().zip(&instance.jobs).any(|(label, job)| key(label) != key(&job.name)) {
                        notes.add(format!("Each {} was taken for a job.", ["row", "column"][side]));
                    }
                    Ok(instance.clone())
                });
            }
            Some(Err(error)) => _ = fault.get_or_insert(error),
            None => {}
        }
    }
    // Ones and gaps alone are unit sizes too.
    let has_share = rows.iter().flat_map(Row::filled).any(|cell| cell == "0")
        || matrix.values.iter().flatten().any(|value| !value.is_integer());
    if !found
        && has_share
        && let Some(fault) = fault.or_else(|| matrix.adds_up().then(|| misplaced(&matrix, shown)))
    {
        ways.fail(fault);
    }
    found
}

fn misplaced(matrix: &Matrix, shown: Option<&Instance>) -> Error {
    let advice =
        shown.map_or("Give them as \"marginals\" in a document that has the sizes.".to_owned(), |shown| {
            let jobs: Vec<&str> = shown.jobs.iter().map(|job| job.name.as_str()).collect();
            format!(
                "They do not match the instance on show, which has {} ({}) and {}. Import its sizes first.",
                counted(jobs.len(), "job"),
                list(&jobs),
                counted(shown.machines.len(), "machine")
            )
        });
    let line = matrix.rows[0].line;
    Error::invalid(format!(
        "The numbers from line {line} on add up to 1 like shares, and not like sizes. {advice}"
    ))
}

impl<'a> Matrix<'a> {
    fn new(header: Option<&'a Row>, rows: &'a [Row], separator: char) -> Option<Self> {
        let columns = usize::from(has_labels(header, rows))..widest(rows).max(header.map_or(0, Row::width));
        let headings: Vec<&str> =
            columns.clone().map(|at| header.map_or("", |header| header.cell(at))).collect();
        let cells = || rows.iter().flat_map(|row| columns.clone().map(|at| row.cell(at)));
        if columns.len() < 2
            || columns.len().max(rows.len()) > limits::JOBS
            || headings.iter().any(|heading| {
                matches!(Role::of(heading), Some(Role::Size | Role::Weight)) && heading.len() > 1
            })
            || !cells().all(|cell| is_numeric(cell) || is_blocked(cell))
        {
            return None;
        }
        let numerals = Numerals::new(&mut cells(), separator, &mut Notes::default());
        let mut fineness = Fineness::new();
        let mut share =
            |cell| numerals.share(cell, "").ok().filter(|share| fineness.admit(share, "").is_ok());
        let values = rows.iter().map(|row| columns.clone().map(|at| share(row.cell(at))).collect());
        let labels = if columns.start == 1 { column(rows, 0) } else { vec![""; rows.len()] };
        Some(Self { values: values.collect::<Option<_>>()?, labels: [labels, headings], rows })
    }

    /// `side` is 0 if the rows are the jobs, and 1 if the columns are.
    fn value(&self, side: usize, job: usize, machine: usize) -> &Exact {
        if side == 0 { &self.values[job][machine] } else { &self.values[machine][job] }
    }

    fn adds_up(&self) -> bool {
        (0..2).any(|side| {
            let total = |job| {
                (0..self.labels[1 - side].len()).map(|at| self.value(side, job, at).clone()).sum::<Exact>()
            };
            self.labels[side].len() > 1 && (0..self.labels[side].len()).all(|job| total(job) == Exact::ONE)
        })
    }

    /// `None` if the matrix does not have the instance's shape or names.
    fn read(&self, shown: &Instance, side: usize) -> Option<Result<Instance>> {
        let job_names: Vec<&str> = shown.jobs.iter().map(|job| job.name.as_str()).collect();
        let machine_names: Vec<&str> = shown.machines.iter().map(|machine| machine.name.as_str()).collect();
        let jobs = places(&self.labels[side], &job_names, &machine_names)?;
        let machines = places(&self.labels[1 - side], &machine_names, &job_names)?;
        let mut shares = vec![vec![Exact::ZERO; machine_names.len()]; job_names.len()];
        for (row, &job) in jobs.iter().enumerate() {
            for (at, &machine) in machines.iter().enumerate() {
                shares[job][machine].clone_from(self.value(side, row, at));
            }
        }
        for (job, own) in shares.iter().enumerate() {
            let Err(fault) = shown.check_shares(job, own) else { continue };
            return Some(Err(match jobs.iter().position(|&other| other == job) {
                Some(row) if side == 0 => on_line(self.rows[row].line)(fault),
                Some(_) => fault,
                None => Error::invalid(format!(
                    "Job {} has no shares. Give every job its own.",
                    quote(job_names[job])
                )),
            }));
        }
        let mut instance = shown.clone();
        instance = instance.with_marginals(&shares);
        Some(Ok(instance))
    }
}

/// The position of each label among the names: by name if all are known, and else in order.
fn places(labels: &[&str], names: &[&str], others: &[&str]) -> Option<Vec<usize>> {
    let find = |label: &str, names: &[&str]| {
        let loosely = || names.iter().position(|name| !key(label).is_empty() && key(name) == key(label));
        names.iter().position(|name| *name == label).or_else(loosely)
    };
    let found: Vec<usize> = labels.iter().filter_map(|label| find(label, names)).collect();
    if found.len() == labels.len() {
        return (0..found.len()).all(|at| !found[..at].contains(&found[at])).then_some(found);
    }
    let is_named =
        |label: &&str| !is_numeric(label) && find(label, names).or_else(|| find(label, others)).is_some();
    (labels.len() == names.len() && !labels.iter().any(is_named)).then(|| (0..names.len()).collect())
}
