//! What is wrong with a schedule.

use super::{Assignment, JOBS, MACHINES, Problem};
use crate::practice::problems::{job_name, job_names, machine_name};
use crate::practice::task::{Element, Feedback, Judgement, Mistake};
use crate::text::wording::joined;

impl Problem {
    pub(super) fn may_run(&self, job: usize, machine: usize) -> Result<(), Mistake> {
        if self.barred[job] != Some(machine) {
            return Ok(());
        }
        Feedback::new(format!(
            "{} may not run on {}, only on {}.",
            job_name(job),
            machine_name(machine),
            self.reach(job)
        ))
        .at([Element::Job(job), Element::Machine(machine)])
        .fails_as("barred")
    }

    pub(super) fn judge(&self, places: &Assignment) -> Judgement {
        for (job, place) in places.iter().enumerate() {
            place.map(|machine| self.may_run(job, machine)).transpose()?;
        }
        let waiting: Vec<usize> = (0..JOBS).filter(|&job| places[job].is_none()).collect();
        if !waiting.is_empty() {
            return Feedback::new(format!(
                "Every job must run somewhere, and there is no machine yet for {}.",
                job_names(&waiting)
            ))
            .at(waiting.into_iter().map(Element::Job))
            .fails_as("unplaced");
        }
        let (cost, loads) = (self.cost(places), self.loads(places));
        if cost == self.optimum() {
            return Ok(format!(
                "The loads {} are as even as they can be, so no schedule costs less than {cost}.",
                joined(loads)
            ));
        }
        self.improvement(places)?;
        Feedback::new(format!(
            "This costs {cost}, against {}. No single move or swap helps, yet the loads can be more even than {}. It takes two changes or more.",
            self.optimum(),
            joined(loads)
        ))
        .at((0..MACHINES).map(Element::Machine))
        .fails_as("uneven")
    }

    /// The move or else the swap that saves most, as a mistake.
    fn improvement(&self, places: &Assignment) -> Result<(), Mistake> {
        let (cost, loads, on) =
            (self.cost(places), self.loads(places), places.map(Option::unwrap_or_default));
        let saving = |changes: &[(usize, usize)]| {
            let mut changed = *places;
            changes.iter().for_each(|&(job, machine)| changed[job] = Some(machine));
            let allowed = changes.iter().all(|&(job, machine)| self.barred[job] != Some(machine));
            if allowed { cost - self.cost(&changed) } else { 0 }
        };
        let pairs = |count: usize| (0..JOBS).flat_map(move |job| (0..count).map(move |other| (job, other)));
        let uneven = |heavy: usize, light: usize| {
            let [a, b] = [heavy, light].map(machine_name);
            format!("This costs {cost}. {a} carries {} and {b} only {}", loads[heavy], loads[light])
        };
        let moves = pairs(MACHINES).map(|(job, to)| (saving(&[(job, to)]), job, to));
        if let Some((saved @ 1.., job, to)) = moves.max() {
            return Feedback::new(format!(
                "{}, so moving {} across saves {saved}.",
                uneven(on[job], to),
                job_name(job)
            ))
            .at([Element::Job(job)])
            .arrow(Element::Job(job), Element::Machine(to))
            .fails_as("move");
        }
        let swaps = pairs(JOBS).filter(|&(a, b)| self.sizes[a] > self.sizes[b]);
        if let Some((saved @ 1.., a, b)) = swaps.map(|(a, b)| (saving(&[(a, on[b]), (b, on[a])]), a, b)).max()
        {
            return Feedback::new(format!(
                "{}, so swapping {} saves {saved}.",
                uneven(on[a], on[b]),
                job_names(&[a, b])
            ))
            .at([a, b].map(Element::Job))
            .arrow(Element::Job(a), Element::Job(b))
            .arrow(Element::Job(b), Element::Job(a))
            .fails_as("swap");
        }
        Ok(())
    }
}
