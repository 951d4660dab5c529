//! What a heading, a row's label or a variable's name says about the numbers that go with it.

use super::is_among;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Name,
    Size,
    Machines,
    Weight,
    /// A number that a job has in other scheduling problems.
    Extra,
}

/// By their keys. Where a table has several for a role, the earlier wins.
const HEADINGS: [(Role, &str); 5] = [
    (
        Role::Name,
        "name jobname taskname names job task jobs tasks label jobid taskid id j jobmachine jobsmachines taskmachine aufgabe auftrag nom tâche nombre tarea no nr index jobnames jobj jobsj jobi jobno jobnumber jj unnamed0 idx",
    ),
    (
        Role::Size,
        "size sizes jobsize jobsizes processingtime processingtimes p pj duration length time runtime größe grösse groesse dauer taille durée tamaño duración pi pij pji times durations lengths runtimes proc proctime proctimes ptime ptimes",
    ),
    (
        Role::Machines,
        "machines machine eligiblemachines allowedmachines eligible eligibility allowed runson maschinen maschine máquinas machinenames",
    ),
    (Role::Weight, "weight weights jobweight w wj gewicht poids peso wi wij jobweights wt wts wgt"),
    (
        Role::Extra,
        "due deadline release ready arrival priority priorities setup cost profit penalty tardiness earliness completion start slack total sum dj di rj ri frist fällig liefertermin échéance",
    ),
];

/// Words that tell a heading's role wherever in it they stand.
const TELLING: [(Role, &str); 2] = [
    (Role::Weight, "weight weights"),
    (Role::Extra, "due deadline release arrival priority setup earliest latest cost profit penalty"),
];

/// In lower case, without spaces and punctuation.
pub fn key(heading: &str) -> String {
    heading.chars().take(60).filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

impl Role {
    pub fn of(heading: &str) -> Option<Self> {
        ranked(heading).map(|(role, _)| role)
    }
}

pub fn ranked(heading: &str) -> Option<(Role, usize)> {
    known(heading).or_else(|| {
        let words: Vec<&str> = heading.split([' ', '_', '-']).take(4).collect();
        let tells = |telling: &str| words.len() < 4 && words.iter().any(|word| is_among(&key(word), telling));
        TELLING.iter().find(|(_, telling)| tells(telling)).map(|&(role, _)| (role, usize::MAX))
    })
}

/// The role and the rank of a heading that is known as a whole.
pub fn known(heading: &str) -> Option<(Role, usize)> {
    // A unit may follow in brackets.
    let words =
        heading.split(['(', '[']).next().filter(|words| words.len() < 40 && !is_machine_like(heading))?;
    let find = |key: &str| {
        HEADINGS
            .iter()
            .filter(|(_, known)| known.contains(key))
            .find_map(|&(role, known)| Some((role, known.split(' ').position(|word| word == key)?)))
    };
    let whole = key(words);
    find(&whole).or_else(|| {
        // "Processing time p_j" and "due dates".
        let words = without(&whole, "pij pj wj dj rj");
        let extra = || find(without(without(words, "s"), "date time")).filter(|found| found.0 == Role::Extra);
        find(words).filter(|_| words.len() > 2).or_else(extra)
    })
}

/// Without the first of these endings that it has.
fn without<'a>(key: &'a str, endings: &str) -> &'a str {
    endings.split(' ').find_map(|ending| key.strip_suffix(ending)).unwrap_or(key)
}

/// The letters before and after a heading's number, if it has one number.
pub fn around_number(heading: &str) -> Option<(String, String)> {
    let is_digit = |c: char| c.is_ascii_digit();
    let (before, rest) = heading.split_at(heading.find(is_digit)?);
    let after = rest.trim_start_matches(is_digit);
    (!after.contains(is_digit)).then(|| (key(before), key(after)))
}

/// A word and then a letter, as in "Machine A".
fn is_lettered(heading: &str, words: &str) -> bool {
    heading.split_once([' ', '_']).is_some_and(|(word, letter)| {
        letter.len() == 1 && !is_among(letter, "i j k") && is_among(&key(word), words)
    })
}

/// M1, Machine A, p_{1j} or "time on M1".
pub fn is_machine_like(heading: &str) -> bool {
    is_lettered(heading, "machine maschine")
        || around_number(heading).is_some_and(|(before, after)| {
            let quantity = without(&before, "onmachine machine maschine onm m");
            match after.as_str() {
                "" if quantity.len() < before.len() => {
                    quantity.is_empty() || is_among(quantity, HEADINGS[1].1)
                }
                "" => before == "pj" && !heading.contains(' '),
                _ => before == "p" && after == "j",
            }
        })
}

/// J1 or Job A.
pub fn is_job_like(heading: &str) -> bool {
    is_lettered(heading, "job task")
        || around_number(heading)
            .is_some_and(|(before, after)| after.is_empty() && is_among(&before, "j job task"))
}

/// 0, 1, 2, … or 1, 2, 3, …
pub fn counts_up(cells: &[&str]) -> bool {
    let from = usize::from(cells.first() != Some(&"0"));
    !cells.is_empty()
        && cells.iter().zip(from..).all(|(cell, number)| cell.trim_end_matches('.').parse() == Ok(number))
}
