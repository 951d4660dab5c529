//! The role of each column of a table that has a row for each job.

use crate::instance::grid::{
    CellRole, Row, are_names, column, in_word_list, is_numeric, max_width, means_cannot_run, normalise,
    parse_tick,
};
use crate::instance::import::headings::{
    HeadingRole, around_number, is_index_sequence, is_machine_like, role_and_rank,
};
use crate::instance::names::{closest_spelling, quote};
use crate::{Error, Result};

const REMARKS: &str = "note notes comment comments description remark remarks";

/// The roles by the headings. The columns in `left_out` are not taken for machines.
pub fn by_headings(header: &Row, rows: &[Row], left_out: &[usize]) -> Result<Vec<CellRole>> {
    let width = header.width();
    let find = |role| {
        let ranked =
            (0..width).filter_map(|at| Some((role_and_rank(header.cell(at)).filter(|r| r.0 == role)?.1, at)));
        ranked.min().map(|(_, column)| column)
    };
    let (size, machines, weight) =
        (find(HeadingRole::Size), find(HeadingRole::Machines), find(HeadingRole::Weight));
    let is_used =
        |&at: &usize| !header.cell(at).is_empty() || rows.iter().any(|row| !row.cell(at).is_empty());
    let mut others: Vec<usize> = (0..width).filter(is_used).collect();
    let name = find(HeadingRole::Name).or_else(|| unheaded_names(header, rows, &others));
    others.retain(|&at| ![name, size, machines, weight].contains(&Some(at)));
    check_headings(header, &others, [("size", size), ("machines", machines), ("weight", weight)])?;

    let mut roles = vec![CellRole::Unknown; header.cells.len()];
    let is_machine = |at: usize| is_machine_like(header.cell(at));
    let is_words = |at: usize| {
        let mut cells = rows.iter().map(|row| row.cell(at)).filter(|cell| !means_cannot_run(cell)).peekable();
        cells.peek().is_some() && cells.all(|cell| !is_numeric(cell) || cell.ends_with('%'))
    };
    let are_remarks = |at: usize| is_words(at) && in_word_list(&normalise(header.cell(at)), REMARKS);
    let is_ignored = |&mut at: &mut usize| left_out.contains(&at) || is_unused(header, at) || are_remarks(at);
    others.extract_if(.., is_ignored).for_each(|at| roles[at] = CellRole::Ignored);
    others.retain(|&at| is_machine(at) || !is_words(at));
    let is_only_column = matches!(others[..], [only] if !is_machine(only));
    let size = size.or_else(|| others.pop_if(|_| is_only_column));
    // A second column of names, or an index before the names.
    let has_columns_after_name = size.is_some() || others.last().copied() > name;
    let is_index = |at: &mut usize| {
        let is_before_names = has_columns_after_name
            && Some(*at) < name
            && (size.is_none() || is_index_sequence(&column(rows, *at)));
        !is_machine(*at) && (is_before_names || HeadingRole::of(header.cell(*at)) == Some(HeadingRole::Name))
    };
    others.extract_if(.., is_index).for_each(|at| roles[at] = CellRole::Ignored);
    match (size, machines) {
        // Without quotes, the list "M1, M2" runs over into further cells.
        (Some(_), Some(machines)) if machines + 1 == width => roles[machines..].fill(CellRole::Allowed),
        (Some(_), Some(machines)) => roles[machines] = CellRole::Allowed,
        (Some(_), None) => others
            .iter()
            .filter(|&&at| is_machine(at) && are_ticks(rows, at))
            .for_each(|&at| roles[at] = CellRole::Allowed),
        (None, None) if !others.is_empty() => others.iter().for_each(|&at| roles[at] = CellRole::MachineSize),
        _ => {
            return Err(Error::invalid(format!(
                "The header on line {} has no size column. Head one \"size\", or give each machine a column and each \
                 job a row.",
                header.line
            )));
        }
    }
    for (at, role) in [(name, CellRole::JobName), (size, CellRole::Size), (weight, CellRole::Weight)] {
        at.into_iter().for_each(|at| roles[at] = role);
    }
    Ok(roles)
}

/// The roles in a table without a header, by what the cells hold.
pub fn by_cells(rows: &[Row]) -> Vec<CellRole> {
    let width = max_width(rows);
    // A column of nothing but dashes holds the bullets of a list.
    let first = (0..width).find(|&at| !column(rows, at).into_iter().all(means_cannot_run)).unwrap_or(0);
    let mut roles = vec![CellRole::Heading; first];
    if are_names(&column(rows, first)) && first + 1 < width {
        roles.push(CellRole::JobName);
    }
    let has_one_size = rows.iter().all(|row| !is_numeric(row.cell(roles.len() + 1)));
    roles.extend(has_one_size.then_some(CellRole::Size));
    roles.resize(width, if has_one_size { CellRole::Allowed } else { CellRole::MachineSize });
    roles
}

pub fn are_ticks(rows: &[Row], at: usize) -> bool {
    rows.iter().all(|row| parse_tick(row.cell(at)).is_some())
}

/// The first of the `used` columns, if it holds names or an index although its heading does not say so.
fn unheaded_names(header: &Row, rows: &[Row], used: &[usize]) -> Option<usize> {
    let is_known =
        |at: &usize| is_machine_like(header.cell(*at)) || HeadingRole::of(header.cell(*at)).is_some();
    let first = *used.first().filter(|first| !is_known(first))?;
    let (key, cells) = (normalise(header.cell(first)), column(rows, first));
    // A column headed I or X may be a machine, beside II or Y. So it is taken for an index only if another
    // heading is recognised.
    let heads_index =
        in_word_list(&key, " row num number") || (in_word_list(&key, "i k n x") && used.iter().any(is_known));
    let is_index = heads_index && used.len() > 1 && is_index_sequence(&cells);
    (header.cell(first).is_empty() || are_names(&cells) || is_index).then_some(first)
}

/// Whether the column holds due dates, release dates or the like. The headings d and r are taken for
/// machines only if the letter before them, c or q, is a heading too.
fn is_unused(header: &Row, at: usize) -> bool {
    let has = |letter| header.filled().any(|heading| heading.eq_ignore_ascii_case(letter));
    match header.cell(at).trim_matches('$') {
        "d" => !has("c"),
        "r" => !has("q"),
        heading => HeadingRole::of(heading) == Some(HeadingRole::UnusedAttribute),
    }
}

/// The columns of a matrix that may not be machines: those with other headings among M1, M2, …, or a first
/// column of consecutive numbers.
pub fn uncertain_machines(header: &Row, rows: &[Row], roles: &[CellRole]) -> Vec<usize> {
    let machines: Vec<usize> = (0..roles.len()).filter(|&at| roles[at] == CellRole::MachineSize).collect();
    let is_machine = |at: &usize| {
        is_machine_like(header.cell(*at))
            || around_number(header.cell(*at)).is_some_and(|(before, _)| before == "p")
    };
    let is_index = |at: usize| {
        around_number(header.cell(at)).is_none()
            && (rows.len() > 2 || rows[0].cell(at) == "0")
            && is_index_sequence(&column(rows, at))
    };
    match machines[..] {
        _ if machines.iter().any(is_machine) => machines.into_iter().filter(|at| !is_machine(at)).collect(),
        [first, _, ..] if is_index(first) => vec![first],
        _ => Vec::new(),
    }
}

/// The unknown columns beside a job's one size that may say where it can run: those that hold ticks, or else the
/// first that holds words.
pub fn possibly_allowed(rows: &[Row], roles: &[CellRole]) -> Vec<usize> {
    let is_open = roles.contains(&CellRole::Size) && !roles.contains(&CellRole::Allowed);
    let is_unknown = |&at: &usize| roles[at] == CellRole::Unknown && !column(rows, at).concat().is_empty();
    let unknown = (0..roles.len()).filter(|_| is_open).filter(is_unknown);
    let (ticks, others): (Vec<_>, Vec<_>) = unknown.partition(|&at| are_ticks(rows, at));
    let words = others.into_iter().find(|&at| !column(rows, at).into_iter().any(is_numeric));
    if ticks.is_empty() { Vec::from_iter(words) } else { ticks }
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
