//! What each column of a table holds.

use super::cells::{Row, column, widest};
use super::headings::{Role, around_number, counts_up, is_machine_like, key, ranked};
use super::numerals::{are_names, is_blocked, is_numeric, is_text};
use super::{Notes, eligible, is_among};
use crate::instance::limits;
use crate::instance::names::{list, nearest, quote};
use crate::{Error, Result};

pub struct Columns {
    pub name: Option<usize>,
    pub weight: Option<usize>,
    pub sizes: Sizes,
    /// A cell from here on has no heading.
    pub width: usize,
}

pub enum Sizes {
    One(usize, Places),
    /// A matrix.
    ByMachine(Vec<(usize, String)>),
}

/// Where a job with one size may run.
pub enum Places {
    Anywhere,
    /// Named in the cells of these columns.
    Listed(std::ops::Range<usize>),
    /// A column of yes and no for each machine.
    Ticked(Vec<(usize, String)>),
}

impl Columns {
    /// The columns that are `left_out` count as no machines.
    pub fn headed(header: &Row, rows: &[Row], left_out: &[usize], notes: &mut Notes) -> Result<Self> {
        let width = header.width();
        let find = |role| {
            let candidates =
                (0..width).filter_map(|at| Some((ranked(header.cell(at)).filter(|r| r.0 == role)?.1, at)));
            candidates.min().map(|(_, column)| column)
        };
        let has_text = |column| rows.iter().any(|row| is_text(row.cell(column)));
        let is_used = |&column: &usize| {
            !header.cell(column).is_empty() || rows.iter().any(|row| !row.cell(column).is_empty())
        };
        let (size, machines, weight) = (find(Role::Size), find(Role::Machines), find(Role::Weight));
        let mut others: Vec<usize> = (0..width).filter(is_used).collect();
        let first = others.first().copied().filter(|&first| Role::of(header.cell(first)).is_none());
        // I and X may be machines, among II or Y.
        let is_known = |&at: &usize| is_machine_like(header.cell(at)) || Role::of(header.cell(at)).is_some();
        let is_index = |at| {
            let key = key(header.cell(at));
            (is_among(&key, " row num number") || (is_among(&key, "i k n x") && others.iter().any(is_known)))
                && counts_up(&column(rows, at))
        };
        let unnamed = first.filter(|&at| {
            !is_machine_like(header.cell(at))
                && (header.cell(at).is_empty()
                    || are_names(&column(rows, at))
                    || (is_index(at) && others.len() > 1))
        });
        let name = find(Role::Name).or(unnamed);
        others.retain(|&column| ![name, size, machines, weight].contains(&Some(column)));
        check_headings(header, &others, [("size", size), ("machines", machines), ("weight", weight)])?;

        let is_remark = |&mut at: &mut usize| {
            let is_words = has_text(at) && !rows.iter().any(|row| is_numeric(row.cell(at)));
            left_out.contains(&at) || is_extra(header, at) || (is_words && !is_machine_like(header.cell(at)))
        };
        let remarks: Vec<usize> = others.extract_if(.., is_remark).collect();

        let named = |columns: &[usize]| columns.iter().map(|&at| (at, header.cell(at).to_owned())).collect();
        let lone = matches!(others[..], [only] if !is_machine_like(header.cell(only)));
        let size = size.or_else(|| {
            let column = others.pop_if(|_| lone)?;
            notes.add(format!("The column {} was read as the sizes.", quote(header.cell(column))));
            Some(column)
        });
        let sizes = match (size, machines) {
            (Some(size), Some(machines)) => {
                // Unquoted, "M1, M2" spills into further cells.
                let end = if machines + 1 == width { usize::MAX } else { machines + 1 };
                Sizes::One(size, Places::Listed(machines..end))
            }
            (Some(size), None) => {
                let is_ticked = |&mut at: &mut usize| {
                    is_machine_like(header.cell(at))
                        && rows.iter().all(|row| eligible::tick(row.cell(at)).is_some())
                };
                let ticked: Vec<usize> = others.extract_if(.., is_ticked).collect();
                Sizes::One(
                    size,
                    if ticked.is_empty() { Places::Anywhere } else { Places::Ticked(named(&ticked)) },
                )
            }
            (None, None) if !others.is_empty() => {
                let leads = others.last().copied() > name;
                let is_index =
                    |at: usize| (leads && Some(at) < name) || Role::of(header.cell(at)) == Some(Role::Name);
                let columns: Vec<usize> = others
                    .extract_if(.., |&mut at| !is_index(at) || is_machine_like(header.cell(at)))
                    .collect();
                limits::check_machines(columns.len())?;
                Sizes::ByMachine(named(&columns))
            }
            _ => {
                return Err(Error::invalid(format!(
                    "The header on line {} has no size column. Head one \"size\", or give each machine a column \
                     and each job a row.",
                    header.line
                )));
            }
        };
        let skipped: Vec<&str> = others.iter().chain(&remarks).map(|&column| header.cell(column)).collect();
        match skipped[..] {
            [] => {}
            [""] => notes.add("A column without a heading was ignored."),
            [only] => notes.add(format!("The column {} was ignored.", quote(only))),
            _ => notes.add(format!("The columns {} were ignored.", list(&skipped))),
        }
        let spills = matches!(&sizes, Sizes::One(_, Places::Listed(columns)) if columns.end > width);
        Ok(Self { name, weight, sizes, width: if spills { usize::MAX } else { width } })
    }

    /// Goes by what the cells hold. There is at least one row.
    pub fn guessed(rows: &[Row], notes: &mut Notes) -> Result<Self> {
        let width = widest(rows);
        // A dash before every row is a bullet.
        let first = (0..width).find(|&at| !column(rows, at).into_iter().all(is_blocked)).unwrap_or(0);
        let name = Some(first).filter(|&first| are_names(&column(rows, first)) && first + 1 < width);
        let size = first + usize::from(name.is_some());
        let lists_machines = || rows.iter().all(|row| !is_numeric(row.cell(size + 1)));

        let (sizes, order) = if size + 1 == width {
            (Sizes::One(size, Places::Anywhere), "size")
        } else if lists_machines() {
            (Sizes::One(size, Places::Listed(size + 1..width)), "size, machines")
        } else {
            limits::check_machines(width - size)?;
            let machines = (size..width).zip(1..).map(|(column, number)| (column, format!("M{number}")));
            (Sizes::ByMachine(machines.collect()), "the size on each machine")
        };
        let lead = if name.is_some() { "name, " } else { "" };
        notes.add(format!("There is no header, so the columns were read as: {lead}{order}."));
        Ok(Self { name, weight: None, sizes, width })
    }
}

/// A due date, a release date or the like. The letters d and r are machines only in a run of letters.
fn is_extra(header: &Row, at: usize) -> bool {
    let has = |letter| header.filled().any(|heading| heading.eq_ignore_ascii_case(letter));
    match header.cell(at).trim_matches('$') {
        "d" => !has("c"),
        "r" => !has("q"),
        heading => Role::of(heading) == Some(Role::Extra),
    }
}

/// The columns of a matrix that may well be no machines: odd ones among M1, M2, …, or a first that counts up.
pub fn doubtful(header: &Row, rows: &[Row]) -> Vec<usize> {
    let Ok(Columns { sizes: Sizes::ByMachine(machines), .. }) =
        Columns::headed(header, rows, &[], &mut Notes::default())
    else {
        return Vec::new();
    };
    let is_sure =
        |name: &str| is_machine_like(name) || around_number(name).is_some_and(|(before, _)| before == "p");
    let (first, name) = &machines[0];
    if machines.iter().any(|(_, name)| is_sure(name)) {
        machines.iter().filter(|(_, name)| !is_sure(name)).map(|machine| machine.0).collect()
    } else if machines.len() > 1
        && around_number(name).is_none()
        && (rows.len() > 2 || rows[0].cell(*first) == "0")
        && counts_up(&column(rows, *first))
    {
        vec![*first]
    } else {
        Vec::new()
    }
}

/// Refuses a column that repeats a role, or whose heading looks like a slip for a missing one.
fn check_headings(header: &Row, others: &[usize], roles: [(&str, Option<usize>); 3]) -> Result<()> {
    let missing: Vec<&str> = roles.iter().filter(|role| role.1.is_none()).map(|role| role.0).collect();
    for heading in others
        .iter()
        .map(|&column| header.cell(column))
        .filter(|heading| !is_machine_like(heading) && Role::of(heading) != Some(Role::Extra))
    {
        let mut taken = roles.iter().filter_map(|&(role, column)| Some((role, header.cell(column?))));
        let fault = if let Some((role, first)) = taken.find(|(_, first)| Role::of(first) == Role::of(heading))
        {
            format!("has both {} and {} for the {role}. Remove or rename one.", quote(first), quote(heading))
        } else if let Some(role) = nearest(heading, &missing).filter(|role| role.len() <= heading.len() + 1) {
            // "Machine A" is a machine of a matrix.
            if heading.contains([' ', '_']) {
                continue;
            }
            format!("has the unknown column {}. Did you mean \"{role}\"? If not, rename it.", quote(heading))
        } else {
            continue;
        };
        return Err(Error::invalid(format!("The header on line {} {fault}", header.line)));
    }
    Ok(())
}
