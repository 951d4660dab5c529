//! Small helpers for messages and for lists of known words.

use crate::Error;

/// A function that puts the line number before an error's message.
pub fn on_line(line: usize) -> impl Fn(Error) -> Error {
    move |error| Error { message: format!("Line {line}: {}", error.message), ..error }
}

/// Such as "1 job" or "3 jobs".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Whether `word` is in the space-separated list `known`. A leading space in the list admits the empty word.
pub fn in_word_list(word: &str, known: &str) -> bool {
    known.split(' ').any(|other| other == word)
}

/// The label in lower case, without spaces and punctuation.
pub fn normalise(label: &str) -> String {
    label.chars().take(60).filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}
