//! Reading an instance from whatever the user has: a document, a table, a list or a benchmark file.

mod benchmark;
mod cells;
mod columns;
mod eligible;
mod encoding;
mod items;
mod layout;
mod list;
mod numerals;
mod table;

use super::Instance;
use super::json::Value;
use crate::{Error, Result};

/// For input that names no machines.
const ASSUMED_MACHINES: usize = 3;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Parsed {
    pub instance: Instance,
    /// What was assumed or left out, a sentence each.
    pub notes: Vec<String>,
    /// The input gave no machines, so their number is a guess.
    pub machines_assumed: bool,
}

impl Parsed {
    /// `{ document, notes, machinesAssumed }`.
    pub fn to_json(&self) -> String {
        let notes = serde_json::to_string(&self.notes).expect("any string can be written as JSON");
        let (document, assumed) = (self.instance.to_json(), self.machines_assumed);
        format!("{{\"document\": {document}, \"notes\": {notes}, \"machinesAssumed\": {assumed}}}")
    }
}

#[derive(Default)]
struct Notes {
    sentences: Vec<String>,
    machines_assumed: bool,
}

/// Works out the encoding and the form of the input. What could mean two things is refused.
pub fn parse(bytes: &[u8]) -> Result<Parsed> {
    let mut notes = Notes::default();
    let text = encoding::decode(bytes, &mut notes)?;
    let instance = read(unfenced(&text), &mut notes)?;
    Ok(Parsed { instance, notes: notes.sentences, machines_assumed: notes.machines_assumed })
}

/// The text that [`parse`] reads, for showing to the user.
pub fn plain_text(bytes: &[u8]) -> Result<String> {
    encoding::decode(bytes, &mut Notes::default())
}

fn read(text: &str, notes: &mut Notes) -> Result<Instance> {
    let start = text.trim_start();
    if start.is_empty() {
        return Err(Error::invalid(
            "The input is empty. Give a list of sizes such as 5 3 2, a table or a document.",
        ));
    }
    let inside = start.get(1..).unwrap_or_default().trim_start();
    if start.starts_with('[') && inside.starts_with(['{', '[']) {
        Value::parse(text)?;
        return Err(Error::invalid(
            "The JSON is a list, and a document is an object. Write it as {\"machines\": 3, \"jobs\": [ … ]}.",
        ));
    }
    // {3, 2, 1} is a set of sizes.
    let is_json = start.starts_with('{') && !inside.starts_with(|c: char| c.is_ascii_digit());
    if is_json || text.lines().any(|line| line.trim() == "{" || line.trim_start().starts_with("{\"")) {
        return Instance::from_json(text);
    }
    if let Some(instance) = benchmark::with_header(text, notes)? {
        return Ok(instance);
    }
    match list::read(text, notes)? {
        Some(instance) => Ok(instance),
        None => table::read(text, notes),
    }
}

/// Without the fence of a Markdown code block. The lines keep their numbers.
fn unfenced(text: &str) -> &str {
    let inside = text.trim_end().strip_prefix("```").and_then(|rest| rest.strip_suffix("```"));
    inside.and_then(|inside| Some(&inside[inside.find('\n')?..])).unwrap_or(text)
}

impl Notes {
    fn add(&mut self, sentence: impl Into<String>) {
        self.sentences.push(sentence.into());
    }

    fn assume_machines(&mut self) -> usize {
        self.add(format!("No machines were given, so {ASSUMED_MACHINES} identical machines were assumed."));
        self.machines_assumed = true;
        ASSUMED_MACHINES
    }

    /// Lines above the data, by number and text.
    fn skip_title(&mut self, lines: &[(usize, &str)]) {
        let Some(&(first, text)) = lines.first() else { return };
        let text = super::names::quote(text);
        self.add(match lines[lines.len() - 1].0 {
            last if last == first => format!("Line {first}, {text}, was taken for a title and skipped."),
            last => format!("Lines {first} to {last}, from {text} on, were taken for a title and skipped."),
        });
    }
}

fn on_line(line: usize) -> impl Fn(Error) -> Error {
    move |error| Error { message: format!("Line {line}: {}", error.message), ..error }
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
