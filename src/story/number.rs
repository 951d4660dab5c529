//! Numbers as the reader sees them: short where they can be, with the exact value kept at hand.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::Exact;
use crate::maths::Formula;

/// In the story's text a rounded number is `OPEN shown MIDDLE exact CLOSE`, and a formula is
/// `OPEN plain MIDDLE FORMULA index CLOSE`. Names cannot hold control characters, so users' text never
/// contains these.
const OPEN: char = '\u{1}';
const MIDDLE: char = '\u{2}';
const CLOSE: char = '\u{3}';
const FORMULA: char = '\u{4}';

/// `Display` marks a rounded number so that the stage can offer the exact value on hover.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename = "Figure")]
pub struct Number {
    pub value: f64,
    pub shown: String,
    pub exact: String,
}

impl Number {
    /// A size or a cost: `24`, `2.5`, `7/3`, or rounded like `967.7`.
    pub fn amount(number: &Exact) -> Self {
        let (value, exact) = (number.to_f64(), number.to_string());
        if number.is_integer() {
            return Self { value, shown: exact.clone(), exact };
        }
        let decimal = value.to_string();
        if decimal.len() <= 8 && (number * Exact::from(1_000_000)).is_integer() {
            return Self { value, shown: decimal.clone(), exact: decimal };
        }
        let shown = if exact.len() <= 4 { exact.clone() } else { rounded(value) };
        Self { value, shown, exact }
    }

    /// A probability: `1/3`, `43/66`, or rounded like `0.6515`.
    pub fn fraction(number: &Exact) -> Self {
        let (value, exact) = (number.to_f64(), number.to_string());
        let shown = if exact.len() <= 6 { exact.clone() } else { rounded(value) };
        Self { value, shown, exact }
    }

    /// `cost / base` to three places. An idle machine's 0/0 counts as 1.
    pub fn ratio(cost: &Exact, base: &Exact) -> Self {
        let ratio = if base.is_zero() { Exact::ONE } else { cost / base };
        let value = ratio.to_f64();
        Self { value, shown: format!("{value:.3}"), exact: ratio.to_string() }
    }

    /// A value that has no exact fraction; `exact` says what it is.
    pub fn approximate(value: f64, exact: impl Into<String>) -> Self {
        Self { value, shown: rounded(value), exact: exact.into() }
    }

    /// The result of a floating-point search, good to six digits.
    pub fn computed(value: f64) -> Self {
        let places = (5.0 - value.abs().log10().floor()).clamp(0.0, 20.0) as usize;
        Self::approximate(value, format!("about {value:.places$}"))
    }
}

/// At least four significant digits and one decimal, so that it is never taken for a whole number.
pub fn rounded(value: f64) -> String {
    if value != 0.0 && value.abs() < 1e-4 {
        return format!("{value:.2e}");
    }
    let places = if value == 0.0 { 1.0 } else { (3.0 - value.abs().log10().floor()).max(1.0) };
    format!("{value:.*}", places as usize)
}

/// A size or a time known only in floating point: whole if it is, to within rounding error.
pub fn brief(value: f64) -> String {
    let tidy = format!("{value:.6}");
    let tidy = tidy.trim_end_matches('0').trim_end_matches('.');
    let faithful = tidy.parse().is_ok_and(|back: f64| (back - value).abs() <= 1e-12 * value.abs());
    if faithful { tidy.into() } else { rounded(value) }
}

impl fmt::Display for Number {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.shown == self.exact {
            out.write_str(&self.shown)
        } else {
            write!(out, "{OPEN}{}{MIDDLE}{}{CLOSE}", self.shown, self.exact)
        }
    }
}

impl fmt::Display for Formula {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{OPEN}{}{MIDDLE}{FORMULA}{}{CLOSE}", self.plain(), self.0)
    }
}

/// A stretch of a marked text.
#[derive(Clone, Copy)]
pub(crate) enum Span<'a> {
    /// With its exact value, if it is a rounded number.
    Words(&'a str, Option<&'a str>),
    Maths(Formula),
}

pub(crate) fn spans(text: &str) -> impl Iterator<Item = Span<'_>> {
    text.split([OPEN, CLOSE]).filter(|run| !run.is_empty()).map(|run| match run.split_once(MIDDLE) {
        Some((shown, rest)) => match rest.strip_prefix(FORMULA) {
            Some(index) => {
                index.parse().ok().and_then(Formula::at).map_or(Span::Words(shown, None), Span::Maths)
            }
            None => Span::Words(shown, Some(rest)),
        },
        None => Span::Words(run, None),
    })
}

/// The stretches of a marked text, each with its exact value if it is a rounded number.
pub fn runs(text: &str) -> impl Iterator<Item = (&str, Option<&str>)> {
    spans(text).map(|span| match span {
        Span::Words(shown, exact) => (shown, exact),
        Span::Maths(formula) => (formula.plain(), None),
    })
}

/// Whether this byte of a marked text belongs to a formula or a rounded number.
pub(crate) fn is_inside_mark(text: &str, at: usize) -> bool {
    text[..at].rfind(OPEN) > text[..at].rfind(CLOSE)
}

/// A marked text with its formulas in words, for a screen reader.
pub(crate) fn spoken(text: &str) -> String {
    let said = spans(text).map(|span| match span {
        Span::Words(shown, _) => shown,
        Span::Maths(formula) => formula.spoken(),
    });
    said.collect()
}

/// A marked text as it is read.
pub fn plain(text: &str) -> String {
    runs(text).map(|(shown, _)| shown).collect()
}

/// Splits a marked text at its spaces, keeping each number and each formula whole.
pub fn words(text: &str) -> Vec<&str> {
    const SIGNS: [char; 4] = ['=', '+', '−', '×'];
    let (mut words, mut start, mut in_number) = (Vec::new(), 0, false);
    for (at, character) in text.char_indices() {
        in_number = character == OPEN || in_number && character != CLOSE;
        if character == ' '
            && !in_number
            && !text[..at].ends_with(SIGNS)
            && !text[at + 1..].starts_with(SIGNS)
        {
            words.push(&text[std::mem::replace(&mut start, at + 1)..at]);
        }
    }
    words.push(&text[start..]);
    words
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn short_numbers_are_exact_and_long_ones_keep_their_exact_value() {
        let amount = |n, d| Number::amount(&Exact::new(n, d)).shown;
        assert_eq!([amount(24, 1), amount(5, 2), amount(7, 3)], ["24", "2.5", "7/3"]);
        assert_eq!([amount(2903, 3), amount(1, 1_000_000)], ["967.7", "0.000001"]);
        assert_eq!(Number::fraction(&Exact::new(43, 66)).to_string(), "43/66");

        let text = format!("costs {} in all", Number::amount(&Exact::new(2903, 3)));
        assert_eq!(plain(&text), "costs 967.7 in all");
        assert_eq!(runs(&text).nth(1), Some(("967.7", Some("2903/3"))));
    }
}
