//! The rounding is that of Shmoys and Tardos. What is new is the LP before it and the analysis after it.

mod figure;

use super::claim::{AT_MOST, ClaimLine, EQUALS, MINUS};
use super::shared::bars::Bar;
use super::shared::mean_squares;
use super::{Pages, Reason, ReasonPage, StandIn, Woven, status};
use crate::Exact;
use crate::draw::theme::Tone;
use crate::lesson::subject::Subject;
use crate::maths::tex;
use crate::text::Number;

pub use self::figure::Figure;

const ASSIGNMENT: Reason = Reason {
    id: "why-assignment",
    question: "Have I seen these buckets before?",
    offered_by: &["buckets-open", "unrelated-buckets"],
    woven: Woven::Never,
    per_machine: true,
    stand_in: StandIn::TOUR,
    pages: same_buckets,
};

pub const REASONS: &[Reason] = &[
    ASSIGNMENT,
    Reason { id: "why-assignment-pairs", pages: pairs, ..ASSIGNMENT },
    Reason { id: "why-assignment-status", pages: status, per_machine: false, ..ASSIGNMENT },
];

fn same_buckets(subject: &Subject) -> Pages {
    let own = &subject.analysis.rounding.machines[subject.story.focus];
    subject.require(!own.buckets.is_empty(), "has no buckets")?;
    let total: Exact = own.marginals.iter().map(|x| &x.share).sum();
    Ok(vec![
        ReasonPage::new("These are the buckets of Shmoys and Tardos", Figure::Sources, 2.6)
            .says(
                format!("Courses teach this rounding for makespan and generalised assignment. It needs only a table {} of each job’s share of each machine, whichever LP that comes from.", tex!(r"x")),
                "Shmoys and Tardos, 1993. Not one step of it is changed here.",
            )
            .claims(
                ClaimLine::new()
                    .term(Tone::Blue, tex!(r"\textstyle\sum_j x_{ij}"), Number::fraction(&total), "the machine’s shares of all jobs")
                    .sign(AT_MOST)
                    .term(None, tex!(r"\text{buckets}"), &Exact::from(own.buckets.len() as i64), "how many buckets they need"),
            ),
    ])
}

fn pairs(subject: &Subject) -> Pages {
    let (g, f) = (&subject.proof.start.g, &subject.proof.start.f);
    subject.require(g.cost() != f.cost(), "costs the same after the rounding")?;
    let own = mean_squares(g);
    let [of_g, of_f] = [g, f].map(|side| side.cost() - &own);
    let bar = |titles: &[&str], pairs: &Exact, tone| {
        Bar::new(titles).part(Tone::Blue, "linear", &own).part(tone, "pairs", pairs)
    };
    let bars = [
        bar(&["the cost of the input", "input"], &of_g, Tone::Green),
        bar(&["the cost of the output", "output"], &of_f, Tone::Orange),
    ];
    Ok(vec![
        ReasonPage::new("Here it matters who meets whom", Figure::Pairs(bars), 1.8)
            .says(
                format!("A job pays its own square, and each pair on a machine pays {}. The squares are linear in {}, like all of Shmoys and Tardos’s cost, so keeping the shares keeps them. The pairs can change.", tex!(r"p_j p_k"), tex!(r"x")),
                format!("To bound the pairs, the paper compares them with a mix of whole sets: the Configuration-LP’s.{}", subject.unscaled()),
            )
            .claims(
                ClaimLine::new()
                    .term(None, tex!(r"\text{output} - \text{input}"), &(f.cost() - g.cost()), "what the rounding adds")
                    .sign(EQUALS)
                    .term(Tone::Orange, tex!(r"\text{pairs after}"), &of_f, "what the pairs of the output pay, on average")
                    .sign(MINUS)
                    .term(Tone::Green, tex!(r"\text{pairs before}"), &of_g, "what the pairs of the input pay, on average"),
            ),
    ])
}

fn status(_: &Subject) -> Pages {
    status::page(
        "The buckets: what is known",
        "The rounding is old. What is new is the LP that its shares come from, and the analysis of who meets whom.",
        [
            "The buckets keep every share, and so any linear cost. With the pairs, the cost rises by a factor of at most 1.21.",
            "The rounding (Shmoys and Tardos). Solving this LP to within 1 + ε in polynomial time (Sviridenko and Wiese).",
            "Whether a rounding that remembers the LP’s sets, and not only its shares, can promise less.",
        ],
    )
}
