//! The Configuration-LP the slow and obvious way, sharing no code with the solver.

use dashu_int::IBig;
use minilp::{ComparisonOp, OptimizationDirection, Problem};
use roundsmith::compare::Schedule;
use roundsmith::instance::Pattern;
use roundsmith::{Exact, Instance};

/// A machine and its jobs.
pub type Column = (usize, Vec<usize>);

/// The weighted sum of completion times, from its definition.
pub fn cost(instance: &Instance, machine: usize, jobs: &[usize]) -> Exact {
    let (mut time, mut total) = (Exact::ZERO, Exact::ZERO);
    for &job in jobs {
        time += instance.size(machine, job);
        total += instance.size(machine, job) * &instance.machines[machine].smith_ratio * &time;
    }
    total
}

/// Every configuration of a machine, the empty one included.
pub fn configurations(instance: &Instance, machine: usize) -> Vec<Vec<usize>> {
    let mut sets = vec![Vec::new()];
    for job in (0..instance.jobs.len()).filter(|&job| instance.can_run(machine, job)) {
        let fits =
            |set: &Vec<usize>| instance.cap.as_ref().is_none_or(|cap| instance.load(machine, set) <= *cap);
        let more: Vec<_> = sets.iter().map(|set| [&set[..], &[job]].concat()).filter(fits).collect();
        sets.extend(more);
    }
    sets
}

pub fn columns(instance: &Instance) -> Vec<Column> {
    let of = |machine| configurations(instance, machine).into_iter().map(move |jobs| (machine, jobs));
    (0..instance.machines.len()).flat_map(of).collect()
}

pub fn surplus(instance: &Instance, prices: &[Exact], machine: usize, jobs: &[usize]) -> Exact {
    jobs.iter().map(|&job| &prices[job]).sum::<Exact>() - cost(instance, machine, jobs)
}

/// The largest surplus on a machine, by a plain Pareto list, which reaches further than all subsets.
pub fn best_surplus(instance: &Instance, prices: &[Exact], machine: usize) -> Exact {
    let ratio = &instance.machines[machine].smith_ratio;
    let mut jobs: Vec<usize> = (0..prices.len()).filter(|&job| instance.can_run(machine, job)).collect();
    instance.sort_by_size(machine, &mut jobs);
    // Pairs of load and surplus. A job that lowers the surplus now would lower it later too.
    let mut front = vec![(Exact::ZERO, Exact::ZERO)];
    for job in jobs {
        let size = instance.size(machine, job);
        let mut all = front.clone();
        for (load, surplus) in &front {
            let (load, gain) = (load + size, &prices[job] - ratio * size * (load + size));
            if gain.is_positive() && instance.cap.as_ref().is_none_or(|cap| load <= *cap) {
                all.push((load, surplus + gain));
            }
        }
        all.sort_by(|a, b| a.0.cmp(&b.0).then(b.1.cmp(&a.1)));
        all.dedup_by(|heavier, lighter| heavier.1 <= lighter.1);
        front = all;
    }
    front.pop().unwrap().1
}

/// The most jobs that a machine may be able to run for [`best_surplus_by_halves`] to be quick.
pub const MOST_JOBS_BY_HALVES: usize = 30;

/// The largest surplus on a machine, by meeting in the middle. Its time does not depend on how hard the sizes are.
///
/// It lists every subset of each half of the jobs. Two subsets with the loads x and s together have the sum of their
/// surpluses less ratio · x · s. So each subset of the second half is a line in x, and the best partner of a subset of
/// the first half lies on the upper envelope of the lines that fit beside it under the cap.
pub fn best_surplus_by_halves(instance: &Instance, prices: &[Exact], machine: usize) -> Exact {
    let jobs: Vec<usize> = (0..prices.len()).filter(|&job| instance.can_run(machine, job)).collect();
    let sizes = || jobs.iter().map(|&job| instance.size(machine, job));
    // Loads count in 1/size_unit and surpluses in 1/unit, which makes every number an integer.
    let size_unit = Exact::common_denominator(sizes().chain(&instance.cap));
    let ratio = &instance.machines[machine].smith_ratio / Exact::whole(size_unit.clone().into()).square();
    let unit = Exact::common_denominator(prices.iter().chain([&ratio]));
    let (ratio, cap) = (ratio.over(&unit), instance.cap.as_ref().map(|cap| cap.over(&size_unit)));
    let fits = |load: &IBig| cap.as_ref().is_none_or(|cap| load <= cap);

    // Pairs of load and surplus, by rising load.
    let subsets = |half: &[usize]| {
        let mut all = vec![(IBig::ZERO, IBig::ZERO)];
        for &job in half {
            let (size, price) = (instance.size(machine, job).over(&size_unit), prices[job].over(&unit));
            let weight = &ratio * &size;
            for index in 0..all.len() {
                let load = &all[index].0 + &size;
                let surplus = &all[index].1 + &price - &weight * &load;
                all.push((load, surplus));
            }
            all.sort();
        }
        all
    };
    let (first, second) = jobs.split_at(jobs.len() / 2);
    let (mut lines, mut envelope) = (subsets(second).into_iter().peekable(), Envelope::default());
    let mut best = IBig::ZERO;
    // The lighter the first subset is, the more of the second half's subsets fit beside it.
    for (load, surplus) in subsets(first).into_iter().rev().filter(|(load, _)| fits(load)) {
        while let Some((other_load, other_surplus)) = lines.next_if(|(other, _)| fits(&(other + &load))) {
            envelope.add(-(&ratio * other_load), other_surplus);
        }
        best = best.max(surplus + envelope.at(&load));
    }
    Exact::from_parts(best, unit)
}

/// The upper envelope of some lines, each a slope and an intercept, by falling slope.
#[derive(Default)]
struct Envelope(Vec<(IBig, IBig)>);

impl Envelope {
    /// The slope must be the least so far. Of two parallel lines, the higher must come later.
    fn add(&mut self, slope: IBig, intercept: IBig) {
        let is_hidden = |lines: &[(IBig, IBig)]| match lines {
            [.., last] if last.0 == slope => true,
            [.., before, last] => {
                (&last.1 - &before.1) * (&before.0 - &slope)
                    <= (&intercept - &before.1) * (&before.0 - &last.0)
            }
            _ => false,
        };
        while is_hidden(&self.0) {
            self.0.pop();
        }
        self.0.push((slope, intercept));
    }

    /// Along the envelope, the lines' heights at `x` rise and then fall, so bisection finds the highest.
    fn at(&self, x: &IBig) -> IBig {
        let height = |index: usize| &self.0[index].0 * x + &self.0[index].1;
        let (mut low, mut high) = (0, self.0.len() - 1);
        while low < high {
            let middle = (low + high) / 2;
            if height(middle) < height(middle + 1) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        height(low)
    }
}

/// The least value of the written-out LP over these columns, in floating point; `None` if infeasible.
pub fn minimise(instance: &Instance, columns: &[Column], cost: impl Fn(&Column) -> f64) -> Option<f64> {
    let mut problem = Problem::new(OptimizationDirection::Minimize);
    let mut rows = vec![Vec::new(); instance.jobs.len() + instance.machines.len()];
    for column in columns {
        let variable = problem.add_var(cost(column), (0.0, f64::INFINITY));
        for &row in column.1.iter().chain([&(instance.jobs.len() + column.0)]) {
            rows[row].push((variable, 1.0));
        }
    }
    rows.into_iter().for_each(|row| problem.add_constraint(row, ComparisonOp::Eq, 1.0));
    problem.solve().ok().map(|solution| solution.objective())
}

pub fn feasible(instance: &Instance) -> bool {
    minimise(instance, &columns(instance), |_| 0.0).is_some()
}

/// The rank of a matrix, by Gaussian elimination.
pub fn rank(mut rows: Vec<Vec<Exact>>) -> usize {
    let mut rank = 0;
    while let Some(pivot) = rows.pop() {
        let Some(at) = pivot.iter().position(|entry| !entry.is_zero()) else { continue };
        rank += 1;
        for row in rows.iter_mut().filter(|row| !row[at].is_zero()) {
            let factor = &row[at] / &pivot[at];
            row.iter_mut().zip(&pivot).for_each(|(entry, other)| *entry -= &factor * other);
        }
    }
    rank
}

/// Whatever the cap.
pub fn every_schedule(instance: &Instance) -> Vec<Schedule> {
    let mut partial = vec![Vec::new()];
    for job in 0..instance.jobs.len() {
        let able = || (0..instance.machines.len()).filter(|&machine| instance.can_run(machine, job));
        partial = partial
            .iter()
            .flat_map(|start: &Vec<usize>| able().map(|i| [&start[..], &[i]].concat()))
            .collect();
    }
    partial.into_iter().map(|machine_of| Schedule::new(instance, machine_of)).collect()
}

/// Each job in turn goes to the first machine where it adds least. Returns the cost.
pub fn greedy(instance: &Instance) -> Exact {
    let mut sets = vec![Vec::new(); instance.machines.len()];
    for job in 0..instance.jobs.len() {
        let added =
            |&i: &usize| cost(instance, i, &[&sets[i][..], &[job]].concat()) - cost(instance, i, &sets[i]);
        let machine = (0..sets.len()).filter(|&i| instance.can_run(i, job)).min_by_key(added).unwrap();
        sets[machine].push(job);
    }
    sets.iter().enumerate().map(|(machine, jobs)| cost(instance, machine, jobs)).sum()
}

/// The mean cost if each job goes to machine `i` with chance `x[i][job]`, summed over pairs of jobs.
pub fn independent(instance: &Instance, x: &[Vec<Exact>]) -> Exact {
    let mut total = Exact::ZERO;
    for (machine, x) in x.iter().enumerate() {
        let jobs = || (0..x.len()).filter(|&job| x[job].is_positive());
        for (a, b) in jobs().flat_map(|a| jobs().filter(move |&b| b <= a).map(move |b| (a, b))) {
            let both = if a == b { x[a].clone() } else { &x[a] * &x[b] };
            total += both
                * instance.size(machine, a)
                * instance.size(machine, b)
                * &instance.machines[machine].smith_ratio;
        }
    }
    total
}

pub fn mean_cost(instance: &Instance, machine: usize, patterns: &[Pattern]) -> Exact {
    patterns.iter().map(|pattern| cost(instance, machine, &pattern.jobs) * &pattern.weight).sum()
}

/// The jobs with a positive marginal, largest first.
pub fn pouring_order(instance: &Instance, machine: usize, x: &[Exact]) -> Vec<usize> {
    let mut jobs: Vec<usize> = (0..x.len()).filter(|&job| x[job].is_positive()).collect();
    jobs.sort_by_key(|&job| std::cmp::Reverse(instance.size(machine, job)));
    jobs
}

/// Lays the marginals end to end in this order. The pattern at a point has the jobs found there and
/// at every whole step from it.
pub fn stacked(order: &[usize], x: &[Exact]) -> Vec<Pattern> {
    let ends: Vec<Exact> = (1..=order.len()).map(|k| order[..k].iter().map(|&job| &x[job]).sum()).collect();
    let mut cuts: Vec<Exact> = ends.iter().map(|end| end - Exact::whole(end.floor())).collect();
    cuts.extend([Exact::ZERO, Exact::ONE]);
    cuts.sort();
    cuts.dedup();
    let at = |point: Exact| Some(order[ends.iter().position(|end| *end > point)?]);
    let pattern = |two: &[Exact]| Pattern {
        jobs: (0..).map_while(|row| at(&two[0] + Exact::from(row))).collect(),
        weight: &two[1] - &two[0],
    };
    cuts.windows(2).map(pattern).collect()
}

/// What marginals cost if each machine gets that slice of each job: (mean load² + mean Q)/2.
pub fn smeared(instance: &Instance, x: &[Vec<Exact>]) -> Exact {
    let on = |(machine, x): (usize, &Vec<Exact>)| {
        let slices = || {
            (0..x.len()).filter(|&job| x[job].is_positive()).map(|job| (&x[job], instance.size(machine, job)))
        };
        let load: Exact = slices().map(|(x, size)| x * size).sum();
        let squares: Exact = slices().map(|(x, size)| x * size.square()).sum();
        (load.square() + squares).half() * &instance.machines[machine].smith_ratio
    };
    x.iter().enumerate().map(on).sum()
}
