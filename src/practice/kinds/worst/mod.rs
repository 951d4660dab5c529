//! `worst`: swap jobs of one bucket until the output is as costly as it can be (Lemma 4.5).

mod judge;
mod picture;

use serde_json::{Value, json};

use crate::draw::geometry::Rect;
use crate::instance::Input;
use crate::practice::answer::AnswerReader;
use crate::practice::board::Board;
use crate::practice::problems::{self, between, distinct, fraction, job_name, job_names};
use crate::practice::task::{About, Advice, Element, Feedback, Judgement, Move, Task};
use crate::random::Random;
use crate::rounding::round;
use crate::text::Number;
use crate::text::wording::joined;
use crate::{Exact, Instance};

pub const ABOUT: About = About {
    name: "worst",
    title: "Make the worst output",
    topic: "The proof: swap to add cost",
    answer_form: r#"[{ "jobs": ["A", "D"], "weight": "1/4" }, …]"#,
    on_paper: "A row is a bucket. Draw the result, and give its loads.",
};

const ROWS: usize = 3;

/// What a pattern has from each bucket.
type JobsByRow = [Option<usize>; ROWS];

#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    /// They never rise. No job is cut, and no size occurs in two buckets.
    sizes: Vec<i64>,
    /// Each job's bucket.
    rows: Vec<usize>,
    /// In columns.
    marginals: Vec<i64>,
    /// All of one width.
    columns: Vec<JobsByRow>,
    /// Which of its job's columns each cell is, so that a picture can follow it.
    copies: Vec<[usize; ROWS]>,
}

/// A swap that adds cost: `column` gets from `other` the larger job of a row.
struct CellSwap {
    column: usize,
    other: usize,
    row: usize,
}

/// It starts from the rounding's real output, in which three pairs of patterns or more can swap, and one swap is
/// not enough.
pub fn generate(random: &mut Random) -> Option<Problem> {
    let whole = between(random, 4, 5);
    let (mut rows, mut marginals) = (Vec::new(), Vec::new());
    for row in 0..ROWS {
        let mut left = if row + 1 < ROWS { whole } else { between(random, whole - 2, whole) };
        while left > 0 {
            let parts = between(random, 1, left.min(3));
            rows.push(row);
            marginals.push(parts);
            left -= parts;
        }
    }
    if !(7..=8).contains(&rows.len()) {
        return None;
    }
    let mut sizes = problems::falling(&distinct(random, rows.len(), 3, 12));
    let twin = random.below(rows.len() - 1);
    if rows[twin] == rows[twin + 1] {
        sizes[twin] = sizes[twin + 1];
    }
    let mut problem = Problem { sizes, rows, marginals, columns: Vec::new(), copies: Vec::new() };
    let instance = problems::with_marginals(&problem.sizes, &problem.marginals, whole);
    let mut used = vec![0; problem.sizes.len()];
    let Input::Distribution(patterns) = instance.input() else { return None };
    for pattern in &round(&instance, patterns).machines[0].output {
        for _ in 0..usize::try_from((&pattern.weight * Exact::from(whole)).floor()).ok()? {
            let stack: JobsByRow = std::array::from_fn(|row| pattern.jobs.get(row).copied());
            problem.copies.push(stack.map(|cell| cell.map_or(0, |job| used[job])));
            stack.iter().flatten().for_each(|&job| used[job] += 1);
            problem.columns.push(stack);
        }
    }
    let columns = &problem.columns;
    let crossed =
        |a: &JobsByRow, b: &JobsByRow| (0..ROWS).any(|row| problem.size(a[row]) > problem.size(b[row]));
    let pairs = columns.iter().enumerate().flat_map(|(at, a)| columns[..at].iter().map(move |b| (a, b)));
    let clashes = pairs.filter(|(a, b)| crossed(a, b) && crossed(b, a)).count();
    let hard = clashes >= 3 && !problem.is_one_swap_from_worst();
    hard.then_some(problem)
}

impl Problem {
    fn size(&self, cell: Option<usize>) -> i64 {
        cell.map_or(0, |job| self.sizes[job])
    }

    fn load(&self, stack: &JobsByRow) -> i64 {
        stack.iter().map(|&cell| self.size(cell)).sum()
    }

    fn width(&self, columns: i64) -> Exact {
        fraction(columns, self.columns.len() as i64)
    }

    fn patterns(&self) -> Vec<(JobsByRow, Exact)> {
        self.columns.iter().map(|&stack| (stack, self.width(1))).collect()
    }

    fn mean(&self, patterns: &[(JobsByRow, Exact)]) -> String {
        let cost = |(stack, weight): &(JobsByRow, Exact)| {
            weight * Exact::from(problems::cost(&self.sizes, &jobs_of(stack)))
        };
        Number::amount(&patterns.iter().map(cost).sum()).shown
    }

    fn cost(&self) -> String {
        self.mean(&self.patterns())
    }

    /// The greatest load that any swaps can make.
    fn tallest(&self) -> i64 {
        (0..ROWS).filter_map(|row| self.columns.iter().map(|stack| self.size(stack[row])).max()).sum()
    }

    fn is_one_swap_from_worst(&self) -> bool {
        let count = self.columns.len();
        let mut swaps =
            (0..count * count * ROWS).map(|code| (code % count, code / count % count, code / count / count));
        swaps.any(|(column, other, row)| {
            let mut after = self.clone();
            after.swap(&CellSwap { column, other, row });
            after.costliest_swap(&after.columns).is_none()
        })
    }

    fn swap(&mut self, &CellSwap { column, other, row }: &CellSwap) {
        (self.columns[column][row], self.columns[other][row]) =
            (self.columns[other][row], self.columns[column][row]);
        (self.copies[column][row], self.copies[other][row]) =
            (self.copies[other][row], self.copies[column][row]);
    }

    /// Equal patterns merged, the heaviest first.
    fn merged(&self) -> Vec<(Vec<usize>, Exact)> {
        let loads: Vec<i64> = self.columns.iter().map(|stack| self.load(stack)).collect();
        let sets = problems::largest_first(&loads)
            .into_iter()
            .map(|at| (0, jobs_of(&self.columns[at]), self.width(1)));
        problems::configurations(sets).into_iter().map(|set| (set.jobs, set.weight)).collect()
    }

    fn listed(&self) -> String {
        let patterns = self
            .merged()
            .into_iter()
            .map(|(jobs, weight)| format!("{} with chance {weight}", job_names(&jobs)));
        patterns.collect::<Vec<_>>().join("; ")
    }
}

fn jobs_of(stack: &JobsByRow) -> Vec<usize> {
    stack.iter().flatten().copied().collect()
}

impl Task for Problem {
    fn instance(&self) -> Instance {
        problems::with_marginals(&self.sizes, &self.marginals, self.columns.len() as i64)
    }

    fn description(&self) -> String {
        let bucket = |row: usize| {
            let jobs = (0..self.rows.len()).filter(|&job| self.rows[job] == row);
            format!(
                "Bucket {} holds {}.",
                row + 1,
                joined(jobs.map(|job| format!("{} (size {})", job_name(job), self.sizes[job])))
            )
        };
        format!(
            "{} The output of M1 is {}.",
            (0..ROWS).map(bucket).collect::<Vec<_>>().join(" "),
            self.listed()
        )
    }

    fn given(&self) -> Value {
        json!({ "output": self.answer() })
    }

    fn question(&self) -> String {
        "Each pattern has a job from each bucket, except perhaps the last. Swap jobs of the same bucket between patterns until the output is as dear as it can be.".into()
    }

    fn instructions(&self, held: Option<Element>) -> String {
        match held {
            Some(Element::Cell { row, .. }) => {
                format!("Now pick what to swap it with, from bucket {}.", row + 1)
            }
            _ => {
                "Drag a job to another of its row, or pick one and then the other. A row is a bucket.".into()
            }
        }
    }

    fn rule(&self) -> String {
        "Cost grows with the square of the load, so uneven is dearer. Let one pattern have the largest job of every bucket, another the next largest, and so on.".into()
    }

    fn right_so_far(&self) -> Option<String> {
        let sizes_in = |row: usize| {
            problems::falling(&Vec::from_iter(self.columns.iter().map(|stack| self.size(stack[row]))))
        };
        let (rows, mut unmatched) = ([0, 1, 2].map(sizes_in), self.columns.clone());
        let take_pattern = |&rank: &usize| {
            let is_it = |stack: &JobsByRow| (0..ROWS).all(|row| self.size(stack[row]) == rows[row][rank]);
            unmatched.iter().position(is_it).map(|at| unmatched.swap_remove(at)).is_some()
        };
        match (0..self.columns.len()).take_while(take_pattern).count() {
            0 => None,
            1 => Some("The heaviest pattern is right.".into()),
            done => Some(format!("The {done} heaviest patterns are right.")),
        }
    }

    fn advice(&self) -> Option<Advice> {
        let case = self.case_for(&self.columns, &self.costliest_swap(&self.columns)?);
        let (a, b) = (case.elements[0], case.elements[1]);
        case.advises([Move::Put(a, b)])
    }

    fn press(&self, held: Option<Element>, element: Element) -> Option<Move> {
        held.map(|held| Move::Put(held, element))
    }

    fn can_pick_up(&self, element: Element) -> bool {
        matches!(element, Element::Cell { .. })
    }

    fn has(&self, element: Element) -> bool {
        matches!(element, Element::Cell { column, row: ..ROWS } if column < self.columns.len())
    }

    fn make_move(&mut self, step: Move) -> Judgement {
        let Move::Put(a @ Element::Cell { column, row }, b @ Element::Cell { column: other, row: its }) =
            step
        else {
            return Ok(self.instructions(None));
        };
        if row != its {
            return Feedback::new(format!("These are from buckets {} and {}. A pattern takes one job from each, so a swap stays within a bucket.", row + 1, its + 1))
                .at([a, b])
                .fails_as("bucket");
        }
        let squares = |work: &Self| work.columns.iter().map(|stack| work.load(stack).pow(2)).sum::<i64>();
        let (before, cost) = (squares(self), self.cost());
        self.swap(&CellSwap { column, other, row });
        Ok(match squares(self) - before {
            0 => format!("The cost stays at {cost}."),
            1.. => format!("The cost rises from {cost} to {}.", self.cost()),
            _ => format!("The cost falls from {cost} to {}: the two loads drew closer.", self.cost()),
        })
    }

    fn answer(&self) -> Value {
        let pattern = |(jobs, weight): (Vec<usize>, Exact)| json!({ "jobs": jobs.into_iter().map(job_name).collect::<Value>(), "weight": weight });
        self.merged().into_iter().map(pattern).collect()
    }

    fn answer_in_words(&self) -> String {
        format!(
            "{}. The order of the patterns is free, and jobs of equal size may change places.",
            self.listed()
        )
    }

    fn judge_work(&self) -> Judgement {
        self.judge(&self.patterns())
    }

    fn judge_answer(&self, answer: &AnswerReader) -> Judgement {
        let read = |it: &AnswerReader| {
            Ok((it.field("jobs")?.each(|job| job.job(self.sizes.len()))?, it.field("weight")?.probability()?))
        };
        let mut patterns = Vec::new();
        for ((jobs, weight), number) in answer.each(read)?.into_iter().zip(1..) {
            let mut stack = JobsByRow::default();
            for job in jobs {
                if let Some(other) = stack[self.rows[job]].replace(job) {
                    let (both, bucket) = (job_names(&[other, job]), self.rows[job] + 1);
                    return Feedback::new(format!("Pattern {number} has {both}, both from bucket {bucket}, but a bucket gives one job at most."))
                        .fails_as("bucket");
                }
            }
            patterns.push((stack, weight));
        }
        self.judge(&patterns)
    }

    fn draw(&self, board: &mut Board, area: Rect) {
        picture::draw(board, self, area);
    }
}
