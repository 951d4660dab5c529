//! What a reason asks to have drawn, beyond what its story holds.

use serde::{Deserialize, Serialize};

use crate::draw::theme::Tone;
use crate::story::Timetable;
use crate::story::proof::Stack;
use crate::text::Number;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Figure {
    /// The inputs, with the widths of the machine in focus and of this job added up.
    Rules(usize),
    /// A schedule as stacks of full width, and the LP's value.
    Schedule(Timetable, Number),
    /// Each job's price, and sets of some machines, the most profitable first.
    Profits(Vec<Number>, Vec<(usize, Vec<Profit>)>),
    /// Each job's price and each machine's best profit, laid end to end.
    Ledger(Vec<f64>, Vec<f64>),
    Pool(Pool),
    /// These machines' inputs, and the same with each job smeared over the whole width.
    Smear(Vec<usize>),
    /// Largest first, then in another order.
    Pourings([Pouring; 2]),
    /// Every bucket, topped up.
    Dummies,
    /// The same, with these jobs gathered from their buckets.
    Hall(Vec<usize>),
    /// The same, with the first matching taken off.
    Peel,
    /// The pair at four stages, the last being this part. If `proved`, with the ratios on a line.
    Chain {
        ratios: [Number; 4],
        part: usize,
        proved: bool,
    },
    /// Two named functions of one mean load, with their squared deviations.
    Variance([(String, Vec<Stack>); 2]),
    Exchange(Exchange),
    /// The worst output beside its rows, pulled apart, with the ends of this one marked.
    Rows(usize),
    /// The worst output beside its rests.
    Slope,
    /// The worst output beside its last pattern and its first, shifted by a row.
    Shift,
    /// The worst output beside what it is to become.
    Aim,
    /// Liquid `depth` deep and `width` wide goes from one pattern of f to another.
    Pump {
        from: usize,
        to: usize,
        depth: f64,
        width: f64,
    },
    /// The solids of g, and the same side by side.
    Vacancy,
    /// The solids as they grow, with the centres of mass of what is lost and what is gained.
    Lift([f64; 2]),
    /// What growing adds to each half of each cost: this β, or nothing.
    Gains(Number),
    Blend(Blend),
    /// The same beside the pair whose parts they are.
    Mixture(Blend),
    /// The cost of the heaviest part's f, or else its g, as areas.
    Areas {
        of_f: bool,
    },
    /// The terms of ρ cost g − cost f: one that adds, one that takes away, and one that adds.
    Room([f64; 3]),
    /// The map of h with the two squares. If `climbs`, the ring goes to the peak.
    Squares {
        climbs: bool,
    },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Profit {
    pub jobs: Vec<usize>,
    pub cost: f64,
    pub profit: Number,
    pub in_use: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Pool {
    /// Each set's machine and jobs, in the order they joined.
    pub sets: Vec<(usize, Vec<usize>)>,
    pub rounds: Vec<Round>,
    /// All rounds play, not just the first.
    pub whole: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Round {
    pub pool: usize,
    pub used: Vec<usize>,
    /// The best lower bound so far, and the pool's cheapest mix.
    pub bounds: [f64; 2],
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Pouring {
    /// Jobs and shares.
    pub buckets: Vec<Vec<(usize, f64)>>,
    /// The worst output that they allow.
    pub output: Vec<Stack>,
    pub cost: Number,
}

/// Two patterns trade their tops.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Exchange {
    pub kind: Trade,
    /// What stays, the heavier first.
    pub rests: [Stack; 2],
    /// What lies on each before the trade: a job, or else liquid, and its size.
    pub tops: [(Option<usize>, f64); 2],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Trade {
    Swap,
    /// A solid for as much liquid.
    Even,
    /// A solid for less.
    Short,
}

/// A ratio of two sums is an average of the ratios of their parts, weighted by the denominators.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Blend {
    pub parts: Vec<Share>,
    /// The average, with its name.
    pub level: (String, Number, Tone),
    /// What a part's width stands for.
    pub across: String,
    /// The guarantee is drawn too.
    pub bounded: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Share {
    pub name: String,
    pub weight: f64,
    pub ratio: Number,
    pub tone: Option<Tone>,
}
