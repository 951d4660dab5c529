//! Somebody's work on an exercise: its history, the element that is picked up, and what was last said about it.

use serde::{Deserialize, Serialize};

use super::kinds::AnyProblem;
use super::task::{Element, Feedback, Judgement, Move};
use super::{Exercise, Verdict};
use crate::story::Story;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum MessageKind {
    Plain,
    Hint,
    Model,
    Wrong,
    Right,
}

/// What one undo takes back.
#[derive(Clone, Copy, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Change {
    Move(Move),
    Restart,
    /// The model answer, from the start and for so many of its moves.
    Model(u8),
}

pub struct Attempt {
    pub exercise: Exercise,
    /// Its jobs, for every frame to draw with.
    pub story: Story,
    pub work: AnyProblem,
    pub held: Option<Element>,
    pub message_kind: MessageKind,
    pub feedback: Feedback,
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
    /// Each change, with the work as it was before.
    pub(super) history: Vec<(Change, AnyProblem)>,
    /// The rule that a hint gave last.
    pub(super) rule_given: Option<String>,
    /// The slider that made the last move. Its further moves join the same undo.
    pub(super) sliding: Option<usize>,
}

impl Attempt {
    pub fn new(exercise: Exercise) -> Self {
        let work = exercise.start.clone();
        let feedback = Feedback::new(work.instructions(None));
        let (held, refused, judged, checks, hints, revealed, playing, history, sliding) = Default::default();
        let message_kind = MessageKind::Plain;
        Self {
            story: Story::of_jobs(&exercise.instance()),
            exercise,
            work,
            held,
            message_kind,
            feedback,
            refused,
            judged,
            checks,
            hints,
            revealed,
            playing,
            history,
            rule_given: None,
            sliding,
        }
    }

    fn say(&mut self, message_kind: MessageKind, feedback: Feedback) {
        (self.message_kind, self.feedback) = (message_kind, feedback);
        (self.refused, self.judged, self.playing) = (None, false, false);
    }

    fn report(&mut self, message_kind: MessageKind, judgement: Judgement) {
        match judgement {
            Ok(text) => self.say(message_kind, Feedback::new(text)),
            Err(mistake) => self.say(MessageKind::Wrong, mistake.feedback),
        }
    }

    pub fn pick_up(&mut self, element: Option<Element>) {
        self.held = element.filter(|&element| self.work.can_pick_up(element));
        self.say(MessageKind::Plain, Feedback::new(self.work.instructions(self.held)));
    }

    pub fn press(&mut self, element: Element) {
        match self.work.press(self.held, element) {
            _ if self.held == Some(element) => self.pick_up(None),
            Some(step) => self.make_move(step),
            None => self.pick_up(Some(element)),
        }
    }

    /// A drag ends over an element, or over nothing. One that ends on the dragged element itself counts as a press.
    pub fn drop_on(&mut self, element: Option<Element>) {
        let step =
            element.and_then(|element| self.work.press(self.held.filter(|&held| held != element), element));
        match step {
            Some(step) => self.make_move(step),
            None if element == self.held => {}
            None => self.pick_up(None),
        }
    }

    pub fn make_move(&mut self, step: Move) {
        let before = self.work.clone();
        let judgement = self.work.make_move(step);
        let refused = judgement.is_err() && self.work == before;
        let slider = if let Move::Slide(slider, _) = step { Some(slider) } else { None };
        if self.work != before {
            match self.history.last_mut().filter(|_| slider.is_some() && slider == self.sliding) {
                Some((last, _)) => *last = Change::Move(step),
                None => self.history.push((Change::Move(step), before)),
            }
            // A slider that is back where it began leaves nothing to undo.
            let is_back = self.history.pop_if(|(_, before)| *before == self.work).is_some();
            self.sliding = slider.filter(|_| !is_back);
        }
        if !refused && slider.is_none() {
            self.held = None;
        }
        self.report(MessageKind::Plain, judgement);
        self.refused = refused.then_some(step);
    }

    pub fn can_undo(&self) -> bool {
        !self.history.is_empty()
    }

    pub fn undo(&mut self) {
        if let Some((_, work)) = self.history.pop() {
            (self.work, self.sliding) = (work, None);
            self.pick_up(None);
        }
    }

    /// It can be undone.
    pub fn restart(&mut self) {
        let left = std::mem::replace(&mut self.work, self.exercise.start.clone());
        self.history.extend((left != self.work).then_some((Change::Restart, left)));
        self.sliding = None;
        self.pick_up(None);
    }

    pub fn check(&mut self) -> Verdict {
        let judgement = self.work.judge_work();
        self.report(MessageKind::Right, judgement.clone());
        (self.held, self.sliding, self.judged) = (None, None, true);
        self.checks = self.checks.saturating_add(1);
        judgement.into()
    }

    /// Says what is right so far, and then the rule for the rest or, once that has been given, the next move.
    pub fn hint(&mut self) {
        let Some(advice) = self.work.advice() else {
            return self.say(MessageKind::Hint, Feedback::new("Nothing is left to do. Check it."));
        };
        let rule = self.work.rule();
        let is_new = self.rule_given.replace(rule.clone()).as_ref() != Some(&rule);
        let mut feedback = if is_new { Feedback::new(rule) } else { advice.feedback };
        if let Some(right) = self.work.right_so_far() {
            feedback.text = format!("{right} {}", feedback.text);
        }
        self.hints = self.hints.saturating_add(1);
        self.say(MessageKind::Hint, feedback);
    }

    /// Starts the model answer. One undo brings the work back.
    pub fn reveal(&mut self) {
        self.history.push((Change::Model(0), std::mem::replace(&mut self.work, self.exercise.start.clone())));
        self.say(MessageKind::Model, Feedback::new(self.work.rule()));
        (self.held, self.sliding, self.revealed, self.playing) = (None, None, true, true);
    }

    /// Makes the model answer's next move, or says why it is right.
    pub fn play_on(&mut self) {
        let Some((Change::Model(moves), _)) = self.history.last_mut().filter(|_| self.playing) else {
            return;
        };
        match self.work.follow_advice() {
            Some(feedback) => {
                *moves += 1;
                self.say(MessageKind::Model, Feedback { arrows: Vec::new(), ..feedback });
                self.playing = true;
            }
            None => {
                self.report(MessageKind::Model, self.work.judge_work());
                self.judged = true;
            }
        }
    }
}
