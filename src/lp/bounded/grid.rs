//! Solutions whose weights are multiples of 1/n: schedules for n copies of every machine and job.

use dashu_int::IBig;

use crate::lp::effort::Effort;
use crate::lp::heuristics::local_search::Schedule;
use crate::lp::heuristics::start::largest_first;
use crate::lp::model::classes::{Classes, Column, Mixture};
use crate::lp::model::objective::Costs;
use crate::random::Random;
use crate::{Exact, Result};

/// How many orders of the jobs local search starts from.
const ROUNDS: usize = 4;

/// Weights are rounded down from this much less, so that whole ones leave a machine to mend with too.
const HAIR: f64 = 1e-3;

/// Columns, each with how many machines of its class run it.
pub struct Grid {
    counts: Vec<(Column, usize)>,
    pub copies: usize,
    /// Of one copy, on average.
    pub cost: f64,
}

impl Grid {
    /// `None` if a column passes the cap.
    pub fn new(
        classes: &Classes,
        costs: &Costs<f64>,
        counts: Vec<(Column, usize)>,
        copies: usize,
    ) -> Option<Self> {
        let cost: f64 =
            counts.iter().map(|(column, count)| costs.of(classes.split(column)) * *count as f64).sum();
        let fits = |cap: &IBig| classes.makespan(counts.iter().map(|(column, _)| column)) <= *cap;
        classes.cap.as_ref().is_none_or(fits).then_some(Self { counts, copies, cost: cost / copies as f64 })
    }

    /// Rounds a solution's weights to the grid, and mends the cover of the jobs by local search.
    pub fn near(
        classes: &Classes,
        costs: &Costs<f64>,
        solution: &[(&Column, f64)],
        copies: usize,
        effort: &mut Effort,
    ) -> Result<Option<Self>> {
        let mut wanted: Vec<usize> = classes.members.iter().map(|members| members.len() * copies).collect();
        let (mut counts, mut rests) = (Vec::new(), Vec::new());
        for &(column, weight) in solution {
            let scaled = weight * copies as f64;
            let mut count = (scaled - HAIR) as usize;
            rests.push((column, scaled - count as f64));
            while count > 0 {
                // Jobs that are covered already are left out.
                let (mut part, mut most) = (Column::new(), count);
                for twins in column.chunk_by(u16::eq) {
                    let left = wanted[usize::from(twins[0])];
                    let taken = twins.len().min(left);
                    part.extend(&twins[..taken]);
                    most = left.checked_div(taken).map_or(most, |enough| most.min(enough));
                }
                if part.last() != column.last() {
                    return Ok(None);
                }
                part.iter().for_each(|&row| wanted[usize::from(row)] -= most);
                counts.push((part, most));
                count -= most;
            }
        }

        // The machines that are left take the columns that lost most, without the jobs that are covered by then.
        rests.sort_by(|a, b| b.1.total_cmp(&a.1));
        rests.retain(|(column, _)| {
            let left = &mut wanted[classes.jobs + classes.split(column).0];
            left.checked_sub(1).map(|fewer| *left = fewer).is_some()
        });
        let machines = rests.iter().map(|(column, _)| classes.split(column).0).collect();
        let mut schedule = Schedule::new(classes, costs, machines);
        for (machine, (column, _)) in rests.iter().enumerate() {
            for job in classes.split(column).1.iter().map(|&job| usize::from(job)) {
                if wanted[job] > 0 {
                    wanted[job] -= 1;
                    schedule.place(job, machine);
                }
            }
        }
        let mut jobs = largest_first(classes, costs);
        jobs.dedup();
        let jobs = jobs.into_iter().flat_map(|job| vec![job; wanted[job]]).collect();
        let Some(columns) = complete(schedule, jobs, effort)? else { return Ok(None) };
        counts.extend(columns);
        Ok(Self::new(classes, costs, counts, copies))
    }

    pub fn columns(&self) -> impl Iterator<Item = &Column> {
        self.counts.iter().map(|(column, _)| column)
    }

    /// The average of the two.
    pub fn with(&self, other: &Self) -> Self {
        let copies = self.copies + other.copies;
        let cost = (self.cost * self.copies as f64 + other.cost * other.copies as f64) / copies as f64;
        Self { counts: [&self.counts[..], &other.counts[..]].concat(), copies, cost }
    }

    pub fn mixture(&self) -> Mixture {
        let weight = |count: usize| Exact::new(count as i64, self.copies as u64);
        self.counts.iter().map(|(column, count)| (column.clone(), weight(*count))).collect()
    }
}

/// The schedules within the cap that local search finds, the cheapest first. It starts from greedy schedules, and
/// from the machines that hold most of each job in the assignment `x`, which is by machine and then job.
pub fn schedules(
    classes: &Classes,
    costs: &Costs<f64>,
    x: &[Vec<f64>],
    effort: &mut Effort,
) -> Result<Vec<Grid>> {
    let machines = classes.members[classes.jobs..].concat();
    let (mut random, mut found) = (Random::new(0), Vec::new());
    let mut jobs = largest_first(classes, costs);
    for round in 0..ROUNDS {
        for guided in [false, true] {
            let mut schedule =
                Schedule::new(classes, costs, classes.of_members(classes.jobs..classes.rows()));
            let mut homeless = Vec::new();
            for &job in &jobs {
                let least = if round == 0 { 0.5 } else { 0.5 + random.unit() / 2.0 };
                match machines
                    .iter()
                    .position(|&machine| guided && x[machine][classes.members[job][0]] > least)
                {
                    Some(machine) => schedule.place(job, machine),
                    None => homeless.push(job),
                }
            }
            found.extend(
                complete(schedule, homeless, effort)?
                    .and_then(|columns| Grid::new(classes, costs, columns, 1)),
            );
        }
        random.shuffle(&mut jobs);
    }
    found.sort_by(|a, b| a.cost.total_cmp(&b.cost));
    Ok(found)
}

/// Adds the jobs and improves the schedule. `None` if one of them finds no machine.
fn complete(
    schedule: Schedule,
    jobs: Vec<usize>,
    effort: &mut Effort,
) -> Result<Option<Vec<(Column, usize)>>> {
    let mut schedule = schedule.for_bounds();
    if !jobs.into_iter().all(|job| schedule.add(job)) {
        return Ok(None);
    }
    effort.spend(schedule.improve())?;
    Ok(Some(schedule.columns().into_iter().map(|column| (column, 1)).collect()))
}
