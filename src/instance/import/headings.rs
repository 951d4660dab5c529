//! What a heading, a row's label or a variable's name says about the numbers that go with it.

use crate::instance::grid::{CellRole, in_word_list, normalise};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HeadingRole {
    Name,
    Size,
    Machines,
    Weight,
    /// An attribute that a job has only in other scheduling problems, such as a due date.
    UnusedAttribute,
}

/// The known headings of each role, in the form that [`normalise`] gives. If a table has several for one
/// role, the one that is earlier here wins.
const HEADINGS: [(HeadingRole, &str); 5] = [
    (
        HeadingRole::Name,
        "name jobname taskname names job task jobs tasks label jobid taskid id j jobmachine jobsmachines taskmachine aufgabe auftrag nom tâche nombre tarea no nr index jobnames jobj jobsj jobi jobno jobnumber jj unnamed0 idx",
    ),
    (
        HeadingRole::Size,
        "size sizes jobsize jobsizes processingtime processingtimes p pj duration length time runtime größe grösse groesse dauer taille durée tamaño duración pi pij pji times durations lengths runtimes proc proctime proctimes ptime ptimes",
    ),
    (
        HeadingRole::Machines,
        "machines machine eligiblemachines allowedmachines eligible eligibility allowed runson compatiblemachines feasiblemachines maschinen maschine máquinas machinenames",
    ),
    (HeadingRole::Weight, "weight weights jobweight w wj gewicht poids peso wi wij jobweights wt wts wgt"),
    (
        HeadingRole::UnusedAttribute,
        "due deadline release ready arrival priority priorities setup cost profit penalty tardiness earliness completion start slack total sum dj di rj ri frist fällig liefertermin échéance",
    ),
];

/// Words that decide the role of a short heading wherever in it they stand.
const KEYWORDS: [(HeadingRole, &str); 2] = [
    (HeadingRole::Weight, "weight weights"),
    (
        HeadingRole::UnusedAttribute,
        "due deadline release arrival priority setup earliest latest cost profit penalty",
    ),
];

/// Corners which say that the rows are machines, so that the jobs are the columns.
pub const MACHINE_ROW_CORNERS: &str =
    "machinejob machinesjobs machinetask machineijobj machine machines machinei maschine";
/// Corners such as p_ij. They decide nothing, because books differ on which index is the machine.
pub const SUBSCRIPT_CORNERS: &str = "ij ji pij pji xij xji tij i";

/// Words that say nothing about what a named number counts.
const FILLERS: &str = "int const let var val param final static define number of count on and the identical parallel unrelated value known";

/// The role of a number with this name: a count, or ignored if it is a known optimum or bound.
pub fn role_of_named_number(name: &str) -> Option<CellRole> {
    const NAMES: [(CellRole, &str); 3] = [
        (CellRole::MachineCount, "m machines machinesm machinecount mach processors workers maschinen"),
        (CellRole::JobCount, "n jobs jobsn jobcount tasks aufträge"),
        (
            CellRole::Ignored,
            "opt optimum optimal makespan optimalmakespan cmax best bestknown objective lb ub",
        ),
    ];
    let words = name.split([' ', '_', '\t']).map(normalise).filter(|word| !in_word_list(word, FILLERS));
    let whole: String = words.collect();
    let prefixes = ["", "numberof", "number", "num", "nb", "nr", "no", "n"];
    prefixes.iter().filter_map(|prefix| whole.strip_prefix(prefix)).find_map(|key| {
        // "Machine 1" is a name, but "n_machine = 1" is a count.
        let key = match (key, key.len() < whole.len() || name.contains("count")) {
            ("machine", true) => "machines",
            ("job", true) => "jobs",
            _ => key,
        };
        NAMES.iter().find(|(_, names)| in_word_list(key, names)).map(|known| known.0)
    })
}

/// Whether the label is that of a row or a column of sums.
pub fn is_total(label: &str) -> bool {
    in_word_list(&normalise(label), "total totals grandtotal sum summe gesamt σ") || label == "∑"
}

impl HeadingRole {
    pub fn of(heading: &str) -> Option<Self> {
        role_and_rank(heading).map(|(role, _)| role)
    }
}

/// The role of a heading, and its rank among the headings for that role. The lowest rank is preferred.
pub fn role_and_rank(heading: &str) -> Option<(HeadingRole, usize)> {
    exact_role_and_rank(heading).or_else(|| {
        let words: Vec<&str> = heading.split([' ', '_', '-']).take(4).collect();
        let has_keyword = |keywords: &str| {
            words.len() < 4 && words.iter().any(|word| in_word_list(&normalise(word), keywords))
        };
        KEYWORDS.iter().find(|(_, keywords)| has_keyword(keywords)).map(|&(role, _)| (role, usize::MAX))
    })
}

/// Like [`role_and_rank`], but only if the whole heading is known and not just one word of it.
pub fn exact_role_and_rank(heading: &str) -> Option<(HeadingRole, usize)> {
    // A unit may follow in brackets.
    let words =
        heading.split(['(', '[']).next().filter(|words| words.len() < 40 && !is_machine_like(heading))?;
    let find = |key: &str| {
        HEADINGS
            .iter()
            .filter(|(_, known)| known.contains(key))
            .find_map(|&(role, known)| Some((role, known.split(' ').position(|word| word == key)?)))
    };
    let whole = normalise(words);
    find(&whole).or_else(|| {
        // Tries again without a trailing symbol, as in "Processing time p_j", or a trailing noun, as in "due
        // dates".
        let words = strip_ending(&whole, "pij pj wj dj rj");
        let extra = || {
            find(strip_ending(strip_ending(words, "s"), "date time"))
                .filter(|found| found.0 == HeadingRole::UnusedAttribute)
        };
        find(words).filter(|_| words.len() > 2).or_else(extra)
    })
}

/// The key without the first of the space-separated `endings` that it ends in.
fn strip_ending<'a>(key: &'a str, endings: &str) -> &'a str {
    endings.split(' ').find_map(|ending| key.strip_suffix(ending)).unwrap_or(key)
}

/// The letters before and after a heading's number, if it has one number.
pub fn around_number(heading: &str) -> Option<(String, String)> {
    let is_digit = |c: char| c.is_ascii_digit();
    let (before, rest) = heading.split_at(heading.find(is_digit)?);
    let after = rest.trim_start_matches(is_digit);
    (!after.contains(is_digit)).then(|| (normalise(before), normalise(after)))
}

/// Whether the heading is one of the space-separated `words` and then a letter, as in "Machine A".
fn is_word_and_letter(heading: &str, words: &str) -> bool {
    heading.split_once([' ', '_']).is_some_and(|(word, letter)| {
        letter.len() == 1 && !in_word_list(letter, "i j k") && in_word_list(&normalise(word), words)
    })
}

/// Whether the heading names a machine, like M1, Machine A, p_{1j} or "time on M1".
pub fn is_machine_like(heading: &str) -> bool {
    is_word_and_letter(heading, "machine maschine")
        || around_number(heading).is_some_and(|(before, after)| {
            let quantity = strip_ending(&before, "onmachine machine maschine onm m");
            match after.as_str() {
                "" if quantity.len() < before.len() => {
                    quantity.is_empty() || in_word_list(quantity, HEADINGS[1].1)
                }
                "" => before == "pj" && !heading.contains(' '),
                _ => before == "p" && after == "j",
            }
        })
}

/// Whether the heading names a job, like J1 or Job A.
pub fn is_job_like(heading: &str) -> bool {
    is_word_and_letter(heading, "job task")
        || around_number(heading)
            .is_some_and(|(before, after)| after.is_empty() && in_word_list(&before, "j job task"))
}

/// Whether the cells are 0, 1, 2, … or 1, 2, 3, …
pub fn is_index_sequence(cells: &[&str]) -> bool {
    let from = usize::from(cells.first() != Some(&"0"));
    !cells.is_empty()
        && cells.iter().zip(from..).all(|(cell, number)| cell.trim_end_matches('.').parse() == Ok(number))
}

/// Whether the cells are A, B, C, …, which name jobs more often than machines.
pub fn is_lettered(cells: &[&str]) -> bool {
    !cells.is_empty()
        && cells.iter().zip(b'a'..=b'z').all(|(cell, letter)| normalise(cell).as_bytes() == [letter])
}

/// Whether the cell can be a table's corner: the top-left cell, where the row of headings meets the
/// column of labels.
pub fn is_corner(cell: &str) -> bool {
    let key = normalise(cell);
    cell.is_empty()
        || HeadingRole::of(cell) == Some(HeadingRole::Name)
        || in_word_list(&key, MACHINE_ROW_CORNERS)
        || (in_word_list(&key, SUBSCRIPT_CORNERS) && cell != "I")
}
