//! For each kind, right and wrong answers that are found naively from the document alone.

use std::collections::BTreeSet;

use roundsmith::Exact;
use roundsmith::instance::parse_size;
use roundsmith::practice::Kind;
use roundsmith::random::Random;
use roundsmith::rounding::{Edge, Share};
use serde_json::{Value, json};

use super::Set;

fn exact(value: &Value) -> Exact {
    parse_size(value.as_str().unwrap()).unwrap()
}

/// Every list of `length` numbers below `base`.
fn tuples(base: usize, length: usize) -> impl Iterator<Item = Vec<usize>> {
    (0..base.pow(length as u32))
        .map(move |code| (0..length).map(|at| code / base.pow(at as u32) % base).collect())
}

#[test]
fn a_schedule_passes_exactly_if_it_is_optimal() {
    let (mut seen, mut others) = (BTreeSet::new(), 0);
    for set in Set::all(Kind::Schedule).take(40) {
        let (instance, optimum) = (&set.analysis.instance, set.analysis.optimum().schedule.cost);
        assert_eq!(exact(&set.told["given"]["optimum"]), optimum);
        let cost = |on: &[usize]| {
            let own = |machine| (0..6).filter(|&job| on[job] == machine).collect::<Vec<_>>();
            (0..6)
                .all(|job| instance.can_run(on[job], job))
                .then(|| (0..3).map(|it| instance.cost(it, &own(it))).sum::<Exact>())
        };
        for on in tuples(3, 6) {
            let answer: Value = (0..6).map(|job| (set.name(job), format!("M{}", on[job] + 1))).collect();
            let Some(own) = cost(&on) else {
                set.expect(&answer, &["barred"]);
                continue;
            };
            let saving = |change: &dyn Fn(&mut Vec<usize>, usize, usize)| {
                let changed = |pair: Vec<usize>| {
                    let mut other = on.clone();
                    change(&mut other, pair[0], pair[1]);
                    cost(&other)
                };
                tuples(6, 2).filter_map(changed).min().map(|least| &own - least).filter(Exact::is_positive)
            };
            if own == optimum {
                set.expect(&answer, &[]);
                others += usize::from(answer != set.told["answer"]);
                continue;
            }
            let moved = saving(&|on, job, to| on[job] = to % 3).map(|saved| ("move", saved));
            let (mistake, words) =
                match moved.or_else(|| saving(&|on, a, b| on.swap(a, b)).map(|saved| ("swap", saved))) {
                    Some((mistake, saved)) => (mistake, format!("saves {saved}.")),
                    None => ("uneven", format!("This costs {own}, against {optimum}.")),
                };
            assert!(set.expect(&answer, &[mistake]).contains(&words));
            seen.insert(mistake);
        }
        let mut short = set.told["answer"].clone();
        short.as_object_mut().unwrap().remove("C");
        assert!(set.expect(&short, &["unplaced"]).ends_with("for C."));
    }
    assert!(seen.len() == 3 && others > 10, "{seen:?} {others}");
}

#[test]
fn a_column_passes_exactly_if_it_earns_more() {
    let mut seen = BTreeSet::<&str>::new();
    for set in Set::all(Kind::Column) {
        let (given, mut right) = (&set.told["given"], 0);
        let chosen = |bits: &[usize]| (0..6).rev().filter(|&job| bits[job] == 1).collect::<Vec<_>>();
        let profit = |bits: &[usize]| {
            let prices: Exact = chosen(bits).iter().map(|&job| exact(&given["prices"][set.name(job)])).sum();
            prices - set.analysis.instance.cost(0, &chosen(bits))
        };
        for bits in tuples(2, 6) {
            let helps = |job: usize| {
                let mut other = bits.clone();
                other[job] = 1 - other[job];
                profit(&other) > profit(&bits)
            };
            let culprits =
                |bit: usize| (0..6).filter(|&job| bits[job] == bit && helps(job)).collect::<Vec<_>>();
            let (mistake, blamed): (&[&str], _) = match profit(&bits).cmp(&exact(&given["profit"])) {
                std::cmp::Ordering::Greater => (&[], vec![]),
                std::cmp::Ordering::Equal => (&["tie"], vec![]),
                _ if chosen(&bits).is_empty() => (&["empty"], vec![]),
                _ if !culprits(1).is_empty() => (&["burden"], culprits(1)),
                _ if !culprits(0).is_empty() => (&["missed"], culprits(0)),
                _ => (&["trade"], vec![]),
            };
            let feedback = set.expect(&chosen(&bits).into_iter().map(|job| set.name(job)).collect(), mistake);
            assert!(
                blamed.is_empty()
                    || blamed.iter().any(|&job| feedback.contains(&format!(". {} ", set.name(job))))
            );
            right += usize::from(mistake.is_empty());
            seen.extend(mistake);
        }
        assert!((2..=4).contains(&right));
        set.expect(&json!(["A", "B", "A"]), &["twice"]);
    }
    assert_eq!(seen.len(), 5, "{seen:?}");
}

/// Pours in the order given. Without `cutting`, a job that does not fit opens the next bucket.
fn pour(set: &Set, order: &[&Share], cutting: bool) -> Value {
    let (mut buckets, mut room) = (Vec::<Vec<Value>>::new(), Exact::ZERO);
    for Share { job, share } in order {
        let mut left = share.clone();
        while left.is_positive() {
            if room.is_zero() || !cutting && room < left {
                buckets.push(Vec::new());
                room = Exact::ONE;
            }
            let part = left.clone().min(room.clone());
            buckets.last_mut().unwrap().push(json!({ "job": set.name(*job), "share": part }));
            (left, room) = (left - &part, room - &part);
        }
    }
    json!(buckets)
}

#[test]
fn buckets_pass_exactly_if_some_falling_order_pours_them() {
    let mut alternatives = 0;
    for set in Set::all(Kind::Buckets) {
        let marginals = &set.analysis.rounding.machines[0].marginals;
        let unordered = |answer: &Value| {
            let bucket =
                |it: &Value| it.as_array().unwrap().iter().map(Value::to_string).collect::<BTreeSet<_>>();
            answer.as_array().unwrap().iter().map(bucket).collect::<Vec<_>>()
        };
        let (mut orders, mut random): (Vec<Vec<&Share>>, _) =
            (vec![marginals.iter().collect()], Random::new(1));
        for at in 1..6 {
            orders.push(orders[0].clone());
            orders[at].swap(at - 1, at);
        }
        for _ in 0..20 {
            let mut order = orders[0].clone();
            random.shuffle(&mut order);
            orders.push(order);
        }
        let falling =
            orders.iter().filter(|order| order.is_sorted_by(|a, b| set.size(a.job) >= set.size(b.job)));
        let right: BTreeSet<_> = falling.map(|order| unordered(&pour(&set, order, true))).collect();
        assert!(
            right.iter().all(|buckets| buckets.iter().map(BTreeSet::len).sum::<usize>() > 6),
            "there is no cut"
        );
        alternatives += right.len() - 1;
        for answer in orders.iter().map(|order| pour(&set, order, true)) {
            set.expect(&answer, if right.contains(&unordered(&answer)) { &[] } else { &["order"] });
        }

        let model = &set.report["machines"][0]["buckets"];
        assert_eq!(*model, set.told["answer"]);
        set.expect(&pour(&set, &orders[0], false), &["gap"]);
        let whole = |it: &Share| json!({ "job": set.name(it.job), "share": it.share });
        assert!(
            set.expect(&json!([marginals.iter().map(whole).collect::<Value>()]), &["overfull"])
                .starts_with("Bucket 1")
        );
        assert!(
            set.expect(&pour(&set, &orders[0][..5], true), &["share"])
                .starts_with(set.name(marginals[5].job))
        );
    }
    assert!(alternatives >= 10, "{alternatives}");
}

#[test]
fn two_equal_jobs_may_not_both_be_cut_at_one_wall() {
    let mut tried = 0;
    for set in Set::all(Kind::Buckets) {
        let own = &set.analysis.rounding.machines[0];
        let Some(at) =
            (1..6).find(|&at| set.size(own.marginals[at - 1].job) == set.size(own.marginals[at].job))
        else {
            continue;
        };
        // Each twin is poured in halves, turn about.
        let [a, b] = [at - 1, at]
            .map(|at| Share { job: own.marginals[at].job, share: own.marginals[at].share.half() });
        let order: Vec<&Share> =
            own.marginals[..at - 1].iter().chain([&a, &b, &a, &b]).chain(&own.marginals[at + 1..]).collect();
        let answer = pour(&set, &order, true);
        let is_cut = |job| {
            answer.as_array().unwrap().iter().filter(|it| it.to_string().contains(set.name(job))).count() > 1
        };
        let both = is_cut(a.job) && is_cut(b.job);
        set.expect(&answer, if both { &["cuts"] } else { &[] });
        tried += usize::from(both);
    }
    assert!(tried > 0);
}

#[test]
fn any_decomposition_passes_and_a_stuck_one_blames_its_bucket() {
    let mut different = 0;
    for set in Set::all(Kind::Matchings) {
        let mut shares: Vec<(Edge, Exact)> = Vec::new();
        for (machine, own) in set.analysis.rounding.machines.iter().enumerate() {
            for (bucket, pieces) in own.buckets.iter().enumerate() {
                shares.extend(
                    pieces.iter().map(|it| (Edge { machine, bucket, job: it.job }, it.share.clone())),
                );
            }
        }
        let place = |at: usize| (shares[at].0.machine, shares[at].0.bucket);
        let is_matching = |lines: &Vec<usize>| {
            (0..4).all(|job| shares[lines[job]].0.job == job)
                && lines.iter().map(|&at| place(at)).collect::<BTreeSet<_>>().len() == 4
        };
        let all: Vec<Vec<usize>> = tuples(shares.len(), 4).filter(is_matching).collect();
        let told = |lines: &[usize], weight: &Exact| {
            let edge = |&at: &usize| json!({ "machine": format!("M{}", place(at).0 + 1), "bucket": place(at).1, "job": set.name(shares[at].0.job) });
            json!({ "weight": weight, "edges": lines.iter().map(edge).collect::<Value>() })
        };

        // Peels whatever matching is still there, until none is.
        let (mut random, mut outcomes, mut right) = (Random::new(5), BTreeSet::new(), BTreeSet::new());
        for _ in 0..60 {
            let (mut left, mut answer): (Vec<Exact>, Vec<Value>) =
                (shares.iter().map(|it| it.1.clone()).collect(), vec![]);
            loop {
                let open: Vec<_> =
                    all.iter().filter(|lines| lines.iter().all(|&at| left[at].is_positive())).collect();
                let Some(lines) = open.get(random.below(open.len())) else { break };
                let most = lines.iter().map(|&at| left[at].clone()).min().unwrap();
                let weight =
                    if answer.is_empty() && random.below(2) == 0 { most / Exact::from(7) } else { most };
                lines.iter().for_each(|&at| left[at] -= &weight);
                answer.push(told(lines, &weight));
            }
            let done = left.iter().all(Exact::is_zero);
            let feedback = set.expect(&json!(answer), if done { &[] } else { &["stuck"] });
            let blamed =
                |at: usize| feedback.contains(&format!("bucket {} of M{}", place(at).1 + 1, place(at).0 + 1));
            assert!(done || (0..left.len()).any(|at| left[at].is_positive() && blamed(at)), "{feedback}");
            outcomes.insert(done);
            right.extend(done.then(|| answer.iter().map(Value::to_string).collect::<BTreeSet<_>>()));
        }
        assert!(outcomes.contains(&false), "seed {} never gets stuck", set.told["seed"]);
        different += right.len();

        let model = &set.report["matchings"];
        set.expect(model, &[]);
        let spoiled = |mistakes: &[&str], spoil: &dyn Fn(&mut Vec<Value>)| {
            let mut answer = model.as_array().unwrap().clone();
            spoil(&mut answer);
            set.expect(&json!(answer), mistakes);
        };
        let first = |answer: &mut Vec<Value>, spoil: fn(&mut Vec<Value>)| {
            spoil(answer[0]["edges"].as_array_mut().unwrap())
        };
        spoiled(&[], &|answer| answer.reverse());
        spoiled(&["unfinished"], &|answer| drop(answer.pop()));
        spoiled(&["overdrawn"], &|answer| answer[0]["weight"] = json!(1));
        spoiled(&["uncovered"], &|answer| first(answer, |edges| drop(edges.pop())));
        spoiled(&["twice"], &|answer| first(answer, |edges| edges.push(edges[0].clone())));
        let mate = (1..shares.len()).find(|&at| place(at) == place(0)).unwrap();
        set.expect(&json!([told(&[0, mate], &Exact::ZERO)]), &["crowded"]);
        let stranger =
            (0..4).find(|&job| (0..shares.len()).all(|at| place(at) != place(0) || shares[at].0.job != job));
        if let Some(job) = stranger {
            set.expect(
                &json!([{ "weight": 0, "edges": [{ "machine": "M1", "bucket": 0, "job": set.name(job) }] }]),
                &["line"],
            );
        }
    }
    assert!(different > 400, "{different}");
}

#[test]
fn an_output_passes_exactly_if_it_costs_the_worst() {
    let mut others = 0;
    for set in Set::all(Kind::Worst) {
        let (own, worst) = (&set.analysis.rounding.machines[0], set.analysis.worst_cost());
        let width = Exact::new(1, if own.marginals[0].share.denominator() == 5u8.into() { 5 } else { 4 });
        let row = |bucket: &Vec<Share>| {
            let count = |share: &Exact| usize::try_from((share / &width).floor()).unwrap();
            let mut cells: Vec<_> =
                bucket.iter().flat_map(|it| vec![Some(it.job); count(&it.share)]).collect();
            cells.resize(count(&Exact::ONE), None);
            cells
        };
        let (mut rows, mut random): (Vec<_>, _) = (own.buckets.iter().map(row).collect(), Random::new(3));
        for round in 0..60 {
            for row in &mut rows {
                random.shuffle(row);
                // Sorting keeps equal jobs as they were shuffled.
                if round % 3 == 0 || random.below(2) == 0 {
                    row.sort_by_key(|cell| cell.map(|job| set.size(job)));
                }
            }
            let stacks =
                (0..rows[0].len()).map(|at| rows.iter().rev().filter_map(|row| row[at]).collect::<Vec<_>>());
            let cost: Exact = stacks.clone().map(|jobs| set.analysis.instance.cost(0, &jobs) * &width).sum();
            let pattern = |jobs: Vec<usize>| json!({ "jobs": jobs.iter().map(|&job| set.name(job)).collect::<Value>(), "weight": width });
            set.expect(&stacks.map(pattern).collect(), if cost == worst { &[] } else { &["swap"] });
            others += usize::from(cost == worst);
        }

        set.expect(&set.report["machines"][0]["output"], &["swap"]);
        let start =
            |output: &Value| output.as_array().unwrap().iter().map(Value::to_string).collect::<BTreeSet<_>>();
        assert_eq!(start(&set.told["given"]["output"]), start(&set.report["machines"][0]["output"]));
        let spoiled = |mistake: &str, spoil: fn(&mut Vec<Value>)| {
            let mut answer = set.told["answer"].as_array().unwrap().clone();
            spoil(&mut answer);
            set.expect(&json!(answer), &[mistake]);
        };
        spoiled("share", |answer| drop(answer.pop()));
        spoiled("total", |answer| answer.push(answer[0].clone()));
        spoiled("bucket", |answer| answer[0]["jobs"] = json!(["A", "B"]));
    }
    assert!(others > 2000);
}

#[test]
fn thresholds_pass_exactly_where_the_proof_puts_them() {
    for set in Set::all(Kind::Thresholds).take(50) {
        let proof = set.analysis.prove(0);
        assert_eq!(exact(&set.told["given"]["lambda"]), proof.lambda);
        for pair in tuples(25, 2).filter(|pair| pair[1] == 12 || Exact::new(pair[0] as i64, 24) == proof.m) {
            let [m, t] = [0, 1].map(|at| Exact::new(pair[at] as i64, 24));
            let places = [
                (m < proof.m, "m-low"),
                (m > proof.m, "m-high"),
                (t < proof.t, "t-low"),
                (t > proof.t, "t-high"),
            ];
            let mistake = places.into_iter().find(|place| place.0).map(|place| place.1);
            set.expect(&json!({ "m": m, "t": t }), mistake.as_slice());
        }
        let unreduced = |x: &Exact| format!("{}/36", x * Exact::from(36));
        set.expect(&json!({ "m": unreduced(&proof.m), "t": unreduced(&proof.t) }), &[]);
    }
}
