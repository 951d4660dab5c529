//! Deciding which of a program's arrays holds the sizes and what the others are, and offering them as a table
//! or a matrix.

use super::note_ignored;
use super::values::NamedValue;
use crate::instance::import::cells::{CODE, Cell, Row, chunked};
use crate::instance::import::headings::{HeadingRole, is_job_like, is_machine_like};
use crate::instance::import::layout::{MAX_COLUMNS, TableLayout};
use crate::instance::import::named_counts::{Quantity, StatedCount};
use crate::instance::import::number_format::is_text;
use crate::instance::import::{Candidates, bare_matrix, check_rows, grid, in_word_list, number_rows, shares};
use crate::instance::names::quote;
use crate::{Error, Result};

fn role(array: &NamedValue) -> Option<HeadingRole> {
    if in_word_list(&array.name, "d r") {
        Some(HeadingRole::UnusedAttribute)
    } else {
        HeadingRole::of(&array.name)
    }
}

/// `may_be_decimals` is true if the text is one array like `[2,5; 3,5]`, whose commas may be decimal marks.
pub fn offer(arrays: &[&NamedValue], may_be_decimals: bool, candidates: &mut Candidates) -> Result<()> {
    let may_be_sizes = |array: &&NamedValue| {
        array.has_number()
            && !matches!(
                role(array),
                Some(HeadingRole::Weight | HeadingRole::UnusedAttribute | HeadingRole::Machines)
            )
    };
    let size_arrays: Vec<&NamedValue> = arrays.iter().copied().filter(may_be_sizes).collect();
    let named = size_arrays.iter().find(|array| role(array) == Some(HeadingRole::Size));
    let sizes = match (named, &size_arrays[..], arrays) {
        (Some(&sizes), ..) | (_, &[sizes], _) | (_, [], &[sizes]) => sizes,
        (None, [], _) => {
            return Err(Error::invalid("No array holds the sizes. Write them out, as in p = [5, 3, 2]."));
        }
        _ if arrays.iter().any(|array| array.depth() > 1 && array.items()[0].name.is_empty()) => {
            return Err(Error::invalid(format!(
                "There are several arrays from line {} on, as in a generalised assignment problem, and none is named \
                 as the sizes. Call that one p.",
                size_arrays[0].line
            )));
        }
        _ => {
            if !size_arrays.iter().all(|array| {
                is_machine_like(&array.name)
                    || is_job_like(&array.name)
                    || array.name.starts_with(char::is_uppercase)
                    || !array.items()[0].name.is_empty()
            }) {
                candidates.require_confirmation(format!(
                    "There are several arrays, from line {} on, and none is named as the sizes.",
                    size_arrays[0].line
                ));
            }
            return offer_table(arrays.iter().map(|&array| array.clone()).collect(), candidates);
        }
    };
    if role(sizes) == Some(HeadingRole::UnusedAttribute) {
        candidates.require_confirmation(format!(
            "{} on line {} is no name for sizes.",
            quote(&sizes.name),
            sizes.line
        ));
    } else if role(sizes) != Some(HeadingRole::Size) && !sizes.name.is_empty() {
        candidates.notes.add(format!("{} was read as the sizes.", quote(&sizes.name)));
    }

    let (mut columns, mut ignored) =
        (vec![NamedValue { name: "size".to_owned(), ..sizes.clone() }], Vec::new());
    for &array in arrays.iter().filter(|&&array| !std::ptr::eq(array, sizes)) {
        match role(array) {
            Some(HeadingRole::Weight) if array.depth() == 1 && columns.len() < 3 => {
                columns.insert(1, array.clone())
            }
            Some(HeadingRole::Machines) if sizes.depth() == 1 && !array.has_number() => {
                columns.push(array.clone())
            }
            role => {
                if array.has_number() && (role != Some(HeadingRole::UnusedAttribute) || array.depth() > 1) {
                    candidates.require_confirmation(format!(
                        "{} on line {} may belong to another problem: here a job has only its sizes, and a weight in \
                         proportion to them.",
                        quote(&array.name),
                        array.line
                    ));
                }
                ignored.push(array.name.as_str());
            }
        }
    }
    note_ignored(&ignored, &mut candidates.notes);
    let counts = &candidates.notes.counts;
    let matrix_widths = counts
        .jobs
        .as_ref()
        .zip(counts.machines.as_ref())
        .map(|(jobs, machines)| [machines.count, jobs.count]);
    match matrix_widths.filter(|[machines, jobs]| *machines > 1 && machines * jobs == sizes.items().len()) {
        Some(widths) if sizes.depth() == 1 => {
            let weights = weights(&columns, candidates)?;
            widths.iter().for_each(|&width| {
                bare_matrix::offer(
                    &chunked(&sizes.row().cells, width),
                    weights.as_ref(),
                    true,
                    CODE,
                    candidates,
                )
            });
            Ok(())
        }
        _ if sizes.depth() > 1 => offer_matrix(sizes, &columns, may_be_decimals, candidates),
        _ if columns.len() == 1 && sizes.items()[0].name.is_empty() => {
            number_rows::offer_list(&[sizes.row()], CODE, candidates);
            Ok(())
        }
        _ => offer_table(columns, candidates),
    }
}

/// The weights, if they are among the columns. Their number is recorded as the number of jobs.
fn weights(columns: &[NamedValue], candidates: &mut Candidates) -> Result<Option<Row>> {
    let Some(weights) = columns.get(1).filter(|array| role(array) == Some(HeadingRole::Weight)) else {
        return Ok(None);
    };
    candidates.notes.counts.state(Quantity::Jobs, StatedCount::new(weights.line, weights.items().len()))?;
    Ok(Some(weights.row()))
}

fn offer_matrix(
    sizes: &NamedValue,
    columns: &[NamedValue],
    may_be_decimals: bool,
    candidates: &mut Candidates,
) -> Result<()> {
    let lines = sizes.items();
    let has_names = lines
        .iter()
        .any(|line| !line.name.is_empty() || line.items().iter().any(|item| !item.name.is_empty()));
    if let Some(misfit) = lines.iter().find(|line| line.depth() == 0 || (line.depth() > 1 && !has_names)) {
        return Err(Error::invalid(format!(
            "Line {}: the array is no matrix, as it has {}. Give each job a list of its sizes.",
            misfit.line,
            if misfit.depth() == 0 {
                "a value beside its rows"
            } else {
                "three levels, like the operations of a job shop"
            }
        )));
    }
    let rows: Vec<Row> = lines.iter().map(NamedValue::row).collect();
    if has_names || rows.iter().any(|row| is_text(row.cell(0))) {
        if let Some(weights) = columns.get(1) {
            candidates.require_confirmation(format!(
                "{} on line {} cannot be matched to the jobs, and is left out.",
                quote(&weights.name),
                weights.line
            ));
        }
        return if has_names {
            offer_table(lines.to_vec(), candidates)
        } else {
            grid::offer(TableLayout::new(rows, CODE), candidates)
        };
    }
    let (weights, rectangle_check) = (weights(columns, candidates)?, bare_matrix::check_rectangle(&rows));
    if rectangle_check.is_ok() && !shares::offer(None, &rows, CODE, candidates) {
        let are_sizes = sizes.name.is_empty() || role(sizes) == Some(HeadingRole::Size);
        bare_matrix::offer(&rows, weights.as_ref(), are_sizes, CODE, candidates);
    }
    if may_be_decimals && rows.iter().any(|row| row.width() == 2) {
        number_rows::offer_decimal_commas(&rows, candidates);
    }
    rectangle_check
}

/// Offers a table with a row for each list, labelled with the list's name. The names of the items make the
/// header.
fn offer_table(lists: Vec<NamedValue>, candidates: &mut Candidates) -> Result<()> {
    check_rows(lists.len())?;
    let is_labelled = lists.iter().any(|list| !list.name.is_empty());
    let (mut headings, mut rows) = (Vec::<String>::new(), Vec::new());
    for list in &lists {
        let mut cells = Vec::new();
        for (position, item) in list.items().iter().enumerate() {
            // A record may hold its sizes by machine.
            let by_machine = item.depth() == 1 && role(item) == Some(HeadingRole::Size);
            for (part, number) in
                if by_machine { item.items() } else { std::slice::from_ref(item) }.iter().zip(1..)
            {
                let name =
                    if by_machine && part.name.is_empty() { format!("M{number}") } else { part.name.clone() };
                let mut at = position;
                if !name.is_empty() && headings.len() <= MAX_COLUMNS {
                    at = headings.iter().position(|heading| *heading == name).unwrap_or(headings.len());
                    headings.extend((at == headings.len()).then_some(name));
                }
                cells.resize(cells.len().max(at + 1), Cell::new(list.line, ""));
                cells[at] = part.cell();
            }
        }
        rows.push(Row { line: list.line, cells });
    }
    let mut header = Row::of(headings.iter().map(|heading| Cell::new(lists[0].line, heading)).collect());
    if headings.is_empty() {
        bare_matrix::check_rectangle(&rows)?;
    }
    if is_labelled {
        header.prepend("");
        rows.iter_mut().zip(&lists).for_each(|(row, list)| row.prepend(&list.name));
    }
    let header = (!headings.is_empty()).then_some(header);
    grid::offer(
        TableLayout { separator: CODE, title: Vec::new(), header, repeats: Vec::new(), rows },
        candidates,
    )
}
