//! Text that holds more than letters: rounded numbers that keep their exact values, and formulas.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::facade::markup;
use crate::maths::Formula;

/// A stretch of a [`RichText`].
#[derive(Clone, Copy)]
pub(crate) enum Span<'a> {
    Plain(&'a str),
    /// The stage offers the exact value on hover.
    Rounded {
        shown: &'a str,
        exact: &'a str,
    },
    Formula(Formula),
}

impl<'a> Span<'a> {
    /// As ordinary text.
    pub fn plain(self) -> &'a str {
        match self {
            Self::Plain(shown) | Self::Rounded { shown, .. } => shown,
            Self::Formula(formula) => formula.plain(),
        }
    }
}

/// It is written with `format!`, which keeps each `Number`, `Formula` or `RichText` among its arguments as a span.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct RichText(String);

impl RichText {
    /// For a field or a parameter of a released type, where rich text is a string.
    pub fn as_markup(&self) -> &str {
        &self.0
    }

    pub fn spans(&self) -> impl Iterator<Item = Span<'_>> {
        markup::spans(&self.0)
    }

    /// As ordinary text.
    pub fn plain(&self) -> String {
        self.spans().map(Span::plain).collect()
    }

    /// As ordinary text, with no number rounded.
    pub fn exact(&self) -> String {
        self.spans()
            .map(|span| if let Span::Rounded { exact, .. } = span { exact } else { span.plain() })
            .collect()
    }

    /// With its formulas in words, for a screen reader.
    pub fn spoken(&self) -> String {
        self.spans()
            .map(|span| if let Span::Formula(formula) = span { formula.spoken() } else { span.plain() })
            .collect()
    }
}

impl<T: Into<String>> From<T> for RichText {
    fn from(markup: T) -> Self {
        Self(markup.into())
    }
}

impl fmt::Display for RichText {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.0)
    }
}

impl fmt::Display for Formula {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        Span::Formula(*self).fmt(out)
    }
}
