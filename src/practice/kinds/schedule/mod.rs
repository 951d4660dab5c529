//! `schedule`: place the jobs so that the cost is least.

mod judge;

use serde_json::{Value, json};

use crate::Instance;
use crate::practice::deal::{self, COST, between, job_name, job_names, largest_first, machine_name};
use crate::practice::given::Given;
use crate::practice::task::{Advice, Judgement, Move, Part, Remark, Task};
use crate::random::Random;

pub const JOBS: usize = 6;
pub const MACHINES: usize = 3;

type Places = [Option<usize>; JOBS];

#[derive(Clone, Debug, PartialEq)]
pub struct Placing {
    pub sizes: [i64; JOBS],
    /// The machine on which a job may not run.
    barred: Places,
    /// Every cheapest schedule.
    best: Vec<Places>,
    pub places: Places,
}

/// Neither greedy rule finds the optimum: not in the jobs' order, and not largest first.
pub fn draw(random: &mut Random) -> Option<Placing> {
    let sizes = [(); JOBS].map(|()| between(random, 2, 9));
    let barred = [(); JOBS].map(|()| Some(random.below(MACHINES + 1)).filter(|&machine| machine < MACHINES));
    let mut problem = Placing { sizes, barred, best: Vec::new(), places: [None; JOBS] };
    let digits = |code: usize| std::array::from_fn(|job| Some(code / MACHINES.pow(job as u32) % MACHINES));
    let allowed = |places: &Places| places.iter().zip(&barred).all(|(place, barred)| place != barred);
    let all: Vec<Places> = (0..MACHINES.pow(JOBS as u32)).map(digits).filter(allowed).collect();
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
    (hard && deal::count_distinct(sizes) >= 4 && problem.tallest() <= 14).then_some(problem)
}

impl Placing {
    pub fn allowed(&self, job: usize) -> impl Iterator<Item = usize> {
        (0..MACHINES).filter(move |&machine| self.barred[job] != Some(machine))
    }

    /// `M1 or M3`.
    pub fn reach(&self, job: usize) -> String {
        match self.barred[job] {
            Some(_) => self.allowed(job).map(machine_name).collect::<Vec<_>>().join(" or "),
            None => "any machine".into(),
        }
    }

    /// Largest first.
    pub fn jobs_on(&self, places: &Places, machine: usize) -> Vec<usize> {
        largest_first(&self.sizes).into_iter().filter(|&job| places[job] == Some(machine)).collect()
    }

    pub fn loads(&self, places: &Places) -> [i64; MACHINES] {
        let mut loads = [0; MACHINES];
        for (place, size) in places.iter().zip(self.sizes) {
            place.iter().for_each(|&machine| loads[machine] += size);
        }
        loads
    }

    pub fn cost(&self, places: &Places) -> i64 {
        let squares = places.iter().zip(self.sizes).map(|(place, size)| place.map_or(0, |_| size * size));
        (self.loads(places).iter().map(|load| load * load).sum::<i64>() + squares.sum::<i64>()) / 2
    }

    pub fn optimum(&self) -> i64 {
        self.cost(&self.best[0])
    }

    /// The greatest load in any cheapest schedule.
    pub fn tallest(&self) -> i64 {
        self.best.iter().flat_map(|places| self.loads(places)).max().unwrap_or(0)
    }
}

impl Task for Placing {
    fn instance(&self) -> Instance {
        let mut instance = deal::instance(&self.sizes, MACHINES);
        for (job, barred) in instance.jobs.iter_mut().zip(self.barred) {
            barred.into_iter().for_each(|machine| job.sizes[machine] = None);
        }
        instance
    }

    fn facts(&self) -> String {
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

    fn handling(&self, held: Option<Part>) -> String {
        match held {
            Some(Part::Job(job)) => format!("Now pick a place for {}: {}.", job_name(job), self.reach(job)),
            _ => "Drag a job to a machine, or pick the job and then the machine.".into(),
        }
    }

    fn rule(&self) -> String {
        format!(
            "The Qs add up to the same wherever the jobs go, so only the loads matter. Share the total of {} as evenly as the jobs allow.",
            self.sizes.iter().sum::<i64>()
        )
    }

    fn advice(&self) -> Option<Advice> {
        let kept = |best: &&Places| best.iter().zip(&self.places).filter(|(a, b)| a == b).count();
        let best = self.best.iter().max_by_key(kept)?;
        let job = largest_first(&self.sizes).into_iter().find(|&job| best[job] != self.places[job])?;
        let machine = best[job]?;
        let (name, load) = (machine_name(machine), self.loads(best)[machine]);
        Remark::new(format!("Put {} on {name}, which is to reach a load of {load}.", job_name(job)))
            .at([Part::Job(job)])
            .arrow(Part::Job(job), Part::Machine(machine))
            .advises([Move::Put(Part::Job(job), Part::Machine(machine))])
    }

    fn press(&self, held: Option<Part>, part: Part) -> Option<Move> {
        let Some(Part::Job(job)) = held else { return None };
        let to = match part {
            // A finger that aims at a machine often lands on its jobs.
            Part::Job(other) => Some(self.places[other]?),
            Part::Machine(machine) => Some(machine),
            _ => None,
        };
        (to != self.places[job]).then(|| Move::Put(Part::Job(job), to.map_or(Part::Tray, Part::Machine)))
    }

    fn is_loose(&self, part: Part) -> bool {
        matches!(part, Part::Job(_))
    }

    fn make(&mut self, step: Move) -> Judgement {
        let Move::Put(Part::Job(job), to) = step else { return Ok(self.handling(None)) };
        let Part::Machine(machine) = to else {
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

    fn written(&self) -> String {
        let row = |machine| {
            format!("{}: {}.", machine_name(machine), job_names(&self.jobs_on(&self.places, machine)))
        };
        (0..MACHINES).map(row).collect::<Vec<_>>().join(" ")
            + " Any allowed schedule of the same cost is right too."
    }

    fn verdict(&self) -> Judgement {
        self.judge(&self.places)
    }

    fn mark(&self, answer: &Given) -> Judgement {
        answer.only_jobs(JOBS)?;
        let mut places = [None; JOBS];
        for (job, place) in places.iter_mut().enumerate() {
            let given = answer.field(&job_name(job))?;
            *place = (!given.is_missing()).then(|| given.machine(MACHINES)).transpose()?;
        }
        self.judge(&places)
    }
}
