//! Lines of numbers: counts and their data, a bare matrix, or as the last resort a list of sizes.

use super::cells::{Cell, Row, flat, rectangle_width};
use super::counts::Stated;
use super::numerals::Numerals;
use super::{Notes, Ways, bare, counted, foreign, on_line, pairs, shares};
use crate::instance::{Instance, limits};
use crate::{Error, Exact, Result};

/// From this many numbers on, lines of uneven length are a list that was wrapped.
const WRAPPED: usize = 8;
const LIST: &str = "One list of sizes";

pub fn offer(lines: &[Row], separator: char, ways: &mut Ways) {
    let is_matrix = rectangle_width(lines).is_some();
    if is_matrix && shares::offer(None, lines, separator, ways) {
        return;
    }
    let has_head = counted::has_head(lines);
    if !is_matrix && counted::offer(lines, separator, ways) {
        return;
    }
    let as_list = |notes: &mut Notes| list(&flat(lines), separator, notes);
    if has_head {
        if let Some(fault) = foreign::behind_counts(lines) {
            return ways.fail(fault);
        }
        ways.fail(unexplained(lines));
        if let [count] = &lines[0].cells[..]
            && let Ok(machines @ 1..=limits::MACHINES) = count.text.parse()
            && lines.len() == 2
        {
            ways.also("The number of machines, then the sizes", &|notes| {
                notes.counts.machines = Some(Stated::count(count.line, machines));
                list(&lines[1].cells, separator, notes)
            });
        }
        return ways.also(LIST, &as_list);
    }
    if let Some(fault) = foreign::tardiness(lines) {
        ways.fail(fault);
    }
    if !is_matrix {
        if let Some(doubt) = short_row(lines) {
            ways.doubt(doubt);
        }
        return offer_list(lines, separator, ways);
    }
    if pairs::offer_uncounted(lines, separator, ways) {
        return;
    }
    bare::offer(lines, None, false, separator, ways);
    counted::offer(lines, separator, ways);
    if ways.notes.counts.machines.as_ref().is_none_or(|stated| stated.count != lines[0].width()) {
        ways.also(LIST, &as_list);
    }
}

pub fn offer_list(lines: &[Row], separator: char, ways: &mut Ways) {
    ways.offer(LIST, &|notes| list(&flat(lines), separator, notes));
}

/// Rows of two whole numbers, parted by a comma, may be one number each.
pub fn also_decimals(rows: &[Row], ways: &mut Ways) {
    if rows.iter().all(|row| row.width() <= 2 && row.filled().all(|cell| cell.parse::<u64>().is_ok())) {
        let joined = |row: &Row| Cell::new(row.line, &row.filled().collect::<Vec<_>>().join(","));
        let cells: Vec<Cell> = rows.iter().map(joined).collect();
        ways.also("A list with decimal commas", &|notes| list(&cells, ';', notes));
    }
}

fn list(cells: &[Cell], separator: char, notes: &mut Notes) -> Result<Instance> {
    notes.lead(format!("Read as a list of {}.", counted(cells.len(), "size")));
    let sizes = sizes(cells, separator, notes)?;
    Ok(Instance::identical(notes.machines(), sizes))
}

pub fn sizes(cells: &[Cell], separator: char, notes: &mut Notes) -> Result<Vec<Exact>> {
    limits::check_jobs(cells.len())?;
    let numerals = Numerals::new(&mut cells.iter().map(|cell| cell.text.as_str()), separator, notes);
    let size = |(cell, number): (&Cell, usize)| {
        numerals.size(&cell.text, &format!("the size of job {number}")).map_err(on_line(cell.line))
    };
    cells.iter().zip(1..).map(size).collect()
}

fn unexplained(lines: &[Row]) -> Error {
    let rest: usize = lines[1..].iter().map(Row::width).sum();
    Error::invalid(format!(
        "Line {} looks like the counts of a benchmark file, but they do not account for the {} after it. Mend the \
         counts, or if all are sizes, put them on one line.",
        lines[0].line,
        counted(rest, "number")
    ))
}

/// A matrix in which some row, not the last, has too few or too many numbers.
fn short_row(lines: &[Row]) -> Option<String> {
    let (_, others) = lines.split_last()?;
    let mut usual =
        [lines[0].width(), lines.get(2)?.width()].into_iter().filter(|width| (2..WRAPPED).contains(width));
    let usual =
        usual.find(|&width| 2 * lines.iter().filter(|line| line.width() == width).count() > lines.len())?;
    let odd = others
        .iter()
        .chain(lines.last().filter(|last| last.width() > usual))
        .find(|line| line.width() != usual)?;
    Some(format!(
        "This looks like a matrix with {usual} numbers a row, but line {} has {}. Write - where a job cannot run.",
        odd.line,
        odd.width()
    ))
}
