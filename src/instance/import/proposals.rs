//! The grids with roles that the readers propose for an input, and the rule by which one is taken.

use super::doubts;
use super::outcome::{Parsed, Reading};
use crate::instance::grid::{CellRole, Grid, Notes, Row, build};
use crate::{Code, Error, Instance, Result};

/// Of a matrix that may not be one, this many columns are each offered as the only sizes.
const COLUMNS_OFFERED_ALONE: usize = 4;

/// A grid that describes a valid instance.
pub struct Proposal {
    pub grid: Grid,
    pub reading: Reading,
    guess: Option<String>,
}

pub struct Verdict {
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
    /// The proposals that agree with every count that the input states.
    fitting: Vec<Proposal>,
    /// Those that fit too, but against which a convention decides.
    others: Vec<Proposal>,
    /// Those that contradict a count.
    mismatched: Vec<Proposal>,
    failed: Vec<(String, Grid)>,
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
        match self.attempt(label, &grid, false) {
            Ok(()) => return,
            Err(error) if error.code == Code::Limit => _ = self.fallback_error.get_or_insert(error),
            Err(error) => self.fail(error),
        }
        self.failed.push((label.to_owned(), grid));
    }

    /// Adds a reading that is merely possible, and returns whether it is valid.
    pub fn offer_if_valid(&mut self, label: &str, grid: Grid) -> bool {
        self.attempt(label, &grid.with(&self.aside), false).is_ok()
    }

    /// Adds a reading that is not to be taken unasked. If it fits, the one that is taken is not sure.
    pub fn offer_other(&mut self, label: &str, grid: Grid) {
        _ = self.attempt(label, &grid.with(&self.aside), true);
    }

    /// A document needs no grid.
    pub fn offer_document(&mut self, instance: Instance) {
        self.fitting.push(Proposal::new("A document", Grid::default(), instance, Notes::default()));
    }

    /// Records an error, after which no reading is taken without asking.
    pub fn fail(&mut self, error: Error) {
        self.blocking_error.get_or_insert(error);
    }

    /// Like [`Self::fail`], with the grid to show for it.
    pub fn refuse(&mut self, error: Error, grid: Grid) {
        self.fail(error);
        self.failed.push((String::new(), grid.with(&self.aside)));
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
    pub fn decide(mut self) -> Verdict {
        let is_decided = self.fitting.len() == 1 && self.blocking_error.is_none() && self.question.is_none();
        if is_decided {
            self.offer_columns_alone();
        } else if self.fitting.is_empty() {
            self.offer_zero_as_cannot_run();
        }
        let mut proposals = Vec::<Proposal>::new();
        let mismatched = self.mismatched.into_iter().filter(|_| self.fitting.is_empty()).collect();
        let fitting = self.fitting.len();
        for proposal in [self.fitting, mismatched, self.others].into_iter().flatten() {
            if !proposals.iter().any(|known| known.instance() == proposal.instance()) {
                proposals.push(proposal);
            }
        }
        let failed_grid = self.failed.into_iter().next().map(|failed| failed.1);
        let mut verdict = Verdict { proposals, error: None, doubt: None, failed_grid, notes: self.notes };
        let count = verdict.proposals.len();
        if is_decided {
            let Proposal { grid, reading, guess } = &verdict.proposals[0];
            let has_others = || self.ambiguity.unwrap_or("The input can be read in several ways.".to_owned());
            verdict.doubt = (self.guess.or_else(|| doubts::doubt(grid, &reading.parsed)).or(guess.clone()))
                .or_else(|| (count > 1).then(has_others));
            return verdict;
        }
        let why = self.question.or(self.ambiguity.filter(|_| fitting > 0));
        let question = match (why.map(|why| why + " ").unwrap_or_default(), count) {
            (why, 0) => format!("{why}No sizes were found."),
            (why, 1) => format!("{why}Check the reading before you take it."),
            (why, _) => format!("{why}Choose one of {count} readings, or make the input say which is meant."),
        };
        let error = self.blocking_error.or(self.fallback_error.filter(|_| fitting == 0));
        let error = error.unwrap_or_else(|| Error::invalid(question));
        Verdict { error: Some(if count > 0 { Error::invalid(error.message) } else { error }), ..verdict }
    }

    fn attempt(&mut self, label: &str, grid: &Grid, is_other: bool) -> Result<()> {
        let (instance, mut notes) = build(grid, self.shown)?;
        let mismatch = notes.mismatch.take();
        let proposal = Proposal::new(label, grid.clone(), instance, notes);
        match (mismatch, is_other) {
            (None, true) => self.others.push(proposal),
            (None, false) if !self.fitting.iter().any(|known| known.instance() == proposal.instance()) => {
                self.fitting.push(proposal)
            }
            (Some(mismatch), false) => {
                self.fallback_error.get_or_insert(mismatch);
                self.mismatched.push(proposal);
            }
            _ => {}
        }
        Ok(())
    }

    /// If nothing shows that a matrix is one, any one of its columns may be the sizes.
    fn offer_columns_alone(&mut self) {
        let matrix = self.fitting[0].grid.clone();
        if doubts::unproved_machines(&matrix).is_none() {
            return;
        }
        let machines = self.fitting[0].instance().machines.clone();
        for (at, machine) in machines.iter().enumerate().take(COLUMNS_OFFERED_ALONE) {
            let mut grid = matrix.clone();
            grid.split_matrix(at, CellRole::Ignored);
            _ = self.attempt(&format!("Only \"{}\" has the sizes", machine.name), &grid, true);
        }
    }

    fn offer_zero_as_cannot_run(&mut self) {
        for (label, grid) in self.failed.clone().into_iter().filter(|(label, _)| !label.is_empty()) {
            let label = format!("{label}; 0 means “cannot run”");
            _ = self.attempt(&label, &Grid { zero_means_cannot_run: true, ..grid }, true);
        }
    }
}

impl Proposal {
    fn new(label: &str, grid: Grid, instance: Instance, notes: Notes) -> Self {
        let parsed = Parsed { instance, notes: notes.sentences, machines_assumed: notes.machines_assumed };
        Self { grid, reading: Reading { label: label.to_owned(), parsed }, guess: notes.guess }
    }

    fn instance(&self) -> &Instance {
        &self.reading.parsed.instance
    }
}
