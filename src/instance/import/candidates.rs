//! The candidate readings of an input, and the rule by which one is accepted.

use super::{Notes, Parsed, Reading, Refusal};
use crate::{Code, Error, Instance, Result};

/// Builds the instance of one reading. It gets a copy of the notes that all readings share, and adds its own.
pub type BuildInstance<'a> = &'a dyn Fn(&mut Notes) -> Result<Instance>;

pub struct Candidates<'a> {
    pub notes: Notes,
    /// The instance that the user has open, to which a matrix of shares would belong.
    pub open_instance: Option<&'a Instance>,
    /// The valid readings that agree with every count that the input states.
    consistent: Vec<Reading>,
    /// Readings that are valid but contradict a count that the input states.
    inconsistent: Vec<Reading>,
    /// An error in one reading. The user may have meant that reading, so no other is accepted without asking.
    blocking_error: Option<Error>,
    /// Why a reading cannot be the one that was meant: it is past a limit, or contradicts a count. This is
    /// reported only if no reading fits.
    fallback_error: Option<Error>,
    /// Why the user must confirm a reading even if it is the only one.
    confirmation_reason: Option<String>,
    /// Why there are several readings, if there are.
    ambiguity: Option<String>,
}

impl<'a> Candidates<'a> {
    pub fn new(open_instance: Option<&'a Instance>) -> Self {
        let (consistent, inconsistent) = (Vec::new(), Vec::new());
        Self {
            notes: Notes::default(),
            open_instance,
            consistent,
            inconsistent,
            blocking_error: None,
            fallback_error: None,
            confirmation_reason: None,
            ambiguity: None,
        }
    }

    /// Adds a reading that the form of the input suggests. If it is invalid, the error is kept for the user.
    pub fn offer(&mut self, label: &str, build: BuildInstance) {
        match self.attempt(label, build) {
            Ok(()) => {}
            Err(error) if error.code == Code::Limit => _ = self.fallback_error.get_or_insert(error),
            Err(error) => self.fail(error),
        }
    }

    /// Adds a reading that is merely possible. If it is invalid, the error is dropped.
    pub fn offer_if_valid(&mut self, label: &str, build: BuildInstance) {
        _ = self.attempt(label, build);
    }

    fn attempt(&mut self, label: &str, build: BuildInstance) -> Result<()> {
        let mut notes = self.notes.clone();
        let mut instance = build(&mut notes)?;
        let list = match self.notes.counts.check(&instance) {
            Ok(()) => {
                self.notes.counts.apply_names(&mut instance)?;
                &mut self.consistent
            }
            Err(mismatch) => {
                self.fallback_error.get_or_insert(mismatch);
                &mut self.inconsistent
            }
        };
        if !list.iter().any(|known| known.parsed.instance == instance) {
            let parsed =
                Parsed { instance, notes: notes.sentences, machines_assumed: notes.machines_assumed };
            list.push(Reading { label: label.to_owned(), parsed });
        }
        Ok(())
    }

    /// Records an error, after which no reading is accepted without asking.
    pub fn fail(&mut self, error: Error) {
        self.blocking_error.get_or_insert(error);
    }

    /// Has the user confirm the reading, even if there is only one.
    pub fn require_confirmation(&mut self, why: String) {
        self.confirmation_reason.get_or_insert(why);
    }

    pub fn explain_ambiguity(&mut self, why: String) {
        self.ambiguity.get_or_insert(why);
    }

    /// Accepts the only reading, or refuses with the readings to choose from.
    pub fn decide(mut self) -> std::result::Result<Parsed, Refusal> {
        if self.consistent.len() == 1 && self.blocking_error.is_none() && self.confirmation_reason.is_none() {
            return Ok(self.consistent.remove(0).parsed);
        }
        let (mut error, readings) = if self.consistent.is_empty() {
            let nothing_read = || {
                Error::invalid(self.confirmation_reason.unwrap_or_else(|| "No sizes were found.".to_owned()))
            };
            (self.blocking_error.or(self.fallback_error).unwrap_or_else(nothing_read), self.inconsistent)
        } else {
            let why = self.confirmation_reason.or(self.ambiguity).map(|why| why + " ").unwrap_or_default();
            let ask = match self.consistent.len() {
                1 => format!("{why}Check the reading before you take it."),
                count => {
                    format!("{why}Choose one of {count} readings, or make the input say which is meant.")
                }
            };
            (self.blocking_error.unwrap_or_else(|| Error::invalid(ask)), self.consistent)
        };
        if !readings.is_empty() {
            error.code = Code::Invalid;
        }
        Err(Refusal { error, readings })
    }
}
