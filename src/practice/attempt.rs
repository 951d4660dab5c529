//! Somebody's work on an exercise: its history, the part in hand, and what was last said about it.

use serde::Serialize;

use super::kinds::Work;
use super::task::{Judgement, Move, Part, Remark};
use super::{Exercise, Verdict};
use crate::story::Story;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Mood {
    Plain,
    Hint,
    Model,
    Wrong,
    Right,
}

pub struct Attempt {
    pub exercise: Exercise,
    /// Its jobs, for every frame to draw with.
    pub story: Story,
    pub work: Work,
    pub held: Option<Part>,
    pub mood: Mood,
    pub remark: Remark,
    /// The move that was just refused, so that the picture can show what it would have done.
    pub refused: Option<Move>,
    /// The work has been judged as it stands, so its numbers may show.
    pub judged: bool,
    pub checks: u32,
    pub hints: u32,
    /// The model answer has been seen.
    pub revealed: bool,
    /// The model answer is under way.
    pub playing: bool,
    history: Vec<Work>,
    /// The slider that made the last move. Its further moves join the same undo.
    sliding: Option<usize>,
}

impl Attempt {
    pub fn new(exercise: Exercise) -> Self {
        let work = exercise.start.clone();
        let remark = Remark::new(work.handling(None));
        let (held, refused, judged, checks, hints, revealed, playing, history, sliding) = Default::default();
        let mood = Mood::Plain;
        Self {
            story: Story::of_jobs(&exercise.instance()),
            exercise,
            work,
            held,
            mood,
            remark,
            refused,
            judged,
            checks,
            hints,
            revealed,
            playing,
            history,
            sliding,
        }
    }

    fn say(&mut self, mood: Mood, remark: Remark) {
        (self.mood, self.remark) = (mood, remark);
        (self.refused, self.judged, self.playing) = (None, false, false);
    }

    fn report(&mut self, mood: Mood, judgement: Judgement) {
        match judgement {
            Ok(text) => self.say(mood, Remark::new(text)),
            Err(mistake) => self.say(Mood::Wrong, mistake.remark),
        }
    }

    pub fn hold(&mut self, part: Option<Part>) {
        self.held = part.filter(|&part| self.work.is_loose(part));
        self.say(Mood::Plain, Remark::new(self.work.handling(self.held)));
    }

    pub fn press(&mut self, part: Part) {
        match self.work.press(self.held, part) {
            _ if self.held == Some(part) => self.hold(None),
            Some(step) => self.make(step),
            None => self.hold(Some(part)),
        }
    }

    /// The part in hand is let go over another, or over nothing. A drag that stayed on it was a shaky press.
    pub fn drop_on(&mut self, part: Option<Part>) {
        let step = part.and_then(|part| self.work.press(self.held.filter(|&held| held != part), part));
        match step {
            Some(step) => self.make(step),
            None if part == self.held => {}
            None => self.hold(None),
        }
    }

    pub fn make(&mut self, step: Move) {
        let before = self.work.clone();
        let judgement = self.work.make(step);
        let refused = judgement.is_err() && self.work == before;
        let slider = if let Move::Slide(slider, _) = step { Some(slider) } else { None };
        if self.work != before {
            if slider.is_none() || slider != self.sliding {
                self.history.push(before);
            }
            self.sliding = slider;
        }
        if !refused && slider.is_none() {
            self.held = None;
        }
        self.report(Mood::Plain, judgement);
        self.refused = refused.then_some(step);
    }

    pub fn can_undo(&self) -> bool {
        !self.history.is_empty()
    }

    pub fn undo(&mut self) {
        if let Some(work) = self.history.pop() {
            (self.work, self.sliding) = (work, None);
            self.hold(None);
        }
    }

    /// It can be undone.
    pub fn restart(&mut self) {
        let left = std::mem::replace(&mut self.work, self.exercise.start.clone());
        self.history.extend(Some(left).filter(|left| *left != self.work));
        self.sliding = None;
        self.hold(None);
    }

    pub fn check(&mut self) -> Verdict {
        let judgement = self.work.verdict();
        self.report(Mood::Right, judgement.clone());
        (self.held, self.sliding, self.judged) = (None, None, true);
        self.checks += 1;
        judgement.into()
    }

    /// The rule first, and from then on the next move.
    pub fn hint(&mut self) {
        let remark = match self.work.advice() {
            None => return self.say(Mood::Hint, Remark::new("Nothing is left to do. Check it.")),
            Some(_) if self.hints == 0 => Remark::new(self.work.rule()),
            Some(advice) => advice.remark,
        };
        self.hints += 1;
        self.say(Mood::Hint, remark);
    }

    /// Starts the model answer. One undo brings the work back.
    pub fn reveal(&mut self) {
        self.history.push(std::mem::replace(&mut self.work, self.exercise.start.clone()));
        self.say(Mood::Model, Remark::new(self.work.rule()));
        (self.held, self.sliding, self.revealed, self.playing) = (None, None, true, true);
    }

    /// Makes the model answer's next move, or says why it is right.
    pub fn play_on(&mut self) {
        match self.work.follow_advice() {
            Some(remark) => {
                self.say(Mood::Model, Remark { arrows: Vec::new(), ..remark });
                self.playing = true;
            }
            None => {
                self.report(Mood::Model, self.work.verdict());
                self.judged = true;
            }
        }
    }
}
