//! What the claims are checked against, worked out naively from the LP solution and the matchings.

use std::cell::OnceCell;

use roundsmith::api::Analysis;
use roundsmith::compare::Schedule;
use roundsmith::instance::Pattern;
use roundsmith::lp::{Choice, Solution};
use roundsmith::proof::Proof;
use roundsmith::rounding::Matching;
use roundsmith::story::Story;
use roundsmith::{Exact, Instance};

use crate::common::{check, oracle};

/// With more schedules than this, the library's search stands in for a walk over them all.
const MOST_WALKED: f64 = 600.0;

pub struct Facts<'a> {
    pub analysis: &'a Analysis,
    pub instance: &'a Instance,
    pub solution: &'a Solution,
    pub matchings: &'a [Matching],
    pub story: &'a Story,
    pub focus: usize,
    pub proof: Proof,
    /// The marginals, by machine and then job.
    pub x: Vec<Vec<Exact>>,
    /// The bucket, job and width of each share on the machine in focus.
    pub shares: Vec<(usize, usize, Exact)>,
    /// The cost of the LP solution.
    pub lp: Exact,
    /// The mean cost of the matchings.
    pub expected: Exact,
    optimum: OnceCell<Option<Exact>>,
}

/// 0/0 counts as 1.
pub fn ratio(cost: &Exact, base: &Exact) -> Exact {
    if cost.is_zero() && base.is_zero() { Exact::ONE } else { cost / base }
}

/// The schedules within the cap, if there are few enough to walk.
pub fn walk(instance: &Instance) -> Option<Vec<Schedule>> {
    let count: f64 = instance.jobs.iter().map(|job| job.sizes.iter().flatten().count() as f64).product();
    let fits =
        |schedule: &Schedule| instance.cap.as_ref().is_none_or(|cap| schedule.makespan(instance) <= *cap);
    (count <= MOST_WALKED).then(|| oracle::every_schedule(instance).into_iter().filter(fits).collect())
}

/// The least cost of a schedule within the cap. On a large instance, the least found.
pub fn cheapest(instance: &Instance) -> Option<Exact> {
    if let Some(all) = walk(instance) {
        return all.into_iter().map(|schedule| schedule.cost).min();
    }
    let (unsolved, tolerance) = (Instance { given: None, ..instance.clone() }, Exact::new(1, 10_000));
    let optimum = Analysis::within(unsolved, Choice::Vertex, &tolerance, &mut |_| ()).unwrap().optimum();
    (!optimum.breaks_cap).then_some(optimum.schedule.cost)
}

/// What a machine's buckets cost when stacked.
pub fn worst(instance: &Instance, machine: usize, x: &[Exact]) -> Exact {
    oracle::mean_cost(instance, machine, &oracle::stacked(&oracle::pouring_order(instance, machine, x), x))
}

impl<'a> Facts<'a> {
    pub fn new(analysis: &'a Analysis, story: &'a Story) -> Self {
        let Analysis { instance, solution, rounding } = analysis;
        let (x, focus) = (check::marginals(instance, solution), story.focus);
        let mut facts = Self {
            analysis,
            instance,
            solution,
            matchings: &rounding.matchings,
            story,
            focus,
            proof: analysis.prove(focus),
            shares: check::poured(instance, focus, &x[focus]),
            x,
            lp: Exact::ZERO,
            expected: Exact::ZERO,
            optimum: OnceCell::new(),
        };
        facts.lp = facts.machines().map(|machine| facts.input(machine)).sum();
        facts.expected = facts.machines().map(|machine| facts.output(machine)).sum();
        facts
    }

    pub fn machines(&self) -> std::ops::Range<usize> {
        0..self.instance.machines.len()
    }

    pub fn jobs(&self) -> std::ops::Range<usize> {
        0..self.instance.jobs.len()
    }

    /// A machine's configurations, and the empty one if they leave room for it.
    pub fn patterns(&self, machine: usize) -> Vec<Pattern> {
        let own = self.solution.configurations.iter().filter(|c| c.machine == machine);
        let mut all: Vec<_> =
            own.map(|c| Pattern { jobs: c.jobs.clone(), weight: c.weight.clone() }).collect();
        let weight = Exact::ONE - all.iter().map(|pattern| &pattern.weight).sum::<Exact>();
        all.extend(weight.is_positive().then(|| Pattern { jobs: Vec::new(), weight }));
        all
    }

    pub fn input(&self, machine: usize) -> Exact {
        oracle::mean_cost(self.instance, machine, &self.patterns(machine))
    }

    pub fn output(&self, machine: usize) -> Exact {
        self.matchings
            .iter()
            .map(|m| oracle::cost(self.instance, machine, &m.jobs_on(machine)) * &m.weight)
            .sum()
    }

    pub fn worst(&self, machine: usize) -> Exact {
        worst(self.instance, machine, &self.x[machine])
    }

    pub fn all_worst(&self) -> Exact {
        self.machines().map(|machine| self.worst(machine)).sum()
    }

    pub fn independent(&self) -> Exact {
        oracle::independent(self.instance, &self.x)
    }

    pub fn cost(&self, matching: &Matching) -> Exact {
        self.machines().map(|machine| oracle::cost(self.instance, machine, &matching.jobs_on(machine))).sum()
    }

    pub fn makespan(&self, matching: &Matching) -> Exact {
        self.machines().map(|machine| self.instance.load(machine, &matching.jobs_on(machine))).max().unwrap()
    }

    pub fn best(&self) -> Exact {
        self.matchings.iter().map(|matching| self.cost(matching)).min().unwrap()
    }

    pub fn drawn(&self) -> &Matching {
        &self.matchings[self.story.drawn.0]
    }

    pub fn optimum(&self) -> Option<Exact> {
        self.optimum.get_or_init(|| cheapest(self.instance)).clone()
    }

    pub fn uncapped_optimum(&self) -> Exact {
        cheapest(&Instance { cap: None, ..self.instance.clone() }).unwrap()
    }

    /// No schedule within the cap costs less than the LP solution.
    pub fn lp_is_a_bound(&self) -> bool {
        self.instance.given.is_none() && self.optimum().is_none_or(|optimum| optimum >= self.lp)
    }

    pub fn over_lp(&self, cost: &Exact) -> Exact {
        ratio(cost, &self.lp)
    }

    pub fn integral(&self) -> bool {
        self.x.iter().flatten().all(Exact::is_integer)
    }

    pub fn idle(&self) -> bool {
        self.x[self.focus].iter().all(Exact::is_zero)
    }

    /// Every job's marginals add up to 1.
    pub fn covered(&self) -> bool {
        self.jobs().all(|job| self.x.iter().map(|x| &x[job]).sum::<Exact>() == Exact::ONE)
    }

    /// The matchings give each job to each machine with its marginal.
    pub fn marginals_kept(&self) -> bool {
        let mut x = vec![vec![Exact::ZERO; self.jobs().len()]; self.x.len()];
        for matching in self.matchings {
            matching.edges.iter().for_each(|edge| x[edge.machine][edge.job] += &matching.weight);
        }
        x == self.x
    }
}
