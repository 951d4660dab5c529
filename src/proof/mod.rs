//! §4 of the paper on one machine: its output f and input g are reshaped, in exact fractions, until
//! their ratio of costs can be read off a formula. Costs here leave out the machine's Smith ratio.

mod function;
mod grow;
mod level;
mod liquify;
mod separate;
mod split;
mod worst;

pub use function::{Column, Function, Pair, Solid};
pub(crate) use separate::next_trade;
pub use split::{PEAK, Part, h};
pub use worst::{Swap, best_swap, stacked};
pub(crate) use worst::{dearest_swap, size_moved, widest};

use crate::rounding::MachineRounding;
use crate::{Exact, Instance};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Proof {
    /// The load of f's first pattern without its largest job, after `worst`.
    pub lambda: Exact,
    /// The width that keeps a solid in `liquify`.
    pub m: Exact,
    /// The width that keeps a solid in `grow`.
    pub t: Exact,
    pub start: Pair,
    pub worst: Pair,
    pub liquify: Pair,
    pub level_f: Pair,
    /// Part way through `separate_g`: the trades of solid for as much liquid are done.
    pub traded: Pair,
    pub separate_g: Pair,
    pub align_g: Pair,
    pub grow: Pair,
    pub level_g: Pair,
    /// Lemma 4.9.
    pub parts: Vec<Part>,
}

pub fn prove(instance: &Instance, machine: usize, rounding: &MachineRounding) -> Proof {
    let function = |patterns| Function::of_patterns(instance, machine, patterns);
    let start = Pair { f: function(&rounding.output), g: function(&rounding.input) };

    let worst = start.with_f(stacked(instance, machine, &rounding.buckets));
    let lambda = worst.f.columns()[0].rest();
    let m = liquify::threshold(&worst.f, &lambda);
    let liquify = liquify::melt(&worst, &m);
    let level_f = liquify.with_f(level::from(&liquify.f, &Exact::ZERO));
    let traded = level_f.with_g(separate::for_as_much_liquid(&level_f.g));
    let separate_g = traded.with_g(separate::for_any_liquid(&traded.g));
    let align_g = separate_g.with_g(separate::align(&separate_g.g, &separate_g.f));
    let t = grow::threshold(&align_g.g);
    let grow = grow::grow(&align_g.g, &t, &lambda);
    let level_g = grow.with_g(level::from(&grow.g, &t));
    let parts = split::parts(&level_g.g, &t, &lambda);
    Proof { lambda, m, t, start, worst, liquify, level_f, traded, separate_g, align_g, grow, level_g, parts }
}

/// The most that any decomposition of these buckets could cost, with the machine's Smith ratio.
pub fn worst_cost(instance: &Instance, machine: usize, rounding: &MachineRounding) -> Exact {
    stacked(instance, machine, &rounding.buckets).cost() * &instance.machines[machine].smith_ratio
}

impl Proof {
    /// The eight steps, with their public ids.
    pub fn steps(&self) -> [(&'static str, &Pair); 8] {
        [
            ("start", &self.start),
            ("worst", &self.worst),
            ("liquify", &self.liquify),
            ("level-f", &self.level_f),
            ("separate-g", &self.separate_g),
            ("align-g", &self.align_g),
            ("grow", &self.grow),
            ("level-g", &self.level_g),
        ]
    }
}
