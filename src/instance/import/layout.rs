//! Finding a table's separator, its header and its rows.

use super::cells::{self, Row, SPACES};
use super::columns::{Role, is_machine_like};
use super::numerals::is_numeric;
use crate::Result;

/// In the order of preference.
const SEPARATORS: [char; 5] = ['\t', ';', '|', ',', SPACES];
/// The rows by which a separator is judged.
const SAMPLE: usize = 60;

pub struct Layout {
    pub separator: char,
    pub title: Vec<Row>,
    pub header: Option<Row>,
    pub rows: Vec<Row>,
}

impl Layout {
    /// Takes the separator that gives the most known headings and rows with numbers.
    pub fn find(text: &str) -> Result<Self> {
        // A stray quote is reported below, and must not decide the separator.
        let unquoted = || text.replace(['"', '“', '„'], "");
        let score = |separator| {
            let rows = cells::split(text, separator, SAMPLE)
                .or_else(|_| cells::split(&unquoted(), separator, SAMPLE));
            rows.map_or(0, |rows| Self::new(rows, separator).score())
        };
        let separator = SEPARATORS.into_iter().rev().max_by_key(|&separator| score(separator)).unwrap_or(',');
        Ok(Self::new(cells::split(text, separator, usize::MAX)?, separator))
    }

    fn new(mut rows: Vec<Row>, separator: char) -> Self {
        let is_narrow = rows.iter().all(|row| row.filled().count() == 1);
        let is_data = |row: &Row| has_number(row) && (is_narrow || row.width() > 1);
        let data = rows.iter().position(is_data).unwrap_or(rows.len());
        let header = named_header(&rows).or_else(|| header_by_place(&rows, data));
        let title = rows.drain(..header.unwrap_or(data)).collect();
        let mut header = header.map(|_| rows.remove(0));
        if let Some(header) = &mut header {
            rows.retain(|row| !row.filled().eq(header.filled()));
            // R, and columns lined up with spaces, leave out the corner above the names.
            let has_name = |row: &Row| row.width() == header.width() + 1 && !is_numeric(row.cell(0));
            if !matches!(Role::of(header.cell(0)), Some(Role::Name))
                && !header.cell(0).is_empty()
                && rows.iter().any(has_name)
                && (is_machine_like(header.cell(0)) || rows.iter().all(has_name))
            {
                header.cells.insert(0, String::new());
            }
        }
        Self { separator, title, header, rows }
    }

    fn score(&self) -> usize {
        let headings = self.header.as_ref().map_or(0, known_headings);
        3 * headings + self.rows.iter().filter(|row| has_number(row)).count()
    }
}

fn has_number(row: &Row) -> bool {
    row.filled().any(is_numeric)
}

fn known_headings(row: &Row) -> usize {
    row.filled().filter(|cell| Role::of(cell).is_some() || is_machine_like(cell)).count()
}

/// A row that is a header by its words, whatever stands above it.
fn named_header(rows: &[Row]) -> Option<usize> {
    let has = |row: &Row, role| row.filled().any(|cell| Role::of(cell) == Some(role));
    let is_header = |row: &Row| {
        !has_number(row) && known_headings(row) >= 2 && (has(row, Role::Size) || has(row, Role::Name))
    };
    let first = rows.iter().take(SAMPLE).position(is_header)?;
    // A title can be made of the same words.
    Some(
        first + usize::from(rows.get(first + 1).is_some_and(|next| is_header(next) && has(next, Role::Size))),
    )
}

/// The header among the rows above `data`, the first with numbers.
fn header_by_place(rows: &[Row], data: usize) -> Option<usize> {
    let has_corner = |row: &Row| row.cell(0).is_empty() || Role::of(row.cell(0)) == Some(Role::Name);
    let is_wide = |row: &Row| {
        row.filled().count() > 1
            || row.filled().any(|cell| Role::of(cell) == Some(Role::Size) || is_machine_like(cell))
    };
    let candidates = (0..data).rev().filter(|&at| is_wide(&rows[at]));
    candidates
        .max_by_key(|&at| (known_headings(&rows[at]) > 0, has_corner(&rows[at]), rows[at].width()))
        .or_else(|| {
            // Machines may be called 1, 2, 3.
            let (first, next) = (rows.get(data)?, rows.get(data + 1)?);
            let counts_up = first.cells[1..first.width()]
                .iter()
                .zip(1usize..)
                .all(|(cell, number)| cell.parse() == Ok(number));
            let is_named = !first.cell(0).is_empty() || (counts_up && !next.cell(0).is_empty());
            (has_corner(first) && is_named).then_some(data)
        })
}
