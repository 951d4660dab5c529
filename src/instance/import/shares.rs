//! A matrix of shares, as a textbook prints a fractional assignment. It is read as the marginals of the
//! instance that the user has open.

use super::cells::{Row, column, max_width};
use super::headings::{HeadingRole, normalise};
use super::number_format::{NumberFormat, is_numeric, means_cannot_run};
use super::orientation::has_labels;
use super::{Candidates, Notes, count_with_noun, on_line};
use crate::instance::given::CommonDenominator;
use crate::instance::limits;
use crate::instance::names::{list, quote};
use crate::{Error, Exact, Instance, Result};

/// The numbers of a table, all from 0 to 1, and the labels along its edges.
struct ShareMatrix<'a> {
    /// By row, then column.
    values: Vec<Vec<Exact>>,
    /// The labels of the rows, then those of the columns. Blank where there are none.
    labels: [Vec<&'a str>; 2],
    rows: &'a [Row],
}

/// Returns whether the rows are shares that fit the open instance. If they look like shares but do not fit,
/// an error is recorded, so that they are not read as sizes without asking.
pub fn offer(header: Option<&Row>, rows: &[Row], separator: char, candidates: &mut Candidates) -> bool {
    let Some(matrix) = ShareMatrix::new(header, rows, separator) else { return false };
    let open_instance = candidates.open_instance.filter(|open_instance| !open_instance.one_machine);
    let (mut fault, mut found) = (None, false);
    for (job_axis, label) in ["Shares; rows are jobs", "Shares; columns are jobs"].into_iter().enumerate() {
        match open_instance.and_then(|open_instance| matrix.read(open_instance, job_axis)) {
            Some(Ok(instance)) => {
                found = true;
                candidates.offer(label, &|notes| {
                    notes.add_first("Read as each job's shares of the machines, for the instance on show.".to_owned());
                    notes.add("The cheapest mix of configurations with these shares is rounded. It need not be optimal.");
                    if matrix.labels[job_axis].iter().zip(&instance.jobs).any(|(label, job)| normalise(label) != normalise(&job.name)) {
                        notes.add(format!("Each {} was taken for a job.", ["row", "column"][job_axis]));
                    }
                    Ok(instance.clone())
                });
            }
            Some(Err(error)) => _ = fault.get_or_insert(error),
            None => {}
        }
    }
    // A matrix of only ones and gaps could also be unit sizes, so it is no error.
    let has_share = rows.iter().flat_map(Row::filled).any(|cell| cell == "0")
        || matrix.values.iter().flatten().any(|value| !value.is_integer());
    if !found
        && has_share
        && let Some(fault) =
            fault.or_else(|| matrix.sums_to_one().then(|| mismatch_error(&matrix, open_instance)))
    {
        candidates.fail(fault);
    }
    found
}

fn mismatch_error(matrix: &ShareMatrix, open_instance: Option<&Instance>) -> Error {
    let advice = open_instance.map_or(
        "Give them as \"marginals\" in a document that has the sizes.".to_owned(),
        |open_instance| {
            let jobs: Vec<&str> = open_instance.jobs.iter().map(|job| job.name.as_str()).collect();
            format!(
                "They do not match the instance on show, which has {} ({}) and {}. Import its sizes first.",
                count_with_noun(jobs.len(), "job"),
                list(&jobs),
                count_with_noun(open_instance.machines.len(), "machine")
            )
        },
    );
    let line = matrix.rows[0].line;
    Error::invalid(format!(
        "The numbers from line {line} on add up to 1 like shares, and not like sizes. {advice}"
    ))
}

impl<'a> ShareMatrix<'a> {
    fn new(header: Option<&'a Row>, rows: &'a [Row], separator: char) -> Option<Self> {
        let columns =
            usize::from(has_labels(header, rows))..max_width(rows).max(header.map_or(0, Row::width));
        let headings: Vec<&str> =
            columns.clone().map(|at| header.map_or("", |header| header.cell(at))).collect();
        let cells = || rows.iter().flat_map(|row| columns.clone().map(|at| row.cell(at)));
        if columns.len() < 2
            || columns.len().max(rows.len()) > limits::JOBS
            || headings.iter().any(|heading| {
                matches!(HeadingRole::of(heading), Some(HeadingRole::Size | HeadingRole::Weight))
                    && heading.len() > 1
            })
            || !cells().all(|cell| is_numeric(cell) || means_cannot_run(cell))
        {
            return None;
        }
        let number_format = NumberFormat::new(&mut cells(), separator, &mut Notes::default());
        let mut denominator = CommonDenominator::new();
        let mut share =
            |cell| number_format.share(cell, "").ok().filter(|share| denominator.include(share, "").is_ok());
        let values = rows.iter().map(|row| columns.clone().map(|at| share(row.cell(at))).collect());
        let labels = if columns.start == 1 { column(rows, 0) } else { vec![""; rows.len()] };
        Some(Self { values: values.collect::<Option<_>>()?, labels: [labels, headings], rows })
    }

    /// `job_axis` is 0 if the rows are the jobs, and 1 if the columns are.
    fn value(&self, job_axis: usize, job: usize, machine: usize) -> &Exact {
        if job_axis == 0 { &self.values[job][machine] } else { &self.values[machine][job] }
    }

    fn sums_to_one(&self) -> bool {
        (0..2).any(|job_axis| {
            let total = |job| {
                (0..self.labels[1 - job_axis].len())
                    .map(|at| self.value(job_axis, job, at).clone())
                    .sum::<Exact>()
            };
            self.labels[job_axis].len() > 1
                && (0..self.labels[job_axis].len()).all(|job| total(job) == Exact::ONE)
        })
    }

    /// `None` if the matrix does not have the instance's shape or names.
    fn read(&self, open_instance: &Instance, job_axis: usize) -> Option<Result<Instance>> {
        let job_names: Vec<&str> = open_instance.jobs.iter().map(|job| job.name.as_str()).collect();
        let machine_names: Vec<&str> =
            open_instance.machines.iter().map(|machine| machine.name.as_str()).collect();
        let jobs = match_labels(&self.labels[job_axis], &job_names, &machine_names)?;
        let machines = match_labels(&self.labels[1 - job_axis], &machine_names, &job_names)?;
        let mut shares = vec![vec![Exact::ZERO; machine_names.len()]; job_names.len()];
        for (row, &job) in jobs.iter().enumerate() {
            for (at, &machine) in machines.iter().enumerate() {
                shares[job][machine].clone_from(self.value(job_axis, row, at));
            }
        }
        for (job, job_shares) in shares.iter().enumerate() {
            let Err(fault) = open_instance.check_shares(job, job_shares) else { continue };
            return Some(Err(match jobs.iter().position(|&other| other == job) {
                Some(row) if job_axis == 0 => on_line(self.rows[row].line)(fault),
                Some(_) => fault,
                None => Error::invalid(format!(
                    "Job {} has no shares. Give every job its own.",
                    quote(job_names[job])
                )),
            }));
        }
        let mut instance = open_instance.clone();
        instance = instance.with_marginals(&shares);
        Some(Ok(instance))
    }
}

/// The position of each label among `names`: by name if every label is known, and by order if none is one of
/// `names` or `others`, the names along the other axis.
fn match_labels(labels: &[&str], names: &[&str], others: &[&str]) -> Option<Vec<usize>> {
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
        |label: &&str| !is_numeric(label) && find(label, names).or_else(|| find(label, others)).is_some();
    (labels.len() == names.len() && !labels.iter().any(is_named)).then(|| (0..names.len()).collect())
}
