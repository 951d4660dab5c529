//! Text that is lines of numbers, perhaps under a title, as against a table.

use super::cells::{Cell, Row, SPACES};
use super::headings::{Role, counts_up, is_job_like, is_machine_like};
use super::numerals::{is_blocked, is_numeric, is_text};
use super::{Ways, counted, numbers};
use crate::instance::names::quote;
use crate::{Error, Result};

const SEPARATORS: [char; 4] = [',', ';', '\t', '|'];

/// By number and text.
type Line<'a> = (usize, &'a str);

pub fn offer(text: &str, ways: &mut Ways) -> Result<bool> {
    let mut lines: Vec<Line> =
        (1..).zip(text.lines()).filter(|(_, text)| words(text, true).next().is_some()).collect();
    let starts_data = |text: &str| words(text, true).find(|word| !is_blocked(word)).is_some_and(is_numeric);
    let start = lines.iter().position(|(_, text)| starts_data(text)).unwrap_or(lines.len());
    // As in "sizes: 5 3 2", which may run on over further lines.
    let labelled = start.checked_sub(1).and_then(|last| {
        let (label, rest) = lines[last].1.split_once([':', '='])?;
        let is_list = lines.len() == 1
            || (Role::of(label) == Some(Role::Size) || words(rest, true).count() > 2)
                && words(rest, true).all(is_numeric);
        let is_alone =
            !lines[..last].iter().any(|(_, text)| words(text, true).last().is_some_and(is_numeric));
        (is_list && is_alone && starts_data(rest) && !label.contains(SEPARATORS))
            .then_some((last, label, rest))
    });
    if let Some((at, _, rest)) = labelled {
        lines[at].1 = rest;
    }
    let (title, body) = lines.split_at(labelled.map_or(start, |labelled| labelled.0));
    if body.is_empty() {
        return Ok(false);
    }
    let commas_separate = commas_separate(body);
    let rows = rows(body, commas_separate);
    if is_header(title, body, &rows) {
        return Ok(false);
    }
    let numeric = rows.iter().take_while(|row| row.filled().all(is_numeric)).count();
    // Under counts, a matrix may have gaps.
    let has_cells = |row: &&Row| !row.filled().any(is_text);
    let data = &rows[..rows.iter().take_while(has_cells).count()];
    let is_headed = title.last().is_some_and(|(_, text)| Role::of(text) == Some(Role::Size));
    let is_counted = counted::has_head(data) && counted::fits(data);
    let has_words = numeric < rows.len() && rows.len() > 1 && rows.iter().any(|row| row.width() > 1);
    // pandas prints the numbers of its columns over the rows and their index.
    let is_numbered =
        rows[0].cell(0) == "0" && rows.get(1).is_some_and(|next| next.width() == rows[0].width() + 1);
    let is_table = has_words || has_gaps(body) || (is_numbered && counts_up(&rows[0].texts()));
    if is_table && !is_counted {
        return Ok(false);
    }
    check_commas(body)?;

    ways.notes.skip(&title[..title.len() - usize::from(is_headed)], "a title");
    if let Some((_, label, _)) = labelled.filter(|labelled| Role::of(labelled.1) != Some(Role::Size)) {
        ways.notes.add(format!("The numbers after {} were read as the sizes.", quote(label.trim())));
    }
    let separator = if body.iter().any(|(_, text)| text.contains(';')) { ';' } else { SPACES };
    let is_column = rows.iter().all(|row| row.width() == 1);
    if is_counted && let Some(&(line, text)) = body.get(data.len()) {
        ways.doubt(format!(
            "From line {line} on, {}, the file holds more than sizes. Setup times, resources and the like belong to \
             other problems, and are left out.",
            quote(text.trim())
        ));
        numbers::offer(data, separator, ways);
    } else if (numeric < rows.len() && !is_counted)
        || runs_on(body)
        || (is_column && is_headed)
        || (labelled.is_some() && !is_rectangle(&rows))
    {
        numbers::offer_list(&rows, separator, ways);
    } else {
        numbers::offer(&rows, separator, ways);
        if commas_separate && rows.len() > 1 {
            numbers::also_decimals(&rows, ways);
        }
    }
    Ok(true)
}

fn words(line: &str, commas_separate: bool) -> impl Iterator<Item = &str> {
    // A quoted "2,5" is one number, and so is 1 000 with a no-break space.
    let pieces = line.split('"').enumerate().flat_map(move |(position, piece)| {
        let commas_separate = commas_separate && position % 2 == 0;
        piece.split(move |c: char| " \t;|[]{}()".contains(c) || (commas_separate && c == ','))
    });
    let stray = |c: char| c.is_whitespace() || matches!(c, ',' | '\u{feff}' | '\u{200b}');
    pieces.map(move |word| word.trim_matches(stray)).filter(|word| !word.is_empty())
}

/// A row for each line, or for each part of `4 6; 7 3`.
fn rows(body: &[Line], commas_separate: bool) -> Vec<Row> {
    let row =
        |line, text: &str| Row::of(words(text, commas_separate).map(|word| Cell::new(line, word)).collect());
    if let [(line, only)] = *body {
        let parts: Vec<Row> =
            only.split([';', '|']).map(|part| row(line, part)).filter(|row| row.width() > 0).collect();
        if is_rectangle(&parts) {
            return parts;
        }
    }
    body.iter().map(|&(line, text)| row(line, text)).collect()
}

fn is_rectangle(rows: &[Row]) -> bool {
    numbers::width(rows).is_some()
}

/// A comma between digits separates sizes only if nothing else does, or if a word has too many to be a number.
fn commas_separate(body: &[Line]) -> bool {
    let all = || body.iter().flat_map(|(_, text)| words(text, false));
    let is_several = |word: &str| word.matches(',').count() > 1;
    if body.iter().any(|(_, text)| words(text, false).count() > 1) {
        let is_grouped = |word: &str| {
            word.split(',')
                .skip(1)
                .all(|group| group.split('.').next().is_some_and(|digits| digits.len() == 3))
        };
        return body.len() > 1 && all().any(|word| is_several(word) && !is_grouped(word));
    }
    // 0,5 and 2,05 are no pairs of sizes, though they may be an index and a size, or shares.
    let firsts: Vec<&str> = all().filter_map(|word| word.split(',').next()).collect();
    let has_zero = |word: &str| word.contains(",0") || (word.starts_with("0,") && !counts_up(&firsts));
    let is_decimal =
        all().any(|word| word != "0,1" && word != "1,0" && !word.contains(['.', '/']) && has_zero(word));
    all().any(is_several)
        || (body.iter().all(|(_, text)| words(text, true).count() > 1) && (body.len() == 1 || !is_decimal))
}

fn check_commas(body: &[Line]) -> Result<()> {
    let mixed =
        body.iter().filter(|(_, text)| text.trim_end().contains(", ") && !text.contains('"')).find_map(
            |&(line, text)| words(text, false).find(|word| word.contains(',')).map(|word| (line, word)),
        );
    mixed.map_or(Ok(()), |(line, word)| {
        Err(Error::invalid(format!(
            "Line {line}: {} could be one size or several, as commas also separate the sizes. Put a space after \
             every separating comma, and use decimal points.",
            quote(word)
        )))
    })
}

/// Every line but the last ends in a comma.
fn runs_on(body: &[Line]) -> bool {
    let ends_open = |(_, text): &Line| text.trim_end().ends_with(',') && !text.contains(",,");
    body.split_last()
        .is_some_and(|(last, others)| !others.is_empty() && others.iter().all(ends_open) && !ends_open(last))
}

/// The lines have as many cells, but not the same ones filled.
fn has_gaps(body: &[Line]) -> bool {
    let separator =
        ['\t', ';', '|'].into_iter().find(|&separator| body[0].1.contains(separator)).unwrap_or(',');
    let filled =
        |(_, text): &Line| text.split(separator).map(|cell| cell.trim().is_empty()).collect::<Vec<_>>();
    let first = filled(&body[0]);
    body.iter().all(|line| filled(line).len() == first.len()) && body.iter().any(|line| filled(line) != first)
}

/// Whether the lines above the numbers are part of a table.
fn is_header(title: &[Line], body: &[Line], rows: &[Row]) -> bool {
    let Some(&(_, last)) = title.last() else { return false };
    let headings: Vec<&str> = words(last, true).collect();
    let is_known = |word: &&str| Role::of(word).is_some() || is_machine_like(word) || is_job_like(word);
    let all_known = headings.iter().all(is_known);
    let width = numbers::width(rows).unwrap_or(0);
    let indent = |text: &str| text.len() - text.trim_start_matches([',', ';', '\t', '"']).len();
    if Role::of(last) == Some(Role::Size) && !(all_known && headings.len() > 1) {
        // One heading over two cells: an index beside the sizes, or decimal commas.
        return indent(last) != indent(body[0].1) && last.contains(SEPARATORS) && width > 1
            || headings.len() == 1
                && width == 2
                && (rows[0].cell(0) == "0"
                    || !body[0].1.trim().contains([' ', '\t'])
                    || last.starts_with([' ', '"']));
    }
    let has_data = |(_, text): &Line| {
        let words: Vec<&str> = words(text, true).collect();
        let is_row = words.len() > 3 && words[words.len() - 3..].iter().all(|word| is_numeric(word));
        is_row || text.split(SEPARATORS).any(|cell| is_numeric(cell.trim()))
    };
    // "Week 3, Monday" over 2,5 is as likely a title over decimal commas.
    let is_prose =
        last.contains(", ") && width == 2 && !body[0].1.contains(' ') && !headings.iter().any(is_known);
    title.iter().any(has_data)
        || (last.contains(SEPARATORS) && headings.len() > 1 && body[0].1.contains(SEPARATORS) && !is_prose)
        || (all_known && headings.len() > 1)
        || (width > 1
            && !is_prose
            && (headings.len() == width
                || (headings.len() + 1 == width && last.starts_with([' ', '"', ',']))
                || headings.iter().any(|word| is_machine_like(word))
                || last.contains("  ")
                || last.to_lowercase().contains("machine 1")))
}
