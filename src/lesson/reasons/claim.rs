//! A claim in symbols, with the instance's number under each term.

use serde::{Deserialize, Serialize};

use crate::Exact;
use crate::draw::theme::Tone;
use crate::maths::symbols::RHO;
use crate::maths::{Formula, tex};
use crate::rounding::GUARANTEE;
use crate::text::{Number, RichText};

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
pub struct ClaimCell {
    pub symbol: RichText,
    /// Its value on this instance.
    pub value: RichText,
    /// A term's value before it was rounded.
    pub number: Option<f64>,
    pub kind: CellKind,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum CellKind {
    /// Words that say what the line is about.
    Label,
    Sign,
    /// With its tone, if the figure has an area for it, and its meaning.
    Term(Option<Tone>, String),
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ClaimLine {
    pub cells: Vec<ClaimCell>,
}

/// What can stand under a term.
pub trait TermValue {
    fn number(self) -> Number;
}

impl TermValue for &Exact {
    fn number(self) -> Number {
        Number::amount(self)
    }
}

impl TermValue for Number {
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

impl ClaimLine {
    pub fn new() -> Self {
        Self::default()
    }

    /// `general` stands before the symbols, and `here` before the numbers.
    pub fn about(general: &str, here: &str) -> Self {
        Self::new().with(general, here, CellKind::Label)
    }

    fn with(mut self, symbol: impl ToString, value: impl ToString, kind: CellKind) -> Self {
        self.cells.push(ClaimCell {
            symbol: symbol.to_string().into(),
            value: value.to_string().into(),
            number: None,
            kind,
        });
        self
    }

    pub fn term(
        self,
        tone: impl Into<Option<Tone>>,
        symbol: Formula,
        value: impl TermValue,
        meaning: &str,
    ) -> Self {
        let number = compact(value.number());
        let mut line = self.with(symbol, &number, CellKind::Term(tone.into(), meaning.into()));
        line.cells.last_mut().expect("the term was just added").number = Some(number.value);
        line
    }

    pub fn sign(self, Sign(symbol, here): Sign) -> Self {
        self.with(symbol, here, CellKind::Sign)
    }

    pub fn constant(self, symbol: Formula) -> Self {
        self.with(symbol, symbol.plain(), CellKind::Term(None, String::new()))
    }

    /// The guarantee, written as `symbol`.
    pub fn bound(self, symbol: Formula) -> Self {
        let value = Number::approximate(GUARANTEE, "(1 + √2)/2");
        self.term(Tone::Red, symbol, value, if symbol == RHO { "the bound, (1 + √2)/2" } else { "the bound" })
    }

    pub fn in_symbols(&self) -> RichText {
        self.cells.iter().map(|cell| cell.symbol.as_markup()).collect::<Vec<_>>().join(" ").into()
    }

    /// Without its label.
    pub fn in_numbers(&self) -> RichText {
        let cells = self.cells.iter().filter(|cell| cell.kind != CellKind::Label);
        cells.map(|cell| cell.value.as_markup()).collect::<Vec<_>>().join(" ").into()
    }

    /// Both forms, as two sentences.
    pub fn in_words(&self) -> RichText {
        format!("In symbols: {}. Here: {}.", self.in_symbols(), self.as_printed().in_numbers().plain()).into()
    }
}
