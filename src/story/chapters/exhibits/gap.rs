//! Theorem 1.2: an instance on which the LP is cheaper than every schedule.

use super::{MOST_JOBS, step, timetable};
use crate::api::Analysis;
use crate::compare::Schedule;
use crate::lp::Choice;
use crate::sort::Arrange;
use crate::story::wording::list;
use crate::story::{Network, Number, Picture, Step, Story};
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
            "The example gives each job a pair of machines of its own, and draws it as a line between them. This instance no longer has that shape.",
        ),
    };
    let graph = step("gap-graph", title, picture)
        .says(caption, "§5, Figure 4. The LP is a lower bound on every schedule. How far below can it lie?");
    let mut steps = vec![graph, lp(analysis)];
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

fn lp(analysis: &Analysis) -> Step {
    let (solution, value) = (&analysis.solution, Number::amount(&analysis.solution.value));
    let halves = analysis.rounding.machines.iter().all(|machine| {
        machine.input.len() == 2 && machine.input.iter().all(|pattern| pattern.weight == Exact::new(1, 2))
    });
    let how = match () {
        () if halves => {
            "Here each machine takes one stack of jobs half the time, and another the other half."
        }
        () if solution.is_fractional() => "Here some machines mix several stacks of jobs.",
        () => "With these sizes it gains nothing by that, and picks a real schedule.",
    };
    step("gap-lp", format!("The LP pays {value}"), Picture::Inputs(None)).says(
        format!("The LP lets a machine hedge between sets of jobs, each as wide as its probability. {how}"),
        "§5. Each job’s widths add up to 1, but the machines need not agree on who has it when.",
    )
}

/// The best schedule for each way to place the two largest jobs.
fn cases(analysis: &Analysis, story: &Story, edges: &[[usize; 2]]) -> Option<Step> {
    let instance = &analysis.instance;
    let mut by_size: Vec<usize> = (0..edges.len()).collect();
    by_size.arrange(|&a, &b| story.jobs[b].size.value.total_cmp(&story.jobs[a].size.value));
    let [a, b, ..] = by_size[..] else { return None };
    if instance.cap.is_some() {
        return None;
    }
    let placements = edges[a].iter().flat_map(|&i| edges[b].map(|k| [i, k]));
    let best = |hosts: [usize; 2]| -> Option<([usize; 2], Schedule)> {
        let mut tied = Instance { given: None, ..instance.clone() };
        for (job, host) in [a, b].into_iter().zip(hosts) {
            edges[job].iter().filter(|&&end| end != host).for_each(|&end| tied.jobs[job].sizes[end] = None);
        }
        Some((hosts, Analysis::of(tied, Choice::Vertex).ok()?.optimum().schedule))
    };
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
        heading: format!("{} and {}: cost {cost}", story.machines[i].label(), story.machines[k].label()),
        machine_of: Some(schedule.machine_of),
    };
    let picture = Picture::Networks(cases.into_iter().zip(&costs).map(network).collect());
    Some(step("gap-cases", "A real schedule has to choose", picture).says(
        format!("{why} At best, {outcome}."),
        "§5. Each job stands by its machine. A heavy ring marks a large job with company.",
    ))
}

fn optimum(analysis: &Analysis) -> Step {
    let (lp, schedule) = (&analysis.solution.value, analysis.optimum().schedule);
    let (cost, ratio) = (Number::amount(&schedule.cost), Number::ratio(&schedule.cost, lp));
    let (title, caption) = match schedule.cost > *lp {
        true => (
            format!("The gap is {ratio}"),
            format!(
                "The best schedule costs {cost}, and the LP {}. So no rounding of this LP can promise a factor below {ratio}.",
                Number::amount(lp)
            ),
        ),
        false => (
            "Here there is no gap".into(),
            format!(
                "The best schedule costs {cost}, no more than the LP. Change the size of a large job to open a gap."
            ),
        ),
    };
    step("gap-optimum", title, Picture::Gantt { timetable: timetable(analysis, &schedule), drawn: false })
        .says(caption, "Theorem 1.2. The rounding’s factor of 1.21 bounds the gap from above.")
}
