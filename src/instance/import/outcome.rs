//! What reading an input gives: an instance, or a refusal with the readings that the user may choose from.

use crate::instance::write::json_string;
use crate::{Error, Instance};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Parsed {
    pub instance: Instance,
    /// What was assumed or left out, a sentence each.
    pub notes: Vec<String>,
    /// The input gave no machines, so their number is a guess.
    pub machines_assumed: bool,
}

/// One interpretation of an input.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// What sets it apart from the others, such as "Rows are jobs".
    pub label: String,
    pub parsed: Parsed,
}

/// The reading that was taken, and whether it can be relied on.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Interpretation {
    pub parsed: Parsed,
    /// Why the reading may be wrong, if a convention or a guess decided. `None` if it is sure.
    pub doubt: Option<String>,
    /// The other readings that fit. Empty if the reading is sure.
    pub others: Vec<Reading>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Refusal {
    pub error: Error,
    /// The readings for the user to choose from. None may be used without asking. Empty if nothing fits.
    pub readings: Vec<Reading>,
}

impl Parsed {
    /// `{ document, notes, machinesAssumed }`.
    pub fn to_json(&self) -> String {
        format!("{{{}}}", self.fields())
    }

    fn fields(&self) -> String {
        let notes = serde_json::to_string(&self.notes).expect("any string can be written as JSON");
        let (document, assumed) = (self.instance.to_json(), self.machines_assumed);
        format!("\"document\": {document}, \"notes\": {notes}, \"machinesAssumed\": {assumed}")
    }
}

impl Interpretation {
    /// `{ document, notes, machinesAssumed, sure }`, with `doubt` and `readings` if it is not sure.
    pub fn to_json(&self) -> String {
        let unsure = self.doubt.as_ref().map(|doubt| {
            let others: Vec<String> = self.others.iter().map(Reading::to_json).collect();
            format!(", \"doubt\": {}, \"readings\": [{}]", json_string(doubt), others.join(", "))
        });
        format!("{{{}, \"sure\": {}{}}}", self.parsed.fields(), unsure.is_none(), unsure.unwrap_or_default())
    }
}

impl Reading {
    /// `{ label, document, notes, machinesAssumed }`.
    pub fn to_json(&self) -> String {
        format!("{{\"label\": {}, {}}}", json_string(&self.label), self.parsed.fields())
    }
}
