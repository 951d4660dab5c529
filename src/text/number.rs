//! Numbers as the reader sees them: short where they can be, with the exact value kept at hand.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::Span;
use crate::Exact;

/// `Display` marks a rounded number so that the stage can offer the exact value on hover.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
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

    /// A ratio that is known only in floating point, to three places.
    pub(crate) fn computed_ratio(ratio: f64) -> Self {
        Self { shown: format!("{ratio:.3}"), ..Self::computed(ratio) }
    }
}

/// The sign for an equation in which these numbers are printed.
pub(crate) fn equals_sign<'a>(numbers: impl IntoIterator<Item = &'a Number>) -> &'static str {
    if numbers.into_iter().all(|number| number.shown == number.exact) { "=" } else { "≈" }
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
        let Self { shown, exact, .. } = self;
        if shown == exact { Span::Plain(shown) } else { Span::Rounded { shown, exact } }.fmt(out)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::story::number::{plain, runs};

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
