//! Why the weights must equal the sizes: with free weights, the same buckets break the guarantee.

mod figure;

use self::figure::{Run, WeightedJob};
use super::claim::{ABOVE, ClaimLine};
use super::{Pages, Reason, ReasonPage, StandIn, Woven, status};
use crate::draw::theme::Tone;
use crate::lesson::subject::Subject;
use crate::maths::symbols::{BOUND, LOAD, SQUARES};
use crate::maths::tex;
use crate::proof::Function;
use crate::sort::StableSort;
use crate::text::Number;
use crate::{Exact, Instance};

pub use self::figure::Figure;

const WEIGHTS: Reason = Reason {
    id: "why-weights",
    question: "What if weights were free?",
    offered_by: &["unrelated-sizes", "schedule-compare"],
    woven: Woven::Never,
    per_machine: false,
    stand_in: StandIn::new("free-weights", || Instance::from_json(include_str!("stand_in.json"))),
    pages: order,
};

pub const REASONS: &[Reason] = &[
    WEIGHTS,
    Reason { id: "why-weights-buckets", pages: buckets, ..WEIGHTS },
    Reason { id: "why-weights-status", pages: status, ..WEIGHTS },
];

/// Of the stand-in's jobs. A document cannot hold them, and the buckets never look at them.
const FREE_WEIGHTS: [i64; 3] = [10, 1, 10];

fn require_stand_in(subject: &Subject) -> Result<(), String> {
    if subject.is_stand_in { Ok(()) } else { Err("your weights follow your sizes".into()) }
}

/// The jobs in this order, and the sum of weight times completion time.
fn run(subject: &Subject, jobs: &[usize]) -> (Run, Exact) {
    let (mut end, mut cost, mut weighted) = (Exact::ZERO, Exact::ZERO, Vec::new());
    for &job in jobs {
        let size = subject.analysis.instance.size(0, job);
        end += size;
        cost += &end * Exact::from(FREE_WEIGHTS[job]);
        weighted.push(WeightedJob { job, size: size.to_f64(), weight: FREE_WEIGHTS[job] as f64 });
    }
    (Run { jobs: weighted, cost: Number::amount(&cost) }, cost)
}

/// Each pattern in Smith's order, which is the cheapest, and their mean cost.
fn runs(subject: &Subject, function: &Function) -> (Vec<Run>, Exact) {
    let mut mean = Exact::ZERO;
    let in_order = |column: &crate::proof::Column| {
        let mut solids = column.solids.clone();
        solids.stable_sort_by_key(|solid| &solid.size / Exact::from(FREE_WEIGHTS[solid.job]));
        let (run, cost) = run(subject, &Vec::from_iter(solids.iter().map(|solid| solid.job)));
        mean += cost * &column.width;
        run
    };
    let mut runs: Vec<Run> = function.columns().iter().map(in_order).collect();
    runs.stable_sort_by_key(|run| run.jobs.iter().map(|job| job.job).min());
    (runs, mean)
}

fn order(subject: &Subject) -> Pages {
    require_stand_in(subject)?;
    let [(by_size, dear), (smith, cheap)] = [[1, 2], [2, 1]].map(|jobs| run(subject, &jobs));
    let [light, heavy] = [0, 1].map(|at| {
        let WeightedJob { job, size, weight } = by_size.jobs[at];
        format!("{} size {size} and weight {weight}", subject.story.job_label(job))
    });
    Ok(vec![
        ReasonPage::new("With free weights, size says too little", Figure::Order([by_size, smith]), 2.0)
            .says(
                format!("Give {light}, and {heavy}. A job pays its weight times its end. Now the order matters, so the cost is no function of {LOAD} and {SQUARES}, on which the whole proof rests."),
                "The cheapest order is Smith’s: by falling weight over size. With weight equal to size, every order is Smith’s.",
            )
            .claims(
                ClaimLine::new()
                    .term(Tone::Orange, tex!(r"\text{light first}"), &dear, "the cost with the light job first")
                    .sign(ABOVE)
                    .term(Tone::Blue, tex!(r"\text{heavy first}"), &cheap, "the cost in Smith’s order"),
            ),
    ])
}

fn buckets(subject: &Subject) -> Pages {
    require_stand_in(subject)?;
    let [(input, before), (output, after)] =
        [&subject.proof.start.g, &subject.proof.worst.f].map(|side| runs(subject, side));
    let [first, light, last] = [0, 1, 2].map(|job| subject.story.job_label(job));
    let figure = Figure::Rounding([(input, Number::amount(&before)), (output, Number::amount(&after))]);
    Ok(vec![
        ReasonPage::new("Sorting by size lets heavy jobs meet", figure, 2.4)
            .says(
                format!("The jobs {first} and {last} are heavy, and the input keeps them apart. But by size the light {light} comes between them, so bucket 1 holds {first} and {light}, and bucket 2 holds {last}. Now {first} and {last} can meet."),
                format!("Sizes {}; weights {}. Each set has chance 1/2, and runs in Smith’s order.", Vec::from_iter(subject.story.jobs.iter().map(|job| job.size.to_string())).join(", "), FREE_WEIGHTS.map(|weight| weight.to_string()).join(", ")),
            )
            .claims(
                ClaimLine::new()
                    .term(Tone::Orange, tex!(r"\text{output}/\text{input}"), Number::ratio(&after, &before), "the cost of the worst output over the input’s")
                    .sign(ABOVE)
                    .bound(BOUND),
            ),
    ])
}

fn status(_: &Subject) -> Pages {
    status::page(
        "Free weights: what is known",
        "The factor 1.21 needs weight in proportion to size. That is why this page takes no instance with free weights.",
        [
            "With free weights, these buckets allow an output that breaks the factor 1.21.",
            "Other roundings handle free weights: 3/2 (Skutella), and later 1.36 + ε (Li; we have read only the abstract).",
            "The best factor for free weights, and whether it can be as low as 1.21.",
        ],
    )
}
