//! The words for the eight steps from the real pair to the ideal one.

use super::Act;
use super::narrator::Narrator;
use crate::Exact;
use crate::maths::Formula;
use crate::maths::symbols::{DEPTH_IN_G, F, G, LAMBDA, M, SQUARES, T};
use crate::proof::{Column, Function, Solid, best_swap};
use crate::sort::StableSort;
use crate::text::Number;
use crate::text::wording::AUTHORS;

/// This many swaps are shown one by one.
const SWAPS_SHOWN: usize = 2;

fn solids(function: &Function) -> impl Iterator<Item = (&Solid, &Exact)> {
    function.columns().iter().flat_map(|column| column.solids.iter().map(|solid| (solid, &column.width)))
}

fn width_of(function: &Function, job: usize) -> Exact {
    solids(function).filter(|(solid, _)| solid.job == job).map(|(_, width)| width).sum()
}

impl Narrator<'_> {
    pub fn start(&mut self) {
        let (own, title) = (self.story.machine(), "Why 1.21? Start from the real pair");
        if self.is_idle() {
            return self.add_idle_step("start", title, "", "Fact 4.4");
        }
        let unscaled =
            if own.smith_ratio.value == 1.0 { "" } else { " The Smith ratio cancels, and is left out." };
        let plan = match self.below_one {
            true => ", so the bound holds already. The proof’s steps can still be watched.",
            false => {
                ". The plan: reshape both, in ways that cannot hide a high ratio, until it is easy to bound."
            }
        };
        let caption = format!(
            "Call the input of {} {G}, and its output {F}. Their costs are in the ratio {}{plan}",
            self.story.label(&own.name),
            self.ratio()
        );
        self.add_step(
            "start",
            title,
            (Act::Still, 0.0),
            caption,
            format!("§4 of {AUTHORS}. If even the reshaped pair stays under the red line, so does this one.{unscaled}"),
        );

        let places = |job: usize| solids(&self.proof.start.g).filter(|(solid, _)| solid.job == job).count();
        if let Some(piece) = own.marginals.iter().rev().max_by_key(|piece| places(piece.job).min(2)) {
            let caption = format!(
                "Each job covers the same width in {F} as in {G}: {} covers {} in both. Two such pictures are a compatible function pair, or CFP.",
                self.name(piece.job),
                piece.share
            );
            let note = "Fact 4.4. Every step to come keeps the pair compatible.".into();
            self.add_step(
                "start-compatible",
                "The two sides hold the same jobs",
                (Act::Compatible(piece.job), 0.0),
                caption,
                note,
            );
        }
        let caption = match own.buckets.len() {
            1 => format!("There is one bucket, so no pattern of {F} has more than one job."),
            _ => format!(
                "Each pattern of {F} took one job from each full bucket, and at most one from a part-full last one. No job of a row is larger than any job of the row below."
            ),
        };
        let note =
            "Fact 4.4. This bucket structure is all that the proof needs to know about the algorithm.".into();
        self.add_step(
            "start-structure",
            "The output has a row for each bucket",
            (Act::Structure, 1.0),
            caption,
            note,
        );
    }

    pub fn worst(&mut self) {
        for number in 1..=SWAPS_SHOWN {
            let Some(swap) = best_swap(&self.pair().f) else { break };
            let change =
                self.advance(&self.pair().with_f(swap.result), number as f64 / (SWAPS_SHOWN + 1) as f64);
            let (larger, bucket) = (self.name(swap.larger), swap.bucket + 1);
            let what = match swap.smaller {
                Some(smaller) => format!(
                    "{larger} and {} both come from bucket {bucket}. They swap, so that the larger joins a pattern at least as heavy.",
                    self.name(smaller)
                ),
                None => format!(
                    "{larger} moves to a pattern at least as heavy that had nothing from bucket {bucket}."
                ),
            };
            let title = if number == 1 { "Swap to make the output worse" } else { "Swap again" };
            let aim = if number == 1 { "The aim: the costliest output that the buckets allow. " } else { "" };
            let caption = format!("{aim}{what} The cost of {F} rises by {}.", change.f);
            let note = format!(
                "Lemma 4.5. Cost grows with the square of the load, so uneven is dearer; {}.",
                change.ratio
            );
            self.add_step(&format!("worst-swap-{number}"), title, (Act::Swap, 1.5), caption, note);
        }
        let (title, change) =
            ("The worst output: the buckets, stacked", self.advance(&self.proof.worst, 1.0));
        let stacked = format!("{F} is the buckets stacked on one another");
        let caption = if !change.moved && self.proof.worst != self.proof.start {
            format!("No swap is left that adds cost: now {stacked}.")
        } else if !change.moved {
            return self.add_idle_step(
                "worst",
                title,
                &format!("{stacked}, and no swap can make it dearer"),
                "Lemma 4.5",
            );
        } else if change.f.value == 0.0 {
            format!(
                "No swap is left that adds cost. Sort the patterns, and let jobs of equal size change places, which is free: now {stacked}."
            )
        } else {
            format!(
                "Make every swap that adds cost, for a rise of {}, and sort the patterns. Jobs of equal size may change places too, which is free. Now {stacked}.",
                change.f
            )
        };
        let note = format!(
            "Lemma 4.5. We make no swap that lowers the cost of {F}, and {G} is untouched, so {}.",
            change.ratio
        );
        self.add_step("worst", title, (Act::Rearrange, 1.8), caption, note);
    }

    pub fn liquify(&mut self) {
        let (proof, title) = (self.proof, "Melt everything but the largest jobs");
        if proof.lambda.is_zero() {
            self.advance(&proof.liquify, 2.0);
            return self.add_idle_step(
                "liquify",
                title,
                &format!("no pattern of {F} has a second job, so nothing needs to melt"),
                "Lemma 4.7",
            );
        }
        let melts = |(solid, _): &(&Solid, _)| {
            width_of(&proof.liquify.f, solid.job) < width_of(&proof.worst.f, solid.job)
        };
        let mut candidates: Vec<_> = solids(&proof.worst.f).collect();
        candidates.stable_sort_by(|a, b| b.0.size.cmp(&a.0.size));
        if let Some((solid, _)) = candidates.into_iter().find(melts) {
            let (half, saved) =
                (Number::amount(&solid.size.half()), Number::amount(&solid.size.half().square()));
            let caption = format!(
                "The aim is a simpler pair, so we split jobs. Cut {} into two jobs of size {half}. Whatever else a pattern holds, its cost falls by the same hatched corner, {saved}, so {F} and {G} lose the same.",
                self.name(solid.job)
            );
            let note = match self.below_one {
                true => "Fact 4.6. This lowers a ratio below 1, but such a ratio is within the bound anyway.",
                false => "Fact 4.6. Taking the same from top and bottom never lowers a ratio of at least 1.",
            };
            self.add_step(
                "liquify-why",
                "Splitting a job saves f and g the same",
                (Act::Halve(solid.job), 1.4),
                caption,
                note.into(),
            );
        }

        let (m, lambda) = (self.tale.m.clone(), self.tale.lambda.clone());
        let caption = format!(
            "The aim, dashed, has liquid {LAMBDA} = {lambda} deep, as the first pattern is above its largest job. Largest jobs stay whole left of a line, and melt right of it. At {M} = {m} the amounts come out even."
        );
        let note = format!(
            "Lemma 4.7, Figure 2: the lack left of {M} grows from 0 as it slides, and the surplus right of it shrinks to 0, so they meet."
        );
        self.add_step("liquify-m", "Choose which jobs stay whole", (Act::FindM, 2.6), caption, note);

        let change = self.advance(&proof.liquify, 2.0);
        let caption = format!(
            "Left of {M}, each pattern of {F} keeps its largest job, a solid. All else is split without end, into liquid, which adds nothing to {SQUARES}. A job may melt in part: the same width of it melts in {G}."
        );
        let note = match self.below_one {
            true => format!(
                "Lemma 4.7. Both costs fall by {}, and {}; the bound held already.",
                change.f, change.ratio
            ),
            false => format!("Lemma 4.7. Both costs fall by the same {}, so {}.", change.f, change.ratio),
        };
        self.add_step("liquify", title, (Act::Melt, 2.2), caption, note);
    }

    fn level_already(&self, side: Formula) -> String {
        match self.proof.lambda.is_zero() {
            true => "there is no liquid".into(),
            false => format!("the liquid of {side} is level already"),
        }
    }

    pub fn level_f(&mut self) {
        let (title, change) = ("Level the liquid of f", self.advance(&self.proof.level_f, 3.0));
        if !change.moved {
            return self.add_idle_step("level-f", title, &self.level_already(F), "Lemma 4.7");
        }
        let caption = format!(
            "Liquid flows from right to left until it is {LAMBDA} = {} deep everywhere; {M} was chosen to make this come out even. The cost of {F} rises by {}.",
            self.tale.lambda, change.f
        );
        let note = format!("Lemma 4.7. It is pumped uphill, never to a lower pattern, so {}.", change.ratio);
        self.add_step("level-f", title, (Act::LevelF, 1.8), caption, note);
    }

    pub fn separate_g(&mut self) {
        let (proof, title) = (self.proof, "Give each solid of g a pattern of its own");
        let (even, short) = (proof.traded != proof.level_f, proof.separate_g != proof.traded);
        if even {
            let change = self.advance(&proof.traded, if short { 3.5 } else { 4.0 });
            let caption = format!(
                "A solid of {G} that shares its pattern moves to one of pure liquid that is deep enough, and just as much liquid flows back."
            );
            let note = format!(
                "Lemma 4.7, first case. No load changes and the solids are the same, so the cost of {G} is too: {}.",
                change.ratio
            );
            self.add_step(
                if short { "separate-g-even" } else { "separate-g" },
                title,
                (Act::Separate, 1.8),
                caption,
                note,
            );
        }
        if short {
            let change = self.advance(&proof.separate_g, 4.0);
            let caption = format!(
                "A solid that shares its pattern moves to one with less liquid than its size, and all that liquid flows back. The cost of {G} falls by {}.",
                change.g
            );
            let note = format!(
                "Lemma 4.7, second case. The two loads draw closer, which is cheaper, so {}.",
                change.ratio
            );
            self.add_step("separate-g", title, (Act::Separate, 1.8), caption, note);
        }
        if !even && !short {
            self.advance(&proof.separate_g, 4.0);
            self.add_idle_step(
                "separate-g",
                title,
                &format!("no pattern of {G} has two solids"),
                "Lemma 4.7",
            );
        }
    }

    pub fn align_g(&mut self) {
        let (title, change) = ("Line g up with f", self.advance(&self.proof.align_g, 5.0));
        if !change.moved {
            return self.add_idle_step(
                "align-g",
                title,
                &format!("the solids of {G} already stand where those of {F} do"),
                "Lemma 4.7",
            );
        }
        let caption = format!(
            "The patterns of {G} change places until its solids stand exactly where those of {F} do, largest first. Now the two sides differ only in their liquid."
        );
        self.add_step(
            "align-g",
            title,
            (Act::Align, 1.6),
            caption,
            format!("Lemma 4.7. The order of patterns costs nothing, so {}.", change.ratio),
        );
    }

    pub fn grow(&mut self) {
        let (proof, title, t) = (self.proof, "Some solids grow, the others vanish", self.tale.t.clone());
        if proof.grow != proof.align_g {
            let area: Exact = proof
                .align_g
                .g
                .cut(&proof.t)
                .0
                .iter()
                .map(|column: &Column| &column.liquid * &column.width)
                .sum();
            let caption = format!(
                "The aim: no liquid on a solid of {G}, so that each pattern is one job or all liquid. Slide {T} until the liquid on its left has the same area, {}, as the solids on its right: {T} = {t}.",
                Number::amount(&area)
            );
            self.add_step(
                "grow-t",
                "Choose which solids grow",
                (Act::FindT, 2.6),
                caption,
                "Lemma 4.8, Figure 3. Sizes may change: we bound all compatible pairs, not only this instance’s.".into(),
            );
        }
        let change = self.advance(&proof.grow, 6.0);
        if !change.moved {
            return self.add_idle_step(
                "grow",
                title,
                &format!("each solid of {G} fills its pattern already"),
                "Lemma 4.8",
            );
        }
        let caption = format!(
            "Left of {T} each solid keeps its name but grows to fill its pattern of {G}; the others vanish. Then {F} gets these solids too. The cost of {G} rises by {}, that of {F} by twice as much, {}.",
            change.g, change.f
        );
        let note = format!(
            "Lemma 4.8. That pulls a ratio toward 2: one below 2 goes up, and one above 2 stays above. Here {}.",
            change.ratio
        );
        self.add_step("grow", title, (Act::Grow, 2.6), caption, note);
    }

    pub fn level_g(&mut self) {
        let (title, change) = ("Level the liquid of g", self.advance(&self.proof.level_g, 7.0));
        if !change.moved {
            return self.add_idle_step("level-g", title, &self.level_already(G), "Lemma 4.8");
        }
        let depth = Number::amount(&(&self.proof.lambda / (Exact::ONE - &self.proof.t)));
        let caption = format!(
            "Right of {T}, the liquid of {G} settles at a depth of {DEPTH_IN_G} = {depth}. The cost of {G} falls by {}.",
            change.g
        );
        self.add_step(
            "level-g",
            title,
            (Act::LevelG, 1.6),
            caption,
            format!("Lemma 4.8. With the same solids, even loads are the cheapest, so {}.", change.ratio),
        );
    }
}
