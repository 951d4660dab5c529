//! `buckets`: order, pour and cut.

mod judge;
mod picture;

use std::cmp::Reverse;

use serde_json::{Value, json};

use crate::draw::geometry::Rect;
use crate::practice::answer::AnswerReader;
use crate::practice::board::Board;
use crate::practice::problems::{self, between, distinct, fraction, job_name, largest_first};
use crate::practice::task::{About, Advice, Element, Feedback, Judgement, Move, Task};
use crate::random::Random;
use crate::sort::StableSort;
use crate::text::wording::joined;
use crate::{Exact, Instance};

pub const ABOUT: About = About {
    name: "buckets",
    title: "Fill the buckets",
    topic: "The rounding: order, pour and cut",
    answer_form: r#"[[{ "job": "A", "share": "1/2" }, …], …]"#,
    on_paper: "Under each job is its marginal, which is its width. Draw the pieces, and label each with its job and width.",
};

const JOBS: usize = 6;
const BUCKETS: usize = 3;

/// Each job's share of a bucket.
type Shares = [Exact; JOBS];

#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    sizes: [i64; JOBS],
    /// The denominator of every width: a full bucket has this many parts.
    whole: i64,
    marginals: [i64; JOBS],
    /// Jobs and widths, in the order of pouring.
    buckets: [Vec<(usize, i64)>; BUCKETS],
    /// How much of each waiting job its next pour takes.
    next_pour: [i64; JOBS],
}

/// A job that has no equal lies across a wall, so there is a cut however equal jobs are ordered.
pub fn generate(random: &mut Random) -> Option<Problem> {
    let whole = between(random, 4, 6);
    let mut sizes: [i64; JOBS] = distinct(random, JOBS, 3, 10).try_into().ok()?;
    if random.below(2) == 0 {
        sizes[0] = sizes[1];
        random.shuffle(&mut sizes);
    }
    let marginals = [(); JOBS].map(|()| between(random, 1, whole - 1));
    let is_cut = |job: usize| {
        let before: i64 =
            (0..JOBS).filter(|&other| sizes[other] > sizes[job]).map(|other| marginals[other]).sum();
        sizes.iter().filter(|&&size| size == sizes[job]).count() == 1
            && before % whole + marginals[job] > whole
    };
    let fills = (2 * whole + 1..3 * whole).contains(&marginals.iter().sum());
    let mixed = sizes.windows(2).filter(|two| two[0] < two[1]).count() >= 2;
    let problem = Problem { sizes, whole, marginals, buckets: Default::default(), next_pour: marginals };
    (fills && mixed && (0..JOBS).any(is_cut)).then_some(problem)
}

impl Problem {
    fn width(&self, parts: i64) -> Exact {
        fraction(parts, self.whole)
    }

    /// What is still to be poured of a job.
    fn left(&self, job: usize) -> i64 {
        self.marginals[job]
            - self.buckets.iter().flatten().filter(|piece| piece.0 == job).map(|piece| piece.1).sum::<i64>()
    }

    fn filled(&self, bucket: usize) -> i64 {
        self.buckets[bucket].iter().map(|piece| piece.1).sum()
    }

    /// `A 1/3 and B 2/3`.
    fn contents(&self, bucket: usize) -> String {
        joined(
            self.buckets[bucket]
                .iter()
                .map(|&(job, parts)| format!("{} {}", job_name(job), self.width(parts))),
        )
    }

    fn sized(&self, job: usize) -> String {
        format!("{} (size {})", job_name(job), self.sizes[job])
    }

    fn shares(&self) -> Vec<Shares> {
        let exact = |bucket: &Vec<(usize, i64)>| {
            gathered(bucket.iter().map(|&(job, parts)| (job, self.width(parts))))
        };
        self.buckets.iter().map(exact).collect()
    }

    /// The right buckets, with equal jobs in the order in which they have been poured so far.
    fn goal(&self) -> [Vec<(usize, i64)>; BUCKETS] {
        let poured: Vec<usize> = self.buckets.iter().flatten().map(|piece| piece.0).collect();
        let mut order = largest_first(&self.sizes);
        order.stable_sort_by_key(|&job| {
            (Reverse(self.sizes[job]), poured.iter().position(|&at| at == job).unwrap_or(usize::MAX))
        });
        let mut goal: [Vec<(usize, i64)>; BUCKETS] = Default::default();
        let parts = order.into_iter().flat_map(|job| (0..self.marginals[job]).map(move |_| job));
        for (at, job) in parts.enumerate() {
            add(&mut goal[at / self.whole as usize], job, 1);
        }
        goal
    }
}

fn gathered(pieces: impl IntoIterator<Item = (usize, Exact)>) -> Shares {
    let mut shares = Shares::default();
    pieces.into_iter().for_each(|(job, share)| shares[job] += share);
    shares
}

/// Two pours of one job into one bucket make one piece.
fn add(bucket: &mut Vec<(usize, i64)>, job: usize, parts: i64) {
    match bucket.iter_mut().find(|piece| piece.0 == job) {
        Some(piece) => piece.1 += parts,
        None => bucket.push((job, parts)),
    }
}

fn parts_of(bucket: &[(usize, i64)], job: usize) -> i64 {
    bucket.iter().find(|piece| piece.0 == job).map_or(0, |piece| piece.1)
}

impl Task for Problem {
    fn instance(&self) -> Instance {
        problems::with_marginals(&self.sizes, &self.marginals, self.whole)
    }

    fn description(&self) -> String {
        let job = |job| {
            format!(
                "{} has size {} and marginal {}",
                job_name(job),
                self.sizes[job],
                self.width(self.marginals[job])
            )
        };
        format!("On M1, {}.", (0..JOBS).map(job).collect::<Vec<_>>().join("; "))
    }

    fn given(&self) -> Value {
        let marginals: Value =
            (0..JOBS).map(|job| (job_name(job), self.width(self.marginals[job]).to_string())).collect();
        json!({ "marginals": marginals })
    }

    fn question(&self) -> String {
        "Pour the jobs into buckets of width 1 as Algorithm 1 does: in the right order, with a cut wherever one is needed.".into()
    }

    fn instructions(&self, held: Option<Element>) -> String {
        match held {
            Some(Element::Job(job)) if self.left(job) > 1 => {
                format!("Now pick a bucket for {}. To pour only a part, first slide the knife on it.", job_name(job))
            }
            Some(Element::Job(job)) => format!("Now pick a bucket for {}.", job_name(job)),
            _ => "Drag a job to a bucket, or pick one and then the other. A bucket picked by itself gives back its last piece.".into(),
        }
    }

    fn rule(&self) -> String {
        "Go by height, largest first, whatever the width. Fill each bucket to exactly 1: a job that does not fit is cut, and its rest starts the next.".into()
    }

    fn right_so_far(&self) -> Option<String> {
        let goal = self.goal();
        let belongs = |bucket: usize| {
            self.buckets[bucket].iter().all(|&(job, parts)| parts <= parts_of(&goal[bucket], job))
        };
        if (0..BUCKETS).all(belongs) {
            return (0..BUCKETS)
                .any(|bucket| self.filled(bucket) > 0)
                .then(|| "What is poured is right.".into());
        }
        match (0..BUCKETS).take_while(|&bucket| belongs(bucket) && self.filled(bucket) == self.whole).count()
        {
            0 => None,
            1 => Some("Bucket 1 is right.".into()),
            done => Some(format!("Buckets {} are right.", joined(1..=done))),
        }
    }

    fn advice(&self) -> Option<Advice> {
        self.judge_work().err()?;
        let goal = self.goal();
        for (bucket, pieces) in self.buckets.iter().enumerate().rev() {
            if let Some(&(job, _)) = pieces.iter().find(|&&(job, parts)| parts > parts_of(&goal[bucket], job))
            {
                let much = if parts_of(&goal[bucket], job) > 0 { "So much of " } else { "" };
                return Feedback::new(format!(
                    "{much}{} does not belong in bucket {}. Pick the bucket until it comes back out.",
                    self.sized(job),
                    bucket + 1
                ))
                .at([Element::Share { bucket, job }])
                .advises([Move::Put(Element::Bucket(bucket), Element::Tray)]);
            }
        }
        let wanted = goal
            .iter()
            .enumerate()
            .flat_map(|(bucket, pieces)| pieces.iter().map(move |piece| (bucket, piece)));
        let (bucket, job, parts) = wanted
            .map(|(bucket, &(job, parts))| (bucket, job, parts - parts_of(&self.buckets[bucket], job)))
            .find(|lack| lack.2 > 0)?;
        let (who, number, share) = (self.sized(job), bucket + 1, self.width(parts));
        let text = if parts < self.left(job) {
            format!("Next is {who}, but only {share} of it fits into bucket {number}. Cut it there.")
        } else if self.left(job) < self.marginals[job] {
            format!("The other {share} of {} goes into bucket {number}.", job_name(job))
        } else {
            format!("No job that waits is larger than {who}, and all of it fits into bucket {number}.")
        };
        Feedback::new(text)
            .at([Element::Job(job), Element::Share { bucket, job }])
            .arrow(Element::Job(job), Element::Bucket(bucket))
            .advises([Move::Slide(job, parts), Move::Put(Element::Job(job), Element::Bucket(bucket))])
    }

    fn press(&self, held: Option<Element>, element: Element) -> Option<Move> {
        let Element::Bucket(bucket) = element else { return None };
        let back = (self.filled(bucket) > 0).then_some(Move::Put(element, Element::Tray));
        held.map(|job| Move::Put(job, element)).or(back)
    }

    fn can_pick_up(&self, element: Element) -> bool {
        matches!(element, Element::Job(job) if self.left(job) > 0)
    }

    fn has(&self, element: Element) -> bool {
        matches!(
            element,
            Element::Job(..JOBS) | Element::Slider(..JOBS) | Element::Bucket(..BUCKETS) | Element::Tray
        )
    }

    fn make_move(&mut self, step: Move) -> Judgement {
        let (job, bucket) = match step {
            Move::Slide(job, parts) => {
                self.next_pour[job] = parts.max(1).min(self.left(job));
                let (taken, left) = (self.width(self.next_pour[job]), self.width(self.left(job)));
                return Ok(format!(
                    "{taken} of {}’s {left} will be poured. Now pick a bucket.",
                    job_name(job)
                ));
            }
            Move::Put(Element::Job(job), Element::Bucket(bucket)) => {
                if self.filled(bucket) + self.next_pour[job] > self.whole {
                    let (holds, brings) = (self.width(self.filled(bucket)), self.width(self.next_pour[job]));
                    let cure = if holds == Exact::ONE {
                        "It is full."
                    } else {
                        "Slide the knife to cut the job first."
                    };
                    return Feedback::new(format!(
                        "Bucket {} holds {holds}, so {brings} of {} would overflow it. {cure}",
                        bucket + 1,
                        job_name(job)
                    ))
                    .fails_as("overfull");
                }
                add(&mut self.buckets[bucket], job, self.next_pour[job]);
                (job, bucket)
            }
            Move::Put(Element::Bucket(bucket), _) => match self.buckets[bucket].pop() {
                Some((job, _)) => (job, bucket),
                None => return Ok(self.instructions(None)),
            },
            _ => return Ok(self.instructions(None)),
        };
        self.next_pour[job] = self.left(job);
        Ok(format!("Bucket {} holds {}.", bucket + 1, self.contents(bucket)))
    }

    fn answer(&self) -> Value {
        let piece =
            |&(job, parts): &(usize, i64)| json!({ "job": job_name(job), "share": self.width(parts) });
        self.buckets.iter().map(|bucket| bucket.iter().map(piece).collect::<Value>()).collect()
    }

    fn answer_in_words(&self) -> String {
        let buckets: Vec<String> =
            (0..BUCKETS).map(|bucket| format!("Bucket {}: {}.", bucket + 1, self.contents(bucket))).collect();
        let tied = largest_first(&self.sizes).windows(2).any(|two| self.sizes[two[0]] == self.sizes[two[1]]);
        buckets.join(" ") + if tied { " The two jobs of equal size may go in either order." } else { "" }
    }

    fn judge_work(&self) -> Judgement {
        self.judge(&self.shares())
    }

    fn judge_answer(&self, answer: &AnswerReader) -> Judgement {
        let piece =
            |piece: &AnswerReader| Ok((piece.field("job")?.job(JOBS)?, piece.field("share")?.probability()?));
        self.judge(&answer.each(|bucket| bucket.each(piece).map(gathered))?)
    }

    fn draw(&self, board: &mut Board, area: Rect) {
        picture::draw(board, self, area);
    }
}
