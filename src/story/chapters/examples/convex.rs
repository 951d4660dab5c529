//! §1.2: the convex relaxation can lie a factor of 3/2 below the optimum.

use super::family::FamilyChart;
use super::{cost_title, step};
use crate::api::Analysis;
use crate::compare;
use crate::story::{Picture, Piece, Step, Story};
use crate::text::Number;
use crate::text::wording::AUTHORS;

/// A smaller share is the search's rounding error.
const LEAST_SHARE: f64 = 1e-4;

static FAMILY: FamilyChart<2> =
    FamilyChart::new("convex", ["convex bound", "Configuration-LP"], |analysis| {
        let optimum = analysis.optimum().schedule.cost;
        [
            Number::computed_ratio(optimum.to_f64() / compare::convex(&analysis.instance).value),
            Number::ratio(&optimum, &analysis.solution.value),
        ]
    });

pub fn tell(analysis: &Analysis, story: &Story) -> Vec<Step> {
    let convex = compare::convex(&analysis.instance);
    let mut laid = vec![0.0; story.jobs.len()];
    let pieces = |shares: &Vec<f64>| {
        let piece = |(job, &share): (usize, &f64)| {
            laid[job] += share;
            Piece { job, from: laid[job] - share, share: Number::computed(share) }
        };
        shares.iter().enumerate().filter(|(_, share)| **share > LEAST_SHARE).map(piece).collect()
    };
    let picture = Picture::Smeared(convex.x.iter().map(pieces).collect());
    let (bound, lp) = (Number::computed(convex.value), &analysis.solution.value);
    let smeared = step("convex-smeared", format!("The convex relaxation pays {bound}"), picture).says(
        "An older relaxation may slice a job and give each machine a sliver. A sliced job looks small everywhere, so the bound can come out too low.",
        format!("§1.2 of {AUTHORS}. The relaxation is Skutella’s. An algorithm that is measured against it inherits its error."),
    );
    let inputs = step("convex-lp", cost_title(analysis), Picture::Inputs(None)).says(
        format!(
            "The Configuration-LP shares out a job’s probability, its width, but never its size: wherever it runs, it runs whole. This solution costs {} times the convex bound.",
            Number::computed_ratio(lp.to_f64() / convex.value)
        ),
        format!("§1.2. Rounding it with buckets costs {} on average.", Number::amount(&analysis.rounding.expected_cost)),
    );

    let chart = FAMILY.chart(&analysis.instance, "small jobs", "the optimum over each bound", ("3/2", 1.5));
    let ([first, last], [_, ours]) = (chart.ends(0), chart.ends(1));
    let caption = format!(
        "As the example grows, the optimum climbs from {first} to {last} times the convex bound, on its way to 3/2. It stays at {ours} times the LP.{}",
        chart.edit_notice()
    );
    let family = step("convex-family", "The second 3/2 barrier", Picture::Chart(chart))
        .says(caption, "§1.2. No rounding of the convex relaxation can promise a factor below 3/2.");
    vec![smeared, inputs, family]
}
