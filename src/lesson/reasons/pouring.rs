//! Why the marginals come from configurations, and why they are poured largest first.

use super::{Pages, stacks};
use crate::Exact;
use crate::draw::theme::Tone;
use crate::lesson::Reason;
use crate::lesson::claim::{ABOVE, AT_LEAST, AT_MOST, Line};
use crate::lesson::figure::{Figure, Pouring};
use crate::lesson::subject::Subject;
use crate::maths::symbols::{BOUND, MEAN_LOAD};
use crate::maths::tex;
use crate::proof::{Function, stacked};
use crate::rounding::{Bucket, Share, pour, within_guarantee};
use crate::text::Number;
use crate::text::number::brief;

pub fn smear(subject: &Subject) -> Pages {
    let (instance, story) = (&subject.analysis.instance, subject.story);
    let machines: Vec<usize> =
        if subject.stands_in { (0..story.machines.len()).collect() } else { vec![story.focus] };
    let (mut smeared, mut whole) = (Exact::ZERO, Exact::ZERO);
    for &machine in &machines {
        let own = &subject.analysis.rounding.machines[machine];
        let mean = |of: fn(&Exact) -> Exact| {
            own.marginals.iter().map(|x| of(instance.size(machine, x.job)) * &x.share).sum::<Exact>()
        };
        smeared += (mean(Exact::clone).square() + mean(Exact::square)).half();
        whole += &own.input_cost / &instance.machines[machine].smith_ratio;
    }
    subject.shows(smeared < whole, "has the same load in every pattern")?;

    let (low, high) = (Number::amount(&smeared), Number::amount(&whole));
    let largest = || brief(story.jobs.iter().flat_map(|job| &job.sizes).fold(0.0, |a, &b| b.max(a)));
    let reason = match subject.stands_in {
        false => Reason::new("Marginals alone would charge too little", Figure::Smear(machines), 1.8).says(
            format!("A relaxation that knows only marginals still pays each job’s square, but may smear the load to its mean over the width, {MEAN_LOAD}. That costs {low}; whole jobs cost {high}."),
            match story.machine().smith_ratio.value == 1.0 {
                true => "§1.2. An overline is a mean over the width. The rounding reads only marginals, but is measured against whole jobs.",
                false => "§1.2. An overline is a mean over the width. The rounding is measured against whole jobs. The Smith ratio is left out.",
            },
        ),
        true => Reason::new("A smeared job looks too cheap", Figure::Smear(machines), 1.8).says(
            format!("A job of size {} is smeared over the machines that may take it. With its square still paid, all costs {low}. But it must run whole somewhere, for {high}, which is {} times as much.", largest(), Number::ratio(&whole, &smeared)),
            "§1.2. On larger instances this factor tends to 3/2, and no rounding can win it back.",
        ),
    };
    Ok(vec![
        reason.claims(
            Line::new()
                .term(
                    Tone::Blue,
                    tex!(r"\frac{\overline{S^2} + \overline{Q}}{2}"),
                    &whole,
                    "the mean cost of the patterns; an overline is a mean over the width",
                )
                .sign(AT_LEAST)
                .term(
                    Tone::Orange,
                    tex!(r"\frac{(\overline{S})^2 + \overline{Q}}{2}"),
                    &smeared,
                    "the cost at the mean load; an overline is a mean over the width",
                ),
        ),
    ])
}

pub fn order(subject: &Subject) -> Pages {
    let (instance, focus) = (&subject.analysis.instance, subject.story.focus);
    let own = &subject.analysis.rounding.machines[focus];
    let worst_output = |buckets: Vec<Bucket>| {
        let mut falling = buckets.clone();
        falling
            .iter_mut()
            .for_each(|bucket| bucket.sort_by_key(|x| std::cmp::Reverse(instance.size(focus, x.job))));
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
        .ok_or_else(|| subject.lacks("did no worse in the other orders tried"))?;

    let pouring = |buckets: &[Bucket], output: &Function, cost: &Exact| Pouring {
        buckets: buckets
            .iter()
            .map(|bucket| bucket.iter().map(|x| (x.job, x.share.to_f64())).collect())
            .collect(),
        output: stacks(output),
        cost: Number::amount(cost),
    };
    let both = [pouring(&own.buckets, &subject.proof.worst.f, &sorted), pouring(&buckets, &output, &cost)];
    let (at_most, can, breaks) =
        (both[0].cost.clone(), both[1].cost.clone(), !within_guarantee(&cost, &input));
    let ratio = tex!(r"\text{output}/\text{input}");
    let unsorted = Line::about("another order", "here").term(
        Tone::Orange,
        ratio,
        Number::ratio(&cost, &input),
        "the worst output over the input, poured in another order",
    );
    let (title, caption) = match subject.stands_in {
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
    let unscaled =
        if subject.story.machine().smith_ratio.value == 1.0 { "" } else { " The Smith ratio is left out." };
    Ok(vec![
        Reason::new(title, Figure::Pourings(both), 2.2)
            .says(
                caption,
                format!("An output stacks one job a bucket, here as badly as can be. The guarantee, in red, is proved later.{unscaled}"),
            )
            .claims(
                Line::about("largest first", "here")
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
