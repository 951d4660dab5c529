//! `column`: given prices, find a set of jobs that earns a machine more than any in the pool.

mod picture;

use std::cmp::Reverse;

use serde_json::{Value, json};

use crate::Instance;
use crate::draw::geometry::Rect;
use crate::practice::answer::AnswerReader;
use crate::practice::board::Board;
use crate::practice::problems::{self, COST, between, can_stay, job_name, job_names};
use crate::practice::task::{About, Advice, Element, Feedback, Judgement, Move, Task};
use crate::random::Random;
use crate::sort::StableSort;

pub const ABOUT: About = About {
    name: "column",
    title: "Find a set worth adding",
    topic: "The LP: price a new column",
    answer_form: r#"["A", "B", …]"#,
    on_paper: "Draw your set, and show that it earns more.",
};

const JOBS: usize = 6;

#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    sizes: [i64; JOBS],
    prices: [i64; JOBS],
    /// The most profitable set that the LP has already.
    pooled: Vec<usize>,
    /// In the order of choosing.
    chosen: Vec<usize>,
}

fn subsets() -> impl Iterator<Item = Vec<usize>> {
    (0..1 << JOBS).map(|code: u32| (0..JOBS).filter(|job| code >> job & 1 == 1).collect())
}

/// Two to four sets are worth adding, and none of them is a single job.
pub fn generate(random: &mut Random) -> Option<Problem> {
    let sizes = [(); JOBS].map(|()| between(random, 2, 6));
    let prices = sizes.map(|size| between(random, 6 * size, 14 * size));
    let better = between(random, 2, 4) as usize;
    let mut problem = Problem { sizes, prices, pooled: Vec::new(), chosen: Vec::new() };
    let mut ranked: Vec<Vec<usize>> = subsets().collect();
    ranked.stable_sort_by_cached_key(|set| Reverse(problem.profit(set)));
    problem.pooled = ranked[better].clone();
    let fair = |set: &Vec<usize>| set.len() > 1 && problem.profit(set) > problem.profit_to_beat();
    (ranked[..better].iter().all(fair) && ranked[0].len() > 2 && problems::count_distinct(sizes) >= 4)
        .then_some(problem)
}

impl Problem {
    fn price_sum(&self, set: &[usize]) -> i64 {
        set.iter().map(|&job| self.prices[job]).sum()
    }

    fn load(&self, set: &[usize]) -> i64 {
        problems::load(&self.sizes, set)
    }

    fn cost(&self, set: &[usize]) -> i64 {
        problems::cost(&self.sizes, set)
    }

    fn profit(&self, set: &[usize]) -> i64 {
        self.price_sum(set) - self.cost(set)
    }

    /// The profit to beat.
    fn profit_to_beat(&self) -> i64 {
        self.profit(&self.pooled)
    }

    /// What a job adds to the cost of the set's other jobs.
    fn marginal_cost(&self, set: &[usize], job: usize) -> i64 {
        let others: Vec<usize> = set.iter().copied().filter(|&other| other != job).collect();
        self.sizes[job] * (self.load(&others) + self.sizes[job])
    }

    /// The jobs to put in or take out, to get from the chosen set to this one.
    fn changes_to(&self, set: &[usize]) -> Vec<usize> {
        (0..JOBS).filter(|job| set.contains(job) != self.chosen.contains(job)).collect()
    }

    /// The right set that takes fewest changes.
    fn nearest_right(&self) -> Option<Vec<usize>> {
        subsets()
            .filter(|set| self.profit(set) > self.profit_to_beat())
            .min_by_key(|set| self.changes_to(set).len())
    }

    fn judge(&self, set: &[usize]) -> Judgement {
        if let Some(&job) = set.iter().find(|job| set.iter().filter(|other| other == job).count() > 1) {
            return Feedback::new(format!("A set holds a job once, and this has {} twice.", job_name(job)))
                .fails_as("twice");
        }
        let (profit, bar) = (self.profit(set), self.profit_to_beat());
        let earns =
            format!("The set earns {} − {} = {}", self.price_sum(set), self.cost(set), signed(profit));
        if profit > bar {
            return Ok(format!(
                "{earns}, more than {bar}. At these prices it is a bargain, so it joins the pool."
            ));
        }
        if set.is_empty() {
            return Feedback::new(format!("The empty set earns 0. Choose jobs that earn more than {bar}."))
                .at([Element::Machine(0)])
                .fails_as("empty");
        }
        if profit == bar {
            return Feedback::new(format!(
                "{earns}, which only ties with the pool. To be worth adding it must earn more."
            ))
            .at([Element::Machine(0)])
            .fails_as("tie");
        }
        let worth = |job: usize| (self.prices[job] - self.marginal_cost(set, job), job);
        let sums = |job: usize| (job_name(job), self.prices[job], self.marginal_cost(set, job));
        if let Some((..0, job)) = set.iter().copied().map(worth).min() {
            let (name, price, burden) = sums(job);
            return Feedback::new(format!("{earns}, short of {bar}. {name} does not pay its way: it fetches {price}, but adds {burden} to the cost."))
                .at([Element::Job(job)])
                .fails_as("burden");
        }
        if let Some((1.., job)) = (0..JOBS).filter(|job| !set.contains(job)).map(worth).max() {
            let (name, price, burden) = sums(job);
            return Feedback::new(format!("{earns}, short of {bar}. {name} was passed over: it would fetch {price}, and add only {burden} to the cost."))
                .at([Element::Job(job)])
                .arrow(Element::Job(job), Element::Machine(0))
                .fails_as("missed");
        }
        Feedback::new(format!(
            "{earns}, short of {bar}. Adding or dropping one job will not help: trade some for others."
        ))
        .at([Element::Machine(0)])
        .fails_as("trade")
    }
}

/// With a true minus sign.
fn signed(number: i64) -> String {
    number.to_string().replace('-', "−")
}

impl Task for Problem {
    fn instance(&self) -> Instance {
        problems::instance(&self.sizes, 1)
    }

    fn description(&self) -> String {
        let job =
            |job| format!("{} has size {} and price {}", job_name(job), self.sizes[job], self.prices[job]);
        let jobs = (0..JOBS).map(job).collect::<Vec<_>>().join("; ");
        format!("{jobs}.")
    }

    fn given(&self) -> Value {
        let prices: Value = (0..JOBS).map(|job| (job_name(job), self.prices[job].to_string())).collect();
        json!({ "prices": prices, "profit": self.profit_to_beat().to_string() })
    }

    fn question(&self) -> String {
        format!(
            "A set with load S and sum of squared sizes Q costs {COST}, and earns its prices less that. The LP’s best so far, {}, earns {}. Beat it.",
            job_names(&self.pooled),
            self.profit_to_beat()
        )
    }

    fn instructions(&self, held: Option<Element>) -> String {
        match held {
            Some(Element::Job(job)) if self.chosen.contains(&job) => {
                format!("Take {} back to the others.", job_name(job))
            }
            Some(Element::Job(job)) => format!("Take {} to the set.", job_name(job)),
            _ => "Pick a job to put it into the set, and again to take it out.".into(),
        }
    }

    fn rule(&self) -> String {
        "A job of size p that joins a load S adds p(S\u{a0}+\u{a0}p) to the cost, and is worth having if its price is more. Try those with the highest price for their size.".into()
    }

    fn right_so_far(&self) -> Option<String> {
        can_stay(self.nearest_right()?.into_iter().filter(|job| self.chosen.contains(job)))
    }

    fn advice(&self) -> Option<Advice> {
        let nearest = self.nearest_right()?;
        let order = |&job: &usize| (nearest.contains(&job), Reverse(60 * self.prices[job] / self.sizes[job]));
        let job = self.changes_to(&nearest).into_iter().min_by_key(order)?;
        let (name, price, burden) = (job_name(job), self.prices[job], self.marginal_cost(&self.chosen, job));
        let (text, to) = match nearest.contains(&job) {
            true => (
                format!("Put {name} in. It fetches {price}, and adds {burden} to the cost."),
                Element::Machine(0),
            ),
            false => (
                format!("Take {name} out. It fetches {price}, and adds {burden} to the cost."),
                Element::Tray,
            ),
        };
        Feedback::new(text).at([Element::Job(job)]).advises([Move::Put(Element::Job(job), to)])
    }

    fn press(&self, held: Option<Element>, element: Element) -> Option<Move> {
        let is_in = |element| match element {
            Element::Job(job) => self.chosen.contains(&job),
            other => other != Element::Tray,
        };
        let job = held.unwrap_or(element);
        let crosses = self.can_pick_up(job) && (held.is_none() || is_in(job) != is_in(element));
        crosses.then(|| Move::Put(job, if is_in(job) { Element::Tray } else { Element::Machine(0) }))
    }

    fn can_pick_up(&self, element: Element) -> bool {
        matches!(element, Element::Job(_))
    }

    fn has(&self, element: Element) -> bool {
        matches!(element, Element::Job(..JOBS) | Element::Machine(0) | Element::Tray)
    }

    fn make_move(&mut self, step: Move) -> Judgement {
        if let Move::Put(Element::Job(job), to) = step {
            self.chosen.retain(|&other| other != job);
            self.chosen.extend((to != Element::Tray).then_some(job));
        }
        let set = &self.chosen;
        Ok(format!(
            "The set holds {}: a load of {}, and prices of {}.",
            job_names(set),
            self.load(set),
            self.price_sum(set)
        ))
    }

    fn answer(&self) -> Value {
        (0..JOBS).filter(|job| self.chosen.contains(job)).map(job_name).collect()
    }

    fn answer_in_words(&self) -> String {
        let all = subsets().filter(|set| self.profit(set) > self.profit_to_beat());
        let sets: Vec<String> =
            all.map(|set| format!("{} ({})", job_names(&set), self.profit(&set))).collect();
        format!("The right sets, with their profits, are {}. One is drawn.", sets.join("; "))
    }

    fn judge_work(&self) -> Judgement {
        self.judge(&self.chosen)
    }

    fn judge_answer(&self, answer: &AnswerReader) -> Judgement {
        self.judge(&answer.each(|job| job.job(JOBS))?)
    }

    fn draw(&self, board: &mut Board, area: Rect) {
        picture::draw(board, self, area);
    }
}
