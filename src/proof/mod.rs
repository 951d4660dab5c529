//! §4 of the paper on one machine: its output distribution f and input distribution g are transformed, in
//! exact fractions, until the ratio of their costs is given by a formula. Costs here leave out the machine's
//! Smith ratio.
//!
//! A distribution is a step function on [0, 1), in which a pattern's *width* is its probability. An element
//! of a pattern is *solid* if it has a size of its own, and *liquid* once it is cut into infinitely small
//! pieces.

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
pub(crate) use worst::{costliest_swap, load_gained_by_swap, widest_columns};

use crate::rounding::MachineRounding;
use crate::{Exact, Instance};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Proof {
    /// The load of f's first pattern without its largest job, after `worst`.
    pub lambda: Exact,
    /// In `liquify`, the patterns of f on [0, m) keep their largest element solid.
    pub m: Exact,
    /// In `grow`, the solids on [0, t) grow and the others vanish.
    pub t: Exact,
    pub start: Pair,
    pub worst: Pair,
    pub liquify: Pair,
    pub level_f: Pair,
    /// Part way through `separate_g`: after every exchange of a solid for an equal amount of liquid.
    pub traded: Pair,
    pub separate_g: Pair,
    pub align_g: Pair,
    pub grow: Pair,
    pub level_g: Pair,
    /// The pairs with a single solid size into which Lemma 4.9 splits `level_g`.
    pub parts: Vec<Part>,
}

pub fn prove(instance: &Instance, machine: usize, rounding: &MachineRounding) -> Proof {
    let function = |patterns| Function::of_patterns(instance, machine, patterns);
    let start = Pair { f: function(&rounding.output), g: function(&rounding.input) };

    let worst = start.with_f(stacked(instance, machine, &rounding.buckets));
    let lambda = worst.f.columns()[0].rest();
    let m = liquify::threshold(&worst.f, &lambda);
    let liquify = liquify::liquify(&worst, &m);
    let level_f = liquify.with_f(level::level_right_of(&liquify.f, &Exact::ZERO));
    let traded = level_f.with_g(separate::trade_for_equal_liquid(&level_f.g));
    let separate_g = traded.with_g(separate::trade_for_any_liquid(&traded.g));
    let align_g = separate_g.with_g(separate::align(&separate_g.g, &separate_g.f));
    let t = grow::threshold(&align_g.g);
    let grow = grow::grow(&align_g.g, &t, &lambda);
    let level_g = grow.with_g(level::level_right_of(&grow.g, &t));
    let parts = split::parts(&level_g.g, &t, &lambda);
    Proof { lambda, m, t, start, worst, liquify, level_f, traded, separate_g, align_g, grow, level_g, parts }
}

/// The machine's greatest expected cost over all decompositions of its buckets, with its Smith ratio.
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
