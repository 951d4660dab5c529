//! What a reading has assumed or left out so far, and the counts that it must agree with.

use super::counts::Counts;
use crate::instance::names::quote;

/// For input that names no machines.
const ASSUMED_MACHINES: usize = 3;

#[derive(Clone, Default)]
pub struct Notes {
    pub sentences: Vec<String>,
    pub machines_assumed: bool,
    pub counts: Counts,
}

impl Notes {
    pub fn add(&mut self, sentence: impl Into<String>) {
        self.sentences.push(sentence.into());
    }

    /// Says which form was read, ahead of the other notes.
    pub fn lead(&mut self, sentence: String) {
        self.sentences.insert(0, sentence);
    }

    /// How many identical machines there are, where the jobs do not say.
    pub fn machines(&mut self) -> usize {
        if let Some(stated) = &self.counts.machines {
            return stated.count;
        }
        self.add(format!("No machines were given, so {ASSUMED_MACHINES} identical machines were assumed."));
        self.machines_assumed = true;
        ASSUMED_MACHINES
    }

    /// Lines that hold no data, by number and text, and what they were taken for.
    pub fn skip(&mut self, lines: &[(usize, &str)], kind: &str) {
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
