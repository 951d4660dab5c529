//! Arrays as code declares or prints them, and the named values beside them.

mod arrays;
mod statements;
mod tokens;
mod values;

use self::values::{Entry, Value};
use super::cells::{CODE, Row};
use super::counts::{self, Scalar, Stated};
use super::headings::{Role, counts_up, key};
use super::numerals::is_numeric;
use super::{Notes, Ways, foreign, is_among, numbers};
use crate::instance::limits;
use crate::instance::names::{list, quote};
use crate::{Error, Result};

pub fn offer(text: &str, ways: &mut Ways) -> Result<bool> {
    if !text.contains(['[', '{', '(']) || has_decimal_commas(text) {
        return Ok(false);
    }
    let mut notes = ways.notes.clone();
    let program = statements::read(text, &mut notes);
    if let Some(fault) = program.fault {
        return if program.has_array { Err(fault) } else { Ok(false) };
    }
    let entries = unwrapped(program.entries);
    let is_array = |entry: &Entry| entry.depth() > 0 && entry.has_number();
    // One number in brackets is code only if nothing else in the text is data.
    let is_alone =
        entries.iter().any(is_array) && entries.iter().all(|entry| is_array(entry) || !entry.name.is_empty());
    if !program.has_array && !is_alone {
        return Ok(false);
    }
    ways.notes = notes;
    let is_loose =
        |entry: &Entry| entry.name.is_empty() && entry.items().iter().all(|item| item.name.is_empty());
    if entries.len() > 1 && entries.iter().all(is_loose) {
        numbers::offer(&lines(&entries), CODE, ways);
        return Ok(true);
    }
    let arrays = sort_out(&entries, ways)?;
    let may_be_decimals = text.matches('[').count() == 1 && text.contains(';') && between_digits(text, ",");
    arrays::offer(&arrays, may_be_decimals && ways.notes.counts.machines.is_none(), ways).map(|()| true)
}

/// Whether text that begins as an object holds sizes under other names than a document's.
pub fn holds_other_arrays(text: &str) -> bool {
    let program = statements::read(text, &mut Notes::default());
    let Some(object) = program.entries.first().filter(|_| program.fault.is_none()) else {
        return text
            .trim_start()
            .strip_prefix('{')
            .is_some_and(|rest| rest.trim_start().starts_with(|c: char| c.is_ascii_digit()));
    };
    let jobs = object.items().iter().find(|field| field.name == "jobs" && text.contains("\"jobs\""));
    let is_quantity =
        |field: &Entry| field.depth() > 0 && matches!(Role::of(&field.name), Some(Role::Size | Role::Weight));
    match jobs {
        Some(jobs) if !object.items().iter().any(is_quantity) => jobs
            .items()
            .first()
            .is_some_and(|job| job.items().first().is_some_and(|item| item.name.is_empty())),
        _ => object.items().iter().any(|field| field.has_number() && field.name != "machines"),
    }
}

/// One flat array such as `[1,5 2,5]`, whose commas do not all part its numbers.
fn has_decimal_commas(text: &str) -> bool {
    let Some((_, inside)) =
        text.split_once(['[', '{', '(']).filter(|(_, inside)| !inside.contains(['[', '{', '(', ';', '|']))
    else {
        return false;
    };
    between_digits(inside, ",") && (between_digits(inside, " ") || between_digits(inside, ", "))
}

fn between_digits(text: &str, part: &str) -> bool {
    let is_digit = |c: char| c.is_ascii_digit();
    text.match_indices(part)
        .any(|(at, _)| text[..at].ends_with(is_digit) && text[at + part.len()..].starts_with(is_digit))
}

/// An object of arrays stands for its fields.
fn unwrapped(mut entries: Vec<Entry>) -> Vec<Entry> {
    loop {
        let mut lists = (0..entries.len()).filter(|&at| entries[at].depth() > 0);
        let (Some(at), None) = (lists.next(), lists.next()) else { return entries };
        let fields = entries[at].items().to_vec();
        if entries[at].depth() < 2 || fields.iter().any(|field| field.name.is_empty()) {
            return entries;
        }
        entries.splice(at..=at, fields);
    }
}

/// Values with no names, as lines of numbers.
fn lines(entries: &[Entry]) -> Vec<Row> {
    let (mut lines, mut follows_scalar) = (Vec::<Row>::new(), false);
    for entry in entries {
        match (entry.depth(), lines.last_mut()) {
            (0, Some(last)) if follows_scalar && last.line == entry.line => last.cells.push(entry.cell()),
            (0, _) => lines.push(Row::of(vec![entry.cell()])),
            (1, _) => lines.push(entry.row()),
            _ => lines.extend(entry.items().iter().map(Entry::row)),
        }
        follows_scalar = entry.depth() == 0;
    }
    lines.retain(|line| line.width() > 0);
    lines
}

/// Takes in the counts and the names, notes what is left out, and gives the arrays that remain.
fn sort_out<'a>(entries: &'a [Entry], ways: &mut Ways) -> Result<Vec<&'a Entry>> {
    let role = |entry: &Entry| Role::of(&entry.name);
    let has_sizes = entries.iter().any(|entry| entry.depth() > 0 && role(entry) == Some(Role::Size));
    let numeric = entries.iter().filter(|entry| entry.depth() > 0 && entry.has_number()).count();
    let (mut arrays, mut ignored) = (Vec::<&Entry>::new(), Vec::new());
    for entry in entries {
        let (line, name) = (entry.line, entry.name.as_str());
        if arrays.len() > limits::JOBS + 1 {
            limits::check_jobs(entries.len())?;
        }
        if arrays.iter().any(|array| array.name == name) {
            return Err(Error::invalid(format!(
                "Line {line} gives {} a second value. Keep one, and write it out.",
                quote(name)
            )));
        }
        if entry.depth() > 0 && is_among(&key(name), "capacity capacities cap caps") {
            return Err(foreign::assignment(entries[0].line));
        }
        let row = entry.row();
        let are_labels =
            entry.depth() == 1 && (!entry.has_number() || (numeric > 1 && counts_up(&row.texts())));
        let named = match (Scalar::named(name), role(entry)) {
            (_, Some(Role::Name)) if are_labels => Some(Scalar::Jobs),
            // One machine for each job is a column of a table.
            (_, Some(Role::Machines))
                if are_labels && !is_among(name, "MACHINE Machine") && !is_plural(entry) =>
            {
                None
            }
            (_, Some(Role::Machines)) if are_labels => Some(Scalar::Machines),
            (scalar, _) => scalar,
        };
        match (&entry.value, named) {
            (Value::Scalar(value), Some(scalar)) if is_numeric(value) => {
                counts::take(scalar, name, (line, value), &mut ways.notes)?
            }
            (Value::List(items), Some(scalar @ (Scalar::Jobs | Scalar::Machines))) if are_labels => {
                let names = row.filled().filter(|_| !entry.has_number()).map(str::to_owned).collect();
                ways.notes.counts.state(scalar, Stated { names, ..Stated::count(line, items.len()) })?;
            }
            (Value::List(items), _) if !items.is_empty() => arrays.push(entry),
            (value, _) => {
                let is_alias = arrays.iter().any(|array| array.name == entry.text());
                let may_be_job = !has_sizes && is_numeric(entry.text());
                if may_be_job
                    || name.is_empty()
                    || (matches!(role(entry), Some(Role::Size | Role::Weight)) && !is_alias)
                {
                    let why = if matches!(value, Value::Unknown) {
                        "is not written out"
                    } else {
                        "is not understood"
                    };
                    ways.doubt(format!(
                        "{} on line {line} {why}, and may change the instance.",
                        quote(if name.is_empty() { entry.text() } else { name })
                    ));
                }
                ignored.push(name);
            }
        }
    }
    skip(&ignored, &mut ways.notes);
    Ok(arrays)
}

/// A list of distinct machines, as against the machines of each job.
fn is_plural(entry: &Entry) -> bool {
    let row = entry.row();
    let names = row.texts();
    let is_one = |at: usize| {
        !names[..at].contains(&names[at])
            && !names[at].contains(',')
            && !names[at].split(' ').skip(1).any(super::headings::is_machine_like)
    };
    is_among(&key(&entry.name), "machines machinenames") && names.len() < 1000 && (0..names.len()).all(is_one)
}

fn skip(names: &[&str], notes: &mut Notes) {
    if !names.is_empty() {
        notes.add(format!("{} {} left out.", list(names), if names.len() == 1 { "was" } else { "were" }));
    }
}
