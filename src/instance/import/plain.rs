//! Text that is lines of numbers, perhaps under a title, as against a table.

use super::cells::{Row, SEPARATORS, SPACES, rectangle_width};
use super::headings::{Role, counts_up, is_job_like, is_machine_like};
use super::lines::{self, Line, words};
use super::numerals::{is_blocked, is_numeric, is_text};
use super::{Ways, counted, numbers};
use crate::Result;
use crate::instance::names::quote;

pub fn offer(text: &str, ways: &mut Ways) -> Result<bool> {
    let mut lines: Vec<Line> =
        (1..).zip(text.lines()).filter(|(_, text)| words(text, true).next().is_some()).collect();
    let mut start = lines.iter().position(|(_, text)| starts_data(text)).unwrap_or(lines.len());
    let label = label(&lines, start).map(|(label, rest)| {
        start -= 1;
        lines[start].1 = rest;
        label
    });
    let (title, body) = lines.split_at(start);
    let commas_separate = lines::commas_separate(body);
    let rows = lines::rows(body, commas_separate);
    if body.is_empty() || is_header(title, body, &rows) {
        return Ok(false);
    }
    // Under counts, a matrix may have gaps, and words may follow it.
    let data = &rows[..rows.iter().take_while(|row| !row.filled().any(is_text)).count()];
    let has_corner = body[0].1.starts_with([',', ';', '\t']) && lines::has_gaps(body);
    let is_counted = !has_corner && counted::has_head(data) && counted::fits(data);
    let is_column = rows.iter().all(|row| row.width() == 1);
    let has_words = !rows.iter().all(|row| row.filled().all(is_numeric));
    if !is_counted
        && ((has_words && rows.len() > 1 && !is_column) || lines::has_gaps(body) || is_numbered(&rows))
    {
        return Ok(false);
    }
    lines::check_commas(body)?;

    let is_headed = title.last().is_some_and(|(_, text)| names_sizes(text));
    ways.notes.skip(&title[..title.len() - usize::from(is_headed)], "a title");
    if let Some(label) = label.filter(|label| !names_sizes(label)) {
        ways.notes.add(format!("The numbers after {} were read as the sizes.", quote(label.trim())));
    }
    let separator = if body.iter().any(|(_, text)| text.contains(';')) { ';' } else { SPACES };
    let is_called_list = (is_column && is_headed) || (label.is_some() && rectangle_width(&rows).is_none());
    if is_called_list || lines::runs_on(body) || (has_words && !is_counted) {
        numbers::offer_list(&rows, separator, ways);
        return Ok(true);
    }
    if let Some(&(line, text)) = body.get(data.len()) {
        ways.doubt(format!(
            "From line {line} on, {}, the file holds more than sizes. Setup times, resources and the like belong to \
             other problems, and are left out.",
            quote(text.trim())
        ));
    }
    numbers::offer(data, separator, ways);
    if commas_separate && rows.len() > 1 {
        numbers::also_decimals(&rows, ways);
    }
    Ok(true)
}

fn starts_data(text: &str) -> bool {
    words(text, true).find(|word| !is_blocked(word)).is_some_and(is_numeric)
}

fn names_sizes(text: &str) -> bool {
    Role::of(text) == Some(Role::Size)
}

/// The two parts of a line such as "sizes: 5 3 2", if it is the last before `start` and no other is like it.
fn label<'a>(lines: &[Line<'a>], start: usize) -> Option<(&'a str, &'a str)> {
    let ((_, last), above) = lines[..start].split_last()?;
    let (label, rest) = last.split_once([':', '='])?;
    // "Week: 3" over further lines is a title.
    let begins_list =
        (names_sizes(label) || words(rest, true).count() > 2) && words(rest, true).all(is_numeric);
    let is_alone = !above.iter().any(|(_, text)| words(text, true).last().is_some_and(is_numeric));
    ((lines.len() == 1 || begins_list) && is_alone && starts_data(rest) && !label.contains(SEPARATORS))
        .then_some((label, rest))
}

/// pandas prints the numbers of its columns over the rows and their index.
fn is_numbered(rows: &[Row]) -> bool {
    matches!(rows, [first, next, ..] if first.cell(0) == "0" && counts_up(&first.texts()) && next.width() == first.width() + 1)
}

/// Whether the lines above the numbers are part of a table.
fn is_header(title: &[Line], body: &[Line], rows: &[Row]) -> bool {
    let (Some(&(_, last)), first) = (title.last(), body[0].1) else { return false };
    let headings: Vec<&str> = words(last, true).collect();
    let is_known = |word: &&str| Role::of(word).is_some() || is_machine_like(word) || is_job_like(word);
    if headings.len() > 1 && headings.iter().all(is_known) {
        return true;
    }
    let width = rectangle_width(rows).unwrap_or(0);
    // Nothing is written over the index.
    let lacks_corner = headings.len() + 1 == width && last.starts_with([' ', '"', ',', ';', '\t']);
    if names_sizes(last) {
        let may_be_decimals = !first.trim().contains([' ', '\t']);
        return headings.len() == 1
            && width == 2
            && (lacks_corner || may_be_decimals || rows[0].cell(0) == "0");
    }
    // A bad cell under "size" is for the table to refuse, and no title.
    let is_bad_size = headings.len() == 1
        && last.trim() != "-"
        && (is_blocked(last.trim()) || last.contains(|c: char| c == '#' || c.is_numeric()));
    if title.iter().any(|(_, text)| has_data(text) || (is_bad_size && names_sizes(text))) {
        return true;
    }
    // "Week 3, Monday" over 2,5 is as likely a title over decimal commas.
    if last.contains(", ") && width == 2 && !first.contains(' ') && !headings.iter().any(is_known) {
        return false;
    }
    let has_cells = last.contains(SEPARATORS) && headings.len() > 1 && first.contains(SEPARATORS);
    let names_machines =
        headings.iter().any(|word| is_machine_like(word)) || last.to_lowercase().contains("machine 1");
    has_cells
        || lacks_corner
        || (width > 1 && (headings.len() == width || names_machines || last.contains("  ")))
}

/// A line that begins with words may still be a row.
fn has_data(text: &str) -> bool {
    let words: Vec<&str> = words(text, true).collect();
    let ends_in_numbers = words.len() > 3 && words[words.len() - 3..].iter().all(|word| is_numeric(word));
    ends_in_numbers || text.split(SEPARATORS).any(|cell| is_numeric(cell.trim()))
}
