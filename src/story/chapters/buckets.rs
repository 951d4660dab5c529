//! `buckets`: steps 1 to 3 of Algorithm 1.

use std::ops::Range;

use crate::api::Analysis;
use crate::story::step::grouped;
use crate::story::{Chapter, Picture, Piece, Step, Story};
use crate::text::Number;
use crate::text::wording::count;

const MOST_POURS: usize = 8;

pub fn tell(analysis: &Analysis, story: &Story) -> Vec<Step> {
    let own = story.machine();
    let name = story.label(&own.name);
    let step = |id: &str, title: &str, picture| Step::new(Chapter::Buckets, id, title, picture).per_machine();
    let idle = |caption: String| match own.marginals.is_empty() {
        true => format!("{name} is idle, so it has no marginals and needs no buckets."),
        false => caption,
    };

    let pieces = |piece: &&Piece| own.input.iter().filter(|column| column.jobs.contains(&piece.job)).count();
    let example = own.marginals.iter().rev().max_by_key(pieces).map(|piece| {
        let (job, x) = (story.job_label(piece.job), &piece.share);
        match pieces(&piece) {
            1 => format!("{job} has {x}"),
            many => format!("the {many} pieces of {job} make {x}"),
        }
    });
    let total =
        Number::fraction(&analysis.rounding.machines[story.focus].marginals.iter().map(|x| &x.share).sum());
    let in_order = own.marginals.is_sorted_by_key(|piece| piece.job);

    let mut steps = vec![
        step("buckets-marginals", "Gather each job’s pieces", Picture::Marginals { sorted: false })
            .says(
                idle(format!("Forget which jobs stood together. A job’s total width is its marginal, the chance that it runs on {name}: {}.", example.unwrap_or_default())),
                "Algorithm 1, step 1. The rounding uses nothing of the LP solution but these marginals.",
            )
            .timed(0.9, 1.8)
            .at_line(1),
        step("buckets-sort", "Sort the jobs by size", Picture::Marginals { sorted: true })
            .says(
                idle(match in_order {
                    true => "The jobs already stand largest first, so nothing moves.".into(),
                    false => "The jobs line up largest first, so that neighbours are alike in size.".into(),
                }),
                "Algorithm 1, ready for the buckets. They will be poured in this order; jobs of equal size keep theirs.",
            )
            .timed(if in_order { 0.3 } else { 1.2 }, 0.0)
            .at_line(2),
        step("buckets-open", "Open the buckets", Picture::Pour(0..0))
            .says(
                idle(format!("A bucket has width 1: room for one job’s worth of probability. The marginals of {name} add up to {total}, so it needs {}.", count(own.buckets.len(), "bucket"))),
                "Algorithm 1, step 2. These are the buckets of Shmoys and Tardos. Each will hand the machine at most one job.",
            )
            .timed(0.9, 0.0)
            .at_line(2),
    ];
    for (jobs, number) in grouped(own.marginals.len(), MOST_POURS).into_iter().zip(1..) {
        let (title, caption, cuts) = pour(analysis, story, &jobs);
        let note = match cuts {
            true => "Algorithm 1, step 3. Only the probability is cut; the job itself will run whole.",
            false => "Algorithm 1, step 3. No job in a later bucket is larger than a job in an earlier one.",
        };
        let seconds = if jobs.len() > 1 || cuts { 1.9 } else { 0.9 };
        let title = if number == 1 { "Pour the jobs in, largest first".into() } else { title };
        let pouring = step(&format!("buckets-pour-{number}"), &title, Picture::Pour(jobs));
        steps.push(pouring.says(caption, note).timed(0.15, seconds).at_line(3));
    }
    if story.machines.len() > 1 {
        steps.push(all(analysis));
    }
    steps
}

/// The title, the caption, and whether a job is cut.
fn pour(analysis: &Analysis, story: &Story, poured: &Range<usize>) -> (String, String, bool) {
    let own = story.machine();
    let places = |job: usize| -> Vec<(usize, usize)> {
        let buckets = own.buckets.iter().enumerate();
        buckets
            .filter_map(|(k, bucket)| Some((k, bucket.iter().position(|piece| piece.job == job)?)))
            .collect()
    };
    let marginals = &own.marginals[poured.clone()];
    let cuts = marginals.iter().filter(|piece| places(piece.job).len() > 1).count();
    let [Piece { job, share, .. }] = marginals else {
        let names = story.names(marginals.iter().map(|piece| piece.job));
        let cut = match cuts {
            0 => "None of them is cut".into(),
            1 => "One of them is cut at a wall".into(),
            _ => format!("{cuts} of them are cut at a wall"),
        };
        return (
            format!("Jobs {} to {} follow", poured.start + 1, poured.end),
            format!("The next {} jobs follow in the same way: {names}. {cut}.", marginals.len()),
            cuts > 0,
        );
    };

    let name = story.job_label(*job);
    let who = format!("{name} (size {})", Number::amount(analysis.instance.size(story.focus, *job)));
    let (bucket, place) = places(*job)[0];
    let filled: crate::Exact =
        analysis.rounding.machines[story.focus].buckets[bucket][..=place].iter().map(|x| &x.share).sum();
    let (number, room) = (bucket + 1, crate::Exact::ONE - filled);
    let caption = if cuts > 0 {
        let (stays, spills) = (&own.buckets[bucket][place].share, &own.buckets[bucket + 1][0].share);
        format!(
            "{who} brings {share}, but bucket {number} has room for only {stays}. It is cut at the wall, and the other {spills} starts bucket {}.",
            number + 1
        )
    } else if place == 0 && room.is_zero() {
        format!("{who} is certain to run here, so it fills bucket {number} by itself.")
    } else if room.is_zero() {
        format!("{who} brings {share}, which fills bucket {number} exactly.")
    } else if place == 0 && bucket > 0 {
        format!("Bucket {bucket} is full, so {who} opens bucket {number} with its {share}.")
    } else {
        format!(
            "{who} goes into bucket {number} with its {share}, which leaves room for {}.",
            Number::fraction(&room)
        )
    };
    let title = match (cuts > 0, room.is_zero(), place) {
        (true, ..) => format!("{name} is cut at the wall"),
        (_, true, _) => format!("{name} fills bucket {number}"),
        (.., 0) => format!("{name} opens bucket {number}"),
        _ => format!("{name} joins bucket {number}"),
    };
    (title, caption, cuts > 0)
}

pub fn all(analysis: &Analysis) -> Step {
    let machines = &analysis.rounding.machines;
    let buckets = count(machines.iter().map(|machine| machine.buckets.len()).sum(), "bucket");
    let cuts = match machines.iter().map(|machine| machine.cuts()).sum() {
        0 => "no job had to be cut".into(),
        cuts => format!("{} at a wall", count(cuts, "cut")),
    };
    Step::new(Chapter::Buckets, "buckets-all", "Every machine does the same", Picture::AllBuckets)
        .says(
            format!("That makes {buckets} in all, and {cuts}. Each job’s widths still add up to 1, and no bucket holds more than 1."),
            "Algorithm 1, step 3. Only a machine’s last bucket can be part full.",
        )
        .at_line(3)
}
