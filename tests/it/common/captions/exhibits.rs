//! The claims of the examples' own steps, which an edit can put over any instance.

use std::sync::LazyLock;

use roundsmith::api::Analysis;
use roundsmith::instance::examples;
use roundsmith::lp::Choice;
use roundsmith::rounding::within_guarantee;
use roundsmith::story::Picture;
use roundsmith::{Code, Exact, Instance, compare};

use super::facts::{cheapest, ratio, worst};
use super::{Claim, Said, number};
use crate::common::{check, example, oracle, whole};

pub const CLAIMS: &[Claim] = &[
    ("", "The LP pays #", |s| s.instance.given.is_none() && s.are([s.lp.clone()])),
    ("", "The given solution pays #", |s| s.instance.given.is_some() && s.are([s.lp.clone()])),
    ("", "one stack of jobs half the time, and another the other half", |s| {
        s.machines().all(|i| s.patterns(i).iter().all(|pattern| pattern.weight == Exact::new(1, 2)))
    }),
    ("", "some machines mix several stacks", |s| s.machines().any(|i| s.patterns(i).len() > 1)),
    ("", "The given solution does not, and is a real schedule", |s| s.integral() && s.covered()),
    ("", "it gains nothing by that, and picks a real schedule", |s| s.integral() && s.lp_is_a_bound()),
    ("", "The chart shows the example before your edits", |s| {
        members(s.id.trim_end_matches("-family")).all(|member| member != *s.instance)
    }),
    ("gap-graph", "Each job may run on just two machines", |s| s.jobs().all(|job| hosts(s, job).len() == 2)),
    ("gap-graph", "too large for that, or has another shape", |s| {
        s.x.len() > 6
            || s.jobs().len() > 14
            || s.jobs()
                .any(|job| hosts(s, job).len() != 2 || (0..job).any(|other| hosts(s, other) == hosts(s, job)))
    }),
    ("gap-cases", "Wherever # and # go, the job between their two machines has to share", |s| {
        let (a, b) = (s.job(0), s.job(1));
        let between = |i: usize, k: usize| {
            s.jobs().any(|job| job != a && job != b && hosts(s, job) == [i.min(k), i.max(k)])
        };
        hosts(s, a).iter().all(|&i| hosts(s, b).iter().all(|&k| between(i, k)))
    }),
    ("gap-cases", "four ways to place # and #, the largest jobs", |s| {
        let (size, named) =
            (|job: usize| s.instance.jobs[job].sizes.iter().flatten().min(), [s.job(0), s.job(1)]);
        s.jobs().all(|job| named.contains(&job) || named.iter().all(|&large| size(large) >= size(job)))
    }),
    ("gap-cases", "each of the four cases costs #", |s| four_cases(s) == vec![s.number(0); 4]),
    ("gap-cases", "the four cases cost #, #, # and #", |s| {
        let mut said = [0, 1, 2, 3].map(|hole| s.number(hole));
        said.sort();
        four_cases(s) == said
    }),
    ("gap-optimum", "no real schedule can. The best of all costs #", |s| {
        s.optimum().is_none() && s.are([s.uncapped_optimum()])
    }),
    ("gap-optimum", "The best schedule costs #", |s| s.are([s.uncapped_optimum()])),
    ("gap-optimum", "The best schedule within the cap costs #", |s| s.optimum() == Some(s.number(0))),
    ("gap-optimum", "The gap is # The best", |s| s.instance.given.is_none() && s.are([gap(s)])),
    ("gap-optimum", "The gap is at least #", |s| {
        s.optimum().unwrap() / lp_under(s, s.instance.cap.clone()).unwrap() >= s.number(0)
    }),
    ("gap-optimum", "can promise a factor below #", |s| s.are([gap(s)]) && gap(s) > Exact::ONE),
    ("gap-optimum", "no rounding of this LP", |s| s.instance.cap.is_none()),
    ("gap-optimum", "Here there is no gap", |s| s.instance.given.is_none() && gap(s) == Exact::ONE),
    ("gap-optimum", "no more than the", |s| gap(s) <= Exact::ONE),
    ("gap-optimum", "With no cap, the rounding’s factor of 1.21 bounds the gap", |s| {
        s.instance.cap.is_some() || gap(s) <= Exact::new(121, 100)
    }),
    ("tight-lp", "each gets the same share of every job", alike),
    ("tight-lp", "a fractional optimum that treats all machines alike, and this is not one", |s| {
        s.integral() || !alike(s)
    }),
    ("tight-worst", "the worst case costs #, or # times", |s| {
        s.are([s.all_worst(), s.over_lp(&s.all_worst())])
    }),
    ("tight-worst", "really found here cost #, or # times", |s| {
        s.are([s.expected.clone(), s.over_lp(&s.expected)])
    }),
    ("tight-list", "List scheduling pays #", |s| s.are([oracle::greedy(s.instance)])),
    ("tight-list", "That costs # times", |s| s.are([s.over_lp(&oracle::greedy(s.instance))])),
    ("tight-list", "small ones first", |s| {
        s.instance.jobs.is_sorted_by_key(|job| job.uniform_size().cloned())
    }),
    ("tight-list", "the rule pays #", |s| {
        let mut backwards = s.instance.clone();
        backwards.jobs.reverse();
        s.are([oracle::greedy(&backwards)])
    }),
    ("tight-list", "just what the worst case does", |s| oracle::greedy(s.instance) == s.all_worst()),
    ("tight-family", "With #, # and # machines, the worst case is #, # and # times the LP", |s| {
        static TIGHT: LazyLock<Vec<[Exact; 2]>> = LazyLock::new(|| {
            family("tight", |Analysis { instance, solution, .. }, x| {
                let cost: Exact = x.iter().enumerate().map(|(i, x)| worst(instance, i, x)).sum();
                [whole(x.len()), cost / &solution.value]
            })
        });
        (0..3).map(|k| [s.number(k), s.number(k + 3)]).eq(TIGHT.iter().cloned())
    }),
    ("independent-lp", "turn these shares into a real schedule", |s| !s.integral()),
    ("independent-lp", "This solution shares no job", |s| s.integral()),
    ("independent-draw", "This draw costs # against #, and the averages are # against #", |s| {
        let Picture::Rivals([(_, alone), _]) = &s.step().picture else { return false };
        let cost = alone.rows.iter().enumerate().map(|(i, row)| oracle::cost(s.instance, i, &row.0)).sum();
        s.are([cost, s.cost(s.drawn()), s.independent(), s.expected.clone()])
    }),
    (
        "independent-family",
        "climbs from # to # times the LP, on its way to 3/2. Bucket rounding stays at #",
        |s| {
            static INDEPENDENT: LazyLock<Vec<[Exact; 2]>> = LazyLock::new(|| {
                family("independent", |Analysis { instance, solution, rounding }, x| {
                    [oracle::independent(instance, x), rounding.expected_cost.clone()]
                        .map(|cost| cost / &solution.value)
                })
            });
            climbs(s, &INDEPENDENT, Exact::ZERO)
        },
    ),
    // The convex bound comes from a floating-point search, and is shown to six digits.
    ("convex-lp", "costs about # times the convex bound", |s| {
        (s.number(0).to_f64() * compare::convex(s.instance).value / s.lp.to_f64() - 1.0).abs() < 1e-5
    }),
    ("convex-lp", "with buckets costs # on average", |s| s.are([s.expected.clone()])),
    (
        "convex-family",
        "climbs from about # to about # times the convex bound, on its way to 3/2. It stays at #",
        |s| {
            static CONVEX: LazyLock<Vec<[Exact; 2]>> = LazyLock::new(|| {
                family("convex", |Analysis { instance, solution, .. }, x| {
                    let optimum = cheapest(instance).unwrap();
                    [&optimum / oracle::smeared(instance, x), optimum / &solution.value]
                })
            });
            climbs(s, &CONVEX, number("0.00001"))
        },
    ),
    ("makespan", "2T", |s| {
        s.instance.cap.as_ref().is_some_and(|cap| s.matchings.iter().all(|m| s.makespan(m).half() <= *cap))
    }),
    ("makespan-cap", "higher than the cap T = #", |s| s.instance.cap == Some(s.number(0))),
    ("makespan-cap", "has no cap now", |s| s.instance.cap.is_none()),
    ("makespan-cap", "the # mix costs #", |s| {
        (s.holes[0] == "given") == s.instance.given.is_some() && s.are([s.lp.clone()])
    }),
    ("makespan-twice", "but by at most one job", |s| {
        let rest = |i, jobs: Vec<usize>| s.instance.load(i, jobs.get(1..).unwrap_or_default());
        s.matchings.iter().all(|m| s.machines().all(|i| Some(rest(i, m.jobs_on(i))) <= s.instance.cap))
    }),
    ("makespan-twice", "Without a cap", |s| s.instance.cap.is_none()),
    ("makespan-twice", "The highest stack of any matching is #", |s| {
        s.are([s.matchings.iter().map(|m| s.makespan(m)).max().unwrap()])
    }),
    ("makespan-twice", "still holds: the average is # times", |s| {
        within_guarantee(&s.expected, &s.lp) && s.are([s.over_lp(&s.expected)])
    }),
    // Every load is a whole multiple of the unit, so no cap between these two differs from the lower.
    ("makespan-cost", "The LP can meet no cap below #", |s| {
        let sizes = s.instance.jobs.iter().flat_map(|job| job.sizes.iter().flatten());
        let unit = Exact::from_parts(1.into(), Exact::common_denominator(sizes));
        lp_under(s, Some(s.number(0))).is_some() && lp_under(s, Some(s.number(0) - unit.half())).is_none()
    }),
    ("makespan-cost", "below #, and here even that one costs nothing: the LP stays at #", |s| {
        [Some(s.number(0)), None].into_iter().all(|cap| lp_under(s, cap) == Some(s.number(1)))
    }),
    ("makespan-cost", "below #. At that cap it costs #, and by T = # it is down to #, as with no cap", |s| {
        let values = [Some(s.number(0)), Some(s.number(2)), None].map(|cap| lp_under(s, cap));
        values == [1, 3, 3].map(|hole| Some(s.number(hole))) && s.number(3) < s.number(1)
    }),
    ("unrelated-ratios", "no machine loses more than #’s factor of #", |s| {
        let loss = |i| ratio(&s.worst(i), &s.input(i));
        s.are([loss(s.machine(0))]) && s.machines().all(|i| loss(i) <= s.number(1))
    }),
    ("unrelated-ratios", "The bound holds machine by machine", |s| {
        s.machines().all(|i| within_guarantee(&s.worst(i), &s.input(i)))
    }),
    ("wider-gap-sizes", "the ratios run from # to #", |s| s.are(smith_range(s)) && s.number(0) < s.number(1)),
    ("wider-gap-sizes", "they are now all #", |s| smith_range(s) == [s.number(0), s.number(0)]),
    ("wider-gap-cases", "The best schedule costs # with # on #, and # with # on #", |s| {
        hosts(s, s.job(1)) == [s.machine(2), s.machine(5)]
            && [0, 3]
                .iter()
                .all(|&at| best_with(s.instance, &[(s.job(at + 1), s.machine(at + 2))]) == s.number(at))
    }),
    (
        "wider-gap-cases",
        "the two small jobs that could use its machine add twice as much as the other two",
        |s| {
            hosts(s, 0).into_iter().all(|host| {
                let (near, far): (Vec<_>, Vec<_>) =
                    s.jobs().skip(1).partition(|&job| s.instance.can_run(host, job));
                let added = |small: &[usize]| {
                    let jobs =
                        [&[0], small].concat().iter().map(|&job| s.instance.jobs[job].clone()).collect();
                    best_with(&Instance { jobs, ..s.instance.clone() }, &[(0, host)])
                        - oracle::cost(s.instance, host, &[0])
                };
                [near.len(), far.len()] == [2, 2] && added(&near).half() == added(&far)
            })
        },
    ),
    ("wider-gap-optimum", "costs # and the LP #: a gap of #, against the paper’s #", |s| {
        s.instance.given.is_none() && s.are([s.uncapped_optimum(), s.lp.clone(), gap(s), PAPERS_GAP.clone()])
    }),
    ("wider-gap-optimum", "That is wider", |s| gap(s) > *PAPERS_GAP),
    ("wider-gap-optimum", "That is no wider", |s| gap(s) <= *PAPERS_GAP),
    ("wider-gap-optimum", "Smith ratios that differ by machine", |s| smith_range(s)[0] < smith_range(s)[1]),
    ("wider-gap-optimum", "No gap can pass", |s| within_guarantee(&gap(s), &Exact::ONE)),
];

static PAPERS_GAP: LazyLock<Exact> = LazyLock::new(|| {
    let Analysis { instance, solution, .. } = example("gap", None);
    cheapest(&instance).unwrap() / solution.value
});

fn gap(s: &Said) -> Exact {
    s.optimum().unwrap() / &s.lp
}

fn hosts(s: &Said, job: usize) -> Vec<usize> {
    s.machines().filter(|&machine| s.instance.can_run(machine, job)).collect()
}

fn alike(s: &Said) -> bool {
    s.x.iter().all(|x| *x == s.x[0])
}

fn smith_range(s: &Said) -> [Exact; 2] {
    let ratios = || s.instance.machines.iter().map(|machine| machine.smith_ratio.clone());
    [ratios().min().unwrap(), ratios().max().unwrap()]
}

/// `None` if the cap cannot be met.
fn lp_under(s: &Said, cap: Option<Exact>) -> Option<Exact> {
    match Analysis::of(Instance { cap, given: None, ..s.instance.clone() }, Choice::Vertex) {
        Err(error) if error.code == Code::Infeasible => None,
        outcome => Some(outcome.unwrap().solution.value),
    }
}

/// The least cost with each of these jobs on the machine beside it.
fn best_with(instance: &Instance, placed: &[(usize, usize)]) -> Exact {
    let mut tied = instance.clone();
    for &(job, host) in placed {
        tied.jobs[job].sizes.fill(None);
        tied.jobs[job].sizes[host] = Some(instance.size(host, job).clone());
    }
    cheapest(&tied).unwrap()
}

/// The least cost for each way to place the two jobs that the caption names, ascending.
fn four_cases(s: &Said) -> Vec<Exact> {
    let holes =
        ["Wherever # and #", "to place # and #"].iter().find_map(|phrase| super::find(s.words, phrase));
    let named = Said { holes: holes.unwrap(), ..*s };
    let (a, b) = (named.job(0), named.job(1));
    let with = |i| hosts(s, b).into_iter().map(move |k| best_with(s.instance, &[(a, i), (b, k)]));
    let mut costs: Vec<Exact> = hosts(s, a).into_iter().flat_map(with).collect();
    costs.sort();
    costs
}

fn members(id: &str) -> impl Iterator<Item = Instance> {
    let family = examples::all().iter().find(|example| example.id == id).unwrap().family.unwrap();
    family.values.iter().map(move |&size| examples::load(id, Some(size)).unwrap())
}

/// Two figures for each member, from its spread solution and that solution's marginals.
fn family(id: &str, measure: fn(&Analysis, &[Vec<Exact>]) -> [Exact; 2]) -> Vec<[Exact; 2]> {
    let figures = |member| {
        let analysis = Analysis::of(member, Choice::Spread).unwrap();
        measure(&analysis, &check::marginals(&analysis.instance, &analysis.solution))
    };
    members(id).map(figures).collect()
}

/// The first figure rises from the first hole to the second and stays below 3/2, and the other stays at the last hole.
fn climbs(s: &Said, figures: &[[Exact; 2]], error: Exact) -> bool {
    let near = |said: &Exact, real: &Exact| said - real <= error && real - said <= error;
    near(&s.number(0), &figures[0][0])
        && near(&s.number(1), &figures[figures.len() - 1][0])
        && figures.is_sorted_by(|a, b| a[0] < b[0])
        && figures.iter().all(|[rising, level]| *rising < Exact::new(3, 2) && s.are([level.clone()]))
}
