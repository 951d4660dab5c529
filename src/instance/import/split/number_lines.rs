//! Splitting text that is only lines of numbers, perhaps under a title. A comma may be a separator or a decimal
//! mark.

use super::delimited::SEPARATORS;
use crate::instance::grid::{Cell, CellRole, Row, SPACES, is_numeric, means_cannot_run, rectangle_width};
use crate::instance::import::headings::{HeadingRole, is_index_sequence, is_job_like, is_machine_like};
use crate::instance::names::quote;
use crate::{Error, Result};

/// A line's number and its text.
type NumberedLine<'a> = (usize, &'a str);

pub struct NumberLines {
    pub title: Vec<Row>,
    pub rows: Vec<Row>,
    pub separator: char,
    /// Whether the text says that the numbers are one list, by a heading or by commas at the ends of its lines.
    pub is_list: bool,
    /// Whether commas between digits were taken for separators.
    pub commas_separate: bool,
    /// Whether the rows would make a table if they do not begin with counts: they have words, gaps or an index.
    pub is_table_like: bool,
    /// Whether the top-left cell is blank, which a count never is.
    pub has_corner: bool,
    /// Commas both separate the numbers and stand inside them.
    pub fault: Option<Error>,
}

/// `None` if the text has no line of numbers, or has a header above them.
pub fn split(text: &str) -> Option<NumberLines> {
    let mut lines: Vec<NumberedLine> =
        (1..).zip(text.lines()).filter(|(_, text)| words(text, true).next().is_some()).collect();
    let mut start = lines.iter().position(|(_, text)| starts_data(text)).unwrap_or(lines.len());
    let label = label(&lines, start).map(|(label, rest)| {
        start -= 1;
        lines[start].1 = rest;
        (lines[start].0, label)
    });
    let (title, body) = lines.split_at(start);
    let commas_separate = commas_separate(body);
    let rows = rows(body, commas_separate);
    if body.is_empty() || is_header(title, body, &rows) {
        return None;
    }
    let is_column = rows.iter().all(|row| row.width() == 1);
    let has_words = !rows.iter().all(|row| row.filled().all(is_numeric));
    let title_row = |&(line, text): &NumberedLine| {
        let role = if names_sizes(text) { CellRole::Heading } else { CellRole::Unknown };
        Row::new(line, &[text.trim()]).marked(0, role)
    };
    Some(NumberLines {
        title: title.iter().chain(&label).map(title_row).collect(),
        separator: if body.iter().any(|(_, text)| text.contains(';')) { ';' } else { SPACES },
        is_list: (is_column && title.last().is_some_and(|(_, text)| names_sizes(text)))
            || (label.is_some() && rectangle_width(&rows).is_none())
            || is_wrapped_list(body),
        commas_separate,
        is_table_like: (has_words && rows.len() > 1 && !is_column)
            || has_gaps(body)
            || has_pandas_header(&rows),
        has_corner: body[0].1.starts_with([',', ';', '\t']) && has_gaps(body),
        fault: check_commas(body).err(),
        rows,
    })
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
fn rows(body: &[NumberedLine], commas_separate: bool) -> Vec<Row> {
    let row =
        |line, text: &str| Row::of(words(text, commas_separate).map(|word| Cell::new(line, word)).collect());
    if let [(line, only)] = *body {
        let parts: Vec<Row> =
            only.split([';', '|']).map(|part| row(line, part)).filter(|row| row.width() > 0).collect();
        if rectangle_width(&parts).is_some() {
            return parts;
        }
    }
    body.iter().map(|&(line, text)| row(line, text)).collect()
}

/// Whether a comma between digits is a separator. It is one only if nothing else separates the numbers, or if
/// a word has too many commas to be a number.
fn commas_separate(body: &[NumberedLine]) -> bool {
    let all = || body.iter().flat_map(|(_, text)| words(text, false));
    let has_several_commas = |word: &str| word.matches(',').count() > 1;
    if body.iter().any(|(_, text)| words(text, false).count() > 1) {
        let is_grouped = |word: &str| {
            word.split(',')
                .skip(1)
                .all(|group| group.split('.').next().is_some_and(|digits| digits.len() == 3))
        };
        return body.len() > 1 && all().any(|word| has_several_commas(word) && !is_grouped(word));
    }
    // 0,5 and 2,05 cannot be pairs of sizes, so they suggest decimal commas. The exceptions are an index from
    // 0 before a size, and the shares 0,1 and 1,0.
    let firsts: Vec<&str> = all().filter_map(|word| word.split(',').next()).collect();
    let has_zero =
        |word: &str| word.contains(",0") || (word.starts_with("0,") && !is_index_sequence(&firsts));
    let is_decimal =
        all().any(|word| word != "0,1" && word != "1,0" && !word.contains(['.', '/']) && has_zero(word));
    all().any(has_several_commas)
        || (body.iter().all(|(_, text)| words(text, true).count() > 1) && (body.len() == 1 || !is_decimal))
}

/// Refuses a line such as `1,5, 2`, which has commas both between and inside its words.
fn check_commas(body: &[NumberedLine]) -> Result<()> {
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

/// Whether the lines are one wrapped list: every line but the last ends in a comma.
fn is_wrapped_list(body: &[NumberedLine]) -> bool {
    let ends_in_comma = |(_, text): &NumberedLine| text.trim_end().ends_with(',') && !text.contains(",,");
    body.split_last().is_some_and(|(last, others)| {
        !others.is_empty() && others.iter().all(ends_in_comma) && !ends_in_comma(last)
    })
}

/// Whether all lines have the same number of cells, but differ in which cells are blank.
fn has_gaps(body: &[NumberedLine]) -> bool {
    let separator =
        ['\t', ';', '|'].into_iter().find(|&separator| body[0].1.contains(separator)).unwrap_or(',');
    let filled = |(_, text): &NumberedLine| {
        text.split(separator).map(|cell| cell.trim().is_empty()).collect::<Vec<_>>()
    };
    let first = filled(&body[0]);
    body.iter().all(|line| filled(line).len() == first.len()) && body.iter().any(|line| filled(line) != first)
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
