//! Lines of numbers cut into words, where a comma may part two numbers or be a decimal mark.

use super::cells::{Cell, Row, rectangle_width};
use super::headings::counts_up;
use crate::instance::names::quote;
use crate::{Error, Result};

/// By number and text.
pub type Line<'a> = (usize, &'a str);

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
pub fn rows(body: &[Line], commas_separate: bool) -> Vec<Row> {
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

/// A comma between digits separates sizes only if nothing else does, or if a word has too many to be a number.
pub fn commas_separate(body: &[Line]) -> bool {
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

pub fn check_commas(body: &[Line]) -> Result<()> {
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
pub fn runs_on(body: &[Line]) -> bool {
    let ends_open = |(_, text): &Line| text.trim_end().ends_with(',') && !text.contains(",,");
    body.split_last()
        .is_some_and(|(last, others)| !others.is_empty() && others.iter().all(ends_open) && !ends_open(last))
}

/// The lines have as many cells, but not the same ones filled.
pub fn has_gaps(body: &[Line]) -> bool {
    let separator =
        ['\t', ';', '|'].into_iter().find(|&separator| body[0].1.contains(separator)).unwrap_or(',');
    let filled =
        |(_, text): &Line| text.split(separator).map(|cell| cell.trim().is_empty()).collect::<Vec<_>>();
    let first = filled(&body[0]);
    body.iter().all(|line| filled(line).len() == first.len()) && body.iter().any(|line| filled(line) != first)
}
