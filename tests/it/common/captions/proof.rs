//! The claims of the proof.

use roundsmith::Exact;
use roundsmith::proof::{Column, Function, Pair, best_swap};
use roundsmith::rounding::within_guarantee;

use super::facts::ratio;
use super::{Claim, Said};
use crate::common::lemmas::{measures, profile};
use crate::common::patterns::{area, ideal_pair, swap_gain};
use crate::common::{oracle, whole};

pub const CLAIMS: &[Claim] = &[
    ("", "the ratio stays at #", |s| ratios(s).into_iter().all(|ratio| s.are([ratio]))),
    ("", "the ratio rises from # to #", |s| s.are(ratios(s)) && s.number(0) < s.number(1)),
    ("", "the ratio goes from # to #", |s| s.are(ratios(s))),
    ("", "the ratio # by less than a millionth", |s| {
        let ([from, to], millionth) = (ratios(s), Exact::new(1, 1_000_000));
        &to - &from < millionth && &from - &to < millionth && (to > from || s.holes[0] == "goes")
    }),
    ("", "The cost of f rises by #", |s| s.number(0).is_positive() && s.are([rise(s).0])),
    ("", "The cost of g falls by #", |s| s.number(0).is_positive() && s.are([-rise(s).1])),
    ("", "Nothing to do", |s| {
        let [before, after] = pairs(s);
        before == after
    }),
    ("", "there is no liquid", |s| {
        let [pair, _] = pairs(s);
        pair.f.columns().iter().chain(pair.g.columns()).all(|column| column.liquid.is_zero())
    }),
    ("start", "Their costs are in the ratio #", |s| s.are([s.output(s.focus) / s.input(s.focus)])),
    ("start", "the bound holds already", |s| s.output(s.focus) < s.input(s.focus)),
    ("start", "cannot hide a high ratio", |s| s.proof.steps().map(|step| ratio_of(step.1)).is_sorted()),
    ("start", "The Smith ratio cancels", |s| s.instance.machines[s.focus].smith_ratio != Exact::ONE),
    ("start-compatible", "# covers # in both", |s| {
        let covers = |side: &Function| -> Exact {
            side.columns()
                .iter()
                .filter(|c| c.solids.iter().any(|solid| solid.job == s.job(0)))
                .map(|c| &c.width)
                .sum()
        };
        s.are([covers(&s.proof.start.f)]) && s.are([covers(&s.proof.start.g)])
    }),
    ("start-compatible", "keeps the pair compatible", |s| {
        s.proof.steps().iter().all(|(_, pair)| measures(&pair.f) == measures(&pair.g))
    }),
    ("start-structure", "no pattern of f has more than one job", |s| most_solids(&s.proof.start.f) <= 1),
    ("start-structure", "one job from each full bucket, and at most one from a part-full last one", |s| {
        let total: Exact = s.x[s.focus].iter().sum();
        s.proof.start.f.columns().iter().all(|column| {
            let mut rows = column.solids.iter().enumerate();
            whole(column.solids.len() + 1) > total && rows.all(|(row, solid)| in_bucket(s, row, solid.job))
        })
    }),
    ("start-structure", "No job of a row is larger than any job of the row below", |s| {
        let row =
            |row: usize| s.proof.start.f.columns().iter().filter_map(move |c| Some(&c.solids.get(row)?.size));
        (1..most_solids(&s.proof.start.f)).all(|upper| row(upper).max() <= row(upper - 1).min())
    }),
    (
        "worst-swap",
        "# and # both come from bucket #. They swap, so that the larger joins a pattern at least as heavy",
        |s| {
            let (row, jobs) = (s.count(2) - 1, [s.job(0), s.job(1)]);
            jobs.iter().all(|&job| in_bucket(s, row, job)) && swaps(s, row, jobs[0], Some(jobs[1]))
        },
    ),
    ("worst-swap", "# moves to a pattern at least as heavy that had nothing from bucket #", |s| {
        in_bucket(s, s.count(1) - 1, s.job(0)) && swaps(s, s.count(1) - 1, s.job(0), None)
    }),
    ("worst", "f is the buckets stacked on one another", |s| {
        let x = &s.x[s.focus];
        let stacked = oracle::stacked(&oracle::pouring_order(s.instance, s.focus, x), x);
        pairs(s)[1].f == Function::of_patterns(s.instance, s.focus, &stacked)
    }),
    ("worst", "No swap is left that adds cost", no_swap_adds),
    ("worst", "no swap can make it dearer", no_swap_adds),
    ("worst", "let jobs of equal size change places, which is free", |s| rise(s).0.is_zero()),
    ("worst", "Make every swap that adds cost, for a rise of #", |s| !no_swap_adds(s) && s.are([rise(s).0])),
    ("worst", "We make no swap that lowers the cost of f, and g is untouched", |s| {
        let [before, after] = pairs(s);
        after.f.cost() >= before.f.cost() && after.g == before.g
    }),
    ("liquify", "no pattern of f has a second job", |s| most_solids(&s.proof.worst.f) <= 1),
    (
        "liquify-why",
        "Cut # into two jobs of size #. Whatever else a pattern holds, its cost falls by the same hatched corner, #",
        |s| {
            let Pair { f, g } = &s.proof.worst;
            let saved = |column: &Column| {
                let at = column.solids.iter().position(|solid| solid.job == s.job(0))?;
                let mut cut = column.clone();
                cut.solids[at].size = cut.solids[at].size.half();
                cut.solids.push(cut.solids[at].clone());
                Some([cut.solids[at].size.clone(), column.cost() - cut.cost()])
            };
            let savings: Vec<_> = f.columns().iter().chain(g.columns()).filter_map(saved).collect();
            savings.len() >= 2 && savings.into_iter().all(|numbers| s.are(numbers))
        },
    ),
    ("liquify-why", "This lowers a ratio below 1", |s| ratio_of(&s.proof.liquify) < ratio_of(&s.proof.worst)),
    ("liquify-why", "never lowers a ratio of at least 1", |s| {
        [Exact::ONE, ratio_of(&s.proof.worst), ratio_of(&s.proof.liquify)].is_sorted()
    }),
    (
        "liquify-m",
        "λ = # deep, as the first pattern is above its largest job. Largest jobs stay whole left of a line, and melt right of it. At m = # the amounts come out even",
        |s| {
            let (f, lambda) = (&s.proof.worst.f, s.number(0));
            let (left, right) = f.cut(&s.number(1));
            lambda == f.columns()[0].rest()
                && area(&left, |c| &lambda - c.rest()) == area(&right, |c| c.load() - &lambda)
        },
    ),
    (
        "liquify-m",
        "the lack left of m grows from 0 as it slides, and the surplus right of it shrinks to 0",
        |s| {
            s.proof.worst.f.columns().iter().all(|c| c.rest() <= s.proof.lambda && s.proof.lambda <= c.load())
        },
    ),
    ("liquify", "Left of m, each pattern of f keeps its largest job, a solid. All else is split", |s| {
        let [(before, _), (left, right)] = pairs(s).map(|pair| pair.f.cut(&s.proof.m));
        let [before, after] = [before, left].map(Function::from_iter);
        profile(&before, Column::largest) == profile(&after, |c| c.load() - &c.liquid)
            && right.iter().all(|c| c.solids.is_empty())
    }),
    ("liquify", "Both costs fall by the same #", both_fall),
    ("liquify", "Both costs fall by #, and", both_fall),
    ("liquify", "the bound held already", |s| s.worst(s.focus) < s.input(s.focus)),
    ("level-f", "the liquid of f is level already", |s| {
        profile(&s.proof.liquify.f, |c| c.liquid.clone()).len() == 1
    }),
    ("level-f", "Liquid flows from right to left until it is λ = # deep everywhere", |s| {
        let uneven = s.proof.liquify.f.columns().iter().filter(|c| c.liquid != s.number(0));
        uneven.map(|c| c.liquid > s.number(0)).is_sorted()
            && s.proof.level_f.f.columns().iter().all(|c| c.liquid == s.number(0))
    }),
    ("level-f", "pumped uphill, never to a lower pattern", |s| {
        let loads = |side| {
            s.proof
                .liquify
                .f
                .columns()
                .iter()
                .filter(move |c| c.liquid.cmp(&s.proof.lambda) == side)
                .map(Column::load)
        };
        loads(std::cmp::Ordering::Less).min() >= loads(std::cmp::Ordering::Greater).max()
    }),
    ("separate-g", "no pattern of g has two solids", |s| most_solids(&s.proof.level_f.g) <= 1),
    ("separate-g", "one of pure liquid that is deep enough", deep_enough),
    ("separate-g", "No load changes and the solids are the same, so the cost of g is too", |s| {
        let [before, after] = pairs(s).map(|pair| pair.g);
        profile(&before, Column::load) == profile(&after, Column::load)
            && measures(&before) == measures(&after)
            && before.cost() == after.cost()
    }),
    ("separate-g", "one with less liquid than its size", |s| !deep_enough(s)),
    ("separate-g", "The two loads draw closer", |s| {
        let [before, after] = pairs(s).map(|pair| pair.g.integral(|c| c.load().square()));
        after < before
    }),
    ("align-g", "the solids of g already stand where those of f do", |s| aligned(&s.proof.separate_g)),
    ("align-g", "largest first. Now the two sides differ only in their liquid", |s| {
        aligned(&s.proof.align_g)
            && s.proof.align_g.g.columns().iter().map(Column::largest).is_sorted_by(|a, b| a >= b)
    }),
    ("grow-t", "the liquid on its left has the same area, #, as the solids on its right: t = #", |s| {
        let (left, right) = s.proof.align_g.g.cut(&s.number(1));
        area(&left, |c| c.liquid.clone()) == s.number(0) && area(&right, Column::largest) == s.number(0)
    }),
    ("grow", "each solid of g fills its pattern already", |s| {
        s.proof.align_g.g.columns().iter().all(|c| c.solids.is_empty() || c.rest().is_zero())
    }),
    ("grow", "The cost of g rises by #, that of f by twice as much, #", |s| {
        let (f, g) = rise(s);
        g.is_positive() && f.half() == g && s.are([g, f])
    }),
    ("grow", "one below 2 goes up, and one above 2 stays above", |s| {
        let [from, to] = ratios(s);
        from < to && to < whole(2)
    }),
    ("level-g", "the liquid of g is level already", |s| {
        s.proof.grow.g.cut(&s.proof.t).1.windows(2).all(|two| two[0].liquid == two[1].liquid)
    }),
    ("level-g", "= #. The cost of g", |s| {
        s.proof.level_g.g.cut(&s.proof.t).1.iter().all(|c| s.are([c.liquid.clone()]))
    }),
    ("split", "All solids have one size, γ = #", |s| {
        measures(&s.proof.level_g.g).into_keys().eq([s.number(0)])
    }),
    ("split", "and its ratio is #", |s| s.are([ratio_of(&s.proof.level_g)])),
    ("split", "a mixture of # pairs", |s| heights(s).len() == s.count(0)),
    ("split", "Its ratio, #, cannot pass the highest of theirs, #", |s| {
        s.are([ratio_of(&s.proof.level_g), heights(s).into_iter().max().unwrap().0])
            && s.number(0) <= s.number(1)
    }),
    ("split", "the width t = # and the depth λ = #", |s| {
        s.are([measures(&s.proof.level_g.g).values().sum(), s.proof.level_g.f.integral(|c| c.liquid.clone())])
    }),
    ("surface", "An idle machine has no point", |s| s.idle()),
    ("surface", "The coloured dot is", |s| heights(s).len() == 1),
    ("surface", "The coloured dots are", |s| heights(s).len() > 1),
    ("surface", "h is at most 1, so nothing off the top of the map matters", |s| {
        heights(s).iter().all(|(h, r)| *h <= Exact::ONE || r.half() < Exact::ONE - &s.proof.t)
    }),
    ("peak", "A ratio from 1 to 2 never fell on the way here", |s| {
        s.proof
            .steps()
            .map(|step| ratio_of(step.1))
            .windows(2)
            .all(|two| two[0] < Exact::ONE || two[0] <= two[1])
    }),
    ("peak", "none started above the peak", |s| within_guarantee(&s.output(s.focus), &s.input(s.focus))),
];

/// The pair before this step and after it.
fn pairs(s: &Said) -> [Pair; 2] {
    let proof = &s.proof;
    let swapped = |times| {
        (0..times).fold(proof.start.clone(), |pair, _| pair.with_f(best_swap(&pair.f).unwrap().result))
    };
    let shown = |start: &str| s.story.steps.iter().filter(|step| step.id.starts_with(start)).count();
    match s.id {
        "start" => [proof.start.clone(), proof.start.clone()],
        id if id.starts_with("worst-swap") => [s.ordinal() - 1, s.ordinal()].map(swapped),
        "worst" => [swapped(shown("worst-swap")), proof.worst.clone()],
        "separate-g-even" => [proof.level_f.clone(), proof.traded.clone()],
        "separate-g" if shown("separate-g") == 2 => [proof.traded.clone(), proof.separate_g.clone()],
        id => {
            let steps = proof.steps();
            let at = steps.iter().position(|step| step.0 == id).unwrap();
            [steps[at - 1].1.clone(), steps[at].1.clone()]
        }
    }
}

fn ratio_of(pair: &Pair) -> Exact {
    ratio(&pair.f.cost(), &pair.g.cost())
}

fn ratios(s: &Said) -> [Exact; 2] {
    pairs(s).each_ref().map(ratio_of)
}

/// Of the cost of f, and of g.
fn rise(s: &Said) -> (Exact, Exact) {
    let [before, after] = pairs(s);
    (after.f.cost() - before.f.cost(), after.g.cost() - before.g.cost())
}

fn both_fall(s: &Said) -> bool {
    s.number(0).is_positive() && rise(s) == (-s.number(0), -s.number(0))
}

fn most_solids(function: &Function) -> usize {
    function.columns().iter().map(|column| column.solids.len()).max().unwrap()
}

fn in_bucket(s: &Said, bucket: usize, job: usize) -> bool {
    s.shares.iter().any(|share| (share.0, share.1) == (bucket, job))
}

/// The step's rise is that of such a swap, between two patterns of f.
fn swaps(s: &Said, row: usize, larger: usize, smaller: Option<usize>) -> bool {
    let ([before, _], gain) = (pairs(s), rise(s).0);
    let with =
        |job| before.f.columns().iter().filter(move |c| c.solids.get(row).map(|solid| solid.job) == job);
    with(Some(larger)).any(|from| {
        with(smaller).any(|to| {
            to.load() >= from.load() && swap_gain(to, from, row) * (&to.width).min(&from.width) == gain
        })
    })
}

fn no_swap_adds(s: &Said) -> bool {
    let [Pair { f, .. }, _] = pairs(s);
    let adds = |a, b| (0..most_solids(&f)).any(|row| swap_gain(a, b, row).is_positive());
    !f.columns().iter().enumerate().any(|(at, a)| f.columns()[..at].iter().any(|b| adds(a, b)))
}

/// Some solid of g that shares its pattern has a pattern of at least as much pure liquid to go to.
fn deep_enough(s: &Said) -> bool {
    let [Pair { g, .. }, _] = pairs(s);
    let mut spare = g.columns().iter().filter(|c| c.solids.len() > 1).flat_map(|c| &c.solids);
    spare.any(|solid| g.columns().iter().any(|host| host.solids.is_empty() && host.liquid >= solid.size))
}

fn aligned(pair: &Pair) -> bool {
    let dry = |side: &Function| -> Function {
        side.columns().iter().map(|c| Column { liquid: Exact::ZERO, ..c.clone() }).collect()
    };
    dry(&pair.f) == dry(&pair.g)
}

/// For each size of solid at the end, the ratio of a pair that has only that size, and λ/γ.
fn heights(s: &Said) -> Vec<(Exact, Exact)> {
    let height =
        |gamma: Exact| (ratio_of(&ideal_pair(&s.proof.t, &gamma, &s.proof.lambda)), &s.proof.lambda / gamma);
    measures(&s.proof.level_g.g).into_keys().map(height).collect()
}
