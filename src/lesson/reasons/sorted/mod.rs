//! Why the jobs are poured largest first.

mod figure;

use self::figure::Pouring;
use super::claim::{ABOVE, AT_MOST, ClaimLine};
use super::shared::stacks_of;
use super::{Pages, Reason, ReasonPage, StandIn, Woven};
use crate::draw::theme::Tone;
use crate::lesson::subject::Subject;
use crate::maths::symbols::BOUND;
use crate::maths::tex;
use crate::proof::{Function, stacked};
use crate::rounding::{Bucket, Share, pour, within_guarantee};
use crate::sort::StableSort;
use crate::text::Number;
use crate::{Exact, Instance};

pub use self::figure::Figure;

pub const REASONS: &[Reason] = &[Reason {
    id: "why-sorted",
    question: "Why largest first?",
    offered_by: &["buckets-sort", "buckets-pour-"],
    woven: Woven::Before(&["buckets-all", "matchings-graph"]),
    per_machine: true,
    stand_in: UNSORTED,
    pages,
}];

const UNSORTED: StandIn = StandIn::extreme("unsorted", || Instance::from_json(include_str!("stand_in.json")));

fn pages(subject: &Subject) -> Pages {
    let (instance, focus) = (&subject.analysis.instance, subject.story.focus);
    let own = &subject.analysis.rounding.machines[focus];
    let worst_output = |buckets: Vec<Bucket>| {
        let mut falling = buckets.clone();
        falling
            .iter_mut()
            .for_each(|bucket| bucket.stable_sort_by_key(|x| std::cmp::Reverse(instance.size(focus, x.job))));
        let output = stacked(instance, focus, &falling);
        // Stacked so, the two pieces of a job that was cut may meet, which no matching allows.
        let possible = output
            .columns()
            .iter()
            .all(|column| column.solids.windows(2).all(|two| two[0].job != two[1].job));
        possible.then(|| (output.cost(), output, buckets))
    };
    let (input, sorted) = (subject.proof.start.g.cost(), subject.proof.worst.f.cost());
    let others = other_orders(&own.marginals).filter_map(|order| worst_output(pour(&order)));
    let (cost, output, buckets) = others
        .filter(|other| other.0 > sorted)
        .max_by(|a, b| a.0.cmp(&b.0))
        .ok_or_else(|| subject.cause("did no worse in the other orders tried"))?;

    let pouring = |buckets: &[Bucket], output: &Function, cost: &Exact| Pouring {
        buckets: buckets
            .iter()
            .map(|bucket| bucket.iter().map(|x| (x.job, x.share.to_f64())).collect())
            .collect(),
        output: stacks_of(output),
        cost: Number::amount(cost),
    };
    let both = [pouring(&own.buckets, &subject.proof.worst.f, &sorted), pouring(&buckets, &output, &cost)];
    let (at_most, can, breaks) =
        (both[0].cost.clone(), both[1].cost.clone(), !within_guarantee(&cost, &input));
    let ratio = tex!(r"\text{output}/\text{input}");
    let unsorted = ClaimLine::about("another order", "here").term(
        Tone::Orange,
        ratio,
        Number::ratio(&cost, &input),
        "the worst output over the input, poured in another order",
    );
    let (title, caption) = match subject.is_stand_in {
        false => (
            "Sorting keeps large jobs apart",
            format!(
                "The machine’s output will be one job from each bucket. Largest first, jobs of like size compete for one bucket, and the output costs at most {at_most}. In another order it can cost {can}."
            ),
        ),
        true => (
            "Unsorted, the guarantee is lost",
            format!(
                "With a small job poured between them, the two large jobs land in different buckets, and can meet. The output then costs {can}, not {at_most}."
            ),
        ),
    };
    let unscaled = subject.unscaled();
    Ok(vec![
        ReasonPage::new(title, Figure { pourings: both }, 2.2)
            .says(
                caption,
                format!("An output stacks one job a bucket, here as badly as can be. The guarantee, in red, is proved later.{unscaled}"),
            )
            .claims(
                ClaimLine::about("largest first", "here")
                    .term(
                        Tone::Blue,
                        ratio,
                        Number::ratio(&sorted, &input),
                        "the worst output over the input, poured largest first",
                    )
                    .sign(AT_MOST)
                    .bound(BOUND),
            )
            .claims(if breaks { unsorted.sign(ABOVE).bound(BOUND) } else { unsorted }),
    ])
}

/// A few orders that bring some of the smallest jobs in among the largest.
fn other_orders(sorted: &[Share]) -> impl Iterator<Item = Vec<Share>> {
    let moves = (1..=3).flat_map(|count| (1..=4).map(move |place| (count, place)));
    moves.filter(|(count, place)| count + place < sorted.len()).map(|(count, place)| {
        let mut order = sorted.to_vec();
        order[place..].rotate_right(count);
        order
    })
}
