//! Finding a table's separator, its header and its rows.

use super::{delimited, named_counts};
use crate::Result;
use crate::instance::grid::{
    Cell, CellRole, Row, SPACES, are_names, column, is_number, is_numeric, is_text, max_width, normalise,
};
use crate::instance::import::headings::{
    HeadingRole, exact_role_and_rank, is_corner, is_index_sequence, is_job_like, is_lettered, is_machine_like,
};
use crate::sort::StableSort;

/// Far more than the limit on machines, to leave room for columns of names, notes and the like.
pub const MAX_COLUMNS: usize = 1000;
/// How many rows are examined to choose the separator and find the header, and how many words of a row to
/// find headings.
const SAMPLE_SIZE: usize = 60;

pub struct TableLayout {
    pub separator: char,
    /// What is no part of the table: titles, counts beside it, and the header again at the top of each page.
    pub aside: Vec<Row>,
    pub header: Option<Row>,
    pub rows: Vec<Row>,
}

impl TableLayout {
    /// Takes the first of the separators that give the most known headings and rows with numbers.
    pub fn find(text: &str, separators: &[char]) -> Result<Self> {
        // A stray quote is reported below, and must not decide the separator.
        let unquoted = || text.replace(['"', '“', '„'], "");
        let score = |separator| {
            let rows = delimited::split(text, separator, SAMPLE_SIZE)
                .or_else(|_| delimited::split(&unquoted(), separator, SAMPLE_SIZE));
            rows.map_or((false, 0), |rows| Self::new(rows, separator).score())
        };
        let separator =
            separators.iter().copied().rev().max_by_key(|&separator| score(separator)).unwrap_or(',');
        let layout = Self::new(delimited::split(text, separator, usize::MAX)?, separator);
        if separator != SPACES || layout.lines_up() {
            return Ok(layout);
        }
        // Names may have single spaces in them if two or more spaces part the cells.
        let wide = |line: &str| {
            line.split("  ").filter(|cell| !cell.trim().is_empty()).collect::<Vec<_>>().join("\t")
        };
        let tabbed = text.lines().map(wide).collect::<Vec<_>>().join("\n");
        let other = delimited::split(&tabbed, '\t', usize::MAX).map(|rows| Self::new(rows, '\t'));
        Ok(other
            .ok()
            .filter(|other| other.lines_up() && other.score().0 && other.score() >= layout.score())
            .unwrap_or(layout))
    }

    /// Whether every row has as many cells as the header, which has several.
    fn lines_up(&self) -> bool {
        let width = self.header.as_ref().map_or(0, Row::width);
        width > 1 && self.rows.iter().all(|row| row.width() == width)
    }

    pub fn new(mut rows: Vec<Row>, separator: char) -> Self {
        trim_margin(&mut rows);
        if separator == SPACES {
            join_labels(&mut rows);
        } else {
            split_labels(&mut rows);
        }
        let mut aside = named_counts::take_side_columns(&mut rows);
        let is_one_column = rows.iter().all(|row| row.filled().count() == 1);
        let is_all_numbers = !rows.iter().any(|row| row.filled().any(is_text));
        let is_data = |row: &Row| {
            has_number(row) && (is_one_column || row.width() > 1 || (is_all_numbers && row.cells.len() > 1))
        };
        let data = rows.iter().position(is_data).unwrap_or(rows.len());
        // A first job with an invalid size must not be taken for the header. It is data if its name starts
        // the series below it, as A does before B and C.
        let begins_series = |&at: &usize| {
            let names = column(&rows[at..], 0);
            data < rows.len() && (is_lettered(&names) || names.iter().all(|name| is_job_like(name)))
        };
        let data = data.checked_sub(1).filter(begins_series).unwrap_or(data);
        let header = header_by_words(&rows).or_else(|| header_by_position(&rows, data, separator));
        aside.extend(rows.drain(..header.unwrap_or(data)).map(|row| as_title(row, separator)));
        trim_margin(&mut rows);
        let mut header = header.map(|_| rows.remove(0));
        if let Some(header) = &mut header {
            let has_words = header.filled().any(is_text);
            let repeats = rows.extract_if(.., |row| has_words && row.filled().eq(header.filled()));
            aside.extend(repeats.map(|row| row.marked(0, CellRole::Ignored)));
            // pandas puts the name of its index on a line of its own.
            let names_index = |row: &Row| {
                row.width() == 1
                    && matches!(HeadingRole::of(row.cell(0)), Some(HeadingRole::Name | HeadingRole::Machines))
            };
            let corner =
                (rows.len() > 1 && header.width() > 1 && names_index(&rows[0])).then(|| rows.remove(0));
            if lacks_corner(header, &rows, separator) {
                header.prepend("");
            }
            if let Some(mut corner) = corner {
                header.cells[0] = corner.cells.remove(0);
            }
        }
        Self { separator, aside, header, rows }
    }

    /// How well the separator fits; greater is better. Having any row with a number comes first, since known
    /// headings mean little without numbers under them.
    fn score(&self) -> (bool, usize) {
        let (headings, width) =
            self.header.as_ref().map_or((0, 0), |header| (known_headings(header), header.width()));
        let counts = self.aside.iter().filter(|row| !row.is_left_out()).count();
        let lines_up = (2..=width).contains(&max_width(&self.rows));
        let rows_with_numbers = self.rows.iter().filter(|row| row.filled().any(is_number)).count();
        (rows_with_numbers > 0, 3 * (headings + counts) + usize::from(lines_up) + rows_with_numbers)
    }
}

/// The row with its words in one cell again, if it was split at spaces.
fn as_title(row: Row, separator: char) -> Row {
    if separator == SPACES { Row::new(row.line, &[&row.texts().join(" ")]) } else { row }
}

/// Drops the empty columns on the left, as before a Markdown table's first bar.
fn trim_margin(rows: &mut [Row]) {
    let margin =
        rows.iter().map(|row| row.cells.iter().take_while(|cell| cell.text.is_empty()).count()).min();
    rows.iter_mut().for_each(|row| _ = row.cells.drain(..margin.unwrap_or(0)));
}

/// Whether the header lacks the top-left cell, above the names or the index. R, pandas and columns lined up
/// with spaces leave it out.
fn lacks_corner(header: &Row, rows: &[Row], separator: char) -> bool {
    let is_longer = |row: &Row| row.width() == header.width() + 1;
    let has_name = |row: &Row| is_longer(row) && !is_numeric(row.cell(0));
    let first = column(rows, 0);
    let is_index = if separator == SPACES {
        first.iter().all(|cell| cell.parse::<usize>().is_ok())
            && (header.width() > 1 || is_index_sequence(&first))
    } else {
        // Under "job, size", the row 1,2,5 is more likely a name and a size with a decimal comma than a row
        // with an index.
        let is_name =
            HeadingRole::of(header.cell(0)) == Some(HeadingRole::Name) && !are_names(&column(rows, 1));
        header.width() > 1 && rows.len() > 1 && is_index_sequence(&first) && !is_name
    };
    let is_named = HeadingRole::of(header.cell(0)) != Some(HeadingRole::Name)
        && rows.iter().any(has_name)
        && (is_machine_like(header.cell(0)) || rows.iter().all(has_name));
    !header.cell(0).is_empty() && (is_named || (is_index && !rows.is_empty() && rows.iter().all(is_longer)))
}

/// Rejoins labels such as "Machine 1" and "Processing time", which are split in two when spaces separate the
/// cells.
fn join_labels(rows: &mut [Row]) {
    let stem = |cell: &str| matches!(normalise(cell).as_str(), "machine" | "job" | "task");
    let is_numbered =
        |row: &Row, at: usize| stem(row.cell(at)) && is_job_like(&format!("Job {}", row.cell(at + 1)));
    let starts: Vec<&str> = rows.iter().filter(|row| is_numbered(row, 0)).map(|row| row.cell(0)).collect();
    let repeated = starts.windows(2).last().filter(|pair| pair[0] == pair[1]).map(|pair| pair[0].to_owned());
    for row in rows.iter_mut().filter(|row| row.cells.len() <= MAX_COLUMNS) {
        let twice = |at: usize| {
            let is_same =
                |other: usize| other != at && row.cell(other) == row.cell(at) && is_numbered(row, other);
            is_same(at + 2) || is_same(at.saturating_sub(2))
        };
        let mut joins: Vec<usize> = (0..row.width())
            .filter(|&at| {
                is_numbered(row, at) && (twice(at) || (at == 0 && repeated.as_deref() == Some(row.cell(0))))
            })
            .collect();
        let mut at = 0;
        while at < row.width().min(SAMPLE_SIZE) {
            let length = heading_length(row, at);
            joins.extend(at..at + length - 1);
            at += length;
        }
        joins.stable_sort();
        joins.dedup();
        for at in joins.into_iter().rev() {
            let next = row.cells.remove(at + 1);
            row.cells[at].text += &format!(" {}", next.text);
        }
    }
}

/// How many words from this one on make one known heading.
fn heading_length(row: &Row, at: usize) -> usize {
    let words: Vec<&str> = (at..at + 4).map(|at| row.cell(at)).take_while(|cell| is_text(cell)).collect();
    let is_heading = |&count: &usize| {
        let is_label = at == 0 && is_numeric(row.cell(count));
        let is_incomplete = match HeadingRole::of(words[0]) {
            None => !normalise(words[0]).is_empty(),
            Some(role) => role == HeadingRole::UnusedAttribute,
        };
        (is_label || is_incomplete) && exact_role_and_rank(&words[..count].join(" ")).is_some()
    };
    (2..=words.len()).rev().find(is_heading).unwrap_or(1)
}

/// Splits the label from the first number in rows such as `p: 4, 7, 8`, if every row has that form.
fn split_labels(rows: &mut [Row]) {
    let parts = |row: &Row| {
        let (label, number) = row.cell(0).split_once([':', '='])?;
        let is_split = is_text(label.trim()) && is_numeric(number.trim()) && is_numeric(row.cell(1));
        is_split.then(|| [label, number].map(|part| Cell::new(row.line, part.trim())))
    };
    let Some(all) = rows.iter().map(parts).collect::<Option<Vec<_>>>() else { return };
    rows.iter_mut().zip(all).for_each(|(row, parts)| _ = row.cells.splice(..1, parts));
}

fn has_number(row: &Row) -> bool {
    row.filled().any(is_numeric)
}

fn known_headings(row: &Row) -> usize {
    row.filled()
        .take(MAX_COLUMNS)
        .filter(|cell| {
            exact_role_and_rank(cell).is_some_and(|(role, _)| role != HeadingRole::UnusedAttribute)
                || is_machine_like(cell)
        })
        .count()
}

/// The first row that its known headings mark as a header, whatever stands above it.
fn header_by_words(rows: &[Row]) -> Option<usize> {
    let has = |row: &Row, role| row.filled().any(|cell| HeadingRole::of(cell) == Some(role));
    let is_header = |row: &Row| {
        !has_number(row)
            && known_headings(row) >= 2
            && (has(row, HeadingRole::Size) || has(row, HeadingRole::Name))
    };
    let first = rows.iter().take(SAMPLE_SIZE).position(is_header)?;
    // A title can be made of the same words, so the next row is preferred if it also is a header and names
    // the sizes.
    Some(
        first
            + usize::from(
                rows.get(first + 1).is_some_and(|next| is_header(next) && has(next, HeadingRole::Size)),
            ),
    )
}

/// Finds the header by its position, among the rows above `data`, which is the first row with numbers.
fn header_by_position(rows: &[Row], data: usize, separator: char) -> Option<usize> {
    let has_corner =
        |row: &Row| row.cell(0).is_empty() || HeadingRole::of(row.cell(0)) == Some(HeadingRole::Name);
    let is_wide = |row: &Row| {
        row.filled().count() > 1
            || row
                .filled()
                .any(|cell| HeadingRole::of(cell) == Some(HeadingRole::Size) || is_machine_like(cell))
    };
    // A single heading over the sizes, with none over the index column.
    let is_over_index = |at: usize| {
        let is_short = rows[at].width() == 1 + usize::from(rows[at].cell(0).is_empty());
        at + 1 == data
            && is_short
            && max_width(&rows[data..]) == 2
            && (rows[at].width() == 2 || separator == SPACES && is_index_sequence(&column(&rows[data..], 0)))
    };
    let candidates = (0..data).rev().filter(|&at| is_wide(&rows[at]) || is_over_index(at));
    candidates
        .max_by_key(|&at| (known_headings(&rows[at]) > 0, has_corner(&rows[at]), rows[at].width()))
        .or_else(|| {
            // Machines, or jobs, may be called 1, 2, 3.
            let (first, next) = (rows.get(data)?, rows.get(data + 1)?);
            let cells = first.texts();
            let is_header = match cells[0] {
                "" => is_index_sequence(&cells[1..]) && !next.cell(0).is_empty(),
                corner if is_numeric(corner) => {
                    separator == SPACES && is_index_sequence(&cells) && next.width() == cells.len() + 1
                }
                corner => {
                    has_corner(first)
                        || (is_corner(corner)
                            && (is_index_sequence(&cells[1..]) || normalise(corner).contains("job")))
                }
            };
            is_header.then_some(data)
        })
}
