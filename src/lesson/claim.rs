//! A claim in symbols, with the instance's number under each term.

use serde::{Deserialize, Serialize};

use crate::Exact;
use crate::draw::theme::Tone;
use crate::facade::markup::runs;
use crate::maths::symbols::RHO;
use crate::maths::{Formula, tex};
use crate::rounding::GUARANTEE;
use crate::text::Number;

#[derive(Clone, Copy)]
pub struct Sign(Formula, &'static str);

pub const EQUALS: Sign = Sign(tex!(r"="), "=");
pub const AT_MOST: Sign = Sign(tex!(r"\le"), "≤");
pub const AT_LEAST: Sign = Sign(tex!(r"\ge"), "≥");
pub const ABOVE: Sign = Sign(tex!(r">"), ">");
/// “At least” in general, and equal here.
pub const MET: Sign = Sign(tex!(r"\ge"), "=");
pub const PLUS: Sign = Sign(tex!(r"+"), "+");
pub const MINUS: Sign = Sign(tex!(r"-"), "−");
pub const TIMES: Sign = Sign(tex!(r"\cdot"), "×");
pub const OPEN: Sign = Sign(tex!(r"\big("), "(");
pub const CLOSE: Sign = Sign(tex!(r"\big)"), ")");

/// A longer number is shown with an exponent.
const LONGEST_NUMBER: usize = 8;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Cell {
    pub symbol: String,
    /// What it is on this instance.
    pub value: String,
    pub role: Role,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Role {
    /// Words that say what the line is about.
    Label,
    Sign,
    /// With its tone, if the figure has an area for it, and its meaning.
    Term(Option<Tone>, String),
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Line {
    pub cells: Vec<Cell>,
}

/// What can stand under a term.
pub trait Value {
    fn number(self) -> Number;
}

impl Value for &Exact {
    fn number(self) -> Number {
        Number::amount(self)
    }
}

impl Value for Number {
    fn number(self) -> Number {
        self
    }
}

pub fn compact(mut number: Number) -> Number {
    if number.shown.len() > LONGEST_NUMBER {
        number.shown = format!("{:.3e}", number.value);
    }
    if let Some(size) = number.shown.strip_prefix('-') {
        number.shown = format!("−{size}");
    }
    number
}

impl Line {
    pub fn new() -> Self {
        Self::default()
    }

    /// `general` stands before the symbols, and `here` before the numbers.
    pub fn about(general: &str, here: &str) -> Self {
        Self::new().with(general, here, Role::Label)
    }

    fn with(mut self, symbol: impl ToString, value: impl ToString, role: Role) -> Self {
        self.cells.push(Cell { symbol: symbol.to_string(), value: value.to_string(), role });
        self
    }

    pub fn term(
        self,
        tone: impl Into<Option<Tone>>,
        symbol: Formula,
        value: impl Value,
        meaning: &str,
    ) -> Self {
        self.with(symbol, compact(value.number()), Role::Term(tone.into(), meaning.into()))
    }

    pub fn sign(self, Sign(symbol, here): Sign) -> Self {
        self.with(symbol, here, Role::Sign)
    }

    pub fn constant(self, symbol: Formula) -> Self {
        self.with(symbol, symbol.plain(), Role::Term(None, String::new()))
    }

    /// The guarantee, written as `symbol`.
    pub fn bound(self, symbol: Formula) -> Self {
        let value = Number::approximate(GUARANTEE, "(1 + √2)/2");
        self.term(Tone::Red, symbol, value, if symbol == RHO { "the bound, (1 + √2)/2" } else { "the bound" })
    }

    /// The line in symbols, as a marked text.
    pub fn general(&self) -> String {
        self.cells.iter().map(|cell| &*cell.symbol).collect::<Vec<_>>().join(" ")
    }

    /// Both forms, as two sentences.
    pub fn in_words(&self) -> String {
        format!("In symbols: {}. Here: {}.", self.general(), self.here(false))
    }

    /// The line in numbers, without its label.
    pub fn here(&self, exactly: bool) -> String {
        let cells = self.cells.iter().filter(|cell| cell.role != Role::Label);
        cells.map(|cell| cell.number(exactly)).collect::<Vec<_>>().join(" ")
    }
}

impl Cell {
    pub fn number(&self, exactly: bool) -> String {
        runs(&self.value).map(|(shown, exact)| exact.filter(|_| exactly).unwrap_or(shown)).collect()
    }
}
