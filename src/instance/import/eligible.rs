//! The machines that a table's cells name.

use super::numerals::{is_blocked, is_numeric};
use super::{Notes, on_line};
use crate::instance::limits;
use crate::instance::names::quote;
use crate::{Error, Result};

const SEPARATORS: [char; 4] = [',', ';', '|', '/'];

pub struct Eligible {
    pub machines: Vec<String>,
    /// By job, then machine.
    pub allowed: Vec<Vec<bool>>,
}

/// Yes or no, in a machine's column.
pub fn tick(cell: &str) -> Option<bool> {
    let is = |words: &[&str]| words.iter().any(|word| cell.eq_ignore_ascii_case(word));
    let yes = is(&["1", "x", "y", "yes", "true", "✓", "✔"]);
    (yes || is_blocked(cell) || is(&["0", "n", "no", "false"])).then_some(yes)
}

/// From each job's line and cell. `None` if no cell names a machine.
pub fn read(cells: &[(usize, String)], notes: &mut Notes) -> Result<Option<Eligible>> {
    let is_anywhere = |cell: &str| ["", "*", "all", "any"].iter().any(|word| cell.eq_ignore_ascii_case(word));
    if cells.iter().all(|(_, cell)| is_anywhere(cell)) {
        return Ok(None);
    }
    let between_commas =
        cells.iter().filter(|(_, cell)| cell.contains(SEPARATORS)).flat_map(|(_, cell)| pieces(cell));
    let whole: Vec<&str> =
        between_commas.filter(|piece| piece.contains(' ')).take(limits::JOBS * limits::MACHINES).collect();

    let mut machines: Vec<String> = Vec::new();
    let mut keys: Vec<String> = Vec::new();
    let mut lists = Vec::new();
    for (line, cell) in cells {
        let mut list = Vec::new();
        let is_nowhere = is_blocked(cell) || cell.eq_ignore_ascii_case("none");
        for name in names(cell, &whole).into_iter().filter(|_| !is_nowhere && !is_anywhere(cell)) {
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
    if machines.iter().all(|name| numbered(name).is_some()) {
        machines.sort_by_cached_key(|name| numbered(name));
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

/// Spaces separate names too, but not in "Lathe 2", nor in a name that stands `whole` between commas.
fn names(cell: &str, whole: &[&str]) -> Vec<String> {
    let mut names: Vec<String> = Vec::new();
    for piece in pieces(cell).take(limits::JOBS) {
        let is_series = piece.split(' ').all(|word| numbered(word).is_some());
        if !is_series && whole.iter().any(|name| name.eq_ignore_ascii_case(piece)) {
            names.push(piece.to_owned());
            continue;
        }
        let mut takes_number = false;
        for word in piece.split(' ') {
            match names.last_mut() {
                Some(last) if takes_number && is_numeric(word) => *last += &format!(" {word}"),
                _ => names.push(word.to_owned()),
            }
            takes_number = numbered(word).is_none();
        }
    }
    names
}

/// The stem and number of a name such as M12, which sorts after M2.
fn numbered(name: &str) -> Option<(String, u64)> {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    Some((stem.to_lowercase(), name[stem.len()..].parse().ok()?))
}
