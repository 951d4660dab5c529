//! `lp`: the fractional schedule that is to be rounded.

use crate::api::Analysis;
use crate::lp::Origin;
use crate::story::gap::ProvedGap;
use crate::story::{Chapter, Picture, Step, Story};
use crate::text::Number;
use crate::text::wording::{count, list};

pub fn tell(analysis: &Analysis, story: &Story) -> Vec<Step> {
    if analysis.instance.one_machine {
        return vec![focus(analysis, story)];
    }
    vec![machines(analysis, story), cover(analysis, story), focus(analysis, story)]
}

/// Which solution is shown, and what to do if it leaves nothing to round.
fn provenance(analysis: &Analysis) -> &'static str {
    let solution = &analysis.solution;
    match (solution.origin, solution.is_fractional()) {
        (Origin::Given, _) if analysis.instance.has_marginals() => {
            "This input was derived from the given shares, as the cheapest mix that has them. It need not be optimal."
        }
        (Origin::Given, _) => "This solution came with the document, and need not be optimal.",
        (_, false) if solution.uses_every_optimal_pair => {
            "Here every optimum is integral, so there is nothing to round; another size may change that."
        }
        (Origin::Vertex, false) => {
            "This optimum is a vertex, no average of others, and integral; the spread, an average of optima, may have more to round."
        }
        (Origin::Spread, false) => "No fractional optimum was found, so there is nothing to round.",
        (Origin::Vertex, true) => "This optimum is a vertex: it is no average of other solutions.",
        (Origin::Spread, true) => {
            "This optimum is the spread: the average of the optimal solutions that were found."
        }
    }
}

fn machines(analysis: &Analysis, story: &Story) -> Step {
    let value = Number::amount(&analysis.solution.value);
    let capped = story.cap.as_ref().map(|cap| format!(" no higher than {cap}")).unwrap_or_default();
    let mix = if analysis.is_optimal() { "The cheapest mix" } else { "This mix" };
    let note = if let Some(ProvedGap { bound, percent, .. }) = analysis.proved_gap() {
        let integral = if analysis.solution.is_fractional() {
            ""
        } else {
            " It is integral: there is nothing to round."
        };
        format!(
            "As in the paper, the LP is solved nearly. No mix costs less than {bound}, so this one is proved within {percent} of the cheapest.{integral}"
        )
    } else if let Some(ProvedGap { percent, .. }) = analysis.mix_gap() {
        format!(
            "This input was derived from the given shares, and is proved within {percent} of the cheapest mix that has them. The LP’s optimum may be lower."
        )
    } else {
        provenance(analysis).into()
    };
    Step::new(Chapter::Lp, "lp-machines", "Let each machine hedge: the Configuration-LP", Picture::Inputs(None)).says(
        format!("A configuration is a set of jobs for one machine, drawn as a stack{capped}. A linear program (LP) may mix several, each as wide as its chance. {mix} costs {value}."),
        format!("§2. {note}"),
    )
}

fn cover(analysis: &Analysis, story: &Story) -> Step {
    let spread = |&job: &usize| (story.shares(job).count().min(3), &analysis.instance.jobs[job].sizes);
    let job = (0..story.jobs.len())
        .rev()
        .max_by_key(|job| (spread(job).0, spread(job).1.iter().flatten().min()))
        .unwrap_or(0);
    let name = story.job_label(job);
    let shares: Vec<String> =
        story.shares(job).map(|(machine, x)| format!("{x} on {}", story.label(&machine.name))).collect();
    let example = match &shares[..] {
        [only] => format!("Here no job is shared: {name}, for one, has {only}."),
        _ => format!("{name} has {}. A real schedule must choose; that is what rounding does.", list(shares)),
    };
    let caption = format!(
        "There are two rules: a machine’s widths add up to at most 1, and a job’s to exactly 1. {example}"
    );
    let ending = match analysis.proved_gap() {
        Some(ProvedGap { bound, .. }) => format!("so none costs less than {bound}, the proved bound"),
        None if analysis.is_optimal() => "so none costs less than the LP".into(),
        None => "with one configuration a machine".into(),
    };
    let real = if story.cap.is_some() { "A schedule within the cap" } else { "A real schedule" };
    let note = format!("§2. {real} is such a mix too, {ending}.");
    Step::new(Chapter::Lp, "lp-cover", "Every job is covered exactly once", Picture::Inputs(Some(job)))
        .says(caption, note)
        .timed(0.7, 0.0)
}

fn focus(analysis: &Analysis, story: &Story) -> Step {
    let own = story.machine();
    let (name, cost) = (story.label(&own.name), &own.input_cost);
    let patterns = count(own.input.len(), "pattern");
    let caption = if own.marginals.is_empty() {
        format!("{name} gets no job at all, so its input is the empty pattern and costs 0.")
    } else if analysis.instance.one_machine {
        format!(
            "A pattern, or configuration, is a set of jobs, drawn as a stack as wide as its probability. {name} gets a mix of {patterns}, at an expected cost of {cost}."
        )
    } else if own.input.len() == 1 {
        format!("{name} gets one configuration, or pattern, for certain. It costs {cost}.")
    } else {
        format!(
            "Read the widths as chances: {name} gets one of these {} configurations, or patterns, at an expected cost of {cost}. This is its input distribution.",
            own.input.len()
        )
    };
    let note = if analysis.instance.has_marginals() {
        "§3, Figure 1. This input was derived from the given shares, and need not be optimal. The guarantee holds on each machine by itself."
    } else {
        "§3, Figure 1. The guarantee holds on each machine by itself, so we can follow just one."
    };
    Step::new(Chapter::Lp, "lp-focus", format!("The input of {name}"), Picture::Focus)
        .says(caption, note)
        .per_machine()
}
