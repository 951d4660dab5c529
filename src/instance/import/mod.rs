//! Importing an instance from text in any of several forms: a document, a table, a benchmark file, LaTeX,
//! arrays in code or a list of sizes.
//!
//! Each form has a reader, which either declines the text or accounts for every token in it. A *reading* is
//! one interpretation of the text as an instance. A reader offers every reading that fits to `Candidates`,
//! which accepts one only if it is the only one and nothing about it needs the user's confirmation.

mod bare_matrix;
mod candidates;
mod cells;
mod code;
mod columns;
mod console_output;
mod count_header;
mod eligible;
mod encoding;
mod grid;
mod headings;
mod latex;
mod layout;
mod lines;
mod named_counts;
mod notes;
mod number_format;
mod number_rows;
mod number_text;
mod orientation;
mod other_problems;
mod outcome;
mod p_cmax;
mod pairs;
mod shares;
mod table;

use self::candidates::Candidates;
use self::notes::Notes;
pub use self::outcome::{Parsed, Reading, Refusal};
use super::{Instance, limits};
use crate::{Error, Result};

/// More than the largest instance takes with each number on a line of its own.
const MAX_LINES: usize = 20_000;

/// Returns whether the text is in this reader's form. If it is, the reader has offered its readings or
/// recorded what is wrong.
type Reader = fn(&str, &mut Candidates) -> Result<bool>;

/// The table reader comes last, because it gives the most helpful errors for text that is in no known form.
const READERS: [Reader; 5] = [p_cmax::offer, latex::offer, code::offer, number_text::offer, grid::offer_text];

/// Detects the encoding and the form of the input, and reads it. Ambiguous input is refused.
pub fn parse(bytes: &[u8]) -> Result<Parsed> {
    read(bytes, None).map_err(|refusal| refusal.error)
}

/// Like [`parse`], but a refusal holds the readings to choose from. A matrix of shares is read as the
/// marginals of `shown`, the instance that the user has open.
pub fn read(bytes: &[u8], shown: Option<&Instance>) -> std::result::Result<Parsed, Refusal> {
    let mut candidates = Candidates::new(shown);
    if let Err(fault) = offer(bytes, &mut candidates) {
        candidates.fail(fault);
    }
    candidates.decide()
}

/// The text that [`parse`] reads, for showing to the user.
pub fn plain_text(bytes: &[u8]) -> Result<String> {
    encoding::decode(bytes, &mut Notes::default())
}

fn offer(bytes: &[u8], candidates: &mut Candidates) -> Result<()> {
    let text = encoding::decode(bytes, &mut candidates.notes)?;
    let text = strip_code_fence(&text);
    if text.trim().is_empty() {
        return Err(Error::invalid(
            "The input is empty. Give a list of sizes such as 5 3 2, a table or a document.",
        ));
    }
    if is_document(text) {
        candidates.offer("A document", &|_| Instance::from_json(text));
        return Ok(());
    }
    let text = console_output::strip(text, &mut candidates.notes)?;
    let lines = text.lines().filter(|line| line.contains(char::is_alphanumeric)).count();
    if lines > MAX_LINES {
        return Err(limits::too_many(&lines.to_string(), "lines", MAX_LINES));
    }
    let text = named_counts::extract(&text, &mut candidates.notes)?;
    for reader in READERS {
        if reader(&text, candidates)? {
            break;
        }
    }
    Ok(())
}

/// Whether the text is meant as a Roundsmith document, valid or not, and is not some other JSON object of
/// arrays.
fn is_document(text: &str) -> bool {
    let has = |field: &str| text.contains(&format!("\"{field}\""));
    let is_object = text.lines().any(|line| line.starts_with("{\"") || line.trim_end() == "{")
        && !text.trim_start().starts_with('[')
        && !text.split('{').next().is_some_and(|before| before.contains('='));
    (is_object || text.trim_start().starts_with('{'))
        && (["version", "makespanCap", "solution", "marginals", "distribution"].into_iter().any(has)
            || !code::holds_other_arrays(text))
}

/// The text without the fence of a Markdown code block. The lines keep their numbers.
fn strip_code_fence(text: &str) -> &str {
    let inside = text.trim_end().strip_prefix("```").and_then(|rest| rest.strip_suffix("```"));
    inside.and_then(|inside| Some(&inside[inside.find('\n')?..])).unwrap_or(text)
}

/// A function that puts the line number before an error's message.
fn on_line(line: usize) -> impl Fn(Error) -> Error {
    move |error| Error { message: format!("Line {line}: {}", error.message), ..error }
}

/// Refuses a table with more rows than the limit on jobs plus one row of totals, before any work is spent on
/// it.
fn check_rows(count: usize) -> Result<()> {
    if count > limits::JOBS + 1 { limits::check_jobs(count) } else { Ok(()) }
}

/// Such as "1 job" or "3 jobs".
fn count_with_noun(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Whether `word` is in the space-separated list `known`. A leading space in the list admits the empty word.
fn in_word_list(word: &str, known: &str) -> bool {
    known.split(' ').any(|other| other == word)
}
