//! The readings that fit an input, and the rule by which one is taken.

use super::{Notes, Parsed, Reading, Refusal};
use crate::{Code, Error, Instance, Result};

/// Makes an instance, and adds to the notes that all readings share.
pub type Read<'a> = &'a dyn Fn(&mut Notes) -> Result<Instance>;

pub struct Ways<'a> {
    pub notes: Notes,
    pub shown: Option<&'a Instance>,
    fits: Vec<Reading>,
    /// Sound in themselves, but at odds with a count that the input states.
    misfits: Vec<Reading>,
    /// A slip in one reading. The user may have meant that one, so no other is taken unasked.
    fault: Option<Error>,
    /// Why a reading cannot be the one that was meant. It matters only if none fits.
    obstacle: Option<Error>,
    doubt: Option<String>,
    /// Why there are several readings, if there are.
    explanation: Option<String>,
}

impl<'a> Ways<'a> {
    pub fn new(shown: Option<&'a Instance>) -> Self {
        let (fits, misfits) = (Vec::new(), Vec::new());
        Self {
            notes: Notes::default(),
            shown,
            fits,
            misfits,
            fault: None,
            obstacle: None,
            doubt: None,
            explanation: None,
        }
    }

    /// A reading that the input's shape calls for.
    pub fn offer(&mut self, label: &str, read: Read) {
        match self.attempt(label, read) {
            Ok(()) => {}
            Err(error) if error.code == Code::Limit => _ = self.obstacle.get_or_insert(error),
            Err(error) => self.fail(error),
        }
    }

    /// A reading that is merely possible, and forgotten if it does not work out.
    pub fn also(&mut self, label: &str, read: Read) {
        _ = self.attempt(label, read);
    }

    fn attempt(&mut self, label: &str, read: Read) -> Result<()> {
        let mut notes = self.notes.clone();
        let mut instance = read(&mut notes)?;
        let list = match self.notes.counts.check(&instance) {
            Ok(()) => {
                self.notes.counts.name(&mut instance)?;
                &mut self.fits
            }
            Err(misfit) => {
                self.obstacle.get_or_insert(misfit);
                &mut self.misfits
            }
        };
        if !list.iter().any(|known| known.parsed.instance == instance) {
            let parsed =
                Parsed { instance, notes: notes.sentences, machines_assumed: notes.machines_assumed };
            list.push(Reading { label: label.to_owned(), parsed });
        }
        Ok(())
    }

    pub fn fail(&mut self, fault: Error) {
        self.fault.get_or_insert(fault);
    }

    /// Has the user asked even about a single reading.
    pub fn doubt(&mut self, why: String) {
        self.doubt.get_or_insert(why);
    }

    pub fn explain(&mut self, why: String) {
        self.explanation.get_or_insert(why);
    }

    pub fn decide(mut self) -> std::result::Result<Parsed, Refusal> {
        if self.fits.len() == 1 && self.fault.is_none() && self.doubt.is_none() {
            return Ok(self.fits.remove(0).parsed);
        }
        let (mut error, readings) = if self.fits.is_empty() {
            let unread = || Error::invalid(self.doubt.unwrap_or_else(|| "No sizes were found.".to_owned()));
            (self.fault.or(self.obstacle).unwrap_or_else(unread), self.misfits)
        } else {
            let why = self.doubt.or(self.explanation).map(|why| why + " ").unwrap_or_default();
            let ask = match self.fits.len() {
                1 => format!("{why}Check the reading before you take it."),
                count => {
                    format!("{why}Choose one of {count} readings, or make the input say which is meant.")
                }
            };
            (self.fault.unwrap_or_else(|| Error::invalid(ask)), self.fits)
        };
        if !readings.is_empty() {
            error.code = Code::Invalid;
        }
        Err(Refusal { error, readings })
    }
}
