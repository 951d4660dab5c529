//! What must be true of every solution and every rounding. Each check panics with the reason.

use std::collections::{BTreeMap, BTreeSet};

use roundsmith::instance::Pattern;
use roundsmith::lp::{Origin, Solution};
use roundsmith::rounding::{Rounding, within_guarantee};
use roundsmith::{Exact, Instance};

use super::{oracle, whole};

/// By machine, then job.
pub fn marginals(instance: &Instance, solution: &Solution) -> Vec<Vec<Exact>> {
    let mut x = vec![vec![Exact::ZERO; instance.jobs.len()]; instance.machines.len()];
    for configuration in &solution.configurations {
        configuration.jobs.iter().for_each(|&job| x[configuration.machine][job] += &configuration.weight);
    }
    x
}

/// The lower bound on the mixes with a document's marginals, if the solution is from the bounded solver.
pub fn mix_bound(solution: &Solution) -> Option<Exact> {
    solution.prices.as_ref().map(|bounds| bounds.iter().sum())
}

/// It is feasible, its prices prove it optimal or its bound, and it is what its origin says.
pub fn solution(instance: &Instance, solution: &Solution) {
    let mut busy = vec![Exact::ZERO; instance.machines.len()];
    let mut value = Exact::ZERO;
    for c in &solution.configurations {
        assert!(c.weight.is_positive() && !c.jobs.is_empty() && c.jobs.is_sorted_by(|a, b| a < b), "{c:?}");
        assert!(instance.cap.as_ref().is_none_or(|cap| instance.load(c.machine, &c.jobs) <= *cap), "{c:?}");
        busy[c.machine] += &c.weight;
        value += oracle::cost(instance, c.machine, &c.jobs) * &c.weight;
    }
    assert!(solution.configurations.is_sorted_by(|a, b| (a.machine, &a.jobs) < (b.machine, &b.jobs)));
    assert!(busy.iter().all(|weight| *weight <= Exact::ONE), "a machine's weights pass 1");
    assert_eq!(value, solution.value);
    let x = marginals(instance, solution);
    for job in (0..instance.jobs.len()).filter(|_| !instance.one_machine) {
        assert_eq!(x.iter().map(|x| &x[job]).sum::<Exact>(), Exact::ONE, "the cover of job {job}");
    }

    if instance.has_marginals() {
        assert_eq!(instance.marginals(), Some(x));
        assert!(solution.origin == Origin::Given && solution.bound(instance).is_none());
        return assert!(mix_bound(solution).is_none_or(|bound| bound <= value));
    }
    assert_eq!(solution.prices.is_none(), instance.given.is_some());
    if let Some(prices) = solution.prices.as_ref().filter(|prices| prices.len() > instance.jobs.len()) {
        machine_duals(instance, solution, prices);
    } else if let Some(prices) = &solution.prices {
        let surplus: Exact =
            (0..x.len()).map(|machine| oracle::best_surplus(instance, prices, machine)).sum();
        assert_eq!(prices.iter().sum::<Exact>() - surplus, value, "the bound that the prices prove");
    }
    match solution.origin {
        Origin::Vertex => basic(instance, solution, &busy),
        Origin::Spread => twins_are_equal(instance, &x),
        Origin::Given => assert!(instance.given.is_some()),
    }
}

/// No set costs less than its machine's dual plus its jobs' duals. Every set is checked on a machine that can run up to
/// 30 jobs, and on the others those in use.
fn machine_duals(instance: &Instance, solution: &Solution, prices: &[Exact]) {
    assert_eq!(solution.bound(instance), Some(prices.iter().sum()));
    let (prices, machines) = prices.split_at(instance.jobs.len());
    assert_eq!(machines.len(), instance.machines.len());
    for (machine, price) in machines.iter().enumerate() {
        let used = solution.configurations.iter().filter(|c| c.machine == machine);
        let mut surpluses: Vec<Exact> =
            used.map(|c| oracle::surplus(instance, prices, machine, &c.jobs)).collect();
        let few = (0..prices.len()).filter(|&job| instance.can_run(machine, job)).count()
            <= oracle::MOST_JOBS_BY_HALVES;
        surpluses.push(if few {
            oracle::best_surplus_by_halves(instance, prices, machine)
        } else {
            Exact::ZERO
        });
        assert!(
            surpluses.iter().all(|surplus| !(surplus + price).is_positive()),
            "the dual of machine {machine}"
        );
    }
}

fn basic(instance: &Instance, solution: &Solution, busy: &[Exact]) {
    let column = |machine: usize, jobs: &[usize]| -> Vec<Exact> {
        let covers = (0..instance.jobs.len()).map(|job| jobs.contains(&job));
        covers.chain((0..busy.len()).map(|other| other == machine)).map(|one| whole(one.into())).collect()
    };
    let idle =
        (0..busy.len()).filter(|&machine| busy[machine] < Exact::ONE).map(|machine| column(machine, &[]));
    let columns: Vec<_> =
        solution.configurations.iter().map(|c| column(c.machine, &c.jobs)).chain(idle).collect();
    assert_eq!(columns.len(), oracle::rank(columns), "a vertex has independent columns");
}

fn twins_are_equal(instance: &Instance, x: &[Vec<Exact>]) {
    for (a, b) in (0..x.len()).flat_map(|a| (0..a).map(move |b| (a, b))) {
        let twins = instance.machines[a].smith_ratio == instance.machines[b].smith_ratio
            && instance.jobs.iter().all(|job| job.sizes[a] == job.sizes[b]);
        assert!(!twins || x[a] == x[b], "twin machines {a} and {b} differ");
    }
}

/// It is Algorithm 1 on this solution, and keeps the paper's promises on cost and makespan.
pub fn rounding(instance: &Instance, solution: &Solution, rounding: &Rounding) {
    let mut shares = BTreeMap::new();
    for (machine, (x, rounded)) in marginals(instance, solution).iter().zip(&rounding.machines).enumerate() {
        let got: Vec<_> = (rounded.buckets.iter().enumerate())
            .flat_map(|(bucket, shares)| shares.iter().map(move |s| (bucket, s.job, s.share.clone())))
            .collect();
        assert_eq!(got, poured(instance, machine, x), "the buckets of machine {machine}");
        assert!(rounded.buckets.iter().all(|bucket| !bucket.is_empty()));
        shares.extend(got.into_iter().map(|(bucket, job, share)| ((machine, bucket, job), share)));

        let input = solution.configurations.iter().filter(|c| c.machine == machine);
        let input = input.map(|c| (c.jobs.clone(), &c.weight)).collect();
        let output = rounding.matchings.iter().map(|m| (m.jobs_on(machine), &m.weight)).collect();
        assert_eq!(distribution(instance, machine, &rounded.input, input), rounded.input_cost);
        assert_eq!(distribution(instance, machine, &rounded.output, output), rounded.output_cost);
        assert!(within_guarantee(&rounded.output_cost, &rounded.input_cost), "machine {machine}");
    }

    let mut mixed: BTreeMap<_, Exact> = BTreeMap::new();
    for matching in &rounding.matchings {
        let jobs: BTreeSet<_> = matching.edges.iter().map(|edge| edge.job).collect();
        let buckets: BTreeSet<_> = matching.edges.iter().map(|edge| (edge.machine, edge.bucket)).collect();
        assert_eq!([jobs.len(), buckets.len()], [matching.edges.len(); 2], "not a matching");
        assert!(matching.weight.is_positive());
        for edge in &matching.edges {
            *mixed.entry((edge.machine, edge.bucket, edge.job)).or_default() += &matching.weight;
        }
        let schedule = || (0..instance.machines.len()).map(|machine| (machine, matching.jobs_on(machine)));
        assert_eq!(matching.cost, schedule().map(|(i, jobs)| oracle::cost(instance, i, &jobs)).sum());
        assert_eq!(matching.makespan, schedule().map(|(i, jobs)| instance.load(i, &jobs)).max().unwrap());
        assert!(
            instance.cap.as_ref().is_none_or(|cap| matching.makespan <= cap + cap),
            "a makespan passes 2T"
        );
    }
    assert_eq!(mixed, shares, "the matchings must add up to the buckets");
    assert!(rounding.matchings.len() <= shares.len() + 1);
    assert_eq!(rounding.matchings.iter().map(|m| &m.weight).sum::<Exact>(), Exact::ONE);
    assert_eq!(rounding.matchings.iter().map(|m| &m.weight * &m.cost).sum::<Exact>(), rounding.expected_cost);
    assert!(rounding.matchings[rounding.best()].cost <= rounding.expected_cost);
}

/// Lays the marginals end to end, largest job first, and cuts the line at the whole numbers.
/// Each share comes as its bucket, its job and its width.
pub fn poured(instance: &Instance, machine: usize, x: &[Exact]) -> Vec<(usize, usize, Exact)> {
    let jobs = oracle::pouring_order(instance, machine, x);
    let (mut from, mut shares) = (Exact::ZERO, Vec::new());
    for &job in &jobs {
        let to = &from + &x[job];
        let overlap = |bucket: usize| to.clone().min(whole(bucket + 1)) - from.clone().max(whole(bucket));
        shares.extend(
            (0..jobs.len()).map(|bucket| (bucket, job, overlap(bucket))).filter(|s| s.2.is_positive()),
        );
        from = to;
    }
    shares
}

/// Checks that the patterns tally the outcomes, and returns their expected cost.
fn distribution(
    instance: &Instance,
    machine: usize,
    patterns: &[Pattern],
    outcomes: Vec<(Vec<usize>, &Exact)>,
) -> Exact {
    let tally = |outcomes: Vec<(Vec<usize>, &Exact)>| {
        let mut weights: BTreeMap<BTreeSet<usize>, Exact> = BTreeMap::new();
        for (jobs, weight) in outcomes.into_iter().filter(|(jobs, _)| !jobs.is_empty()) {
            *weights.entry(jobs.into_iter().collect()).or_default() += weight;
        }
        weights
    };
    assert_eq!(tally(patterns.iter().map(|p| (p.jobs.clone(), &p.weight)).collect()), tally(outcomes));
    assert_eq!(patterns.iter().map(|pattern| &pattern.weight).sum::<Exact>(), Exact::ONE);
    oracle::mean_cost(instance, machine, patterns)
}
