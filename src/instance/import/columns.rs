//! What each column of a table holds.

use super::cells::{Row, column, max_width};
use super::headings::{
    HeadingRole, around_number, is_index_sequence, is_machine_like, normalise, role_and_rank,
};
use super::number_format::{are_names, is_numeric, is_text, means_cannot_run};
use super::{Notes, eligible, in_word_list};
use crate::instance::limits;
use crate::instance::names::{closest_spelling, list, quote};
use crate::{Error, Result};

pub struct Columns {
    pub name: Option<usize>,
    pub weight: Option<usize>,
    pub sizes: SizeColumns,
    /// The number of columns. A row may have no filled cell beyond them.
    pub width: usize,
}

pub enum SizeColumns {
    /// The column of a job's single size, and where the job may run.
    One(usize, Eligibility),
    /// The index and the machine's name of each column of sizes.
    ByMachine(Vec<(usize, String)>),
}

/// Where a job with one size may run.
pub enum Eligibility {
    Anywhere,
    /// On the machines that the cells of these columns name.
    Listed(std::ops::Range<usize>),
    /// A column of yes and no for each machine.
    Ticked(Vec<(usize, String)>),
}

impl Columns {
    /// Finds the columns by their headings. Those in `left_out` are ignored, and not taken for machines.
    pub fn from_header(header: &Row, rows: &[Row], left_out: &[usize], notes: &mut Notes) -> Result<Self> {
        let width = header.width();
        let find = |role| {
            let candidates = (0..width)
                .filter_map(|at| Some((role_and_rank(header.cell(at)).filter(|r| r.0 == role)?.1, at)));
            candidates.min().map(|(_, column)| column)
        };
        let has_text = |column| rows.iter().any(|row| is_text(row.cell(column)));
        let is_used = |&column: &usize| {
            !header.cell(column).is_empty() || rows.iter().any(|row| !row.cell(column).is_empty())
        };
        let (size, machines, weight) =
            (find(HeadingRole::Size), find(HeadingRole::Machines), find(HeadingRole::Weight));
        let mut others: Vec<usize> = (0..width).filter(is_used).collect();
        let first = others.first().copied().filter(|&first| HeadingRole::of(header.cell(first)).is_none());
        // A column headed I or X may be a machine, beside II or Y. So it is taken for an index only if
        // another heading is recognised.
        let is_known =
            |&at: &usize| is_machine_like(header.cell(at)) || HeadingRole::of(header.cell(at)).is_some();
        let is_index = |at| {
            let key = normalise(header.cell(at));
            (in_word_list(&key, " row num number")
                || (in_word_list(&key, "i k n x") && others.iter().any(is_known)))
                && is_index_sequence(&column(rows, at))
        };
        let implied_name = first.filter(|&at| {
            !is_machine_like(header.cell(at))
                && (header.cell(at).is_empty()
                    || are_names(&column(rows, at))
                    || (is_index(at) && others.len() > 1))
        });
        let name = find(HeadingRole::Name).or(implied_name);
        others.retain(|&column| ![name, size, machines, weight].contains(&Some(column)));
        check_headings(header, &others, [("size", size), ("machines", machines), ("weight", weight)])?;

        let is_ignored = |&mut at: &mut usize| {
            let is_words = has_text(at) && !rows.iter().any(|row| is_numeric(row.cell(at)));
            left_out.contains(&at)
                || is_unused_attribute(header, at)
                || (is_words && !is_machine_like(header.cell(at)))
        };
        let ignored: Vec<usize> = others.extract_if(.., is_ignored).collect();

        let named = |columns: &[usize]| columns.iter().map(|&at| (at, header.cell(at).to_owned())).collect();
        let is_only_column = matches!(others[..], [only] if !is_machine_like(header.cell(only)));
        let size = size.or_else(|| {
            let column = others.pop_if(|_| is_only_column)?;
            notes.add(format!("The column {} was read as the sizes.", quote(header.cell(column))));
            Some(column)
        });
        let sizes = match (size, machines) {
            (Some(size), Some(machines)) => {
                // Without quotes, the list "M1, M2" runs over into further cells.
                let end = if machines + 1 == width { usize::MAX } else { machines + 1 };
                SizeColumns::One(size, Eligibility::Listed(machines..end))
            }
            (Some(size), None) => {
                let is_ticked = |&mut at: &mut usize| {
                    is_machine_like(header.cell(at))
                        && rows.iter().all(|row| eligible::parse_tick(row.cell(at)).is_some())
                };
                let ticked: Vec<usize> = others.extract_if(.., is_ticked).collect();
                SizeColumns::One(
                    size,
                    if ticked.is_empty() {
                        Eligibility::Anywhere
                    } else {
                        Eligibility::Ticked(named(&ticked))
                    },
                )
            }
            (None, None) if !others.is_empty() => {
                let has_columns_after_name = others.last().copied() > name;
                let is_index = |at: usize| {
                    (has_columns_after_name && Some(at) < name)
                        || HeadingRole::of(header.cell(at)) == Some(HeadingRole::Name)
                };
                let columns: Vec<usize> = others
                    .extract_if(.., |&mut at| !is_index(at) || is_machine_like(header.cell(at)))
                    .collect();
                limits::check_machines(columns.len())?;
                SizeColumns::ByMachine(named(&columns))
            }
            _ => {
                return Err(Error::invalid(format!(
                    "The header on line {} has no size column. Head one \"size\", or give each machine a column \
                     and each job a row.",
                    header.line
                )));
            }
        };
        let skipped: Vec<&str> = others.iter().chain(&ignored).map(|&column| header.cell(column)).collect();
        match skipped[..] {
            [] => {}
            [""] => notes.add("A column without a heading was ignored."),
            [only] => notes.add(format!("The column {} was ignored.", quote(only))),
            _ => notes.add(format!("The columns {} were ignored.", list(&skipped))),
        }
        let runs_over =
            matches!(&sizes, SizeColumns::One(_, Eligibility::Listed(columns)) if columns.end > width);
        Ok(Self { name, weight, sizes, width: if runs_over { usize::MAX } else { width } })
    }

    /// Finds the columns of a table without a header by what their cells hold. There must be at least one
    /// row.
    pub fn from_cells(rows: &[Row], notes: &mut Notes) -> Result<Self> {
        let width = max_width(rows);
        // A column of nothing but dashes holds the bullets of a list, and is skipped.
        let first = (0..width).find(|&at| !column(rows, at).into_iter().all(means_cannot_run)).unwrap_or(0);
        let name = Some(first).filter(|&first| are_names(&column(rows, first)) && first + 1 < width);
        let size = first + usize::from(name.is_some());
        let lists_machines = || rows.iter().all(|row| !is_numeric(row.cell(size + 1)));

        let (sizes, order) = if size + 1 == width {
            (SizeColumns::One(size, Eligibility::Anywhere), "size")
        } else if lists_machines() {
            (SizeColumns::One(size, Eligibility::Listed(size + 1..width)), "size, machines")
        } else {
            limits::check_machines(width - size)?;
            let machines = (size..width).zip(1..).map(|(column, number)| (column, format!("M{number}")));
            (SizeColumns::ByMachine(machines.collect()), "the size on each machine")
        };
        let lead = if name.is_some() { "name, " } else { "" };
        notes.add(format!("There is no header, so the columns were read as: {lead}{order}."));
        Ok(Self { name, weight: None, sizes, width })
    }
}

/// Whether the column holds due dates, release dates or the like. The headings d and r are taken for machines
/// only if the letter before them, c or q, is a heading too.
fn is_unused_attribute(header: &Row, at: usize) -> bool {
    let has = |letter| header.filled().any(|heading| heading.eq_ignore_ascii_case(letter));
    match header.cell(at).trim_matches('$') {
        "d" => !has("c"),
        "r" => !has("q"),
        heading => HeadingRole::of(heading) == Some(HeadingRole::UnusedAttribute),
    }
}

/// The columns of a matrix that may not be machines: those with other headings among M1, M2, …, or a first
/// column of consecutive numbers.
pub fn uncertain_machine_columns(header: &Row, rows: &[Row]) -> Vec<usize> {
    let Ok(Columns { sizes: SizeColumns::ByMachine(machines), .. }) =
        Columns::from_header(header, rows, &[], &mut Notes::default())
    else {
        return Vec::new();
    };
    let is_machine =
        |name: &str| is_machine_like(name) || around_number(name).is_some_and(|(before, _)| before == "p");
    let (first, name) = &machines[0];
    if machines.iter().any(|(_, name)| is_machine(name)) {
        machines.iter().filter(|(_, name)| !is_machine(name)).map(|machine| machine.0).collect()
    } else if machines.len() > 1
        && around_number(name).is_none()
        && (rows.len() > 2 || rows[0].cell(*first) == "0")
        && is_index_sequence(&column(rows, *first))
    {
        vec![*first]
    } else {
        Vec::new()
    }
}

/// Refuses a second column for the same role, and a heading that looks like a misspelling of a role that is
/// missing.
fn check_headings(header: &Row, others: &[usize], roles: [(&str, Option<usize>); 3]) -> Result<()> {
    let missing: Vec<&str> = roles.iter().filter(|role| role.1.is_none()).map(|role| role.0).collect();
    for heading in others.iter().map(|&column| header.cell(column)).filter(|heading| {
        !is_machine_like(heading) && HeadingRole::of(heading) != Some(HeadingRole::UnusedAttribute)
    }) {
        let mut taken = roles.iter().filter_map(|&(role, column)| Some((role, header.cell(column?))));
        let fault = if let Some((role, first)) =
            taken.find(|(_, first)| HeadingRole::of(first) == HeadingRole::of(heading))
        {
            format!("has both {} and {} for the {role}. Remove or rename one.", quote(first), quote(heading))
        } else if let Some(role) =
            closest_spelling(heading, &missing).filter(|role| role.len() <= heading.len() + 1)
        {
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
