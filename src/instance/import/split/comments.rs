//! Setting aside comments, and the decoration that R, pandas, Matlab and Markdown put around their numbers.

use crate::instance::grid::{CellRole, Row, is_numeric};
use crate::instance::names::quote;
use crate::{Error, Result};

/// The text without comments and decoration, and a row for each of them. The lines keep their numbers, except
/// that those of an R vector are joined.
pub fn set_aside(text: &str) -> Result<(String, Vec<Row>)> {
    let (mut rest, mut aside, mut position) = (String::new(), Vec::new(), 1);
    for (line, text) in (1..).zip(text.lines()) {
        let trimmed = text.trim();
        let words = || trimmed.split_whitespace();
        let is_elided = trimmed.starts_with("# ") && trimmed.contains(" more row")
            || (words().count() > 1 && words().all(|word| matches!(word, ".." | "..." | "…")));
        if is_elided {
            return Err(elided_error(line, trimmed));
        }
        let is_decoration = trimmed.contains("dtype: ")
            || trimmed.starts_with("# A tibble")
            || (trimmed.starts_with('[') && trimmed.ends_with(" columns]"))
            || (trimmed.starts_with("[,1]") && words().all(|word| word.starts_with("[,")))
            || (trimmed.starts_with('<') && words().all(|word| word.starts_with('<') && word.ends_with('>')));
        let is_rule =
            trimmed.contains('|') && trimmed.contains('-') && trimmed.chars().all(|c| "|-: ".contains(c));
        if is_decoration {
            aside.push(Row::new(line, &[trimmed]).marked(0, CellRole::Ignored));
        } else if is_comment(trimmed) {
            aside.push(Row::new(line, &[trimmed]));
        } else if let Some(numbers) =
            trimmed.strip_prefix(&format!("[{position}] ")).filter(|rest| are_numbers(rest))
        {
            // R begins each line of a vector with the position of its first element, as in `[1]`.
            position += numbers.split_whitespace().count();
            rest.truncate(rest.trim_end_matches('\n').len());
            rest += " ";
            rest += numbers;
        } else if let Some((_, cells)) =
            trimmed.strip_prefix('[').and_then(|row| row.split_once(",] ")).filter(|row| is_numeric(row.0))
        {
            rest += cells;
        } else if let Some((numbers, comment)) = split_trailing_comment(text) {
            aside.push(Row::new(line, &[comment]));
            rest += numbers;
        } else if !is_rule {
            rest += text;
        }
        rest.push('\n');
    }
    Ok((rest, aside))
}

/// Whether the line is a comment, or the hint `sep=;` that Excel reads. A `#` before a separator is a column
/// heading.
fn is_comment(line: &str) -> bool {
    let is_hint = line.len() <= 7 && line.trim_matches('"').to_ascii_lowercase().starts_with("sep=");
    let is_heading = line
        .strip_prefix('#')
        .is_some_and(|rest| rest.trim_start_matches(' ').starts_with([',', ';', '\t', '|']));
    is_hint
        || line == "#"
        || (!is_heading && ["# ", "## ", "//", "% ", "```"].iter().any(|mark| line.starts_with(mark)))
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
