//! The grids with roles that the readers propose for an input, and the rule by which one is taken.

use super::outcome::{Parsed, Reading};
use super::{alternatives, doubts};
use crate::instance::grid::{CellRole, Grid, Row, build};
use crate::sort::StableSort;
use crate::{Code, Error, Instance, Result};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    /// It agrees with every count that the input states.
    Fitting,
    Mismatched,
    /// It fits too, but a convention decides against it.
    Other,
}

/// A grid that describes a valid instance.
pub struct Proposal {
    pub grid: Grid,
    pub reading: Reading,
    rank: Rank,
    /// What had to be guessed to build it or, for [`Rank::Other`], why the user is asked.
    doubt: Option<String>,
}

pub struct Decision {
    /// Unless there is an error, the first is taken.
    pub proposals: Vec<Proposal>,
    pub error: Option<Error>,
    /// Why the reading that is taken is not sure.
    pub doubt: Option<String>,
    /// The first grid that describes no valid instance.
    pub failed_grid: Option<Grid>,
    /// What there is to say about the text, whichever way it is read.
    pub notes: Vec<String>,
}

#[derive(Default)]
pub struct Proposals<'a> {
    /// The instance that the user has open, to which a matrix of shares would belong.
    pub shown: Option<&'a Instance>,
    /// The notes of every reading.
    pub notes: Vec<String>,
    /// The rows that every grid gets beside those of its reader, such as comments and named counts.
    pub aside: Vec<Row>,
    all: Vec<Proposal>,
    failed_grid: Option<Grid>,
    /// Grids like those that failed, which are offered if no reading fits.
    repairs: Vec<(String, Grid)>,
    /// An error in one reading. The user may have meant that reading, so no other is taken without asking.
    blocking_error: Option<Error>,
    /// Why a reading cannot be the one that was meant: it is past a limit, or contradicts a count. This is
    /// reported only if no reading fits.
    fallback_error: Option<Error>,
    /// Why no reading may be taken without asking, even if it is the only one.
    question: Option<String>,
    /// Why the reading is not sure, even if it is the only one.
    guess: Option<String>,
    /// Why there are several readings, if there are.
    ambiguity: Option<String>,
}

impl<'a> Proposals<'a> {
    pub fn new(shown: Option<&'a Instance>) -> Self {
        Self { shown, ..Self::default() }
    }

    /// The number of jobs or of machines, if the rows that were set aside count or name them.
    pub fn stated(&self, count: CellRole) -> Option<usize> {
        let name = if count == CellRole::JobCount { CellRole::JobName } else { CellRole::MachineName };
        let marked =
            |role| self.aside.iter().flat_map(|row| &row.cells).filter(move |cell| cell.role == role);
        marked(count)
            .find_map(|cell| cell.text.parse().ok())
            .or(Some(marked(name).count()).filter(|&names| names > 0))
    }

    /// Adds a reading that the form of the input suggests. If it is invalid, the error is kept for the user.
    pub fn offer(&mut self, label: &str, grid: Grid) {
        let grid = grid.with(&self.aside);
        let Err(error) = self.attempt(label, &grid, None) else { return };
        if error.code == Code::Limit { &mut self.fallback_error } else { &mut self.blocking_error }
            .get_or_insert(error);
        self.repairs.push(alternatives::of_invalid(label, &grid));
        self.failed_grid.get_or_insert(grid);
    }

    /// Adds a reading that is merely possible. If it is invalid, the error is dropped.
    pub fn offer_if_valid(&mut self, label: &str, grid: Grid) {
        _ = self.attempt(label, &grid.with(&self.aside), None);
    }

    /// Adds a reading that is not to be taken unasked. If it fits, the one that is taken is not sure, because of `why`.
    pub fn offer_other(&mut self, label: &str, why: String, grid: Grid) {
        _ = self.attempt(label, &grid.with(&self.aside), Some(why));
    }

    /// A document needs no grid.
    pub fn offer_document(&mut self, instance: Instance) {
        let parsed = Parsed { instance, notes: Vec::new(), machines_assumed: false };
        let reading = Reading { label: "A document".to_owned(), parsed };
        self.all.push(Proposal { grid: Grid::default(), reading, rank: Rank::Fitting, doubt: None });
    }

    /// Records an error, after which no reading is taken without asking.
    pub fn fail(&mut self, error: Error) {
        self.blocking_error.get_or_insert(error);
    }

    /// Like [`Self::fail`], with the grid to show for it.
    pub fn refuse(&mut self, error: Error, grid: Grid) {
        self.fail(error);
        self.failed_grid.get_or_insert(grid.with(&self.aside));
    }

    pub fn ask(&mut self, why: String) {
        self.question.get_or_insert(why);
    }

    pub fn guess(&mut self, why: String) {
        self.guess.get_or_insert(why);
    }

    pub fn explain_ambiguity(&mut self, why: String) {
        self.ambiguity.get_or_insert(why);
    }

    /// Takes the only reading that fits, or refuses with the readings to choose from.
    pub fn decide(mut self) -> Decision {
        let fitting = self.sort();
        let is_decided = fitting == 1 && self.blocking_error.is_none() && self.question.is_none();
        if is_decided {
            for (label, why, grid) in alternatives::of_valid(&self.all[0].grid, self.all[0].instance()) {
                _ = self.attempt(&label, &grid, Some(why));
            }
        } else if fitting == 0 {
            for (label, grid) in std::mem::take(&mut self.repairs) {
                _ = self.attempt(&label, &grid, Some(String::new()));
            }
        }
        self.sort();
        let (doubt, error) =
            if is_decided { (self.doubt(), None) } else { (None, Some(self.error(fitting))) };
        Decision { proposals: self.all, error, doubt, failed_grid: self.failed_grid, notes: self.notes }
    }

    /// Puts the best proposals first, and drops those that repeat an instance or contradict a count needlessly.
    /// Returns how many fit.
    fn sort(&mut self) -> usize {
        self.all.stable_sort_by_key(|proposal| proposal.rank);
        for proposal in std::mem::take(&mut self.all) {
            let is_beaten =
                |known: &Proposal| (known.rank, proposal.rank) == (Rank::Fitting, Rank::Mismatched);
            if !self.all.iter().any(|known| known.instance() == proposal.instance() || is_beaten(known)) {
                self.all.push(proposal);
            }
        }
        self.all.iter().filter(|proposal| proposal.rank == Rank::Fitting).count()
    }

    fn doubt(&self) -> Option<String> {
        let own =
            self.guess.clone().or_else(|| doubts::doubt(&self.all[0].grid, &self.all[0].reading.parsed));
        own.or_else(|| self.all.iter().find_map(|proposal| proposal.doubt.clone()))
    }

    fn error(&self, fitting: usize) -> Error {
        let why = self.question.as_ref().or(self.ambiguity.as_ref());
        let question = match (why.map_or(String::new(), |why| format!("{why} ")), self.all.len()) {
            (why, 0) => format!("{why}No sizes were found."),
            (why, 1) => format!("{why}Check the reading before you take it."),
            (why, count) => {
                format!("{why}Choose one of {count} readings, or make the input say which is meant.")
            }
        };
        let error = self.blocking_error.as_ref().or(self.fallback_error.as_ref().filter(|_| fitting == 0));
        let error = error.cloned().unwrap_or_else(|| Error::invalid(question));
        if self.all.is_empty() { error } else { Error::invalid(error.message) }
    }

    /// `why_other` is given for a reading of [`Rank::Other`].
    fn attempt(&mut self, label: &str, grid: &Grid, why_other: Option<String>) -> Result<()> {
        let (instance, notes) = build(grid, self.shown)?;
        let rank = match (notes.mismatch, &why_other) {
            (None, None) => Rank::Fitting,
            (None, Some(_)) => Rank::Other,
            (Some(_), Some(_)) => return Ok(()),
            (Some(mismatch), None) => {
                self.fallback_error.get_or_insert(mismatch);
                Rank::Mismatched
            }
        };
        let parsed = Parsed { instance, notes: notes.sentences, machines_assumed: notes.machines_assumed };
        let reading = Reading { label: label.to_owned(), parsed };
        self.all.push(Proposal { grid: grid.clone(), reading, rank, doubt: why_other.or(notes.guess) });
        Ok(())
    }
}

impl Proposal {
    fn instance(&self) -> &Instance {
        &self.reading.parsed.instance
    }
}
