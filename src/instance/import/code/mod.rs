//! The reader for arrays as source code declares them or a console prints them, and for the named values
//! beside them.

mod arrays;
mod statements;
mod tokens;
mod values;

use self::values::{Literal, NamedValue};
use super::cells::{CODE, Row};
use super::headings::{HeadingRole, is_index_sequence, normalise};
use super::named_counts::{self, Quantity, StatedCount};
use super::number_format::is_numeric;
use super::{Candidates, Notes, in_word_list, number_rows, other_problems};
use crate::instance::limits;
use crate::instance::names::{list, quote};
use crate::{Error, Result};

pub fn offer(text: &str, candidates: &mut Candidates) -> Result<bool> {
    if !text.contains(['[', '{', '(']) || has_decimal_commas(text) {
        return Ok(false);
    }
    let mut notes = candidates.notes.clone();
    let program = statements::read(text, &mut notes);
    if let Some(fault) = program.fault {
        return if program.has_array { Err(fault) } else { Ok(false) };
    }
    let entries = flatten_objects(program.entries);
    let is_array = |entry: &NamedValue| entry.depth() > 0 && entry.has_number();
    // One number in brackets is code only if nothing else in the text is data.
    let has_only_arrays =
        entries.iter().any(is_array) && entries.iter().all(|entry| is_array(entry) || !entry.name.is_empty());
    if !program.has_array && !has_only_arrays {
        return Ok(false);
    }
    candidates.notes = notes;
    let is_anonymous =
        |entry: &NamedValue| entry.name.is_empty() && entry.items().iter().all(|item| item.name.is_empty());
    if entries.len() > 1 && entries.iter().all(is_anonymous) {
        number_rows::offer(&to_rows(&entries), CODE, candidates);
        return Ok(true);
    }
    let arrays = classify_entries(&entries, candidates)?;
    let may_be_decimals = text.matches('[').count() == 1 && text.contains(';') && between_digits(text, ",");
    arrays::offer(&arrays, may_be_decimals && candidates.notes.counts.machines.is_none(), candidates)
        .map(|()| true)
}

/// Whether text that begins like a JSON object holds sizes in other fields than those of a Roundsmith
/// document.
pub fn holds_other_arrays(text: &str) -> bool {
    let program = statements::read(text, &mut Notes::default());
    let Some(object) = program.entries.first().filter(|_| program.fault.is_none()) else {
        return text
            .trim_start()
            .strip_prefix('{')
            .is_some_and(|rest| rest.trim_start().starts_with(|c: char| c.is_ascii_digit()));
    };
    let jobs = object.items().iter().find(|field| field.name == "jobs" && text.contains("\"jobs\""));
    let is_quantity = |field: &NamedValue| {
        field.depth() > 0
            && matches!(HeadingRole::of(&field.name), Some(HeadingRole::Size | HeadingRole::Weight))
    };
    match jobs {
        Some(jobs) if !object.items().iter().any(is_quantity) => jobs
            .items()
            .first()
            .is_some_and(|job| job.items().first().is_some_and(|item| item.name.is_empty())),
        _ => object.items().iter().any(|field| field.has_number() && field.name != "machines"),
    }
}

/// Whether the text is one flat array such as `[1,5 2,5]`, in which some commas are decimal marks.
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

/// If the only list among the entries is an object of arrays, replaces it by its fields, repeatedly.
fn flatten_objects(mut entries: Vec<NamedValue>) -> Vec<NamedValue> {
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

/// Turns values without names into rows of numbers.
fn to_rows(entries: &[NamedValue]) -> Vec<Row> {
    let (mut lines, mut follows_scalar) = (Vec::<Row>::new(), false);
    for entry in entries {
        match (entry.depth(), lines.last_mut()) {
            (0, Some(last)) if follows_scalar && last.line == entry.line => last.cells.push(entry.cell()),
            (0, _) => lines.push(Row::of(vec![entry.cell()])),
            (1, _) => lines.push(entry.row()),
            _ => lines.extend(entry.items().iter().map(NamedValue::row)),
        }
        follows_scalar = entry.depth() == 0;
    }
    lines.retain(|line| line.width() > 0);
    lines
}

/// Records the counts and the lists of names, notes what is ignored, and returns the remaining arrays.
fn classify_entries<'a>(
    entries: &'a [NamedValue],
    candidates: &mut Candidates,
) -> Result<Vec<&'a NamedValue>> {
    let role = |entry: &NamedValue| HeadingRole::of(&entry.name);
    let has_sizes = entries.iter().any(|entry| entry.depth() > 0 && role(entry) == Some(HeadingRole::Size));
    let numeric = entries.iter().filter(|entry| entry.depth() > 0 && entry.has_number()).count();
    let (mut arrays, mut ignored) = (Vec::<&NamedValue>::new(), Vec::new());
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
        if entry.depth() > 0 && in_word_list(&normalise(name), "capacity capacities cap caps") {
            return Err(other_problems::assignment_error(entries[0].line));
        }
        let row = entry.row();
        let are_labels =
            entry.depth() == 1 && (!entry.has_number() || (numeric > 1 && is_index_sequence(&row.texts())));
        let named = match (Quantity::named(name), role(entry)) {
            (_, Some(HeadingRole::Name)) if are_labels => Some(Quantity::Jobs),
            // A list that gives each job its machines is a column of a table, and not the list of all
            // machines.
            (_, Some(HeadingRole::Machines))
                if are_labels && !in_word_list(name, "MACHINE Machine") && !lists_all_machines(entry) =>
            {
                None
            }
            (_, Some(HeadingRole::Machines)) if are_labels => Some(Quantity::Machines),
            (scalar, _) => scalar,
        };
        match (&entry.value, named) {
            (Literal::Scalar(value), Some(scalar)) if is_numeric(value) => {
                named_counts::record_named_number(scalar, name, (line, value), &mut candidates.notes)?
            }
            (Literal::List(items), Some(scalar @ (Quantity::Jobs | Quantity::Machines))) if are_labels => {
                let names = row.filled().filter(|_| !entry.has_number()).map(str::to_owned).collect();
                candidates
                    .notes
                    .counts
                    .state(scalar, StatedCount { names, ..StatedCount::new(line, items.len()) })?;
            }
            (Literal::List(items), _) if !items.is_empty() => arrays.push(entry),
            (value, _) => {
                let is_alias = arrays.iter().any(|array| array.name == entry.text());
                let may_be_job = !has_sizes && is_numeric(entry.text());
                if may_be_job
                    || name.is_empty()
                    || (matches!(role(entry), Some(HeadingRole::Size | HeadingRole::Weight)) && !is_alias)
                {
                    let why = if matches!(value, Literal::Unknown) {
                        "is not written out"
                    } else {
                        "is not understood"
                    };
                    candidates.require_confirmation(format!(
                        "{} on line {line} {why}, and may change the instance.",
                        quote(if name.is_empty() { entry.text() } else { name })
                    ));
                }
                ignored.push(name);
            }
        }
    }
    note_ignored(&ignored, &mut candidates.notes);
    Ok(arrays)
}

/// Whether the entry lists the distinct machines, and not the machines of each job.
fn lists_all_machines(entry: &NamedValue) -> bool {
    let row = entry.row();
    let names = row.texts();
    let is_one = |at: usize| {
        !names[..at].contains(&names[at])
            && !names[at].contains(',')
            && !names[at].split(' ').skip(1).any(super::headings::is_machine_like)
    };
    in_word_list(&normalise(&entry.name), "machines machinenames")
        && names.len() < 1000
        && (0..names.len()).all(is_one)
}

fn note_ignored(names: &[&str], notes: &mut Notes) {
    if !names.is_empty() {
        notes.add(format!("{} {} left out.", list(names), if names.len() == 1 { "was" } else { "were" }));
    }
}
