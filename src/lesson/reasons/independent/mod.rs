//! Why independent choices cost at most 3/2 times the input, and can cost nearly that (§1.2).

mod figure;

use super::claim::{AT_LEAST, AT_MOST, ClaimLine, EQUALS, PLUS};
use super::shared::bars::Bar;
use super::shared::mean_squares;
use super::{Pages, Reason, ReasonPage, StandIn, Woven, status};
use crate::Exact;
use crate::draw::theme::Tone;
use crate::instance::examples;
use crate::lesson::subject::Subject;
use crate::maths::symbols::{LOAD, MEAN_LOAD, MEAN_SQUARES, PATTERN_COST, SQUARES};
use crate::maths::{Formula, tex};

pub use self::figure::Figure;

const INDEPENDENT: Reason = Reason {
    id: "why-independent",
    question: "Where does the 3/2 come from?",
    offered_by: &["independent-draw", "independent-family", "schedule-histogram"],
    woven: Woven::Never,
    per_machine: true,
    stand_in: StandIn::TOUR,
    pages: cost,
};

pub const REASONS: &[Reason] = &[
    INDEPENDENT,
    Reason { id: "why-independent-input", pages: input, ..INDEPENDENT },
    Reason { id: "why-independent-sum", pages: sum, ..INDEPENDENT },
    Reason {
        id: "why-independent-tight",
        pages: tight,
        per_machine: false,
        stand_in: UNIT_JOBS,
        ..INDEPENDENT
    },
    Reason { id: "why-independent-status", pages: status, per_machine: false, ..INDEPENDENT },
];

const UNIT_JOBS: StandIn = StandIn::new("unit-jobs", || examples::load("independent", Some(8)));

const COST: Formula = tex!(r"\text{independent}");
const INPUT: Formula = tex!(r"\text{input}");
const EVEN: Formula = tex!(r"(\overline{S}^2+\overline{Q})/2");
const HALF_SQUARES: Formula = tex!(r"\overline{Q}/2");
const TRIANGLE: Formula = tex!(r"\overline{S}^2/2");
const THREE_HALVES: Formula = tex!(r"3/2 \cdot \text{input}");

const COST_MEANS: &str = "the mean cost when each job picks its machine alone";
const INPUT_MEANS: &str = "the cost of the input";
const SQUARES_MEANS: &str = "the mean sum of squared sizes";
const EVEN_MEANS: &str = "what the input would cost if all its loads were equal";

/// Of the machine in focus, without its Smith ratio.
struct Sums {
    load: Exact,
    squares: Exact,
    /// What pairs of jobs pay on average, if each job comes by its own choice.
    pairs: Exact,
    input: Exact,
}

impl Sums {
    fn of(subject: &Subject) -> Result<Self, String> {
        let (analysis, focus, g) = (subject.analysis, subject.story.focus, &subject.proof.start.g);
        let shares = &analysis.rounding.machines[focus].marginals;
        subject.require(shares.len() > 1, "has a single job")?;
        subject.require(shares.iter().any(|x| x.share != Exact::ONE), "leaves nothing to chance")?;
        let (mut load, mut pairs) = (Exact::ZERO, Exact::ZERO);
        for x in shares {
            let length = &x.share * analysis.instance.size(focus, x.job);
            pairs += &length * &load;
            load += length;
        }
        Ok(Self { load, squares: mean_squares(g), pairs, input: g.cost() })
    }

    fn independent(&self) -> Exact {
        &self.squares + &self.pairs
    }

    fn in_two_parts(&self) -> ClaimLine {
        ClaimLine::new()
            .term(None, COST, &self.independent(), COST_MEANS)
            .sign(EQUALS)
            .term(Tone::Green, MEAN_SQUARES, &self.squares, SQUARES_MEANS)
            .sign(PLUS)
            .term(Tone::Orange, tex!(r"\text{pairs}"), &self.pairs, "what pairs of jobs pay on average")
    }

    fn even(&self) -> Exact {
        (self.load.square() + &self.squares).half()
    }

    fn three_halves(&self) -> Exact {
        &self.input + self.input.half()
    }
}

fn cost(subject: &Subject) -> Pages {
    let sums = Sums::of(subject)?;
    Ok(vec![
        ReasonPage::new("What independent choices cost", Figure::Areas, 2.6)
            .says(
                format!("Let each job pick its machine alone. Job {} comes with its share {} as chance, and pays {}: in all, {MEAN_SQUARES}. Two jobs meet with chance {} and pay {}. Those rectangles fit in a triangle on the mean load {MEAN_LOAD}.", tex!(r"j"), tex!(r"x_j"), tex!(r"p_j^2"), tex!(r"x_j x_k"), tex!(r"p_j p_k")),
                format!("{} and {} depend only on the shares, so the input has the same.{}", tex!(r"\overline{S} = \textstyle\sum x_j p_j"), tex!(r"\overline{Q} = \textstyle\sum x_j p_j^2"), subject.unscaled()),
            )
            .claims(
                sums.in_two_parts()
                    .sign(AT_MOST)
                    .term(Tone::Green, MEAN_SQUARES, &sums.squares, "")
                    .sign(PLUS)
                    .term(Tone::Purple, TRIANGLE, &sums.load.square().half(), "the triangle on the mean load"),
            ),
    ])
}

fn input(subject: &Subject) -> Pages {
    let sums = Sums::of(subject)?;
    let bars = vec![
        Bar::new(&[&format!("the input: the mean of {PATTERN_COST}")]).part(Tone::Blue, INPUT, &sums.input),
        Bar::new(&[&format!("with every load {LOAD} made the mean load")]).part(
            Tone::Purple,
            EVEN,
            &sums.even(),
        ),
        Bar::new(&[&format!("with every {} lowered to {SQUARES}", tex!(r"S^2"))]).part(
            Tone::Green,
            MEAN_SQUARES,
            &sums.squares,
        ),
    ];
    let lower_bound = |tone, symbol, value: &Exact, meaning| {
        ClaimLine::new()
            .term(Tone::Blue, INPUT, &sums.input, INPUT_MEANS)
            .sign(AT_LEAST)
            .term(tone, symbol, value, meaning)
    };
    Ok(vec![
        ReasonPage::new("Two lower bounds on the input", Figure::Bars(bars), 2.0)
            .says(
                format!("A stack of the input costs {PATTERN_COST}. The mean of {} is at least {}, which gives one bound. And {} in every stack, which gives another.", tex!(r"S^2"), tex!(r"\overline{S}^2"), tex!(r"S^2 \ge Q")),
                format!("A mean of squares is at least the square of the mean. A sum, squared, is at least the sum of the squares.{}", subject.unscaled()),
            )
            .claims(lower_bound(Tone::Purple, EVEN, &sums.even(), EVEN_MEANS))
            .claims(lower_bound(Tone::Green, MEAN_SQUARES, &sums.squares, SQUARES_MEANS)),
    ])
}

fn sum(subject: &Subject) -> Pages {
    let sums = Sums::of(subject)?;
    let bound = format!("the upper bound {}, regrouped", tex!(r"\overline{Q} + \overline{S}^2/2"));
    let bars = vec![
        Bar::new(&["3/2 of the input"]).part(Tone::Blue, INPUT, &sums.input).part(
            Tone::Blue,
            "half",
            &sums.input.half(),
        ),
        Bar::new(&[&bound]).part(Tone::Purple, EVEN, &sums.even()).part(
            Tone::Green,
            HALF_SQUARES,
            &sums.squares.half(),
        ),
        Bar::new(&["what independent choices cost"]).part(Tone::Orange, COST, &sums.independent()),
    ];
    Ok(vec![
        ReasonPage::new("One bound and half the other: 3/2", Figure::Bars(bars), 2.0)
            .says(
                format!("Move half of {MEAN_SQUARES} over to the triangle. That part is the first lower bound, so at most the input. What is left is half the second, so at most half the input."),
                format!("§1.2. This holds on each machine, and so for their sum.{}", subject.unscaled()),
            )
            .claims(
                ClaimLine::new()
                    .term(Tone::Orange, COST, &sums.independent(), COST_MEANS)
                    .sign(AT_MOST)
                    .term(Tone::Purple, EVEN, &sums.even(), EVEN_MEANS)
                    .sign(PLUS)
                    .term(Tone::Green, HALF_SQUARES, &sums.squares.half(), "half the mean sum of squared sizes")
                    .sign(AT_MOST)
                    .term(Tone::Blue, THREE_HALVES, &sums.three_halves(), "3/2 of the cost of the input"),
            ),
    ])
}

fn tight(subject: &Subject) -> Pages {
    if !subject.is_stand_in {
        return Err("made to show how bad it can get".into());
    }
    let (sums, n) = (Sums::of(subject)?, tex!(r"n"));
    Ok(vec![
        ReasonPage::new("Unit jobs come near 3/2", Figure::Areas, 2.6)
            .says(
                format!("Take {n} machines and {n} jobs of size 1, with every share {}. Each stack is one job, so a machine’s input costs {}. The pairs cost {}: they fill the triangle as {n} grows.", tex!(r"1/n"), tex!(r"\overline{Q} = 1"), tex!(r"(1-1/n)/2")),
                format!("Here {n} = {}. Buckets lose nothing on this instance: each machine has one, and gets one job.", subject.story.jobs.len()),
            )
            .claims(
                sums.in_two_parts()
                    .sign(AT_MOST)
                    .term(None, THREE_HALVES, &sums.three_halves(), "3/2 of the cost of the input"),
            ),
    ])
}

fn status(_: &Subject) -> Pages {
    status::page(
        "Independent choices: what is known",
        "To beat 3/2, the jobs’ choices must depend on one another. The buckets do that: each gives its machine at most one job.",
        [
            "Independent choices cost at most 3/2 times the input on average, and no lower factor holds.",
            "3/2 holds for any weights too (Skutella). Bansal, Srinivasan and Svensson first beat it there, by a small constant.",
            "The best factor that dependent choices can reach. With weight equal to size it is at most 1.21.",
        ],
    )
}
