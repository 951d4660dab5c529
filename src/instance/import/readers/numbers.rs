//! The readings of rows that hold only numbers: counts and their data, a matrix without labels or, as the
//! last resort, a list of sizes.

use super::matrix::{self, LIST_LABEL, Matrix};
use super::{count_header, other_problems, shares};
use crate::Error;
use crate::instance::grid::{CODE, CellRole, Grid, Row, counted, is_numeric, is_text, rectangle_width};
use crate::instance::import::proposals::Proposals;
use crate::instance::import::split::number_lines;
use crate::instance::names::quote;

/// With at least this many numbers on a line, lines of uneven length are taken for a wrapped list and not for
/// a broken matrix.
const MIN_WRAPPED_WIDTH: usize = 8;

/// Returns whether the text is lines of numbers, and not a table.
pub fn offer_text(text: &str, proposals: &mut Proposals) -> bool {
    let Some(lines) = number_lines::split(text) else { return false };
    let all = Grid::new(lines.rows, lines.separator);
    // Under counts, a matrix may have gaps, and words may follow it.
    let (data, after) =
        all.rows.split_at(all.rows.iter().take_while(|row| !row.filled().any(is_text)).count());
    let data = Grid::new(data.to_vec(), all.separator);
    let is_counted = !lines.has_corner
        && count_header::has_count_header(&data.rows)
        && count_header::offer(&data, &mut Proposals::default());
    if lines.is_table_like && !is_counted {
        return false;
    }
    proposals.aside.extend(lines.title);
    offer_split_at_commas(&all.rows, proposals);
    if let Some(fault) = lines.fault {
        proposals.refuse(fault, all);
    } else if lines.is_list || (!is_counted && !all.cells().all(|cell| is_numeric(&cell.text))) {
        proposals.offer(LIST_LABEL, Matrix::list(&all).grid);
    } else {
        if let Some(first) = after.first() {
            proposals.ask(format!(
                "From line {} on, {}, the file holds more than sizes. Setup times, resources and the like belong to \
                 other problems, and are left out.",
                first.line,
                quote(&first.texts().join(" "))
            ));
            proposals.aside.extend_from_slice(after);
        }
        offer(&data, proposals);
        if lines.commas_separate && all.rows.len() > 1 {
            offer_decimal_commas(&all.rows, proposals);
        }
    }
    true
}

pub fn offer(grid: &Grid, proposals: &mut Proposals) {
    let lines = &grid.rows;
    let is_matrix = rectangle_width(lines).is_some();
    if (is_matrix && shares::offer(None, lines, false, grid.separator, proposals))
        || (!is_matrix && count_header::offer(grid, proposals))
    {
        return;
    }
    if count_header::has_count_header(lines) {
        return offer_miscounted(grid, proposals);
    }
    if let Some(fault) = other_problems::detect_tardiness(lines) {
        proposals.fail(fault);
    }
    if !is_matrix {
        if let Some(warning) = ragged_row_warning(lines) {
            proposals.ask(warning);
        }
        return proposals.offer(LIST_LABEL, Matrix::list(grid).grid);
    }
    if let Some(pairs) = Matrix::of_pairs(grid, lines[0].width() / 2).filter(|pairs| pairs.width > 1) {
        matrix::check_pair_order(&pairs.grid, proposals);
        proposals.offer(&pairs.label, pairs.grid);
        // A 0 is no valid size, so it must number a machine.
        if lines[0].filled().any(|cell| cell == "0") {
            return;
        }
    }
    matrix::offer(grid, false, proposals);
    count_header::offer(grid, proposals);
    if proposals.stated(CellRole::MachineCount) != Some(lines[0].width()) {
        proposals.offer_if_valid(LIST_LABEL, Matrix::list(grid).grid);
    }
}

/// Offers rows such as `4,6` as one number each, with a decimal comma.
pub fn offer_decimal_commas(rows: &[Row], proposals: &mut Proposals) {
    let joined = |row: &Row| {
        let parts: Vec<&str> = row.filled().collect();
        let are_digits = parts.len() <= 2 && parts.iter().all(|part| part.parse::<u64>().is_ok());
        are_digits.then(|| Row::new(row.line, &[&parts.join(",")]))
    };
    if let Some(rows) = rows.iter().map(joined).collect() {
        proposals.offer_if_valid("A list with decimal commas", Matrix::list(&Grid::new(rows, ';')).grid);
    }
}

/// Offers rows that each hold one number with a comma as two numbers each.
fn offer_split_at_commas(rows: &[Row], proposals: &mut Proposals) {
    let split = |row: &Row| {
        row.cell(0).split_once(',').filter(|_| row.width() == 1).map(|(a, b)| Row::new(row.line, &[a, b]))
    };
    let Some(rows) = rows.iter().map(split).collect::<Option<Vec<_>>>() else { return };
    let matrices = Matrix::all(&Grid { zero_means_cannot_run: true, ..Grid::new(rows, CODE) });
    if let Some(matrix) = matrices.into_iter().next() {
        let why = "The commas may be decimal marks, or may separate two numbers.".to_owned();
        proposals.offer_other("Two numbers on each line", why, matrix.grid);
    }
}

/// A first line that looks like counts, which do not match the rest.
fn offer_miscounted(grid: &Grid, proposals: &mut Proposals) {
    if let Some(fault) = other_problems::detect_after_counts(&grid.rows) {
        return proposals.refuse(fault, grid.clone());
    }
    let (first, rest) = (&grid.rows[0], grid.cells().count() - grid.rows[0].cells.len());
    let fault = Error::invalid(format!(
        "Line {} looks like the counts of a benchmark file, but they do not account for the {} after it. Mend the \
         counts, or if all are sizes, put them on one line.",
        first.line,
        counted(rest, "number")
    ));
    proposals.refuse(fault, grid.clone());
    if first.width() == 1 && grid.rows.len() == 2 {
        proposals.offer_if_valid(
            "The number of machines, then the sizes",
            Matrix::list(grid).grid.starting_with(&[CellRole::MachineCount]),
        );
    }
    proposals.offer_if_valid(LIST_LABEL, Matrix::list(grid).grid);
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
