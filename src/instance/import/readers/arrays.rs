//! Deciding which of a program's arrays holds the sizes and what the others are.

use super::matrix::{self, LIST_LABEL, Matrix};
use super::{numbers, shares, table};
use crate::instance::grid::{CODE, Cell, CellRole, Grid, Row, counted, in_word_list, is_numeric, is_text};
use crate::instance::import::headings::{HeadingRole, is_index_sequence, is_job_like, is_machine_like};
use crate::instance::import::proposals::Proposals;
use crate::instance::import::split::layout::{MAX_COLUMNS, TableLayout};
use crate::instance::import::syntax::values::NamedValue;
use crate::instance::limits;
use crate::instance::names::quote;
use crate::{Error, Result};

fn role(array: &NamedValue) -> Option<HeadingRole> {
    if in_word_list(&array.name, "d r") {
        Some(HeadingRole::UnusedAttribute)
    } else {
        HeadingRole::of(&array.name)
    }
}

fn has_keys(array: &NamedValue) -> bool {
    array.items().iter().any(|item| !item.name.is_empty())
}

/// Whether each item is a machine's name, or a list of machines.
fn lists_machines(array: &NamedValue) -> bool {
    !array.items().iter().any(has_keys) && (array.depth() == 2 || (array.depth() == 1 && !array.has_number()))
}

/// `may_be_decimals` is true if the text is one array like `[2,5; 3,5]`, whose commas may be decimal marks.
pub fn offer(arrays: &[&NamedValue], may_be_decimals: bool, proposals: &mut Proposals) -> Result<()> {
    let may_be_sizes = |array: &&NamedValue| {
        array.has_number() && matches!(role(array), None | Some(HeadingRole::Size | HeadingRole::Name))
    };
    let candidates: Vec<&NamedValue> = arrays.iter().copied().filter(may_be_sizes).collect();
    let named = candidates.iter().find(|array| role(array) == Some(HeadingRole::Size));
    let sizes = match (named, &candidates[..], arrays) {
        (Some(&sizes), ..) | (_, &[sizes], _) | (_, [], &[sizes]) => sizes,
        (None, [], _) => {
            return Err(Error::invalid("No array holds the sizes. Write them out, as in p = [5, 3, 2]."));
        }
        _ => return offer_unnamed(arrays, &candidates, proposals),
    };
    if role(sizes) == Some(HeadingRole::UnusedAttribute) {
        proposals.ask(format!("{} on line {} is no name for sizes.", quote(&sizes.name), sizes.line));
    }
    // The arrays that have an item for each job.
    let mut lists = vec![(sizes, CellRole::Size)];
    for &array in arrays.iter().filter(|&&array| !std::ptr::eq(array, sizes)) {
        match role(array) {
            Some(HeadingRole::Weight) if array.depth() == 1 => lists.push((array, CellRole::Weight)),
            Some(HeadingRole::Machines) if lists_machines(array) => lists.push((array, CellRole::Allowed)),
            role => {
                let is_known = role == Some(HeadingRole::UnusedAttribute) && array.depth() == 1;
                if array.has_number() && !is_known {
                    proposals.ask(format!(
                        "{} on line {} may belong to another problem: here a job has only its sizes, and a weight in \
                         proportion to them.",
                        quote(&array.name),
                        array.line
                    ));
                }
                let role = if is_known { CellRole::Ignored } else { CellRole::Unknown };
                // A list for each job may be its machines.
                if sizes.depth() == 1
                    && array.depth() == 2
                    && array.items().len() == sizes.items().len()
                    && !has_keys(array)
                {
                    lists.push((array, role));
                } else {
                    proposals.aside.extend(array.labelled_rows().into_iter().map(|row| row.marked(0, role)));
                }
            }
        }
    }
    if sizes.depth() == 1 {
        return offer_lists(&lists, proposals);
    }
    for &(array, role) in &lists[1..] {
        if has_keys(array) {
            proposals.ask(format!(
                "{} on line {} is matched to the jobs by order.",
                quote(&array.name),
                array.line
            ));
        }
        proposals.aside.extend(aligned(&[array])?.1.into_iter().map(|row| row.headed(role)));
    }
    offer_matrix(sizes, may_be_decimals, proposals)
}

/// Several arrays, of which none is named as the sizes, may be the rows or the columns of a table.
fn offer_unnamed(
    arrays: &[&NamedValue],
    candidates: &[&NamedValue],
    proposals: &mut Proposals,
) -> Result<()> {
    let several = format!("There are several arrays from line {} on", candidates[0].line);
    if arrays.iter().any(|array| array.depth() > 1 && !has_keys(array)) {
        return Err(Error::invalid(format!(
            "{several}, as in a generalised assignment problem, and none is named as the sizes. Call that one p."
        )));
    }
    let is_labelled = |array: &&NamedValue| {
        let name = &array.name;
        is_machine_like(name) || is_job_like(name) || name.starts_with(char::is_uppercase) || has_keys(array)
    };
    if !candidates.iter().all(is_labelled) {
        proposals.ask(format!("{several}, and none is named as the sizes."));
    }
    offer_table(arrays, proposals)
}

/// Offers a vector of sizes, which is the first list, with the lists that go with it.
fn offer_lists(lists: &[(&NamedValue, CellRole)], proposals: &mut Proposals) -> Result<()> {
    let (keys, mut rows) = aligned(&lists.iter().map(|list| list.0).collect::<Vec<_>>())?;
    rows.iter_mut().zip(lists).for_each(|(row, list)| *row = row.clone().headed(list.1));
    let counts = proposals.stated(CellRole::JobCount).zip(proposals.stated(CellRole::MachineCount));
    let length = lists[0].0.items().len();
    if let Some((jobs, machines)) =
        counts.filter(|&(jobs, machines)| machines > 1 && jobs.saturating_mul(machines) == length)
    {
        rows[0].mark(1, CellRole::Unknown);
        proposals.explain_ambiguity(
            "The array does not say whether it goes job by job or machine by machine.".to_owned(),
        );
        for matrix in Matrix::wrapped(&Grid::new(rows, CODE), jobs, machines) {
            proposals.offer(&matrix.label, matrix.grid);
        }
        return Ok(());
    }
    if let Some(keys) = keys {
        let is_index = is_index_sequence(&keys.texts()[1..]);
        rows.insert(0, keys.headed(if is_index { CellRole::Heading } else { CellRole::JobName }));
    }
    let mut grid = Grid { jobs_in_columns: true, ..Grid::new(rows, CODE) };
    proposals.offer(LIST_LABEL, grid.clone());
    grid.replace_roles(&[(CellRole::Unknown, CellRole::Allowed)]);
    proposals.offer_other(
        "With a list of machines for each job",
        "A list may say where each job can run.".to_owned(),
        grid,
    );
    Ok(())
}

fn offer_matrix(sizes: &NamedValue, may_be_decimals: bool, proposals: &mut Proposals) -> Result<()> {
    let lines: Vec<&NamedValue> = sizes.items().iter().collect();
    let has_names = has_keys(sizes) || lines.iter().any(|line| has_keys(line));
    if let Some(misfit) = lines
        .iter()
        .find(|line| line.depth() == 0 || (!has_names && line.items().iter().all(|item| item.depth() > 0)))
    {
        let has = if misfit.depth() == 0 {
            "a value beside its rows"
        } else {
            "three levels, like the operations of a job shop"
        };
        let fault = format!(
            "Line {}: the array is no matrix, as it has {has}. Give each job a list of its sizes.",
            misfit.line
        );
        return Err(Error::invalid(fault));
    }
    let rows: Vec<Row> = lines.iter().map(|line| line.row()).collect();
    if has_names {
        return offer_table(&lines, proposals);
    } else if lines.iter().all(|line| is_job_with_machines(line)) {
        proposals.guess("The list after each size was taken for the job's machines.".to_owned());
        let mut grid = Grid::new(rows, CODE);
        for row in &mut grid.rows {
            let roles = [CellRole::Allowed, CellRole::Size, CellRole::JobName];
            row.cells.iter_mut().rev().zip(roles).for_each(|(cell, role)| cell.role = role);
        }
        proposals.offer("Rows are jobs", grid);
        return Ok(());
    } else if sizes.depth() > 2 || rows.iter().any(|row| is_text(row.cell(0))) {
        table::offer(TableLayout::new(rows, CODE), proposals);
        return Ok(());
    }
    let mut grid = Grid::new(sizes.labelled_rows(), CODE);
    grid.rows.iter_mut().for_each(|row| row.cells[0].role = CellRole::Heading);
    if let Err(fault) = check_rectangle(&rows) {
        proposals.refuse(fault, grid);
    } else if !shares::offer(None, &rows, false, CODE, proposals) {
        matrix::offer(&grid, sizes.name.is_empty() || role(sizes) == Some(HeadingRole::Size), proposals);
    }
    if may_be_decimals && rows.iter().any(|row| row.width() == 2) {
        numbers::offer_decimal_commas(&rows, proposals);
    }
    Ok(())
}

/// Whether the item is like `(5, [0, 1])` or `("A", 5, [0, 1])`.
fn is_job_with_machines(item: &NamedValue) -> bool {
    matches!(item.items(), [size, machines] | [_, size, machines] if is_numeric(size.text()) && machines.depth() == 1)
}

/// Offers a table with a row for each list.
fn offer_table(lists: &[&NamedValue], proposals: &mut Proposals) -> Result<()> {
    let (mut header, mut rows) = aligned(lists)?;
    if header.is_none() {
        check_rectangle(&lists.iter().map(|list| list.row()).collect::<Vec<_>>())?;
    }
    if lists.iter().all(|list| list.name.is_empty()) {
        header.iter_mut().chain(&mut rows).for_each(|row| _ = row.cells.remove(0));
    }
    table::offer(TableLayout { separator: CODE, aside: Vec::new(), header, rows }, proposals);
    Ok(())
}

/// A row for each list, which begins with the list's name. If items have keys, those with the same key are in
/// one column, and the keys make a header.
fn aligned(lists: &[&NamedValue]) -> Result<(Option<Row>, Vec<Row>)> {
    limits::check_jobs(lists.len().saturating_sub(1).max(1))?;
    let (mut keys, mut rows) = (vec![String::new()], Vec::new());
    for list in lists {
        let mut cells = vec![Cell::new(list.line, &list.name)];
        for (item, position) in list.items().iter().zip(1..) {
            // A record may hold its sizes by machine.
            let by_machine = item.depth() == 1 && role(item) == Some(HeadingRole::Size);
            let parts = if by_machine { item.items() } else { std::slice::from_ref(item) };
            for (part, number) in parts.iter().zip(1..) {
                let key =
                    if by_machine && part.name.is_empty() { format!("M{number}") } else { part.name.clone() };
                let mut at = position;
                if !key.is_empty() && keys.len() <= MAX_COLUMNS {
                    at = keys.iter().position(|known| *known == key).unwrap_or(keys.len());
                    keys.extend((at == keys.len()).then_some(key));
                }
                cells.resize(cells.len().max(at + 1), Cell::new(list.line, ""));
                cells[at] = part.cell();
            }
        }
        rows.push(Row::of(cells));
    }
    rows.iter_mut()
        .for_each(|row| row.cells.resize(row.cells.len().max(keys.len()), Cell::new(row.line, "")));
    let header = Row::of(keys.iter().map(|key| Cell::new(lists[0].line, key)).collect());
    Ok(((keys.len() > 1).then_some(header), rows))
}

/// Refuses rows of different lengths.
fn check_rectangle(rows: &[Row]) -> Result<()> {
    let width = rows[0].cells.len();
    rows.iter().find(|row| row.cells.len() != width).map_or(Ok(()), |row| {
        Err(Error::invalid(format!(
            "Line {}: a row of the array has {}, and the first has {width}. Write inf where a job cannot run.",
            row.line,
            counted(row.cells.len(), "number")
        )))
    })
}
