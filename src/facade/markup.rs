//! Rich text in a `String`, as the captions of a `Step` and the text of a shape hold it.
//!
//! A rounded number is `OPEN shown MIDDLE exact CLOSE`, and a formula is `OPEN plain MIDDLE FORMULA index CLOSE`.
//! These are control characters, which no name may hold, so a user's text is never taken for markup.

use std::fmt;

use crate::maths::Formula;
use crate::text::Span;

const OPEN: char = '\u{1}';
const MIDDLE: char = '\u{2}';
const CLOSE: char = '\u{3}';
const FORMULA: char = '\u{4}';

impl fmt::Display for Span<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Plain(text) => out.write_str(text),
            Self::Rounded { shown, exact } => write!(out, "{OPEN}{shown}{MIDDLE}{exact}{CLOSE}"),
            Self::Formula(formula) => {
                write!(out, "{OPEN}{}{MIDDLE}{FORMULA}{}{CLOSE}", formula.plain(), formula.0)
            }
        }
    }
}

pub(crate) fn spans(markup: &str) -> impl Iterator<Item = Span<'_>> {
    markup.split([OPEN, CLOSE]).filter(|run| !run.is_empty()).map(|run| {
        let Some((shown, rest)) = run.split_once(MIDDLE) else { return Span::Plain(run) };
        match rest.strip_prefix(FORMULA) {
            Some(index) => index.parse().ok().and_then(Formula::at).map_or(Span::Plain(shown), Span::Formula),
            None => Span::Rounded { shown, exact: rest },
        }
    })
}

/// Whether this byte lies outside every formula and rounded number.
pub(crate) fn is_plain_at(markup: &str, at: usize) -> bool {
    markup[..at].rfind(OPEN) <= markup[..at].rfind(CLOSE)
}

/// The stretches of a caption, each with its exact value if it is a rounded number.
pub fn runs(text: &str) -> impl Iterator<Item = (&str, Option<&str>)> {
    spans(text)
        .map(|span| (span.plain(), if let Span::Rounded { exact, .. } = span { Some(exact) } else { None }))
}

/// A caption as ordinary text.
pub fn plain(text: &str) -> String {
    spans(text).map(Span::plain).collect()
}

/// Splits a caption at the spaces where a line may break: not within a number or a formula, nor beside a sign.
pub fn words(text: &str) -> Vec<&str> {
    const SIGNS: [char; 4] = ['=', '+', '−', '×'];
    let (mut words, mut start, mut in_span) = (Vec::new(), 0, false);
    for (at, character) in text.char_indices() {
        in_span = character == OPEN || in_span && character != CLOSE;
        if character == ' ' && !in_span && !text[..at].ends_with(SIGNS) && !text[at + 1..].starts_with(SIGNS)
        {
            words.push(&text[std::mem::replace(&mut start, at + 1)..at]);
        }
    }
    words.push(&text[start..]);
    words
}
