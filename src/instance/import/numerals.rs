//! Numbers as spreadsheets write them: with a decimal point or comma, and with grouped thousands.

use super::Notes;
use super::cells::CODE;
use crate::instance::names::{excerpt, sentence};
use crate::instance::number::{Written, parse_number};
use crate::{Error, Exact, Result};

/// How a file writes its numbers.
pub struct Numerals {
    /// The decimal mark, if the file's numbers show it.
    shown: Option<char>,
    /// The mark that files with this separator tend to have.
    usual: char,
}

/// Whether the cell is meant as a number. It may still be a bad one.
pub fn is_numeric(cell: &str) -> bool {
    let cell = bare(cell).trim_start_matches(['-', '−', '+']);
    cell.trim_start_matches(['.', ',']).starts_with(|c: char| c.is_ascii_digit())
        && cell.chars().all(|c| c.is_ascii_digit() || ".,/eE+-'’ ".contains(c))
}

/// Whether the cell is one number, and not several with their separators.
pub fn is_number(cell: &str) -> bool {
    is_numeric(cell)
        && cell.trim_matches(',') == cell
        && Numerals::POINT.plain(cell, "").is_ok_and(|plain| parse_number(&plain).is_some())
}

pub fn is_text(cell: &str) -> bool {
    !is_numeric(cell) && !is_blocked(cell)
}

/// Whether a column holds names. A word among many numbers is a slip.
pub fn are_names(cells: &[&str]) -> bool {
    let words = cells.iter().filter(|cell| is_text(cell)).count();
    words > 0 && words >= cells.iter().filter(|cell| is_numeric(cell)).count()
}

/// The ways to say that a job cannot run on a machine.
pub fn is_blocked(cell: &str) -> bool {
    const WORDS: [&str; 19] = [
        "", "-", "--", "–", "—", "−", "inf", "+inf", "infinity", "∞", "+∞", "na", "n/a", "#n/a", "null",
        "nan", "none", "<na>", "---",
    ];
    WORDS.iter().any(|word| cell.eq_ignore_ascii_case(word))
}

impl Numerals {
    const POINT: Self = Self { shown: Some('.'), usual: '.' };

    pub fn new(cells: &mut dyn Iterator<Item = &str>, separator: char, notes: &mut Notes) -> Self {
        if separator == CODE {
            return Self::POINT;
        }
        let usual = if separator == ';' { ',' } else { '.' };
        let (mut point, mut comma, mut doubtful) = (false, false, None);
        for cell in cells.filter(|cell| is_numeric(cell)).map(bare) {
            match decimal_mark(cell) {
                Some(mark) => *(if mark == '.' { &mut point } else { &mut comma }) = true,
                None if cell.contains(['.', ',']) => doubtful = doubtful.or(Some(cell)),
                None => {}
            }
        }
        let shown = (point != comma).then_some(if point { '.' } else { ',' });
        if comma || (shown.is_none() && usual == ',' && doubtful.is_some()) {
            notes.add("Commas in numbers were read as decimal commas.");
        }
        if let (Some(cell), Some(mark)) = (doubtful, shown)
            && !cell.contains(mark)
        {
            notes.add(format!(
                "Going by the other numbers, {cell} was read as {}.",
                cell.replace(['.', ','], "")
            ));
        }
        Self { shown, usual }
    }

    pub fn size(&self, cell: &str, what: &str) -> Result<Exact> {
        Written { text: &self.plain(cell, what)?, what }.size()
    }

    pub fn amount(&self, cell: &str, what: &str) -> Result<Exact> {
        Written { text: &self.plain(cell, what)?, what }.amount()
    }

    /// A blank is 0.
    pub fn share(&self, cell: &str, what: &str) -> Result<Exact> {
        if is_blocked(cell) {
            Ok(Exact::ZERO)
        } else {
            Written { text: &self.plain(cell, what)?, what }.probability()
        }
    }

    /// With a decimal point and no grouping. What is not a number is left for the reader to refuse.
    fn plain(&self, cell: &str, what: &str) -> Result<String> {
        if cell.is_empty() {
            return Err(Error::invalid(format!(
                "{} is blank. Fill it in, or remove the row.",
                sentence(what)
            )));
        }
        if !is_numeric(cell) {
            return Ok(cell.to_owned());
        }
        let cell = bare(cell);
        let mark = decimal_mark(cell).or(self.shown).unwrap_or(self.usual);
        let (whole, places) =
            cell.split_once(mark).map_or((cell, None), |(whole, places)| (whole, Some(places)));
        if self.shown.is_none() && decimal_mark(cell).is_none() && whole.contains(['.', ',']) {
            return Err(Error::invalid(format!(
                "{}, {}, could mean {} or a number with three decimals. Remove the thousands separator, or add a \
                 fourth decimal: {}0.",
                sentence(what),
                excerpt(cell),
                cell.replace(['.', ','], ""),
                excerpt(cell)
            )));
        }
        let group = ['.', ',', ' ', '\'', '’'].into_iter().find(|&group| is_grouped(whole, group));
        let whole = group.map_or(whole.to_owned(), |group| whole.replace(group, ""));
        Ok(match places {
            Some(places) if !places.contains(['.', ',']) && !whole.contains(['.', ',']) => {
                format!("{whole}.{places}")
            }
            Some(_) => cell.to_owned(),
            None => whole,
        })
    }
}

/// Without the marks by which a spreadsheet keeps a number as text: `'3` and `="3"`.
fn bare(cell: &str) -> &str {
    let formula = cell.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"'));
    formula.unwrap_or_else(|| cell.trim_matches('\''))
}

/// The decimal mark that this number alone shows. `1,234` shows none.
fn decimal_mark(number: &str) -> Option<char> {
    let last = number.chars().rfind(|c| matches!(c, '.' | ','))?;
    match (is_grouped(number, last), number.matches(last).count()) {
        (true, 1) => None,
        (true, _) => Some(if last == '.' { ',' } else { '.' }),
        (false, _) => Some(last),
    }
}

fn is_grouped(number: &str, separator: char) -> bool {
    let Some((first, rest)) = number.split_once(separator) else { return false };
    let digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    (1..=3).contains(&first.len())
        && digits(first)
        && !first.starts_with('0')
        && rest.split(separator).all(|group| group.len() == 3 && digits(group))
}
