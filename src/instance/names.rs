//! The names of jobs, machines and fields, and how messages quote them.

use std::collections::BTreeMap;

use super::limits;
use crate::{Error, Result};

/// The distinct names of the jobs, or of the machines, by position.
pub(super) struct Names {
    kind: &'static str,
    positions: BTreeMap<String, usize>,
}

impl Names {
    pub fn new(kind: &'static str) -> Self {
        Self { kind, positions: BTreeMap::new() }
    }

    pub fn add(&mut self, name: &str) -> Result<()> {
        let (kind, position) = (self.kind, self.positions.len());
        let number = position + 1;
        if name.trim().is_empty() {
            return Err(Error::invalid(format!("The name of {kind} {number} is blank. Give it a name.")));
        }
        if name.chars().count() > limits::NAME_CHARS {
            return Err(Error::limit(format!(
                "The name of {kind} {number} is past the limit of {} characters. Shorten it.",
                limits::NAME_CHARS
            )));
        }
        if let Some(control) = name.chars().find(|&c| is_unprintable(c)) {
            return Err(Error::invalid(format!(
                "The name of {kind} {number}, {}, holds the control character U+{:04X}. Remove it.",
                quote(name),
                u32::from(control)
            )));
        }
        match self.positions.insert(name.to_owned(), position) {
            None => Ok(()),
            Some(first) => Err(Error::invalid(format!(
                "The name {} is used twice, for {kind} {} and {kind} {number}. Rename one of them.",
                quote(name),
                first + 1
            ))),
        }
    }

    /// The position of a name. `referrer` is the part of the document that mentions it, for the error
    /// message.
    pub fn find(&self, name: &str, referrer: &str) -> Result<usize> {
        self.positions.get(name).copied().ok_or_else(|| {
            let mut known: Vec<&str> = vec![""; self.positions.len()];
            self.positions.iter().for_each(|(name, &position)| known[position] = name);
            let kind = self.kind;
            let advice = match known.iter().find(|other| other.eq_ignore_ascii_case(name.trim())) {
                Some(other) => format!("Did you mean {}?", quote(other)),
                None => format!("Add it to \"{kind}s\", or use one of {}.", list(&known)),
            };
            Error::invalid(format!(
                "{} names the unknown {kind} {}. {advice}",
                capitalised(referrer),
                quote(name)
            ))
        })
    }
}

/// Characters that XML, and so an exported picture, cannot hold or show.
pub(crate) fn is_unprintable(c: char) -> bool {
    c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}')
}

/// A title on one line, or `None` if it is blank.
pub(super) fn title(text: &str) -> Result<Option<String>> {
    if text.chars().count() > limits::TITLE_CHARS {
        let limit = limits::TITLE_CHARS;
        return Err(Error::limit(format!("The title is past the limit of {limit} characters. Shorten it.")));
    }
    let line = text.replace(is_unprintable, " ");
    Ok((!line.trim().is_empty()).then_some(line))
}

/// The user's text, cut to a length that suits a message.
pub(super) fn excerpt(text: &str) -> String {
    const SHOWN: usize = 40;
    let mut shown: String =
        text.chars().take(SHOWN).map(|c| if is_unprintable(c) { '·' } else { c }).collect();
    shown.extend(text.chars().nth(SHOWN).map(|_| '…'));
    shown
}

pub(crate) fn quote(text: &str) -> String {
    format!("\"{}\"", excerpt(text))
}

/// The first few names, quoted.
pub(crate) fn list(names: &[&str]) -> String {
    const SHOWN: usize = 10;
    let shown: Vec<String> = names.iter().take(SHOWN).map(|name| quote(name)).collect();
    shown.join(", ") + if names.len() > SHOWN { ", …" } else { "" }
}

/// The phrase with a capital letter.
pub(crate) fn capitalised(phrase: &str) -> String {
    let mut text = phrase.to_owned();
    if let Some(first) = text.get_mut(..1) {
        first.make_ascii_uppercase();
    }
    text
}

/// The known word of which `word` is most likely a misspelling, by edit distance. `None` if none is close.
pub(super) fn closest_spelling<'a>(word: &str, known: &[&'a str]) -> Option<&'a str> {
    let word = excerpt(word).to_lowercase();
    let distance = |other: &str| {
        let other = other.to_lowercase();
        let is_substring = word.len() >= 3 && other.contains(&word);
        if is_substring { 1 } else { strsim::osa_distance(&word, &other) }
    };
    let (edits, best) = known.iter().map(|&other| (distance(other), other)).min()?;
    (edits <= (best.len() / 3).max(1)).then_some(best)
}
