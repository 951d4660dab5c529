//! The machines that each job may run on, as its cells list or tick them.

use super::cells::Cell;
use super::notes::Notes;
use super::number_format::{is_numeric, means_cannot_run};
use super::wording::on_line;
use crate::instance::limits;
use crate::instance::names::{list, quote};
use crate::sort::StableSort;
use crate::{Error, Result};

const SEPARATORS: [char; 4] = [',', ';', '|', '/'];

/// Whether a job may run on a machine, by job and then machine.
pub type Allowed = Vec<Vec<bool>>;

/// Reads a cell of a machine's column as yes or no. `None` if it is neither.
pub fn parse_tick(cell: &str) -> Option<bool> {
    let is = |words: &[&str]| words.iter().any(|word| cell.eq_ignore_ascii_case(word));
    let yes = is(&["1", "x", "y", "yes", "true", "✓", "✔"]);
    (yes || means_cannot_run(cell) || is(&["0", "n", "no", "false"])).then_some(yes)
}

/// `None` if no job is restricted. If `machines` is empty, it gets those that the cells name, and as many more
/// as are needed to reach `count`.
pub fn read(
    cells: &[Vec<&Cell>],
    machines: &mut Vec<String>,
    count: Option<usize>,
    names_have_spaces: bool,
    notes: &mut Notes,
) -> Result<Option<Allowed>> {
    if let Some(ticks) = ticks(cells, machines.len(), notes) {
        limits::check_machines(ticks[0].len())?;
        machines.resize(ticks[0].len(), String::new());
        return Ok(Some(ticks));
    }
    let lists = lists(cells, names_have_spaces, notes);
    let named = named_machines(cells, &lists)?;
    if named.is_empty() && lists.iter().all(Option::is_none) {
        return Ok(None);
    }
    let base = usize::from(!named.iter().any(|name| stem_and_number(name).is_some_and(|name| name.1 == 0)));
    let number_groups =
        |name: &str| name.split(|c: char| !c.is_ascii_digit()).filter(|part| !part.is_empty()).count();
    if let Some(name) = named.iter().find(|name| number_groups(name) > 1) {
        notes.guess = Some(format!("{} was taken for the name of one machine.", quote(name)));
    }
    let total = if machines.is_empty() { count.unwrap_or(0) } else { machines.len() };
    if named.iter().all(|name| name.parse().is_ok_and(|number| (1..total).contains(&number))) {
        notes.guess =
            Some("The allowed machines were taken to be numbered from 1, and not from 0.".to_owned());
    }
    if machines.is_empty() {
        *machines = count.and_then(|count| series(&named, base, count)).unwrap_or(named);
    }
    let mut allowed = Vec::new();
    for (list, cells) in lists.iter().zip(cells) {
        let mut row = vec![list.is_none(); machines.len()];
        for name in list.iter().flatten() {
            let by_name = machines.iter().position(|machine| machine.to_lowercase() == name.to_lowercase());
            let by_number =
                || name.parse::<usize>().ok()?.checked_sub(base).filter(|&at| at < machines.len());
            row[by_name
                .or_else(by_number)
                .ok_or_else(|| unknown_machine_error(name, machines, cells[0]))?] = true;
        }
        allowed.push(row);
    }
    Ok(Some(allowed))
}

fn unknown_machine_error(name: &str, machines: &[String], cell: &Cell) -> Error {
    let known = list(&machines.iter().map(String::as_str).collect::<Vec<_>>());
    on_line(cell.line)(Error::invalid(format!("There is no machine {}. Use one of {known}.", quote(name))))
}

/// The cells as a yes or no for each machine, if that is what they are. `machines` is 0 if their number is open.
fn ticks(cells: &[Vec<&Cell>], machines: usize, notes: &mut Notes) -> Option<Allowed> {
    let has_cell_for_each = cells.iter().all(|cells| cells.len() == machines);
    let texts = cells.iter().map(|cells| match cells[..] {
        [only] if !has_cell_for_each => pieces(&only.text).collect(),
        _ => cells.iter().map(|cell| cell.text.as_str()).collect(),
    });
    let texts: Vec<Vec<&str>> = texts.collect();
    let width = if machines > 0 { machines } else { texts[0].len().max(2) };
    let row = |row: &Vec<&str>| row.iter().map(|text| parse_tick(text)).collect::<Option<Vec<_>>>();
    let ticks =
        texts.iter().map(|texts| row(texts).filter(|row| row.len() == width)).collect::<Option<_>>()?;
    if !has_cell_for_each && texts.iter().all(|row| width == 2 && row[0] != row[1]) {
        notes.guess = Some(
            "The allowed machines may be ticks, one for each machine, or the machines' names.".to_owned(),
        );
    }
    let is_list = |row: &Vec<&str>| row.iter().filter(|text| !text.is_empty()).is_sorted_by(|a, b| a < b);
    (has_cell_for_each || !texts.iter().all(is_list)).then_some(ticks)
}

/// Each job's machines, or `None` if it may run anywhere.
fn lists(cells: &[Vec<&Cell>], names_have_spaces: bool, notes: &mut Notes) -> Vec<Option<Vec<String>>> {
    let joined =
        |cells: &Vec<&Cell>| cells.iter().map(|cell| cell.text.as_str()).collect::<Vec<_>>().join(",");
    let texts: Vec<String> =
        cells.iter().map(|cells| joined(cells).trim_end_matches(',').to_owned()).collect();
    if texts.iter().any(String::is_empty) && !texts.iter().all(String::is_empty) {
        notes.add("A job that lists no machines may run on any of them.");
    }
    // What stands between separators in one cell is a whole name in all of them.
    let whole = texts.iter().filter(|text| names_have_spaces || text.contains(SEPARATORS));
    let whole: Vec<&str> = whole.flat_map(|text| pieces(text).take(limits::MACHINES)).collect();
    let list = |text: &String| {
        let is_anywhere = ["", "*", "all", "any"].iter().any(|word| text.eq_ignore_ascii_case(word));
        (!is_anywhere).then(|| if means_cannot_run(text) { Vec::new() } else { names(text, &whole) })
    };
    texts.iter().map(list).collect()
}

/// The machines in the order in which they first appear or, if they are numbered, in the order of their numbers.
fn named_machines(cells: &[Vec<&Cell>], lists: &[Option<Vec<String>>]) -> Result<Vec<String>> {
    let mut machines: Vec<String> = Vec::new();
    for (cells, list) in cells.iter().zip(lists) {
        for name in list.iter().flatten() {
            if let Some(first) = machines.first().filter(|first| is_numeric(first) != is_numeric(name)) {
                return Err(on_line(cells[0].line)(Error::invalid(format!(
                    "The machines {} and {} mix names and numbers, as when a decimal comma splits a size. \
                     Use decimal points, and call the machines alike.",
                    quote(first),
                    quote(name)
                ))));
            }
            if !machines.iter().any(|known| known.to_lowercase() == name.to_lowercase()) {
                machines.push(name.clone());
                limits::check_machines(machines.len()).map_err(on_line(cells[0].line))?;
            }
        }
    }
    if machines.iter().all(|name| stem_and_number(name).is_some()) {
        machines.stable_sort_by_key(|name| {
            stem_and_number(name).map(|(stem, number)| (stem.to_lowercase(), number))
        });
    }
    Ok(machines)
}

/// `count` numbered machines such as M1, M2, M3, if the `named` ones are some of them.
fn series(named: &[String], base: usize, count: usize) -> Option<Vec<String>> {
    let (stem, _) = stem_and_number(named.first()?)?;
    let all: Vec<String> = (base..base + count).map(|number| format!("{stem}{number}")).collect();
    named.iter().all(|name| all.contains(name)).then_some(all)
}

fn pieces(cell: &str) -> impl Iterator<Item = &str> {
    let stray = |c: char| " []{}'\"".contains(c);
    cell.split(SEPARATORS).map(move |piece| piece.trim_matches(stray)).filter(|piece| !piece.is_empty())
}

/// The machine names in a cell. Spaces separate names too, except in one like "Lathe 2" or "Line A" and in those
/// that are known to be `whole`.
fn names(cell: &str, whole: &[&str]) -> Vec<String> {
    let is_numbered = |name: &str| name.contains(' ') || stem_and_number(name).is_some();
    let mut names = Vec::new();
    for piece in pieces(cell).take(2 * limits::MACHINES) {
        let mut parts: Vec<String> = Vec::new();
        for word in piece.split(' ') {
            let is_letter = word.len() == 1 && word.contains(char::is_uppercase);
            match parts.last_mut().filter(|last| !is_numbered(last)) {
                Some(last) if is_numeric(word) || (is_letter && last.len() > 1) => {
                    *last += &format!(" {word}")
                }
                _ => parts.push(word.to_owned()),
            }
        }
        let is_series = parts.iter().all(|part| is_numbered(part));
        if parts.len() > 1 && !is_series && whole.iter().any(|name| name.eq_ignore_ascii_case(piece)) {
            parts = vec![piece.to_owned()];
        }
        names.append(&mut parts);
    }
    names
}

/// The stem and number of a name such as M12, which sorts after M2.
fn stem_and_number(name: &str) -> Option<(&str, u64)> {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    Some((stem, name[stem.len()..].parse().ok()?))
}
