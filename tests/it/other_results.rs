//! The identity or inequality behind each of the paper's results other than the ratio, in exact arithmetic.

use roundsmith::api::Analysis;
use roundsmith::lesson::{Lesson, Reasons};
use roundsmith::lp::Choice;
use roundsmith::random::Random;
use roundsmith::rounding::within_guarantee;
use roundsmith::story::Telling;
use roundsmith::{Exact, Instance};

use crate::common::{arithmetic, check, example, oracle, whole};
use crate::identities::{SOLVED, enough};

/// A machine's shares, each with its job's size.
fn shares(analysis: &Analysis, machine: usize) -> Vec<(&Exact, &Exact)> {
    let marginals = analysis.rounding.machines[machine].marginals.iter();
    marginals.map(|x| (&x.share, analysis.instance.size(machine, x.job))).collect()
}

fn machines() -> impl Iterator<Item = (&'static Analysis, usize)> {
    SOLVED.iter().flat_map(|analysis| (0..analysis.instance.machines.len()).map(move |at| (analysis, at)))
}

/// `large` jobs of size `size` and `small` of size 1, on identical machines that all get equal shares.
fn two_sizes(machines: usize, large: usize, size: usize, small: usize, cap: Option<Exact>) -> Analysis {
    let sizes = [vec![Exact::ONE; small], vec![whole(size); large]].concat();
    let analysis =
        Analysis::of(Instance { cap, ..Instance::identical(machines, sizes) }, Choice::Spread).unwrap();
    let x = check::marginals(&analysis.instance, &analysis.solution);
    assert!(x.iter().flatten().all(|share| share * whole(machines) == Exact::ONE));
    analysis
}

#[test]
fn on_two_identical_machines_only_the_difference_of_the_loads_counts() {
    let mut partitions = 0;
    for seed in 0..60 {
        let mut random = Random::new(seed);
        let sizes = Vec::from_iter((0..2 + seed % 6).map(|_| whole(1 + random.below(9))));
        let instance = Instance::identical(2, sizes.clone());
        let fixed = sizes.iter().map(Exact::square).sum::<Exact>().half()
            + sizes.iter().sum::<Exact>().half().square();
        let schedules = oracle::every_schedule(&instance);
        let mut halves = false;
        for schedule in &schedules {
            let difference = instance.load(0, &schedule.jobs_on(0)) - instance.load(1, &schedule.jobs_on(1));
            assert_eq!(schedule.cost, &fixed + difference.half().square());
            halves |= difference.is_zero();
        }
        assert_eq!(halves, schedules.iter().any(|schedule| schedule.cost == fixed));
        partitions += usize::from(halves);
    }
    enough(partitions, 10, "sizes that split into equal halves");
}

#[test]
fn the_rounding_keeps_the_linear_part_of_the_cost_and_changes_only_the_pairs() {
    let mut changed = 0;
    for (analysis, machine) in machines() {
        let linear: Exact = shares(analysis, machine).into_iter().map(|(x, p)| x * p.square()).sum();
        let start = analysis.prove(machine).start;
        for side in [&start.g, &start.f] {
            let pairs = side.integral(|column| {
                let jobs = &column.solids;
                (0..jobs.len()).flat_map(|j| (0..j).map(move |k| &jobs[j].size * &jobs[k].size)).sum()
            });
            assert_eq!(side.cost(), &linear + pairs);
        }
        changed += usize::from(start.g.cost() != start.f.cost());
    }
    enough(changed, 50, "machines whose pairs change");
}

#[test]
fn each_job_fits_under_the_bucket_before_it_and_so_no_load_is_above_twice_the_cap() {
    let (mut slid, mut capped) = (0, 0);
    for (analysis @ Analysis { instance, rounding, .. }, machine) in machines() {
        let (own, size) = (&rounding.machines[machine], |job| instance.size(machine, job));
        for pair in own.buckets.windows(2) {
            let area: Exact = pair[0].iter().map(|x| &x.share * size(x.job)).sum();
            assert!(pair[1].iter().all(|x| *size(x.job) <= area));
            slid += 1;
        }
        let mean: Exact = shares(analysis, machine).into_iter().map(|(x, p)| x * p).sum();
        let first = own.marginals.iter().map(|x| size(x.job).clone()).max().unwrap_or_default();
        let highest = own.input.iter().map(|set| instance.load(machine, &set.jobs)).max().unwrap_or_default();
        assert!(
            first <= highest && mean <= highest && instance.cap.as_ref().is_none_or(|cap| highest <= *cap)
        );
        assert!(own.output.iter().all(|set| instance.load(machine, &set.jobs) <= &first + &mean));
        capped += usize::from(instance.cap.is_some());
    }
    enough(slid, 200, "jobs that slide");
    enough(capped, 30, "capped machines");
}

#[test]
fn one_job_as_long_as_the_cap_forces_a_makespan_of_2k_minus_2() {
    for k in 3..=7 {
        let analysis = two_sizes(k, 1, k, k * (k - 1), Some(whole(k)));
        let within = whole(2 * k - 2)..=whole(2 * k);
        assert!(analysis.rounding.matchings.iter().all(|matching| within.contains(&matching.makespan)));
    }
}

#[test]
fn independent_choices_cost_one_floor_of_the_input_and_at_most_half_the_other() {
    for analysis @ Analysis { instance, solution, .. } in SOLVED.iter() {
        let mut total = Exact::ZERO;
        for (machine, own) in instance.machines.iter().enumerate() {
            let sum = |term: fn(&Exact, &Exact) -> Exact| {
                shares(analysis, machine).into_iter().map(|(x, p)| term(x, p)).sum::<Exact>()
            };
            let (load, squares) = (sum(|x, p| x * p), sum(|x, p| x * p.square()));
            let cost = &squares + (load.square() - sum(|x, p| (x * p).square())).half();
            let (input, even) = (analysis.prove(machine).start.g.cost(), (load.square() + &squares).half());
            assert!(even <= input && squares <= input && cost <= even + squares.half());
            total += cost * &own.smith_ratio;
        }
        assert_eq!(total, oracle::independent(instance, &check::marginals(instance, solution)));
        assert!(total <= &solution.value + solution.value.half());
    }
    for n in 2..=5 {
        let Analysis { instance, solution, rounding } = example("independent", Some(n));
        let cost = oracle::independent(&instance, &check::marginals(&instance, &solution));
        assert_eq!(cost / &solution.value, Exact::ONE + (Exact::ONE - Exact::new(1, u64::from(n))).half());
        assert_eq!(rounding.expected_cost, solution.value);
    }
}

#[test]
fn the_matchings_are_few_and_the_cheapest_keeps_the_guarantee() {
    let mut several = 0;
    for Analysis { solution, rounding, .. } in SOLVED.iter() {
        let buckets = || rounding.machines.iter().flat_map(|own| &own.buckets);
        let part_full =
            buckets().filter(|bucket| bucket.iter().map(|x| &x.share).sum::<Exact>() < Exact::ONE);
        assert!(rounding.matchings.len() <= buckets().map(Vec::len).sum::<usize>() + part_full.count());
        let cheapest = &rounding.matchings[rounding.best()].cost;
        assert!(*cheapest <= rounding.expected_cost && within_guarantee(cheapest, &solution.value));
        several += usize::from(rounding.matchings.len() > 2);
    }
    enough(several, 30, "instances with three matchings or more");
}

#[test]
fn the_pair_of_a_point_is_optimal_as_an_instance_and_its_buckets_force_small_jobs_onto_the_large_ones() {
    for seed in 0..40 {
        let mut random = Random::new(seed);
        let k = 2 + random.below(5);
        let (large, size) = (1 + random.below(k - 1), 2 + random.below(7));
        let depth = 1 + random.below(size);
        let small = (k - large) * depth;
        let analysis = two_sizes(k, large, size, small, None);
        let apart = whole(large * size * size + (k - large) * depth * (depth + 1) / 2);
        assert_eq!(analysis.solution.value, apart);

        for (many, few) in (0..=large).flat_map(|many| (0..=small).map(move |few| (many, few))) {
            let excess = |load: usize| load.abs_diff(depth).pow(2);
            assert!(excess(many * size + few) >= many * excess(size));
        }

        let full = (large + small) / k;
        for (machine, own) in analysis.rounding.machines.iter().enumerate() {
            for set in &own.output {
                let large_ones =
                    set.jobs.iter().filter(|&&job| *analysis.instance.size(machine, job) > Exact::ONE);
                assert!(large_ones.count() <= 1 && (full..=full + 1).contains(&set.jobs.len()));
            }
        }
        let lesson = Lesson::new(&analysis, &Telling::default(), Reasons::Aside);
        assert!(arithmetic::check_claims(&lesson) > 0);
    }
}

#[test]
fn finer_jobs_bring_the_real_ratio_nearer_to_h_with_no_gap_to_blame() {
    // Three machines and one large job, so t = 1/3. With γ = 2D, λ/γ = 1/3.
    let (t, r) = (Exact::new(1, 3), Exact::new(1, 3));
    let h = (&t + &t * &r + r.square().half()) / (&t + r.square().half() / (Exact::ONE - &t));
    let misses = [3, 6, 12, 24, 48].map(|depth| {
        let Analysis { solution, rounding, .. } = two_sizes(3, 1, 2 * depth, 2 * depth, None);
        let miss = &h - &rounding.matchings[rounding.best()].cost / solution.value;
        assert!(miss.is_positive() && &miss * whole(depth) < Exact::ONE);
        miss
    });
    assert!(misses.iter().rev().is_sorted());

    let near_peak = two_sizes(17, 5, 29, 204, None);
    let least = &near_peak.solution.value * Exact::new(118, 100);
    assert!(near_peak.rounding.matchings.iter().all(|matching| matching.cost > least));
    let small = two_sizes(3, 1, 4, 4, None);
    assert_eq!(small.optimum().schedule.cost, small.solution.value);
}

#[test]
fn the_gap_times_the_roundings_own_loss_is_within_the_guarantee() {
    for analysis in SOLVED.iter().filter(|analysis| analysis.instance.cap.is_none()) {
        let (lp, best) = (&analysis.solution.value, analysis.optimum().schedule.cost);
        assert!(*lp <= best && best <= analysis.rounding.expected_cost && within_guarantee(&best, lp));
    }
    let gap = example("gap", None);
    assert_eq!(gap.optimum().schedule.cost / &gap.solution.value, Exact::new(13, 12));
}

#[test]
fn with_free_weights_the_buckets_break_the_guarantee() {
    let [a, b, c] = [(12, 10), (11, 1), (10, 10)];
    let in_order = |jobs: &[(usize, usize)]| {
        let ends = jobs.iter().scan(0, |end, (size, weight)| {
            *end += size;
            Some(whole(*end * weight))
        });
        ends.sum::<Exact>()
    };
    let cheapest = |first, second| in_order(&[first, second]).min(in_order(&[second, first]));
    let (input, output) =
        ((in_order(&[a]) + cheapest(b, c)).half(), (cheapest(a, c) + in_order(&[b])).half());
    assert!(!within_guarantee(&output, &input));

    let lesson = Lesson::new(&example("tour", None), &Telling::default(), Reasons::Aside);
    let page = lesson.pages().iter().position(|page| page.id == "why-weights-buckets").unwrap();
    assert!(lesson.table(page).rows[0][1].starts_with(&format!("{} >", output / input)));
}
