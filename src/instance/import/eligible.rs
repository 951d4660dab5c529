//! Machine eligibility in a table: the machines that each job may run on, as its cells list or tick them.

use super::number_format::{is_numeric, means_cannot_run};
use super::{Notes, on_line};
use crate::instance::limits;
use crate::instance::names::quote;
use crate::{Error, Result};

const SEPARATORS: [char; 4] = [',', ';', '|', '/'];

pub struct Eligible {
    pub machines: Vec<String>,
    /// Whether a job may run on a machine, indexed by job and then machine.
    pub allowed: Vec<Vec<bool>>,
}

/// Reads a cell of a machine's column as yes or no. `None` if it is neither.
pub fn parse_tick(cell: &str) -> Option<bool> {
    let is = |words: &[&str]| words.iter().any(|word| cell.eq_ignore_ascii_case(word));
    let yes = is(&["1", "x", "y", "yes", "true", "✓", "✔"]);
    (yes || means_cannot_run(cell) || is(&["0", "n", "no", "false"])).then_some(yes)
}

/// Reads each job's list of machines, given with its line number. `None` if no cell names a machine.
pub fn read(cells: &[(usize, String)], notes: &mut Notes) -> Result<Option<Eligible>> {
    let is_anywhere = |cell: &str| ["", "*", "all", "any"].iter().any(|word| cell.eq_ignore_ascii_case(word));
    if cells.iter().all(|(_, cell)| is_anywhere(cell)) {
        return Ok(None);
    }
    let between_commas =
        cells.iter().filter(|(_, cell)| cell.contains(SEPARATORS)).flat_map(|(_, cell)| pieces(cell));
    let multiword_names: Vec<&str> =
        between_commas.filter(|piece| piece.contains(' ')).take(limits::JOBS * limits::MACHINES).collect();

    let mut machines: Vec<String> = Vec::new();
    let mut keys: Vec<String> = Vec::new();
    let mut lists = Vec::new();
    for (line, cell) in cells {
        let mut list = Vec::new();
        let is_nowhere = means_cannot_run(cell) || cell.eq_ignore_ascii_case("none");
        for name in names(cell, &multiword_names).into_iter().filter(|_| !is_nowhere && !is_anywhere(cell)) {
            if let Some(first) = machines.first().filter(|first| is_numeric(first) != is_numeric(&name)) {
                return Err(on_line(*line)(Error::invalid(format!(
                    "The machines {} and {} mix names and numbers, as when a decimal comma splits a size. \
                     Use decimal points, and call the machines alike.",
                    quote(first),
                    quote(&name)
                ))));
            }
            let key = name.to_lowercase();
            if !keys.contains(&key) {
                if keys.len() == limits::MACHINES {
                    return Err(on_line(*line)(limits::too_many(
                        "more than 32",
                        "machines",
                        limits::MACHINES,
                    )));
                }
                keys.push(key.clone());
                machines.push(name);
            }
            list.push(key);
        }
        lists.push((!is_anywhere(cell)).then_some(list));
    }
    if cells.iter().any(|(_, cell)| cell.is_empty()) {
        notes.add("A job that lists no machines may run on any of them.");
    }
    if machines.iter().all(|name| stem_and_number(name).is_some()) {
        machines.sort_by_cached_key(|name| stem_and_number(name));
    }
    let allowed = lists.iter().map(|list| {
        let allows = |name: &String| list.as_ref().is_none_or(|list| list.contains(&name.to_lowercase()));
        machines.iter().map(allows).collect()
    });
    Ok(Some(Eligible { allowed: allowed.collect(), machines }))
}

fn pieces(cell: &str) -> impl Iterator<Item = &str> {
    let stray = |c: char| " []{}'\"".contains(c);
    cell.split(SEPARATORS).map(move |piece| piece.trim_matches(stray)).filter(|piece| !piece.is_empty())
}

/// The machine names in a cell. Spaces separate names too, except in one like "Lathe 2" and in the
/// `multiword_names`, which some cell has between separators.
fn names(cell: &str, multiword_names: &[&str]) -> Vec<String> {
    let mut names: Vec<String> = Vec::new();
    for piece in pieces(cell).take(limits::JOBS) {
        let is_series = piece.split(' ').all(|word| stem_and_number(word).is_some());
        if !is_series && multiword_names.iter().any(|name| name.eq_ignore_ascii_case(piece)) {
            names.push(piece.to_owned());
            continue;
        }
        let mut takes_number = false;
        for word in piece.split(' ') {
            match names.last_mut() {
                Some(last) if takes_number && is_numeric(word) => *last += &format!(" {word}"),
                _ => names.push(word.to_owned()),
            }
            takes_number = stem_and_number(word).is_none();
        }
    }
    names
}

/// The stem and number of a name such as M12, which sorts after M2.
fn stem_and_number(name: &str) -> Option<(String, u64)> {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    Some((stem.to_lowercase(), name[stem.len()..].parse().ok()?))
}
