//! Setting aside named numbers, such as `m = 2`, `5 jobs` or `OPT: 16`, on lines of their own or in cells beside
//! a table.

use std::ops::Range;

use super::delimited::SEPARATORS;
use crate::instance::grid::{Cell, CellRole, Row, is_numeric, max_width};
use crate::instance::import::headings::role_of_named_number;
use crate::instance::limits;

/// The most text that a group of named numbers may have.
const MAX_LENGTH: usize = 200;
/// The most columns that such a group may take up beside a table.
const SIDE_COLUMNS: usize = 6;

/// How far into the input a line is: before any other text, after a title, or among the data.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum InputSection {
    Start,
    Title,
    Data,
}

/// The row for one named number.
pub fn row(line: usize, name: &str, value: &str, role: CellRole) -> Row {
    let row = Row::new(line, &[name, value]);
    if role.is_left_out() { row.marked(0, role) } else { row.headed(role) }
}

/// The text with those lines blank that hold only named numbers, and a row for each such number.
pub fn set_aside(text: &str) -> (String, Vec<Row>) {
    let (mut rest, mut aside, mut depth, mut section) =
        (String::new(), Vec::new(), 0usize, InputSection::Start);
    for (line, text) in (1..).zip(text.lines()) {
        if let Some(rows) = named_numbers(line, text, section).filter(|_| depth == 0) {
            aside.extend(rows);
        } else if !text.trim().is_empty() {
            let is_data = section == InputSection::Data
                || text.contains(SEPARATORS)
                || text.split_whitespace().next_back().is_some_and(is_numeric);
            section = if is_data { InputSection::Data } else { InputSection::Title };
            depth = (depth + text.matches(['[', '{', '(']).count())
                .saturating_sub(text.matches([']', '}', ')']).count());
            rest += text;
        }
        rest.push('\n');
    }
    (rest, aside)
}

/// Takes out the columns on either side of a table, if they hold nothing but named numbers. Returns their cells,
/// in the columns where they stood.
pub fn take_side_columns(rows: &mut Vec<Row>) -> Vec<Row> {
    let width = max_width(rows);
    let right = (width.saturating_sub(SIDE_COLUMNS).max(1)..width).map(|from| from..width);
    let left = (2..width.min(SIDE_COLUMNS)).rev().map(|to| 0..to);
    let found = right.chain(left).find_map(|columns| Some((side_numbers(rows, &columns)?, columns)));
    let Some((numbers, columns)) = found else { return Vec::new() };
    let (mut numbers, mut side) = (numbers.into_iter(), Vec::new());
    for row in rows.iter_mut() {
        let mut cells = vec![Cell::new(row.line, ""); columns.start];
        let end = columns.end.min(row.cells.len());
        for cell in row.cells.drain(columns.start.min(end)..end) {
            match cell.text.contains(|c: char| c.is_ascii_digit()).then(|| numbers.next()).flatten() {
                Some(number) if is_numeric(&cell.text) => {
                    cells.push(Cell { role: number.cells[1].role, ..cell })
                }
                Some(number) => {
                    cells.extend(number.cells.into_iter().map(|part| Cell { line: row.line, ..part }))
                }
                None => cells.push(Cell { role: CellRole::Heading, ..cell }),
            }
        }
        side.extend(Some(Row::of(cells)).filter(|side| side.width() > 0));
    }
    rows.retain(|row| row.width() > 0);
    side
}

/// A row for each named number, if these columns hold nothing else.
fn side_numbers(rows: &[Row], columns: &Range<usize>) -> Option<Vec<Row>> {
    let cells = |row| columns.clone().map(move |at| Row::cell(row, at)).filter(|text| !text.is_empty());
    let text = rows.iter().flat_map(cells).take(MAX_LENGTH).collect::<Vec<_>>().join(", ");
    let edge = if columns.start == 0 { columns.end - 1 } else { columns.start };
    // Without an empty column between, "m" may be a machine of the table, and so may "machines" over one job.
    if rows.iter().all(|row| row.cell(edge).is_empty()) {
        named_numbers(0, &text, InputSection::Start)
    } else {
        named_numbers(0, &text, InputSection::Title)
            .filter(|_| rows.iter().any(|row| cells(row).next().is_none()))
    }
}

/// A row for each named number, if the text holds nothing else.
fn named_numbers(line: usize, text: &str, section: InputSection) -> Option<Vec<Row>> {
    let text = text.split(['#', '%']).next()?.split("//").next()?;
    if text.len() > MAX_LENGTH || text.contains(['[', '{']) {
        return None;
    }
    let words = text.split(|c: char| c.is_whitespace() || ",;:=<\"'()".contains(c));
    let (mut names, mut values, mut follows_name) = (Vec::<String>::new(), Vec::new(), false);
    for word in words.filter(|word| !matches!(*word, "" | "-")) {
        let is_name = !is_numeric(word);
        match names.last_mut() {
            _ if !is_name => values.push(word),
            // "n, m = 5, 2" has two names in a row.
            Some(last) if follows_name && !text.contains(&format!("{last},")) => *last += &format!(" {word}"),
            _ => names.push(word.to_owned()),
        }
        follows_name = is_name;
    }
    let is_assigned = text.contains('=') || text.contains("<-");
    let is_row = section == InputSection::Data
        && text.trim_end_matches([';', ',', ' ']).contains(SEPARATORS)
        && !is_assigned
        && !text.contains(':');
    // A one-letter name, as in "m 2", may be a job too. It is a count only in an assignment or at the top of
    // the input.
    let allows_one_letter =
        is_assigned || section <= if text.contains(':') { InputSection::Title } else { InputSection::Start };
    let named_number = |(name, value): (String, &str)| {
        // A large M is the big-M constant of an integer program, and not a number of machines.
        let is_big_m = name == "M" && !value.parse().is_ok_and(|count: usize| count <= limits::MACHINES);
        let role =
            role_of_named_number(&name).filter(|_| (allows_one_letter || name.len() > 1) && !is_big_m)?;
        // Among the rows of a table, "best,2" is a job.
        (!is_row || name.to_lowercase().contains("machines")).then(|| row(line, &name, value, role))
    };
    (!names.is_empty() && names.len() == values.len())
        .then(|| names.into_iter().zip(values).map(named_number).collect())?
}
