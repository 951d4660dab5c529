//! Numbers as spreadsheets write them: with a decimal point or comma, with grouped thousands, or as
//! percentages.

use super::cells::CODE;
use crate::instance::names::{capitalised, excerpt};
use crate::instance::number::{NumberText, parse_number};
use crate::{Error, Exact, Result};

/// The fractions that have a character of their own, and their numerators and denominators.
const FRACTIONS: [&str; 3] = ["½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞", "112131234151357", "233445555668888"];

/// How a file writes its numbers.
pub struct NumberFormat {
    /// The decimal mark, if the file's numbers show unambiguously which it is.
    detected_mark: Option<char>,
    /// The decimal mark that files with this separator tend to have.
    default_mark: char,
}

/// Whether the cell is meant as a number. It may still be malformed.
pub fn is_numeric(cell: &str) -> bool {
    let cell = strip_text_marks(cell).trim_start_matches(['-', '−', '+']).trim_end_matches('%');
    (cell.trim_start_matches(['.', ',']).starts_with(|c: char| c.is_ascii_digit())
        && cell.chars().all(|c| c.is_ascii_digit() || ".,/eE+-'’ ".contains(c)))
        || spell_out_fraction(cell).is_some()
}

/// Whether the cell is one number, and not several with their separators.
pub fn is_number(cell: &str) -> bool {
    is_numeric(cell)
        && cell.trim_matches(',') == cell
        && NumberFormat::POINT.to_standard_form(cell, "").is_ok_and(|plain| parse_number(&plain).is_some())
}

pub fn is_text(cell: &str) -> bool {
    !is_numeric(cell) && !means_cannot_run(cell)
}

/// Whether a column holds names: it has at least as many words as numbers. A word among many numbers is a
/// typing error.
pub fn are_names(cells: &[&str]) -> bool {
    let words = cells.iter().filter(|cell| is_text(cell)).count();
    words > 0 && words >= cells.iter().filter(|cell| is_numeric(cell)).count()
}

/// Whether the cell is blank, or is one of the usual ways to say that a job cannot run on a machine.
pub fn means_cannot_run(cell: &str) -> bool {
    const WORDS: [&str; 19] = [
        "", "-", "--", "–", "—", "−", "inf", "+inf", "infinity", "∞", "+∞", "na", "n/a", "#n/a", "null",
        "nan", "none", "<na>", "---",
    ];
    WORDS.iter().any(|word| cell.eq_ignore_ascii_case(word))
}

impl NumberFormat {
    const POINT: Self = Self { detected_mark: Some('.'), default_mark: '.' };

    pub fn new(cells: &mut dyn Iterator<Item = &str>, separator: char, notes: &mut Vec<String>) -> Self {
        if separator == CODE {
            return Self::POINT;
        }
        let default_mark = if separator == ';' { ',' } else { '.' };
        let (mut point, mut comma, mut ambiguous) = (false, false, None);
        for cell in cells.filter(|cell| is_numeric(cell)).map(strip_text_marks) {
            match decimal_mark(cell) {
                Some(mark) => *(if mark == '.' { &mut point } else { &mut comma }) = true,
                None if cell.contains(['.', ',']) => ambiguous = ambiguous.or(Some(cell)),
                None => {}
            }
        }
        let detected_mark = (point != comma).then_some(if point { '.' } else { ',' });
        if comma || (detected_mark.is_none() && default_mark == ',' && ambiguous.is_some()) {
            notes.push("Commas in numbers were read as decimal commas.".to_owned());
        }
        if let (Some(cell), Some(mark)) = (ambiguous, detected_mark)
            && !cell.contains(mark)
        {
            notes.push(format!(
                "Going by the other numbers, {cell} was read as {}.",
                cell.replace(['.', ','], "")
            ));
        }
        Self { detected_mark, default_mark }
    }

    pub fn size(&self, cell: &str, what: &str) -> Result<Exact> {
        NumberText { text: &self.to_standard_form(cell, what)?, what }.size()
    }

    pub fn amount(&self, cell: &str, what: &str) -> Result<Exact> {
        NumberText { text: &self.to_standard_form(cell, what)?, what }.amount()
    }

    /// A blank, or any other mark for "cannot run", is a share of 0.
    pub fn share(&self, cell: &str, what: &str) -> Result<Exact> {
        if means_cannot_run(cell) {
            Ok(Exact::ZERO)
        } else {
            NumberText { text: &self.to_standard_form(cell, what)?, what }.probability()
        }
    }

    /// The number with a decimal point and no thousands separators. Other text is returned as it is, for the
    /// number parser to refuse.
    fn to_standard_form(&self, cell: &str, what: &str) -> Result<String> {
        if cell.is_empty() {
            return Err(Error::invalid(format!(
                "{} is blank. Fill it in, or remove the row.",
                capitalised(what)
            )));
        }
        if !is_numeric(cell) {
            return Ok(cell.to_owned());
        }
        let cell = strip_text_marks(cell);
        if let Some(percent) = cell.strip_suffix('%') {
            return Ok(self.to_standard_form(percent.trim_end_matches(['%', ' ']), what)? + "/100");
        } else if let Some(fraction) = spell_out_fraction(cell) {
            return Ok(fraction);
        }
        let mark = decimal_mark(cell).or(self.detected_mark).unwrap_or(self.default_mark);
        let (whole, places) =
            cell.split_once(mark).map_or((cell, None), |(whole, places)| (whole, Some(places)));
        if self.detected_mark.is_none() && decimal_mark(cell).is_none() && whole.contains(['.', ',']) {
            return Err(Error::invalid(format!(
                "{}, {}, could mean {} or a number with three decimals. Remove the thousands separator, or add a \
                 fourth decimal: {}0.",
                capitalised(what),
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

/// "5/2" for "2½".
fn spell_out_fraction(cell: &str) -> Option<String> {
    let last = cell.chars().next_back().filter(|last| !last.is_ascii())?;
    let at = FRACTIONS[0].chars().position(|fraction| fraction == last)?;
    let [numerator, denominator] = [1, 2].map(|part| u64::from(FRACTIONS[part].as_bytes()[at] - b'0'));
    let whole: u32 = format!("0{}", cell.strip_suffix(last)?.trim_end()).parse().ok()?;
    Some(format!("{}/{denominator}", u64::from(whole) * denominator + numerator))
}

/// The cell without the marks by which a spreadsheet keeps a number as text: `'3` and `="3"`.
fn strip_text_marks(cell: &str) -> &str {
    let formula = cell.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"'));
    formula.unwrap_or_else(|| cell.trim_matches('\''))
}

/// The decimal mark, if it can be told from this number alone. For `1,234` it cannot.
fn decimal_mark(number: &str) -> Option<char> {
    let last = number.chars().rfind(|c| matches!(c, '.' | ','))?;
    match (is_grouped(number, last), number.matches(last).count()) {
        (true, 1) => None,
        (true, _) => Some(if last == '.' { ',' } else { '.' }),
        (false, _) => Some(last),
    }
}

/// Whether the number is digits in groups of three, with this thousands separator.
fn is_grouped(number: &str, separator: char) -> bool {
    let Some((first, rest)) = number.split_once(separator) else { return false };
    let digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    (1..=3).contains(&first.len())
        && digits(first)
        && !first.starts_with('0')
        && rest.split(separator).all(|group| group.len() == 3 && digits(group))
}
