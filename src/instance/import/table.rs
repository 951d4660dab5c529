//! Building an instance from a table with a row for each job: either one size and the job's machines, or a
//! size for each machine.

use super::cells::{Row, SPACES};
use super::columns::{Columns, Eligibility, SizeColumns};
use super::eligible::{self, Eligible};
use super::number_format::{NumberFormat, means_cannot_run};
use super::{Notes, check_rows, count_with_noun, on_line};
use crate::instance::document::no_eligible_machine_error;
use crate::instance::names::{Names, excerpt, quote};
use crate::instance::number::NumberText;
use crate::instance::{Instance, Job, Machine, limits, size_text};
use crate::{Error, Exact, Result};

/// There must be at least one row. The columns in `left_out` are ignored, and not taken for machines.
pub fn read(
    header: Option<&Row>,
    mut rows: &[Row],
    left_out: &[usize],
    separator: char,
    notes: &mut Notes,
) -> Result<Instance> {
    check_rows(rows.len())?;
    let columns = match header {
        Some(header) => Columns::from_header(header, rows, left_out, notes)?,
        None => Columns::from_cells(rows, notes)?,
    };
    rows.iter().try_for_each(|row| check_row_width(row, &columns, separator).map_err(on_line(row.line)))?;

    let size_columns = match &columns.sizes {
        SizeColumns::One(column, _) => vec![*column],
        SizeColumns::ByMachine(machines) => machines.iter().map(|machine| machine.0).collect(),
    };
    let mut numbers =
        rows.iter().flat_map(|row| size_columns.iter().chain(&columns.weight).map(|&at| row.cell(at)));
    let number_format = NumberFormat::new(&mut numbers, separator, notes);
    if let Some(total) = total_line(rows, columns.name, size_columns[0], &number_format) {
        notes.add(format!("Line {total} holds the total, and was skipped."));
        rows = &rows[..rows.len() - 1];
    }
    limits::check_jobs(rows.len())?;

    let table = JobTable { rows, columns, number_format };
    let mut instance = table.instance(notes)?;
    if let Some(column) = table.columns.weight {
        table.apply_weights(&mut instance, column, notes)?;
    }
    Ok(instance)
}

fn check_row_width(row: &Row, columns: &Columns, separator: char) -> Result<()> {
    let is_matrix = matches!(columns.sizes, SizeColumns::ByMachine(_));
    let (cells, width) = (count_with_noun(row.width(), "cell"), columns.width);
    Err(Error::invalid(if row.width() > width {
        format!(
            "The row has {cells}, and the header has {width}. Put quotes around a cell that holds the separator, or add a heading."
        )
    } else if is_matrix && separator == SPACES && row.width() < width {
        format!(
            "The row has {cells} of {width}, and spaces do not show which is missing. Write - where a job cannot run."
        )
    } else {
        return Ok(());
    }))
}

/// The line of the last row, if that row is a total: it is labelled as one or has no label, and its size is
/// the sum of the others.
fn total_line(rows: &[Row], name: Option<usize>, size: usize, number_format: &NumberFormat) -> Option<usize> {
    let (last, others) = rows.split_last()?;
    let label = last.cell(name?).trim_end_matches(':').to_lowercase();
    let is_blank =
        label.is_empty() && others.iter().all(|row| name.is_some_and(|name| !row.cell(name).is_empty()));
    if !is_blank && !["total", "totals", "grand total", "sum", "summe", "gesamt"].contains(&label.as_str()) {
        return None;
    }
    let sum: Exact = others.iter().filter_map(|row| number_format.amount(row.cell(size), "").ok()).sum();
    (number_format.amount(last.cell(size), "").ok()? == sum).then_some(last.line)
}

struct JobTable<'a> {
    rows: &'a [Row],
    columns: Columns,
    number_format: NumberFormat,
}

impl JobTable<'_> {
    fn instance(&self, notes: &mut Notes) -> Result<Instance> {
        let (form, eligible) = match &self.columns.sizes {
            SizeColumns::One(_, eligibility) => ("table", self.eligible(eligibility, notes)?),
            SizeColumns::ByMachine(machines) => {
                ("matrix", Some(self.by_column(machines, |cell| !means_cannot_run(cell))))
            }
        };
        let on = eligible
            .as_ref()
            .map(|eligible| format!(" and {}", count_with_noun(eligible.machines.len(), "machine")));
        notes.add_first(format!(
            "Read as a {form} of {}{}.",
            count_with_noun(self.rows.len(), "job"),
            on.unwrap_or_default()
        ));
        let (machines, allowed) = match eligible {
            Some(eligible) => (eligible.machines.into_iter().map(Machine::named).collect(), eligible.allowed),
            None => {
                let count = notes.machine_count();
                (Machine::numbered(count), vec![vec![true; count]; self.rows.len()])
            }
        };
        let mut names = Names::new("machine");
        machines.iter().try_for_each(|machine: &Machine| names.add(&machine.name))?;

        let mut names = Names::new("job");
        let mut jobs = Vec::new();
        for (row, allowed) in self.rows.iter().zip(allowed) {
            let given = self.columns.name.map(|column| row.cell(column)).filter(|name| !name.is_empty());
            let name = given.map_or_else(|| format!("J{}", jobs.len() + 1), str::to_owned);
            names.add(&name).map_err(on_line(row.line))?;
            jobs.push(Job { sizes: self.sizes(row, &name, &allowed)?, name });
        }
        Ok(Instance::new(machines, jobs))
    }

    fn eligible(&self, eligibility: &Eligibility, notes: &mut Notes) -> Result<Option<Eligible>> {
        match eligibility {
            Eligibility::Anywhere => Ok(None),
            Eligibility::Ticked(machines) => {
                Ok(Some(self.by_column(machines, |cell| eligible::parse_tick(cell) == Some(true))))
            }
            Eligibility::Listed(columns) => {
                let listed = |row: &Row| {
                    let cells = row.texts();
                    let cells = cells.get(columns.start..columns.end.min(cells.len())).unwrap_or_default();
                    (row.line_of(columns.start), cells.join(","))
                };
                eligible::read(&self.rows.iter().map(listed).collect::<Vec<_>>(), notes)
            }
        }
    }

    fn by_column(&self, machines: &[(usize, String)], allows: fn(&str) -> bool) -> Eligible {
        let allowed =
            self.rows.iter().map(|row| machines.iter().map(|(at, _)| allows(row.cell(*at))).collect());
        Eligible {
            machines: machines.iter().map(|(_, name)| name.clone()).collect(),
            allowed: allowed.collect(),
        }
    }

    fn sizes(&self, row: &Row, name: &str, allowed: &[bool]) -> Result<Vec<Option<Exact>>> {
        let job = format!("job {}", quote(name));
        let read =
            |at, what: String| self.number_format.size(row.cell(at), &what).map_err(on_line(row.line_of(at)));
        let sizes: Vec<Option<Exact>> = match &self.columns.sizes {
            SizeColumns::One(column, _) => {
                let size = read(*column, format!("the size of {job}"))?;
                allowed.iter().map(|&allowed| allowed.then(|| size.clone())).collect()
            }
            SizeColumns::ByMachine(machines) => {
                let size =
                    |(at, on): &(usize, String)| read(*at, format!("the size of {job} on {}", quote(on)));
                let sizes =
                    machines.iter().zip(allowed).map(|(machine, &allowed)| allowed.then(|| size(machine)));
                sizes.map(Option::transpose).collect::<Result<_>>()?
            }
        };
        if sizes.iter().all(Option::is_none) {
            Err(on_line(row.line)(no_eligible_machine_error(&job)))
        } else {
            Ok(sizes)
        }
    }

    /// Turns weights into Smith ratios: one for each machine of a matrix, else one for all.
    fn apply_weights(&self, instance: &mut Instance, column: usize, notes: &mut Notes) -> Result<()> {
        let is_matrix = matches!(self.columns.sizes, SizeColumns::ByMachine(_));
        let group = |machine: usize| if is_matrix { machine } else { 0 };
        let mut ratios: Vec<Option<(Exact, &str)>> = vec![None; instance.machines.len()];
        for (row, job) in self.rows.iter().zip(&instance.jobs) {
            let what = format!("the weight of job {}", quote(&job.name));
            let weight =
                self.number_format.amount(row.cell(column), &what).map_err(on_line(row.line_of(column)))?;
            for (machine, size) in job.sizes.iter().enumerate() {
                let Some(ratio) = size.as_ref().map(|size| &weight / size) else { continue };
                let (first, other) = ratios[group(machine)].get_or_insert((ratio.clone(), &job.name));
                if *first != ratio {
                    return Err(on_line(row.line_of(column))(Error::invalid(format!(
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
            notes.add("The weights are proportional to the sizes, and became the machines' Smith ratios.");
        }
        Ok(())
    }
}
