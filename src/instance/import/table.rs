//! A table with a row a job: one size and its machines, or a matrix of sizes by machine.

use super::cells::{Row, SPACES};
use super::columns::{Columns, Places, Sizes};
use super::eligible::{self, Eligible};
use super::numerals::{Numerals, is_blocked};
use super::{Notes, check_rows, counted, on_line};
use crate::instance::document::nowhere_to_run;
use crate::instance::names::{Names, excerpt, quote};
use crate::instance::number::Written;
use crate::instance::{Instance, Job, Machine, limits, size_text};
use crate::{Error, Exact, Result};

/// There is at least one row. The columns that are `left_out` count as no machines.
pub fn read(
    header: Option<&Row>,
    mut rows: &[Row],
    left_out: &[usize],
    separator: char,
    notes: &mut Notes,
) -> Result<Instance> {
    check_rows(rows.len())?;
    let columns = match header {
        Some(header) => Columns::headed(header, rows, left_out, notes)?,
        None => Columns::guessed(rows, notes)?,
    };
    rows.iter().try_for_each(|row| check_shape(row, &columns, separator).map_err(on_line(row.line)))?;

    let size_columns = match &columns.sizes {
        Sizes::One(column, _) => vec![*column],
        Sizes::ByMachine(machines) => machines.iter().map(|machine| machine.0).collect(),
    };
    let mut numbers =
        rows.iter().flat_map(|row| size_columns.iter().chain(&columns.weight).map(|&at| row.cell(at)));
    let numerals = Numerals::new(&mut numbers, separator, notes);
    if let Some(total) = total_line(rows, columns.name, size_columns[0], &numerals) {
        notes.add(format!("Line {total} holds the total, and was skipped."));
        rows = &rows[..rows.len() - 1];
    }
    limits::check_jobs(rows.len())?;

    let table = Table { rows, columns, numerals };
    let mut instance = table.instance(notes)?;
    if let Some(column) = table.columns.weight {
        table.weigh(&mut instance, column, notes)?;
    }
    Ok(instance)
}

fn check_shape(row: &Row, columns: &Columns, separator: char) -> Result<()> {
    let is_matrix = matches!(columns.sizes, Sizes::ByMachine(_));
    let (cells, width) = (counted(row.width(), "cell"), columns.width);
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

/// The last row's line, if it is called a total, or nothing, and is the sum of the others.
fn total_line(rows: &[Row], name: Option<usize>, size: usize, numerals: &Numerals) -> Option<usize> {
    let (last, others) = rows.split_last()?;
    let label = last.cell(name?).trim_end_matches(':').to_lowercase();
    let is_blank =
        label.is_empty() && others.iter().all(|row| name.is_some_and(|name| !row.cell(name).is_empty()));
    if !is_blank && !["total", "totals", "grand total", "sum", "summe", "gesamt"].contains(&label.as_str()) {
        return None;
    }
    let sum: Exact = others.iter().filter_map(|row| numerals.amount(row.cell(size), "").ok()).sum();
    (numerals.amount(last.cell(size), "").ok()? == sum).then_some(last.line)
}

struct Table<'a> {
    rows: &'a [Row],
    columns: Columns,
    numerals: Numerals,
}

impl Table<'_> {
    fn instance(&self, notes: &mut Notes) -> Result<Instance> {
        let (form, places) = match &self.columns.sizes {
            Sizes::One(_, places) => ("table", self.eligible(places, notes)?),
            Sizes::ByMachine(machines) => {
                ("matrix", Some(self.by_column(machines, |cell| !is_blocked(cell))))
            }
        };
        let on = places.as_ref().map(|places| format!(" and {}", counted(places.machines.len(), "machine")));
        notes.lead(format!(
            "Read as a {form} of {}{}.",
            counted(self.rows.len(), "job"),
            on.unwrap_or_default()
        ));
        let (machines, allowed) = match places {
            Some(places) => (places.machines.into_iter().map(Machine::named).collect(), places.allowed),
            None => {
                let count = notes.machines();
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

    fn eligible(&self, places: &Places, notes: &mut Notes) -> Result<Option<Eligible>> {
        match places {
            Places::Anywhere => Ok(None),
            Places::Ticked(machines) => {
                Ok(Some(self.by_column(machines, |cell| eligible::tick(cell) == Some(true))))
            }
            Places::Listed(columns) => {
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
            |at, what: String| self.numerals.size(row.cell(at), &what).map_err(on_line(row.line_of(at)));
        let sizes: Vec<Option<Exact>> = match &self.columns.sizes {
            Sizes::One(column, _) => {
                let size = read(*column, format!("the size of {job}"))?;
                allowed.iter().map(|&allowed| allowed.then(|| size.clone())).collect()
            }
            Sizes::ByMachine(machines) => {
                let size =
                    |(at, on): &(usize, String)| read(*at, format!("the size of {job} on {}", quote(on)));
                let sizes =
                    machines.iter().zip(allowed).map(|(machine, &allowed)| allowed.then(|| size(machine)));
                sizes.map(Option::transpose).collect::<Result<_>>()?
            }
        };
        if sizes.iter().all(Option::is_none) {
            Err(on_line(row.line)(nowhere_to_run(&job)))
        } else {
            Ok(sizes)
        }
    }

    /// Turns weights into Smith ratios: one for each machine of a matrix, else one for all.
    fn weigh(&self, instance: &mut Instance, column: usize, notes: &mut Notes) -> Result<()> {
        let is_matrix = matches!(self.columns.sizes, Sizes::ByMachine(_));
        let group = |machine: usize| if is_matrix { machine } else { 0 };
        let mut ratios: Vec<Option<(Exact, &str)>> = vec![None; instance.machines.len()];
        for (row, job) in self.rows.iter().zip(&instance.jobs) {
            let what = format!("the weight of job {}", quote(&job.name));
            let weight =
                self.numerals.amount(row.cell(column), &what).map_err(on_line(row.line_of(column)))?;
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
                    Written { text: &ratio.to_string(), what: "weight over size" }.ratio()?;
            }
        }
        if instance.machines.iter().any(|machine| machine.smith_ratio != Exact::ONE) {
            notes.add("The weights are proportional to the sizes, and became the machines' Smith ratios.");
        }
        Ok(())
    }
}
