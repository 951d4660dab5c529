//! `schedule`: place the jobs so that the cost is least.

mod judge;
mod picture;

use serde_json::{Value, json};

use crate::Instance;
use crate::draw::geometry::Rect;
use crate::practice::answer::AnswerReader;
use crate::practice::board::Board;
use crate::practice::problems::{
    self, COST, between, can_stay, job_name, job_names, largest_first, machine_name,
};
use crate::practice::task::{About, Advice, Element, Feedback, Judgement, Move, Task};
use crate::random::Random;

pub const ABOUT: About = About {
    name: "schedule",
    title: "Find the best schedule",
    topic: "The problem: place the jobs",
    answer_form: r#"{ "A": "M1", "B": "M2", … }"#,
    on_paper: "Stack the jobs on the machines, and work out each cost.",
};

const JOBS: usize = 6;
const MACHINES: usize = 3;

type Assignment = [Option<usize>; JOBS];

#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    sizes: [i64; JOBS],
    /// The machine on which a job may not run.
    barred: Assignment,
    /// Every cheapest schedule.
    best: Vec<Assignment>,
    places: Assignment,
}

/// Neither greedy rule finds the optimum: not in the jobs' order, and not largest first.
pub fn generate(random: &mut Random) -> Option<Problem> {
    let sizes = [(); JOBS].map(|()| between(random, 2, 9));
    let barred = [(); JOBS].map(|()| Some(random.below(MACHINES + 1)).filter(|&machine| machine < MACHINES));
    let mut problem = Problem { sizes, barred, best: Vec::new(), places: [None; JOBS] };
    let digits = |code: usize| std::array::from_fn(|job| Some(code / MACHINES.pow(job as u32) % MACHINES));
    let allowed = |places: &Assignment| places.iter().zip(&barred).all(|(place, barred)| place != barred);
    let all: Vec<Assignment> = (0..MACHINES.pow(JOBS as u32)).map(digits).filter(allowed).collect();
    let least = all.iter().map(|places| problem.cost(places)).min()?;
    problem.best = all.into_iter().filter(|places| problem.cost(places) == least).collect();

    let greedy = |order: Vec<usize>| {
        let mut places = [None; JOBS];
        for job in order {
            places[job] = problem.allowed(job).min_by_key(|&machine| problem.loads(&places)[machine]);
        }
        problem.cost(&places)
    };
    let hard = greedy((0..JOBS).collect()) > least && greedy(largest_first(&sizes)) > least;
    (hard && problems::count_distinct(sizes) >= 4 && problem.tallest() <= 14).then_some(problem)
}

impl Problem {
    fn allowed(&self, job: usize) -> impl Iterator<Item = usize> {
        (0..MACHINES).filter(move |&machine| self.barred[job] != Some(machine))
    }

    /// `M1 or M3`.
    fn reach(&self, job: usize) -> String {
        match self.barred[job] {
            Some(_) => self.allowed(job).map(machine_name).collect::<Vec<_>>().join(" or "),
            None => "any machine".into(),
        }
    }

    /// Largest first.
    fn jobs_on(&self, places: &Assignment, machine: usize) -> Vec<usize> {
        largest_first(&self.sizes).into_iter().filter(|&job| places[job] == Some(machine)).collect()
    }

    fn loads(&self, places: &Assignment) -> [i64; MACHINES] {
        let mut loads = [0; MACHINES];
        for (place, size) in places.iter().zip(self.sizes) {
            place.iter().for_each(|&machine| loads[machine] += size);
        }
        loads
    }

    fn cost(&self, places: &Assignment) -> i64 {
        let squares = places.iter().zip(self.sizes).map(|(place, size)| place.map_or(0, |_| size * size));
        (self.loads(places).iter().map(|load| load * load).sum::<i64>() + squares.sum::<i64>()) / 2
    }

    fn optimum(&self) -> i64 {
        self.cost(&self.best[0])
    }

    /// The cheapest schedule that leaves most jobs where they are.
    fn nearest_best(&self) -> Option<&Assignment> {
        self.best.iter().max_by_key(|best| best.iter().zip(&self.places).filter(|(a, b)| a == b).count())
    }

    /// The greatest load in any cheapest schedule.
    fn tallest(&self) -> i64 {
        self.best.iter().flat_map(|places| self.loads(places)).max().unwrap_or(0)
    }
}

impl Task for Problem {
    fn instance(&self) -> Instance {
        let mut instance = problems::instance(&self.sizes, MACHINES);
        for (job, barred) in instance.jobs.iter_mut().zip(self.barred) {
            barred.into_iter().for_each(|machine| job.sizes[machine] = None);
        }
        instance
    }

    fn description(&self) -> String {
        let job =
            |job| format!("{} has size {} and runs on {}", job_name(job), self.sizes[job], self.reach(job));
        format!("There are {MACHINES} machines. {}.", (0..JOBS).map(job).collect::<Vec<_>>().join("; "))
    }

    fn given(&self) -> Value {
        json!({ "optimum": self.optimum().to_string() })
    }

    fn question(&self) -> String {
        format!(
            "Give each job a machine that may run it. With load S and sum of squared sizes Q, a machine costs {COST}. Reach the least total, {}.",
            self.optimum()
        )
    }

    fn instructions(&self, held: Option<Element>) -> String {
        match held {
            Some(Element::Job(job)) => {
                format!("Now pick a place for {}: {}.", job_name(job), self.reach(job))
            }
            _ => "Drag a job to a machine, or pick the job and then the machine.".into(),
        }
    }

    fn rule(&self) -> String {
        format!(
            "The Qs add up to the same wherever the jobs go, so only the loads matter. Share the total of {} as evenly as the jobs allow.",
            self.sizes.iter().sum::<i64>()
        )
    }

    fn right_so_far(&self) -> Option<String> {
        let best = self.nearest_best()?;
        can_stay((0..JOBS).filter(|&job| best[job] == self.places[job]))
    }

    fn advice(&self) -> Option<Advice> {
        let best = self.nearest_best()?;
        let job = largest_first(&self.sizes).into_iter().find(|&job| best[job] != self.places[job])?;
        let machine = best[job]?;
        let (name, load) = (machine_name(machine), self.loads(best)[machine]);
        Feedback::new(format!("Put {} on {name}, which is to reach a load of {load}.", job_name(job)))
            .at([Element::Job(job)])
            .arrow(Element::Job(job), Element::Machine(machine))
            .advises([Move::Put(Element::Job(job), Element::Machine(machine))])
    }

    fn press(&self, held: Option<Element>, element: Element) -> Option<Move> {
        let Some(Element::Job(job)) = held else { return None };
        let to = match element {
            // A finger that aims at a machine often lands on its jobs.
            Element::Job(other) => Some(self.places[other]?),
            Element::Machine(machine) => Some(machine),
            _ => None,
        };
        (to != self.places[job])
            .then(|| Move::Put(Element::Job(job), to.map_or(Element::Tray, Element::Machine)))
    }

    fn can_pick_up(&self, element: Element) -> bool {
        matches!(element, Element::Job(_))
    }

    fn has(&self, element: Element) -> bool {
        matches!(element, Element::Job(..JOBS) | Element::Machine(..MACHINES) | Element::Tray)
    }

    fn make_move(&mut self, step: Move) -> Judgement {
        let Move::Put(Element::Job(job), to) = step else { return Ok(self.instructions(None)) };
        let Element::Machine(machine) = to else {
            self.places[job] = None;
            return Ok(format!("{} is waiting again.", job_name(job)));
        };
        self.may_run(job, machine)?;
        self.places[job] = Some(machine);
        let (load, cost) = (self.loads(&self.places)[machine], self.cost(&self.places));
        Ok(format!(
            "{} is on {}, whose load is now {load}. The total cost is {cost}.",
            job_name(job),
            machine_name(machine)
        ))
    }

    fn answer(&self) -> Value {
        (0..JOBS).filter_map(|job| Some((job_name(job), machine_name(self.places[job]?)))).collect()
    }

    fn answer_in_words(&self) -> String {
        let row = |machine| {
            format!("{}: {}.", machine_name(machine), job_names(&self.jobs_on(&self.places, machine)))
        };
        (0..MACHINES).map(row).collect::<Vec<_>>().join(" ")
            + " Any allowed schedule of the same cost is right too."
    }

    fn judge_work(&self) -> Judgement {
        self.judge(&self.places)
    }

    fn judge_answer(&self, answer: &AnswerReader) -> Judgement {
        answer.only_jobs(JOBS)?;
        let mut places = [None; JOBS];
        for (job, place) in places.iter_mut().enumerate() {
            let given = answer.field(&job_name(job))?;
            *place = (!given.is_missing()).then(|| given.machine(MACHINES)).transpose()?;
        }
        self.judge(&places)
    }

    fn draw(&self, board: &mut Board, area: Rect) {
        picture::draw(board, self, area);
    }
}
