//! The notes that tell the user what a reading assumed or left out, and the stated counts that it must agree
//! with.

use super::named_counts::StatedCounts;
use crate::instance::names::quote;

/// For input that names no machines.
const ASSUMED_MACHINES: usize = 3;

#[derive(Clone, Default)]
pub struct Notes {
    pub sentences: Vec<String>,
    pub machines_assumed: bool,
    pub counts: StatedCounts,
}

impl Notes {
    pub fn add(&mut self, sentence: impl Into<String>) {
        self.sentences.push(sentence.into());
    }

    /// Puts a note before the others. It is used for the one that says which form was read.
    pub fn add_first(&mut self, sentence: String) {
        self.sentences.insert(0, sentence);
    }

    /// The number of identical machines, for input whose jobs name none: the stated count, or else a default,
    /// with a note.
    pub fn machine_count(&mut self) -> usize {
        if let Some(stated) = &self.counts.machines {
            return stated.count;
        }
        self.add(format!("No machines were given, so {ASSUMED_MACHINES} identical machines were assumed."));
        self.machines_assumed = true;
        ASSUMED_MACHINES
    }

    /// Notes that these lines, given by number and text, were skipped as `kind`, such as "a comment".
    pub fn add_skipped(&mut self, lines: &[(usize, &str)], kind: &str) {
        let Some(&(first, text)) = lines.first() else { return };
        let (text, last) = (quote(text.trim()), lines[lines.len() - 1].0);
        self.add(match lines.len() {
            1 => format!("Line {first}, {text}, was taken for {kind} and skipped."),
            count if first + count == last + 1 => {
                format!("Lines {first} to {last}, from {text} on, were taken for {kind} and skipped.")
            }
            count => format!(
                "Line {first}, {text}, and {} more were each taken for {kind} and skipped.",
                count - 1
            ),
        });
    }
}
