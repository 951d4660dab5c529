//! Why the marginals must come from configurations.

mod figure;

use super::claim::{AT_LEAST, ClaimLine};
use super::{Pages, Reason, ReasonPage, StandIn, Woven};
use crate::Exact;
use crate::draw::theme::Tone;
use crate::instance::examples;
use crate::lesson::subject::Subject;
use crate::maths::symbols::MEAN_LOAD;
use crate::maths::tex;
use crate::text::Number;
use crate::text::number::brief;

pub use self::figure::Figure;

pub const REASONS: &[Reason] = &[Reason {
    id: "why-configurations",
    question: "Why configurations, if only marginals are used?",
    offered_by: &["buckets-marginals", "convex-family"],
    woven: Woven::Before(&["buckets-sort"]),
    per_machine: true,
    stand_in: SMEARED,
    pages,
}];

const SMEARED: StandIn = StandIn::extreme("smeared", || examples::load("convex", Some(3)));

fn pages(subject: &Subject) -> Pages {
    let (instance, story) = (&subject.analysis.instance, subject.story);
    let machines: Vec<usize> =
        if subject.is_stand_in { (0..story.machines.len()).collect() } else { vec![story.focus] };
    let (mut smeared, mut whole) = (Exact::ZERO, Exact::ZERO);
    for &machine in &machines {
        let own = &subject.analysis.rounding.machines[machine];
        let mean = |of: fn(&Exact) -> Exact| {
            own.marginals.iter().map(|x| of(instance.size(machine, x.job)) * &x.share).sum::<Exact>()
        };
        smeared += (mean(Exact::clone).square() + mean(Exact::square)).half();
        whole += &own.input_cost / &instance.machines[machine].smith_ratio;
    }
    subject.require(smeared < whole, "has the same load in every pattern")?;

    let (low, high) = (Number::amount(&smeared), Number::amount(&whole));
    let largest = || brief(story.jobs.iter().flat_map(|job| &job.sizes).fold(0.0, |a, &b| b.max(a)));
    let reason = match subject.is_stand_in {
        false => ReasonPage::new("Marginals alone would charge too little", Figure { machines }, 1.8).says(
            format!("A relaxation that knows only marginals still pays each job’s square, but may smear the load to its mean over the width, {MEAN_LOAD}. That costs {low}; whole jobs cost {high}."),
            match story.machine().smith_ratio.value == 1.0 {
                true => "§1.2. An overline is a mean over the width. The rounding reads only marginals, but is measured against whole jobs.",
                false => "§1.2. An overline is a mean over the width. The rounding is measured against whole jobs. The Smith ratio is left out.",
            },
        ),
        true => ReasonPage::new("A smeared job looks too cheap", Figure { machines }, 1.8).says(
            format!("A job of size {} is smeared over the machines that may take it. With its square still paid, all costs {low}. But it must run whole somewhere, for {high}, which is {} times as much.", largest(), Number::ratio(&whole, &smeared)),
            "§1.2. On larger instances this factor tends to 3/2, and no rounding can win it back.",
        ),
    };
    Ok(vec![
        reason.claims(
            ClaimLine::new()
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
