//! Splitting lines of numbers into words, where a comma may be a separator or a decimal mark.

use super::cells::{Cell, Row, rectangle_width};
use super::headings::is_index_sequence;
use crate::instance::names::quote;
use crate::{Error, Result};

/// A line's number and its text.
pub type NumberedLine<'a> = (usize, &'a str);

pub fn words(line: &str, commas_separate: bool) -> impl Iterator<Item = &str> {
    // A quoted "2,5" is one number, and so is 1 000 with a no-break space.
    let pieces = line.split('"').enumerate().flat_map(move |(position, piece)| {
        let commas_separate = commas_separate && position % 2 == 0;
        piece.split(move |c: char| " \t;|[]{}()".contains(c) || (commas_separate && c == ','))
    });
    let stray = |c: char| c.is_whitespace() || matches!(c, ',' | '\u{feff}' | '\u{200b}');
    pieces.map(move |word| word.trim_matches(stray)).filter(|word| !word.is_empty())
}

/// A row for each line, or for each part of `4 6; 7 3`.
pub fn rows(body: &[NumberedLine], commas_separate: bool) -> Vec<Row> {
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
pub fn commas_separate(body: &[NumberedLine]) -> bool {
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
pub fn check_commas(body: &[NumberedLine]) -> Result<()> {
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
pub fn is_wrapped_list(body: &[NumberedLine]) -> bool {
    let ends_in_comma = |(_, text): &NumberedLine| text.trim_end().ends_with(',') && !text.contains(",,");
    body.split_last().is_some_and(|(last, others)| {
        !others.is_empty() && others.iter().all(ends_in_comma) && !ends_in_comma(last)
    })
}

/// Whether all lines have the same number of cells, but differ in which cells are blank.
pub fn has_gaps(body: &[NumberedLine]) -> bool {
    let separator =
        ['\t', ';', '|'].into_iter().find(|&separator| body[0].1.contains(separator)).unwrap_or(',');
    let filled = |(_, text): &NumberedLine| {
        text.split(separator).map(|cell| cell.trim().is_empty()).collect::<Vec<_>>()
    };
    let first = filled(&body[0]);
    body.iter().all(|line| filled(line).len() == first.len()) && body.iter().any(|line| filled(line) != first)
}
