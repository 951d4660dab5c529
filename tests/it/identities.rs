//! The identity or inequality behind each step of the algorithm and the proof, in exact arithmetic.
//!
//! A pattern has load S and sum of squares Q, and costs (S² + Q)/2. A mean is over the width [0, 1).

use std::collections::{BTreeMap, BTreeSet};
use std::ops::{Add, Mul, Sub};
use std::sync::LazyLock;

use roundsmith::api::Analysis;
use roundsmith::instance::{Configuration, Pattern, examples};
use roundsmith::lp::Choice;
use roundsmith::proof::{Column, Function, Pair, Proof};
use roundsmith::random::Random;
use roundsmith::rounding::within_guarantee;
use roundsmith::story::{Telling, tell};
use roundsmith::{Code, Exact, Instance};

use crate::common::patterns::{area, ideal_pair, swap_gain};
use crate::common::{check, example, generate, oracle, solve, whole};

/// Small enough to list every set of jobs.
pub static SOLVED: LazyLock<Vec<Analysis>> = LazyLock::new(|| {
    let solved = |seed| match Analysis::of(generate::instance(seed, 4, 7), Choice::Auto) {
        Err(error) if error.code == Code::Infeasible => None,
        outcome => Some(outcome.unwrap()),
    };
    (0..250).filter_map(solved).collect()
});

/// Of random distributions, and of each busy machine of a solved instance.
static PROOFS: LazyLock<Vec<Proof>> = LazyLock::new(|| {
    let given =
        (0..1500).map(|seed| Analysis::of(generate::one_machine(seed), Choice::Auto).unwrap().prove(0));
    let solved = SOLVED.iter().flat_map(|a| (0..a.instance.machines.len()).map(|machine| a.prove(machine)));
    given.chain(solved).filter(|proof| proof.start.g.cost().is_positive()).collect()
});

#[track_caller]
pub fn enough(cases: usize, least: usize, of: &str) {
    assert!(cases >= least, "only {cases} {of}");
}

fn mean_square_load(side: &Function) -> Exact {
    side.integral(|column| column.load().square())
}

fn mean_q(side: &Function) -> Exact {
    side.integral(|column| column.solids.iter().map(|solid| solid.size.square()).sum())
}

/// Of the load.
fn variance(side: &Function) -> Exact {
    let mean = side.integral(Column::load);
    area(side.columns(), |column| (column.load() - &mean).square())
}

/// Every two columns, in both orders.
fn couples(side: &Function) -> impl Iterator<Item = (&Column, &Column)> {
    let all = || side.columns().iter().enumerate();
    all().flat_map(move |(x, a)| all().filter(move |(y, _)| x != *y).map(move |(_, b)| (a, b)))
}

#[test]
fn a_schedule_is_a_solution_with_weights_0_and_1_and_so_costs_at_least_the_lp() {
    let (mut dearer, mut slack) = (0, 0);
    for (Analysis { instance, solution, .. }, seed) in SOLVED.iter().zip(0..) {
        let busy =
            |i| solution.configurations.iter().filter(|c| c.machine == i).map(|c| &c.weight).sum::<Exact>();
        check::solution(instance, solution);
        slack += (0..instance.machines.len()).filter(|&machine| busy(machine) < Exact::ONE).count();

        let mut schedules = oracle::every_schedule(instance);
        schedules
            .retain(|schedule| instance.cap.as_ref().is_none_or(|cap| schedule.makespan(instance) <= *cap));
        assert!(schedules.iter().all(|schedule| schedule.cost >= solution.value));
        Random::new(seed).shuffle(&mut schedules);
        let Some(schedule) = schedules.first() else { continue };
        let own = |machine| Configuration { machine, jobs: schedule.jobs_on(machine), weight: Exact::ONE };
        let given =
            Instance { given: Some((0..instance.machines.len()).map(own).collect()), ..instance.clone() };
        let as_solution = solve(&given, Choice::Auto);
        check::solution(&given, &as_solution);
        assert_eq!(as_solution.value, schedule.cost);
        dearer += usize::from(schedule.cost > solution.value);
    }
    enough(dearer, 100, "schedules above the LP");
    enough(slack, 20, "machines whose weights sum to less than 1");
}

/// A machine's best profit, over every set of jobs within the cap.
fn profit(instance: &Instance, prices: &[Exact], machine: usize) -> Exact {
    let sets = oracle::configurations(instance, machine);
    assert!(sets.len() <= 1 << prices.len());
    sets.iter().map(|jobs| oracle::surplus(instance, prices, machine, jobs)).max().unwrap()
}

fn bound(instance: &Instance, prices: &[Exact]) -> Exact {
    prices.iter().sum::<Exact>()
        - (0..instance.machines.len()).map(|i| profit(instance, prices, i)).sum::<Exact>()
}

#[test]
fn the_solvers_prices_meet_its_cost_and_the_sets_in_use_tie_for_the_best_profit() {
    let (mut ties, mut capped) = (0, 0);
    for Analysis { instance, solution, rounding } in SOLVED.iter() {
        let prices = solution.prices.as_ref().unwrap();
        assert_eq!(bound(instance, prices), solution.value);
        for (machine, own) in rounding.machines.iter().enumerate() {
            let best = profit(instance, prices, machine);
            assert!(best >= Exact::ZERO);
            assert!(
                own.input.iter().all(|set| oracle::surplus(instance, prices, machine, &set.jobs) == best)
            );
            ties += usize::from(own.input.len() > 1);
        }
        capped += usize::from(bound(&Instance { cap: None, ..instance.clone() }, prices) < solution.value);
    }
    enough(ties, 100, "machines with several sets");
    enough(capped, 3, "bounds that need the cap");
}

#[test]
fn any_prices_bound_the_lp_and_a_knapsack_finds_the_best_profit() {
    let mut short = 0;
    for (Analysis { instance, solution, .. }, seed) in SOLVED.iter().zip(0..) {
        let mut random = Random::new(seed);
        let shaken = |price: &Exact| price * Exact::new(random.below(25) as i64 - 2, 12);
        let prices: Vec<Exact> = solution.prices.iter().flatten().map(shaken).collect();
        for machine in 0..instance.machines.len() {
            assert_eq!(oracle::best_surplus(instance, &prices, machine), profit(instance, &prices, machine));
        }
        let bound = bound(instance, &prices);
        assert!(bound <= solution.value);
        short += usize::from(bound.is_positive() && bound < solution.value);
    }
    enough(short, 100, "bounds between 0 and the LP");
}

#[test]
fn smearing_the_jobs_saves_half_the_variance() {
    let mut saved = 0;
    for analysis @ Analysis { instance, solution, .. } in SOLVED.iter() {
        let half_variance =
            |i: usize| variance(&analysis.prove(i).start.g).half() * &instance.machines[i].smith_ratio;
        let saving: Exact = (0..instance.machines.len()).map(half_variance).sum();
        assert_eq!(
            oracle::smeared(instance, &check::marginals(instance, solution)),
            &solution.value - &saving
        );
        saved += usize::from(saving.is_positive());
    }
    enough(saved, 40, "solutions with uneven loads");
}

#[test]
fn smearing_the_convex_family_pays_too_little_by_a_factor_that_tends_to_three_halves() {
    let sizes = examples::all().iter().find(|example| example.id == "convex").unwrap().family.unwrap().values;
    for &k in sizes {
        let analysis @ Analysis { instance, solution, .. } = &example("convex", Some(k));
        let smeared = oracle::smeared(instance, &check::marginals(instance, solution));
        assert_eq!(
            analysis.optimum().schedule.cost / smeared,
            Exact::new(3, 2) - Exact::new(1, u64::from(k) + 1)
        );
    }
    enough(sizes.len(), 5, "members");
}

#[test]
fn pouring_unsorted_can_break_the_guarantee() {
    let (instance, [a, b, c]) = (Instance::identical(1, [10, 10, 1].map(Exact::from)), [0, 1, 2]);
    let half = |jobs: &[usize]| Pattern { jobs: jobs.into(), weight: Exact::new(1, 2) };
    let g = [half(&[a, c]), half(&[b])];
    let marginal =
        |job| g.iter().filter(|pattern| pattern.jobs.contains(&job)).map(|pattern| &pattern.weight).sum();
    let x = [a, b, c].map(marginal);
    assert_eq!(oracle::stacked(&oracle::pouring_order(&instance, 0, &x), &x), g);

    let f = oracle::stacked(&[a, c, b], &x);
    assert_eq!(f, [half(&[a, b]), half(&[c])]);
    let [cost_f, cost_g] = [&f[..], &g].map(|side| oracle::mean_cost(&instance, 0, side));
    assert_eq!([&cost_f, &cost_g], [&Exact::new(301, 2), &Exact::new(211, 2)]);
    assert!(!within_guarantee(&cost_f, &cost_g));
    assert_eq!(format!("{:.2}", (cost_f / cost_g).to_f64()), "1.43");
}

#[test]
fn halls_condition_holds_before_each_peel_and_each_peel_takes_an_edge_or_a_slack() {
    let given =
        (0..150).map(|seed| Analysis::of(generate::with_given_solution(seed, 4, 7), Choice::Auto).unwrap());
    let (mut later_peels, mut only_slack) = (0, 0);
    for Analysis { instance, solution, rounding } in SOLVED.iter().cloned().chain(given) {
        // By bucket, as a machine and a place on it, and then by job.
        let mut left: BTreeMap<(usize, usize), BTreeMap<usize, Exact>> = BTreeMap::new();
        for (machine, x) in check::marginals(&instance, &solution).iter().enumerate() {
            for (bucket, job, share) in check::poured(&instance, machine, x) {
                left.entry((machine, bucket)).or_default().insert(job, share);
            }
        }
        let (jobs, mut w) = (instance.jobs.len(), Exact::ONE);
        for matching in &rounding.matchings {
            for job in 0..jobs {
                assert_eq!(left.values().filter_map(|bucket| bucket.get(&job)).sum::<Exact>(), w);
            }
            for set in 0..1usize << jobs {
                let touched = left.values().filter(|bucket| bucket.keys().any(|job| set >> job & 1 == 1));
                assert!(touched.count() >= set.count_ones() as usize);
            }
            later_peels += usize::from(w < Exact::ONE);

            // A bucket that the matching passes over is matched to a dummy job, which fills its slack.
            let (mut edge_goes, mut slack_goes) = (false, false);
            for (place, bucket) in &mut left {
                let slack = &w - bucket.values().sum::<Exact>();
                let taken = matching.edges.iter().find(|edge| (edge.machine, edge.bucket) == *place);
                assert!(slack >= Exact::ZERO);
                let Some(edge) = taken else {
                    assert!(slack >= matching.weight);
                    slack_goes |= slack == matching.weight;
                    continue;
                };
                *bucket.get_mut(&edge.job).unwrap() -= &matching.weight;
                assert!(bucket[&edge.job] >= Exact::ZERO);
                edge_goes |= bucket[&edge.job].is_zero();
                bucket.retain(|_, share| share.is_positive());
            }
            assert!(edge_goes || slack_goes);
            only_slack += usize::from(!edge_goes);
            w -= &matching.weight;
        }
        assert!(w.is_zero() && left.values().all(BTreeMap::is_empty));
    }
    enough(later_peels, 200, "peels after the first");
    enough(only_slack, 1, "peels that end on a slack alone");
}

#[test]
fn rounding_loses_half_the_rise_in_variance() {
    let mut unequal = 0;
    for (id, Pair { f, g }) in PROOFS.iter().flat_map(Proof::steps) {
        assert_eq!(mean_q(f), mean_q(g), "{id}");
        assert_eq!(f.cost() - g.cost(), (variance(f) - variance(g)).half(), "{id}");
        unequal += usize::from(id == "start" && f.cost() != g.cost());
    }
    enough(unequal, 500, "outputs that cost other than their inputs");
}

/// For each size, the number of jobs at least that large is one of two neighbouring whole numbers in the
/// stacked buckets. Two such counts then have no more covariance than under independent choices.
#[test]
fn independent_rounding_never_beats_even_the_stacked_buckets() {
    let mut dearer = 0;
    for seed in 0..1000 {
        let analysis @ Analysis { instance, solution, .. } =
            &Analysis::of(generate::one_machine(seed), Choice::Auto).unwrap();
        let independent = oracle::independent(instance, &check::marginals(instance, solution));
        assert!(independent >= analysis.worst_cost());
        dearer += usize::from(independent > analysis.worst_cost());
    }
    enough(dearer, 300, "distributions on which it is dearer");
}

#[test]
fn a_swap_adds_the_difference_of_the_jobs_times_that_of_their_rests() {
    let (mut gains, mut from_nothing) = (0, 0);
    for (heavy, light) in PROOFS.iter().flat_map(|proof| couples(&proof.start.f)) {
        for (row, larger) in light.solids.iter().enumerate() {
            let (a, b) =
                (heavy.solids.get(row).map_or(Exact::ZERO, |solid| solid.size.clone()), &larger.size);
            let rests = (heavy.load() - &a) - (light.load() - b);
            let gain = swap_gain(heavy, light, row);
            assert_eq!(gain, (b - &a) * &rests);
            if a < *b && rests.is_positive() {
                gains += 1;
                from_nothing += usize::from(a.is_zero());
            }
        }
    }
    enough(gains, 500, "swaps that gain");
    enough(from_nothing, 50, "swaps with an empty place");
}

#[test]
fn the_worst_output_slopes_down_and_no_load_is_below_lambda() {
    let mut sloping = 0;
    for Proof { worst, lambda, .. } in PROOFS.iter() {
        let columns = worst.f.columns();
        assert!(
            columns.windows(2).all(|two| two[0].load() >= two[1].load() && two[0].rest() >= two[1].rest())
        );
        assert_eq!(columns[0].solids[1..].iter().map(|solid| &solid.size).sum::<Exact>(), *lambda);
        assert!(columns.iter().all(|column| column.load() >= *lambda));
        sloping += usize::from(columns[columns.len() - 1].rest() < *lambda);
    }
    enough(sloping, 500, "outputs whose rests fall");
}

#[test]
fn the_lack_left_of_m_is_the_surplus_right_of_it_and_pumping_uphill_adds_cost() {
    let mut pumped = 0;
    for Proof { liquify, level_f, lambda, m, .. } in PROOFS.iter() {
        let (left, right) = liquify.f.cut(m);
        assert!(left.iter().all(|c| c.liquid <= *lambda) && right.iter().all(|c| c.liquid >= *lambda));
        assert_eq!(area(&left, |c| lambda - &c.liquid), area(&right, |c| &c.liquid - lambda));
        assert!(level_f.f.cost() >= liquify.f.cost());
        for (to, from) in left.iter().flat_map(|to| right.iter().map(move |from| (to, from))) {
            let epsilon = (lambda - &to.liquid).min(&from.liquid - lambda);
            let raised = Column { liquid: &to.liquid + &epsilon, ..to.clone() };
            let drained = Column { liquid: &from.liquid - &epsilon, ..from.clone() };
            assert!(to.load() >= from.load());
            assert_eq!(
                raised.cost() + drained.cost() - to.cost() - from.cost(),
                &epsilon * (to.load() - from.load()) + epsilon.square()
            );
            pumped += usize::from(epsilon.is_positive());
        }
    }
    enough(pumped, 500, "moves of liquid");
}

#[test]
fn a_spare_solid_has_a_pattern_to_go_to_and_neither_trade_adds_cost() {
    let (mut even, mut short) = (0, 0);
    for Proof { level_f, traded, m, .. } in PROOFS.iter() {
        for g in [&level_f.g, &traded.g] {
            assert!(g.integral(|column| whole(column.solids.len())) == *m && *m <= Exact::ONE);
            let crowded = g.columns().iter().any(|column| column.solids.len() > 1);
            assert!(!crowded || g.columns().iter().any(|column| column.solids.is_empty()));
            for (from, host) in
                couples(g).filter(|(from, host)| from.solids.len() > 1 && host.solids.is_empty())
            {
                let (mut left, mut joined) = (from.clone(), host.clone());
                let solid = left.solids.pop().unwrap();
                let p = solid.size.clone();
                let back = p.clone().min(host.load());
                left.liquid += &back;
                joined.liquid -= back;
                joined.solids.push(solid);
                let saved = from.cost() + host.cost() - left.cost() - joined.cost();
                if host.load() >= p {
                    assert!(saved.is_zero() && left.load() == from.load() && joined.load() == host.load());
                    even += 1;
                } else {
                    assert!(saved.is_positive() && saved == (from.load() - &p) * (p - host.load()));
                    short += 1;
                }
            }
        }
    }
    enough(even, 50, "even trades");
    enough(short, 50, "trades for less liquid");
}

#[test]
fn growing_adds_beta_to_three_of_the_four_terms_and_pulls_the_ratio_toward_2() {
    let (two, mut grown) = (whole(2), 0);
    for Proof { align_g: before, grow: after, .. } in PROOFS.iter() {
        let rises = |from, to| [mean_square_load, mean_q].map(|term| (term(to) - term(from)).half());
        let [loads, beta] = rises(&before.g, &after.g);
        assert!(loads.is_zero() && beta >= Exact::ZERO);
        assert_eq!(rises(&before.f, &after.f), [beta.clone(), beta.clone()]);
        assert_eq!(before.f.integral(Column::largest), after.f.integral(Column::largest));

        // No real pair has a ratio near 2, so the cost of f is also scaled up to pass it.
        let g = before.g.cost();
        for f in [1, 2, 3].map(|times| before.f.cost() * whole(times)) {
            assert!((&f + &two * &beta) / (&g + &beta) >= (f / &g).min(two.clone()));
        }
        grown += usize::from(beta.is_positive());
    }
    enough(grown, 500, "pairs that grow");
}

#[test]
fn a_part_costs_what_its_areas_say() {
    let mut mixed = 0;
    for Proof { t, lambda, parts, .. } in PROOFS.iter().filter(|proof| proof.t < Exact::ONE) {
        for part in parts {
            let Pair { f, g } = ideal_pair(t, &part.gamma, lambda);
            assert_eq!(f.integral(Column::load), g.integral(Column::load));
            assert_eq!([&f.cost(), &g.cost()], [&part.cost_f, &part.cost_g]);
            let (solid, liquid) = (t * part.gamma.square(), lambda.square().half());
            assert_eq!(f.cost(), &solid + t * &part.gamma * lambda + &liquid);
            assert_eq!(g.cost(), solid + liquid / (Exact::ONE - t));
        }
        mixed += usize::from(parts.len() > 1 && lambda.is_positive());
    }
    enough(mixed, 100, "mixtures of parts with liquid");
}

/// a + b√2.
#[derive(Clone, Debug, PartialEq)]
struct Surd(Exact, Exact);

impl Surd {
    fn of(rational: &Exact) -> Self {
        Self(rational.clone(), Exact::ZERO)
    }

    /// (a + b√2)/2.
    fn halves(a: i64, b: i64) -> Self {
        Self(Exact::new(a, 2), Exact::new(b, 2))
    }

    fn inverse(&self) -> Self {
        let norm = self.0.square() - self.1.square() * whole(2);
        Self(&self.0 / &norm, -(&self.1 / norm))
    }

    fn is_positive(&self) -> bool {
        if self.0.square() > self.1.square() * whole(2) { self.0.is_positive() } else { self.1.is_positive() }
    }
}

impl Add for &Surd {
    type Output = Surd;
    fn add(self, other: Self) -> Surd {
        Surd(&self.0 + &other.0, &self.1 + &other.1)
    }
}

impl Sub for &Surd {
    type Output = Surd;
    fn sub(self, other: Self) -> Surd {
        Surd(&self.0 - &other.0, &self.1 - &other.1)
    }
}

impl Mul for &Surd {
    type Output = Surd;
    fn mul(self, other: Self) -> Surd {
        Surd(&self.0 * &other.0 + &self.1 * &other.1 * whole(2), &self.0 * &other.1 + &self.1 * &other.0)
    }
}

#[test]
fn the_room_under_the_bound_is_a_sum_of_two_squares_that_vanish_at_the_peak() {
    let (one, half) = (Surd::halves(2, 0), Surd::halves(1, 0));
    let (rho, peak_t, peak_depth) = (Surd::halves(1, 1), Surd::halves(2, -1), Surd::halves(-2, 2));
    assert_eq!(&rho * &peak_depth, half);
    let square = |x: &Surd| x * x;
    let squares = |t: &Surd, gamma: &Surd, lambda: &Surd| {
        let first = t * &square(&(lambda - &(&peak_depth * gamma)));
        let second = &square(&(lambda * &(t - &peak_t))) * &(&one - t).inverse();
        &rho * &(&first + &second)
    };

    let mut random = Random::new(0);
    let mut draw = |most: usize| Exact::new(1 + random.below(most) as i64, 100);
    let drawn: Vec<_> = (0..500).map(|_| [draw(99), draw(1000), draw(1000)]).collect();
    let parts = PROOFS
        .iter()
        .flat_map(|p| p.parts.iter().map(|part| [&p.t, &part.gamma, &p.lambda].map(Exact::clone)));
    let mut above_one = 0;
    for [t, gamma, lambda] in parts.chain(drawn).filter(|[t, ..]| *t < Exact::ONE) {
        let Pair { f, g } = ideal_pair(&t, &gamma, &lambda);
        let room = &(&rho * &Surd::of(&g.cost())) - &Surd::of(&f.cost());
        assert_eq!(room, squares(&Surd::of(&t), &Surd::of(&gamma), &Surd::of(&lambda)));
        assert!(room.is_positive());
        // Term by term, before the square is completed.
        let spare = &rho - &one;
        let solid = &spare * &Surd::of(&(&t * gamma.square()));
        let liquid = &(&spare + &Surd::of(&t)) * &Surd::of(&(lambda.square().half() / (Exact::ONE - &t)));
        assert_eq!(room, &(&solid + &liquid) - &Surd::of(&(&t * &gamma * &lambda)));
        // What is left once it is.
        let twice = &rho + &rho;
        let left = &(&spare + &Surd::of(&t)) - &(&twice * &Surd::of(&(&t * (Exact::ONE - &t))));
        assert_eq!(left, &twice * &square(&(&Surd::of(&t) - &peak_t)));
        // The top of the map.
        assert_eq!(f.cost() > g.cost(), lambda.is_positive() && (lambda / gamma).half() < Exact::ONE - t);
        above_one += usize::from(f.cost() > g.cost());
    }
    enough(above_one, 500, "pairs with a ratio above 1");

    // At the peak, with γ = 1.
    let liquid = &half * &square(&peak_depth);
    let cost_f = &(&peak_t + &(&peak_t * &peak_depth)) + &liquid;
    let cost_g = &peak_t + &(&liquid * &(&one - &peak_t).inverse());
    assert_eq!(cost_f, &rho * &cost_g);
    assert_eq!(squares(&peak_t, &one, &peak_depth), Surd::halves(0, 0));
}

fn optimum(instance: &Instance) -> Exact {
    oracle::every_schedule(instance).into_iter().map(|schedule| schedule.cost).min().unwrap()
}

#[test]
fn on_the_tour_the_rounding_beats_both_rivals() {
    let Analysis { instance, solution, rounding } = example("tour", None);
    check::solution(&instance, &solution);
    check::rounding(&instance, &solution, &rounding);
    assert_eq!((&solution.value, optimum(&instance)), (&Exact::new(3559, 3), 1189.into()));
    let mut costs: Vec<Exact> = rounding.matchings.iter().map(|matching| matching.cost.clone()).collect();
    costs.sort();
    assert_eq!(costs, [1254, 1269, 1276].map(Exact::from));
    assert_eq!(oracle::greedy(&instance), 1320.into());
    let independent = oracle::independent(&instance, &check::marginals(&instance, &solution));
    assert!(independent == Exact::new(12932, 9) && !within_guarantee(&independent, &solution.value));
}

#[test]
fn on_the_first_machine_of_the_tour_every_step_has_work() {
    let tour = example("tour", None);
    let own = &tour.rounding.machines[0];
    assert!(!own.marginals.is_sorted_by_key(|share| share.job), "the sort moves nothing");
    let jobs: BTreeSet<_> = own.buckets.iter().flatten().map(|share| share.job).collect();
    assert!(own.buckets.iter().flatten().count() > jobs.len(), "no job is cut");
    for two in tour.prove(0).steps().windows(2) {
        assert_ne!(two[0].1, two[1].1, "{} changes nothing", two[1].0);
    }
}

#[test]
fn the_tour_stays_fractional_under_most_small_edits() {
    let tour = examples::load("tour", None).unwrap();
    let stays = |(job, by): (usize, i64)| {
        let mut edited = tour.clone();
        edited.jobs[job].sizes.iter_mut().flatten().for_each(|size| *size += Exact::from(by));
        solve(&edited, Choice::Auto).is_fractional()
    };
    let edits = (0..tour.jobs.len()).flat_map(|job| [-2, -1, 1, 2].map(|by| (job, by)));
    let outcomes: Vec<bool> = edits.map(stays).collect();
    assert_eq!((outcomes.iter().filter(|stays| **stays).count(), outcomes.len()), (29, 32));
}

#[test]
fn on_the_opening_greedy_beats_the_mean_and_three_steps_have_nothing_to_do() {
    let opening = example("opening", None);
    assert!(oracle::greedy(&opening.instance) < opening.rounding.expected_cost);
    let story = tell(&opening, &Telling::default());
    let unmoved = opening.prove(story.focus).steps().windows(2).filter(|two| two[0].1 == two[1].1).count();
    let sorted = opening.rounding.machines[story.focus].marginals.is_sorted_by_key(|share| share.job);
    assert_eq!(unmoved + usize::from(sorted), 3);
}

#[test]
fn the_wider_gap_is_9_over_8_and_needs_its_smith_ratios() {
    let Analysis { instance, solution, .. } = example("wider-gap", None);
    check::solution(&instance, &solution);
    assert_eq!((&solution.value, optimum(&instance)), (&16.into(), 18.into()));
    let gap = |instance: &Instance| optimum(instance) / solve(instance, Choice::Auto).value;
    let papers = gap(&examples::load("gap", None).unwrap());
    assert_eq!((gap(&instance), &papers), (Exact::new(9, 8), &Exact::new(13, 12)));
    let mut uniform = instance.clone();
    uniform.machines.iter_mut().for_each(|machine| machine.smith_ratio = Exact::ONE);
    assert!(gap(&uniform) <= papers);

    // B and C may use M1, and D and E may use M2.
    for (host, near, far) in [(0, [1, 2], [3, 4]), (1, [3, 4], [1, 2])] {
        let added = |[b, c]: [usize; 2]| {
            let mut part =
                Instance { jobs: [0, b, c].map(|job| instance.jobs[job].clone()).into(), ..instance.clone() };
            part.jobs[0].sizes[1 - host] = None;
            optimum(&part) - oracle::cost(&instance, host, &[0])
        };
        assert_eq!([near, far].map(added), [6, 3].map(Exact::from));
    }
}
