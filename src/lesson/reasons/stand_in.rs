//! Small instances that a reason is shown on when the reader's has nothing to show.

use std::sync::Mutex;

use super::shared::two_sizes::TwoSizes;
use crate::api::Analysis;
use crate::instance::examples;
use crate::lesson::subject::Subject;
use crate::lp::Choice;
use crate::story::{self, Story, Telling};
use crate::{Instance, Result};

/// Unlike the examples' names, and unlike the symbols of the claims.
const JOB_NAMES: [&str; 8] = ["X", "Y", "Z", "K", "L", "N", "V", "U"];

pub struct StandIn {
    /// Tells it from every other stand-in.
    pub name: &'static str,
    /// It shows how bad things can get, so it follows even an instance that has something to show.
    pub is_extreme: bool,
    load: fn() -> Result<Instance>,
}

impl StandIn {
    pub const FRACTIONAL: Self = Self::new("fractional", || examples::load("gap", None));
    pub const EVERY_STEP: Self = Self::new("every-step", || examples::load("every-step", None));
    pub const TWO_SOLIDS: Self = Self::new("two-solids", || examples::load("two-solids", None));
    pub const TOUR: Self = Self::new("tour", || examples::load("tour", None));
    /// A small instance of Lemma 4.10.
    pub const TWO_SIZES: Self =
        Self::new("two-sizes", || Ok(TwoSizes { machines: 4, large: 1, size: 9, depth: 5 }.instance()));

    pub const fn new(name: &'static str, load: fn() -> Result<Instance>) -> Self {
        Self { name, is_extreme: false, load }
    }

    pub const fn extreme(name: &'static str, load: fn() -> Result<Instance>) -> Self {
        Self { name, is_extreme: true, load }
    }

    /// It goes through the real solver once, and the result is kept for as long as the program runs.
    pub fn subject(&self) -> Subject<'static> {
        static SOLVED: Mutex<Vec<(&str, Subject)>> = Mutex::new(Vec::new());
        let mut solved = SOLVED.lock().expect("solving a stand-in does not panic");
        if let Some(&(_, subject)) = solved.iter().find(|(name, _)| *name == self.name) {
            return subject;
        }
        let subject = self.solve().expect("a stand-in is valid");
        solved.push((self.name, subject));
        subject
    }

    fn solve(&self) -> Result<Subject<'static>> {
        let mut instance = (self.load)()?;
        instance.jobs.iter_mut().zip(JOB_NAMES).for_each(|(job, name)| job.name = name.into());
        instance
            .machines
            .iter_mut()
            .zip(1..)
            .for_each(|(machine, number)| machine.name = format!("P{number}"));
        let analysis = Analysis::of(instance, Choice::Auto)?;
        let story = Story { steps: Vec::new(), ..story::tell(&analysis, &Telling::default()) };
        let proof = analysis.prove(story.focus);
        let (analysis, story, proof) = Box::leak(Box::new((analysis, story, proof)));
        Ok(Subject { analysis, story, proof, is_stand_in: true })
    }
}
