//! `thresholds`: find m (Lemma 4.7) and t (Lemma 4.8).

mod picture;

use serde_json::{Value, json};

use crate::draw::geometry::Rect;
use crate::practice::answer::AnswerReader;
use crate::practice::board::Board;
use crate::practice::problems::{self, between, distinct, fraction, shown};
use crate::practice::task::{About, Advice, Element, Feedback, Judgement, Move, Task};
use crate::random::Random;
use crate::text::wording::joined;
use crate::{Exact, Instance};

pub const ABOUT: About = About {
    name: "thresholds",
    title: "Place m and t",
    topic: "The proof: balance two pairs of areas",
    answer_form: r#"{ "m": "3/4", "t": "1/2" }"#,
    on_paper: "Of g you see only the loads: draw its solids in, which stand where those of f do. A square is 1/12 wide and 1 high.",
};

/// Both answers are multiples of one over this.
const NOTCHES: i64 = 12;
const NAMES: [&str; 2] = ["m", "t"];
/// For m and for t, what the areas left and right of the line are called.
const AREAS: [[&str; 2]; 2] = [["lack", "surplus"], ["liquid", "solid"]];

#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    sizes: Vec<i64>,
    /// The worst output, in columns of one width. Their largest jobs all differ.
    f: Vec<Vec<usize>>,
    /// The input, with the same largest jobs in the same order. So no choice in the proof bears on t.
    g: Vec<Vec<usize>>,
    /// Where m and t stand, in notches.
    marks: [i64; 2],
}

/// Both lines cut a column, and they differ.
pub fn generate(random: &mut Random) -> Option<Problem> {
    let count = between(random, 3, 4) as usize;
    let third = between(random, 1, count as i64 - 1) as usize;
    let rows = [
        distinct(random, count, 5, 12),
        (0..count).map(|_| between(random, 2, 7)).collect(),
        (0..third).map(|_| between(random, 2, 4)).collect(),
    ];
    let (mut sizes, mut f, mut g) = (Vec::new(), vec![Vec::new(); count], vec![Vec::new(); count]);
    for (index, row) in rows.into_iter().enumerate() {
        let mut places: Vec<usize> = (0..count).collect();
        if index > 0 {
            random.shuffle(&mut places);
        }
        for (column, size) in problems::falling(&row).into_iter().enumerate() {
            f[column].push(sizes.len());
            g[places[column]].push(sizes.len());
            sizes.push(size);
        }
    }
    // Only then are the rows the buckets.
    if !sizes.is_sorted_by(|a, b| a >= b) {
        return None;
    }
    let problem = Problem { sizes, f, g, marks: [NOTCHES / 2, 0] };
    let ([m, t], wide) = (problem.goal()?, NOTCHES / count as i64);
    let unlike = (0..count).any(|at| problem.load(&problem.f[at]) != problem.load(&problem.g[at]));
    (unlike && m % wide != 0 && t % wide != 0 && m != problem.marks[0]).then_some(problem)
}

/// In twelfths if it is a whole number of them, so that two areas are easy to compare.
fn in_notches(number: &Exact) -> String {
    let notches = number * Exact::from(NOTCHES);
    if notches.is_integer() && !number.is_zero() { format!("{notches}/{NOTCHES}") } else { shown(number) }
}

impl Problem {
    fn load(&self, jobs: &[usize]) -> i64 {
        problems::load(&self.sizes, jobs)
    }

    fn largest(&self, column: usize) -> i64 {
        self.sizes[self.f[column][0]]
    }

    fn lambda(&self) -> i64 {
        self.load(&self.f[0]) - self.largest(0)
    }

    fn places(&self) -> [Exact; 2] {
        self.marks.map(|notch| fraction(notch, NOTCHES))
    }

    /// The area under a height, given by column, from 0 to `x`.
    fn area(&self, x: &Exact, height: impl Fn(usize) -> i64) -> Exact {
        let count = self.f.len() as i64;
        let within =
            |column: usize| (x - fraction(column as i64, count)).clamp(Exact::ZERO, fraction(1, count));
        (0..self.f.len()).map(|column| within(column) * Exact::from(height(column))).sum()
    }

    /// For m and for t, the areas left and right of the line.
    fn areas(&self, [m, t]: &[Exact; 2]) -> [[Exact; 2]; 2] {
        let (solid, over) = (|at| self.largest(at), |at: usize| self.load(&self.f[at]) - self.lambda());
        let kept = self.area(m.min(t), solid);
        [
            [self.area(m, |at| solid(at) - over(at)), self.area(&Exact::ONE, over) - self.area(m, over)],
            [self.area(t, |at| self.load(&self.g[at])) - &kept, self.area(m, solid) - &kept],
        ]
    }

    /// The notches of m and t, if they lie on notches. Each is where an area reaches that of the solids.
    fn goal(&self) -> Option<[i64; 2]> {
        let column = |notch: i64| (notch * self.f.len() as i64 / NOTCHES) as usize;
        let solids: i64 = (0..NOTCHES).map(|notch| self.load(&self.f[column(notch)]) - self.lambda()).sum();
        let reach = |height: &dyn Fn(usize) -> i64| {
            (1..NOTCHES).find(|&end| (0..end).map(|notch| height(column(notch))).sum::<i64>() == solids)
        };
        Some([reach(&|at| self.largest(at))?, reach(&|at| self.load(&self.g[at]))?])
    }

    fn is_in_place(&self, line: usize) -> bool {
        self.goal().is_some_and(|goal| self.marks[line] == goal[line])
    }

    /// `the lack left of it is 5/12, and the surplus right of it 9/12`.
    fn balance(&self, places: &[Exact; 2], line: usize) -> String {
        let ([left, right], [a, b]) = (AREAS[line], self.areas(places)[line].each_ref().map(in_notches));
        format!("the {left} left of it is {a}, and the {right} right of it {b}")
    }

    fn judge(&self, places: &[Exact; 2]) -> Judgement {
        let areas = self.areas(places);
        for (line, [left, right]) in areas.iter().enumerate().filter(|(_, [left, right])| left != right) {
            let (way, name) = match left < right {
                true => ("left", ["m-low", "t-low"][line]),
                false => ("right", ["m-high", "t-high"][line]),
            };
            let done = if line > 0 { "m is in place. " } else { "" };
            Feedback::new(format!("{done}{} is too far {way}: {}.", NAMES[line], self.balance(places, line)))
                .at([Element::Slider(line)])
                .fails_as::<()>(name)?;
        }
        let ([m, t], [a, b]) = (places.each_ref().map(in_notches), areas.map(|pair| in_notches(&pair[0])));
        Ok(format!("At m = {m}, lack and surplus are both {a}. At t = {t}, liquid and solid are both {b}."))
    }
}

impl Task for Problem {
    fn instance(&self) -> Instance {
        problems::one_machine(&self.sizes, self.g.clone())
    }

    fn description(&self) -> String {
        let sizes = |jobs: &Vec<usize>| {
            jobs.iter().map(|&job| self.sizes[job].to_string()).collect::<Vec<_>>().join(" + ")
        };
        format!(
            "From left to right, the worst output f has the patterns {}, each {} wide. The input g has the same largest jobs, in patterns of load {}.",
            joined(self.f.iter().map(sizes)),
            fraction(1, self.f.len() as i64),
            joined(self.g.iter().map(|jobs| self.load(jobs)))
        )
    }

    fn given(&self) -> Value {
        json!({ "lambda": self.lambda().to_string() })
    }

    fn question(&self) -> String {
        format!(
            "The largest jobs left of m stay solid, and all else melts. Find the m that leaves f liquid for a depth of λ\u{a0}=\u{a0}{} everywhere. Then find the t with as much liquid of g to its left as solid to its right.",
            self.lambda()
        )
    }

    fn instructions(&self, _: Option<Element>) -> String {
        "Left of m, the solids lack some of their λ. Right of it, all above λ is surplus. Slide m, then t, until the areas match.".into()
    }

    fn rule(&self) -> String {
        if self.is_in_place(0) {
            "Count in strips 1/12 wide. Left of t, a strip’s liquid is its load in g less its solid. From t to m, count the solids."
        } else {
            "Count in strips 1/12 wide. Left of m a strip lacks λ less what stands on its largest job; right of m its surplus is its load less λ."
        }
        .into()
    }

    fn right_so_far(&self) -> Option<String> {
        (0..2).find(|&line| self.is_in_place(line)).map(|line| format!("{} is in place.", NAMES[line]))
    }

    fn advice(&self) -> Option<Advice> {
        let goal = self.goal()?;
        let line = (0..2).find(|&line| self.marks[line] != goal[line])?;
        let (way, by) = if self.marks[line] < goal[line] { ("right", 1) } else { ("left", -1) };
        // Far from the goal, one move stops a notch short of it, so that the last can be counted.
        let to = if self.marks[line] + by == goal[line] { goal[line] } else { goal[line] - by };
        let (name, at) = (NAMES[line], in_notches(&self.places()[line]));
        Feedback::new(format!(
            "At {name} = {at}, {}. So {name} must go {way}.",
            self.balance(&self.places(), line)
        ))
        .at([Element::Slider(line)])
        .advises([Move::Slide(line, to)])
    }

    fn press(&self, _: Option<Element>, _: Element) -> Option<Move> {
        None
    }

    fn can_pick_up(&self, _: Element) -> bool {
        false
    }

    fn has(&self, element: Element) -> bool {
        matches!(element, Element::Slider(..2))
    }

    fn make_move(&mut self, step: Move) -> Judgement {
        if let Move::Slide(line, notch) = step {
            self.marks[line] = notch.clamp(0, NOTCHES);
        }
        Ok(self.instructions(None))
    }

    fn answer(&self) -> Value {
        let [m, t] = self.places();
        json!({ "m": m, "t": t })
    }

    fn answer_in_words(&self) -> String {
        let [m, t] = self.places();
        format!("m = {m} and t = {t}.")
    }

    fn judge_work(&self) -> Judgement {
        self.judge(&self.places())
    }

    fn judge_answer(&self, answer: &AnswerReader) -> Judgement {
        self.judge(&[answer.field("m")?.probability()?, answer.field("t")?.probability()?])
    }

    fn draw(&self, board: &mut Board, area: Rect) {
        picture::draw(board, self, area);
    }
}
