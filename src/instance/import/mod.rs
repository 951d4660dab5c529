//! Reading an instance from whatever the user has.
//!
//! Each form has a reader, which accounts for every token or declines. A reader offers every reading that
//! fits to `Ways`, which takes one only if it stands alone and in no doubt.

mod bare;
mod benchmark;
mod cells;
mod code;
mod columns;
mod counted;
mod counts;
mod eligible;
mod encoding;
mod foreign;
mod grid;
mod headings;
mod latex;
mod layout;
mod lines;
mod notes;
mod numbers;
mod numerals;
mod orientation;
mod outcome;
mod pairs;
mod plain;
mod printed;
mod shares;
mod table;
mod ways;

use self::notes::Notes;
pub use self::outcome::{Parsed, Reading, Refusal};
use self::ways::Ways;
use super::{Instance, limits};
use crate::{Error, Result};

/// More than the largest instance takes with each number on a line of its own.
const MOST_LINES: usize = 20_000;

/// Tells whether the text is of its form, and if so offers its readings or says what is wrong with it.
type Reader = fn(&str, &mut Ways) -> Result<bool>;

/// A table comes last because it has the most to say about text that is of no form.
const READERS: [Reader; 5] = [benchmark::offer, latex::offer, code::offer, plain::offer, grid::offer_text];

/// Works out the encoding and the form of the input. What could mean two things is refused.
pub fn parse(bytes: &[u8]) -> Result<Parsed> {
    read(bytes, None).map_err(|refusal| refusal.error)
}

/// Like [`parse`], but a refusal holds the readings to choose from. A matrix of shares is read as the
/// marginals of the instance that is `shown`.
pub fn read(bytes: &[u8], shown: Option<&Instance>) -> std::result::Result<Parsed, Refusal> {
    let mut ways = Ways::new(shown);
    if let Err(fault) = offer(bytes, &mut ways) {
        ways.fail(fault);
    }
    ways.decide()
}

/// The text that [`parse`] reads, for showing to the user.
pub fn plain_text(bytes: &[u8]) -> Result<String> {
    encoding::decode(bytes, &mut Notes::default())
}

fn offer(bytes: &[u8], ways: &mut Ways) -> Result<()> {
    let text = encoding::decode(bytes, &mut ways.notes)?;
    let text = unfenced(&text);
    if text.trim().is_empty() {
        return Err(Error::invalid(
            "The input is empty. Give a list of sizes such as 5 3 2, a table or a document.",
        ));
    }
    if is_document(text) {
        ways.offer("A document", &|_| Instance::from_json(text));
        return Ok(());
    }
    let text = printed::strip(text, &mut ways.notes)?;
    let lines = text.lines().filter(|line| line.contains(char::is_alphanumeric)).count();
    if lines > MOST_LINES {
        return Err(limits::too_many(&lines.to_string(), "lines", MOST_LINES));
    }
    let text = counts::extract(&text, &mut ways.notes)?;
    for reader in READERS {
        if reader(&text, ways)? {
            break;
        }
    }
    Ok(())
}

/// Whether the text is JSON in Roundsmith's own format, sound or not, and no other object of arrays.
fn is_document(text: &str) -> bool {
    let has = |field: &str| text.contains(&format!("\"{field}\""));
    let is_object = text.lines().any(|line| line.starts_with("{\"") || line.trim_end() == "{")
        && !text.trim_start().starts_with('[')
        && !text.split('{').next().is_some_and(|before| before.contains('='));
    (is_object || text.trim_start().starts_with('{'))
        && (["version", "makespanCap", "solution", "marginals", "distribution"].into_iter().any(has)
            || !code::holds_other_arrays(text))
}

/// Without the fence of a Markdown code block. The lines keep their numbers.
fn unfenced(text: &str) -> &str {
    let inside = text.trim_end().strip_prefix("```").and_then(|rest| rest.strip_suffix("```"));
    inside.and_then(|inside| Some(&inside[inside.find('\n')?..])).unwrap_or(text)
}

fn on_line(line: usize) -> impl Fn(Error) -> Error {
    move |error| Error { message: format!("Line {line}: {}", error.message), ..error }
}

/// Refuses more rows than the most jobs and their total take, before any work is spent on them.
fn check_rows(count: usize) -> Result<()> {
    if count > limits::JOBS + 1 { limits::check_jobs(count) } else { Ok(()) }
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Whether the word is one of these, which are parted by spaces.
fn is_among(word: &str, known: &str) -> bool {
    known.split(' ').any(|other| other == word)
}
