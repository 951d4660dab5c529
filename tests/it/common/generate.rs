//! Seeded instances of every kind that the document format allows.

use roundsmith::instance::{Configuration, Job, Machine};
use roundsmith::random::Random;
use roundsmith::{Exact, Instance};

use super::whole;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sizes {
    /// 1 to 4: twins and ties everywhere.
    Few,
    /// 1 to 100.
    Whole,
    /// A few large jobs among small ones, which is what makes an LP fractional.
    Mixed,
    Decimal,
    /// With many different denominators.
    Fractions,
    /// From 10⁻⁶ to 10⁹.
    Extreme,
    /// Within a few millionths of one large size.
    NearlyEqual,
    /// From 1 to 100 with 16 digits, as a script prints them.
    Float,
    SixDecimals,
    /// 9,000 to 10,000.
    Benchmark,
}

impl Sizes {
    pub const ALL: [Self; 7] = [
        Self::Few,
        Self::Whole,
        Self::Mixed,
        Self::Decimal,
        Self::Fractions,
        Self::Extreme,
        Self::NearlyEqual,
    ];

    /// Those whose exact optimum is soon out of reach.
    pub const LONG: [Self; 5] =
        [Self::Float, Self::SixDecimals, Self::Benchmark, Self::Fractions, Self::Extreme];

    fn draw(self, random: &mut Random) -> Exact {
        let mut up_to = |most: usize| 1 + random.below(most) as i64;
        match self {
            Self::Few => up_to(4).into(),
            Self::Whole => up_to(100).into(),
            Self::Mixed if up_to(3) == 1 => (10 + up_to(15)).into(),
            Self::Mixed => up_to(9).into(),
            Self::Decimal => Exact::new(up_to(100_000), 1000),
            Self::Fractions => Exact::new(up_to(200), up_to(30) as u64),
            Self::Extreme => Exact::new(up_to(10) * 10i64.pow(up_to(15) as u32 - 1), 1_000_000),
            Self::NearlyEqual => Exact::new(999_999_000_000_000 + up_to(20), 1_000_000),
            Self::Float => Exact::new(10i64.pow(14) + up_to(99 * 10usize.pow(14)), 10u64.pow(14)),
            Self::SixDecimals => Exact::new(1_000_000 + up_to(99_000_000), 1_000_000),
            Self::Benchmark => (9000 + up_to(1000)).into(),
        }
    }
}

/// Each job may run on `reach` machines.
pub fn restricted(random: &mut Random, sizes: Sizes, machines: usize, jobs: usize, reach: usize) -> Instance {
    let job = |number| {
        let size = sizes.draw(random);
        let mut sizes: Vec<_> =
            (0..machines).map(|machine| (machine < reach).then(|| size.clone())).collect();
        random.shuffle(&mut sizes);
        Job { name: format!("J{number}"), sizes }
    };
    Instance::new(Machine::numbered(machines), (1..=jobs).map(job).collect())
}

/// An instance to solve, of any kind and at most this large. Its cap, if it has one, may be infeasible.
pub fn instance(seed: u64, most_machines: usize, most_jobs: usize) -> Instance {
    let random = &mut Random::new(seed);
    // The larger of two draws, since the smallest instances are all alike.
    let mut count = |most: usize| 1 + random.below(most).max(random.below(most));
    let (machines, jobs) = (count(most_machines), count(most_jobs));
    let sizes = Sizes::ALL[random.below(Sizes::ALL.len())];
    let reach = [2, 2, 3, machines, 1 + random.below(machines)][random.below(5)];
    let mut instance = restricted(random, sizes, machines, jobs, reach);
    if machines >= 4 && jobs >= 6 && random.below(2) == 0 {
        plant_gap(&mut instance, random, sizes);
    } else if random.below(6) == 0 {
        let all = instance.jobs.iter_mut().flat_map(|job| job.sizes.iter_mut().flatten());
        all.for_each(|size| *size = sizes.draw(random));
    }
    if random.below(6) == 0 {
        let ratios = [Sizes::Few, Sizes::Fractions, Sizes::Extreme][random.below(3)];
        instance.machines.iter_mut().for_each(|machine| machine.smith_ratio = ratios.draw(random));
    }
    if random.below(4) == 0 {
        add_cap(&mut instance, random);
    }
    instance
}

/// From the mean load or the largest job up to half as much again. It may be infeasible.
fn add_cap(instance: &mut Instance, random: &mut Random) {
    let least: Vec<&Exact> =
        instance.jobs.iter().filter_map(|job| job.sizes.iter().flatten().min()).collect();
    let mean = least.iter().copied().sum::<Exact>() / whole(instance.machines.len());
    instance.cap =
        Some(least.into_iter().fold(&mean, Ord::max) * Exact::new(20 + random.below(10) as i64, 20));
}

/// Sizes with many digits, on identical, restricted or unrelated machines. Some have Smith ratios or a cap.
pub fn long(seed: u64, machines: usize, jobs: usize) -> Instance {
    let random = &mut Random::new(seed);
    let sizes = Sizes::LONG[random.below(Sizes::LONG.len())];
    let reach = [2, 3, machines, machines][random.below(4)];
    let mut instance = restricted(random, sizes, machines, jobs, reach);
    match random.below(5) {
        0 => instance
            .jobs
            .iter_mut()
            .flat_map(|job| job.sizes.iter_mut().flatten())
            .for_each(|size| *size = sizes.draw(random)),
        1 => instance.machines.iter_mut().for_each(|machine| machine.smith_ratio = Sizes::Few.draw(random)),
        _ => {}
    }
    if random.below(4) == 0 {
        add_cap(&mut instance, random);
        // Whether a cap of just the mean load is feasible is a subset-sum problem too.
        instance.cap = instance.cap.map(|cap| cap * Exact::new(1001, 1000));
    }
    instance
}

/// Random instances are nearly always integral, so the first six jobs become a blurred copy of the
/// gap instance of §5, and the other jobs shrink so as not to drown it.
fn plant_gap(instance: &mut Instance, random: &mut Random, sizes: Sizes) {
    let least = Exact::new(1, 1_000_000);
    let all = instance.jobs.iter().flat_map(|job| job.sizes.iter().flatten());
    let unit = all.max().unwrap().clone().min(Exact::from(200_000_000));
    for (job, pair) in instance.jobs.iter_mut().zip([[0, 1], [2, 3], [0, 2], [0, 3], [1, 2], [1, 3]]) {
        let blur = if sizes == Sizes::Few { Exact::ONE } else { Exact::new(10 + random.below(4) as i64, 10) };
        let size = &unit * blur * whole(if pair[0] / 2 == pair[1] / 2 { 3 } else { 1 });
        job.sizes =
            (0..job.sizes.len()).map(|machine| pair.contains(&machine).then(|| size.clone())).collect();
    }
    let others = instance.jobs[6..].iter_mut().flat_map(|job| job.sizes.iter_mut().flatten());
    others.for_each(|size| *size = (&*size / whole(5)).max(least.clone()));
}

/// A one-machine document: a distribution over a few patterns.
pub fn one_machine(seed: u64) -> Instance {
    let random = &mut Random::new(seed);
    let (sizes, jobs) = (Sizes::ALL[random.below(Sizes::ALL.len())], 1 + random.below(9));
    let mut instance = restricted(random, sizes, 1, jobs, 1);
    let widths: Vec<usize> = (0..=random.below(6)).map(|_| 1 + random.below(6)).collect();
    let total = whole(widths.iter().sum::<usize>() + random.below(2));
    let pattern = |&width: &usize| Configuration {
        machine: 0,
        jobs: (0..jobs).filter(|_| random.below(5) < 2).collect(),
        weight: whole(width) / &total,
    };
    instance.given = Some(widths.iter().map(pattern).collect());
    instance.one_machine = true;
    instance
}

/// An instance with a given solution: a mixture of arbitrary schedules, far from optimal.
pub fn with_given_solution(seed: u64, most_machines: usize, most_jobs: usize) -> Instance {
    let mut instance = Instance { cap: None, ..instance(seed, most_machines, most_jobs) };
    let random = &mut Random::new(!seed);
    let widths: Vec<usize> = (0..=random.below(4)).map(|_| 1 + random.below(4)).collect();
    let mut given = Vec::new();
    for &width in &widths {
        let weight = whole(width) / whole(widths.iter().sum());
        let idle = |machine| Configuration { machine, jobs: Vec::new(), weight: weight.clone() };
        let mut schedule: Vec<_> = (0..instance.machines.len()).map(idle).collect();
        for job in 0..instance.jobs.len() {
            let able: Vec<usize> =
                (0..schedule.len()).filter(|&machine| instance.can_run(machine, job)).collect();
            schedule[able[random.below(able.len())]].jobs.push(job);
        }
        given.extend(schedule);
    }
    instance.given = Some(given);
    instance
}

/// The instance with `share(machine, job)` for its marginals.
pub fn with_shares(instance: &Instance, share: impl Fn(usize, usize) -> Exact) -> Instance {
    let by_machine = |job| -> serde_json::Value {
        let named = instance.machines.iter().enumerate();
        named.map(|(at, machine)| (machine.name.clone(), share(at, job).to_string())).collect()
    };
    let mut document: serde_json::Value = serde_json::from_str(&instance.to_json()).unwrap();
    document["marginals"] =
        instance.jobs.iter().zip(0..).map(|(job, at)| (job.name.clone(), by_machine(at))).collect();
    Instance::from_json(&document.to_string()).unwrap()
}

pub fn with_random_shares(instance: &Instance, random: &mut Random) -> Instance {
    let mut parts = vec![vec![0; instance.machines.len()]; instance.jobs.len()];
    for (job, own) in parts.iter_mut().enumerate() {
        let places: Vec<usize> = (0..own.len()).filter(|&machine| instance.can_run(machine, job)).collect();
        (0..=random.below(6)).for_each(|_| own[places[random.below(places.len())]] += 1);
    }
    with_shares(instance, |machine, job| {
        Exact::new(parts[job][machine], parts[job].iter().sum::<i64>() as u64)
    })
}

/// Mostly small instances to solve, and now and then a larger one, a given solution or one machine.
pub fn any(seed: u64) -> Instance {
    match seed % 10 {
        0 => one_machine(seed),
        1 if seed % 20 == 11 => with_random_shares(&instance(seed, 5, 10), &mut Random::new(seed)),
        1 => with_given_solution(seed, 5, 10),
        2 => instance(seed, 8, 20),
        _ => instance(seed, 5, 10),
    }
}
