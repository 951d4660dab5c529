//! Removing comments, and the decoration that R, pandas and Matlab print around their numbers.

use super::Notes;
use super::cells::is_comment;
use super::number_format::is_numeric;
use crate::instance::names::quote;
use crate::{Error, Result};

/// The text without comments and decoration. The lines keep their numbers, except that those of an R vector
/// are joined.
pub fn strip(text: &str, notes: &mut Notes) -> Result<String> {
    let (mut rest, mut comments, mut decorations, mut position) = (String::new(), Vec::new(), Vec::new(), 1);
    for (line, text) in (1..).zip(text.lines()) {
        let trimmed = text.trim();
        let words = || trimmed.split_whitespace();
        let is_elided = trimmed.starts_with("# ") && trimmed.contains(" more row")
            || (words().count() > 1 && words().all(|word| matches!(word, ".." | "..." | "…")));
        if is_elided {
            return Err(elided_error(line, trimmed));
        }
        let is_decoration = trimmed.contains("dtype: ")
            || (trimmed.starts_with('[') && trimmed.ends_with(" columns]"))
            || (trimmed.starts_with("[,1]") && words().all(|word| word.starts_with("[,")))
            || (trimmed.starts_with('<') && words().all(|word| word.starts_with('<') && word.ends_with('>')));
        if is_comment(text) {
            comments.push((line, text));
        } else if is_decoration {
            decorations.push((line, text));
        } else if let Some(numbers) =
            trimmed.strip_prefix(&format!("[{position}] ")).filter(|rest| are_numbers(rest))
        {
            // R begins each line of a vector with the position of its first element, as in `[1]`. The lines
            // are joined into one.
            position += numbers.split_whitespace().count();
            decorations.push((line, words().next().unwrap_or_default()));
            rest.truncate(rest.trim_end_matches('\n').len());
            rest += " ";
            rest += numbers;
        } else if let Some((_, cells)) =
            trimmed.strip_prefix('[').and_then(|row| row.split_once(",] ")).filter(|row| is_numeric(row.0))
        {
            rest += cells;
        } else if let Some((numbers, _)) = split_trailing_comment(text) {
            comments.push((line, &text[numbers.len()..]));
            rest += numbers;
        } else {
            rest += text;
        }
        rest.push('\n');
    }
    notes.add_skipped(&comments, "a comment");
    notes.add_skipped(&decorations, "a program's own print");
    Ok(rest)
}

/// The error for data that were printed with an ellipsis in place of some rows or columns.
pub fn elided_error(line: usize, text: &str) -> Error {
    Error::invalid(format!(
        "Line {line}, {}, shows that some of the data were left out. Print or save all of them.",
        quote(text)
    ))
}

fn are_numbers(text: &str) -> bool {
    !text.trim().is_empty() && text.split_whitespace().all(is_numeric)
}

/// Splits a line of numbers from the comment that follows them.
fn split_trailing_comment(line: &str) -> Option<(&str, &str)> {
    let (numbers, comment) = line.split_at(line.find(['#', '%']).or_else(|| line.find("//"))?);
    (numbers.ends_with([' ', '\t']) && are_numbers(numbers) && comment.contains(char::is_alphabetic))
        .then_some((numbers, comment))
}
