//! Keeps the pair as it changes, and says what each change did to the ratio.

use std::cmp::Ordering;

use super::{Act, Picture, Pose, Stack, Tale};
use crate::Exact;
use crate::proof::{Function, Pair, Proof};
use crate::story::{self, Chapter, Step, Story};
use crate::text::Number;

pub struct Narrator<'a> {
    pub story: &'a Story,
    pub proof: &'a Proof,
    pub tale: Tale,
    pub steps: Vec<Step>,
    pair: Pair,
    /// Of f, then g.
    costs: [Exact; 2],
    /// The ratio is below 1 even in the worst case, so melting may lower it.
    pub below_one: bool,
}

/// What a transformation did.
pub struct Effect {
    pub moved: bool,
    /// By how much, up or down.
    pub f: Number,
    pub g: Number,
    /// `the ratio rises from 1.025 to 1.030`.
    pub ratio: String,
}

impl<'a> Narrator<'a> {
    pub fn new(story: &'a Story, proof: &'a Proof) -> Self {
        let tale = Tale {
            lambda: Number::amount(&proof.lambda),
            m: Number::fraction(&proof.m),
            t: Number::fraction(&proof.t),
            ..Tale::default()
        };
        let (pair, costs) = (proof.start.clone(), [proof.start.f.cost(), proof.start.g.cost()]);
        let below_one = proof.worst.f.cost() < costs[1];
        let mut narrator = Self { story, proof, tale, steps: Vec::new(), pair, costs, below_one };
        let functions = [&proof.start.f, &proof.start.g].map(|function| narrator.add_function(function));
        narrator.add_pose(functions, 0.0);
        narrator
    }

    pub fn pair(&self) -> &Pair {
        &self.pair
    }

    pub fn ratio(&self) -> Number {
        Number::ratio(&self.costs[0], &self.costs[1])
    }

    pub fn is_idle(&self) -> bool {
        self.costs[1].is_zero()
    }

    fn add_function(&mut self, function: &Function) -> usize {
        self.tale.functions.push(function.columns().iter().map(Stack::new).collect());
        self.tale.functions.len() - 1
    }

    fn add_pose(&mut self, [f, g]: [usize; 2], place: f64) {
        let [cost_f, cost_g] = self.costs.each_ref().map(Number::amount);
        self.tale.poses.push(Pose { f, g, cost_f, cost_g, ratio: self.ratio(), place });
    }

    /// Goes on to `pair`, which stands at `place` among the eight steps.
    pub fn advance(&mut self, pair: &Pair, place: f64) -> Effect {
        let (before, last) = (self.costs.clone(), self.tale.poses.len() - 1);
        let mut functions = [self.tale.poses[last].f, self.tale.poses[last].g];
        let changed = [pair.f != self.pair.f, pair.g != self.pair.g];
        for (side, function) in [&pair.f, &pair.g].into_iter().enumerate().filter(|(side, _)| changed[*side])
        {
            (functions[side], self.costs[side]) = (self.add_function(function), function.cost());
        }
        self.pair = pair.clone();
        self.add_pose(functions, place);
        let by = |side: usize| {
            let difference = &self.costs[side] - &before[side];
            Number::amount(&if difference.is_positive() { difference } else { -difference })
        };
        let order = (&self.costs[0] * &before[1]).cmp(&(&before[0] * &self.costs[1]));
        let ratio = self.movement(order, self.tale.poses[last].ratio.clone(), self.ratio());
        Effect { moved: changed.contains(&true), f: by(0), g: by(1), ratio }
    }

    fn movement(&self, order: Ordering, mut from: Number, mut to: Number) -> String {
        let verb = match order {
            Ordering::Equal => return format!("the ratio stays at {to}"),
            Ordering::Greater if !self.below_one => "rises",
            _ => "goes",
        };
        for places in 3..7 {
            [from.shown, to.shown] = [from.value, to.value].map(|value| format!("{value:.places$}"));
            if from.shown != to.shown {
                return format!("the ratio {verb} from {from} to {to}");
            }
        }
        format!("the ratio {verb} by less than a millionth")
    }

    /// Adds a step on the present pair. `seconds` is the length of the act's own motion.
    pub fn add_step(
        &mut self,
        id: &str,
        title: &str,
        (act, seconds): (Act, f64),
        caption: String,
        note: String,
    ) {
        let picture = story::Picture::Proof(Picture { pose: self.tale.poses.len() - 1, act });
        let lead_in = match (act, self.steps.last().map(|step| &step.picture)) {
            (Act::Split | Act::Surface, _) | (_, None) => 1.1,
            (_, Some(story::Picture::Proof(Picture { act: Act::Structure | Act::Halve(_), .. }))) => 0.8,
            _ => 0.4,
        };
        self.steps.push(
            Step::new(Chapter::Proof, id, title, picture)
                .says(caption, note)
                .timed(lead_in, seconds)
                .per_machine(),
        );
    }

    /// Adds one of the eight steps, which has nothing to do here for this `reason`.
    pub fn add_idle_step(&mut self, id: &str, title: &str, reason: &str, place: &str) {
        let (caption, note) = match self.is_idle() {
            true => (
                format!(
                    "Nothing to do: {} is idle, so both sides are empty.",
                    self.story.machine_label(self.story.focus)
                ),
                format!("{place}. A cost of 0 against 0 is within any bound."),
            ),
            false => (
                format!("Nothing to do here: {reason}."),
                format!("{place}. The ratio stays at {}.", self.ratio()),
            ),
        };
        self.add_step(id, title, (Act::Still, 0.0), caption, note);
    }

    pub fn name(&self, job: usize) -> String {
        self.story.job_label(job)
    }
}
