//! What every kind of exercise offers: its words, its moves, a judge and advice.

use serde_json::Value;

use super::given::Given;
use crate::Instance;

/// Something in an exercise's picture that can be handled or pointed out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Part {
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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    /// The first part is taken to the second.
    Put(Part, Part),
    /// A slider is set to a notch.
    Slide(usize, i64),
    /// The exercise's own button is pressed.
    Act,
}

/// Words, and what they are about.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Remark {
    pub text: String,
    pub parts: Vec<Part>,
    /// Arrows from one part to another.
    pub arrows: Vec<(Part, Part)>,
}

impl Remark {
    pub fn new(text: impl Into<String>) -> Self {
        Self { text: text.into(), ..Self::default() }
    }

    pub fn at(mut self, parts: impl IntoIterator<Item = Part>) -> Self {
        self.parts.extend(parts);
        self
    }

    pub fn arrow(mut self, from: Part, to: Part) -> Self {
        self.arrows.push((from, to));
        self
    }

    /// The names are public: programs that mark work read them.
    pub fn fails_as<T>(self, name: &'static str) -> Result<T, Mistake> {
        Err(Mistake { name, remark: self })
    }

    pub fn advises(self, moves: impl IntoIterator<Item = Move>) -> Option<Advice> {
        Some(Advice { remark: self, moves: moves.into_iter().collect() })
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Mistake {
    pub name: &'static str,
    pub remark: Remark,
}

/// Why an answer is right or what a move did, or else what is wrong.
pub type Judgement = Result<String, Mistake>;

pub struct Advice {
    pub remark: Remark,
    /// Empty if the way on is to undo.
    pub moves: Vec<Move>,
}

/// A problem, with the work that has been done on it.
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
pub trait Task {
    fn instance(&self) -> Instance;

    /// What the picture shows at the start, in words.
    fn facts(&self) -> String;

    /// Those of the facts that the document does not hold.
    fn given(&self) -> Value;

    /// What is asked, on the stage and on paper alike.
    fn question(&self) -> String;

    /// How it is done on the stage, with this part in hand.
    fn handling(&self, held: Option<Part>) -> String;

    /// The rule that solves every problem of the kind.
    fn rule(&self) -> String;

    /// The next thing to do from here; `None` once the work is right.
    fn advice(&self) -> Option<Advice>;

    /// What pressing a part does while another is in hand, or none. With no move, it is picked up if it
    /// [can be](Self::is_loose).
    fn press(&self, held: Option<Part>, part: Part) -> Option<Move>;

    fn is_loose(&self, part: Part) -> bool;

    /// The label of the button for [`Move::Act`], while there is one.
    fn action(&self) -> Option<&'static str> {
        None
    }

    /// A move that breaks a rule changes nothing. One that only leads nowhere is made.
    fn make(&mut self, step: Move) -> Judgement;

    /// The work so far, as the library's `check` takes it.
    fn answer(&self) -> Value;

    /// The work so far, in words.
    fn written(&self) -> String;

    /// Judges the work so far.
    fn verdict(&self) -> Judgement;

    /// Judges an answer from outside.
    fn mark(&self, answer: &Given) -> Judgement;
}
