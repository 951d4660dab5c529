//! JSON parsed lazily, one level at a time, so that numbers keep the digits that were written and repeated
//! keys can be reported.

use std::collections::BTreeSet;
use std::fmt;

use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use super::limits;
use super::names::{capitalised, closest_spelling, excerpt, list, quote};
use super::number::NumberText;
use crate::{Error, Exact, Result};

/// The text of one well-formed JSON value. Each method's `what` names the value in error messages.
#[derive(Clone, Copy)]
pub(crate) struct JsonValue<'a>(&'a str);

pub(crate) struct JsonObject<'a>(pub Vec<(String, JsonValue<'a>)>);

impl<'a> JsonValue<'a> {
    pub fn parse(text: &'a str) -> Result<Self> {
        limits::check_text(text.len())?;
        check_nesting(text)?;
        let raw: &RawValue = serde_json::from_str(text).map_err(|fault| syntax_error(text, &fault))?;
        Ok(Self(raw.get()))
    }

    /// The value as it was written.
    pub fn source(self) -> &'a str {
        self.0
    }

    pub fn is_object(self) -> bool {
        self.0.starts_with('{')
    }

    pub fn is_list(self) -> bool {
        self.0.starts_with('[')
    }

    pub fn is_text(self) -> bool {
        self.0.starts_with('"')
    }

    pub fn is_null(self) -> bool {
        self.0 == "null"
    }

    pub fn text(self, what: &str) -> Result<String> {
        serde_json::from_str(self.0).map_err(|_| self.expected(what, "Unicode text in double quotes"))
    }

    pub fn list(self, what: &str) -> Result<Vec<Self>> {
        let items: Vec<&RawValue> =
            serde_json::from_str(self.0).map_err(|_| self.expected(what, "a list in square brackets"))?;
        Ok(items.into_iter().map(|raw| Self(raw.get())).collect())
    }

    pub fn object(self, what: &str) -> Result<JsonObject<'a>> {
        let object: JsonObject =
            serde_json::from_str(self.0).map_err(|_| self.expected(what, "an object in curly brackets"))?;
        let mut seen = BTreeSet::new();
        if let Some((key, _)) = object.0.iter().find(|(key, _)| !seen.insert(key)) {
            return Err(Error::invalid(format!(
                "{} has {} twice. Remove one.",
                capitalised(what),
                quote(key)
            )));
        }
        Ok(object)
    }

    /// A JSON number, or a string that holds a number.
    pub(super) fn number<T>(self, what: &str, read: impl Fn(NumberText) -> Result<T>) -> Result<T> {
        if self.is_text() {
            read(NumberText { text: &self.text(what)?, what })
        } else if self.0.starts_with(|c: char| c == '-' || c.is_ascii_digit()) {
            read(NumberText { text: self.0, what })
        } else {
            Err(self.expected(what, "a number such as 3, 2.5 or \"5/3\""))
        }
    }

    pub fn size(self, what: &str) -> Result<Exact> {
        self.number(what, |written| written.size())
    }

    pub fn expected(self, what: &str, form: &str) -> Error {
        let found = excerpt(&self.0.split_whitespace().take(20).collect::<Vec<_>>().join(" "));
        Error::invalid(format!("{} is {found}. It must be {form}.", capitalised(what)))
    }
}

impl<'a> JsonObject<'a> {
    /// A field that is `null` counts as absent.
    pub fn get(&self, field: &str) -> Option<JsonValue<'a>> {
        self.0.iter().find(|(key, value)| key == field && !value.is_null()).map(|&(_, value)| value)
    }

    pub fn require(&self, field: &str, what: &str, example: &str) -> Result<JsonValue<'a>> {
        self.get(field).ok_or_else(|| {
            Error::invalid(format!(
                "{} has no \"{field}\". Add, say, \"{field}\": {example}.",
                capitalised(what)
            ))
        })
    }

    pub fn allow_only(&self, fields: &[&str], what: &str) -> Result<()> {
        let Some((key, _)) = self.0.iter().find(|(key, _)| !fields.contains(&key.as_str())) else {
            return Ok(());
        };
        let advice = match closest_spelling(key, fields) {
            Some(field) => format!("Did you mean \"{field}\"?"),
            None => format!("Remove it; the fields are {}.", list(fields)),
        };
        Err(Error::invalid(format!("{} has the unknown field {}. {advice}", capitalised(what), quote(key))))
    }
}

impl<'de> Deserialize<'de> for JsonObject<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        deserializer.deserialize_map(JsonObject(Vec::new()))
    }
}

impl<'de> Visitor<'de> for JsonObject<'de> {
    type Value = Self;

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> std::result::Result<Self, A::Error> {
        while let Some((key, raw)) = map.next_entry::<String, &RawValue>()? {
            self.0.push((key, JsonValue(raw.get())));
        }
        Ok(self)
    }
}

fn check_nesting(text: &str) -> Result<()> {
    let (mut depth, mut quoted, mut escaped) = (0usize, false, false);
    for byte in text.bytes() {
        match byte {
            _ if escaped => escaped = false,
            b'\\' => escaped = quoted,
            b'"' => quoted = !quoted,
            b'[' | b'{' if !quoted => depth += 1,
            b']' | b'}' if !quoted => depth = depth.saturating_sub(1),
            _ => {}
        }
        if depth > limits::NESTING {
            return Err(Error::limit(format!(
                "The brackets are nested past the limit of {} levels. A document needs only 4; remove the others.",
                limits::NESTING
            )));
        }
    }
    Ok(())
}

fn syntax_error(text: &str, fault: &serde_json::Error) -> Error {
    if text.trim().is_empty() {
        return Error::invalid(
            "The document is empty. Write one such as {\"machines\": 2, \"jobs\": [3, 2, 1]}.",
        );
    }
    let number = fault.line();
    if fault.is_eof() {
        return Error::invalid(format!(
            "The JSON stops short on line {number}. Close every bracket and quote, or copy the whole text again."
        ));
    }
    let line = text.split('\n').nth(number.saturating_sub(1)).unwrap_or_default();
    let at = (0..fault.column()).rev().find(|&at| line.is_char_boundary(at)).unwrap_or(0);
    let (before, after) = line.split_at(at);
    let start: usize = text.split('\n').take(number.saturating_sub(1)).map(|line| line.len() + 1).sum();
    let follows_comma = text.get(..start + at).is_some_and(|read| read.trim_end().ends_with(','));
    let advice = match after.chars().next() {
        Some(']' | '}') if follows_comma => "Remove the comma before the closing bracket.",
        Some('“' | '”' | '„' | '\'' | '‘' | '’') => "Use straight double quotes (\").",
        Some('/') if before.ends_with(|c: char| c.is_ascii_digit()) => "Put a fraction in quotes: \"5/3\".",
        _ if after.starts_with("NaN") || after.starts_with("Infinity") => {
            "JSON has no such number. Write a finite one."
        }
        Some('/' | '#') => "JSON has no comments; remove this one.",
        _ => "Check the commas, double quotes and brackets there.",
    };
    let column = before.chars().count() + 1;
    Error::invalid(format!(
        "The JSON breaks on line {number}, column {column}, at {}. {advice}",
        quote(after)
    ))
}
