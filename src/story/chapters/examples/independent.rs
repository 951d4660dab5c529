//! §1.2: rounding each job by itself can cost 3/2 times the LP.

use super::family::FamilyChart;
use super::{cost_title, step, timetable};
use crate::api::Analysis;
use crate::compare::{self, Schedule};
use crate::maths::tex;
use crate::story::{Action, Picture, Step, Story, Telling};
use crate::text::Number;
use crate::text::wording::AUTHORS;

static FAMILY: FamilyChart<2> =
    FamilyChart::new("independent", ["independent rounding", "bucket rounding"], |analysis| {
        let Analysis { instance, solution, rounding } = analysis;
        [compare::independent(instance, rounding), rounding.expected_cost.clone()]
            .map(|cost| Number::ratio(&cost, &solution.value))
    });

pub fn tell(analysis: &Analysis, story: &Story, telling: &Telling) -> Vec<Step> {
    let Analysis { instance, solution, rounding } = analysis;
    let shared = match solution.is_fractional() {
        true => "Rounding must turn these shares into a real schedule.",
        false => "This solution shares no job, so every way to round it gives the same schedule.",
    };
    let inputs = step("independent-lp", cost_title(analysis), Picture::Inputs(None)).says(
        format!(
            "The LP lets a machine hedge between sets of jobs, each as wide as its probability. {shared}"
        ),
        format!("§1.2 of {AUTHORS}. The plain way is to let each job pick a machine by itself, with its shares as the chances."),
    );

    let alone = compare::independent_draw(instance, rounding, telling.seed);
    let matched = Schedule::of_matching(instance, &rounding.matchings[story.drawn.0]);
    let rivals = [("Independent rounding", &alone), ("Bucket rounding", &matched)]
        .map(|(name, schedule)| (name.into(), timetable(analysis, schedule)));
    let caption = format!(
        "Jobs that choose alone can pick the same machine; buckets hand them out evenly. This draw costs {} against {}, and the averages are {} against {}.",
        rivals[0].1.cost,
        rivals[1].1.cost,
        Number::amount(&compare::independent(instance, rounding)),
        Number::amount(&rounding.expected_cost),
    );
    let draws = step("independent-draw", "One draw of each", Picture::Rivals(rivals))
        .says(caption, "§1.2. Both ways give each job the same chance on each machine.")
        .offering(Action::Draw);

    let chart =
        FAMILY.chart(instance, "jobs, and as many machines", "expected cost over the LP", ("3/2", 1.5));
    let ([first, last], [_, ours]) = (chart.ends(0), chart.ends(1));
    let caption = format!(
        "As the example grows, independent rounding climbs from {first} to {last} times the LP, on its way to 3/2. Bucket rounding stays at {ours}.{}",
        chart.edit_notice()
    );
    let family = step("independent-family", "The first 3/2 barrier", Picture::Chart(chart)).says(
        caption,
        format!(
            "§1.2. With {} jobs the ratio is {}. To do better, the jobs’ choices must be tied together.",
            tex!(r"n"),
            tex!(r"3/2-1/(2n)")
        ),
    );
    vec![inputs, draws, family]
}
