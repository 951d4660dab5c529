//! From a solution over classes back to real jobs and machines.

use crate::Exact;
use crate::instance::Configuration;
use crate::lp::model::classes::{Classes, Column, Mixture};

/// Part of a column's weight, with the rows it has yet to fill and the members chosen for the rest.
#[derive(Clone)]
struct Slice {
    open: Column,
    chosen: Configuration,
}

impl Slice {
    fn new(column: &[u16], weight: Exact) -> Self {
        Self { open: column.to_vec(), chosen: Configuration { machine: 0, jobs: Vec::new(), weight } }
    }

    fn choose(&mut self, classes: &Classes, row: usize, member: usize) {
        let place = self.open.iter().position(|&open| usize::from(open) == row);
        self.open.remove(place.expect("the places left are enough for the members left"));
        if row < classes.jobs {
            self.chosen.jobs.push(member);
        } else {
            self.chosen.machine = member;
        }
    }

    fn places(&self, row: usize) -> usize {
        self.open.iter().filter(|&&open| usize::from(open) == row).count()
    }
}

/// Gives twins whole configurations where it can: an integral solution stays integral.
pub fn packed(classes: &Classes, mixture: &Mixture) -> Vec<Configuration> {
    let mut slices: Vec<_> =
        mixture.iter().map(|(column, weight)| Slice::new(column, weight.clone())).collect();
    for row in (0..classes.rows()).rev() {
        deal(classes, row, &mut slices);
    }
    tidy(slices.into_iter().map(|slice| slice.chosen).collect())
}

/// Gives twin machines the same configurations, and twin jobs the same marginals.
pub fn even(classes: &Classes, mixture: &Mixture) -> Vec<Configuration> {
    let mut configurations = Vec::new();
    for (class, machines) in classes.members[classes.jobs..].iter().enumerate() {
        let twins = Exact::from(machines.len() as i64);
        let own = mixture.iter().filter(|(column, _)| classes.split(column).0 == class);
        let mut slices: Vec<_> = own.map(|(column, weight)| Slice::new(column, weight / &twins)).collect();
        for row in 0..classes.jobs {
            deal(classes, row, &mut slices);
        }
        for &machine in machines {
            configurations
                .extend(slices.iter().map(|slice| Configuration { machine, ..slice.chosen.clone() }));
        }
    }
    tidy(configurations)
}

/// Shares a row's places equally among its members. Each takes the slices with the most places left,
/// as in Ryser's construction of a 0/1 matrix, so no slice is left needing one member twice. A member
/// cuts at most one slice.
fn deal(classes: &Classes, row: usize, slices: &mut Vec<Slice>) {
    let members = &classes.members[row];
    let mut order: Vec<usize> = (0..slices.len()).filter(|&index| slices[index].places(row) > 0).collect();
    if let [member] = members[..] {
        return order.into_iter().for_each(|index| slices[index].choose(classes, row, member));
    }
    let mass = |&index: &usize| &slices[index].chosen.weight * Exact::from(slices[index].places(row) as i64);
    let share = order.iter().map(mass).sum::<Exact>() / Exact::from(members.len() as i64);
    for &member in members {
        let rank = |index: usize| (slices[index].places(row), &slices[index].chosen.weight);
        order.sort_by(|&a, &b| rank(b).cmp(&rank(a)));
        let mut wanted = share.clone();
        for at in 0..order.len() {
            let index = order[at];
            if wanted.is_zero() {
                break;
            }
            if slices[index].chosen.weight > wanted {
                let mut rest = slices[index].clone();
                rest.chosen.weight -= &wanted;
                slices[index].chosen.weight = wanted.clone();
                order.push(slices.len());
                slices.push(rest);
            }
            wanted -= &slices[index].chosen.weight;
            slices[index].choose(classes, row, member);
        }
    }
}

/// Sorts by machine, merges equal configurations and drops the empty ones.
pub fn tidy(mut configurations: Vec<Configuration>) -> Vec<Configuration> {
    configurations
        .retain(|configuration| !configuration.jobs.is_empty() && configuration.weight.is_positive());
    configurations.iter_mut().for_each(|configuration| configuration.jobs.sort());
    configurations.sort_by(|a, b| (a.machine, &a.jobs).cmp(&(b.machine, &b.jobs)));
    configurations.dedup_by(|later, first| {
        let same = (later.machine, &later.jobs) == (first.machine, &first.jobs);
        if same {
            first.weight += &later.weight;
        }
        same
    });
    configurations
}
