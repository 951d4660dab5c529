//! Solutions whose weights are multiples of 1/n. Such a solution is a schedule for n copies of every machine and job,
//! so local search can find and repair it. A small n keeps the matchings of the rounding few.

use dashu_int::IBig;

use crate::lp::effort::Effort;
use crate::lp::heuristics::local_search::LocalSearch;
use crate::lp::heuristics::start::largest_first;
use crate::lp::model::classes::{ClassSolution, Classes};
use crate::lp::model::objective::CostTable;
use crate::lp::numerics::LpColumn;
use crate::random::Random;
use crate::sort::StableSort;
use crate::{Exact, Result};

/// How many orders of the jobs local search starts from.
const RESTARTS: usize = 4;

/// This is subtracted before a count is rounded down, so that even a column with an integral count leaves one machine
/// for local search to repair the solution with.
const ROUNDING_OFFSET: f64 = 1e-3;

/// A feasible solution whose weights are multiples of 1/`copies`.
pub struct GridSolution {
    /// Each column, with the number of machines that run it.
    counts: Vec<(LpColumn, usize)>,
    pub copies: usize,
    /// The LP's objective value, which is the mean cost of a copy.
    pub cost: f64,
}

impl GridSolution {
    /// Returns `None` if a column exceeds the cap.
    pub fn new(
        classes: &Classes,
        costs: &CostTable<f64>,
        counts: Vec<(LpColumn, usize)>,
        copies: usize,
    ) -> Option<Self> {
        let cost: f64 = counts
            .iter()
            .map(|(column, count)| costs.column_cost(classes.split(column)) * *count as f64)
            .sum();
        let fits = |cap: &IBig| classes.makespan(counts.iter().map(|(column, _)| column)) <= *cap;
        classes.cap.as_ref().is_none_or(fits).then_some(Self { counts, copies, cost: cost / copies as f64 })
    }

    /// Rounds a floating-point solution down to the grid, and places the jobs that are then uncovered by local search.
    /// Returns `None` if that gives no feasible solution.
    pub fn rounded_from(
        classes: &Classes,
        costs: &CostTable<f64>,
        solution: &[(&LpColumn, f64)],
        copies: usize,
        effort: &mut Effort,
    ) -> Result<Option<Self>> {
        let mut uncovered: Vec<usize> =
            classes.members.iter().map(|members| members.len() * copies).collect();
        let (mut counts, mut remainders) = (Vec::new(), Vec::new());
        for &(column, weight) in solution {
            let scaled = weight * copies as f64;
            let mut count = (scaled - ROUNDING_OFFSET) as usize;
            remainders.push((column, scaled - count as f64));
            while count > 0 {
                // Jobs that are covered already are left out.
                let (mut part, mut repeats) = (LpColumn::new(), count);
                for twins in column.chunk_by(u16::eq) {
                    let left = uncovered[usize::from(twins[0])];
                    let taken = twins.len().min(left);
                    part.extend(&twins[..taken]);
                    repeats = left.checked_div(taken).map_or(repeats, |enough| repeats.min(enough));
                }
                if part.last() != column.last() {
                    return Ok(None);
                }
                part.iter().for_each(|&row| uncovered[usize::from(row)] -= repeats);
                counts.push((part, repeats));
                count -= repeats;
            }
        }

        // The machines that are left take the columns with the largest remainders, less the jobs covered by then.
        remainders.stable_sort_by(|a, b| b.1.total_cmp(&a.1));
        remainders.retain(|(column, _)| {
            let left = &mut uncovered[classes.jobs + classes.split(column).0];
            left.checked_sub(1).map(|fewer| *left = fewer).is_some()
        });
        let machines = remainders.iter().map(|(column, _)| classes.split(column).0).collect();
        let mut schedule = LocalSearch::new(classes, costs, machines);
        for (machine, (column, _)) in remainders.iter().enumerate() {
            for job in classes.split(column).1.iter().map(|&job| usize::from(job)) {
                if uncovered[job] > 0 {
                    uncovered[job] -= 1;
                    schedule.place(job, machine);
                }
            }
        }
        let mut jobs = largest_first(classes, costs);
        jobs.dedup();
        let jobs = jobs.into_iter().flat_map(|job| vec![job; uncovered[job]]).collect();
        let Some(columns) = complete(schedule, jobs, effort)? else { return Ok(None) };
        counts.extend(columns);
        Ok(Self::new(classes, costs, counts, copies))
    }

    pub fn columns(&self) -> impl Iterator<Item = &LpColumn> {
        self.counts.iter().map(|(column, _)| column)
    }

    /// The average of two solutions, each weighted by its number of copies.
    pub fn average_with(&self, other: &Self) -> Self {
        let copies = self.copies + other.copies;
        let cost = (self.cost * self.copies as f64 + other.cost * other.copies as f64) / copies as f64;
        Self { counts: [&self.counts[..], &other.counts[..]].concat(), copies, cost }
    }

    pub fn to_class_solution(&self) -> ClassSolution {
        let weight = |count: usize| Exact::new(count as i64, self.copies as u64);
        self.counts.iter().map(|(column, count)| (column.clone(), weight(*count))).collect()
    }
}

/// The schedules within the cap that local search finds, the cheapest first. It starts from greedy schedules, and
/// from the machines that hold most of each job in the assignment `x`, which is by machine and then job.
pub fn schedules(
    classes: &Classes,
    costs: &CostTable<f64>,
    x: &[Vec<f64>],
    effort: &mut Effort,
) -> Result<Vec<GridSolution>> {
    let machines = classes.members[classes.jobs..].concat();
    let (mut random, mut found) = (Random::new(0), Vec::new());
    let mut jobs = largest_first(classes, costs);
    for restart in 0..RESTARTS {
        for guided in [false, true] {
            let mut schedule =
                LocalSearch::new(classes, costs, classes.class_of_each_member(classes.jobs..classes.rows()));
            let mut unplaced = Vec::new();
            for &job in &jobs {
                let threshold = if restart == 0 { 0.5 } else { 0.5 + random.unit() / 2.0 };
                match machines
                    .iter()
                    .position(|&machine| guided && x[machine][classes.members[job][0]] > threshold)
                {
                    Some(machine) => schedule.place(job, machine),
                    None => unplaced.push(job),
                }
            }
            found.extend(
                complete(schedule, unplaced, effort)?
                    .and_then(|columns| GridSolution::new(classes, costs, columns, 1)),
            );
        }
        random.shuffle(&mut jobs);
    }
    found.stable_sort_by(|a, b| a.cost.total_cmp(&b.cost));
    Ok(found)
}

/// Adds the jobs and improves the schedule. Returns `None` if one of them finds no machine.
fn complete(
    schedule: LocalSearch,
    jobs: Vec<usize>,
    effort: &mut Effort,
) -> Result<Option<Vec<(LpColumn, usize)>>> {
    let mut schedule = schedule.for_bounded_solver();
    if !jobs.into_iter().all(|job| schedule.place_greedily(job)) {
        return Ok(None);
    }
    effort.spend(schedule.improve())?;
    Ok(Some(schedule.columns().into_iter().map(|column| (column, 1)).collect()))
}
