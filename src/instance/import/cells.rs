//! Splitting text into rows of cells with normalised white space. Unlike a strict CSV reader, this allows
//! spaces before a quote, curly quotes and columns lined up with spaces, and it reports a quote that is never
//! closed.

use crate::{Error, Result};

/// The characters that may separate cells, other than spaces.
pub const SEPARATORS: [char; 4] = [',', ';', '\t', '|'];
/// The separator that stands for any run of white space.
pub const SPACES: char = ' ';

/// A placeholder for the separator of cells that come from source code, where the decimal mark is always a
/// point.
pub const CODE: char = '\0';

#[derive(Clone, Debug)]
pub struct Cell {
    pub line: usize,
    pub text: String,
}

#[derive(Clone, Debug)]
pub struct Row {
    /// The line on which the row begins.
    pub line: usize,
    pub cells: Vec<Cell>,
}

impl Cell {
    pub fn new(line: usize, text: &str) -> Self {
        Self { line, text: text.to_owned() }
    }
}

impl Row {
    pub fn of(cells: Vec<Cell>) -> Self {
        Self { line: cells.first().map_or(0, |cell| cell.line), cells }
    }

    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| &cell.text)
    }

    /// In a table that was transposed, a row's cells come from several lines.
    pub fn line_of(&self, column: usize) -> usize {
        self.cells.get(column).map_or(self.line, |cell| cell.line)
    }

    pub fn filled(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(|cell| cell.text.as_str()).filter(|cell| !cell.is_empty())
    }

    /// The cells up to the last that is filled.
    pub fn texts(&self) -> Vec<&str> {
        self.cells[..self.width()].iter().map(|cell| cell.text.as_str()).collect()
    }

    /// The number of cells up to the last that is filled.
    pub fn width(&self) -> usize {
        self.cells.iter().rposition(|cell| !cell.text.is_empty()).map_or(0, |last| last + 1)
    }

    pub fn prepend(&mut self, text: &str) {
        self.cells.insert(0, Cell::new(self.line, text));
    }

    /// Whether the row is empty, or is a rule such as the one under a Markdown header.
    pub fn is_blank_or_rule(&self) -> bool {
        self.filled()
            .all(|cell| (cell.len() >= 3 || cell.contains(':')) && cell.chars().all(|c| "-=:+ ".contains(c)))
    }
}

/// The cells of one column.
pub fn column(rows: &[Row], at: usize) -> Vec<&str> {
    rows.iter().map(|row| row.cell(at)).collect()
}

pub fn max_width(rows: &[Row]) -> usize {
    rows.iter().map(Row::width).max().unwrap_or(0)
}

/// The number of cells in a row, if the rows form a rectangle of at least 2 × 2.
pub fn rectangle_width(rows: &[Row]) -> Option<usize> {
    let width = rows.get(1)?.cells.len();
    (width > 1 && rows.iter().all(|row| row.cells.len() == width)).then_some(width)
}

pub fn flatten_cells(lines: &[Row]) -> Vec<Cell> {
    lines.iter().flat_map(|line| line.cells.iter().cloned()).collect()
}

/// Short rows are filled up with blanks.
pub fn transposed(rows: &[Row]) -> Vec<Row> {
    let column_as_row =
        |at| Row::of(rows.iter().map(|row| Cell::new(row.line_of(at), row.cell(at))).collect());
    (0..max_width(rows)).map(column_as_row).collect()
}

pub fn chunked(cells: &[Cell], width: usize) -> Vec<Row> {
    cells.chunks(width).map(|chunk| Row::of(chunk.to_vec())).collect()
}

/// Whether the line is a comment, or the hint `sep=;` that Excel reads. A `#` before a separator is a column
/// heading.
pub fn is_comment(line: &str) -> bool {
    let line = line.trim();
    let is_hint = line.len() <= 7 && line.trim_matches('"').to_ascii_lowercase().starts_with("sep=");
    let is_heading = line
        .strip_prefix('#')
        .is_some_and(|rest| rest.trim_start_matches(' ').starts_with([',', ';', '\t', '|']));
    is_hint
        || line == "#"
        || (!is_heading && ["# ", "## ", "//", "% ", "```"].iter().any(|mark| line.starts_with(mark)))
}

/// The cell trimmed, without invisible characters, and with single spaces inside.
pub fn clean_text(cell: &str) -> String {
    let visible = cell.replace(['\u{feff}', '\u{200b}', '\u{200e}', '\u{200f}', '\u{2060}'], "");
    visible.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// The first `max_rows` rows that are neither empty nor rules.
pub fn split(text: &str, separator: char, max_rows: usize) -> Result<Vec<Row>> {
    let (mut rows, mut rest, mut line) = (Vec::new(), text, 1);
    while !rest.is_empty() && rows.len() < max_rows {
        let start = rest;
        let mut row = Row { line, cells: Vec::new() };
        loop {
            let (cell, after) = next_cell(rest, separator).ok_or_else(|| {
                Error::invalid(format!(
                    "Line {line} opens a quote that is never closed. Close it, or remove it."
                ))
            })?;
            row.cells.push(Cell { line, text: clean_text(&cell) });
            let mut after = after.chars();
            let ends_row = matches!(after.next(), None | Some('\n'));
            rest = after.as_str();
            if ends_row {
                break;
            }
        }
        line += start[..start.len() - rest.len()].matches('\n').count();
        if !row.is_blank_or_rule() {
            rows.push(row);
        }
    }
    Ok(rows)
}

/// A cell, and the text from the separator or line end after it.
fn next_cell(text: &str, separator: char) -> Option<(String, &str)> {
    let ends = |c: char| c == '\n' || c == separator || (separator == SPACES && c.is_whitespace());
    let mut rest =
        text.trim_start_matches(|c: char| c.is_whitespace() && c != '\n' && (c != separator || c == SPACES));
    let mut cell = String::new();
    if let Some(opening) = rest.chars().next().filter(|c| matches!(c, '"' | '“' | '„')) {
        let closing: &[char] = if opening == '"' { &['"'] } else { &['”', '“'] };
        rest = &rest[opening.len_utf8()..];
        loop {
            let (inside, after) = rest.split_once(closing)?;
            cell += inside;
            rest = after;
            let Some(after) = rest.strip_prefix('"') else { break };
            cell.push('"');
            rest = after;
        }
    }
    let (plain, rest) = rest.split_at(rest.find(ends).unwrap_or(rest.len()));
    Some((cell + plain, rest))
}
