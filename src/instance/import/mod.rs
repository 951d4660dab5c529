//! Importing an instance from text in any form.
//!
//! Each reader splits the text into a [grid](super::grid) and proposes roles for its cells. A *reading* is one such
//! proposal that describes a valid instance.

// A module uses only those before it:
//
// outcome, headings → split → syntax, doubts → alternatives → proposals → readers → propose
mod alternatives;
mod doubts;
mod headings;
mod outcome;
mod proposals;
pub(crate) mod propose;
mod readers;
mod split;
mod syntax;

pub use self::outcome::{Interpretation, Parsed, Reading, Refusal};
use self::propose::{Split, propose};
use super::Instance;
use crate::Result;

/// Detects the encoding and the form of the input, and reads it. Ambiguous input is refused.
pub fn parse(bytes: &[u8]) -> Result<Parsed> {
    read(bytes, None).map_err(|refusal| refusal.error)
}

/// Like [`parse`], but a refusal holds the readings to choose from. A matrix of shares is read as the
/// marginals of `shown`, the instance that the user has open.
pub fn read(bytes: &[u8], shown: Option<&Instance>) -> std::result::Result<Parsed, Refusal> {
    interpret(bytes, shown).map(|interpretation| interpretation.parsed)
}

/// Like [`read`], and says whether the reading is sure.
pub fn interpret(bytes: &[u8], shown: Option<&Instance>) -> std::result::Result<Interpretation, Refusal> {
    let decision = propose(bytes, shown, Split::Auto);
    let mut readings: Vec<Reading> =
        decision.proposals.into_iter().map(|proposal| proposal.reading).collect();
    readings.iter_mut().for_each(|reading| reading.parsed.notes.extend_from_slice(&decision.notes));
    match decision.error {
        Some(error) => Err(Refusal { error, readings }),
        None => {
            Ok(Interpretation { parsed: readings.remove(0).parsed, doubt: decision.doubt, others: readings })
        }
    }
}

/// The text that [`parse`] reads, for showing to the user.
pub fn plain_text(bytes: &[u8]) -> Result<String> {
    split::encoding::decode(bytes, &mut Vec::new())
}
