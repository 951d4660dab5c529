//! Why the problem is hard: on two identical machines it contains Partition.

mod figure;

use super::claim::{ClaimLine, EQUALS, PLUS};
use super::{Pages, Reason, ReasonPage, StandIn, Woven, status};
use crate::draw::theme::Tone;
use crate::lesson::subject::Subject;
use crate::maths::symbols::{LOAD, SQUARES};
use crate::maths::{Formula, tex};
use crate::sort::StableSort;
use crate::text::Number;
use crate::{Exact, Instance};

pub use self::figure::Figure;

const HARD: Reason = Reason {
    id: "why-hard",
    question: "Why not just find the best schedule?",
    offered_by: &["problem-jobs"],
    woven: Woven::Never,
    per_machine: false,
    stand_in: StandIn::TOUR,
    pages: difference,
};

pub const REASONS: &[Reason] = &[
    HARD,
    Reason { id: "why-hard-partition", pages: partition, ..HARD },
    Reason { id: "why-hard-status", pages: status, ..HARD },
];

const DIFFERENCE: Formula = tex!(r"d");

/// Every split is tried, and each job is to be tall enough to see.
const MOST_JOBS: usize = 10;

/// The jobs go from one machine to the other, one by one, until they are split as evenly as can be.
struct Moves {
    sizes: Vec<Exact>,
    order: Vec<usize>,
}

impl Moves {
    fn of(subject: &Subject) -> Result<Self, String> {
        let jobs = &subject.analysis.instance.jobs;
        let sizes: Option<Vec<Exact>> = jobs.iter().map(|job| job.uniform_size().cloned()).collect();
        let sizes = sizes.ok_or("your sizes differ by machine")?;
        if !(3..=MOST_JOBS).contains(&sizes.len()) {
            return Err(format!("this picture takes 3 to {MOST_JOBS} jobs"));
        }
        // The difference of the loads for each set of moved jobs, with the set's bits as the index. The last job stays.
        let mut differences = vec![sizes.iter().sum::<Exact>()];
        for size in &sizes[..sizes.len() - 1] {
            let twice = size + size;
            differences.extend(Vec::from_iter(differences.iter().map(|difference| difference - &twice)));
        }
        let best = (0..differences.len()).min_by_key(|&set| absolute(&differences[set])).unwrap_or(0);
        let (moved, kept): (Vec<usize>, _) = (0..sizes.len()).partition(|job| best >> job & 1 == 1);
        let mut order = if moved.len() >= kept.len() { moved } else { kept };
        order.stable_sort_by_key(|&job| std::cmp::Reverse(&sizes[job]));
        Ok(Self { sizes, order })
    }

    fn total(&self) -> Exact {
        self.sizes.iter().sum()
    }

    fn difference(&self, moved: usize) -> Exact {
        let there: Exact = self.order[..moved].iter().map(|&job| &self.sizes[job]).sum();
        absolute(&(self.total() - &there - there))
    }

    /// After this many moves the first page ends, with a difference that is plain to see.
    fn halfway(&self) -> usize {
        let third = self.total() / Exact::from(3);
        (1..self.order.len()).min_by_key(|&moved| absolute(&(self.difference(moved) - &third))).unwrap_or(1)
    }

    fn page(&self, title: &str, [from, to]: [usize; 2]) -> ReasonPage {
        let pair = Instance::identical(2, self.sizes.iter().cloned());
        let kept = Vec::from_iter((0..self.sizes.len()).filter(|job| !self.order[..to].contains(job)));
        let cost = pair.cost(0, &kept) + pair.cost(1, &self.order[..to]);
        let quarter_square = |length: Exact| length.half().square();
        let squares: Exact = self.sizes.iter().map(Exact::square).sum();
        let sizes = self.sizes.iter().map(Exact::to_f64).collect();
        let figure = Figure { sizes, order: self.order.clone(), moves: [from, to] };
        ReasonPage::new(title, figure, 0.6 + 0.8 * (to - from) as f64).claims(
            ClaimLine::new()
                .term(None, tex!(r"\text{cost}"), &cost, "the cost of both machines")
                .sign(EQUALS)
                .term(Tone::Blue, tex!(r"Q/2"), &squares.half(), "half the sum of all squared sizes")
                .sign(PLUS)
                .term(
                    Tone::Green,
                    tex!(r"S^2/4"),
                    &quarter_square(self.total()),
                    "a quarter of the total size, squared",
                )
                .sign(PLUS)
                .term(
                    Tone::Orange,
                    tex!(r"d^2/4"),
                    &quarter_square(self.difference(to)),
                    "a quarter of the loads’ squared difference",
                ),
        )
    }
}

fn absolute(value: &Exact) -> Exact {
    value.clone().max(-value.clone())
}

fn difference(subject: &Subject) -> Pages {
    let moves = Moves::of(subject)?;
    Ok(vec![moves.page("On two machines, only the difference counts", [moves.halfway().saturating_sub(2), moves.halfway()]).says(
        format!("Put these sizes on two identical machines. If the loads differ by {DIFFERENCE}, they are {} and {}. Add the two costs: a schedule can change only the term {}.", tex!(r"(S+d)/2"), tex!(r"(S-d)/2"), tex!(r"d^2/4")),
        format!("A machine costs half of its load squared plus its squared sizes. Here {LOAD} adds all sizes, and {SQUARES} all their squares."),
    )])
}

fn partition(subject: &Subject) -> Pages {
    let moves = Moves::of(subject)?;
    let least = moves.difference(moves.order.len());
    let answer = if least.is_zero() {
        "these do".into()
    } else {
        format!("these do not, as {DIFFERENCE} is at least {}", Number::amount(&least))
    };
    Ok(vec![moves.page("The best schedule solves Partition", [moves.halfway(), moves.order.len()]).says(
        format!("The least cost has the least {DIFFERENCE}. So it tells whether the sizes split into equal halves: {answer}. That question is Partition, which is NP-hard."),
        "This split was found by trying them all, which takes twice as long with each further job.",
    )])
}

fn status(_: &Subject) -> Pages {
    status::page(
        "Hardness: what is known",
        "Unless P = NP, no fast algorithm always finds the best schedule. So we ask for one that is always near the best.",
        [
            "Finding the best schedule is as hard as Partition, even on two identical machines.",
            "Partition is NP-hard (Karp). On unrelated machines, some factor above 1 is NP-hard to reach too (§1.2).",
            "The least factor that a fast algorithm can promise. It is at most 1.21.",
        ],
    )
}
