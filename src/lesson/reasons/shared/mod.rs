//! Figures and sums that several reasons use.

pub mod average;
pub mod bars;
pub mod exchange;
pub mod stages;
pub mod two_sizes;
pub mod two_sizes_drawing;
pub mod variance;
pub mod worst_output;

use crate::Exact;
use crate::lesson::subject::Subject;
use crate::proof::{Function, Pair, Part};
use crate::story::proof::Stack;
use crate::text::Number;

pub fn ratio(pair: &Pair) -> Number {
    Number::ratio(&pair.f.cost(), &pair.g.cost())
}

/// The mean over the width of Q, the sum of a pattern's squared sizes.
pub fn mean_squares(function: &Function) -> Exact {
    function.integral(|column| column.solids.iter().map(|solid| solid.size.square()).sum())
}

pub fn stacks_of(function: &Function) -> Vec<Stack> {
    function.columns().iter().map(Stack::new).collect()
}

/// The heaviest part, if it has both a solid and liquid.
pub fn heaviest_part<'a>(subject: &Subject<'a>) -> Result<&'a Part, String> {
    let part = subject.proof.parts.iter().rev().max_by_key(|part| &part.weight);
    part.filter(|_| subject.proof.lambda.is_positive()).ok_or_else(|| subject.cause("has no liquid"))
}
