//! What each lemma of §4 says of its result.

use std::collections::BTreeMap;

use roundsmith::Exact;
use roundsmith::proof::{Column, Function, Pair, Proof};
use roundsmith::rounding::within_guarantee;

/// The width that each size of solid covers.
pub fn measures(function: &Function) -> BTreeMap<Exact, Exact> {
    let mut measures: BTreeMap<Exact, Exact> = BTreeMap::new();
    for column in function.columns() {
        column
            .solids
            .iter()
            .for_each(|solid| *measures.entry(solid.size.clone()).or_default() += &column.width);
    }
    measures
}

/// A height as a step function, with equal neighbours joined.
pub fn profile(function: &Function, height: impl Fn(&Column) -> Exact) -> Vec<(Exact, Exact)> {
    let mut steps: Vec<(Exact, Exact)> = Vec::new();
    for column in function.columns() {
        match steps.last_mut().filter(|last| last.1 == height(column)) {
            Some(last) => last.0 += &column.width,
            None => steps.push((column.width.clone(), height(column))),
        }
    }
    steps
}

pub fn check(proof: &Proof) {
    let Proof {
        lambda,
        m,
        t,
        start,
        worst,
        liquify,
        level_f,
        traded,
        separate_g,
        align_g,
        grow,
        level_g,
        parts,
    } = proof;
    for (id, Pair { f, g }) in proof.steps() {
        for side in [f, g] {
            assert_eq!(side.integral(|_| Exact::ONE), Exact::ONE, "{id}");
            assert!(side.columns().iter().all(|c| c.width.is_positive() && c.liquid >= Exact::ZERO), "{id}");
        }
        assert_eq!(measures(f), measures(g), "{id} is compatible");
        assert_eq!(f.integral(Column::load), g.integral(Column::load), "{id} is compatible");
        assert_eq!(f.integral(Column::load), start.f.integral(Column::load), "{id} keeps the area");
        assert!(within_guarantee(&f.cost(), &g.cost()), "{id} is within the bound");
    }
    let rise = |from: &Pair, to: &Pair| (to.f.cost() - from.f.cost(), to.g.cost() - from.g.cost());
    if worst.f.cost() >= worst.g.cost() {
        for two in proof.steps().windows(2) {
            let (before, after) = (two[0].1, two[1].1);
            assert!(
                after.f.cost() * before.g.cost() >= before.f.cost() * after.g.cost(),
                "{} lowers the ratio",
                two[1].0
            );
        }
    }

    // Lemma 4.5: each rank falls from left to right, and no rank reaches the one below.
    assert!(worst.g == start.g && worst.f.cost() >= start.f.cost());
    let columns = worst.f.columns();
    let size = |column: &Column, rank: usize| column.solids.get(rank).map_or(Exact::ZERO, |s| s.size.clone());
    for rank in 0..columns[0].solids.len() {
        assert!(columns.windows(2).all(|two| size(&two[0], rank) >= size(&two[1], rank)));
        assert!(size(&columns[columns.len() - 1], rank) >= size(&columns[0], rank + 1));
    }

    // Fact 4.6 and Lemma 4.7.
    let (in_f, in_g) = rise(worst, liquify);
    assert!(in_f == in_g && in_f <= Exact::ZERO);
    let (left, right) = level_f.f.cut(m);
    assert!(left.iter().all(|c| c.solids.len() == 1) && right.iter().all(|c| c.solids.is_empty()));
    assert!(level_f.f.columns().iter().all(|column| column.liquid == *lambda));
    assert_eq!(traded.g.cost(), level_f.g.cost());
    assert!(separate_g.g.cost() <= traded.g.cost());
    assert!(separate_g.g.columns().iter().all(|column| column.solids.len() <= 1));
    assert_eq!(profile(&align_g.g, Column::largest), profile(&align_g.f, Column::largest));
    assert_eq!(align_g.g.cost(), separate_g.g.cost());

    // Lemma 4.8.
    let (in_f, in_g) = rise(align_g, grow);
    assert!(t <= m && in_g >= Exact::ZERO && in_f == in_g * Exact::from(2));
    let (left, right) = level_g.g.cut(t);
    assert!(left.iter().all(|c| c.solids.len() == 1 && c.liquid.is_zero()));
    assert!(right.iter().all(|c| c.solids.is_empty() && &c.liquid * (Exact::ONE - t) == *lambda));

    // Lemma 4.9.
    if !parts.is_empty() {
        assert_eq!(parts.iter().map(|part| &part.weight * &part.cost_f).sum::<Exact>(), level_g.f.cost());
        assert_eq!(parts.iter().map(|part| &part.weight * &part.cost_g).sum::<Exact>(), level_g.g.cost());
        assert!(parts.iter().all(|part| within_guarantee(&part.cost_f, &part.cost_g)));
    }
}
