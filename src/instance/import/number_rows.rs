//! The readings of rows that hold only numbers: counts and their data, a matrix without labels or, as the
//! last resort, a list of sizes.

use super::cells::{Cell, Row, flatten_cells, rectangle_width};
use super::named_counts::StatedCount;
use super::number_format::NumberFormat;
use super::{
    Candidates, Notes, bare_matrix, count_header, count_with_noun, on_line, other_problems, pairs, shares,
};
use crate::instance::{Instance, limits};
use crate::{Error, Exact, Result};

/// With at least this many numbers on a line, lines of uneven length are taken for a wrapped list and not for
/// a broken matrix.
const MIN_WRAPPED_WIDTH: usize = 8;
const LIST_LABEL: &str = "One list of sizes";

pub fn offer(lines: &[Row], separator: char, candidates: &mut Candidates) {
    let is_matrix = rectangle_width(lines).is_some();
    if is_matrix && shares::offer(None, lines, separator, candidates) {
        return;
    }
    let starts_with_counts = count_header::has_count_header(lines);
    if !is_matrix && count_header::offer(lines, separator, candidates) {
        return;
    }
    let as_list = |notes: &mut Notes| list(&flatten_cells(lines), separator, notes);
    if starts_with_counts {
        if let Some(fault) = other_problems::detect_after_counts(lines) {
            return candidates.fail(fault);
        }
        candidates.fail(count_mismatch_error(lines));
        if let [count] = &lines[0].cells[..]
            && let Ok(machines @ 1..=limits::MACHINES) = count.text.parse()
            && lines.len() == 2
        {
            candidates.offer_if_valid("The number of machines, then the sizes", &|notes| {
                notes.counts.machines = Some(StatedCount::new(count.line, machines));
                list(&lines[1].cells, separator, notes)
            });
        }
        return candidates.offer_if_valid(LIST_LABEL, &as_list);
    }
    if let Some(fault) = other_problems::detect_tardiness(lines) {
        candidates.fail(fault);
    }
    if !is_matrix {
        if let Some(warning) = ragged_row_warning(lines) {
            candidates.require_confirmation(warning);
        }
        return offer_list(lines, separator, candidates);
    }
    if pairs::offer_uncounted(lines, separator, candidates) {
        return;
    }
    bare_matrix::offer(lines, None, false, separator, candidates);
    count_header::offer(lines, separator, candidates);
    if candidates.notes.counts.machines.as_ref().is_none_or(|stated| stated.count != lines[0].width()) {
        candidates.offer_if_valid(LIST_LABEL, &as_list);
    }
}

pub fn offer_list(lines: &[Row], separator: char, candidates: &mut Candidates) {
    candidates.offer(LIST_LABEL, &|notes| list(&flatten_cells(lines), separator, notes));
}

/// Offers rows such as `4,6` as one number each, with a decimal comma.
pub fn offer_decimal_commas(rows: &[Row], candidates: &mut Candidates) {
    if rows.iter().all(|row| row.width() <= 2 && row.filled().all(|cell| cell.parse::<u64>().is_ok())) {
        let joined = |row: &Row| Cell::new(row.line, &row.filled().collect::<Vec<_>>().join(","));
        let cells: Vec<Cell> = rows.iter().map(joined).collect();
        candidates.offer_if_valid("A list with decimal commas", &|notes| list(&cells, ';', notes));
    }
}

fn list(cells: &[Cell], separator: char, notes: &mut Notes) -> Result<Instance> {
    notes.add_first(format!("Read as a list of {}.", count_with_noun(cells.len(), "size")));
    let sizes = sizes(cells, separator, notes)?;
    Ok(Instance::identical(notes.machine_count(), sizes))
}

pub fn sizes(cells: &[Cell], separator: char, notes: &mut Notes) -> Result<Vec<Exact>> {
    limits::check_jobs(cells.len())?;
    let number_format = NumberFormat::new(&mut cells.iter().map(|cell| cell.text.as_str()), separator, notes);
    let size = |(cell, number): (&Cell, usize)| {
        number_format.size(&cell.text, &format!("the size of job {number}")).map_err(on_line(cell.line))
    };
    cells.iter().zip(1..).map(size).collect()
}

fn count_mismatch_error(lines: &[Row]) -> Error {
    let rest: usize = lines[1..].iter().map(Row::width).sum();
    Error::invalid(format!(
        "Line {} looks like the counts of a benchmark file, but they do not account for the {} after it. Mend the \
         counts, or if all are sizes, put them on one line.",
        lines[0].line,
        count_with_noun(rest, "number")
    ))
}

/// A warning, if the lines look like a matrix in which one row has too few or too many numbers. A short last
/// row is allowed, since a wrapped list has one.
fn ragged_row_warning(lines: &[Row]) -> Option<String> {
    let (_, others) = lines.split_last()?;
    let mut usual = [lines[0].width(), lines.get(2)?.width()]
        .into_iter()
        .filter(|width| (2..MIN_WRAPPED_WIDTH).contains(width));
    let usual =
        usual.find(|&width| 2 * lines.iter().filter(|line| line.width() == width).count() > lines.len())?;
    let ragged = others
        .iter()
        .chain(lines.last().filter(|last| last.width() > usual))
        .find(|line| line.width() != usual)?;
    Some(format!(
        "This looks like a matrix with {usual} numbers a row, but line {} has {}. Write - where a job cannot run.",
        ragged.line,
        ragged.width()
    ))
}
