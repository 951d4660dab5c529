//! The arrays of a program as a table or a matrix: which holds the sizes, and what the others are.

use super::skip;
use super::values::Entry;
use crate::instance::import::cells::{CODE, Cell, Row, chunked};
use crate::instance::import::counts::{Scalar, Stated};
use crate::instance::import::headings::{Role, is_job_like, is_machine_like};
use crate::instance::import::layout::{Layout, MOST_COLUMNS};
use crate::instance::import::numerals::is_text;
use crate::instance::import::{Ways, bare, check_rows, grid, is_among, numbers, shares};
use crate::instance::names::quote;
use crate::{Error, Result};

fn role(array: &Entry) -> Option<Role> {
    if is_among(&array.name, "d r") { Some(Role::Extra) } else { Role::of(&array.name) }
}

/// `may_be_decimals` if the text is one array like `[2,5; 3,5]`.
pub fn offer(arrays: &[&Entry], may_be_decimals: bool, ways: &mut Ways) -> Result<()> {
    let may_be_sizes = |array: &&Entry| {
        array.has_number() && !matches!(role(array), Some(Role::Weight | Role::Extra | Role::Machines))
    };
    let candidates: Vec<&Entry> = arrays.iter().copied().filter(may_be_sizes).collect();
    let named = candidates.iter().find(|array| role(array) == Some(Role::Size));
    let sizes = match (named, &candidates[..], arrays) {
        (Some(&sizes), ..) | (_, &[sizes], _) | (_, [], &[sizes]) => sizes,
        (None, [], _) => {
            return Err(Error::invalid("No array holds the sizes. Write them out, as in p = [5, 3, 2]."));
        }
        _ if arrays.iter().any(|array| array.depth() > 1 && array.items()[0].name.is_empty()) => {
            return Err(Error::invalid(format!(
                "There are several arrays from line {} on, as in a generalised assignment problem, and none is named \
                 as the sizes. Call that one p.",
                candidates[0].line
            )));
        }
        _ => {
            if !candidates.iter().all(|array| {
                is_machine_like(&array.name)
                    || is_job_like(&array.name)
                    || array.name.starts_with(char::is_uppercase)
                    || !array.items()[0].name.is_empty()
            }) {
                ways.doubt(format!(
                    "There are several arrays, from line {} on, and none is named as the sizes.",
                    candidates[0].line
                ));
            }
            return offer_table(arrays.iter().map(|&array| array.clone()).collect(), ways);
        }
    };
    if role(sizes) == Some(Role::Extra) {
        ways.doubt(format!("{} on line {} is no name for sizes.", quote(&sizes.name), sizes.line));
    } else if role(sizes) != Some(Role::Size) && !sizes.name.is_empty() {
        ways.notes.add(format!("{} was read as the sizes.", quote(&sizes.name)));
    }

    let (mut columns, mut ignored) = (vec![Entry { name: "size".to_owned(), ..sizes.clone() }], Vec::new());
    for &array in arrays.iter().filter(|&&array| !std::ptr::eq(array, sizes)) {
        match role(array) {
            Some(Role::Weight) if array.depth() == 1 && columns.len() < 3 => columns.insert(1, array.clone()),
            Some(Role::Machines) if sizes.depth() == 1 && !array.has_number() => columns.push(array.clone()),
            role => {
                if array.has_number() && (role != Some(Role::Extra) || array.depth() > 1) {
                    ways.doubt(format!(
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
    skip(&ignored, &mut ways.notes);
    let counts = &ways.notes.counts;
    let folded = counts
        .jobs
        .as_ref()
        .zip(counts.machines.as_ref())
        .map(|(jobs, machines)| [machines.count, jobs.count]);
    match folded.filter(|[machines, jobs]| *machines > 1 && machines * jobs == sizes.items().len()) {
        Some(widths) if sizes.depth() == 1 => {
            let weights = weights(&columns, ways)?;
            widths.iter().for_each(|&width| {
                bare::offer(&chunked(&sizes.row().cells, width), weights.as_ref(), true, CODE, ways)
            });
            Ok(())
        }
        _ if sizes.depth() > 1 => offer_matrix(sizes, &columns, may_be_decimals, ways),
        _ if columns.len() == 1 && sizes.items()[0].name.is_empty() => {
            numbers::offer_list(&[sizes.row()], CODE, ways);
            Ok(())
        }
        _ => offer_table(columns, ways),
    }
}

/// The weights among the columns. Their number is that of the jobs.
fn weights(columns: &[Entry], ways: &mut Ways) -> Result<Option<Row>> {
    let Some(weights) = columns.get(1).filter(|array| role(array) == Some(Role::Weight)) else {
        return Ok(None);
    };
    ways.notes.counts.state(Scalar::Jobs, Stated::count(weights.line, weights.items().len()))?;
    Ok(Some(weights.row()))
}

fn offer_matrix(sizes: &Entry, columns: &[Entry], may_be_decimals: bool, ways: &mut Ways) -> Result<()> {
    let lines = sizes.items();
    let has_names = lines
        .iter()
        .any(|line| !line.name.is_empty() || line.items().iter().any(|item| !item.name.is_empty()));
    if let Some(odd) = lines.iter().find(|line| line.depth() == 0 || (line.depth() > 1 && !has_names)) {
        return Err(Error::invalid(format!(
            "Line {}: the array is no matrix, as it has {}. Give each job a list of its sizes.",
            odd.line,
            if odd.depth() == 0 {
                "a value beside its rows"
            } else {
                "three levels, like the operations of a job shop"
            }
        )));
    }
    let rows: Vec<Row> = lines.iter().map(Entry::row).collect();
    if has_names || rows.iter().any(|row| is_text(row.cell(0))) {
        if let Some(weights) = columns.get(1) {
            ways.doubt(format!(
                "{} on line {} cannot be matched to the jobs, and is left out.",
                quote(&weights.name),
                weights.line
            ));
        }
        return if has_names {
            offer_table(lines.to_vec(), ways)
        } else {
            grid::offer(Layout::new(rows, CODE), ways)
        };
    }
    let (weights, shape) = (weights(columns, ways)?, bare::check_rectangle(&rows));
    if shape.is_ok() && !shares::offer(None, &rows, CODE, ways) {
        let are_sizes = sizes.name.is_empty() || role(sizes) == Some(Role::Size);
        bare::offer(&rows, weights.as_ref(), are_sizes, CODE, ways);
    }
    if may_be_decimals && rows.iter().any(|row| row.width() == 2) {
        numbers::also_decimals(&rows, ways);
    }
    shape
}

/// A row for each list, labelled with its name. The names of their items make the header.
fn offer_table(lists: Vec<Entry>, ways: &mut Ways) -> Result<()> {
    check_rows(lists.len())?;
    let is_labelled = lists.iter().any(|list| !list.name.is_empty());
    let (mut headings, mut rows) = (Vec::<String>::new(), Vec::new());
    for list in &lists {
        let mut cells = Vec::new();
        for (position, item) in list.items().iter().enumerate() {
            // A record may hold its sizes by machine.
            let by_machine = item.depth() == 1 && role(item) == Some(Role::Size);
            for (part, number) in
                if by_machine { item.items() } else { std::slice::from_ref(item) }.iter().zip(1..)
            {
                let name =
                    if by_machine && part.name.is_empty() { format!("M{number}") } else { part.name.clone() };
                let mut at = position;
                if !name.is_empty() && headings.len() <= MOST_COLUMNS {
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
        bare::check_rectangle(&rows)?;
    }
    if is_labelled {
        header.prepend("");
        rows.iter_mut().zip(&lists).for_each(|(row, list)| row.prepend(&list.name));
    }
    let header = (!headings.is_empty()).then_some(header);
    grid::offer(Layout { separator: CODE, title: Vec::new(), header, repeats: Vec::new(), rows }, ways)
}
