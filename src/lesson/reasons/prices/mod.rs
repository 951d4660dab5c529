//! Why no solution is cheaper: the prices of the dual.

mod figure;

use self::figure::PricedSet;
use super::claim::{AT_LEAST, AT_MOST, ClaimLine, EQUALS, MET, MINUS};
use super::{Pages, Reason, ReasonPage, StandIn, Woven};
use crate::Exact;
use crate::draw::theme::Tone;
use crate::lesson::subject::Subject;
use crate::lp::Certificate;
use crate::maths::tex;
use crate::sort::StableSort;
use crate::text::Number;

pub use self::figure::Figure;

pub const REASONS: &[Reason] = &[Reason {
    id: "why-prices",
    question: "Why is no mix cheaper, and how is it found?",
    offered_by: &["lp-machines"],
    woven: Woven::Before(&["lp-focus"]),
    per_machine: true,
    stand_in: StandIn::FRACTIONAL,
    pages,
}];

/// How many sets in use are shown, and how many others.
const SETS_SHOWN: [usize; 2] = [3, 2];

fn pages(subject: &Subject) -> Pages {
    let (analysis, story) = (subject.analysis, subject.story);
    let prices = subject.job_duals()?;
    let price_of = |jobs: &[usize]| jobs.iter().map(|&job| &prices[job]).sum::<Exact>();
    let profit = |machine: usize, jobs: &[usize]| price_of(jobs) - analysis.instance.cost(machine, jobs);
    let best = |machine: usize| match analysis.certificate() {
        Certificate::Bounded { machine_duals, .. } => Exact::ZERO - &machine_duals[machine],
        _ => profit(machine, &analysis.rounding.machines[machine].input[0].jobs),
    };
    let best: Vec<Exact> = (0..story.machines.len()).map(best).collect();

    let shown_prices: Vec<Number> = prices.iter().map(Number::amount).collect();
    let used = story.machine().input.iter().take(SETS_SHOWN[0]).map(|set| (set.jobs.clone(), true));
    let others = near_misses(subject, &shown_prices, story.focus).into_iter().map(|jobs| (jobs, false));
    let balance = |line: ClaimLine, jobs: &[usize]| {
        line.term(Tone::Blue, tex!(r"u(\mathcal C)"), &price_of(jobs), "the prices of the set’s jobs")
            .sign(MINUS)
            .term(
                None,
                tex!(r"\operatorname{cost}(\mathcal C)"),
                &analysis.instance.cost(story.focus, jobs),
                "what the set costs",
            )
    };
    let row = |(jobs, in_use): (Vec<usize>, bool)| {
        let profit = Number::amount(&profit(story.focus, &jobs));
        let sum = balance(ClaimLine::new(), &jobs).sign(EQUALS).term(
            None,
            tex!(r"\text{profit}"),
            profit.clone(),
            "",
        );
        PricedSet { sum: sum.as_printed().in_numbers(), profit, jobs, in_use }
    };
    let sets: Vec<PricedSet> = used.chain(others).map(row).collect();
    let sample = sets.iter().find(|set| !set.in_use).unwrap_or(&sets[0]).jobs.clone();

    let (job, price, most) = (tex!(r"j"), tex!(r"u_j"), tex!(r"v_i"));
    let names: Vec<String> = sample.iter().map(|&job| story.job_label(job)).collect();
    let example = Some(names.join(", ")).filter(|names| (1..=10).contains(&names.chars().count()));
    let bound = Figure::Bound {
        prices: shown_prices.iter().map(|u| u.value).collect(),
        profits: best.iter().map(Exact::to_f64).collect(),
    };
    let (at_best, verdict, sign, [one, all]) = match analysis.proved_gap() {
        None => (
            format!("the sets in use tie for their machine’s best profit, {most}"),
            "just that, so it is optimal".into(),
            MET,
            ["the machine’s best profit", "the best profits of all machines"],
        ),
        Some(gap) => (
            format!("a search proves that no set makes its machine more than {most}"),
            format!("at most {} more, so it is nearly optimal", gap.percent),
            AT_LEAST,
            ["a ceiling on the machine’s profit", "the ceilings of all machines"],
        ),
    };
    let proved = if analysis.is_optimal() { "optimum" } else { "bound" };
    Ok(vec![
        ReasonPage::new("Put a price on each job", Figure::Profits { prices: shown_prices, sets, best: best[story.focus].to_f64() }, 1.8)
            .says(
                format!("Let job {job} pay its machine a price {price}. A set’s profit is its prices less its cost. At these prices, {at_best}."),
                format!("The prices are the LP’s dual values: solving it yields them. Pale sets are unused; idling makes {}.", tex!(r"v_i \ge 0")),
            )
            .claims(
                balance(ClaimLine::about("every set", &example.map_or("one of them".into(), |names| format!("{names} on {}", subject.machine_name()))), &sample)
                    .sign(AT_MOST)
                    .term(Tone::Green, most, &best[story.focus], one),
            ),
        ReasonPage::new("No solution can cost less", bound, 2.4)
            .says(
                format!("Any solution covers each job once, so it collects all the prices, and no machine keeps more than {most}. The rest is cost. Ours costs {verdict}."),
                format!("Duality. The prices are a certificate: they prove the {proved}, however it was found."),
            )
            .claims(
                ClaimLine::about("any solution", "ours")
                    .term(Tone::Orange, tex!(r"\text{cost}"), &analysis.solution.value, "what the solution costs")
                    .sign(sign)
                    .term(Tone::Blue, tex!(r"\textstyle\sum_j u_j"), &prices.iter().sum::<Exact>(), "the prices of all jobs")
                    .sign(MINUS)
                    .term(Tone::Green, tex!(r"\textstyle\sum_i v_i"), &best.iter().sum::<Exact>(), all),
            ),
    ])
}

/// The most profitable sets not in use that are one job more, less or different from one that is.
fn near_misses(subject: &Subject, prices: &[Number], machine: usize) -> Vec<Vec<usize>> {
    let (instance, story) = (&subject.analysis.instance, subject.story);
    let (own, size) = (&story.machines[machine], |job: usize| story.jobs[job].sizes[machine]);
    let mut changes = Vec::new();
    for set in own.input.iter().take(SETS_SHOWN[0]) {
        let load: f64 = set.jobs.iter().map(|&job| size(job)).sum();
        // What a job adds to the profit of the others, if their load is `rest`.
        let adds = |job: Option<usize>, rest: f64| {
            job.map_or(0.0, |job| prices[job].value - own.smith_ratio.value * size(job) * (rest + size(job)))
        };
        let outside = (0..prices.len()).filter(|job| size(*job) > 0.0 && !set.jobs.contains(job));
        for joins in outside.map(Some).chain([None]) {
            for leaves in set.jobs.iter().copied().map(Some).chain([None]) {
                let rest = load - leaves.map_or(0.0, size);
                changes.push((adds(leaves, rest) - adds(joins, rest), set, leaves, joins));
            }
        }
    }
    changes.stable_sort_by(|a, b| a.0.total_cmp(&b.0));
    let mut found: Vec<Vec<usize>> = Vec::new();
    for (_, set, leaves, joins) in changes {
        let mut jobs: Vec<usize> =
            set.jobs.iter().copied().filter(|&job| Some(job) != leaves).chain(joins).collect();
        instance.sort_by_size(machine, &mut jobs);
        let fits = instance.cap.as_ref().is_none_or(|cap| instance.load(machine, &jobs) <= *cap);
        if fits && !found.contains(&jobs) && own.input.iter().all(|used| used.jobs != jobs) {
            found.push(jobs);
        }
        if found.len() == SETS_SHOWN[1] {
            break;
        }
    }
    found
}
