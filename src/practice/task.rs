//! What every kind of exercise offers: its words, its moves, a judge and advice.

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::answer::AnswerReader;
use super::board::Board;
use crate::Instance;
use crate::draw::geometry::Rect;

/// The words that all problems of a kind share.
pub struct About {
    /// As in links and in the library.
    pub name: &'static str,
    pub title: &'static str,
    /// What it practises, for the menu.
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    pub topic: &'static str,
    /// An example of the JSON that `check` takes.
    pub answer_form: &'static str,
    /// Instructions for the worksheet, where nothing can be tried out.
    pub on_paper: &'static str,
}

/// Something in an exercise's picture that can be moved, pressed or pointed out. Saved attempts hold these names
/// and numbers, and those of [`Move`], so they never change.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Element {
    Job(usize),
    Machine(usize),
    /// Where the jobs wait.
    Tray,
    /// Counted through all machines.
    Bucket(usize),
    Share {
        bucket: usize,
        job: usize,
    },
    /// What a pattern has from a bucket.
    Cell {
        column: usize,
        row: usize,
    },
    Slider(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Move {
    /// The first element is taken to the second.
    Put(Element, Element),
    /// A slider is set to a notch.
    Slide(usize, i64),
    /// The button of [`Task::action`] is pressed.
    Button,
}

/// A message, and the elements that it is about.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Feedback {
    pub text: String,
    pub elements: Vec<Element>,
    /// Arrows from one element to another.
    pub arrows: Vec<(Element, Element)>,
}

impl Feedback {
    pub fn new(text: impl Into<String>) -> Self {
        Self { text: text.into(), ..Self::default() }
    }

    pub fn at(mut self, elements: impl IntoIterator<Item = Element>) -> Self {
        self.elements.extend(elements);
        self
    }

    pub fn arrow(mut self, from: Element, to: Element) -> Self {
        self.arrows.push((from, to));
        self
    }

    /// A mistake with this feedback. Its name is released, since programs that mark work read it.
    pub fn fails_as<T>(self, name: &'static str) -> Result<T, Mistake> {
        Err(Mistake { name, feedback: self })
    }

    pub fn advises(self, moves: impl IntoIterator<Item = Move>) -> Option<Advice> {
        Some(Advice { feedback: self, moves: moves.into_iter().collect() })
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Mistake {
    pub name: &'static str,
    pub feedback: Feedback,
}

/// Why an answer is right or what a move did, or else what is wrong.
pub type Judgement = Result<String, Mistake>;

pub struct Advice {
    pub feedback: Feedback,
    /// Empty if the advice is to undo.
    pub moves: Vec<Move>,
}

/// A problem, with the work that has been done on it.
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
pub trait Task {
    fn instance(&self) -> Instance;

    /// What the picture shows at the start, in words.
    fn description(&self) -> String;

    /// The numbers of the problem that its document does not hold.
    fn given(&self) -> Value;

    /// What is asked, on the stage and on paper alike.
    fn question(&self) -> String;

    /// What to do on the stage, with this element picked up.
    fn instructions(&self, held: Option<Element>) -> String;

    /// The rule for the part that is still to be done. It is the same for every problem of the kind.
    fn rule(&self) -> String;

    /// What is right in the work so far, if anything is. The advice leaves that as it is.
    fn right_so_far(&self) -> Option<String>;

    /// The next thing to do from here; `None` once the work is right.
    fn advice(&self) -> Option<Advice>;

    /// The move that pressing an element makes while `held` is picked up. With none, it is picked up itself if it
    /// [can be](Self::can_pick_up).
    fn press(&self, held: Option<Element>, element: Element) -> Option<Move>;

    fn can_pick_up(&self, element: Element) -> bool;

    /// The label of the button for [`Move::Button`], if the kind has one, and whether it can be pressed now.
    fn action(&self) -> Option<(&'static str, bool)> {
        None
    }

    /// The problem has this element. Only a damaged save names one that it lacks.
    fn has(&self, element: Element) -> bool;

    /// A move that breaks a rule changes nothing. One that is allowed is made, even if it leads to a dead end.
    fn make_move(&mut self, step: Move) -> Judgement;

    /// The work so far, as the library's `check` takes it.
    fn answer(&self) -> Value;

    /// The work so far, in words.
    fn answer_in_words(&self) -> String;

    /// The answer key's picture in words, for a reader who cannot see it.
    fn drawn_answer(&self) -> String {
        "The answer above, drawn.".into()
    }

    /// Judges the work so far.
    fn judge_work(&self) -> Judgement;

    /// Judges an answer that was given to the library.
    fn judge_answer(&self, answer: &AnswerReader) -> Judgement;

    /// Draws the work so far, and lists its controls.
    fn draw(&self, board: &mut Board, area: Rect);
}
