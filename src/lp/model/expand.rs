//! Disaggregation: turns a solution over classes into one over real jobs and machines, at the same cost.

use super::classes::{ClassSolution, Classes};
use crate::Exact;
use crate::instance::Configuration;
use crate::lp::numerics::LpColumn;
use crate::sort::StableSort;

/// A share of a column's weight, on its way to becoming a configuration. Each time that the column lists a row is a
/// slot, which one member of that class must fill.
#[derive(Clone)]
struct PartialColumn {
    /// The row of each slot that is still empty.
    open_rows: LpColumn,
    /// The members that fill the other slots, and the weight.
    chosen: Configuration,
}

impl PartialColumn {
    fn new(column: &[u16], weight: Exact) -> Self {
        Self { open_rows: column.to_vec(), chosen: Configuration { machine: 0, jobs: Vec::new(), weight } }
    }

    fn choose(&mut self, classes: &Classes, row: usize, member: usize) {
        let slot = self.open_rows.iter().position(|&other| usize::from(other) == row);
        self.open_rows.remove(slot.expect("the slots left are enough for the members left"));
        if row < classes.jobs {
            self.chosen.jobs.push(member);
        } else {
            self.chosen.machine = member;
        }
    }

    fn open_slots(&self, row: usize) -> usize {
        self.open_rows.iter().filter(|&&other| usize::from(other) == row).count()
    }
}

/// Gives twins whole configurations where it can, so that an integral solution stays integral.
pub fn packed(classes: &Classes, solution: &ClassSolution) -> Vec<Configuration> {
    let mut parts: Vec<_> =
        solution.iter().map(|(column, weight)| PartialColumn::new(column, weight.clone())).collect();
    for row in (0..classes.rows()).rev() {
        distribute(classes, row, &mut parts);
    }
    normalise(parts.into_iter().map(|part| part.chosen).collect())
}

/// Gives twin machines the same configurations, and twin jobs the same marginals.
pub fn symmetric(classes: &Classes, solution: &ClassSolution) -> Vec<Configuration> {
    let mut configurations = Vec::new();
    for (class, machines) in classes.members[classes.jobs..].iter().enumerate() {
        let twins = Exact::from(machines.len() as i64);
        let own = solution.iter().filter(|(column, _)| classes.split(column).0 == class);
        let mut parts: Vec<_> =
            own.map(|(column, weight)| PartialColumn::new(column, weight / &twins)).collect();
        for row in 0..classes.jobs {
            distribute(classes, row, &mut parts);
        }
        for &machine in machines {
            configurations.extend(parts.iter().map(|part| Configuration { machine, ..part.chosen.clone() }));
        }
    }
    normalise(configurations)
}

/// Fills a row's slots, giving each of its members the same total weight. Each member takes the parts with the most
/// slots left, as in Ryser's construction of a 0/1 matrix with given row and column sums, so no part ends up needing
/// one member twice. A member splits at most one part in two.
fn distribute(classes: &Classes, row: usize, parts: &mut Vec<PartialColumn>) {
    let members = &classes.members[row];
    let mut order: Vec<usize> = (0..parts.len()).filter(|&index| parts[index].open_slots(row) > 0).collect();
    if let [member] = members[..] {
        return order.into_iter().for_each(|index| parts[index].choose(classes, row, member));
    }
    let mass =
        |&index: &usize| &parts[index].chosen.weight * Exact::from(parts[index].open_slots(row) as i64);
    let share = order.iter().map(mass).sum::<Exact>() / Exact::from(members.len() as i64);
    for &member in members {
        let rank = |index: usize| (parts[index].open_slots(row), &parts[index].chosen.weight);
        order.stable_sort_by(|&a, &b| rank(b).cmp(&rank(a)));
        let mut wanted = share.clone();
        for at in 0..order.len() {
            let index = order[at];
            if wanted.is_zero() {
                break;
            }
            if parts[index].chosen.weight > wanted {
                let mut rest = parts[index].clone();
                rest.chosen.weight -= &wanted;
                parts[index].chosen.weight = wanted.clone();
                order.push(parts.len());
                parts.push(rest);
            }
            wanted -= &parts[index].chosen.weight;
            parts[index].choose(classes, row, member);
        }
    }
}

/// Sorts by machine, merges equal configurations and drops the empty ones.
pub fn normalise(mut configurations: Vec<Configuration>) -> Vec<Configuration> {
    configurations
        .retain(|configuration| !configuration.jobs.is_empty() && configuration.weight.is_positive());
    configurations.iter_mut().for_each(|configuration| configuration.jobs.stable_sort());
    configurations.stable_sort_by(|a, b| (a.machine, &a.jobs).cmp(&(b.machine, &b.jobs)));
    configurations.dedup_by(|later, first| {
        let same = (later.machine, &later.jobs) == (first.machine, &first.jobs);
        if same {
            first.weight += &later.weight;
        }
        same
    });
    configurations
}
