//! The reader for text that is only lines of numbers, perhaps under a title. It declines anything that looks
//! like a table with a header or labels.

use super::cells::{Row, SEPARATORS, SPACES, rectangle_width};
use super::headings::{HeadingRole, is_index_sequence, is_job_like, is_machine_like};
use super::lines::{self, NumberedLine, words};
use super::number_format::{is_numeric, is_text, means_cannot_run};
use super::{Candidates, count_header, number_rows};
use crate::Result;
use crate::instance::names::quote;

pub fn offer(text: &str, candidates: &mut Candidates) -> Result<bool> {
    let mut lines: Vec<NumberedLine> =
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
    let is_counted = !has_corner && count_header::has_count_header(data) && count_header::counts_match(data);
    let is_column = rows.iter().all(|row| row.width() == 1);
    let has_words = !rows.iter().all(|row| row.filled().all(is_numeric));
    if !is_counted
        && ((has_words && rows.len() > 1 && !is_column) || lines::has_gaps(body) || has_pandas_header(&rows))
    {
        return Ok(false);
    }
    lines::check_commas(body)?;

    let has_size_heading = title.last().is_some_and(|(_, text)| names_sizes(text));
    candidates.notes.add_skipped(&title[..title.len() - usize::from(has_size_heading)], "a title");
    if let Some(label) = label.filter(|label| !names_sizes(label)) {
        candidates.notes.add(format!("The numbers after {} were read as the sizes.", quote(label.trim())));
    }
    let separator = if body.iter().any(|(_, text)| text.contains(';')) { ';' } else { SPACES };
    let is_labelled_list =
        (is_column && has_size_heading) || (label.is_some() && rectangle_width(&rows).is_none());
    if is_labelled_list || lines::is_wrapped_list(body) || (has_words && !is_counted) {
        number_rows::offer_list(&rows, separator, candidates);
        return Ok(true);
    }
    if let Some(&(line, text)) = body.get(data.len()) {
        candidates.require_confirmation(format!(
            "From line {line} on, {}, the file holds more than sizes. Setup times, resources and the like belong to \
             other problems, and are left out.",
            quote(text.trim())
        ));
    }
    number_rows::offer(data, separator, candidates);
    if commas_separate && rows.len() > 1 {
        number_rows::offer_decimal_commas(&rows, candidates);
    }
    Ok(true)
}

fn starts_data(text: &str) -> bool {
    words(text, true).find(|word| !means_cannot_run(word)).is_some_and(is_numeric)
}

fn names_sizes(text: &str) -> bool {
    HeadingRole::of(text) == Some(HeadingRole::Size)
}

/// The label and the numbers of a line such as "sizes: 5 3 2", if it is the last line before `start` and no
/// line above it ends in a number.
fn label<'a>(lines: &[NumberedLine<'a>], start: usize) -> Option<(&'a str, &'a str)> {
    let ((_, last), above) = lines[..start].split_last()?;
    let (label, rest) = last.split_once([':', '='])?;
    // "Week: 3" over further lines is a title.
    let begins_list =
        (names_sizes(label) || words(rest, true).count() > 2) && words(rest, true).all(is_numeric);
    let is_alone = !above.iter().any(|(_, text)| words(text, true).last().is_some_and(is_numeric));
    ((lines.len() == 1 || begins_list) && is_alone && starts_data(rest) && !label.contains(SEPARATORS))
        .then_some((label, rest))
}

/// Whether the first row is the column numbers 0, 1, 2, … that pandas prints above rows that start with an
/// index.
fn has_pandas_header(rows: &[Row]) -> bool {
    matches!(rows, [first, next, ..] if first.cell(0) == "0" && is_index_sequence(&first.texts()) && next.width() == first.width() + 1)
}

/// Whether the lines above the numbers are part of a table.
fn is_header(title: &[NumberedLine], body: &[NumberedLine], rows: &[Row]) -> bool {
    let (Some(&(_, last)), first) = (title.last(), body[0].1) else { return false };
    let headings: Vec<&str> = words(last, true).collect();
    let is_known =
        |word: &&str| HeadingRole::of(word).is_some() || is_machine_like(word) || is_job_like(word);
    if headings.len() > 1 && headings.iter().all(is_known) {
        return true;
    }
    let width = rectangle_width(rows).unwrap_or(0);
    // The header is one cell short, because the index column has no heading.
    let lacks_corner = headings.len() + 1 == width && last.starts_with([' ', '"', ',', ';', '\t']);
    if names_sizes(last) {
        let may_be_decimals = !first.trim().contains([' ', '\t']);
        return headings.len() == 1
            && width == 2
            && (lacks_corner || may_be_decimals || rows[0].cell(0) == "0");
    }
    // An invalid cell under "size" must not be skipped as a title. The table reader reports it.
    let is_bad_size = headings.len() == 1
        && last.trim() != "-"
        && (means_cannot_run(last.trim()) || last.contains(|c: char| c == '#' || c.is_numeric()));
    if title.iter().any(|(_, text)| has_data(text) || (is_bad_size && names_sizes(text))) {
        return true;
    }
    // "Week 3, Monday" above 2,5 is as likely to be a title above a decimal comma as a header above two
    // columns.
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

/// Whether a line that begins with words has numbers that make it a row of a table.
fn has_data(text: &str) -> bool {
    let words: Vec<&str> = words(text, true).collect();
    let ends_in_numbers = words.len() > 3 && words[words.len() - 3..].iter().all(|word| is_numeric(word));
    ends_in_numbers || text.split(SEPARATORS).any(|cell| is_numeric(cell.trim()))
}
