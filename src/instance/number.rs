//! Numbers exactly as written: `0.1` is 1/10, and `5/3` is 5/3.

use dashu_int::{IBig, UBig};

use super::limits;
use super::names::{capitalised, excerpt, quote};
use crate::{Error, Exact, Result};

/// A number as the user wrote it, not yet parsed. Each method parses it and checks it for one use.
#[derive(Clone, Copy)]
pub(super) struct NumberText<'a> {
    pub text: &'a str,
    /// What the number is, such as `the size of job "B"`.
    pub what: &'a str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum NumberError {
    Malformed,
    /// Too many digits, or too large an exponent, to be worth working out.
    TooLong,
}

/// Reads a size that was typed: a decimal or a fraction within the limits.
pub fn parse_size(text: &str) -> Result<Exact> {
    NumberText { text, what: "the size" }.size()
}

/// Any decimal or fraction.
pub(crate) fn parse_number(text: &str) -> Option<Exact> {
    parse(text).ok()
}

/// A decimal if the number has a short one, else a fraction.
pub fn size_text(number: &Exact) -> String {
    const PLACES: usize = 30;
    let scaled = number * Exact::from_parts(ten_to(PLACES).into(), UBig::ONE);
    if number.is_integer() || !scaled.is_integer() || !number.is_positive() {
        return number.to_string();
    }
    let digits = format!("{:0>width$}", scaled.to_string(), width = PLACES + 1);
    let (whole, places) = digits.split_at(digits.len() - PLACES);
    format!("{whole}.{}", places.trim_end_matches('0'))
}

impl NumberText<'_> {
    pub fn size(self) -> Result<Exact> {
        const RANGE: &str =
            "is past the limit: sizes run from 0.000001 to 1000000000 (1e-6 to 1e9). Change the unit.";
        let size = self.positive(RANGE)?;
        if size < limits::smallest_size() || size > limits::largest_size() {
            return Err(self.limit_error(RANGE));
        }
        self.check_digits(size)
    }

    pub fn ratio(self) -> Result<Exact> {
        const RANGE: &str = "is past the limit: ratios run from 1e-9 to 1e9. Change the unit.";
        let ratio = self.positive(RANGE)?;
        if &ratio * limits::largest_size() < Exact::ONE || ratio > limits::largest_size() {
            return Err(self.limit_error(RANGE));
        }
        self.check_digits(ratio)
    }

    /// Any positive number within the limit on digits.
    pub fn amount(self) -> Result<Exact> {
        self.check_digits(self.positive(&too_long(limits::DIGITS))?)
    }

    pub fn probability(self) -> Result<Exact> {
        let weight = self.value(&too_long(limits::WEIGHT_DIGITS))?;
        if weight < Exact::ZERO || weight > Exact::ONE {
            return Err(self.invalid_error("is not a probability. Use a number from 0 to 1."));
        }
        Ok(weight)
    }

    /// A number of `things`, at most `limit`.
    pub fn count(self, things: &str, limit: usize) -> Result<usize> {
        let count = self.positive(&format!("is past the limit of {limit} {things}. Use fewer."))?;
        if !count.is_integer() {
            return Err(self.invalid_error("is not a whole number. Use one such as 3."));
        }
        let count = usize::try_from(count.floor()).ok().filter(|&count| count <= limit);
        count.ok_or_else(|| limits::too_many(&excerpt(self.text), things, limit))
    }

    fn value(self, if_too_long: &str) -> Result<Exact> {
        parse(self.text).map_err(|fault| match fault {
            NumberError::TooLong => self.limit_error(if_too_long),
            NumberError::Malformed => Error::invalid(format!(
                "{}, {}, is not a number. Write it like 3, 2.5 or \"5/3\".",
                capitalised(self.what),
                quote(self.text)
            )),
        })
    }

    fn positive(self, if_too_long: &str) -> Result<Exact> {
        let value = self.value(if_too_long)?;
        if value.is_positive() {
            Ok(value)
        } else {
            Err(self.invalid_error("is not positive. Use a number above 0."))
        }
    }

    fn check_digits(self, value: Exact) -> Result<Exact> {
        let bound = ten_to(limits::DIGITS);
        if value.denominator() > bound || value.numerator() > bound.into() {
            return Err(self.limit_error(&too_long(limits::DIGITS)));
        }
        Ok(value)
    }

    fn invalid_error(self, why: &str) -> Error {
        Error::invalid(format!("{}, {}, {why}", capitalised(self.what), excerpt(self.text)))
    }

    fn limit_error(self, why: &str) -> Error {
        Error::limit(self.invalid_error(why).message)
    }
}

fn too_long(digits: usize) -> String {
    format!("is past the limit of {digits} digits. Use a shorter number.")
}

pub(super) fn ten_to(power: usize) -> UBig {
    UBig::from(10u8).pow(power)
}

/// A decimal with an optional exponent, or a fraction of two such decimals.
pub(super) fn parse(text: &str) -> std::result::Result<Exact, NumberError> {
    let Some((numerator, denominator)) = text.split_once('/') else { return decimal(text) };
    let (numerator, denominator) = (decimal(numerator)?, decimal(denominator)?);
    if denominator.is_positive() { Ok(numerator / denominator) } else { Err(NumberError::Malformed) }
}

fn decimal(text: &str) -> std::result::Result<Exact, NumberError> {
    let (negative, text) = split_sign(text.trim());
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, places) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let (negative_exponent, exponent) = split_sign(exponent);
    let all_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    if ![whole, places, exponent].into_iter().all(all_digits)
        || exponent.is_empty()
        || matches!(mantissa, "" | ".")
    {
        return Err(NumberError::Malformed);
    }
    let longest = limits::WEIGHT_DIGITS + 1;
    let exponent = exponent.parse().ok().filter(|&power| power <= longest).ok_or(NumberError::TooLong)?;
    if whole.len() + places.len() > longest {
        return Err(NumberError::TooLong);
    }
    let digits = IBig::from_str_radix(&format!("{whole}{places}"), 10).map_err(|_| NumberError::Malformed)?;
    let (up, down) = if negative_exponent { (0, exponent) } else { (exponent, 0) };
    let value = Exact::from_parts(digits * IBig::from(ten_to(up)), ten_to(down + places.len()));
    Ok(if negative { -value } else { value })
}

fn split_sign(text: &str) -> (bool, &str) {
    match text.strip_prefix(['-', '−']) {
        Some(rest) => (true, rest),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    }
}
