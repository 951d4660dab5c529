//! `matchings`: peel a fractional matching into whole ones.

mod judge;
mod picture;

use serde_json::{Value, json};

use crate::draw::geometry::Rect;
use crate::practice::answer::AnswerReader;
use crate::practice::board::Board;
use crate::practice::problems::{self, between, can_stay, distinct, fraction, job_name, machine_name};
use crate::practice::task::{About, Advice, Element, Feedback, Judgement, Mistake, Move, Task};
use crate::random::Random;
use crate::sort::StableSort;
use crate::text::wording::joined;
use crate::{Exact, Instance};

pub const ABOUT: About = About {
    name: "matchings",
    title: "Peel the graph",
    topic: "The rounding: take off whole matchings",
    answer_form: r#"[{ "weight": "1/2", "edges": [{ "machine": "M1", "bucket": 0, "job": "A" }, …] }, …]"#,
    on_paper: "M1·2 is bucket 2 of M1. Fill in a row for each matching; you may not need them all.",
};

const JOBS: usize = 4;
const BUCKETS: usize = 5;
const MACHINES: usize = 2;

/// Each job's bucket.
type Lines = [usize; JOBS];
/// A chance, and its buckets and jobs, which need not be a matching.
type Peel = (Exact, Vec<(usize, usize)>);

#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    sizes: [i64; JOBS],
    /// The denominator of every width: a full bucket has this many parts.
    whole: i64,
    /// The LP solution: a schedule for each part of the whole, as each job's machine.
    schedules: Vec<[usize; JOBS]>,
    /// Each bucket's machine, and its place there.
    buckets: Vec<(usize, usize)>,
    /// By bucket and job, before any peeling.
    shares: [[i64; JOBS]; BUCKETS],
    peeled: Vec<(i64, Lines)>,
    chosen: [Option<usize>; JOBS],
    chance: i64,
}

/// Some first choice gets stuck, and two matchings are not enough.
pub fn generate(random: &mut Random) -> Option<Problem> {
    let whole = between(random, 4, 6);
    let sizes: [i64; JOBS] = distinct(random, JOBS, 5, 9).try_into().ok()?;
    let schedules: Vec<_> = (0..whole).map(|_| [(); JOBS].map(|()| random.below(MACHINES))).collect();
    let order = problems::largest_first(&sizes);
    let (mut buckets, mut shares) = (Vec::new(), [[0; JOBS]; BUCKETS]);
    for machine in 0..MACHINES {
        let parts = order
            .iter()
            .flat_map(|&job| schedules.iter().filter(move |on| on[job] == machine).map(move |_| job));
        for (place, bucket) in parts.collect::<Vec<_>>().chunks(whole as usize).enumerate() {
            bucket.iter().for_each(|&job| shares[buckets.len()][job] += 1);
            buckets.push((machine, place));
        }
    }
    let problem = Problem {
        sizes,
        whole,
        schedules,
        buckets,
        shares,
        peeled: Vec::new(),
        chosen: [None; JOBS],
        chance: 1,
    };
    let lines = || shares.iter().flatten().filter(|&&share| share > 0);
    let balanced = problem.buckets.len() == BUCKETS && problem.buckets.iter().all(|bucket| bucket.1 < 3);
    let shared = lines().all(|&share| share < whole)
        && lines().count() <= 9
        && problems::count_distinct(lines().copied()) > 2;
    (balanced && shared && problem.matchings().any(|lines| problem.most(&lines) == 0)).then_some(problem)
}

impl Problem {
    fn width(&self, parts: i64) -> Exact {
        fraction(parts, self.whole)
    }

    /// The chance that no matching has yet.
    fn spare(&self) -> i64 {
        self.whole - self.peeled.iter().map(|peel| peel.0).sum::<i64>()
    }

    /// What is left on a line.
    fn left(&self, bucket: usize, job: usize) -> i64 {
        self.shares[bucket][job]
            - self.peeled.iter().filter(|peel| peel.1[job] == bucket).map(|peel| peel.0).sum::<i64>()
    }

    fn holds(&self, bucket: usize) -> i64 {
        (0..JOBS).map(|job| self.left(bucket, job)).sum()
    }

    /// `bucket 2 of M1`.
    fn bucket_name(&self, bucket: usize) -> String {
        format!("bucket {} of {}", self.buckets[bucket].1 + 1, machine_name(self.buckets[bucket].0))
    }

    /// `M1·2`.
    fn tag(&self, bucket: usize) -> String {
        format!("{}·{}", machine_name(self.buckets[bucket].0), self.buckets[bucket].1 + 1)
    }

    /// Every way to give each job a bucket of its own along the lines that are left.
    fn matchings(&self) -> impl Iterator<Item = Lines> {
        let digits = |code: usize| std::array::from_fn(|job| code / BUCKETS.pow(job as u32) % BUCKETS);
        let fits = |lines: &Lines| {
            (0..JOBS).all(|job| self.left(lines[job], job) > 0 && !lines[..job].contains(&lines[job]))
        };
        (0..BUCKETS.pow(JOBS as u32)).map(digits).filter(fits)
    }

    /// The greatest chance that a matching can have without getting stuck.
    fn most(&self, lines: &Lines) -> i64 {
        let slack = (0..BUCKETS)
            .filter(|bucket| !lines.contains(bucket))
            .map(|bucket| self.spare() - self.holds(bucket));
        (0..JOBS).map(|job| self.left(lines[job], job)).chain(slack).min().unwrap_or(0)
    }

    /// The next matching that does not get stuck and keeps most of the chosen lines.
    fn nearest_matching(&self) -> Option<Lines> {
        let kept = |lines: &Lines| (0..JOBS).filter(|&job| self.chosen[job] == Some(lines[job])).count();
        self.matchings()
            .filter(|lines| self.most(lines) > 0)
            .max_by_key(|lines| (kept(lines), self.most(lines)))
    }

    /// Matchings are still to come, and the work is not stuck.
    fn goes_on(&self) -> bool {
        self.spare() > 0 && (0..BUCKETS).all(|bucket| self.holds(bucket) <= self.spare())
    }

    fn peels(&self) -> Vec<Peel> {
        let peel =
            |(chance, lines): &(i64, Lines)| (self.width(*chance), lines.iter().copied().zip(0..).collect());
        self.peeled.iter().map(peel).collect()
    }

    fn join(&mut self, job: usize, bucket: usize) -> Judgement {
        let (name, place) = (job_name(job), self.bucket_name(bucket));
        if self.left(bucket, job) == 0 {
            return Feedback::new(format!(
                "There is no line from {name} to {place}, since that holds none of it."
            ))
            .at([Element::Job(job), Element::Bucket(bucket)])
            .fails_as("line");
        }
        let rival = (0..JOBS).find(|&other| other != job && self.chosen[other] == Some(bucket));
        rival.iter().for_each(|&rival| self.chosen[rival] = None);
        self.chosen[job] = Some(bucket);
        let next = match rival {
            Some(rival) => format!(" It gives one job at most, so {} needs another.", job_name(rival)),
            None if self.chosen.contains(&None) => String::new(),
            None => " Now set the matching’s chance, and peel it off.".into(),
        };
        Ok(format!("{name} takes {place}.{next}"))
    }

    fn peel(&mut self) -> Judgement {
        let mut peels = self.peels();
        peels.push((
            self.width(self.chance),
            (0..JOBS).filter_map(|job| Some((self.chosen[job]?, job))).collect(),
        ));
        let outcome = self.replay(&peels);
        if outcome.as_ref().err().is_none_or(|mistake| mistake.name == "stuck") {
            self.peeled.push((self.chance, self.chosen.map(Option::unwrap_or_default)));
            (self.chosen, self.chance) = ([None; JOBS], 1);
        }
        let undo = |mut mistake: Mistake| {
            mistake.feedback.text += if mistake.name == "stuck" { " Undo it." } else { "" };
            mistake
        };
        Ok(match outcome.map_err(undo)? {
            spare if spare.is_zero() => self.instructions(None),
            spare => {
                format!(
                    "Matching {} is off. A chance of {spare} is left, which in each bucket reaches up to the grey. Choose the next.",
                    peels.len()
                )
            }
        })
    }
}

impl Task for Problem {
    fn instance(&self) -> Instance {
        let sets = (0..MACHINES).flat_map(|machine| {
            let set = move |on: &[usize; JOBS]| {
                (machine, (0..JOBS).filter(|&job| on[job] == machine).collect(), self.width(1))
            };
            self.schedules.iter().map(set)
        });
        problems::instance(&self.sizes, MACHINES).with_solution(problems::configurations(sets))
    }

    fn description(&self) -> String {
        let bucket = |bucket: usize| {
            let held = (0..JOBS).filter(|&job| self.shares[bucket][job] > 0);
            let shares =
                held.map(|job| format!("{} of {}", self.width(self.shares[bucket][job]), job_name(job)));
            format!("{} holds {}", self.bucket_name(bucket), joined(shares))
        };
        format!("After the pouring, {}.", (0..BUCKETS).map(bucket).collect::<Vec<_>>().join("; "))
    }

    fn given(&self) -> Value {
        let lines = (0..BUCKETS).flat_map(|bucket| (0..JOBS).map(move |job| (bucket, job)));
        let edge = |(bucket, job): (usize, usize)| {
            let ((machine, place), share) = (self.buckets[bucket], self.width(self.shares[bucket][job]));
            json!({ "machine": machine_name(machine), "bucket": place, "job": job_name(job), "share": share })
        };
        json!({ "edges": lines.filter(|&(bucket, job)| self.shares[bucket][job] > 0).map(edge).collect::<Value>() })
    }

    fn question(&self) -> String {
        "Write the graph as a mixture of matchings. Each gives every job a bucket of its own, and its chance comes off each of its lines.".into()
    }

    fn instructions(&self, held: Option<Element>) -> String {
        match held {
            _ if self.spare() == 0 => "Nothing is left in the buckets.".into(),
            _ if !self.goes_on() => "The hatched part can never come out. Undo the last matching.".into(),
            Some(Element::Job(job)) => format!("Now pick a bucket that holds some of {}.", job_name(job)),
            _ => "Drag each job to a bucket, or pick one and then the other. Then set the chance, and peel the matching off.".into(),
        }
    }

    fn rule(&self) -> String {
        "A bucket that holds all the chance that is left must be in every matching from now on. Give those their jobs first.".into()
    }

    fn right_so_far(&self) -> Option<String> {
        let is_stuck = self.replay(&self.peels()).is_err();
        let peeled = match self.peeled.len() - usize::from(is_stuck) {
            0 => None,
            1 => Some("Matching 1 is right.".into()),
            done => Some(format!("The first {done} matchings are right.")),
        };
        let lines = self.nearest_matching();
        lines
            .and_then(|lines| can_stay((0..JOBS).filter(|&job| self.chosen[job] == Some(lines[job]))))
            .or(peeled)
    }

    fn advice(&self) -> Option<Advice> {
        if let Err(mistake) = self.replay(&self.peels()) {
            return Feedback::new("Undo the last matching: the marked bucket can no longer be emptied.")
                .at(mistake.feedback.elements)
                .advises([]);
        }
        let lines = self.nearest_matching()?;
        let (most, to_join) = (
            self.most(&lines),
            Vec::from_iter((0..JOBS).filter(|&job| self.chosen[job] != Some(lines[job]))),
        );
        if !to_join.is_empty() {
            let pairs =
                joined(to_join.iter().map(|&job| format!("{} to {}", job_name(job), self.tag(lines[job]))));
            let out = (0..BUCKETS).find(|bucket| !lines.contains(bucket))?;
            let puts = to_join.iter().map(|&job| Move::Put(Element::Job(job), Element::Bucket(lines[job])));
            return Feedback::new(format!(
                "Join {pairs}. Only {} is left out, and it holds less than the chance that is left.",
                self.tag(out)
            ))
            .at(to_join.iter().map(|&job| Element::Share { bucket: lines[job], job }))
            .advises(puts.chain([Move::Slide(0, most)]));
        }
        let limit = match (0..JOBS).any(|job| self.left(lines[job], job) == most) {
            true => "that empties its thinnest line",
            false => "with more, the bucket that it leaves out could not be emptied",
        };
        Feedback::new(format!("Peel this matching off with a chance of {}: {limit}.", self.width(most)))
            .advises([Move::Slide(0, most), Move::Button])
    }

    fn press(&self, held: Option<Element>, element: Element) -> Option<Move> {
        held.filter(|_| matches!(element, Element::Bucket(_))).map(|job| Move::Put(job, element))
    }

    fn can_pick_up(&self, element: Element) -> bool {
        matches!(element, Element::Job(_)) && self.goes_on()
    }

    fn action(&self) -> Option<(&'static str, bool)> {
        Some(("Peel off", self.goes_on()))
    }

    fn has(&self, element: Element) -> bool {
        matches!(element, Element::Job(..JOBS) | Element::Bucket(..BUCKETS) | Element::Slider(_))
    }

    fn make_move(&mut self, step: Move) -> Judgement {
        self.replay(&self.peels())?;
        match step {
            Move::Put(Element::Job(job), Element::Bucket(bucket)) => self.join(job, bucket),
            Move::Slide(_, parts) if self.spare() > 0 => {
                self.chance = parts.clamp(1, self.spare());
                Ok(format!("The next matching gets a chance of {}.", self.width(self.chance)))
            }
            Move::Button => self.peel(),
            _ => Ok(self.instructions(None)),
        }
    }

    fn answer(&self) -> Value {
        let matching = |(weight, mut edges): Peel| {
            edges.stable_sort();
            let edge = |(bucket, job): (usize, usize)| {
                let (machine, place) = self.buckets[bucket];
                json!({ "machine": machine_name(machine), "bucket": place, "job": job_name(job) })
            };
            json!({ "weight": weight, "edges": edges.into_iter().map(edge).collect::<Value>() })
        };
        self.peels().into_iter().map(matching).collect()
    }

    fn answer_in_words(&self) -> String {
        "This is one answer. Any matchings will do whose chances add up, on every line, to its share.".into()
    }

    fn drawn_answer(&self) -> String {
        let matching = |(chance, lines): &(i64, Lines)| {
            let pairs =
                (0..JOBS).map(|job| format!("{} takes {}", job_name(job), self.bucket_name(lines[job])));
            format!("With chance {}, {}.", self.width(*chance), joined(pairs))
        };
        self.peeled.iter().map(matching).collect::<Vec<_>>().join(" ")
    }

    fn judge_work(&self) -> Judgement {
        self.judge(&self.peels())
    }

    fn judge_answer(&self, answer: &AnswerReader) -> Judgement {
        let edge = |edge: &AnswerReader| {
            let machine = edge.field("machine")?.machine(MACHINES)?;
            let own: Vec<usize> = (0..BUCKETS).filter(|&bucket| self.buckets[bucket].0 == machine).collect();
            Ok((own[edge.field("bucket")?.index(own.len())?], edge.field("job")?.job(JOBS)?))
        };
        self.judge(
            &answer
                .each(|peel| Ok((peel.field("weight")?.probability()?, peel.field("edges")?.each(edge)?)))?,
        )
    }

    fn draw(&self, board: &mut Board, area: Rect) {
        picture::draw(board, self, area);
    }
}
