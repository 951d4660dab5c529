//! Why the analysis is tight: the pairs on the map of h are limits of real instances (Lemma 4.10).

mod figure;
mod map;

use super::claim::{AT_LEAST, AT_MOST, ClaimLine, EQUALS, PLUS};
use super::shared::two_sizes::{SmallCounts, TwoSizes};
use super::{Pages, Reason, ReasonPage, StandIn, Woven, status};
use crate::Exact;
use crate::draw::theme::Tone;
use crate::lesson::subject::Subject;
use crate::maths::symbols::{G, GAMMA, H, LAMBDA, LAMBDA_OVER_GAMMA, LOAD, RHO, T};
use crate::maths::{Formula, tex};
use crate::text::Number;

pub use self::figure::Figure;

const TIGHT: Reason = Reason {
    id: "why-tight",
    question: "Can a real instance lose that much?",
    offered_by: &["tight-worst", "tight-lp", "tight-family", "peak"],
    woven: Woven::Never,
    per_machine: false,
    stand_in: StandIn::TWO_SIZES,
    pages: nearest,
};

pub const REASONS: &[Reason] = &[
    TIGHT,
    Reason { id: "why-tight-optimum", pages: optimum, ..TIGHT },
    Reason { id: "why-tight-forced", pages: forced, ..TIGHT },
    Reason { id: "why-tight-limit", pages: limit, ..TIGHT },
    Reason { id: "why-tight-status", pages: status, ..TIGHT },
];

const MACHINES: Formula = tex!(r"k");
const DEPTH: Formula = tex!(r"D");

/// Near the peak, with ever finer small jobs.
const FINER: [TwoSizes; 3] = [
    TwoSizes { machines: 17, large: 5, size: 5, depth: 3 },
    TwoSizes { machines: 17, large: 5, size: 29, depth: 17 },
    TwoSizes { machines: 17, large: 5, size: 169, depth: 99 },
];

/// A schedule's cost over the LP's.
fn ratio(member: TwoSizes, schedule: &SmallCounts) -> Number {
    Number::ratio(&member.cost(schedule), &member.cost(&member.optimal()))
}

fn nearest(subject: &Subject) -> Pages {
    let analysis = subject.analysis;
    let own = TwoSizes::of(analysis)
        .map(|member| (member, Number::ratio(&analysis.rounding.expected_cost, &analysis.solution.value)));
    let figure = map::Map { own };
    let claim = figure.claim(subject.story, None);
    Ok(vec![
        ReasonPage::new("From the ring to a real instance", Figure::Map(figure), 2.0)
            .says(
                format!("Make the ring’s pair real: {MACHINES} identical machines, {} jobs of size {GAMMA}, and {} jobs of size 1 for the liquid. Under the dashed line, the finer the jobs, the nearer their ratio is to {H}.", tex!(r"tk"), tex!(r"\lambda k")),
                format!("Lemma 4.10. The peak is at {} and {}. Above the line, the liquid of {G} stands higher than {GAMMA}, so the LP would level it.", tex!(r"t = 0.293"), tex!(r"\lambda/\gamma = 0.414")),
            )
            .claims(claim),
    ])
}

fn member(subject: &Subject) -> Result<TwoSizes, String> {
    let member = TwoSizes::of(subject.analysis).ok_or("built for this proof")?;
    if member.full_buckets() < 2 { Err("yours has a single full bucket".into()) } else { Ok(member) }
}

fn optimum(subject: &Subject) -> Pages {
    let member = member(subject)?;
    let TwoSizes { machines, large, size, depth } = member;
    let squares = Exact::from((large * size * size) as i64);
    let level = Exact::from(((machines - large) * depth * (depth + 1) / 2) as i64);
    Ok(vec![
        ReasonPage::new("The LP may share every job equally", Figure::Optimum(member), 2.2)
            .says(
                format!("Run the large jobs alone, and the small ones {} deep: a whole number, at most {GAMMA}. Give each machine a random column of this schedule. Every share is {}, and no LP solution pays less.", tex!(r"D = \lambda/(1-t)"), tex!(r"1/k")),
                format!("The sizes are fixed, so only {} counts, for each load {LOAD}. Each large job adds at least {} to it, and here nothing else does.", tex!(r"(S-D)^2"), tex!(r"(\gamma-D)^2")),
            )
            .claims(
                ClaimLine::new()
                    .term(None, tex!(r"\text{LP}"), &subject.analysis.solution.value, "the LP’s optimum")
                    .sign(EQUALS)
                    .term(Tone::Blue, tex!(r"tk\,\gamma^2"), &squares, "the cost of the large jobs")
                    .sign(PLUS)
                    .term(Tone::Green, tex!(r"(1-t)k\,D(D+1)/2"), &level, "the cost of the small jobs"),
            ),
    ])
}

fn forced(subject: &Subject) -> Pages {
    let (member, analysis) = (member(subject)?, subject.analysis);
    let [cheapest, _] = member.matchings();
    let full = member.full_buckets();
    let of_others = Exact::from(
        cheapest[member.large..].iter().map(|small| small * (small + 1) / 2).sum::<usize>() as i64,
    );
    Ok(vec![
        ReasonPage::new("Its buckets force the loss", Figure::Forced(member), 2.8)
            .says(
                format!("A machine’s shares add up to {}, so here it has {full} full buckets. Each is used with chance 1, so by every matching that can be drawn. Only the first holds large jobs. So every large job gets at least {} on top.", tex!(r"t+\lambda"), crate::text::wording::count(full - 1, "small one")),
                format!("In general: at least {}, rounded down, less 1. At best, the jobs that are left over go to the lightest machines.", tex!(r"t+\lambda")),
            )
            .claims(
                ClaimLine::new()
                    .term(None, tex!(r"\text{rounded}"), &analysis.rounding.expected_cost, "the mean cost of the real matchings")
                    .sign(AT_LEAST)
                    .term(Tone::Orange, tex!(r"\text{with a large job}"), &(member.cost(&cheapest) - &of_others), "what those machines cost in the cheapest matching")
                    .sign(PLUS)
                    .term(None, tex!(r"\text{the others}"), &of_others, "what the machines with only small jobs cost in it")
                    .sign(AT_LEAST)
                    .term(None, tex!(r"\text{LP}"), &analysis.solution.value, "the LP’s optimum"),
            ),
    ])
}

fn limit(_: &Subject) -> Pages {
    let ratios = FINER.map(|member| ratio(member, &member.matchings()[0]));
    let symbols = [tex!(r"\text{coarse}"), tex!(r"\text{finer}"), tex!(r"\text{finer still}")];
    let term = |line: ClaimLine, (symbol, ratio): (Formula, &Number)| {
        line.term(None, symbol, ratio.clone(), "the cheapest matching’s cost over the LP’s").sign(AT_MOST)
    };
    let claim = symbols.into_iter().zip(&ratios).fold(ClaimLine::new(), term).bound(RHO);
    Ok(vec![
        ReasonPage::new("Finer jobs come as near as you like", Figure::Limit(ratios), 2.6)
            .says(
                format!("Keep {T} and {LAMBDA_OVER_GAMMA}, and let {GAMMA} grow. Each machine gets {LAMBDA} small jobs, give or take two, which counts for ever less. The small jobs become liquid, and the ratio tends to {H}."),
                format!("These have {MACHINES} = {} and {} large jobs, near the peak. With more machines, {T} comes nearer still.", FINER[0].machines, FINER[0].large),
            )
            .claims(claim),
    ])
}

fn status(_: &Subject) -> Pages {
    status::page(
        "Tightness: what is known",
        format!(
            "The proof loses nothing: the pair at its peak is the limit of real instances. For this algorithm, {} is the truth.",
            crate::maths::symbols::RHO_IS
        ),
        [
            &format!(
                "Some optimal LP solutions round to nearly {RHO} times the best schedule, whichever matching is drawn. Other optimal solutions of the same instance lose nothing."
            ),
            &format!(
                "Greedy scheduling on identical machines has the same worst factor, {RHO} (Kawaguchi and Kyan)."
            ),
            "Whether another rounding of this LP does better. These instances allow it: their best schedule costs no more than the LP.",
        ],
    )
}
