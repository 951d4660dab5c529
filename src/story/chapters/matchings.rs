//! `matchings`: the decomposition in step 4 of Algorithm 1.

use crate::Exact;
use crate::api::Analysis;
use crate::rounding::Edge;
use crate::story::step::grouped;
use crate::story::{Chapter, Picture, Step, Story};
use crate::text::Number;
use crate::text::wording::count;

const MOST_PEELS: usize = 6;

pub fn tell(analysis: &Analysis, story: &Story) -> Vec<Step> {
    let Analysis { instance, rounding, .. } = analysis;
    let mut edges: Vec<(Edge, Exact)> = Vec::new();
    for (machine, own) in rounding.machines.iter().enumerate() {
        for (bucket, shares) in own.buckets.iter().enumerate() {
            edges.extend(shares.iter().map(|x| (Edge { machine, bucket, job: x.job }, x.share.clone())));
        }
    }
    let graph = |peeled, edges: &[(Edge, Exact)]| Picture::Graph {
        peeled,
        left: edges.iter().map(|edge| Number::fraction(&edge.1)).collect(),
    };
    let (each_job, takes) = match instance.one_machine {
        true => ("no job has more than 1 in all", "at most one line for each job and each bucket"),
        false => ("each job has 1 in all", "one line a job, and at most one a bucket"),
    };
    let opening = Step::new(Chapter::Matchings, "matchings-graph", "Jobs and buckets form a graph", graph(0..0, &edges))
        .says(
            format!("A line joins each job to each bucket that holds a share of it. As {each_job}, and no bucket more than 1, this is a fractional matching."),
            "Algorithm 1, step 4. Such a graph is always a mixture of whole matchings.",
        );

    let mut steps = vec![opening.at_line(4)];
    let (total, mut left) = (rounding.matchings.len(), Exact::ONE);
    for (peeled, number) in grouped(total, MOST_PEELS).into_iter().zip(1..) {
        let group = &rounding.matchings[peeled.clone()];
        for matching in group {
            let mut remaining = edges.iter_mut();
            for edge in &matching.edges {
                remaining.find(|other| other.0 == *edge).expect("both are in the buckets' order").1 -=
                    &matching.weight;
            }
        }
        let weight: Exact = group.iter().map(|matching| &matching.weight).sum();
        left -= &weight;
        let rest = match left.is_zero() {
            true => "Nothing is left.".into(),
            false => format!("That leaves {}.", Number::fraction(&left)),
        };
        let (chance, cost) = (Number::fraction(&weight), &story.matchings[peeled.start].cost);
        let (title, caption) = match group.len() {
            1 if total == 1 => (
                "The graph is a whole matching already".into(),
                format!(
                    "No job is shared, so there is just one matching, and it is certain. It is a real schedule, and costs {cost}."
                ),
            ),
            1 if number == 1 => (
                format!("Peel off matching 1 of {total}"),
                format!(
                    "A matching, in bold, is a real schedule: {takes}. This one costs {cost}. Give it a chance of {chance}, and take that off each of its lines."
                ),
            ),
            1 => (
                format!("Peel off matching {number} of {total}"),
                format!(
                    "What is left is again a fractional matching, so it holds another whole one: chance {chance}, cost {cost}. {rest}"
                ),
            ),
            many => {
                let costs = || group.iter().map(|matching| &matching.cost);
                let [least, most] =
                    [costs().min(), costs().max()].map(|cost| cost.map(Number::amount).unwrap_or_default());
                let costs =
                    if least == most { format!("{least} each") } else { format!("from {least} to {most}") };
                (
                    format!("Peel off matchings {} to {} of {total}", peeled.start + 1, peeled.end),
                    format!(
                        "Another {} come off, with a chance of {chance} together. They cost {costs}. {rest}",
                        count(many, "matching")
                    ),
                )
            }
        };
        let note = match left.is_zero() {
            true => "Algorithm 1, step 4. The chances add up to 1, and every job has kept its marginals.",
            false => {
                "Algorithm 1, step 4. A matching must use every bucket that is full, measured by the chance still to give out. One always does."
            }
        };
        let step =
            Step::new(Chapter::Matchings, format!("matchings-peel-{number}"), title, graph(peeled, &edges));
        steps.push(step.says(caption, note).timed(0.5, 1.6).at_line(4));
    }
    steps
}
