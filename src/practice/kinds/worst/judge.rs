//! Whether an output can be made to cost more, and how.

use super::{CellSwap, JobsByRow, Problem, ROWS};
use crate::Exact;
use crate::practice::problems::{job_name, shown};
use crate::practice::task::{Element, Feedback, Judgement};

impl Problem {
    /// With none, of any two patterns one has the larger job in every row: the buckets are stacked.
    pub(super) fn costliest_swap(&self, stacks: &[JobsByRow]) -> Option<CellSwap> {
        let mut best = (0, None);
        for (column, heavy) in stacks.iter().enumerate() {
            for (other, light) in stacks.iter().enumerate() {
                for row in 0..ROWS {
                    let step = self.size(light[row]) - self.size(heavy[row]);
                    let gain = step * (self.load(heavy) - self.load(light) + step);
                    if step > 0 && gain > best.0 {
                        best = (gain, Some(CellSwap { column, other, row }));
                    }
                }
            }
        }
        best.1
    }

    /// Why a swap adds cost.
    pub(super) fn case_for(
        &self,
        stacks: &[JobsByRow],
        &CellSwap { column, other, row }: &CellSwap,
    ) -> Feedback {
        let rest = |at: usize| self.load(&stacks[at]) - self.size(stacks[at][row]);
        let name = |at: usize| stacks[at][row].map(|job| format!("{} ({})", job_name(job), self.sizes[job]));
        let (large, small) = (name(other).unwrap_or_default(), name(column));
        let small = small.map_or("an empty place".into(), |name| format!("the smaller {name}"));
        let (a, b) = (Element::Cell { column, row }, Element::Cell { column: other, row });
        Feedback::new(format!("{large} goes with a rest of {}, and {small} with a rest of {}. Swap them: the larger belongs with the larger rest.", rest(other), rest(column)))
            .at([a, b])
            .arrow(a, b)
            .arrow(b, a)
    }

    pub(super) fn judge(&self, patterns: &[(JobsByRow, Exact)]) -> Judgement {
        let total: Exact = patterns.iter().map(|pattern| &pattern.1).sum();
        if total > Exact::ONE {
            return Feedback::new(format!(
                "The patterns’ chances add up to {}, which is more than 1.",
                shown(&total)
            ))
            .fails_as("total");
        }
        for (job, &parts) in self.marginals.iter().enumerate() {
            let width: Exact = patterns.iter().filter(|it| it.0.contains(&Some(job))).map(|it| &it.1).sum();
            if width != self.width(parts) {
                let (name, wanted) = (job_name(job), self.width(parts));
                return Feedback::new(format!(
                    "{name} covers {}, but its marginal is {wanted}, and no swap changes that.",
                    shown(&width)
                ))
                .fails_as("share");
            }
        }
        let stacks: Vec<JobsByRow> = patterns.iter().filter(|it| it.1.is_positive()).map(|it| it.0).collect();
        let Some(swap) = self.costliest_swap(&stacks) else {
            return Ok(format!(
                "A heavier pattern never has the smaller job of a bucket, so no swap adds cost. These are the buckets stacked, at {}.",
                self.mean(patterns)
            ));
        };
        let case = self.case_for(&stacks, &swap);
        Feedback { text: format!("A swap still adds cost. {}", case.text), ..case }.fails_as("swap")
    }
}
