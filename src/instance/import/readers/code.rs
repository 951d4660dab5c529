//! The reader for arrays as source code declares them or a console prints them, and for the named values
//! beside them.

use super::{arrays, numbers, other_problems};
use crate::instance::grid::{CODE, CellRole, Grid, Row, in_word_list, is_numeric, normalise};
use crate::instance::import::headings::{
    HeadingRole, is_index_sequence, is_machine_like, role_of_named_number,
};
use crate::instance::import::proposals::Proposals;
use crate::instance::import::split::named_counts;
use crate::instance::import::syntax::values::{Literal, NamedValue};
use crate::instance::import::syntax::{ampl, statements};
use crate::instance::limits;
use crate::instance::names::quote;
use crate::{Error, Result};

/// Returns whether the text is code.
pub fn offer(text: &str, proposals: &mut Proposals) -> Result<bool> {
    let Some(entries) = ampl::read(text).or_else(|| read_program(text, proposals)) else { return Ok(false) };
    let is_anonymous =
        |entry: &NamedValue| entry.name.is_empty() && entry.items().iter().all(|item| item.name.is_empty());
    if entries.len() > 1 && entries.iter().all(is_anonymous) {
        numbers::offer(&Grid::new(to_rows(&entries), CODE), proposals);
        return Ok(true);
    }
    let arrays = set_aside_other_entries(&entries, proposals)?;
    if let Some((line, name)) = later_use(text, &arrays) {
        proposals.guess(format!("Line {line} may change {}, and no code is run.", quote(name)));
    }
    let may_be_decimals = text.matches('[').count() == 1
        && text.contains(';')
        && between_digits(text, ",")
        && proposals.stated(CellRole::MachineCount).is_none();
    arrays::offer(&arrays, may_be_decimals, proposals).map(|()| true)
}

/// The program's named values. `None` if the text is no program.
fn read_program(text: &str, proposals: &mut Proposals) -> Option<Vec<NamedValue>> {
    if !text.contains(['[', '{', '(']) || has_decimal_commas(text) {
        return None;
    }
    // Statements may refer to the counts that were set aside.
    let variable = |row: &Row| NamedValue {
        line: row.line,
        name: row.cell(0).rsplit(' ').next().unwrap_or_default().to_owned(),
        value: Literal::Scalar(row.cell(1).to_owned()),
    };
    let variables: Vec<_> =
        proposals.aside.iter().filter(|row| !row.is_left_out()).take(8).map(variable).collect();
    let program = statements::read(text, &variables);
    let entries = flatten_objects(program.entries);
    let is_array = |entry: &NamedValue| entry.depth() > 0 && entry.has_number();
    // One number in brackets is code only if nothing else in the text is data.
    let has_only_arrays = program.fault.is_none()
        && entries.iter().any(is_array)
        && entries.iter().all(|entry| is_array(entry) || !entry.name.is_empty());
    if !program.has_array && !has_only_arrays {
        return None;
    }
    proposals.aside.extend(program.skipped);
    program.fault.into_iter().for_each(|fault| proposals.fail(fault));
    Some(entries)
}

/// A line that begins with the name of an earlier array, as `p.append(3)` does, and that name.
fn later_use<'a>(text: &str, arrays: &[&'a NamedValue]) -> Option<(usize, &'a str)> {
    (1..).zip(text.lines()).find_map(|(line, text)| {
        let (start, _) = text.split_once(['.', '[', '+', '*', '/'])?;
        let name = start.trim().trim_start_matches("del ");
        let array =
            arrays.iter().find(|array| !name.is_empty() && array.name == name && array.line < line)?;
        Some((line, array.name.as_str()))
    })
}

/// Whether text that begins like a JSON object holds sizes in other fields than those of a Roundsmith
/// document.
pub fn holds_other_arrays(text: &str) -> bool {
    let program = statements::read(text, &[]);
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

/// Sets aside the counts, the lists of names and what is no array, and returns the remaining arrays.
fn set_aside_other_entries<'a>(
    entries: &'a [NamedValue],
    proposals: &mut Proposals,
) -> Result<Vec<&'a NamedValue>> {
    let role = |entry: &NamedValue| HeadingRole::of(&entry.name);
    let has_sizes = entries.iter().any(|entry| entry.depth() > 0 && role(entry) == Some(HeadingRole::Size));
    let numeric = entries.iter().filter(|entry| entry.depth() > 0 && entry.has_number()).count();
    let mut arrays = Vec::<&NamedValue>::new();
    for entry in entries {
        let (line, name) = (entry.line, entry.name.as_str());
        if arrays.len() > limits::JOBS + 1 {
            limits::check_jobs(entries.len())?;
        }
        if entry.depth() > 0 && in_word_list(&normalise(name), "capacity capacities cap caps") {
            proposals.fail(other_problems::assignment_error(entries[0].line));
        }
        let are_labels = entry.depth() == 1
            && (!entry.has_number() || (numeric > 1 && is_index_sequence(&entry.row().texts())));
        let count = match role(entry) {
            Some(HeadingRole::Name) if are_labels => Some(CellRole::JobCount),
            Some(HeadingRole::Machines) if are_labels => {
                lists_all_machines(entry).then_some(CellRole::MachineCount)
            }
            _ => role_of_named_number(name),
        };
        let rows = match (&entry.value, count) {
            _ if arrays.iter().any(|array| array.name == name) => {
                let fault =
                    format!("Line {line} gives {} a second value. Keep one, and write it out.", quote(name));
                proposals.fail(Error::invalid(fault));
                entry.labelled_rows()
            }
            (Literal::Scalar(value), Some(role)) if is_numeric(value) => {
                vec![named_counts::row(line, name, value, role)]
            }
            (Literal::List(items), Some(role)) if are_labels && !role.is_left_out() => {
                let names =
                    if role == CellRole::JobCount { CellRole::JobName } else { CellRole::MachineName };
                // Labels that only count up are shown as their number.
                let as_count =
                    entry.has_number().then(|| named_counts::row(line, name, &items.len().to_string(), role));
                vec![as_count.unwrap_or_else(|| entry.labelled_rows().remove(0).headed(names))]
            }
            (Literal::List(items), _) if !items.is_empty() => {
                arrays.push(entry);
                continue;
            }
            (value, _) => {
                let is_alias = arrays.iter().any(|array| array.name == entry.text());
                let may_be_data =
                    matches!(role(entry), Some(HeadingRole::Size | HeadingRole::Weight)) && !is_alias;
                if may_be_data || name.is_empty() || (!has_sizes && is_numeric(entry.text())) {
                    let why = if matches!(value, Literal::Unknown(_)) { "written out" } else { "understood" };
                    let name = quote(if name.is_empty() { entry.text() } else { name });
                    proposals
                        .ask(format!("{name} on line {line} is not {why}, and may change the instance."));
                }
                entry.labelled_rows()
            }
        };
        proposals.aside.extend(rows);
    }
    Ok(arrays)
}

/// Whether the entry lists the distinct machines, and not the machines of each job.
fn lists_all_machines(entry: &NamedValue) -> bool {
    let row = entry.row();
    let names = row.texts();
    let is_one = |at: usize| {
        !names[..at].contains(&names[at])
            && !names[at].contains(',')
            && !names[at].split(' ').skip(1).any(is_machine_like)
    };
    in_word_list(&entry.name, "MACHINE Machine")
        || (in_word_list(&normalise(&entry.name), "machines machinenames")
            && names.len() < 1000
            && (0..names.len()).all(is_one))
}
