//! Splitting any text into its words and numbers, for the user to mark when no form fits.

use crate::instance::grid::{Row, is_numeric, is_text};

/// A word, and the columns of the text at which it begins and ends.
type Word<'a> = (&'a str, usize, usize);

/// A row for each line that has a word.
pub fn split(text: &str) -> Vec<Row> {
    let (mut rows, mut headings) = (Vec::<Row>::new(), Vec::new());
    let mut is_under_header = false;
    for (line, words) in (1..).zip(text.lines().map(words)).filter(|(_, words)| !words.is_empty()) {
        let mut texts: Vec<&str> = words.iter().map(|word| word.0).collect();
        if let Some(cells) = under_headings(&words, &headings) {
            if let Some(header) = rows.last_mut().filter(|_| is_under_header) {
                header.prepend("");
            }
            (texts, is_under_header) = (cells, false);
        } else {
            (headings, is_under_header) = (words, true);
        }
        rows.push(Row::new(line, &texts));
    }
    rows
}

/// A label and a cell for each heading, if the label ends before the headings and each number stands under one
/// of them. GAMS and AMPL line up their tables so, and GAMS leaves gaps.
fn under_headings<'a>(words: &[Word<'a>], headings: &[Word]) -> Option<Vec<&'a str>> {
    let (label, numbers) = words.split_first()?;
    if numbers.is_empty() || label.2 > headings.first()?.1 || headings.len() > 300 {
        return None;
    }
    let mut cells = vec![""; headings.len() + 1];
    cells[0] = label.0;
    for &(text, start, end) in numbers {
        let at = 1 + headings.iter().position(|heading| heading.1 < end && start < heading.2)?;
        if is_text(text) || !std::mem::replace(&mut cells[at], text).is_empty() {
            return None;
        }
    }
    Some(cells)
}

fn words(line: &str) -> Vec<Word<'_>> {
    let in_word = |c: char| c.is_alphanumeric() || "_.-/%∞".contains(c);
    let (mut words, mut rest, mut column) = (Vec::new(), line, 0);
    while let Some(start) = rest.find(in_word) {
        column += rest[..start].chars().count();
        rest = &rest[start..];
        let mut word = &rest[..rest.find(|c| !in_word(c)).unwrap_or(rest.len())];
        // The number is split from a unit, as in 12h, and from the end of a range, as in 1-20.
        let digits = word.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(word.len());
        let is_range = word[digits..].starts_with('-');
        if is_numeric(&word[..digits]) && (is_range || !is_numeric(word)) {
            word = &word[..digits];
        }
        let end = column + word.chars().count();
        let trimmed = word.trim_matches('/');
        words.extend((!trimmed.is_empty()).then_some((trimmed, column, end)));
        (rest, column) = (&rest[word.len()..], end);
    }
    words
}
