//! The claims of the chapters before the proof.

use std::collections::BTreeSet;

use roundsmith::Exact;
use roundsmith::lp::Origin;
use roundsmith::rounding::{Matching, within_guarantee};
use roundsmith::story::Picture;

use super::facts::{ratio, walk};
use super::{Claim, Said};
use crate::common::{check, oracle, whole};

pub const CLAIMS: &[Claim] = &[
    ("", "Algorithm 1, step #", |s| {
        let earlier = s.story.steps.iter().take_while(|step| step.id != s.id);
        s.step().line == Some(s.count(0))
            && earlier.filter_map(|step| step.line).all(|line| line <= s.count(0))
    }),
    ("", "# is idle", |s| s.machine(0) == s.focus && s.idle()),
    ("problem-jobs", "# jobs, # machines", |s| s.are([s.jobs().len(), s.x.len()].map(whole))),
    ("problem-jobs", "any machine will do", |s| s.instance.jobs.iter().all(|job| !job.sizes.contains(&None))),
    ("problem-jobs", "With one machine, they all run on it", |s| s.x.len() == 1 && s.covered()),
    ("problem-jobs", "averages at most 1.21 times its cost", |s| s.expected <= &s.lp * Exact::new(121, 100)),
    ("problem-schedule", "costs #. A schedule gives each job to one machine", |s| {
        s.also_says("greedy") && s.are([oracle::greedy(s.instance)])
    }),
    ("problem-schedule", "a job’s weight is its size §1", |s| {
        s.instance.machines.iter().all(|m| m.smith_ratio == Exact::ONE)
    }),
    ("problem-cost", "staircase, #, is their cost", |s| s.are([staircase(s).2])),
    ("problem-cost", "staircase, #, times the Smith ratio, #, is their cost, #", |s| {
        let (machine, _, cost) = staircase(s);
        let smith = &s.instance.machines[machine].smith_ratio;
        s.are([&cost / smith, smith.clone(), cost])
    }),
    ("problem-order", "There is only one order", |s| staircase(s).1.len() <= 1),
    ("problem-order", "S = # and the sum of squared sizes Q = #, the area is", |s| {
        let (machine, sizes, cost) = staircase(s);
        let (load, squares): (Exact, Exact) = (sizes.iter().sum(), sizes.iter().map(Exact::square).sum());
        let area = cost / &s.instance.machines[machine].smith_ratio;
        area == (load.square() + &squares).half()
            && super::number(s.words[s.words.len() - 1]) == area
            && s.are([load, squares])
    }),
    ("lp-machines", "a stack no higher than #", |s| {
        s.solution.configurations.iter().all(|c| s.instance.load(c.machine, &c.jobs) <= s.number(0))
    }),
    ("lp-machines", "The cheapest mix costs #", |s| {
        s.are([s.lp.clone()])
            && s.solution.prices.as_ref().is_some_and(|u| {
                u.iter().sum::<Exact>()
                    - s.machines().map(|i| oracle::best_surplus(s.instance, u, i)).sum::<Exact>()
                    == s.lp
            })
    }),
    ("lp-machines", "This mix costs #", |s| s.are([s.lp.clone()])),
    ("lp-machines", "No mix costs less than #, so this one is proved within # of the cheapest", |s| {
        s.analysis.bound() == Some(s.number(0)) && s.is_epsilon(1)
    }),
    ("lp-machines", "It is integral", |s| s.integral()),
    ("lp-cover", "none costs less than #, the proved bound", |s| {
        s.analysis.bound() == Some(s.number(0)) && s.number(0) <= s.lp
    }),
    ("lp-machines", "came with the document", |s| s.instance.given.is_some() && !s.instance.has_marginals()),
    ("lp-machines", "derived from the given shares, as the cheapest mix that has them", |s| {
        s.instance.marginals() == Some(check::marginals(s.instance, s.solution))
            && check::mix_bound(s.solution).is_none_or(|bound| bound == s.lp)
    }),
    ("lp-machines", "is proved within # of the cheapest mix that has them", |s| {
        s.instance.has_marginals() && s.is_epsilon(0)
    }),
    ("lp-focus", "derived from the given shares", |s| s.instance.has_marginals()),
    // Two optimal schedules would mix to a fractional optimum.
    ("lp-machines", "every optimum is integral", |s| {
        s.integral()
            && walk(s.instance)
                .is_none_or(|all| all.iter().filter(|schedule| schedule.cost <= s.lp).count() == 1)
    }),
    ("lp-machines", "no average of others, and integral", |s| s.integral()),
    // `check::solution` tests the rank of whatever has this origin.
    ("lp-machines", "it is no average of other solutions", |s| {
        s.solution.origin == Origin::Vertex && !s.integral()
    }),
    ("lp-cover", "a machine’s widths add up to at most 1, and a job’s to exactly 1", |s| {
        s.covered()
            && s.machines().all(|i| s.patterns(i).iter().map(|p| &p.weight).sum::<Exact>() <= Exact::ONE)
    }),
    ("lp-cover", "no job is shared: #, for one, has 1 on #", |s| {
        s.integral() && s.x[s.machine(1)][s.job(0)] == Exact::ONE
    }),
    ("lp-cover", "# has # on # and # on #. A real schedule must choose", |s| {
        [1, 3].iter().all(|&at| s.x[s.machine(at + 1)][s.job(0)] == s.number(at))
            && s.number(1) + s.number(3) == Exact::ONE
    }),
    ("lp-cover", "A real schedule is such a mix", |s| s.instance.cap.is_none()),
    ("lp-cover", "none costs less than the LP", |s| s.lp_is_a_bound()),
    ("lp-focus", "gets no job at all", |s| s.idle()),
    ("lp-focus", "a mix of # patterns, at an expected cost of #", input_is),
    ("lp-focus", "one of these # configurations, or patterns, at an expected cost of #", input_is),
    ("lp-focus", "for certain. It costs #", |s| s.patterns(s.focus).len() == 1 && s.are([s.input(s.focus)])),
    ("buckets-marginals", "runs on #: # has #", |s| s.are([s.x[s.machine(0)][s.job(1)].clone()])),
    ("buckets-marginals", "the # pieces of # make #", |s| {
        let pieces: Vec<_> = s.patterns(s.focus).into_iter().filter(|p| p.jobs.contains(&s.job(1))).collect();
        pieces.len() == s.count(0) && s.are([pieces.iter().map(|p| &p.weight).sum()])
    }),
    ("buckets-sort", "already stand largest first", already_sorted),
    ("buckets-sort", "The jobs line up largest first", |s| !already_sorted(s)),
    ("buckets-open", "add up to #, so it needs #", |s| {
        let total: Exact = s.x[s.focus].iter().sum();
        s.are([total.clone(), -Exact::whole((-total).floor())])
    }),
    (
        "buckets-pour",
        "# (size #) brings #, but bucket # has room for only #. It is cut at the wall, and the other # starts bucket #",
        |s| {
            let (from, to) = span(s, 0);
            let wall = s.number(3);
            from < wall
                && wall < to
                && s.are([&to - &from, wall.clone(), &wall - from, to - &wall, wall + Exact::ONE])
        },
    ),
    ("buckets-pour", "# (size #) is certain to run here, so it fills bucket # by itself", |s| {
        span(s, 0) == (s.number(2) - Exact::ONE, s.number(2))
    }),
    ("buckets-pour", "# (size #) brings #, which fills bucket # exactly", |s| {
        span(s, 0) == (s.number(3) - s.number(2), s.number(3))
    }),
    ("buckets-pour", "Bucket # is full, so # (size #) opens bucket # with its #", |s| {
        span(s, 1) == (s.number(0), s.number(0) + s.number(4)) && s.count(3) == s.count(0) + 1
    }),
    ("buckets-pour", "# (size #) goes into bucket # with its #, which leaves room for #", |s| {
        let (from, to) = span(s, 0);
        from + Exact::ONE >= s.number(2) && s.are([s.x[s.focus][s.job(0)].clone(), s.number(2) - to])
    }),
    ("buckets-pour", "None of them is cut", |s| cut_now(s) == 0),
    ("buckets-pour", "One of them is cut", |s| cut_now(s) == 1),
    ("buckets-pour", "# of them are cut", |s| cut_now(s) == s.count(0)),
    ("buckets-pour", "No job in a later bucket is larger", |s| {
        let buckets = &s.analysis.rounding.machines[s.focus].buckets;
        buckets.iter().flatten().map(|share| s.instance.size(s.focus, share.job)).is_sorted_by(|a, b| a >= b)
    }),
    ("buckets-all", "That makes # # in all", |s| {
        s.number(0) == s.x.iter().map(|x| -Exact::whole((-x.iter().sum::<Exact>()).floor())).sum()
    }),
    ("buckets-all", "no job had to be cut", |s| cuts(s) == 0),
    ("buckets-all", "and # # at a wall", |s| cuts(s) == s.count(0)),
    ("buckets-all", "widths still add up to 1", |s| s.covered()),
    ("matchings-graph", "each job has 1 in all", |s| s.covered()),
    ("matchings-graph", "no job has more than 1 in all", |s| {
        s.x.len() == 1 && s.x[0].iter().all(|x| *x <= Exact::ONE)
    }),
    ("matchings-peel", "No job is shared, so there is just one matching", |s| {
        s.integral() && s.matchings.len() == 1
    }),
    ("matchings-peel", "It is a real schedule, and costs #", |s| s.are([s.lp.clone()])),
    ("matchings-peel", "Peel off matching # of #", |s| s.are([peeled(s).end, s.matchings.len()].map(whole))),
    ("matchings-peel", "one line a job, and at most one a bucket", |s| {
        runs_each_job_once(s, &s.matchings[0])
    }),
    ("matchings-peel", "This one costs #. Give it a chance of #", |s| {
        s.are([s.cost(&s.matchings[0]), s.matchings[0].weight.clone()])
    }),
    ("matchings-peel", "chance #, cost #", |s| {
        s.are([chance(&s.matchings[peeled(s)]), s.cost(&s.matchings[peeled(s).start])])
    }),
    ("matchings-peel", "Another # matchings come off, with a chance of #", |s| {
        s.are([whole(peeled(s).len()), chance(&s.matchings[peeled(s)])])
    }),
    ("matchings-peel", "They cost # each", |s| s.matchings[peeled(s)].iter().all(|m| s.are([s.cost(m)]))),
    ("matchings-peel", "They cost from # to #", |s| {
        let costs = || s.matchings[peeled(s)].iter().map(|m| s.cost(m));
        s.are([costs().min().unwrap(), costs().max().unwrap()])
    }),
    ("matchings-peel", "That leaves #", |s| s.are([chance(&s.matchings[peeled(s).end..])])),
    ("matchings-peel", "Nothing is left", |s| peeled(s).end == s.matchings.len()),
    ("matchings-peel", "The chances add up to 1, and every job has kept its marginals", |s| {
        chance(s.matchings) == Exact::ONE && s.marginals_kept()
    }),
    ("schedule-output", "has no buckets", |s| s.idle()),
    ("schedule-output", "Every job is as wide as in the input", |s| s.marginals_kept()),
    ("schedule-compare", "The output costs #, just as the input does", |s| {
        s.are([s.output(s.focus)]) && s.are([s.input(s.focus)])
    }),
    ("schedule-compare", "The output costs # against the input’s #: # times", |s| {
        let (output, input) = (s.output(s.focus), s.input(s.focus));
        s.are([output.clone(), input.clone(), output / input])
    }),
    ("schedule-compare", "No other choice of matchings could cost this machine more", |s| {
        s.output(s.focus) == s.worst(s.focus)
    }),
    ("schedule-compare", "allow at most # times. That is a bound", |s| {
        s.output(s.focus) < s.worst(s.focus) && s.are([ratio(&s.worst(s.focus), &s.input(s.focus))])
    }),
    ("schedule-compare", "On average, stacks that are drawn from these buckets cost at most", |s| {
        within_guarantee(&s.worst(s.focus), &s.input(s.focus))
    }),
    ("schedule-draw", "With a single matching", |s| s.matchings.len() == 1),
    ("schedule-draw", "try all # matchings and keep the cheapest: number #, at #", |s| {
        s.count(0) == s.matchings.len()
            && s.cost(&s.matchings[s.count(1) - 1]) == s.best()
            && s.are([s.best()])
    }),
    ("schedule-draw", "cannot cost more than the average", |s| s.best() <= s.expected),
    ("schedule-draw", "It fell on matching # of #, which had a chance of #", |s| {
        s.are([whole(s.story.drawn.0 + 1), whole(s.matchings.len()), s.drawn().weight.clone()])
    }),
    ("schedule-draw", "no job is run twice", |s| {
        s.matchings
            .iter()
            .all(|m| m.edges.iter().map(|edge| edge.job).collect::<BTreeSet<_>>().len() == m.edges.len())
    }),
    ("schedule-gantt", "A real schedule, at a cost of #", |s| {
        s.are([s.cost(s.drawn())]) && (s.instance.one_machine || runs_each_job_once(s, s.drawn()))
    }),
    ("schedule-gantt", "That costs # times", |s| s.are([s.over_lp(&s.cost(s.drawn()))])),
    ("schedule-gantt", "ends at #, within twice the cap of #", |s| {
        s.are([s.makespan(s.drawn()), s.instance.cap.clone().unwrap()]) && s.number(0).half() <= s.number(1)
    }),
    ("schedule-cost", "#, which is # times", |s| s.are([s.expected.clone(), s.over_lp(&s.expected)])),
    ("schedule-cost", "That beats the greedy schedule’s #", |s| {
        s.are([oracle::greedy(s.instance)]) && s.expected < s.number(0)
    }),
    ("schedule-cost", "The guarantee allows up to # ×", |s| {
        let each = s.matchings.iter().all(|m| within_guarantee(&s.cost(m), &s.lp));
        s.are([s.lp.clone()])
            && within_guarantee(&s.expected, &s.lp)
            && each != s.also_says("a single matching may pass it")
    }),
    ("schedule-cost", "times any schedule, with ε = #", |s| s.instance.cap.is_none() && s.is_epsilon(0)),
    ("schedule-cost", "No schedule beats the LP", |s| s.instance.cap.is_none() && s.lp_is_a_bound()),
    ("schedule-histogram", "both ways average #", |s| {
        s.are([s.independent()]) && s.are([s.expected.clone()])
    }),
    ("schedule-histogram", "pile up by chance: the mean is #, against #", |s| {
        s.are([s.independent(), s.expected.clone()]) && s.number(0) > s.number(1)
    }),
    ("schedule-histogram", "Picking alone breaks the guarantee of #", |s| {
        s.are([s.lp.clone()]) && !within_guarantee(&s.independent(), &s.lp)
    }),
];

/// The machine in the picture, the sizes of its jobs and their cost in the order shown.
fn staircase(s: &Said) -> (usize, Vec<Exact>, Exact) {
    let Picture::Area { machine, terms, .. } = &s.step().picture else { panic!("no staircase") };
    let jobs: Vec<usize> = terms.iter().map(|term| term.0).collect();
    let sizes = jobs.iter().map(|&job| s.instance.size(*machine, job).clone()).collect();
    (*machine, sizes, oracle::cost(s.instance, *machine, &jobs))
}

fn input_is(s: &Said) -> bool {
    s.are([whole(s.patterns(s.focus).len()), s.input(s.focus)])
}

fn already_sorted(s: &Said) -> bool {
    let own = s.jobs().filter(|&job| s.x[s.focus][job].is_positive());
    own.map(|job| s.instance.size(s.focus, job)).is_sorted_by(|a, b| a >= b)
}

/// Where the job in this hole starts and ends, with the buckets laid end to end. The next hole is its size.
fn span(s: &Said, hole: usize) -> (Exact, Exact) {
    let job = s.job(hole);
    assert_eq!(*s.instance.size(s.focus, job), s.number(hole + 1), "{}", s.id);
    let from: Exact = s.shares.iter().take_while(|share| share.1 != job).map(|share| &share.2).sum();
    (from.clone(), from + &s.x[s.focus][job])
}

/// How many of the jobs that this step pours are cut.
fn cut_now(s: &Said) -> usize {
    let Picture::Pour(poured) = &s.step().picture else { panic!("no pouring") };
    let by_job = s.shares.chunk_by(|a, b| a.1 == b.1);
    by_job.skip(poured.start).take(poured.len()).filter(|shares| shares.len() > 1).count()
}

fn cuts(s: &Said) -> usize {
    let on = |i| check::poured(s.instance, i, &s.x[i]).windows(2).filter(|two| two[0].1 == two[1].1).count();
    s.machines().map(on).sum()
}

fn peeled(s: &Said) -> std::ops::Range<usize> {
    let Picture::Graph { peeled, .. } = &s.step().picture else { panic!("no graph") };
    peeled.clone()
}

fn chance(matchings: &[Matching]) -> Exact {
    matchings.iter().map(|matching| &matching.weight).sum()
}

fn runs_each_job_once(s: &Said, matching: &Matching) -> bool {
    s.jobs().all(|job| matching.edges.iter().filter(|edge| edge.job == job).count() == 1)
}
