//! An attempt as JSON, for the browser to keep. It holds the changes and not their result, so that undo survives too.

use serde::{Deserialize, Serialize};

use super::Exercise;
use super::attempt::{Attempt, Change};
use super::task::{Element, Feedback, Move};

const VERSION: u32 = 1;

#[derive(Serialize, Deserialize)]
struct SavedAttempt {
    version: u32,
    changes: Vec<Change>,
    checks: u32,
    hints: u32,
    revealed: bool,
}

impl Attempt {
    /// `None` if nothing has been done. A model answer that is on show is left out, so the student's own work returns.
    pub fn to_json(&self) -> Option<String> {
        let mut changes = Vec::from_iter(self.history.iter().map(|&(change, _)| change));
        while let Some(Change::Model(_)) = changes.last() {
            changes.pop();
        }
        let Self { checks, hints, revealed, .. } = *self;
        if changes.is_empty() && (checks, hints, revealed) == (0, 0, false) {
            return None;
        }
        serde_json::to_string(&SavedAttempt { version: VERSION, changes, checks, hints, revealed }).ok()
    }

    /// Makes the saved changes again. If the text cannot be read, the attempt is a new one that says so.
    pub fn from_json(exercise: Exercise, text: &str) -> Self {
        let mut attempt = Self::new(exercise);
        let is_valid = |saved: &SavedAttempt| {
            saved.version == VERSION && saved.changes.iter().all(|it| attempt.fits(it))
        };
        let Some(saved) = serde_json::from_str(text).ok().filter(is_valid) else {
            attempt.feedback = Feedback::new(
                "Your stored work on this problem cannot be read here. A move will replace it.",
            );
            return attempt;
        };
        for change in saved.changes {
            match change {
                Change::Move(step) => attempt.make_move(step),
                Change::Restart => attempt.restart(),
                Change::Model(moves) => {
                    attempt.reveal();
                    (0..moves).for_each(|_| attempt.play_on());
                }
            }
            attempt.sliding = None;
        }
        (attempt.checks, attempt.hints, attempt.revealed) = (saved.checks, saved.hints, saved.revealed);
        attempt.rule_given = (saved.hints > 0).then(|| attempt.work.rule());
        attempt.pick_up(None);
        if attempt.work != attempt.exercise.start {
            attempt.feedback.text.insert_str(0, "This is as you left it. ");
        }
        attempt
    }

    fn fits(&self, change: &Change) -> bool {
        match *change {
            Change::Move(Move::Put(from, to)) => self.work.has(from) && self.work.has(to),
            Change::Move(Move::Slide(slider, _)) => self.work.has(Element::Slider(slider)),
            _ => true,
        }
    }
}
