//! Theorem 1.2: an instance on which the LP is cheaper than every schedule.

use super::{MOST_JOBS, best_with, cost_title, step, timetable};
use crate::api::Analysis;
use crate::compare::Schedule;
use crate::lp::Certificate;
use crate::sort::StableSort;
use crate::story::chapters::schedule::baseline_name;
use crate::story::{Network, Picture, Step, Story};
use crate::text::Number;
use crate::text::wording::{AUTHORS, list};
use crate::{Exact, Instance};

/// A graph on more machines is a tangle.
const MOST_MACHINES: usize = 6;

pub fn tell(analysis: &Analysis, story: &Story) -> Vec<Step> {
    let edges = edges(&analysis.instance);
    let (title, picture, caption) = match edges {
        Some(_) => (
            "Machines as points, jobs as lines",
            Picture::Networks(vec![Network { heading: String::new(), machine_of: None }]),
            "Each job may run on just two machines, so draw it as a line between them, with its size. A schedule pushes every job to one end of its line.",
        ),
        None => (
            "The jobs and their machines",
            Picture::Jobs,
            "The example gives each job a pair of machines of its own, and draws it as a line between them. This instance is too large for that, or has another shape.",
        ),
    };
    let graph = step("gap-graph", title, picture).says(
        caption,
        format!("§5 and Figure 4 of {AUTHORS}. How far below the best schedule can the LP lie?"),
    );
    let mut steps = vec![graph, lp(analysis, "gap-lp")];
    steps.extend(edges.and_then(|edges| cases(analysis, story, &edges)));
    steps.extend((story.jobs.len() <= MOST_JOBS).then(|| optimum(analysis)));
    steps
}

/// Each job's two machines, if the instance is a small simple graph.
fn edges(instance: &Instance) -> Option<Vec<[usize; 2]>> {
    let ends = |job| {
        let able = (0..instance.machines.len()).filter(|&machine| instance.can_run(machine, job));
        <[usize; 2]>::try_from(able.collect::<Vec<_>>()).ok()
    };
    let edges: Vec<_> = (0..instance.jobs.len()).map(ends).collect::<Option<_>>()?;
    let simple = (0..edges.len()).all(|job| !edges[..job].contains(&edges[job]));
    (simple && instance.machines.len() <= MOST_MACHINES && edges.len() <= MOST_JOBS).then_some(edges)
}

pub fn lp(analysis: &Analysis, id: &str) -> Step {
    let solution = &analysis.solution;
    let halves = analysis.rounding.machines.iter().all(|machine| {
        machine.input.len() == 2 && machine.input.iter().all(|pattern| pattern.weight == Exact::new(1, 2))
    });
    let how = if halves {
        "Here each machine takes one stack of jobs half the time, and another the other half."
    } else if solution.is_fractional() {
        "Here some machines mix several stacks of jobs."
    } else {
        match analysis.certificate() {
            Certificate::None => "The given solution does not, and is a real schedule.",
            Certificate::Bounded { .. } => "This solution, which is nearly the cheapest, is a real schedule.",
            Certificate::Optimal { .. } => {
                "With these sizes it gains nothing by that, and picks a real schedule."
            }
        }
    };
    step(id, cost_title(analysis), Picture::Inputs(None)).says(
        format!("The LP lets a machine hedge between sets of jobs, each as wide as its probability. {how}"),
        "§5. Each job’s widths add up to 1, but the machines need not agree on who has it when.",
    )
}

/// The best schedule for each way to place the two largest jobs.
fn cases(analysis: &Analysis, story: &Story, edges: &[[usize; 2]]) -> Option<Step> {
    let instance = &analysis.instance;
    let mut by_size: Vec<usize> = (0..edges.len()).collect();
    by_size.stable_sort_by(|&a, &b| story.jobs[b].size.value.total_cmp(&story.jobs[a].size.value));
    let [a, b, ..] = by_size[..] else { return None };
    if instance.cap.is_some() {
        return None;
    }
    let placements = edges[a].iter().flat_map(|&i| edges[b].map(|k| [i, k]));
    let best = |hosts: [usize; 2]| Some((hosts, best_with(instance, &[(a, hosts[0]), (b, hosts[1])])?));
    let cases: Vec<_> = placements.map(best).collect::<Option<_>>()?;

    let traps = |[i, k]: [usize; 2]| by_size[2..].iter().any(|&job| edges[job] == [i.min(k), i.max(k)]);
    let names = story.names([a.min(b), a.max(b)]);
    let why = match cases.iter().all(|case| traps(case.0)) {
        true => {
            format!("Wherever {names} go, the job between their two machines has to share with one of them.")
        }
        false => format!("There are four ways to place {names}, the largest jobs."),
    };
    let costs: Vec<Number> = cases.iter().map(|case| Number::amount(&case.1.cost)).collect();
    let outcome = match costs.iter().all(|cost| *cost == costs[0]) {
        true => format!("each of the four cases costs {}", costs[0]),
        false => format!("the four cases cost {}", list(&costs)),
    };
    let network = |(([i, k], schedule), cost): (([usize; 2], Schedule), &Number)| Network {
        heading: format!("{} and {}: cost {cost}", story.machine_label(i), story.machine_label(k)),
        machine_of: Some(schedule.machine_of),
    };
    let picture = Picture::Networks(cases.into_iter().zip(&costs).map(network).collect());
    Some(step("gap-cases", "A real schedule has to choose", picture).says(
        format!("{why} At best, {outcome}."),
        "§5. Each job stands by its machine. A heavy ring marks a large job with company.",
    ))
}

fn optimum(analysis: &Analysis) -> Step {
    let (lp, optimum) = (&analysis.solution.value, analysis.optimum());
    let (schedule, base) = (&optimum.schedule, baseline_name(analysis));
    let (cost, ratio) = (Number::amount(&schedule.cost), Number::ratio(&schedule.cost, lp));
    let capped = analysis.instance.cap.is_some();
    let best = if capped { "The best schedule within the cap" } else { "The best schedule" };
    let (title, caption) = if optimum.breaks_cap {
        (
            "No schedule fits under the cap".into(),
            format!("The LP can keep to the cap, but no real schedule can. The best of all costs {cost}."),
        )
    } else if schedule.cost > *lp {
        (
            format!("The gap is {}{ratio}", if analysis.is_optimal() { "" } else { "at least " }),
            format!(
                "{best} costs {cost}, and {base} {}. So against the LP’s value, no rounding {}can promise a factor below {}.",
                Number::amount(lp),
                if capped { "that keeps to the cap " } else { "of this LP " },
                Number::fraction(&(&schedule.cost / lp)),
            ),
        )
    } else {
        (
            if analysis.is_optimal() { "Here there is no gap" } else { "This solution shows no gap" }.into(),
            format!("{best} costs {cost}, no more than {base}. Another size for a large job may open a gap."),
        )
    };
    step("gap-optimum", title, Picture::Gantt { timetable: timetable(analysis, schedule), drawn: false })
        .says(caption, "Theorem 1.2. With no cap, the rounding’s factor of 1.21 bounds the gap from above.")
}
